//! What a writer does at the end of its statement. Nothing here may make it fail.

use carbonyl4_plan::{Known, LEAST_FOLD, Plan, Share, limit_after_success, minds_periods};
use carbonyl4_time::MINUTE;
use pgrx::PgSqlErrorCode as Code;
use pgrx::pg_sys::Oid;

use super::backlog::Backlog;
use super::warn_of_reset_triggers;
use crate::monitor::definition::{Monitor, Objects, is_being_changed};
use crate::monitor::pending::{
    BY_INDEX, Extent, Hint, Hints, Latest, Limits, OUT_OF_TIME, Reservation, Writes, index_scans, is_being_written,
};
use crate::pg::{self, Call, Datum, Extension, Isolation, Relation, Result, Scratch, Timing, TriggerCall, View};

/// A table of up to this many pages is scanned from its start, which also finds rows that no trigger has told of.
const SMALL_TABLE: i64 = 512;

#[derive(Clone, Copy, PartialEq)]
enum Outcome {
    Folded,
    /// Nothing was due, or the writer has been told why nothing was done.
    NothingToDo,
    /// It could not fold, for this reason.
    Hindered(&'static str),
}

const IN_THE_WAY: Outcome =
    Outcome::Hindered("Another transaction has folded or locked the monitor, and is still open.");
const BARRED: Outcome = Outcome::Hindered("This transaction has an old snapshot, or deferred constraints to check.");
const SHORT_OF_TIME: Outcome = Outcome::Hindered("The writer's timeout leaves too little time for a fold.");

struct Writer<'a> {
    call: Call<'a>,
    table: &'a Relation,
    hints: Hints,
    position: i64,
    latest: Latest,
}

