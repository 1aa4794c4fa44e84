//! Starting to follow: the function that holds the query, and then the triggers.

use carbonyl4_time::Span;

use super::columns::Columns;
use super::loading::backfill;
use super::query::WITH_DELETES;
use super::refusals::{cannot_follow, check_table};
use super::{FollowedQuery, Follower, Mode, Sparing, refresh};
use crate::monitor::definition::Monitor;
use crate::monitor::lapses::{Lapse, LapseKind, QUERY_NAME_START};
use crate::pg::{self, QueryTree, Relation, Result, SqlError, View, define, quoted};

/// A query that is to be followed.
pub struct Analyzed {
    pub tree: QueryTree,
    sql: String,
    pub table: Option<Relation>,
}

/// This goes by the caller's search path.
pub fn analyze(monitor: &Monitor, sql: &str) -> Result<Analyzed> {
    let (tree, sql) = QueryTree::analyzed(sql)?;
    Columns::check_names(monitor, &tree.columns())?;
    let table = tree.first_relation().and_then(|(table, _)| Relation::of(table));
    if let Some(table) = table.as_ref().filter(|table| !table.may_be_altered()) {
        return Err(SqlError::not_allowed(format!("must be owner of {} to follow it", table.shown())));
    }
    Ok(Analyzed { tree, sql, table })
}

/// Under the search path of the analysis. `deletes` is as the caller has asked, and `earlier` as the monitor has had it.
pub fn create_query(
    monitor: &Monitor,
    Analyzed { tree, sql, table }: &Analyzed,
    deletes: Option<bool>,
    earlier: Option<bool>,
) {
    let (columns, updates) = (tree.columns(), &monitor.objects.updates);
    let is_sum = table.as_ref().is_some_and(|table| Mode::of(monitor, tree, table) == Mode::Sums);
    let is_stream = table.as_ref().is_some_and(Relation::is_view);
    let deletes = deletes.unwrap_or(is_sum || (earlier == Some(true) && !is_stream));
    // The triggers have this name too. A restored one may have it already.
    let name = |number: u32| format!("{QUERY_NAME_START}{number}{}", if deletes { WITH_DELETES } else { "" });
    let name =
        (updates.oid.to_u32()..).map(name).find(|name| !pg::is_function_name(name)).expect("some number is free");
    let results: Vec<_> =
        columns.iter().map(|(name, type_oid)| format!("{} {}", quoted(name), pg::type_name(*type_oid))).collect();
    let function = format!("{}.{name}({updates})", quoted(&updates.schema_name));
    define(&format!(
        "CREATE FUNCTION {function} RETURNS TABLE ({}) LANGUAGE sql STABLE BEGIN ATOMIC {sql}\n; END",
        results.join(", ")
    ));
    define(&format!(
        "ALTER FUNCTION {function} OWNER TO {};
        COMMENT ON FUNCTION {function} IS 'carbonyl4: the query that a monitor follows; use carbonyl4_unfollow to drop it'",
        quoted(&updates.owner_name())
    ));
}

fn check_deletes(follower: &Follower) -> Result<()> {
    let refuse = |message: &str, hint: &str| Err(SqlError::invalid_parameter(message).with_hint(hint));
    match (follower.mode, follower.query.deletes()) {
        (_, true) if follower.table.is_view() => refuse("a stream has no deletes", "Leave deletes out."),
        (Mode::Sums, false) => refuse(
            "a gauge that follows a query without at counts deletes",
            "It equals the table. For readings that outlast their rows, give the query an at.",
        ),
        (Mode::Readings, true) if !follower.has_unique_keys() => Err(cannot_follow(
            "counts the deletes of readings whose keys are not unique",
            "Pass deletes => false, or give the plain columns of key and group_id a unique index.",
        )),
        (mode, _) => mode.check_expire(follower.monitor.options.expire.is_some()),
    }
}

impl Mode {
    pub fn check_expire(self, has_expire: bool) -> Result<()> {
        let refusal = || {
            SqlError::invalid_parameter("a gauge that follows a query without at cannot have expire")
                .with_hint("It equals the table, however old a row is. For readings that expire, give the query an at.")
        };
        (self != Self::Sums || !has_expire).then_some(()).ok_or_else(refusal)
    }
}

/// For a monitor that has just been given its query: checks the query, and makes its triggers.
pub fn prepare(monitor: &Monitor) -> Result<Follower> {
    let query = FollowedQuery::required(monitor)?;
    check_table(&query)?;
    let follower = Follower::new(query, monitor.extension().clone())?;
    check_deletes(&follower)?;
    follower.query.create_triggers(monitor.extension()).map(|()| follower)
}

/// What the monitor is to do about the rows that its table has.
#[derive(Clone, Copy)]
pub struct Loading {
    pub backfills: bool,
    /// Whether what the monitor holds is from a query that this one replaces.
    pub replaces: bool,
}

/// As the monitor's owner. Returns the number of updates loaded.
pub fn start(follower: &Follower, Loading { backfills, replaces }: Loading) -> Result<i64> {
    let Follower { monitor, query, table, mode, .. } = follower;
    if replaces {
        pg::wait_for_turn(monitor.objects.updates.oid);
        monitor.delete_entries(&monitor.find_entries(View::Latest, |lapse| !lapse.kind.is_note())?)?;
    }
    query.tables()[1..].iter().try_for_each(|part| query.watch_chunk(monitor, part))?;
    if table.is_view() || *mode == (Mode::Counts { has_time: false }) {
        return Ok(0);
    } else if !backfills {
        return leave_to_worker(follower, replaces).map(|()| 0);
    } else if follower.is_subscribed {
        return Err(SqlError::not_ready("a subscription fills this monitor").with_hint("Pass backfill => false."));
    }
    if replaces && follower.can_refresh() { refresh(follower, Span::ALL, Sparing::History) } else { backfill(follower) }
}

fn leave_to_worker(follower: &Follower, replaces: bool) -> Result<()> {
    let Follower { monitor, table, .. } = follower;
    if !follower.can_refresh() || follower.is_subscribed {
        return Ok(());
    } else if !replaces && !monitor.options.is_gauge() && monitor.has_data()? {
        return monitor.mark_own_writes();
    }
    let has_rows = pg::exists(View::Latest, &format!("SELECT FROM {table} LIMIT 1"), &[]);
    let lapse = Lapse::new(LapseKind::Missed, format!("it has yet to load the rows that {} had", table.shown()));
    if has_rows || replaces { monitor.mark(lapse) } else { Ok(()) }
}
