//! Taking locks without holding others up for long, and without deadlocks.

use std::ffi::CString;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use pgrx::PgSqlErrorCode as Code;
use pgrx::pg_sys::{self, Oid};

use super::{Relation, Result, SqlError, database_oid, in_subtransaction, with_settings};

const EXCLUSIVE: pg_sys::LOCKMODE = pg_sys::ExclusiveLock as _;

/// SQL's advisory locks have 1 or 2 as their last field.
fn advisory_tag(object: Oid, name: u32) -> pg_sys::LOCKTAG {
    pg_sys::LOCKTAG {
        locktag_field1: database_oid().to_u32(),
        locktag_field2: object.to_u32(),
        locktag_field3: name,
        locktag_field4: 0xCB4,
        locktag_type: pg_sys::LockTagType::LOCKTAG_ADVISORY as u8,
        locktag_lockmethodid: pg_sys::USER_LOCKMETHOD as u8,
    }
}

/// Runs `work` unless another transaction holds the turn for `table`. If `keeps` says so of its result, this one keeps
/// the turn until it ends.
pub fn in_turn<T>(table: Oid, work: impl FnOnce() -> Result<T>, keeps: impl Fn(&T) -> bool) -> Result<Option<T>> {
    let tag = advisory_tag(table, 0);
    // SAFETY: the tag is well formed.
    unsafe {
        if pg_sys::LockAcquire(&tag, EXCLUSIVE, false, true) == pg_sys::LockAcquireResult::LOCKACQUIRE_NOT_AVAIL {
            return Ok(None);
        }
        let result = work()?;
        if !keeps(&result) {
            pg_sys::LockRelease(&tag, EXCLUSIVE, false);
        }
        Ok(Some(result))
    }
}

/// Waits for that turn, and keeps it.
pub fn wait_for_turn(table: Oid) {
    // SAFETY: the tag is well formed.
    unsafe { pg_sys::LockAcquire(&advisory_tag(table, 0), EXCLUSIVE, false, false) };
}

/// Waits for any other transaction that has claimed a name, and catches up with what it has made.
pub fn claim_name(name: &str) {
    let hash = BuildHasherDefault::<DefaultHasher>::default().hash_one(name) as u32;
    // SAFETY: the tag is well formed.
    unsafe {
        pg_sys::LockAcquire(&advisory_tag(Oid::INVALID, hash), EXCLUSIVE, false, false);
        pg_sys::AcceptInvalidationMessages();
    }
}

/// As a `SELECT` does, until the transaction ends.
pub fn lock_for_reading(relation: Oid) {
    // SAFETY: any OID can be locked.
    unsafe { pg_sys::LockRelationOid(relation, pg_sys::AccessShareLock as _) }
}

/// Runs `work` under that lock, and then gives it up. After an error, aborting does.
pub fn while_unaltered<T>(relation: Oid, work: impl FnOnce() -> T) -> T {
    lock_for_reading(relation);
    let result = work();
    // SAFETY: it has just been taken.
    unsafe { pg_sys::UnlockRelationOid(relation, pg_sys::AccessShareLock as _) };
    result
}

/// As an `INSERT` does, until the transaction ends.
pub fn lock_for_writing(table: Oid) {
    // SAFETY: any OID can be locked.
    unsafe { pg_sys::LockRelationOid(table, pg_sys::RowExclusiveLock as _) }
}

/// Keeps every other transaction out of all that `list` gives, until this one ends. That may change during a wait.
///
/// Others take them in any order. So this waits at length only while it holds none, and otherwise lets all go well
/// before anyone would look for a deadlock. Then it starts with the one that was in the way.
pub fn lock_all(list: impl Fn() -> Result<Vec<Relation>>) -> Result<()> {
    // SAFETY: any OID can be locked.
    let lock = |relation: &Relation| unsafe { pg_sys::LockRelationOid(relation.oid, pg_sys::AccessExclusiveLock as _) };
    // SAFETY: a backend has one thread.
    let patience = (unsafe { pg_sys::DeadlockTimeout } / 20).clamp(1, 50);
    let patience = CString::new(patience.to_string()).expect("digits are not NUL");
    let mut relations = list()?;
    loop {
        let (mut held, mut newer) = (0, None);
        let attempt = in_subtransaction(|| {
            for relation in &relations {
                let settings = [(c"lock_timeout", patience.as_c_str())];
                with_settings(&settings[..held.min(1)], || lock(relation));
                held += 1;
            }
            newer = Some(list()?).filter(|now| !now.iter().all(|relation| relations.contains(relation)));
            newer.as_ref().map_or(Ok(()), |_| Err(SqlError::not_ready("the relations to lock have changed")))
        });
        let in_the_way = [Code::ERRCODE_LOCK_NOT_AVAILABLE, Code::ERRCODE_T_R_DEADLOCK_DETECTED];
        match (attempt, newer) {
            (_, Some(newer)) => relations = newer,
            (Err(error), _) if (1..relations.len()).contains(&held) && error.code_among(&in_the_way).is_some() => {
                relations[..=held].rotate_right(1)
            }
            (outcome, _) => return outcome,
        }
    }
}
