//! Inserting rows as TOAST does: without the executor, which takes several times as long to start as a row does to write.

use std::ffi::CStr;
use std::ptr::null_mut;

use pgrx::pg_sys::{self, Datum, Oid};

use super::Field;

const MOST_COLUMNS: usize = 16;

/// A table that is open for writing, with its primary key. After an error, aborting closes both.
pub struct OpenTable {
    table: pg_sys::Relation,
    key: pg_sys::Relation,
    /// For each of the table's columns, its place among those that it was opened for.
    order: [usize; MOST_COLUMNS],
}

impl OpenTable {
    /// `None` unless a row needs nothing but storing, and entering in the one index. The table may have that many
    /// `triggers`, which do not fire, and just these `columns`, of which so many are `not_null`.
    pub fn if_plain(oid: Oid, triggers: i32, columns: &[(&CStr, Field<'_>)], not_null: usize) -> Option<Self> {
        // SAFETY: the table is open, and its descriptor is only borrowed. A name is a C string.
        unsafe {
            let table = pg_sys::table_open(oid, pg_sys::RowExclusiveLock as _);
            let (class, described) = (&*(*table).rd_rel, pgrx::PgTupleDesc::from_pg_unchecked((*table).rd_att));
            let mut order = [0; MOST_COLUMNS];
            let mut find = |(place, column): (usize, &pg_sys::FormData_pg_attribute)| {
                let is_its = |index: &usize| {
                    (column.atttypid, column.atttypmod) == (columns[*index].1.type_oid, -1)
                        && CStr::from_ptr(column.attname.data.as_ptr()) == columns[*index].0
                };
                (place..columns.len()).chain(0..place).find(is_its).map(|index| order[place] = index).is_some()
            };
            let is_plain = class.relam == pg_sys::HEAP_TABLE_AM_OID
                && (class.relchecks, class.relispartition) == (0, false)
                && (*table).trigdesc.as_ref().is_some_and(|all| all.numtriggers == triggers)
                && described.iter().filter(|column| column.attnotnull).count() == not_null
                && described.len() == columns.len()
                && described.iter().enumerate().all(&mut find)
                && pg_sys::RelationGetIndexList(table).as_ref().is_some_and(|indexes| indexes.length == 1)
                && (*table).rd_pkindex != Oid::INVALID;
            if !is_plain {
                pg_sys::table_close(table, pg_sys::NoLock as _);
                return None;
            }
            let open =
                Self { table, key: pg_sys::index_open((*table).rd_pkindex, pg_sys::RowExclusiveLock as _), order };
            if (*(*open.key).rd_rel).relam == pg_sys::BTREE_AM_OID {
                return Some(open);
            }
            open.close();
            None
        }
    }

    /// `columns` are those that it was opened for.
    pub fn insert(&self, columns: &[(&CStr, Field<'_>)]) {
        fn arrays<'a>(fields: impl Iterator<Item = Field<'a>>) -> ([Datum; MOST_COLUMNS], [bool; MOST_COLUMNS]) {
            let (mut values, mut nulls) = ([Datum::null(); _], [true; _]);
            for (place, field) in fields.enumerate() {
                (values[place], nulls[place]) = (field.datum.unwrap_or(Datum::null()), field.is_null());
            }
            (values, nulls)
        }
        let field = |place: usize| columns[self.order[place]].1;
        // SAFETY: the arrays have an element of the right type for each column. A primary key has only plain columns,
        // and a B-tree needs no description beside its own.
        unsafe {
            assert_eq!(columns.len(), (*(*self.table).rd_att).natts as usize);
            let (mut values, mut nulls) = arrays((0..columns.len()).map(field));
            let row = pg_sys::heap_form_tuple((*self.table).rd_att, values.as_mut_ptr(), nulls.as_mut_ptr());
            pg_sys::simple_heap_insert(self.table, row);
            let key = &*(*self.key).rd_index;
            let numbers = key.indkey.values.as_slice(key.indnatts as usize);
            let (mut values, mut nulls) = arrays(numbers.iter().map(|number| field(*number as usize - 1)));
            let (values, nulls, place) = (values.as_mut_ptr(), nulls.as_mut_ptr(), &raw mut (*row).t_self);
            let check = pg_sys::IndexUniqueCheck::UNIQUE_CHECK_YES;
            pg_sys::index_insert(self.key, values, nulls, place, self.table, check, false, null_mut());
            super::unguarded::pfree(row.cast());
        }
    }

    pub fn close(self) {
        // SAFETY: both are open.
        unsafe {
            pg_sys::index_close(self.key, pg_sys::NoLock as _);
            pg_sys::table_close(self.table, pg_sys::NoLock as _);
        }
    }
}
