//! The rows of `NAME_updates`, as folds and readers select them.

use carbonyl4_core::{Key, Op, Source, Stamp, StoredBatch};
use carbonyl4_time::tamed;
use pgrx::pg_sys::{self, Oid};

use super::{BY_INDEX, Note};
use crate::Sketch;
use crate::monitor::definition::Monitor;
use crate::pg::{self, Context, Encoding, Extension, Field, Result, Row, View};
use crate::sketches::Filling;

/// Its columns are `seq`, `counted`, `batch`, `key`, `op`, `val`, `sent` and `group_id`.
pub struct PendingRow<'a> {
    row: Row<'a>,
    batch_type: Oid,
}

impl<'a> PendingRow<'a> {
    pub fn new(row: Row<'a>, extension: &Extension) -> Self {
        Self { row, batch_type: extension.batch_type }
    }

    /// The time of a row without a note, which makes it due. This never fails or calls PostgreSQL, and nor does the next.
    #[inline(always)]
    pub fn plain_time(&self) -> Option<i64> {
        let has_note = self.row.get(5).is_null() && !self.row.get(4).is_null();
        self.row.get(1).word_in_place(pg_sys::TIMESTAMPTZOID).filter(|_| !has_note)
    }

    /// Whether a glance shows that the row is one update, and of another key.
    #[inline(always)]
    pub fn is_of_another_key(&self, key: Key<'_>, encoding: Encoding) -> bool {
        let Some(batch) = self.row.get(2).bytes_in_place(self.batch_type) else {
            return self.row.get(2).is_null() && self.row.get(3).plainly_differs(key, encoding);
        };
        StoredBatch::open(batch)
            .is_ok_and(|batch| batch.len() == 1 && batch.first_key().is_ok_and(|own| own != Some(key)))
    }

    pub fn seq(&self) -> Result<Option<i64>> {
        self.row.get(0).bigint()
    }

    #[inline]
    pub fn counted(&self) -> Result<Option<i64>> {
        self.row.get(1).timestamp()
    }

    /// Only a row that has got past a disabled trigger lacks a time that the calendar can take.
    pub fn stamp(&self) -> Result<Stamp> {
        let counted = tamed(self.counted()?.unwrap_or_default());
        Ok(Stamp { sent: tamed(self.row.get(6).timestamp()?.unwrap_or_default()).max(counted), counted })
    }

    pub fn group(&self) -> Field<'a> {
        self.row.get(7)
    }

    #[inline(always)]
    pub fn each_update(&self, mut visit: impl FnMut(Key<'a>, Op, f64) -> Result<()>) -> Result<()> {
        if let Some(batch) = self.row.get(2).bytes(self.batch_type)? {
            return StoredBatch::open(batch)?.for_each(&Context::current(), visit);
        }
        let (key, value) = (self.row.get(3).key(Encoding::of_database())?, self.row.get(5).float()?);
        let Some((key, value)) = key.zip(value) else { return Ok(()) };
        visit(key, Op::parse(self.row.get(4).bytes(pg_sys::TEXTOID)?.unwrap_or_default())?, value)
    }

    #[inline]
    pub fn note(&self) -> Result<Option<Note<'a>>> {
        if self.row.get(5).is_null() {
            Ok(self.row.get(4).bytes(pg_sys::TEXTOID)?.and_then(Note::parse))
        } else {
            Ok(None)
        }
    }

    /// A row that brings one has no updates.
    #[inline]
    pub fn sketch(&self) -> Result<Option<Sketch>> {
        self.note()?.map_or(Ok(None), Note::sketch)
    }

    /// Applies a counter's row.
    #[inline(always)]
    pub fn add_to(&self, filling: &mut Filling) -> Result<()> {
        self.sketch()?.map(|sketch| filling.add(sketch)).transpose()?;
        self.each_update(|key, op, value| Ok(filling.update(key, op, value)?))
    }
}

/// Enough of a batch to count its updates.
const BATCH_HEADER_BYTES: usize = 32;

impl Monitor {
    /// How many more updates than rows are pending.
    pub fn batched_updates(&self, view: View) -> i64 {
        let (updates, mut batched) = (&self.objects.updates, 0);
        let sql = format!("SELECT batch FROM {updates} WHERE {BY_INDEX} AND batch IS NOT NULL");
        pg::query(view, &sql, &[], |row| {
            let mut batch = row.get(0).slices(self.extension().batch_type)?.expect("the query leaves NULL out");
            batched += StoredBatch::open(batch.read(0..batch.size().min(BATCH_HEADER_BYTES)))?.len() as i64 - 1;
            Ok(())
        });
        batched
    }

    pub fn pending_updates(&self) -> i64 {
        let sql = format!("SELECT count(*) FROM {} WHERE {BY_INDEX}", self.objects.updates);
        let rows = pg::query_one(View::Caller, &sql, &[], |row| row.get(0).bigint());
        rows.flatten().unwrap_or(0) + self.batched_updates(View::Caller)
    }
}
