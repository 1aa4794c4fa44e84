//! Starting a dynamic background worker, and being one.

use std::cell::Cell;
use std::ffi::{CStr, c_char, c_int};

use pgrx::pg_sys::{self, Datum, Oid};

use super::catalog::oid_column;
use super::session::{RESTRICTED, with_security};
use super::unwind::boundary;
use super::watchdog::handle_signal;
use super::{Encoding, Result, as_role, catch, uptime, with_fixed_settings};

/// Exports the worker's main function. Its body is given what [`start_worker`] was.
macro_rules! worker_function {
    ($body:expr) => {
        #[allow(unsafe_code)]
        #[unsafe(no_mangle)]
        unsafe extern "C-unwind" fn carbonyl4_worker(_: $crate::pg::Datum) {
            // SAFETY: only the postmaster calls this symbol.
            unsafe { $crate::pg::enter_worker($body) }
        }
    };
}

/// A database's settings are its owner's to choose, and none of them may break a fold.
const SETTINGS: &[(&CStr, &CStr)] = &[
    (c"role", c"none"),
    (c"search_path", c"pg_catalog, pg_temp"),
    (c"default_transaction_isolation", c"read committed"),
    (c"default_transaction_read_only", c"off"),
    (c"session_replication_role", c"origin"),
    (c"statement_timeout", c"0"),
    #[cfg(not(any(feature = "pg14", feature = "pg15", feature = "pg16")))]
    (c"transaction_timeout", c"0"),
    // The worker waits for nobody for long, so it has no part in a deadlock.
    (c"lock_timeout", c"100ms"),
    (c"synchronous_commit", c"local"),
    (c"exit_on_error", c"off"),
    (c"zero_damaged_pages", c"off"),
    (c"row_security", c"on"),
    (c"work_mem", c"8MB"),
    (c"temp_file_limit", c"-1"),
    (c"enable_indexscan", c"on"),
    (c"enable_tidscan", c"on"),
    (c"enable_sort", c"on"),
    (c"enable_nestloop", c"on"),
];

/// `max_worker_processes`
pub fn worker_slots() -> usize {
    // SAFETY: a backend has one thread.
    unsafe { pg_sys::max_worker_processes as usize }
}

/// A standby cannot fold, and a parallel query cannot attach to shared memory.
pub fn may_start_worker() -> bool {
    // SAFETY: they only read flags.
    unsafe { !pg_sys::RecoveryInProgress() && !pg_sys::IsInParallelMode() }
}

/// Returns false if the server has no free slot. It starts nothing during `pg_upgrade`.
pub fn start_worker(ticket: [i64; 2]) -> bool {
    let fill = |field: &mut [c_char], bytes: &[u8]| field.iter_mut().zip(bytes).for_each(|(to, from)| *to = *from as _);
    let mut worker = pg_sys::BackgroundWorker {
        bgw_flags: (pg_sys::BGWORKER_SHMEM_ACCESS | pg_sys::BGWORKER_BACKEND_DATABASE_CONNECTION) as c_int,
        bgw_start_time: pg_sys::BgWorkerStartTime::BgWorkerStart_RecoveryFinished,
        bgw_restart_time: pg_sys::BGW_NEVER_RESTART,
        ..Default::default()
    };
    fill(&mut worker.bgw_name, b"carbonyl4 worker");
    fill(&mut worker.bgw_type, b"carbonyl4 worker");
    fill(&mut worker.bgw_library_name, b"carbonyl4");
    fill(&mut worker.bgw_function_name, b"carbonyl4_worker");
    fill(&mut worker.bgw_extra, ticket.map(i64::to_le_bytes).as_flattened());
    // SAFETY: the texts end in zeros, and PostgreSQL copies the whole description.
    unsafe { pg_sys::IsBinaryUpgrade || pg_sys::RegisterDynamicBackgroundWorker(&mut worker, std::ptr::null_mut()) }
}

