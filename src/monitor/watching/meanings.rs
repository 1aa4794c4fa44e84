//! DDL that gives a followed query another meaning: a new body for a function, a new label, a new generated value.

use pgrx::pg_sys::{self, Oid};

use super::tables::with_monitors;
use crate::monitor::following::FollowedQuery;
use crate::monitor::lapses::{Lapse, LapseKind};
use crate::pg::{self, Command, Extension, Field, Result, View};

/// All that decides what a function returns.
#[derive(PartialEq)]
pub struct Definition(String);

impl Definition {
    /// `None` for a function that is only now being created.
    pub fn of(function: Oid) -> Option<Self> {
        let sql = "SELECT concat_ws(' ', prolang, probin, prosrc, pg_get_function_sqlbody(oid), proconfig, proisstrict,
            pg_get_function_arguments(oid)) FROM pg_proc WHERE oid = $1";
        pg::function_name(function)?;
        let read = || pg::query_one(View::Latest, sql, &[Field::of_oid(function)], |row| row.get(0).text());
        pg::with_fixed_settings(&[], read).flatten().map(Self)
    }
}

/// The followed queries that use an object, at any remove. The catalog does not know what a body in a string calls, so
/// there a function counts as used wherever its name is a word.
const USERS: &str = "
    WITH RECURSIVE users (class, object, part) AS (
        SELECT $1, $2, 0 WHERE EXISTS (SELECT FROM pg_proc WHERE proname >= 'carbonyl4_follow_'
            AND proname < 'carbonyl4_follow`' AND prosqlbody IS NOT NULL)
        UNION SELECT next.* FROM users, LATERAL (
            SELECT classid, objid, objsubid FROM pg_depend WHERE (refclassid, refobjid, refobjsubid) = (class, object, part)
                AND (classid IN ('pg_proc'::regclass, 'pg_operator'::regclass, 'pg_type'::regclass)
                    OR classid = 'pg_class'::regclass AND objsubid > 0)
            UNION ALL SELECT 'pg_type'::regclass, reltype, 0 FROM pg_class WHERE (tableoid, oid) = (class, object)
            UNION ALL SELECT caller.tableoid, caller.oid, 0 FROM pg_proc AS called, pg_proc AS caller
            WHERE (called.tableoid, called.oid) = (class, object) AND caller.oid >= 16384 AND caller.probin IS NULL
                AND strpos(lower(caller.prosrc), lower(called.proname)) > 0
                AND lower(called.proname) = ANY (regexp_split_to_array(lower(caller.prosrc), '[^[:alnum:]_$]+'))
        ) AS next
    )
    SELECT object FROM users WHERE class = 'pg_proc'::regclass";

fn mark_users(class: Oid, object: Oid, cause: &str, extension: &Extension) -> Result<()> {
    let (mut queries, params) = (Vec::new(), [Field::of_oid(class), Field::of_oid(object)]);
    pg::with_fixed_settings(&[], || {
        pg::query(View::Latest, USERS, &params, |row| {
            row.get(0).oid().map(|function| queries.extend(function.and_then(FollowedQuery::of_function)))
        })
    });
    let mark = |(query, monitor): &(FollowedQuery, _)| query.mark(monitor, Lapse::new(LapseKind::Redefined, cause));
    with_monitors(queries, extension).iter().try_for_each(mark)
}

pub fn check_function(function: Oid, before: &Definition, extension: &Extension) -> Result<()> {
    if Definition::of(function).is_none_or(|after| after == *before) {
        return Ok(());
    }
    let cause = format!("function {} was redefined", pg::function_name(function).unwrap_or_default());
    mark_users(pg_sys::ProcedureRelationId, function, &cause, extension)
}

/// For what the hook cannot tell from a change that means nothing.
pub fn check_command(command: Command<'_>, extension: &Extension) -> Result<()> {
    if let Some(relabelled) = command.relabelled_enum() {
        let cause = format!("a value of type {} got a new label", pg::type_name(relabelled));
        mark_users(pg_sys::TypeRelationId, relabelled, &cause, extension)?;
    }
    for (table, column) in command.regenerated_columns() {
        let cause = format!("a column of {} got a new expression", table.shown());
        for (query, monitor) in with_monitors(FollowedQuery::concerning(&table), extension) {
            if query.uses_column(&column) {
                query.mark(&monitor, Lapse::new(LapseKind::Missed, &cause))?;
            }
        }
    }
    Ok(())
}
