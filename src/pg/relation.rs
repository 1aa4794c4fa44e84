//! What the catalog says of a relation. Unlike a query, this sees past an old snapshot.

use std::ffi::CStr;
use std::fmt;

use pgrx::pg_sys::SysCacheIdentifier::{INDEXRELID, PROCOID, RELOID};
use pgrx::pg_sys::{self, Datum, Oid};

use super::catalog::{c_string, oid_column, quoted, schema_name, string};
use super::catalog_rows::trigger_functions;
use super::varlena::call_builtin;
use super::{Encoding, Output, Sequence};

/// A table or a view. It prints as its quoted schema and name.
#[derive(Clone, PartialEq)]
pub struct Relation {
    pub oid: Oid,
    pub name: String,
    pub schema: Oid,
    pub schema_name: String,
    pub owner: Oid,
    kind: u8,
}

impl fmt::Display for Relation {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}.{}", quoted(&self.schema_name), quoted(&self.name))
    }
}

#[derive(Clone, Copy, PartialEq)]
pub struct ColumnType {
    pub oid: Oid,
    pub modifier: i32,
    pub collation: Oid,
}

pub struct Trigger {
    pub name: String,
    pub function: Oid,
    /// The `TRIGGER_TYPE` bits.
    pub events: u32,
    /// Whether it fires in this session although the table's owner may never have touched it.
    pub is_as_created: bool,
    pub has_condition: bool,
    /// Whether the function's owner could act as the table's anyway, and it has no condition or arguments.
    pub is_owners_code: bool,
    /// The other table, if it serves a foreign key.
    pub foreign_table: Option<Relation>,
}

impl Relation {
    pub fn of(oid: Oid) -> Option<Self> {
        let column = |column| oid_column(RELOID, column, [oid.into(), Datum::null()]);
        let (schema, owner) = (column(pg_sys::Anum_pg_class_relnamespace)?, column(pg_sys::Anum_pg_class_relowner)?);
        // SAFETY: they only read the catalog.
        let (name, kind) = unsafe { (string(pg_sys::get_rel_name(oid))?, pg_sys::get_rel_relkind(oid) as u8) };
        Some(Self { oid, name, schema, schema_name: schema_name(schema)?, owner, kind })
    }

    /// By a name as SQL spells it, on the search path.
    pub fn find(name: &str) -> Option<Self> {
        let name = Output::copied(Encoding::of_database().to_database(name.as_bytes()));
        Self::of((call_builtin(pg_sys::to_regclass, name)?.value() as u32).into())
    }

    /// Another in the same schema.
    pub fn neighbour(&self, name: &str) -> Option<Self> {
        // SAFETY: it only reads the catalog.
        Self::of(unsafe { pg_sys::get_relname_relid(c_string(name), self.schema) })
    }

    /// Its name for a message.
    pub fn shown(&self) -> String {
        self.shown_beside(&self.name)
    }

    /// Another name in its schema, for a message.
    pub fn shown_beside(&self, name: &str) -> String {
        // SAFETY: it returns a C string.
        unsafe { string(pg_sys::quote_qualified_identifier(c_string(&self.schema_name), c_string(name))) }
            .unwrap_or_default()
    }

    pub fn is_table(&self) -> bool {
        self.kind == pg_sys::RELKIND_RELATION
    }

    pub fn is_partitioned(&self) -> bool {
        self.kind == pg_sys::RELKIND_PARTITIONED_TABLE
    }

    pub fn is_partition(&self) -> bool {
        // SAFETY: it only reads the catalog.
        unsafe { pg_sys::get_rel_relispartition(self.oid) }
    }

    pub fn is_composite_type(&self) -> bool {
        self.kind == pg_sys::RELKIND_COMPOSITE_TYPE
    }

    pub fn is_view(&self) -> bool {
        self.kind == pg_sys::RELKIND_VIEW
    }

