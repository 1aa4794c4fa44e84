//! The path of one update to a gauge.

use super::eviction::{Backoff, is_tombstone};
use super::past::reach;
use super::{Gauge, Times};
use crate::merging::Baseline;
use crate::model::{Host, Key, Op, Result, Stamp, check_value, decimal_sum};
use crate::overflow::Arrival;
use crate::state::specialized;
use crate::storage::{Bound, KeyStore, Slot, Tally};

#[derive(Clone, Copy)]
struct Update {
    hash: u32,
    op: Op,
    value: f64,
    stamp: Stamp,
}

impl<H: Host> Gauge<H> {
    /// Applies one update, or changes nothing and says why.
    #[inline]
    pub fn update(&mut self, key: Key<'_>, op: Op, value: f64, stamp: Stamp) -> Result<()> {
        check_value(value)?;
        stamp.check()?;
        let key_type = key.key_type().joining(self.sketch.key_type)?;
        if self.sketch.updates as u8 == 0 {
            self.sketch.table.host().check_interrupts();
        }
        let word = self.sketch.intern(key)?;
        (self.sketch.key_type, self.sketch.sum) = (Some(key_type), f64::NAN);
        self.sketch.updates = self.sketch.updates.saturating_add(1);

        let (clock, past) = (&mut self.timeline.clock, &mut self.timeline.past);
        clock.newest = clock.newest.max(stamp.counted);
        if clock.has_expired(past.turned, clock.newest) {
            past.turn(&mut self.sketch, clock.newest);
        }
        // Adding 0 turns -0 into 0.
        specialized!(self.sketch => self.apply(word, op, value + 0.0, stamp));
        if op == Op::Set {
            self.timeline.clock.newest_set = self.timeline.clock.newest_set.max(stamp.sent);
        }
        self.sketch.reclaim_keys();
        Ok(())
    }

    #[inline(never)]
    fn apply<K: KeyStore, const D: usize>(&mut self, key: u64, op: Op, value: f64, stamp: Stamp) {
        let hash = K::hash(key, self.sketch.params.seed);
        let (update, unshifted) = (Update { hash, op, value, stamp }, self.sketch.geometry.address(hash).unshifted);
        let is_same = |held| K::same_key(&self.sketch.arena, held, key);
        let Some(at) = self.sketch.table.find::<K, D>(self.sketch.geometry.shifted(unshifted), key, is_same) else {
            let times = Times::absent(self.timeline.past.time_of(hash));
            let (tally, times) = self.updated(Tally::default(), times, update);
            self.timeline.in_transit = times.pack();
            return self.sketch.insert_with::<K, D>(
                Baseline,
                Slot { key, tally },
                unshifted,
                Arrival::Update,
                &mut self.timeline,
            );
        };
        K::release(&mut self.sketch.arena, key);
        let times = self.timeline.get(at);
        if stamp.sent < times.set && !times.has(Times::VAGUE_SET) {
            if op == Op::Set {
                let tally = self.after_stale_set(self.sketch.table.get::<D>(at).tally, update);
                self.sketch.table.set_tally::<D>(at, tally);
            }
            return;
        }
        let (tally, times) = self.updated(self.sketch.table.get::<D>(at).tally, times, update);
        self.sketch.table.set_tally::<D>(at, tally);
        self.timeline.set(at, times);
        if is_tombstone(&tally) {
            self.timeline.backoff = Backoff::NONE;
        }
    }

    /// Had the key been dropped, this SET would count. The excess of `unbiased` over `value` is there for that same
    /// case, so it goes, with the chance that keeps the key from counting twice. Whole numbers stay whole.
    #[cold]
    fn after_stale_set(&mut self, held: Tally, Update { hash, value, .. }: Update) -> Tally {
        let has_excess = held.unbiased != held.value && held.value != 0.0;
        let is_offset = has_excess && self.sketch.merger.draw(hash.into()) < value / held.value;
        Tally { unbiased: if is_offset { held.value } else { held.unbiased }, ..held }
    }

    /// An entry after an update that is not known to be out of date.
    #[inline(always)]
    fn updated(&mut self, old: Tally, times: Times, update: Update) -> (Tally, Times) {
        let (clock, Update { op, value, stamp, .. }) = (self.timeline.clock, update);
        let mut new = Times { last: times.last.max(stamp.counted), ..times };
        if stamp.sent < times.set.min(clock.newest_set) {
            return (self.doubted(old, times, update), Times { flags: Times::ALL_FLAGS, ..new });
        }
        let latest = clock.latest(times);
        if stamp.counted >= latest {
            new.flags &= !Times::VAGUE_LAST;
        }
        if op == Op::Set && stamp.sent >= times.set {
            (new.set, new.flags) = (stamp.sent, new.flags & !Times::VAGUE_SET);
        }
        // Otherwise `last` may be that of an update which did not count.
        if stamp.counted >= times.last {
            new.flags &= !Times::IN_DOUBT;
        }
        let fresh = Tally { value, unbiased: value, error: Bound::ZERO };
        let tally = if op == Op::Set || clock.has_expired(latest, stamp.counted) {
            fresh
        } else if clock.has_expired(times.last, stamp.counted) {
            // It starts from 0, unless an update that was lost has kept the key alive.
            Tally { error: self.bound_before(&old, times, update), ..fresh }
        } else if times.has(Times::IN_DOUBT) {
            new.flags |= Times::IN_DOUBT;
            return (self.doubted(old, times, update), new);
        } else {
            Tally { value: decimal_sum(old.value, value), unbiased: decimal_sum(old.unbiased, value), ..old }
        };
        self.sketch.look_for_proof_of_negatives(&tally, value);
        (tally, new)
    }

    /// The numbers of an entry in doubt: as if the update counted, with an error that allows for both cases.
    #[inline(always)]
    fn doubted(&mut self, old: Tally, times: Times, update: Update) -> Tally {
        let Update { op, value, stamp, .. } = update;
        if op == Op::Increment {
            let error = self.bound_before(&old, times, update).plus(Bound::above(value.abs()));
            self.allow_error(error, value);
            let kept = if self.timeline.clock.has_expired(times.last, stamp.counted) { Tally::default() } else { old };
            return Tally { value: kept.value + value, unbiased: kept.unbiased + value, error };
        }
        let set = Tally { value, unbiased: value, error: Bound::ZERO };
        self.sketch.look_for_proof_of_negatives(&set, value);
        // The entry has no room for the time of a SET in doubt, so that of its newest update stands in.
        if times.has(Times::IN_DOUBT) && stamp.counted < times.last {
            let error = self.allow_error(set.reach(), value).max(old.error);
            return Tally { error, ..self.after_stale_set(old, update) };
        }
        Tally { error: self.allow_error(reach(&old, times), old.value), ..set }
    }

    /// Bounds the magnitude of a key just before an increment.
    #[inline(always)]
    fn bound_before(&mut self, old: &Tally, times: Times, Update { hash, stamp, .. }: Update) -> Bound {
        let mut bound = reach(old, times);
        if times.has(Times::IN_DOUBT) {
            bound = bound.max(self.timeline.past.bound_at(&self.sketch, &self.timeline.clock, hash, stamp.counted));
        }
        self.allow_error(bound, old.value)
    }

    /// Prepares the sketch for an entry whose `error` includes `number`.
    #[inline(always)]
    pub(super) fn allow_error(&mut self, error: Bound, number: f64) -> Bound {
        if error != Bound::ZERO {
            self.sketch.admit_loss();
            self.sketch.signs.allow(number);
        }
        error
    }
}
