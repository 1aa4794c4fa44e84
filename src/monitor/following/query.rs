//! The function that holds a followed query. Its one argument has the row type of `NAME_updates`, which ties it to its
//! monitor. Its triggers have its name, which also says whether deletes count.

use pgrx::pg_sys::{self, Oid};
use serde_json::json;

use crate::monitor::definition::{Monitor, Objects};
use crate::monitor::lapses::{Lapse, LapseKind, QUERY_NAME_START};
use crate::pg::{
    self, CatalogObject, Extension, Field, FunctionRow, QueryTree, Relation, Result, SqlError, View, quoted,
};

pub const WITH_DELETES: &str = "_with_deletes";

/// What a row of the query means.
#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    /// To a counter, at its own time or now.
    Counts {
        has_time: bool,
    },
    Readings,
    /// A gauge's key is the sum of its rows.
    Sums,
}

#[derive(Clone)]
pub struct FollowedQuery {
    pub function: Oid,
    pub name: String,
    pub owner: Oid,
    pub updates: Oid,
    /// The tree of the query, as text.
    body: String,
}

/// A table, and then all that inherit from it. This needs fixed settings.
fn with_parts(root: Relation) -> Vec<Relation> {
    let sql =
        "WITH RECURSIVE parts (oid) AS (SELECT $1 UNION SELECT inhrelid FROM pg_inherits JOIN parts ON inhparent = oid)
        SELECT oid FROM parts WHERE oid <> $1";
    let (params, mut tables) = ([Field::of_oid(root.oid)], vec![root]);
    pg::query(View::Latest, sql, &params, |row| row.get(0).oid().map(|oid| tables.extend(oid.and_then(Relation::of))));
    tables
}

impl FollowedQuery {
    pub fn of_function(function: Oid) -> Option<Self> {
        pg::function_name(function).filter(|name| name.starts_with(QUERY_NAME_START))?;
        let FunctionRow { name, owner, argument_table, body, .. } = FunctionRow::of(function)?;
        Some(Self { function, name, owner, updates: argument_table?, body: body? })
    }

    fn of_functions(mut functions: Vec<Oid>) -> impl Iterator<Item = Self> {
        functions.sort_by_key(|function| function.to_u32());
        functions.into_iter().filter_map(Self::of_function)
    }

    /// Anyone can make a function with such an argument, so only the owner's counts.
    pub fn of_monitor(Objects { updates, .. }: &Objects) -> Option<Self> {
        Self::of_functions(pg::functions_on_row_type(updates.oid))
            .find(|query| query.updates == updates.oid && updates.trusts(Some(query.owner)))
    }

    /// Those on a table, or on one that it is a part of.
    pub fn of_table(table: Oid) -> Vec<Self> {
        let (mut tables, mut all, mut next) = (vec![table], Vec::new(), 0);
        while let Some(&table) = tables.get(next) {
            all.extend(
                Self::of_functions(pg::functions_on(table))
                    .filter(|query| query.table().is_ok_and(|own| own.oid == table)),
            );
            let parents: Vec<_> = pg::parents(table).into_iter().filter(|parent| !tables.contains(parent)).collect();
            tables.extend(parents);
            next += 1;
        }
        all
    }

    /// Likewise, and those on its own parts, which an `ALTER TABLE` reaches too.
    pub fn concerning(table: &Relation) -> Vec<Self> {
        let mut all: Vec<_> = pg::with_fixed_settings(&[], || with_parts(table.clone()))
            .iter()
            .flat_map(|part| Self::of_table(part.oid))
            .collect();
        all.sort_by_key(|query| query.function.to_u32());
        all.dedup_by_key(|query| query.function);
        all
    }

    /// Whether it names more than tables and PostgreSQL's own objects, but for the function `excused`.
    pub(super) fn names_users_code(&self, excused: Oid) -> bool {
        let is_inert = |needed: &CatalogObject| {
            [pg_sys::RelationRelationId, pg_sys::NamespaceRelationId].contains(&needed.class)
                || CatalogObject::function(excused) == *needed
        };
        !self.needs().iter().all(is_inert)
    }

    /// What its `SELECT` depends on.
    pub fn needs(&self) -> Vec<CatalogObject> {
        let (mut all, argument) =
            (CatalogObject::function(self.function).needs(), CatalogObject::row_type(self.updates));
        all.retain(|needed| *needed != argument);
        all
    }

    pub fn uses_column(&self, name: &str) -> bool {
        let sql = "SELECT FROM pg_depend JOIN pg_attribute ON (attrelid, attnum) = (refobjid, refobjsubid)
            WHERE (classid, objid, refclassid, attname) = ('pg_proc'::regclass, $1, 'pg_class'::regclass, $2::name)";
        pg::with_fixed_settings(&[], || {
            pg::exists(View::Latest, sql, &[Field::of_oid(self.function), Field::of_text(name)])
        })
    }

    pub fn required(monitor: &Monitor) -> Result<Self> {
        let refusal = || SqlError::not_ready("this monitor follows no query").with_hint("Start with carbonyl4_follow.");
        Self::of_monitor(&monitor.objects).ok_or_else(refusal)
    }

    pub fn tree(&self) -> Result<QueryTree> {
        QueryTree::of_body(&self.body)
            .ok_or_else(|| SqlError::not_ready(format!("function {} is not one SELECT", self.signature())))
    }

    pub fn table(&self) -> Result<Relation> {
        let table = self.tree()?.first_relation().and_then(|(table, _)| Relation::of(table));
        table.ok_or_else(|| {
            super::refusals::cannot_follow(
                "has no table first in its FROM",
                "Write SELECT ... FROM the table, and then anything lateral.",
            )
        })
    }

