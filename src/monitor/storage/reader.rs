//! Answering a question from a counter's or gauge's stored periods, heads and pending rows.

use std::cell::OnceCell;

use carbonyl4_core::{Doubt, Params, Part, Portion};
use carbonyl4_time::{Kept, Run, Span};

use super::asking::Plan;
use super::gauge_reader::GaugeReader;
use super::overview::Overview;
use super::question::{Measure, Question};
use super::{Calendar, Groups, Head, Segment, Store};
use crate::monitor::definition::Monitor;
use crate::monitor::pending::{BY_INDEX, PendingRow, index_scans};
use crate::pg::{self, Context, Field, Result, SqlError, View};
use crate::sketches::{Aside, Filling, Negatives, Total, Value, seconds};

/// What reads of one selection of groups have found out under one snapshot.
#[derive(Default)]
pub struct Memo {
    pub(super) overview: OnceCell<Overview>,
    /// The start of the first period of any group.
    first_period: OnceCell<i64>,
    head_period: OnceCell<Option<Span>>,
}

impl Memo {
    /// `None` if no period of the range is kept or has begun.
    pub fn answer(&self, monitor: &Monitor, groups: Groups<'_>, question: Question) -> Result<Option<Value>> {
        Reader::new(monitor, groups, self)?.answer(groups, question)
    }

    pub fn change_group(&mut self) {
        self.overview.take();
        self.head_period.take();
    }
}

impl Monitor {
    /// Runs a read as the monitor's owner.
    pub fn reading<T>(&self, read: impl FnOnce() -> Result<T>) -> Result<T> {
        pg::catch(|| pg::as_role(self.owner(), || pg::with_fixed_settings(index_scans(), read)))
            .map_err(SqlError::without_context)
    }
}

pub struct Reader<'m> {
    pub store: Store<'m>,
    overview: &'m Overview,
    first_period: &'m OnceCell<i64>,
    /// For a read of one group.
    head_period: Option<&'m OnceCell<Option<Span>>>,
}

impl<'m> Reader<'m> {
    pub fn new(monitor: &'m Monitor, groups: Groups<'_>, memo: &'m Memo) -> Result<Self> {
        let overview = match memo.overview.get() {
            Some(known) => known,
            None => Overview::of(monitor, groups).map(|found| memo.overview.get_or_init(|| found))?,
        };
        let now = pg::statement_start().max(overview.pending.map_or(i64::MIN, |pending| pending.end - 1));
        let store = Store::new(monitor, View::Caller, &overview.state, now)?;
        Ok(Self {
            store,
            overview,
            first_period: &memo.first_period,
            head_period: groups.is_one().then_some(&memo.head_period),
        })
    }

    /// The latest time at which a row counts, folded or not.
    pub fn newest_row(&self) -> Option<i64> {
        self.overview.state.newest.max(self.overview.pending.map(|pending| pending.end - 1))
    }

    /// The times at which the pending rows count.
    pub fn pending_times(&self) -> Option<Span> {
        self.overview.pending
    }

    pub fn check_in_step(&self, periods: Span) -> Result<()> {
        self.overview.check_in_step(self.store.monitor, periods)
    }

    pub fn kept(&self) -> &Kept<Calendar> {
        self.store.kept()
    }

