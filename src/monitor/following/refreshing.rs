//! Refreshing: replacing what a monitor holds with what its table has, while writers go on.
//!
//! Folds are kept out first. One snapshot then sees a writer's rows and its pending updates, or neither, and it sees a
//! change and its lapse, or neither.

use std::collections::BTreeMap;

use carbonyl4_time::Span;
use pgrx::PgSqlErrorCode;

use super::buffer::Buffer;
use super::loading::{each_update, kept_part, load};
use super::refusals::check_table;
use super::{Follower, Mode, TableNames, settle_moves};
use crate::monitor::definition::Monitor;
use crate::monitor::folding::Extent;
use crate::monitor::lapses::{Lapse, LapseKind};
use crate::monitor::pending::Selection;
use crate::monitor::storage::Editor;
use crate::pg::{self, Context, Field, Isolation, OwnedField, Relation, Result, SqlError, View};

/// Which of a counter's periods a refresh leaves as they are, if deletes do not count.
#[derive(Clone, Copy, PartialEq)]
pub enum Sparing {
    /// None, as the caller vouches for the table.
    Nothing,
    /// Those for which the table has no row, and the oldest one that has rows if that would shrink.
    History,
    /// Each for which the table has fewer rows than were counted. The worker also rounds its span out to whole periods.
    AllThatWouldShrink,
}

impl Follower {
    /// Refuses a table on which following would be refused, or whose triggers would miss a change.
    pub fn check_can_follow(&self) -> Result<()> {
        check_table(&self.query).and_then(|()| self.query.check_triggers(&self.monitor))
    }

    fn check_request(&self, span: Span) -> Result<()> {
        let refuse = |message: &str, hint: &str| Err(SqlError::invalid_parameter(message).with_hint(hint));
        match self.mode {
            _ if self.table.is_view() => refuse("a stream cannot be refreshed", "Its rows are stored nowhere."),
            Mode::Readings => refuse(
                "a gauge that follows a query with at cannot be refreshed",
                "To load its readings again, call carbonyl4_follow.",
            ),
            Mode::Counts { has_time: false } => refuse(
                "a counter that follows a query without at cannot be refreshed",
                "The table does not say when its rows counted.",
            ),
            Mode::Sums if span != Span::ALL => {
                refuse("the refresh of a gauge takes no range", "Leave since and until out. Its history stays.")
            }
            _ if self.query.tables().iter().any(Relation::has_pending_events) => {
                let message = format!("cannot refresh while {} has pending trigger events", self.table.shown());
                Err(SqlError::new(PgSqlErrorCode::ERRCODE_OBJECT_IN_USE, message)
                    .with_hint("Refresh in a statement of its own, once deferred constraints have been checked."))
            }
            _ => Ok(()),
        }
    }

    /// Refuses a transaction whose one snapshot does not show the table and the monitor as of the same moment.
    fn check_snapshot(&self) -> Result<()> {
        let sql = "SELECT FROM pg_class WHERE oid = $1 AND relfilenode = coalesce(pg_relation_filenode(oid), 0)";
        let is_as_seen = |table: &Relation| pg::exists(View::Next, sql, &[Field::of_oid(table.oid)]);
        let function = [Field::of_oid(self.query.function)];
        let reason = if !pg::exists(View::Next, "SELECT FROM pg_proc WHERE oid = $1", &function) {
            "the monitor began to follow after this transaction did"
        } else if !self.query.tables().iter().all(is_as_seen) {
            "the table has been rewritten, truncated or given a partition since this transaction began"
        } else {
            return Ok(());
        };
        let message = format!("could not serialize access, as {reason}");
        Err(SqlError::new(PgSqlErrorCode::ERRCODE_T_R_SERIALIZATION_FAILURE, message)
            .with_hint("Run this at READ COMMITTED."))
    }
}

