//! Backfills and refreshes. They write the stored sketches directly, so the updates that they do not see come after.

use std::ffi::CStr;

use carbonyl4_time::Span;
use pgrx::PgSqlErrorCode;
use pgrx::pg_sys::Oid;

use super::buffer::Buffer;
use super::refusals::check_table;
use super::{Follower, Mode};
use crate::keys::KeyText;
use crate::monitor::definition::Part;
use crate::monitor::folding::Extent;
use crate::monitor::pending::{check_time, index_scans};
use crate::monitor::storage::Editor;
use crate::pg::{self, Context, Field, Isolation, Relation, Result, SqlError, View};

/// The user's table is planned as any query on it would be. The sort shares what a load may grow by with the open
/// roll-ups, and those of a gauge have two sketches each.
fn planning(is_gauge: bool) -> [(&'static CStr, &'static CStr); 4] {
    [
        (c"enable_seqscan", c"on"),
        (c"enable_bitmapscan", c"on"),
        (c"plan_cache_mode", c"force_custom_plan"),
        (c"work_mem", if is_gauge { c"8MB" } else { c"24MB" }),
    ]
}

/// Visits the rows of the query. `select` makes the statement, given an item of `FROM` that has them all.
pub fn each_row(
    follower: &Follower,
    view: View,
    select: impl FnOnce(&str) -> String,
    params: &[Field<'_>],
    mut visit: impl FnMut(&[Field<'_>]) -> Result<()>,
) -> Result<()> {
    follower.prepare_to_read()?;
    let (count, mut is_first) = (follower.query.tree().map_or(0, |tree| tree.columns().len()), true);
    let sql = select(&follower.query.rows_sql(&follower.table));
    pg::with_settings(&planning(follower.monitor.options.is_gauge()), || {
        pg::query(view, &sql, params, |row| {
            if std::mem::take(&mut is_first) {
                pg::change_settings(index_scans());
            }
            visit(&std::array::from_fn::<_, 4, _>(|index| row.get(index.min(count - 1))))
        })
    });
    Ok(())
}

/// Loads the rows of a span, and counts them. With `View::Next`, the same snapshot removes what is pending of the span.
fn load(follower: &Follower, editor: &mut Editor<'_>, span: Span, view: View) -> Result<i64> {
    let (Follower { monitor, columns, mode, .. }, context) = (follower, Context::current());
    let has_time = *mode != Mode::Sums;
    let gone = format!("WITH gone AS (DELETE FROM {} WHERE at >= $1 AND at < $2)", monitor.objects.updates);
    let order: Vec<_> = monitor.group.0.map(|_| "group_id").into_iter().chain(has_time.then_some("at")).collect();
    // The range must not have `at` worked out for a row that the query's own conditions leave out.
    let tree = follower.query.tree()?;
    let is_at_plain = columns.at_index().is_none_or(|at| tree.plain_columns(at, Oid::INVALID).is_some());
    let select = |rows: &str| {
        format!(
            "{} SELECT * FROM (SELECT * FROM {rows} {}) AS updates {} {} {}",
            if view == View::Next { &gone } else { "" },
            if is_at_plain { "" } else { "OFFSET 0" },
            if has_time && !columns.has_date() { "WHERE at >= $1 AND at <= $2" } else { "" },
            if order.is_empty() { "" } else { "ORDER BY" },
            order.join(", ")
        )
    };
    // A gauge needs its readings from before what is kept, as they may still hold.
    let (kept, now) = (editor.kept().filter(|_| !monitor.options.is_gauge()), editor.now());
    let wanted = Span { start: kept.map_or(span.start, |kept| kept.start().max(span.start)), ..span };
    let held_from = kept.map_or(i64::MAX, |kept| kept.ladder.period(0, now).end);
    let (mut buffer, mut key_text, mut group_text, mut count) =
        (Buffer::new(), KeyText::new(context), KeyText::new(context), 0);
    let op = follower.op();
    each_row(follower, view, select, &[span.start, span.end].map(|time| Field::of_timestamp(Some(time))), |row| {
        let is_wanted = |time: Option<i64>| time.is_none_or(|time| wanted.contains(time));
        let Some(update) = buffer.update_of(follower, row)?.filter(|update| is_wanted(update.time)) else {
            return Ok(());
        };
        let reading = update.time.filter(|_| *mode == Mode::Readings).map_or(Ok(()), |time| check_time(time, now));
        match reading
            .and(columns.group_text(update.group, &mut group_text))
            .and(columns.held_key(update.key, &mut key_text))
        {
            Err(error) => return buffer.skip(follower, error),
            Ok(_) if update.time >= Some(held_from) => buffer.push(follower, update, op)?,
            Ok(key) => editor.update(update.group, key, op, update.value, update.time)?,
        }
        count += 1;
        if buffer.is_full() { buffer.write(follower) } else { Ok(()) }
    })?;
    buffer.write(follower).map(|()| count)
}

/// For a table whose writers are held up, so that the latest snapshot has all of its rows.
pub fn backfill(follower: &Follower) -> Result<i64> {
    let monitor = &follower.monitor;
    monitor.fold(Extent::Everything)?;
    let has_rows = |part| {
        Ok::<_, SqlError>(pg::exists(
            View::Next,
            &format!("SELECT FROM {} LIMIT 1", monitor.objects.required(part)?),
            &[],
        ))
    };
    if !monitor.options.is_gauge() && (has_rows(Part::Groups)? || has_rows(Part::Updates)?) {
        return Err(SqlError::not_ready("the counter has data, which a backfill could count twice").with_hint(
            "Pass backfill => false. Then carbonyl4_refresh_monitor replaces a range with what the table has.",
        ));
    }
    monitor.editing(|editor| {
        if follower.mode == Mode::Sums {
            editor.clear_values();
        }
        follower.as_owner(|| load(follower, editor, Span::ALL, View::Latest))
    })
}

/// Refuses a transaction whose one snapshot does not show the table and the monitor as of the same moment.
fn check_snapshot(follower: &Follower) -> Result<()> {
    let sql = "SELECT FROM pg_class WHERE oid = $1 AND relfilenode = coalesce(pg_relation_filenode(oid), 0)";
    let is_as_seen = |table: &Relation| pg::exists(View::Next, sql, &[Field::of_oid(table.oid)]);
    let function = [Field::of_oid(follower.query.function)];
    let reason = if !pg::exists(View::Next, "SELECT FROM pg_proc WHERE oid = $1", &function) {
        "the monitor began to follow after this transaction did"
    } else if !follower.query.tables().iter().all(is_as_seen) {
        "the table has been rewritten, truncated or given a partition since this transaction began"
    } else {
        return Ok(());
    };
    let message = format!("could not serialize access, as {reason}");
    Err(SqlError::new(PgSqlErrorCode::ERRCODE_T_R_SERIALIZATION_FAILURE, message)
        .with_hint("Run this at READ COMMITTED."))
}

/// Folds are kept out first, and one snapshot then sees both a writer's rows and its pending updates, or neither.
pub fn refresh(follower: &Follower, since: Option<i64>, until: Option<i64>) -> Result<i64> {
    let refuse = |message: &str, hint: &str| Err(SqlError::invalid_parameter(message).with_hint(hint));
    let monitor = &follower.monitor;
    let is_started_here = pg::isolation() != Isolation::ReadCommitted && follower.table.holds_up_writers();
    match follower.mode {
        _ if follower.table.is_view() => return refuse("a stream cannot be refreshed", "Its rows are stored nowhere."),
        Mode::Readings => {
            return refuse(
                "a gauge that follows a query with at cannot be refreshed",
                "To load its readings again, follow with a new gauge.",
            );
        }
        Mode::Counts { has_time: false } => {
            return refuse(
                "a counter that follows a query without at cannot be refreshed",
                "The table does not say when its rows counted.",
            );
        }
        Mode::Counts { .. } if since.is_none() => {
            return refuse(
                "the refresh of a counter needs a since",
                "History whose rows have been deleted is erased from then on. For all of it, write '-infinity'.",
            );
        }
        Mode::Sums if since.or(until).is_some() => {
            return refuse("the refresh of a gauge takes no range", "Leave since and until out. Its history stays.");
        }
        _ => {}
    }
    if follower.query.tables().iter().any(Relation::has_pending_events) {
        let message = format!("cannot refresh while {} has pending trigger events", follower.table.shown());
        return Err(SqlError::new(PgSqlErrorCode::ERRCODE_OBJECT_IN_USE, message)
            .with_hint("Refresh in a statement of its own, once deferred constraints have been checked."));
    }
    // The table comes second, as a writer that has folded may go on to truncate it.
    monitor.fold(Extent::Everything)?;
    // A TRUNCATE would empty the table for an older snapshot too.
    pg::execute(&format!("LOCK TABLE {} IN ACCESS SHARE MODE", follower.table), &[]);
    check_table(&follower.query)?;
    if pg::isolation() != Isolation::ReadCommitted {
        check_snapshot(follower)?;
    }
    monitor.editing(|editor| {
        let mut span = Span { start: since.unwrap_or(i64::MIN), end: until.unwrap_or(i64::MAX) };
        if follower.mode == Mode::Sums {
            editor.clear_values();
        } else {
            span = editor.remove(span, None)?;
        }
        // Then writers are still held up, but this transaction's snapshot may lack rows from before the triggers.
        if is_started_here {
            let sql = format!("DELETE FROM {} WHERE at >= $1 AND at < $2", monitor.objects.updates);
            pg::execute(&sql, &[span.start, span.end].map(|time| Field::of_timestamp(Some(time))));
        }
        follower.as_owner(|| load(follower, editor, span, if is_started_here { View::Latest } else { View::Next }))
    })
}
