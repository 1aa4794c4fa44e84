//! The rows of `NAME_updates`: checking, appending, scanning and taking them.

mod append;
mod check;
mod hints;
mod intake;
mod low_water;
mod note;
mod row;
mod rules;
mod scanning;
mod statements;

pub use append::{Appender, Parcel};
pub use check::check_time;
pub use hints::{Hint, Hints};
pub use intake::{Extent, Intake, Limits, OUT_OF_TIME};
pub use low_water::Writes;
pub use note::{Note, check_sketch, is_due_sql};
pub use row::PendingRow;
pub use rules::insert_sql;
pub use scanning::{BY_INDEX, WHOLE_TABLE, index_scans, scan_sql};
pub use statements::{Latest, Reservation, is_being_written};
