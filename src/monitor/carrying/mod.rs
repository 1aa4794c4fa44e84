//! The rest of the code knows these monitors only by what is exported here. Their periods are all of one length, the
//! newest is in `NAME_state`, each starts with a share of the one before, and their views are plain SQL.

mod alter;
mod first_release;
mod fold;
mod options;
mod periods;
mod read;
mod replay;
mod tables;
mod timeline;
mod views;

pub use alter::{adopt_state, take_on_options};
pub use first_release::is_of_first_release;
pub use fold::{fold, health, progress};
pub use options::{check_bulk_write, check_options, grid, has_part, options};
pub use read::answer;
pub use tables::{complete_tables, create_tables};
pub use views::view_sql;