    /// Visits the pending rows of some groups that count within a span, in the `order` of their columns.
    pub fn each_pending(
        &self,
        groups: Groups<'_>,
        span: Span,
        order: &str,
        mut visit: impl FnMut(PendingRow<'_>) -> Result<()>,
    ) -> Result<()> {
        let (monitor, overview) = (self.store.monitor, self.overview);
        if !overview.pending.is_some_and(|pending| pending.start < span.end && span.start < pending.end) {
            return Ok(());
        }
        let in_span = |time, row: PendingRow<'_>| if span.contains(time) { visit(row) } else { Ok(()) };
        let condition = format!("{0} >= $3 AND {0} < $4", monitor.counted_sql());
        let params = [span.start, span.end].map(|time| Field::of_timestamp(Some(time)));
        overview.each_row(monitor, groups, (&condition, &params), |time, _| span.contains(time), order, in_span)
    }

    /// Visits the fewest stored segments, of levels up to `top`, that make up a span.
    pub fn each_stored(
        &self,
        group: Field<'_>,
        head: Option<Span>,
        span: Span,
        top: usize,
        mut visit: impl FnMut(Segment) -> Result<()>,
    ) {
        for run in head.into_iter().flat_map(|head| self.kept().ladder.cover(span, head.start, top)) {
            self.store.each_of_run(group, run, &mut visit);
        }
    }

    /// The stored runs that make up a counter's span, and the head if that does too.
    pub fn parts_of(&self, group: Field<'_>, span: Span, top: usize) -> (Vec<Run>, Option<Head>) {
        let has_head = |period: Option<Span>| period.is_some_and(|period| span.contains(period.start));
        // Most points of a series need only to know where the head is.
        let (period, head) = match self.head_period.and_then(OnceCell::get).filter(|known| !has_head(**known)) {
            Some(known) => (*known, None),
            None => self.store.head(group).map_or((None, None), |head| (head.period, Some(head))),
        };
        self.head_period.map(|known| known.set(period));
        let runs = period.map(|head| self.kept().ladder.cover(span, head.start, top));
        (runs.unwrap_or_default(), head.filter(|_| has_head(period)))
    }

    pub fn add_stored(
        &self,
        group: Field<'_>,
        span: Span,
        top: usize,
        total: &mut Total,
        mut negatives: Option<&mut Negatives>,
    ) -> Result<()> {
        let mut add = |sum: Option<Value>, own_negatives| {
            negatives.as_mut().map(|negatives| negatives.add(own_negatives)).transpose()?;
            sum.map_or(Ok(()), |sum| total.add(sum))
        };
        let (runs, head) = self.parts_of(group, span, top);
        for run in runs {
            self.store.each_of_run_unordered(group, run, |_, segment| add(segment.sum.value, segment.negatives.value));
        }
        head.map_or(Ok(()), |head| add(Some(head.value), head.negatives))
    }

    /// Adds a counter's whole periods.
    fn add_total(
        &self,
        groups: Groups<'_>,
        span: Span,
        total: &mut Total,
        mut negatives: Option<&mut Negatives>,
    ) -> Result<()> {
        let top = self.top_level(span, self.shape(groups, span, Measure::Total).0);
        self.each_stored_group(groups, span, |group| {
            self.add_stored(group, span, top, total, negatives.as_deref_mut())
        })?;
        let mut filling = None;
        self.each_pending(groups, span, "", |row| {
            let filling = match &mut filling {
                Some(filling) => filling,
                None => filling.insert(Filling::new(total.take()?)),
            };
            row.add_to(filling, negatives.as_deref_mut()).map(drop)
        })?;
        filling.map_or(Ok(()), |filling| total.add(filling.finish()?.into()))
    }

    /// Visits the groups of a counter that may have stored something within a span.
    pub fn each_stored_group(
        &self,
        groups: Groups<'_>,
        span: Span,
        mut visit: impl FnMut(Field<'_>) -> Result<()>,
    ) -> Result<()> {
        if !matches!(groups, Groups::All) {
            return groups.queries().flatten().try_for_each(visit);
        }
        let sql = format!("SELECT group_id FROM {} WHERE period_start >= $1 ORDER BY 1", self.store.groups);
        pg::query(View::Caller, &sql, &[Field::of_timestamp(Some(span.start))], |row| visit(row.get(0)));
        Ok(())
    }

    /// A piece of a plan.
    pub fn part(
        &self,
        groups: Groups<'_>,
        (span, portion): (Span, Portion),
        measure: Measure,
    ) -> Result<Part<Context>> {
        let context = self.store.context;
        if portion.is_whole() {
            return Ok(Part {
                sketch: self.measure(groups, span, measure)?.into_sketch(context)?,
                negatives: None,
                portion,
            });
        }
        let params = self.shape(groups, span, measure).0;
        let (mut total, mut negatives) = (self.store.total_at(None, params), Negatives::new(None, params, context));
        self.add_total(groups, span, &mut total, Some(&mut negatives))?;
        let negatives = negatives.finish()?.map(|negatives| negatives.into_sketch(context)).transpose()?;
        Ok(Part { sketch: total.into_sketch()?, negatives, portion })
    }

    /// A piece of a plan for a top `k`, and the stored sketches that are to be added to it.
    pub fn part_for_top(
        &self,
        groups: Groups<'_>,
        (span, portion): (Span, Portion),
        measure: Measure,
        k: usize,
    ) -> Result<(Part<Context>, Vec<Value>)> {
        if measure != Measure::Total || !portion.is_whole() {
            return self.part(groups, (span, portion), measure).map(|part| (part, Vec::new()));
        }
        let mut total = self.store.total_at(None, self.shape(groups, span, measure).0);
        total.aside = Aside::for_top(k);
        self.add_total(groups, span, &mut total, None)?;
        let aside = std::mem::take(&mut total.aside).parts;
        Ok((Part { sketch: total.into_sketch()?, negatives: None, portion }, aside))
    }

    /// The start of the first period of any group, if that is after `time`.
    pub fn first_period_after(&self, time: i64) -> i64 {
        let stored = self.overview.state.first.unwrap_or(i64::MAX);
        if stored <= time {
            return time;
        }
        let first = self.first_period.get_or_init(|| {
            let monitor = self.store.monitor;
            let sql =
                format!("SELECT min({}) FROM {} WHERE {BY_INDEX}", monitor.counted_sql(), monitor.objects.updates);
            let pending = pg::query_one(View::Caller, &sql, &[], |row| row.get(0).timestamp()).flatten();
            pending.map_or(stored, |time| self.kept().ladder.period(0, carbonyl4_time::tamed(time)).start.min(stored))
        });
        time.max(*first)
    }

    pub fn each_group(&self, groups: Groups<'_>, mut visit: impl FnMut(Field<'_>) -> Result<()>) -> Result<()> {
        if !matches!(groups, Groups::All) {
            return groups.queries().flatten().try_for_each(visit);
        }
        let (rows, params) = self.overview.rows_sql(self.store.monitor, None, "true");
        let sql = format!("SELECT group_id FROM {} UNION SELECT group_id {rows}", self.store.groups);
        pg::query(View::Caller, &sql, &params, |row| visit(row.get(0)));
        Ok(())
    }

    /// The highest level to read. Roll-ups have the monitor's capacity, so their parts are read in their place as long
    /// as the result has room for all of them.
    pub fn top_level(&self, span: Span, result: Params) -> usize {
        let first = self.overview.state.first.unwrap_or(span.start).max(span.start);
        let (kept, room) = (self.kept(), result.capacity / self.store.monitor.options.params.capacity);
        let thinned =
            (0..kept.ladder.top()).filter(|level| kept.thinned(*level).end > first && !kept.thinned(*level).is_empty());
        kept.ladder.level_for(Span { start: first, end: span.end }.elapsed(self.store.now), room).max(thinned.count())
    }

    /// `None` if no period of the range is kept or has begun.
    pub fn answer(&self, groups: Groups<'_>, question: Question) -> Result<Option<Value>> {
        if self.store.is_gauge() {
            return self.rounded(question)?.map(|span| self.measure(groups, span, question.measure)).transpose();
        }
        let Some(Plan { pieces, measure, .. }) = self.plan(question)? else {
            // An empty range at the edge of a period has an empty sketch.
            return self
                .rounded(question)
                .ok()
                .flatten()
                .map(|span| self.measure(groups, span, Measure::Total))
                .transpose();
        };
        question.notify_if_cut_short(&self.kept().frame(self.store.now));
        if let [(span, Portion::WHOLE)] = pieces[..] {
            return self.measure(groups, span, measure).map(Some);
        }
        let mut total = self.store.total_at(None, Question::combined(self.store.monitor.options.params));
        pieces.into_iter().try_for_each(|piece| total.add(self.part(groups, piece, measure)?.into_sketch()?.into()))?;
        total.finish().map(Some)
    }

    /// The whole periods that a range stands for.
    pub fn rounded(&self, question: Question) -> Result<Option<Span>> {
        self.store.kept.as_ref().map_or(Ok(Some(Span::ALL)), |kept| question.span(&kept.frame(self.store.now)))
    }

    /// The parameters of an answer, and whether it is just one of the monitor's sketches.
    pub fn shape(&self, groups: Groups<'_>, span: Span, measure: Measure) -> (Params, bool) {
        let is_one_period = || self.kept().period(span.start).end >= span.end;
        let is_one_sketch =
            groups.is_one() && (measure == Measure::Last || (measure == Measure::Total && is_one_period()));
        let own = self.store.monitor.options.params;
        (if is_one_sketch { own } else { Question::combined(own) }, is_one_sketch)
    }

    /// `span` is of whole periods.
    pub fn measure(&self, groups: Groups<'_>, span: Span, measure: Measure) -> Result<Value> {
        self.measure_with(groups, span, measure, |total, doubt, _| total.widen(doubt))
    }

    /// The same, but `allow_for` is handed each doubt, with the sum so far and what that is still to be divided by.
    pub fn measure_with(
        &self,
        groups: Groups<'_>,
        span: Span,
        measure: Measure,
        mut allow_for: impl FnMut(&mut Total, &Doubt<Context>, f64) -> Result<()>,
    ) -> Result<Value> {
        let Store { now, context, .. } = self.store;
        self.check_in_step(span)?;
        let (params, is_one_sketch) = self.shape(groups, span, measure);
        let mut total = self.store.total_at(None, params);
        let mut add_values_at = |time, factor: f64, total: &mut Total| {
            self.each_group(groups, |group| {
                let gauge = GaugeReader::new(self, group, time)?;
                let values = gauge.values_at(time)?;
                let doubt = gauge.doubt_at(time, values.as_ref())?;
                match values {
                    Some(values) if factor != 1.0 => total.add(values.scaled(factor, context)?.into()),
                    values => values.map_or(Ok(()), |values| total.add(values)),
                }?;
                doubt.map_or(Ok(()), |doubt| allow_for(total, &doubt, 1.0))
            })
        };
        match measure {
            Measure::Total => self.add_total(groups, span, &mut total, None)?,
            Measure::Last => add_values_at(span.end, 1.0, &mut total)?,
            Measure::Change if span.is_empty() => {}
            Measure::Change => {
                add_values_at(span.end, 1.0, &mut total).and_then(|()| add_values_at(span.start, -1.0, &mut total))?
            }
            Measure::Mean => {
                let counted = Span { start: self.first_period_after(span.start), end: span.end }.elapsed(now);
                if counted.is_empty() {
                    add_values_at(span.end, 1.0, &mut total)?;
                    return total.finish();
                }
                let (top, length) = (self.top_level(span, params), seconds(counted.length()));
                let mut whole = Segment { sum: total, ..self.store.segment(counted, None, None) };
                self.each_group(groups, |group| {
                    let (gauge, like) = (GaugeReader::new(self, group, span.start)?, whole.sum.emptied());
                    whole.written.end = counted.start;
                    gauge.add_integral(span, top, &mut whole)?;
                    gauge.each_doubt_of_integral(span, &like, |doubt| allow_for(&mut whole.sum, &doubt, length))
                })?;
                let mut mean = whole.sum.take()?;
                mean.divide(length)?;
                return Ok(mean.into());
            }
        }
        total.value.take_if(|_| is_one_sketch).map_or_else(|| total.finish(), Ok)
    }
}