    pub fn owner_name(&self) -> String {
        // SAFETY: it returns a C string.
        unsafe { string(pg_sys::GetUserNameFromId(self.owner, false)) }.unwrap_or_default()
    }

    pub fn may_be_altered(&self) -> bool {
        // SAFETY: they only read the catalog.
        unsafe { pg_sys::has_privs_of_role(pg_sys::GetUserId(), self.owner) }
    }

    /// Whether the current user could select all of it.
    pub fn may_be_read(&self) -> bool {
        self.allows(pg_sys::ACL_SELECT)
    }

    pub fn may_be_emptied(&self) -> bool {
        self.may_be_read() && self.allows(pg_sys::ACL_DELETE)
    }

    /// Whether a policy would hide rows from the current user.
    pub fn is_filtered(&self) -> bool {
        // SAFETY: it only reads the catalog.
        unsafe {
            pg_sys::check_enable_rls(self.oid, Oid::INVALID, true) == pg_sys::CheckEnableRlsResult::RLS_ENABLED as i32
        }
    }

    fn allows(&self, privilege: u32) -> bool {
        // SAFETY: they only read the catalog.
        unsafe {
            let (user, usage, granted) = (pg_sys::GetUserId(), pg_sys::ACL_USAGE as _, pg_sys::AclResult::ACLCHECK_OK);
            #[cfg(any(feature = "pg14", feature = "pg15"))]
            let schema = pg_sys::pg_namespace_aclcheck(self.schema, user, usage);
            #[cfg(not(any(feature = "pg14", feature = "pg15")))]
            let schema = pg_sys::object_aclcheck(pg_sys::NamespaceRelationId, self.schema, user, usage);
            schema == granted
                && pg_sys::pg_class_aclcheck(self.oid, user, privilege as _) == granted
                && !self.is_filtered()
                && !self.is_of_another_session()
        }
    }

    pub fn is_temporary(&self) -> bool {
        // SAFETY: it only reads the catalog.
        unsafe { pg_sys::isAnyTempNamespace(self.schema) }
    }

    /// Whether it is a temporary one that only its own session can read.
    pub fn is_of_another_session(&self) -> bool {
        // SAFETY: it only reads the catalog.
        unsafe { pg_sys::isOtherTempNamespace(self.schema) }
    }

    pub fn has_comment(&self) -> bool {
        // SAFETY: it only reads the catalog.
        unsafe { !pg_sys::GetComment(self.oid, pg_sys::RelationRelationId, 0).is_null() }
    }

    pub fn column_type(&self, column: &CStr) -> Option<Oid> {
        // SAFETY: they only read the catalog.
        let found = unsafe { pg_sys::get_atttype(self.oid, pg_sys::get_attnum(self.oid, column.as_ptr())) };
        (found != Oid::INVALID).then_some(found)
    }

    /// Reads the open relation, unless it has been dropped.
    pub(super) fn opened<T>(&self, read: impl FnOnce(pg_sys::Relation) -> T) -> Option<T> {
        // SAFETY: it is closed below, or by aborting.
        unsafe {
            let relation = pg_sys::try_relation_open(self.oid, pg_sys::AccessShareLock as _);
            (!relation.is_null()).then(|| {
                let result = read(relation);
                pg_sys::relation_close(relation, pg_sys::AccessShareLock as _);
                result
            })
        }
    }

    pub fn pages(&self) -> i64 {
        // SAFETY: the relation is open, and has storage.
        let count = |table| unsafe { pg_sys::RelationGetNumberOfBlocksInFork(table, pg_sys::ForkNumber::MAIN_FORKNUM) };
        self.is_table().then(|| self.opened(count)).flatten().unwrap_or_default().into()
    }

    pub fn has_row_security(&self) -> bool {
        self.has_flag(pg_sys::Anum_pg_class_relrowsecurity)
    }

    pub fn may_have_children(&self) -> bool {
        self.has_flag(pg_sys::Anum_pg_class_relhassubclass)
    }

