//! The sketch itself. The layers above add its operations.

mod escort;
mod keys;
mod losses;
mod sketch;

pub(crate) use escort::Escort;
pub(crate) use keys::specialized;
pub use sketch::{SearchStats, Sketch};