impl Writer<'_> {
    /// Tells all writers that nothing is due for this many updates, or until a row from `period_end` on.
    fn put_off(&self, updates: i64, period_end: i64) {
        self.hints.set(Hint::QuietFrom, self.position);
        self.hints.set(Hint::QuietUntil, self.position.saturating_add(self.hints.batched()).saturating_add(updates));
        self.hints.set(Hint::PeriodEnd, period_end);
    }

    /// Folds if that is due. `deadline` is when a timeout will strike.
    fn consider(&self, deadline: Option<i64>) -> Result<Outcome> {
        let (hints, table) = (self.hints, self.table);
        let is_first = hints.get(Hint::Schema) == 0;
        hints.set(Hint::Schema, table.schema.to_u32().into());
        hints.set(Hint::LastConsidered, pg::clock());
        let monitor = Monitor::locked(Objects::of_table(table.oid, Extension::of(self.call))?, "NOWAIT")?;
        if !monitor.options.auto_fold {
            // Not for ever, as the transaction that turned it off may roll back.
            hints.set(Hint::Round, -1);
            self.put_off(LEAST_FOLD, i64::MAX);
            return Ok(Outcome::NothingToDo);
        } else if is_first {
            hints.set(Hint::Batched, monitor.batched_updates(View::Next));
            warn_of_reset_triggers(&monitor.objects);
        }
        // The restore of an empty table must not fold either.
        if self.latest.rows == 0
            && !pg::exists(View::Next, &format!("SELECT FROM {table} WHERE {BY_INDEX} LIMIT 1"), &[])
        {
            return Ok(Outcome::NothingToDo);
        }

        let (progress, pages) = (crate::monitor::storage::progress(&monitor, self.latest.time)?, table.pages());
        let has_skipped_long = pg::clock() - hints.get(Hint::LastFullScan) > MINUTE;
        let known = Known {
            position: self.position,
            folded_seq: progress.folded_seq,
            scan_from: Writes::low_water(table.oid).filter(|_| pages > SMALL_TABLE && !has_skipped_long),
            batched: hints.batched(),
            cost: progress.cost,
            has_groups: monitor.group.0.is_some(),
            scanned_pages: if monitor.group.0.is_none() && table.has_index() { 0 } else { pages },
            opens_period: self.latest.time >= Some(progress.period_ends[0]),
            earlier_folds: Writes::of(table.oid).folds,
            time_left: deadline.map(|deadline| deadline - pg::clock()),
            most_updates: Some(hints.get(Hint::MostUpdates)).filter(|most| *most > 0),
        };
        hints.set(Hint::Round, known.least_round());
        if pg::isolation() == Isolation::ReadCommitted || hints.get(Hint::FoldedThrough) < known.folded_through() {
            hints.set(Hint::FoldedThrough, known.folded_through());
        }
        let (updates, period_end, outcome) = match known.plan() {
            Plan::Fold(share) => {
                self.put_off(known.round(), progress.period_ends[1]);
                return self.fold(&monitor, &known, share);
            }
            Plan::Wait(updates) => (updates.min(known.least_round()), progress.period_ends[0], Outcome::NothingToDo),
            Plan::NoTime => (LEAST_FOLD, progress.period_ends[1], SHORT_OF_TIME),
        };
        self.put_off(updates, period_end);
        Ok(outcome)
    }

    fn fold(&self, monitor: &Monitor, known: &Known, share: Share) -> Result<Outcome> {
        // A client can also cancel by a deadline of its own. Until this fold is through, assume that it will: then the
        // next comes a round later, and is smaller.
        self.hints.set(Hint::MostUpdates, share.limit_after_failure());
        if known.scan_from.is_none() {
            self.hints.set(Hint::LastFullScan, pg::clock());
        }
        let limits = Limits {
            extent: Extent::Share,
            through: share.through,
            position: Some(self.position),
            groups: share.groups,
            skips_dead_rows: known.scan_from.is_some(),
            deadline: known.time_left.map(|micros| pg::clock() + micros / 2),
        };
        let outcome = pg::catch(|| monitor.fold(limits));
        let failed_with = |codes: &[Code]| outcome.as_ref().is_err_and(|error| error.code_among(codes).is_some());
        let is_late = outcome.is_err() && limits.deadline.is_some_and(|deadline| pg::clock() > deadline);
        if !is_late && !failed_with(&[Code::ERRCODE_QUERY_CANCELED]) {
            self.hints.set(Hint::MostUpdates, known.most_updates.map_or(0, limit_after_success));
            // This transaction may yet roll back, so the next writer sees for itself. Not so after waiting for a
            // locked row, which would cost each of them as much.
            if !failed_with(&[Code::ERRCODE_LOCK_NOT_AVAILABLE]) {
                self.put_off(0, i64::MIN);
            }
        }
        let folded = outcome?;
        Writes::change(self.table.oid, |writes| writes.is_barred = folded.is_barred);
        Ok(folded.updates.map_or(if folded.is_barred { BARRED } else { IN_THE_WAY }, |_| Outcome::Folded))
    }

    /// In a subtransaction, and cut off well before any timeout, so that only a client's cancel can fail the write.
    fn consider_safely(&self) -> Result<Outcome> {
        const HINDRANCES: [Code; 4] = [
            Code::ERRCODE_LOCK_NOT_AVAILABLE,
            Code::ERRCODE_T_R_DEADLOCK_DETECTED,
            Code::ERRCODE_T_R_SERIALIZATION_FAILURE,
            OUT_OF_TIME,
        ];
        let deadline = pg::deadline();
        let cut_off = deadline.map(|deadline| deadline - (deadline - pg::clock()) / 3);
        let settings = [&[(c"lock_timeout", c"5ms")], index_scans()].concat();
        let consider = || pg::cut_off_at(cut_off, || pg::with_fixed_settings(&settings, || self.consider(deadline)));
        Scratch::new().run(|| pg::in_subtransaction(consider)).or_else(|error| match error.code_among(&HINDRANCES) {
            Some(Code::ERRCODE_T_R_SERIALIZATION_FAILURE) => {
                Writes::change(self.table.oid, |writes| writes.is_barred = true);
                Ok(BARRED)
            }
            Some(code) if code == OUT_OF_TIME || cut_off.is_some_and(|time| pg::clock() >= time) => Ok(SHORT_OF_TIME),
            Some(_) => Ok(IN_THE_WAY),
            None if error.is_cancel() => Err(error.without_context()),
            None => {
                error.warn(
                    &format!("could not fold {}: ", self.table.shown()),
                    "The updates are kept, and stay pending.",
                );
                self.put_off(LEAST_FOLD, i64::MAX);
                Ok(Outcome::NothingToDo)
            }
        })
    }

    fn try_to_fold(&self) -> Result<Outcome> {
        if Writes::of(self.table.oid).is_barred {
            return Ok(BARRED);
        }
        // Until the transaction of a fold ends, the others would each run several queries to learn that they cannot.
        let has_folded = |outcome: &Outcome| *outcome == Outcome::Folded;
        Ok(pg::in_turn(self.table.oid, || self.consider_safely(), has_folded)?.unwrap_or(IN_THE_WAY))
    }

    fn finish(&self) -> Result<()> {
        let (backlog, mut outcome) = (Backlog { hints: self.hints, position: self.position }, self.try_to_fold()?);
        if matches!(outcome, Outcome::Hindered(_)) && backlog.wait_for_running_fold() {
            outcome = self.try_to_fold()?;
        }
        if let Outcome::Hindered(cause) = outcome {
            backlog.warn_if_stuck(self.table.oid, cause, outcome == SHORT_OF_TIME);
        }
        Ok(())
    }
}

