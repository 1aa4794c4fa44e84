//! The trigger on a followed table.

use std::cell::{Cell, RefCell};
use std::ffi::CString;
use std::rc::{Rc, Weak};

use carbonyl4_core::Op;
use pgrx::PgSqlErrorCode;
use pgrx::pg_sys::{Oid, TransactionId};
use rustc_hash::FxHashMap;

use super::changes::Changes;
use super::loading::each_row;
use super::moves::MoveLog;
use super::{Bounds, FollowedQuery, Follower};
use crate::monitor::lapses::{Lapse, LapseKind, Restored, note_restored};
use crate::monitor::pending::Reservation;
use crate::pg::{
    self, Call, Change, Column, Extension, Field, Relation, Result, SqlError, Statement, Timing, TriggerCall, View,
};

/// A follower, and where its inputs are in the table of one trigger.
struct Binding {
    follower: Rc<Follower>,
    inputs: Vec<Column>,
    /// The `relation_version` of that table.
    version: u64,
}

/// What this backend has read from one version of the catalog.
#[derive(Default)]
struct Cache {
    version: u64,
    followers: Vec<Rc<Follower>>,
    /// By trigger. A change to one partition renews only the bindings of that partition.
    bindings: FxHashMap<Oid, Rc<Binding>>,
}

/// One statement's work for one monitor, which the triggers of all partitions share until the statement ends.
struct Work {
    function: Oid,
    statement: Statement,
    changes: RefCell<Changes>,
    awaits_end: Cell<bool>,
    /// Whether a statement within this one has changed the table, and has passed its updates on first.
    is_overtaken: Cell<bool>,
    reservation: Cell<Option<Reservation>>,
    /// Whether all rows have been taken back for a `TRUNCATE` that is still to come.
    has_emptied: Cell<bool>,
    /// Whether the statement runs within a `TRUNCATE` that is still to come, which leaves none of its rows.
    is_void: bool,
}

thread_local! {
    static CACHE: RefCell<Cache> = RefCell::default();
    static WORKS: RefCell<Vec<Weak<Work>>> = const { RefCell::new(Vec::new()) };
    /// For each query, the last statement to have begun work for it.
    static LAST_STATEMENTS: RefCell<FxHashMap<Oid, (TransactionId, Statement)>> = RefCell::default();
}

/// The write succeeds, and the monitor is out of step until its query can run again.
fn skip_rows<T>(table: Oid, query: &FollowedQuery, extension: &Extension, reason: SqlError) -> Result<Option<T>> {
    if reason.is_cancel() {
        return Err(reason);
    }
    let table = Relation::of(table).map(|table| table.shown()).unwrap_or_default();
    if let Ok(monitor) = query.monitor(extension) {
        let cause = format!("it has skipped rows of {table}: {}", reason.message());
        monitor.mark_once(Lapse::new(query.kind_of_lapse(&monitor, LapseKind::Missed)?, cause))?;
    } else if pg::is_restoring() {
        // A parallel restore can fill a partition after it has made this trigger, and before the monitor is whole.
        return Ok(None);
    }
    reason.warn(
        &format!("a monitor has skipped rows of {table}: "),
        "The rows are written, and the monitor is out of step.",
    );
    Ok(None)
}

/// Anyone with the `TRIGGER` privilege can make another like ours, which must not count a row twice.
fn serves(trigger: TriggerCall<'_>, query: &FollowedQuery) -> bool {
    trigger.argument().is_some_and(|name| name.to_bytes() == query.name.as_bytes())
        && (trigger.change() != Change::BeforeTruncate || query.deletes())
        && !trigger.has_older_twin()
}

fn cached_follower(is_wanted: impl Fn(&Follower) -> bool) -> Option<Rc<Follower>> {
    CACHE.with_borrow(|cache| cache.followers.iter().find(|follower| is_wanted(follower)).cloned())
}

/// `None` if the rows are to be skipped. Only the first of a table's partitions needs any SQL.
fn follower_of(call: Call<'_>, trigger: TriggerCall<'_>) -> Result<Option<Rc<Follower>>> {
    if let Some(cached) = cached_follower(|own| serves(trigger, &own.query) && trigger.is_on_part_of(own.table.oid)) {
        return Ok(Some(cached));
    }
    let queries = FollowedQuery::of_table(trigger.table());
    // The trigger of a stream can outlive its query, and must not keep rows from the stream's other monitors.
    let has_others = !queries.is_empty() && Relation::of(trigger.table()).is_some_and(|table| table.is_view());
    let mut failure = None;
    for query in queries.into_iter().filter(|query| serves(trigger, query)) {
        if let Some(cached) = cached_follower(|own| own.query.function == query.function) {
            return Ok(Some(cached));
        }
        [query.updates, query.table()?.oid].into_iter().for_each(pg::watch_relation);
        pg::lock_for_writing(query.updates);
        match Follower::new(query.clone(), Extension::of(call)).map(Rc::new) {
            Ok(follower) => {
                CACHE.with_borrow_mut(|cache| cache.followers.push(follower.clone()));
                return Ok(Some(follower));
            }
            Err(error) => failure = Some((query, error)),
        }
    }
    match failure {
        Some((query, error)) => skip_rows(trigger.table(), &query, &Extension::of(call), error),
        None if has_others => Ok(None),
        None => {
            let table = Relation::of(trigger.table()).map(|table| table.shown()).unwrap_or_default();
            Err(SqlError::new(
                PgSqlErrorCode::ERRCODE_OBJECT_NOT_IN_PREREQUISITE_STATE,
                format!("no monitor follows {table} by this trigger"),
            )
            .with_hint("Drop the trigger, and use carbonyl4_follow."))
        }
    }
}

