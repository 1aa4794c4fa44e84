//! `carbonyl4_load_sketch`. The sketch becomes a pending row, so that many loads rewrite each period once.

use carbonyl4_core::StoredSketch;

use super::owner::{as_owner, check_is_counter, check_is_no_copy, owned_monitor};
use crate::monitor::definition::{GroupColumn, Monitor};
use crate::monitor::lapses::note_own_write;
use crate::monitor::pending::{Appender, BatchRow, Effect, Numbering, Treatment, check_sketch, check_time};
use crate::monitor::storage::shown;
use crate::pg::{self, Call, Context, Datum, Field, Result, SqlError};

fn group_of(monitor: &Monitor, given: Field<'_>) -> Result<Option<Field<'static>>> {
    if given.is_null() && monitor.group.0.is_some() {
        return Err(SqlError::invalid_parameter("this monitor has groups, and each sketch must name one")
            .with_hint("Pass a group_id."));
    } else if given.is_null() {
        return Ok(None);
    }
    let (column, group) = monitor.group.required().and_then(|column| Ok((column, column.coerced(given)?)))?;
    GroupColumn::check(column, group).map(|()| Some(group))
}

/// Refuses a sketch of a longer time than the period that it would land in.
fn check_fits(monitor: &Monitor, at: i64, until: i64) -> Result<()> {
    let kept = monitor.kept()?.expect("a counter has periods");
    let period = kept.period(at);
    if until < at {
        return Err(
            SqlError::invalid_parameter("until must not be before at").with_hint("Write the earlier time first.")
        );
    } else if until > period.end && until > kept.start() {
        return Err(SqlError::invalid_parameter(
            "the sketch is of a longer time than the period that it would be added to",
        )
        .with_detail(format!("That period is from {} to {}.", shown(period.start), shown(period.end)))
        .with_hint("Load it into a counter with a longer period, or with the detail of the one that it comes from."));
    }
    Ok(())
}

fn load(call: Call<'_>, monitor: &Monitor, group: Option<Field<'_>>) -> Result<()> {
    let (at, clock) = (call.bigint(2), pg::clock());
    check_is_no_copy(monitor).and(check_time(at, clock))?;
    call.field(3).timestamp()?.map(|until| check_fits(monitor, at, until)).transpose()?;
    let (bytes, mut first) = (call.bytes(1), None);
    let sketch = StoredSketch::open(bytes)?;
    let entries = check_sketch(&sketch, monitor.key)?;
    sketch.for_each(&Context::current(), |entry| {
        first.get_or_insert(entry.key);
        Ok::<_, SqlError>(())
    })?;
    if entries == 0 && sketch.info().exact {
        return Ok(());
    }
    let row = BatchRow {
        seq: Numbering::of(monitor)?.next(),
        first_key: first,
        group,
        treatment: Some(Treatment::Sketch(bytes)),
        batch: None,
        effect: Effect::default(),
        at: at.min(clock),
        updates: Some(entries),
    };
    note_own_write(monitor.objects.updates.oid, monitor.extension())?;
    Appender::append_one(monitor, row)
}

sql_function! {
    fn carbonyl4_load_sketch(call) {
        let has_sketch = call.arg(1).is_some();
        let monitor = owned_monitor(call, if has_sketch { &["", "at", "", "group_id"] } else { &[] })?;
        check_is_counter(&monitor, "Insert the entries of the sketch as readings.")?;
        if has_sketch {
            let group = monitor.objects.as_no_more_than_owner(|| group_of(&monitor, call.field(4)))?;
            as_owner(monitor.objects, |monitor| load(call, monitor, group))?;
        }
        Ok(Datum::null())
    }
}