    /// Whether any trigger has such a function.
    pub fn has_trigger(&self, is_wanted: impl Fn(Oid) -> bool) -> bool {
        self.has_flag(pg_sys::Anum_pg_class_relhastriggers) && trigger_functions(self.oid).into_iter().any(is_wanted)
    }

    /// A boolean column of `pg_class`. This takes no lock.
    fn has_flag(&self, column: u32) -> bool {
        // SAFETY: the row is released after use.
        unsafe {
            let Some(row) = pg_sys::SearchSysCache1(RELOID as _, self.oid.into()).as_mut() else { return false };
            let flag = pg_sys::SysCacheGetAttr(RELOID as _, row, column as _, &mut false).value() as u8 != 0;
            pg_sys::ReleaseSysCache(row);
            flag
        }
    }

    pub fn full_column_type(&self, column: &CStr) -> Option<ColumnType> {
        let mut found = ColumnType { oid: self.column_type(column)?, modifier: -1, collation: Oid::INVALID };
        let ColumnType { oid, modifier, collation } = &mut found;
        // SAFETY: they only read the catalog, and the column exists.
        unsafe {
            pg_sys::get_atttypetypmodcoll(
                self.oid,
                pg_sys::get_attnum(self.oid, column.as_ptr()),
                oid,
                modifier,
                collation,
            )
        };
        Some(found)
    }

    pub fn forces_policies(&self) -> bool {
        // SAFETY: the relation is open.
        self.opened(|table| unsafe { (*(*table).rd_rel).relforcerowsecurity }) == Some(true)
    }

    /// Whether this transaction has a lock that keeps others from writing to it.
    pub fn holds_up_writers(&self) -> bool {
        // SAFETY: the relation is open.
        self.opened(|table| unsafe { pg_sys::CheckRelationLockedByMe(table, pg_sys::ShareLock as _, true) })
            == Some(true)
    }

    pub fn has_primary_key(&self) -> bool {
        // SAFETY: the relation is open. Listing its indexes finds the key.
        let key = |table| unsafe {
            pg_sys::list_free(pg_sys::RelationGetIndexList(table));
            (*table).rd_pkindex
        };
        self.opened(key).is_some_and(|key| key != Oid::INVALID)
    }

    /// The first column of each unique index.
    pub fn unique_first_columns(&self) -> Vec<i16> {
        // SAFETY: the relation is open, and an index has a first column. Each row is released after use.
        let read = |table| unsafe {
            let Some(indexes) = pg_sys::RelationGetIndexList(table).as_ref() else { return Vec::new() };
            let first_column = |cell: &pg_sys::ListCell| {
                let row = pg_sys::SearchSysCache1(INDEXRELID as _, cell.oid_value.into()).as_mut()?;
                let index = &*pg_sys::GETSTRUCT(row).cast::<pg_sys::FormData_pg_index>();
                let first = index.indisunique.then(|| index.indkey.values.as_slice(1)[0]);
                pg_sys::ReleaseSysCache(row);
                first
            };
            std::slice::from_raw_parts(indexes.elements, indexes.length as usize)
                .iter()
                .filter_map(first_column)
                .collect()
        };
        self.opened(read).unwrap_or_default()
    }

    /// The sequence of an identity column, if there is one.
    pub fn identity_sequence(&self, column: &CStr) -> Option<Sequence> {
        // SAFETY: the relation is open, and has the column.
        let find = |table: pg_sys::Relation| unsafe {
            let number = pg_sys::get_attnum(self.oid, column.as_ptr());
            #[cfg(any(feature = "pg14", feature = "pg15", feature = "pg16"))]
            let table = (*table).rd_id;
            if number > 0 { pg_sys::getIdentitySequence(table, number, true) } else { Oid::INVALID }
        };
        self.opened(find).filter(|sequence| *sequence != Oid::INVALID).map(Sequence)
    }

