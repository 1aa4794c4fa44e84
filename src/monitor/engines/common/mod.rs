//! What both engines have in common.

mod engine;
mod question;

pub use engine::{Engine, Health, Progress, Reads};
pub use question::{Measure, Question, explain, shown};
