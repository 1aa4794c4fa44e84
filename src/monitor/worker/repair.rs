//! Refreshing a monitor that is out of step, if that can mend it and discards nothing.

use carbonyl4_time::{MINUTE, SECOND, Span};

use crate::monitor::definition::Monitor;
use crate::monitor::following::{FollowedQuery, Follower, Sparing, refresh};
use crate::monitor::lapses::LapseKind;
use crate::pg::{self, Result, View};

/// The times that want a repair, unless the monitor is in step or must be left to its owner.
pub fn span_to_repair(monitor: &Monitor) -> Result<Option<Span>> {
    let lapses = monitor.lapses(View::Latest)?;
    let has_own_writes = || monitor.find_entries(View::Latest, |entry| entry.kind == LapseKind::OwnWrites);
    if !lapses.first().is_some_and(|first| first.kind.is_for_worker()) || !has_own_writes()?.is_empty() {
        return Ok(None);
    }
    Ok(lapses.iter().map(|lapse| lapse.span).reduce(Span::joined))
}

/// Says whether the monitor is worth another look. What stands in the way, such as a disabled trigger, asks again as it goes.
pub fn repair(monitor: &Monitor, blocked_for: i64) -> Result<bool> {
    let Some((span, query)) = span_to_repair(monitor)?.zip(FollowedQuery::of_monitor(&monitor.objects)) else {
        return Ok(false);
    };
    let table = query.table()?;
    if !table.trusts(Some(monitor.owner())) {
        return Ok(false);
    }
    // While DDL has the table, the worker's `lock_timeout` ends the job, so that the folds and other repairs go on.
    pg::execute(&format!("LOCK TABLE {table} IN ACCESS SHARE MODE"), &[]);
    // DDL that has only just committed may have made the query anew, and then there is another try.
    let Some(query) = FollowedQuery::of_function(query.function) else { return Ok(true) };
    let follower = Follower::new(query, monitor.extension().clone())?;
    if !follower.can_refresh() || follower.check_can_follow().is_err() {
        return Ok(false);
    }
    pg::report_activity(&format!("repairing {}", monitor.objects.shown()));
    let span = if monitor.options.is_gauge() { Span::ALL } else { span };
    // It may have to wait for open transactions, which holds up the monitor's folds and its owner's other repairs.
    let patience = pg::milliseconds(((blocked_for / 2).clamp(SECOND, MINUTE) / 1000) as i32);
    pg::with_settings(&[(c"lock_timeout", &patience)], || refresh(&follower, span, Sparing::AllThatWouldShrink))
        .map(|_| true)
}
