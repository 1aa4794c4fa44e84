//! Taking locks without holding others up for long, and without deadlocks.

use std::ffi::{CStr, CString};
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use pgrx::PgSqlErrorCode as Code;
use pgrx::pg_sys::{self, Oid};

use super::{Relation, Result, SqlError, database_oid, in_subtransaction, transaction_id, uptime, with_settings};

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

/// What our locks on a monitor's `NAME_updates` stand for.
const TURN: u32 = 0;
const RESTORE: u32 = 1;
const NUMBERING: u32 = 2;
const JOINING: u32 = 3;
/// And on a function or a type. So many locks stand for all of those, as one transaction may replace thousands.
const MEANING: u32 = 4;
const MEANING_LOCKS: u32 = 256;

/// Waits for the turn to fold, and keeps it until the transaction ends.
pub fn wait_for_turn(table: Oid) {
    // SAFETY: the tag is well formed.
    unsafe { pg_sys::LockAcquire(&advisory_tag(table, TURN), EXCLUSIVE, false, false) };
}

/// Takes that turn, unless another transaction has it or a session is restoring the table.
pub fn try_turn_as_worker(table: Oid) -> bool {
    [TURN, RESTORE].into_iter().all(|purpose| {
        // SAFETY: the tag is well formed.
        let outcome = unsafe { pg_sys::LockAcquire(&advisory_tag(table, purpose), EXCLUSIVE, false, true) };
        outcome != pg_sys::LockAcquireResult::LOCKACQUIRE_NOT_AVAIL
    })
}

/// Until this session ends. A fold that is under way yields. `if_first` runs if no other session is doing the same, and
/// before any that comes later goes on.
pub fn keep_worker_off(table: Oid, if_first: impl FnOnce()) {
    let (tag, share) = (advisory_tag(table, RESTORE), pg_sys::ShareLock as _);
    // SAFETY: the tag is well formed.
    briefly(advisory_tag(table, JOINING), || unsafe {
        if pg_sys::LockAcquire(&tag, share, true, false) == pg_sys::LockAcquireResult::LOCKACQUIRE_OK
            && pg_sys::LockAcquire(&tag, EXCLUSIVE, false, true) != pg_sys::LockAcquireResult::LOCKACQUIRE_NOT_AVAIL
        {
            pg_sys::LockRelease(&tag, EXCLUSIVE, false);
            if_first();
        }
    })
}

/// Runs work on the table's sequence that no other backend is to do at the same time.
pub fn while_numbering<T>(table: Oid, work: impl FnOnce() -> T) -> T {
    briefly(advisory_tag(table, NUMBERING), work)
}

/// Likewise for finding or making the shared memory, which all databases have in common.
pub(super) fn while_attaching<T>(work: impl FnOnce() -> T) -> T {
    briefly(pg_sys::LOCKTAG { locktag_field1: 0, ..advisory_tag(Oid::INVALID, 0) }, work)
}

/// The work is soon over, so no `lock_timeout` applies to waiting for another's.
fn briefly<T>(tag: pg_sys::LOCKTAG, work: impl FnOnce() -> T) -> T {
    // SAFETY: the tag is well formed. After an error, aborting releases the lock.
    unsafe {
        with_settings(&[(c"lock_timeout", c"0")], || pg_sys::LockAcquire(&tag, EXCLUSIVE, false, false));
        let result = work();
        pg_sys::LockRelease(&tag, EXCLUSIVE, false);
        result
    }
}

