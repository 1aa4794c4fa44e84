//! How a monitor's sketches are stored, folded into and read.
//!
//! Each group has a row in `NAME_groups` with its head: the sketch of its newest period. Its closed periods and their
//! roll-ups are in `NAME_periods`. A period without updates has no row at any level.

mod altering;
mod asking;
mod counter_totals;
mod counts;
mod doubts;
mod editor;
mod filter;
mod fold;
mod gauge_reader;
mod group;
mod groups;
mod health;
mod history;
mod late;
mod lookup;
mod overview;
mod packing;
mod packs;
mod periods;
mod pruning;
mod question;
mod reader;
mod readings;
mod removing;
mod segment;
mod series;
mod settling;
mod shelf;
mod state;
mod store;
mod tables;
mod tiers;
mod totals;
mod views;

pub use asking::Covers;
use counts::Counts;
pub use editor::Editor;
pub use filter::GroupFilter;
use group::Group;
pub use groups::{GroupSet, Groups};
pub use health::Health;
pub use lookup::Lookups;
pub use question::{Measure, Question, shown};
pub use reader::Memo;
use readings::Readings;
use segment::Segment;
pub use state::State;
use store::{Head, Store};
pub use tables::{UPDATES_STORAGE, create_stored_tables, create_updates_table, extend_stored_tables};
pub use views::view_sql;

pub type Calendar = carbonyl4_time::Calendar<crate::pg::TimeZone>;
