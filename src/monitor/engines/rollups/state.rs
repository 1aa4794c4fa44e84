//! The one row of a counter's or gauge's `NAME_state`.

use std::cell::{Cell, OnceCell};

use carbonyl4_time::{Horizons, Kept, Ladder, MOST_LEVELS, PastOffsets, Span, Unit, tamed};

use super::Calendar;
use crate::monitor::definition::{Monitor, Part, write_row};
use crate::pg::{self, Field, Result, Row, Sight, SqlError, TimeZone, View};

#[derive(Clone, Default)]
pub struct State {
    pub folded_seq: i64,
    pub folded_at: Option<i64>,
    /// The start of the first period that any group has written.
    pub first: Option<i64>,
    /// The newest time at which a folded row counts.
    pub newest: Option<i64>,
    pub horizons: Horizons,
    /// They follow the horizons in their column.
    offsets: PastOffsets,
    /// Their stand-in, if there are none.
    inferred: OnceCell<PastOffsets>,
}

thread_local!(static LAST_WARNED: Cell<i64> = const { Cell::new(0) });

impl State {
    /// After a restore of the schema alone there is none.
    pub fn make_sure_of_row(monitor: &Monitor) {
        let state = &monitor.state;
        if !pg::exists(View::Next, &format!("SELECT FROM {state}"), &[]) {
            pg::execute(&format!("INSERT INTO {state} DEFAULT VALUES ON CONFLICT DO NOTHING"), &[]);
        }
    }

    /// `locking` ends the query.
    pub fn read(monitor: &Monitor, view: View, locking: &str) -> Option<Self> {
        let sql =
            format!("SELECT folded_seq, folded_at, first_at, newest_at, horizons FROM {} {locking}", monitor.state);
        pg::query_one(view, &sql, &[], Self::of_row)
    }

    /// Without a snapshot, and so without a predicate lock. It can miss the row while a fold commits.
    pub fn peek(monitor: &Monitor) -> Result<Option<Self>> {
        let (columns, mut state) = ([c"folded_seq", c"folded_at", c"first_at", c"newest_at", c"horizons"], None);
        monitor.state.scan(
            Sight::Present,
            columns,
            |_| true,
            |row| Self::of_row(row).map(|found| state = Some(found)),
        )?;
        Ok(state)
    }

    fn of_row(row: Row<'_>) -> Result<Self> {
        let tame = |time: i64| if time == i64::MIN { time } else { tamed(time) };
        let time = |index| row.get(index).timestamp().map(|time| time.filter(|time| *time > i64::MIN).map(tamed));
        let (folded_seq, times) = (row.get(0).bigint()?.unwrap_or(0), row.get(4).timestamps()?);
        let horizons = Horizons(std::array::from_fn(|level| times.get(level).copied().map_or(i64::MIN, tame)));
        let (offsets, inferred) =
            (PastOffsets::from_times(times.get(MOST_LEVELS..).unwrap_or_default()), OnceCell::new());
        Ok(Self { folded_seq, folded_at: time(1)?, first: time(2)?, newest: time(3)?, horizons, offsets, inferred })
    }

    /// The monitor's periods, if it has any.
    pub fn ladder(&self, monitor: &Monitor, view: View) -> Result<Option<Ladder<Calendar>>> {
        let (Some(unit), name) = (monitor.options.unit(), &monitor.options.timezone) else { return Ok(None) };
        let mut ladder = Ladder::new(Calendar { rules: TimeZone::named(name), past: self.offsets.clone() }, unit);
        if ladder.zone.rules.is_none() && LAST_WARNED.replace(pg::statement_start()) != pg::statement_start() {
            SqlError::not_ready(format!("time zone \"{name}\" of {} is not recognized", monitor.state.shown()))
                .with_hint("Install the time zone data that has it, or copy the monitor to a new one.")
                .warn("", "Stored periods are as they were. New ones keep the last offset that is known.");
        }
        // 0.3.0 recorded no offsets. The stored periods show them: those of the busiest groups, and some of any.
        if let Some(inferred) = self.inferred.get() {
            ladder.zone.past = inferred.clone();
        } else if let Some(newest) = self.newest.filter(|_| self.offsets.is_empty() && name != "UTC") {
            let days = (0..).find(|level| !matches!(ladder.unit(*level), Unit::Clock(_))).unwrap_or(0);
            let (groups, periods) = (monitor.objects.required(Part::Groups)?, monitor.objects.required(Part::Periods)?);
            let sql = format!(
                "(SELECT period_start FROM {periods} WHERE level >= $1 LIMIT 10000)
                UNION SELECT period_start FROM {periods} WHERE level >= $1 AND {}
                UNION SELECT period_start FROM {groups} WHERE $1 = 0 ORDER BY 1",
                monitor.group.among_sql(&format!("FROM {groups} ORDER BY period_start DESC LIMIT 8"))
            );
            let mut midnights = Vec::new();
            pg::query(view, &sql, &[Field::of_bigint(Some(days as i64))], |row| {
                row.get(0).timestamp().map(|start| midnights.extend(start.filter(|start| *start == tamed(*start))))
            });
            ladder.zone.infer_past(&midnights, newest);
            self.inferred.get_or_init(|| ladder.zone.past.clone());
        }
        Ok(Some(ladder))
    }

    /// Stores it, with what a change has made of `kept`.
    pub fn write(mut self, monitor: &Monitor, kept: Option<&Kept<Calendar>>) -> Result<()> {
        self.horizons = kept.map_or(self.horizons, |kept| kept.horizons);
        if let (Some(Kept { ladder, .. }), Some(first), true) = (kept, self.first, monitor.options.timezone != "UTC") {
            let end = self.horizons.0.into_iter().chain(self.newest).fold(first, i64::max);
            self.offsets = ladder.zone.record(Span { start: ladder.period(ladder.top(), first).start, end });
        }
        let horizons: Vec<_> = self.horizons.0.into_iter().chain(self.offsets.times()).collect();
        let [clock, first, newest] = [Some(pg::clock()), self.first, self.newest].map(Field::of_timestamp);
        let sql = format!(
            "UPDATE {} SET folded_at = $1, first_at = $2, newest_at = $3, horizons = $4, folded_seq = $5",
            monitor.state
        );
        write_row(
            &sql,
            &[clock, first, newest, Field::of_timestamps(&horizons), Field::of_bigint(Some(self.folded_seq))],
        )
    }
}
