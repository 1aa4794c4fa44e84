//! `carbonyl4_forget_key`, `carbonyl4_forget_group` and `carbonyl4_forget_range`.
//!
//! Each folds all that has been committed, which leaves only held rows pending, and keeps other folds out until it
//! commits.

use carbonyl4_core::{Batch, Key, KeyType, StoredBatch};
use carbonyl4_time::Span;

use super::owner::{as_owner, check_is_counter, check_is_no_copy, owned_monitor};
use crate::keys::{KeyColumn, KeyText};
use crate::monitor::definition::{Monitor, Part, delete_rows, write_row};
use crate::monitor::folding::Extent;
use crate::monitor::pending::{Appender, BatchRow, Effect, Numbering, Treatment};
use crate::pg::{self, Call, Context, Datum, Encoding, Field, Output, Relation, Result, View};
use crate::sketches::Value;

/// The arguments after the monitor have these `names`. `read` makes a value of them, under the caller's settings.
fn forgetting<T>(
    call: Call<'_>,
    names: &[&str],
    read: impl FnOnce(&Monitor) -> Result<T>,
    forget: impl FnOnce(&Monitor, T) -> Result<()>,
) -> Result<Datum> {
    let monitor = owned_monitor(call, names)?;
    let value = monitor.objects.as_no_more_than_owner(|| read(&monitor))?;
    as_owner(monitor.objects, |monitor| {
        check_is_no_copy(monitor)?;
        monitor.fold(Extent::Everything)?;
        forget(monitor, value)
    })?;
    Ok(Datum::null())
}

/// Writes the held batches that have the key anew, without it, and says whether any had.
fn scrub_held_rows(monitor: &Monitor, key: Key<'_>) -> bool {
    let (updates, mut was_held) = (&monitor.objects.updates, false);
    let sql =
        format!("SELECT ctid, batch, at, {}, surplus, corrects FROM {updates} WHERE held", monitor.group.pending_sql());
    pg::query(View::Next, &sql, &[], |row| {
        let Some(bytes) = row.get(1).bytes(monitor.extension().batch_type)? else { return Ok(()) };
        let (stored, mut rest, mut first, mut left) =
            (StoredBatch::open(bytes)?, Batch::new_in(Context::current()), None, 0);
        stored.for_each(&Context::current(), |own, op, value| {
            if own == key {
                return Ok(());
            }
            (first, left) = (first.or(Some(own)), left + 1);
            rest.push(own, op, value)
        })?;
        if left < stored.len() {
            was_held = true;
            write_row(&format!("DELETE FROM {updates} WHERE ctid = $1"), &[row.get(0)])?;
        }
        if !(1..stored.len()).contains(&left) {
            return Ok(());
        }
        let rest = BatchRow {
            seq: Numbering::of(monitor)?.next(),
            first_key: first,
            group: monitor.group.0.map(|_| row.get(3)),
            treatment: Some(Treatment::Held),
            batch: Some(Output::encoded(&rest)?),
            at: row.get(2).timestamp()?.unwrap_or_default(),
            effect: Effect {
                surplus: row.get(4).bigint()?.unwrap_or(0),
                corrects: row.get(5).bigint()?.unwrap_or(0) as i16,
                change: None,
            },
            updates: None,
        };
        Appender::append_one(monitor, rest)
    });
    was_held
}

/// Rewrites each sketch of a column that holds the key, and says whether any did.
fn scrub(monitor: &Monitor, table: &Relation, column: &str, key: Key<'_>) -> bool {
    let mut was_held = false;
    let (extension, is_timed) = (monitor.extension(), column == "timed");
    pg::query(View::Next, &format!("SELECT ctid, {column} FROM {table} WHERE {column} IS NOT NULL"), &[], |row| {
        let (mut fields, context) = ([Field::of_bigint(None); 2], Context::current());
        fields[usize::from(is_timed)] = row.get(1);
        let mut value =
            Value::of_either(fields, extension, context)?.map(|value| value.decoded(context)).transpose()?;
        let held_it = match &mut value {
            Some(Value::Plain(sketch)) => sketch.forget(key)?,
            Some(Value::Timed(gauge)) => gauge.forget(key)?,
            _ => false,
        };
        if !held_it {
            return Ok(());
        }
        was_held = true;
        let scrubbed = Value::fields(value.as_ref(), extension)?[usize::from(is_timed)];
        write_row(&format!("UPDATE {table} SET {column} = $2 WHERE ctid = $1"), &[row.get(0), scrubbed])
    });
    was_held
}

