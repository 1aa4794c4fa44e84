//! The rows of a counter's or gauge's `NAME_history`: for each time that took updates, the finest period that is kept.

use carbonyl4_time::{Run, Span};

use super::gauge_reader::GaugeReader;
use super::reader::Reader;
use super::{Groups, Head, Segment};
use crate::pg::{Field, Result};
use crate::sketches::{Filling, Value};

pub trait Visit: FnMut(Span, Value) -> Result<()> {}
impl<F: FnMut(Span, Value) -> Result<()>> Visit for F {}

impl Reader<'_> {
    pub fn each_period(&self, group: Field<'_>, mut visit: impl Visit) -> Result<()> {
        self.check_in_step(Span::ALL)?;
        let Some(kept) = &self.store.kept else { return Ok(()) };
        let gauge = self.store.is_gauge().then(|| GaugeReader::new(self, group, i64::MIN)).transpose()?;
        let written = if gauge.is_some() { Vec::new() } else { self.each_period_with_pending_rows(group, &mut visit)? };

        // A roll-up that is still open comes in several segments.
        let mut open: Option<(Span, Segment)> = None;
        let mut close = |(period, segment): (Span, Segment)| match (segment.last.or(segment.sum.value), &gauge) {
            // A head whose range was forgotten.
            (Some(value), None) if value.is_blank()? => Ok(()),
            (Some(value), None) => visit(period, value),
            (Some(values), Some(gauge)) => {
                let values = values.at(period.end.min(self.store.now), self.store.context)?;
                let Some(doubt) = gauge.doubt_at(period.end, Some(&values))? else { return visit(period, values) };
                let mut values = values.into_sketch(self.store.context)?;
                doubt.widen(&mut values)?;
                visit(period, values.into())
            }
            (None, _) => Ok(()),
        };
        let mut take = |next: Segment| {
            let period = kept.period(next.written.start);
            match &mut open {
                _ if period.start < kept.start() || written.binary_search(&period).is_ok() => Ok(()),
                Some((same, segment)) if *same == period && next.last.is_none() => segment.append(next, &kept.ladder),
                _ => open.replace((period, next)).filter(|(before, _)| *before != period).map_or(Ok(()), &mut close),
            }
        };
        if let Some(gauge) = &gauge {
            kept.finest_runs().into_iter().try_for_each(|run| gauge.each_stored(run.starts, run.level, &mut take))?;
            gauge.each_recent(i64::MAX, &mut take)?;
        } else if let Some(Head { period: Some(period), value, .. }) = self.store.head(group) {
            for Run { level, starts } in kept.finest_runs() {
                self.each_stored(group, Some(period), starts, level, &mut take);
            }
            take(self.store.segment(period, Some(value), None))?;
        }
        open.map_or(Ok(()), close)
    }

    /// Visits those periods of a counter, and lists them in order.
    fn each_period_with_pending_rows(&self, group: Field<'_>, visit: &mut impl Visit) -> Result<Vec<Span>> {
        let (kept, mut periods, mut open) = (self.kept(), Vec::new(), None::<(Span, Filling)>);
        let mut close = |(period, filling): (Span, Filling)| visit(period, filling.finish()?.into());
        self.each_pending(
            Groups::One(group),
            Span { start: kept.start(), end: i64::MAX },
            "ORDER BY counted, seq",
            |row| {
                let time = row.stamp()?.counted;
                if !open.as_ref().is_some_and(|(period, _)| period.contains(time)) {
                    let (period, mut total) = (kept.period(time), self.store.total(None));
                    self.add_stored(group, period, kept.level(time), &mut total, None)?;
                    periods.push(period);
                    open.replace((period, Filling::new(total.take()?))).map(&mut close).transpose()?;
                }
                let (_, filling) = open.as_mut().expect("it has just been opened");
                row.add_to(filling, None).map(drop)
            },
        )?;
        open.map(close).transpose().map(|_| periods)
    }
}