/// Removes a group's periods within a span, but for those that are spared. The table has so many `rows` in each.
fn remove_unspared(
    editor: &mut Editor<'_>,
    group: Field<'_>,
    span: Span,
    rows: &BTreeMap<Span, i64>,
    sparing: Sparing,
) -> Result<()> {
    let oldest = rows.keys().next();
    let is_spared = |(period, counted): &(Span, i64)| {
        let present = rows.get(period).copied().unwrap_or(0);
        present < *counted && (present == 0 || sparing == Sparing::AllThatWouldShrink || Some(period) == oldest)
    };
    let mut run = None::<Span>;
    for (period, counted) in editor.counted_rows(group, span)? {
        if !is_spared(&(period, counted)) {
            run.get_or_insert(period).end = period.end;
        } else if let Some(run) = run.take() {
            editor.remove(run, Some(group))?;
        }
    }
    run.map(|run| editor.remove(run, Some(group))).transpose().map(drop)
}

/// Counts the table's rows first, and then loads them into the periods that this has emptied.
fn replace_sparingly(follower: &Follower, editor: &mut Editor<'_>, span: Span, sparing: Sparing) -> Result<i64> {
    let (kept, context, buffer) =
        (editor.kept().expect("a counter has periods"), Context::current(), &mut Buffer::new());
    // A group without rows in the table may have had more taken back than it has counted.
    editor.each_corrected_group(|editor, group| remove_unspared(editor, group, span, &BTreeMap::new(), sparing));
    let (mut open, mut period) = (None::<(OwnedField, BTreeMap<Span, i64>)>, Span::default());
    let mut period_of = |time: Option<i64>| {
        let time = time.unwrap_or_default();
        period = if period.contains(time) { period } else { kept.period(time) };
        period
    };
    let wanted = (kept_part(follower, editor, span), editor.now());
    let mut close = |(group, rows): (OwnedField, _)| remove_unspared(editor, group.get(), span, &rows, sparing);
    each_update(follower, buffer, wanted, |_, update, _| {
        open.take_if(|(group, _)| !group.equals(update.group)).map(&mut close).transpose()?;
        let (_, rows) = open.get_or_insert_with(|| (OwnedField::new(update.group.fetched(), context), BTreeMap::new()));
        *rows.entry(period_of(update.time)).or_default() += 1;
        Ok(())
    })?;
    open.take().map(close).transpose()?;
    load(follower, editor, buffer, span, |editor, update| {
        if !open.as_ref().is_some_and(|(group, _)| group.equals(update.group)) {
            open = Some((OwnedField::new(update.group.fetched(), context), editor.counted_rows(update.group, span)?));
        }
        Ok(open.as_ref().is_some_and(|(_, spared)| !spared.contains_key(&period_of(update.time))))
    })
}

/// Under the refresh's snapshot. Returns the number of updates loaded, and the span that they are of.
fn replace(follower: &Follower, asked: Span, sparing: Sparing) -> Result<(i64, Span)> {
    let (monitor, updates) = (&follower.monitor, &follower.monitor.objects.updates);
    let mut pending = Vec::new();
    pg::query(View::Caller, &format!("SELECT ctid FROM {updates}"), &[], |row| {
        row.get(0).place().map(|own| pending.extend(own))
    });
    monitor.apply_pending(&Selection::Listed(pending.clone()))?;
    let is_sparing = sparing != Sparing::Nothing && !follower.query.deletes() && monitor.has_data()?;
    monitor.editing(|editor| {
        let span = match editor.kept().filter(|_| follower.mode != Mode::Sums) {
            Some(kept) if sparing == Sparing::AllThatWouldShrink => kept.frame(editor.now()).widen(asked),
            Some(_) => editor.whole_periods(asked)?,
            None => Span::ALL,
        };
        let [start, end] = [span.start, span.end].map(|time| Field::of_timestamp(Some(time)));
        let held = format!("DELETE FROM {updates} WHERE ctid = ANY ($1) AND at >= $2 AND at < $3");
        pg::execute(&held, &[Field::of_places(&pending), start, end]);
        if is_sparing {
            return Ok((follower.as_owner(|| replace_sparingly(follower, editor, span, sparing))?, span));
        } else if follower.mode == Mode::Sums {
            editor.clear_values();
        } else {
            editor.remove(span, None)?;
        }
        Ok((follower.as_owner(|| load(follower, editor, &mut Buffer::new(), span, |_, _| Ok(true)))?, span))
    })
}

