//! The two kinds of update, and the values and times that they may carry.

use super::{Error, Limit, MAX_STORED_VALUE, MAX_VALUE, Result, parse_name};

/// What an update does to its key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Op {
    /// `key += value`
    Increment,
    /// `key := value`
    Set,
}

impl Op {
    /// Reads any accepted spelling, in any letter case and with any surrounding blanks.
    pub fn parse(spelling: &[u8]) -> Result<Self> {
        const SPELLINGS: [(&str, Op); 8] = [
            ("set", Op::Set),
            (":=", Op::Set),
            ("=", Op::Set),
            ("increment", Op::Increment),
            ("incr", Op::Increment),
            ("inc", Op::Increment),
            ("add", Op::Increment),
            ("+=", Op::Increment),
        ];
        parse_name("op", spelling, &SPELLINGS)
    }
}

/// When an update to a [`crate::Gauge`] happened, in microseconds from any epoch.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stamp {
    /// By the sender's clock, which may be fast. It orders the updates of a key.
    pub sent: i64,
    /// The same, but no later than the receiver's clock. Expiry goes by it.
    pub counted: i64,
}

impl Stamp {
    /// The range of both times: about 18,000 years each way.
    pub const TIME: Limit<i64> = Limit { name: "time", min: 1 - (1 << 59), max: (1 << 59) - 1 };
    /// The range of a gauge's `expire`.
    pub const EXPIRE: Limit<i64> = Limit { name: "expire", min: 1, max: Self::TIME.max };

    /// The stamp of a sender whose clock is not ahead.
    pub fn at(time: i64) -> Self {
        Self { sent: time, counted: time }
    }

    #[inline]
    pub(crate) fn check(self) -> Result<()> {
        if Self::TIME.min <= self.counted && self.counted <= self.sent && self.sent <= Self::TIME.max {
            return Ok(());
        }
        let max = Self::TIME.check(self.sent)?;
        Limit { name: "counted time", max, ..Self::TIME }.check(self.counted).map(drop)
    }
}

/// Refuses NaN, the infinities, and magnitudes past [`MAX_VALUE`].
#[inline]
pub fn check_value(value: f64) -> Result<()> {
    if value.abs() <= MAX_VALUE { Ok(()) } else { Err(Error::ValueOutOfRange(value)) }
}

/// Refuses a sum that a stored sketch may not hold.
#[inline]
pub(crate) fn check_sum(sum: f64) -> Result<()> {
    if sum.abs() <= MAX_STORED_VALUE { Ok(()) } else { Err(Error::SumOutOfRange(sum)) }
}
