//! Keeping other roles' code out of a fold.
//!
//! A trigger runs as whoever fires it, which in a fold is the monitor's owner. It has no owner of its own, and outlives
//! the `TRIGGER` privilege by which it was made. A foreign key that cascades fires those of another table.

use pgrx::PgSqlErrorCode;
use pgrx::pg_sys::{TRIGGER_TYPE_DELETE, TRIGGER_TYPE_UPDATE};

use crate::pg::{self, Field, Relation, Result, SqlError, View, quoted};

const CHANGES: u32 = TRIGGER_TYPE_UPDATE | TRIGGER_TYPE_DELETE;

fn others_may_create_triggers(table: &Relation) -> bool {
    let sql = "SELECT FROM pg_class, aclexplode(relacl) WHERE oid = $1 AND privilege_type = 'TRIGGER' AND grantee <> relowner";
    pg::query_one(View::Latest, sql, &[Field::of_oid(table.oid)], |_| Ok(())).is_some()
}

/// Refuses to cause `events` on a table if that would fire a trigger that may be another role's. The table must be
/// locked against new ones.
pub fn check_triggers(table: &Relation, events: u32) -> Result<()> {
    let fired = table.triggers().into_iter().filter(|trigger| trigger.is_as_created && trigger.events & events != 0);
    for trigger in fired {
        if let Some(other) = trigger.foreign_table {
            let message =
                format!("{} shares a foreign key with {}, which is another role's", table.shown(), other.shown());
            return Err(SqlError::new(PgSqlErrorCode::ERRCODE_INSUFFICIENT_PRIVILEGE, message)
                .with_hint("Drop the foreign key."));
        } else if !trigger.is_owners_code || others_may_create_triggers(table) {
            let (table, name) = (table.shown(), quoted(&trigger.name));
            let kind = if trigger.events & CHANGES != 0 { "UPDATE or DELETE" } else { "INSERT" };
            let message = format!("{table} has an {kind} trigger, {name}, that another role may have made");
            return Err(SqlError::new(PgSqlErrorCode::ERRCODE_INSUFFICIENT_PRIVILEGE, message).with_hint(format!(
                "Drop it. Or, if it may run as the monitor's owner: ALTER TABLE {table} ENABLE ALWAYS TRIGGER {name}"
            )));
        }
    }
    Ok(())
}

sql_function! {
    /// For the PL/pgSQL of 0.1.0, until the extension is updated.
    fn carbonyl4_monitor_has_triggers(call) {
        let triggers = Relation::of(call.oid(0)).map(|table| table.triggers()).unwrap_or_default();
        Ok(pg::boolean(triggers.iter().any(|trigger| trigger.events & CHANGES != 0)))
    }
}
