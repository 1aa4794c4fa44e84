//! The monitors of `carbonyl4_create_monitor`, which are laid out as in 0.1.0 and 0.2.0. Their periods are all of one
//! length, the newest is in `NAME_state`, each starts with a share of the one before, and their views are plain SQL.

mod alter;
mod first_release;
mod fold;
mod options;
mod periods;
mod read;
mod replay;
mod tables;
mod timeline;
mod views;

use std::ffi::CStr;

use first_release::is_of_first_release;
pub use options::options;
use serde_json::json;

use crate::keys::KeyColumn;
use crate::monitor::definition::{GroupColumn, Monitor, Options, Part};
use crate::monitor::engines::common::{Engine, Health, Measure, Progress, Question, Reads};
use crate::monitor::pending::Intake;
use crate::pg::{Extension, Field, Relation, Result};
use crate::sketches::Value;

pub struct CarryingEngine;

impl Engine for CarryingEngine {
    fn check_options(&self, options: &Options) -> Result<()> {
        options::check_options(options)
    }

    fn parts(&self, options: &Options) -> Vec<Part> {
        let lacks = [Part::Groups, Part::History, Part::Periods];
        Part::ALL
            .into_iter()
            .filter(|part| !lacks[..if options.period.is_some() { 1 } else { 3 }].contains(part))
            .collect()
    }

    fn group_column(&self, _: &Relation) -> GroupColumn {
        GroupColumn(None)
    }

    fn create_tables(
        &self,
        name_of: &dyn Fn(Part) -> String,
        (key, _): (KeyColumn, GroupColumn),
        options: &Options,
        extension: &Extension,
    ) -> Result<()> {
        tables::create_tables(name_of, key, options, extension)
    }

    fn complete_tables(&self, monitor: &Monitor, options: &Options) -> Result<[String; 2]> {
        tables::complete_tables(monitor, options)
    }

    fn view_sql(&self, monitor: &Monitor, view: Part) -> Result<String> {
        views::view_sql(monitor, view)
    }

    fn prepare_to_alter(&self, monitor: &mut Monitor) {
        alter::adopt_state(monitor);
    }

    fn take_on_options(&self, monitor: &Monitor, before: &Options, sets_capacity: bool) -> Result<()> {
        alter::take_on_options(monitor, before, sets_capacity.then_some(monitor.options.params.capacity))
    }

    fn unused_by_batch(&self, monitor: &Monitor, has_time: bool) -> Result<Vec<(&'static str, Field<'static>)>> {
        options::check_bulk_write(monitor, has_time).map(|()| Vec::new())
    }

    fn has_internal_tables(&self) -> bool {
        false
    }

    fn progress(&self, monitor: &Monitor, latest: Option<i64>) -> Result<Progress> {
        Ok(fold::progress(monitor, latest))
    }

    fn fold(&self, monitor: &Monitor, intake: &mut Intake<'_>) -> Result<bool> {
        fold::fold(monitor, intake)
    }

    fn read_settings(&self) -> &'static [(&'static CStr, &'static CStr)] {
        &[]
    }

    fn plain_measure(&self, _: &Options) -> Measure {
        Measure::Last
    }

    fn reads(&self) -> Box<dyn Reads> {
        Box::new(Self)
    }

    fn health(&self, monitor: &Monitor) -> Result<Health> {
        Ok(fold::health(monitor))
    }

    fn stated_capacity(&self, monitor: &Monitor) -> Option<usize> {
        (!is_of_first_release(monitor)).then_some(monitor.options.params.capacity)
    }

    /// The state's own sketch sets the capacity.
    fn describe(
        &self,
        monitor: &Monitor,
        info: &mut serde_json::Value,
        health: &dyn Fn() -> Result<Option<Health>>,
    ) -> Result<()> {
        info["carry"] = json!(monitor.options.carry);
        info["capacity"] = json!(health()?.map(|health| health.capacity).or(self.stated_capacity(monitor)));
        Ok(())
    }
}

impl Reads for CarryingEngine {
    fn answer(&mut self, monitor: &Monitor, _: Option<Field<'_>>, question: Question) -> Result<Option<Value>> {
        read::answer(monitor, question)
    }
}
