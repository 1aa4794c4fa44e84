//! Monitors: approximate tables that many clients write at once.
//!
//! Writers append to `NAME_updates`. Now and then one of them folds the pending rows into the sketch in `NAME_state`,
//! and deletes them. The views apply what is pending as they are read.
//!
//! A monitor is ordinary tables and views, and those that 0.1.0 made must keep working, also before the extension's SQL
//! is updated. So what runs for them may name no function of the extension.

mod check;
mod define;
mod fold;
mod hints;
mod keys;
mod manage;
mod objects;
mod options;
mod period;
mod periods;
mod replay;
mod schedule;
mod status;
mod timeline;
mod triggers;
mod views;
mod write;
