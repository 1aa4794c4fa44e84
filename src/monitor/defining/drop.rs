//! `carbonyl4_drop_monitor`.

use super::quietly;
use crate::monitor::carrying;
use crate::monitor::catalog::{Objects, Options, Part};
use crate::pg::{self, Datum, Relation};

sql_function! {
    fn carbonyl4_drop_monitor(call) {
        let objects = Objects::of_arg(call)?;
        objects.check_ownership()?;
        quietly(&objects.updates.schema_name, || {
            // An object with a name that its options do not call for is the user's own.
            let options = match objects.part(Part::State) {
                Some(state) => Options::of_state(&state, &objects.extension)?,
                None => carrying::options(&[], &objects.extension)?,
            };
            let parts: Vec<_> = options.parts().filter_map(|part| objects.part(part)).collect();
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
