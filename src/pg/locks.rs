//! Taking locks without holding others up for long, and without deadlocks.

use std::ffi::CString;

use pgrx::PgSqlErrorCode as Code;
use pgrx::pg_sys::{self, Oid};

use super::{Relation, Result, in_subtransaction, with_settings};

/// Runs `work` unless another transaction holds the turn for `table`. If `keeps` says so of its result, this one keeps
/// the turn until it ends.
pub fn in_turn<T>(table: Oid, work: impl FnOnce() -> Result<T>, keeps: impl Fn(&T) -> bool) -> Result<Option<T>> {
    let mode = pg_sys::ExclusiveLock as pg_sys::LOCKMODE;
    // SAFETY: the tag is a well-formed advisory one. SQL's advisory locks have 1 or 2 as their last field.
    unsafe {
        let tag = pg_sys::LOCKTAG {
            locktag_field1: pg_sys::MyDatabaseId.to_u32(),
            locktag_field2: table.to_u32(),
            locktag_field3: 0,
            locktag_field4: 0xCB4,
            locktag_type: pg_sys::LockTagType::LOCKTAG_ADVISORY as u8,
            locktag_lockmethodid: pg_sys::USER_LOCKMETHOD as u8,
        };
        if pg_sys::LockAcquire(&tag, mode, false, true) == pg_sys::LockAcquireResult::LOCKACQUIRE_NOT_AVAIL {
            return Ok(None);
        }
        let result = work()?;
        if !keeps(&result) {
            pg_sys::LockRelease(&tag, mode, false);
        }
        Ok(Some(result))
    }
}

/// Keeps every other transaction out of all the relations until this one ends.
///
/// Others take them in any order. So this waits at length only while it holds none, and otherwise lets all go well
/// before anyone would look for a deadlock. Then it starts with the one that was in the way.
pub fn lock_all(mut relations: Vec<Relation>) -> Result<()> {
    // SAFETY: any OID can be locked.
    let lock = |relation: &Relation| unsafe { pg_sys::LockRelationOid(relation.oid, pg_sys::AccessExclusiveLock as _) };
    // SAFETY: a backend has one thread.
    let patience = (unsafe { pg_sys::DeadlockTimeout } / 20).clamp(1, 50);
    let patience = CString::new(patience.to_string()).expect("digits are not NUL");
    loop {
        let mut held = 0;
        let attempt = in_subtransaction(|| {
            for relation in &relations {
                let settings = [(c"lock_timeout", patience.as_c_str())];
                with_settings(&settings[..held.min(1)], || lock(relation));
                held += 1;
            }
            Ok(())
        });
        let in_the_way = [Code::ERRCODE_LOCK_NOT_AVAILABLE, Code::ERRCODE_T_R_DEADLOCK_DETECTED];
        match attempt {
            Err(error) if held > 0 && error.code_among(&in_the_way).is_some() => relations[..=held].rotate_right(1),
            outcome => return outcome,
        }
    }
}