    /// The table and its partitions, all of which have its triggers.
    pub fn tables(&self) -> Vec<Relation> {
        self.table().map(with_parts).unwrap_or_default()
    }

    /// Those as a parameter, for `::oid[]`. Unlike `pg_partition_tree`, this locks none of them.
    pub(super) fn tables_field(&self) -> Field<'static> {
        Field::of_bigints(&self.tables().iter().map(|table| table.oid.to_u32().into()).collect::<Vec<_>>())
    }

    pub fn deletes(&self) -> bool {
        self.name.ends_with(WITH_DELETES)
    }

    pub fn mode(&self, monitor: &Monitor) -> Result<Mode> {
        Ok(Mode::of(monitor, &self.tree()?, &self.table()?))
    }

    /// The query's `SELECT`, as it must be written under the present settings.
    pub fn text(&self) -> String {
        let (sql, params) = ("SELECT pg_catalog.pg_get_function_sqlbody($1)", [Field::of_oid(self.function)]);
        let body = pg::query_one(View::Latest, sql, &params, |row| row.get(0).text()).flatten().unwrap_or_default();
        body.trim_start_matches("BEGIN ATOMIC").trim_end_matches("END").trim().trim_end_matches(';').into()
    }

    /// SQL for the query's rows, as an item of `FROM`. A forced policy would hold within a call of the function.
    pub(super) fn rows_sql(&self, table: &Relation) -> String {
        if table.forces_policies() { format!("({}) AS followed", self.text()) } else { self.call_sql() }
    }

    /// Its name and argument, as SQL.
    fn signature(&self) -> String {
        let signature = Field::of_output(pg_sys::REGPROCEDUREOID, Some(self.function.into()));
        pg::with_fixed_settings(&[], || signature.shown()).unwrap_or_default()
    }

    fn call_sql(&self) -> String {
        let sql = "SELECT format('%s.%I(NULL::%s)', pronamespace::regnamespace, proname, proargtypes[0]::regtype)
            FROM pg_proc WHERE oid = $1";
        let read = || pg::query_one(View::Latest, sql, &[Field::of_oid(self.function)], |row| row.get(0).text());
        pg::with_fixed_settings(&[], read).flatten().unwrap_or_default()
    }

    /// A condition that always holds, and makes a trigger depend on the function.
    pub fn dependency_sql(&self) -> String {
        format!("WHEN ('{}'::regprocedure IS NOT NULL)", self.function.to_u32())
    }

    /// `change` ends an `ALTER FUNCTION`.
    pub fn alter(&self, change: &str) {
        pg::define(&format!("ALTER FUNCTION {} {change}", self.signature()));
    }

    /// The triggers of a table go with the function. That of a view can have no condition, so it does not.
    pub fn remove(&self) {
        if let Some(view) = self.table().ok().filter(|table| table.is_view() && table.may_be_altered()) {
            pg::define(&format!("DROP TRIGGER IF EXISTS {} ON {view}", quoted(&self.name)));
        }
        pg::define(&self.dropping_sql());
    }

    pub fn dropping_sql(&self) -> String {
        format!("DROP FUNCTION {} CASCADE", self.signature())
    }

    /// What `carbonyl4_monitor_info` says of following.
    pub fn describe(monitor: &Monitor, info: &mut serde_json::Value, is_in_step: bool) {
        (info["follows"], info["deletes"], info["following"]) = (json!(null), json!(null), json!(false));
        let Some(query) = Self::of_monitor(&monitor.objects) else { return };
        let has_table = query.table().is_ok_and(|table| table.trusts(Some(monitor.owner())));
        let is_following = is_in_step && has_table && query.check_triggers(monitor).is_ok();
        (info["follows"], info["deletes"], info["following"]) =
            (json!(query.text()), json!(query.deletes()), json!(is_following));
    }

    pub fn monitor(&self, extension: &Extension) -> Result<Monitor> {
        let monitor = Monitor::new(Objects::of_table(self.updates, extension.clone())?)?;
        let refusal = || SqlError::not_allowed(format!("function {} is not the monitor's owner's", self.signature()));
        monitor.objects.updates.trusts(Some(self.owner)).then_some(monitor).ok_or_else(refusal)
    }

    /// Why its table could no longer be followed by this monitor, if that is so.
    pub fn table_fault(&self, monitor: &Monitor, table: &Relation) -> Option<String> {
        if !table.trusts(Some(monitor.owner())) {
            return Some(format!("{} has got another owner", table.shown()));
        }
        super::check_table(self).err().map(|error| format!("{} has changed, and it {}", table.shown(), error.message()))
    }

    /// Puts the monitor out of step. If no refresh can mend a lapse, only the owner can.
    pub fn mark(&self, monitor: &Monitor, lapse: Lapse) -> Result<()> {
        monitor.mark(Lapse { kind: self.kind_of_lapse(monitor, lapse.kind)?, ..lapse })
    }

    pub fn kind_of_lapse(&self, monitor: &Monitor, kind: LapseKind) -> Result<LapseKind> {
        Ok(if self.mode(monitor)?.can_refresh(&self.table()?) || !kind.is_for_worker() {
            kind
        } else {
            LapseKind::Broken
        })
    }
}

impl Mode {
    /// Whether the table tells all that the monitor should hold.
    pub fn can_refresh(self, table: &Relation) -> bool {
        matches!(self, Self::Sums | Self::Counts { has_time: true }) && !table.is_view()
    }

    pub fn of(monitor: &Monitor, tree: &QueryTree, table: &Relation) -> Self {
        let has_time = tree.columns().iter().any(|(name, _)| name == "at");
        match monitor.options.is_gauge() {
            false => Self::Counts { has_time },
            true if has_time || table.is_view() => Self::Readings,
            true => Self::Sums,
        }
    }
}
