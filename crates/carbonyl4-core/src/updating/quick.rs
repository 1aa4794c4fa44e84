//! The common cases of an update to buckets of the default width: a key that is held, and a vacancy at home.

use std::cell::Cell;
use std::hint::select_unpredictable;

use super::Prepared;
use crate::merging::Unit;
use crate::model::Host;
use crate::state::Sketch;
use crate::storage::{Address, Bound, DEFAULT_WIDTH as D, Four, Homes, KeyStore, Position, Signs, Slot, Tally};

/// A slot's key, unbiased estimate and value.
#[inline(always)]
pub(super) fn words_at(bucket: &Four, slot: usize) -> [&Cell<u64>; 3] {
    bucket.each_ref().map(|lane| &lane.as_array_of_cells()[slot])
}

#[inline(always)]
pub(super) fn number(word: &Cell<u64>) -> f64 {
    f64::from_bits(word.get())
}

/// Tells the numbers that need no care: they are not 0, and cannot be the first proof of a negative value.
#[derive(Clone, Copy)]
pub(super) struct Plain {
    telling_bits: u64,
}

impl Plain {
    #[inline(always)]
    pub fn under(signs: Signs) -> Self {
        Self { telling_bits: u64::MAX >> u8::from(signs.has_negatives) }
    }

    /// Signs can be random, so this is one comparison.
    #[inline(always)]
    pub fn includes(self, number: f64) -> bool {
        f64::from_bits(number.to_bits() & self.telling_bits) > 0.0
    }
}

/// The first slot of two `buckets`, held or not, that has the tag of `key`, and its words.
#[inline(always)]
pub(super) fn first_match<K: KeyStore>(
    unit: impl Unit,
    homes: Homes,
    [first, second]: [&Four; 2],
    key: u64,
) -> Option<(Position, [&Cell<u64>; 3])> {
    let matches = unit.matches::<K>([&first[0].get(), &second[0].get()], key);
    if matches == 0 {
        return None;
    }
    let label = matches.trailing_zeros() as usize;
    let (bucket, home) = select_unpredictable(label < D, (homes[0], first), (homes[1], second));
    Some((Position { bucket, slot: label % D }, words_at(home, label % D)))
}

impl<H: Host> Sketch<H> {
    /// Applies an update if its key is in the slot where it was `seen` and its new value is plain, and says whether it did.
    #[inline(always)]
    pub(super) fn apply_as_seen<K: KeyStore>(
        &mut self,
        update: &Prepared,
        homes: Homes,
        seen: u32,
        plain: Plain,
    ) -> bool {
        if seen == 0 {
            return false;
        }
        let ((fours, held, errors), label) = (self.table.fours(), seen.trailing_zeros() as usize);
        let (bucket, slot) = (select_unpredictable(label < D, homes[0], homes[1]) as usize, label % D);
        let [key, unbiased, value] = words_at(&fours[bucket], slot);
        let new = update.applied_to(Tally { value: number(value), unbiased: number(unbiased), error: Bound::ZERO });
        if K::tag(key.get()) != K::tag(update.key)
            || held[bucket] >> slot & 1 == 0
            || !plain.includes(new.value)
            || !K::same_key(&self.arena, key.get(), update.key)
        {
            std::hint::cold_path();
            return false;
        }
        value.set(new.value.to_bits());
        unbiased.set(new.unbiased.to_bits());
        // An increment keeps any error, so it takes one that is in the cache.
        if let Some(error) = errors.get_mut(select_unpredictable(update.is_set(), bucket * D + slot, 0)) {
            *error = update.kept(*error);
        }
        K::release(&mut self.arena, update.key);
        true
    }

    /// Applies an update to a sketch that is not loaded if it is a common case, and says whether it did.
    #[inline(always)]
    pub(super) fn apply_quickly<K: KeyStore>(&mut self, unit: impl Unit, update: &Prepared, address: Address) -> bool {
        let (homes, plain) = (self.geometry.shifted(address.unshifted), Plain::under(self.signs));
        let (fours, held, errors) = self.table.fours();
        let buckets = [&fours[homes[0] as usize], &fours[homes[1] as usize]];
        if let Some((at, [key, unbiased, value])) = first_match::<K>(unit, homes, buckets, update.key) {
            // A vacant slot may have the key's word, and another key may have its tag.
            if held[at.bucket as usize] >> at.slot & 1 == 0 || !K::same_key(&self.arena, key.get(), update.key) {
                return false;
            }
            let new = update.applied_to(Tally { value: number(value), unbiased: number(unbiased), error: Bound::ZERO });
            let error = errors.get_mut(at.bucket as usize * D + at.slot);
            if plain.includes(new.value) {
                value.set(new.value.to_bits());
                unbiased.set(new.unbiased.to_bits());
                if let Some(error) = error {
                    *error = update.kept(*error);
                }
            } else if new.is_zero() && error.is_none_or(|error| update.kept(*error) == Bound::ZERO) {
                // The word is spoiled so that the key, if it comes back, does not match this slot.
                K::release(&mut self.arena, key.replace(!update.key));
                self.table.vacate(at);
            } else {
                return false;
            }
        } else if update.value != 0.0 {
            // The last vacancy may make the sketch loaded, which the caller looks for only after the general path.
            let has_spare = self.table.len + 1 < self.params.capacity && plain.includes(update.value);
            let Some(vacancy) = self.table.home_vacancy::<D>(homes).filter(|_| has_spare) else { return false };
            let tally = update.entering(self.ledger.get((address.cell >> self.geometry.shift) as usize));
            self.table.put::<D>(vacancy, Slot { key: update.key, tally });
            return true;
        }
        K::release(&mut self.arena, update.key);
        true
    }
}
