//! What a fold does to the stored sketches: it adds the rows of each group, and then prunes the groups that are due.

use pgrx::PgSqlErrorCode;

use super::group::Target;
use crate::monitor::definition::Monitor;
use crate::monitor::pending::Selection;
use crate::pg::{Result, SqlError};

/// A fold of listed rows is to be short. It prunes this many groups, and deletes this many periods of a level for each.
const MOST_PRUNED_GROUPS: i64 = 2048;
const MOST_DELETED_PERIODS: i64 = 1024;

#[derive(Default)]
pub struct Folded {
    pub updates: i64,
    /// Whether groups are left that are due for pruning.
    pub has_more_to_prune: bool,
}

impl Monitor {
    /// For a transaction that has the monitor's turn.
    pub fn apply_pending(&self, selection: &Selection) -> Result<Folded> {
        let (folded, is_too_late) = self.editing(|editor| {
            // A counter's rows count in their own periods, so each of those is visited once.
            let order = if self.options.is_gauge() { "group_id, seq" } else { "group_id, counted, seq" };
            let mut updates = 0;
            editor.is_idle = true;
            selection.take(self, order, editor.now(), |row| {
                editor.state.folded_seq = editor.state.folded_seq.max(row.seq()?.unwrap_or(0));
                editor.is_idle = false;
                let stamp = row.stamp()?;
                updates +=
                    match editor.reach(row.group(), stamp.counted, self.options.is_gauge() && row.is_in_order()?)? {
                        Target::Gauge(readings) => readings.take(&row, stamp),
                        Target::Counter(counts) => counts.take(&row),
                    }?;
                Ok(())
            });
            editor.close_group()?;
            let limits =
                matches!(selection, Selection::Listed(_)).then_some((MOST_PRUNED_GROUPS, MOST_DELETED_PERIODS));
            Ok((Folded { updates, has_more_to_prune: editor.store.prune_due_groups(limits) }, editor.is_too_late))
        })?;
        if is_too_late {
            let message = format!("some rows of {} came too late to correct its history", self.objects.updates.shown());
            SqlError::new(PgSqlErrorCode::ERRCODE_SUCCESSFUL_COMPLETION, message)
                .with_detail("The periods that they may have changed keep their values, and get wider bounds.")
                .with_hint("Load past readings first, with ORDER BY at.")
                .notify();
        }
        Ok(folded)
    }
}
