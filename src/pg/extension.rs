//! The extension's own schema, types and functions.

use std::cell::RefCell;
use std::ffi::CStr;
use std::fmt;

use pgrx::pg_sys::SysCacheIdentifier::TYPENAMENSP;
use pgrx::pg_sys::{self, Oid};

use super::catalog::{oid_column, quoted, schema_name, string};
use super::catalog_rows::{FunctionRow, functions_between};
use super::{Call, Result, SqlError, View, query_one};

/// Where the extension is now. It prints as its quoted schema.
#[derive(Clone)]
pub struct Extension {
    schema: Oid,
    pub sketch_type: Oid,
    pub batch_type: Oid,
    pub gauge_type: Oid,
}

impl Extension {
    pub fn of(call: Call<'_>) -> Self {
        // SAFETY: SQL functions are called with an `flinfo`.
        Self::in_schema(unsafe { pg_sys::get_func_namespace((*(*call.fcinfo).flinfo).fn_oid) })
    }

    /// Likewise but sooner, for a function that is younger than the extension's types, which last as long as it does.
    pub fn remembered(call: Call<'_>) -> Self {
        thread_local!(static LAST: RefCell<Option<(Oid, Extension)>> = const { RefCell::new(None) });
        // SAFETY: SQL functions are called with an `flinfo`.
        let function = unsafe { (*(*call.fcinfo).flinfo).fn_oid };
        // SAFETY: it only reads the catalog.
        let schema = unsafe { pg_sys::get_func_namespace(function) };
        let known = LAST.take().filter(|(own, extension)| (*own, extension.schema) == (function, schema));
        let extension = known.map_or_else(|| Self::in_schema(schema), |(_, extension)| extension);
        LAST.set(Some((function, extension.clone())));
        extension
    }

    /// For a process that no function of the extension has been called in. This needs fixed settings.
    pub fn find() -> Option<Self> {
        let sql = "SELECT extnamespace FROM pg_extension WHERE extname = 'carbonyl4'";
        query_one(View::Latest, sql, &[], |row| row.get(0).oid())?.map(Self::in_schema)
    }

    fn in_schema(schema: Oid) -> Self {
        let find =
            |name: &CStr| oid_column(TYPENAMENSP, pg_sys::Anum_pg_type_oid, [name.as_ptr().into(), schema.into()]);
        let named = |name| find(name).expect("the extension's types keep their names");
        let (sketch_type, batch_type) = (named(c"carbonyl4"), named(c"carbonyl4_batch"));
        // SAFETY: it only reads the catalog. Before an update the name may be free, but only a superuser can make a
        // base type.
        let is_base_type = |oid: &Oid| unsafe { pg_sys::get_typtype(*oid) } as u8 == pg_sys::TYPTYPE_BASE;
        let gauge_type = find(c"carbonyl4_gauge").filter(is_base_type).unwrap_or_default();
        Self { schema, sketch_type, batch_type, gauge_type }
    }

    /// Refuses to go on while the database has the SQL of an earlier release.
    pub fn check_is_updated(&self) -> Result<()> {
        self.function("carbonyl4_upgrade_monitors").map(drop).ok_or_else(Self::not_updated)
    }

    pub fn not_updated() -> SqlError {
        SqlError::not_ready("this database has the SQL of an earlier version of carbonyl4")
            .with_hint("Run ALTER EXTENSION carbonyl4 UPDATE.")
    }

    /// One of its functions. It is in C, so no user can have made it.
    pub fn function(&self, name: &str) -> Option<Oid> {
        let is_ours = |oid: &Oid| FunctionRow::of(*oid).is_some_and(|row| row.is_in_c && row.schema == self.schema);
        functions_between(name, name).into_iter().find(is_ours)
    }

    pub fn has_function(&self, function: Oid, name: &str) -> bool {
        // SAFETY: they only read the catalog.
        unsafe {
            pg_sys::get_func_namespace(function) == self.schema
                && string(pg_sys::get_func_name(function)).is_some_and(|own| own == name)
        }
    }
}

impl fmt::Display for Extension {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&quoted(&schema_name(self.schema).unwrap_or_default()))
    }
}
