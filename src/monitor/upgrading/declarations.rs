//! The other C functions that old dumps and old scripts name. PostgreSQL looks for each when it declares it, also in an
//! update that goes on to drop it, and in `pg_upgrade`.

use carbonyl4_core::check_value;
use carbonyl4_time::EARLIEST;

use super::timeline::Grid;
use crate::arguments::{Columns, RowReader};
use crate::pg::{self, Datum, Extension, SqlError};

sql_function! {
    /// The CHECK constraint on the pending rows of a monitor of 0.1.0.
    fn carbonyl4_monitor_check(call) {
        let columns = Columns { key: 0, op: Some(1), value: 2 };
        if columns.is_skipped(call) {
            return Err(SqlError::null_value("key and val must not be null"));
        }
        RowReader::new(call, columns)?.read(call, columns, |_, _, value| check_value(value))?;
        Ok(pg::boolean(true))
    }
}

sql_function! {
    /// Holds an older monitor's options in a CHECK constraint.
    fn carbonyl4_monitor_options(_call) {
        Ok::<_, SqlError>(pg::boolean(true))
    }
}

sql_function! {
    fn carbonyl4_monitor_period_start(call) {
        let (time, grid) = (call.bigint(0), Grid::of(call.interval(1).expect("the function is strict"))?);
        Ok(Datum::from(if (EARLIEST..i64::MAX).contains(&time) { grid.start_of(time) } else { time }))
    }
}

macro_rules! gone {
    ($($name:ident),*) => {
        $(sql_function! {
            fn $name(_call) {
                Err::<Datum, _>(Extension::not_updated())
            }
        })*
    };
}

gone!(
    carbonyl4_alter_monitor,
    carbonyl4_create_monitor,
    carbonyl4_monitor_has_triggers,
    carbonyl4_monitor_retired,
    carbonyl4_monitor_statuses,
    carbonyl4_write_monitor
);
