//! Times, in microseconds since 2000, and waiting.

use std::ffi::c_int;

use carbonyl4_core::Host;
use pgrx::pg_sys;

use super::Context;

// pgrx does not export these. Neither raises an error.
unsafe extern "C-unwind" {
    fn get_timeout_active(timeout: c_int) -> bool;
    fn get_timeout_finish_time(timeout: c_int) -> i64;
}

/// Its place in `TimeoutId`, in every version.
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

/// `statement_timestamp()`
pub fn statement_start() -> i64 {
    // SAFETY: a backend has one thread.
    unsafe { pg_sys::GetCurrentStatementStartTimestamp() }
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
