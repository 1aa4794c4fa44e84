//! From updates to sketches and batches.

mod as_received;
mod batch;
mod by_position;
mod continuing;
