//! Times, in microseconds since 2000, and waiting.

use std::ffi::c_int;

use carbonyl4_core::Host;
use pgrx::pg_sys;

use super::{Context, Result, catch};

// pgrx does not export these. None raises an error.
unsafe extern "C-unwind" {
    fn get_timeout_active(timeout: c_int) -> bool;
    fn get_timeout_finish_time(timeout: c_int) -> i64;
    fn get_timeout_indicator(timeout: c_int, reset: bool) -> bool;
    fn enable_timeout_at(timeout: c_int, time: i64);
    fn disable_timeout(timeout: c_int, keep_indicator: bool);
}

// Their places in `TimeoutId`. A test holds them to the server's headers.
const LOCK_TIMEOUT: c_int = 2;
const STATEMENT_TIMEOUT: c_int = 3;

/// `clock_timestamp()`
pub fn clock() -> i64 {
    // SAFETY: it only reads the clock.
    unsafe { pg_sys::GetCurrentTimestamp() }
}

/// `now()`
pub fn now() -> i64 {
    // SAFETY: a transaction is in progress.
    unsafe { pg_sys::GetCurrentTransactionStartTimestamp() }
}

/// `statement_timestamp()`, or `now()` in a procedure that has committed since.
pub fn statement_start() -> i64 {
    // SAFETY: a backend has one thread.
    unsafe { pg_sys::GetCurrentStatementStartTimestamp() }.max(now())
}

/// When `statement_timeout` or `transaction_timeout` will strike. The first starts anew with each statement of a
/// message, which only its timer knows.
pub fn deadline() -> Option<i64> {
    // SAFETY: a backend has one thread, and a transaction is in progress.
    let deadlines = unsafe {
        [
            get_timeout_active(STATEMENT_TIMEOUT).then(|| get_timeout_finish_time(STATEMENT_TIMEOUT)),
            #[cfg(not(any(feature = "pg14", feature = "pg15", feature = "pg16")))]
            (pg_sys::TransactionTimeout > 0).then(|| now() + i64::from(pg_sys::TransactionTimeout) * 1000),
        ]
    };
    deadlines.into_iter().flatten().min()
}

/// Runs `work`, which fails with the error of `lock_timeout` if it is still running at `time`. A wait for a lock takes
/// the timer over. The caller must roll back a subtransaction after an error.
pub fn cut_off_at<T>(time: Option<i64>, work: impl FnOnce() -> Result<T>) -> Result<T> {
    let Some(time) = time else { return work() };
    // SAFETY: the timer is idle, as no lock is being waited for, and it is stopped on every path.
    unsafe {
        enable_timeout_at(LOCK_TIMEOUT, time);
        let outcome = catch(work);
        disable_timeout(LOCK_TIMEOUT, true);
        // If it struck unnoticed, it must not fail what comes next.
        if get_timeout_indicator(LOCK_TIMEOUT, true) && !get_timeout_indicator(STATEMENT_TIMEOUT, false) {
            (&raw mut pg_sys::QueryCancelPending).write_volatile(0);
        }
        outcome
    }
}

/// Waits for a millisecond, or until an interrupt.
pub fn pause() {
    let events = pg_sys::WL_LATCH_SET | pg_sys::WL_TIMEOUT | pg_sys::WL_EXIT_ON_PM_DEATH;
    // SAFETY: the latch is this backend's.
    unsafe {
        pg_sys::WaitLatch(pg_sys::MyLatch, events as c_int, 1, pg_sys::PG_WAIT_EXTENSION);
        pg_sys::ResetLatch(pg_sys::MyLatch);
    }
    Context::current().check_interrupts();
}
