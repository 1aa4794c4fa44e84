//! Giving a new part of a monitor the grants of an old one.

use crate::pg::{self, Field, Relation, View};

/// `new` loses what default privileges gave it, and gets the grants on `model`, if there is one.
pub fn copy_grants(model: Option<&Relation>, new: &Relation) {
    let sql = "
        SELECT string_agg(CASE oid WHEN $2 THEN format('REVOKE ALL ON %s FROM %s', $2::regclass, holder)
            ELSE format('GRANT %s ON %s TO %s %s', privilege_type, $2::regclass, holder, further) END, ';' ORDER BY oid <> $2)
        FROM pg_class, aclexplode(relacl),
            concat(CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END) AS holder,
            concat(CASE WHEN is_grantable THEN 'WITH GRANT OPTION' END) AS further
        WHERE oid IN ($1, $2) AND grantee <> relowner";
    let params = [model.unwrap_or(new).oid, new.oid].map(Field::of_oid);
    pg::query_one(View::Latest, sql, &params, |row| row.get(0).text()).flatten().inspect(|sql| pg::define(sql));
}
