//! The checks on rows as they are written. What passes them cannot make a fold or a read fail.

use carbonyl4_core::{Op, StoredBatch, StoredSketch, check_value};
use carbonyl4_time::{EARLIEST, MINUTE};
use pgrx::{PgSqlErrorCode, pg_sys};

use super::append::is_appending;
use super::{Treatment, check_sketch, rules};
use crate::keys::KeyColumn;
use crate::monitor::backlog::note_write;
use crate::monitor::definition::{GroupColumn, Kind, Part, unusable};
use crate::monitor::lapses::note_own_write;
use crate::pg::{
    self, Call, Column, Context, Datum, Encoding, Extension, Field, Relation, Result, SqlError, Timing, TriggerCall,
};

const MOST_AHEAD: i64 = 15 * MINUTE;

fn missing(column: &str) -> SqlError {
    SqlError::null_value(&format!("{column} must not be null"))
}

/// Refuses a time that no row could have.
#[inline]
pub fn check_time(time: i64, clock: i64) -> Result<()> {
    if time < EARLIEST {
        return Err(SqlError::invalid_parameter("at must not be before the year 1"));
    } else if time > clock + MOST_AHEAD {
        return Err(SqlError::invalid_parameter("at must not be more than 15 minutes past the clock").with_hint(
            "A time without a zone is read in the session's time zone. Send the offset, as in '2026-03-01 12:00+01'.",
        ));
    }
    Ok(())
}

/// What the trigger learns of its table, once for each statement. The trigger's argument is the monitor's kind.
struct Table {
    columns: [Option<Column>; 8],
    /// Those of a [`Treatment`], once the monitor has been upgraded.
    treating: Option<[Option<Column>; 2]>,
    kind: Kind,
    extension: Extension,
}

impl Table {
    fn of(call: Call<'_>, trigger: TriggerCall<'_>) -> Result<Self> {
        let argument = trigger.argument().and_then(|argument| argument.to_str().ok()).unwrap_or_default();
        let kind = Kind::named(argument).ok_or_else(|| {
            let table = Relation::of(trigger.table()).expect("the table is open");
            unusable(&table.shown_beside(table.name.trim_end_matches(Part::Updates.suffix())), argument)
        })?;
        let extension = Extension::of(call);
        if trigger.is_insert() && !is_appending() && !pg::is_restoring() {
            note_own_write(trigger.table(), &extension)?;
        }
        let columns = [c"key", c"op", c"val", c"seq", c"batch", c"at", c"group_id", c"counts_at"];
        let columns = columns.map(|name| trigger.column(name));
        let is_upgraded = trigger.column(if kind == Kind::Gauge { c"change" } else { c"corrects" }).is_some();
        let treating = is_upgraded.then(|| Treatment::column_names(kind).map(|name| trigger.column(name)));
        Ok(Self { columns, treating, kind, extension })
    }

    fn check_op(&self, op: Op) -> Result<()> {
        if op == Op::Set && self.kind == Kind::Counter {
            return Err(SqlError::invalid_parameter("a counter takes only increments, not a SET").with_hint(
                "For values that are set, make a gauge with carbonyl4_create_gauge. For cumulative readings, write \
                their differences: see the recipe \"Cumulative readings\".",
            ));
        }
        Ok(())
    }

    /// The time at which a row counts, and the row with that noted.
    fn timed_row(&self, trigger: TriggerCall<'_>) -> Result<(i64, Datum)> {
        let [.., at, _, noted] = self.columns;
        let (sent, clock) = (trigger.field(at).timestamp()?.ok_or_else(|| missing("at"))?, pg::clock());
        let is_as_it_was = |column: &Column| trigger.old_field(*column).is_identical(trigger.field(Some(*column)));
        // The clock may have been set back since the row was taken.
        if !trigger.is_insert() && [at, noted].iter().flatten().all(is_as_it_was) {
            return Ok((sent, trigger.row()));
        }
        let is_far_ahead = sent > clock + MOST_AHEAD;
        // A subscriber's clock may be behind, and refusing a row would stop its subscription.
        check_time(if pg::is_replica() { sent.min(clock) } else { sent }, clock)?;
        // A row from ahead of the clock counts at the clock's time, so that no fast clock closes a period for others. A
        // gauge orders by the time as sent, so it notes the other beside it. A restored row brings that along.
        let (counted, stored) = (sent.min(clock), trigger.field(noted).timestamp()?.unwrap_or(sent));
        if (EARLIEST..=counted).contains(&stored) && !is_far_ahead {
            return Ok((stored, trigger.row()));
        }
        let columns = [noted, at.filter(|_| noted.is_none() || is_far_ahead)];
        let changes = columns.into_iter().flatten().map(|column| (column, Field::of_timestamp(Some(counted))));
        Ok((counted, trigger.row_with(trigger.row(), changes)?))
    }

