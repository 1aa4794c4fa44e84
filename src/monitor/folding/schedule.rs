//! When a writer folds, and how much. Nothing here may make a writer fail.

use std::cell::RefCell;

use pgrx::PgSqlErrorCode as Code;
use pgrx::pg_sys::{Oid, TransactionId};

use super::backlog::Backlog;
use super::fold::{Extent, Limits};
use super::hints::{Hint, Word};
use super::intake::OUT_OF_TIME;
use super::triggers::warn_of_reset_triggers;
use super::underway::{Changing, Latest, is_being_written};
use crate::monitor::catalog::{Monitor, Objects};
use crate::pg::{self, Call, Datum, Extension, Isolation, Relation, Result, Scratch, Timing, TriggerCall, View};

const LEAST_FOLD: i64 = 2048;
/// Beyond this, dead pages slow the folds, and so the writers, rather than let more pile up until VACUUM comes.
const MOST_PAGES_PAID_IN_FULL: i64 = 16_384;
/// About four times the usual cost of an update, of a quarter of a page scanned, and of 100 bytes of sketch.
const MICROS_PER_UPDATE: i64 = 5;
/// Rewriting a group costs about as much as this many updates, apart from its bytes.
const UPDATES_PER_GROUP: i64 = 80;

#[derive(Clone, Copy, PartialEq)]
enum Outcome {
    Folded,
    /// Nothing was due, or the writer has been told why nothing was done.
    Passed,
    /// It could not fold, for this reason.
    Hindered(&'static str),
}

const IN_THE_WAY: Outcome =
    Outcome::Hindered("Another transaction has folded or locked the monitor, and is still open.");
const BARRED: Outcome = Outcome::Hindered("This transaction has an old snapshot, or deferred constraints to check.");
const SHORT_OF_TIME: Outcome = Outcome::Hindered("The writer's timeout leaves too little time for a fold.");

thread_local! {
    /// The tables of which a transaction can fold no more. It would find that out anew with each statement.
    static GIVEN_UP: RefCell<Vec<(TransactionId, Oid)>> = const { RefCell::new(Vec::new()) };
}

/// The end of one statement's writes.
struct Write<'a> {
    call: Call<'a>,
    table: Oid,
    hint: Hint,
    position: i64,
    latest_time: Option<i64>,
}

