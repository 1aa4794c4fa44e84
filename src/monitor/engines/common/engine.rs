//! All that the layers above ask of an engine.

use std::ffi::CStr;

use carbonyl4_plan::Cost;

use super::{Measure, Question};
use crate::keys::KeyColumn;
use crate::monitor::definition::{GroupColumn, Monitor, Options, Part};
use crate::monitor::pending::Intake;
use crate::pg::{Extension, Field, Relation, Result};
use crate::sketches::Value;

pub trait Engine {
    fn check_options(&self, options: &Options) -> Result<()>;
    fn parts(&self, options: &Options) -> Vec<Part>;
    fn group_column(&self, updates: &Relation) -> GroupColumn;

    /// `name_of` gives the name of a part as SQL.
    fn create_tables(
        &self,
        name_of: &dyn Fn(Part) -> String,
        columns: (KeyColumn, GroupColumn),
        options: &Options,
        extension: &Extension,
    ) -> Result<()>;
    /// Adds what `options` call for. Returns the argument of the trigger that checks rows, and the constraint that
    /// holds the options.
    fn complete_tables(&self, monitor: &Monitor, options: &Options) -> Result<[String; 2]>;
    /// The query of `NAME_sketch` or `NAME_history`.
    fn view_sql(&self, monitor: &Monitor, view: Part) -> Result<String>;

    fn prepare_to_alter(&self, _: &mut Monitor) {}
    fn check_change(&self, _before: &Options, _after: &Options) -> Result<()> {
        Ok(())
    }
    /// Brings the data from the options `before` to the monitor's. Nothing is pending then.
    fn take_on_options(&self, monitor: &Monitor, before: &Options, sets_capacity: bool) -> Result<()>;

    /// The columns that the row of a batch must set to NULL, as they have defaults.
    fn unused_by_batch(&self, monitor: &Monitor, has_time: bool) -> Result<Vec<(&'static str, Field<'static>)>>;
    /// If so, the right to empty `NAME_updates` is enough to flush.
    fn has_internal_tables(&self) -> bool;
    /// `latest` is the newest time that the writer has written.
    fn progress(&self, monitor: &Monitor, latest: Option<i64>) -> Result<Progress>;
    /// Returns false if another transaction has the state.
    fn fold(&self, monitor: &Monitor, intake: &mut Intake<'_>) -> Result<bool>;

    fn read_settings(&self) -> &'static [(&'static CStr, &'static CStr)];
    /// What `NAME_sketch` shows.
    fn plain_measure(&self, options: &Options) -> Measure;
    fn reads(&self) -> Box<dyn Reads>;
    fn health(&self, monitor: &Monitor) -> Result<Health>;
    /// As far as the catalog tells it.
    fn stated_capacity(&self, monitor: &Monitor) -> Option<usize>;
    /// Mends what `carbonyl4_monitor_info` takes from the options.
    fn describe(
        &self,
        _: &Monitor,
        _info: &mut serde_json::Value,
        _health: &dyn Fn() -> Result<Option<Health>>,
    ) -> Result<()> {
        Ok(())
    }
}

/// Reads of one group, or of all, under one snapshot. It may remember what it finds.
pub trait Reads {
    /// `None` if no period of the range is kept or has begun.
    fn answer(&mut self, monitor: &Monitor, group: Option<Field<'_>>, question: Question) -> Result<Option<Value>>;
    fn change_group(&mut self) {}
}

/// What a writer needs to know of the last fold.
pub struct Progress {
    pub folded_seq: i64,
    pub cost: Cost,
    /// The end of the newest period that has been stored, and what that will be after a fold.
    pub period_ends: [i64; 2],
}

impl Progress {
    /// `end_of` gives the end of the period of a time, if the monitor has periods.
    pub fn period_ends(newest: Option<i64>, latest: Option<i64>, end_of: Option<impl Fn(i64) -> i64>) -> [i64; 2] {
        [newest, newest.max(latest)]
            .map(|time| end_of.as_ref().map_or(i64::MAX, |end_of| time.map_or(i64::MIN, end_of)))
    }
}

/// The newest sketches as of the last fold, taken together.
pub struct Health {
    pub capacity: usize,
    pub entries: usize,
    pub bytes: usize,
    pub exact: bool,
    pub folded_at: Option<i64>,
}

impl Health {
    pub fn of_nothing(monitor: &Monitor) -> Self {
        Self { capacity: monitor.options.params.capacity, entries: 0, bytes: 0, exact: true, folded_at: None }
    }
}