/// # Safety
/// The postmaster must have called the caller as a worker's main function.
pub unsafe fn enter_worker(body: impl FnOnce([i64; 2]) -> Result<()>) {
    // pgrx's wrapper is not for a signal handler.
    unsafe extern "C-unwind" {
        fn die(signal: c_int);
    }
    // SAFETY: a worker has its description. Returning ends the process with the code 0, and an error with 1.
    unsafe {
        boundary(|| {
            handle_signal(libc::SIGTERM, |signal| die(signal));
            handle_signal(libc::SIGHUP, |_| (&raw mut pg_sys::ConfigReloadPending).write_volatile(1));
            pg_sys::BackgroundWorkerUnblockSignals();
            body((&raw const (*pg_sys::MyBgworkerEntry).bgw_extra).cast::<[i64; 2]>().read_unaligned())
        })
    }
}

/// Has `last_words` run however the process ends, while shared memory is still there. It cannot use the database.
pub fn at_exit(last_words: fn()) {
    thread_local!(static LAST_WORDS: Cell<Option<fn()>> = const { Cell::new(None) });
    extern "C-unwind" fn on_exit(_: c_int, _: Datum) {
        drop(catch(|| Ok(LAST_WORDS.take().map(|last_words| last_words()))));
    }
    LAST_WORDS.set(Some(last_words));
    // SAFETY: a library is never unloaded.
    unsafe { pg_sys::before_shmem_exit(Some(on_exit), Datum::null()) };
}

/// What `pg_stat_activity` shows as the worker's query.
pub fn report_activity(text: &str) {
    // SAFETY: the text is a C string.
    unsafe {
        pg_sys::pgstat_report_activity(pg_sys::BackendState::STATE_RUNNING, Encoding::of_database().c_string(text))
    }
}

/// The bytes of WAL that this process has written.
pub fn wal_bytes() -> i64 {
    // SAFETY: a backend has one thread.
    unsafe { pg_sys::pgWalUsage.wal_bytes as i64 }
}

/// A worker that is connected to its database.
///
/// `DROP DATABASE`, `CREATE DATABASE ... TEMPLATE` and the like lock the database, and then wait only five seconds for
/// its processes to go. So the worker holds a lock of its own whenever it is busy, and goes if it cannot get that.
pub struct Worker {
    database: Oid,
    role: Oid,
    last_transaction: Cell<i64>,
}

fn database_tag(database: Oid) -> pg_sys::LOCKTAG {
    pg_sys::LOCKTAG {
        locktag_field2: pg_sys::DatabaseRelationId.to_u32(),
        locktag_field3: database.to_u32(),
        locktag_type: pg_sys::LockTagType::LOCKTAG_OBJECT as u8,
        locktag_lockmethodid: pg_sys::DEFAULT_LOCKMETHOD as u8,
        ..Default::default()
    }
}

impl Worker {
    /// `None` if a command has the database locked. The worker logs in as no role, as `role` may not be able to.
    pub fn connect(database: Oid, role: Oid) -> Option<Self> {
        let worker = Self { database, role, last_transaction: Cell::new(0) };
        // SAFETY: a worker connects once, and the settings are C strings.
        let connect = || unsafe {
            pg_sys::BackgroundWorkerInitializeConnectionByOid(
                database,
                Oid::INVALID,
                pg_sys::BGWORKER_BYPASS_ALLOWCONN,
            );
            for (name, value) in SETTINGS {
                let (context, source) = (pg_sys::GucContext::PGC_SUSET, pg_sys::GucSource::PGC_S_OVERRIDE);
                pg_sys::SetConfigOption(name.as_ptr(), value.as_ptr(), context, source);
            }
            // Even `session_user` is to be the role.
            let become_role = || Ok(pg_sys::superuser_arg(role));
            let is_superuser = worker.in_transaction(become_role).unwrap_or(false);
            pg_sys::SetSessionAuthorization(role, is_superuser);
            // `pg_stat_activity` tells a role only of its own processes.
            (&raw mut (*pg_sys::MyBEEntry).st_userid).write_volatile(role);
        };
        worker.holding_database(connect).map(|()| worker)
    }

