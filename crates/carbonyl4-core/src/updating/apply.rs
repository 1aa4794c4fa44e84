//! The path of one update.

use super::addresses::{ADDRESSED_AT_ONCE, Addresses};
use super::lookahead::{FETCHED_AHEAD, Lookahead};
use super::quick::Plain;
use crate::merging::{Baseline, Unit, with_best_unit};
use crate::model::{Host, Key, MAX_VALUE, Op, Result, check_value, hash_bytes};
use crate::overflow::Arrival;
use crate::state::{Sketch, specialized};
use crate::storage::{Address, ArenaKeys, Bound, DEFAULT_WIDTH, KeyStore, Slot, Tally};

/// An update that has been checked, and needs nothing borrowed.
#[derive(Clone, Copy)]
pub(crate) struct Prepared {
    pub key: u64,
    pub value: f64,
    /// The bits of the old numbers that the update keeps: all for an increment, none for a SET. Streams mix the ops at
    /// random, so a mask serves better than a branch.
    kept_bits: u64,
}

impl Prepared {
    #[inline(always)]
    fn new(key: u64, op: Op, value: f64) -> Self {
        Self { key, value, kept_bits: u64::from(op == Op::Set).wrapping_sub(1) }
    }

    #[inline(always)]
    pub fn is_set(&self) -> bool {
        self.kept_bits == 0
    }

    /// What it adds to the sum of all increments, which for a SET is NaN.
    #[inline(always)]
    pub fn increment(&self) -> f64 {
        f64::from_bits(self.value.to_bits() | !self.kept_bits)
    }

    /// The new numbers of a key that is held.
    #[inline(always)]
    pub fn applied_to(&self, old: Tally) -> Tally {
        let updated = |old: f64| f64::from_bits(old.to_bits() & self.kept_bits) + self.value;
        Tally { value: updated(old.value), unbiased: updated(old.unbiased), error: self.kept(old.error) }
    }

    /// Those of a key that is not, and has this `cell`.
    #[inline(always)]
    pub fn entering(&self, cell: Bound) -> Tally {
        Tally { value: self.value, unbiased: self.value, error: self.kept(cell.coarse()) }
    }

    #[inline(always)]
    pub fn kept(&self, error: Bound) -> Bound {
        Bound(error.0 & self.kept_bits as u32)
    }
}

/// How many entries' buckets are asked for before the first is used, so that the waits for memory overlap.
pub(crate) const FETCHED_AT_ONCE: usize = 32;

impl<H: Host> Sketch<H> {
    /// Applies one update, or changes nothing and says why. [`crate::BufferedSketch`] is faster for many.
    pub fn update(&mut self, key: Key<'_>, op: Op, value: f64) -> Result<()> {
        let update = self.prepare(key, op, value)?;
        self.applying(1, |sketch| specialized!(sketch.apply_one(&update)));
        Ok(())
    }

    /// Does all of an update that can fail.
    #[inline(always)]
    pub(crate) fn prepare(&mut self, key: Key<'_>, op: Op, value: f64) -> Result<Prepared> {
        check_value(value)?;
        if self.key_type == Some(key.key_type()) {
            return Ok(Prepared::new(self.intern(key)?, op, value));
        }
        std::hint::cold_path();
        let key_type = key.key_type().joining(self.key_type)?;
        let key = self.intern(key)?;
        self.key_type = Some(key_type);
        Ok(Prepared::new(key, op, value))
    }

    /// The same, for a good update whose key needs no new memory.
    #[inline(always)]
    pub(crate) fn prepare_in_place(&mut self, key: Key<'_>, op: Op, value: f64) -> Option<Prepared> {
        let is_good = value.abs() <= MAX_VALUE && self.key_type == Some(key.key_type());
        let word = match key {
            Key::Bigint(number) if is_good => number as u64,
            Key::Text(text) if is_good => {
                let record = self.arena.store_in_place(text.as_bytes())?;
                ArenaKeys::word(hash_bytes(text.as_bytes(), self.params.seed), record)
            }
            _ => return None,
        };
        Some(Prepared::new(word, op, value))
    }

    /// Applies everything that has been prepared, in order.
    pub(crate) fn apply_all(&mut self, updates: &[Prepared]) {
        self.applying(updates.len(), |sketch| specialized!(sketch.apply_each(updates)));
    }

    /// Does what must come before and after `count` updates.
    #[inline(always)]
    fn applying(&mut self, count: usize, apply: impl FnOnce(&mut Self)) {
        self.table.host().check_interrupts();
        if count > 0 {
            self.cover_guesses();
        }
        apply(self);
        self.updates = self.updates.saturating_add(count as u64);
        self.reclaim_keys();
    }

