//! Monitors: approximate tables that many clients write at once.
//!
//! Writers append to `NAME_updates`. Now and then one of them folds the pending rows into the stored sketches, and
//! deletes them. Readers apply what is pending as they read. The rules of time are in `carbonyl4-time`.

/// What a monitor is: its objects, its options and its columns.
mod catalog;
/// Making, changing and dropping one, and forgetting.
mod defining;
/// Checking and appending rows.
mod writing;

/// When to fold, and the fold.
mod folding;
/// The heads and the roll-ups of counters and gauges.
mod storage;

/// Ranges, views and status.
mod reading;

/// The door to the monitors of `carbonyl4_create_monitor`, which are laid out as in 0.1.0 and 0.2.0.
mod carrying;
