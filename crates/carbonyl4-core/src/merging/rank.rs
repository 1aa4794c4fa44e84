//! The order in which entries are merged, and finding the two that come first.

use bytemuck::cast;
use wide::{f64x2, u64x2};

use super::Guard;
use crate::storage::{Bucket, Tally};

pub(super) const GUARDED: u64 = 1 << 62;
const LABEL: u64 = 0xFFFF;
pub(super) const LEVEL: u64 = (GUARDED - 1) & !LABEL;

/// The difference between the levels of two weights, one twice the other.
pub(crate) const OCTAVE: u64 = 1 << 51;

/// An entry's place in the order of merging, packed so that one comparison decides it.
///
/// ```text
/// 0 | guarded (1) | level (46) | label (16)
/// ```
///
/// The level is the leading bits of the entry's weight, and so about its logarithm. The caller finds the entry again
/// by the label. A rank is also a positive finite float of the same order, which lets vector units compare ranks.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Rank(u64);

impl Rank {
    /// After every entry.
    pub const LAST: Self = Self(f64::MAX.to_bits());
    const NEWCOMER: usize = LABEL as usize;

    #[inline(always)]
    fn of_entry(unbiased: f64, value: f64, guard: &Guard, label: usize) -> Self {
        Self(
            (u64::from(guard.shields(value)) * GUARDED)
                | level_of(unbiased.abs() + guard.counted(value))
                | label as u64,
        )
    }

    /// [`Self::of_entry`] for two slots at once.
    #[inline(always)]
    fn of_entries(unbiased: [u64; 2], values: [u64; 2], guard: &Guard, labels: u64x2) -> f64x2 {
        let counted: f64x2 = cast(u64x2::from_array(values) & u64x2::splat(guard.counted_bits));
        let counted = counted.fast_max(f64x2::ZERO);
        let weights: u64x2 = cast(cast::<_, f64x2>(unbiased).abs() + counted);
        let shielded: u64x2 = cast(counted.simd_gt(f64x2::splat(guard.cutoff)));
        cast(shielded & u64x2::splat(GUARDED) | (weights >> 1_u32) & u64x2::splat(LEVEL) | labels)
    }

    #[inline(always)]
    pub fn of_newcomer(tally: &Tally, guard: &Guard) -> Self {
        Self::of_entry(tally.unbiased, tally.value, guard, Self::NEWCOMER)
    }

    #[inline(always)]
    pub fn label(self) -> usize {
        (self.0 & LABEL) as usize
    }

    #[inline(always)]
    pub fn is_newcomer(self) -> bool {
        self.label() == Self::NEWCOMER
    }

    #[inline(always)]
    pub fn is_guarded(self) -> bool {
        self.0 & GUARDED != 0
    }

    #[inline(always)]
    pub fn level(self) -> u64 {
        self.0 & LEVEL
    }

    /// The level, or one above all levels if the entry is guarded.
    #[inline(always)]
    pub fn standing(self) -> u64 {
        self.0 & !LABEL
    }

    #[inline(always)]
    pub fn weight(self) -> f64 {
        f64::from_bits(self.level() << 1)
    }
}

#[inline(always)]
pub(crate) fn level_of(weight: f64) -> u64 {
    weight.to_bits() >> 1 & LEVEL
}

/// The two lightest entries seen so far.
#[derive(Clone, Copy)]
pub(crate) struct Lightest {
    pub first: Rank,
    pub second: Rank,
}

impl Lightest {
    const NONE: Self = Self { first: Rank::LAST, second: Rank::LAST };

    /// From ranks that a vector unit has compared as floats.
    #[inline(always)]
    #[cfg(target_arch = "x86_64")]
    pub(super) fn of_numbers(first: f64, second: f64) -> Self {
        Self { first: Rank(first.to_bits()), second: Rank(second.to_bits()) }
    }

    /// Of some full buckets, each labelled by slot from its own first label up.
    #[inline(always)]
    pub fn of_buckets<const N: usize>(buckets: [(Bucket<&[u64]>, usize); N], guard: &Guard) -> Self {
        let (mut first, mut second) = (f64x2::splat(f64::MAX), f64x2::splat(f64::MAX));
        let mut odd_slots = Self::NONE;
        for (bucket, first_label) in &buckets {
            let ((unbiased, odd_unbiased), (values, odd_value)) =
                (bucket.unbiased.as_chunks(), bucket.values.as_chunks());
            let mut label = *first_label;
            for (unbiased, values) in unbiased.iter().zip(values) {
                let ranks =
                    Rank::of_entries(*unbiased, *values, guard, u64x2::from_array([label as u64, label as u64 + 1]));
                (first, second) = (first.fast_min(ranks), second.fast_min(first.fast_max(ranks)));
                label += 2;
            }
            if let ([unbiased], [value]) = (odd_unbiased, odd_value) {
                odd_slots =
                    odd_slots.with(Rank::of_entry(f64::from_bits(*unbiased), f64::from_bits(*value), guard, label));
            }
        }
        let (first, second): ([u64; 2], [u64; 2]) = (cast(first), cast(second));
        let lane = |lane: usize| Self { first: Rank(first[lane]), second: Rank(second[lane]) };
        let paired_slots = lane(0).with_both(lane(1));
        if odd_slots.first == Rank::LAST { paired_slots } else { paired_slots.with_both(odd_slots) }
    }

