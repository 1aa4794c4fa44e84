//! Giving today's layout to a counter or a gauge of an earlier release. Its data stays where it is.

use pgrx::pg_sys;

use super::attachments::{copy_grants, is_replicated};
use super::offsets;
use crate::monitor::definition::{AddedColumn, Monitor, Objects, Part, check_triggers};
use crate::monitor::folding::{Extent, unseen_rows};
use crate::monitor::following::{FollowedQuery, TRUNCATE_SUFFIX, TableNames};
use crate::monitor::lapses::{Lapse, LapseKind, create_lapses_table};
use crate::monitor::managing::{check_name_is_free, complete, define_view, describe_added_columns, give_to};
use crate::monitor::storage::{UPDATES_STORAGE, extend_stored_tables};
use crate::pg::{self, Field, Relation, Result, SqlError, View, define};

pub fn update_layout(objects: Objects) -> Result<&'static str> {
    let monitor = Monitor::new(objects)?;
    let (objects @ Objects { updates, .. }, options) = (&monitor.objects.clone(), monitor.options.clone());
    check_name_is_free(&objects.name(Part::Lapses), updates.neighbour(&objects.name(Part::Lapses)))?;
    AddedColumn::check_names_are_free(updates, options.kind, &[])?;
    create_lapses_table(&objects.sql(Part::Lapses));
    let lapses = updates.neighbour(&objects.name(Part::Lapses)).expect("the table has just been made");
    give_to(std::slice::from_ref(&lapses), &updates.owner_name());
    copy_grants(Some(&monitor.state), &lapses);
    define(&format!("ALTER TABLE {updates} SET ({UPDATES_STORAGE})"));
    define(&AddedColumn::adding_sql(&updates.to_string(), Part::Updates, options.kind, &objects.extension));
    extend_stored_tables(|part| objects.sql(part), monitor.group, &options, &objects.extension);
    let monitor = complete(monitor, &options)?;
    describe_added_columns(&monitor);
    pg::as_role(monitor.owner(), || move_notes_to_columns(&monitor))?;
    pg::as_role(monitor.owner(), || offsets::record_missing(&monitor))?;
    pg::as_role(monitor.owner(), || fold_late_readings(&monitor))?;
    Part::VIEWS.into_iter().for_each(|view| define_view(&monitor, view));
    FollowedQuery::of_monitor(objects).map(|query| watch_table(&monitor, &query)).transpose()?;
    if is_replicated(&monitor.state) {
        SqlError::not_ready(format!("logical replication of monitor {} needs {} too", objects.shown(), lapses.shown()))
            .with_hint("Add that table to the publication, and refresh each subscription.")
            .warn("", "Without it, a copy goes on answering while its publisher's monitor is out of step.");
    }
    Ok(options.kind.name())
}

/// The trigger that checks pending rows does that for each that it sees.
fn move_notes_to_columns(monitor: &Monitor) -> Result<()> {
    let (updates, has_note) = (&monitor.objects.updates, "val IS NULL AND op IS NOT NULL");
    let has_notes = || pg::exists(View::Latest, &format!("SELECT FROM {updates} WHERE {has_note} LIMIT 1"), &[]);
    if has_notes() {
        let has_triggers = check_triggers(updates, pg_sys::TRIGGER_TYPE_UPDATE, monitor.extension())?;
        let update = || pg::execute(&format!("UPDATE {updates} SET op = op WHERE {has_note}"), &[]);
        pg::with_path_for_triggers(has_triggers.then_some(&updates.schema_name), || Ok(pg::checking_at_once(update)))?;
    }
    if has_notes() { Err(unseen_rows()) } else { Ok(()) }
}

/// Pending readings count as they would have if the earlier release had folded them, so no answer changes.
fn fold_late_readings(monitor: &Monitor) -> Result<()> {
    if !monitor.options.is_gauge() || monitor.options.period.is_none() || monitor.is_copy() {
        return Ok(());
    }
    let mut as_it_was = monitor.clone();
    as_it_was.options.corrects_history = false;
    let has_readings = format!("SELECT FROM {} WHERE in_order IS NULL LIMIT 1", monitor.objects.updates);
    if pg::exists(View::Latest, &has_readings, &[]) { as_it_was.fold(Extent::Everything).map(drop) } else { Ok(()) }
}

/// A trigger that is disabled or gone has missed changes. The upgrade leaves that for the owner to see to.
fn watch_table(monitor: &Monitor, query: &FollowedQuery) -> Result<()> {
    let (table, extension) = (query.table()?, monitor.extension());
    TableNames::of(&monitor.objects).remember(&table);
    let sql = "SELECT FROM pg_trigger WHERE (tgrelid, tgname) = ($1, $2::name) AND tgenabled <> 'D'";
    let fires = |table: &Relation, suffix: &str| {
        pg::exists(View::Latest, sql, &[Field::of_oid(table.oid), Field::of_text(&format!("{}{suffix}", query.name))])
    };
    let is_silent =
        |part: &&Relation| !fires(part, "") || (**part == table && query.deletes() && !fires(part, TRUNCATE_SUFFIX));
    if let Some(silent) = query.tables().iter().find(is_silent) {
        let cause = format!("its trigger on {} was disabled or missing", silent.shown());
        return monitor.mark(Lapse::new(LapseKind::Broken, cause));
    }
    query.create_triggers(extension)?;
    if let Some(cause) = query.table_fault(monitor, &table) {
        query.mark(monitor, Lapse::new(LapseKind::Missed, cause))?;
    }
    query.tables()[1..].iter().try_for_each(|part| query.watch_chunk(monitor, part))
}
