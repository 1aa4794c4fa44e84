//! The queries of their views.
//!
//! They are plain SQL, so that they need no privilege on the tables, see one snapshot, and work on a standby. Each call
//! matches its function's argument types exactly, so that no overload by another role can take its place.

use super::options::{carry_sql, grid, horizon_sql, length_sql, template_sql};
use crate::monitor::definition::{Monitor, Part};
use crate::pg::{Result, interval_sql};

/// A stored sketch comes before the pending rows, as it has no `seq`.
const IN_ORDER: &str = "ORDER BY seq NULLS FIRST";

/// Of `NAME_sketch` or `NAME_history`.
pub fn view_sql(monitor: &Monitor, view: Part) -> Result<String> {
    if view == Part::Sketch {
        return sketch_sql(monitor, "now()");
    }
    let every_period = format!("SELECT period_start, period_end, sketch FROM {}", every_period_sql(monitor)?);
    let Some(horizon) = horizon_sql(&monitor.options) else { return Ok(every_period) };
    let is_in_force = (monitor.options.carry != 0.0).then(|| {
        let (periods, recent) = (monitor.objects.sql(Part::Periods), carried_events_sql(monitor));
        let newest = |of| format!("(SELECT max(period_start) FROM {of} WHERE period_start <= {horizon})");
        format!("OR period_start = greatest({}, {})", newest(periods), newest(recent))
    });
    Ok(format!("{every_period} WHERE period_end > {horizon} {}", is_in_force.unwrap_or_default()))
}

/// The start of a pending row's own period.
pub fn own_period_sql(monitor: &Monitor) -> String {
    match grid(&monitor.options) {
        None => "NULL::timestamptz".into(),
        grid => format!("{}.carbonyl4_monitor_period_start(at, {})", monitor.extension(), length_sql(grid)),
    }
}

/// The state, the stored `periods` if given, and the pending rows, as one relation. The state has a row there even if
/// its table has none.
fn events_sql(monitor: &Monitor, periods: Option<String>) -> String {
    let Monitor { state, objects, key, options, .. } = monitor;
    let (extension, updates, held, own_period) =
        (&objects.extension, &objects.updates, key.held, own_period_sql(monitor));
    let no_update = format!(
        "NULL::{held} AS key, NULL::text AS op, NULL::float8 AS val, NULL::{extension}.carbonyl4_batch AS batch"
    );
    let periods = periods.map(|periods| {
        format!("UNION ALL SELECT NULL::bigint, period_start, period_end, sketch, {no_update} FROM {periods}")
    });
    let (key, length) = (key.held_sql(extension), length_sql(grid(options)));
    format!(
        "(SELECT NULL::bigint AS seq, period_start, period_start + {length} AS period_end, sketch, {no_update}
            FROM (SELECT) AS always LEFT JOIN {state} ON true
        {}
        UNION ALL SELECT seq, {own_period}, {own_period} + {length}, NULL::{extension}.carbonyl4, {key}, op, val, batch
            FROM {updates}) AS events",
        periods.unwrap_or_default()
    )
}

/// The state and the pending rows, each in the newest period that has been written.
fn carried_events_sql(monitor: &Monitor) -> String {
    let newest = format!("max(period_start) OVER ({IN_ORDER} ROWS UNBOUNDED PRECEDING)");
    format!(
        "(SELECT seq, {newest} AS period_start, {newest} + {} AS period_end, sketch, key, op, val, batch
            FROM {}) AS events",
        length_sql(grid(&monitor.options)),
        events_sql(monitor, None)
    )
}

fn replay_sql(monitor: &Monitor, until: &str) -> Result<String> {
    let (extension, state, options) = (monitor.extension(), &monitor.state, &monitor.options);
    let (template, period, carry) =
        (template_sql(options, extension)?, interval_sql(options.period), carry_sql(options));
    Ok(format!(
        "{extension}.carbonyl4_monitor_replay(coalesce((SELECT sketch FROM {state}), {template}), {period}, {carry},
            sketch, key, op, val, batch, period_start, {until})"
    ))
}

/// An uncorrelated subquery behind `OFFSET 0` runs once, however a query joins or mentions the column.
pub fn sketch_sql(monitor: &Monitor, now: &str) -> Result<String> {
    let (replay, events) = (replay_sql(monitor, now)?, events_sql(monitor, None));
    let ordered = format!("SELECT period_start, sketch, key, op, val, batch FROM {events} {IN_ORDER}");
    Ok(format!("SELECT (SELECT {replay} FROM ({ordered}) AS ordered) AS sketch OFFSET 0"))
}

/// The stored periods that no pending row changes, and a replay of the rest that yields a sketch at the last row of
/// each. A filter on time passes into the first, and with a `carry` of 0 into both.
pub fn every_period_sql(monitor: &Monitor) -> Result<String> {
    let (periods, updates) = (monitor.objects.sql(Part::Periods), &monitor.objects.updates);
    let (untouched, events, window) = if monitor.options.carry == 0.0 {
        let is_touched =
            format!("period_start = ANY (ARRAY(SELECT DISTINCT {} FROM {updates}))", own_period_sql(monitor));
        let events = events_sql(monitor, Some(format!("{periods} WHERE {is_touched}")));
        (
            format!("{periods} WHERE NOT {is_touched}"),
            events,
            format!("PARTITION BY period_start, period_end {IN_ORDER}"),
        )
    } else {
        (periods, carried_events_sql(monitor), IN_ORDER.into())
    };
    let replay = replay_sql(monitor, "until")?;
    Ok(format!(
        "(SELECT period_start, period_end, sketch FROM {untouched}
        UNION ALL
        SELECT period_start, period_end, sketch FROM (
            SELECT period_start, period_end, until, {replay} OVER ({window} ROWS UNBOUNDED PRECEDING) AS sketch
            FROM (SELECT *, nullif(period_start, lead(period_start) OVER ({window})) AS until FROM {events}) AS marked
        ) AS replayed
        WHERE until IS NOT NULL) AS periods"
    ))
}
