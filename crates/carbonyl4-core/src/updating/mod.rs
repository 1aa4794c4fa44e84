//! Taking updates.

mod addresses;
mod apply;
mod buffer;
mod decimals;
mod insert;
mod loaded;
mod lookahead;
mod quick;

pub(crate) use apply::{FETCHED_AT_ONCE, Prepared};
pub use buffer::BufferedSketch;
