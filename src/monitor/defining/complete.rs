//! What a new monitor and an altered one both get: the options, the triggers and the views.

use pgrx::PgSqlErrorCode;

use super::comments::describe;
use crate::monitor::carrying;
use crate::monitor::catalog::{CHECK_TRIGGER, Monitor, Objects, Options, Part};
use crate::monitor::reading::view_sql;
use crate::pg::{self, Field, Relation, Result, SqlError, View, define, quoted};

pub fn check_name_is_free(name: &str, taken: Option<Relation>) -> Result<()> {
    let refusal = SqlError::new(PgSqlErrorCode::ERRCODE_DUPLICATE_TABLE, format!("relation \"{name}\" already exists"));
    taken.map_or(Ok(()), |_| Err(refusal.with_hint("A monitor needs this name for one of its objects.")))
}

/// Gives a monitor all that `options` call for. Its data, its grants and what depends on it stay.
pub fn complete(monitor: Monitor, options: &Options) -> Result<Monitor> {
    let (objects @ Objects { updates, extension, .. }, state) = (&monitor.objects, &monitor.state);
    for part in options.parts() {
        if objects.part(part).is_none() || monitor.options.parts().all(|own| own != part) {
            check_name_is_free(&objects.name(part), updates.neighbour(&objects.name(part)))?;
        }
    }
    let [rules, holds_options] = match options.kind.name() {
        Some(kind) => [kind.into(), options.check_sql(extension)?],
        None => carrying::complete_tables(&monitor, options)?,
    };
    // Triggers fire in the order of their names, and the check must see the row as the user's own have left it.
    define(&format!(
        "CREATE OR REPLACE TRIGGER zz_check BEFORE INSERT OR UPDATE ON {updates}
            FOR EACH ROW EXECUTE FUNCTION {extension}.{CHECK_TRIGGER}('{rules}');
        ALTER TABLE {updates} ENABLE ALWAYS TRIGGER zz_check;
        CREATE OR REPLACE TRIGGER make_way BEFORE INSERT ON {state}
            FOR EACH ROW EXECUTE FUNCTION {extension}.carbonyl4_monitor_make_way();
        ALTER TABLE {state} ENABLE REPLICA TRIGGER make_way,
            DROP CONSTRAINT IF EXISTS options, ADD CONSTRAINT options {holds_options}"
    ));
    let monitor = Monitor::new(monitor.objects)?;
    for view in [Part::Sketch, Part::Entries, Part::History] {
        if options.parts().any(|part| part == view) {
            define_view(&monitor, view)?;
        }
    }
    options.parts().try_for_each(|part| describe(&monitor, part))?;
    Ok(monitor)
}

fn define_view(monitor: &Monitor, view: Part) -> Result<()> {
    let (name, owner) = (monitor.objects.sql(view), quoted(&monitor.objects.updates.owner_name()));
    // Replacing a view would clear its settings. A view's are all words of PostgreSQL's own.
    let settings = monitor.objects.part(view).and_then(|existing| {
        let sql = "SELECT 'WITH (' || array_to_string(reloptions, ', ') || ')' FROM pg_class WHERE oid = $1";
        pg::query_one(View::Next, sql, &[Field::of_oid(existing.oid)], |row| row.get(0).text())?
    });
    let (settings, query) = (settings.unwrap_or_default(), view_sql(monitor, view)?);
    define(&format!("CREATE OR REPLACE VIEW {name} {settings} AS {query}; ALTER VIEW {name} OWNER TO {owner}"));
    Ok(())
}