/// A serializable writer that read the pending rows could fail at commit, and make others fail. So it never folds.
fn finish_serializable(call: Call<'_>, table: Oid, hints: Hints, position: i64, rows: i64) {
    if hints.get(Hint::Round) == 0 {
        let Ok(Monitor { options, .. }) = Objects::of_table(table, Extension::of(call)).and_then(Monitor::new) else {
            return;
        };
        hints.set(Hint::Round, if options.auto_fold { LEAST_FOLD.max(options.params.capacity as i64) } else { -1 });
        hints.set(Hint::FoldedThrough, position.saturating_sub(rows));
    }
    let backlog = Backlog { hints, position };
    backlog.wait_for_running_fold();
    backlog.warn_if_stuck(table, "A SERIALIZABLE writer never folds.", false);
}

/// Folds, waits or warns as need be, once a statement has written `NAME_updates`.
pub fn after_write(call: Call<'_>, table: Oid, schema: Oid, latest: Latest) -> Result<()> {
    let hints = Hints::of(table);
    let time = latest.time.filter(|_| minds_periods(Writes::of(table).folds));
    let is_quiet = |position| hints.is_quiet(position, time) && hints.get(Hint::Schema) == i64::from(schema.to_u32());
    let is_within_another = || is_being_written(table) || is_being_changed(table) || Reservation::exists(table);
    if latest.seq.is_some_and(is_quiet) || is_within_another() || pg::is_replica() {
        return Ok(());
    } else if pg::isolation() == Isolation::Serializable {
        latest.seq.inspect(|seq| finish_serializable(call, table, hints, *seq, latest.rows));
        return Ok(());
    }
    let Some(table) = &Relation::of(table) else { return Ok(()) };
    pg::as_role(table.owner, || {
        // Rows that bring their own `seq` are being restored, and the other tables may have yet to be.
        let sequence = table.identity_sequence(c"seq").filter(|sequence| latest.rows == 0 || sequence.is_in_use());
        match sequence.and_then(|sequence| sequence.position()).filter(|position| !is_quiet(*position)) {
            Some(position) => Writer { call, table, hints, position, latest }.finish(),
            None => Ok(()),
        }
    })
}

sql_function! {
    fn carbonyl4_monitor_trigger(call) {
        let trigger = TriggerCall::of(call, Timing::AfterInsertStatement)?;
        after_write(call, trigger.table(), trigger.schema(), Latest::take(trigger.table())).map(|()| Datum::null())
    }
}
