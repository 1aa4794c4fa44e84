//! The rows of `NAME_updates`, as folds and readers select them.

use carbonyl4_core::{Bounds, Key, Op, Source, Stamp, StoredBatch, StoredSketch, TOTAL_FORMAT_VERSION};
use carbonyl4_time::{TimeList, tamed};
use pgrx::pg_sys::{self, Oid};

use super::BY_INDEX;
use crate::Sketch;
use crate::monitor::definition::Monitor;
use crate::pg::{self, Context, Encoding, Extension, Field, Result, Row, View};
use crate::sketches::{Filling, Negatives};

/// Its columns are those of [`Monitor::pending_columns_sql`].
pub struct PendingRow<'a> {
    row: Row<'a>,
    batch_type: Oid,
    sketch_type: Oid,
}

impl<'a> PendingRow<'a> {
    pub fn new(row: Row<'a>, extension: &Extension) -> Self {
        Self { row, batch_type: extension.batch_type, sketch_type: extension.sketch_type }
    }

    /// The time of a counter's row that is not held. This never fails or calls PostgreSQL, and nor does the next.
    #[inline(always)]
    pub fn plain_time(&self) -> Option<i64> {
        self.row.get(1).word_in_place(pg_sys::TIMESTAMPTZOID).filter(|_| self.row.get(9).is_null())
    }

    /// Whether a glance shows that the row is one update, and of another key.
    #[inline(always)]
    pub fn is_of_another_key(&self, key: Key<'_>, encoding: Encoding) -> bool {
        let Some(batch) = self.row.get(2).bytes_in_place(self.batch_type) else {
            return self.row.get(2).is_null()
                && self.row.get(10).is_null()
                && self.row.get(3).plainly_differs(key, encoding);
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

    pub fn corrects(&self) -> Result<i64> {
        Ok(self.row.get(8).bigint()?.unwrap_or(0))
    }

    pub fn change(&self) -> Result<Option<f64>> {
        self.row.get(8).float()
    }

    /// What an update of a counter's row adds to the magnitude of its key's negative updates.
    pub fn negative_part(&self, value: f64) -> Result<f64> {
        let corrects = self.corrects()?;
        Ok(if corrects < 0 || (corrects == 0 && value < 0.0) { -value } else { 0.0 })
    }

    pub fn surplus(&self) -> Result<i64> {
        Ok(self.row.get(11).bigint()?.unwrap_or(0))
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

    /// Visits the updates of a gauge's row, each with its own stamp. `stamp` is that of the row.
    #[inline(always)]
    pub fn each_reading(
        &self,
        stamp: Stamp,
        mut visit: impl FnMut(Key<'a>, Op, f64, Stamp) -> Result<()>,
    ) -> Result<()> {
        let mut times = self.row.get(10).bytes(pg_sys::BYTEAOID)?.map_or(Vec::new(), TimeList::decode).into_iter();
        self.each_update(
            #[inline(always)]
            |key, op, value| {
                visit(
                    key,
                    op,
                    value,
                    times.next().map_or(stamp, |sent| Stamp { sent, counted: sent.min(stamp.counted) }),
                )
            },
        )
    }

    /// For a counter's row.
    pub fn is_held(&self) -> Result<bool> {
        Ok(self.row.get(9).boolean()? == Some(true))
    }

    /// For a gauge's row.
    #[inline]
    pub fn is_in_order(&self) -> Result<bool> {
        Ok(self.row.get(9).boolean()? == Some(true))
    }

    /// A counter's row that brings one has no updates.
    #[inline]
    pub fn sketch(&self) -> Result<Option<Sketch>> {
        let decode = |bytes| Ok(Sketch::from_trusted_bytes_in(bytes, Context::current())?);
        self.row.get(10).bytes(self.sketch_type)?.map(decode).transpose()
    }

    /// The total of that sketch, which is decoded only if its header does not know.
    #[inline]
    pub fn loaded_total(&self) -> Result<Option<Bounds>> {
        let Some(mut stored) = self.row.get(10).slices(self.sketch_type)?.map(StoredSketch::open).transpose()? else {
            return Ok(None);
        };
        if stored.info().format_version == TOTAL_FORMAT_VERSION {
            return Ok(Some(Bounds::exactly(stored.total(&Context::current())?)));
        }
        Ok(self.sketch()?.map(|sketch| sketch.total_bounds()))
    }

    /// Applies a counter's row, and counts its updates.
    #[inline(always)]
    pub fn add_to(&self, filling: &mut Filling, mut negatives: Option<&mut Negatives>) -> Result<i64> {
        let (mut count, mut has_negative) = (0, false);
        if let Some(sketch) = self.sketch()? {
            count = sketch.len() as i64;
            negatives.as_mut().map(|negatives| negatives.add_loaded(&sketch)).transpose()?;
            filling.add(sketch)?;
        }
        self.each_update(
            #[inline(always)]
            |key, op, value| {
                (count, has_negative) = (count + 1, has_negative | (value < 0.0));
                Ok(filling.update(key, op, value)?)
            },
        )?;
        if let Some(negatives) = negatives
            && (has_negative || self.corrects()? < 0)
        {
            self.each_update(|key, _, value| match self.negative_part(value)? {
                0.0 => Ok(()),
                magnitude => negatives.update(key, magnitude),
            })?;
        }
        Ok(count)
    }
}

/// Enough of a batch to count its updates.
const BATCH_HEADER_BYTES: usize = 32;

impl Monitor {
    /// SQL for the time at which a pending row counts.
    pub fn counted_sql(&self) -> &'static str {
        if self.options.is_gauge() { "coalesce(counts_at, at)" } else { "at" }
    }

    /// The columns of a [`PendingRow`].
    pub fn pending_columns_sql(&self) -> String {
        let (counted, key, group) = (self.counted_sql(), self.key.held_sql(self.extension()), self.group.pending_sql());
        let added = match self.options.is_gauge() {
            true => self.added_sql(&["change", "in_order", "times"]),
            false => self.added_sql(&["corrects", "held", "sketch", "surplus"]),
        };
        format!("seq, {counted} AS counted, batch, {key} AS key, op, val, at AS sent, {group} AS group_id, {added}")
    }

    /// The number of pending updates, and whether any of them has come due.
    pub fn pending_updates(&self) -> (i64, bool) {
        let (rows, is_due) = (format!("FROM {} WHERE {BY_INDEX}", self.objects.updates), self.is_due_sql("$1"));
        let sql = format!("SELECT count(*) FILTER (WHERE batch IS NULL), bool_or({is_due}) {rows}");
        let read = |row: Row<'_>| Ok((row.get(0).bigint()?.unwrap_or(0), row.get(1).boolean()? == Some(true)));
        let now = Field::of_timestamp(Some(pg::statement_start()));
        let (mut updates, has_due) = pg::query_one(View::Caller, &sql, &[now], read).unwrap_or_default();
        pg::query(View::Caller, &format!("SELECT batch {rows} AND batch IS NOT NULL"), &[], |row| {
            let mut batch = row.get(0).slices(self.extension().batch_type)?.expect("the query leaves NULL out");
            updates += StoredBatch::open(batch.read(0..batch.size().min(BATCH_HEADER_BYTES)))?.len() as i64;
            Ok(())
        });
        (updates, has_due)
    }
}
