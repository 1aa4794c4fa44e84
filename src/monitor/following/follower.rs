//! A followed query, checked and planned.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::ffi::CString;
use std::rc::Rc;

use pgrx::pg_sys::Oid;

use super::columns::Columns;
use super::refusals::check_query;
use super::{FollowedQuery, Mode};
use crate::monitor::definition::{Monitor, Objects};
use crate::monitor::pending::Numbering;
use crate::pg::{
    self, Construct, Encoding, Extension, Field, QuerySettings, QueryTree, Relation, Result, RowPlan, SqlError, View,
};

pub struct Follower {
    pub monitor: Monitor,
    pub query: FollowedQuery,
    pub table: Relation,
    pub mode: Mode,
    pub(super) columns: Columns,
    plan: RefCell<Rc<RowPlan>>,
    /// The numbers of the table's columns that the plan takes.
    numbers: Vec<i16>,
    /// The names of those columns, in the database's encoding.
    pub(super) inputs: Vec<CString>,
    /// If no two rows can have one key, those of the inputs that a unique index has.
    pub(super) unique: Option<Vec<usize>>,
    pub(super) numbering: Numbering,
    /// Whether a subscription brings the monitor its rows already.
    pub(super) is_subscribed: bool,
    /// Whether the query may call more than PostgreSQL's own immutable functions.
    pub(super) runs_any_code: bool,
    pub(super) settings: QuerySettings,
}

impl Follower {
    /// An error says what keeps the query from being followed.
    pub fn new(query: FollowedQuery, extension: Extension) -> Result<Self> {
        let (objects, table) = (Objects::of_table(query.updates, extension)?, query.table()?);
        if !objects.updates.trusts(Some(query.owner)) || !table.trusts(Some(objects.updates.owner)) {
            let message = format!(
                "the owner of the monitor must own {} too, and the function that holds the query",
                table.shown()
            );
            return Err(SqlError::not_allowed(message)
                .with_hint("Give the monitor to the table's owner with carbonyl4_move_monitor."));
        }
        pg::as_role(objects.updates.owner, || {
            pg::with_fixed_settings(&[], || Self::of_owner(Monitor::new(objects)?, query, table))
        })
    }

    fn of_owner(monitor: Monitor, query: FollowedQuery, table: Relation) -> Result<Self> {
        let (tree, carb_key) = (query.tree()?, monitor.extension().function("carb_key").unwrap_or_default());
        let (columns, mode) = (Columns::new(&monitor, &tree.columns())?, Mode::of(&monitor, &tree, &table));
        let (numbers, inputs): (Vec<_>, Vec<_>) = pg::columns_used_by(query.function, table.oid).into_iter().unzip();
        let unique = unique_columns(&table, &tree, &columns, carb_key);
        let unique = unique
            .and_then(|unique| unique.iter().map(|own| numbers.iter().position(|number| number == own)).collect());
        let settings = QuerySettings::new(&monitor.options.timezone, &monitor.objects.updates.schema_name);
        let has_hidden_calls = tree.constructs().contains(&Construct::HiddenCall);
        // Planning runs functions whose arguments are constants.
        let plan = || check_query(&tree, carb_key).map(|()| RowPlan::new(tree, &numbers));
        let plan =
            if query.names_users_code(carb_key) { settings.for_any_code(plan) } else { settings.without_path(plan) }?;
        let is_subscribed = [monitor.objects.updates.oid, monitor.state.oid].into_iter().any(pg::is_subscribed);
        let runs_any_code = has_hidden_calls || !plan.is_built_in(carb_key);
        let (numbering, plan) = (Numbering::of(&monitor)?, RefCell::new(Rc::new(plan)));
        Ok(Self {
            monitor,
            query,
            table,
            mode,
            columns,
            plan,
            numbers,
            inputs,
            unique,
            numbering,
            is_subscribed,
            runs_any_code,
            settings,
        })
    }

    /// The plan for one statement, with the locks that it needs.
    pub(super) fn plan(&self) -> Result<Rc<RowPlan>> {
        let kept = self.plan.borrow().clone();
        if !self.runs_any_code || kept.lock_if_current() {
            return Ok(kept);
        }
        let tree = self.query.tree()?;
        let plan = Rc::new(self.as_owner(|| RowPlan::new(tree, &self.numbers)));
        self.plan.replace(plan.clone());
        Ok(plan)
    }

