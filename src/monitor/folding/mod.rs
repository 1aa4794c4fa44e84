//! Carrying out a fold, and what a writer does about one. `carbonyl4-plan` decides when, and how much.

mod backlog;
mod fold;
mod writer;

pub use fold::warn_of_reset_triggers;
pub use writer::after_write;
