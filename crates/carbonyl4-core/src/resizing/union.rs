//! Adding sketches key by key.

use allocator_api2::vec::Vec;
use rand::rngs::Xoshiro256PlusPlus;
use rand::{Rng, SeedableRng};
use xxhash_rust::xxh3::xxh3_64;

use crate::merging::Guard;
use crate::model::{Entry, Estimate, Heap, Host, Params, Result, copied};
use crate::state::{Sketch, specialized};
use crate::storage::{ANY_WIDTH, KeyStore, Position};

impl<H: Host> Sketch<H> {
    /// Adds `other` to this sketch, key by key. The result has the parameters of the one with the larger capacity.
    ///
    /// This is right for sketches of different keys, or of increments alone. It is wrong for consecutive parts of a
    /// stream with SETs, as a later SET would be added to the value that it replaced.
    ///
    /// A mismatch of key types changes nothing. After [`crate::Error::TooLarge`], drop the sketch.
    pub fn unite(&mut self, other: &Self) -> Result<()> {
        if let Some(key_type) = other.key_type {
            key_type.joining(self.key_type)?;
        }
        if other.params.capacity > self.params.capacity {
            let mut larger = other.copy_in(self.table.host().clone());
            larger.absorb(self)?;
            *self = larger;
            return Ok(());
        }
        self.absorb(other)
    }

    fn absorb(&mut self, other: &Self) -> Result<()> {
        if other.key_type.is_none() {
            return Ok(());
        }
        self.key_type = other.key_type;
        let was_exact = self.is_exact();
        // Shared keys go first, so that no key is merged away while half of its value is still to come.
        let missing = specialized!(self.add_shared_keys(other));

        self.updates = self.updates.saturating_add(other.updates);
        self.merger.rng = joint_generator(self, other);
        if other.merger.lossy {
            self.merger.charge(other.merger.variance_bound);
        }
        self.guard = Guard::STALE;
        self.insert_entries(missing.iter().map(|at| {
            let Entry { key, estimate } = other.entry_at(*at);
            Entry { key, estimate: Estimate { exact: estimate.exact && was_exact, ..estimate } }
        }))
    }

    /// Adds the entries of `other` whose keys are held, and returns where it has the rest.
    fn add_shared_keys<K: KeyStore, const D: usize>(&mut self, other: &Self) -> Vec<Position, H> {
        let marks_before = copied(self.table.marks(), other.table.host());
        if other.merger.lossy {
            // `other` may have dropped a part of any key that it does not hold.
            self.table.marks_mut().iter_mut().for_each(|marks| marks.exact = 0);
        }
        let mut missing = Vec::with_capacity_in(other.len(), other.table.host().clone());
        for theirs in other.interleaved_positions() {
            let Entry { key, estimate: added } = other.entry_at(theirs);
            let Some(at) = self.locate(key) else {
                missing.push(theirs);
                continue;
            };
            let held = self.table.get::<ANY_WIDTH>(at).estimate;
            let exact = added.exact && marks_before[at.bucket as usize].exact >> at.slot & 1 == 1;
            let sum = Estimate { value: held.value + added.value, unbiased: held.unbiased + added.unbiased, exact };
            self.overwrite::<K, D>(at, sum);
        }
        missing
    }
}

/// A generator unrelated to those of both inputs. With a shared seed, going on with one input's generator would
/// replay the draws that shaped the other, and bias the result.
fn joint_generator<H: Host>(a: &Sketch<H>, b: &Sketch<H>) -> Xoshiro256PlusPlus {
    let next = |sketch: &Sketch<H>| sketch.merger.rng.clone().next_u64();
    let words = [next(a), next(b), a.updates].map(u64::to_le_bytes);
    Xoshiro256PlusPlus::seed_from_u64(xxh3_64(words.as_flattened()))
}

/// The union of any number of sketches, taken one at a time.
///
/// The result has the largest capacity among them, which is not known until the last. So a sum of small sketches is
/// kept in a roomier one, and cut down at the end.
pub struct Union<H: Host = Heap> {
    result_params: Params,
    sum: Sketch<H>,
}

impl<H: Host> Union<H> {
    /// The union of one sketch.
    pub fn new(sketch: Sketch<H>) -> Self {
        Self::from_parts(sketch.params, sketch)
    }

    /// The parameters that the result will have, and the sum so far: all that another process needs to go on.
    pub fn parts(&self) -> (Params, &Sketch<H>) {
        (self.result_params, &self.sum)
    }

    /// The reverse of [`Self::parts`].
    pub fn from_parts(result_params: Params, sum: Sketch<H>) -> Self {
        Self { result_params, sum }
    }

    /// Adds the sketches of `other`. It fails as [`Sketch::unite`] does.
    pub fn add(&mut self, other: &Self) -> Result<()> {
        let roomy = Params::default();
        let capacity = self.sum.params.capacity.max(other.sum.params.capacity);
        if capacity < roomy.capacity && self.might_overflow(&other.sum, capacity) {
            let params = Params { capacity: 2 * roomy.capacity, bucket_size: roomy.bucket_size, ..self.sum.params };
            self.sum = self.sum.rebuilt(params)?;
        }
        self.sum.unite(&other.sum)?;
        if other.result_params.capacity > self.result_params.capacity {
            self.result_params = other.result_params;
        }
        Ok(())
    }

    fn might_overflow(&self, other: &Sketch<H>, capacity: usize) -> bool {
        let is_new = |entry: &Entry<'_>| self.sum.locate(entry.key).is_none();
        2 * (self.sum.len() + other.len()) > capacity
            && self.sum.key_type == other.key_type
            && other.entries().any(|entry| is_new(&entry))
    }

    /// Calls `visit` with the result so far.
    pub fn with_result<T>(&self, visit: impl FnOnce(&Sketch<H>) -> T) -> Result<T> {
        Ok(if self.sum.params == self.result_params {
            visit(&self.sum)
        } else {
            visit(&self.sum.rebuilt(self.result_params)?)
        })
    }
}
