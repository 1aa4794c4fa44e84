//! `carbonyl4_forget_key` and `carbonyl4_forget_group`.
//!
//! Each folds all that has been committed, which leaves nothing pending, and keeps other folds out until it commits.

use carbonyl4_core::{Key, KeyType};

use crate::keys::{KeyColumn, KeyText};
use crate::monitor::definition::{Monitor, Objects, Part, write_row};
use crate::monitor::pending::Extent;
use crate::pg::{self, Call, Context, Datum, Encoding, Field, Relation, Result, SqlError, View};
use crate::sketches::Value;

/// `read` makes a value of the second argument, under the caller's settings.
fn forgetting<T>(
    call: Call<'_>,
    name: &str,
    read: impl FnOnce(&Monitor, Field<'_>) -> Result<T>,
    forget: impl FnOnce(&Monitor, T) -> Result<()>,
) -> Result<Datum> {
    let objects = Objects::of_arg(call)?;
    objects.check_ownership()?;
    call.arg(1).ok_or_else(|| SqlError::null_value(&format!("{name} must not be null")))?;
    let (owner, monitor) = (objects.updates.owner, Monitor::new(objects.clone())?);
    let value = objects.as_no_more_than_owner(|| read(&monitor, call.field(1)))?;
    let work = || {
        let monitor = Monitor::locked(objects, "")?;
        if monitor.is_copy() {
            return Err(
                SqlError::not_ready("a subscription fills this monitor").with_hint("Forget it on the publisher.")
            );
        }
        monitor.fold(Extent::Everything.into())?;
        monitor.changing(|| forget(&monitor, value))
    };
    pg::catch(|| pg::as_role(owner, || pg::with_fixed_settings(&[], work))).map_err(SqlError::without_context)?;
    Ok(Datum::null())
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
        for name in [c"sketch", c"sum", c"last", c"timed"].into_iter().filter(|name| table.column_type(name).is_some())
        {
            was_held |= scrub(monitor, table, &name.to_string_lossy(), key);
        }
    }
    if was_held { Ok(()) } else { value.map(drop) }
}

sql_function! {
    fn carbonyl4_forget_key(call) {
        let read = |monitor: &Monitor, given: Field<'_>| Ok(pg::in_subtransaction(|| monitor.key.coerced(given)));
        forgetting(call, "key", read, |monitor, value| forget_key(monitor, call.field(1), value))
    }
}

fn forget_group(monitor: &Monitor, group: Field<'_>) -> Result<()> {
    for part in [Part::Groups, Part::Periods] {
        let rows = format!("FROM {} WHERE {}", monitor.objects.required(part)?, monitor.group.matches_sql("group_id"));
        pg::execute(&format!("DELETE {rows}"), &[group]);
        if pg::exists(View::Next, &format!("SELECT {rows} LIMIT 1"), &[group]) {
            return Err(SqlError::not_ready("a trigger or a rule kept a monitor from deleting a sketch"));
        }
    }
    Ok(())
}

sql_function! {
    fn carbonyl4_forget_group(call) {
        forgetting(call, "group_id", |monitor, given| monitor.group.required()?.coerced(given), forget_group)
    }
}
