//! From a sketch to answers.

mod bounds;
mod estimates;

pub use estimates::k_of_arg;
