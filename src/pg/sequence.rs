//! The sequence behind a monitor's `seq`.

use pgrx::pg_sys::{self, Oid};

use super::Relation;
use super::varlena::call_builtin;

/// It may have been dropped.
#[derive(Clone, Copy)]
pub struct Sequence(pub Oid);

/// The one row of a sequence: `FormData_pg_sequence_data`.
#[repr(C)]
struct Counter {
    last_value: i64,
    /// How many more values the WAL has been told of.
    log_cnt: i64,
    is_called: bool,
}

/// As many as `nextval` logs at a time.
const LOGGED_AHEAD: i64 = 32;
/// Columns of `pg_sequence`.
const INCREMENT: i16 = 4;
const MAXIMUM: i16 = 5;

/// # Safety
/// `page` must be that of a sequence, and locked.
unsafe fn counter_of<'a>(page: pg_sys::Page) -> &'a mut Counter {
    // SAFETY: the caller vouches for it.
    unsafe {
        let first = (&raw const (*page.cast::<pg_sys::PageHeaderData>()).pd_linp).cast::<pg_sys::ItemIdData>();
        let row = page.add((*first).lp_off() as usize);
        &mut *row.add((*row.cast::<pg_sys::HeapTupleHeaderData>()).t_hoff.into()).cast()
    }
}

impl Sequence {
    /// The last value that it gave to anyone, if it has given one.
    pub fn position(self) -> Option<i64> {
        // SAFETY: it only reads the catalog.
        let exists = unsafe { pg_sys::get_rel_relkind(self.0) } as u8 == pg_sys::RELKIND_SEQUENCE;
        Some(exists.then(|| call_builtin(pg_sys::pg_sequence_last_value, self.0.into()))??.value() as i64)
    }

    /// This needs no privilege, and leaves `lastval()` as it is: some drivers ask that for the id of the row that they
    /// have inserted. Only a sequence that has another step than 1, or is running out, is left to `nextval`.
    pub fn next(self) -> i64 {
        // pgrx does not export this.
        unsafe extern "C-unwind" {
            fn nextval_internal(sequence: Oid, check_permissions: bool) -> i64;
        }
        // SAFETY: the owner is put back, or else by aborting. The lock is to outlast a subtransaction, as numbers do.
        unsafe {
            let owner = (&raw mut pg_sys::CurrentResourceOwner).replace(pg_sys::TopTransactionResourceOwner);
            super::lock_for_writing(self.0);
            pg_sys::CurrentResourceOwner = owner;
        }
        // SAFETY: it raises an error unless this is a sequence.
        let nextval = || unsafe { pg_sys::ffi::pg_guard_ffi_boundary(|| nextval_internal(self.0, false)) };
        // SAFETY: a backend has one thread.
        let may_write = unsafe { !pg_sys::XactReadOnly };
        self.plain_maximum().filter(|_| may_write).and_then(|maximum| self.advance(maximum)).unwrap_or_else(nextval)
    }

    /// Its greatest value, if it is a sequence and counts in steps of 1.
    fn plain_maximum(self) -> Option<i64> {
        let cache = pg_sys::SysCacheIdentifier::SEQRELID as _;
        // SAFETY: both columns are `bigint NOT NULL`, and the row is released after use.
        unsafe {
            let row = pg_sys::SearchSysCache1(cache, self.0.into()).as_mut()?;
            let [step, maximum] = [INCREMENT, MAXIMUM]
                .map(|column| pg_sys::SysCacheGetAttr(cache, row, column, &mut false).value() as i64);
            pg_sys::ReleaseSysCache(row);
            (step == 1).then_some(maximum)
        }
    }

    /// Changes the page under the lock that `nextval` takes, and by its rule: the WAL is ahead of every value given out,
    /// in a record from after the last checkpoint began. So no crash or failover gives a value twice.
    fn advance(self, maximum: i64) -> Option<i64> {
        // SAFETY: it is a sequence, whose page is locked while it is used. Aborting would release that.
        unsafe {
            let sequence = pg_sys::relation_open(self.0, pg_sys::NoLock as _);
            let buffer = pg_sys::ReadBuffer(sequence, 0);
            pg_sys::LockBuffer(buffer, pg_sys::BUFFER_LOCK_EXCLUSIVE as _);
            let Counter { last_value, mut log_cnt, is_called } = *counter_of(pg_sys::BufferGetPage(buffer));
            let next = (last_value < maximum.saturating_sub(LOGGED_AHEAD)).then(|| last_value + i64::from(is_called));
            if let Some(next) = next {
                if log_cnt < 1 || !is_called || pg_sys::BufferGetLSNAtomic(buffer) <= pg_sys::GetRedoRecPtr() {
                    let record = pg_sys::GenericXLogStart(sequence);
                    let logged =
                        pg_sys::GenericXLogRegisterBuffer(record, buffer, pg_sys::GENERIC_XLOG_FULL_IMAGE as _);
                    counter_of(logged).set(next + LOGGED_AHEAD, 0);
                    pg_sys::GenericXLogFinish(record);
                    log_cnt = LOGGED_AHEAD + 1;
                }
                pg_sys::MarkBufferDirty(buffer);
                counter_of(pg_sys::BufferGetPage(buffer)).set(next, log_cnt - 1);
            }
            pg_sys::UnlockReleaseBuffer(buffer);
            pg_sys::relation_close(sequence, pg_sys::NoLock as _);
            next
        }
    }

    /// Whether this transaction has drawn from it, which takes a lock.
    pub fn is_in_use(self) -> bool {
        // SAFETY: the relation is open.
        let is_locked = |open| unsafe { pg_sys::CheckRelationLockedByMe(open, pg_sys::RowExclusiveLock as _, false) };
        Relation::of(self.0).and_then(|sequence| sequence.opened(is_locked)) == Some(true)
    }

    pub fn set_position(self, position: i64) {
        // SAFETY: these are the arguments of `setval`.
        unsafe {
            pgrx::direct_function_call_as_datum(pg_sys::setval_oid, &[Some(self.0.into()), Some(position.into())])
        };
    }
}

impl Counter {
    /// Field by field, as the row ends before the padding does.
    fn set(&mut self, last_value: i64, log_cnt: i64) {
        (self.last_value, self.log_cnt, self.is_called) = (last_value, log_cnt, true);
    }
}
