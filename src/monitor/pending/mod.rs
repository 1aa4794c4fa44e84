//! The rows of `NAME_updates`: checking, appending, scanning and taking them.

mod append;
mod check;
mod hints;
mod intake;
mod low_water;
mod note;
mod row;
mod rules;
mod statements;

use std::ffi::CStr;

pub use append::{Appender, Parcel};
pub use check::check_time;
pub use hints::{Hint, Hints};
pub use intake::{Extent, Intake, Limits, OUT_OF_TIME};
pub use low_water::Writes;
pub use note::{Note, check_sketch, is_due_sql};
pub use row::PendingRow;
pub use rules::insert_sql;
pub use statements::{Latest, is_being_written};

/// True of every row, and lets the key's index find them. A scan of the table would cost what it once held.
pub const BY_INDEX: &str = "seq >= '-9223372036854775808'::bigint";

/// Settings under which each of our statements has its one good plan, whatever size the tables had when it was made.
pub fn index_scans() -> &'static [(&'static CStr, &'static CStr)] {
    const SETTINGS: &[(&CStr, &CStr)] =
        &[(c"enable_seqscan", c"off"), (c"enable_bitmapscan", c"off"), (c"plan_cache_mode", c"force_generic_plan")];
    // Citus has no generic plan for some statements on a table that it has taken over.
    if crate::pg::has_setting(c"citus.version") { &SETTINGS[..2] } else { SETTINGS }
}
