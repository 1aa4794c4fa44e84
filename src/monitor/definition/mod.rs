//! What a monitor is: its objects, its columns and its options.

mod changing;
mod columns;
mod group_column;
mod objects;
mod options;

use pgrx::pg_sys::Oid;

pub use changing::{check_triggers, delete_rows, write_row};
pub use columns::AddedColumn;
pub use group_column::GroupColumn;
pub use objects::{CHECK_TRIGGER, MARK_TRIGGER, Objects, Part};
pub use options::{Kind, Options, unusable};

use crate::keys::KeyColumn;
use crate::pg::{self, Extension, Relation, Result, View};

#[derive(Clone)]
pub struct Monitor {
    pub objects: Objects,
    pub options: Options,
    pub state: Relation,
    pub key: KeyColumn,
    pub group: GroupColumn,
}

impl Monitor {
    pub fn new(objects: Objects) -> Result<Self> {
        Self::as_seen(objects, View::Latest)
    }

    /// A reader wants the options under which the rows of its snapshot were written.
    pub fn as_seen(objects: Objects, view: View) -> Result<Self> {
        let state = objects.required(Part::State)?;
        let (options, key) = (Options::of(&objects, &state, view)?, objects.key_column()?);
        let group = GroupColumn(objects.updates.column_type(c"group_id").map(KeyColumn::new));
        Ok(Self { objects, options, state, key, group })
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

    /// `NAME_updates` is the first.
    pub fn tables(&self) -> Result<Vec<Relation>> {
        let is_table = |part: &Part| !part.is_view() && (*part != Part::Lapses || !self.options.is_outdated);
        Part::ALL.into_iter().filter(is_table).map(|part| self.objects.required(part)).collect()
    }

    /// A monitor of an earlier release can be read and written, but not changed.
    pub fn check_is_upgraded(&self) -> Result<()> {
        if self.options.is_outdated { Err(unusable(&self.objects.shown(), "")) } else { Ok(()) }
    }

    /// SQL that reads some of the [`AddedColumn`]s, also before the upgrade.
    pub fn added_sql(&self, names: &[&str]) -> String {
        if !self.options.is_outdated {
            return names.join(", ");
        }
        names.iter().map(|name| AddedColumn::stand_in_sql(name, self.extension())).collect::<Vec<_>>().join(", ")
    }

    pub fn extension(&self) -> &Extension {
        &self.objects.extension
    }

    pub fn owner(&self) -> Oid {
        self.objects.updates.owner
    }

    /// Whether a subscription fills the state. Then all folds are the publisher's, and any here would clash with them.
    pub fn is_copy(&self) -> bool {
        pg::is_subscribed(self.state.oid)
    }

    /// No other process can read a temporary monitor.
    pub fn is_folded_by_worker(&self) -> bool {
        self.options.auto_fold && !self.options.is_outdated && !self.state.is_temporary() && !self.is_copy()
    }
}
