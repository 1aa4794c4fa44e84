//! The columns that monitors of 0.4.0 and before lack. Creating a monitor and upgrading one both add them from here.

use std::ffi::CString;

use pgrx::PgSqlErrorCode;

use super::{Kind, Part};
use crate::pg::{Extension, Relation, Result, SqlError};

const SKETCH: &str = "carbonyl4";
const BATCH: &str = "carbonyl4_batch";

pub struct AddedColumn {
    pub name: &'static str,
    type_name: &'static str,
    part: Part,
    /// `None` for both kinds.
    kind: Option<Kind>,
    pub comment: &'static str,
}

const fn pending(name: &'static str, type_name: &'static str, kind: Kind, comment: &'static str) -> AddedColumn {
    AddedColumn { name, type_name, part: Part::Updates, kind: Some(kind), comment }
}

const fn stored(part: Part, name: &'static str, type_name: &'static str) -> AddedColumn {
    AddedColumn { name, type_name, part, kind: None, comment: "" }
}

const ALL: &[AddedColumn] = &[
    pending("corrects", "bigint", Kind::Counter, "the sign of the followed rows that its updates correct"),
    pending("surplus", "bigint", Kind::Counter, "how many of its updates are not new rows"),
    pending("held", "boolean", Kind::Counter, "whether it counts only once its time has come"),
    pending("sketch", SKETCH, Kind::Counter, "a sketch to add, from carbonyl4_load_sketch"),
    pending("change", "float8", Kind::Gauge, "what its updates add to the total"),
    pending("in_order", "boolean", Kind::Gauge, "whether it applies after all earlier rows, whatever its time"),
    pending("times", "bytea", Kind::Gauge, "the time of each update of its batch"),
    stored(Part::State, "zone_changes", "timestamptz[]"),
    stored(Part::State, "zone_offsets", "bigint[]"),
    stored(Part::Groups, "surplus", "bigint"),
    stored(Part::Groups, "negatives", SKETCH),
    stored(Part::Groups, "total_error", "float8"),
    stored(Part::Groups, "timed_from", "timestamptz"),
    stored(Part::Groups, "doubted_until", "timestamptz"),
    stored(Part::Periods, "surplus", "bigint"),
    stored(Part::Periods, "negatives", SKETCH),
    stored(Part::Periods, "total_error", "float8"),
    stored(Part::Periods, "packed_periods", "bytea"),
    stored(Part::Periods, "packed_entries", BATCH),
];

impl AddedColumn {
    pub fn of(part: Part, kind: Kind) -> impl Iterator<Item = &'static Self> {
        ALL.iter().filter(move |column| column.part == part && column.kind.is_none_or(|own| own == kind))
    }

    /// The statements that add them to `table`. Statistics would keep keys that have been forgotten.
    pub fn adding_sql(table: &str, part: Part, kind: Kind, extension: &Extension) -> String {
        let add = |column: &Self| format!("ADD {} {}", column.name, column.type_sql(extension));
        let unsample = |column: &Self| format!("ALTER {} SET STATISTICS 0", column.name);
        let holding_keys = Self::of(part, kind).filter(|column| [SKETCH, BATCH, "bytea"].contains(&column.type_name));
        let changes: Vec<_> = Self::of(part, kind).map(add).chain(holding_keys.map(unsample)).collect();
        format!("ALTER TABLE {table} {}", changes.join(", "))
    }

    /// Refuses a column of the user's own in `NAME_updates` that has the name of an added one, or one of `others`.
    pub fn check_names_are_free(updates: &Relation, kind: Kind, others: &[&str]) -> Result<()> {
        let mut names = Self::of(Part::Updates, kind).map(|column| column.name).chain(others.iter().copied());
        let is_taken = |name: &&str| updates.column_type(&CString::new(*name).expect("a name has no NUL")).is_some();
        names.find(is_taken).map_or(Ok(()), |name| {
            let message = format!("{} has a column named {name}", updates.shown());
            Err(SqlError::new(PgSqlErrorCode::ERRCODE_DUPLICATE_COLUMN, message).with_hint("Give it another name."))
        })
    }

    fn type_sql(&self, extension: &Extension) -> String {
        if [SKETCH, BATCH].contains(&self.type_name) {
            format!("{extension}.{}", self.type_name)
        } else {
            self.type_name.into()
        }
    }

    /// SQL that reads a column from a table that lacks it yet. Those releases had notes in `op` instead.
    pub(super) fn stand_in_sql(name: &str, extension: &Extension) -> String {
        let column = ALL.iter().find(|column| column.name == name).expect("it is one of the added columns");
        let value = match name {
            "held" => "op = 'held'",
            "in_order" => "op = 'in order'",
            "sketch" => "CASE WHEN op LIKE 'sketch %' THEN substr(op, 8) END",
            "times" => "CASE WHEN op LIKE 'times %' THEN decode(substr(op, 7), 'base64') END",
            _ => "NULL",
        };
        format!("({value})::{}", column.type_sql(extension))
    }
}
