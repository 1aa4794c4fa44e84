//! A fold: pending rows are deleted, and their effect is stored.
//!
//! Both happen in one transaction, so any snapshot sees an update either pending or folded. Folds take turns, by a lock
//! of ours and by that on the state's row. All of this runs under fixed settings.

use pgrx::PgSqlErrorCode;

use crate::monitor::definition::{CHECK_TRIGGER, Monitor, Objects};
use crate::monitor::pending::{
    Extent, Hint, Hints, Intake, Limits, Reservation, Writes, index_scans, is_being_written,
};
use crate::pg::{self, Field, Isolation, Result, SqlError, Trigger, View};

pub struct Folded {
    /// `None` if there was nothing that it could do, or another transaction's fold was in the way.
    pub updates: Option<i64>,
    /// Whether it met rows that no fold of this transaction can get past.
    pub is_barred: bool,
}

impl Monitor {
    /// The `seq` of the first row that this transaction must leave, and whether any row comes before it.
    ///
    /// Folding past a committed row that its snapshot is too old to see would put that after later ones. And a deferred
    /// constraint is not checked for a row that has gone by then.
    fn barrier(&self, Limits { extent, skips_dead_rows, .. }: Limits) -> Result<Option<(i64, bool)>> {
        let (updates, is_whole) = (&self.objects.updates, extent == Extent::Everything);
        let minds_unseen = pg::isolation() != Isolation::ReadCommitted && (is_whole || self.options.is_gauge());
        let (minds_own, mut first, mut unseen, mut own) =
            (updates.defers_checks(is_being_written(updates.oid)), i64::MAX, i64::MAX, i64::MAX);
        if minds_unseen || minds_own {
            let from = Writes::low_water(updates.oid).filter(|_| skips_dead_rows).or(Some(i64::MIN));
            let sql = format!("SELECT xmin, seq, ctid FROM {updates} WHERE seq >= $1");
            let by_place = format!("SELECT FROM {updates} WHERE ctid = $1");
            pg::query(View::Latest, &sql, &[Field::of_bigint(from)], |row| {
                let (Some(writer), Some(seq)) = (row.get(0).transaction()?, row.get(1).bigint()?) else {
                    return Ok(());
                };
                first = first.min(seq);
                // A frozen row keeps its xmin, which may look like a recent one.
                let is_seen = || pg::exists(View::Next, &by_place, &[row.get(2)]);
                if minds_unseen && seq < unseen && pg::is_after_snapshot(writer) && !is_seen() {
                    unseen = unseen.min(seq);
                } else if minds_own && pg::is_own(writer) {
                    own = own.min(seq);
                }
                Ok(())
            });
        }
        if is_whole && unseen < i64::MAX {
            let message = "could not serialize access due to concurrent writes to the monitor";
            return Err(SqlError::new(PgSqlErrorCode::ERRCODE_T_R_SERIALIZATION_FAILURE, message)
                .with_hint("Run this at READ COMMITTED."));
        } else if is_whole && own < i64::MAX {
            return Err(SqlError::not_ready(format!("rows of {} await a deferred constraint", updates.shown()))
                .with_hint("Commit them first."));
        }
        Ok(Some(unseen.min(own)).filter(|seq| *seq < i64::MAX).map(|seq| (seq, first < seq)))
    }

    pub fn fold(&self, limits: Limits) -> Result<Folded> {
        self.changing(|| pg::with_settings(index_scans(), || self.take_turn_and_fold(limits)))
    }

    fn take_turn_and_fold(&self, mut limits: Limits) -> Result<Folded> {
        let table = self.objects.updates.oid;
        if Reservation::exists(table) {
            let message = "cannot change a monitor within a write of the table that it follows";
            let refusal = SqlError::new(PgSqlErrorCode::ERRCODE_OBJECT_IN_USE, message);
            let skipped = Folded { updates: None, is_barred: false };
            return if limits.extent == Extent::Everything { Err(refusal) } else { Ok(skipped) };
        }
        pg::wait_for_turn(table);
        let barrier = self.barrier(limits)?;
        let is_barred = barrier.is_some();
        if limits.extent == Extent::Share && barrier.is_some_and(|(_, has_rows_before)| !has_rows_before) {
            return Ok(Folded { updates: None, is_barred });
        }
        limits.through = limits.through.into_iter().chain(barrier.map(|(seq, _)| seq.saturating_sub(1))).min();
        let (hints, mut intake) = (Hints::of(table), Intake::new(self, limits));
        let batched = hints.batched();
        if !crate::monitor::storage::fold(self, &mut intake)? {
            return Ok(Folded { updates: None, is_barred });
        }
        hints.add_batched(-if intake.limits.through.is_none() { batched } else { 0 }.max(intake.updates - intake.rows));
        if let Some(reached) = intake.reached().or(intake.last_seq) {
            hints.set(Hint::FoldedThrough, reached);
        }
        Ok(Folded { updates: Some(intake.updates), is_barred })
    }
}

/// `ENABLE TRIGGER ALL`, as `pg_restore --disable-triggers` runs it, makes ours ordinary ones.
pub fn warn_of_reset_triggers(objects: &Objects) {
    let is_reset =
        |trigger: &Trigger| trigger.skips_replicas && objects.extension.has_function(trigger.function, CHECK_TRIGGER);
    if objects.updates.triggers().iter().any(is_reset) {
        SqlError::not_ready(format!("the triggers of {} no longer fire for replicated rows", objects.updates.shown()))
            .with_hint("Run carbonyl4_alter_monitor on the monitor, which enables them as they were.")
            .warn("", "ENABLE TRIGGER does this, as after pg_restore --disable-triggers.");
    }
}
