//! A fold: pending rows are deleted, and their effect is stored.
//!
//! Both happen in one transaction, so any snapshot sees an update either pending or folded. The lock on the state's row
//! makes folds take turns. All of this runs under fixed settings.

use carbonyl4_core::{Op, StoredBatch};
use pgrx::PgSqlErrorCode;
use pgrx::pg_sys::{self, TRIGGER_TYPE_DELETE as DELETE, TRIGGER_TYPE_INSERT as INSERT, TRIGGER_TYPE_UPDATE as UPDATE};

use super::hints::Hint;
use super::objects::{Monitor, Objects};
use super::periods::Periods;
use super::timeline::Timeline;
use super::triggers::check_triggers;
use crate::pg::{self, Context, Encoding, Field, Isolation, Result, Row, SqlError, View, execute};

#[derive(Clone, Copy)]
pub struct Limits {
    /// Whether to wait for another transaction's fold.
    pub may_wait: bool,
    /// The last `seq` to take.
    pub through: Option<i64>,
    /// The sequence's position, as of which a fold that takes everything is complete.
    pub position: Option<i64>,
    /// When to give up.
    pub deadline: Option<i64>,
}

impl Limits {
    pub const NONE: Self = Self { may_wait: true, through: None, position: None, deadline: None };
}

#[derive(Default)]
pub struct Folded {
    rows: i64,
    pub updates: i64,
    last_seq: Option<i64>,
}

impl Monitor {
    /// Reads the options once they cannot change, and no trigger can be added. `mode` is the last word of a `LOCK`.
    pub fn locked(objects: Objects, mode: &str) -> Result<Self> {
        execute(&format!("LOCK TABLE {} IN ROW EXCLUSIVE MODE {mode}", objects.updates), &[]);
        let monitor = Self::new(objects)?;
        for table in [&monitor.state].into_iter().chain(&monitor.periods) {
            execute(&format!("LOCK TABLE {table} IN ROW EXCLUSIVE MODE {mode}"), &[]);
        }
        Ok(monitor)
    }

    /// A column that the tables of 0.1.0 lack.
    pub fn new_column(&self, name: &'static str) -> &'static str {
        if self.is_current { name } else { "NULL" }
    }

    /// Locks the state's row and loads it, unless another transaction has it. After a restore of the schema alone there
    /// is no row, so this makes one.
    pub fn take_state(&self, may_wait: bool) -> Result<Option<Timeline>> {
        let (state, options, context) = (&self.state, &self.options, Context::current());
        if pg::query_one(View::Next, &format!("SELECT FROM {state}"), &[], |_| Ok(())).is_none() {
            check_triggers(state, INSERT)?;
            let template = options.template_sql(&self.objects.extension)?;
            execute(&format!("INSERT INTO {state} (sketch) VALUES ({template}) ON CONFLICT DO NOTHING"), &[]);
        }
        let (start, skip) = (self.new_column("period_start"), if may_wait { "" } else { "SKIP LOCKED" });
        Ok(pg::query_one(
            View::Next,
            &format!("SELECT sketch, {start} FROM {state} FOR NO KEY UPDATE {skip}"),
            &[],
            |row| {
                let mut timeline = Timeline::new(options.params, options.period(), options.carry, context)?;
                row.get(0).bytes(self.objects.extension.sketch_type)?.map(|bytes| timeline.load(bytes)).transpose()?;
                timeline.start = row.get(1).timestamp()?;
                Ok(timeline)
            },
        ))
    }

    /// The `seq` before the first committed row that this transaction's snapshot is too old to see. Folding past that
    /// row would put it after later ones.
    fn last_seq_before_unseen_rows(&self) -> Option<i64> {
        let mut least = None;
        if pg::isolation() != Isolation::ReadCommitted {
            pg::query(View::Latest, &format!("SELECT xmin, seq FROM {}", self.objects.updates), &[], |row| {
                if row.get(0).transaction()?.is_some_and(pg::is_after_snapshot) {
                    least = least.into_iter().chain(row.get(1).bigint()?).min();
                }
                Ok(())
            });
        }
        least.map(|seq: i64| seq.saturating_sub(1))
    }

    /// Returns `None` if another transaction's fold is in the way.
    pub fn fold(&self, limits: Limits) -> Result<Option<Folded>> {
        let (Objects { updates, extension, .. }, state) = (&self.objects, &self.state);
        check_triggers(updates, DELETE).and(check_triggers(state, UPDATE))?;
        let Some(mut timeline) = self.take_state(limits.may_wait)? else { return Ok(None) };
        let mut periods = Periods::of(self, &timeline)?;
        let hint = Hint::of(updates.oid);
        let (through, surplus) =
            (limits.through.into_iter().chain(self.last_seq_before_unseen_rows()).min(), hint.surplus());

        // With a carry of 0, rows count in their own periods, so each period is visited once.
        let (own_period, key, batch) = (self.own_period_sql(), self.key.held_sql(extension), self.new_column("batch"));
        let order = if self.options.carry == 0.0 { "period_start, seq" } else { "seq" };
        let sql = format!(
            "WITH pending AS (
                DELETE FROM {updates} WHERE $1 IS NULL OR seq <= $1
                RETURNING seq, {own_period} AS period_start, {batch} AS batch, {key} AS key, op, val
            ) SELECT * FROM pending ORDER BY {order}"
        );
        let (mut folded, encoding) = (Folded::default(), Encoding::of_database());
        let mut watch = Watch { deadline: limits.deadline, ticks: 0 };
        pg::query(View::Next, &sql, &[Field::of_bigint(through)], |row| {
            let destination = timeline.destination(row.get(1).timestamp()?);
            if let Some(periods) = periods.as_mut().filter(|_| destination != timeline.start) {
                watch.check()?;
                periods.switch(&mut timeline, destination)?;
            }
            folded.rows += 1;
            folded.updates += self.apply(&row, &mut timeline, encoding, &mut watch)?;
            folded.last_seq = folded.last_seq.max(row.get(0).bigint()?);
            Ok(())
        });
        periods.map(|periods| periods.finish(&mut timeline)).transpose()?;

        if folded.rows > 0 || limits.position.is_some() {
            self.store_state((folded.rows > 0).then_some(&mut timeline), through.or(limits.position), folded.last_seq)?;
        }
        hint.reduce_surplus(if through.is_none() { surplus } else { 0 }.max(folded.updates - folded.rows));
        Ok(Some(folded))
    }

