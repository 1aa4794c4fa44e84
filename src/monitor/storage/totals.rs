//! The total of all keys: for each group, or for each step of a chart.

use carbonyl4_core::{Bounds, Host, Portion};
use carbonyl4_time::{EARLIEST, Range, Span, Step};

use super::asking::{Covers, Plan};
use super::counter_totals::{Amount, Slices};
use super::question::{Measure, Question, finest_period};
use super::reader::Reader;
use super::{GroupSet, Groups, Memo};
use crate::monitor::definition::Monitor;
use crate::pg::{Field, OwnedField, Result, SqlError};

const MOST_STEPS: usize = 100_000;

pub struct TotalsRow {
    pub bucket: i64,
    pub total: Bounds,
    pub covers: Covers,
}

/// Each group with its total, in no order.
type GroupTotals = Vec<(OwnedField, f64)>;

/// A step's start, what its row covers, and how to measure that, unless nothing is known of it.
type Planned = (i64, Covers, Option<Plan>);

impl Reader<'_> {
    fn gauge_total(&self, group: Field<'_>, Plan { pieces, measure, .. }: &Plan) -> Result<Bounds> {
        let mut doubt = 0.0;
        let values = self.measure_with(Groups::One(group), pieces[0].0, *measure, |_, own, divisor| {
            doubt += own.of_total() / divisor;
            Ok(())
        })?;
        let Bounds { value, low, high } = values.into_sketch(self.store.context)?.total_bounds();
        Ok(Bounds { value, low: low - doubt, high: high + doubt })
    }

    fn plan_steps(&self, question @ Question { range, .. }: Question, step: Step) -> Result<Vec<Planned>> {
        let is_gauge = self.store.is_gauge();
        let whole = if is_gauge {
            let asked = Span { start: range.since.unwrap_or(i64::MIN), end: range.until.unwrap_or(i64::MAX) };
            self.rounded(question)?.map(|span| span.elapsed(self.store.now).within(asked))
        } else {
            self.plan(Question { measure: Measure::Total, ..question })?.map(|plan| plan.covers.span)
        };
        let Some(whole) = whole.filter(|whole| !whole.is_empty()) else { return Ok(Vec::new()) };
        if whole.start < EARLIEST {
            return Err(Question::step_needs_since());
        }
        let steps = step.from(&self.store.ladder().zone, whole.start).take_while(|step| step.start < whole.end);
        let steps: Vec<_> = steps.take(MOST_STEPS + 1).collect();
        if steps.len() > MOST_STEPS {
            return Err(SqlError::invalid_parameter(format!("the range has over {MOST_STEPS} steps"))
                .with_hint("Ask for a longer step, or a shorter range."));
        }
        let plan = |step: Span| {
            self.store.context.check_interrupts();
            if is_gauge {
                self.plan_gauge_step(question, step, whole)
            } else {
                self.plan_counter_step(question, step, whole)
            }
        };
        steps.into_iter().map(plan).filter_map(Result::transpose).collect()
    }

    fn plan_counter_step(&self, question: Question, step: Span, whole: Span) -> Result<Option<Planned>> {
        let (span, is_last) = (step.within(whole), step.end >= whole.end);
        let range =
            Range { since: Some(span.start), until: if is_last { question.range.until } else { Some(span.end) } };
        let question = Question { range, ..question };
        let plan = if is_last { self.plan(question) } else { self.plan_for_counter(question, i64::MAX) }?;
        Ok(Some((step.start, plan.as_ref().map_or(Covers { span, has_end: false }, |plan| plan.covers), plan)))
    }

    /// A gauge knows only whole periods. `None` for a step at an end of the range that has no period of its own.
    fn plan_gauge_step(&self, question: Question, step: Span, whole: Span) -> Result<Option<Planned>> {
        let (frame, span) = (self.kept().frame(self.store.now), step.within(whole));
        let [start, end] = [span.start, span.end].map(|time| frame.nearest_boundary(time));
        let period = (frame.period_at)(span.start);
        if step.length() * 10 < period.length() * 9 {
            return Err(SqlError::invalid_parameter("the step is shorter than a period of this gauge")
                .with_detail(finest_period(period))
                .with_hint("Ask for a step that is at least as long."));
        } else if start >= end {
            return Ok(None);
        }
        let plan = self.plan(Question { range: Range { since: Some(start), until: Some(end) }, ..question })?;
        let span = Span { start, end }.elapsed(frame.now);
        let covers = match &plan {
            Some(plan) if plan.measure != Measure::Last => plan.covers,
            Some(_) => Covers { span, has_end: false },
            // Before its first period, a gauge has held nothing.
            None => Covers { span: span.elapsed(self.first_period_after(start)), has_end: false },
        };
        Ok(Some((step.start, covers, plan)))
    }

    /// The total of each plan.
    fn totals(&self, groups: Groups<'_>, plans: &[&Plan]) -> Result<Vec<Bounds>> {
        if self.store.is_gauge() {
            let mut totals = vec![Bounds::ZERO; plans.len()];
            self.each_group(groups, |group| {
                totals.iter_mut().zip(plans).try_for_each(|(total, plan)| {
                    self.gauge_total(group, plan).map(|own| *total = Portion::WHOLE.add(*total, own))
                })
            })?;
            return Ok(totals);
        }
        let slices = Slices::of(self, plans.iter().flat_map(|plan| plan.pieces.iter().copied()));
        let mut amounts = vec![Amount::ZERO; slices.spans.len()];
        self.each_amount(groups, &slices, |_, index, amount| {
            amounts[index].add(amount);
            Ok(())
        })?;
        Ok(plans.iter().map(|plan| slices.total(&amounts, &plan.pieces)).collect())
    }
}