    #[inline(always)]
    fn with(self, rank: Rank) -> Self {
        let (lighter, heavier) = (self.first.0.min(rank.0), self.first.0.max(rank.0));
        Self { first: Rank(lighter), second: Rank(self.second.0.min(heavier)) }
    }

    #[inline(always)]
    pub fn with_both(self, other: Self) -> Self {
        let runner_up = self.first.0.max(other.first.0).min(self.second.0.min(other.second.0));
        Self { first: Rank(self.first.0.min(other.first.0)), second: Rank(runner_up) }
    }
}

#[cfg(test)]
mod tests {
    use proptest::array::{uniform2, uniform9, uniform16};
    use proptest::collection::vec;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;
    use crate::merging::{Baseline, Unit, Widest};
    use crate::storage::{ArenaKeys, InlineKeys, Signs};

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..Default::default() })]

        /// The stored bytes must not depend on whether a CPU has vector units.
        #[test]
        fn vector_and_scalar_ranks_agree(
            slots in vec(uniform2(prop_oneof![-9.0..9.0, -1e120..1e120, Just(0.0), Just(5e-324)]), 2..=16),
            cutoff in prop_oneof![0.0..9.0, Just(Guard::STALE.cutoff)],
            has_negatives: bool,
        ) {
            let guard = Guard::new(cutoff, 0, Signs { has_negatives, ..Signs::default() });
            let lane = |lane: usize| slots.iter().map(|slot| f64::to_bits(slot[lane])).collect::<Vec<_>>();
            let (unbiased, values) = (lane(0), lane(1));
            let bucket = Bucket::<&[u64]> { keys: &[], unbiased: &unbiased, values: &values };
            let found = Lightest::of_buckets([(bucket, 32)], &guard);

            let rank = |(label, [unbiased, value]): (usize, [f64; 2])| Rank::of_entry(unbiased, value, &guard, label);
            let mut ranks: Vec<_> = (32..).zip(slots).map(rank).collect();
            ranks.sort();
            prop_assert_eq!([found.first.0, found.second.0], [ranks[0].0, ranks[1].0]);
        }

        #[test]
        fn the_widest_unit_and_the_baseline_agree(
            numbers in uniform16(prop_oneof![-9.0..9.0, -1e120..1e120, Just(0.0), Just(-0.0), Just(5e-324)]),
            keys in uniform9((0..3_u64, 0..3_u64).prop_map(|(high, low)| high << 32 | low)),
            cutoff in prop_oneof![0.0..9.0, Just(Guard::STALE.cutoff)],
            has_negatives: bool,
        ) {
            let (guard, words) = (Guard::new(cutoff, 0, Signs { has_negatives, ..Signs::default() }), numbers.map(f64::to_bits));
            fn answers(unit: impl Unit, words: &[u64], keys: &[u64], guard: &Guard) -> ([u64; 4], [u32; 2]) {
                let bucket = |at: usize| (Bucket::<&[u64]> { keys: &[], unbiased: &words[at..][..4], values: &words[at + 4..][..4] }, 2 * at);
                let (one, two) = (unit.lightest([bucket(8)], guard), unit.lightest([bucket(0), bucket(8)], guard));
                let (fours, word) = (keys.as_chunks().0, keys[8]);
                let matches = [unit.matches::<InlineKeys>([&fours[0], &fours[1]], word), unit.matches::<ArenaKeys>([&fours[0], &fours[1]], word)];
                ([one.first.0, one.second.0, two.first.0, two.second.0], matches)
            }
            let baseline = answers(Baseline, &words, &keys, &guard);
            let matching = |shift: u32| (0..8).map(|slot| u32::from(keys[slot] >> shift == keys[8] >> shift) << slot).sum::<u32>();
            prop_assert_eq!(baseline.1, [matching(0), matching(32)]);
            prop_assert!(Widest::detect().is_none_or(|unit| answers(unit, &words, &keys, &guard) == baseline));
        }
    }
}
