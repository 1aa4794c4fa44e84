//! Each group's total. A counter's are in the headers of its sketches, so one query reads those of all groups.

use carbonyl4_core::decimal_sum;
use carbonyl4_time::Run;

use super::asking::{Covers, Plan};
use super::question::{Measure, Question};
use super::reader::Reader;
use super::{Memo, Store};
use crate::monitor::definition::Monitor;
use crate::pg::{self, Context, Field, Result, View};

impl Monitor {
    /// Visits the parts of each group's total, in no order. Returns what they cover.
    pub fn each_total(
        &self,
        memo: &Memo,
        question: Question,
        mut add: impl FnMut(Field<'_>, f64) -> Result<()>,
    ) -> Result<Option<Covers>> {
        let reader = Reader::new(self, None, memo)?;
        let Some(Plan { covers, measure, pieces }) = reader.plan(question)? else { return Ok(None) };
        for (span, portion) in pieces {
            let mut add = |group: Field<'_>, total: f64| add(group, total * portion.factor);
            if measure != Measure::Total {
                reader.each_group(None, |group| {
                    add(group, reader.measure(Some(group), span, measure)?.total(Context::current())?)
                })?;
                continue;
            }
            let ladder = &reader.kept().ladder;
            for run in ladder.cover(span, i64::MAX, ladder.top()) {
                reader.store.each_total_of_run(run, &mut add);
            }
            reader.each_pending(None, span, "", |row| {
                let mut total = row.sketch()?.map_or(0.0, |sketch| sketch.total());
                row.each_update(|_, _, value| {
                    total = decimal_sum(total, value);
                    Ok(())
                })?;
                add(row.group(), total)
            })?;
        }
        Ok(Some(covers))
    }
}

impl Store<'_> {
    /// Where a group's head is within the run, its roll-up is open. It lacks the head, and the open ones below it.
    fn each_total_of_run(&self, run: Run, mut add: impl FnMut(Field<'_>, f64) -> Result<()>) {
        let is_own = self.monitor.group.equals_sql("periods.group_id", "head.group_id");
        let (own, has_head) = (
            format!("FROM {} AS periods WHERE {is_own}", self.periods),
            "head.period_start >= $3 AND head.period_start < $4",
        );
        let open = (1..run.level).map(|level| {
            format!(
                "UNION ALL SELECT sum FROM (SELECT sum, period_end {own} AND level = {level} ORDER BY period_start DESC LIMIT 1)
                AS newest WHERE {has_head} AND period_end > head.period_start"
            )
        });
        let sql = format!(
            "SELECT head.group_id, (SELECT array_agg({}.carb_total(parts.sum)) FROM (
                SELECT sum {own} AND level = $2 AND period_start >= $3 AND period_start < $4
                UNION ALL SELECT head.sum WHERE {has_head} {}
            ) AS parts) FROM {} AS head",
            self.monitor.extension(),
            open.collect::<Vec<_>>().join(" "),
            self.groups
        );
        pg::query(View::Caller, &sql, &self.run_sql(Field::of_boolean(true), run).0, |row| {
            row.get(1).floats()?.into_iter().reduce(decimal_sum).map_or(Ok(()), |total| add(row.get(0), total))
        });
    }
}
