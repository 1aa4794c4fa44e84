//! Counters and gauges.
//!
//! Each group has a row in `NAME_groups` with its head: the sketch of its newest period. Its closed periods and their
//! roll-ups are in `NAME_periods`. A period without updates has no row at any level.

mod altering;
mod asking;
mod editor;
mod engine;
mod fold;
mod group;
mod history;
mod lookup;
mod overview;
mod pruning;
mod reader;
mod readings;
mod removing;
mod segment;
mod series;
mod state;
mod store;
mod tables;
mod totals;
mod views;

pub use asking::Covers;
pub use editor::Editor;
pub use engine::RollupEngine;
use group::Group;
pub use lookup::Lookups;
pub use reader::Memo;
use readings::Readings;
use segment::Segment;
use state::State;
use store::{Head, Store};

use crate::monitor::definition::Monitor;

pub type Calendar = carbonyl4_time::Calendar<crate::pg::TimeZone>;

/// A monitor that is known to be a counter or a gauge.
#[derive(Clone, Copy)]
pub struct Rollups<'m>(pub &'m Monitor);