impl Monitor {
    /// One row, or one for each step. The `memo` is for these groups.
    pub fn totals(
        &self,
        memo: &Memo,
        groups: Groups<'_>,
        question: Question,
        step: Option<Step>,
    ) -> Result<Vec<TotalsRow>> {
        let reader = Reader::new(self, groups, memo)?;
        let planned = match step {
            Some(step) => reader.plan_steps(question, step)?,
            None => {
                Vec::from_iter(reader.plan(question)?.map(|plan| (plan.covers.span.start, plan.covers, Some(plan))))
            }
        };
        let plans: Vec<_> = planned.iter().filter_map(|(.., plan)| plan.as_ref()).collect();
        let mut totals = reader.totals(groups, &plans)?.into_iter();
        let row = |(bucket, covers, plan): Planned| TotalsRow {
            bucket,
            total: plan.and_then(|_| totals.next()).unwrap_or(Bounds::ZERO),
            covers,
        };
        Ok(planned.into_iter().map(row).collect())
    }

    pub fn totals_of_groups(
        &self,
        memo: &Memo,
        groups: Groups<'_>,
        question: Question,
    ) -> Result<Option<(Covers, GroupTotals)>> {
        let reader = Reader::new(self, groups, memo)?;
        let Some(plan) = reader.plan(question)? else { return Ok(None) };
        let (mut found, mut totals) = (GroupSet::new(reader.store.context), Vec::new());
        if reader.store.is_gauge() {
            reader.each_group(groups, |group| {
                found.insert(group);
                reader.gauge_total(group, &plan).map(|total| totals.push(total.value))
            })?;
            return Ok(Some((plan.covers, found.groups.into_iter().zip(totals).collect())));
        }
        // A portion is taken of a group's whole amount, so that the parts of that are added without rounding.
        let slices = Slices::of(&reader, plan.pieces.iter().copied());
        let (count, mut amounts) = (slices.spans.len(), Vec::new());
        reader.each_amount(groups, &slices, |group, index, amount| {
            let first = found.insert(group) * count;
            amounts.resize(amounts.len().max(first + count), Amount::ZERO);
            amounts[first + index].add(amount);
            Ok(())
        })?;
        let total = |amounts| slices.total(amounts, &plan.pieces).value;
        Ok(Some((plan.covers, found.groups.into_iter().zip(amounts.chunks(count.max(1)).map(total)).collect())))
    }
}
