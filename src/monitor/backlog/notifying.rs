//! All that writers and readers do about folds: they say that a monitor has pending rows, and see that it has a worker.

use std::cell::RefCell;
use std::collections::HashMap;

use carbonyl4_time::{HOUR, MINUTE, SECOND};
use pgrx::pg_sys::Oid;

use super::{Backlog, Fact, Load};
use crate::monitor::definition::{Monitor, Objects, Part};
use crate::pg::{self, Ending, Extension, Result, SqlError, Statement};

/// Only a statement of this many updates may be slowed.
const LARGE_STATEMENT: i64 = 1000;
const NO_SLOT: &str = "The server has no free slot for a background worker.";

/// What this transaction has appended to one monitor.
struct Written {
    updates_table: Oid,
    /// `None` if the worker leaves the monitor alone.
    owner: Option<Oid>,
    load: Load,
    /// The latest statement, with its updates.
    statement: (Statement, i64),
    has_large_statement: bool,
}

thread_local! {
    static WRITTEN: RefCell<Vec<Written>> = const { RefCell::new(Vec::new()) };
    /// The monitors that the worker leaves alone, by `NAME_updates`: their `NAME_state`, and its version then.
    static MANUAL: RefCell<HashMap<Oid, (Oid, u64)>> = RefCell::default();
}

/// For each row that is appended. It has this many `updates`, which count at the time `at`.
#[inline]
pub fn note_write(table: Oid, owner: Oid, extension: &Extension, updates: usize, at: i64) {
    if !WRITTEN.with_borrow(|all| all.iter().any(|written| written.updates_table == table)) {
        note_first_write(table, owner, extension);
    }
    WRITTEN.with_borrow_mut(|all| {
        let Some(written) = all.iter_mut().find(|written| written.updates_table == table) else { return };
        let (Load { rows, updates: all_updates, late_rows }, statement) = (&mut written.load, Statement::present());
        (*rows, *all_updates) = (*rows + 1, *all_updates + updates as i64);
        *late_rows += i64::from(at < pg::now() - HOUR);
        let so_far = if written.statement.0 == statement { written.statement.1 } else { 0 };
        written.statement = (statement, so_far + updates as i64);
        written.has_large_statement |= written.statement.1 >= LARGE_STATEMENT;
    });
}

fn note_first_write(table: Oid, owner: Oid, extension: &Extension) {
    pg::listen_for_endings(on_ending);
    // A fold would make rows that a restore of data alone has yet to bring.
    if pg::is_restoring() {
        join_restore(table);
    }
    // The options are looked up only as a wait begins.
    let wants_worker = Backlog::of(table).is_waiting() || wants_worker(table, extension);
    let written = Written {
        updates_table: table,
        owner: wants_worker.then_some(owner),
        load: Load::default(),
        statement: (Statement::present(), 0),
        has_large_statement: false,
    };
    WRITTEN.with_borrow_mut(|all| all.push(written));
}

/// True also of a monitor that cannot be opened. The worker finds out what is wrong, and says so.
fn wants_worker(table: Oid, extension: &Extension) -> bool {
    let known = MANUAL.with_borrow(|manual| manual.get(&table).copied());
    if known.is_some_and(|(state, version)| pg::relation_version(state) == version) {
        return false;
    }
    let Ok(objects) = Objects::of_table(table, extension.clone()) else { return true };
    let state = objects.part(Part::State).map(|state| (state.oid, pg::relation_version(state.oid)));
    let Some((state, monitor)) = state.zip(Monitor::new(objects).ok()) else { return true };
    let wants_worker = monitor.is_folded_by_worker();
    if !wants_worker {
        MANUAL.with_borrow_mut(|manual| manual.insert(table, state));
    }
    wants_worker
}

/// Keeps the worker off a monitor until this session ends. Returns a number that all sessions of one restore share.
pub fn join_restore(updates: Oid) -> i64 {
    let backlog = Backlog::of(updates);
    let begin = || backlog.set(Fact::Restore, pg::clock());
    pg::keep_worker_off(updates, begin);
    if backlog.get(Fact::Restore) == 0 {
        begin();
    }
    backlog.get(Fact::Restore)
}

fn on_ending(ending: Ending) -> Result<()> {
    match ending {
        Ending::AboutToCommit => let_workers_catch_up(),
        Ending::Committed => WRITTEN.take().into_iter().for_each(announce),
        Ending::RolledBack => drop(WRITTEN.take()),
    }
    Ok(())
}

/// A commit is past its statement's timeout, and this takes no lock. So the wait can fail nothing.
fn let_workers_catch_up() {
    let large = |written: &Written| written.has_large_statement.then_some(written.updates_table);
    for backlog in WRITTEN.with_borrow(|all| all.iter().filter_map(large).map(Backlog::of).collect::<Vec<_>>()) {
        let is_catching_up =
            || backlog.is_far_behind() && backlog.get(Fact::RetryAt) == 0 && backlog.shift().is_running();
        // A longer transaction has left more to fold.
        let end = pg::uptime() + (4 * (pg::clock() - pg::now())).max(SECOND).min(pg::time_to_spare());
        while is_catching_up() && pg::uptime() < end {
            pg::pause(1);
        }
    }
}

fn announce(Written { updates_table, owner, load, .. }: Written) {
    let (Some(owner), backlog, now) = (owner, Backlog::of(updates_table), pg::uptime()) else { return };
    backlog.add_load(load);
    backlog.add(Fact::UnpackedRows, load.rows - load.late_rows);
    backlog.set(Fact::LastWrite, now);
    if wake_worker(backlog, owner) {
        return;
    }
    let database = Backlog::of_database(pg::database_oid());
    if now - database.get(Fact::LastWarning) >= MINUTE {
        database.set(Fact::LastWarning, now);
        SqlError::new(
            pgrx::PgSqlErrorCode::ERRCODE_WARNING,
            "carbonyl4 has found no free slot for its background worker",
        )
        .with_hint("Raise max_worker_processes, or call carbonyl4_flush_monitor now and then.")
        .warn("", "The updates are kept, and reads include them. But reads get slower until they are folded.");
    }
}

impl Backlog {
    pub fn note_lack_of_slot(self) {
        if self.get(Fact::Failures) == 0 && !self.shift().has_seat() {
            self.set_problem(NO_SLOT);
        }
    }
}

/// Returns false if no worker is to be had. While all seats are held, only their workers can find that out.
pub(super) fn wake_worker(backlog: Backlog, owner: Oid) -> bool {
    backlog.enqueue(owner);
    let shift = backlog.shift();
    if shift.has_seat() {
        return true;
    } else if !shift.start_worker() {
        backlog.note_lack_of_slot();
        return false;
    }
    shift.has_seat() || backlog.problem().is_none_or(|problem| problem != NO_SLOT)
}

/// For a reader, who says on demand whether any rows are pending and due. No writer has told of those that a crash, a
/// promotion, a restore or a prepared transaction has left, or that were held until now.
pub fn note_pending_rows(monitor: &Monitor, has_rows: impl FnOnce() -> bool) {
    if monitor.options.auto_fold && pg::may_start_worker() {
        let backlog = Backlog::of(monitor.objects.updates.oid);
        if backlog.is_waiting() || (has_rows() && monitor.is_folded_by_worker()) {
            wake_worker(backlog, monitor.owner());
        }
    }
}
