//! What a sketch says about a key.

use super::Key;

/// What a sketch knows about one key.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Estimate {
    /// What was really seen for the key since it last entered: the best answer for one key. Until the sketch has proof
    /// that some true value is negative, an inexact negative number reads as 0.
    pub value: f64,
    /// The paper's estimate, whose mean is the true value: the number to add up.
    pub unbiased: f64,
    /// Whether `value` is certainly the true value.
    pub exact: bool,
}

/// Which of an [`Estimate`]'s numbers to read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Estimator {
    /// [`Estimate::value`]
    Value,
    /// [`Estimate::unbiased`]
    Unbiased,
}

impl Estimate {
    /// The chosen number.
    #[inline]
    pub fn number(&self, estimator: Estimator) -> f64 {
        match estimator {
            Estimator::Value => self.value,
            Estimator::Unbiased => self.unbiased,
        }
    }

    /// Whether the chosen number is certainly the true value. A merge can inflate `unbiased` in an exact entry.
    pub fn is_exact(&self, estimator: Estimator) -> bool {
        self.exact && self.number(estimator) == self.value
    }

    /// The answer for a key that is not held.
    pub(crate) fn absent(sketch_is_exact: bool) -> Self {
        Self { exact: sketch_is_exact, ..Self::default() }
    }
}

/// A key that a sketch holds, with its estimate.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Entry<'a> {
    /// The key.
    pub key: Key<'a>,
    /// Its numbers.
    pub estimate: Estimate,
}

/// Where a key's true value lies, float rounding aside. What a sketch cannot know has infinite bounds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bounds {
    /// As [`Estimate::value`]. It lies between the other two.
    pub value: f64,
    /// The true value is not below this.
    pub low: f64,
    /// The true value is not above this.
    pub high: f64,
}
