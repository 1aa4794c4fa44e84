//! The state of the transaction, and running work under another user, other settings or a subtransaction.

use std::ffi::CStr;

use pgrx::pg_sys::{self, Oid};

use super::{Context, Result, catch};

/// Runs `work` as `role`, under the restrictions of a maintenance command. No setting that the role's code changes
/// outlasts it. If it unwinds, aborting restores the user.
pub fn as_role<T>(role: Oid, work: impl FnOnce() -> T) -> T {
    let (mut user, mut flags) = (Oid::INVALID, 0);
    let restricted = (pg_sys::SECURITY_LOCAL_USERID_CHANGE | pg_sys::SECURITY_RESTRICTED_OPERATION) as i32;
    // SAFETY: the user is restored below.
    unsafe {
        pg_sys::GetUserIdAndSecContext(&mut user, &mut flags);
        pg_sys::SetUserIdAndSecContext(role, flags | restricted);
    }
    let result = with_settings(&[], work);
    // SAFETY: these are the values saved above.
    unsafe { pg_sys::SetUserIdAndSecContext(user, flags) };
    result
}

/// Runs `work` with settings under which SQL means the same for every caller, and with the `further` ones. Whatever it
/// changes in the settings is undone.
pub fn with_fixed_settings<T>(further: &[(&CStr, &CStr)], work: impl FnOnce() -> T) -> T {
    let fixed = [
        (c"search_path", c"pg_catalog, pg_temp"),
        (c"standard_conforming_strings", c"on"),
        (c"jit", c"off"),
        (c"max_parallel_workers_per_gather", c"0"),
    ];
    with_settings(&[&fixed, further].concat(), work)
}

fn with_settings<T>(settings: &[(&CStr, &CStr)], work: impl FnOnce() -> T) -> T {
    // SAFETY: the level is left below, or by aborting.
    let level = unsafe { pg_sys::NewGUCNestLevel() };
    for (name, value) in settings {
        let (context, source) = (pg_sys::GucContext::PGC_USERSET, pg_sys::GucSource::PGC_S_SESSION);
        let action = pg_sys::GucAction::GUC_ACTION_SAVE;
        // SAFETY: both are C strings.
        unsafe { pg_sys::set_config_option(name.as_ptr(), value.as_ptr(), context, source, action, true, 0, false) };
    }
    let result = work();
    // SAFETY: this is the level entered above.
    unsafe { pg_sys::AtEOXact_GUC(false, level) };
    result
}

/// Runs `work`, and undoes it if it fails in any way.
pub fn in_subtransaction<T>(work: impl FnOnce() -> Result<T>) -> Result<T> {
    // SAFETY: the subtransaction is ended on both paths, and the context and the resource owner are restored.
    unsafe {
        let (context, owner) = (Context::current().0, pg_sys::CurrentResourceOwner);
        pg_sys::BeginInternalSubTransaction(std::ptr::null());
        pg_sys::MemoryContextSwitchTo(context);
        let outcome = catch(work);
        pg_sys::MemoryContextSwitchTo(context);
        if outcome.is_ok() {
            pg_sys::ReleaseCurrentSubTransaction();
        } else {
            pg_sys::RollbackAndReleaseCurrentSubTransaction();
        }
        pg_sys::MemoryContextSwitchTo(context);
        pg_sys::CurrentResourceOwner = owner;
        outcome
    }
}

/// Runs `work` unless another transaction holds the turn for `table`. If `work` returns true, this one keeps the turn
/// until it ends.
pub fn in_turn(table: Oid, work: impl FnOnce() -> Result<bool>) -> Result<()> {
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
        let is_ours = pg_sys::LockAcquire(&tag, mode, false, true) != pg_sys::LockAcquireResult::LOCKACQUIRE_NOT_AVAIL;
        if is_ours && !work()? {
            pg_sys::LockRelease(&tag, mode, false);
        }
    }
    Ok(())
}

#[derive(PartialEq)]
pub enum Isolation {
    ReadCommitted,
    RepeatableRead,
    Serializable,
}

pub fn isolation() -> Isolation {
    // SAFETY: a backend has one thread.
    match unsafe { pg_sys::XactIsoLevel } as u32 {
        pg_sys::XACT_SERIALIZABLE => Isolation::Serializable,
        pg_sys::XACT_REPEATABLE_READ => Isolation::RepeatableRead,
        _ => Isolation::ReadCommitted,
    }
}

/// Whether the rows of a transaction that has committed, or is this one, are hidden from a transaction-long snapshot.
pub fn is_after_snapshot(writer: pg_sys::TransactionId) -> bool {
    // SAFETY: a transaction is in progress.
    unsafe {
        !pg_sys::TransactionIdIsCurrentTransactionId(writer)
            && pg_sys::XidInMVCCSnapshot(writer, pg_sys::GetTransactionSnapshot())
    }
}

/// Whether changes are being replicated to this server, or the session says that they are.
pub fn is_replica() -> bool {
    // SAFETY: a backend has one thread.
    unsafe { pg_sys::SessionReplicationRole == pg_sys::SESSION_REPLICATION_ROLE_REPLICA as i32 }
}

/// `clock_timestamp()`, in microseconds since 2000.
pub fn clock() -> i64 {
    // SAFETY: it only reads the clock.
    unsafe { pg_sys::GetCurrentTimestamp() }
}

/// `now()`, likewise.
pub fn now() -> i64 {
    // SAFETY: a transaction is in progress.
    unsafe { pg_sys::GetCurrentTransactionStartTimestamp() }
}

/// When `statement_timeout` or `transaction_timeout` will strike, likewise.
pub fn deadline() -> Option<i64> {
    // SAFETY: a backend has one thread, and a transaction is in progress.
    let timeouts = unsafe {
        [
            (pg_sys::GetCurrentStatementStartTimestamp(), pg_sys::StatementTimeout),
            #[cfg(not(any(feature = "pg14", feature = "pg15", feature = "pg16")))]
            (now(), pg_sys::TransactionTimeout),
        ]
    };
    timeouts.iter().filter(|(_, millis)| *millis > 0).map(|(start, millis)| start + i64::from(*millis) * 1000).min()
}
