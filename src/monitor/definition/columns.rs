//! The columns that monitors of 0.4.0 and before lack. Creating a monitor and upgrading one both add them from here.

use super::{Kind, Part};
use crate::pg::Extension;

pub struct AddedColumn {
    pub name: &'static str,
    /// `None` for a sketch.
    type_name: Option<&'static str>,
    part: Part,
    /// `None` for both kinds.
    kind: Option<Kind>,
    pub comment: &'static str,
}

const fn pending(
    name: &'static str,
    type_name: Option<&'static str>,
    kind: Kind,
    comment: &'static str,
) -> AddedColumn {
    AddedColumn { name, type_name, part: Part::Updates, kind: Some(kind), comment }
}

const fn stored(part: Part, name: &'static str, type_name: Option<&'static str>) -> AddedColumn {
    AddedColumn { name, type_name, part, kind: None, comment: "" }
}

const ALL: &[AddedColumn] = &[
    pending("corrects", Some("bigint"), Kind::Counter, "the sign of the followed rows that its updates correct"),
    pending("surplus", Some("bigint"), Kind::Counter, "how many of its updates are not new rows"),
    pending("held", Some("boolean"), Kind::Counter, "whether it counts only once its time has come"),
    pending("sketch", None, Kind::Counter, "a sketch to add, from carbonyl4_load_sketch"),
    pending("change", Some("float8"), Kind::Gauge, "what its updates add to the total"),
    pending("in_order", Some("boolean"), Kind::Gauge, "whether it applies after all earlier rows, whatever its time"),
    pending("times", Some("bytea"), Kind::Gauge, "the time of each update of its batch"),
    stored(Part::State, "zone_changes", Some("timestamptz[]")),
    stored(Part::State, "zone_offsets", Some("bigint[]")),
    stored(Part::Groups, "surplus", Some("bigint")),
    stored(Part::Groups, "negatives", None),
    stored(Part::Groups, "timed_from", Some("timestamptz")),
    stored(Part::Groups, "doubted_until", Some("timestamptz")),
    stored(Part::Periods, "surplus", Some("bigint")),
    stored(Part::Periods, "negatives", None),
];

impl AddedColumn {
    pub fn of(part: Part, kind: Kind) -> impl Iterator<Item = &'static Self> {
        ALL.iter().filter(move |column| column.part == part && column.kind.is_none_or(|own| own == kind))
    }

    /// The statements that add them to `table`. Statistics would keep keys that have been forgotten.
    pub fn adding_sql(table: &str, part: Part, kind: Kind, extension: &Extension) -> String {
        let add = |column: &Self| format!("ADD {} {}", column.name, column.type_sql(extension));
        let unsample = |column: &Self| format!("ALTER {} SET STATISTICS 0", column.name);
        let holding_keys = Self::of(part, kind).filter(|column| column.type_name.is_none_or(|name| name == "bytea"));
        let changes: Vec<_> = Self::of(part, kind).map(add).chain(holding_keys.map(unsample)).collect();
        format!("ALTER TABLE {table} {}", changes.join(", "))
    }

    fn type_sql(&self, extension: &Extension) -> String {
        self.type_name.map_or_else(|| format!("{extension}.carbonyl4"), String::from)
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
