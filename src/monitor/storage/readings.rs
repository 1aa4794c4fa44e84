//! A gauge's head as it takes updates and moves from period to period. Reads and folds share it, so they agree.

use carbonyl4_core::{Key, MAX_BYTES, Op, Stamp, decimal_sum};
use carbonyl4_time::Span;

use super::late::Arrivals;
use super::{Head, Segment, Store};
use crate::Gauge;
use crate::monitor::pending::PendingRow;
use crate::pg::Result;
use crate::sketches::{SizeWatch, Value};

pub struct Readings {
    pub arrivals: Arrivals,
    pub gauge: Box<Gauge>,
    watch: SizeWatch,
}

impl Readings {
    pub fn new(store: &Store<'_>, head: Option<Head>) -> Result<Self> {
        let (arrivals, options) = (Arrivals::new(store, head.as_ref()), &store.monitor.options);
        let gauge = match head.map(|head| head.value.decoded(store.context)).transpose()? {
            Some(Value::Timed(gauge)) => gauge,
            _ => Box::new(Gauge::new_in(options.params, options.expiry(), store.context)?),
        };
        Ok(Self { arrivals, gauge, watch: SizeWatch::default() })
    }

    /// Moves on, and returns the period that it closes.
    pub fn move_to(&mut self, store: &Store<'_>, next: Span, in_order: bool) -> Option<Segment> {
        let closed = self.arrivals.move_to(store, next, in_order)?;
        Some(store.segment(closed, None, Some(Value::Timed(self.gauge.clone()))))
    }

    /// Applies a pending row, and counts its updates.
    #[inline(always)]
    pub fn take(&mut self, row: &PendingRow<'_>, stamp: Stamp) -> Result<i64> {
        let (in_order, mut count) = (row.is_in_order()?, 0);
        let (stamp, change) = if in_order { (self.after_all(stamp.counted), row.change()?) } else { (stamp, None) };
        let is_late = !in_order && self.arrivals.is_late(stamp.counted);
        self.adding_to_total(change, |readings| {
            row.each_reading(
                stamp,
                #[inline(always)]
                |key, op, value, own| {
                    count += 1;
                    if is_late {
                        readings.arrivals.push(key, op, value, own, stamp.counted)?;
                    }
                    readings.update(key, op, value, own)
                },
            )
        })?;
        Ok(count)
    }

    /// Applies updates, whose `change` to the true total may be known.
    #[inline(always)]
    pub fn adding_to_total(&mut self, change: Option<f64>, apply: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        let total = change.and_then(|change| Some(decimal_sum(self.gauge.known_total()?, change)));
        apply(self).map(|()| total.into_iter().for_each(|total| self.gauge.keep_total(total)))
    }

    /// A stamp from `time` on that nothing in the gauge overrules.
    pub fn after_all(&self, time: i64) -> Stamp {
        let counted = self.gauge.newest().map_or(time, |newest| newest.max(time));
        Stamp { sent: self.gauge.newest_set().map_or(counted, |sent| sent.max(counted)), counted }
    }

    #[inline(always)]
    pub fn update(&mut self, key: Key<'_>, op: Op, value: f64, stamp: Stamp) -> Result<()> {
        self.gauge.update(key, op, value, stamp)?;
        if self.watch.is_due_after(key) { self.keep_storable() } else { Ok(()) }
    }

    #[cold]
    fn keep_storable(&mut self) -> Result<()> {
        while self.gauge.max_encoded_len() > MAX_BYTES {
            self.gauge.resize(self.gauge.params().capacity / 2)?;
        }
        Ok(())
    }

    pub fn finish(mut self) -> Result<Value> {
        self.keep_storable().map(|()| Value::Timed(self.gauge))
    }
}