    pub fn can_refresh(&self) -> bool {
        self.mode.can_refresh(&self.table)
    }

    /// Whether a key or a group can be too large for the monitor's type.
    pub fn may_overflow(&self) -> bool {
        self.columns.may_overflow()
    }

    pub fn has_unique_keys(&self) -> bool {
        self.unique.is_some()
    }

    /// Runs work in which the query has a part, as the monitor's owner and under the query's settings.
    pub(super) fn as_owner<T>(&self, work: impl FnOnce() -> T) -> T {
        pg::as_role(self.monitor.owner(), || pg::with_fixed_settings(&[], || self.settings.for_any_code(work)))
    }

    /// Readies the table to be read within [`Self::as_owner`], with every row in sight.
    pub(super) fn prepare_to_read(&self) -> Result<()> {
        pg::lock_for_reading(self.table.oid);
        pg::see_own_writes();
        let refusal = || SqlError::not_allowed(format!("row-level security would hide rows of {}", self.table.shown()));
        (!pg::past_forced_policies(|| self.table.is_filtered())).then_some(()).ok_or_else(refusal)
    }

    /// Which of the inputs a column of the table is.
    pub fn input_of(&self, column: i16) -> Option<usize> {
        self.numbers.iter().position(|number| *number == column)
    }

    /// SQL for the name of one of the inputs.
    pub(super) fn input_sql(&self, index: usize) -> String {
        pg::quoted(&Encoding::of_database().to_string(self.inputs[index].as_bytes()))
    }
}

/// The columns of a unique index that make each key and group one row's. A NULL among the parts of a key is kept, and
/// the index would allow it twice.
fn unique_columns(table: &Relation, tree: &QueryTree, columns: &Columns, carb_key: Oid) -> Option<Vec<i16>> {
    let (mut plain, mut parts) = (Vec::new(), Vec::new());
    for (numbers, are_parts) in columns.naming().filter_map(|result| tree.plain_columns(result, carb_key)) {
        if are_parts { &mut parts } else { &mut plain }.extend(numbers);
    }
    if !table.unique_first_columns().iter().any(|first| plain.contains(first) || parts.contains(first)) {
        return None;
    }
    let sql = "SELECT indexrelid, attnum::bigint, class, atttypid, NOT EXISTS (
            SELECT FROM pg_collation WHERE oid IN (attcollation, typcollation) AND oid <> sorting AND NOT collisdeterministic)
        FROM pg_index, unnest(indkey::int2[], indclass::oid[], indcollation::oid[]) AS keys (number, class, sorting)
        JOIN pg_attribute ON (attrelid, attnum) = ($1, number) JOIN pg_type ON pg_type.oid = atttypid
        WHERE indrelid = $1 AND indisunique AND indisvalid AND indimmediate AND indpred IS NULL AND class IS NOT NULL
            AND (indkey::int2[])[0:indnkeyatts - 1] <@ ($2::int2[] || ARRAY(
                SELECT attnum FROM pg_attribute WHERE attrelid = $1 AND attnum = ANY ($3::int2[]) AND attnotnull))";
    let [plain, parts] =
        [plain, parts].map(|numbers| Field::of_text(&format!("{numbers:?}").replace('[', "{").replace(']', "}")));
    let mut indexes = BTreeMap::<_, Vec<_>>::new();
    pg::query(View::Latest, sql, &[Field::of_oid(table.oid), plain, parts], |row| {
        let [index, class, type_oid] =
            [row.get(0).oid()?, row.get(2).oid()?, row.get(3).oid()?].map(Option::unwrap_or_default);
        // An index can tell apart what is one key or group: `citext` by `text_ops`, or text by another collation.
        let is_alike = pg::has_usual_equality(class, type_oid) && row.get(4).boolean()? == Some(true);
        let number = row.get(1).bigint()?.filter(|_| is_alike);
        indexes.entry(index.to_u32()).or_default().push(number.map(|number| number as i16));
        Ok(())
    });
    indexes.into_values().find_map(|numbers| numbers.into_iter().collect()).filter(|_| tree.has_one_source())
}