/// Takes a refreshed span out of the lapses that `can_mend` picks, so that a large table can be refreshed in parts.
fn clear_lapses(monitor: &Monitor, span: Span, can_mend: impl Fn(&Lapse) -> bool) -> Result<()> {
    let (mut places, mut rests) = (Vec::new(), Vec::new());
    monitor.each_entry(View::Caller, |lapse, place| {
        let is_divisible = matches!(lapse.kind, LapseKind::Missed | LapseKind::Redefined);
        let overlaps = span.start.max(lapse.span.start) < span.end.min(lapse.span.end);
        if can_mend(&lapse) && (span.holds(lapse.span) || (is_divisible && overlaps)) {
            places.push(place);
            let sides = [Span { end: span.start, ..lapse.span }, Span { start: span.end, ..lapse.span }];
            rests.extend(sides.into_iter().filter(|side| !side.is_empty()).map(|span| Lapse { span, ..lapse.clone() }));
        }
    })?;
    monitor.delete_entries(&places)?;
    rests.into_iter().try_for_each(|rest| monitor.mark(rest))
}

/// As the monitor's owner, under fixed settings. Returns the number of updates loaded.
pub fn refresh(follower: &Follower, asked: Span, sparing: Sparing) -> Result<i64> {
    let Follower { monitor, query, table, .. } = follower;
    follower.check_request(asked).and_then(|()| settle_moves(query))?;
    // While writers are held up, all their rows are there. A transaction's own snapshot may be from before the triggers.
    let view = if table.holds_up_writers() { View::Latest } else { View::Next };
    let is_redefined = |lapse: &Lapse| lapse.kind == LapseKind::Redefined;
    let redefinitions = monitor.find_entries(View::Latest, is_redefined)?.len();
    if redefinitions > 0 {
        pg::wait_for_writers(&query.tables());
    }
    // The table comes second, as a writer that has flushed may go on to truncate it.
    monitor.fold(Extent::Everything)?;
    // A TRUNCATE would empty the table for an older snapshot too.
    pg::execute(&format!("LOCK TABLE {table} IN ACCESS SHARE MODE"), &[]);
    if pg::function_name(query.function).is_none() {
        let message = "could not serialize access, as the followed query has just been replaced or dropped";
        return Err(SqlError::new(PgSqlErrorCode::ERRCODE_T_R_SERIALIZATION_FAILURE, message).with_hint("Try again."));
    } else if pg::isolation() != Isolation::ReadCommitted {
        follower.check_snapshot()?;
    }
    pg::with_snapshot(view, || {
        follower.check_can_follow()?;
        // A redefinition that has come since the wait is left for the next refresh.
        let has_waited = monitor.find_entries(View::Caller, is_redefined)?.len() <= redefinitions;
        let was_replaced = !monitor.find_entries(View::Caller, |lapse| lapse.kind == LapseKind::Replaced)?.is_empty();
        let (count, span) = replace(follower, asked, sparing)?;
        clear_lapses(monitor, span, |lapse| {
            (has_waited || !is_redefined(lapse))
                && (lapse.kind.is_for_worker() || (sparing != Sparing::AllThatWouldShrink && !lapse.kind.is_note()))
        })?;
        if was_replaced && span == Span::ALL && sparing != Sparing::AllThatWouldShrink {
            pg::unwatched(|| {
                TableNames::of(&monitor.objects).forget();
                TableNames::of(&monitor.objects).remember(table);
            });
        }
        query.tables()[1..].iter().try_for_each(|part| query.watch_chunk(monitor, part)).map(|()| count)
    })
}
