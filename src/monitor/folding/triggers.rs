//! Keeping other roles' code out of a fold.
//!
//! A trigger runs as whoever fires it, which in a fold is the monitor's owner. It has no owner of its own, and outlives
//! the `TRIGGER` privilege by which it was made. A foreign key that cascades fires those of another table.

use pgrx::pg_sys::{TRIGGER_TYPE_DELETE, TRIGGER_TYPE_UPDATE};

use crate::monitor::catalog::{CHECK_TRIGGER, FOLD_TRIGGER, Objects};
use crate::pg::{self, Extension, Field, Relation, Result, SqlError, Trigger, View, quoted};

pub const CHANGES: u32 = TRIGGER_TYPE_UPDATE | TRIGGER_TYPE_DELETE;

fn others_may_create_triggers(table: &Relation) -> bool {
    let sql = "SELECT FROM pg_class, aclexplode(relacl)
        WHERE oid = $1 AND privilege_type = 'TRIGGER' AND grantee <> relowner";
    pg::exists(View::Latest, sql, &[Field::of_oid(table.oid)])
}

fn is_ours(trigger: &Trigger, extension: &Extension) -> bool {
    let names = [FOLD_TRIGGER, CHECK_TRIGGER, "carbonyl4_monitor_make_way"];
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

/// `ENABLE TRIGGER ALL`, as `pg_restore --disable-triggers` runs it, makes ours ordinary ones.
pub fn warn_of_reset_triggers(objects: &Objects) {
    let is_reset =
        |trigger: &Trigger| trigger.skips_replicas && objects.extension.has_function(trigger.function, CHECK_TRIGGER);
    if objects.updates.triggers().iter().any(is_reset) {
        SqlError::not_ready(format!("the triggers of {} no longer fire for replicated rows", objects.updates.shown()))
            .with_hint("Run carbonyl4_alter_monitor on the monitor, which enables them as they were.")
            .warn("", "ENABLE TRIGGER does this, as after pg_restore --disable-triggers.");
    }
}
