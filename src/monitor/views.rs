//! The queries of a monitor's views.
//!
//! They are plain SQL, so that they need no privilege on the tables, see one snapshot, and work on a standby. Each call
//! matches its function's argument types exactly, so that no overload by another role can take its place.

use super::objects::{Monitor, Part};
use super::period::{Period, interval_sql};
use crate::pg::{self, Result};

/// A stored sketch comes before the pending rows, as it has no `seq`.
const IN_ORDER: &str = "ORDER BY seq NULLS FIRST";

impl Monitor {
    pub fn view_sql(&self, view: Part) -> Result<String> {
        match (view, self.options.period()) {
            (Part::History, Some(period)) => self.history_sql(period),
            (Part::Sketch, _) => self.sketch_sql(),
            _ => Ok(format!(
                "SELECT key::{}, value, unbiased, exact FROM {}.carb_entries((SELECT sketch FROM {}))",
                pg::type_name(self.key.type_oid),
                self.objects.extension,
                self.objects.sql(Part::Sketch)
            )),
        }
    }

    /// The start of a pending row's own period.
    pub fn own_period_sql(&self) -> String {
        match self.options.period() {
            Some(period) => format!("{}.carbonyl4_monitor_period_start(at, {})", self.objects.extension, period.sql()),
            None => "NULL::timestamptz".into(),
        }
    }

    /// The state, the stored `periods` if given, and the pending rows, as one relation. The state has a row there even
    /// if its table has none.
    fn events_sql(&self, periods: Option<String>) -> String {
        let Self { state, objects, key, .. } = self;
        let (extension, updates, held, own_period) =
            (&objects.extension, &objects.updates, key.held, self.own_period_sql());
        let no_update = format!(
            "NULL::{held} AS key, NULL::text AS op, NULL::float8 AS val, NULL::{extension}.carbonyl4_batch AS batch"
        );
        let periods = periods.map(|periods| {
            format!("UNION ALL SELECT NULL::bigint, period_start, period_end, sketch, {no_update} FROM {periods}")
        });
        let (key, length) = (key.held_sql(extension), self.options.period().map_or(interval_sql(None), Period::sql));
        format!(
            "(SELECT NULL::bigint AS seq, period_start, period_start + {length} AS period_end, sketch, {no_update}
                FROM (SELECT) AS always LEFT JOIN {state} ON true
            {}
            UNION ALL SELECT seq, {own_period}, {own_period} + {length}, NULL::{extension}.carbonyl4, {key}, op, val, batch
                FROM {updates}) AS events",
            periods.unwrap_or_default()
        )
    }

    fn replay_sql(&self, until: &str) -> Result<String> {
        let (extension, state, options) = (&self.objects.extension, &self.state, &self.options);
        let (template, period, carry) =
            (options.template_sql(extension)?, interval_sql(options.period), options.carry_sql());
        Ok(format!(
            "{extension}.carbonyl4_monitor_replay(coalesce((SELECT sketch FROM {state}), {template}), {period}, {carry},
                sketch, key, op, val, batch, period_start, {until})"
        ))
    }

    /// An uncorrelated subquery behind `OFFSET 0` runs once, however a query joins or mentions the column.
    fn sketch_sql(&self) -> Result<String> {
        let (replay, events) = (self.replay_sql("now()")?, self.events_sql(None));
        let ordered = format!("SELECT period_start, sketch, key, op, val, batch FROM {events} {IN_ORDER}");
        Ok(format!("SELECT (SELECT {replay} FROM ({ordered}) AS ordered) AS sketch OFFSET 0"))
    }

    /// The stored periods that no pending row changes, and a replay of the rest that yields a sketch at the last row of
    /// each. A filter on time passes into the first, and with a `carry` of 0 into both.
    fn history_sql(&self, period: Period) -> Result<String> {
        let (periods, updates) = (self.objects.sql(Part::Periods), &self.objects.updates);
        let (untouched, events, window) = if self.options.carry == 0.0 {
            let is_touched =
                format!("period_start = ANY (ARRAY(SELECT DISTINCT {} FROM {updates}))", self.own_period_sql());
            let events = self.events_sql(Some(format!("{periods} WHERE {is_touched}")));
            (
                format!("{periods} WHERE NOT {is_touched}"),
                events,
                format!("PARTITION BY period_start, period_end {IN_ORDER}"),
            )
        } else {
            let newest = format!("max(period_start) OVER ({IN_ORDER} ROWS UNBOUNDED PRECEDING)");
            let events = format!(
                "(SELECT seq, {newest} AS period_start, {newest} + {} AS period_end, sketch, key, op, val, batch FROM {}) AS events",
                period.sql(),
                self.events_sql(None)
            );
            (periods, events, IN_ORDER.into())
        };
        let (replay, horizon) = (self.replay_sql("until")?, self.options.horizon_sql());
        Ok(format!(
            "SELECT period_start, period_end, sketch FROM (
                SELECT period_start, period_end, sketch FROM {untouched}
                UNION ALL
                SELECT period_start, period_end, sketch FROM (
                    SELECT period_start, period_end, until, {replay} OVER ({window} ROWS UNBOUNDED PRECEDING) AS sketch
                    FROM (SELECT *, nullif(period_start, lead(period_start) OVER ({window})) AS until FROM {events}) AS marked
                ) AS replayed
                WHERE until IS NOT NULL
            ) AS periods
            WHERE period_end > {horizon}"
        ))
    }
}
