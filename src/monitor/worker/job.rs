//! One short transaction of the worker on one monitor, and what follows from its outcome.

use std::cell::Cell;

use carbonyl4_time::SECOND;
use pgrx::PgSqlErrorCode as Code;

use super::repair::{repair, span_to_repair};
use crate::monitor::backlog::{Backlog, Fact, Load, Shift, Task, request_repair};
use crate::monitor::definition::{Monitor, Objects, Part};
use crate::monitor::pending::{Selection, index_scans};
use crate::pg::{self, Extension, Relation, Result, SqlError, Watchdog, Worker};

const ROWS_OF_A_FOLD: i64 = 1 << 16;
const MOST_ROWS_OF_A_FOLD: i64 = 1 << 20;
/// Each fold passes over the dead rows of those before it. So folds grow with the backlog, which keeps its cost linear.
const FOLDS_PER_DOUBLING: i64 = 32;
/// A job that takes longer is called off. The next gets a quarter of the rows, and up to four times the time.
const TIME_OF_A_JOB: i64 = 10 * SECOND;
const MOST_CUTS: i64 = 7;
const LONGEST_REST: i64 = 32 * SECOND;
/// After this many failures in a row, only a write or a read has the monitor tried again.
const TRIES: i64 = 3;
/// The WAL of deleting a pending row, which no schedule can save.
const BYTES_PER_DELETION: i64 = 56;

thread_local!(static UNDER_WAY: Cell<Option<Job>> = const { Cell::new(None) });

#[derive(Clone, Copy)]
struct Job {
    backlog: Backlog,
    waiting_since: i64,
    started: i64,
}

enum Outcome {
    Folded {
        rows: i64,
        updates: i64,
        has_more: bool,
    },
    Packed,
    /// There may be newer lapses.
    Repaired,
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
    // Once Citus has taken the table over, its writers tell of its one shard, whose name ends in a number.
    let shard = updates.name.rsplit_once('_').filter(|(_, number)| number.parse::<u64>().is_ok());
    if let Some(whole) = shard.and_then(|(name, _)| updates.neighbour(name)) {
        Backlog::of(whole.oid).add_load(backlog.load());
        Backlog::of(whole.oid).enqueue(shift.owner);
        return Ok(Err(Outcome::Dismissed));
    }
    let monitor = Monitor::locked(Objects::of_table(table, extension)?, "NOWAIT")?;
    let keyed: Result<Vec<_>> =
        [Part::State, Part::Groups, Part::Periods].iter().map(|part| monitor.objects.required(*part)).collect();
    // A restore sets the sequence after it has brought all rows.
    let is_in_use = || updates.identity_sequence(c"seq").is_none_or(|sequence| sequence.position().is_some());
    if !monitor.is_folded_by_worker() || !(shift.repairs || is_in_use()) {
        return Ok(Err(Outcome::Dismissed));
    } else if let Some(table) = keyed?.iter().find(|table| !table.has_primary_key()) {
        return Err(SqlError::not_ready(format!("{} has no primary key, as during a restore", table.shown())));
    }
    Ok(if pg::try_turn_as_worker(table) { Ok(monitor) } else { Err(Outcome::Blocked) })
}

