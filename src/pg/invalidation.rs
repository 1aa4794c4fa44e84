//! Knowing when what has been read from the catalog may be out of date.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::ffi::c_int;

use pgrx::pg_sys::SysCacheIdentifier::{
    AMOPOPID, ATTNUM, AUTHMEMROLEMEM, AUTHOID, CONSTROID, FOREIGNDATAWRAPPEROID, FOREIGNSERVEROID, INDEXRELID,
    NAMESPACEOID, OPEROID, PROCOID, RELOID, SUBSCRIPTIONRELMAP, TYPEOID,
};
use pgrx::pg_sys::{self, Datum, Oid};

thread_local! {
    /// How many changes this backend has heard of. It is 0 until the backend listens.
    static CHANGES: Cell<u64> = const { Cell::new(0) };
    static CATALOG_VERSION: Cell<u64> = const { Cell::new(1) };
    static RELATION_CHANGES: Cell<u64> = const { Cell::new(1) };
    static WATCHED: RefCell<BTreeMap<u32, Option<RowVersion>>> = const { RefCell::new(BTreeMap::new()) };
    /// Whether a watched relation may have changed. `ANALYZE` and `VACUUM` announce their statistics in the same way.
    static IS_IN_DOUBT: Cell<bool> = const { Cell::new(false) };
    /// Whether any column, index or constraint has changed since the catalog's version last rose.
    static HAS_SEEN_DDL: Cell<bool> = const { Cell::new(false) };
    static RELATION_VERSIONS: RefCell<BTreeMap<u32, u64>> = const { RefCell::new(BTreeMap::new()) };
}

extern "C-unwind" fn on_any_change(_: Datum, _: c_int, _: u32) {
    CHANGES.set(CHANGES.get() + 1);
}

extern "C-unwind" fn on_watched_change(_: Datum, _: c_int, _: u32) {
    on_any_change(Datum::null(), 0, 0);
    CATALOG_VERSION.set(CATALOG_VERSION.get() + 1);
    WATCHED.take();
    HAS_SEEN_DDL.set(false);
    RELATION_VERSIONS.take();
}

extern "C-unwind" fn on_relation_change(_: Datum, relation: Oid) {
    RELATION_CHANGES.set(RELATION_CHANGES.get() + 1);
    if relation == Oid::INVALID {
        on_watched_change(Datum::null(), 0, 0);
    } else {
        on_any_change(Datum::null(), 0, 0);
        RELATION_VERSIONS.with_borrow_mut(|versions| versions.remove(&relation.to_u32()));
        IS_IN_DOUBT.set(IS_IN_DOUBT.get() || WATCHED.with_borrow(|watched| watched.contains_key(&relation.to_u32())));
    }
}

extern "C-unwind" fn on_ddl(_: Datum, _: c_int, _: u32) {
    HAS_SEEN_DDL.set(true);
}

/// The transaction that wrote a row, and where it is.
type RowVersion = (pg_sys::TransactionId, (u32, u16));

/// That of a relation's row in `pg_class`. Statistics are written in place, and any other change makes a new version.
fn row_version(relation: Oid) -> Option<RowVersion> {
    // SAFETY: the row is released after use.
    unsafe {
        let row = pg_sys::SearchSysCache1(RELOID as _, relation.into()).as_mut()?;
        let version = ((*row.t_data).t_choice.t_heap.t_xmin, pgrx::itemptr::item_pointer_get_both(row.t_self));
        pg_sys::ReleaseSysCache(row);
        Some(version)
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
            for cache in [ATTNUM, INDEXRELID, CONSTROID] {
                pg_sys::CacheRegisterSyscacheCallback(cache as _, Some(on_ddl), Datum::null());
            }
            for cache in [TYPEOID, OPEROID, AMOPOPID, FOREIGNSERVEROID, FOREIGNDATAWRAPPEROID] {
                pg_sys::CacheRegisterSyscacheCallback(cache as _, Some(on_any_change), Datum::null());
            }
        }
    }
    CHANGES.get()
}

/// A number that rises with any change to a function, a schema, a role, a subscription, or the definition of a watched
/// relation, but for its triggers and policies. After that, no relation is watched.
pub fn catalog_version() -> u64 {
    planning_version();
    // Looking can bring further news.
    while IS_IN_DOUBT.take() {
        let has_changed = |(relation, version): (u32, _)| row_version(relation.into()) != version;
        if HAS_SEEN_DDL.get() || WATCHED.with_borrow(BTreeMap::clone).into_iter().any(has_changed) {
            on_watched_change(Datum::null(), 0, 0);
        }
    }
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
    let version = row_version(relation);
    WATCHED.with_borrow_mut(|watched| _ = watched.entry(relation.to_u32()).or_insert(version));
}

/// A number that rises when this relation changes, and with [`catalog_version`].
pub fn relation_version(relation: Oid) -> u64 {
    let present = planning_version();
    RELATION_VERSIONS.with_borrow_mut(|versions| *versions.entry(relation.to_u32()).or_insert(present))
}
