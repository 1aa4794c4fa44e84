//! Making a counter or a gauge of an older monitor. `NAME_updates` and the views stay the objects that they are. The
//! other tables are made anew, as for any monitor.

use carbonyl4_time::tamed;
use pgrx::pg_sys;

use super::attachments::{copy_grants, drop_unless_needed, is_replicated, take_comments, warn_of_replication};
use super::older::OlderMonitor;
use super::timeline::Timeline;
use crate::monitor::definition::{AddedColumn, GroupColumn, Monitor, Part, check_triggers};
use crate::monitor::managing::{check_name_is_free, complete, define_view, give_to, set_aside};
use crate::monitor::pending::PendingRow;
use crate::monitor::storage::{Editor, UPDATES_STORAGE, create_stored_tables};
use crate::pg::{self, Context, Field, Relation, Result, View, define};

impl OlderMonitor {
    pub fn convert(mut self) -> Result<()> {
        let objects = &self.objects.clone();
        let lacked: &[_] = if self.grid.is_some() {
            &[Part::Groups, Part::Lapses]
        } else {
            &[Part::Groups, Part::Lapses, Part::Periods, Part::History]
        };
        for name in lacked.iter().map(|part| objects.name(*part)) {
            check_name_is_free(&name, objects.updates.neighbour(&name))?;
        }
        self.check_columns()?;
        let new_views: Vec<_> = Part::VIEWS.into_iter().filter(|view| objects.part(*view).is_none()).collect();
        let staying = Part::VIEWS.into_iter().chain([Part::Updates]).filter_map(|part| objects.part(part));
        let comments: Vec<_> = staying.filter_map(|part| take_comments(&part)).collect();
        let was_replicated = is_replicated(&self.state);
        (self.state, self.periods) = (set_aside(&self.state), self.periods.as_ref().map(set_aside));
        create_stored_tables(|part| objects.sql(part), GroupColumn(None), &self.options, &objects.extension)?;
        for (part, model) in
            [(Part::State, None), (Part::Groups, None), (Part::Lapses, None), (Part::Periods, self.periods.as_ref())]
        {
            let table = objects.updates.neighbour(&objects.name(part)).expect("the table has just been made");
            give_to(std::slice::from_ref(&table), &objects.updates.owner_name());
            copy_grants(model.or(Some(&self.state)), &table);
        }

        let monitor = Monitor::new(objects.clone())?;
        pg::as_role(monitor.owner(), || self.move_data(&monitor))?;
        self.reshape_updates();
        let monitor = complete(monitor, &self.options)?;
        Part::VIEWS.into_iter().for_each(|view| define_view(&monitor, view));
        for view in new_views {
            copy_grants(None, &objects.required(view)?);
        }
        comments.iter().for_each(|statements| define(statements));
        self.replaced().try_for_each(drop_unless_needed)?;
        if was_replicated {
            warn_of_replication(objects);
        }
        Ok(())
    }

    /// The tables whose sketches move to new ones.
    fn replaced(&self) -> impl Iterator<Item = &Relation> {
        [&self.state].into_iter().chain(&self.periods)
    }

    /// Refuses a column of the user's own whose name now means something else.
    fn check_columns(&self) -> Result<()> {
        let updates = &self.objects.updates;
        let own = [(c"at", pg_sys::TIMESTAMPTZOID), (c"batch", self.objects.extension.batch_type)];
        let misused = own.into_iter().filter(|(name, own)| updates.column_type(name) != Some(*own));
        let others: Vec<_> =
            misused.filter_map(|(name, _)| name.to_str().ok()).chain(["group_id", "counts_at"]).collect();
        AddedColumn::check_names_are_free(updates, self.options.kind, &others)
    }

    fn move_data(&self, monitor: &Monitor) -> Result<()> {
        let updates = &self.objects.updates;
        // The backlog is estimated from how far the sequence has run past `folded_seq`.
        let sql = format!(
            "UPDATE {} SET horizons = $1,
                folded_seq = greatest(0, (SELECT max(folded_seq) FROM {}), (SELECT max(seq) FROM {updates}))",
            monitor.state, self.state
        );
        pg::execute(&sql, &[Field::of_timestamps(self.kept_from.as_slice())]);
        monitor.editing(|editor| self.replay(monitor, editor))?;
        // A DELETE would miss the rows that this transaction's snapshot is too old for.
        check_triggers(updates, pg_sys::TRIGGER_TYPE_TRUNCATE, monitor.extension())?;
        define(&format!("TRUNCATE {updates}"));
        Ok(())
    }

