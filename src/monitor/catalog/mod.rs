mod group_column;
mod intervals;
mod key_column;
mod objects;
mod options;
mod search_path;

use pgrx::pg_sys::Oid;

pub use group_column::GroupColumn;
pub use intervals::{interval_sql, length_of};
pub use key_column::KeyColumn;
pub use objects::{CHECK_TRIGGER, FOLD_TRIGGER, Objects, Part};
pub use options::{Kind, Options};
pub use search_path::with_path_for_triggers;

use crate::pg::{self, Extension, Relation, Result, View};

/// A monitor whose tables are all there.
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
        let options = Options::of_state(&state, &objects.extension, view)?;
        let group = GroupColumn::of(&objects.updates, options.kind);
        Ok(Self { key: KeyColumn::of(&objects.updates)?, group, objects, options, state })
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
        self.options.parts().filter(|part| !part.is_view()).map(|part| self.objects.required(part)).collect()
    }

    pub fn extension(&self) -> &Extension {
        &self.objects.extension
    }

    pub fn owner(&self) -> Oid {
        self.objects.updates.owner
    }
}
