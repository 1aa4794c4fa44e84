//! Adding sketches key by key.

use std::hint::select_unpredictable;

use allocator_api2::vec::Vec;
use rand::rngs::Xoshiro256PlusPlus;
use rand::{Rng, SeedableRng};
use xxhash_rust::xxh3::xxh3_64;

use crate::merging::Guard;
use crate::model::{Host, Pulse, Result, copied, decimal_sum};
use crate::state::{Sketch, specialized};
use crate::storage::{Bound, KeyStore, Slot, Tally};
use crate::updating::FETCHED_AT_ONCE;

impl<H: Host> Sketch<H> {
    /// Adds `other` to this sketch, key by key. The result has the parameters of the one with the larger capacity.
    ///
    /// This is right for sketches of different keys, or of increments alone. It is wrong for consecutive parts of a
    /// stream with SETs, as a later SET would be added to the value that it replaced.
    ///
    /// A mismatch of key types changes nothing. After [`crate::Error::TooLarge`], drop the sketch.
    pub fn unite(&mut self, other: &Self) -> Result<()> {
        self.unite_as(other, false)
    }

    /// The same, with the sums of [`decimal_sum`].
    pub fn unite_decimals(&mut self, other: &Self) -> Result<()> {
        self.unite_as(other, true)
    }

    fn unite_as(&mut self, other: &Self, are_decimals: bool) -> Result<()> {
        if let Some(key_type) = other.key_type {
            key_type.joining(self.key_type)?;
        }
        if other.params.capacity > self.params.capacity {
            let mut larger = other.copy_in(self.table.host().clone());
            larger.absorb(self, are_decimals)?;
            *self = larger;
            return Ok(());
        }
        self.absorb(other, are_decimals)
    }

    /// Subtracts `other` key by key, as for the change between two snapshots. Otherwise it is like [`Self::unite`].
    pub fn subtract(&mut self, other: &Self) -> Result<()> {
        let mut negated = other.clone();
        negated.scale(-1.0)?;
        self.unite(&negated)
    }

    fn absorb(&mut self, other: &Self, are_decimals: bool) -> Result<()> {
        if other.key_type.is_none() {
            return Ok(());
        }
        self.cover_guesses();
        if other.has_uncovered_guesses {
            let mut covered = other.copy_in(other.table.host().clone());
            covered.cover_guesses();
            return self.absorb(&covered, are_decimals);
        }
        if self.signs.has_negatives && other.has_ghosts() {
            let mut settled = other.clone();
            settled.settle_ghosts();
            return self.absorb(&settled, are_decimals);
        }
        if other.signs.has_negatives {
            self.settle_ghosts();
        }
        self.key_type = other.key_type;
        self.signs.may_be_above |= other.signs.may_be_above;
        self.signs.may_be_below |= other.signs.may_be_below;
        specialized!(self.add_entries(other, are_decimals))
    }

    fn add_entries<K: KeyStore, const D: usize>(&mut self, other: &Self, are_decimals: bool) -> Result<()> {
        // Shared keys go first, so that no key is merged away while half of its value is still to come.
        let missing = self.add_shared_keys::<K, D>(other, are_decimals)?;

        self.updates = self.updates.saturating_add(other.updates);
        self.sum = plus(self.sum, other.sum, are_decimals);
        self.merger.rng = joint_generator(self, other);
        self.merger.charge(other.merger.variance_bound);
        self.guard = Guard::STALE;
        missing.chunks(FETCHED_AT_ONCE).try_for_each(|group| {
            other.table.host().check_interrupts();
            self.insert_group::<K, D>(other, group.iter().copied())
        })
    }

    /// Adds the ledger of `other`, and its entries whose keys are held. Returns the rest, each with the error and the
    /// hash that it will have here.
    fn add_shared_keys<K: KeyStore, const D: usize>(
        &mut self,
        other: &Self,
        are_decimals: bool,
    ) -> Result<Vec<(Slot, u32), H>> {
        let host = other.table.host();
        if !other.is_exact() {
            // A smaller table has fewer cells, which would blur the ledger.
            while self.geometry.can_grow() && self.geometry.cells() < other.geometry.cells() {
                self.double::<K, D>();
            }
            self.admit_loss();
        }
        let mut unshared = copied(if other.is_exact() { &[] } else { self.table.masks() }, host);
        let mut missing = Vec::with_capacity_in(other.len(), host.clone());
        other.try_for_each_group(|group| {
            let mut hashes = [0; FETCHED_AT_ONCE];
            for (hash, slot) in hashes.iter_mut().zip(group) {
                *hash = other.hash_under::<K>(slot.key, self.params.seed);
                self.fetch::<D>(*hash);
            }
            for (&Slot { key, tally: added }, hash) in group.iter().zip(hashes) {
                let Some(at) = self.locate_word::<K, D>(other, key, hash) else {
                    missing.push((
                        Slot { key, tally: Tally { error: added.error.plus(self.cell_of(hash)), ..added } },
                        hash,
                    ));
                    continue;
                };
                let held = self.table.get::<D>(at).tally;
                let (value, unbiased) =
                    (plus(held.value, added.value, are_decimals), plus(held.unbiased, added.unbiased, are_decimals));
                let sum = Tally { value, unbiased, error: held.error.plus(added.error) };
                if other.is_exact() {
                    self.overwrite::<K, D>(at, sum);
                } else {
                    // If nothing is left of it, it goes once the ledgers are added, or its error would count twice.
                    self.table.set_tally::<D>(at, sum);
                    unshared[at.bucket as usize] &= !(1 << at.slot);
                }
            }
            Ok(())
        })?;
        if !other.is_exact() {
            self.add_losses::<K, D>(other, &unshared);
        }
        Ok(missing)
    }

    /// Allows for what `other` may have dropped, of the `unshared` entries and of the keys that neither holds.
    fn add_losses<K: KeyStore, const D: usize>(&mut self, other: &Self, unshared: &[u16]) {
        if self.params.seed == other.params.seed {
            self.ledger.add(self.geometry, &other.ledger, other.geometry);
        } else {
            let greatest = other.ledger.greatest();
            self.ledger.change_each(|_, cell| cell.plus(greatest));
        }
        let mut pulse = Pulse::new(other.table.host());
        for (bucket, unshared) in (0..).zip(unshared) {
            pulse.tick();
            for at in self.table.positions_in(bucket) {
                let Slot { key, tally } = self.table.get::<D>(at);
                let hash = self.hash_under::<K>(key, other.params.seed);
                let dropped = select_unpredictable(unshared >> at.slot & 1 == 1, other.cell_of(hash), Bound::ZERO);
                self.overwrite::<K, D>(at, Tally { error: tally.error.plus(dropped), ..tally });
            }
        }
    }
}

#[inline(always)]
fn plus(a: f64, b: f64, are_decimals: bool) -> f64 {
    if are_decimals { decimal_sum(a, b) } else { a + b }
}

/// A generator unrelated to those of both inputs. With a shared seed, going on with one input's generator would
/// replay the draws that shaped the other, and bias the result.
fn joint_generator<H: Host>(a: &Sketch<H>, b: &Sketch<H>) -> Xoshiro256PlusPlus {
    let next = |sketch: &Sketch<H>| sketch.merger.rng.clone().next_u64();
    let words = [next(a), next(b), a.updates].map(u64::to_le_bytes);
    Xoshiro256PlusPlus::seed_from_u64(xxh3_64(words.as_flattened()))
}
