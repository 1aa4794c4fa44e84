//! `carbonyl4_write_monitor`.

use carbonyl4_core::StoredBatch;
use pgrx::{PgSqlErrorCode, pg_sys};

use super::keys::KeyColumn;
use super::objects::Objects;
use crate::pg::{self, Context, Encoding, Field, Result, SqlError};

/// A domain may refuse NULL, so the row of a batch then carries the batch's first key, which nothing reads.
fn stand_in_key(key_type: pg_sys::Oid, batch: &StoredBatch<'_>) -> Result<Field<'static>> {
    let mut first = None;
    if pg::base_type(key_type) != key_type {
        KeyColumn::new(key_type).check_batch(batch)?;
        batch.for_each(&Context::current(), |key, _, _| {
            first.get_or_insert_with(|| pg::key_to_text(key, Encoding::of_database()));
            Ok::<_, SqlError>(())
        })?;
    }
    Ok(match Field::of_output(pg_sys::TEXTOID, first).bytes(pg_sys::TEXTOID)? {
        Some(text) => Field::parse(key_type, text),
        None => Field::of_output(key_type, None),
    })
}

sql_function! {
    /// An ordinary insert, as the caller. The table's triggers check the batch, and fold.
    fn carbonyl4_write_monitor(call) {
        let Objects { updates, .. } = Objects::of_arg(call)?;
        let Some(key_type) = updates.column_type(c"batch").and(updates.column_type(c"key")) else {
            let message = format!("{} was made by carbonyl4 0.1.0, and has no room for batches", updates.shown());
            return Err(SqlError::new(PgSqlErrorCode::ERRCODE_OBJECT_NOT_IN_PREREQUISITE_STATE, message)
                .with_hint("Bring the monitor up to date with carbonyl4_alter_monitor."));
        };
        let has_time = call.arg_count() > 2;
        if has_time && updates.column_type(c"at").is_none() {
            return Err(SqlError::invalid_parameter("at needs a monitor with a period"));
        }
        let batch = call.arg(1).map(|_| StoredBatch::open(call.bytes(1))).transpose()?;
        let Some(batch) = batch.filter(|batch| !batch.is_empty()) else { return Ok(pg::bigint(0)) };

        let (columns, values) = if has_time { (", at", ", $3") } else { ("", "") };
        let params = [stand_in_key(key_type, &batch)?, call.field(1), call.field(2)];
        let insert = || {
            pg::execute(&format!("INSERT INTO {updates} (key, batch{columns}) VALUES ($1, $2{values})"), &params[..call.arg_count()]);
            Ok(pg::bigint(batch.len()))
        };
        pg::catch(insert).map_err(SqlError::without_context)
    }
}
