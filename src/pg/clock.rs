//! Times, in microseconds since 2000, and waiting.

use std::ffi::c_int;

use carbonyl4_core::Host;
use pgrx::pg_sys;

use super::{Context, unguarded};

/// `clock_timestamp()`
pub fn clock() -> i64 {
    // SAFETY: it only reads the clock.
    unsafe { unguarded::GetCurrentTimestamp() }
}

/// `now()`
pub fn now() -> i64 {
    // SAFETY: a transaction is in progress.
    unsafe { unguarded::GetCurrentTransactionStartTimestamp() }
}

/// `statement_timestamp()`, or `now()` in a procedure that has committed since.
pub fn statement_start() -> i64 {
    // SAFETY: a backend has one thread.
    unsafe { pg_sys::GetCurrentStatementStartTimestamp() }.max(now())
}

/// Microseconds by a clock that all processes share and nobody sets. It is far above 0 from the start.
pub fn uptime() -> i64 {
    let mut time = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: it only writes its result.
    unsafe { libc::clock_gettime(libc::CLOCK_MONOTONIC, &mut time) };
    (time.tv_sec + 86_400) * 1_000_000 + time.tv_nsec / 1000
}

/// How long a transaction that is about to commit can wait, and stay well clear of its timeouts.
pub fn time_to_spare() -> i64 {
    let rest_of_first_half = |timeout: c_int, start: i64| match timeout {
        0 => i64::MAX,
        _ => start + i64::from(timeout) * 500 - clock(),
    };
    // SAFETY: a backend has one thread, and a transaction is in progress.
    unsafe {
        // A procedure that commits still has the rest of its statement to run.
        if pg_sys::StatementTimeout > 0 && !pg_sys::ActivePortal.is_null() {
            return 0;
        }
        let spare = rest_of_first_half(pg_sys::StatementTimeout, pg_sys::GetCurrentStatementStartTimestamp());
        #[cfg(not(any(feature = "pg14", feature = "pg15", feature = "pg16")))]
        let spare = spare.min(rest_of_first_half(pg_sys::TransactionTimeout, now()));
        spare
    }
}

/// Waits for some milliseconds, or until an interrupt.
pub fn pause(milliseconds: i64) {
    let events = pg_sys::WL_LATCH_SET | pg_sys::WL_TIMEOUT | pg_sys::WL_EXIT_ON_PM_DEATH;
    // SAFETY: the latch is this backend's.
    unsafe {
        pg_sys::WaitLatch(pg_sys::MyLatch, events as c_int, milliseconds, pg_sys::PG_WAIT_EXTENSION);
        pg_sys::ResetLatch(pg_sys::MyLatch);
    }
    Context::current().check_interrupts();
}
