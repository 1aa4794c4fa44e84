//! Knowing when what has been read from the catalog may be out of date.

use std::cell::{Cell, RefCell};
use std::collections::BTreeSet;
use std::ffi::c_int;

use pgrx::pg_sys::SysCacheIdentifier::{AUTHMEMROLEMEM, AUTHOID, NAMESPACEOID, PROCOID, SUBSCRIPTIONRELMAP};
use pgrx::pg_sys::{self, Datum, Oid};

thread_local! {
    static VERSION: Cell<u64> = const { Cell::new(0) };
    static WATCHED: RefCell<BTreeSet<u32>> = const { RefCell::new(BTreeSet::new()) };
}

/// It rises with any change to a function, a schema, a role, a subscription, or a relation that is being watched. Then
/// none is any longer.
pub fn catalog_version() -> u64 {
    extern "C-unwind" fn on_relation(_: Datum, relation: Oid) {
        if relation == Oid::INVALID || WATCHED.with_borrow(|watched| watched.contains(&relation.to_u32())) {
            on_other(Datum::null(), 0, 0);
        }
    }
    extern "C-unwind" fn on_other(_: Datum, _: c_int, _: u32) {
        VERSION.set(VERSION.get() + 1);
        WATCHED.take();
    }
    if VERSION.get() == 0 {
        VERSION.set(1);
        // SAFETY: a library is never unloaded.
        unsafe {
            pg_sys::CacheRegisterRelcacheCallback(Some(on_relation), Datum::null());
            for cache in [PROCOID, NAMESPACEOID, AUTHOID, AUTHMEMROLEMEM, SUBSCRIPTIONRELMAP] {
                pg_sys::CacheRegisterSyscacheCallback(cache as _, Some(on_other), Datum::null());
            }
        }
    }
    VERSION.get()
}

pub fn watch_relation(relation: Oid) {
    WATCHED.with_borrow_mut(|watched| watched.insert(relation.to_u32()));
}
