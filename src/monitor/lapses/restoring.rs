//! Restoring data into tables that are followed already.
//!
//! A dump's rows are never counted, as the dump may bring the monitor's data too. If it does not, the monitor is out of
//! step. The two can come in either order, and in different sessions of one restore.

use std::cell::RefCell;

use super::{Lapse, LapseKind};
use crate::monitor::backlog::{Backlog, Fact, join_restore};
use crate::monitor::definition::Monitor;
use crate::pg::{self, Ending, Result, View};

thread_local!(static UNCOUNTED: RefCell<Vec<(Monitor, LapseKind)>> = const { RefCell::new(Vec::new()) });

/// It names the restore, so that an earlier one's lapse is not taken for this one's.
fn cause(restore: i64) -> String {
    format!("rows were restored to its table without its own data (restore {restore})")
}

/// The monitor is marked as late as can be, as another session may be about to restore its data.
pub fn note_restored_rows(monitor: &Monitor, kind: LapseKind) {
    let updates = monitor.objects.updates.oid;
    join_restore(updates);
    pg::listen_for_endings(on_ending);
    UNCOUNTED.with_borrow_mut(|all| {
        all.retain(|(other, _)| other.objects.updates.oid != updates);
        all.push((monitor.clone(), kind));
    });
}

fn on_ending(ending: Ending) -> Result<()> {
    for (monitor, kind) in UNCOUNTED.take().into_iter().filter(|_| ending == Ending::AboutToCommit) {
        let updates = monitor.objects.updates.oid;
        let restore = join_restore(updates);
        if Backlog::of(updates).get(Fact::RestoredBy) != restore && pg::Relation::of(updates).is_some() {
            pg::with_snapshot(View::Latest, || monitor.mark(Lapse::new(kind, cause(restore))))?;
        }
    }
    Ok(())
}

pub fn note_restored_monitor(monitor: &Monitor) -> Result<()> {
    let updates = monitor.objects.updates.oid;
    let restore = join_restore(updates);
    Backlog::of(updates).set(Fact::RestoredBy, restore);
    let unmark = || monitor.delete_entries(&monitor.find_entries(View::Latest, |lapse| lapse.cause == cause(restore))?);
    pg::as_role(monitor.owner(), || pg::with_fixed_settings(&[], unmark))
}
