//! Keeping a counter or gauge equal to a query on a table.
//!
//! The query is the body of an SQL function, so the catalog minds renames, dependencies and dumps. A row trigger runs it
//! on each old and new row, and gathers the updates until the statement ends.

mod buffer;
mod changes;
mod columns;
mod follower;
mod loading;
mod query;
mod refusals;
mod starting;
mod trigger;

pub use follower::Follower;
pub use loading::refresh;
pub use query::{FollowedQuery, Mode};
pub use starting::{create_query, start};

const TRIGGER_FUNCTION: &str = "carbonyl4_follow_trigger";
