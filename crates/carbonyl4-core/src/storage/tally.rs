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

    /// For a positive `factor`. A bound never underflows to 0, which would be a promise of exactness.
    pub fn times(self, factor: f64) -> Self {
        Self::above(self.get() * factor).max(self.min(Self(1)))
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
    pub fn absent(cell: Bound) -> Self {
        Self { error: cell, ..Self::default() }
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

    #[inline(always)]
    pub fn estimate(self, tally: &Tally) -> Estimate {
        let value = if self.is_ghost(tally) { 0.0 } else { tally.value };
        Estimate { value, unbiased: tally.unbiased, exact: tally.is_exact() }
    }

    #[inline]
    pub fn bounds(self, tally: &Tally) -> Bounds {
        let value = self.estimate(tally).value;
        let error = |is_possible: bool| if is_possible { tally.error.get() } else { 0.0 };
        let (low, high) = (tally.value - error(self.may_be_below), tally.value + error(self.may_be_above));
        Bounds { value, low, high: high.max(value) }
    }
}
