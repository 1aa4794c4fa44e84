//! How a restore shows what it brings. The row of `NAME_state` stands for all of a monitor's data.
//!
//! A full restore loads each table before it makes that table's triggers. One of data alone fires the triggers, or with
//! `--disable-triggers` disables them around each table's rows.

use pgrx::pg_sys::Oid;

use super::tables::{self, OwnTrigger};
use crate::monitor::definition::{CHECK_TRIGGER, Monitor, Objects, Part};
use crate::monitor::following::{FollowedQuery, TRIGGER_FUNCTION};
use crate::monitor::lapses::{Lapse, LapseKind, Restored, note_restored};
use crate::pg::{self, Access, Extension, Relation, Result, Timing, TriggerCall, View};

/// A full restore may have yet to make the trigger by which a monitor is otherwise known.
fn monitor_of(updates: Option<Relation>, extension: &Extension) -> Option<Monitor> {
    let monitor = Monitor::new(Objects::by_name_alone(updates?, extension.clone())?).ok();
    monitor.filter(|monitor| !monitor.options.is_outdated)
}

fn monitor_of_state(state: &Relation, extension: &Extension) -> Option<Monitor> {
    let stem = state.name.strip_suffix(Part::State.suffix())?;
    monitor_of(state.neighbour(&format!("{stem}{}", Part::Updates.suffix())), extension)
}

/// A trigger has been created or altered.
pub fn check_trigger(trigger: Oid, access: Access, extension: &Extension) -> Result<()> {
    let Some(own) = OwnTrigger::of(trigger, extension) else { return Ok(()) };
    let is_new = access == Access::CreateTrigger;
    if !is_new && own.state != "D" {
        return tables::check_trigger(trigger, access, extension);
    } else if own.function == TRIGGER_FUNCTION && !(is_new && own.is_inherited()) {
        for query in own.queries() {
            let monitor = monitor_of(Relation::of(query.updates), extension);
            let Some(monitor) = monitor.filter(|monitor| monitor.objects.updates.trusts(Some(query.owner))) else {
                continue;
            };
            let has_rows = || pg::with_fixed_settings(&[], || query.tables()).iter().any(|part| part.pages() > 0);
            if !is_new || has_rows() {
                note_restored(&monitor, Restored::TableRows, Some(query.kind_of_lapse(&monitor, LapseKind::Missed)?));
            }
        }
    } else if own.function != CHECK_TRIGGER
        && let Some(monitor) = monitor_of_state(&own.table, extension)
    {
        if is_new {
            note_loaded_state(&monitor);
        } else {
            let replace = || monitor.changing(|| replace_state(&monitor));
            pg::as_role(monitor.owner(), || pg::with_fixed_settings(&[], replace))?;
        }
    }
    Ok(())
}

/// In a full restore, a table without rows may have had none. So the monitor's data alone are no lapse.
fn note_loaded_state(monitor: &Monitor) {
    if monitor.state.pages() > 0 && FollowedQuery::of_monitor(&monitor.objects).is_some() {
        note_restored(monitor, Restored::MonitorData, None);
    }
}

/// Makes way for a dump's row of `NAME_state`.
fn replace_state(monitor: &Monitor) -> Result<()> {
    let (state, query) = (&monitor.state, FollowedQuery::of_monitor(&monitor.objects));
    let has_folded = pg::exists(View::Next, &format!("SELECT FROM {state} WHERE newest_at IS NOT NULL"), &[]);
    pg::execute(&format!("DELETE FROM {state}"), &[]);
    // Without deletes, a monitor may hold what its table lacks. But then no refresh can tell what it holds twice.
    let kind = query.as_ref().filter(|query| query.deletes()).map(|own| own.kind_of_lapse(monitor, LapseKind::Missed));
    let kind = kind.transpose()?;
    note_restored(monitor, Restored::MonitorData, kind);
    if has_folded && query.is_some() {
        monitor.mark(Lapse::new(kind.unwrap_or(LapseKind::Broken), "its data were restored on top of what it held"))?;
    }
    Ok(())
}

sql_function! {
    /// Lets a publisher's state, or a dump's, replace the one that the monitor was made with.
    fn carbonyl4_monitor_make_way(call) {
        let trigger = TriggerCall::of(call, Timing::BeforeWriteOfRow)?;
        if (pg::is_replica() || pg::is_restoring()) && let Some(state) = Relation::of(trigger.table()) {
            match pg::is_restoring().then(|| monitor_of_state(&state, &Extension::of(call))).flatten() {
                Some(monitor) => replace_state(&monitor)?,
                None => drop(pg::execute(&format!("DELETE FROM {state}"), &[])),
            }
        }
        Ok(trigger.row())
    }
}
