//! Taking updates.

mod apply;
mod buffer;
mod insert;

pub(crate) use apply::Prepared;
pub use buffer::BufferedSketch;
