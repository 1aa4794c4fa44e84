//! Knowing when what has been read from the catalog may be out of date.

use std::cell::{Cell, RefCell};
use std::collections::{BTreeMap, BTreeSet};
use std::ffi::c_int;

use pgrx::pg_sys::SysCacheIdentifier::{
    AMOPOPID, AUTHMEMROLEMEM, AUTHOID, FOREIGNDATAWRAPPEROID, FOREIGNSERVEROID, NAMESPACEOID, OPEROID, PROCOID,
    SUBSCRIPTIONRELMAP, TYPEOID,
};
use pgrx::pg_sys::{self, Datum, Oid};

thread_local! {
    /// How many changes this backend has heard of. It is 0 until the backend listens.
    static CHANGES: Cell<u64> = const { Cell::new(0) };
    static CATALOG_VERSION: Cell<u64> = const { Cell::new(1) };
    static RELATION_CHANGES: Cell<u64> = const { Cell::new(1) };
    static WATCHED: RefCell<BTreeSet<u32>> = const { RefCell::new(BTreeSet::new()) };
    static RELATION_VERSIONS: RefCell<BTreeMap<u32, u64>> = const { RefCell::new(BTreeMap::new()) };
}

extern "C-unwind" fn on_any_change(_: Datum, _: c_int, _: u32) {
    CHANGES.set(CHANGES.get() + 1);
}

extern "C-unwind" fn on_watched_change(_: Datum, _: c_int, _: u32) {
    on_any_change(Datum::null(), 0, 0);
    CATALOG_VERSION.set(CATALOG_VERSION.get() + 1);
    WATCHED.take();
    RELATION_VERSIONS.take();
}

extern "C-unwind" fn on_relation_change(_: Datum, relation: Oid) {
    RELATION_CHANGES.set(RELATION_CHANGES.get() + 1);
    if relation == Oid::INVALID || WATCHED.with_borrow(|watched| watched.contains(&relation.to_u32())) {
        on_watched_change(Datum::null(), 0, 0);
    } else {
        on_any_change(Datum::null(), 0, 0);
        RELATION_VERSIONS.with_borrow_mut(|versions| versions.remove(&relation.to_u32()));
    }
}

/// A number that rises with every change on which a plan could depend, to any relation or type too.
pub(super) fn planning_version() -> u64 {
    if CHANGES.get() == 0 {
        CHANGES.set(1);
        // SAFETY: a library is never unloaded.
        unsafe {
            pg_sys::CacheRegisterRelcacheCallback(Some(on_relation_change), Datum::null());
            for cache in [PROCOID, NAMESPACEOID, AUTHOID, AUTHMEMROLEMEM, SUBSCRIPTIONRELMAP] {
                pg_sys::CacheRegisterSyscacheCallback(cache as _, Some(on_watched_change), Datum::null());
            }
            for cache in [TYPEOID, OPEROID, AMOPOPID, FOREIGNSERVEROID, FOREIGNDATAWRAPPEROID] {
                pg_sys::CacheRegisterSyscacheCallback(cache as _, Some(on_any_change), Datum::null());
            }
        }
    }
    CHANGES.get()
}

/// A number that rises with any change to a function, a schema, a role, a subscription, or a watched relation. After
/// that, no relation is watched.
pub fn catalog_version() -> u64 {
    planning_version();
    CATALOG_VERSION.get()
}

/// A number that rises with a change to any relation, and in every backend with [`raise_relations_version`].
pub fn relations_version() -> u64 {
    planning_version();
    RELATION_CHANGES.get()
}

/// This takes effect as a change to the catalog does.
pub fn raise_relations_version() {
    // SAFETY: the relation exists, and a transaction is in progress.
    unsafe { pg_sys::CacheInvalidateRelcacheByRelid(pg_sys::ProcedureRelationId) }
}

pub fn watch_relation(relation: Oid) {
    WATCHED.with_borrow_mut(|watched| watched.insert(relation.to_u32()));
}

/// A number that rises when this relation changes, and with [`catalog_version`].
pub fn relation_version(relation: Oid) -> u64 {
    let present = planning_version();
    RELATION_VERSIONS.with_borrow_mut(|versions| *versions.entry(relation.to_u32()).or_insert(present))
}