    /// Hands each period to the editor, with its pending rows applied.
    fn replay(&self, monitor: &Monitor, editor: &mut Editor<'_>) -> Result<()> {
        let (extension, updates, context) = (monitor.extension(), &self.objects.updates, Context::current());
        let start = if self.grid.is_some() { "period_start" } else { "NULL::timestamptz" };
        let own_start = self.grid.map_or(start.into(), |grid| {
            format!("{extension}.carbonyl4_monitor_period_start(at, interval '1 microsecond' * {})", grid.0)
        });
        let stored = self
            .replaced()
            .map(|table| format!("UNION ALL SELECT NULL, {start}, NULL, NULL, NULL, NULL, sketch FROM {table}"));
        let sql = format!(
            "SELECT seq, {own_start} AS start, {}, {} AS key, op, val, NULL::{extension}.carbonyl4 FROM {updates} {}
            ORDER BY {}",
            updates.column_type(c"batch").map_or(format!("NULL::{extension}.carbonyl4_batch"), |_| "batch".into()),
            monitor.key.held_sql(extension),
            stored.collect::<Vec<_>>().join(" "),
            if self.carry == 0.0 { "start NULLS FIRST, seq NULLS FIRST" } else { "seq NULLS FIRST, start NULLS LAST" }
        );
        let (mut timeline, now) = (Timeline::new(self.options.params, self.grid, self.carry, context)?, editor.now());
        let mut hand_over = |timeline: &mut Timeline| {
            let (time, sketch) = (timeline.start.map_or(now, tamed), timeline.filling.sketch()?);
            // The state of a monitor that has yet to fold is of no period.
            let is_blank = timeline.start.is_none() && sketch.updates() == 0 && sketch.is_empty();
            if is_blank { Ok(()) } else { editor.put(Field::of_boolean(true), time, sketch.clone()) }
        };
        pg::query(View::Latest, &sql, &[], |row| {
            let destination = timeline.destination(row.get(1).timestamp()?);
            if destination != timeline.start {
                if timeline.start.is_some() {
                    hand_over(&mut timeline)?;
                }
                timeline.move_to(destination)?;
            }
            match row.get(6).bytes(extension.sketch_type)? {
                Some(sketch) => timeline.load(sketch),
                None => PendingRow::new(row, extension)
                    .each_update(|key, op, value| Ok(timeline.filling.update(key, op, value)?)),
            }
        });
        hand_over(&mut timeline)
    }

    fn reshape_updates(&self) {
        let (updates, extension, is_gauge) = (&self.objects.updates, &self.objects.extension, self.options.is_gauge());
        let holds = |sql| pg::exists(View::Latest, sql, &[Field::of_oid(updates.oid)]);
        let has_key = holds("SELECT FROM pg_index WHERE indrelid = $1 AND indisprimary");
        let has_op = holds("SELECT FROM pg_attribute WHERE attrelid = $1 AND attname = 'op' AND atthasdef");
        let has_val = holds("SELECT FROM pg_attribute WHERE attrelid = $1 AND attname = 'val' AND atthasdef");
        let changes = [
            (!has_key, "ADD PRIMARY KEY (seq), REPLICA IDENTITY DEFAULT"),
            (is_gauge, "ADD counts_at timestamptz"),
            (!has_op, if is_gauge { "ALTER op SET DEFAULT 'set'" } else { "ALTER op SET DEFAULT 'incr'" }),
            (!has_val && !is_gauge, "ALTER val SET DEFAULT 1"),
        ];
        let changes: Vec<_> =
            changes.into_iter().filter_map(|(is_needed, change)| is_needed.then_some(change)).collect();
        define(&format!(
            "ALTER TABLE {updates} ADD IF NOT EXISTS at timestamptz, SET ({UPDATES_STORAGE}),
                ADD IF NOT EXISTS batch {extension}.carbonyl4_batch, DROP CONSTRAINT IF EXISTS valid_update;
            ALTER TABLE {updates} ALTER key SET STATISTICS 0, ALTER batch SET STATISTICS 0, {}",
            [&changes[..], &["ALTER at SET DEFAULT clock_timestamp()"]].concat().join(", ")
        ));
        define(&AddedColumn::adding_sql(&updates.to_string(), Part::Updates, self.options.kind, extension));
    }
}
