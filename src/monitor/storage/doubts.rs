//! Readings that have come too late to correct a gauge's history. They widen its bounds instead, whenever it is read.
//!
//! Each span of such doubt is a row of `NAME_periods` at a level of its own, so no other period has to be rewritten.

use carbonyl4_core::{Key, Op};
use carbonyl4_time::Span;

use super::Store;
use crate::monitor::definition::write_row;
use crate::pg::{self, Field, Result};
use crate::sketches::{Filling, Total, Value};

const LEVEL: i64 = -1;
/// A SET to 0 puts its key in doubt too, so it must leave an entry.
const LEAST_MAGNITUDE: f64 = 1e-12;

pub struct DoubtedSpan {
    /// The periods whose values may be wrong.
    pub span: Span,
    /// For each key, the most that the readings can have made of it in magnitude.
    pub late: Total,
}

impl DoubtedSpan {
    pub fn new(store: &Store<'_>, span: Span) -> Self {
        Self { span, late: store.total(None) }
    }

    pub fn note(&mut self, span: Span, key: Key<'_>, op: Op, value: f64) -> Result<()> {
        let late = self.late.take()?;
        let replaced = if op == Op::Set { late.bounds(key)?.low.max(0.0) } else { 0.0 };
        let mut filling = Filling::new(late);
        filling.sketch()?.update(key, Op::Increment, (value.abs().max(LEAST_MAGNITUDE) - replaced).max(0.0))?;
        (self.span, self.late.value) = (self.span.joined(span), Some(filling.finish()?.into()));
        Ok(())
    }
}

impl Store<'_> {
    /// Visits those that overlap a span, in the order of their starts.
    pub fn each_doubt(&self, group: Field<'_>, span: Span, mut visit: impl FnMut(DoubtedSpan) -> Result<()>) {
        let sql = format!(
            "SELECT period_start, written_until, sum FROM {} WHERE {} AND level = {LEVEL}
            AND written_until > $2 AND period_start < $3 ORDER BY period_start",
            self.periods, self.is_group
        );
        let [start, end] = [span.start, span.end].map(|time| Field::of_timestamp(Some(time)));
        pg::query(self.view, &sql, &[group, start, end], |row| {
            let (start, end) = (row.get(0).timestamp()?.unwrap_or(0), row.get(1).timestamp()?.unwrap_or(0));
            visit(DoubtedSpan { span: Span { start, end }, late: self.total(self.plain(row.get(2))?) })
        });
    }

    pub fn add_doubt(&self, group: Field<'_>, DoubtedSpan { span, mut late }: DoubtedSpan) -> Result<()> {
        let [start, end] = [span.start, span.end].map(|time| Field::of_timestamp(Some(time)));
        let sql = format!(
            "SELECT sum FROM {} WHERE {} AND level = {LEVEL} AND period_start = $2",
            self.periods, self.is_group
        );
        pg::query(self.view, &sql, &[group, start], |row| {
            self.plain(row.get(0))?.map_or(Ok(()), |known| late.add(known))
        });
        let sql = format!(
            "INSERT INTO {} AS known (group_id, level, period_start, period_end, written_from, written_until, sum)
            VALUES ($1, {LEVEL}, $2, $3, $2, $3, $4) ON CONFLICT (group_id, level, period_start) DO UPDATE
            SET period_end = greatest(known.period_end, $3), written_until = greatest(known.period_end, $3), sum = $4",
            self.periods
        );
        write_row(&sql, &[group, start, end, Value::fields(late.value.as_ref(), self.monitor.extension())?[0]])
    }

    /// Deletes those that end before `time`, and returns the earliest end of the rest.
    pub fn drop_doubts_before(&self, group: Field<'_>, time: i64) -> Option<i64> {
        let rows = format!("FROM {} WHERE {} AND level = {LEVEL}", self.periods, self.is_group);
        pg::execute(&format!("DELETE {rows} AND written_until < $2"), &[group, Field::of_timestamp(Some(time))]);
        pg::query_one(self.view, &format!("SELECT min(written_until) {rows}"), &[group], |row| row.get(0).timestamp())?
    }
}
