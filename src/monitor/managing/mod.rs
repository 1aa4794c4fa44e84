//! Giving a monitor its name, triggers, views and comments.

mod comments;
mod complete;
mod moving;
mod names;
mod privacy;

pub use comments::describe_added_columns;
pub use complete::{check_name_is_free, complete, define_check_trigger, define_view};
pub use moving::{give_to, rename, set_aside};
pub use names::split_name;
pub use privacy::protect;

use crate::pg::{self, Result, SqlError, View, with_path_for_triggers};

/// Runs statements that the user did not write, and so should not see in notices or errors.
pub fn quietly<T>(schema: &str, work: impl FnOnce() -> Result<T>) -> Result<T> {
    let work = || {
        let has_triggers = pg::exists(
            View::Latest,
            "SELECT FROM pg_event_trigger WHERE evtenabled <> 'D' AND evtname NOT LIKE 'carbonyl4%'",
            &[],
        );
        with_path_for_triggers(has_triggers.then_some(schema), work)
    };
    pg::catch(|| pg::unwatched(|| pg::with_fixed_settings(&[(c"client_min_messages", c"warning")], work)))
        .map_err(SqlError::without_context)
}
