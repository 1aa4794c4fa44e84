//! DDL that gives a followed query another meaning: a new body for a function, a new label or field, a new generated value.

use pgrx::pg_sys::Oid;

use super::tables::{queries_concerning, with_monitors};
use super::usage::{self, calls_by_name, users, uses};
use crate::monitor::following::FollowedQuery;
use crate::monitor::lapses::{Lapse, LapseKind};
use crate::pg::{self, CatalogObject, Command, Extension, Field, FunctionRow, Result, View};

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
    schema: Option<Oid>,
    definition: Option<String>,
    users: Vec<Oid>,
}

fn schema_of(function: Oid) -> Option<Oid> {
    FunctionRow::of(function).map(|row| row.schema)
}

impl UsedFunction {
    pub fn of(oid: Oid) -> Option<Self> {
        let name = pg::function_name(oid)?;
        pg::claim_meaning(oid);
        let users = usage::is_function_used(oid).then(|| users(CatalogObject::function(oid)));
        let users = users.filter(|users| !users.is_empty())?;
        Some(Self { oid, name, schema: schema_of(oid), definition: definition(oid), users })
    }

    pub fn check(mut self, extension: &Extension) -> Result<()> {
        if definition(self.oid) == self.definition {
            // A body that calls the function by name has lost it if it is renamed or moved.
            let has_moved = schema_of(self.oid) != self.schema;
            self.users.retain(|query| {
                !uses(*query, CatalogObject::function(self.oid)) || (has_moved && calls_by_name(*query, &self.name))
            });
        }
        mark_users(self.users, &format!("function {} was redefined", self.name), extension)
    }
}

/// For what the hook cannot tell from a change that means nothing.
pub fn check_command(command: Command<'_>, extension: &Extension) -> Result<()> {
    for (changed, how) in [(command.relabelled_enum(), "a new label"), (command.reshaped_type(), "other fields")] {
        let Some(changed) = changed else { continue };
        pg::claim_meaning(changed);
        let cause = format!("a value of type {} got {how}", pg::type_name(changed));
        mark_users(users(CatalogObject::data_type(changed)), &cause, extension)?;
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
