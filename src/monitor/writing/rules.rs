//! The owner's constraints and policies on `NAME_updates`, which cannot see into a batch.

use std::ffi::CString;

use carbonyl4_core::{Op, StoredBatch};
use pgrx::pg_sys;

use crate::keys::KeyText;
use crate::monitor::catalog::KeyColumn;
use crate::pg::{self, Context, Encoding, Field, Relation, Result, Scratch, TriggerCall, View, quoted};

/// `fold` and `zz_check`.
const OWN_TRIGGERS: i32 = 2;

/// A rule that takes the whole row depends on no column, but shows as column 0 in its expression.
const CONCERN_UPDATES: &str = "
    SELECT FROM (
        SELECT tableoid, oid, conbin FROM pg_constraint WHERE conrelid = $1 AND contype IN ('c', 'f')
        UNION ALL
        SELECT tableoid, oid, coalesce(polwithcheck, polqual) FROM pg_policy
        WHERE polrelid = $1 AND polcmd IN ('a', '*')
    ) AS rules (catalog, rule, expression)
    WHERE expression::text LIKE '%:varattno 0 %' OR EXISTS (
        SELECT FROM pg_depend JOIN pg_attribute ON (attrelid, attnum) = (refobjid, refobjsubid)
        WHERE (classid, objid, refobjid) = (catalog, rule, $1) AND attname IN ('key', 'op', 'val'))";

/// Whether the row being inserted is subject to a rule on its key, op or value.
pub fn concern_updates(trigger: TriggerCall<'_>) -> bool {
    let look = || pg::exists(View::Latest, CONCERN_UPDATES, &[Field::of_oid(trigger.table())]);
    trigger.is_insert()
        && trigger.has_rules_beyond(OWN_TRIGGERS)
        && !pg::is_replica()
        && pg::with_fixed_settings(&[], look)
}

/// The columns that the updates of a batch share with its own row. Any other gets its default, as it would have there.
const SHARED_COLUMNS: &str = "
    SELECT attname::text FROM pg_attribute
    WHERE attrelid = $1 AND attnum > 0 AND NOT attisdropped AND attidentity = '' AND attgenerated = ''
        AND attname NOT IN ('key', 'op', 'val', 'batch') AND (attname IN ('at', 'group_id') OR (
            has_column_privilege($1, attnum, 'INSERT')
            AND NOT EXISTS (SELECT FROM pg_index WHERE indrelid = $1 AND indisunique AND attnum = ANY (indkey))))";

/// Inserts a row for each update, as the writer.
pub fn write_singly(trigger: TriggerCall<'_>, column: KeyColumn, batch: &StoredBatch<'_>) -> Result<()> {
    let (table, mut names, mut shared) =
        (Relation::of(trigger.table()).expect("the table is open"), Vec::new(), Vec::new());
    let mut share = |name: &[u8]| {
        shared.push(trigger.field(trigger.column(&CString::new(name).expect("a name has no NUL"))));
        names.push(quoted(&Encoding::of_database().to_string(name)));
    };
    pg::with_fixed_settings(&[], || {
        pg::query(View::Latest, SHARED_COLUMNS, &[Field::of_oid(table.oid)], |row| {
            row.get(0).bytes(pg_sys::TEXTOID).map(|name| share(name.unwrap_or_default()))
        })
    });
    let names: Vec<_> = ["key", "op", "val"].into_iter().chain(names.iter().map(String::as_str)).collect();
    let sql = super::append::insert_sql(&table, &names);
    let (mut scratch, mut spelling) = (Scratch::new(), KeyText::new(Context::current()));
    batch.for_each(&Context::current(), |key, op, value| {
        scratch.run(|| {
            let key = column.value_of(key, &mut spelling, Encoding::of_database())?;
            let update = [key, Field::of_text(if op == Op::Set { "set" } else { "incr" }), Field::of_float(value)];
            pg::execute(&sql, &[&update, &shared[..]].concat());
            Ok(())
        })
    })
}