    fn holding_database<T>(&self, work: impl FnOnce() -> T) -> Option<T> {
        // SAFETY: the tag is well formed. A lock of the session needs no transaction, and an abort releases it.
        unsafe {
            let (tag, mode) = (database_tag(self.database), pg_sys::RowExclusiveLock as _);
            let is_held =
                pg_sys::LockAcquire(&tag, mode, true, true) != pg_sys::LockAcquireResult::LOCKACQUIRE_NOT_AVAIL;
            let result = is_held.then(work);
            pg_sys::LockReleaseSession(pg_sys::DEFAULT_LOCKMETHOD as _);
            result
        }
    }

    /// False once a command is waiting for the database to have no processes.
    pub fn may_stay(&self) -> bool {
        const TIME_BETWEEN_TRANSACTIONS: i64 = 1_000_000;
        let look = || {
            // That notices a new owner of the database.
            if uptime() - self.last_transaction.get() > TIME_BETWEEN_TRANSACTIONS {
                drop(self.in_transaction(|| Ok(())));
            }
            // SAFETY: no transaction is in progress.
            unsafe {
                if (&raw const pg_sys::ConfigReloadPending).read_volatile() != 0 {
                    (&raw mut pg_sys::ConfigReloadPending).write_volatile(0);
                    pg_sys::ProcessConfigFile(pg_sys::GucContext::PGC_SIGHUP);
                }
                // Autovacuum goes by these statistics.
                pg_sys::pgstat_report_stat(false);
            }
        };
        self.holding_database(look).is_some()
    }

    /// Runs `work` as the worker's role, under fixed settings, and commits unless it fails in any way.
    pub fn in_transaction<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        self.last_transaction.set(uptime());
        // SAFETY: the transaction is ended on both paths, and the context is restored.
        unsafe {
            let context = pg_sys::CurrentMemoryContext;
            let outcome = catch(|| {
                pg_sys::SetCurrentStatementStartTimestamp();
                pg_sys::StartTransactionCommand();
                let tag = database_tag(self.database);
                pg_sys::LockAcquire(&tag, pg_sys::RowExclusiveLock as _, false, false);
                pg_sys::PushActiveSnapshot(pg_sys::GetTransactionSnapshot());
                // `DROP DATABASE ... WITH (FORCE)` ends only the processes of roles that its caller could act as.
                let (cache, keys) = (pg_sys::SysCacheIdentifier::DATABASEOID, [self.database.into(), Datum::null()]);
                (*pg_sys::MyProc).roleId = oid_column(cache, pg_sys::Anum_pg_database_datdba, keys).unwrap_or_default();
                let result = as_role(self.role, || with_fixed_settings(&[], work))?;
                // At the commit, what these change in the settings would last.
                as_role(self.role, || pg_sys::AfterTriggerFireDeferred());
                pg_sys::PopActiveSnapshot();
                // A commit can run the role's code too, and only these flags keep that from the login's rights.
                with_security(self.role, |flags| flags | RESTRICTED, || pg_sys::CommitTransactionCommand());
                Ok(result)
            });
            if outcome.is_err() {
                pg_sys::InterruptHoldoffCount += 1;
                pg_sys::AbortOutOfAnyTransaction();
                pg_sys::InterruptHoldoffCount -= 1;
            }
            pg_sys::MemoryContextSwitchTo(context);
            // The role's code may have taken advisory locks for the session.
            pg_sys::LockReleaseSession(pg_sys::USER_LOCKMETHOD as _);
            pg_sys::pgstat_report_activity(pg_sys::BackendState::STATE_IDLE, std::ptr::null());
            outcome
        }
    }
}
