//! The state of the transaction, and running work under another user, other settings or a subtransaction.

use std::cell::Cell;
use std::ffi::CStr;
use std::thread::LocalKey;

use pgrx::pg_sys::{self, Oid};

use super::{Context, Result, View, catch, now, statement_start, unguarded};

/// The security flags of a maintenance command.
pub(super) const RESTRICTED: u32 = pg_sys::SECURITY_LOCAL_USERID_CHANGE | pg_sys::SECURITY_RESTRICTED_OPERATION;

thread_local! {
    /// The role of the innermost [`as_role`].
    static ACTING_AS: Cell<Option<Oid>> = const { Cell::new(None) };
}

/// Runs `work` with a value in a variable, and puts the earlier value back, also after an error.
pub fn holding<V: Copy, T>(variable: &'static LocalKey<Cell<V>>, value: V, work: impl FnOnce() -> T) -> T {
    struct Restore<V: Copy + 'static>(&'static LocalKey<Cell<V>>, V);
    impl<V: Copy> Drop for Restore<V> {
        fn drop(&mut self) {
            self.0.set(self.1);
        }
    }
    let _restore = Restore(variable, variable.replace(value));
    work()
}

/// Runs `work` as `role`, with the security flags that `change` makes of the present ones. If `work` unwinds, aborting
/// restores both.
pub(super) fn with_security<T>(role: Oid, change: impl FnOnce(u32) -> u32, work: impl FnOnce() -> T) -> T {
    let (mut user, mut flags) = (Oid::INVALID, 0);
    // SAFETY: the user is restored below.
    unsafe {
        unguarded::GetUserIdAndSecContext(&mut user, &mut flags);
        unguarded::SetUserIdAndSecContext(role, change(flags as u32) as i32);
    }
    let result = work();
    // SAFETY: these are the values saved above.
    unsafe { unguarded::SetUserIdAndSecContext(user, flags) };
    result
}

/// Runs `work` as `role`, under the restrictions of a maintenance command. No setting that the role's code changes
/// outlasts the work. The extension's own statements see all rows of the role's tables, while policies that are forced
/// on those still hold for users' code.
pub fn as_role<T>(role: Oid, work: impl FnOnce() -> T) -> T {
    let change = |flags| (flags | RESTRICTED) & !pg_sys::SECURITY_NOFORCE_RLS;
    with_security(role, change, || holding(&ACTING_AS, Some(role), || with_settings(&[], work)))
}

/// The current user, if [`as_role`] has made it so.
pub(super) fn acting_role() -> Option<Oid> {
    // SAFETY: a backend has a user.
    ACTING_AS.get().filter(|role| *role == unsafe { pg_sys::GetUserId() })
}

/// Within [`as_role`], runs `work` as if the role's tables forced no policies on their owner. `work` must run no user's
/// code, as PostgreSQL would go on using the plans that were cached meanwhile.
pub fn past_forced_policies<T>(work: impl FnOnce() -> T) -> T {
    match acting_role() {
        Some(role) => with_security(role, |flags| flags | pg_sys::SECURITY_NOFORCE_RLS, work),
        None => work(),
    }
}

/// Runs `work` with one snapshot as that of [`View::Caller`]: the one that `view` stands for now.
pub fn with_snapshot<T>(view: View, work: impl FnOnce() -> T) -> T {
    see_own_writes();
    // SAFETY: the snapshot is popped below, or by aborting.
    unsafe {
        let snapshot =
            if view == View::Latest { pg_sys::GetLatestSnapshot() } else { pg_sys::GetTransactionSnapshot() };
        pg_sys::PushCopiedSnapshot(snapshot);
        pg_sys::UpdateActiveSnapshotCommandId();
        let result = work();
        pg_sys::PopActiveSnapshot();
        result
    }
}

