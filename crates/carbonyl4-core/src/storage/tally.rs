//! The numbers that a sketch keeps for a key, and what they say about its true value.

use crate::model::{Bounds, Estimate};

/// An upper bound on a magnitude: the high half of an `f64`, rounded up. It has a double's range and 21 significant
/// bits, and orders as its bits do.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Bound(pub u32);

impl Bound {
    pub const ZERO: Self = Self(0);
    pub const UNKNOWN: Self = Self::above(f64::INFINITY);
    /// How many low bits a coarse bound leaves 0.
    pub const FINE_BITS: u32 = 13;

    #[inline(always)]
    pub const fn above(magnitude: f64) -> Self {
        Self(((magnitude.to_bits() + u32::MAX as u64) >> 32) as u32)
    }

    #[inline(always)]
    pub fn get(self) -> f64 {
        f64::from_bits(u64::from(self.0) << 32)
    }

    /// Rounded up to 8 significant bits, which are stored in two bytes.
    #[inline(always)]
    pub fn coarse(self) -> Self {
        const LOW_BITS: u32 = (1 << Bound::FINE_BITS) - 1;
        Self((self.0 + LOW_BITS) & !LOW_BITS)
    }

    #[inline(always)]
    pub fn plus(self, other: Self) -> Self {
        Self::above(self.get() + other.get())
    }

    /// For a `times` that multiplies by anything but 0. A bound never underflows to 0, which would promise exactness.
    #[inline(always)]
    pub fn mapped(self, times: impl Fn(f64) -> f64) -> Self {
        Self::above(times(self.get()).abs()).max(self.min(Self(1)))
    }

    /// For a `weight` of 0 or more.
    #[inline(always)]
    pub fn weighted(self, weight: f64) -> Self {
        if weight > 0.0 { self.mapped(|bound| bound * weight) } else { Self::ZERO }
    }
}

/// An entry's numbers. The true value is within `error` of `value`. A key that is not held has only an error.
#[derive(Clone, Copy, Default)]
pub(crate) struct Tally {
    pub value: f64,
    pub unbiased: f64,
    pub error: Bound,
}

impl Tally {
    /// The `value` of a guess. No arithmetic on other entries gives it.
    pub const GUESS: f64 = -0.0;

    pub fn absent(cell: Bound) -> Self {
        Self { error: cell, ..Self::default() }
    }

    /// A key that a gauge has in doubt. Its bounds reach from 0, yet it reads as `unbiased`.
    pub fn guess(unbiased: f64, error: Bound) -> Self {
        Self { value: Self::GUESS, unbiased, error }
    }

    #[inline(always)]
    pub fn is_guess(&self) -> bool {
        self.value.to_bits() == Self::GUESS.to_bits()
    }

    #[inline(always)]
    pub fn is_zero(&self) -> bool {
        (self.value.to_bits() | self.unbiased.to_bits()) << 1 == 0
    }

    #[inline(always)]
    pub fn is_exact(&self) -> bool {
        self.error == Bound::ZERO
    }

    /// The greatest magnitude that the true value can have.
    #[inline(always)]
    pub fn reach(&self) -> Bound {
        Bound::above(self.value.abs() + self.error.get())
    }

    /// What this entry's `cell` becomes when the entry is dropped.
    #[inline(always)]
    pub fn raised(self, cell: Bound) -> Bound {
        // An entry's true error is never above its cell. Without that, coarse errors would compound from drop to drop.
        Self { error: self.error.min(cell), ..self }.reach().max(cell)
    }

    /// Whether the true value is certainly negative, after an update by `change`.
    #[inline(always)]
    pub fn proves_negative(&self, change: f64) -> bool {
        /// A sum that falls short of 0 by less than this share of its terms may be 0 but for rounding.
        const ROUNDING: f64 = 1e-6;
        (change < 0.0) & (self.value + self.error.get() < change * ROUNDING)
    }
}

/// What a sketch knows about signs, which holds for all of its keys.
#[derive(Clone, Copy, Default)]
pub(crate) struct Signs {
    /// Something that was not negative has been dropped, so a true value may be above `value`.
    pub may_be_above: bool,
    /// Something negative has been dropped, so a true value may be below `value`.
    pub may_be_below: bool,
    /// Some true value has certainly been negative.
    pub has_negatives: bool,
}

impl Signs {
    /// A ghost is what a decrement leaves when its key had been dropped: a negative `value`, although the true one may
    /// never have been. Ranked by magnitude, ghosts would crowd out the live keys.
    #[inline(always)]
    pub fn is_ghost(self, tally: &Tally) -> bool {
        !self.has_negatives && tally.value < 0.0 && !tally.is_exact()
    }

    /// Allows for a true value that is off by something with the sign of `number`.
    #[inline(always)]
    pub fn allow(&mut self, number: f64) {
        self.may_be_above |= number > 0.0;
        self.may_be_below |= number < 0.0;
    }

    #[inline(always)]
    pub fn note_dropped(&mut self, value: f64) {
        *std::hint::select_unpredictable(value.is_sign_negative(), &mut self.may_be_below, &mut self.may_be_above) =
            true;
    }

    /// How far below and above `value` the truth can be.
    #[inline(always)]
    fn errors(self, tally: &Tally) -> [f64; 2] {
        [self.may_be_below, self.may_be_above].map(|is_possible| if is_possible { tally.error.get() } else { 0.0 })
    }

    /// `value`, or what a guess reads as.
    #[inline(always)]
    pub fn guessed(self, tally: &Tally) -> f64 {
        if !tally.is_guess() {
            return tally.value;
        }
        std::hint::cold_path();
        let [below, above] = self.errors(tally);
        tally.unbiased.max(-below).min(above) + 0.0
    }

    #[inline(always)]
    pub fn estimate(self, tally: &Tally) -> Estimate {
        let value = match tally.value {
            value if value > 0.0 => value,
            _ if self.is_ghost(tally) => 0.0,
            _ => self.guessed(tally),
        };
        Estimate { value, unbiased: tally.unbiased, exact: tally.is_exact() }
    }

    #[inline]
    pub fn bounds(self, tally: &Tally) -> Bounds {
        let [below, above] = self.errors(tally);
        if tally.value > 0.0 {
            return Bounds { value: tally.value, low: tally.value - below, high: tally.value + above };
        }
        let value = self.estimate(tally).value;
        // Adding 0 turns the -0 of a guess into 0.
        let (low, high) = (tally.value + 0.0 - below, tally.value + above);
        Bounds { value, low, high: high.max(value) }
    }
}
