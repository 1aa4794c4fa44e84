//! What a new monitor and an altered one both get: the options, the triggers and the views.

use pgrx::PgSqlErrorCode;

use super::comments::describe;
use crate::monitor::definition::{CHECK_TRIGGER, Monitor, Objects, Options, Part};
use crate::pg::{self, Field, Relation, Result, SqlError, View, define, quoted};

pub fn check_name_is_free(name: &str, taken: Option<Relation>) -> Result<()> {
    let refusal = SqlError::new(PgSqlErrorCode::ERRCODE_DUPLICATE_TABLE, format!("relation \"{name}\" already exists"));
    taken.map_or(Ok(()), |_| Err(refusal.with_hint("A monitor needs this name for one of its objects.")))
}

/// Gives a monitor all that `options` call for. Its data, its grants and what depends on it stay.
pub fn complete(monitor: Monitor, options: &Options) -> Result<Monitor> {
    let (objects @ Objects { updates, extension, .. }, state) = (&monitor.objects, &monitor.state);
    for part in monitor.engine().parts(options) {
        if objects.part(part).is_none() || !monitor.parts.contains(&part) {
            check_name_is_free(&objects.name(part), updates.neighbour(&objects.name(part)))?;
        }
    }
    let [rules, holds_options] = monitor.engine().complete_tables(&monitor, options)?;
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
        if monitor.parts.contains(&view) {
            define_view(&monitor, view)?;
        }
    }
    monitor.parts.iter().try_for_each(|part| describe(&monitor, *part))?;
    Ok(monitor)
}

fn define_view(monitor: &Monitor, view: Part) -> Result<()> {
    let (name, owner) = (monitor.objects.sql(view), quoted(&monitor.objects.updates.owner_name()));
    // Replacing a view would clear its settings. A view's are all words of PostgreSQL's own.
    let settings = monitor.objects.part(view).and_then(|existing| {
        let sql = "SELECT 'WITH (' || array_to_string(reloptions, ', ') || ')' FROM pg_class WHERE oid = $1";
        pg::query_one(View::Next, sql, &[Field::of_oid(existing.oid)], |row| row.get(0).text())?
    });
    let query = if view == Part::Entries { entries_sql(monitor) } else { monitor.engine().view_sql(monitor, view)? };
    let settings = settings.unwrap_or_default();
    define(&format!("CREATE OR REPLACE VIEW {name} {settings} AS {query}; ALTER VIEW {name} OWNER TO {owner}"));
    Ok(())
}

fn entries_sql(monitor: &Monitor) -> String {
    // The same as `carb_entries`, but planned for a group's fewer rows.
    const OF_GROUP: &str = "carbonyl4_monitor_entries";
    let (extension, sketches) = (monitor.extension(), monitor.objects.sql(Part::Sketch));
    let (group, groups, sketch, list) = match monitor.group.0 {
        Some(_) => {
            ("group_id,", format!("{sketches},"), "sketch".into(), extension.function(OF_GROUP).and(Some(OF_GROUP)))
        }
        None => ("", String::new(), format!("(SELECT sketch FROM {sketches})"), None),
    };
    let [entries, key] = monitor.key.entries_sql(list.unwrap_or("carb_entries"), &sketch, extension);
    format!("SELECT {group} {key}, value, unbiased, exact FROM {groups} {entries}")
}
