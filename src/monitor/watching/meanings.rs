//! DDL that gives a followed query another meaning: a new body for a function, a new label, a new generated value.

use pgrx::pg_sys::Oid;

use super::tables::{queries_concerning, with_monitors};
use super::usage::{self, users, uses};
use crate::monitor::following::FollowedQuery;
use crate::monitor::lapses::{Lapse, LapseKind};
use crate::pg::{self, CatalogObject, Command, Extension, Field, Result, View};

fn mark_users(users: Vec<Oid>, cause: &str, extension: &Extension) -> Result<()> {
    let mark = |(query, monitor): &(FollowedQuery, _)| query.mark(monitor, Lapse::new(LapseKind::Redefined, cause));
    with_monitors(users.into_iter().filter_map(FollowedQuery::of_function).collect(), extension)
        .iter()
        .try_for_each(mark)
}

/// All that decides what a function returns.
fn definition(function: Oid) -> Option<String> {
    let sql = "SELECT concat_ws(' ', prolang, probin, prosrc, pg_get_function_sqlbody(oid), proconfig, proisstrict,
        pg_get_function_arguments(oid)) FROM pg_proc WHERE oid = $1";
    let read = || pg::query_one(View::Latest, sql, &[Field::of_oid(function)], |row| row.get(0).text());
    pg::with_fixed_settings(&[], read).flatten()
}

/// A function that followed queries use, as it was before a command replaced, altered or dropped it.
pub struct UsedFunction {
    oid: Oid,
    name: String,
    definition: Option<String>,
    users: Vec<Oid>,
}

impl UsedFunction {
    pub fn of(oid: Oid) -> Option<Self> {
        let name = usage::is_function_used(oid).then(|| pg::function_name(oid))??;
        let users = Some(users(CatalogObject::function(oid))).filter(|users| !users.is_empty())?;
        Some(Self { oid, name, definition: definition(oid), users })
    }

    pub fn check(mut self, extension: &Extension) -> Result<()> {
        if definition(self.oid) == self.definition {
            // A body that calls the function by name has lost it if it is renamed.
            self.users.retain(|query| !uses(*query, CatalogObject::function(self.oid)));
        }
        mark_users(self.users, &format!("function {} was redefined", self.name), extension)
    }
}

/// For what the hook cannot tell from a change that means nothing.
pub fn check_command(command: Command<'_>, extension: &Extension) -> Result<()> {
    if let Some(relabelled) = command.relabelled_enum() {
        let cause = format!("a value of type {} got a new label", pg::type_name(relabelled));
        mark_users(users(CatalogObject::data_type(relabelled)), &cause, extension)?;
    }
    for (table, column) in command.regenerated_columns() {
        let cause = format!("a column of {} got a new expression", table.shown());
        for (query, monitor) in with_monitors(queries_concerning(&table, extension), extension) {
            if query.uses_column(&column) {
                query.mark(&monitor, Lapse::new(LapseKind::Missed, &cause))?;
            }
        }
    }
    Ok(())
}
