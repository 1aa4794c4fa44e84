//! Changing a gauge other than by an update: its `expire`, its capacity, or by forgetting a key.

use super::eviction::Backoff;
use super::past::reach;
use super::{FOREVER, Gauge, NEVER, Timeline};
use crate::merging::{Baseline, Guard};
use crate::model::{Host, Key, Params, Pulse, Result, Stamp};
use crate::overflow::Arrival;
use crate::state::specialized;
use crate::storage::{ANY_WIDTH, Bound, KeyStore, Ledger, Position, Slot, Tally};

impl<H: Host> Gauge<H> {
    /// Changes `expire` from `now` on, or from [`Self::newest`] if that is later. What has expired by then stays 0.
    /// A length outside [`Stamp::EXPIRE`] is taken as the nearest within it.
    pub fn set_expire(&mut self, now: i64, expire: Option<i64>) {
        let clock = self.timeline.clock;
        let now = now.min(Stamp::TIME.max).max(clock.newest);
        let mut pulse = Pulse::new(self.sketch.table.host());
        for bucket in 0..self.sketch.table.buckets() {
            pulse.tick();
            for at in self.sketch.table.positions_in(bucket) {
                let (tally, times) = (self.sketch.table.get::<ANY_WIDTH>(at).tally, self.timeline.get(at));
                if clock.has_expired(clock.latest(times), now) {
                    self.sketch.table.set_tally::<ANY_WIDTH>(at, Tally::default());
                } else if clock.has_expired(times.last, now) {
                    let error = self.allow_error(reach(&tally, times), tally.value);
                    self.sketch.table.set_tally::<ANY_WIDTH>(at, Tally::absent(error));
                }
            }
        }
        let past = &mut self.timeline.past;
        if clock.has_expired(past.older_last, now) {
            (past.older, past.older_last) = (Ledger::new(0, self.sketch.table.host()), NEVER);
        }
        if clock.has_expired(past.younger_last, now) {
            self.sketch.ledger.change_each(|_, _| Bound::ZERO);
            past.younger_last = NEVER;
        }
        past.buried_last = NEVER;
        for mark in &mut past.marks.0 {
            pulse.tick();
            mark.buried = Bound::ZERO;
        }
        self.sketch.keep_total(f64::NAN);
        self.timeline.backoff = Backoff::NONE;
        self.timeline.clock.expire =
            expire.map_or(FOREVER, |expire| expire.clamp(Stamp::EXPIRE.min, Stamp::EXPIRE.max));
    }

    /// Rebuilds at any capacity, as [`crate::Sketch::resize`] does. Dead entries get the room that live ones leave.
    pub fn resize(&mut self, capacity: usize) -> Result<()> {
        let sketch = self.sketch.emptied(Params { capacity, ..self.params() }, (self.sketch.len() * 4).div_ceil(3))?;
        let mut timeline = Timeline::new(&sketch, self.timeline.clock);
        timeline.past = self.timeline.past.projected(self.sketch.geometry, &sketch);
        let mut resized = Self { sketch, timeline };
        for dead in [false, true] {
            specialized!(self.sketch => resized.take_entries(self, dead))?;
        }
        resized.sketch.guard = Guard::STALE;
        *self = resized;
        Ok(())
    }

    /// Inserts the dead entries of `other`, or the live ones, in one sweep for each slot number as a re-build does.
    fn take_entries<K: KeyStore, const D: usize>(&mut self, other: &Self, dead: bool) -> Result<()> {
        for slot in 0..other.params().bucket_size {
            for at in other.sketch.table.positions().filter(|at: &Position| at.slot == slot) {
                let Slot { key, tally } = other.sketch.table.get::<D>(at);
                if other.timeline.is_dead(&tally, at) == dead {
                    let hash = K::hash(key, other.params().seed);
                    let entry = Slot { key: self.sketch.adopt::<K>(&other.sketch, key, hash)?, tally };
                    let unshifted = self.sketch.geometry.address(hash).unshifted;
                    self.timeline.in_transit = other.timeline.get(at).pack();
                    self.sketch.insert_with::<K, D>(Baseline, entry, unshifted, Arrival::Transfer, &mut self.timeline);
                    self.sketch.reclaim_keys();
                }
            }
        }
        Ok(())
    }

    /// Removes a key, its times and its hash, as if it had had no update. Says whether there was any of these. The
    /// values and bounds of other keys stay as they are.
    pub fn forget(&mut self, key: Key<'_>) -> Result<bool> {
        let was_held = self.sketch.forget(key)?;
        self.timeline.backoff = if was_held { Backoff::NONE } else { self.timeline.backoff };
        Ok(self.timeline.past.forget(key.hash_with(self.params().seed), self.sketch.table.slots()) || was_held)
    }
}
