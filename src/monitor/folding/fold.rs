//! A fold: pending rows are deleted, and their effect is stored.
//!
//! Both happen in one transaction, so any snapshot sees an update either pending or folded. The lock on the state's row
//! makes folds take turns. All of this runs under fixed settings.

use carbonyl4_time::Span;
use pgrx::PgSqlErrorCode;
use pgrx::pg_sys::{TRIGGER_TYPE_DELETE as DELETE, TRIGGER_TYPE_INSERT as INSERT};

use super::groups;
use super::hints::{Hint, Word};
use super::intake::Intake;
use super::triggers::{CHANGES, check_triggers, warn_of_reset_triggers};
use super::underway::{Changing, is_being_written};
use crate::monitor::carrying;
use crate::monitor::catalog::{Kind, Monitor, Objects, with_path_for_triggers};
use crate::pg::{self, Field, Isolation, Result, SqlError, View};

/// How much a fold must get done.
#[derive(Clone, Copy, PartialEq)]
pub enum Extent {
    /// A writer's share: it waits for nobody, and leaves most of the upkeep to later ones.
    Share,
    /// All that this transaction can take.
    Flush,
    /// All that has been committed, or it fails.
    Everything,
}

#[derive(Clone, Copy)]
pub struct Limits {
    pub extent: Extent,
    /// The last `seq` to take.
    pub through: Option<i64>,
    /// The sequence's position, as of which a fold that takes everything is complete.
    pub position: Option<i64>,
    /// How many groups to take, those that have waited longest first.
    pub groups: Option<i64>,
    /// When to give up.
    pub deadline: Option<i64>,
}

impl From<Extent> for Limits {
    fn from(extent: Extent) -> Self {
        Self { extent, through: None, position: None, groups: None, deadline: None }
    }
}

#[derive(Clone, Copy, Default)]
pub struct Folded {
    /// `None` if there was nothing that it could do, or another transaction's fold was in the way.
    pub updates: Option<i64>,
    /// Whether it met rows that no fold of this transaction can get past.
    pub is_barred: bool,
}

/// What a writer needs to know of the last fold.
pub struct Progress {
    pub folded_seq: i64,
    /// A time in the newest period that has been written.
    pub newest: Option<i64>,
    /// About how many updates cost as much as rewriting the sketches, and how many bytes that is.
    pub round: i64,
    pub bytes: i64,
    /// How many more it takes if they come in batches, where each is cheaper.
    pub more_in_batches: i64,
}

impl Monitor {
    pub fn progress(&self) -> Progress {
        if self.options.kind.is_carrying() { carrying::progress(self) } else { groups::progress(self) }
    }

    /// The single period that holds a time, if the monitor has periods.
    pub fn period_at(&self, time: i64) -> Result<Option<Span>> {
        if self.options.kind.is_carrying() {
            return Ok(carrying::grid(&self.options).map(|grid| grid.period(time)));
        }
        Ok(self.options.ladder()?.map(|ladder| ladder.period(0, time)))
    }

    /// Whether a subscription fills the state. Then all folds are the publisher's, and any here would clash with them.
    pub fn is_copy(&self) -> bool {
        pg::exists(View::Latest, "SELECT FROM pg_subscription_rel WHERE srrelid = $1", &[Field::of_oid(self.state.oid)])
    }

    /// The `seq` of the first row that this transaction must leave, and whether any row comes before it.
    ///
    /// Folding past a committed row that its snapshot is too old to see would put that after later ones. And a deferred
    /// constraint is not checked for a row that has gone by then.
    fn barrier(&self, extent: Extent) -> Result<Option<(i64, bool)>> {
        let (updates, is_whole) = (&self.objects.updates, extent == Extent::Everything);
        let minds_unseen =
            pg::isolation() != Isolation::ReadCommitted && (is_whole || self.options.kind != Kind::Counter);
        let (minds_own, mut first, mut unseen, mut own) =
            (updates.defers_checks(is_being_written(updates.oid)), i64::MAX, i64::MAX, i64::MAX);
        if minds_unseen || minds_own {
            pg::query(View::Latest, &format!("SELECT xmin, seq FROM {updates}"), &[], |row| {
                let (Some(writer), Some(seq)) = (row.get(0).transaction()?, row.get(1).bigint()?) else {
                    return Ok(());
                };
                first = first.min(seq);
                if minds_unseen && pg::is_after_snapshot(writer) {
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

    /// Runs work that changes the monitor's tables, unless that would fire another role's trigger or miss a row.
    pub fn changing<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        let _underway = Changing::begin(self.objects.updates.oid).ok_or_else(|| {
            SqlError::new(
                PgSqlErrorCode::ERRCODE_OBJECT_IN_USE,
                "a trigger cannot fold or change the monitor that fired it",
            )
        })?;
        let mut has_triggers = false;
        for table in self.tables()? {
            if table.is_filtered() {
                return Err(SqlError::not_allowed(format!("row-level security would hide rows of {}", table.shown()))
                    .with_hint("Run this as the monitor's owner."));
            }
            let events = if table.oid == self.objects.updates.oid { DELETE } else { INSERT | CHANGES };
            has_triggers |= check_triggers(&table, events, self.extension())?;
        }
        with_path_for_triggers(has_triggers.then_some(&self.objects.updates.schema_name), work)
    }

    pub fn fold(&self, mut limits: Limits) -> Result<Folded> {
        self.changing(|| {
            let barrier = self.barrier(limits.extent)?;
            let is_barred = barrier.is_some();
            if limits.extent == Extent::Share && barrier.is_some_and(|(_, has_rows_before)| !has_rows_before) {
                return Ok(Folded { updates: None, is_barred });
            }
            limits.through = limits.through.into_iter().chain(barrier.map(|(seq, _)| seq.saturating_sub(1))).min();
            let (hint, mut intake) = (Hint::of(self.objects.updates.oid), Intake::new(self, limits));
            let surplus = hint.surplus();
            let fold = if self.options.kind.is_carrying() { carrying::fold } else { groups::fold };
            if !fold(self, &mut intake)? {
                return Ok(Folded { updates: None, is_barred });
            }
            hint.reduce_surplus(
                if intake.limits.through.is_none() { surplus } else { 0 }.max(intake.updates - intake.rows),
            );
            if let Some(reached) = intake.reached().or(intake.last_seq) {
                hint.set(Word::Reached, reached);
            }
            Ok(Folded { updates: Some(intake.updates), is_barred })
        })
    }
}

sql_function! {
    fn carbonyl4_flush_monitor(call) {
        let objects = Objects::of_arg(call)?;
        // A superuser who flushes every monitor must not lend its rights to their triggers. And the tables of a counter
        // or gauge are internal, so there the right to empty `NAME_updates` is enough.
        let is_internal = !Monitor::new(objects.clone())?.options.kind.is_carrying();
        let acts_as_owner = objects.updates.may_be_altered() || (is_internal && objects.updates.may_be_emptied());
        let owner = acts_as_owner.then_some(objects.updates.owner);
        let flush = || pg::with_fixed_settings(&[], || {
            let monitor = Monitor::locked(objects, "")?;
            warn_of_reset_triggers(&monitor.objects);
            if monitor.is_copy() { Ok(Folded::default()) } else { monitor.fold(Extent::Flush.into()) }
        });
        let folded = pg::catch(|| if let Some(owner) = owner { pg::as_role(owner, flush) } else { flush() });
        Ok(pg::bigint(folded.map_err(SqlError::without_context)?.updates.unwrap_or(0) as usize))
    }
}
