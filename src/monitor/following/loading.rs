//! Loading the rows of a followed table. That writes the stored sketches directly, so the updates that it does not see come after.

use std::ffi::CStr;

use carbonyl4_core::Key;
use carbonyl4_time::Span;
use pgrx::pg_sys::Oid;

use super::buffer::{Buffer, MOST_AHEAD_UNHELD};
use super::columns::Update;
use super::{Follower, Mode};
use crate::keys::KeyText;
use crate::monitor::definition::{Monitor, Part};
use crate::monitor::folding::Extent;
use crate::monitor::pending::{check_time, index_scans};
use crate::monitor::storage::Editor;
use crate::pg::{self, Context, Field, Relation, Result, SqlError, View};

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

/// Visits the updates of a span that the monitor can take, by group and then by time, as of the caller's snapshot.
pub fn each_update(
    follower: &Follower,
    buffer: &mut Buffer,
    (span, now): (Span, i64),
    mut visit: impl FnMut(&mut Buffer, Update<'_>, Key<'_>) -> Result<()>,
) -> Result<()> {
    let (Follower { monitor, columns, mode, .. }, context) = (follower, Context::current());
    let has_time = *mode != Mode::Sums;
    let order: Vec<_> = monitor.group.0.map(|_| "group_id").into_iter().chain(has_time.then_some("at")).collect();
    // The range must not have `at` worked out for a row that the query's own conditions leave out.
    let tree = follower.query.tree()?;
    let is_at_plain = columns.at_index().is_none_or(|at| tree.plain_columns(at, Oid::INVALID).is_some());
    let select = |rows: &str| {
        format!(
            "SELECT * FROM (SELECT * FROM {rows} {}) AS updates {} {} {}",
            if is_at_plain { "" } else { "OFFSET 0" },
            if has_time && !columns.has_date() { "WHERE at >= $1 AND at <= $2" } else { "" },
            if order.is_empty() { "" } else { "ORDER BY" },
            order.join(", ")
        )
    };
    let (mut key_text, mut group_text) = (KeyText::new(context), KeyText::new(context));
    each_row(
        follower,
        View::Caller,
        select,
        &[span.start, span.end].map(|time| Field::of_timestamp(Some(time))),
        |row| {
            let is_wanted = |update: &Update<'_>| update.time.is_none_or(|time| span.contains(time));
            let Some(update) = buffer.update_of(follower, row)?.filter(is_wanted) else { return Ok(()) };
            let reading = update.time.filter(|_| *mode == Mode::Readings).map_or(Ok(()), |time| check_time(time, now));
            match reading
                .and(columns.group_text(update.group, &mut group_text))
                .and(columns.held_key(update.key, &mut key_text))
            {
                Ok(key) => visit(buffer, update, key),
                Err(error) => buffer.skip(follower, error),
            }
        },
    )
}

/// The part of a span that is worth loading. A gauge needs its readings from before what is kept, as they may still hold.
pub fn kept_part(follower: &Follower, editor: &Editor<'_>, span: Span) -> Span {
    let kept = editor.kept().filter(|_| !follower.monitor.options.is_gauge());
    Span { start: kept.map_or(span.start, |kept| kept.start().max(span.start)), ..span }
}

/// Loads the rows of a span that `is_wanted` picks, as of the caller's snapshot, and counts them.
pub fn load(
    follower: &Follower,
    editor: &mut Editor<'_>,
    buffer: &mut Buffer,
    span: Span,
    mut is_wanted: impl FnMut(&Editor<'_>, Update<'_>) -> Result<bool>,
) -> Result<i64> {
    let (kept, now, op, mut count) = (editor.kept(), editor.now(), follower.op(), 0);
    let held_from = kept
        .filter(|_| !follower.monitor.options.is_gauge())
        .map_or(i64::MAX, |kept| kept.ladder.period(0, now).end.min(now + MOST_AHEAD_UNHELD + 1));
    each_update(follower, buffer, (kept_part(follower, editor, span), now), |buffer, update, key| {
        if update.time >= Some(held_from) {
            buffer.push(follower, update, op)?;
        } else if is_wanted(editor, update)? {
            editor.update(update.group, key, op, update.value, update.time)?;
        } else {
            return Ok(());
        }
        count += 1;
        if buffer.is_full() { buffer.write(follower) } else { Ok(()) }
    })?;
    buffer.write(follower).map(|()| count)
}

impl Monitor {
    pub(super) fn has_data(&self) -> Result<bool> {
        let has_rows = |table: Relation| pg::exists(View::Latest, &format!("SELECT FROM {table} LIMIT 1"), &[]);
        Ok(has_rows(self.objects.required(Part::Groups)?) || has_rows(self.objects.updates.clone()))
    }
}

/// For a table whose writers are held up, so that the latest snapshot has all of its rows.
pub fn backfill(follower: &Follower) -> Result<i64> {
    let monitor = &follower.monitor;
    monitor.fold(Extent::Everything)?;
    pg::see_own_writes();
    if !monitor.options.is_gauge() && monitor.has_data()? {
        return Err(SqlError::not_ready("the counter has data, which a backfill could count twice").with_hint(
            "Pass backfill => false. Then carbonyl4_refresh_monitor replaces a range with what the table has.",
        ));
    }
    monitor.editing(|editor| {
        if follower.mode == Mode::Sums {
            editor.clear_values();
        }
        let load = || load(follower, editor, &mut Buffer::new(), Span::ALL, |_, _| Ok(true));
        pg::with_snapshot(View::Latest, || follower.as_owner(load))
    })
}
