//! The owner's constraints, policies and row filters on `NAME_updates`, which cannot see into a batch.

use std::ffi::CString;

use carbonyl4_core::{Op, StoredBatch};
use pgrx::pg_sys;

use crate::keys::{KeyColumn, KeyText};
use crate::pg::{self, Context, Encoding, Field, Relation, Result, Scratch, TriggerCall, View, quoted};

/// `fold` and `zz_check`.
pub const OWN_TRIGGERS: i32 = 2;

/// A rule that takes the whole row depends on no column, but shows as column 0 in its expression. PostgreSQL 14 has no
/// row filters or lists of columns to publish.
const CONCERN_UPDATES: &str = "
    WITH given AS (SELECT attnum FROM pg_attribute WHERE attrelid = $1 AND attname IN ('key', 'op', 'val')),
    columns AS (
        SELECT attnum, attnotnull OR (attgenerated <> '' AND typtype = 'd') AS is_constrained
        FROM pg_attribute JOIN pg_type ON pg_type.oid = atttypid WHERE attrelid = $1 AND (
            attnum IN (TABLE given) OR attgenerated <> '' AND EXISTS (SELECT FROM pg_attrdef, given
                WHERE (adrelid, adnum) = ($1, pg_attribute.attnum) AND adbin::text ~ (':varattno ' || given.attnum || ' ')))
    ), published AS (SELECT tableoid, oid, to_jsonb(p) AS p FROM pg_publication_rel AS p WHERE prrelid = $1)
    SELECT FROM columns WHERE is_constrained
    UNION ALL SELECT FROM published, pg_attribute WHERE attrelid = $1 AND attname = 'batch'
        AND p -> 'prattrs' <> 'null' AND NOT to_jsonb(string_to_array(translate(p ->> 'prattrs', '[]\",', ''), ' ')) ? attnum::text
    UNION ALL SELECT FROM (
        SELECT tableoid, oid, conbin::text FROM pg_constraint WHERE conrelid = $1 AND contype IN ('c', 'f')
        UNION ALL
        SELECT tableoid, oid, coalesce(polwithcheck, polqual)::text FROM pg_policy
        WHERE polrelid = $1 AND polcmd IN ('a', '*')
        UNION ALL SELECT tableoid, oid, p ->> 'prqual' FROM published WHERE p ->> 'prqual' IS NOT NULL
    ) AS rules (catalog, rule, expression)
    WHERE expression LIKE '%:varattno 0 %' OR EXISTS (
        SELECT FROM pg_depend JOIN columns ON attnum = refobjsubid WHERE (classid, objid, refobjid) = (catalog, rule, $1))";

/// Whether the row being inserted is subject to a rule on its key, op or value. The table's key has `key_columns`.
pub fn concern_updates(trigger: TriggerCall<'_>, key_columns: usize) -> bool {
    let has_rule = || pg::exists(View::Latest, CONCERN_UPDATES, &[Field::of_oid(trigger.table())]);
    trigger.is_insert()
        && pg::has_rules_beyond(trigger.table(), OWN_TRIGGERS, key_columns)
        && !pg::is_replica()
        && pg::with_fixed_settings(&[(c"plan_cache_mode", c"force_generic_plan")], has_rule)
}

pub fn insert_sql(table: &Relation, columns: &[&str]) -> String {
    let values: Vec<_> = (1..=columns.len()).map(|number| format!("${number}")).collect();
    format!("INSERT INTO {table} ({}) OVERRIDING SYSTEM VALUE VALUES ({})", columns.join(", "), values.join(", "))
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
    let sql = insert_sql(&table, &names);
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
