//! Hearing of the ends of transactions.

use std::cell::RefCell;
use std::ffi::c_void;

use pgrx::pg_sys::{self, XactEvent};

use super::unwind::boundary;
use super::{Result, catch};

#[derive(Clone, Copy, PartialEq)]
pub enum Ending {
    /// An error still rolls the transaction back.
    AboutToCommit,
    /// Or it has been prepared, as `COMMIT PREPARED` tells nobody.
    Committed,
    RolledBack,
}

type Listener = fn(Ending) -> Result<()>;

thread_local!(static LISTENERS: RefCell<Vec<Listener>> = const { RefCell::new(Vec::new()) });

/// A listener may write as a transaction is about to commit, and so add another listener.
fn tell(ending: Ending, is_prepare: bool) -> Result<()> {
    let mut listeners = (0..).map_while(|index| LISTENERS.with_borrow(|all| all.get(index).copied()));
    if ending == Ending::AboutToCommit {
        listeners.try_for_each(|listener| listener(ending))?;
        // PostgreSQL has done this already, but users' code may have queued more triggers, or left a cursor open.
        // SAFETY: no statement is running.
        while unsafe {
            pg_sys::AfterTriggerFireDeferred();
            pg_sys::PreCommit_Portals(is_prepare)
        } {}
    } else {
        // An error after a commit would bring the server down.
        listeners.for_each(|listener| drop(catch(|| listener(ending))));
    }
    Ok(())
}

/// For the life of the backend. Once the transaction has ended, a listener must do nothing that needs one.
pub fn listen_for_endings(listener: Listener) {
    unsafe extern "C-unwind" fn on_transaction(event: XactEvent::Type, _: *mut c_void) {
        let ending = match event {
            XactEvent::XACT_EVENT_PRE_COMMIT | XactEvent::XACT_EVENT_PRE_PREPARE => Ending::AboutToCommit,
            XactEvent::XACT_EVENT_COMMIT | XactEvent::XACT_EVENT_PREPARE => Ending::Committed,
            XactEvent::XACT_EVENT_ABORT => Ending::RolledBack,
            _ => return,
        };
        // SAFETY: PostgreSQL has called this, and nothing here needs dropping.
        unsafe { boundary(|| tell(ending, event == XactEvent::XACT_EVENT_PRE_PREPARE)) }
    }
    LISTENERS.with_borrow_mut(|all| {
        if all.is_empty() {
            // SAFETY: a library is never unloaded.
            unsafe { pg_sys::RegisterXactCallback(Some(on_transaction), std::ptr::null_mut()) };
        }
        if !all.iter().any(|known| std::ptr::fn_addr_eq(*known, listener)) {
            all.push(listener);
        }
    });
}
