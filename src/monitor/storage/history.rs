//! The rows of a counter's or gauge's `NAME_history`: for each time that took updates, the finest period that is kept.

use carbonyl4_time::{Run, Span};

use super::reader::Reader;
use super::{Head, Segment};
use crate::pg::{Field, Result};
use crate::sketches::{Filling, Total, Value};

pub trait Visit: FnMut(Span, Value) -> Result<()> {}
impl<F: FnMut(Span, Value) -> Result<()>> Visit for F {}

impl Reader<'_> {
    pub fn each_period(&self, group: Field<'_>, mut visit: impl Visit) -> Result<()> {
        self.check_in_step(Span::ALL)?;
        let Some(kept) = &self.store.kept else { return Ok(()) };
        let written =
            if self.store.is_gauge() { Vec::new() } else { self.each_period_with_pending_rows(group, &mut visit)? };

        // A roll-up that is still open comes in several segments.
        let mut open: Option<(Span, Segment)> = None;
        let mut close = |(period, segment): (Span, Segment)| match segment.last.or(segment.sum.value) {
            // A head whose range was forgotten.
            Some(value) if !self.store.is_gauge() && value.is_blank()? => Ok(()),
            Some(value) => visit(period, value.at(period.end.min(self.store.now), self.store.context)?),
            None => Ok(()),
        };
        let mut take = |next: Segment| {
            let period = kept.period(next.written.start);
            match &mut open {
                _ if period.start < kept.start() || written.binary_search(&period).is_ok() => Ok(()),
                Some((same, segment)) if *same == period && next.last.is_none() => segment.append(next, &kept.ladder),
                _ => open.replace((period, next)).filter(|(before, _)| *before != period).map_or(Ok(()), &mut close),
            }
        };
        let head = self.store.head(group);
        if let Some(head) = &head {
            for Run { level, starts } in kept.finest_runs() {
                self.each_stored(group, head.period, starts, level, &mut take);
            }
        }
        match head {
            _ if self.store.is_gauge() => self.each_recent(group, head, i64::MAX, &mut take)?,
            Some(Head { period: Some(period), value, .. }) => take(self.store.segment(period, Some(value), None))?,
            _ => {}
        }
        open.map_or(Ok(()), close)
    }

    /// Visits those periods of a counter, and lists them in order.
    fn each_period_with_pending_rows(&self, group: Field<'_>, visit: &mut impl Visit) -> Result<Vec<Span>> {
        let (kept, mut periods, mut open) = (self.kept(), Vec::new(), None::<(Span, Filling)>);
        let mut close = |(period, filling): (Span, Filling)| visit(period, filling.finish()?.into());
        self.each_pending(Some(group), Span { start: kept.start(), end: i64::MAX }, "ORDER BY counted, seq", |row| {
            let time = row.stamp()?.counted;
            if !open.as_ref().is_some_and(|(period, _)| period.contains(time)) {
                let (period, mut total) =
                    (kept.period(time), Total::new(None, self.store.monitor.options.params, self.store.context));
                self.add_stored(group, period, kept.level(time), &mut total, None)?;
                periods.push(period);
                open.replace((period, Filling::new(total.take()?))).map(&mut close).transpose()?;
            }
            let (_, filling) = open.as_mut().expect("it has just been opened");
            row.add_to(filling, None).map(drop)
        })?;
        open.map(close).transpose().map(|_| periods)
    }
}
