//! Their side of the trait.

use std::ffi::CStr;

use carbonyl4_core::StoredSketch;
use pgrx::pg_sys;

use super::reader::Memo;
use super::{State, altering, fold, tables, views};
use crate::Gauge;
use crate::keys::KeyColumn;
use crate::monitor::definition::{GroupColumn, Kind, Monitor, Options, Part};
use crate::monitor::engines::common::{Engine, Health, Measure, Progress, Reads};
use crate::monitor::pending::{Intake, index_scans};
use crate::pg::{self, Context, Extension, Field, Relation, Result, SqlError, View};

pub struct RollupEngine;

fn refuse(message: impl Into<String>, hint: &str) -> Result<()> {
    Err(SqlError::invalid_parameter(message).with_hint(hint))
}

impl Engine for RollupEngine {
    fn check_options(&self, options: &Options) -> Result<()> {
        options.check()?;
        match options.period {
            None if !options.is_gauge() => refuse("a counter needs a period", "Write period => '1 day', say."),
            None if options.keep.or(options.detail).is_some() => {
                refuse("keep and detail need a period", "Write period => '1 minute', say, to keep a history.")
            }
            Some(_) if options.unit().is_none() => refuse(
                "period does not fit a calendar",
                "Write whole seconds that divide an hour, such as '5 minutes', or '1 day', '1 week' or '1 month'.",
            ),
            _ => Ok(()),
        }
    }

    fn parts(&self, _: &Options) -> Vec<Part> {
        Part::ALL.into()
    }

    fn group_column(&self, updates: &Relation) -> GroupColumn {
        GroupColumn(updates.column_type(c"group_id").map(KeyColumn::new))
    }

    fn create_tables(
        &self,
        name_of: &dyn Fn(Part) -> String,
        (key, group): (KeyColumn, GroupColumn),
        options: &Options,
        extension: &Extension,
    ) -> Result<()> {
        tables::create(name_of, key, group, options, extension)
    }

    fn complete_tables(&self, monitor: &Monitor, options: &Options) -> Result<[String; 2]> {
        Ok([options.kind.map_or("", Kind::name).into(), options.check_sql(monitor.extension())?])
    }

    fn view_sql(&self, monitor: &Monitor, view: Part) -> Result<String> {
        Ok(views::view_sql(monitor, view))
    }

    fn check_change(&self, before: &Options, after: &Options) -> Result<()> {
        let kind = before.kind.map_or("", Kind::name);
        if after.carry != before.carry {
            refuse(format!("a {kind} has no carry"), "For values that fade, use carbonyl4_create_monitor.")
        } else if before.unit().is_some_and(|unit| Some(unit) != after.unit()) {
            let hint = "Make a new one. To keep old times more coarsely, set detail.";
            refuse(format!("the period of a {kind} cannot be changed"), hint)
        } else {
            Ok(())
        }
    }

    fn take_on_options(&self, monitor: &Monitor, before: &Options, _: bool) -> Result<()> {
        if monitor.is_copy() { Ok(()) } else { monitor.changing(|| altering::take_on_options(monitor, before)) }
    }

    fn unused_by_batch(&self, _: &Monitor, _: bool) -> Result<Vec<(&'static str, Field<'static>)>> {
        Ok(vec![("op", Field::of_output(pg_sys::TEXTOID, None)), ("val", Field::of_output(pg_sys::FLOAT8OID, None))])
    }

    fn has_internal_tables(&self) -> bool {
        true
    }

    fn progress(&self, monitor: &Monitor, latest: Option<i64>) -> Result<Progress> {
        fold::progress(monitor, latest)
    }

    fn fold(&self, monitor: &Monitor, intake: &mut Intake<'_>) -> Result<bool> {
        fold::fold(monitor, intake)
    }

    fn read_settings(&self) -> &'static [(&'static CStr, &'static CStr)] {
        index_scans()
    }

    fn plain_measure(&self, options: &Options) -> Measure {
        if options.is_gauge() { Measure::Last } else { Measure::Total }
    }

    fn reads(&self) -> Box<dyn Reads> {
        Box::<Memo>::default()
    }

    fn stated_capacity(&self, monitor: &Monitor) -> Option<usize> {
        Some(monitor.options.params.capacity)
    }

    fn health(&self, monitor: &Monitor) -> Result<Health> {
        let (extension, folded_at) =
            (monitor.extension(), State::read(monitor, View::Caller, "").and_then(|state| state.folded_at));
        let mut health = Health { folded_at, ..Health::of_nothing(monitor) };
        pg::query(
            View::Caller,
            &format!("SELECT sum, timed FROM {}", monitor.objects.required(Part::Groups)?),
            &[],
            |row| {
                let (entries, bytes, exact) = if let Some(plain) = row.get(0).slices(extension.sketch_type)? {
                    StoredSketch::open(plain)
                        .map(|sketch| *sketch.info())
                        .map(|info| (info.entries, info.bytes, info.exact))?
                } else {
                    let bytes = row.get(1).bytes(extension.gauge_type.unwrap_or_default())?.unwrap_or_default();
                    Gauge::from_trusted_bytes_in(bytes, Context::current())
                        .map(|gauge| (gauge.len(), bytes.len(), gauge.is_exact()))?
                };
                (health.entries, health.bytes, health.exact) =
                    (health.entries + entries, health.bytes + bytes, health.exact && exact);
                Ok(())
            },
        );
        Ok(health)
    }
}
