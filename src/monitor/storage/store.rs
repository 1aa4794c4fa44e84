//! The statements on `NAME_groups` and `NAME_periods`. In each, `$1` is the group.

use carbonyl4_time::{Kept, Ladder, Run, Span, tamed};

use super::{Calendar, Segment, State};
use crate::monitor::definition::{Monitor, Part, unusable, write_row};
use crate::pg::{self, Context, Field, Relation, Result, Row, View};
use crate::sketches::{Total, Value};

const SEGMENT: &str = "written_from, written_until, sum, last, timed";

fn surplus_field(surplus: i64) -> Field<'static> {
    Field::of_bigint(Some(surplus).filter(|surplus| *surplus != 0))
}

pub struct Head {
    /// `None` in a gauge without periods.
    pub period: Option<Span>,
    pub value: Value,
    /// When the group next needs pruning.
    pub due: Option<i64>,
    /// These are as in a [`Segment`].
    pub surplus: i64,
    pub negatives: Option<Value>,
    /// From when on a gauge's closed periods have their entries' times, if any may.
    pub timed_from: Option<i64>,
    /// Where the last span ends that a gauge has in doubt.
    pub doubted_until: Option<i64>,
}

impl Head {
    pub fn new(period: Option<Span>, value: Value) -> Self {
        Self { period, value, due: None, surplus: 0, negatives: None, timed_from: None, doubted_until: None }
    }
}

/// A counter's or gauge's tables at one time.
pub struct Store<'m> {
    pub monitor: &'m Monitor,
    pub view: View,
    pub now: i64,
    /// The newest time at which a folded row counts.
    pub newest: Option<i64>,
    /// `None` for a gauge without periods.
    pub kept: Option<Kept<Calendar>>,
    /// Where sketches are kept that outlast a row of a query.
    pub context: Context,
    pub groups: Relation,
    pub periods: Relation,
    pub is_group: String,
}

impl<'m> Store<'m> {
    pub fn new(monitor: &'m Monitor, view: View, state: &State, time: i64) -> Result<Self> {
        let Monitor { objects, options, .. } = monitor;
        let now = tamed(time).max(state.newest.unwrap_or(i64::MIN));
        if options.is_outdated && state.lacks_offsets(options) {
            return Err(unusable(&objects.shown(), ""));
        }
        let kept = state.ladder(monitor).map(|ladder| Kept::new(ladder, options.retention(), state.horizons, now));
        let (groups, periods) = (objects.required(Part::Groups)?, objects.required(Part::Periods)?);
        let (context, is_group) = (Context::current(), monitor.group.matches_sql("group_id"));
        Ok(Self { monitor, view, now, newest: state.newest, kept, context, groups, periods, is_group })
    }

    pub fn is_gauge(&self) -> bool {
        self.monitor.options.is_gauge()
    }

    pub fn segment(&self, written: Span, sum: Option<Value>, last: Option<Value>) -> Segment {
        Segment { written, sum: self.total(sum), last, surplus: 0, negatives: self.total(None) }
    }

    /// A sum at the monitor's capacity.
    pub fn total(&self, first: Option<Value>) -> Total {
        Total::new(first, self.monitor.options.params, self.context)
    }

    pub fn kept(&self) -> &Kept<Calendar> {
        self.kept.as_ref().expect("this is asked only of a monitor with periods")
    }

    pub fn ladder(&self) -> &Ladder<Calendar> {
        &self.kept().ladder
    }

    pub fn plain(&self, field: Field<'_>) -> Result<Option<Value>> {
        Value::of_plain(field, self.monitor.extension(), self.context)
    }

    pub fn head(&self, group: Field<'_>) -> Option<Head> {
        let sql = format!(
            "SELECT period_start, due, sum, timed, {} FROM {} WHERE {}",
            self.monitor.added_sql(&["surplus", "negatives", "timed_from", "doubted_until"]),
            self.groups,
            self.is_group
        );
        pg::query_one(self.view, &sql, &[group], |row| {
            let value = Value::of_either([row.get(2), row.get(3)], self.monitor.extension(), self.context)?;
            let value = value.map_or_else(|| Value::empty(self.monitor.options.params, self.context), Ok)?;
            let start = row.get(0).timestamp()?.map_or(self.now, tamed);
            Ok(Head {
                period: self.kept.as_ref().map(|kept| kept.ladder.period(0, start)),
                value,
                due: row.get(1).timestamp()?,
                surplus: row.get(4).bigint()?.unwrap_or(0),
                negatives: self.plain(row.get(5))?,
                timed_from: row.get(6).timestamp()?.filter(|_| self.kept.is_some()),
                doubted_until: row.get(7).timestamp()?,
            })
        })
    }

