//! Each group has a row in `NAME_groups` with its head: the sketch of its newest period. Its closed periods and their
//! roll-ups are in `NAME_periods`. A period without updates has no row at any level.

mod altering;
mod filling;
mod group;
mod pending;
mod readings;
mod state;
mod store;
mod stretch;
mod upkeep;
mod value;

pub use altering::take_on_options;
pub use filling::Filling;
pub use group::Group;
pub use pending::PendingRow;
pub use readings::Readings;
pub use state::State;
pub use store::{Head, Store};
pub use stretch::{Stretch, Total};
pub use value::{Value, seconds};

use crate::pg::{self, Field, Result, SqlError};

/// Runs a statement that must write one row. A trigger or a rule that skipped it would lose updates.
pub fn write_row(sql: &str, params: &[Field<'_>]) -> Result<()> {
    let refusal = || SqlError::not_ready("a trigger or a rule kept a monitor from storing a sketch");
    (pg::execute(sql, params) == 1).then_some(()).ok_or_else(refusal)
}
