//! Hearing of the ends of transactions.

use std::cell::Cell;
use std::ffi::c_void;

use pgrx::pg_sys::{self, XactEvent};

use super::catch;
use super::unwind::boundary;

#[derive(Clone, Copy, PartialEq)]
pub enum Ending {
    /// An error still rolls the transaction back.
    AboutToCommit,
    /// Or it has been prepared, as `COMMIT PREPARED` tells nobody.
    Committed,
    RolledBack,
}

thread_local!(static LISTENER: Cell<Option<fn(Ending)>> = const { Cell::new(None) });

/// A backend has one listener. Once the transaction has ended, that must do nothing that needs one.
pub fn listen_for_endings(listener: fn(Ending)) {
    unsafe extern "C-unwind" fn on_transaction(event: XactEvent::Type, _: *mut c_void) {
        let tell = |ending| {
            LISTENER.get().inspect(|listener| listener(ending));
            Ok(())
        };
        match event {
            // SAFETY: PostgreSQL has called this, and nothing here needs dropping.
            XactEvent::XACT_EVENT_PRE_COMMIT | XactEvent::XACT_EVENT_PRE_PREPARE => unsafe {
                boundary(|| tell(Ending::AboutToCommit))
            },
            // An error after a commit would bring the server down.
            XactEvent::XACT_EVENT_COMMIT | XactEvent::XACT_EVENT_PREPARE => drop(catch(|| tell(Ending::Committed))),
            XactEvent::XACT_EVENT_ABORT => drop(catch(|| tell(Ending::RolledBack))),
            _ => {}
        }
    }
    if LISTENER.replace(Some(listener)).is_none() {
        // SAFETY: a library is never unloaded.
        unsafe { pg_sys::RegisterXactCallback(Some(on_transaction), std::ptr::null_mut()) };
    }
}
