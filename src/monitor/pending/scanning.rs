//! Finding the pending rows at a cost that goes by their number, and not by what their table once held.

use std::ffi::CStr;

use super::numbering::GAP;
use crate::monitor::definition::Monitor;
use crate::pg::{self, View};

/// True of every row, and lets the key's index find them.
pub const BY_INDEX: &str = "seq >= '-9223372036854775808'::bigint";

/// True of every row, and no index helps with it.
pub const WHOLE_TABLE: &str = "true";

/// A table that is no larger is quick to read in either way.
const FEW_PAGES: i64 = 16;
/// About an eighth of what fits. A row costs twice as much by the index, and a dead page about as much as ten rows.
const ROWS_OF_A_DENSE_PAGE: i64 = 16;

/// Settings under which each of our statements has its one good plan, whatever size the tables had when it was made.
pub fn index_scans() -> &'static [(&'static CStr, &'static CStr)] {
    const SETTINGS: &[(&CStr, &CStr)] =
        &[(c"enable_seqscan", c"off"), (c"enable_bitmapscan", c"off"), (c"plan_cache_mode", c"force_generic_plan")];
    // Citus has no generic plan for some statements on a table that it has taken over.
    if pg::has_setting(c"citus.version") { &SETTINGS[..2] } else { SETTINGS }
}

/// A condition that is true of every row that the caller sees. It is [`WHOLE_TABLE`] if they fill much of that. The
/// index of a monitor with groups cannot say so cheaply.
pub fn scan_sql(monitor: &Monitor, folded_seq: i64) -> &'static str {
    let updates = &monitor.objects.updates;
    let pages = if monitor.group.0.is_some() { 0 } else { updates.pages() };
    if pages <= FEW_PAGES {
        return BY_INDEX;
    }
    let sql = format!("SELECT seq FROM {updates} ORDER BY seq DESC LIMIT 1");
    match pg::query_one(View::Caller, &sql, &[], |row| row.get(0).bigint()).flatten() {
        None => "false",
        Some(newest) if newest.saturating_sub(folded_seq) % GAP >= pages * ROWS_OF_A_DENSE_PAGE => WHOLE_TABLE,
        Some(_) => BY_INDEX,
    }
}
