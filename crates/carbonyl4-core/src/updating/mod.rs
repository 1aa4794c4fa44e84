//! Taking updates.

mod apply;
mod buffer;
mod insert;

pub(crate) use apply::{FETCHED_AT_ONCE, Prepared};
pub use buffer::BufferedSketch;
