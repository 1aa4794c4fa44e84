//! One group during a fold: its head takes updates, and hands each period that closes to the tiers.

use carbonyl4_time::Span;

use super::pruning::earlier;
use super::tiers::Tiers;
use super::{Counts, Head, Readings, Segment, Store};
use crate::pg::{Field, Result};

#[expect(clippy::large_enum_variant, reason = "a fold has one at a time")]
enum Contents {
    /// The rows of a counter come in the order of time. Those from before its head gather apart, a period at a time.
    Counter {
        head: Option<Counts>,
        late: Option<Counts>,
    },
    Gauge(Readings),
}

pub enum Target<'a> {
    Counter(&'a mut Counts),
    Gauge(&'a mut Readings),
}

pub struct Group<'s> {
    contents: Contents,
    tiers: Tiers<'s>,
    is_new: bool,
}

impl<'s> Group<'s> {
    pub fn open(store: &'s Store<'s>, group: Field<'_>) -> Result<Self> {
        let stored = store.head(group);
        let (is_new, tiers) = (stored.is_none(), Tiers::new(store, group, stored.as_ref()));
        let contents = if store.is_gauge() {
            Contents::Gauge(Readings::new(store, stored)?)
        } else {
            let head = match stored {
                Some(head @ Head { period: Some(period), .. }) => Some(Counts::new(store, period, Some(head))?),
                _ => None,
            };
            Contents::Counter { head, late: None }
        };
        Ok(Self { contents, tiers, is_new })
    }

    #[inline]
    pub fn is(&self, group: Field<'_>) -> bool {
        self.tiers.group.equals(group)
    }

    /// Gets ready for updates that count at this time. A gauge's may apply `in_order`, and are then never late.
    #[inline]
    pub fn reach(&mut self, time: i64, in_order: bool) -> Result<()> {
        let (store, tiers) = (self.tiers.store, &mut self.tiers);
        let (head, late) = match &mut self.contents {
            Contents::Counter { head, late } => (head, late),
            Contents::Gauge(readings) => {
                if readings.arrivals.is_full() {
                    tiers.correct(&mut readings.arrivals)?;
                }
                let Some(next) = readings.arrivals.next_period(store, time) else { return Ok(()) };
                let closed = readings.move_to(store, next, in_order);
                return tiers.move_gauge_head(next, closed, &mut readings.arrivals);
            }
        };
        if late.as_ref().or(head.as_ref()).is_some_and(|counts| counts.period.contains(time)) {
            return Ok(());
        }
        late.take().map(|late| tiers.add_late(late.finish(store)?)).transpose()?;
        let newest = head.as_ref().map(|head| head.period);
        let period = store.ladder().period(0, time);
        if Some(period) == newest {
            return Ok(());
        }
        let fresh = Counts::new(store, period, None)?;
        if Some(period) < newest {
            *late = Some(fresh);
            return Ok(());
        }
        tiers.move_counter_head(period, head.replace(fresh).map(|closed| closed.finish(store)).transpose()?)
    }

    pub fn is_in_head(&self, time: i64) -> bool {
        matches!(&self.contents, Contents::Gauge(readings) if readings.arrivals.period.is_some_and(|own| own.contains(time)))
    }

    /// What takes the updates of the time that has been reached.
    #[inline(always)]
    pub fn target(&mut self) -> Target<'_> {
        match &mut self.contents {
            Contents::Counter { late: Some(counts), .. } | Contents::Counter { head: Some(counts), .. } => {
                Target::Counter(counts)
            }
            Contents::Counter { .. } => unreachable!("a period is reached first"),
            Contents::Gauge(readings) => Target::Gauge(readings),
        }
    }

    /// Gives the head the monitor's `capacity` and `expire`. What is past stays as it was under the old `expire`.
    /// A gauge that gets its first period is taken to come from the period `before_first`.
    pub fn take_on_options(&mut self, before_first: Option<Span>) -> Result<()> {
        let (store, options) = (self.tiers.store, &self.tiers.store.monitor.options);
        if let Contents::Gauge(readings) = &mut self.contents
            && (before_first.is_some() || readings.gauge.expire() != options.expiry())
        {
            readings.arrivals.period = before_first.or(readings.arrivals.period);
            self.reach(store.now, before_first.is_some())?;
        }
        self.tiers.due = Some(store.now);
        let capacity = options.params.capacity;
        match &mut self.contents {
            Contents::Counter { head: None, .. } => {}
            Contents::Counter { head: Some(counts), .. } => {
                let sketch = counts.sum.sketch()?;
                if sketch.params().capacity != capacity {
                    sketch.resize(capacity)?;
                }
            }
            Contents::Gauge(Readings { gauge, .. }) => {
                if gauge.expire() != options.expiry() {
                    gauge.set_expire(store.now, options.expiry());
                }
                if gauge.params().capacity != capacity {
                    gauge.resize(capacity)?;
                }
            }
        }
        Ok(())
    }

    /// Says whether any reading has come too late to correct the history.
    pub fn save(self) -> Result<bool> {
        let Self { contents, mut tiers, is_new } = self;
        let store = tiers.store;
        let mut head = match contents {
            Contents::Gauge(mut readings) => {
                let timed_from = tiers.finish_gauge(&mut readings.arrivals)?;
                let doubted_until = tiers.doubted_until;
                Head { timed_from, doubted_until, ..Head::new(readings.arrivals.period, readings.finish()?) }
            }
            Contents::Counter { head, late } => {
                late.map(|late| tiers.add_late(late.finish(store)?)).transpose()?;
                let Some(head) = head else { return Ok(false) };
                let Segment { written, sum, surplus, negatives, total_error, .. } = head.finish(store)?;
                let value = sum.value.expect("a counter's period has a sum");
                Head { surplus, total_error, negatives: negatives.value, ..Head::new(Some(written), value) }
            }
        };
        tiers.put_all_away()?;
        head.due = earlier(earlier(tiers.due, store.settling_due(&head)), store.head_due(head.period, &head.value));
        store.write_head(tiers.group.get(), &head, is_new).map(|()| tiers.has_new_doubts)
    }
}
