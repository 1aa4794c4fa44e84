//! MERGE±, and the account of what merging has cost.

use rand::rngs::Xoshiro256PlusPlus;
use rand::{Rng, SeedableRng};

/// Chooses without a branch, which the compiler promises for floats only if they pass as integers.
#[inline(always)]
pub(crate) fn select_number(condition: bool, if_true: f64, if_false: f64) -> f64 {
    f64::from_bits(std::hint::select_unpredictable(condition, if_true.to_bits(), if_false.to_bits()))
}

/// The new unbiased estimate of the survivor of a merge.
#[inline(always)]
pub(crate) fn united(survivor: f64, dropped: f64) -> f64 {
    (survivor.abs() + dropped.abs()).copysign(survivor)
}

/// The outcome of MERGE± on two entries.
#[derive(Clone, Copy)]
pub(crate) struct Merged {
    pub first_survives: bool,
    /// The survivor's new unbiased estimate.
    pub unbiased: f64,
}

/// The source of every random choice, and the record of their price.
#[derive(Clone)]
pub(crate) struct Merger {
    pub rng: Xoshiro256PlusPlus,
    /// The sum of the merge costs so far.
    pub variance_bound: f64,
}

impl Merger {
    pub fn new(seed: i64) -> Self {
        Self { rng: Xoshiro256PlusPlus::seed_from_u64(seed as u64), variance_bound: 0.0 }
    }

    /// A uniform draw from [0, 1).
    ///
    /// Most sketches share the default seed. Rotating the draw by a `salt` taken from the keys at stake keeps it
    /// uniform, and stops sketches of different keys from all erring the same way, which would add up in a total.
    #[inline(always)]
    pub fn draw(&mut self, salt: u64) -> f64 {
        let bits = self.rng.next_u64().wrapping_add(salt.wrapping_mul(0x9E37_79B9_7F4A_7C15));
        (bits >> 11) as f64 / (1_u64 << 53) as f64
    }

    /// Records that entries were dropped at the price of `variance`.
    #[inline(always)]
    pub fn charge(&mut self, variance: f64) {
        let sum = self.variance_bound + variance;
        self.variance_bound = if sum < f64::MAX { sum } else { f64::MAX };
    }

    /// MERGE±: one of two entries survives, with a chance in proportion to its magnitude. It keeps its sign and
    /// takes both magnitudes, so the expected estimate of each key is unchanged.
    #[inline(always)]
    pub fn merge(&mut self, first: f64, second: f64, salt: u64) -> Merged {
        let first_survives = self.first_survives(first, second, salt);
        let total = first.abs() + second.abs();
        Merged { first_survives, unbiased: total.copysign(select_number(first_survives, first, second)) }
    }

    /// The draw of [`Self::merge`] and its cost, for a caller that will branch on the outcome.
    #[inline(always)]
    pub fn first_survives(&mut self, first: f64, second: f64, salt: u64) -> bool {
        let total = first.abs() + second.abs();
        self.charge(2.0 * first.abs() * second.abs());
        self.draw(salt) * total < first.abs()
    }
}
