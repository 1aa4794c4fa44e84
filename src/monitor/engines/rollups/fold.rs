//! The fold of a counter or a gauge: each group that has pending rows, and then some that are due for pruning.

use carbonyl4_plan::Cost;
use pgrx::PgSqlErrorCode;

use super::store::pending_columns_sql;
use super::{Group, State, Store};
use crate::monitor::definition::{Monitor, Part};
use crate::monitor::engines::common::Progress;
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
    let end_of = state.ladder(monitor, View::Next)?.map(|ladder| move |time| ladder.period(0, time).end);
    let cost = Cost { updates, more_in_batches: 4 * capacity as i64, bytes };
    Ok(Progress {
        folded_seq: state.folded_seq,
        cost,
        period_ends: Progress::period_ends(state.newest, latest, end_of),
    })
}

pub fn fold(monitor: &Monitor, intake: &mut Intake<'_>) -> Result<bool> {
    State::make_sure_of_row(monitor);
    let Some(mut state) = State::read(monitor, View::Next, intake.locking_sql()) else { return Ok(false) };
    let store = Store::new(monitor, View::Next, &state, pg::clock())?;
    let (mut open, mut groups_met, mut closed_periods, mut is_too_late) = (None::<Group<'_>>, 0, 0, false);
    // A counter's rows count in their own periods, so each of those is visited once.
    let order = if !store.is_gauge() { "group_id, counted, seq" } else { "group_id, seq" };
    intake.take(&pending_columns_sql(monitor), order, |intake, row| {
        if !open.as_ref().is_some_and(|group| group.is(row.group())) {
            intake.check_time()?;
            open.take().map(Group::save).transpose()?;
            (open, groups_met) = (Some(Group::open(&store, row.group())?), groups_met + 1);
        }
        let (group, stamp) = (open.as_mut().expect("it has just been opened"), row.stamp()?);
        let step = group.reach(stamp.counted)?;
        if let Some(period) = step.entered {
            state.first = Some(state.first.map_or(period.start, |first| first.min(period.start)));
            closed_periods += 1;
            intake.check_time()?;
        }
        (state.newest, is_too_late) = (state.newest.max(Some(stamp.counted)), is_too_late | step.is_too_late);
        intake.each_update(
            &row,
            #[inline(always)]
            |key, op, value| group.update(key, op, value, stamp),
        )
    });
    open.take().map(Group::save).transpose()?;

    if groups_met > 0 {
        Hints::of(monitor.objects.updates.oid).set(Hint::Groups, groups_met);
    }

    let is_share = intake.limits.extent == Extent::Share;
    let (groups, deletions) = (is_share.then_some(LEAST_PRUNED + closed_periods), is_share.then_some(MOST_DELETIONS));
    store.prune_due_groups(groups, deletions, || intake.check_time())?;
    state.folded_seq = intake.reached().unwrap_or(state.folded_seq.max(intake.last_seq.unwrap_or(0)));
    state.write(monitor, store.kept.as_ref())?;
    if is_too_late {
        let message =
            format!("some rows of {} came over a period too late for its history", monitor.objects.updates.shown());
        SqlError::new(PgSqlErrorCode::ERRCODE_SUCCESSFUL_COMPLETION, message)
            .with_detail("Periods that had closed stay as they were, so the rows count in the newest one.")
            .with_hint("Load past readings first, with ORDER BY at.")
            .notify();
    }
    Ok(true)
}
