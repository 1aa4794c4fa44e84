//! Noting where rows are stored, and reading them there later in the transaction, even once it has deleted them.

use std::ffi::CStr;

use carbonyl4_core::Host;
use pgrx::pg_sys::ffi::pg_guard_ffi_boundary;
use pgrx::pg_sys::{self, Oid};

use super::trigger::{column_of, field_of};
use super::{Column, Context, Field, Relation, Result, Scratch, is_own};

/// A row's page, and its number there.
#[derive(Clone, Copy)]
pub struct Place(u64);

impl Place {
    pub(super) fn of(pointer: pg_sys::ItemPointerData) -> Self {
        let pg_sys::BlockIdData { bi_hi, bi_lo } = pointer.ip_blkid;
        Self(u64::from(bi_hi) << 32 | u64::from(bi_lo) << 16 | u64::from(pointer.ip_posid))
    }

    fn pointer(self) -> pg_sys::ItemPointerData {
        let ip_blkid = pg_sys::BlockIdData { bi_hi: (self.0 >> 32) as u16, bi_lo: (self.0 >> 16) as u16 };
        pg_sys::ItemPointerData { ip_blkid, ip_posid: self.0 as u16 }
    }
}

/// A bit for each place, in words of 64 neighbours. So ten million rows take a few megabytes, in whatever order they come.
#[derive(Default)]
pub struct PlaceSet {
    words: Vec<(u64, u64)>,
    /// How many of the words are in order, and each there once.
    sorted: usize,
}

impl PlaceSet {
    #[inline(always)]
    pub fn add(&mut self, Place(place): Place) {
        let (index, bit) = (place / 64, 1 << (place % 64));
        match self.words.last_mut() {
            Some((last, bits)) if *last == index => *bits |= bit,
            _ => {
                self.words.push((index, bit));
                if self.words.len() > 2 * self.sorted + (1 << 16) {
                    self.sort();
                }
            }
        }
    }

    fn sort(&mut self) {
        if self.sorted < self.words.len() {
            self.words.sort_unstable();
            self.words.dedup_by(|(index, bits), (kept, all)| (index == kept).then(|| *all |= *bits).is_some());
            self.sorted = self.words.len();
        }
    }

    pub fn remove(&mut self, Place(place): Place) {
        self.sort();
        if let Ok(word) = self.words.binary_search_by_key(&(place / 64), |(index, _)| *index) {
            self.words[word].1 &= !(1 << (place % 64));
        }
    }

    pub fn is_empty(&self) -> bool {
        self.words.is_empty()
    }

    /// Or somewhat more, if a place has been added twice.
    pub fn len(&self) -> u64 {
        self.words.iter().map(|(_, bits)| u64::from(bits.count_ones())).sum()
    }

    pub fn places(&mut self) -> impl Iterator<Item = Place> {
        self.sort();
        self.words.iter().flat_map(|&(index, bits)| {
            (0..64).filter(move |bit| bits >> bit & 1 == 1).map(move |bit| Place(index * 64 + bit))
        })
    }
}

/// A table, as long as it has not been rewritten.
#[derive(Clone, Copy, PartialEq)]
pub struct TableFile {
    pub(super) table: Oid,
    pub(super) file: Oid,
}

pub struct StoredRow<'a> {
    slot: *mut pg_sys::TupleTableSlot,
    stored: &'a pg_sys::HeapTupleData,
}

impl TableFile {
    /// Whether the table has been dropped, truncated or rewritten.
    pub fn is_gone(self) -> bool {
        // SAFETY: the table is open.
        let file = |table: pg_sys::Relation| unsafe { (*(*table).rd_rel).relfilenode };
        Relation::of(self.table).and_then(|table| table.opened(file)) != Some(self.file)
    }

    /// In this file, or in one that has replaced it.
    pub fn may_have_rows(self) -> bool {
        Relation::of(self.table).is_some_and(|table| table.pages() > 0)
    }