    /// That of the row's columns. The owner's own rows come here when they are restored or replicated.
    fn treatment<'a>(&self, trigger: TriggerCall<'a>) -> Result<Option<Treatment<'a>>> {
        let Some(columns) = self.treating else { return Ok(None) };
        let treatment = Treatment::of_fields(self.kind, columns.map(|column| trigger.field(column)), &self.extension)?;
        if treatment.is_some() && !is_owners_row(trigger) {
            let [flag, bytes] = Treatment::column_names(self.kind).map(|name| name.to_string_lossy());
            return Err(SqlError::not_allowed(format!("only the owner of a monitor may write {flag} or {bytes}")));
        }
        Ok(treatment)
    }

    /// A row that has come with a note, as it is stored.
    fn without_note(&self, trigger: TriggerCall<'_>, row: Datum, treatment: Treatment<'_>) -> Result<Datum> {
        let Some([flag, bytes]) = self.treating else { return Ok(row) };
        let fields = Treatment::fields(Some(treatment), self.kind, &self.extension);
        let changes = [(flag, fields[0]), (bytes, fields[1]), (self.columns[1], Field::of_bigint(None))];
        trigger.row_with(row, changes.into_iter().filter_map(|(column, field)| Some((column?, field))))
    }
}

fn is_owners_row(trigger: TriggerCall<'_>) -> bool {
    pg::is_replica() || Relation::of(trigger.table()).is_some_and(|table| table.may_be_altered())
}

/// Replicated rows bring their own `seq`. After a cut-over, new rows must come after them.
fn keep_sequence_ahead(trigger: TriggerCall<'_>, seq: i64) {
    if let Some(sequence) = Relation::of(trigger.table()).and_then(|table| table.identity_sequence(c"seq")) {
        pg::as_role(trigger.owner(), || {
            if sequence.position().unwrap_or(0) < seq {
                sequence.set_position(seq);
            }
        });
    }
}

/// The row to write, which is a null pointer if others have been written in its place.
fn check_row(call: Call<'_>, trigger: TriggerCall<'_>) -> Result<Datum> {
    let table = call.site(|_| Table::of(call, trigger))?;
    let [key, op, val, seq, batch, _, group, _] = table.columns.map(|column| trigger.field(column));
    if key.type_oid() == pg_sys::Oid::INVALID {
        let message = "the table of a monitor must have a column named key";
        return Err(SqlError::new(PgSqlErrorCode::ERRCODE_UNDEFINED_COLUMN, message));
    }
    let (key_column, has_groups) = (KeyColumn::new(key.type_oid()), group.type_oid() != pg_sys::Oid::INVALID);
    if has_groups {
        GroupColumn::check(KeyColumn::new(group.type_oid()), group)?;
    }
    let (mut decoded, note) =
        (Vec::new(), op.bytes(pg_sys::TEXTOID)?.filter(|_| val.is_null() && is_owners_row(trigger)));
    let noted = note.map(|note| Treatment::of_note(table.kind, note, &mut decoded)).transpose()?.flatten();
    let treatment = noted.or(table.treatment(trigger)?);
    if treatment.is_some_and(|own| matches!(own, Treatment::Sketch(_)) != batch.is_null() || !val.is_null()) {
        return Err(SqlError::invalid_parameter("this row must have either a batch or a sketch, and no val"));
    }
    let timed = (!matches!(treatment, Some(Treatment::Held))).then(|| table.timed_row(trigger)).transpose()?;
    let mut updates = 1;
    if let Some(Treatment::Sketch(bytes)) = treatment {
        updates = check_sketch(&StoredSketch::open(bytes)?, key_column)?;
    } else if batch.is_null() {
        if key.is_null() {
            return Err(missing("key"));
        }
        check_value(val.float()?.ok_or_else(|| missing("val"))?)?;
        let spelling = op.bytes(pg_sys::TEXTOID)?.ok_or_else(|| missing("op"))?;
        table.check_op(Op::parse(Encoding::of_database().to_utf8(spelling))?)?;
    } else if (!op.is_null() && noted.is_none()) || !val.is_null() {
        return Err(SqlError::invalid_parameter("a row must have either a batch or an op and a val, not both"));
    } else if let Some(bytes) = batch.bytes(table.extension.batch_type)? {
        let batch = StoredBatch::open(bytes)?;
        key_column.check_keys(batch.key_type(), |check| batch.for_each(&Context::current(), |key, _, _| check(key)))?;
        if table.kind == Kind::Counter {
            batch.for_each(&Context::current(), |_, op, _| table.check_op(op))?;
        }
        if treatment.is_none() && rules::concern_updates(trigger, 1 + usize::from(has_groups)) {
            return rules::write_singly(trigger, key_column, &batch).map(|()| Datum::null());
        }
        updates = batch.len();
    }
    key_column.check(key)?;
    if let Some((time, _)) = timed.filter(|_| trigger.is_insert()) {
        note_write(trigger.table(), trigger.owner(), &table.extension, updates, time);
    }
    if let Some(seq) = seq.bigint()?.filter(|_| pg::is_replica()) {
        keep_sequence_ahead(trigger, seq);
    }
    let row = timed.map_or(trigger.row(), |(_, row)| row);
    noted.map_or(Ok(row), |treatment| table.without_note(trigger, row, treatment))
}

sql_function! {
    /// A trigger, as a CHECK constraint is parsed anew for each statement.
    fn carbonyl4_monitor_check_row(call) {
        check_row(call, TriggerCall::of(call, Timing::BeforeWriteOfRow)?)
    }
}

sql_function! {
    /// This trigger does nothing. A table that has it is a monitor's `NAME_updates`.
    fn carbonyl4_monitor_trigger(call) {
        TriggerCall::of(call, Timing::AfterInsertStatement).map(|_| Datum::null())
    }
}
