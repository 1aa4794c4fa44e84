//! The trigger on a followed table.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::rc::{Rc, Weak};

use carbonyl4_core::Op;
use pgrx::PgSqlErrorCode;
use pgrx::pg_sys::{Oid, TransactionId};

use super::changes::Changes;
use super::loading::each_row;
use super::{FollowedQuery, Follower};
use crate::monitor::folding::after_write;
use crate::monitor::pending::Reservation;
use crate::pg::{
    self, Call, Change, Column, Extension, Field, Relation, Result, SqlError, Statement, Timing, TriggerCall, View,
};

/// A follower, and where its inputs are in the table of one trigger.
struct Binding {
    follower: Rc<Follower>,
    inputs: Vec<Column>,
}

/// One statement's work for one monitor, which the triggers of all partitions share. It goes with the statement.
struct Work {
    function: Oid,
    statement: Statement,
    changes: RefCell<Changes>,
    awaits_end: Cell<bool>,
    /// Whether a statement within this one has changed the table, and has passed its updates on first.
    is_overtaken: Cell<bool>,
    reservation: Cell<Option<Reservation>>,
    /// Whether it has taken back all rows for a `TRUNCATE` that is still to come.
    has_emptied: Cell<bool>,
    /// Whether it is within such a one, so that nothing is left of what it writes.
    is_void: bool,
}

thread_local! {
    /// By trigger, as of a version of the catalog.
    static BINDINGS: RefCell<(u64, HashMap<Oid, Rc<Binding>>)> = RefCell::default();
    static WORKS: RefCell<Vec<Weak<Work>>> = const { RefCell::new(Vec::new()) };
    /// For each query, the last statement to have begun work for it.
    static LAST_STATEMENTS: RefCell<HashMap<Oid, (TransactionId, Statement)>> = RefCell::default();
}

fn skip_rows(table: Oid, reason: SqlError) -> Result<Option<Binding>> {
    if reason.is_cancel() {
        return Err(reason);
    }
    let table = Relation::of(table).map(|table| table.shown()).unwrap_or_default();
    reason.warn(
        &format!("a monitor has skipped rows of {table}: "),
        "The rows are written. Refresh the monitor if it should have them.",
    );
    Ok(None)
}

/// Anyone with the `TRIGGER` privilege can make another like ours, which must not count a row twice.
fn is_its_own(trigger: TriggerCall<'_>, query: &FollowedQuery) -> bool {
    let sql = "SELECT FROM pg_trigger AS own JOIN pg_trigger AS older USING (tgrelid, tgfoid, tgargs)
        WHERE own.oid = $1 AND older.oid < own.oid AND older.tgtype & 1 = own.tgtype & 1";
    let is_of_root = || query.table().is_ok_and(|table| table.oid == trigger.table());
    (trigger.change() != Change::BeforeTruncate || (query.deletes() && is_of_root()))
        && !pg::with_fixed_settings(&[], || pg::exists(View::Latest, sql, &[Field::of_oid(trigger.oid())]))
}

