//! Their options, which are the five arguments of a constraint, and the rules for them.

use carbonyl4_core::{Params, StoredSketch};
use carbonyl4_time::{EARLIEST, Grid, SECOND};
use pgrx::pg_sys::Interval;

use super::is_of_first_release;
use crate::monitor::definition::{Monitor, Options};
use crate::pg::{self, Datum, Extension, Field, Result, SqlError, interval_sql, length_of};

pub fn check_carry(carry: f64) -> Result<f64> {
    let refusal = || SqlError::invalid_parameter(format!("carry must be between 0 and 1, not {carry}"));
    (0.0..=1.0).contains(&carry).then_some(carry).ok_or_else(refusal)
}

pub fn grid_of(period: Interval) -> Result<Grid> {
    let length = length_of(period).filter(|length| length.months == 0 && length.micros >= SECOND);
    length.map(|length| Grid(length.micros)).ok_or_else(|| {
        SqlError::invalid_parameter("period must be between a second and 1000 years, with no months or years in it")
            .with_hint("For calendar months, use carbonyl4_create_counter or carbonyl4_create_gauge.")
    })
}

pub fn grid(options: &Options) -> Option<Grid> {
    options.period.and_then(|period| grid_of(period).ok())
}

/// In hours rather than days, which a time zone can stretch.
pub fn length_sql(grid: Option<Grid>) -> String {
    interval_sql(grid.map(|grid| Interval { time: grid.0, day: 0, month: 0 }))
}

pub fn check_options(options: &Options) -> Result<()> {
    let carry = options.check().and(check_carry(options.carry))?;
    if options.detail.is_some() {
        return Err(SqlError::invalid_parameter("only a counter or a gauge has detail")
            .with_hint("Make one with carbonyl4_create_counter or carbonyl4_create_gauge."));
    } else if options.period.map(grid_of).transpose()?.is_none() && (options.keep.is_some() || carry != 1.0) {
        return Err(SqlError::invalid_parameter("keep and carry need a period"));
    }
    Ok(())
}

fn options_with(params: Params, [period, keep, carry, auto_fold]: [Field<'_>; 4]) -> Result<Options> {
    let (period, keep, carry) = (period.interval()?, keep.interval()?, carry.float()?.unwrap_or(1.0));
    let options =
        Options { period, keep, carry, auto_fold: auto_fold.boolean()? != Some(false), ..Options::new(None, params) };
    check_options(&options).map(|()| options)
}

/// A monitor of 0.1.0 has no such constraint.
pub fn options(arguments: &[Field<'_>], extension: &Extension) -> Result<Options> {
    let &[template, period, keep, carry, auto_fold] = arguments else {
        return Ok(Options::new(None, Params::default()));
    };
    let template = template.bytes(extension.sketch_type)?.map(StoredSketch::open).transpose()?;
    options_with(template.map(|template| template.info().params).unwrap_or_default(), [period, keep, carry, auto_fold])
}

pub fn check_bulk_write(monitor: &Monitor, has_time: bool) -> Result<()> {
    let updates = &monitor.objects.updates;
    if is_of_first_release(monitor) {
        let message = format!("{} was made by carbonyl4 0.1.0, and has no room for batches", updates.shown());
        return Err(
            SqlError::not_ready(message).with_hint("Bring the monitor up to date with carbonyl4_alter_monitor.")
        );
    } else if has_time && updates.column_type(c"at").is_none() {
        return Err(SqlError::invalid_parameter("at needs a monitor with a period"));
    }
    Ok(())
}

pub fn template_sql(options: &Options, extension: &Extension) -> Result<String> {
    Ok(format!("'{}'::{extension}.carbonyl4", options.template()?))
}

pub fn carry_sql(options: &Options) -> String {
    format!("'{:e}'::float8", options.carry + 0.0)
}

/// The time by which a period has expired if it has ended. It is the same in every time zone.
pub fn horizon(options: &Options, now: i64) -> Option<i64> {
    options.retention().keep.map(|keep| keep.before(now))
}

/// The same, as of the start of the transaction.
pub fn horizon_sql(options: &Options) -> Option<String> {
    options.keep.map(|_| format!("timezone('UTC', timezone('UTC', now()) - {})", interval_sql(options.keep)))
}

pub fn check_sql(options: &Options, extension: &Extension) -> Result<String> {
    let (template, carry, auto_fold) = (template_sql(options, extension)?, carry_sql(options), options.auto_fold);
    let (function, period, keep) = (Options::FUNCTION, interval_sql(options.period), interval_sql(options.keep));
    Ok(format!(
        "CHECK ({extension}.{function}(template => {template}, period => {period}, keep => {keep}, carry => {carry},
            auto_fold => {auto_fold}))"
    ))
}

sql_function! {
    fn carbonyl4_monitor_options(call) {
        options_with(Params::default(), [1, 2, 3, 4].map(|index| call.field(index))).map(|_| pg::boolean(true))
    }
}

sql_function! {
    fn carbonyl4_monitor_period_start(call) {
        let (time, grid) = (call.bigint(0), grid_of(call.interval(1).expect("the function is strict"))?);
        Ok(Datum::from(if (EARLIEST..i64::MAX).contains(&time) { grid.period(time).start } else { time }))
    }
}
