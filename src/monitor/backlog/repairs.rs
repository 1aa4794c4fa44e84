//! Asking for a monitor's repair. That has a record and a worker of its own, as it may take long or fail, and the folds
//! must go on.

use std::cell::RefCell;

use pgrx::pg_sys::Oid;

use super::notifying::wake_worker;
use super::{Backlog, Fact};
use crate::monitor::definition::Monitor;
use crate::pg::{self, Ending, Result};

thread_local!(static LAPSED: RefCell<Vec<(Backlog, Oid)>> = const { RefCell::new(Vec::new()) });

impl Backlog {
    pub fn of_repair(monitor: &Monitor) -> Self {
        let record = Self::of(monitor.state.oid);
        record.set(Fact::Repairs, monitor.objects.updates.oid.to_u32().into());
        record
    }
}

/// For a transaction that puts a monitor out of step, or may have cleared the way for its repair.
pub fn note_lapse(monitor: &Monitor) {
    if monitor.is_folded_by_worker() {
        pg::listen_for_endings(on_ending);
        LAPSED.with_borrow_mut(|all| all.push((Backlog::of_repair(monitor), monitor.owner())));
    }
}

fn on_ending(ending: Ending) -> Result<()> {
    if ending != Ending::AboutToCommit {
        for (record, owner) in LAPSED.take().into_iter().filter(|_| ending == Ending::Committed) {
            record.forget_failures();
            wake_worker(record, owner);
        }
    }
    Ok(())
}

/// For whoever comes across a lapse, as a crash, a promotion or a restore leaves no word of it.
pub fn request_repair(monitor: &Monitor) {
    if pg::may_start_worker() && monitor.is_folded_by_worker() {
        wake_worker(Backlog::of_repair(monitor), monitor.owner());
    }
}
