//! The two kinds of update, and the values that they may carry.

use super::{Error, MAX_STORED_VALUE, MAX_VALUE, Result, parse_name};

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
