//! Keeping a monitor from showing the keys of rows that a policy hides.

use crate::monitor::definition::{Monitor, Objects};
use crate::monitor::lapses::{Lapse, LapseKind};
use crate::pg::{self, Field, Result, View};

/// For a monitor that has just been given a query. Says whether some role has lost its right to read.
pub fn protect(monitor: &Monitor, has_row_security: bool) -> Result<bool> {
    let notes = || monitor.find_entries(View::Latest, |entry| entry.kind == LapseKind::Protected);
    if !has_row_security {
        return pg::as_role(monitor.owner(), || monitor.delete_entries(&notes()?)).map(|()| false);
    } else if !pg::as_role(monitor.owner(), notes)?.is_empty() {
        return Ok(false);
    }
    monitor.mark(Lapse::new(LapseKind::Protected, "its table has row security"))?;
    Ok(revoke_reading(&monitor.objects))
}

/// Takes back every other role's right to read a part of the monitor, or a column of one. Says whether any had it.
fn revoke_reading(objects: &Objects) -> bool {
    // `CASCADE` reaches a grant of a column only from a grant option on that very column, so its grantor gets one first.
    let sql = "
        WITH grants AS (
            SELECT oid::regclass AS part, relowner, attname, grantor, grantee FROM pg_class, LATERAL (
                SELECT NULL::name, relacl UNION ALL SELECT attname, attacl FROM pg_attribute WHERE attrelid = oid AND NOT attisdropped
            ) AS lists (attname, acl), aclexplode(acl)
            WHERE oid = $1 AND privilege_type = 'SELECT'
        )
        SELECT string_agg(command, ';' ORDER BY step) FROM (
            SELECT 1, format('GRANT SELECT (%I) ON %s TO %s WITH GRANT OPTION', attname, part, grantor::regrole)
            FROM grants WHERE attname IS NOT NULL AND grantor <> relowner
            UNION SELECT 2, format('REVOKE SELECT ON %s FROM %s CASCADE', part,
                CASE role WHEN 0 THEN 'PUBLIC' ELSE role::regrole::text END)
            FROM grants, unnest(ARRAY[grantor, grantee]) AS role WHERE role <> relowner
        ) AS commands (step, command)";
    let statements =
        |part: &pg::Relation| pg::query_one(View::Latest, sql, &[Field::of_oid(part.oid)], |row| row.get(0).text())?;
    objects.parts().iter().filter_map(statements).map(|sql| pg::define(&sql)).count() > 0
}
