//! `carbonyl4_drop_monitor`.

use super::quietly;
use crate::monitor::carrying;
use crate::monitor::catalog::{Objects, Options, Part};
use crate::pg::{self, Datum, Relation, View};

sql_function! {
    fn carbonyl4_drop_monitor(call) {
        let objects = Objects::of_arg(call)?;
        objects.check_ownership()?;
        quietly(&objects.updates.schema_name, || {
            // An object with a name that its options do not call for is the user's own.
            let called_for: Vec<_> = match objects.part(Part::State) {
                Some(state) if state.column_type(c"horizons").is_none() => Options::of_state(&state, &objects.extension, View::Latest)?.parts().collect(),
                None if objects.part(Part::Groups).is_none_or(|groups| groups.column_type(c"timed").is_none()) => carrying::options(&[], &objects.extension)?.parts().collect(),
                _ => Part::ALL.into(),
            };
            let parts: Vec<_> = called_for.into_iter().filter_map(|part| objects.part(part)).collect();
            pg::lock_all(parts.clone())?;
            for (kind, views) in [("VIEW", true), ("TABLE", false)] {
                let names: Vec<_> = parts.iter().filter(|part| part.is_view() == views).map(Relation::to_string).collect();
                if !names.is_empty() {
                    pg::define(&format!("DROP {kind} {}", names.join(", ")));
                }
            }
            Ok(Datum::null())
        })
    }
}