impl Write<'_> {
    /// Tells all writers that nothing is due for this many updates, or until a row from `period_end` on.
    fn rest(&self, updates: i64, period_end: i64) {
        self.hint.set(Word::QuietFrom, self.position);
        self.hint.set(Word::QuietUntil, self.position.saturating_add(self.hint.surplus()).saturating_add(updates));
        self.hint.set(Word::PeriodEnd, period_end);
    }

    fn give_up(&self) {
        GIVEN_UP.with_borrow_mut(|tables| {
            tables.retain(|(transaction, _)| *transaction == pg::transaction_id());
            tables.push((pg::transaction_id(), self.table));
        });
    }

    /// Folds if enough is pending.
    fn look(&self) -> Result<Outcome> {
        let monitor = Monitor::locked(Objects::of_table(self.table, Extension::of(self.call))?, "NOWAIT")?;
        self.hint.set(Word::LastLook, pg::clock());
        if self.hint.get(Word::IsKnown) == 0 && monitor.options.auto_fold {
            self.hint.set(Word::Surplus, monitor.pending_surplus(View::Next));
            warn_of_reset_triggers(&monitor.objects);
        }
        self.hint.set(Word::IsKnown, 1);
        if !monitor.options.auto_fold {
            // Not for ever, as the transaction that turned it off may roll back.
            self.hint.set(Word::Round, -1);
            self.rest(LEAST_FOLD, i64::MAX);
            return Ok(Outcome::Passed);
        }

        // A fold rewrites sketches, and scans the table with whatever VACUUM has yet to clear. It takes this many
        // updates to pay for both.
        let (progress, pages) = (monitor.progress(), monitor.objects.updates.pages());
        let folded_seq = if (0..=self.position).contains(&progress.folded_seq) { progress.folded_seq } else { 0 };
        let rows = self.position - folded_seq;
        let pending = rows.saturating_add(self.hint.surplus());
        let in_batches = (pending - rows) as f64 / pending.max(1) as f64;
        let least_round = LEAST_FOLD.max(progress.round + (in_batches * progress.more_in_batches as f64) as i64);
        let round = least_round.max(pages.min(MOST_PAGES_PAID_IN_FULL)).max(pages / 16);
        self.hint.set(Word::Round, least_round);
        if pg::isolation() == Isolation::ReadCommitted || self.hint.get(Word::Reached) < folded_seq {
            self.hint.set(Word::Reached, folded_seq);
        }
        // The first row of a period folds too, so that the period before is closed for good.
        let end_of = |time: Option<i64>| -> Result<i64> {
            Ok(monitor.period_at(time.unwrap_or(0))?.map_or(i64::MAX, |period| time.map_or(i64::MIN, |_| period.end)))
        };
        let newest_end = end_of(progress.newest)?;
        if pending < round && self.latest_time < Some(newest_end) {
            self.rest(round - pending, newest_end);
            return Ok(Outcome::Passed);
        }
        let period_end = end_of(progress.newest.max(self.latest_time))?;

        // A fold that timed out would fail this write. So take only as many updates as the time left allows.
        let time_left = pg::deadline().map(|deadline| deadline - pg::clock());
        let affordable =
            time_left.map_or(i64::MAX, |micros| micros / MICROS_PER_UPDATE - 4 * pages - progress.bytes / 100);
        if affordable < LEAST_FOLD {
            self.rest(LEAST_FOLD, period_end);
            return Ok(SHORT_OF_TIME);
        }
        let known_limit = self.hint.get(Word::MostUpdates);
        let taken = pending.min(affordable).min(if known_limit > 0 { known_limit } else { i64::MAX });
        let through =
            (taken < pending).then(|| folded_seq + ((rows as f64 * taken as f64 / pending as f64) as i64).max(1));
        let groups = Some((affordable / (UPDATES_PER_GROUP + progress.bytes / 400)).max(1))
            .filter(|groups| monitor.group.0.is_some() && *groups < taken.min(rows));
        let deadline = time_left.map(|micros| pg::clock() + micros / 2);

        // A client can also cancel by a deadline of its own. Until this fold is through, assume that it will: then the
        // next comes a round later, and is smaller.
        self.rest(round, period_end);
        self.hint.set(Word::MostUpdates, (taken / 4).max(LEAST_FOLD));
        let limits = Limits { extent: Extent::Share, through, position: Some(self.position), groups, deadline };
        let outcome = pg::catch(|| monitor.fold(limits));
        let failed_with = |codes: &[Code]| outcome.as_ref().is_err_and(|error| error.code_among(codes).is_some());
        if !failed_with(&[Code::ERRCODE_QUERY_CANCELED, OUT_OF_TIME]) {
            self.hint.set(Word::MostUpdates, known_limit.saturating_add(known_limit / 64));
            // This transaction may yet roll back, so the next writer looks for itself. Not so after waiting for a
            // locked row, which would cost each of them as much.
            if !failed_with(&[Code::ERRCODE_LOCK_NOT_AVAILABLE]) {
                self.rest(0, i64::MIN);
            }
        }
        let folded = outcome?;
        if folded.is_barred {
            self.give_up();
        }
        Ok(folded.updates.map_or(if folded.is_barred { BARRED } else { IN_THE_WAY }, |_| Outcome::Folded))
    }

    /// Looks in a subtransaction, so that only a cancel can fail the write.
    fn look_safely(&self) -> Result<Outcome> {
        const HINDRANCES: [Code; 4] = [
            Code::ERRCODE_LOCK_NOT_AVAILABLE,
            Code::ERRCODE_T_R_DEADLOCK_DETECTED,
            Code::ERRCODE_T_R_SERIALIZATION_FAILURE,
            OUT_OF_TIME,
        ];
        let look = || pg::with_fixed_settings(&[(c"lock_timeout", c"5ms")], || self.look());
        Scratch::new().run(|| pg::in_subtransaction(look)).or_else(|error| match error.code_among(&HINDRANCES) {
            Some(OUT_OF_TIME) => Ok(SHORT_OF_TIME),
            Some(Code::ERRCODE_T_R_SERIALIZATION_FAILURE) => {
                self.give_up();
                Ok(BARRED)
            }
            Some(_) => Ok(IN_THE_WAY),
            None if error.is_cancel() => Err(error.without_context()),
            None => {
                let table = Relation::of(self.table).map(|table| table.shown()).unwrap_or_default();
                error.warn(&format!("could not fold {table}: "), "The updates are kept, and stay pending.");
                self.rest(LEAST_FOLD, i64::MAX);
                Ok(Outcome::Passed)
            }
        })
    }

    fn try_to_fold(&self) -> Result<Outcome> {
        if GIVEN_UP.with_borrow(|tables| tables.contains(&(pg::transaction_id(), self.table))) {
            return Ok(BARRED);
        }
        // Until the transaction of a fold ends, the others would each run several queries to learn that they cannot.
        Ok(pg::in_turn(self.table, || self.look_safely(), |outcome| *outcome == Outcome::Folded)?.unwrap_or(IN_THE_WAY))
    }

    fn finish(&self) -> Result<()> {
        let (backlog, mut outcome) = (Backlog { hint: self.hint, position: self.position }, self.try_to_fold()?);
        if matches!(outcome, Outcome::Hindered(_)) && backlog.wait_for_running_fold() {
            outcome = self.try_to_fold()?;
        }
        if let Outcome::Hindered(cause) = outcome {
            backlog.warn_if_stuck(self.table, cause, outcome == SHORT_OF_TIME);
        }
        Ok(())
    }
}

