//! `carbonyl4_move_monitor`.

use pgrx::pg_sys::{self, Oid};

use super::owner::seized_objects;
use crate::monitor::backlog::note_lapse;
use crate::monitor::definition::{Monitor, Objects, Part};
use crate::monitor::following::{FollowedQuery, TableNames};
use crate::monitor::managing::{give_to, quietly, rename, split_name};
use crate::pg::{self, Datum, Extension, Field, Result, SqlError, View, quoted};

/// By its very name, or else as SQL spells one.
fn role_of(given: Field<'_>) -> Result<Option<(Oid, String)>> {
    let Some(name) = given.shown() else { return Ok(None) };
    let find = |condition: &str, param| {
        let sql = format!("SELECT oid, rolname::text FROM pg_roles WHERE {condition}");
        pg::query_one(View::Latest, &sql, &[param], |row| Ok(row.get(0).oid()?.zip(row.get(1).text()?))).flatten()
    };
    let spelled = || Field::parse(pg_sys::REGROLEOID, pg::Encoding::of_database().to_database(name.as_bytes()));
    let role = find("rolname::text = $1", Field::of_text(&name)).or_else(|| find("oid = $1", spelled()));
    role.map(Some).ok_or_else(|| {
        SqlError::new(pgrx::PgSqlErrorCode::ERRCODE_UNDEFINED_OBJECT, format!("role \"{name}\" does not exist"))
    })
}

sql_function! {
    fn carbonyl4_move_monitor(call) {
        let objects = seized_objects(call, |objects| Ok(objects.parts()))?;
        objects.required(Part::State).and(objects.check_parts_are_known())?;
        let name = call.field(1).text()?.map(|name| split_name(&name)).transpose()?;
        quietly(&objects.updates.schema_name, || {
            let owner = role_of(call.field(2))?;
            let (parts, view) = (objects.parts(), objects.required(Part::Entries)?);
            let query = FollowedQuery::of_monitor(&objects);
            if let Some(((owner, _), table)) = owner.as_ref().zip(query.as_ref().map(FollowedQuery::table).transpose()?)
                && !table.trusts(Some(*owner))
            {
                let message = format!("a monitor that follows {} can only go to that table's owner", table.shown());
                return Err(SqlError::not_allowed(message).with_hint("Give the table away first, or call carbonyl4_unfollow."));
            }
            let alter_functions = |change: String| {
                query.as_ref().inspect(|query| query.alter(&change));
                TableNames::of(&objects).alter(&change);
            };
            if let Some((schema, stem)) = name {
                rename(&objects, &parts, &schema, &stem);
                alter_functions(format!("SET SCHEMA {}", quoted(&schema)));
            }
            if let Some((_, owner)) = owner {
                alter_functions(format!("OWNER TO {}", quoted(&owner)));
                give_to(&parts, &owner);
                // A table that was given away first has put the monitor out of step.
                if query.is_some() {
                    let moved = Objects::of_table(objects.updates.oid, Extension::of(call));
                    moved.and_then(Monitor::new).iter().for_each(note_lapse);
                }
            }
            Ok(Datum::from(view.oid))
        })
    }
}
