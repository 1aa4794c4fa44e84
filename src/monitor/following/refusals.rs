//! What cannot be kept right by looking at one row at a time.

use pgrx::PgSqlErrorCode;
use pgrx::pg_sys::Oid;

use super::FollowedQuery;
use crate::pg::{self, Construct, Field, Kind, QueryTree, Relation, Result, SqlError, View};

pub fn cannot_follow(fault: &str, hint: &str) -> SqlError {
    SqlError::new(PgSqlErrorCode::ERRCODE_FEATURE_NOT_SUPPORTED, format!("cannot follow a query that {fault}"))
        .with_hint(hint)
}

const ONE_ROW: &str = "Select a row for each update. The monitor does the adding up and the ranking.";
const ONE_TABLE: &str = "Follow one table, and join others to the monitor's answers. If its rows need columns of another \
    table, see the recipe \"Order items with their order's time and status\".";

const REFUSED: [(Construct, &str, &str); 9] = [
    (Construct::Aggregate, "has an aggregate or GROUP BY", ONE_ROW),
    (Construct::Window, "has a window function", ONE_ROW),
    (Construct::Distinct, "has DISTINCT", ONE_ROW),
    (Construct::Limit, "has LIMIT or OFFSET", ONE_ROW),
    (
        Construct::SetOperation,
        "has UNION, INTERSECT or EXCEPT",
        "For several updates from a row, use LATERAL (VALUES ...).",
    ),
    (Construct::Subquery, "has a subquery or WITH", ONE_TABLE),
    (Construct::RightOrFullJoin, "has a RIGHT or FULL join", "Name the table first, and then anything lateral."),
    (Construct::LockOrSample, "locks or samples rows", "Leave that clause out."),
    (Construct::WholeRowOrSystemColumn, "uses a whole row or a system column", "Name the columns that it needs."),
];

pub fn check_query(tree: &QueryTree, carb_key: Oid) -> Result<()> {
    let constructs = tree.constructs();
    if let Some((_, fault, hint)) = REFUSED.iter().find(|(refused, ..)| constructs.contains(refused)) {
        return Err(cannot_follow(fault, hint));
    } else if constructs.iter().filter(|construct| matches!(construct, Construct::Relation(_))).count() > 1 {
        return Err(cannot_follow("reads a second table", ONE_TABLE));
    } else if !tree.is_immutable(carb_key) {
        let hint = "Use only what an index could: not now(), nor a cast that goes by the time zone. For the present time, leave at out.";
        return Err(cannot_follow("is not immutable", hint));
    }
    tree.argument_types(carb_key).into_iter().try_for_each(|given| Kind::checked(given).map(drop))
}

/// Each condition is on the `pg_class` row of the table, `t`.
const TABLE_FAULTS: [(&str, &str, &str); 6] = [
    (
        "relname ~ '_(updates|state|groups|periods|lapses)$' AND EXISTS (
            SELECT FROM pg_trigger JOIN pg_class AS updates ON updates.oid = tgrelid JOIN pg_proc ON pg_proc.oid = tgfoid
            WHERE (updates.relnamespace, updates.relname, proname)
                = (t.relnamespace, regexp_replace(t.relname, '_[a-z]+$', '_updates'), 'carbonyl4_monitor_trigger'))",
        "reads a table of a monitor",
        "To feed several monitors with one write, let them follow a stream.",
    ),
    (
        "relkind = 'v' AND ($4 OR EXISTS (SELECT FROM pg_rewrite AS r WHERE ev_class = t.oid AND (ev_type <> '1' OR EXISTS (
            SELECT FROM pg_depend WHERE (classid, objid, refclassid) = (r.tableoid, r.oid, t.tableoid) AND refobjid <> t.oid))))",
        "reads an ordinary view",
        "Follow the view's table. Or make a stream: a view that reads no table, and has no rules.",
    ),
    (
        "relkind NOT IN ('r', 'p', 'v') OR EXISTS (
            SELECT FROM pg_class AS part WHERE part.oid = ANY ($5::oid[]) AND part.relispartition AND part.relkind = 'f')",
        "reads a foreign table or a materialized view",
        "Changes to those fire no trigger here. Follow the table where it is stored.",
    ),
    ("relpersistence = 't'", "reads a temporary table", "Follow a table that lasts."),
    (
        "$2 AND (relpersistence = 'u' OR EXISTS (
            SELECT FROM pg_class AS part WHERE part.oid = ANY ($5::oid[]) AND part.relispartition AND part.relpersistence = 'u'))",
        "counts the deletes of an unlogged table",
        "A crash empties it, and fires no trigger. Make it logged.",
    ),
    (
        "EXISTS (SELECT FROM pg_depend JOIN pg_attribute ON (attrelid, attnum) = (refobjid, refobjsubid)
            WHERE (classid, objid, refobjid) = ('pg_proc'::regclass, $3, t.oid) AND attgenerated = 'v')",
        "uses a virtual generated column",
        "Write the column's expression in its place.",
    ),
];

/// `sql` is a query on the catalog of another extension, which may not be there.
fn is_listed(extension: &str, sql: &str, table: &Relation) -> bool {
    pg::exists(View::Latest, "SELECT FROM pg_extension WHERE extname = $1::name", &[Field::of_text(extension)])
        && pg::exists(View::Latest, sql, &[Field::of_oid(table.oid)])
}

pub fn check_table(query: &FollowedQuery) -> Result<()> {
    let table = query.table()?;
    // PostgreSQL records no dependency on its own catalogs.
    let is_other = |construct: &Construct| matches!(construct, Construct::Relation(own) if *own != table.oid);
    let reads_a_table = QueryTree::of_view(&table).is_some_and(|view| view.constructs().iter().any(is_other));
    let [deletes, reads_a_table] = [query.deletes(), reads_a_table].map(Field::of_boolean);
    let params =
        [Field::of_oid(table.oid), deletes, Field::of_oid(query.function), reads_a_table, query.tables_field()];
    let holds = |condition: &str| {
        pg::exists(View::Latest, &format!("SELECT FROM pg_class AS t WHERE oid = $1 AND ({condition})"), &params)
    };
    let hypertable = "SELECT FROM _timescaledb_catalog.hypertable WHERE to_regclass(format('%I.%I', schema_name, table_name)) = $1::regclass";
    let has_children = table.is_partitioned() || query.tables().len() > 1;
    if let Some((_, fault, hint)) = TABLE_FAULTS.iter().find(|(condition, ..)| holds(condition)) {
        Err(cannot_follow(fault, hint))
    } else if is_listed("citus", "SELECT FROM pg_catalog.pg_dist_partition WHERE logicalrelid = $1::regclass", &table) {
        Err(cannot_follow(
            "reads a table of Citus",
            "Its rows are written on the workers. See \"Citus\" in the manual's page on scaling.",
        ))
    } else if has_children && !table.is_partitioned() && !is_listed("timescaledb", hypertable, &table) {
        Err(cannot_follow(
            "reads an inheritance parent",
            "Writes to its children fire none of its triggers. Follow one of them, or use partitions.",
        ))
    } else if has_children && query.tree()?.first_relation().is_some_and(|(_, has_parts)| !has_parts) {
        Err(cannot_follow("reads ONLY a table with parts", "Leave ONLY out."))
    } else {
        Ok(())
    }
}
