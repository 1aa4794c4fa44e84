//! Finding a monitor's objects.
//!
//! They are known by their names. They must share a schema and an owner, as a fold runs as the owner of `NAME_updates`
//! and must not touch anyone else's table.

use pgrx::PgSqlErrorCode;
use pgrx::pg_sys;

use super::{Options, unusable};
use crate::keys::KeyColumn;
use crate::pg::{self, Call, Extension, Field, Relation, Result, SqlError, View, quoted};

/// The function of the trigger that marks a table as a monitor's `NAME_updates`.
pub const MARK_TRIGGER: &str = "carbonyl4_monitor_trigger";
pub const CHECK_TRIGGER: &str = "carbonyl4_monitor_check_row";

/// In the order in which readers lock them.
#[derive(Clone, Copy, PartialEq)]
pub enum Part {
    Entries,
    Sketch,
    History,
    Updates,
    State,
    Groups,
    Periods,
    Lapses,
}

impl Part {
    pub const ALL: [Self; 8] = [
        Self::Entries,
        Self::Sketch,
        Self::History,
        Self::Updates,
        Self::State,
        Self::Groups,
        Self::Periods,
        Self::Lapses,
    ];

    /// Each reads only those before it.
    pub const VIEWS: [Self; 3] = [Self::Sketch, Self::Entries, Self::History];

    pub fn suffix(self) -> &'static str {
        ["", "_sketch", "_history", "_updates", "_state", "_groups", "_periods", "_lapses"][self as usize]
    }

    pub fn is_view(self) -> bool {
        Self::VIEWS.contains(&self)
    }
}

/// A monitor's `NAME_updates`, and whatever else is left of it.
#[derive(Clone)]
pub struct Objects {
    pub extension: Extension,
    pub updates: Relation,
    stem: String,
}

fn not_a_monitor(name: &str) -> SqlError {
    SqlError::new(PgSqlErrorCode::ERRCODE_WRONG_OBJECT_TYPE, format!("{name} is not a monitor"))
        .with_hint("A monitor is NAME with NAME_sketch, NAME_state and NAME_updates, in one schema and with one owner.")
}

impl Objects {
    pub fn of_updates(updates: Relation, extension: Extension) -> Option<Self> {
        let is_marked = updates.is_table()
            && updates.triggers().iter().any(|trigger| extension.has_function(trigger.function, MARK_TRIGGER));
        Self::by_name_alone(updates, extension).filter(|_| is_marked)
    }

    /// For a table that is known to have the trigger. This takes no lock.
    pub fn by_name_alone(updates: Relation, extension: Extension) -> Option<Self> {
        let stem = updates.name.strip_suffix(Part::Updates.suffix())?.to_string();
        Some(Self { extension, updates, stem })
    }

    /// As [`Self::of_updates`], for a table that has to be a monitor's.
    pub fn of_table(updates: pg_sys::Oid, extension: Extension) -> Result<Self> {
        let updates = Relation::of(updates).ok_or_else(|| not_a_monitor(&updates.to_u32().to_string()))?;
        let name = updates.shown();
        Self::of_updates(updates, extension).ok_or_else(|| not_a_monitor(&name))
    }

    fn of_view(view: &Relation, extension: Extension) -> Result<Self> {
        let updates = view.neighbour(&format!("{}{}", view.name, Part::Updates.suffix()));
        let objects = updates.and_then(|updates| Self::of_updates(updates, extension));
        objects.filter(|objects| objects.part(Part::Entries).is_some()).ok_or_else(|| not_a_monitor(&view.shown()))
    }

    /// By the first argument, which is the monitor's view. As text, it also names a monitor that has lost that view.
    pub fn of_arg(call: Call<'_>) -> Result<Self> {
        let (extension, mut given) = (Extension::of(call), call.field(0));
        if [pg_sys::TEXTOID, pg_sys::VARCHAROID].contains(&given.type_oid()) {
            let name = call.text(0);
            if Relation::find(&name).is_none()
                && let Some(objects) = Self::without_view(&name, &extension)
            {
                return Ok(objects);
            }
            given = Field::parse(pg_sys::REGCLASSOID, call.bytes(0));
        }
        let oid = given.oid()?.ok_or_else(|| SqlError::null_value("monitor must not be null"))?;
        let view = || Relation::of(oid).ok_or_else(|| not_a_monitor(&oid.to_u32().to_string()));
        pg::while_unaltered(oid, || Self::of_view(&view()?, extension))
    }

    /// Likewise, as it is once `lock` has kept moves out. One may come first, and give its names to another monitor.
    pub fn of_arg_after(call: Call<'_>, lock: impl Fn(&Self) -> Result<()>) -> Result<Self> {
        let mut objects = Self::of_arg(call)?;
        loop {
            lock(&objects)?;
            let locked = std::mem::replace(&mut objects, Self::of_arg(call)?);
            if locked.updates == objects.updates {
                return Ok(objects);
            }
        }
    }

