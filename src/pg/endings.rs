//! Hearing of the ends of transactions.

use std::cell::Cell;
use std::ffi::c_void;

use pgrx::pg_sys::{self, SubXactEvent, XactEvent};

#[derive(Clone, Copy, PartialEq)]
pub enum Ending {
    AboutToCommit,
    Committed,
    /// It has rolled back, or has been prepared and still may.
    NotCommitted,
    SubtransactionRolledBack,
}

thread_local!(static LISTENER: Cell<Option<fn(Ending)>> = const { Cell::new(None) });

/// A backend has one listener, which must neither fail nor panic. Its locks are still held when it is called.
pub fn listen_for_endings(listener: fn(Ending)) {
    extern "C-unwind" fn on_transaction(event: XactEvent::Type, _: *mut c_void) {
        match event {
            XactEvent::XACT_EVENT_PRE_COMMIT => tell(Ending::AboutToCommit),
            XactEvent::XACT_EVENT_COMMIT => tell(Ending::Committed),
            XactEvent::XACT_EVENT_ABORT | XactEvent::XACT_EVENT_PREPARE => tell(Ending::NotCommitted),
            _ => {}
        }
    }
    extern "C-unwind" fn on_subtransaction(event: SubXactEvent::Type, _: u32, _: u32, _: *mut c_void) {
        if event == SubXactEvent::SUBXACT_EVENT_ABORT_SUB {
            tell(Ending::SubtransactionRolledBack);
        }
    }
    fn tell(ending: Ending) {
        LISTENER.get().inspect(|listener| listener(ending));
    }
    if LISTENER.replace(Some(listener)).is_none() {
        // SAFETY: a library is never unloaded.
        unsafe {
            pg_sys::RegisterXactCallback(Some(on_transaction), std::ptr::null_mut());
            pg_sys::RegisterSubXactCallback(Some(on_subtransaction), std::ptr::null_mut());
        }
    }
}

pub fn allows_prepared_transactions() -> bool {
    // SAFETY: it is a C string, and the setting exists.
    unsafe {
        std::ffi::CStr::from_ptr(pg_sys::GetConfigOption(c"max_prepared_transactions".as_ptr(), false, false)) != c"0"
    }
}
