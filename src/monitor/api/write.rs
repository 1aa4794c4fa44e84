//! `carb_write` and `carb_write_group`: many updates as one pending row.
//!
//! Each is an ordinary insert, as the caller. The table's triggers check the batch.

use carbonyl4_core::{Batch, Op, StoredBatch};
use pgrx::pg_sys;

use crate::keys::{KeyColumn, KeyText};
use crate::monitor::definition::{Kind, Monitor, Objects};
use crate::monitor::pending::insert_sql;
use crate::pg::{self, Call, Context, Datum, Elements, Encoding, Field, Output, Result, Scratch, SqlError};

/// Where a batch is to go.
struct Destination<'a> {
    monitor: Monitor,
    /// The columns that all of its updates share.
    shared: Vec<(&'static str, Field<'a>)>,
}

impl<'a> Destination<'a> {
    fn new(call: Call<'a>, group: Option<Field<'a>>, at: Option<Field<'a>>) -> Result<Self> {
        let monitor = Monitor::new(Objects::of_locked_arg(call)?)?;
        // These two have defaults, which a batch must not get.
        let mut shared =
            vec![("op", Field::of_output(pg_sys::TEXTOID, None)), ("val", Field::of_output(pg_sys::FLOAT8OID, None))];
        match group {
            Some(group) if group.is_null() => return Err(SqlError::null_value("group_id must not be null")),
            Some(group) => shared.push(("group_id", monitor.group.required()?.coerced(group)?)),
            None if monitor.group.0.is_some() => {
                return Err(SqlError::invalid_parameter("this monitor has groups, and each write must name one")
                    .with_hint("Use carb_write_group(monitor, group_id, keys, vals)."));
            }
            None => {}
        }
        shared.extend(at.map(|at| ("at", at)));
        Ok(Self { monitor, shared })
    }

    /// Returns the number of updates.
    fn append(self, batch: Field<'_>) -> Result<Datum> {
        let stored = batch.bytes(self.monitor.extension().batch_type)?.map(StoredBatch::open).transpose()?;
        let Some(stored) = stored.filter(|stored| !stored.is_empty()) else { return Ok(pg::bigint(0)) };
        let own = [("key", self.monitor.key.stand_in(stored.first_key()?)?), ("batch", batch)];
        let (columns, values): (Vec<_>, Vec<_>) = own.into_iter().chain(self.shared).unzip();
        let insert = || Ok(pg::execute(&insert_sql(&self.monitor.objects.updates, &columns), &values));
        pg::catch(insert).map(|_| pg::bigint(stored.len())).map_err(SqlError::without_context)
    }
}

/// `None` for a NULL in place of the whole array.
fn array<'a>(call: Call<'a>, index: usize, name: &str) -> Result<Option<Elements<'a>>> {
    let refusal = || {
        SqlError::null_value(&format!("{name} must not hold a null")).with_hint("Leave that update out of each array.")
    };
    call.arg(index).map(|_| Elements::of_arg(call, index).ok_or_else(refusal)).transpose()
}

/// A batch of the arguments `keys`, `vals` and `ops`, from `first` on.
fn batch_of_arrays(call: Call<'_>, first: usize, column: KeyColumn, kind: Kind) -> Result<Option<Datum>> {
    let (keys, vals) = (array(call, first, "keys")?, array(call, first + 1, "vals")?);
    let mut ops = array(call, first + 2, "ops")?;
    let count = |array: &Option<Elements<'_>>| array.as_ref().map_or(0, Elements::len);
    for (name, other) in [("vals", &vals)].into_iter().chain(ops.is_some().then_some(("ops", &ops))) {
        if count(other) != count(&keys) {
            let message = format!("keys has {} elements, but {name} has {}", count(&keys), count(other));
            return Err(SqlError::invalid_parameter(message).with_hint("Give each array an element for each update."));
        }
    }
    let Some((keys, vals)) = keys.zip(vals) else { return Ok(None) };
    let default_op = if kind == Kind::Gauge { Op::Set } else { Op::Increment };
    let (context, encoding, is_as_is) =
        (Context::current(), Encoding::of_database(), column.takes_as_is(keys.type_oid));
    let (mut batch, mut spelling, mut scratch) = (Batch::new_in(context), KeyText::new(context), Scratch::new());
    for (key, val) in keys.zip(vals) {
        let op = match ops.as_mut().and_then(Iterator::next) {
            Some(op) => Op::parse(encoding.to_utf8(op.bytes(pg_sys::TEXTOID)?.unwrap_or_default()))?,
            None => default_op,
        };
        let value = val.float()?.unwrap_or_default();
        if is_as_is {
            batch.push(column.held_key(key, &mut spelling, encoding)?, op, value)?;
        } else {
            scratch.run(|| {
                Ok::<_, SqlError>(batch.push(
                    column.held_key(column.coerced(key)?, &mut spelling, encoding)?,
                    op,
                    value,
                )?)
            })?;
        }
    }
    Output::encoded(&batch).map(Some)
}

fn write_arrays(call: Call<'_>, group: Option<Field<'_>>) -> Result<Datum> {
    let first = 1 + usize::from(group.is_some());
    let destination = Destination::new(call, group, Some(call.field(first + 3)).filter(|at| !at.is_null()))?;
    let Monitor { key, options, objects, .. } = &destination.monitor;
    let batch = Field::of_output(objects.extension.batch_type, batch_of_arrays(call, first, *key, options.kind)?);
    destination.append(batch)
}

sql_function! {
    fn carb_write(call) {
        write_arrays(call, None)
    }
}

sql_function! {
    fn carb_write_group(call) {
        write_arrays(call, Some(call.field(1)))
    }
}
