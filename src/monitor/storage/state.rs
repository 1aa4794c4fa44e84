//! The one row of a counter's or gauge's `NAME_state`.

use std::cell::Cell;

use carbonyl4_time::{Horizons, Kept, Ladder, MOST_LEVELS, PastOffsets, SECOND, Span, tamed};

use super::Calendar;
use crate::monitor::definition::{Monitor, Options, write_row};
use crate::pg::{self, Field, Result, Row, Sight, SqlError, TimeZone, View};

#[derive(Clone, Default)]
pub struct State {
    /// The greatest `seq` that has been folded or packed. A transaction that commits late has rows below it.
    pub folded_seq: i64,
    pub folded_at: Option<i64>,
    /// The start of the first period that any group has written.
    pub first: Option<i64>,
    /// The newest time at which a folded row counts.
    pub newest: Option<i64>,
    pub horizons: Horizons,
    offsets: PastOffsets,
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
        let (state, zone) = (&monitor.state, monitor.added_sql(&["zone_changes", "zone_offsets"]));
        let sql = format!("SELECT folded_seq, folded_at, first_at, newest_at, horizons, {zone} FROM {state} {locking}");
        pg::query_one(view, &sql, &[], Self::of_row)
    }

    /// Without a snapshot, and so without a predicate lock. It can miss the row while a fold commits.
    pub fn peek(monitor: &Monitor) -> Result<Option<Self>> {
        let columns =
            [c"folded_seq", c"folded_at", c"first_at", c"newest_at", c"horizons", c"zone_changes", c"zone_offsets"];
        let mut state = None;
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
        let offsets = match times.get(MOST_LEVELS..) {
            // 0.4.0 wrote each change after the horizons, with what the local clock showed then. Its publisher still does.
            Some(pairs @ [_, ..]) => {
                PastOffsets::new(pairs.chunks_exact(2).map(|pair| (pair[0], pair[1].saturating_sub(pair[0]))))
            }
            _ => {
                let offsets = row.get(6).bigints()?.into_iter().map(|seconds| seconds.saturating_mul(SECOND));
                PastOffsets::new(row.get(5).timestamps()?.into_iter().zip(offsets))
            }
        };
        Ok(Self { folded_seq, folded_at: time(1)?, first: time(2)?, newest: time(3)?, horizons, offsets })
    }

    /// The monitor's periods, if it has any.
    pub fn ladder(&self, monitor: &Monitor) -> Option<Ladder<Calendar>> {
        let (unit, name) = (monitor.options.unit()?, &monitor.options.timezone);
        let ladder = Ladder::new(Calendar { rules: TimeZone::named(name), past: self.offsets.clone() }, unit);
        if ladder.zone.rules.is_none() && LAST_WARNED.replace(pg::statement_start()) != pg::statement_start() {
            SqlError::not_ready(format!("time zone \"{name}\" of {} is not recognized", monitor.state.shown()))
                .with_hint("Install the time zone data that has it, or copy the monitor to a new one.")
                .warn("", "Stored periods are as they were. New ones keep the last offset that is known.");
        }
        Some(ladder)
    }

    /// Whether periods have been stored in a zone whose offsets are not on record.
    pub fn lacks_offsets(&self, options: &Options) -> bool {
        self.offsets.is_empty() && self.newest.is_some() && options.period.is_some() && options.timezone != "UTC"
    }

    /// Extends the record over all that is stored.
    pub fn record_offsets(&mut self, ladder: &Ladder<Calendar>) {
        if let Some(first) = self.first {
            let end = self.horizons.0.into_iter().chain(self.newest).fold(first, i64::max);
            self.offsets = ladder.zone.record(Span { start: ladder.period(ladder.top(), first).start, end });
        }
    }

    /// Stores it, with what a change has made of `kept`.
    pub fn write(mut self, monitor: &Monitor, kept: Option<&Kept<Calendar>>) -> Result<()> {
        self.horizons = kept.map_or(self.horizons, |kept| kept.horizons);
        if let Some(kept) = kept.filter(|_| monitor.options.timezone != "UTC") {
            self.record_offsets(&kept.ladder);
        }
        let (changes, offsets): (Vec<_>, Vec<_>) =
            self.offsets.changes().map(|(from, ahead)| (from, ahead / SECOND)).unzip();
        let (changes, offsets) = (Field::of_timestamps(&changes), Field::of_bigints(&offsets));
        let [clock, first, newest] = [Some(pg::clock()), self.first, self.newest].map(Field::of_timestamp);
        let sql = format!(
            "UPDATE {} SET folded_at = $1, first_at = $2, newest_at = $3, horizons = $4, folded_seq = $5,
                zone_changes = $6, zone_offsets = $7",
            monitor.state
        );
        write_row(
            &sql,
            &[
                clock,
                first,
                newest,
                Field::of_timestamps(&self.horizons.0),
                Field::of_bigint(Some(self.folded_seq)),
                changes,
                offsets,
            ],
        )
    }
}
