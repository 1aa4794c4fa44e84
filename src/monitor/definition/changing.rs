//! Changing a monitor's tables, with no part for other roles' code.
//!
//! A trigger runs as whoever fires it, which in a fold is the monitor's owner. It has no owner of its own, and outlives
//! the `TRIGGER` privilege by which it was made. A foreign key that cascades fires those of another table.

use std::cell::RefCell;

use pgrx::PgSqlErrorCode;
use pgrx::pg_sys::{Oid, TRIGGER_TYPE_DELETE, TRIGGER_TYPE_INSERT, TRIGGER_TYPE_UPDATE};

use super::{CHECK_TRIGGER, MARK_TRIGGER, Monitor};
use crate::pg::{self, Extension, Field, Relation, Result, SqlError, Trigger, View, quoted, with_path_for_triggers};

pub const CHANGES: u32 = TRIGGER_TYPE_UPDATE | TRIGGER_TYPE_DELETE;

fn others_may_create_triggers(table: &Relation) -> bool {
    let sql = "SELECT FROM pg_class, aclexplode(relacl)
        WHERE oid = $1 AND privilege_type = 'TRIGGER' AND grantee <> relowner";
    pg::exists(View::Latest, sql, &[Field::of_oid(table.oid)])
}

fn is_ours(trigger: &Trigger, extension: &Extension) -> bool {
    let names = [MARK_TRIGGER, CHECK_TRIGGER, "carbonyl4_monitor_make_way"];
    !trigger.has_condition && names.iter().any(|name| extension.has_function(trigger.function, name))
}

/// Refuses to cause `events` on a table if that would fire a trigger that may be another role's. The table must be
/// locked against new ones. Says whether a user's trigger may fire.
pub fn check_triggers(table: &Relation, events: u32, extension: &Extension) -> Result<bool> {
    let mut fired = table.triggers();
    fired.retain(|trigger| trigger.events & events != 0 && !is_ours(trigger, extension));
    for trigger in fired.iter().filter(|trigger| trigger.is_as_created) {
        if let Some(other) = &trigger.foreign_table {
            let message =
                format!("{} shares a foreign key with {}, which is another role's", table.shown(), other.shown());
            return Err(SqlError::not_allowed(message).with_hint("Drop the foreign key."));
        } else if !trigger.is_owners_code || others_may_create_triggers(table) {
            let (table, name) = (table.shown(), quoted(&trigger.name));
            let kind = if trigger.events & CHANGES != 0 { "UPDATE or DELETE" } else { "INSERT" };
            let message = format!("{table} has an {kind} trigger, {name}, that another role may have made");
            return Err(SqlError::not_allowed(message).with_hint(format!(
                "Drop it. Or, if it may run as the monitor's owner: ALTER TABLE {table} ENABLE ALWAYS TRIGGER {name}"
            )));
        }
    }
    Ok(!fired.is_empty())
}

thread_local!(static BEING_CHANGED: RefCell<Vec<Oid>> = const { RefCell::new(Vec::new()) });

/// While a monitor is being changed, its sketches are in memory, and would overwrite whatever else was stored.
fn is_being_changed(updates: Oid) -> bool {
    BEING_CHANGED.with_borrow(|tables| tables.contains(&updates))
}

struct Change;

impl Drop for Change {
    fn drop(&mut self) {
        BEING_CHANGED.with_borrow_mut(Vec::pop);
    }
}

impl Monitor {
    /// Runs work that changes the monitor's tables, unless that would fire another role's trigger or miss a row.
    pub fn changing<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        let updates = &self.objects.updates;
        self.check_is_upgraded()?;
        if is_being_changed(updates.oid) {
            let message = "a trigger cannot fold or change the monitor that fired it";
            return Err(SqlError::new(PgSqlErrorCode::ERRCODE_OBJECT_IN_USE, message));
        }
        BEING_CHANGED.with_borrow_mut(|tables| tables.push(updates.oid));
        let (_change, mut has_triggers) = (Change, false);
        for table in self.tables()? {
            if pg::past_forced_policies(|| table.is_filtered()) {
                return Err(SqlError::not_allowed(format!("row-level security would hide rows of {}", table.shown()))
                    .with_hint("Run this as the monitor's owner."));
            }
            let events = if table.oid == updates.oid { TRIGGER_TYPE_DELETE } else { TRIGGER_TYPE_INSERT | CHANGES };
            has_triggers |= check_triggers(&table, events, self.extension())?;
        }
        with_path_for_triggers(has_triggers.then_some(&updates.schema_name), || pg::checking_at_once(work))
    }
}

/// Runs a statement that must write one row. A trigger or a rule that skipped it would lose updates.
pub fn write_row(sql: &str, params: &[Field<'_>]) -> Result<()> {
    let refusal = || SqlError::not_ready("a trigger or a rule kept a monitor from storing a sketch");
    (pg::execute(sql, params) == 1).then_some(()).ok_or_else(refusal)
}

/// Deletes `rows`, which is all of a query but its `SELECT`, and makes sure that they are gone.
pub fn delete_rows(rows: &str, params: &[Field<'_>]) -> Result<()> {
    pg::execute(&format!("DELETE {rows}"), params);
    let refusal = || SqlError::not_ready("a trigger or a rule kept a monitor from deleting a sketch");
    (!pg::exists(View::Next, &format!("SELECT {rows} LIMIT 1"), params)).then_some(()).ok_or_else(refusal)
}
