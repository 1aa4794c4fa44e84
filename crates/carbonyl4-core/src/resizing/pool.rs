//! Cutting the entries of two buckets down to one bucket: the paper's re-sampling and heuristic shrinking.
//!
//! Sets of entries are bit masks. The choices are random, so both methods avoid branching on them.

use std::hint::select_unpredictable;

use crate::merging::{Guard, Merger, select_number};
use crate::model::Host;
use crate::storage::{ANY_WIDTH, Bound, MAX_WIDTH, Position, Slot, Table, Tally, set_bits};

const MAX_POOL: usize = 2 * MAX_WIDTH;
const INDEX_BITS: u64 = MAX_POOL as u64 - 1;

/// The slots of two neighbouring buckets, side by side. Vacant ones hold zeros.
pub(crate) struct Pool<const D: usize> {
    width: usize,
    keys: [u64; MAX_POOL],
    unbiased: [f64; MAX_POOL],
    values: [f64; MAX_POOL],
    errors: [Bound; MAX_POOL],
    held: u32,
    len: usize,
}

/// Both in order. Unlike `f64::min` and `f64::max`, this ignores NaN, and so is one instruction for each.
#[inline(always)]
fn ordered(a: f64, b: f64) -> (f64, f64) {
    (if a < b { a } else { b }, if a > b { a } else { b })
}

impl<const D: usize> Pool<D> {
    pub fn new(width: usize) -> Self {
        Self { width, keys: [0; _], unbiased: [0.0; _], values: [0.0; _], errors: [Bound::ZERO; _], held: 0, len: 0 }
    }

    #[inline(always)]
    fn width(&self) -> usize {
        if D == ANY_WIDTH { self.width } else { D }
    }

    #[inline(always)]
    pub fn slot(&self, index: usize) -> Slot {
        let index = index % MAX_POOL;
        let tally = Tally { value: self.values[index], unbiased: self.unbiased[index], error: self.errors[index] };
        Slot { key: self.keys[index], tally }
    }

    /// How many entries must go.
    #[inline(always)]
    pub fn surplus(&self) -> usize {
        self.len.saturating_sub(self.width())
    }

    /// Takes bucket `first` and the next, and returns the entries held.
    #[inline(always)]
    pub fn fill<H: Host>(&mut self, table: &Table<H>, first: u32) -> u32 {
        let width = self.width();
        (self.held, self.len) = (0, 2 * width);
        for (source, start) in [(first, 0), (first + 1, width)] {
            // The last of an odd number of buckets has no neighbour.
            if let Some(&held) = table.masks().get(source as usize) {
                let bucket = table.bucket::<D>(source);
                self.keys[start..][..width].copy_from_slice(bucket.keys);
                self.unbiased[start..][..width].copy_from_slice(bytemuck::cast_slice(bucket.unbiased));
                self.values[start..][..width].copy_from_slice(bytemuck::cast_slice(bucket.values));
                if let Some(errors) = table.errors::<D>(source) {
                    self.errors[start..][..width].copy_from_slice(errors);
                }
                self.held |= u32::from(held) << start;
            }
        }
        for vacant in set_bits(!self.held & u32::MAX >> (MAX_POOL - 2 * width)) {
            (self.unbiased[vacant], self.values[vacant]) = (0.0, 0.0);
            self.len -= 1;
        }
        self.held
    }

    /// Makes the `kept` entries the contents of bucket `target`.
    #[inline(always)]
    pub fn drain<H: Host>(&self, kept: u32, table: &mut Table<H>, target: u32) {
        let mut count = 0;
        for (slot, index) in (0..self.width()).zip(set_bits(kept)) {
            table.replace::<D>(Position { bucket: target, slot }, self.slot(index));
            count = slot + 1;
        }
        table.refill(target, count);
    }

    /// The guarded entries and their number, as far as they leave one place to stand for all the others.
    #[inline(always)]
    fn guarded(&self, guard: &Guard) -> (u32, usize) {
        let (mut guarded, mut count) = (0, 0);
        for value in self.values[..2 * self.width()].iter().rev() {
            guarded = 2 * guarded + u32::from(guard.shields(*value));
            count += usize::from(guard.shields(*value));
        }
        while count >= self.width() {
            let least = set_bits(guarded).min_by_key(|index| self.values[*index].abs().to_bits());
            guarded &= !(1 << least.unwrap_or_default());
            count -= 1;
        }
        (guarded, count)
    }

