//! What the functions for a monitor's owner have in common.

use super::site::is_given_as_null;
use crate::monitor::definition::{Monitor, Objects};
use crate::pg::{self, Call, Relation, Result, SqlError};

/// The objects of the first argument, which the caller must own. Everyone else is kept out of what `list` gives.
pub fn seized_objects(call: Call<'_>, list: impl Fn(&Objects) -> Result<Vec<Relation>>) -> Result<Objects> {
    pg::lock_all(|| Objects::of_arg(call).and_then(|objects| objects.check_ownership().and_then(|()| list(&objects))))?;
    Objects::of_arg(call)
}

/// The monitor of the first argument. The next ones have these `names`, and those with one must not be NULL.
pub fn owned_monitor(call: Call<'_>, names: &[&str]) -> Result<Monitor> {
    let lock = |objects: &Objects| objects.check_ownership().map(|()| pg::lock_for_writing(objects.updates.oid));
    let objects = Objects::of_arg_after(call, lock)?;
    match (1..).zip(names).find(|(index, name)| !name.is_empty() && is_given_as_null(call.field(*index))) {
        Some((_, name)) => Err(SqlError::null_value(&format!("{name} must not be null"))),
        None => Monitor::new(objects).and_then(|monitor| monitor.check_is_upgraded().map(|()| monitor)),
    }
}

/// Runs work as the owner, under fixed settings, while the monitor cannot be altered.
pub fn as_owner<T>(objects: Objects, work: impl FnOnce(&Monitor) -> Result<T>) -> Result<T> {
    let owner = objects.updates.owner;
    pg::catch(|| pg::as_role(owner, || pg::with_fixed_settings(&[], || work(&Monitor::locked(objects, "")?))))
        .map_err(SqlError::without_context)
}

pub fn check_is_no_copy(monitor: &Monitor) -> Result<()> {
    let refusal = || SqlError::not_ready("a subscription fills this monitor").with_hint("Do this on the publisher.");
    (!monitor.is_copy()).then_some(()).ok_or_else(refusal)
}

/// `hint` says what to do with a gauge.
pub fn check_is_counter(monitor: &Monitor, hint: &str) -> Result<()> {
    let refusal = || SqlError::invalid_parameter("this monitor is a gauge, and this needs a counter").with_hint(hint);
    (!monitor.options.is_gauge()).then_some(()).ok_or_else(refusal)
}
