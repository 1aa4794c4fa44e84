//! A fold in a user's own transaction, as a flush asks for and as every change to the stored sketches needs first.
//!
//! Any fold deletes pending rows and stores their effect in one transaction, so a snapshot sees an update either
//! pending or folded. Folds take turns, by a lock of ours. All of this runs under fixed settings.

use pgrx::PgSqlErrorCode;

use crate::monitor::definition::Monitor;
use crate::monitor::pending::{BY_INDEX, Reservation, Selection, index_scans};
use crate::pg::{self, Isolation, Result, SqlError, View};

/// How much a fold must get done.
#[derive(Clone, Copy, PartialEq)]
pub enum Extent {
    /// All that this transaction can take.
    Flush,
    /// All that has been committed, or it fails.
    Everything,
}

/// For work that needs all pending rows, under a snapshot that is too old for some.
pub fn unseen_rows() -> SqlError {
    let message = "could not serialize access due to concurrent writes to the monitor";
    SqlError::new(PgSqlErrorCode::ERRCODE_T_R_SERIALIZATION_FAILURE, message).with_hint("Run this at READ COMMITTED.")
}

impl Monitor {
    /// The `seq` of the first row that this transaction must leave.
    ///
    /// Folding past a committed row that its snapshot is too old to see would put that after later ones. And a deferred
    /// constraint is not checked for a row that has gone by then.
    fn barrier(&self, extent: Extent) -> Result<Option<i64>> {
        let (updates, is_whole) = (&self.objects.updates, extent == Extent::Everything);
        let minds_unseen = pg::isolation() != Isolation::ReadCommitted && (is_whole || self.options.is_gauge());
        let minds_own = updates.defers_checks(updates.has_pending_events());
        let (mut unseen, mut own) = (i64::MAX, i64::MAX);
        if minds_unseen || minds_own {
            let by_place = format!("SELECT FROM {updates} WHERE ctid = $1");
            pg::query(View::Latest, &format!("SELECT xmin, seq, ctid FROM {updates} WHERE {BY_INDEX}"), &[], |row| {
                let (Some(writer), Some(seq)) = (row.get(0).transaction()?, row.get(1).bigint()?) else {
                    return Ok(());
                };
                // A frozen row keeps its xmin, which may look like a recent one.
                let is_seen = || pg::exists(View::Next, &by_place, &[row.get(2)]);
                if minds_unseen && seq < unseen && pg::is_after_snapshot(writer) && !is_seen() {
                    unseen = seq;
                } else if minds_own && pg::is_own(writer) {
                    own = own.min(seq);
                }
                Ok(())
            });
        }
        if is_whole && unseen < i64::MAX {
            return Err(unseen_rows());
        } else if is_whole && own < i64::MAX {
            return Err(SqlError::not_ready(format!("rows of {} await a deferred constraint", updates.shown()))
                .with_hint("Commit them first."));
        }
        Ok(Some(unseen.min(own)).filter(|seq| *seq < i64::MAX))
    }

    /// Keeps other folds out until this transaction ends, and returns the number of updates that it has folded.
    pub fn fold(&self, extent: Extent) -> Result<i64> {
        if Reservation::exists(self.objects.updates.oid) {
            let message = "cannot change a monitor within a write of the table that it follows";
            let refusal = SqlError::new(PgSqlErrorCode::ERRCODE_OBJECT_IN_USE, message);
            return if extent == Extent::Everything { Err(refusal) } else { Ok(0) };
        }
        pg::wait_for_turn(self.objects.updates.oid);
        let barrier = pg::with_settings(index_scans(), || self.barrier(extent))?;
        Ok(self.apply_pending(&Selection::Through(barrier.map_or(i64::MAX, |seq| seq.saturating_sub(1))))?.updates)
    }
}
