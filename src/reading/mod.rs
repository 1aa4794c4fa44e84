//! From a sketch to answers.

mod bounds;
mod estimates;
