//! Having a table scanned from its first block, for an aggregate whose result depends on the order of its rows.
//!
//! PostgreSQL starts the scan of a large table wherever the last one stopped. It looks at `synchronize_seqscans` as a
//! scan fetches its first row. By then the query's functions are loaded, so a hook is in time even for a first query.

use std::cell::{Cell, RefCell};

use pgrx::pg_sys::{self, QueryDesc, ScanDirection, SysCacheIdentifier::PROCOID};

use super::catalog_rows::functions_between;
use super::query_tree::items;
use super::unwind::boundary;
use super::{catalog_version, change_settings};

const AGGREGATES: [&str; 3] = ["carb_agg", "carb_batch", "carb_apply_agg"];

thread_local! {
    static EARLIER_HOOK: Cell<pg_sys::ExecutorRun_hook_type> = const { Cell::new(None) };
    /// The hashes by which a plan names those aggregates, as of a version of the catalog.
    static HASHES: RefCell<(u64, Vec<u32>)> = const { RefCell::new((0, Vec::new())) };
}

/// A plan lists each function that it calls, but for PostgreSQL's own.
fn is_aggregate(item: &pg_sys::PlanInvalItem) -> bool {
    let version = catalog_version();
    if HASHES.with_borrow(|(as_of, _)| *as_of != version) {
        let unused = pg_sys::Datum::null();
        // SAFETY: that cache has one key.
        let hash = |function: pg_sys::Oid| unsafe {
            pg_sys::GetSysCacheHashValue(PROCOID as _, function.into(), unused, unused, unused)
        };
        HASHES
            .set((version, AGGREGATES.into_iter().flat_map(|name| functions_between(name, name)).map(hash).collect()));
    }
    item.cacheId == PROCOID as i32 && HASHES.with_borrow(|(_, hashes)| hashes.contains(&item.hashValue))
}

macro_rules! run_executor {
    ($($last:ident)?) => {
        // Declared here, so that an error jumps straight through the hook.
        unsafe extern "C-unwind" {
            fn standard_ExecutorRun(query: *mut QueryDesc, direction: ScanDirection::Type, count: u64 $(, $last: bool)?);
        }

        unsafe extern "C-unwind" fn run_executor(query: *mut QueryDesc, direction: ScanDirection::Type, count: u64 $(, $last: bool)?) {
            // SAFETY: this frame has nothing to drop. After an error, aborting restores the setting.
            unsafe {
                let level = boundary(|| {
                    let is_needed = items((*(*query).plannedstmt).invalItems).any(|item| is_aggregate(item));
                    let level = is_needed.then(|| pg_sys::NewGUCNestLevel());
                    Ok(level.inspect(|_| change_settings(&[(c"synchronize_seqscans", c"off")])))
                });
                EARLIER_HOOK.get().unwrap_or(standard_ExecutorRun)(query, direction, count $(, $last)?);
                boundary(|| Ok(level.map(|level| pg_sys::AtEOXact_GUC(true, level))));
            }
        }
    };
}

#[cfg(feature = "pg18")]
run_executor!();
#[cfg(not(feature = "pg18"))]
run_executor!(runs_once);

pub(super) fn install_hook() {
    // SAFETY: a backend has one thread, and a library is never unloaded.
    EARLIER_HOOK.set(unsafe { (&raw mut pg_sys::ExecutorRun_hook).replace(Some(run_executor)) });
}
