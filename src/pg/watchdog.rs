//! Calling a worker's job off, if somebody waits for it or it takes too long.
//!
//! A job may be anywhere in its owner's code, so a timer's signal does the looking. The handler takes no lock: what it
//! reads is in memory that is never freed, and a stale value only has a job yield a little early or late.

use std::cell::Cell;
use std::ffi::c_int;
use std::sync::atomic::Ordering::SeqCst;
use std::sync::atomic::{AtomicBool, AtomicI64, AtomicU32};

use pgrx::pg_sys::{self, LockTagType, Oid};

use super::locks::is_turn;
use super::worker::database_tag;
use super::{database_oid, uptime};

/// Most jobs are over sooner, and those need not be undone for a waiter's sake.
const NANOSECONDS_BETWEEN_LOOKS: i64 = 250_000_000;
/// Code can catch a cancel. If the job goes on for this many looks, the process is ended.
const MOST_CANCELS: i64 = 8;

/// When the job must be over, or 0 between jobs.
static DEADLINE: AtomicI64 = AtomicI64::new(0);
static TABLES: [AtomicU32; 4] = [const { AtomicU32::new(0) }; 4];
static CANCELS: AtomicI64 = AtomicI64::new(0);
static HAS_YIELDED: AtomicBool = AtomicBool::new(false);

pub struct Watchdog(libc::timer_t);

/// `handler` runs within a signal, and must not capture anything.
pub(super) fn handle_signal<F: Fn(c_int)>(signal: c_int, _handler: F) {
    extern "C-unwind" fn keeping_errno<F: Fn(c_int)>(signal: c_int) {
        const { assert!(size_of::<F>() == 0) };
        // SAFETY: a closure that captures nothing has no bytes, and `errno` is this thread's.
        unsafe {
            let errno = *libc::__errno_location();
            std::mem::zeroed::<F>()(signal);
            *libc::__errno_location() = errno;
        }
    }
    // SAFETY: a zeroed action blocks no other signal.
    unsafe {
        let handler = keeping_errno::<F> as extern "C-unwind" fn(c_int) as usize;
        let action = libc::sigaction { sa_sigaction: handler, sa_flags: libc::SA_RESTART, ..std::mem::zeroed() };
        libc::sigaction(signal, &action, std::ptr::null_mut());
    }
}

/// Whether a process waits for the database, for a fold's turn, or for a lock that writers' locks keep it from.
fn is_awaited() -> bool {
    let is_watched = |table: u32| TABLES.iter().any(|own| own.load(SeqCst) == table);
    let database = database_tag(database_oid());
    let is_in_the_way = |tag: pg_sys::LOCKTAG, mode: c_int| {
        let is_of_table = tag.locktag_field1 == database.locktag_field3 && is_watched(tag.locktag_field2);
        mode >= pg_sys::ShareLock as c_int
            && match tag.locktag_type.into() {
                LockTagType::LOCKTAG_RELATION => is_of_table,
                LockTagType::LOCKTAG_OBJECT => {
                    (tag.locktag_field2, tag.locktag_field3) == (database.locktag_field2, database.locktag_field3)
                }
                _ => is_of_table && is_turn(&tag),
            }
    };
    // SAFETY: the array has that many processes, and one that waits points into the table of locks.
    unsafe {
        (0..(*pg_sys::ProcGlobal).allProcCount as usize).any(|index| {
            let process = (*pg_sys::ProcGlobal).allProcs.add(index);
            let (lock, mode) = (
                (&raw const (*process).waitLock).read_volatile(),
                (&raw const (*process).waitLockMode).read_volatile(),
            );
            process != pg_sys::MyProc
                && !lock.is_null()
                && is_in_the_way((&raw const (*lock).tag).read_volatile(), mode)
        })
    }
}

fn look() {
    let deadline = DEADLINE.load(SeqCst);
    // SAFETY: a backend has one thread. Once it is ending, a job may never be stopped.
    if deadline == 0 || unsafe { pg_sys::proc_exit_inprogress } {
        return;
    }
    let is_awaited = is_awaited();
    if is_awaited || uptime() > deadline {
        HAS_YIELDED.store(is_awaited, SeqCst);
        // SAFETY: a backend has one thread. A cancel that is still pending has not been caught, but not yet noticed.
        let is_noticed = unsafe { (&raw const pg_sys::QueryCancelPending).read_volatile() } == 0;
        let is_ignored = CANCELS.fetch_add(is_noticed.into(), SeqCst) >= MOST_CANCELS;
        // SAFETY: PostgreSQL handles both signals.
        unsafe { libc::raise(if is_ignored { libc::SIGTERM } else { libc::SIGINT }) };
    }
}

impl Watchdog {
    /// For a job that may take this many microseconds.
    pub fn start(time: i64) -> Self {
        thread_local!(static TIMER: Cell<Option<libc::timer_t>> = const { Cell::new(None) });
        // SAFETY: a worker has no use of its own for this signal.
        let create = || unsafe {
            handle_signal(libc::SIGUSR2, |_| look());
            let (mut event, mut timer) = (std::mem::zeroed::<libc::sigevent>(), std::ptr::null_mut());
            (event.sigev_notify, event.sigev_signo) = (libc::SIGEV_SIGNAL, libc::SIGUSR2);
            assert!(libc::timer_create(libc::CLOCK_MONOTONIC, &mut event, &mut timer) == 0, "could not create a timer");
            timer
        };
        let watchdog = Self(TIMER.get().unwrap_or_else(create));
        TIMER.set(Some(watchdog.0));
        CANCELS.store(0, SeqCst);
        HAS_YIELDED.store(false, SeqCst);
        DEADLINE.store(uptime() + time, SeqCst);
        watchdog.watch([]);
        watchdog.look_every(NANOSECONDS_BETWEEN_LOOKS);
        watchdog
    }

    fn look_every(&self, nanoseconds: i64) {
        let time = libc::timespec { tv_sec: 0, tv_nsec: nanoseconds };
        // SAFETY: the timer has been created.
        unsafe {
            libc::timer_settime(
                self.0,
                0,
                &libc::itimerspec { it_interval: time, it_value: time },
                std::ptr::null_mut(),
            )
        };
    }

    /// The tables that the job has locked.
    pub fn watch(&self, tables: impl IntoIterator<Item = Oid>) {
        let mut tables = tables.into_iter();
        TABLES.iter().for_each(|place| place.store(tables.next().map_or(u32::MAX, Oid::to_u32), SeqCst));
    }

    /// Says whether it has called the job off for a waiter, and whether for its time.
    pub fn stop(self) -> (bool, bool) {
        DEADLINE.store(0, SeqCst);
        self.look_every(0);
        // SAFETY: a backend has one thread. A cancel that has come too late for its job must not fail the next.
        unsafe { (&raw mut pg_sys::QueryCancelPending).write_volatile(0) };
        let has_yielded = HAS_YIELDED.load(SeqCst);
        (has_yielded, !has_yielded && CANCELS.load(SeqCst) > 0)
    }
}
