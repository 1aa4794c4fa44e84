//! The vector unit that weighs buckets: the one that every CPU of the architecture has, or AVX2.
//!
//! Code that is generic over a [`Unit`] is compiled for each. Rust neither fuses nor reorders arithmetic, so all give
//! the same bytes.
#![allow(unsafe_code)]

use bytemuck::cast;
use wide::{i16x8, i32x8};

use super::{Guard, Lightest};
use crate::storage::{Bucket, KeyStore};

pub(crate) trait Unit: Copy {
    /// A bit for each slot of two buckets of four, held or not, that has the tag of `word`.
    fn matches<K: KeyStore>(self, keys: [&[u64; 4]; 2], word: u64) -> u32;

    /// See [`Lightest::of_buckets`].
    fn lightest<const N: usize>(self, buckets: [(Bucket<&[u64]>, usize); N], guard: &Guard) -> Lightest;

    /// Calls `work` in a function of its own, in which all that is inlined may use the unit's instructions. `state` is
    /// not captured, so that the compiler knows that nothing else points to it.
    fn run<S>(self, state: &mut S, work: impl FnOnce(&mut S));
}

/// Calls `$sketch.$method::<K, D>(unit, ..)` with the best unit for the CPU and the width `D`.
macro_rules! with_best_unit {
    ($sketch:ident . $method:ident ::<$keys:ty, $width:ident> ( $($argument:expr),* )) => {{
        use $crate::merging::{Baseline, Unit, Widest};
        match ($width == $crate::storage::DEFAULT_WIDTH).then(Widest::detect).flatten() {
            Some(unit) => unit.run($sketch, #[inline(always)] |it| it.$method::<$keys, $width>(unit, $($argument),*)),
            None => Baseline.run($sketch, #[inline(always)] |it| it.$method::<$keys, $width>(Baseline, $($argument),*)),
        }
    }};
}
pub(crate) use with_best_unit;

/// SSE2 or NEON.
#[derive(Clone, Copy)]
pub(crate) struct Baseline;

impl Unit for Baseline {
    #[inline(always)]
    fn matches<K: KeyStore>(self, [first, second]: [&[u64; 4]; 2], word: u64) -> u32 {
        // SSE2 compares only halves of words. Narrowed, the two outcomes of a slot make one lane.
        let halves =
            |keys: &[u64; 4]| i16x8::from_i32x8_saturate(cast::<_, i32x8>(*keys).simd_eq(cast::<_, i32x8>([word; 4])));
        let slots: i32x8 = cast([halves(first), halves(second)]);
        if K::IS_IN_ARENA { slots } else { slots.simd_eq(i32x8::splat(-1)) }.to_bitmask()
    }

    #[inline(always)]
    fn lightest<const N: usize>(self, buckets: [(Bucket<&[u64]>, usize); N], guard: &Guard) -> Lightest {
        Lightest::of_buckets(buckets, guard)
    }

    #[inline(never)]
    fn run<S>(self, state: &mut S, work: impl FnOnce(&mut S)) {
        work(state);
    }
}

#[cfg(not(target_arch = "x86_64"))]
pub(crate) type Widest = Baseline;

#[cfg(not(target_arch = "x86_64"))]
impl Baseline {
    pub fn detect() -> Option<Self> {
        None
    }
}

#[cfg(target_arch = "x86_64")]
pub(crate) use avx2::Avx2 as Widest;

#[cfg(target_arch = "x86_64")]
mod avx2 {
    use std::arch::x86_64::*;

    use bytemuck::cast;

    use super::{Bucket, Guard, KeyStore, Lightest, Unit};
    use crate::merging::rank::{GUARDED, LEVEL};

    /// Proof that the CPU has AVX2 and the bit instructions that came with it. It weighs only buckets of four.
    #[derive(Clone, Copy)]
    pub(crate) struct Avx2(());

    impl Avx2 {
        #[inline(always)]
        pub fn detect() -> Option<Self> {
            (is_x86_feature_detected!("avx2") && is_x86_feature_detected!("bmi1") && is_x86_feature_detected!("bmi2"))
                .then_some(Self(()))
        }

        #[inline(always)]
        fn ranks(self, (bucket, first_label): &(Bucket<&[u64]>, usize), guard: &Guard) -> __m256d {
            let lanes = |words: &[u64]| cast::<[u64; 4], __m256d>(words.try_into().expect("a bucket of four"));
            let splat = |word: u64| cast::<_, __m256d>([word; 4]);
            let labels = cast([0, 1, 2, 3].map(|slot| (first_label + slot) as u64));
            // SAFETY: `self` shows that the CPU has AVX2.
            unsafe {
                let counted = _mm256_max_pd(_mm256_and_pd(lanes(bucket.values), splat(guard.counted_bits)), splat(0));
                let weights = _mm256_add_pd(_mm256_and_pd(lanes(bucket.unbiased), splat(u64::MAX >> 1)), counted);
                let levels = _mm256_and_pd(cast(_mm256_srli_epi64::<1>(cast(weights))), splat(LEVEL));
                let shielded = _mm256_cmp_pd::<_CMP_GT_OQ>(counted, splat(guard.cutoff.to_bits()));
                _mm256_or_pd(_mm256_or_pd(_mm256_and_pd(shielded, splat(GUARDED)), labels), levels)
            }
        }
    }

    impl Unit for Avx2 {
        #[inline(always)]
        fn matches<K: KeyStore>(self, [first, second]: [&[u64; 4]; 2], word: u64) -> u32 {
            let (first, second, word) = (cast(*first), cast(*second), cast([word; 4]));
            // SAFETY: `self` shows that the CPU has AVX2.
            unsafe {
                // The mask takes the top bit of each word, which is in the half that holds the tag.
                let (first, second) = if K::IS_IN_ARENA {
                    (_mm256_cmpeq_epi32(first, word), _mm256_cmpeq_epi32(second, word))
                } else {
                    (_mm256_cmpeq_epi64(first, word), _mm256_cmpeq_epi64(second, word))
                };
                (_mm256_movemask_pd(cast(first)) | _mm256_movemask_pd(cast(second)) << 4) as u32
            }
        }

        #[inline(always)]
        fn lightest<const N: usize>(self, buckets: [(Bucket<&[u64]>, usize); N], guard: &Guard) -> Lightest {
            // SAFETY: `self` shows that the CPU has AVX2.
            unsafe {
                let (mut first, mut second) = (self.ranks(&buckets[0], guard), _mm256_set1_pd(f64::MAX));
                for bucket in &buckets[1..] {
                    let ranks = self.ranks(bucket, guard);
                    (first, second) = (_mm256_min_pd(first, ranks), _mm256_min_pd(second, _mm256_max_pd(first, ranks)));
                }
                let ([a, b], [c, d]): ([__m128d; 2], [__m128d; 2]) = (cast(first), cast(second));
                let (a, c) = (_mm_min_pd(a, b), _mm_min_pd(_mm_max_pd(a, b), _mm_min_pd(c, d)));
                let (b, d) = (_mm_unpackhi_pd(a, a), _mm_unpackhi_pd(c, c));
                let (first, second) = (_mm_min_sd(a, b), _mm_min_sd(_mm_max_sd(a, b), _mm_min_sd(c, d)));
                Lightest::of_numbers(_mm_cvtsd_f64(first), _mm_cvtsd_f64(second))
            }
        }

        #[inline(never)]
        fn run<S>(self, state: &mut S, work: impl FnOnce(&mut S)) {
            // The compiler ignores `inline(never)` on such a function, so that is on its caller.
            #[target_feature(enable = "avx2,bmi1,bmi2")]
            fn run<S>(state: &mut S, work: impl FnOnce(&mut S)) {
                work(state);
            }
            // SAFETY: `self` shows that the CPU has these features.
            unsafe { run(state, work) }
        }
    }
}
