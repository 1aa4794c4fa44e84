//! Making room for a key whose two buckets are full.

mod balance;
mod cascade;
mod wide_search;

pub(crate) use balance::Pair;
pub(crate) use wide_search::{Arrival, greatest_ordinary, is_cheap_probation, typical_after};