    #[inline(never)]
    fn apply_one<K: KeyStore, const D: usize>(&mut self, update: &Prepared) {
        let address = self.geometry.address(K::hash(update.key, self.params.seed));
        self.apply_addressed::<K, D>(Baseline, std::slice::from_ref(update), |_| address);
    }

    #[inline(always)]
    fn apply_each<K: KeyStore, const D: usize>(&mut self, updates: &[Prepared]) {
        with_best_unit!(self.apply_chunks::<K, D>(updates));
    }

    #[inline(always)]
    fn apply_chunks<K: KeyStore, const D: usize>(&mut self, unit: impl Unit, updates: &[Prepared]) {
        let mut addresses = Addresses::new();
        for updates in updates.chunks(ADDRESSED_AT_ONCE) {
            // This changes nothing, but spares the checks on each index.
            let updates = &updates[..updates.len().min(ADDRESSED_AT_ONCE)];
            addresses.fill::<K>(updates, self.geometry, self.params.seed);
            (0..FETCHED_AHEAD).for_each(|index| self.prefetch::<D>(addresses.get(index), self.geometry.shift, true));
            self.apply_addressed::<K, D>(unit, updates, |index| addresses.get(index));
        }
    }

    /// Takes the common cases in the loop that suits the sketch, and the others one by one.
    #[inline(always)]
    fn apply_addressed<K: KeyStore, const D: usize>(
        &mut self,
        unit: impl Unit,
        updates: &[Prepared],
        address: impl Fn(usize) -> Address,
    ) {
        let mut ahead = Lookahead::new::<K, D>(unit, self, updates, &address);
        if D != DEFAULT_WIDTH {
            for (index, update) in updates.iter().enumerate() {
                ahead.begin::<K, D>(unit, self, self.geometry.shift, index);
                self.apply::<K, D>(unit, update, address(index));
            }
            self.sum = ahead.sum;
            return;
        }
        let mut next = 0;
        while next < updates.len() {
            let (plain, shift) = (Plain::under(self.signs), self.geometry.shift);
            if self.is_loaded() {
                self.guard.schedule_glances(&self.table);
                let mut limits = self.short_limits();
                while let Some(update) = updates.get(next)
                    && let seen = ahead.begin::<K, D>(unit, self, 0, next)
                    && (self.apply_as_seen::<K>(update, address(next).unshifted, seen, plain)
                        || self.apply_loaded::<K>(unit, update, address(next), plain, &mut limits))
                {
                    next += 1;
                }
            } else {
                while let Some(update) = updates.get(next)
                    && let seen = ahead.begin::<K, D>(unit, self, shift, next)
                    && (self.apply_as_seen::<K>(update, self.geometry.shifted(address(next).unshifted), seen, plain)
                        || self.apply_quickly::<K>(unit, update, address(next)))
                {
                    next += 1;
                }
            }
            if let Some(update) = updates.get(next) {
                let address = address(next);
                unit.run(
                    self,
                    #[inline(always)]
                    move |sketch| sketch.apply::<K, D>(unit, update, address),
                );
                next += 1;
            }
        }
        self.sum = ahead.sum;
    }

    /// Takes any update, but never by a short overflow.
    #[inline(always)]
    fn apply<K: KeyStore, const D: usize>(&mut self, unit: impl Unit, update: &Prepared, address: Address) {
        let &Prepared { key, value, .. } = update;
        let homes = self.geometry.shifted(address.unshifted);
        if let Some(at) = self.table.find::<K, D>(homes, key, |held| K::same_key(&self.arena, held, key)) {
            // Case 1 of the Balance Bucket.
            let tally = update.applied_to(self.table.get::<D>(at).tally);
            self.look_for_proof_of_negatives(&tally, value);
            self.overwrite::<K, D>(at, tally);
        } else if value != 0.0 {
            let tally = update.entering(self.ledger.get((address.cell >> self.geometry.shift) as usize));
            self.look_for_proof_of_negatives(&tally, value);
            return self.insert::<K, D>(unit, Slot { key, tally }, address.unshifted, Arrival::Update);
        }
        K::release(&mut self.arena, key);
    }

    #[inline(always)]
    pub(crate) fn look_for_proof_of_negatives(&mut self, tally: &Tally, change: f64) {
        if !self.signs.has_negatives && tally.proves_negative(change) {
            self.admit_negatives();
        }
    }
}
