//! The path of one update.

use crate::model::{Host, Key, Op, Result, check_value};
use crate::overflow::Arrival;
use crate::state::{Sketch, specialized};
use crate::storage::{Bound, Homes, KeyStore, Slot, Tally};

/// An update that has been checked and hashed, and needs nothing borrowed.
#[derive(Clone, Copy)]
pub(crate) struct Prepared {
    key: u64,
    value: f64,
    unshifted: Homes,
    hash: u32,
    /// The bits of the old numbers that the update keeps: all for an increment, none for a SET. Streams mix the ops at
    /// random, so a mask serves better than a branch.
    kept_bits: i32,
}

/// A sum that falls short of 0 by less than this share of its terms may be 0 but for rounding.
const ROUNDING: f64 = 1e-6;

impl<H: Host> Sketch<H> {
    /// Applies one update, or changes nothing and says why. [`crate::BufferedSketch`] is faster for many.
    pub fn update(&mut self, key: Key<'_>, op: Op, value: f64) -> Result<()> {
        let update = self.prepare(key, op, value)?;
        self.apply_all(&[update]);
        Ok(())
    }

    /// Does all of an update that can fail, and starts fetching its buckets.
    #[inline(always)]
    pub(crate) fn prepare(&mut self, key: Key<'_>, op: Op, value: f64) -> Result<Prepared> {
        check_value(value)?;
        let key_type = key.key_type().joining(self.key_type)?;
        let (key, hash) = self.intern(key)?;
        self.key_type = Some(key_type);
        Ok(Prepared { key, value, unshifted: self.prefetch_homes(hash), hash, kept_bits: i32::from(op == Op::Set) - 1 })
    }

    /// Returns the unshifted homes for `hash`, whose buckets are then on their way into the cache.
    #[inline(always)]
    pub(crate) fn prefetch_homes(&self, hash: u32) -> Homes {
        let unshifted = self.geometry.unshifted(hash);
        for bucket in self.geometry.shifted(unshifted) {
            self.table.prefetch(bucket);
        }
        self.ledger.prefetch(self.geometry.cell(hash));
        unshifted
    }

    /// Applies everything that has been prepared, in order.
    pub(crate) fn apply_all(&mut self, updates: &[Prepared]) {
        self.table.host().check_interrupts();
        specialized!(self.apply_each(updates));
        self.updates = self.updates.saturating_add(updates.len() as u64);
        self.reclaim_keys();
    }

    #[inline(never)]
    fn apply_each<K: KeyStore, const D: usize>(&mut self, updates: &[Prepared]) {
        for update in updates {
            self.apply::<K, D>(update);
        }
    }

    #[inline(always)]
    pub(crate) fn apply<K: KeyStore, const D: usize>(&mut self, update: &Prepared) {
        let &Prepared { key, value, unshifted, hash, kept_bits } = update;
        let updated = |old: f64| f64::from_bits(old.to_bits() & i64::from(kept_bits) as u64) + value;
        let kept = |error: Bound| Bound(error.0 & kept_bits as u32);
        let found =
            self.table.find::<K, D>(self.geometry.shifted(unshifted), key, |held| K::same_key(&self.arena, held, key));
        if let Some(at) = found {
            // Case 1 of the Balance Bucket.
            let old = self.table.get::<D>(at).tally;
            let tally = Tally { value: updated(old.value), unbiased: updated(old.unbiased), error: kept(old.error) };
            self.look_for_proof_of_negatives(&tally, value);
            self.overwrite::<K, D>(at, tally);
        } else if value != 0.0 {
            let tally = Tally { value, unbiased: value, error: kept(self.cell_of(hash).coarse()) };
            self.look_for_proof_of_negatives(&tally, value);
            return self.insert::<K, D>(Slot { key, tally }, unshifted, Arrival::Update);
        }
        K::release(&mut self.arena, key);
    }

    #[inline(always)]
    fn look_for_proof_of_negatives(&mut self, tally: &Tally, change: f64) {
        if !self.signs.has_negatives && (change < 0.0) & (tally.value + tally.error.get() < change * ROUNDING) {
            self.admit_negatives();
        }
    }
}
