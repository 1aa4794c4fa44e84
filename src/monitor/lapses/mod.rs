//! Being out of step with a followed table.
//!
//! Whatever changes the table's result without its triggers seeing it adds a row to `NAME_lapses`, in the same
//! transaction. While a reader sees such a row, it refuses. A refresh deletes the rows that its snapshot sees, as that
//! snapshot sees their changes too. Rows are only ever added and deleted, so nobody waits for another to mark.

mod restoring;

use std::cell::RefCell;
use std::collections::BTreeMap;

use carbonyl4_time::Span;
use pgrx::pg_sys::{self, ItemPointerData, Oid};

pub use restoring::{Restored, note_restored};

use crate::monitor::backlog::note_lapse;
use crate::monitor::definition::{Monitor, Objects, Part, check_triggers};
use crate::pg::{self, Extension, Field, Relation, Result, SqlError, View};

/// What a row of `NAME_lapses` says.
#[derive(Clone, Copy, PartialEq)]
pub enum LapseKind {
    /// Changes have been missed, and a refresh brings them in.
    Missed,
    /// The query has got another meaning. Transactions that were open then may still write under the old one.
    Redefined,
    /// Another table has taken the followed one's name.
    Replaced,
    /// No refresh can mend it, so the owner has to follow anew or accept the data.
    Broken,
    /// No lapse: the monitor holds updates that are not the table's, which a refresh would discard.
    OwnWrites,
    /// No lapse: following has taken back the grants for the sake of row security, so any later one is meant.
    Protected,
    /// No lapse while that chunk of a hypertable exists. Dropping one fires no event trigger.
    Chunk,
}

impl LapseKind {
    const ALL: [Self; 7] =
        [Self::Missed, Self::Redefined, Self::Replaced, Self::Broken, Self::OwnWrites, Self::Protected, Self::Chunk];

    fn name(self) -> &'static str {
        ["missed", "redefined", "replaced", "broken", "own writes", "protected", "chunk"][self as usize]
    }

    /// Whether it only records a fact, which outlasts a refresh and a new query.
    pub fn is_note(self) -> bool {
        matches!(self, Self::OwnWrites | Self::Protected)
    }

    /// Whether the worker may refresh for its sake.
    pub fn is_for_worker(self) -> bool {
        matches!(self, Self::Missed | Self::Redefined | Self::Chunk)
    }
}

#[derive(Clone)]
pub struct Lapse {
    pub kind: LapseKind,
    /// A clause, such as "its trigger on t was disabled".
    pub cause: String,
    /// The times that it may have touched.
    pub span: Span,
    /// For a following that has ended, whether deletes counted.
    pub deletes: Option<bool>,
    pub chunk: Option<String>,
}

impl Lapse {
    pub fn new(kind: LapseKind, cause: impl Into<String>) -> Self {
        Self { kind, cause: cause.into(), span: Span::ALL, deletes: None, chunk: None }
    }

    /// The error of a read.
    pub fn refusal(&self, monitor: &Monitor) -> SqlError {
        let name = monitor.objects.shown();
        let literal = format!("'{}'", name.replace('\'', "''"));
        let hint = if self.kind.is_for_worker() {
            format!("Unless the worker repairs it first, run SELECT carbonyl4_refresh_monitor({literal}).")
        } else {
            format!(
                "Run SELECT carbonyl4_follow({literal}, query) with the query that it is to follow, or accept its data as \
                it is with SELECT carbonyl4_unfollow({literal})."
            )
        };
        SqlError::not_ready(format!("monitor {name} is out of step, as {}", self.cause)).with_hint(hint)
    }
}

/// `name` is that of the table, as SQL.
pub fn create_lapses_table(name: &str) {
    pg::define(&format!(
        "CREATE TABLE {name} (
            kind text NOT NULL, cause text NOT NULL, since timestamptz NOT NULL, until timestamptz NOT NULL,
            deletes boolean, chunk text
        );
        ALTER TABLE {name} REPLICA IDENTITY FULL"
    ));
}

impl Monitor {
    fn lapses_table(&self) -> Result<Option<Relation>> {
        (!self.options.is_outdated).then(|| self.objects.required(Part::Lapses)).transpose()
    }

    /// Visits each row of `NAME_lapses`, with its place. This is for the monitor's owner, under fixed settings.
    pub fn each_entry(&self, view: View, mut visit: impl FnMut(Lapse, ItemPointerData)) -> Result<()> {
        // Most monitors have never had one, and a query would slow each of their lookups.
        let Some(table) = self.lapses_table()?.filter(|table| table.pages() > 0) else { return Ok(()) };
        let sql = format!("SELECT kind, cause, since, until, deletes, chunk, ctid FROM {table}");
        pg::query(view, &sql, &[], |row| {
            let name = row.get(0).text()?.unwrap_or_default();
            let [start, end] =
                [row.get(2).timestamp()?.unwrap_or(i64::MIN), row.get(3).timestamp()?.unwrap_or(i64::MAX)];
            let lapse = Lapse {
                kind: LapseKind::ALL.into_iter().find(|kind| kind.name() == name).unwrap_or(LapseKind::Broken),
                cause: row.get(1).text()?.unwrap_or_default(),
                span: Span { start, end },
                deletes: row.get(4).boolean()?,
                chunk: row.get(5).text()?,
            };
            row.get(6).place().map(|place| visit(lapse, place.unwrap_or_default()))
        });
        Ok(())
    }