    /// Visits the rows that are at these places. There are none if the table has been dropped or rewritten, or is no heap.
    pub fn each_row(
        self,
        places: impl IntoIterator<Item = Place>,
        mut visit: impl FnMut(StoredRow<'_>) -> Result<()>,
    ) -> Result<()> {
        let Some(relation) = Relation::of(self.table) else { return Ok(()) };
        let (pages, mut scratch) = (relation.pages() as u64, Scratch::new());
        // SAFETY: the table is open, and its slot holds a row's page while the row is visited. After an error, aborting
        // releases both.
        let read = |table: pg_sys::Relation| unsafe {
            let class = &*(*table).rd_rel;
            let fetch = (*table).rd_tableam.as_ref().and_then(|methods| methods.tuple_fetch_row_version);
            let Some(fetch) =
                fetch.filter(|_| (class.relfilenode, class.relam) == (self.file, pg_sys::HEAP_TABLE_AM_OID))
            else {
                return Ok(());
            };
            let slot = pg_sys::table_slot_create(table, std::ptr::null_mut());
            for place in places.into_iter().filter(|place| place.0 >> 16 < pages) {
                Context::current().check_interrupts();
                if pg_guard_ffi_boundary(|| fetch(table, &mut place.pointer(), &raw mut pg_sys::SnapshotAnyData, slot))
                {
                    let stored = &*pg_sys::ExecFetchSlotHeapTuple(slot, false, std::ptr::null_mut());
                    scratch.run(|| visit(StoredRow { slot, stored }))?;
                }
            }
            pg_sys::ExecDropSingleTupleTableSlot(slot);
            Ok(())
        };
        relation.opened(read).unwrap_or(Ok(()))
    }

    /// Whether a row that this transaction has written is still in the table, in this version or a later one.
    pub fn survives(self, row: &StoredRow<'_>) -> Result<bool> {
        let (mut successor, mut is_there) = (row.successor(), !row.has_ended_here());
        while let Some(place) = successor.take() {
            self.each_row([place], |version| {
                (successor, is_there) = (version.successor(), !version.has_ended_here());
                Ok(())
            })?;
        }
        Ok(is_there)
    }
}

impl<'a> StoredRow<'a> {
    fn header(&self) -> &'a pg_sys::HeapTupleHeaderData {
        // SAFETY: the row's page is held.
        unsafe { &*self.stored.t_data }
    }

    fn has_flag(&self, flags: u32) -> bool {
        u32::from(self.header().t_infomask) & flags != 0
    }

    /// Whether this transaction has written this version of the row, and has not rolled that back.
    pub fn is_written_here(&self) -> bool {
        // SAFETY: the row's page is held.
        is_own(unsafe { pg_sys::HeapTupleHeaderGetXmin(self.stored.t_data) })
    }

    /// An update may have taken the place of an insert that was rolled back.
    pub fn is_inserted_here(&self) -> bool {
        self.is_written_here() && !self.has_flag(pg_sys::HEAP_UPDATED)
    }

    /// Whether this transaction has updated or deleted this version of the row, and has not rolled that back.
    fn has_ended_here(&self) -> bool {
        // SAFETY: the row's page is held.
        let ender = || unsafe {
            if self.has_flag(pg_sys::HEAP_XMAX_IS_MULTI) {
                pg_sys::HeapTupleGetUpdateXid(self.stored.t_data)
            } else {
                self.header().t_choice.t_heap.t_xmax
            }
        };
        !self.has_flag(pg_sys::HEAP_XMAX_INVALID | pg_sys::HEAP_XMAX_LOCK_ONLY) && is_own(ender())
    }

    /// Where an update by this transaction has put the next version. That is past every page if it is in another partition.
    fn successor(&self) -> Option<Place> {
        let next = Place::of(self.header().t_ctid);
        (next.0 != Place::of(self.stored.t_self).0 && self.has_ended_here()).then_some(next)
    }

    pub fn is_deleted_here(&self) -> bool {
        self.successor().is_none() && self.has_ended_here()
    }

    pub fn fields(&self, columns: &[Column]) -> Vec<Field<'a>> {
        columns.iter().map(|column| field_of(self.slot, *column)).collect()
    }

    /// A column that the table lacks is NULL.
    pub fn named(&self, name: &CStr) -> Field<'a> {
        // SAFETY: a slot has a descriptor.
        let column = unsafe { column_of((*self.slot).tts_tupleDescriptor, name) };
        column.map_or(Field::new(Oid::INVALID, None), |column| field_of(self.slot, column).fetched())
    }
}