/// Waits for the transactions that have written to these tables so far, and holds up none that comes later.
pub fn wait_for_writers(tables: &[Relation]) {
    for table in tables {
        let tag = pg_sys::LOCKTAG {
            locktag_field1: database_oid().to_u32(),
            locktag_field2: table.oid.to_u32(),
            locktag_type: pg_sys::LockTagType::LOCKTAG_RELATION as u8,
            locktag_lockmethodid: pg_sys::DEFAULT_LOCKMETHOD as u8,
            ..Default::default()
        };
        // SAFETY: the tag is well formed.
        unsafe { pg_sys::WaitForLockers(tag, pg_sys::ShareLock as _, false) };
    }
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

fn lock_meaning(object: Oid, mode: u32) {
    let tag = advisory_tag((1 + object.to_u32() % MEANING_LOCKS).into(), MEANING);
    // SAFETY: the tag is well formed.
    unsafe {
        pg_sys::LockAcquire(&tag, mode as _, false, false);
        pg_sys::AcceptInvalidationMessages();
    }
}

/// For a transaction that begins to rely on a function or a type. It takes turns with those that [`claim_meaning`], as
/// neither would see what the other has yet to commit.
pub fn keep_meaning(object: Oid) {
    lock_meaning(object, pg_sys::ShareLock);
}

/// For a transaction that redefines one.
pub fn claim_meaning(object: Oid) {
    lock_meaning(object, pg_sys::RowExclusiveLock);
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

/// Likewise, unless that would have to wait.
pub fn unless_locked<T>(relation: Oid, work: impl FnOnce() -> T) -> Option<T> {
    // SAFETY: any OID can be locked, and the lock is given up only if it has been taken.
    unsafe {
        let result = pg_sys::ConditionalLockRelationOid(relation, pg_sys::AccessShareLock as _).then(work);
        result.inspect(|_| pg_sys::UnlockRelationOid(relation, pg_sys::AccessShareLock as _))
    }
}

/// As an `INSERT` does, until the transaction ends.
pub fn lock_for_writing(table: Oid) {
    // SAFETY: any OID can be locked.
    unsafe { pg_sys::LockRelationOid(table, pg_sys::RowExclusiveLock as _) }
}

/// Likewise, unless that would have to wait.
pub fn try_lock_for_writing(table: Oid) -> bool {
    // SAFETY: any OID can be locked.
    unsafe { pg_sys::ConditionalLockRelationOid(table, pg_sys::RowExclusiveLock as _) }
}

/// Waits for an exclusive lock. A transaction that has changed something may hold what the lock's holder goes on to
/// need. It then looks for a deadlock again and again, sooner than the other would, so that it is the one to fail.
fn wait_as_likely_victim(relation: &Relation) -> Result<()> {
    // SAFETY: any OID can be locked.
    let lock = || unsafe { pg_sys::LockRelationOid(relation.oid, pg_sys::AccessExclusiveLock as _) };
    // SAFETY: a backend has one thread.
    let (usual, timeout) = unsafe { (pg_sys::DeadlockTimeout, pg_sys::LockTimeout) };
    let (start, slice) = (uptime(), (usual / 2).max(2));
    while transaction_id() != pg_sys::InvalidTransactionId && (timeout == 0 || timeout > slice) {
        let attempt = in_subtransaction(|| {
            with_settings(&[(c"lock_timeout", &milliseconds(slice))], || {
                set_as_superuser(c"deadlock_timeout", &milliseconds(slice / 2));
                lock();
                Ok(())
            })
        });
        let is_time_left = timeout == 0 || uptime() - start < i64::from(timeout) * 1000;
        match attempt {
            Err(error) if is_time_left && error.code_among(&[Code::ERRCODE_LOCK_NOT_AVAILABLE]).is_some() => {}
            outcome => return outcome,
        }
    }
    lock();
    Ok(())
}

/// As the value of a setting.
pub fn milliseconds(count: i32) -> CString {
    CString::new(count.to_string()).expect("digits are not NUL")
}

/// Until the enclosing [`with_settings`] ends.
fn set_as_superuser(name: &CStr, value: &CStr) {
    let (context, source) = (pg_sys::GucContext::PGC_SUSET, pg_sys::GucSource::PGC_S_SESSION);
    let action = pg_sys::GucAction::GUC_ACTION_SAVE;
    // SAFETY: both are C strings.
    unsafe { pg_sys::set_config_option(name.as_ptr(), value.as_ptr(), context, source, action, true, 0, false) };
}

/// Keeps every other transaction out of all that `list` gives, until this one ends. That may change during a wait.
///
/// Others take them in any order. So this waits at length only while it holds none, and otherwise lets all go well
/// before anyone would look for a deadlock. Then it starts with the one that was in the way.
pub fn lock_all(list: impl Fn() -> Result<Vec<Relation>>) -> Result<()> {
    // SAFETY: any OID can be locked.
    let lock = |relation: &Relation| unsafe { pg_sys::LockRelationOid(relation.oid, pg_sys::AccessExclusiveLock as _) };
    // SAFETY: a backend has one thread.
    let patience = milliseconds((unsafe { pg_sys::DeadlockTimeout } / 20).clamp(1, 50));
    let mut relations = list()?;
    loop {
        let (mut held, mut newer) = (0, None);
        let attempt = in_subtransaction(|| {
            for relation in &relations {
                match held {
                    0 => wait_as_likely_victim(relation)?,
                    _ => with_settings(&[(c"lock_timeout", &patience)], || lock(relation)),
                }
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
