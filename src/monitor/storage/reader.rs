//! Answering a question from a counter's or gauge's stored periods, heads and pending rows.

use std::cell::OnceCell;

use carbonyl4_core::{Params, Part, Portion};
use carbonyl4_time::{Kept, Run, Span};

use super::asking::Plan;
use super::overview::Overview;
use super::question::{Measure, Question};
use super::store::counted_sql;
use super::{Calendar, Head, Readings, Segment, Store};
use crate::monitor::definition::Monitor;
use crate::monitor::pending::{BY_INDEX, PendingRow, index_scans};
use crate::pg::{self, Context, Field, Result, SqlError, View};
use crate::sketches::{Filling, Negatives, Total, Value, seconds};

/// What reads of one group, or of all, have found out under one snapshot.
#[derive(Default)]
pub struct Memo {
    pub(super) overview: OnceCell<Overview>,
    /// The start of the first period of any group.
    first_period: OnceCell<i64>,
    head_period: OnceCell<Option<Span>>,
}

impl Memo {
    /// `None` if no period of the range is kept or has begun.
    pub fn answer(&self, monitor: &Monitor, group: Option<Field<'_>>, question: Question) -> Result<Option<Value>> {
        Reader::new(monitor, group, self)?.answer(group, question)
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
    pub fn new(monitor: &'m Monitor, group: Option<Field<'_>>, memo: &'m Memo) -> Result<Self> {
        let overview = match memo.overview.get() {
            Some(known) => known,
            None => Overview::of(monitor, group).map(|found| memo.overview.get_or_init(|| found))?,
        };
        let now = pg::statement_start().max(overview.pending.map_or(i64::MIN, |pending| pending.end - 1));
        let store = Store::new(monitor, View::Caller, &overview.state, now)?;
        Ok(Self { store, overview, first_period: &memo.first_period, head_period: group.map(|_| &memo.head_period) })
    }

    /// The latest time at which a row counts, folded or not.
    pub fn newest_row(&self) -> Option<i64> {
        self.overview.state.newest.max(self.overview.pending.map(|pending| pending.end - 1))
    }

    pub fn check_in_step(&self, periods: Span) -> Result<()> {
        self.overview.check_in_step(self.store.monitor, periods)
    }

    pub fn kept(&self) -> &Kept<Calendar> {
        self.store.kept.as_ref().expect("the question needs a period")
    }

    /// Visits the pending rows of one group or of all that count within a span, in the `order` of their columns.
    pub fn each_pending(
        &self,
        group: Option<Field<'_>>,
        span: Span,
        order: &str,
        mut visit: impl FnMut(PendingRow<'_>) -> Result<()>,
    ) -> Result<()> {
        let (monitor, overview) = (self.store.monitor, self.overview);
        if !overview.pending.is_some_and(|pending| pending.start < span.end && span.start < pending.end) {
            return Ok(());
        }
        let in_span = |time, row: PendingRow<'_>| if span.contains(time) { visit(row) } else { Ok(()) };
        let condition = format!("{0} >= $3 AND {0} < $4", counted_sql(monitor));
        let params = [span.start, span.end].map(|time| Field::of_timestamp(Some(time)));
        overview.each_row(monitor, group, (&condition, &params), |time, _| span.contains(time), order, in_span)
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

    /// Visits a gauge's head and the periods of its pending rows, as far as they start before `end`.
    pub fn each_recent(
        &self,
        group: Field<'_>,
        head: Option<Head>,
        end: i64,
        mut visit: impl FnMut(Segment) -> Result<()>,
    ) -> Result<()> {
        let store = &self.store;
        let is_wanted = |period: Option<Span>| period.is_none_or(|period| period.start < end);
        if !is_wanted(head.as_ref().and_then(|head| head.period)) {
            return Ok(());
        }
        let (mut is_known, mut readings) = (head.is_some(), Readings::new(store, head)?);
        self.each_pending(Some(group), Span::ALL, "ORDER BY seq", |row| {
            let stamp = row.stamp()?;
            if let Some(next) = readings.next_period(store, stamp.counted).filter(|_| is_wanted(readings.period)) {
                readings.move_to(store, next)?.map(&mut visit).transpose()?;
            }
            is_known = true;
            if is_wanted(readings.period) { readings.take(&row, stamp).map(drop) } else { Ok(()) }
        })?;
        if is_known && is_wanted(readings.period) {
            let written = readings.period.unwrap_or_default().elapsed(store.now);
            visit(store.segment(written, None, Some(readings.finish()?)))?;
        }
        Ok(())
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
            self.store.each_of_run(group, run, |segment| add(segment.sum.value, segment.negatives.value));
        }
        head.map_or(Ok(()), |head| add(Some(head.value), head.negatives))
    }

    /// Adds a counter's whole periods, of one group or of all.
    fn add_total(
        &self,
        group: Option<Field<'_>>,
        span: Span,
        total: &mut Total,
        mut negatives: Option<&mut Negatives>,
    ) -> Result<()> {
        let top = self.top_level(span, self.shape(group, span, Measure::Total).0);
        self.each_group(group, |group| {
            self.add_stored(group, span, top, total, negatives.as_deref_mut())?;
            let mut filling = None;
            self.each_pending(Some(group), span, "", |row| {
                let filling = match &mut filling {
                    Some(filling) => filling,
                    None => filling.insert(Filling::new(total.take()?)),
                };
                row.add_to(filling, negatives.as_deref_mut()).map(drop)
            })?;
            filling.map_or(Ok(()), |filling| total.add(filling.finish()?.into()))
        })
    }

    /// A piece of a plan.
    pub fn part(
        &self,
        group: Option<Field<'_>>,
        (span, portion): (Span, Portion),
        measure: Measure,
    ) -> Result<Part<Context>> {
        let context = self.store.context;
        if portion.is_whole() {
            return Ok(Part {
                sketch: self.measure(group, span, measure)?.into_sketch(context)?,
                negatives: None,
                portion,
            });
        }
        let params = self.shape(group, span, measure).0;
        let (mut total, mut negatives) = (Total::new(None, params, context), Negatives::new(None, params, context));
        self.add_total(group, span, &mut total, Some(&mut negatives))?;
        let negatives = negatives.finish()?.map(|negatives| negatives.into_sketch(context)).transpose()?;
        let sketch = total.value.map_or_else(|| Value::empty(params, context), Ok)?.into_sketch(context)?;
        Ok(Part { sketch, negatives, portion })
    }

    /// A gauge's values at a boundary, or now if that is earlier.
    fn values_at(&self, group: Field<'_>, time: i64) -> Result<Option<Value>> {
        let mut last = None;
        self.each_recent(group, self.store.head(group), time, |segment| {
            last = segment.last;
            Ok(())
        })?;
        let last = last.or_else(|| self.store.segment_before(group, time)?.0.last);
        last.map(|last| last.at(time.min(self.store.now), self.store.context)).transpose()
    }

    /// Adds the integral of a gauge's values over a span to `whole`, whose `written` is where that starts.
    fn add_integral(&self, group: Field<'_>, span: Span, top: usize, whole: &mut Segment) -> Result<()> {
        let (ladder, head) = (&self.kept().ladder, self.store.head(group));
        whole.last = self.store.segment_before(group, span.start).and_then(|(segment, _)| segment.last);
        let period = head.as_ref().and_then(|head| head.period);
        self.each_stored(group, period, span, top, |segment| whole.append(segment, ladder));
        self.each_recent(group, head, span.end, |segment| whole.append(segment, ladder))?;
        whole.extend(span.end.min(self.store.now), ladder)
    }

    /// The start of the first period of any group, if that is after `time`.
    pub fn first_period_after(&self, time: i64) -> i64 {
        let (monitor, stored) = (self.store.monitor, self.overview.state.first.unwrap_or(i64::MAX));
        if stored <= time {
            return time;
        }
        let first = self.first_period.get_or_init(|| {
            // A group's later rows count no earlier than its first.
            let (counted, group) = (counted_sql(monitor), monitor.group.pending_sql());
            let sql = format!(
                "SELECT min(counted) FROM (
                    SELECT DISTINCT ON (1) {group}, {counted} FROM {} WHERE {BY_INDEX} ORDER BY 1, seq
                ) AS firsts (group_id, counted) WHERE CASE WHEN counted < $1 THEN NOT {} END",
                monitor.objects.updates,
                monitor.group.among_sql(&format!("FROM {}", self.store.groups))
            );
            let pending =
                pg::query_one(View::Caller, &sql, &[Field::of_timestamp(Some(stored))], |row| row.get(0).timestamp());
            pending.flatten().map_or(stored, |time| self.kept().ladder.period(0, carbonyl4_time::tamed(time)).start)
        });
        time.max(*first)
    }

    /// Visits the one group given, or all.
    pub fn each_group(&self, group: Option<Field<'_>>, mut visit: impl FnMut(Field<'_>) -> Result<()>) -> Result<()> {
        if let Some(group) = group {
            return visit(group);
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

    /// Of one group, or of all. `None` if no period of the range is kept or has begun.
    pub fn answer(&self, group: Option<Field<'_>>, question: Question) -> Result<Option<Value>> {
        if self.store.is_gauge() {
            return self.rounded(question)?.map(|span| self.measure(group, span, question.measure)).transpose();
        }
        let Some(Plan { pieces, measure, .. }) = self.plan(question)? else {
            // An empty range at the edge of a period has an empty sketch.
            return self
                .rounded(question)
                .ok()
                .flatten()
                .map(|span| self.measure(group, span, Measure::Total))
                .transpose();
        };
        question.notify_if_cut_short(&self.kept().frame(self.store.now));
        if let [(span, Portion::WHOLE)] = pieces[..] {
            return self.measure(group, span, measure).map(Some);
        }
        let mut total = Total::new(None, Question::combined(self.store.monitor.options.params), self.store.context);
        pieces.into_iter().try_for_each(|piece| total.add(self.part(group, piece, measure)?.into_sketch()?.into()))?;
        total.finish().map(Some)
    }

    /// The whole periods that a range stands for.
    pub fn rounded(&self, question: Question) -> Result<Option<Span>> {
        self.store.kept.as_ref().map_or(Ok(Some(Span::ALL)), |kept| question.span(&kept.frame(self.store.now)))
    }

    /// The parameters of an answer, and whether it is just one of the monitor's sketches.
    pub fn shape(&self, group: Option<Field<'_>>, span: Span, measure: Measure) -> (Params, bool) {
        let is_one_period = || self.kept().period(span.start).end >= span.end;
        let is_one_sketch =
            group.is_some() && (measure == Measure::Last || (measure == Measure::Total && is_one_period()));
        let own = self.store.monitor.options.params;
        (if is_one_sketch { own } else { Question::combined(own) }, is_one_sketch)
    }

    /// `span` is of whole periods.
    pub fn measure(&self, group: Option<Field<'_>>, span: Span, measure: Measure) -> Result<Value> {
        let Store { now, context, .. } = self.store;
        self.check_in_step(span)?;
        let (params, is_one_sketch) = self.shape(group, span, measure);
        let mut total = Total::new(None, params, context);
        let add_values_at = |time, factor: f64, total: &mut Total| {
            self.each_group(group, |group| match self.values_at(group, time)? {
                Some(values) if factor != 1.0 => total.add(values.scaled(factor, context)?.into()),
                values => values.map_or(Ok(()), |values| total.add(values)),
            })
        };
        match measure {
            Measure::Total => self.add_total(group, span, &mut total, None)?,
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
                let (top, mut whole) =
                    (self.top_level(span, params), Segment { sum: total, ..self.store.segment(counted, None, None) });
                self.each_group(group, |group| {
                    whole.written.end = counted.start;
                    self.add_integral(group, span, top, &mut whole)
                })?;
                let mut mean = whole.sum.take()?;
                mean.divide(seconds(counted.length()))?;
                return Ok(mean.into());
            }
        }
        total.value.take_if(|_| is_one_sketch).map_or_else(|| total.finish(), Ok)
    }
}