fn work(backlog: Backlog, shift: Shift, task: Task) -> Result<Outcome> {
    let monitor = match open(backlog, shift)? {
        Ok(monitor) => monitor,
        Err(outcome) => return Ok(outcome),
    };
    if task == Task::Repair {
        let blocked_for =
            Some(backlog.get(Fact::BlockedSince)).filter(|since| *since != 0).map(|since| pg::uptime() - since);
        return Ok(if repair(&monitor, blocked_for.unwrap_or(0))? { Outcome::Repaired } else { Outcome::Dismissed });
    } else if task == Task::Fold && span_to_repair(&monitor)?.is_some() {
        request_repair(&monitor);
    }
    pg::report_activity(&format!("folding {}", monitor.objects.shown()));
    if task == Task::Pack {
        return monitor.changing(|| monitor.pack_pending()).map(|()| Outcome::Packed);
    }
    let caught_up = backlog.get(Fact::CatchingUp);
    let most_rows = (caught_up / FOLDS_PER_DOUBLING).clamp(ROWS_OF_A_FOLD, MOST_ROWS_OF_A_FOLD);
    let (places, has_more_rows) =
        Selection::first_rows(&monitor, (most_rows >> (2 * backlog.get(Fact::Cuts))) as usize);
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
        if task == Task::Pack { backlog.get(Fact::WaitingSince) } else { backlog.replace(Fact::WaitingSince, 0) };
    let (load, started, wal) = (backlog.load(), pg::uptime(), pg::wal_bytes());
    backlog.set(Fact::UnpackedRows, 0);
    let (job, cuts) = (Job { backlog, waiting_since: since, started }, backlog.get(Fact::Cuts));
    UNDER_WAY.set(Some(job));
    let watchdog = Watchdog::start((task != Task::Repair).then_some(TIME_OF_A_JOB << cuts.min(2)));
    let settings = if task == Task::Repair { &[] } else { index_scans() };
    let outcome = worker.in_transaction(|| pg::with_settings(settings, || work(backlog, shift, task)));
    UNDER_WAY.set(None);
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
            backlog.set(Fact::Cuts, (cuts - i64::from(now - started < TIME_OF_A_JOB / 8)).max(0));
            if rows > 0 {
                backlog.charge(pg::wal_bytes() - wal - rows * BYTES_PER_DELETION, load, since, now);
            }
            backlog.set(Fact::CatchingUp, if has_more { backlog.get(Fact::CatchingUp) + rows.max(1) } else { 0 });
            if has_more {
                backlog.enqueue(shift.owner);
            }
        }
        Ok(Outcome::Packed) => {}
        Ok(Outcome::Repaired) => {
            backlog.forget_failures();
            backlog.enqueue(shift.owner);
        }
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
            if backlog.get(Fact::BlockedSince) == 0 {
                backlog.set(Fact::BlockedSince, now);
            }
            let blocked_for = now - backlog.get(Fact::BlockedSince);
            backlog.set(Fact::RetryAt, now + (blocked_for / 4).clamp(SECOND / 4, 4 * SECOND).max(now - started));
            backlog.set(Fact::WaitingSince, since);
            if blocked_for > TIME_OF_A_JOB && backlog.get(Fact::Failures) == 0 {
                backlog.set_problem(&format!(
                    "The worker cannot {} it while another session has it locked.",
                    shift.verb()
                ));
            }
        }
        Err(error) => {
            job.note_failure();
            report(
                worker,
                backlog,
                if is_overdue { SqlError::not_ready("its fold has taken too long") } else { error },
            );
        }
    }
}

impl Job {
    fn note_failure(self) {
        let (Self { backlog, waiting_since, started }, now) = (self, pg::uptime());
        let failures = backlog.add(Fact::Failures, 1);
        // A slow monitor gets at most a third of the worker's time.
        let rest = (SECOND << (failures - 1).clamp(0, 16)).min(LONGEST_REST).max(2 * (now - started));
        backlog.set(Fact::RetryAt, now + rest);
        backlog.set(Fact::WaitingSince, if failures < TRIES { waiting_since } else { 0 });
        backlog.set(Fact::Cuts, (backlog.get(Fact::Cuts) + i64::from(now - started > TIME_OF_A_JOB)).min(MOST_CUTS));
    }
}

/// For a process that is ending. If that is in the middle of a job, the job has failed.
pub fn abandon() -> bool {
    let Some(job) = UNDER_WAY.take() else { return false };
    job.note_failure();
    job.backlog.set_problem(&format!("The worker was terminated while {}ing it.", job.backlog.shift().verb()));
    true
}

/// In the server's log, and in `carbonyl4_monitors`.
fn report(worker: &Worker, backlog: Backlog, error: SqlError) {
    let verb = backlog.shift().verb();
    let report = || {
        let name = Relation::of(backlog.updates_table()).map(|table| table.shown()).unwrap_or_default();
        backlog.set_problem(&format!("The worker cannot {verb} it: {}.", error.message()));
        error.warn(&format!("could not {verb} {name}: "), "The updates are kept, and stay pending.");
        Ok(())
    };
    // The text may have no equivalent in UTF-8.
    worker.in_transaction(report).unwrap_or_else(|_| backlog.set_problem(&format!("The worker cannot {verb} it.")));
}
