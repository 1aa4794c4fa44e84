//! Putting updates in order, in bounded memory.

mod merge;
mod pending;
mod sorter;
mod tape;

pub use sorter::{Sorter, StreamId};
pub use tape::TempFile;
