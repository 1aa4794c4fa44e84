//! The path of one update.

use crate::model::{Host, Key, MAX_VALUE, Op, Result, check_value, hash_bytes};
use crate::overflow::Arrival;
use crate::state::{Sketch, specialized};
use crate::storage::{Address, ArenaKeys, Bound, KeyStore, Slot, Tally};

/// An update that has been checked, and needs nothing borrowed.
#[derive(Clone, Copy)]
pub(crate) struct Prepared {
    key: u64,
    value: f64,
    /// The bits of the old numbers that the update keeps: all for an increment, none for a SET. Streams mix the ops at
    /// random, so a mask serves better than a branch.
    kept_bits: i32,
}

impl Prepared {
    #[inline(always)]
    fn new(key: u64, op: Op, value: f64) -> Self {
        Self { key, value, kept_bits: i32::from(op == Op::Set) - 1 }
    }
}

/// How many entries' buckets are asked for before the first is used, so that the waits for memory overlap.
pub(crate) const FETCHED_AT_ONCE: usize = 32;

/// A sum that falls short of 0 by less than this share of its terms may be 0 but for rounding.
const ROUNDING: f64 = 1e-6;

impl<H: Host> Sketch<H> {
    /// Applies one update, or changes nothing and says why. [`crate::BufferedSketch`] is faster for many.
    pub fn update(&mut self, key: Key<'_>, op: Op, value: f64) -> Result<()> {
        let update = self.prepare(key, op, value)?;
        self.apply_all(&[update]);
        Ok(())
    }

    /// Does all of an update that can fail.
    #[inline(always)]
    pub(crate) fn prepare(&mut self, key: Key<'_>, op: Op, value: f64) -> Result<Prepared> {
        check_value(value)?;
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
        self.table.host().check_interrupts();
        if !updates.is_empty() {
            self.cover_guesses();
        }
        specialized!(self.apply_each(updates));
        self.updates = self.updates.saturating_add(updates.len() as u64);
        self.reclaim_keys();
    }

    #[inline(never)]
    fn apply_each<K: KeyStore, const D: usize>(&mut self, updates: &[Prepared]) {
        let mut addresses = [Address::default(); FETCHED_AT_ONCE];
        for updates in updates.chunks(FETCHED_AT_ONCE) {
            for (address, update) in addresses.iter_mut().zip(updates) {
                *address = self.fetch::<D>(K::hash(update.key, self.params.seed));
            }
            for (address, update) in addresses.iter().zip(updates) {
                self.apply::<K, D>(update, *address);
            }
        }
    }

    #[inline(always)]
    fn apply<K: KeyStore, const D: usize>(&mut self, update: &Prepared, Address { unshifted, cell }: Address) {
        let &Prepared { key, value, kept_bits } = update;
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
            let tally = Tally {
                value,
                unbiased: value,
                error: kept(self.ledger.get((cell >> self.geometry.shift) as usize).coarse()),
            };
            self.look_for_proof_of_negatives(&tally, value);
            return self.insert::<K, D>(Slot { key, tally }, unshifted, Arrival::Update);
        }
        K::release(&mut self.arena, key);
    }

    #[inline(always)]
    pub(crate) fn look_for_proof_of_negatives(&mut self, tally: &Tally, change: f64) {
        if !self.signs.has_negatives && (change < 0.0) & (tally.value + tally.error.get() < change * ROUNDING) {
            self.admit_negatives();
        }
    }
}
