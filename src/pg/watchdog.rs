//! Calling a worker's job off, if somebody waits for it or it takes too long.
//!
//! A job may be anywhere in its owner's code, so a timer's signal does the looking. The handler takes no lock: what it
//! reads is in memory that is never freed, and a stale value only has a job yield a little early or late.

use std::cell::Cell;
use std::ffi::c_int;
use std::iter::successors;
use std::mem::offset_of;
use std::sync::atomic::Ordering::SeqCst;
use std::sync::atomic::{AtomicBool, AtomicI64};

use pgrx::pg_sys::{self, LockTagType, PROCLOCK};

use super::uptime;

/// Most jobs are over sooner, and those need not be undone for a waiter's sake.
const NANOSECONDS_BETWEEN_LOOKS: i64 = 250_000_000;
/// A job without a limit is a repair, which holds a lock on an application's table. DDL may have little patience.
const NANOSECONDS_BETWEEN_CLOSE_LOOKS: i64 = 20_000_000;
/// Code can catch a cancel. If the job goes on for this many looks, the process is ended.
const MOST_CANCELS: i64 = 8;
/// A list that is being changed may have no end.
const MOST_LOCKS_OF_A_LIST: usize = 1 << 12;

/// When the job must be over, or 0 between jobs.
static DEADLINE: AtomicI64 = AtomicI64::new(0);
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

/// A link or the head of a circular list, by whichever name this version of PostgreSQL has for those.
#[repr(C)]
struct Link {
    previous: *const Link,
    next: *const Link,
}

/// Whether any process waits for a lock that this one holds. A waiter first moves a fast-path lock to these lists.
fn is_awaited() -> bool {
    // pgrx's wrappers are not for a signal handler.
    unsafe extern "C" {
        fn ShmemAddrIsValid(address: *const pg_sys::LOCK) -> bool;
        fn DoLockModesConflict(held: c_int, wanted: c_int) -> bool;
    }
    let modes = |mask: c_int| (1..=pg_sys::AccessExclusiveLock as c_int).filter(move |mode| mask & 1 << mode != 0);
    // SAFETY: every link is null or well within shared memory. What lies around a link is taken for a lock's holder
    // only if it names this process.
    unsafe {
        let holders = |head: *const Link| {
            let next = move |link: &*const Link| {
                Some(link.read_volatile().next).filter(|next| !next.is_null() && *next != head)
            };
            let links = successors(next(&head), next).take(MOST_LOCKS_OF_A_LIST);
            links.map(|link| link.byte_sub(offset_of!(PROCLOCK, procLink)).cast::<PROCLOCK>().read_volatile())
        };
        let is_in_the_way = |holder: PROCLOCK| {
            let lock = holder.tag.myLock;
            let is_own = holder.tag.myProc == pg_sys::MyProc && ShmemAddrIsValid(lock);
            // The lock for adding a page to a table is gone in an instant.
            is_own.then(|| lock.read_volatile()).is_some_and(|lock| {
                lock.tag.locktag_type != LockTagType::LOCKTAG_RELATION_EXTEND as u8
                    && modes(lock.waitMask)
                        .any(|wanted| modes(holder.holdMask).any(|held| DoLockModesConflict(held, wanted)))
            })
        };
        let heads = (&raw const (*pg_sys::MyProc).myProcLocks).cast::<Link>();
        (0..pg_sys::NUM_LOCK_PARTITIONS as usize).flat_map(|list| holders(heads.add(list))).any(is_in_the_way)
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
    /// For a job that may take this many microseconds, or any time.
    pub fn start(time: Option<i64>) -> Self {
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
        DEADLINE.store(time.map_or(i64::MAX, |time| uptime() + time), SeqCst);
        watchdog.look_every(time.map_or(NANOSECONDS_BETWEEN_CLOSE_LOOKS, |_| NANOSECONDS_BETWEEN_LOOKS));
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