/// `None` if the rows are to be skipped.
fn bind(call: Call<'_>, trigger: TriggerCall<'_>) -> Result<Option<Binding>> {
    pg::watch_relation(trigger.table());
    let (name, queries) =
        (trigger.argument().unwrap_or_default().to_string_lossy(), FollowedQuery::of_table(trigger.table()));
    // The trigger of a stream can outlive its query, and must not keep rows from the stream's other monitors.
    let has_others = !queries.is_empty() && Relation::of(trigger.table()).is_some_and(|table| table.is_view());
    let mut failure = None;
    for query in queries.into_iter().filter(|query| query.name == name && is_its_own(trigger, query)) {
        [query.updates, query.table()?.oid].into_iter().for_each(pg::watch_relation);
        pg::lock_for_writing(query.updates);
        let is_it = |known: &&Rc<Binding>| known.follower.query.function == query.function;
        let known = BINDINGS.with_borrow(|(_, all)| all.values().find(is_it).map(|known| known.follower.clone()));
        match known.map_or_else(|| Follower::new(query, Extension::of(call)).map(Rc::new), Ok) {
            Ok(follower) => {
                let inputs =
                    follower.inputs.iter().map(|name| trigger.column(name).expect("a part has its table's columns"));
                return Ok(Some(Binding { inputs: inputs.collect(), follower }));
            }
            Err(error) => failure = Some(error),
        }
    }
    match failure {
        Some(error) => skip_rows(trigger.table(), error),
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

/// Once the monitor is locked, so that it cannot be altered.
fn binding(call: Call<'_>, trigger: TriggerCall<'_>) -> Result<Option<Rc<Binding>>> {
    // A parallel restore can make a parent's trigger before it has loaded the partitions.
    if trigger.is_inherited() && pg::is_restoring() {
        return skip_rows(trigger.table(), SqlError::not_ready("a dump is being restored")).map(|_| None);
    }
    loop {
        let version = pg::catalog_version();
        let (known, stale) = BINDINGS.with_borrow_mut(|(as_of, all)| {
            let stale = (std::mem::replace(as_of, version) != version).then(|| std::mem::take(all));
            (all.get(&trigger.oid()).cloned(), stale)
        });
        drop(stale);
        let binding = match known {
            Some(known) => known,
            None => {
                let Some(binding) = bind(call, trigger)?.map(Rc::new) else { return Ok(None) };
                BINDINGS.with_borrow_mut(|(_, all)| all.insert(trigger.oid(), binding.clone()));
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
    /// Those of this query's statements that have not ended.
    fn all(function: Oid) -> Vec<Rc<Self>> {
        WORKS.with_borrow_mut(|all| {
            all.retain(|work| work.strong_count() > 0);
            all.iter().filter_map(Weak::upgrade).filter(|work| work.function == function).collect()
        })
    }

    fn of_this_statement(follower: &Rc<Follower>) -> Rc<Self> {
        let (function, statement) = (follower.query.function, Statement::present());
        let outer = Self::all(function);
        // A `TRUNCATE` has written nothing yet, so the first statement within it has the same number.
        let is_void = outer.iter().any(|work| work.has_emptied.get() && work.statement.may_be_running());
        if let Some(own) = outer.iter().find(|work| work.statement == statement && work.awaits_end.get() && !is_void) {
            return own.clone();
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
            changes: RefCell::new(Changes::new(follower.clone())),
            awaits_end: Cell::new(false),
            is_overtaken: Cell::new(is_overtaken),
            reservation: Cell::new(None),
            has_emptied: Cell::new(false),
            is_void,
        });
        WORKS.with_borrow_mut(|all| all.push(Rc::downgrade(&work)));
        work
    }

    /// Writes the buffer, and folds if that is due.
    #[inline(never)]
    fn write(&self, call: Call<'_>, changes: &mut Changes) -> Result<()> {
        self.reservation.take();
        let Some(latest) = changes.buffer.write(&changes.follower)? else { return Ok(()) };
        let updates = &changes.follower.monitor.objects.updates;
        after_write(call, updates.oid, updates.schema, latest)
    }

    #[inline(always)]
    fn take(&self, call: Call<'_>, trigger: TriggerCall<'_>, inputs: &[Column]) -> Result<()> {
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
            Change::Insert => changes.insert(row, overtaken)?,
            Change::Update => changes.replace(Some(&old()), Some(row), overtaken)?,
            Change::Delete if changes.follower.query.deletes() => changes.replace(Some(&old()), None, overtaken)?,
            Change::Delete => return Ok(()),
            Change::MoveAway => changes.move_away(&old(), trigger.is_old_row_own()),
            Change::BeforeTruncate => {
                let follower = changes.follower.clone();
                follower.as_owner(|| {
                    each_row(&follower, View::Latest, "", &[], |row| {
                        changes
                            .buffer
                            .update_of(&follower, row)?
                            .map(|old| changes.buffer.take_back(&follower, old))
                            .transpose()?;
                        if changes.buffer.is_full() { self.write(call, changes) } else { Ok(()) }
                    })
                });
                self.has_emptied.set(true);
            }
            Change::EndOfStatement => {
                self.awaits_end.set(false);
                self.has_emptied.set(false);
                return self.write(call, changes);
            }
        }
        if !self.awaits_end.get() {
            // A rule can insert into a stream from there, and this work would be gone before its end is announced.
            if changes.follower.table.is_view() && pg::is_within_cascade() {
                return self.write(call, changes);
            }
            self.awaits_end.set(true);
            trigger.call_again_at_end();
        }
        if changes.buffer.is_full() { self.write(call, changes) } else { Ok(()) }
    }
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
        let site = call.site(|context| {
            let start = |binding: Rc<Binding>| (Work::of_this_statement(&binding.follower), binding);
            Ok(context.own(binding(call, trigger)?.map(start)))
        })?;
        if let Some((work, binding)) = site.as_ref().filter(|(work, _)| !work.is_void) {
            work.take(call, trigger, &binding.inputs)?;
        }
        Ok(trigger.unchanged_row())
    }
}
