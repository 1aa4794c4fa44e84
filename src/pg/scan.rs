//! Reading a whole table without the executor, which takes twice as long to test a row as the heap does to find it.

use std::ffi::{CStr, c_int};
use std::ptr::null_mut;

use pgrx::pg_sys::ffi::pg_guard_ffi_boundary;
use pgrx::pg_sys::{self, Datum, HeapTuple, ScanOptions};

use super::{Relation, Result, Row, Scratch};

// Declared here, so that one guard serves for both.
unsafe extern "C-unwind" {
    fn heap_getnext(scan: pg_sys::TableScanDesc, direction: pg_sys::ScanDirection::Type) -> HeapTuple;
    fn heap_deform_tuple(row: HeapTuple, described: pg_sys::TupleDesc, values: *mut Datum, nulls: *mut bool);
}

/// Which rows a scan sees.
#[derive(Clone, Copy)]
pub enum Sight {
    /// Those of the caller's snapshot.
    Caller,
    /// Those that are committed or its own as it comes to them.
    Present,
}

/// How a column is stored.
struct Shape {
    length: i16,
    alignment: usize,
    is_by_value: bool,
}

impl Shape {
    fn of(column: &pg_sys::FormData_pg_attribute) -> Self {
        let alignment = match column.attalign as u8 {
            pg_sys::TYPALIGN_CHAR => 1,
            pg_sys::TYPALIGN_SHORT => align_of::<i16>(),
            pg_sys::TYPALIGN_INT => align_of::<i32>(),
            _ => align_of::<f64>(),
        };
        Self { length: column.attlen, alignment, is_by_value: column.attbyval }
    }
}

/// What `heap_deform_tuple` does, for a row's first columns. That takes as long as all the rest of a scan.
///
/// # Safety
/// The row must have columns of these shapes, and both arrays a place for each.
#[inline(always)]
unsafe fn deform(row: pg_sys::HeapTupleHeader, shapes: &[Shape], values: *mut Datum, nulls: *mut bool) {
    // SAFETY: the caller vouches for it. No column of a table is a C string.
    unsafe {
        let (data, present) = (row.cast::<u8>().add((*row).t_hoff.into()), (&raw const (*row).t_bits).cast::<u8>());
        let (has_nulls, mut offset) = (u32::from((*row).t_infomask) & pg_sys::HEAP_HASNULL != 0, 0);
        for (index, Shape { length, alignment, is_by_value }) in shapes.iter().enumerate() {
            let is_null = has_nulls && *present.add(index / 8) & (1 << (index % 8)) == 0;
            *nulls.add(index) = is_null;
            if is_null {
                continue;
            }
            // A short value of variable length is not aligned, and its first byte is not 0 as padding is.
            if *length > 0 || *data.add(offset) == 0 {
                offset = (offset + alignment - 1) & !(alignment - 1);
            }
            let value = data.add(offset);
            *values.add(index) = match (is_by_value, length) {
                (false, _) => value.into(),
                (true, 8) => value.cast::<i64>().read().into(),
                (true, 4) => value.cast::<i32>().read().into(),
                (true, 2) => value.cast::<i16>().read().into(),
                (true, _) => value.cast::<i8>().read().into(),
            };
            offset += if *length > 0 { *length as usize } else { pgrx::varsize_any(value.cast()) };
        }
    }
}

impl Relation {
    /// Visits these columns of each row in sight, and checks no privilege or policy. Says false,
    /// and visits none, unless the table is a heap that has the columns and no children.
    ///
    /// `is_wanted` comes first. It runs under the heap's own guard, so it may neither panic nor call PostgreSQL.
    pub fn scan<const COLUMNS: usize>(
        &self,
        sight: Sight,
        names: [&CStr; COLUMNS],
        mut is_wanted: impl FnMut(Row<'_>) -> bool,
        mut visit: impl FnMut(Row<'_>) -> Result<()>,
    ) -> Result<bool> {
        // SAFETY: the table is open until the scan has ended. The arrays have a place for each of its columns.
        let scan_open = |table: pg_sys::Relation| unsafe {
            let (class, described) = (&*(*table).rd_rel, (*table).rd_att);
            let numbers = names.map(|name| c_int::from(pg_sys::get_attnum(self.oid, name.as_ptr())));
            let is_heap = self.is_table() && class.relam == pg_sys::HEAP_TABLE_AM_OID && !class.relhassubclass;
            if !is_heap || numbers.iter().any(|number| *number <= 0) {
                return Ok(false);
            }
            let columns = numbers.map(|number| (pg_sys::SPI_gettypeid(described, number), number as usize - 1));
            let (count, needed) = ((*described).natts as usize, numbers.into_iter().max().unwrap_or(0) as usize);
            let shapes: Vec<_> =
                pgrx::PgTupleDesc::from_pg_unchecked(described).iter().take(needed).map(Shape::of).collect();
            let (mut values, mut nulls, mut scratch) = (vec![Datum::null(); count], vec![true; count], Scratch::new());
            let (values, nulls) = (values.as_mut_ptr(), nulls.as_mut_ptr());
            let options = ScanOptions::SO_TYPE_SEQSCAN | ScanOptions::SO_ALLOW_PAGEMODE;
            let seen = match sight {
                Sight::Caller => pg_sys::GetActiveSnapshot(),
                Sight::Present => &raw mut pg_sys::SnapshotSelfData,
            };
            let scan = pg_sys::heap_beginscan(table, seen, 0, null_mut(), null_mut(), options);
            let row = || Row { columns: &columns, values, nulls };
            // The heap checks for interrupts at each page.
            let mut find_next = || loop {
                let stored = heap_getnext(scan, pg_sys::ScanDirection::ForwardScanDirection);
                if stored.is_null() {
                    return false;
                }
                // A row lacks the columns that were added after it.
                if (u32::from((*(*stored).t_data).t_infomask2) & pg_sys::HEAP_NATTS_MASK) as usize >= needed {
                    deform((*stored).t_data, &shapes, values, nulls);
                } else {
                    heap_deform_tuple(stored, described, values, nulls);
                }
                if is_wanted(row()) {
                    return true;
                }
            };
            let mut outcome = Ok(());
            while outcome.is_ok() && pg_guard_ffi_boundary(&mut find_next) {
                outcome = scratch.run(|| visit(row()));
            }
            pg_sys::heap_endscan(scan);
            outcome.map(|()| true)
        };
        // A look at the present promises nothing for later, so its lock need not last.
        if matches!(sight, Sight::Caller) {
            super::lock_for_reading(self.oid);
        }
        self.opened(scan_open).unwrap_or(Ok(false))
    }
}
