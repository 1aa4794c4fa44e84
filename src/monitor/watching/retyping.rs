//! `ALTER COLUMN ... TYPE` on a followed column. PostgreSQL refuses that while a function uses the column. So, as it does
//! for an index, the query is taken down before the command and made again from its text after it.

use std::ffi::CString;

use pgrx::PgSqlErrorCode;
use pgrx::pg_sys::{self, Oid};

use super::for_query;
use super::tables::{queries_concerning, with_monitors};
use crate::monitor::definition::Monitor;
use crate::monitor::following::{self, Follower, settle_moves};
use crate::monitor::lapses::{Lapse, LapseKind};
use crate::monitor::managing::quietly;
use crate::pg::{self, ColumnType, Command, Extension, Relation, Result, SqlError};

/// A query that has been taken down.
pub struct Suspended {
    monitor: Monitor,
    table: Relation,
    text: String,
    deletes: bool,
    may_overflow: bool,
    /// The same command may drop a column and add another of its name, and a wider type may choose another overload.
    inputs: Vec<(i16, CString)>,
    calls: Vec<Oid>,
    /// The columns that it uses and that are altered, each with its old type. That is `None` if an expression makes the
    /// new values.
    columns: Vec<(CString, Option<ColumnType>)>,
}

pub fn suspend(command: Command<'_>, extension: &Extension) -> Result<Vec<Suspended>> {
    let Some((table, retyped)) = command.retyped_columns() else { return Ok(Vec::new()) };
    let mut all = Vec::new();
    for (query, monitor) in with_monitors(queries_concerning(&table, extension), extension) {
        let table = query.table()?;
        let before = |(name, is_plain): &(String, bool)| {
            let name =
                CString::new(pg::Encoding::of_database().to_database(name.as_bytes())).expect("a name has no NUL");
            let before = table.full_column_type(&name).filter(|_| *is_plain);
            (name, before)
        };
        let columns: Vec<_> = retyped.iter().filter(|(name, _)| query.uses_column(name)).map(before).collect();
        if columns.is_empty() {
            continue;
        }
        for_query(&query, || {
            let may_overflow = Follower::new(query.clone(), extension.clone())?.may_overflow();
            // The text must mean the same when it is read again.
            let text = pg::with_settings(SPELLING, || query.text());
            settle_moves(&query)?;
            let (inputs, calls) = (pg::columns_used_by(query.function, table.oid), query.tree()?.calls());
            pg::define_as_superuser(&query.dropping_sql());
            all.push(Suspended {
                monitor,
                table,
                text,
                deletes: query.deletes(),
                may_overflow,
                inputs,
                calls,
                columns,
            });
            Ok(())
        })?;
    }
    Ok(all)
}

const SPELLING: &[(&std::ffi::CStr, &std::ffi::CStr)] =
    &[(c"DateStyle", c"ISO"), (c"IntervalStyle", c"postgres"), (c"extra_float_digits", c"3"), (c"array_nulls", c"on")];

/// Whether every value of the old type is the same value of the new one, and every expression on it gives the same.
fn is_widening(old: ColumnType, new: ColumnType) -> bool {
    const INTEGERS: [Oid; 3] = [pg_sys::INT2OID, pg_sys::INT4OID, pg_sys::INT8OID];
    const TEXTS: [Oid; 2] = [pg_sys::TEXTOID, pg_sys::VARCHAROID];
    let are_both = |types: &[Oid]| types.contains(&old.oid) && types.contains(&new.oid);
    let is_no_shorter = new.modifier == -1 || (0..=new.modifier).contains(&old.modifier);
    // The scale of a `numeric` is in the low half of its modifier.
    let has_same_scale = new.modifier == -1 || (old.modifier >= 0 && old.modifier as u16 == new.modifier as u16);
    old.collation == new.collation
        && (old == new
            || are_both(&INTEGERS)
            || (are_both(&TEXTS) && is_no_shorter)
            || (are_both(&[pg_sys::NUMERICOID]) && has_same_scale))
}

impl Suspended {
    pub fn resume(self) -> Result<()> {
        let Self { monitor, table, text, deletes, may_overflow, inputs, calls, columns } = &self;
        let follow = || {
            let analyzed = following::analyze(monitor, text)?;
            following::create_query(monitor, &analyzed, Some(*deletes), None);
            following::prepare(monitor)
        };
        let refusal = |reason: &str| {
            let (table, name) = (table.shown(), monitor.objects.shown());
            let message = format!("monitor {name} could no longer follow {table} with this type");
            SqlError::new(PgSqlErrorCode::ERRCODE_FEATURE_NOT_SUPPORTED, message).with_detail(pg::sentence(reason)).with_hint(
                "First give the monitor a query that suits both types with carbonyl4_follow, or call carbonyl4_unfollow.",
            )
        };
        let follower = quietly(&monitor.objects.updates.schema_name, || {
            pg::as_role(monitor.owner(), || pg::with_settings(SPELLING, follow))
        });
        let follower = follower.map_err(|error| if error.is_cancel() { error } else { refusal(&error.message()) })?;
        if follower.may_overflow() && !may_overflow {
            return Err(refusal("its key or its group would be wider than the monitor's type"));
        }
        let is_kept = |(name, old): &(CString, Option<ColumnType>)| {
            old.zip(table.full_column_type(name)).is_some_and(|(old, new)| is_widening(old, new))
        };
        let query = &follower.query;
        if columns.iter().all(is_kept)
            && pg::columns_used_by(query.function, table.oid) == *inputs
            && query.tree()?.calls() == *calls
        {
            return Ok(());
        }
        let cause = format!("a column of {} got a type that may have changed its values", table.shown());
        query.mark(monitor, Lapse::new(LapseKind::Missed, cause))
    }
}
