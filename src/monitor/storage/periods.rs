//! The statements on `NAME_periods`. In each, `$1` is the group.
//!
//! A row holds one period, or a [pack](super::packs) of a counter's small periods. Those of a group and level never overlap.

use carbonyl4_time::{Run, Span, tamed};

use super::store::surplus_and_error;
use super::{Segment, Store};
use crate::monitor::definition::write_row;
use crate::pg::{self, Field, Result, Row};
use crate::sketches::Value;

const SEGMENT: &str = "written_from, written_until, sum, last, timed";
const ADDED: [&str; 5] = ["surplus", "negatives", "total_error", "packed_periods", "packed_entries"];
/// How many columns [`Store::period_sql`] has.
pub const PERIOD_COLUMNS: usize = 11;

/// What a row holds, beside its place.
pub struct Contents<'a> {
    pub period: Span,
    pub segment: &'a Segment,
    pub pack: [Field<'a>; 2],
}

impl Store<'_> {
    /// The columns for [`Self::each_of_row`].
    pub fn period_sql(&self) -> String {
        format!("{SEGMENT}, period_start, {}", self.monitor.added_sql(&ADDED))
    }

    fn segment_of(&self, row: &Row<'_>) -> Result<Segment> {
        let time = |index| row.get(index).timestamp().map(|time| tamed(time.unwrap_or(0)));
        let last = Value::of_either([row.get(3), row.get(4)], self.monitor.extension(), self.context)?;
        Ok(self.segment(Span { start: time(0)?, end: time(1)? }, self.plain(row.get(2))?, last))
    }

    /// Visits the periods of a row that start within a span, each with its start.
    pub fn each_of_row(
        &self,
        row: &Row<'_>,
        starts: Span,
        mut visit: impl FnMut(i64, Segment) -> Result<()>,
    ) -> Result<()> {
        let start = tamed_start(row.get(5))?;
        if !row.get(9).is_null() && row.get(1).timestamp()? > Some(starts.start) {
            return self.each_of_pack(start, [row.get(9), row.get(10)], starts, visit);
        } else if !starts.contains(start) {
            return Ok(());
        }
        let mut segment = self.segment_of(row)?;
        (segment.surplus, segment.negatives.value) = (row.get(6).bigint()?.unwrap_or(0), self.plain(row.get(7))?);
        visit(start, Segment { total_error: row.get(8).float()?.unwrap_or(0.0), ..segment })
    }

    /// The parameters `$1` to `$4`, and the condition by which they select the rows that start within a run.
    pub fn run_sql<'a>(&self, group: Field<'a>, Run { level, starts }: Run) -> ([Field<'a>; 4], String) {
        let [start, end] = [starts.start, starts.end].map(|time| Field::of_timestamp(Some(time)));
        let condition = format!("{} AND level = $2 AND period_start >= $3 AND period_start < $4", self.is_group);
        ([group, Field::of_bigint(Some(level as i64)), start, end], condition)
    }

    /// Visits the stored periods of a run with their starts, in the order of time. It reads no more than `most_rows`,
    /// and says whether it has read so many.
    pub fn each_of_rows(
        &self,
        group: Field<'_>,
        run: Run,
        most_rows: Option<u64>,
        mut visit: impl FnMut(i64, Segment) -> Result<()>,
    ) -> bool {
        let (params, mut rows) = self.run_sql(group, run);
        if !self.is_gauge() {
            // A pack may start before the run does.
            let Self { periods, is_group, .. } = self;
            rows = format!(
                "{is_group} AND level = $2 AND period_start < $4 AND period_end > $3 AND period_start >= coalesce((
                    SELECT period_start FROM {periods} WHERE {is_group} AND level = $2 AND period_start <= $3
                    ORDER BY 1 DESC LIMIT 1
                ), $3)"
            );
        }
        let limit = most_rows.map(|rows| format!("LIMIT {rows}")).unwrap_or_default();
        let sql =
            format!("SELECT {} FROM {} WHERE {rows} ORDER BY period_start {limit}", self.period_sql(), self.periods);
        Some(pg::query(self.view, &sql, &params, |row| self.each_of_row(&row, run.starts, &mut visit))) == most_rows
    }

    pub fn each_of_run(&self, group: Field<'_>, run: Run, mut visit: impl FnMut(Segment) -> Result<()>) {
        self.each_of_rows(group, run, None, |_, segment| visit(segment));
    }

    /// Visits the stored periods of a run in no order. For a counter that takes one search of the index, and not two.
    pub fn each_of_run_unordered(&self, group: Field<'_>, run: Run, mut visit: impl FnMut(i64, Segment) -> Result<()>) {
        self.each_row_back(group, run.level, run.starts.end, |row| {
            self.each_of_row(&row, run.starts, &mut visit)?;
            Ok(tamed_start(row.get(5))? > run.starts.start)
        });
    }

    /// Visits the rows that start before `end`, from the last one back, for as long as `visit` says to go on.
    pub fn each_row_back(&self, group: Field<'_>, level: usize, end: i64, visit: impl FnMut(Row<'_>) -> Result<bool>) {
        let sql = self.rows_back_sql.get_or_init(|| {
            let (columns, Self { periods, is_group, .. }) = (self.period_sql(), self);
            format!("SELECT {columns} FROM {periods} WHERE {is_group} AND level = $2 AND period_start < $3 ORDER BY period_start DESC")
        });
        pg::query_while(
            self.view,
            sql,
            &[group, Field::of_bigint(Some(level as i64)), Field::of_timestamp(Some(end))],
            visit,
        );
    }

    /// The start of the first stored period of a run.
    pub fn first_start(&self, group: Field<'_>, run: Run) -> Option<i64> {
        let mut first = None;
        // The first row may be a pack that ends just before the run.
        self.each_of_rows(group, run, Some(2), |start, _| {
            first.get_or_insert(start);
            Ok(())
        });
        first
    }

    /// A gauge's last stored segment that is over by a boundary, with the run that holds only it.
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

    /// Writes a row in place of any that has its start.
    pub fn write_contents(
        &self,
        group: Field<'_>,
        level: usize,
        Contents { period, segment, pack }: Contents<'_>,
    ) -> Result<()> {
        let sql = format!(
            "INSERT INTO {} (group_id, level, period_start, period_end, {SEGMENT}, {})
            VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14)
            ON CONFLICT (group_id, level, period_start) DO UPDATE SET (period_end, {SEGMENT}, {1})
                = ($4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14)",
            self.periods,
            ADDED.join(", ")
        );
        let times =
            [period, segment.written].map(|span| [span.start, span.end].map(|time| Field::of_timestamp(Some(time))));
        let fields = |value: &Option<Value>| Value::fields(value.as_ref(), self.monitor.extension());
        let ([sum, _], last, [negatives, _]) =
            (fields(&segment.sum.value)?, fields(&segment.last)?, fields(&segment.negatives.value)?);
        let [surplus, error] = surplus_and_error(segment.surplus, segment.total_error);
        let place = [group, Field::of_bigint(Some(level as i64))];
        write_row(&sql, &[&place, times.as_flattened(), &[sum], &last, &[surplus, negatives, error], &pack].concat())
    }
}

/// The period of the earliest row may start before any time that a row can have.
fn tamed_start(start: Field<'_>) -> Result<i64> {
    Ok(start.timestamp()?.unwrap_or(0).clamp(2 * tamed(i64::MIN), tamed(i64::MAX)))
}
