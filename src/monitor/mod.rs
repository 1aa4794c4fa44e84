//! Monitors: approximate tables that many clients write at once.
//!
//! Writers append to `NAME_updates`. Now and then one of them folds the pending rows into the stored sketches, and
//! deletes them. Readers apply what is pending as they read. The rules of time are in `carbonyl4-time`, and those of
//! when to fold in `carbonyl4-plan`.

// The layers, lowest first. Each imports only from those before it.
mod definition;

mod pending;

mod storage;

mod folding;

mod following;

mod managing;

mod api;

mod upgrading;
