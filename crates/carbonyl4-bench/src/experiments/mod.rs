//! The paper's experiments, on the core alone.

mod accuracy;
mod bounds;
mod margins;
mod peer;
mod peer_speed;
mod pods;
mod required;
mod shrink;
mod sweeps;
mod throughput;

pub use accuracy::accuracy;
pub use peer::peer;
pub use peer_speed::peer_speed;
pub use required::required;
pub use shrink::shrink;
pub use sweeps::sweeps;
pub use throughput::throughput;

use crate::streams::Stream;

/// The paper's usual load for point queries, in keys for each slot.
const POINT_LOAD: f64 = 1.2;
/// Its usual load for top-k queries.
const TOP_K_LOAD: f64 = 3.0;

/// The capacity at which `stream` has `load` keys for each slot.
fn capacity_at(load: f64, stream: &Stream) -> usize {
    let limit = carbonyl4_core::Params::CAPACITY;
    ((stream.truth.len() as f64 / load) as usize).next_multiple_of(4).clamp(limit.min, limit.max)
}