    /// Why the monitor is out of step, if it is. What only the owner can mend comes first.
    pub fn lapses(&self, view: View) -> Result<Vec<Lapse>> {
        let mut lapses = Vec::<Lapse>::new();
        self.each_entry(view, |lapse, _| {
            let is_lapse = match &lapse.chunk {
                Some(chunk) => Relation::find(chunk).is_none() && !self.is_copy(),
                None => !lapse.kind.is_note(),
            };
            if is_lapse && lapses.last().is_none_or(|last| (last.kind, last.span) != (lapse.kind, lapse.span)) {
                lapses.push(lapse);
            }
        })?;
        lapses.sort_by_key(|lapse| lapse.kind.is_for_worker());
        Ok(lapses)
    }

    /// The places of the rows that `is_wanted` picks.
    pub fn find_entries(&self, view: View, is_wanted: impl Fn(&Lapse) -> bool) -> Result<Vec<ItemPointerData>> {
        let mut places = Vec::new();
        self.each_entry(view, |lapse, place| places.extend(is_wanted(&lapse).then_some(place))).map(|()| places)
    }

    /// For a transaction that has the monitor's turn.
    pub fn delete_entries(&self, places: &[ItemPointerData]) -> Result<()> {
        let Some(table) = self.lapses_table()?.filter(|_| !places.is_empty()) else { return Ok(()) };
        let delete = || pg::execute(&format!("DELETE FROM {table} WHERE ctid = ANY ($1)"), &[Field::of_places(places)]);
        self.changing(|| Ok(delete())).map(drop)
    }

    /// Adds a row, with the rights of the monitor's owner. A copy gets its rows from the publisher.
    pub fn mark(&self, lapse: Lapse) -> Result<()> {
        self.mark_unless(lapse, "false")
    }

    /// Likewise for what goes on being so, unless a row says it already.
    pub fn mark_once(&self, lapse: Lapse) -> Result<()> {
        self.mark_unless(lapse, "(kind, cause) = ($1, $2) AND chunk IS NOT DISTINCT FROM $6")
    }

    fn mark_unless(&self, Lapse { kind, cause, span, deletes, chunk }: Lapse, is_known: &str) -> Result<()> {
        let Some(table) = self.lapses_table()? else { return Ok(()) };
        let insert = || {
            let params = [
                Field::of_text(kind.name()),
                Field::of_text(&cause),
                Field::of_timestamp(Some(span.start)),
                Field::of_timestamp(Some(span.end)),
                deletes.map_or(Field::of_output(pg_sys::BOOLOID, None), Field::of_boolean),
                chunk.as_deref().map_or(Field::of_output(pg_sys::TEXTOID, None), Field::of_text),
            ];
            pg::see_own_writes();
            if pg::exists(View::Latest, &format!("SELECT FROM {table} WHERE {is_known} LIMIT 1"), &params)
                || self.is_copy()
            {
                return Ok(());
            }
            pg::lock_for_writing(table.oid);
            let has_triggers = check_triggers(&table, pg_sys::TRIGGER_TYPE_INSERT, self.extension())?;
            let sql = format!(
                "INSERT INTO {table} (kind, cause, since, until, deletes, chunk) VALUES ($1, $2, $3, $4, $5, $6)"
            );
            pg::with_path_for_triggers(has_triggers.then_some(&table.schema_name), || {
                table.insert_checked(&sql, &params);
                Ok(())
            })?;
            if matches!(kind, LapseKind::Missed | LapseKind::Redefined) {
                note_lapse(self);
            }
            Ok(())
        };
        pg::as_role(self.owner(), || pg::with_fixed_settings(&[], insert))
    }

    /// Keeps the worker from refreshing a monitor that has taken something beside the rows that it follows.
    pub fn mark_own_writes(&self) -> Result<()> {
        self.mark_once(Lapse::new(LapseKind::OwnWrites, "it has taken writes of its own"))
    }
}

/// Of the function that holds a followed query.
pub const QUERY_NAME_START: &str = "carbonyl4_follow_";

thread_local! {
    /// Whether each `NAME_updates` has a followed query, as of a version of the catalog.
    static FOLLOWING: RefCell<(u64, BTreeMap<u32, bool>)> = RefCell::default();
}

/// For each statement that writes to a monitor itself.
pub fn note_own_write(updates: Oid, extension: &Extension) -> Result<()> {
    let version = pg::catalog_version();
    let known = FOLLOWING.with_borrow_mut(|(as_of, all)| {
        if std::mem::replace(as_of, version) != version {
            all.clear();
        }
        all.get(&updates.to_u32()).copied()
    });
    let is_following = known.unwrap_or_else(|| {
        let holds_query = |function| pg::function_name(function).is_some_and(|name| name.starts_with(QUERY_NAME_START));
        let found = pg::functions_on_row_type(updates).into_iter().any(holds_query);
        FOLLOWING.with_borrow_mut(|(_, all)| all.insert(updates.to_u32(), found));
        found
    });
    let monitor = is_following.then(|| Objects::of_table(updates, extension.clone()).and_then(Monitor::new));
    monitor.into_iter().flatten().try_for_each(|monitor| monitor.mark_own_writes())
}