/// Locks the monitor, so that the binding holds until the transaction ends. `None` if the rows are to be skipped.
fn binding(call: Call<'_>, trigger: TriggerCall<'_>) -> Result<Option<Rc<Binding>>> {
    loop {
        let (version, table_version) = (pg::catalog_version(), pg::relation_version(trigger.table()));
        let (cached, stale) = CACHE.with_borrow_mut(|cache| {
            let stale =
                (cache.version != version).then(|| std::mem::replace(cache, Cache { version, ..Cache::default() }));
            (cache.bindings.get(&trigger.oid()).filter(|binding| binding.version == table_version).cloned(), stale)
        });
        drop(stale);
        let binding = match cached {
            Some(cached) => cached,
            None => {
                let Some(follower) = follower_of(call, trigger)? else { return Ok(None) };
                let column = |name: &CString| trigger.column(name).expect("a part has its table's columns");
                let inputs = follower.inputs.iter().map(column).collect();
                let binding = Rc::new(Binding { follower, inputs, version: table_version });
                CACHE.with_borrow_mut(|cache| cache.bindings.insert(trigger.oid(), binding.clone()));
                binding
            }
        };
        pg::lock_for_writing(binding.follower.monitor.objects.updates.oid);
        if pg::catalog_version() == version {
            return Ok(Some(binding).filter(|binding| !(binding.follower.is_subscribed && pg::is_replica())));
        }
    }
}

impl Work {
    /// The work of each statement for this query that has not ended.
    fn all(function: Oid) -> Vec<Rc<Self>> {
        WORKS.with_borrow_mut(|all| {
            all.retain(|work| work.strong_count() > 0);
            all.iter().filter_map(Weak::upgrade).filter(|work| work.function == function).collect()
        })
    }

    fn of_this_statement(follower: &Rc<Follower>) -> Result<Rc<Self>> {
        let (function, statement) = (follower.query.function, Statement::present());
        let outer = Self::all(function);
        // A `TRUNCATE` has written nothing yet, so the first statement within it has the same number.
        let is_void = outer.iter().any(|work| work.has_emptied.get() && work.statement.may_be_running());
        if let Some(own) = outer.iter().find(|work| work.statement == statement && work.awaits_end.get() && !is_void) {
            return Ok(own.clone());
        }
        let mut is_overtaken = false;
        // Increments can come in any order.
        if follower.op() == Op::Set {
            for work in outer.iter().filter(|work| work.statement != statement) {
                work.is_overtaken.set(true);
                if let Some(mut changes) = work.changes.try_borrow_mut().ok().filter(|outer| !outer.buffer.is_empty()) {
                    changes.buffer.close(follower);
                    work.reservation.set(Some(Reservation::new(follower.query.updates)));
                }
            }
            LAST_STATEMENTS.with_borrow_mut(|all| {
                let own = (pg::transaction_id(), statement);
                let last = all.entry(function).or_insert(own);
                is_overtaken = last.0 == own.0 && last.1.follows(statement);
                *last = if is_overtaken { *last } else { own };
            });
        }
        let work = Rc::new(Self {
            function,
            statement,
            changes: RefCell::new(Changes::new(follower.clone())?),
            awaits_end: Cell::new(false),
            is_overtaken: Cell::new(is_overtaken),
            reservation: Cell::new(None),
            has_emptied: Cell::new(false),
            is_void,
        });
        WORKS.with_borrow_mut(|all| all.push(Rc::downgrade(&work)));
        Ok(work)
    }

    #[inline(never)]
    fn write(&self, changes: &mut Changes) -> Result<()> {
        self.reservation.take();
        changes.buffer.write(&changes.follower)
    }

    /// A row on which the query fails must not keep the table from being truncated.
    fn take_back_all(&self, changes: &mut Changes) -> Result<()> {
        let follower = &changes.follower.clone();
        let take_back = |row: &[Field<'_>]| {
            changes.buffer.update_of(follower, row)?.map(|old| changes.buffer.take_back(follower, old)).transpose()?;
            if changes.buffer.is_full() { self.write(changes) } else { Ok(()) }
        };
        let scan = || each_row(follower, View::Latest, |rows| format!("SELECT * FROM {rows}"), &[], take_back);
        pg::in_subtransaction(|| follower.as_owner(scan)).or_else(|error| match error.is_cancel() {
            true => Err(error),
            false => mark_truncated(follower, follower.table.oid),
        })
    }

