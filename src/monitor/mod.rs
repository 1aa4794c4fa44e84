//! Monitors: approximate tables that many clients write at once.
//!
//! Writers append to `NAME_updates`. A background worker folds the pending rows into the stored sketches, and deletes
//! them. Readers apply what is pending as they read. The rules of time are in `carbonyl4-time`.

// The layers, lowest first. Each imports only from those before it.
mod definition;

mod backlog;

mod lapses;

mod pending;

mod storage;

mod folding;

mod following;

mod managing;

mod watching;

mod worker;

mod api;

mod upgrading;
