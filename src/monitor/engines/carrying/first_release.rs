//! What only the monitors and the SQL of 0.1.0 call.

use carbonyl4_core::check_value;
use pgrx::PgSqlErrorCode;

use crate::arguments::{Columns, RowReader};
use crate::monitor::definition::{CHANGES, Monitor};
use crate::pg::{self, Datum, Relation, SqlError};

/// Whether it has not been altered since. This takes no lock.
pub fn is_of_first_release(monitor: &Monitor) -> bool {
    monitor.state.column_type(c"folded_at").is_none()
}

/// SQL for a column that its tables lack.
pub fn later_column(monitor: &Monitor, name: &'static str) -> &'static str {
    if is_of_first_release(monitor) { "NULL" } else { name }
}

sql_function! {
    /// Its CHECK constraint on pending rows.
    fn carbonyl4_monitor_check(call) {
        let columns = Columns { key: 0, op: Some(1), value: 2 };
        if columns.is_skipped(call) {
            let column = if call.arg(columns.key).is_none() { "key" } else { "val" };
            return Err(SqlError::null_value(&format!("{column} must not be null")));
        }
        RowReader::new(call, columns)?.read(call, columns, |_, _, value| check_value(value))?;
        Ok(pg::boolean(true))
    }
}

sql_function! {
    /// For its PL/pgSQL, until the extension is updated.
    fn carbonyl4_monitor_has_triggers(call) {
        let triggers = Relation::of(call.oid(0)).map(|table| table.triggers()).unwrap_or_default();
        Ok(pg::boolean(triggers.iter().any(|trigger| trigger.events & CHANGES != 0)))
    }
}

sql_function! {
    fn carbonyl4_monitor_retired(_call) {
        let message = "this internal function of carbonyl4 0.1.0 is retired";
        Err::<Datum, _>(SqlError::new(PgSqlErrorCode::ERRCODE_FEATURE_NOT_SUPPORTED, message)
            .with_hint("Use carbonyl4_create_monitor, carbonyl4_flush_monitor or carbonyl4_drop_monitor."))
    }
}
