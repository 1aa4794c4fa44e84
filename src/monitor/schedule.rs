//! When a writer folds, and how much. Nothing here may hold a writer up or make it fail.

use pgrx::PgSqlErrorCode as Code;

use super::fold::{Limits, OUT_OF_TIME};
use super::hints::{Hint, Latest, Word};
use super::objects::{Monitor, Objects};
use crate::pg::{
    self, Call, Datum, Extension, Isolation, Relation, Result, Scratch, Sequence, Timing, TriggerCall, View,
};

const LEAST_FOLD: i64 = 2048;
/// About four times the usual cost of an update, of a quarter of a page scanned, and of 100 bytes of sketch.
const MICROS_PER_UPDATE: i64 = 5;

/// The end of one statement's writes.
struct Write<'a> {
    call: Call<'a>,
    trigger: TriggerCall<'a>,
    hint: Hint,
    sequence: Sequence,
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

    /// Folds if enough is pending, and returns whether it did.
    fn look(&self) -> Result<bool> {
        let updates = Relation::of(self.trigger.table()).expect("the table is open");
        let monitor = Monitor::locked(Objects::of_table(updates, Extension::of(self.call))?, "NOWAIT")?;
        self.hint.set(Word::LastLook, pg::clock());
        if self.hint.sequence().is_none() && monitor.options.auto_fold {
            self.hint.set(Word::Surplus, monitor.pending_surplus(View::Next));
        }
        self.hint.set(Word::Sequence, self.sequence.0.to_u32().into());
        if !monitor.options.auto_fold {
            // Not for ever, as the transaction that turned it off may roll back.
            self.rest(LEAST_FOLD, i64::MAX);
            return Ok(false);
        }

        // A fold rewrites the sketch, and scans the table with whatever VACUUM has yet to clear. It takes this many
        // updates to pay for both.
        let (progress, pages) = (monitor.progress(View::Next)?, monitor.objects.updates.pages());
        let round = LEAST_FOLD.max(progress.info.params.capacity as i64).max(pages);
        let folded_seq = if (0..=self.position).contains(&progress.folded_seq) { progress.folded_seq } else { 0 };
        let rows = self.position - folded_seq;
        let pending = rows.saturating_add(self.hint.surplus());
        // The first row of a period folds too, so that the period before is closed for good.
        let end_of = |time: Option<i64>| match monitor.options.period() {
            Some(period) => time.map_or(i64::MIN, |time| period.start_of(time).saturating_add(period.0)),
            None => i64::MAX,
        };
        if pending < round && self.latest_time < Some(end_of(progress.period_start)) {
            self.rest(round - pending, end_of(progress.period_start));
            return Ok(false);
        }
        let period_end = end_of(progress.period_start.max(self.latest_time));

        // A fold that timed out would fail this write. So take only as many updates as the time left allows.
        let time_left = pg::deadline().map(|deadline| deadline - pg::clock());
        let affordable = time_left
            .map_or(i64::MAX, |micros| micros / MICROS_PER_UPDATE - 4 * pages - progress.info.bytes as i64 / 100);
        if affordable < LEAST_FOLD {
            self.rest(LEAST_FOLD, period_end);
            return Ok(false);
        }
        let known_limit = self.hint.get(Word::MostUpdates);
        let taken = pending.min(affordable).min(if known_limit > 0 { known_limit } else { i64::MAX });
        let through =
            (taken < pending).then(|| folded_seq + ((rows as f64 * taken as f64 / pending as f64) as i64).max(1));
        let deadline = time_left.map(|micros| pg::clock() + micros / 2);

        // A client can also cancel by a deadline of its own. Until this fold is through, assume that it will: then the
        // next comes a round later, and is smaller.
        self.rest(round, period_end);
        self.hint.set(Word::MostUpdates, (taken / 4).max(LEAST_FOLD));
        let outcome =
            pg::catch(|| monitor.fold(Limits { may_wait: false, through, position: Some(self.position), deadline }));
        if outcome.as_ref().is_err_and(|error| error.is_cancel() || error.code_among(&[OUT_OF_TIME]).is_some()) {
            return outcome.map(|_| false);
        }
        self.hint.set(Word::MostUpdates, known_limit.saturating_add(known_limit / 64));
        // This transaction may yet roll back, so the next writer looks for itself.
        self.rest(0, i64::MIN);
        outcome.map(|folded| folded.is_some())
    }

    /// Looks in a subtransaction, so that only a cancel can fail the write.
    fn look_safely(&self) -> Result<bool> {
        const IN_THE_WAY: [Code; 4] = [
            Code::ERRCODE_LOCK_NOT_AVAILABLE,
            Code::ERRCODE_T_R_SERIALIZATION_FAILURE,
            Code::ERRCODE_T_R_DEADLOCK_DETECTED,
            OUT_OF_TIME,
        ];
        let look = || pg::with_fixed_settings(&[(c"lock_timeout", c"5ms")], || self.look());
        match Scratch::new().run(|| pg::in_subtransaction(look)) {
            Err(error) if error.code_among(&IN_THE_WAY).is_some() => Ok(false),
            Err(error) if !error.is_cancel() => {
                let table = Relation::of(self.trigger.table()).map(|table| table.shown()).unwrap_or_default();
                error.warn(&format!("could not fold {table}: "), "The updates are kept, and stay pending.");
                self.rest(LEAST_FOLD, i64::MAX);
                Ok(false)
            }
            outcome => outcome.map_err(pg::SqlError::without_context),
        }
    }
}

sql_function! {
    fn carbonyl4_monitor_trigger(call) {
        let trigger = TriggerCall::of(call, Timing::AfterInsertStatement)?;
        let Latest { seq, time: latest_time } = Latest::take(trigger.table());
        // A serializable writer that read the pending rows could fail at commit, and make others fail.
        if pg::isolation() == Isolation::Serializable {
            return Ok(Datum::null());
        }
        let hint = Hint::of(trigger.table());
        if seq.is_some_and(|seq| hint.is_quiet(seq, latest_time)) {
            return Ok(Datum::null());
        }
        pg::as_role(trigger.owner(), || {
            let locate = |sequence: Sequence| Some((sequence, sequence.position()?));
            let found = hint.sequence().and_then(locate).or_else(|| trigger.identity_sequence(c"seq").and_then(locate));
            let Some((sequence, position)) = found else { return Ok(()) };
            let write = Write { call, trigger, hint, sequence, position, latest_time };
            // Until the transaction of a fold ends, the others would each run several queries to learn that they cannot.
            if hint.is_quiet(position, latest_time) { Ok(()) } else { pg::in_turn(trigger.table(), || write.look_safely()) }
        })?;
        Ok(Datum::null())
    }
}
