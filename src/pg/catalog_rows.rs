//! Rows of the catalog that no cache holds, found by an index. Every DDL command asks for some, and so does a
//! connection's first write. Planning a query would take longer than they do.

use std::collections::BTreeSet;
use std::ffi::{CStr, CString};

use pgrx::pg_sys::{self, Datum, Oid};

use super::catalog::string;
use super::varlena::detoasted;
use super::{Encoding, Field};

const C_LANGUAGE: Oid = Oid::from_u32(13);

/// An index of the catalog, with its table.
#[derive(Clone, Copy)]
struct Index(u32, u32);

const DEPENDENCIES_BY_USER: Index = Index(2673, 2608);
const DEPENDENCIES_BY_NEEDED: Index = Index(2674, 2608);
const PARENTS_BY_CHILD: Index = Index(2680, 2611);
const SUBSCRIBED_BY_TABLE: Index = Index(6117, 6102);
const CHILDREN_BY_PARENT: Index = Index(2187, 2611);
const FUNCTIONS_BY_NAME: Index = Index(2691, 1255);
const FUNCTIONS_BY_OID: Index = Index(2690, 1255);
const TRIGGERS_BY_TABLE: Index = Index(2701, 2620);
const TRIGGERS_BY_OID: Index = Index(2702, 2620);

/// A column's number, a B-tree strategy, the function of its operator, and a value.
type Condition = (u32, u32, u32, Datum);

fn has_oid(column: u32, oid: Oid) -> Condition {
    (column, pg_sys::BTEqualStrategyNumber, pg_sys::F_OIDEQ, oid.into())
}

#[derive(Clone, Copy)]
struct CatalogRow(pg_sys::HeapTuple, pg_sys::TupleDesc);

impl CatalogRow {
    /// NULL reads as 0.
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

    pub fn row_type(table: Oid) -> Self {
        // SAFETY: it only reads the catalog.
        Self::data_type(unsafe { pg_sys::get_rel_type_id(table) })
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

pub fn parents(table: Oid) -> Vec<Oid> {
    find(PARENTS_BY_CHILD, &[has_oid(1, table)], |row| row.oid(2))
}

/// Whether a subscription fills the table.
pub fn is_subscribed(table: Oid) -> bool {
    !find(SUBSCRIBED_BY_TABLE, &[has_oid(2, table)], |_| ()).is_empty()
}

fn functions_that_need(class: Oid, needed: Oid) -> Vec<Oid> {
    let read = |row: CatalogRow| (row.oid(1) == pg_sys::ProcedureRelationId).then(|| row.oid(2).to_u32());
    let found = find(DEPENDENCIES_BY_NEEDED, &[has_oid(4, class), has_oid(5, needed)], read);
    found.into_iter().flatten().collect::<BTreeSet<_>>().into_iter().map(Oid::from).collect()
}

/// The functions whose bodies name a table.
pub fn functions_on(table: Oid) -> Vec<Oid> {
    functions_that_need(pg_sys::RelationRelationId, table)
}

/// Those that take, give or use a row of it.
pub fn functions_on_row_type(table: Oid) -> Vec<Oid> {
    functions_that_need(pg_sys::TypeRelationId, CatalogObject::row_type(table).oid)
}

/// The columns of a table that a function's body names, in order: their numbers, and their names as they are stored.
pub fn columns_used_by(function: Oid, table: Oid) -> Vec<(i16, CString)> {
    let is_column =
        |needed: &CatalogObject| (needed.class, needed.oid) == (pg_sys::RelationRelationId, table) && needed.part != 0;
    let numbers: BTreeSet<_> = CatalogObject::function(function)
        .needs()
        .into_iter()
        .filter(is_column)
        .map(|needed| needed.part as i16)
        .collect();
    // SAFETY: it returns a C string, or raises an error.
    numbers
        .into_iter()
        .map(|number| (number, unsafe { CStr::from_ptr(pg_sys::get_attname(table, number, false)) }.into()))
        .collect()
}

/// What `pg_proc` says of a function.
pub struct FunctionRow {
    pub name: String,
    pub schema: Oid,
    pub owner: Oid,
    pub is_in_c: bool,
    /// If its one argument has the row type of a relation, that relation.
    pub argument_table: Option<Oid>,
    /// The tree of a body in SQL's own syntax, as text.
    pub body: Option<String>,
}

impl FunctionRow {
    pub fn of(function: Oid) -> Option<Self> {
        // SAFETY: a name is a C string, the vector has `pronargs` types, and a node tree is stored as text is.
        let read = |row: CatalogRow| unsafe {
            let types = &*row.get(pg_sys::Anum_pg_proc_proargtypes).cast_mut_ptr::<pg_sys::oidvector>();
            let table = (types.dim1 == 1).then(|| pg_sys::get_typ_typrelid(types.values.as_slice(1)[0]));
            let body = Some(row.get(pg_sys::Anum_pg_proc_prosqlbody)).filter(|body| !body.is_null());
            Self {
                name: string(row.get(pg_sys::Anum_pg_proc_proname).cast_mut_ptr()).unwrap_or_default(),
                schema: row.oid(pg_sys::Anum_pg_proc_pronamespace),
                owner: row.oid(pg_sys::Anum_pg_proc_proowner),
                is_in_c: row.oid(pg_sys::Anum_pg_proc_prolang) == C_LANGUAGE,
                argument_table: table.filter(|table| *table != Oid::INVALID),
                body: body.map(|body| Encoding::of_database().to_string(detoasted(body))),
            }
        };
        find(FUNCTIONS_BY_OID, &[has_oid(pg_sys::Anum_pg_proc_oid, function)], read).pop()
    }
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

/// The functions of a table's triggers. This takes no lock on the table.
pub(super) fn trigger_functions(table: Oid) -> Vec<Oid> {
    let is_its = has_oid(pg_sys::Anum_pg_trigger_tgrelid, table);
    find(TRIGGERS_BY_TABLE, &[is_its], |row| row.oid(pg_sys::Anum_pg_trigger_tgfoid))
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
    pub parent: Option<Oid>,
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
                argument: Encoding::of_database().to_name(argument.to_bytes()),
                state: row.get(pg_sys::Anum_pg_trigger_tgenabled).value() as u8 as char,
                parent: Some(row.oid(pg_sys::Anum_pg_trigger_tgparentid)).filter(|parent| *parent != Oid::INVALID),
            }
        };
        find(TRIGGERS_BY_OID, &[has_oid(pg_sys::Anum_pg_trigger_oid, trigger)], read).pop()
    }
}
