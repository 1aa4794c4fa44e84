//! `carbonyl4_alter_monitor`.

use carbonyl4_core::Params;

use super::owner::seized_objects;
use crate::Sketch;
use crate::monitor::backlog::Backlog;
use crate::monitor::definition::{Monitor, Objects, Options, Part};
use crate::monitor::folding::Extent;
use crate::monitor::following::FollowedQuery;
use crate::monitor::managing::{complete, quietly};
use crate::pg::{self, Call, Context, Datum, Elements, Result, SqlError};

const CAPACITY: usize = 6;
const RESET: usize = 7;

fn refuse<T>(message: impl Into<String>, hint: &str) -> Result<T> {
    Err(SqlError::invalid_parameter(message).with_hint(hint))
}

fn names_to_reset(call: Call<'_>) -> Result<Vec<String>> {
    if call.field(RESET).is_null() {
        return Ok(Vec::new());
    }
    let mut names = Vec::new();
    for name in Elements::of_arg(call, RESET).ok_or_else(|| SqlError::null_value("reset must not hold a null"))? {
        let name = name.text()?.unwrap_or_default().trim().to_ascii_lowercase();
        if !["keep", "detail", "expire"].contains(&name.as_str()) {
            return refuse(
                format!("\"{name:.64}\" cannot be reset"),
                "Write any of keep, detail and expire, as in reset => '{keep}'.",
            );
        } else if !names.contains(&name) {
            names.push(name);
        }
    }
    Ok(names)
}

/// Takes each argument that is not NULL.
fn changed(before: &Options, call: Call<'_>) -> Result<Options> {
    let [period, keep, auto_fold, detail, expire] = [1, 2, 3, 4, 5].map(|index| call.field(index));
    let (mut options, reset) = (before.clone(), names_to_reset(call)?);
    for (name, given, option) in [
        ("keep", keep, &mut options.keep),
        ("detail", detail, &mut options.detail),
        ("expire", expire, &mut options.expire),
    ] {
        let is_reset = reset.iter().any(|own| own == name);
        if is_reset && !given.is_null() {
            return refuse(format!("{name} cannot be both set and reset"), "Leave one of the two out.");
        }
        *option = given.interval()?.or(option.filter(|_| !is_reset));
    }
    (options.period, options.auto_fold) =
        (period.interval()?.or(before.period), auto_fold.boolean()?.unwrap_or(before.auto_fold));
    if let Some(capacity) = call.field(CAPACITY).bigint()? {
        let params = Params { capacity: Params::CAPACITY.check(capacity)?, ..before.params };
        options.params = Sketch::new_in(params, Context::current())?.params();
    }
    if before.unit().is_some_and(|unit| Some(unit) != options.unit()) {
        let hint = "Make a new one. To keep old times more coarsely, set detail.";
        return refuse(format!("the period of a {} cannot be changed", before.kind.name()), hint);
    }
    options.check().map(|()| options)
}

fn alter(call: Call<'_>, objects: Objects) -> Result<Datum> {
    let monitor = Monitor::new(objects)?;
    monitor.check_is_upgraded()?;
    let (owner, before, options) = (monitor.owner(), monitor.options.clone(), changed(&monitor.options, call)?);
    if let Some(query) = FollowedQuery::of_monitor(&monitor.objects) {
        query.mode(&monitor)?.check_expire(options.expire.is_some())?;
    }
    if !monitor.is_copy() {
        // What is pending was written under the old options.
        pg::as_role(owner, || monitor.fold(Extent::Everything))?;
    }
    let monitor = complete(monitor, &options)?;
    pg::as_role(owner, || monitor.take_on_options(&before))?;
    Backlog::of(monitor.objects.updates.oid).forget_failures();
    Ok(Datum::from(monitor.objects.required(Part::Entries)?.oid))
}

sql_function! {
    fn carbonyl4_monitor_alter(call) {
        if call.arg(0).is_none() {
            return Ok(None);
        }
        let objects = seized_objects(call, |objects| {
            // Writers sort their updates by the period. No other option concerns them.
            let updates = call.arg(1).map(|_| objects.updates.clone());
            Ok(updates.into_iter().chain([objects.required(Part::State)?]).collect())
        })?;
        quietly(&objects.updates.schema_name.clone(), || alter(call, objects)).map(Some)
    }
}
