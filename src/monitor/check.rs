//! The checks on rows as they are written. What passes them cannot make a fold or a read fail.

use carbonyl4_core::{Op, StoredBatch, check_value};
use pgrx::{PgSqlErrorCode, pg_sys};

use super::hints::{Hint, Latest};
use super::keys::KeyColumn;
use super::period::EARLIEST_TIME;
use crate::arguments::{Columns, RowReader};
use crate::pg::{self, Call, Column, Encoding, Extension, Field, Relation, Result, SqlError, Timing, TriggerCall};

fn missing(column: &str) -> SqlError {
    SqlError::null_value(&format!("{column} must not be null"))
}

/// What the trigger learns of its table, once for each statement.
struct Table {
    columns: [Option<Column>; 6],
    /// In microseconds.
    period: Option<i64>,
}

fn checked_time(at: Field<'_>, period: i64) -> Result<i64> {
    let time = at.timestamp()?.ok_or_else(|| missing("at"))?;
    // A subscriber's clock may be behind, and refusing a row would stop its subscription.
    let latest = if pg::is_replica() { i64::MAX - 1 } else { pg::clock().saturating_add(period) };
    if (EARLIEST_TIME..=latest).contains(&time) {
        return Ok(time);
    }
    let message = if time > latest {
        "at must not be more than one period past the clock"
    } else {
        "at must not be before the year 1"
    };
    Err(SqlError::invalid_parameter(message))
}

/// Replicated rows bring their own `seq`. After a cut-over, new rows must come after them.
fn keep_sequence_ahead(trigger: TriggerCall<'_>, seq: i64) {
    if let Some(sequence) = trigger.identity_sequence(c"seq") {
        pg::as_role(trigger.owner(), || {
            if sequence.position().unwrap_or(0) < seq {
                sequence.set_position(seq);
            }
        });
    }
}

fn check_row(call: Call<'_>, trigger: TriggerCall<'_>) -> Result<()> {
    let Table { columns, period } = call.site(|_| {
        let period = trigger.argument().and_then(|micros| micros.to_str().ok()?.parse().ok());
        Ok(Table { columns: [c"key", c"op", c"val", c"seq", c"batch", c"at"].map(|name| trigger.column(name)), period })
    })?;
    let [key, op, val, seq, batch, at] = columns.map(|column| trigger.field(column));
    if key.type_oid() == pg_sys::Oid::INVALID {
        return Err(SqlError::new(
            PgSqlErrorCode::ERRCODE_UNDEFINED_COLUMN,
            "the table of a monitor must have a column named key",
        ));
    }
    let key_column = KeyColumn::new(key.type_oid());
    if batch.is_null() {
        if key.is_null() {
            return Err(missing("key"));
        }
        check_value(val.float()?.ok_or_else(|| missing("val"))?)?;
        Op::parse(Encoding::of_database().to_utf8(op.bytes(pg_sys::TEXTOID)?.ok_or_else(|| missing("op"))?))?;
    } else if !op.is_null() || !val.is_null() {
        return Err(SqlError::invalid_parameter("a row must have either a batch or an op and a val, not both"));
    } else if let Some(bytes) = batch.bytes(Extension::of(call).batch_type)? {
        let batch = StoredBatch::open(bytes)?;
        key_column.check_batch(&batch)?;
        Hint::of(trigger.table()).add_surplus(batch.len().saturating_sub(1) as i64);
    }
    key_column.check(key)?;
    let latest = Latest { seq: seq.bigint()?, time: period.map(|period| checked_time(at, period)).transpose()? };
    latest.note(trigger.table());
    if pg::is_replica()
        && let Some(seq) = latest.seq
    {
        keep_sequence_ahead(trigger, seq);
    }
    Ok(())
}

sql_function! {
    /// A trigger, as a CHECK constraint is parsed anew for each statement.
    fn carbonyl4_monitor_check_row(call) {
        let trigger = TriggerCall::of(call, Timing::BeforeWriteOfRow)?;
        check_row(call, trigger).map(|()| trigger.row())
    }
}

sql_function! {
    /// On a subscriber, lets the publisher's state replace the one that the monitor was made with.
    fn carbonyl4_monitor_make_way(call) {
        let trigger = TriggerCall::of(call, Timing::BeforeWriteOfRow)?;
        if pg::is_replica() && let Some(state) = Relation::of(trigger.table()) {
            pg::execute(&format!("DELETE FROM {state}"), &[]);
        }
        Ok(trigger.row())
    }
}

sql_function! {
    /// The CHECK constraint of the tables that 0.1.0 made.
    fn carbonyl4_monitor_check(call) {
        let columns = Columns { key: 0, op: Some(1), value: 2 };
        if columns.is_skipped(call) {
            return Err(missing(if call.arg(columns.key).is_none() { "key" } else { "val" }));
        }
        RowReader::new(call, columns)?.read(call, columns, |_, _, value| check_value(value))?;
        Ok(pg::boolean(true))
    }
}