/// `value` is an error if it is not of the keys' type. Text may still name a key from before that type was changed.
fn forget_key(monitor: &Monitor, given: Field<'_>, value: Result<Field<'_>>) -> Result<()> {
    let (column, field) = match value {
        Ok(value) => (monitor.key, value),
        Err(ref error)
            if !error.is_cancel()
                && [monitor.key, KeyColumn::new(given.type_oid())]
                    .iter()
                    .all(|column| column.held == KeyType::Text) =>
        {
            (KeyColumn::new(given.type_oid()), given)
        }
        Err(error) => return Err(error),
    };
    let (mut spelling, mut was_held) = (KeyText::new(Context::current()), false);
    let key = column.held_key(field, &mut spelling, Encoding::of_database())?;
    for table in &monitor.tables()?[1..] {
        for name in
            [c"sum", c"negatives", c"last", c"timed"].into_iter().filter(|name| table.column_type(name).is_some())
        {
            was_held |= scrub(monitor, table, &name.to_string_lossy(), key);
        }
    }
    if !monitor.options.is_gauge() {
        was_held |= scrub_held_rows(monitor, key) | monitor.scrub_packs(key)?;
    }
    if was_held { Ok(()) } else { value.map(drop) }
}

sql_function! {
    fn carbonyl4_forget_key(call) {
        let read = |monitor: &Monitor| Ok(pg::in_subtransaction(|| monitor.key.coerced(call.field(1))));
        forgetting(call, &["key"], read, |monitor, value| monitor.changing(|| forget_key(monitor, call.field(1), value)))
    }
}

fn forget_group(monitor: &Monitor, group: Field<'_>) -> Result<()> {
    let rows =
        |part| Ok(format!("FROM {} WHERE {}", monitor.objects.required(part)?, monitor.group.matches_sql("group_id")));
    pg::execute(&format!("DELETE {}", rows(Part::Updates)?), &[group]);
    [Part::Groups, Part::Periods]
        .into_iter()
        .try_for_each(|part| rows(part).and_then(|rows| delete_rows(&rows, &[group])))
}

sql_function! {
    fn carbonyl4_forget_group(call) {
        let read = |monitor: &Monitor| monitor.group.required()?.coerced(call.field(1));
        forgetting(call, &["group_id"], read, |monitor, group| monitor.changing(|| forget_group(monitor, group)))
    }
}

sql_function! {
    fn carbonyl4_forget_range(call) {
        let read = |monitor: &Monitor| {
            check_is_counter(monitor, "A gauge's values last until they are set. Set them, or forget a key or a group.")?;
            (!call.field(3).is_null()).then(|| monitor.group.required()?.coerced(call.field(3))).transpose()
        };
        forgetting(call, &["since", "until", "group_id"], read, |monitor, group| {
            monitor.editing(|editor| {
                let span = editor.remove(Span { start: call.bigint(1), end: call.bigint(2) }, group)?;
                let in_group = group.map_or("true".into(), |_| monitor.group.matches_sql("group_id"));
                let sql = format!("DELETE FROM {} WHERE {in_group} AND at >= $2 AND at < $3", monitor.objects.updates);
                let [start, end] = [span.start, span.end].map(|time| Field::of_timestamp(Some(time)));
                pg::execute(&sql, &[group.unwrap_or(Field::of_boolean(true)), start, end]);
                Ok(())
            })
        })
    }
}