/// A serializable writer that read the pending rows could fail at commit, and make others fail. So it never folds.
fn finish_serializable(call: Call<'_>, table: Oid, hint: Hint, position: i64, rows: i64) {
    if hint.get(Word::Round) == 0 {
        let Ok(Monitor { options, .. }) = Objects::of_table(table, Extension::of(call)).and_then(Monitor::new) else {
            return;
        };
        hint.set(Word::Round, if options.auto_fold { LEAST_FOLD.max(options.params.capacity as i64) } else { -1 });
        hint.set(Word::Reached, position.saturating_sub(rows));
    }
    let backlog = Backlog { hint, position };
    backlog.wait_for_running_fold();
    backlog.warn_if_stuck(table, "A SERIALIZABLE writer never folds.", false);
}

sql_function! {
    fn carbonyl4_monitor_trigger(call) {
        let trigger = TriggerCall::of(call, Timing::AfterInsertStatement)?;
        let (table, hint) = (trigger.table(), Hint::of(trigger.table()));
        let Latest { seq, time: latest_time, rows } = Latest::take(table);
        let is_nested = || is_being_written(table) || Changing::is_underway(table);
        if seq.is_some_and(|seq| hint.is_quiet(seq, latest_time)) || is_nested() {
            return Ok(Datum::null());
        } else if pg::isolation() == Isolation::Serializable {
            seq.inspect(|seq| finish_serializable(call, table, hint, *seq, rows));
            return Ok(Datum::null());
        }
        pg::as_role(trigger.owner(), || {
            let position = trigger.identity_sequence(c"seq").and_then(|sequence| sequence.position());
            match position.filter(|position| !hint.is_quiet(*position, latest_time)) {
                Some(position) => Write { call, table, hint, position, latest_time }.finish(),
                None => Ok(()),
            }
        })?;
        Ok(Datum::null())
    }
}