    pub fn write_head(&self, group: Field<'_>, head: &Head, is_new: bool) -> Result<()> {
        let (groups, [sum, timed]) = (&self.groups, Value::fields(Some(&head.value), self.monitor.extension())?);
        let sql = if is_new {
            format!(
                "INSERT INTO {groups} (group_id, period_start, due, sum, timed, surplus, negatives, timed_from, doubted_until)
                VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9)"
            )
        } else {
            format!(
                "UPDATE {groups} SET period_start = $2, due = $3, sum = $4, timed = $5, surplus = $6, negatives = $7,
                    timed_from = $8, doubted_until = $9 WHERE {}",
                self.is_group
            )
        };
        let [start, due, timed_from, doubted_until] =
            [head.period.map(|period| period.start), head.due, head.timed_from, head.doubted_until]
                .map(Field::of_timestamp);
        let [negatives, _] = Value::fields(head.negatives.as_ref(), self.monitor.extension())?;
        write_row(
            &sql,
            &[group, start, due, sum, timed, surplus_field(head.surplus), negatives, timed_from, doubted_until],
        )
    }

    fn segment_of(&self, row: &Row<'_>) -> Result<Segment> {
        let (extension, time) =
            (self.monitor.extension(), |index| row.get(index).timestamp().map(|time| tamed(time.unwrap_or(0))));
        let sum = Value::of_plain(row.get(2), extension, self.context)?;
        let last = Value::of_either([row.get(3), row.get(4)], extension, self.context)?;
        Ok(self.segment(Span { start: time(0)?, end: time(1)? }, sum, last))
    }

    /// The parameters `$1` to `$4`, and the condition by which they select a run.
    pub fn run_sql<'a>(&self, group: Field<'a>, Run { level, starts }: Run) -> ([Field<'a>; 4], String) {
        let [start, end] = [starts.start, starts.end].map(|time| Field::of_timestamp(Some(time)));
        let condition = format!("{} AND level = $2 AND period_start >= $3 AND period_start < $4", self.is_group);
        ([group, Field::of_bigint(Some(level as i64)), start, end], condition)
    }

    /// Visits the stored periods of a run, in the order of time.
    pub fn each_of_run(&self, group: Field<'_>, run: Run, mut visit: impl FnMut(Segment) -> Result<()>) {
        let (params, in_run) = self.run_sql(group, run);
        let sql = format!(
            "SELECT {SEGMENT}, {} FROM {} WHERE {in_run} ORDER BY period_start",
            self.monitor.added_sql(&["surplus", "negatives"]),
            self.periods
        );
        pg::query(self.view, &sql, &params, |row| {
            let mut segment = self.segment_of(&row)?;
            (segment.surplus, segment.negatives.value) = (row.get(5).bigint()?.unwrap_or(0), self.plain(row.get(6))?);
            visit(segment)
        });
    }

    /// The start of the first stored period of a run.
    pub fn first_start(&self, group: Field<'_>, run: Run) -> Option<i64> {
        let (params, in_run) = self.run_sql(group, run);
        let sql = format!("SELECT period_start FROM {} WHERE {in_run} ORDER BY 1 LIMIT 1", self.periods);
        pg::query_one(self.view, &sql, &params, |row| row.get(0).timestamp())?.map(tamed)
    }

    /// The last stored segment that is over by a boundary, with the run that holds only it.
    pub fn segment_before(&self, group: Field<'_>, time: i64) -> Option<(Segment, Run)> {
        let sql = format!(
            "SELECT {SEGMENT}, levels.level, period_start FROM generate_series(0, $3) AS levels (level), LATERAL (
                SELECT {SEGMENT}, period_start FROM {} AS periods
                WHERE {} AND periods.level = levels.level AND period_start < $2 AND written_until <= $2
                ORDER BY period_start DESC LIMIT 1
            ) AS lasts ORDER BY written_until DESC, 6 LIMIT 1",
            self.periods, self.is_group
        );
        let top = self.kept.as_ref()?.ladder.top() as i64;
        pg::query_one(self.view, &sql, &[group, Field::of_timestamp(Some(time)), Field::of_bigint(Some(top))], |row| {
            let (level, start) = (row.get(5).bigint()?.unwrap_or(0) as usize, row.get(6).timestamp()?.unwrap_or(0));
            Ok((self.segment_of(&row)?, Run { level, starts: Span { start, end: start.saturating_add(1) } }))
        })
    }

    pub fn write_period(&self, group: Field<'_>, level: usize, period: Span, segment: &Segment) -> Result<()> {
        let sql = format!(
            "INSERT INTO {} (group_id, level, period_start, period_end, {SEGMENT}, surplus, negatives)
            VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11)
            ON CONFLICT (group_id, level, period_start)
            DO UPDATE SET period_end = $4, written_from = $5, written_until = $6, sum = $7, last = $8, timed = $9,
                surplus = $10, negatives = $11",
            self.periods
        );
        let times =
            [period, segment.written].map(|span| [span.start, span.end].map(|time| Field::of_timestamp(Some(time))));
        let [sum, _] = Value::fields(segment.sum.value.as_ref(), self.monitor.extension())?;
        let [negatives, _] = Value::fields(segment.negatives.value.as_ref(), self.monitor.extension())?;
        let last = Value::fields(segment.last.as_ref(), self.monitor.extension())?;
        write_row(
            &sql,
            &[
                &[group, Field::of_bigint(Some(level as i64))],
                times.as_flattened(),
                &[sum],
                &last,
                &[surplus_field(segment.surplus), negatives],
            ]
            .concat(),
        )
    }
}
