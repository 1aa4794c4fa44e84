//! Reading one group of a gauge: its stored periods, and after them the recent ones, which pending rows may change.

use carbonyl4_core::Doubt;
use carbonyl4_time::Span;

use super::doubts::DoubtedSpan;
use super::late::{Arrivals, Corrections};
use super::reader::Reader;
use super::{Groups, Head, Readings, Segment};
use crate::pg::{Context, Field, Result};
use crate::sketches::{Total, Value, seconds};

pub struct GaugeReader<'a> {
    reader: &'a Reader<'a>,
    group: Field<'a>,
    head: Option<Head>,
    /// The pending readings that are late.
    arrivals: Arrivals,
}

impl<'a> GaugeReader<'a> {
    /// For questions about times from `earliest` on.
    pub fn new(reader: &'a Reader<'a>, group: Field<'a>, earliest: i64) -> Result<Self> {
        let (store, head) = (&reader.store, reader.store.head(group));
        let mut arrivals = Arrivals::new(store, head.as_ref());
        let may_be_late = |pending: Span| {
            let newest = store.ladder().period(0, pending.end - 1).max(arrivals.period.unwrap_or(Span::ALL));
            pending.start < newest.start && earliest <= newest.start
        };
        if store.kept.is_some() && reader.pending_times().is_some_and(may_be_late) {
            reader.each_pending(Groups::One(group), Span::ALL, "ORDER BY seq", |row| {
                let (stamp, in_order) = (row.stamp()?, row.is_in_order()?);
                arrivals.next_period(store, stamp.counted).map(|next| arrivals.move_to(store, next, in_order));
                if in_order || !arrivals.is_late(stamp.counted) {
                    return Ok(());
                }
                row.each_reading(stamp, |key, op, value, own| arrivals.push(key, op, value, own, stamp.counted))
            })?;
        }
        Ok(Self { reader, group, head, arrivals })
    }

