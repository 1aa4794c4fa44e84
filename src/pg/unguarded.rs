//! PostgreSQL's functions that cannot raise an error, and that each write calls. pgrx's guard costs more than they do.

use std::ffi::{c_int, c_void};

use pgrx::pg_sys::{Oid, Snapshot, SubTransactionId, TimestampTz};

unsafe extern "C" {
    pub fn ActiveSnapshotSet() -> bool;
    pub fn GetActiveSnapshot() -> Snapshot;
    pub fn GetCurrentSubTransactionId() -> SubTransactionId;
    pub fn GetCurrentTimestamp() -> TimestampTz;
    pub fn GetCurrentTransactionStartTimestamp() -> TimestampTz;
    pub fn GetDatabaseEncoding() -> c_int;
    pub fn GetUserIdAndSecContext(user: *mut Oid, flags: *mut c_int);
    pub fn NewGUCNestLevel() -> c_int;
    pub fn SetUserIdAndSecContext(user: Oid, flags: c_int);
    pub fn pfree(chunk: *mut c_void);
}
