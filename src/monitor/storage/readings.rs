//! A gauge's head as it takes updates and moves from period to period. Reads and folds share it, so they agree.

use carbonyl4_core::{Key, MAX_BYTES, Op, Stamp, decimal_sum};
use carbonyl4_time::Span;

use super::{Head, Segment, Store};
use crate::Gauge;
use crate::monitor::pending::{Note, PendingRow};
use crate::pg::Result;
use crate::sketches::{SizeWatch, Value};

pub struct Readings {
    pub period: Option<Span>,
    pub gauge: Box<Gauge>,
    watch: SizeWatch,
}

impl Readings {
    pub fn new(store: &Store<'_>, head: Option<Head>) -> Result<Self> {
        let (period, value) = head.map(|head| (head.period, head.value)).unzip();
        let options = &store.monitor.options;
        let gauge = match value.map(|value| value.decoded(store.context)).transpose()? {
            Some(Value::Timed(gauge)) => gauge,
            _ => Box::new(Gauge::new_in(options.params, options.expiry(), store.context)?),
        };
        Ok(Self { period: period.flatten(), gauge, watch: SizeWatch::default() })
    }

    /// The period in which a row of this time counts, if that is not the present one.
    #[inline]
    pub fn next_period(&self, store: &Store<'_>, time: i64) -> Option<Span> {
        if self.period.is_some_and(|period| period.contains(time)) {
            return None;
        }
        // Each period builds on the one before, so a late row counts in the newest.
        store.kept.as_ref().map(|kept| kept.ladder.period(0, time)).filter(|own| Some(*own) > self.period)
    }

    /// Moves on, and returns the period that it closes. That keeps the times only if keys can expire before the next.
    pub fn move_to(&mut self, store: &Store<'_>, next: Span) -> Result<Option<Segment>> {
        let Some(closed) = self.period.replace(next) else { return Ok(None) };
        let at_end = self.gauge.at(closed.end)?;
        let stays =
            next.start == closed.end || self.gauge.expire().is_none() || (at_end.is_empty() && at_end.is_exact());
        let last = if stays { at_end.into() } else { Value::Timed(self.gauge.clone()) };
        Ok(Some(store.segment(closed, None, Some(last))))
    }

    /// Applies a pending row, and counts its updates.
    #[inline(always)]
    pub fn take(&mut self, row: &PendingRow<'_>, mut stamp: Stamp) -> Result<i64> {
        let note = row.note()?;
        if let Some(Note::InOrder) = note {
            stamp = self.after_all(stamp.counted);
        }
        let (mut times, mut count) = (note.map_or(Ok(Vec::new()), Note::times)?.into_iter(), 0);
        let change = if matches!(note, Some(Note::InOrder)) { row.change()? } else { None };
        self.adding_to_total(change, |readings| {
            row.each_update(
                #[inline(always)]
                |key, op, value| {
                    let stamp = times.next().map_or(stamp, |sent| Stamp { sent, counted: sent.min(stamp.counted) });
                    count += 1;
                    readings.update(key, op, value, stamp)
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
