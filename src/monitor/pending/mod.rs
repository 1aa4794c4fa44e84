//! The rows of `NAME_updates`: checking, appending, scanning and taking them.

mod append;
mod check;
mod numbering;
mod reservation;
mod row;
mod rules;
mod scanning;
mod selection;
mod treatment;

pub use append::{Appender, BatchRow, Effect};
pub use check::check_time;
pub use numbering::Numbering;
pub use reservation::Reservation;
pub use row::PendingRow;
pub use rules::{OWN_TRIGGERS, insert_sql};
pub use scanning::{BY_INDEX, WHOLE_TABLE, index_scans, scan_sql};
pub use selection::Selection;
pub use treatment::{Treatment, check_sketch};
