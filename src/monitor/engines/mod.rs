//! How the sketches of a monitor are stored, folded into and read. This file alone chooses between the two engines.

// Each engine imports only from the first.
mod common;

mod carrying;

mod rollups;

use std::cell::RefCell;

pub use common::{Engine, Health, Measure, Question, Reads, shown};
pub use rollups::{Calendar, Covers, Editor, Lookups, Memo, Rollups};

use crate::monitor::definition::{Kind, Monitor, Objects, Options, Part};
use crate::pg::{self, Constraint, Extension, Relation, Result, SqlError, View};

pub fn of_kind(kind: Option<Kind>) -> &'static dyn Engine {
    if kind.is_some() { &rollups::RollupEngine } else { &carrying::CarryingEngine }
}

/// By its tables, which tell even if the options are lost.
fn has_rollups(objects: &Objects) -> bool {
    let has_column = |part, name| objects.part(part).is_some_and(|table| table.column_type(name).is_some());
    has_column(Part::State, c"horizons") || (objects.part(Part::State).is_none() && has_column(Part::Groups, c"timed"))
}

const MOST_PARSED: usize = 16;

thread_local! {
    /// Parsing them takes as long as writing a few hundred updates.
    static PARSED: RefCell<Vec<(Constraint, Options)>> = const { RefCell::new(Vec::new()) };
}

fn options_of(state: &Relation, extension: &Extension, view: View) -> Result<Options> {
    let constraint = state.constraint(c"options", view);
    let is_known = |known: &&(Constraint, Options)| Some(&known.0) == constraint.as_ref();
    if let Some(options) = PARSED.with_borrow(|all| all.iter().find(is_known).map(|known| known.1.clone())) {
        return Ok(options);
    }
    let options = match Options::held_by(constraint.as_ref(), extension)[..] {
        [json] => Options::of_json(&Options::json_of(json)?)?,
        [] if state.column_type(c"horizons").is_some() => {
            return Err(SqlError::not_ready(format!("{} has lost its constraint options", state.shown())));
        }
        [] => return carrying::options(&[], extension),
        ref arguments => carrying::options(arguments, extension)?,
    };
    of_kind(options.kind).check_options(&options)?;
    PARSED.with_borrow_mut(|all| {
        all.truncate(MOST_PARSED - 1);
        all.splice(..0, constraint.map(|constraint| (constraint, options.clone())));
    });
    Ok(options)
}

/// What is left of a monitor. An object with a name that its options do not call for is the user's own.
pub fn own_parts(objects: &Objects) -> Result<Vec<Relation>> {
    let parts = match objects.part(Part::State) {
        _ if has_rollups(objects) => Part::ALL.into(),
        Some(_) => Monitor::new(objects.clone())?.parts,
        None => carrying::CarryingEngine.parts(&carrying::options(&[], &objects.extension)?),
    };
    Ok(parts.into_iter().filter_map(|part| objects.part(part)).collect())
}

impl Monitor {
    pub fn new(objects: Objects) -> Result<Self> {
        Self::as_seen(objects, View::Latest)
    }

    /// A reader wants the options under which the rows of its snapshot were written.
    pub fn as_seen(objects: Objects, view: View) -> Result<Self> {
        let state = objects.required(Part::State)?;
        let options = options_of(&state, &objects.extension, view)?;
        let (engine, key) = (of_kind(options.kind), objects.key_column()?);
        Ok(Self {
            key,
            group: engine.group_column(&objects.updates),
            parts: engine.parts(&options),
            objects,
            options,
            state,
        })
    }

    /// Reads the options once they cannot change, and no trigger can be added. `mode` is the last word of a `LOCK`.
    pub fn locked(objects: Objects, mode: &str) -> Result<Self> {
        let lock = |table: &Relation| pg::execute(&format!("LOCK TABLE {table} IN ROW EXCLUSIVE MODE {mode}"), &[]);
        lock(&objects.updates);
        let monitor = Self::new(objects)?;
        for table in &monitor.tables()?[1..] {
            lock(table);
        }
        Ok(monitor)
    }

    pub fn engine(&self) -> &'static dyn Engine {
        of_kind(self.options.kind)
    }

    /// For what only a counter or gauge can do.
    pub fn rollups(&self) -> Result<Rollups<'_>> {
        self.options.kind.map(|_| Rollups(self)).ok_or_else(|| {
            let name = self.objects.shown();
            SqlError::invalid_parameter(format!("{name} is not a counter or a gauge")).with_hint(
                "Make one with carbonyl4_create_counter or carbonyl4_create_gauge. carb_read reads any monitor.",
            )
        })
    }

    /// Runs a read as the monitor's owner.
    pub fn reading<T>(&self, read: impl FnOnce() -> Result<T>) -> Result<T> {
        pg::catch(|| pg::as_role(self.owner(), || pg::with_fixed_settings(self.engine().read_settings(), read)))
            .map_err(SqlError::without_context)
    }
}
