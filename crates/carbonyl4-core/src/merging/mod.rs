//! How two entries merge, and which go first.

mod guard;
mod merge;
mod rank;
mod unit;

pub(crate) use guard::Guard;
pub(crate) use merge::{Merger, select_number, united};
pub(crate) use rank::{Lightest, OCTAVE, Rank, level_of};
pub(crate) use unit::{Baseline, Unit, Widest, with_best_unit};
