//! A sketch's parameters and their ranges.

use std::fmt::Debug;
use std::str::FromStr;

use super::{Error, Result, parse_name};

/// How a new key looks for room when both of its buckets are full.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Search {
    /// Breadth first from both buckets, merging the two lightest entries in reach.
    Wide,
    /// The paper's Cascading Overflow: one chain of buckets from a random one of the two.
    Chain,
}

impl Search {
    /// The name that [`FromStr`] reads.
    pub fn name(self) -> &'static str {
        match self {
            Self::Wide => "wide",
            Self::Chain => "chain",
        }
    }
}

impl FromStr for Search {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        parse_name("search", name.as_bytes(), &[Self::Wide, Self::Chain].map(|search| (search.name(), search)))
    }
}

/// The accepted range of one parameter.
#[derive(Clone, Copy, Debug)]
pub struct Limit<T> {
    pub(crate) name: &'static str,
    /// The least accepted value.
    pub min: T,
    /// The greatest accepted value.
    pub max: T,
}

impl<T: Copy + PartialOrd + Debug> Limit<T> {
    /// Converts `value`, or says what is accepted.
    pub fn check<V: Copy + Debug + TryInto<T>>(&self, value: V) -> Result<T> {
        value.try_into().ok().filter(|value| (self.min..=self.max).contains(value)).ok_or_else(|| Error::OutOfRange {
            name: self.name,
            value: format!("{value:?}"),
            range: format!("{:?} and {:?}", self.min, self.max),
        })
    }
}

/// Everything that a user chooses about a sketch. Start from [`Params::default`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Params {
    /// The most entries held. A sketch rounds it up to whole buckets.
    pub capacity: usize,
    /// Entries in a bucket: the paper's d.
    pub bucket_size: usize,
    /// How far a search for a cheap merge goes: the paper's M.
    pub max_steps: usize,
    /// The chance that a chain search stops at a step that did not help: the paper's p.
    pub stop_probability: f64,
    /// Which search runs.
    pub search: Search,
    /// The share of the capacity, largest `|value|` first, that is merged only when nothing else is in reach.
    pub guard: f64,
    /// Seeds the hash and the random generator.
    pub seed: i64,
}

impl Default for Params {
    fn default() -> Self {
        Self {
            capacity: 16_384,
            bucket_size: 4,
            max_steps: 10,
            stop_probability: 0.1,
            search: Search::Wide,
            guard: 0.125,
            seed: 0,
        }
    }
}

impl Params {
    /// The range of `capacity`.
    pub const CAPACITY: Limit<usize> = Limit { name: "capacity", min: 8, max: 1 << 24 };
    /// The range of `bucket_size`.
    pub const BUCKET_SIZE: Limit<usize> = Limit { name: "bucket_size", min: 2, max: 16 };
    /// The range of `max_steps`.
    pub const MAX_STEPS: Limit<usize> = Limit { name: "max_steps", min: 0, max: 1000 };
    /// The range of `stop_probability`.
    pub const STOP_PROBABILITY: Limit<f64> = Limit { name: "stop_probability", min: 0.0, max: 1.0 };
    /// The range of `guard`.
    pub const GUARD: Limit<f64> = Limit { name: "guard", min: 0.0, max: 0.5 };

    /// The defaults, at another capacity.
    pub fn with_capacity(capacity: usize) -> Self {
        Self { capacity, ..Self::default() }
    }

    /// The paper's algorithm and settings. Read such a sketch with [`crate::Estimator::Unbiased`].
    pub fn paper(capacity: usize) -> Self {
        Self { capacity, search: Search::Chain, guard: 0.0, ..Self::default() }
    }

    /// Checks every range, and rounds the capacity up to whole buckets.
    pub(crate) fn checked(self) -> Result<Self> {
        let bucket_size = Self::BUCKET_SIZE.check(self.bucket_size)?;
        // A capacity that has been rounded up past the limit must stay acceptable.
        if self.capacity != Self::CAPACITY.max.next_multiple_of(bucket_size) {
            Self::CAPACITY.check(self.capacity)?;
        }
        Self::MAX_STEPS.check(self.max_steps)?;
        Self::STOP_PROBABILITY.check(self.stop_probability)?;
        Self::GUARD.check(self.guard)?;
        Ok(Self { capacity: self.capacity.next_multiple_of(bucket_size), ..self })
    }
}
