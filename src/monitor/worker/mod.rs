//! The background worker. It starts when one owner's monitors in one database have pending rows, and ends when they
//! have none.

mod job;
mod repair;

use std::cell::Cell;

use carbonyl4_time::SECOND;

use crate::monitor::backlog::{Backlog, Fact, Seat, Shift};
use crate::monitor::definition::{Monitor, Objects};
use crate::pg::{self, Extension, Result, Scratch, Worker};

const POLL_MILLISECONDS: i64 = 100;
/// It stays this long after the last write, so that a trickle does not start a process for each row.
const LINGER: i64 = 10 * SECOND;
/// It keeps its seat this long, while it has work, before a shift that is overdue gets it.
const LEAST_TURN: i64 = 2 * SECOND;

thread_local! {
    static SEAT: Cell<Option<Seat>> = const { Cell::new(None) };
    /// Whether the worker has chosen to end, as against being told to or failing to connect.
    static IS_DONE: Cell<bool> = const { Cell::new(false) };
}

worker_function!(|ticket| {
    let Some(seat) = Seat::take(ticket) else { return Ok(()) };
    SEAT.set(Some(seat));
    pg::at_exit(leave_seat);
    let shift = seat.shift();
    if let Some(worker) = Worker::connect(shift.database, shift.owner) {
        // Without the search, those rows only wait for a write or a read.
        drop(find_leftovers(&worker, shift));
        IS_DONE.set(serve(&worker, seat));
    }
    Ok(())
});

/// Nothing tells of the rows that were pending when the server started, so a database's first worker looks for them.
fn find_leftovers(worker: &Worker, shift: Shift) -> Result<()> {
    if Backlog::of_database(shift.database).replace(Fact::LastSearch, pg::uptime()) != 0 {
        return Ok(());
    }
    worker.in_transaction(|| {
        let monitors = Extension::find().iter().flat_map(Objects::all).flat_map(Monitor::new).collect::<Vec<_>>();
        for monitor in monitors.iter().filter(|monitor| monitor.is_folded_by_worker()) {
            Backlog::of(monitor.objects.updates.oid).enqueue(monitor.owner());
        }
        Ok(())
    })
}

/// Of some monitors, the one whose task comes first, with its time.
fn earliest(is_wanted: impl Fn(Shift) -> bool) -> Option<(i64, Backlog)> {
    let waiting = Backlog::all_waiting().filter(|backlog| is_wanted(backlog.shift()));
    waiting.map(|backlog| (backlog.next_task().0, backlog)).min_by_key(|(time, _)| *time)
}

/// Returns false if it has had to make way for a command on its database.
fn serve(worker: &Worker, seat: Seat) -> bool {
    let (shift, started, mut scratch) = (seat.shift(), pg::uptime(), Scratch::new());
    let mut last_write = started;
    while worker.may_stay() {
        let now = pg::uptime();
        let mut due = Vec::new();
        let mut has_work = false;
        for backlog in Backlog::all_waiting().filter(|backlog| backlog.shift() == shift) {
            (last_write, has_work) = (last_write.max(backlog.get(Fact::LastWrite)), true);
            due.extend(Some((backlog.next_task(), backlog)).filter(|((time, _), _)| *time <= now));
        }
        earliest(|other| !other.has_seat()).inspect(|(_, backlog)| _ = backlog.shift().start_worker());
        let overdue = earliest(|other| !other.has_seat() && seat.suits(other)).filter(|(time, _)| *time <= now);
        if let Some((_, next)) = overdue.filter(|_| due.is_empty() || now > started + LEAST_TURN) {
            if seat.pass_to(next.shift()) {
                SEAT.set(None);
                return true;
            }
            next.note_lack_of_slot();
        }
        if !has_work && (overdue.is_some() || now >= last_write + LINGER) {
            return true;
        } else if due.is_empty() {
            pg::pause(POLL_MILLISECONDS);
        }
        // Each monitor gets one short job before any gets a second.
        due.sort_by_key(|((time, _), _)| *time);
        for ((_, task), backlog) in due.into_iter().take_while(|_| worker.may_stay() && pg::uptime() < now + LEAST_TURN)
        {
            scratch.run(|| job::run(worker, shift, backlog, task));
        }
    }
    false
}

/// Passes the seat on, if a monitor is waiting that has no worker. That may be one of this shift's, which has been
/// written just now.
fn leave_seat() {
    let Some(seat) = SEAT.take() else { return };
    let shift = seat.shift();
    // A monitor whose code has ended the process must not keep the others from their folds.
    if !job::abandon() && !IS_DONE.get() {
        // The database may be about to go. If it stays, its next write or read finds these monitors again.
        for backlog in Backlog::all_waiting().filter(|backlog| backlog.shift() == shift) {
            backlog.set(Fact::WaitingSince, 0);
        }
        Backlog::of_database(shift.database).set(Fact::LastSearch, 0);
    }
    seat.give_up();
    let next = earliest(|other| other != shift && !other.has_seat() && seat.suits(other))
        .or_else(|| earliest(|own| own == shift));
    next.inspect(|(_, backlog)| _ = backlog.shift().start_worker());
}
