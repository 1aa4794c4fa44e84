//! The search path under which our statements fire users' triggers.
//!
//! The caller's would let a writer run code as the owner. So it is PostgreSQL's own schema, and then the monitor's and
//! `public`, each only if nobody else could have put anything there.

use std::ffi::CString;

use pgrx::PgSqlErrorCode as Code;

use super::{Encoding, Field, Result, View, catch, exists, quoted, with_fixed_settings, with_settings};

const OTHERS_HAVE_A_HAND: &str = "
    SELECT FROM pg_namespace AS schema, pg_database, pg_roles AS me, LATERAL (
        SELECT nspowner UNION SELECT grantee FROM aclexplode(nspacl) WHERE privilege_type = 'CREATE'
        UNION SELECT proowner FROM pg_proc WHERE pronamespace = schema.oid
        UNION SELECT oprowner FROM pg_operator WHERE oprnamespace = schema.oid
    ) AS hands (role)
    WHERE nspname = $1 AND datname = current_database() AND rolname = current_user AND CASE role
        WHEN 0 THEN true
        WHEN 'pg_database_owner'::regrole THEN NOT pg_has_role(datdba, me.oid, 'MEMBER')
        ELSE NOT pg_has_role(role, me.oid, 'MEMBER') END";

pub fn safe_path(schema: &str) -> CString {
    let is_safe =
        |name: &&str| !with_fixed_settings(&[], || exists(View::Latest, OTHERS_HAVE_A_HAND, &[Field::of_text(name)]));
    let schemas = [schema].into_iter().chain((schema != "public").then_some("public")).filter(is_safe);
    let path = format!("pg_catalog, {}pg_temp", schemas.map(|name| quoted(name) + ", ").collect::<String>());
    CString::new(Encoding::of_database().to_database(path.as_bytes())).expect("a name has no NUL")
}

/// For work that runs under fixed settings. The monitor's `schema` is given if triggers may fire.
pub fn with_path_for_triggers<T>(schema: Option<&str>, work: impl FnOnce() -> Result<T>) -> Result<T> {
    const NOT_FOUND: [Code; 3] =
        [Code::ERRCODE_UNDEFINED_TABLE, Code::ERRCODE_UNDEFINED_FUNCTION, Code::ERRCODE_UNDEFINED_OBJECT];
    let Some(schema) = schema else { return work() };
    let setting = safe_path(schema);
    let path = Encoding::of_database().to_string(setting.as_bytes());
    catch(|| with_settings(&[(c"search_path", &setting)], work)).map_err(|error| match error.code_among(&NOT_FOUND) {
        Some(_) => error.with_hint(format!(
            "Triggers that carbonyl4 fires run with the search_path {path}. Write the schema of each name in yours, or \
            give its function a path with ALTER FUNCTION ... SET search_path."
        )),
        None => error,
    })
}