    /// Heuristic shrinking: merges the two lightest until the rest fit, and returns those.
    #[inline(always)]
    pub fn merge_lightest(&mut self, guard: &Guard, merger: &mut Merger, salt: u64) -> u32 {
        let size = 2 * self.width();
        let mergeable = self.held & !self.guarded(guard).0;
        // A magnitude whose last bits name its entry.
        let labelled = |magnitude: f64, index: usize| f64::from_bits(magnitude.to_bits() & !INDEX_BITS | index as u64);
        let index_of = |labelled: f64| (labelled.to_bits() & INDEX_BITS) as usize;

        let mut queue = [f64::MAX; MAX_POOL];
        for (index, place) in queue[..size].iter_mut().enumerate() {
            *place = select_number(mergeable >> index & 1 == 1, labelled(self.unbiased[index].abs(), index), f64::MAX);
        }
        sort(&mut queue[..size]);

        let mut kept = self.held;
        for _ in 0..self.surplus() {
            let (first, second) = (index_of(queue[0]), index_of(queue[1]));
            let merged = merger.merge(self.unbiased[first], self.unbiased[second], salt);
            let survivor = select_unpredictable(merged.first_survives, first, second);
            self.unbiased[survivor] = merged.unbiased;
            kept ^= 1 << (first ^ second ^ survivor);

            // The rest move up, and the survivor sinks to its place among them.
            let mut sinking = labelled(queue[0] + queue[1], survivor);
            for place in 0..size - 2 {
                (queue[place], sinking) = ordered(queue[place + 2], sinking);
            }
            (queue[size - 2], queue[size - 1]) = (sinking, f64::MAX);
        }
        kept
    }

    /// Re-sampling shrinking: a fixed-size sample with inclusion probabilities proportional to size, which it returns.
    #[inline(always)]
    pub fn resample(&mut self, guard: &Guard, merger: &mut Merger, salt: u64) -> u32 {
        let (mut kept, guarded) = self.guarded(guard);
        let mut places = self.width() - guarded;
        let mut weights = [0.0; MAX_POOL];
        let weights = &mut weights[..2 * self.width()];
        for (index, weight) in weights.iter_mut().enumerate() {
            *weight = select_number(kept >> index & 1 == 0, self.unbiased[index].abs(), 0.0);
        }

        // An entry that outweighs the mean of a place is kept as it is, which lowers that mean for the rest.
        let spacing = loop {
            let (left, right) = weights.split_at(self.width());
            let spacing = left.iter().zip(right).map(|(left, right)| left + right).sum::<f64>() / places as f64;
            let heaviest = weights.iter().fold(0.0, |heaviest, weight| ordered(heaviest, *weight).1);
            if heaviest <= spacing || places == 1 {
                break spacing;
            }
            let index = weights.iter().rev().fold(0, |mask: u32, weight| 2 * mask + u32::from(*weight == heaviest));
            let index = index.trailing_zeros() as usize;
            weights[index] = 0.0;
            kept |= 1 << index;
            places -= 1;
        };

        // Systematic sampling: lay the weights end to end, and keep those under evenly spaced points.
        let offset = merger.draw(salt);
        let (mut reached, mut points_passed, mut sampled, mut variance) = (0.0, 0, 0, 0.0);
        for (index, &weight) in weights.iter().enumerate() {
            reached += weight;
            // Rounding must not add a point past the last.
            let points = ((reached / spacing + offset) as i32).min(places as i32);
            sampled |= u32::from(points > points_passed) << index;
            points_passed = points;
            variance += weight * (spacing - weight);
        }
        for index in set_bits(sampled) {
            self.unbiased[index] = spacing.copysign(self.unbiased[index]);
        }
        merger.charge(variance.max(0.0));
        kept | sampled
    }
}

/// Sorts positive numbers. Two default buckets take Batcher's network, which has no branches.
#[inline(always)]
fn sort(numbers: &mut [f64]) {
    if numbers.len() != 8 {
        return numbers.sort_unstable_by_key(|number| number.to_bits());
    }
    // A macro, as a loop over a table is not unrolled and keeps the numbers out of registers.
    macro_rules! exchange {
        ($($low:literal $high:literal),+) => {
            $((numbers[$low], numbers[$high]) = ordered(numbers[$low], numbers[$high]);)+
        };
    }
    exchange!(0 1, 2 3, 4 5, 6 7, 0 2, 1 3, 4 6, 5 7, 1 2, 5 6, 0 4, 1 5, 2 6, 3 7, 2 4, 3 5, 1 2, 3 4, 5 6);
}

#[cfg(test)]
mod tests {
    /// A network that sorts every sequence of zeros and ones sorts everything.
    #[test]
    fn the_network_sorts() {
        for bits in 0..=u8::MAX {
            let mut numbers: [f64; 8] = std::array::from_fn(|index| (bits >> index & 1).into());
            super::sort(&mut numbers);
            assert!(numbers.is_sorted(), "{bits:08b}");
        }
    }
}
