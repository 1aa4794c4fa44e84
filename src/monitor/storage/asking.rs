//! Answers for the range that was asked.

use carbonyl4_core::Portion;
use carbonyl4_time::{Range, Span, Split};
use pgrx::PgSqlErrorCode;

use super::question::{Measure, Question, explain, shown};
use super::reader::Reader;
use super::{Groups, Memo};
use crate::monitor::definition::Monitor;
use crate::pg::{self, Result, SqlError};
use crate::sketches::Terms;

/// What an answer is true of.
#[derive(Clone, Copy)]
pub struct Covers {
    pub span: Span,
    /// Whether that has its end too: it is one instant, or a row of that very time counts.
    pub has_end: bool,
}

/// What a question comes to.
pub struct Plan {
    pub covers: Covers,
    /// What to measure over each span of whole periods, and how much of that counts.
    pub measure: Measure,
    pub pieces: Vec<(Span, Portion)>,
}

fn portions(split: Split) -> impl Iterator<Item = (Span, Portion)> {
    split.pieces.into_iter().map(|(span, share)| (span, share.map_or(Portion::WHOLE, Portion::about)))
}

impl Reader<'_> {
    /// `None` if the range covers nothing.
    pub fn plan(&self, question: Question) -> Result<Option<Plan>> {
        if self.store.is_gauge() { self.plan_for_gauge(question) } else { self.plan_for_counter(question, pg::now()) }
    }

    /// An `until` from `recent` on means the present.
    pub fn plan_for_counter(&self, Question { range, measure }: Question, recent: i64) -> Result<Option<Plan>> {
        let frame = self.kept().frame(self.store.now);
        let Some(split) = frame.split(range, recent).map_err(explain)? else { return Ok(None) };
        let (span, counts_end) = (split.covers, split.pieces.last().is_some_and(|(last, _)| last.end > frame.now));
        let covers = Covers { span, has_end: counts_end && self.newest_row() == Some(span.end) };
        let mut plan = Plan { covers, measure: Measure::Total, pieces: portions(split).collect() };
        if let Some(since) = range.since.filter(|_| measure == Measure::Change) {
            let earlier = since.saturating_sub(span.end.saturating_sub(since));
            if earlier < frame.kept_from {
                let middle = frame.kept_from.midpoint(span.end) + 1;
                return Err(SqlError::invalid_parameter("the range before this one is no longer kept whole")
                    .with_detail(format!("Nothing before {} is kept.", shown(frame.kept_from)))
                    .with_hint(format!("Ask for a since from '{}' on.", shown(middle))));
            }
            let before = frame.split(Range { since: Some(earlier), until: Some(since) }, i64::MAX).map_err(explain)?;
            plan.pieces.extend(before.into_iter().flat_map(portions).map(|(span, portion)| (span, portion.negated())));
        }
        plan.pieces.iter().try_for_each(|(periods, _)| self.check_in_step(*periods)).map(|()| Some(plan))
    }

    fn plan_for_gauge(&self, question: Question) -> Result<Option<Plan>> {
        let (Some(mut span), measure) = (self.rounded(question)?, question.measure) else { return Ok(None) };
        let start = match measure {
            Measure::Mean => self.first_period_after(span.start),
            Measure::Change => {
                // Nothing is known of the values before the first period.
                let first = self.first_period_after(span.start - 1);
                if first >= span.start {
                    span.start = if first < span.end { self.kept().period(first).end } else { span.end };
                }
                span.start
            }
            _ => span.end,
        };
        let covers = Span { start, ..span }.elapsed(self.store.now);
        let plan = Plan {
            covers: Covers { span: covers, has_end: covers.is_empty() },
            measure,
            pieces: vec![(span, Portion::WHOLE)],
        };
        Ok((measure == Measure::Last || !covers.is_empty()).then_some(plan))
    }
}

impl Monitor {
    /// What the answer covers, and the sketches that it is the sum of. The `memo` is for these groups.
    pub fn terms(
        &self,
        memo: &Memo,
        groups: Groups<'_>,
        question: Question,
        k: usize,
    ) -> Result<Option<(Covers, Terms)>> {
        let reader = Reader::new(self, groups, memo)?;
        let Some(Plan { covers, measure, pieces }) = reader.plan(question)? else {
            if reader.store.is_gauge() && question.measure == Measure::Change {
                SqlError::new(PgSqlErrorCode::ERRCODE_SUCCESSFUL_COMPLETION, "no change is known for this range")
                    .with_hint("A gauge knows its changes from the end of its first period on.")
                    .notify();
            }
            return Ok(None);
        };
        let terms = pieces.into_iter().map(|piece| reader.part_for_top(groups, piece, measure, k));
        let (parts, stored) = terms.collect::<Result<_>>()?;
        Ok(Some((covers, Terms { parts, stored, params: Question::combined(self.options.params) })))
    }
}
