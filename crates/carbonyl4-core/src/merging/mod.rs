//! How two entries merge, and which go first.

mod guard;
mod merge;
mod rank;

pub(crate) use guard::Guard;
pub(crate) use merge::{Merger, select_number};
pub(crate) use rank::{Lightest, OCTAVE, Rank, level_of};
