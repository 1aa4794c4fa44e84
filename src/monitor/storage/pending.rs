//! The rows of `NAME_updates`, as folds and readers select them.

use carbonyl4_core::{Key, Op, Stamp, StoredBatch};
use carbonyl4_time::tamed;
use pgrx::pg_sys::{self, Oid};

use crate::monitor::catalog::{Kind, Monitor};
use crate::pg::{Context, Encoding, Extension, Field, Result, Row};

/// Its columns are `seq`, `counted`, `batch`, `key`, `op` and `val`, and for counters and gauges `sent` and `group_id`.
pub struct PendingRow<'a> {
    row: Row<'a>,
    batch_type: Oid,
}

impl<'a> PendingRow<'a> {
    /// SQL for the time at which a row of a counter or gauge counts.
    pub fn counted_sql(monitor: &Monitor) -> &'static str {
        if monitor.options.kind == Kind::Gauge { "coalesce(counts_at, at)" } else { "at" }
    }

    /// For a counter or gauge.
    pub fn columns_sql(monitor: &Monitor) -> String {
        let (counted, key) = (Self::counted_sql(monitor), monitor.key.held_sql(monitor.extension()));
        let group = monitor.group.pending_sql();
        format!("seq, {counted} AS counted, batch, {key} AS key, op, val, at AS sent, {group} AS group_id")
    }

    pub fn new(row: Row<'a>, extension: &Extension) -> Self {
        Self { row, batch_type: extension.batch_type }
    }

    pub fn seq(&self) -> Result<Option<i64>> {
        self.row.get(0).bigint()
    }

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
}