    fn corrections(&self) -> Result<Corrections<'_>> {
        self.arrivals.corrections(&self.reader.store)
    }

    fn head_period(&self) -> Option<Span> {
        self.head.as_ref().and_then(|head| head.period)
    }

    /// Visits the fewest stored segments, of levels up to `top`, that make up the part of a span before the recent ones.
    pub fn each_stored(&self, span: Span, top: usize, visit: impl FnMut(Segment) -> Result<()>) -> Result<()> {
        let span = span.elapsed(self.corrections()?.start().unwrap_or(i64::MAX));
        self.reader.each_stored(self.group, self.head_period(), span, top, visit);
        Ok(())
    }

    /// Visits the periods that late pending rows change, the head, and the periods of the other pending rows, as far as
    /// they start before `end`.
    pub fn each_recent(&self, end: i64, mut visit: impl FnMut(Segment) -> Result<()>) -> Result<()> {
        let (store, mut corrections, mut visit) =
            (&self.reader.store, self.corrections()?, |segment, _| visit(segment));
        let is_wanted = |period: Option<Span>| period.is_none_or(|period| period.start < end);
        if let Some(head) = self.head_period() {
            corrections.pass_stored(self.group, head.start.min(end), &mut visit);
        }
        if !is_wanted(self.head_period()) {
            return corrections.fill_until(end, &mut visit);
        }
        let head = self.head.as_ref().map(|head| Head::new(head.period, head.value.copy()));
        let (mut is_known, mut readings) = (head.is_some(), Readings::new(store, head)?);
        self.reader.each_pending(Groups::One(self.group), Span::ALL, "ORDER BY seq", |row| {
            let (stamp, period) = (row.stamp()?, readings.arrivals.period);
            if let Some(next) = readings.arrivals.next_period(store, stamp.counted).filter(|_| is_wanted(period)) {
                readings.move_to(store, next, true).map(|closed| corrections.pass(closed, &mut visit)).transpose()?;
            }
            is_known = true;
            if is_wanted(readings.arrivals.period) {
                readings.take(&row, stamp)?;
                readings.arrivals.clear(store.context);
            }
            Ok(())
        })?;
        let period = readings.arrivals.period;
        corrections.fill_until(period.map_or(end, |period| period.start.min(end)), &mut visit)?;
        if is_known && is_wanted(period) {
            visit(store.segment(period.unwrap_or_default().elapsed(store.now), None, Some(readings.finish()?)), false)?;
        }
        Ok(())
    }

    /// The values at a boundary, or now if that is earlier.
    pub fn values_at(&self, time: i64) -> Result<Option<Value>> {
        let (store, mut last) = (&self.reader.store, None);
        self.each_recent(time, |segment| {
            last = segment.last;
            Ok(())
        })?;
        let last = last.or_else(|| store.segment_before(self.group, time)?.0.last);
        last.map(|last| last.at(time.min(store.now), store.context)).transpose()
    }

    /// Adds the integral of the values over a span to `whole`, whose `written` is where that starts.
    pub fn add_integral(&self, span: Span, top: usize, whole: &mut Segment) -> Result<()> {
        let (store, ladder) = (&self.reader.store, self.reader.store.ladder());
        whole.last = store.segment_before(self.group, span.start).and_then(|(segment, _)| segment.last);
        self.each_stored(span, top, |segment| whole.append(segment, ladder))?;
        self.each_recent(span.end, |segment| whole.append(segment, ladder))?;
        whole.extend(span.end.min(store.now), ladder)
    }

    /// The doubts about a span, stored and pending, each weighted by what it has in common with that. Those that overlap
    /// each other are joined.
    fn doubts_within(&self, span: Span, weight: impl Fn(Span) -> f64) -> Result<Vec<DoubtedSpan>> {
        let (store, mut joined) = (&self.reader.store, Vec::<DoubtedSpan>::new());
        let mut take = |DoubtedSpan { span: own, late }: DoubtedSpan| {
            let common = own.within(span);
            let Some(late) = late.value.filter(|_| !common.is_empty()) else { return Ok(()) };
            if !joined.last().is_some_and(|last| (last.span.start..=last.span.end).contains(&common.start)) {
                joined.push(DoubtedSpan::new(store, common));
            }
            let last = joined.last_mut().expect("there is one for this span");
            last.span = last.span.joined(common);
            last.late.add(late.scaled(weight(common), store.context)?.into())
        };
        if self.head.as_ref().and_then(|head| head.doubted_until) > Some(span.start) {
            store.each_doubt(self.group, span, &mut take);
        }
        self.corrections()?.doubts.into_iter().try_for_each(take).map(|()| joined)
    }

    /// What is in doubt of the `values` at a boundary.
    pub fn doubt_at(&self, time: i64, values: Option<&Value>) -> Result<Option<Doubt<Context>>> {
        let (store, instant) = (&self.reader.store, Span { start: time.saturating_sub(1), end: time });
        let Some(mut doubt) = self.doubts_within(instant, |_| 1.0)?.pop() else { return Ok(None) };
        let replaced =
            values.map_or_else(|| store.total(None).take(), |values| values.copy().into_sketch(store.context))?;
        Ok(Some(Doubt { late: doubt.late.take()?, replaced: Some(replaced) }))
    }

    /// Visits what is in doubt of the integral over a span.
    pub fn each_doubt_of_integral(
        &self,
        span: Span,
        whole: &Total,
        mut visit: impl FnMut(Doubt<Context>) -> Result<()>,
    ) -> Result<()> {
        let store = &self.reader.store;
        for mut doubt in self.doubts_within(span, |common| seconds(common.length()))? {
            let periods = store.kept().frame(store.now).widen(doubt.span).within(span);
            let nothing = Span { start: periods.start, end: periods.start };
            let mut replaced = Segment { sum: whole.emptied(), ..store.segment(nothing, None, None) };
            self.add_integral(periods, store.ladder().top(), &mut replaced)?;
            // Values of both signs cancel in an integral, which then says nothing of their magnitudes.
            let replaced = Some(replaced.sum.take()?).filter(|replaced| !replaced.may_have_negatives());
            visit(Doubt { late: doubt.late.take()?, replaced })?;
        }
        Ok(())
    }
}
