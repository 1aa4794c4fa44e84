//! The fold of a counter or a gauge: each group that has pending rows, and then some that are due for pruning.

use carbonyl4_plan::Cost;
use pgrx::PgSqlErrorCode;

use super::State;
use super::group::Target;
use super::store::pending_columns_sql;
use crate::monitor::definition::{Monitor, Part};
use crate::monitor::pending::{Extent, Hint, Hints, Intake};
use crate::pg::{self, Result, SqlError, View};

/// A fold rewrites a row for each group that it meets, so it waits for this many updates for each. But it must not hold
/// up its writer for long.
const UPDATES_PER_GROUP: i64 = 16;
const MOST_ROUND_FOR_GROUPS: i64 = 16_384;
/// A writer looks after this many idle groups, and one more for each period that it closes.
const LEAST_PRUNED: i64 = 64;
/// It deletes this many periods of a level for each.
const MOST_DELETIONS: i64 = 256;
const BYTES_PER_SLOT: i64 = 20;

pub struct Progress {
    pub folded_seq: i64,
    pub cost: Cost,
    /// The end of the newest period that has been stored, and what that will be after a fold.
    pub period_ends: [i64; 2],
}

pub fn progress(monitor: &Monitor, latest: Option<i64>) -> Result<Progress> {
    let (state, capacity) = (State::read(monitor, View::Next, "").unwrap_or_default(), monitor.options.params.capacity);
    let groups = Hints::of(monitor.objects.updates.oid).get(Hint::Groups);
    let updates = groups.saturating_mul(UPDATES_PER_GROUP).min(MOST_ROUND_FOR_GROUPS).max(capacity as i64);
    let mut bytes = capacity as i64 * BYTES_PER_SLOT;
    if monitor.group.0.is_none() && pg::deadline().is_some() {
        let sql = format!("SELECT sum, timed FROM {}", monitor.objects.required(Part::Groups)?);
        let stored =
            pg::query_one(View::Next, &sql, &[], |row| Ok(row.get(0).stored_bytes() + row.get(1).stored_bytes()));
        bytes = stored.unwrap_or(0) as i64;
    }
    let end_of = state.ladder(monitor).map(|ladder| move |time| ladder.period(0, time).end);
    let cost = Cost { updates, more_in_batches: 4 * capacity as i64, bytes };
    Ok(Progress {
        folded_seq: state.folded_seq,
        cost,
        period_ends: [state.newest, state.newest.max(latest)]
            .map(|time| end_of.as_ref().map_or(i64::MAX, |end_of| time.map_or(i64::MIN, end_of))),
    })
}

pub fn fold(monitor: &Monitor, intake: &mut Intake<'_>) -> Result<bool> {
    let is_too_late = monitor.try_editing(intake.locking_sql(), |editor| {
        // A counter's rows count in their own periods, so each of those is visited once.
        let order = if monitor.options.is_gauge() { "group_id, seq" } else { "group_id, counted, seq" };
        intake.take(&pending_columns_sql(monitor), order, Some(editor.now()), |intake, row| {
            let stamp = row.stamp()?;
            match editor.reach(row.group(), stamp.counted, || intake.check_time())? {
                Target::Gauge(readings) => readings.take(&row, stamp, || intake.count(1)),
                Target::Counter(filling) => match row.sketch()? {
                    Some(sketch) => intake.count(sketch.len()).and_then(|()| Ok(filling.add(sketch)?)),
                    None => row.each_update(
                        #[inline(always)]
                        |key, op, value| intake.count(1).and_then(|()| Ok(filling.update(key, op, value)?)),
                    ),
                },
            }
        });
        editor.close_group()?;
        if editor.groups_met > 0 {
            Hints::of(monitor.objects.updates.oid).set(Hint::Groups, editor.groups_met);
        }
        let is_share = intake.limits.extent == Extent::Share;
        let groups = is_share.then_some(LEAST_PRUNED + editor.periods_entered);
        editor.store.prune_due_groups(groups, is_share.then_some(MOST_DELETIONS), || intake.check_time())?;
        let state = &mut editor.state;
        state.folded_seq = intake.reached().unwrap_or(state.folded_seq.max(intake.last_seq.unwrap_or(0)));
        Ok(editor.is_too_late)
    })?;
    if is_too_late == Some(true) {
        let message =
            format!("some rows of {} came over a period too late for its history", monitor.objects.updates.shown());
        SqlError::new(PgSqlErrorCode::ERRCODE_SUCCESSFUL_COMPLETION, message)
            .with_detail("Periods that had closed stay as they were, so the rows count in the newest one.")
            .with_hint("Load past readings first, with ORDER BY at.")
            .notify();
    }
    Ok(is_too_late.is_some())
}
