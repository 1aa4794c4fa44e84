//! The owner's constraints and policies on `NAME_updates`, which cannot see into a batch.

use carbonyl4_core::{Op, StoredBatch};

use crate::keys::KeyText;
use crate::monitor::catalog::KeyColumn;
use crate::pg::{self, Context, Encoding, Field, Relation, Result, Scratch, TriggerCall, View};

/// `fold` and `zz_check`.
const OWN_TRIGGERS: i32 = 2;

/// A rule that takes the whole row depends on no column, but shows as column 0 in its expression.
const CONCERN_UPDATES: &str = "
    SELECT FROM (
        SELECT tableoid, oid, conbin FROM pg_constraint WHERE conrelid = $1 AND contype IN ('c', 'f')
        UNION ALL
        SELECT tableoid, oid, coalesce(polwithcheck, polqual) FROM pg_policy WHERE polrelid = $1 AND polcmd IN ('a', '*')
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

/// Inserts a row for each update, as the writer, each with the `shared` columns of the batch's own row.
pub fn write_singly<'a>(
    trigger: TriggerCall<'_>,
    column: KeyColumn,
    batch: &StoredBatch<'_>,
    shared: impl Iterator<Item = (&'static str, Field<'a>)>,
) -> Result<()> {
    let (names, shared): (Vec<_>, Vec<_>) = shared.unzip();
    let table = Relation::of(trigger.table()).expect("the table is open");
    let sql = super::append::insert_sql(&table, &[&["key", "op", "val"], &names[..]].concat());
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
