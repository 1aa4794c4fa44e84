//! Restoring a followed table's rows, or its monitor's data.
//!
//! A dump's rows are never counted, as the dump may bring the monitor's data too. A restore that brings only one of the
//! two leaves the monitor out of step. They can come in either order, and in different sessions of one restore. So the
//! first marks the monitor, and the second takes that mark away.

use std::cell::RefCell;
use std::collections::BTreeMap;

use super::{Lapse, LapseKind};
use crate::monitor::backlog::{Backlog, Fact, join_restore};
use crate::monitor::definition::Monitor;
use crate::pg::{self, Ending, Result, View};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Restored {
    TableRows,
    MonitorData,
}

impl Restored {
    fn other(self) -> Self {
        if self == Self::TableRows { Self::MonitorData } else { Self::TableRows }
    }

    fn fact(self) -> Fact {
        if self == Self::TableRows { Fact::RestoreOfRows } else { Fact::RestoreOfData }
    }

    /// The cause names the restore, so that an earlier restore's lapse is not taken for this one's.
    fn cause(self, restore: i64) -> String {
        match self {
            Self::TableRows => format!("rows were restored to its table without its own data (restore {restore})"),
            Self::MonitorData => format!("its data were restored without the rows of its table (restore {restore})"),
        }
    }
}

/// What this transaction has restored, in the order of `NAME_updates`, so that all sessions take their turns alike.
type Arrivals = BTreeMap<(u32, Restored), (Monitor, Option<LapseKind>)>;

thread_local!(static ARRIVALS: RefCell<Arrivals> = const { RefCell::new(BTreeMap::new()) });

/// `if_alone` is the kind of lapse, should the restore not bring the other half.
pub fn note_restored(monitor: &Monitor, what: Restored, if_alone: Option<LapseKind>) {
    let updates = monitor.objects.updates.oid;
    join_restore(updates);
    pg::listen_for_endings(on_ending);
    ARRIVALS.with_borrow_mut(|all| all.insert((updates.to_u32(), what), (monitor.clone(), if_alone)));
}

fn on_ending(ending: Ending) -> Result<()> {
    let mut arrivals = ARRIVALS.take();
    arrivals.retain(|(updates, _), _| ending == Ending::AboutToCommit && pg::Relation::of((*updates).into()).is_some());
    for (updates, what) in arrivals.keys() {
        Backlog::of((*updates).into()).set(what.fact(), join_restore((*updates).into()));
    }
    arrivals.into_iter().try_for_each(|((updates, what), (monitor, if_alone))| {
        // Another session may have marked the monitor, and be about to commit.
        pg::wait_for_turn(updates.into());
        let restore = join_restore(updates.into());
        pg::with_snapshot(View::Latest, || {
            if Backlog::of(updates.into()).get(what.other().fact()) != restore {
                return if_alone.map_or(Ok(()), |kind| monitor.mark_once(Lapse::new(kind, what.cause(restore))));
            }
            let is_answered = |lapse: &Lapse| lapse.cause == what.other().cause(restore);
            let unmark = || monitor.delete_entries(&monitor.find_entries(View::Latest, is_answered)?);
            pg::as_role(monitor.owner(), || pg::with_fixed_settings(&[], unmark))
        })
    })
}
