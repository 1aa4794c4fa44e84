//! One short transaction of the worker on one monitor, and what follows from its outcome.

use carbonyl4_time::SECOND;
use pgrx::PgSqlErrorCode as Code;

use crate::monitor::backlog::{Backlog, Fact, Load, Shift, Task};
use crate::monitor::definition::{Monitor, Objects};
use crate::monitor::pending::{Selection, index_scans};
use crate::pg::{self, Extension, Relation, Result, SqlError, View, Watchdog, Worker};

const ROWS_OF_A_FOLD: i64 = 1 << 16;
const MOST_ROWS_OF_A_FOLD: i64 = 1 << 20;
/// Each fold passes over the dead rows of those before it. So folds grow with the backlog, which keeps its cost linear.
const FOLDS_PER_DOUBLING: i64 = 32;
/// A job that takes longer is called off. After each failure it gets twice the time, and half the rows.
const TIME_OF_A_JOB: i64 = 10 * SECOND;
const MOST_DOUBLINGS: i64 = 5;
/// After this many failures in a row, only a write or a read has the monitor tried again.
const TRIES: i64 = 3;
const TIME_BETWEEN_LOOKS: i64 = SECOND / 4;
/// The WAL of deleting a pending row, which no schedule can save.
const BYTES_PER_DELETION: i64 = 56;

enum Outcome {
    Folded {
        rows: i64,
        updates: i64,
        has_more: bool,
    },
    Packed,
    /// Another transaction is in the way.
    Blocked,
    /// The monitor has gone, or is not for this worker to fold.
    Dismissed,
}

fn open(backlog: Backlog, shift: Shift) -> Result<std::result::Result<Monitor, Outcome>> {
    let table = backlog.updates_table();
    if !pg::try_lock_for_writing(table) {
        return Ok(Err(Outcome::Blocked));
    }
    let Some((updates, extension)) = Relation::of(table).zip(Extension::find()) else {
        return Ok(Err(Outcome::Dismissed));
    };
    if updates.owner != shift.owner {
        backlog.enqueue(updates.owner);
        return Ok(Err(Outcome::Dismissed));
    }
    let monitor = Monitor::locked(Objects::of_table(table, extension)?, "NOWAIT")?;
    // A restore sets the sequence after it has brought all rows.
    let is_in_use = || updates.identity_sequence(c"seq").is_none_or(|sequence| sequence.position().is_some());
    if !monitor.is_folded_by_worker(View::Latest) || !is_in_use() {
        return Ok(Err(Outcome::Dismissed));
    } else if let Some(table) = monitor.tables()?[1..].iter().find(|table| !table.has_primary_key()) {
        return Err(SqlError::not_ready(format!("{} has no primary key, as during a restore", table.shown())));
    }
    Ok(if pg::try_turn_as_worker(table) { Ok(monitor) } else { Err(Outcome::Blocked) })
}

fn work(backlog: Backlog, shift: Shift, task: Task, watchdog: &Watchdog, doublings: i64) -> Result<Outcome> {
    watchdog.watch([backlog.updates_table()]);
    let monitor = match open(backlog, shift)? {
        Ok(monitor) => monitor,
        Err(outcome) => return Ok(outcome),
    };
    watchdog.watch(monitor.tables()?.iter().map(|table| table.oid));
    pg::report_activity(&format!("folding {}", monitor.objects.shown()));
    if task == Task::Pack {
        return monitor.changing(|| monitor.pack_pending()).map(|()| Outcome::Packed);
    }
    let caught_up = backlog.get(Fact::CatchingUp);
    let most_rows = (caught_up / FOLDS_PER_DOUBLING).clamp(ROWS_OF_A_FOLD, MOST_ROWS_OF_A_FOLD) >> doublings;
    let (places, has_more_rows) = Selection::first_rows(&monitor, most_rows as usize);
    let rows = places.len() as i64;
    if rows == 0 && caught_up == 0 {
        return Ok(Outcome::Folded { rows, updates: 0, has_more: false });
    }
    let folded = monitor.apply_pending(&Selection::Listed(places))?;
    Ok(Outcome::Folded { rows, updates: folded.updates, has_more: has_more_rows || folded.has_more_to_prune })
}

