//! `carbonyl4_write_monitor`.

use carbonyl4_core::StoredBatch;
use pgrx::PgSqlErrorCode;

use super::keys::KeyColumn;
use super::objects::Objects;
use crate::pg::{self, SqlError};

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
        let params = [KeyColumn::new(key_type).stand_in(&batch)?, call.field(1), call.field(2)];
        let insert = || {
            pg::execute(&format!("INSERT INTO {updates} (key, batch{columns}) VALUES ($1, $2{values})"), &params[..call.arg_count()]);
            Ok(pg::bigint(batch.len()))
        };
        pg::catch(insert).map_err(SqlError::without_context)
    }
}
