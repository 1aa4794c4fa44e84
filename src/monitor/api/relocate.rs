//! `carbonyl4_move_monitor`.

use pgrx::pg_sys::{self, Oid};

use super::owner::owned_monitor;
use crate::monitor::definition::Part;
use crate::monitor::engines::own_parts;
use crate::monitor::managing::{give_to, quietly, rename, split_name};
use crate::pg::{self, Datum, Field, Result, View};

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
        pg::SqlError::new(pgrx::PgSqlErrorCode::ERRCODE_UNDEFINED_OBJECT, format!("role \"{name}\" does not exist"))
    })
}

sql_function! {
    fn carbonyl4_move_monitor(call) {
        let objects = owned_monitor(call, &[])?.objects;
        let name = call.field(1).text()?.map(|name| split_name(&name)).transpose()?;
        quietly(&objects.updates.schema_name, || {
            let owner = role_of(call.field(2))?;
            pg::lock_all(own_parts(&objects)?)?;
            // Another move may have come first.
            let objects = owned_monitor(call, &[])?.objects;
            let (parts, view) = (own_parts(&objects)?, objects.required(Part::Entries)?);
            name.inspect(|(schema, stem)| rename(&objects, &parts, schema, stem));
            owner.inspect(|(_, name)| give_to(&parts, name));
            Ok(Datum::from(view.oid))
        })
    }
}
