//! `carbonyl4_alter_monitor`.

use carbonyl4_core::Params;

use super::owner::seized_objects;
use crate::Sketch;
use crate::monitor::definition::{Monitor, Objects, Options, Part};
use crate::monitor::engines::own_parts;
use crate::monitor::following::FollowedQuery;
use crate::monitor::managing::{complete, quietly};
use crate::monitor::pending::{Extent, Hints};
use crate::pg::{self, Call, Context, Datum, Elements, Field, Result, SqlError};

const CAPACITY: usize = 7;
const RESET: usize = 8;

fn refuse<T>(message: impl Into<String>, hint: &str) -> Result<T> {
    Err(SqlError::invalid_parameter(message).with_hint(hint))
}

/// The released forms of the function end with `auto_fold`.
fn argument(call: Call<'_>, index: usize) -> Field<'_> {
    if index < call.arg_count() { call.field(index) } else { Field::of_bigint(None) }
}

fn names_to_reset(call: Call<'_>) -> Result<Vec<String>> {
    if argument(call, RESET).is_null() {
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
    let [period, keep, carry, auto_fold, detail, expire] = [1, 2, 3, 4, 5, 6].map(|index| argument(call, index));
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
    if let Some(capacity) = argument(call, CAPACITY).bigint()? {
        let params = Params { capacity: Params::CAPACITY.check(capacity)?, ..before.params };
        options.params = Sketch::new_in(params, Context::current())?.params();
    }
    options.carry = carry.float()?.unwrap_or(before.carry);
    Ok(options)
}

fn alter(call: Call<'_>, objects: Objects) -> Result<Datum> {
    let mut monitor = Monitor::new(objects)?;
    let part_count = monitor.parts.len();
    let (owner, engine, is_copy) = (monitor.owner(), monitor.engine(), monitor.is_copy());
    pg::as_role(owner, || engine.prepare_to_alter(&mut monitor));
    let (before, options) = (monitor.options.clone(), changed(&monitor.options, call)?);
    engine.check_change(&before, &options).and(engine.check_options(&options))?;
    if let Some(query) = FollowedQuery::of_monitor(&monitor.objects) {
        query.mode(&monitor)?.check_expire(options.expire.is_some())?;
    }
    if !is_copy {
        // What is pending was written under the old options.
        pg::as_role(owner, || monitor.fold(Extent::Everything.into()))?;
    }
    let monitor = complete(monitor, &options)?;
    pg::as_role(owner, || engine.take_on_options(&monitor, &before, !argument(call, CAPACITY).is_null()))?;
    if is_copy && monitor.parts.len() > part_count {
        let periods = monitor.objects.required(Part::Periods)?.shown();
        SqlError::not_ready(format!("the subscription does not fill {periods} yet"))
            .with_hint(
                "Alter the publisher's monitor, publish that table, and run \
                ALTER SUBSCRIPTION ... REFRESH PUBLICATION.",
            )
            .warn("", "Until then, this copy lacks its history.");
    }
    // No writer can get in to learn from the old options again before this transaction ends.
    Hints::of(monitor.objects.updates.oid).forget();
    Ok(Datum::from(monitor.objects.required(Part::Entries)?.oid))
}

sql_function! {
    fn carbonyl4_alter_monitor(call) {
        if call.arg(0).is_none() {
            return Ok(None);
        }
        let objects = seized_objects(call, own_parts)?;
        quietly(&objects.updates.schema_name.clone(), || alter(call, objects)).map(Some)
    }
}