    /// Likewise for a reader or a writer, who must not find a monitor half moved.
    pub fn of_locked_arg(call: Call<'_>) -> Result<Self> {
        call.field(0).oid()?.into_iter().for_each(pg::lock_for_reading);
        Self::of_arg(call)
    }

    pub fn without_view(name: &str, extension: &Extension) -> Option<Self> {
        let (name, suffix) = (name.trim_end(), Part::Updates.suffix());
        let updates =
            name.strip_suffix('"').map_or_else(|| format!("{name}{suffix}"), |open| format!("{open}{suffix}\""));
        Self::of_updates(Relation::find(&updates)?, extension.clone())
    }

    /// The name of a part as SQL, whether or not it exists.
    pub fn sql(&self, part: Part) -> String {
        format!("{}.{}", quoted(&self.updates.schema_name), quoted(&self.name(part)))
    }

    /// The name of the monitor, for a message.
    pub fn shown(&self) -> String {
        self.updates.shown_beside(&self.stem)
    }

    pub fn name(&self, part: Part) -> String {
        format!("{}{}", self.stem, part.suffix())
    }

    pub fn part(&self, part: Part) -> Option<Relation> {
        let is_of_its_kind = |found: &Relation| if part.is_view() { found.is_view() } else { found.is_table() };
        self.updates
            .neighbour(&self.name(part))
            .filter(|found| found.owner == self.updates.owner && is_of_its_kind(found))
    }

    /// What is left of the monitor. Where an earlier release made no such table, one of its name is the user's own.
    pub fn parts(&self) -> Vec<Relation> {
        let is_own = |part, found: &Relation| match part {
            Part::Groups => found.column_type(c"timed").is_some(),
            Part::Lapses => found.column_type(c"chunk").is_some(),
            _ => true,
        };
        Part::ALL.into_iter().filter_map(|part| self.part(part).filter(|found| is_own(part, found))).collect()
    }

    /// Refuses an older monitor that has not been upgraded. Some names of today's parts may be the user's own there.
    pub fn check_parts_are_known(&self) -> Result<()> {
        let is_older = |state: Relation| {
            state.column_type(c"horizons").is_none()
                && Options::json_in(state.constraint(c"options", View::Latest).as_ref(), &self.extension)["kind"]
                    != Options::ARCHIVE
        };
        if self.part(Part::State).is_some_and(is_older) { Err(unusable(&self.shown(), "")) } else { Ok(()) }
    }

    /// The `NAME_updates` of every monitor in the database. This takes no lock on them.
    pub fn all(extension: &Extension) -> Vec<Self> {
        let sql = "SELECT DISTINCT tgrelid, tgfoid FROM pg_trigger JOIN pg_proc ON pg_proc.oid = tgfoid
            WHERE proname = $1 ORDER BY 1";
        let mut all = Vec::new();
        pg::query(View::Latest, sql, &[Field::of_text(MARK_TRIGGER)], |row| {
            let is_ours = row.get(1).oid()?.is_some_and(|function| extension.has_function(function, MARK_TRIGGER));
            let updates = row.get(0).oid()?.and_then(Relation::of).filter(|table| is_ours && table.is_table());
            all.extend(updates.and_then(|updates| Self::by_name_alone(updates, extension.clone())));
            Ok(())
        });
        all
    }

    pub fn required(&self, part: Part) -> Result<Relation> {
        self.part(part).ok_or_else(|| {
            let detail = format!("It has no {}.", quoted(&self.name(part)));
            not_a_monitor(&self.shown()).with_detail(detail)
        })
    }

    pub fn key_column(&self) -> Result<KeyColumn> {
        self.updates.column_type(c"key").map(KeyColumn::new).ok_or_else(|| not_a_monitor(&self.updates.shown()))
    }

    /// Runs work in which the owner's code may have a part, as in a domain. A superuser lends it no rights.
    pub fn as_no_more_than_owner<T>(&self, work: impl FnOnce() -> T) -> T {
        if self.updates.may_be_altered() { pg::as_role(self.updates.owner, work) } else { work() }
    }

    /// Refuses a caller who may read none of these views. The first is the one to ask for.
    pub fn check_reading(&self, views: &[Part]) -> Result<()> {
        let may_read = |view: &Part| self.part(*view).is_some_and(|view| view.may_be_read());
        let refusal = || {
            SqlError::not_allowed(format!("permission denied for monitor {}", self.stem))
                .with_hint(format!("This needs SELECT on {}.", self.updates.shown_beside(&self.name(views[0]))))
        };
        (self.updates.may_be_altered() || views.iter().any(may_read)).then_some(()).ok_or_else(refusal)
    }

    pub fn check_ownership(&self) -> Result<()> {
        let refusal = || SqlError::not_allowed(format!("must be owner of monitor {}", self.stem));
        self.updates.may_be_altered().then_some(()).ok_or_else(refusal)
    }
}
