//! What a new monitor and an altered one both get: the options, the triggers and the views.

use pgrx::PgSqlErrorCode;

use super::comments::describe;
use crate::monitor::definition::{CHECK_TRIGGER, Monitor, Objects, Options, Part};
use crate::monitor::storage::view_sql;
use crate::pg::{self, Field, Relation, Result, SqlError, View, define, quoted};

pub fn check_name_is_free(name: &str, taken: Option<Relation>) -> Result<()> {
    let refusal = SqlError::new(PgSqlErrorCode::ERRCODE_DUPLICATE_TABLE, format!("relation \"{name}\" already exists"));
    taken.map_or(Ok(()), |_| Err(refusal.with_hint("A monitor needs this name for one of its objects.")))
}

/// Gives a monitor its `options`, and whatever it lacks. Its data, its grants and what depends on it stay. Its writers
/// are held up only if the trigger on `NAME_updates` has to be mended.
pub fn complete(monitor: Monitor, options: &Options) -> Result<Monitor> {
    let (objects @ Objects { updates, extension, .. }, state) = (&monitor.objects, &monitor.state);
    let missing: Vec<_> = Part::ALL.into_iter().filter(|part| objects.part(*part).is_none()).collect();
    for part in &missing {
        check_name_is_free(&objects.name(*part), updates.neighbour(&objects.name(*part)))?;
    }
    define_check_trigger(objects, options.kind.name());
    define(&format!(
        "CREATE OR REPLACE TRIGGER make_way BEFORE INSERT ON {state}
            FOR EACH ROW EXECUTE FUNCTION {extension}.carbonyl4_monitor_make_way();
        ALTER TABLE {state} ENABLE ALWAYS TRIGGER make_way,
            DROP CONSTRAINT IF EXISTS options, ADD CONSTRAINT options {}",
        options.check_sql(extension)?
    ));
    let monitor = Monitor::new(monitor.objects)?;
    for view in Part::VIEWS.into_iter().filter(|view| missing.contains(view)) {
        define_view(&monitor, view);
    }
    Part::ALL.into_iter().try_for_each(|part| describe(&monitor, part))?;
    Ok(monitor)
}

/// Makes the trigger that checks pending rows, unless it is as it should be.
pub fn define_check_trigger(Objects { updates, extension, .. }: &Objects, kind: &str) {
    let sql = "SELECT FROM pg_trigger WHERE (tgrelid, tgname, tgfoid, tgenabled) = ($1, 'zz_check', $2, 'A')
        AND tgargs = convert_to($3, 'UTF8') || '\\x00'::bytea";
    let function = extension.function(CHECK_TRIGGER).unwrap_or_default();
    if !pg::exists(View::Latest, sql, &[Field::of_oid(updates.oid), Field::of_oid(function), Field::of_text(kind)]) {
        // Triggers fire in the order of their names, and the check must see the row as the user's own have left it.
        define(&format!(
            "CREATE OR REPLACE TRIGGER zz_check BEFORE INSERT OR UPDATE ON {updates}
                FOR EACH ROW EXECUTE FUNCTION {extension}.{CHECK_TRIGGER}('{kind}');
            ALTER TABLE {updates} ENABLE ALWAYS TRIGGER zz_check"
        ));
    }
}

pub fn define_view(monitor: &Monitor, view: Part) {
    let (name, owner) = (monitor.objects.sql(view), quoted(&monitor.objects.updates.owner_name()));
    // Replacing a view would clear its settings. A view's are all words of PostgreSQL's own.
    let settings = monitor.objects.part(view).and_then(|existing| {
        let sql = "SELECT 'WITH (' || array_to_string(reloptions, ', ') || ')' FROM pg_class WHERE oid = $1";
        pg::query_one(View::Next, sql, &[Field::of_oid(existing.oid)], |row| row.get(0).text())?
    });
    let query = if view == Part::Entries { entries_sql(monitor) } else { view_sql(monitor, view) };
    let settings = settings.unwrap_or_default();
    define(&format!("CREATE OR REPLACE VIEW {name} {settings} AS {query}; ALTER VIEW {name} OWNER TO {owner}"));
}

fn entries_sql(monitor: &Monitor) -> String {
    let (extension, sketches) = (monitor.extension(), monitor.objects.sql(Part::Sketch));
    let (group, groups, sketch, list) = match monitor.group.0 {
        // The same as `carb_entries`, but planned for a group's fewer rows.
        Some(_) => ("group_id,", format!("{sketches},"), "sketch".into(), "carbonyl4_monitor_entries"),
        None => ("", String::new(), format!("(SELECT sketch FROM {sketches})"), "carb_entries"),
    };
    let [entries, key] = monitor.key.entries_sql(list, &sketch, extension);
    format!("SELECT {group} {key}, value, unbiased, exact FROM {groups} {entries}")
}
