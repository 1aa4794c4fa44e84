//! `carbonyl4_drop_monitor`.

use super::quietly;
use crate::monitor::carrying;
use crate::monitor::catalog::{Objects, Options, Part};
use crate::pg::{self, Datum, Relation, Result, View};

/// An object with a name that the options do not call for is the user's own. A counter or gauge calls for all, so it
/// can be dropped whatever has become of its options.
fn own_parts(objects: &Objects) -> Result<Vec<Relation>> {
    let has_column = |part, name| objects.part(part).is_some_and(|table| table.column_type(name).is_some());
    let parts: Vec<_> = match objects.part(Part::State) {
        _ if has_column(Part::State, c"horizons") || has_column(Part::Groups, c"timed") => Part::ALL.into(),
        Some(state) => Options::of_state(&state, &objects.extension, View::Latest)?.parts().collect(),
        None => carrying::options(&[], &objects.extension)?.parts().collect(),
    };
    Ok(parts.into_iter().filter_map(|part| objects.part(part)).collect())
}

fn drop_monitor(objects: &Objects) -> Result<Datum> {
    let parts = own_parts(objects)?;
    pg::lock_all(parts.clone())?;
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
