//! What users have attached to the objects that an upgrade replaces: grants, comments, objects and publications.

use pgrx::PgSqlErrorCode;

use crate::monitor::definition::Objects;
use crate::pg::{self, Datum, Field, Relation, Result, SqlError, View, define};

/// Runs the statements that a query gives, if it gives any.
fn define_from(sql: &str, params: &[Field<'_>]) {
    statements_of(sql, params).inspect(|statements| define(statements));
}

fn statements_of(sql: &str, params: &[Field<'_>]) -> Option<String> {
    pg::query_one(View::Latest, sql, params, |row| row.get(0).text()).flatten()
}

/// `new` loses what default privileges gave it, and gets the grants on `model`, if there is one.
pub fn copy_grants(model: Option<&Relation>, new: &Relation) {
    let sql = "
        SELECT string_agg(CASE oid WHEN $2 THEN format('REVOKE ALL ON %s FROM %s', $2::regclass, holder)
            ELSE format('GRANT %s ON %s TO %s %s', privilege_type, $2::regclass, holder, further) END,
            ';' ORDER BY oid <> $2)
        FROM pg_class, aclexplode(relacl),
            concat(CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END) AS holder,
            concat(CASE WHEN is_grantable THEN 'WITH GRANT OPTION' END) AS further
        WHERE oid IN ($1, $2) AND grantee <> relowner";
    define_from(sql, &[model.unwrap_or(new).oid, new.oid].map(Field::of_oid));
}

sql_function! {
    /// For an update script, whose own grants would be taken for the extension's, and so be left out of dumps.
    fn carbonyl4_copy_grants(call) {
        let relation = |index| call.field(index).oid().map(|oid| oid.and_then(Relation::of));
        let (model, new) = (relation(0)?, relation(1)?);
        new.inspect(|new| pg::outside_extension(|| copy_grants(model.as_ref(), new)));
        Ok::<_, SqlError>(Datum::null())
    }
}

/// Removes the comments that describe a part as an older monitor's, so that it gets today's. Those replace the comments
/// on its columns too, so this returns the statements that put back the ones that still hold.
pub fn take_comments(part: &Relation) -> Option<String> {
    let (params, kind) = ([Field::of_oid(part.oid)], if part.is_view() { "VIEW" } else { "TABLE" });
    if pg::exists(View::Latest, "SELECT WHERE obj_description($1, 'pg_class') ^@ 'carbonyl4 monitor: '", &params) {
        define(&format!("COMMENT ON {kind} {part} IS NULL"));
    }
    let sql = "
        SELECT string_agg(format('COMMENT ON COLUMN %s.%I IS %L', $1::regclass, attname, comment), ';')
        FROM pg_attribute, col_description(attrelid, attnum) AS comment
        WHERE attrelid = $1 AND comment <> 'many updates, from carbonyl4_write_monitor'";
    statements_of(sql, &params)
}

/// Drops a table that has been replaced. If that would take a user's object along, the table stays, with a warning.
pub fn drop_unless_needed(table: &Relation) -> Result<()> {
    let sql = "SELECT FROM pg_trigger WHERE tgrelid = $1 AND tgname <> 'make_way'
        UNION ALL SELECT FROM pg_policy WHERE polrelid = $1 UNION ALL SELECT FROM pg_rewrite WHERE ev_class = $1";
    if !pg::exists(View::Latest, sql, &[Field::of_oid(table.oid)]) {
        let drop = || {
            define(&format!("DROP TABLE {table}"));
            Ok(())
        };
        let Err(error) = pg::in_subtransaction(drop) else { return Ok(()) };
        error.code_among(&[PgSqlErrorCode::ERRCODE_DEPENDENT_OBJECTS_STILL_EXIST]).ok_or(error)?;
    }
    SqlError::not_ready(format!("{} is kept, as other objects depend on it", table.shown()))
        .with_hint("Make those objects anew on the monitor's views or tables, and drop the table.")
        .warn("", "It is no longer a part of its monitor, so it will not change.");
    Ok(())
}

pub fn is_replicated(table: &Relation) -> bool {
    let sql = "SELECT FROM pg_subscription_rel WHERE srrelid = $1
        UNION ALL SELECT FROM pg_publication, pg_get_publication_tables(pubname::text) AS t WHERE t.relid = $1";
    pg::exists(View::Latest, sql, &[Field::of_oid(table.oid)])
}

/// A copy that lacks the new tables would count wrongly, with no error.
pub fn warn_of_replication(objects: &Objects) {
    SqlError::not_ready(format!("logical replication of monitor {} must be set up anew", objects.shown()))
        .with_hint("Publish all of its tables. On each subscriber, make the monitor anew, and copy it again.")
        .warn("", "Its sketches are in new tables, which no subscription has.");
}