pub fn run(worker: &Worker, shift: Shift, backlog: Backlog, task: Task) {
    // Whatever commits from here on has the monitor wait again.
    let since =
        if task == Task::Fold { backlog.replace(Fact::WaitingSince, 0) } else { backlog.get(Fact::WaitingSince) };
    let (load, started, wal) = (backlog.load(), pg::uptime(), pg::wal_bytes());
    backlog.set(Fact::UnpackedRows, 0);
    // Counted beforehand, as the job may end the process.
    let failures = backlog.add(Fact::Failures, 1);
    let doublings = (failures - 1).clamp(0, MOST_DOUBLINGS);
    let watchdog = Watchdog::start(TIME_OF_A_JOB << doublings);
    let outcome =
        worker.in_transaction(|| pg::with_settings(index_scans(), || work(backlog, shift, task, &watchdog, doublings)));
    let (has_yielded, is_overdue) = watchdog.stop();
    let now = pg::uptime();
    let is_blocked = |error: &SqlError| {
        has_yielded
            || error.code_among(&[Code::ERRCODE_LOCK_NOT_AVAILABLE, Code::ERRCODE_T_R_DEADLOCK_DETECTED]).is_some()
    };
    match outcome.or_else(|error| if is_blocked(&error) { Ok(Outcome::Blocked) } else { Err(error) }) {
        Ok(Outcome::Folded { rows, updates, has_more }) => {
            backlog.forget_failures();
            let part = Load { rows: rows.min(load.rows), updates: updates.min(load.updates), late_rows: 0 };
            backlog.add_load(if has_more { part } else { load }.negated());
            if rows > 0 {
                backlog.charge(pg::wal_bytes() - wal - rows * BYTES_PER_DELETION, load, since, now);
            }
            backlog.set(Fact::CatchingUp, if has_more { backlog.get(Fact::CatchingUp) + rows.max(1) } else { 0 });
            if has_more {
                backlog.enqueue(shift.owner);
            }
        }
        Ok(Outcome::Packed) if failures == 1 => backlog.forget_failures(),
        Ok(Outcome::Packed) => backlog.set(Fact::Failures, failures - 1),
        Ok(Outcome::Dismissed) => {
            backlog.forget_failures();
            if backlog.shift() == shift {
                if task == Task::Pack {
                    backlog.set(Fact::WaitingSince, 0);
                }
                backlog.add_load(load.negated());
                backlog.set(Fact::CatchingUp, 0);
            }
        }
        Ok(Outcome::Blocked) => {
            backlog.set(Fact::Failures, failures - 1);
            backlog.set(Fact::RetryAt, now + TIME_BETWEEN_LOOKS.max(now - started));
            backlog.set(Fact::WaitingSince, since);
            if backlog.get(Fact::BlockedSince) == 0 {
                backlog.set(Fact::BlockedSince, now);
            } else if now - backlog.get(Fact::BlockedSince) > TIME_OF_A_JOB && failures == 1 {
                backlog.set_problem("The worker cannot fold it while another session has it locked.");
            }
        }
        Err(error) => {
            // A slow monitor gets at most a third of the worker's time.
            backlog.set(Fact::RetryAt, now + (SECOND << doublings).max(2 * (now - started)));
            backlog.set(Fact::WaitingSince, if failures < TRIES { since } else { 0 });
            let error = if is_overdue { SqlError::not_ready("its fold has taken too long") } else { error };
            report(worker, backlog, error);
        }
    }
}

/// In the server's log, and in `carbonyl4_monitors`.
fn report(worker: &Worker, backlog: Backlog, error: SqlError) {
    let report = || {
        let name = Relation::of(backlog.updates_table()).map(|table| table.shown()).unwrap_or_default();
        backlog.set_problem(&format!("The worker cannot fold it: {}.", error.message()));
        error.warn(&format!("could not fold {name}: "), "The updates are kept, and stay pending.");
        Ok(())
    };
    // The text may have no equivalent in UTF-8.
    worker.in_transaction(report).unwrap_or_else(|_| backlog.set_problem("The worker cannot fold it."));
}