    #[inline(always)]
    fn take(&self, trigger: TriggerCall<'_>, inputs: &[Column], moves: Option<&MoveLog>) -> Result<()> {
        let (changes, change) = (&mut *self.changes.borrow_mut(), trigger.change());
        let overtaken = self.is_overtaken.get().then_some((trigger, inputs));
        let old = || inputs.iter().map(|input| trigger.old_field(*input)).collect::<Vec<_>>();
        // Most queries take few columns, and those need no allocation.
        let (mut few, mut many) = ([Field::of_bigint(None); 6], Vec::new());
        let row = few.get_mut(..inputs.len()).unwrap_or_else(|| {
            many.resize(inputs.len(), Field::of_bigint(None));
            &mut many
        });
        if matches!(change, Change::Insert | Change::Update) {
            row.iter_mut().zip(inputs).for_each(|(field, input)| *field = trigger.field(Some(*input)));
        }
        if change != Change::Insert {
            changes.settle(overtaken)?;
        }
        match change {
            Change::Insert => {
                moves.filter(|_| !changes.is_moving_row()).inspect(|moves| moves.note_insert(trigger.place()));
                changes.insert(row, overtaken)?
            }
            Change::Update => changes.replace(Some(&old()), Some(row), overtaken)?,
            Change::Delete if changes.follower.query.deletes() => changes.replace(Some(&old()), None, overtaken)?,
            Change::Delete => {
                moves.inspect(|moves| moves.note_delete(trigger.place()));
                return Ok(());
            }
            Change::MoveAway => changes.move_away(&old(), trigger.is_old_row_own()),
            Change::BeforeTruncate if trigger.table() != changes.follower.table.oid => {
                return mark_truncated(&changes.follower, trigger.table());
            }
            Change::BeforeTruncate => {
                self.take_back_all(changes)?;
                changes.follower.release_chunks()?;
                self.has_emptied.set(true);
            }
            Change::EndOfStatement => {
                self.awaits_end.set(false);
                self.has_emptied.set(false);
                return self.write(changes);
            }
        }
        if !self.awaits_end.get() {
            // A rule can insert into a stream from there, and this work would be gone before its end is announced.
            if changes.follower.table.is_view() && pg::is_within_cascade() {
                return self.write(changes);
            }
            self.awaits_end.set(true);
            trigger.call_again_at_end();
        }
        if changes.buffer.is_full() { self.write(changes) } else { Ok(()) }
    }
}

/// Taking a partition's rows back would hold up the application for as long as a scan takes.
fn mark_truncated(follower: &Follower, table: Oid) -> Result<()> {
    let span = follower.span_of(&Bounds::of(table, &follower.query.name))?;
    let cause = format!("{} was truncated", Relation::of(table).map(|table| table.shown()).unwrap_or_default());
    follower.query.mark(&follower.monitor, Lapse { span, ..Lapse::new(LapseKind::Missed, cause) })
}

/// What one trigger keeps for one statement.
type Begun = (Rc<Work>, Rc<Binding>, Option<MoveLog>);

/// `None` if the rows are to be skipped.
fn begin(call: Call<'_>, trigger: TriggerCall<'_>) -> Result<Option<Begun>> {
    let Some(binding) = binding(call, trigger)? else { return Ok(None) };
    let follower @ Follower { monitor, query, table, .. } = &*binding.follower;
    if table.oid != trigger.table() && query.deletes() && trigger.change() != Change::BeforeTruncate {
        Relation::of(trigger.table()).map(|part| query.watch_chunk(monitor, &part)).transpose()?;
    }
    if pg::is_restoring() && !table.is_view() {
        let kind = if follower.can_refresh() { LapseKind::Missed } else { LapseKind::Broken };
        note_restored(monitor, Restored::TableRows, Some(kind));
        return Ok(None);
    }
    let work = Work::of_this_statement(&binding.follower)?;
    let moves = MoveLog::open(&binding.follower, trigger, &binding.inputs);
    Ok((!work.is_void).then_some((work, binding, moves)))
}

impl FollowedQuery {
    /// Whether a statement is under way that may have updates left for the monitor.
    pub fn is_at_work(&self) -> bool {
        !Work::all(self.function).is_empty()
    }
}

sql_function! {
    fn carbonyl4_follow_trigger(call) {
        let trigger = TriggerCall::of(call, Timing::OnChange)?;
        if let Some((work, binding, moves)) = call.site(|context| Ok(context.own(begin(call, trigger)?)))? {
            work.take(trigger, &binding.inputs, moves.as_ref())?;
        }
        Ok(trigger.unchanged_row())
    }
}
