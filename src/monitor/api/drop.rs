//! `carbonyl4_drop_monitor`.

use pgrx::PgSqlErrorCode;

use super::owner::seized_objects;
use crate::monitor::definition::Objects;
use crate::monitor::following::{FollowedQuery, TableNames};
use crate::monitor::managing::quietly;
use crate::pg::{self, Datum, Relation, Result, SqlError};

fn all_concerned(objects: &Objects) -> Result<Vec<Relation>> {
    let query = FollowedQuery::of_monitor(objects);
    Ok(query.iter().flat_map(FollowedQuery::tables).chain(objects.parts()).collect())
}

fn drop_monitor(objects: &Objects) -> Result<Datum> {
    objects.check_parts_are_known()?;
    let (parts, query) = (objects.parts(), FollowedQuery::of_monitor(objects));
    if query.as_ref().is_some_and(FollowedQuery::is_at_work) {
        let message = "cannot drop a monitor from within a write of the table that it follows";
        return Err(SqlError::new(PgSqlErrorCode::ERRCODE_OBJECT_IN_USE, message)
            .with_hint("Drop it in a statement of its own."));
    }
    query.inspect(FollowedQuery::remove);
    TableNames::of(objects).forget();
    for (kind, views) in [("VIEW", true), ("TABLE", false)] {
        let names: Vec<_> = parts.iter().filter(|part| part.is_view() == views).map(Relation::to_string).collect();
        if !names.is_empty() {
            pg::define(&format!("DROP {kind} {}", names.join(", ")));
        }
    }
    Ok(Datum::null())
}

sql_function! {
    fn carbonyl4_drop_monitor(call) {
        let objects = seized_objects(call, |objects| quietly(&objects.updates.schema_name, || all_concerned(objects)))?;
        quietly(&objects.updates.schema_name, || drop_monitor(&objects))
    }
}
