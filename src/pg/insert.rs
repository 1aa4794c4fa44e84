//! Inserting rows without the executor, which takes several times as long to start as a row does to write.

use std::ffi::CStr;

use pgrx::pg_sys::{self, Datum, Oid};

use super::{Context, Field};

const MOST_COLUMNS: usize = 16;

/// A table that is open for writing. After an error, aborting closes it.
pub struct OpenTable {
    table: pg_sys::Relation,
    /// For each of the table's columns, its place among those that it was opened for.
    order: Vec<usize>,
    indexes: pg_sys::CatalogIndexState,
}

impl OpenTable {
    /// `None` unless a row needs nothing but storing, and entering in the one index. The table may have that many
    /// `triggers`, which do not fire, and just these `columns`, of which so many are `not_null`.
    pub fn if_plain(
        oid: Oid,
        triggers: i32,
        columns: &[(&CStr, Field<'_>)],
        not_null: usize,
        context: Context,
    ) -> Option<Self> {
        // SAFETY: the table is open, and its descriptor is only borrowed. A name is a C string.
        unsafe {
            let table = pg_sys::table_open(oid, pg_sys::RowExclusiveLock as _);
            let (class, described) = (&*(*table).rd_rel, pgrx::PgTupleDesc::from_pg_unchecked((*table).rd_att));
            let find = |column: &pg_sys::FormData_pg_attribute| {
                columns.iter().position(|(name, field)| {
                    (column.atttypid, column.atttypmod) == (field.type_oid, -1)
                        && CStr::from_ptr(column.attname.data.as_ptr()) == *name
                })
            };
            let mut order = Vec::with_capacity(columns.len());
            order.extend(described.iter().filter_map(find));
            let is_plain = class.relam == pg_sys::HEAP_TABLE_AM_OID
                && (class.relchecks, class.relispartition) == (0, false)
                && (*table).trigdesc.as_ref().is_some_and(|all| all.numtriggers == triggers)
                && pg_sys::RelationGetIndexList(table).as_ref().is_some_and(|indexes| indexes.length == 1)
                && (*table).rd_pkindex != Oid::INVALID
                && described.iter().filter(|column| column.attnotnull).count() == not_null
                && described.len() == columns.len()
                && order.len() == columns.len();
            if !is_plain {
                pg_sys::table_close(table, pg_sys::NoLock as _);
            }
            is_plain.then(|| Self { table, order, indexes: context.switched_to(|| pg_sys::CatalogOpenIndexes(table)) })
        }
    }

    /// `columns` are those that it was opened for.
    pub fn insert(&self, columns: &[(&CStr, Field<'_>)]) {
        let (mut values, mut nulls) = ([Datum::null(); MOST_COLUMNS], [true; MOST_COLUMNS]);
        for (place, index) in self.order.iter().enumerate() {
            let field = columns[*index].1;
            (values[place], nulls[place]) = (field.datum.unwrap_or(Datum::null()), field.is_null());
        }
        // SAFETY: both have an element of the right type for each column.
        unsafe {
            assert_eq!(columns.len(), (*(*self.table).rd_att).natts as usize);
            let row = pg_sys::heap_form_tuple((*self.table).rd_att, values.as_mut_ptr(), nulls.as_mut_ptr());
            pg_sys::CatalogTupleInsertWithInfo(self.table, row, self.indexes);
            pg_sys::heap_freetuple(row);
        }
    }

    pub fn close(self) {
        // SAFETY: both are open.
        unsafe {
            pg_sys::CatalogCloseIndexes(self.indexes);
            pg_sys::table_close(self.table, pg_sys::NoLock as _);
        }
    }
}
