//! Our sketch and the paper's four baselines, behind one interface.
//!
//! The baselines take a SET as the paper has them do: it overwrites a key that is held, and is an increment otherwise.

mod coco;
mod cuckoo;
mod elastic;
mod ours;
mod space_saving;

use carbonyl4_core::Params;
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};
use xxhash_rust::xxh3::xxh3_64_with_seed;

pub use ours::{Ours, sketch_of};

use crate::streams::{Update, sort_by_magnitude};

/// The paper gives every baseline with buckets or rows d = 4.
const WIDTH: usize = 4;

/// Something that has seen a stream.
pub trait Summary {
    /// The best estimate for each key.
    fn points(&self, keys: &[i64]) -> Vec<f64>;
    /// The estimates to add up for a subset.
    fn addends(&self, keys: &[i64]) -> Vec<f64> {
        self.points(keys)
    }
    fn top_keys(&self, k: usize) -> Vec<i64>;
}

/// What a baseline must provide to be a [`Summary`].
trait Baseline {
    fn update(&mut self, update: &Update);
    fn point(&self, key: i64) -> Option<f64>;
    fn cells(&self) -> impl Iterator<Item = Cell>;
}

impl<B: Baseline> Summary for B {
    fn points(&self, keys: &[i64]) -> Vec<f64> {
        keys.iter().map(|key| self.point(*key).unwrap_or(0.0)).collect()
    }

    fn top_keys(&self, k: usize) -> Vec<i64> {
        let mut entries: Vec<_> =
            self.cells().filter(|cell| !cell.is_vacant()).map(|cell| (cell.key, cell.value)).collect();
        sort_by_magnitude(&mut entries);
        entries.iter().take(k).map(|(key, _)| *key).collect()
    }
}

/// A baseline's entry. A value of 0 frees it, as in our sketch.
#[derive(Clone, Copy, Default)]
struct Cell {
    key: i64,
    value: f64,
}

impl Cell {
    fn new(update: &Update) -> Self {
        Self { key: update.key, value: update.value }
    }

    fn is_vacant(&self) -> bool {
        self.value == 0.0
    }

    fn holds(&self, key: i64) -> bool {
        self.key == key && !self.is_vacant()
    }

    /// Unbiased merging, for either sign.
    fn merged_with(self, other: Self, rng: &mut Xoshiro256PlusPlus) -> Self {
        let total = self.value.abs() + other.value.abs();
        let survivor = if rng.random::<f64>() * total < self.value.abs() { self } else { other };
        Self { value: total.copysign(survivor.value), ..survivor }
    }
}

/// The `function`-th hash of `key`, below `range`.
fn hash_index(key: i64, function: usize, range: usize) -> usize {
    ((u128::from(xxh3_64_with_seed(&key.to_le_bytes(), function as u64)) * range as u128) >> 64) as usize
}

#[derive(Clone, Copy, PartialEq)]
pub enum Contender {
    Default,
    Paper,
    Cuckoo,
    Coco,
    SpaceSaving,
    Elastic,
}

impl Contender {
    pub const ALL: [Self; 6] = [Self::Default, Self::Paper, Self::Cuckoo, Self::Coco, Self::SpaceSaving, Self::Elastic];

    pub fn name(self) -> &'static str {
        match self {
            Self::Default => "carbonyl4",
            Self::Paper => "paper's settings",
            Self::Cuckoo => "cuckoo",
            Self::Coco => "Coco",
            Self::SpaceSaving => "USS",
            Self::Elastic => "Elastic",
        }
    }

    /// Working memory for each entry, with 8-byte keys and values.
    pub fn bytes_per_entry(self) -> usize {
        match self {
            // A test in `ours` holds this figure to the real allocation, rounded up.
            Self::Default | Self::Paper => 33,
            Self::Cuckoo | Self::Coco => size_of::<Cell>(),
            // The paper's charge for the heap and the dictionary.
            Self::SpaceSaving => size_of::<Cell>() + 4 * size_of::<usize>(),
            Self::Elastic => size_of::<elastic::Bucket>() / WIDTH,
        }
    }

    /// Runs `updates` through a summary with room for `entries`.
    pub fn summarize(self, entries: usize, updates: &[Update]) -> Box<dyn Summary> {
        fn fed(mut baseline: impl Baseline + 'static, updates: &[Update]) -> Box<dyn Summary> {
            updates.iter().for_each(|update| baseline.update(update));
            Box::new(baseline)
        }
        let rng = Xoshiro256PlusPlus::seed_from_u64(0);
        let buckets = entries.div_ceil(WIDTH);
        let capacity = entries.clamp(Params::CAPACITY.min, Params::CAPACITY.max);
        match self {
            Self::Default => Box::new(Ours::new(Params::with_capacity(capacity), updates)),
            Self::Paper => Box::new(Ours::new(Params::paper(capacity), updates)),
            Self::Cuckoo => fed(cuckoo::Cuckoo::new(buckets, rng), updates),
            Self::Coco => fed(coco::Coco::new(buckets, rng), updates),
            Self::SpaceSaving => fed(space_saving::SpaceSaving::new(entries, rng), updates),
            Self::Elastic => fed(elastic::Elastic::new(buckets), updates),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::streams::{Recipe, Values};

    #[test]
    fn every_contender_is_exact_with_ample_room() {
        let stream = Recipe::standard(Values::Synthetic, 1000).stream();
        let (keys, values): (Vec<_>, Vec<_>) = stream.truth.iter().copied().unzip();
        for contender in Contender::ALL {
            let summary = contender.summarize(100_000, &stream.updates);
            assert_eq!(summary.points(&keys), values, "{}", contender.name());
            assert_eq!(summary.top_keys(10), keys[..10], "{}", contender.name());
        }
    }

    #[test]
    fn unbiased_contenders_keep_the_total_count() {
        let stream = Recipe::standard(Values::Count, 1000).stream();
        for contender in [Contender::Default, Contender::Paper, Contender::Coco, Contender::SpaceSaving] {
            let total: f64 = contender.summarize(64, &stream.updates).addends(&stream.keys()).iter().sum();
            assert_eq!(total, stream.updates.len() as f64, "{}", contender.name());
        }
    }
}
