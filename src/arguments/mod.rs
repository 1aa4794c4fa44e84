//! Reading the arguments that several SQL functions share.

mod sketch;
mod start;
mod update;

pub use sketch::{load, load_or_start, load_serialized};
pub use start::{Start, capacity_of_arg, first_sketch};
pub use update::{Columns, RowReader};