/// Lets new snapshots see all that this transaction has written. An SQL function does not do so for its last statement.
pub fn see_own_writes() {
    // SAFETY: a transaction is in progress. The snapshots of running statements are copies, and stay as they are.
    unsafe { pg_sys::CommandCounterIncrement() }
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

/// Runs `work` with these settings, and then undoes whatever it has changed in them.
pub fn with_settings<T>(settings: &[(&CStr, &CStr)], work: impl FnOnce() -> T) -> T {
    // SAFETY: the level is left below, or by aborting.
    let level = unsafe { unguarded::NewGUCNestLevel() };
    change_settings(settings);
    let result = work();
    // SAFETY: this is the level entered above.
    unsafe { pg_sys::AtEOXact_GUC(false, level) };
    result
}

/// Until the enclosing [`with_settings`] ends.
pub fn change_settings(settings: &[(&CStr, &CStr)]) {
    for (name, value) in settings {
        let (context, source) = (pg_sys::GucContext::PGC_USERSET, pg_sys::GucSource::PGC_S_SESSION);
        let action = pg_sys::GucAction::GUC_ACTION_SAVE;
        // SAFETY: both are C strings.
        unsafe { pg_sys::set_config_option(name.as_ptr(), value.as_ptr(), context, source, action, true, 0, false) };
    }
}

/// Whether the session has the settings with which every dump starts.
pub fn is_restoring() -> bool {
    // SAFETY: a backend has one thread, and the path is a C string.
    unsafe {
        !pg_sys::check_function_bodies
            && !pg_sys::row_security
            && matches!(CStr::from_ptr(pg_sys::namespace_search_path).to_bytes(), b"" | b"\"\"")
    }
}

pub fn has_setting(name: &CStr) -> bool {
    // SAFETY: it is a C string, and a setting that is missing is no error.
    unsafe { !pg_sys::GetConfigOption(name.as_ptr(), true, false).is_null() }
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

/// Whether a row was written by this transaction.
pub fn is_own(writer: pg_sys::TransactionId) -> bool {
    // SAFETY: a transaction is in progress.
    unsafe { pg_sys::TransactionIdIsCurrentTransactionId(writer) }
}

/// What tells a transaction that has written from others.
pub fn transaction_id() -> pg_sys::TransactionId {
    // SAFETY: a transaction is in progress.
    unsafe { pg_sys::GetTopTransactionIdIfAny() }
}

/// What tells a statement that writes from those within it, before it and after it.
#[derive(Clone, Copy, PartialEq)]
pub struct Statement {
    transaction_start: i64,
    subtransaction: pg_sys::SubTransactionId,
    command: Option<pg_sys::CommandId>,
}

impl Statement {
    pub fn present() -> Self {
        // SAFETY: a transaction is in progress, and the snapshot is read only if there is one.
        unsafe {
            let command = unguarded::ActiveSnapshotSet().then(|| (*unguarded::GetActiveSnapshot()).curcid);
            Self { transaction_start: now(), subtransaction: unguarded::GetCurrentSubTransactionId(), command }
        }
    }

    /// Whether `other`, which is of the same transaction, began before it.
    pub fn follows(self, other: Self) -> bool {
        self.command > other.command
    }

    /// False once it has failed, or its transaction has ended.
    pub fn may_be_running(self) -> bool {
        // SAFETY: a transaction is in progress.
        self.transaction_start == now() && unsafe { pg_sys::SubTransactionIsActive(self.subtransaction) }
    }
}

/// While this stays the same, so do the rows that the caller sees, its rights and its time.
#[derive(Clone, Copy, PartialEq)]
pub struct Moment([i64; 8]);

impl Moment {
    pub fn present() -> Option<Self> {
        // SAFETY: the snapshot is read only if there is one.
        unsafe {
            let seen = unguarded::ActiveSnapshotSet().then(|| &*unguarded::GetActiveSnapshot())?;
            let (part, user) = (unguarded::GetCurrentSubTransactionId(), pg_sys::GetUserId().to_u32());
            let words = [seen.xmin.into(), seen.xmax.into(), seen.xcnt, seen.subxcnt as u32, seen.curcid, part, user];
            Some(Self(std::array::from_fn(|index| words.get(index).map_or(statement_start(), |word| (*word).into()))))
        }
    }
}

/// Whether the rows of a transaction that has committed, or is this one, are hidden from a transaction-long snapshot.
pub fn is_after_snapshot(writer: pg_sys::TransactionId) -> bool {
    // SAFETY: a transaction is in progress.
    !is_own(writer) && unsafe { pg_sys::XidInMVCCSnapshot(writer, pg_sys::GetTransactionSnapshot()) }
}

/// Whether changes are being replicated to this server, or the session says that they are.
pub fn is_replica() -> bool {
    // SAFETY: a backend has one thread.
    unsafe { pg_sys::SessionReplicationRole == pg_sys::SESSION_REPLICATION_ROLE_REPLICA as i32 }
}

/// Whether this transaction repeats one that another server has committed earlier.
pub fn is_replaying() -> bool {
    // SAFETY: a backend has one thread.
    unsafe { pg_sys::replorigin_session_origin != 0 }
}

/// Whether the action of a foreign key may be running. Its statements leave their trigger events to an outer one.
pub fn is_within_cascade() -> bool {
    // SAFETY: it only reads a flag, which those actions set.
    unsafe { pg_sys::InNoForceRLSOperation() }
}
