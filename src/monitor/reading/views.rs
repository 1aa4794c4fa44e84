//! The views of a counter or gauge. They have one shape whatever the options, as a function does the reading.
//!
//! Each call matches its function's argument types exactly, so that no overload by another role can take its place.

use std::cell::OnceCell;

use carbonyl4_time::Range;

use super::Question;
use super::functions::{as_owner, check_reading};
use super::reader::{Overview, Reader};
use crate::monitor::carrying;
use crate::monitor::catalog::{Monitor, Objects, Part};
use crate::monitor::storage::{State, Value};
use crate::pg::{self, Context, Datum, Extension, Field, Result, Rows, SqlError, View};

/// The query of a view of any monitor.
pub fn view_sql(monitor: &Monitor, view: Part) -> Result<String> {
    let Monitor { objects, state, .. } = monitor;
    let (extension, sketches, has_groups) = (&objects.extension, objects.sql(Part::Sketch), monitor.group.0.is_some());
    if view == Part::Entries {
        let sketch = if has_groups { "sketch".into() } else { format!("(SELECT sketch FROM {sketches})") };
        let [entries, key] = monitor.key.entries_sql(&sketch, extension);
        let (group, groups) = if has_groups { ("group_id,", format!("{sketches},")) } else { Default::default() };
        return Ok(format!("SELECT {group} {key}, value, unbiased, exact FROM {groups} {entries}"));
    } else if monitor.options.kind.is_carrying() {
        return carrying::view_sql(monitor, view);
    }
    let (updates, pass) =
        (&objects.updates, format!("(SELECT {extension}.carbonyl4_monitor_pass(tableoid) FROM {state})"));
    let (name, columns) =
        if view == Part::History { ("history", "period_start, period_end, sketch") } else { ("sketch", "sketch") };
    let rows = |group: &str| {
        format!(
            "{extension}.carbonyl4_monitor_rows('{}'::regclass, {pass}, '{name}'::text, {group}) AS rows",
            updates.oid.to_u32()
        )
    };
    Ok(if has_groups {
        let groups = format!("SELECT group_id FROM {} UNION SELECT group_id FROM {updates}", objects.sql(Part::Groups));
        let rows = rows(&format!("{extension}.carbonyl4_monitor_key(ROW(groups.group_id))"));
        format!("SELECT group_id, {columns} FROM ({groups}) AS groups, {rows}")
    } else if view == Part::History {
        format!("SELECT {columns} FROM {}", rows("NULL::text"))
    } else {
        // An uncorrelated subquery behind `OFFSET 0` runs once, however a query joins or mentions the column.
        format!("SELECT (SELECT sketch FROM {}) AS sketch OFFSET 0", rows("NULL::text"))
    })
}

sql_function! {
    fn carbonyl4_monitor_pass(call) {
        let refusal = || SqlError::not_allowed("only the column tableoid of a table gives a pass for it");
        call.scanned_table().map(|table| Datum::from(pg::pass_for(table))).ok_or_else(refusal)
    }
}

sql_function! {
    /// The rows of a view for one group, which is spelled as a key.
    fn carbonyl4_monitor_rows(call) {
        let objects = Objects::of_table(call.field(0).oid()?.unwrap_or_default(), Extension::of(call))?;
        let monitor = Monitor::as_seen(objects, View::Caller)?;
        let is_history = call.field(2).text()?.is_some_and(|view| view == "history");
        if call.field(1).bigint()? != Some(pg::pass_for(monitor.state.oid)) {
            // The state has no row to give a pass between a restore of the schema alone and the first fold.
            let has_row = as_owner(&monitor, || Ok(State::read(&monitor, View::Caller, "").is_some()))?;
            let views = if is_history { &[Part::History][..] } else { &[Part::Sketch, Part::Entries] };
            check_reading(&monitor.objects, &views[..if has_row { 1 } else { views.len() }])?;
        }
        let mut rows = Rows::begin(call)?;
        if monitor.options.kind.is_carrying() || monitor.group.0.is_some() == call.arg(3).is_none() {
            return Ok(None::<Datum>);
        }
        as_owner(&monitor, || {
            let group = monitor.group.0.map_or(Ok(Field::of_boolean(true)), |column| column.coerced(call.field(3)))?;
            let first_period = OnceCell::new();
            let reader = Reader::new(&monitor, Overview::of(&monitor, Some(group)), &first_period)?;
            let mut push = |times: [Option<i64>; 2], sketch: Value| {
                let [start, end] = times.map(|time| time.map(Datum::from));
                let sketch = sketch.into_datum(Context::current())?;
                rows.push(|| [start, end, Some(sketch)]);
                Ok(())
            };
            if is_history {
                reader.each_period(group, |period, sketch| push([Some(period.start), Some(period.end)], sketch))
            } else {
                let answer = reader.answer(Some(group), Question::new(Range::default(), None, &monitor.options)?)?;
                answer.map_or(Ok(()), |sketch| push([None; 2], sketch))
            }
        })?;
        Ok(None)
    }
}
