//! The functions that users call.

mod alter;
mod create;
mod drop;
mod flush;
mod forget;
mod read;
mod status;
mod views;
mod write;
