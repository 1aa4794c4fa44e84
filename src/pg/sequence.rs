//! The sequence behind a monitor's `seq`. Its functions check the current user's privileges.

use pgrx::pg_sys::{self, Oid};

use super::varlena::call_builtin;

/// It may have been dropped.
#[derive(Clone, Copy)]
pub struct Sequence(pub Oid);

/// Columns of `pg_sequence`.
const INCREMENT: i16 = 4;
const MAXIMUM: i16 = 5;

impl Sequence {
    /// The last value that it gave to anyone, if it has given one.
    pub fn position(self) -> Option<i64> {
        // SAFETY: it only reads the catalog.
        let exists = unsafe { pg_sys::get_rel_relkind(self.0) } as u8 == pg_sys::RELKIND_SEQUENCE;
        Some(exists.then(|| call_builtin(pg_sys::pg_sequence_last_value, self.0.into()))??.value() as i64)
    }

    pub fn next(self) -> i64 {
        call_builtin(pg_sys::nextval_oid, self.0.into()).expect("nextval is never NULL").value() as i64
    }

    /// Whether it rises, and can reach a value.
    pub fn counts_up_to(self, value: i64) -> bool {
        let cache = pg_sys::SysCacheIdentifier::SEQRELID as _;
        // SAFETY: both columns are `bigint NOT NULL`, and the row is released after use.
        unsafe {
            let Some(row) = pg_sys::SearchSysCache1(cache, self.0.into()).as_mut() else { return false };
            let [step, maximum] = [INCREMENT, MAXIMUM]
                .map(|column| pg_sys::SysCacheGetAttr(cache, row, column, &mut false).value() as i64);
            pg_sys::ReleaseSysCache(row);
            step > 0 && value <= maximum
        }
    }

    pub fn set_position(self, position: i64) {
        // SAFETY: these are the arguments of `setval`.
        unsafe {
            pgrx::direct_function_call_as_datum(pg_sys::setval_oid, &[Some(self.0.into()), Some(position.into())])
        };
    }
}
