//! Gauges: sketches whose entries know their times.

mod adopting;
mod ahead;
mod alter;
mod eviction;
mod gauge;
mod marks;
mod past;
mod snapshot;
mod times;
mod update;

pub(crate) use ahead::Ahead;
pub use gauge::Gauge;
pub(crate) use gauge::Timeline;
pub(crate) use marks::Marks;
pub(crate) use times::{Clock, FOREVER, NEVER, Times};
