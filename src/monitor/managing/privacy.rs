//! Keeping a monitor from showing the keys of rows that a policy hides.

use crate::monitor::definition::Objects;
use crate::pg::{self, Field, View};

/// Takes back every other role's right to read a part of the monitor, or a column of one. Says whether any had it.
pub fn revoke_reading(objects: &Objects) -> bool {
    let sql = "
        SELECT string_agg(DISTINCT format('REVOKE SELECT ON %s FROM %s CASCADE', oid::regclass,
            CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END), ';')
        FROM pg_class, LATERAL (SELECT relacl UNION ALL SELECT attacl FROM pg_attribute WHERE attrelid = oid) AS lists (acl),
            aclexplode(acl)
        WHERE oid = $1 AND privilege_type = 'SELECT' AND grantee <> relowner";
    let statements =
        |part: &pg::Relation| pg::query_one(View::Latest, sql, &[Field::of_oid(part.oid)], |row| row.get(0).text())?;
    objects.parts().iter().filter_map(statements).map(|sql| pg::define(&sql)).count() > 0
}
