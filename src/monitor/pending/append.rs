//! Appending rows that the extension has made and checked itself, as the monitor's owner.

use std::cell::Cell;
use std::ffi::CStr;

use carbonyl4_core::Key;
use pgrx::pg_sys::{self, TRIGGER_TYPE_INSERT};

use super::rules::OWN_TRIGGERS;
use super::{Treatment, insert_sql};
use crate::keys::KeyText;
use crate::monitor::backlog::note_write;
use crate::monitor::definition::{Monitor, check_triggers};
use crate::pg::{self, Context, Datum, Encoding, Field, OpenTable, Result, View};

/// What the updates of a followed table's batch do not show by themselves.
#[derive(Clone, Copy, Default)]
pub struct Effect {
    /// For a counter, how many more updates it has than it adds rows: 1 for a correction, and 2 for taking a row back.
    pub surplus: i64,
    /// For a counter, the sign of the rows that all its updates correct or take back, or 0 if they are new.
    pub corrects: i16,
    /// For a gauge that equals its table, what it adds to the total.
    pub change: Option<f64>,
}

/// Many updates as one pending row.
pub struct BatchRow<'a> {
    pub seq: i64,
    pub first_key: Option<Key<'a>>,
    pub group: Option<Field<'a>>,
    pub treatment: Option<Treatment<'a>>,
    pub batch: Option<Datum>,
    pub at: i64,
    pub effect: Effect,
    /// How many updates it adds to the next fold, or `None` if it is held back from that.
    pub updates: Option<usize>,
}

thread_local!(static IS_APPENDING: Cell<bool> = const { Cell::new(false) });

/// Whether the row that a trigger of `NAME_updates` sees is an appender's.
pub(super) fn is_appending() -> bool {
    IS_APPENDING.get()
}

pub struct Appender<'m> {
    monitor: &'m Monitor,
    /// Once a row has been written, whether the table is as it was made.
    table: Option<Option<OpenTable>>,
}

impl<'m> Appender<'m> {
    pub fn new(monitor: &'m Monitor) -> Self {
        Self { monitor, table: None }
    }

    pub fn append_one(monitor: &'m Monitor, row: BatchRow<'_>) -> Result<()> {
        let mut appender = Self::new(monitor);
        appender.append(row).map(|()| appender.finish())
    }

    pub fn append(&mut self, row: BatchRow<'_>) -> Result<()> {
        let (Monitor { objects, options, .. }, counted) = (self.monitor, row.at.min(pg::clock()));
        let mut columns = Vec::with_capacity(16);
        let note = row.treatment.filter(|_| options.is_outdated).map(|treatment| Field::of_text(&treatment.note()));
        columns.extend([
            (c"key", self.monitor.key.stand_in(row.first_key)?),
            (c"op", note.unwrap_or(Field::of_output(pg_sys::TEXTOID, None))),
            (c"val", Field::of_output(pg_sys::FLOAT8OID, None)),
            (c"at", Field::of_timestamp(Some(row.at))),
        ]);
        columns.extend(row.group.map(|group| (c"group_id", group)));
        columns.push((c"seq", Field::of_bigint(Some(row.seq))));
        columns.push((c"batch", Field::of_output(objects.extension.batch_type, row.batch)));
        if options.is_gauge() {
            columns.push((c"counts_at", Field::of_timestamp((counted < row.at).then_some(counted))));
        }
        let Effect { surplus, corrects, change } = row.effect;
        match (options.is_outdated, options.is_gauge()) {
            (true, _) => {}
            (_, true) => columns.push((c"change", Field::of_output(pg_sys::FLOAT8OID, change.map(pg::float)))),
            (_, false) => columns.extend([
                (c"corrects", Field::of_bigint((corrects != 0).then(|| corrects.into()))),
                (c"surplus", Field::of_bigint((surplus != 0).then_some(surplus))),
            ]),
        }
        if !options.is_outdated {
            let fields = Treatment::fields(row.treatment, options.kind, &objects.extension);
            columns.extend(Treatment::column_names(options.kind).into_iter().zip(fields));
        }
        let (table, key_columns) = (objects.updates.oid, 1 + usize::from(row.group.is_some()));
        let Some(open) =
            self.table.get_or_insert_with(|| OpenTable::if_plain(table, OWN_TRIGGERS, &columns, key_columns))
        else {
            return self.insert(&mut columns, row.first_key);
        };
        open.insert(&columns);
        if let Some(updates) = row.updates {
            note_write(table, objects.updates.owner, &objects.extension, updates, counted);
        }
        Ok(())
    }

    /// For a table that its owner has added to. Its own triggers then do the rest.
    #[cold]
    fn insert(&self, columns: &mut [(&CStr, Field<'_>)], first_key: Option<Key<'_>>) -> Result<()> {
        let updates = &self.monitor.objects.updates;
        let insert = || {
            let has_triggers = check_triggers(updates, TRIGGER_TYPE_INSERT, self.monitor.extension())?;
            let needs_key = "SELECT FROM pg_attribute WHERE attrelid = $1 AND attname = 'key' AND attnotnull";
            if let Some(key) = first_key.filter(|_| pg::exists(View::Latest, needs_key, &[Field::of_oid(updates.oid)]))
            {
                columns[0].1 =
                    self.monitor.key.value_of(key, &mut KeyText::new(Context::current()), Encoding::of_database())?;
            }
            let (names, values): (Vec<_>, Vec<_>) =
                columns.iter().map(|(name, field)| (name.to_str().unwrap_or_default(), *field)).unzip();
            let sql = insert_sql(updates, &names);
            pg::with_path_for_triggers(has_triggers.then_some(&updates.schema_name), || {
                pg::holding(&IS_APPENDING, true, || updates.insert_checked(&sql, &values));
                Ok(())
            })
        };
        pg::as_role(updates.owner, || pg::with_fixed_settings(&[], insert))
    }

    pub fn finish(self) {
        self.table.flatten().into_iter().for_each(OpenTable::close);
    }
}
