//! `carbonyl4_drop_monitor`.

use crate::monitor::definition::Objects;
use crate::monitor::engines::own_parts;
use crate::monitor::following::FollowedQuery;
use crate::monitor::managing::quietly;
use crate::pg::{self, Datum, Relation, Result};

fn drop_monitor(objects: &Objects) -> Result<Datum> {
    let parts = own_parts(objects)?;
    let query = FollowedQuery::of_monitor(objects);
    pg::lock_all(query.iter().flat_map(FollowedQuery::tables).chain(parts.clone()).collect())?;
    FollowedQuery::of_monitor(objects).inspect(FollowedQuery::remove);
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
        let objects = Objects::of_arg(call)?;
        objects.check_ownership()?;
        quietly(&objects.updates.schema_name, || drop_monitor(&objects))
    }
}