    /// Returns the number of updates in the row.
    #[inline]
    fn apply(&self, row: &Row<'_>, timeline: &mut Timeline, encoding: Encoding, watch: &mut Watch) -> Result<i64> {
        watch.tick()?;
        if let Some(batch) = row.get(2).bytes(self.objects.extension.batch_type)? {
            let batch = StoredBatch::open(batch)?;
            return timeline.apply(&batch, || watch.tick()).map(|()| batch.len() as i64);
        }
        let (Some(key), Some(value)) = (row.get(3).key(encoding)?, row.get(5).float()?) else { return Ok(0) };
        timeline.update(key, Op::parse(row.get(4).bytes(pg_sys::TEXTOID)?.unwrap_or_default())?, value)?;
        Ok(1)
    }

    /// `folded_seq` only says when the next fold is due. Where the fold does not know how far it has `reached`, it goes
    /// by the last row, though never backwards, as a writer can choose a row's `seq`.
    pub fn store_state(
        &self,
        timeline: Option<&mut Timeline>,
        reached: Option<i64>,
        last_seq: Option<i64>,
    ) -> Result<()> {
        let (start, sketch) =
            (timeline.as_ref().and_then(|timeline| timeline.start), timeline.map(Timeline::encoded).transpose()?);
        let more = if self.is_current {
            ", folded_at = clock_timestamp(), period_start = CASE WHEN $1 IS NULL THEN period_start ELSE $4 END"
        } else {
            ""
        };
        execute(
            &format!(
                "UPDATE {} SET sketch = coalesce($1, sketch), folded_seq = coalesce($2, greatest(folded_seq, $3)) {more}",
                self.state
            ),
            &[
                Field::of_output(self.objects.extension.sketch_type, sketch),
                Field::of_bigint(reached),
                Field::of_bigint(last_seq),
                Field::of_timestamp(start),
            ],
        );
        Ok(())
    }
}

/// The code of a fold that gave up for want of time.
pub const OUT_OF_TIME: PgSqlErrorCode = PgSqlErrorCode::ERRCODE_STATEMENT_TOO_COMPLEX;

/// Keeps a fold to its deadline. How large its batches are, and how many periods it stores, is not known beforehand.
struct Watch {
    deadline: Option<i64>,
    ticks: u32,
}

impl Watch {
    const TICKS_BETWEEN_CHECKS: u32 = 4096;

    #[inline(always)]
    fn tick(&mut self) -> Result<()> {
        self.ticks = self.ticks.wrapping_add(1);
        if self.ticks.is_multiple_of(Self::TICKS_BETWEEN_CHECKS) { self.check() } else { Ok(()) }
    }

    #[cold]
    fn check(&self) -> Result<()> {
        if self.deadline.is_some_and(|deadline| pg::clock() > deadline) {
            Err(SqlError::new(OUT_OF_TIME, "the fold ran out of time"))
        } else {
            Ok(())
        }
    }
}
