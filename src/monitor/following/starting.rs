//! Starting to follow: the function that holds the query, and then the triggers.

use pgrx::PgSqlErrorCode;

use super::columns::Columns;
use super::loading::backfill;
use super::query::{NAME_START, WITH_DELETES};
use super::refusals::{cannot_follow, check_table};
use super::{FollowedQuery, Follower, Mode, TRIGGER_FUNCTION};
use crate::monitor::definition::Monitor;
use crate::pg::{self, Field, QueryTree, Relation, Result, SqlError, View, define, quoted};

/// This goes by the caller's search path.
pub fn create_query(monitor: &Monitor, sql: &str, deletes: Option<bool>) -> Result<()> {
    let (tree, sql) = QueryTree::analyzed(sql)?;
    let (columns, updates) = (tree.columns(), &monitor.objects.updates);
    Columns::check_names(monitor, &columns)?;
    let table = tree.first_relation().and_then(|(table, _)| Relation::of(table));
    if let Some(table) = table.as_ref().filter(|table| !table.may_be_altered()) {
        return Err(SqlError::not_allowed(format!("must be owner of {} to follow it", table.shown())));
    }
    let deletes = deletes.unwrap_or(table.as_ref().is_some_and(|table| Mode::of(monitor, &tree, table) == Mode::Sums));
    // The triggers have this name too. A restored one may have it already.
    let name = |number: u32| format!("{NAME_START}{number}{}", if deletes { WITH_DELETES } else { "" });
    let is_free = |name: &String| {
        !pg::with_fixed_settings(&[], || {
            pg::exists(View::Latest, "SELECT FROM pg_proc WHERE proname = $1::name", &[Field::of_text(name)])
        })
    };
    let name = (updates.oid.to_u32()..).map(name).find(is_free).expect("some number is free");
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
    Ok(())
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
            "Leave deletes out, or give the plain columns of key and group_id a unique index.",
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

fn create_triggers(Follower { monitor, query, table, .. }: &Follower) {
    let (name, condition) = (&query.name, query.dependency_sql());
    let action = format!("EXECUTE FUNCTION {}.{TRIGGER_FUNCTION}('{name}')", monitor.extension());
    if table.is_view() {
        return define(&format!("CREATE TRIGGER {name} INSTEAD OF INSERT ON {table} FOR EACH ROW {action}"));
    }
    // A row that moves to another partition is deleted from its own.
    let deletes = if query.deletes() || table.is_partitioned() || table.is_partition() { "OR DELETE" } else { "" };
    let create = |name: &str, events: &str, level: &str| {
        define(&format!(
            "CREATE TRIGGER {name} {events} ON {table} FOR EACH {level} {condition} {action};
            ALTER TABLE {table} ENABLE ALWAYS TRIGGER {name}"
        ))
    };
    create(name, &format!("AFTER INSERT OR UPDATE {deletes}"), "ROW");
    if query.deletes() {
        create(&format!("{name}_truncate"), "BEFORE TRUNCATE", "STATEMENT");
    }
}

/// For a monitor that has just been given its query. Returns the number of updates loaded, and a notice for the user.
pub fn start(monitor: &Monitor, backfills: bool) -> Result<(i64, Option<SqlError>)> {
    let query = FollowedQuery::required(monitor)?;
    check_table(&query)?;
    let follower = Follower::new(query, monitor.extension().clone())?;
    check_deletes(&follower)?;
    create_triggers(&follower);
    let has_parts = follower.table.is_partitioned() || follower.query.tables().len() > 1;
    let notice = (follower.query.deletes() && has_parts).then(|| {
        let message = "attaching, detaching, truncating or dropping a partition will change nothing in the monitor";
        SqlError::new(PgSqlErrorCode::ERRCODE_SUCCESSFUL_COMPLETION, message)
            .with_hint("Call carbonyl4_refresh_monitor afterwards.")
    });
    if !backfills || follower.table.is_view() || follower.mode == (Mode::Counts { has_time: false }) {
        return Ok((0, notice));
    } else if follower.is_subscribed {
        return Err(SqlError::not_ready("a subscription fills this monitor").with_hint("Pass backfill => false."));
    }
    Ok((pg::as_role(monitor.owner(), || backfill(&follower))?, notice))
}
