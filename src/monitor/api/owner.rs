//! What the functions for a monitor's owner have in common.

use super::site::is_given_as_null;
use crate::monitor::definition::{Monitor, Objects};
use crate::monitor::engines::own_parts;
use crate::pg::{self, Call, Result, SqlError};

/// The objects of the first argument, which the caller must own. `lock` keeps others from moving them.
pub fn owned_objects(call: Call<'_>, lock: impl Fn(&Objects) -> Result<()>) -> Result<Objects> {
    Objects::of_arg_after(call, |objects| objects.check_ownership().and_then(|()| lock(objects)))
}

/// Keeps everyone else out of a monitor.
pub fn lock_parts(objects: &Objects) -> Result<()> {
    pg::lock_all(own_parts(objects)?)
}

/// The monitor of the first argument. The next ones have these `names`, and those with one must not be NULL.
pub fn owned_monitor(call: Call<'_>, names: &[&str]) -> Result<Monitor> {
    let objects = owned_objects(call, |objects| {
        pg::lock_for_writing(objects.updates.oid);
        Ok(())
    })?;
    match (1..).zip(names).find(|(index, name)| !name.is_empty() && is_given_as_null(call.field(*index))) {
        Some((_, name)) => Err(SqlError::null_value(&format!("{name} must not be null"))),
        None => Monitor::new(objects),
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
    (!monitor.rollups()?.0.options.is_gauge()).then_some(()).ok_or_else(refusal)
}
