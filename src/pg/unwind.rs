//! The boundary between PostgreSQL's errors, which jump, and Rust's, which unwind.
//!
//! pgrx turns an error in any of its calls into a panic, so that destructors run. But it keeps only a few of the
//! error's fields, and garbles those that are not UTF-8. So we take a full copy as the error is raised, and raise that
//! again.

use std::any::Any;
use std::cell::Cell;
use std::ffi::{c_char, c_int, c_void};
use std::panic::{AssertUnwindSafe, catch_unwind};

use pgrx::pg_sys::panic::CaughtError;
use pgrx::pg_sys::{self, ErrorContextCallback, ErrorData, MemoryContext};
use pgrx::{PgLogLevel, PgSqlErrorCode};

use super::{Encoding, Result, SqlError};

// Declared here, as pgrx's wrappers must not come between these and PostgreSQL.
unsafe extern "C-unwind" {
    fn AllocSetContextCreateInternal(
        parent: MemoryContext,
        name: *const c_char,
        least: usize,
        first: usize,
        most: usize,
    ) -> MemoryContext;
    fn MemoryContextDelete(context: MemoryContext);
    fn MemoryContextSetParent(context: MemoryContext, parent: MemoryContext);
    fn CopyErrorData() -> *mut ErrorData;
    fn ThrowErrorData(error: *mut ErrorData);
}

/// An error's data, in a memory context of its own.
pub(super) struct Report {
    pub data: *mut ErrorData,
    context: MemoryContext,
}

impl Report {
    /// `make` allocates the data in the current context.
    pub fn new(make: impl FnOnce() -> *mut ErrorData) -> Self {
        // SAFETY: the name is static, and the context is switched back.
        unsafe {
            let context =
                AllocSetContextCreateInternal(pg_sys::TopMemoryContext, c"carbonyl4 error".as_ptr(), 0, 1024, 8192);
            let previous = pg_sys::MemoryContextSwitchTo(context);
            let data = make();
            pg_sys::MemoryContextSwitchTo(previous);
            Self { data, context }
        }
    }

    pub fn set_hint(&mut self, hint: &str) {
        // SAFETY: the report owns its data and its context, and the hint is a C string.
        unsafe { (*self.data).hint = pg_sys::MemoryContextStrdup(self.context, Encoding::of_database().c_string(hint)) }
    }

    /// Gives the data up, to be freed with `parent`.
    pub fn leave_in(self, parent: MemoryContext) -> *mut ErrorData {
        let report = std::mem::ManuallyDrop::new(self);
        // SAFETY: both contexts are live.
        unsafe { MemoryContextSetParent(report.context, parent) };
        report.data
    }

    /// # Safety
    /// This jumps out through the caller's frames, none of which may have anything to drop.
    unsafe fn raise(self) -> ! {
        // SAFETY: `ErrorContext` is cleared only once the error has been handled.
        unsafe { ThrowErrorData(self.leave_in(pg_sys::ErrorContext)) };
        unreachable!("an ERROR does not return")
    }
}

impl Drop for Report {
    fn drop(&mut self) {
        // SAFETY: nothing else points into the context.
        unsafe { MemoryContextDelete(self.context) }
    }
}

thread_local! {
    /// The last error raised under [`catch`]. It is never dropped at exit, when its memory may be gone.
    static LAST_ERROR: Cell<Option<std::mem::ManuallyDrop<Report>>> = const { Cell::new(None) };
}

fn swap_last_error(error: Option<Report>) -> Option<Report> {
    LAST_ERROR.replace(error.map(std::mem::ManuallyDrop::new)).map(std::mem::ManuallyDrop::into_inner)
}

/// PostgreSQL calls this for each message, with the entry of the context stack that names it.
unsafe extern "C-unwind" fn copy_error(entry: *mut c_void) {
    // SAFETY: the stack is a list of live entries, and a message is being raised.
    unsafe {
        // Only the innermost copies, or the lines of context between the two would be added twice.
        let mut innermost = pg_sys::error_context_stack;
        while !innermost.is_null() && (*innermost).arg != innermost.cast() {
            innermost = (*innermost).previous;
        }
        if innermost == entry.cast() {
            let report = Report::new(|| CopyErrorData());
            if (*report.data).elevel == PgLogLevel::ERROR as c_int {
                swap_last_error(Some(report));
            }
        }
    }
}

/// Runs `work`, and returns an error that PostgreSQL raises in it as it does one of its own. The caller must raise an
/// error in turn, or roll back a subtransaction.
#[inline(always)]
pub fn catch<T>(work: impl FnOnce() -> Result<T>) -> Result<T> {
    // SAFETY: the entry is on the stack only while this frame lives.
    unsafe {
        let previous = pg_sys::error_context_stack;
        let mut entry = ErrorContextCallback { previous, callback: Some(copy_error), arg: std::ptr::null_mut() };
        let entry = &raw mut entry;
        ((*entry).arg, pg_sys::error_context_stack) = (entry.cast(), entry);
        let outcome = catch_unwind(AssertUnwindSafe(work));
        pg_sys::error_context_stack = previous;
        outcome.unwrap_or_else(|panic| Err(error_from(panic)))
    }
}

struct Unwinding(SqlError);

// SAFETY: a backend has one thread.
unsafe impl Send for Unwinding {}

impl SqlError {
    /// Raises the error from a place that cannot return one.
    pub(super) fn unwind(self) -> ! {
        std::panic::resume_unwind(Box::new(Unwinding(self)))
    }
}

#[cold]
fn error_from(panic: Box<dyn Any + Send>) -> SqlError {
    let panic = match panic.downcast::<Unwinding>() {
        Ok(error) => return error.0,
        Err(panic) => panic,
    };
    if let Some(CaughtError::PostgresError(caught)) = panic.downcast_ref() {
        // SAFETY: a report owns its data.
        let is_same = |report: &Report| unsafe { (*report.data).lineno } as u32 == caught.line_number();
        return match swap_last_error(None).filter(is_same) {
            Some(report) => SqlError::raised(report),
            None => SqlError::new(caught.sql_error_code(), caught.message()),
        };
    }
    let message = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref().copied());
    SqlError::new(PgSqlErrorCode::ERRCODE_INTERNAL_ERROR, message.unwrap_or("unknown failure in carbonyl4"))
}

/// Runs Rust that PostgreSQL has called, and raises its error once every frame with a destructor is gone.
///
/// # Safety
/// The caller must have been called by PostgreSQL, and have nothing to drop.
#[inline(always)]
pub(super) unsafe fn boundary<T>(work: impl FnOnce() -> Result<T>) -> T {
    // SAFETY: the caller vouches for its frame.
    catch(work).unwrap_or_else(|error| unsafe { raise(error) })
}

/// # Safety
/// As for [`Report::raise`].
#[cold]
#[inline(never)]
unsafe fn raise(mut error: SqlError) -> ! {
    loop {
        // Converting the texts can fail in turn, with an error that needs no converting.
        match catch(|| Ok(error.into_report())) {
            // SAFETY: nothing is left to drop.
            Ok(report) => unsafe { report.raise() },
            Err(next) => error = next,
        }
    }
}
