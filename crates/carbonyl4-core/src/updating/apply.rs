//! The path of one update.

use crate::model::{Estimate, Host, Key, Op, Result, check_value};
use crate::overflow::Arrival;
use crate::state::{Sketch, specialized};
use crate::storage::{Homes, KeyStore, Position, Slot};

/// An update that has been checked and hashed, and needs nothing borrowed.
#[derive(Clone, Copy)]
pub(crate) struct Prepared {
    key: u64,
    value: f64,
    unshifted: Homes,
    /// The bits of the old numbers that the update keeps: all for an increment, none for a SET. Streams mix the ops at
    /// random, so a mask serves better than a branch.
    kept_bits: u64,
}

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
        Ok(Prepared {
            key,
            value,
            unshifted: self.prefetch_homes(hash),
            kept_bits: u64::from(op == Op::Set).wrapping_sub(1),
        })
    }

    /// Returns the unshifted homes for `hash`, whose buckets are then on their way into the cache.
    #[inline(always)]
    pub(crate) fn prefetch_homes(&self, hash: u32) -> Homes {
        let unshifted = self.geometry.unshifted(hash);
        for bucket in self.geometry.shifted(unshifted) {
            self.table.prefetch(bucket);
        }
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
        let &Prepared { key, value, unshifted, kept_bits } = update;
        let is_set = kept_bits == 0;
        let found =
            self.table.find::<K, D>(self.geometry.shifted(unshifted), key, |held| K::same_key(&self.arena, held, key));
        if let Some(at) = found {
            // Case 1 of the Balance Bucket.
            let updated = |old: f64| f64::from_bits(old.to_bits() & kept_bits) + value;
            let old = self.table.get::<D>(at).estimate;
            let new =
                Estimate { value: updated(old.value), unbiased: updated(old.unbiased), exact: old.exact | is_set };
            self.overwrite::<K, D>(at, new);
        } else if value != 0.0 {
            let estimate = Estimate { value, unbiased: value, exact: is_set | !self.merger.lossy };
            return self.insert::<K, D>(Slot { key, estimate }, unshifted, Arrival::Update);
        }
        K::release(&mut self.arena, key);
    }

    /// Gives a held entry a new estimate, or frees its slot if nothing is left of it.
    #[inline(always)]
    pub(crate) fn overwrite<K: KeyStore, const D: usize>(&mut self, at: Position, estimate: Estimate) {
        if estimate.is_zero() {
            K::release(&mut self.arena, self.table.key::<D>(at));
            self.table.vacate(at);
        } else {
            self.table.set_estimate::<D>(at, estimate);
        }
    }
}
