//! What a monitor is: its objects, its columns and its options.

mod changing;
mod group_column;
mod objects;
mod options;

use pgrx::pg_sys::Oid;

pub use changing::{CHANGES, check_triggers, delete_rows, is_being_changed, write_row};
pub use group_column::GroupColumn;
pub use objects::{CHECK_TRIGGER, FOLD_TRIGGER, Objects, Part};
pub use options::{Kind, Options};

use crate::keys::KeyColumn;
use crate::pg::{self, Extension, Field, Relation, Result, View};

pub struct Monitor {
    pub objects: Objects,
    pub options: Options,
    /// Those that its options call for.
    pub parts: Vec<Part>,
    pub state: Relation,
    pub key: KeyColumn,
    pub group: GroupColumn,
}

impl Monitor {
    /// `NAME_updates` is the first.
    pub fn tables(&self) -> Result<Vec<Relation>> {
        self.parts.iter().filter(|part| !part.is_view()).map(|part| self.objects.required(*part)).collect()
    }

    pub fn extension(&self) -> &Extension {
        &self.objects.extension
    }

    pub fn owner(&self) -> Oid {
        self.objects.updates.owner
    }

    /// Whether a subscription fills the state. Then all folds are the publisher's, and any here would clash with them.
    pub fn is_copy(&self) -> bool {
        pg::exists(View::Latest, "SELECT FROM pg_subscription_rel WHERE srrelid = $1", &[Field::of_oid(self.state.oid)])
    }
}
