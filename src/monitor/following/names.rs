//! The names that a followed table has had. If another table takes one, the application has most likely moved on to it.
//!
//! Each name is remembered by an empty function, whose own name is a hash of it. So every `CREATE TABLE` can look it up by
//! an index, dumps carry it, and it outlasts a query that is dropped. Its argument ties it to its monitor.

use std::cell::RefCell;
use std::collections::HashSet;

use pgrx::pg_sys::Oid;
use xxhash_rust::xxh3::xxh3_64;

use crate::monitor::definition::Objects;
use crate::pg::{self, Field, Relation, View, define, quoted};

/// One monitor's functions, the oldest first. Each is its name, and its signature as SQL.
pub struct TableNames<'o>(&'o Objects, Vec<(String, String)>);

fn function_name(table: &Relation) -> String {
    format!("carbonyl4_name_{:016x}", xxh3_64(format!("{table} {}", table.is_view()).as_bytes()))
}

/// This is asked after each command on any table, so a backend keeps the names until a function changes.
fn is_remembered(name: &str) -> bool {
    thread_local!(static KNOWN: RefCell<(u64, HashSet<String>)> = RefCell::default());
    let version = pg::catalog_version();
    if KNOWN.with_borrow(|(as_of, _)| *as_of != version) {
        let functions = pg::functions_between("carbonyl4_name_", "carbonyl4_name_~");
        KNOWN.set((version, functions.into_iter().filter_map(pg::function_name).collect()));
    }
    KNOWN.with_borrow(|(_, names)| names.contains(name))
}

const FUNCTIONS: &str =
    "FROM pg_proc AS p JOIN pg_type ON pg_type.oid = proargtypes[0] JOIN pg_class ON pg_class.oid = typrelid
    WHERE proname >= 'carbonyl4_name_' AND proname < 'carbonyl4_name`' AND pg_has_role(proowner, relowner, 'USAGE')";

impl<'o> TableNames<'o> {
    pub fn of(objects: &'o Objects) -> Self {
        let (sql, mut all) = (
            format!("SELECT proname::text, p.oid::regprocedure::text {FUNCTIONS} AND typrelid = $1 ORDER BY p.oid"),
            Vec::new(),
        );
        // A signature leaves out the schemas that are on the path, and is later read under fixed settings.
        pg::with_fixed_settings(&[], || {
            pg::query(View::Latest, &sql, &[Field::of_oid(objects.updates.oid)], |row| {
                all.extend(row.get(0).text()?.zip(row.get(1).text()?));
                Ok(())
            })
        });
        Self(objects, all)
    }

    /// The `NAME_updates` of each monitor that remembers a table's present name.
    pub fn remembering(table: &Relation) -> Vec<Oid> {
        let (name, mut all) = (function_name(table), Vec::new());
        if is_remembered(&name) {
            let sql = format!("SELECT DISTINCT typrelid {FUNCTIONS} AND proname = $1::name");
            let list = || {
                pg::query(View::Latest, &sql, &[Field::of_text(&name)], |row| {
                    row.get(0).oid().map(|oid| all.extend(oid))
                })
            };
            pg::with_fixed_settings(&[], list);
        }
        all
    }

    /// If the table has gone back to an earlier name, those that it had in between are forgotten.
    pub fn remember(self, table: &Relation) {
        let (Self(Objects { updates, .. }, all), name) = (&self, function_name(table));
        if let Some(index) = all.iter().position(|(own, _)| *own == name) {
            return self.forget_from(index + 1);
        }
        let function = format!("{}.{name}({updates})", quoted(&updates.schema_name));
        // Whoever renames the table may have no right to create anything beside the monitor.
        pg::define_as_superuser(&format!(
            "CREATE FUNCTION {function} RETURNS void LANGUAGE sql AS ''; ALTER FUNCTION {function} OWNER TO {};
                COMMENT ON FUNCTION {function} IS 'carbonyl4: a name that a followed table has had'",
            quoted(&updates.owner_name())
        ));
    }

    pub fn forget(self) {
        self.forget_from(0);
    }

    fn forget_from(&self, first: usize) {
        self.1[first..].iter().for_each(|(_, function)| pg::define_as_superuser(&format!("DROP FUNCTION {function}")));
    }

    /// `change` ends an `ALTER FUNCTION`.
    pub fn alter(self, change: &str) {
        self.1.iter().for_each(|(_, function)| define(&format!("ALTER FUNCTION {function} {change}")));
    }
}
