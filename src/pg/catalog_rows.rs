//! Rows of the catalog that no cache holds, found by an index. Every DDL command asks for some, and planning a query
//! would take longer than many a command does.

use std::ffi::CStr;

use pgrx::pg_sys::{self, Datum, Oid};

use super::catalog::string;
use super::{Encoding, Field};

/// An index of the catalog, with its table.
#[derive(Clone, Copy)]
struct Index(u32, u32);

const DEPENDENCIES_BY_USER: Index = Index(2673, 2608);
const CHILDREN_BY_PARENT: Index = Index(2187, 2611);
const FUNCTIONS_BY_NAME: Index = Index(2691, 1255);
const FUNCTIONS_BY_OID: Index = Index(2690, 1255);
const TRIGGERS_BY_OID: Index = Index(2702, 2620);

/// A column's number, a B-tree strategy, the function of its operator, and a value.
type Condition = (u32, u32, u32, Datum);

fn has_oid(column: u32, oid: Oid) -> Condition {
    (column, pg_sys::BTEqualStrategyNumber, pg_sys::F_OIDEQ, oid.into())
}

#[derive(Clone, Copy)]
struct CatalogRow(pg_sys::HeapTuple, pg_sys::TupleDesc);

impl CatalogRow {
    /// For a column that is never NULL.
    fn get(self, column: u32) -> Datum {
        // SAFETY: the row is that of a scan under way, and callers name its catalog's columns.
        unsafe { pg_sys::heap_getattr(self.0, column as _, self.1, &mut false) }
    }

    fn oid(self, column: u32) -> Oid {
        (self.get(column).value() as u32).into()
    }
}

fn find<T>(Index(index, table): Index, conditions: &[Condition], read: impl Fn(CatalogRow) -> T) -> Vec<T> {
    let mut keys = vec![pg_sys::ScanKeyData::default(); conditions.len()];
    // SAFETY: the conditions are on the index's columns. The scan and the table are closed below, or by aborting.
    unsafe {
        for (key, &(column, strategy, function, value)) in keys.iter_mut().zip(conditions) {
            pg_sys::ScanKeyInit(key, column as _, strategy as _, function.into(), value);
        }
        let (table, latest) = (pg_sys::table_open(table.into(), pg_sys::AccessShareLock as _), std::ptr::null_mut());
        let scan = pg_sys::systable_beginscan(table, index.into(), true, latest, keys.len() as _, keys.as_mut_ptr());
        let rows = std::iter::from_fn(|| Some(pg_sys::systable_getnext(scan)).filter(|row| !row.is_null()));
        let found = rows.map(|row| read(CatalogRow(row, (*table).rd_att))).collect();
        pg_sys::systable_endscan(scan);
        pg_sys::table_close(table, pg_sys::AccessShareLock as _);
        found
    }
}

/// As `pg_depend` names one.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct CatalogObject {
    pub class: Oid,
    pub oid: Oid,
    /// The number of a column, or 0 for the whole.
    part: i32,
}

impl CatalogObject {
    pub fn function(oid: Oid) -> Self {
        Self { class: pg_sys::ProcedureRelationId, oid, part: 0 }
    }

    pub fn data_type(oid: Oid) -> Self {
        Self { class: pg_sys::TypeRelationId, oid, part: 0 }
    }

    /// What it depends on, but for PostgreSQL's own objects. A relation needs all that its columns do, and a row type
    /// needs its relation.
    pub fn needs(self) -> Vec<Self> {
        let read = |row: CatalogRow| {
            let [own_part, part] = [3, 6].map(|column| row.get(column).value() as i32);
            (self.part == 0 || self.part == own_part).then(|| Self { class: row.oid(4), oid: row.oid(5), part })
        };
        // SAFETY: it only reads the catalog.
        let relation = (self.class == pg_sys::TypeRelationId).then(|| unsafe { pg_sys::get_typ_typrelid(self.oid) });
        let relation = relation.map(|oid| Self { class: pg_sys::RelationRelationId, oid, part: 0 });
        let all = find(DEPENDENCIES_BY_USER, &[has_oid(1, self.class), has_oid(2, self.oid)], read).into_iter();
        // A column of a partition key depends on its own table.
        let is_other = |needed: &Self| needed.oid != self.oid || needed.class != self.class;
        let is_users = |needed: &Self| needed.oid.to_u32() >= pg_sys::FirstNormalObjectId;
        all.flatten().chain(relation).filter(is_other).filter(is_users).collect()
    }
}

/// Those that inherit directly from a table, as its partitions do.
pub fn children(table: Oid) -> Vec<Oid> {
    find(CHILDREN_BY_PARENT, &[has_oid(2, table)], |row| row.oid(1))
}

/// The functions of all schemas whose names are from `first` to `last`.
pub fn functions_between(first: &str, last: &str) -> Vec<Oid> {
    let [first, last] = [first, last].map(|name| Encoding::of_database().c_string(name).into());
    let from = (pg_sys::Anum_pg_proc_proname, pg_sys::BTGreaterEqualStrategyNumber, pg_sys::F_NAMEGE, first);
    let to = (pg_sys::Anum_pg_proc_proname, pg_sys::BTLessEqualStrategyNumber, pg_sys::F_NAMELE, last);
    find(FUNCTIONS_BY_NAME, &[from, to], |row| row.oid(pg_sys::Anum_pg_proc_oid))
}

/// Whether a function in any schema has this name.
pub fn is_function_name(name: &str) -> bool {
    !functions_between(name, name).is_empty()
}

/// The body of a function, if that is a string.
pub fn function_source(function: Oid) -> Option<String> {
    let read = |row: CatalogRow| Field::of_output(pg_sys::TEXTOID, Some(row.get(pg_sys::Anum_pg_proc_prosrc))).shown();
    find(FUNCTIONS_BY_OID, &[has_oid(pg_sys::Anum_pg_proc_oid, function)], read).pop().flatten()
}

/// What `pg_trigger` says of a trigger.
pub struct TriggerRow {
    pub table: Oid,
    pub name: String,
    pub function: Oid,
    /// The first, or else an empty one.
    pub argument: String,
    /// As in `tgenabled`.
    pub state: char,
    pub is_inherited: bool,
}

impl TriggerRow {
    pub fn of(trigger: Oid) -> Option<Self> {
        let read = |row: CatalogRow| {
            let arguments = Field::of_output(pg_sys::BYTEAOID, Some(row.get(pg_sys::Anum_pg_trigger_tgargs)));
            let arguments = arguments.bytes(pg_sys::BYTEAOID).ok().flatten().unwrap_or_default();
            let argument = CStr::from_bytes_until_nul(arguments).unwrap_or_default();
            Self {
                table: row.oid(pg_sys::Anum_pg_trigger_tgrelid),
                // SAFETY: a name is a C string.
                name: unsafe { string(row.get(pg_sys::Anum_pg_trigger_tgname).cast_mut_ptr()) }.unwrap_or_default(),
                function: row.oid(pg_sys::Anum_pg_trigger_tgfoid),
                argument: Encoding::of_database().to_string(argument.to_bytes()),
                state: row.get(pg_sys::Anum_pg_trigger_tgenabled).value() as u8 as char,
                is_inherited: row.oid(pg_sys::Anum_pg_trigger_tgparentid) != Oid::INVALID,
            }
        };
        find(TRIGGERS_BY_OID, &[has_oid(pg_sys::Anum_pg_trigger_oid, trigger)], read).pop()
    }
}