    /// Whether a role could act as its owner.
    pub fn trusts(&self, role: Option<Oid>) -> bool {
        // SAFETY: it only reads the catalog.
        role.is_some_and(|role| unsafe { pg_sys::has_privs_of_role(role, self.owner) })
    }

    /// A copy, in the current context.
    fn all_triggers(&self) -> &[pg_sys::Trigger] {
        // SAFETY: the relation is open. The copy outlasts any change to it, which reading the catalog can bring in.
        unsafe {
            let copy =
                self.opened(|relation| pg_sys::CopyTriggerDesc((*relation).trigdesc)).and_then(|copy| copy.as_ref());
            copy.map_or(&[][..], |all| std::slice::from_raw_parts(all.triggers, all.numtriggers as usize))
        }
    }

    /// Whether this transaction has changed rows whose triggers have yet to fire, or to end.
    pub fn has_pending_events(&self) -> bool {
        // SAFETY: this only walks the queue.
        unsafe { pg_sys::AfterTriggerPendingOnRel(self.oid) }
    }

    /// Whether a constraint is checked after a new row has been written: as late as the commit, or at `statement_end`.
    pub fn defers_checks(&self, statement_end: bool) -> bool {
        let on_insert = |trigger: &pg_sys::Trigger| trigger.tgtype as u32 & pg_sys::TRIGGER_TYPE_INSERT != 0;
        self.all_triggers()
            .iter()
            .any(|trigger| (trigger.tgdeferrable || (statement_end && trigger.tgisinternal)) && on_insert(trigger))
    }

    /// Those that a user has made, and those of foreign keys with another role's tables.
    pub fn triggers(&self) -> Vec<Trigger> {
        let describe = |trigger: &pg_sys::Trigger| {
            let foreign_table = trigger.tgisinternal.then(|| Self::of(trigger.tgconstrrelid)).flatten();
            if trigger.tgisinternal && foreign_table.as_ref().is_none_or(|table| self.trusts(Some(table.owner))) {
                return None;
            }
            let author = oid_column(PROCOID, pg_sys::Anum_pg_proc_proowner, [trigger.tgfoid.into(), Datum::null()]);
            Some(Trigger {
                // SAFETY: the name is a C string.
                name: unsafe { string(trigger.tgname) }.unwrap_or_default(),
                function: trigger.tgfoid,
                events: trigger.tgtype as u32,
                is_as_created: trigger.tgenabled as u8 == pg_sys::TRIGGER_FIRES_ON_ORIGIN && !super::is_replica(),
                has_condition: !trigger.tgqual.is_null(),
                is_owners_code: self.trusts(author) && trigger.tgnargs == 0 && trigger.tgqual.is_null(),
                foreign_table,
            })
        };
        self.all_triggers().iter().filter_map(describe).collect()
    }
}

/// Whether a locked table has a CHECK, row-level security, a rule, a generated column or a publication, or more of
/// `triggers` or of columns that are `NOT NULL` than these many. A foreign key brings triggers.
pub fn has_rules_beyond(table: Oid, triggers: i32, not_null: usize) -> bool {
    // SAFETY: the table is open, and its descriptor is only borrowed.
    unsafe {
        let open = pg_sys::table_open(table, pg_sys::NoLock as _);
        let (class, columns) = (&*(*open).rd_rel, pgrx::PgTupleDesc::from_pg_unchecked((*open).rd_att));
        let has_rules = class.relchecks > 0
            || class.relrowsecurity
            || !(*open).rd_rules.is_null()
            || (*open).trigdesc.as_ref().is_some_and(|all| all.numtriggers > triggers)
            || columns.iter().any(|column| column.attgenerated != 0)
            || columns.iter().filter(|column| column.attnotnull).count() > not_null;
        pg_sys::table_close(open, pg_sys::NoLock as _);
        has_rules || !pg_sys::GetRelationPublications(table).is_null()
    }
}
