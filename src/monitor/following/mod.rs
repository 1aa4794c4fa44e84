//! Keeping a counter or gauge equal to a query on a table.
//!
//! The query is the body of an SQL function, so the catalog minds renames, dependencies and dumps. A row trigger runs it
//! on each old and new row, and gathers the updates until the statement ends.

mod buffer;
mod changes;
mod columns;
mod follower;
mod loading;
mod moves;
mod names;
mod parts;
mod query;
mod refreshing;
mod refusals;
mod starting;
mod trigger;

pub use follower::Follower;
pub use moves::settle_moves;
pub use names::TableNames;
pub use parts::{Bounds, TRUNCATE_SUFFIX};
pub use query::{FollowedQuery, Mode};
pub use refreshing::{Sparing, refresh};
pub use refusals::check_table;
pub use starting::{Loading, analyze, create_query, prepare, start};

pub const TRIGGER_FUNCTION: &str = "carbonyl4_follow_trigger";
