//! The column `group_id`. A monitor without one has a single group, whose name is `true`.

use pgrx::PgSqlErrorCode;
use pgrx::pg_sys::{self, Oid};

use crate::keys::{KeyColumn, KeyText};
use crate::pg::{self, Context, Field, Result, SqlError, Typed};

/// A group is part of an index's key, which has room for about 2,700 bytes. As stored, it may take twice this.
const LONGEST_GROUP: usize = 1000;

#[derive(Clone, Copy)]
pub struct GroupColumn(pub Option<KeyColumn>);

impl GroupColumn {
    /// The type of the column in the internal tables.
    pub fn type_oid(self) -> Oid {
        self.0.map_or(pg_sys::BOOLOID, |column| column.type_oid)
    }

    /// SQL for the group of a pending row.
    pub fn pending_sql(self) -> &'static str {
        if self.0.is_some() { "group_id" } else { "true" }
    }

    /// SQL for whether `column` is the group `$1`.
    pub fn matches_sql(self, column: &str) -> String {
        self.equals_sql(column, "$1")
    }

    pub fn equals_sql(self, a: &str, b: &str) -> String {
        pg::equals_sql(a, b, self.type_oid())
    }

    /// Likewise, for whether `group_id` is among those of a query, of which `rest` is all but the `SELECT`.
    pub fn among_sql(self, rest: &str) -> String {
        let base = pg::base_type(self.type_oid());
        let (name, equals) = (pg::type_name(base), pg::equality_sql(base));
        format!("group_id::{name} {equals} ANY (SELECT group_id::{name} {rest})")
    }

    /// The column, for a function that names a group.
    pub fn required(self) -> Result<KeyColumn> {
        self.0.ok_or_else(|| {
            SqlError::invalid_parameter("this monitor has no groups").with_hint(
                "Leave the group out, as carb_read and carb_write do, or make a counter or gauge with a group_type.",
            )
        })
    }

    #[inline(always)]
    pub fn is_too_long(group: Field<'_>, typed: Typed, spelled_bytes: usize) -> bool {
        // These are stored in about the bytes of their spelling, which saves a look at the catalog.
        let is_simple = typed.integer().is_some() || typed.text().is_some();
        spelled_bytes > LONGEST_GROUP || (!is_simple && group.stored_bytes() / 2 > LONGEST_GROUP)
    }

    /// Refuses a group that could not be stored or found again.
    pub fn check(column: KeyColumn, group: Field<'_>) -> Result<()> {
        let typed = group.typed()?.ok_or_else(|| SqlError::null_value("group_id must not be null"))?;
        let spelled = || KeyText::new(Context::current()).of(typed).map(<[u8]>::len);
        if typed.integer().is_none() && Self::is_too_long(group, typed, spelled()?) {
            let message = format!("group_id is too long: the limit is {LONGEST_GROUP} bytes");
            return Err(SqlError::new(PgSqlErrorCode::ERRCODE_PROGRAM_LIMIT_EXCEEDED, message));
        }
        column.check(group)
    }
}
