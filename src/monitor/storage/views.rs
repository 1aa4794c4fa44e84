//! The views of a monitor, which have one shape whatever the options, as a function does the reading.
//!
//! Each call matches its function's argument types exactly, so that no overload by another role can take its place.

use carbonyl4_time::{Kept, Range, Span};

use super::overview::Overview;
use super::question::Question;
use super::reader::{Memo, Reader};
use super::{Calendar, Groups, State, Store};
use crate::monitor::definition::{Monitor, Part};
use crate::pg::{self, Field, Result, View};
use crate::sketches::Value;

pub fn view_sql(monitor: &Monitor, view: Part) -> String {
    let Monitor { objects, state, .. } = monitor;
    let (extension, updates) = (&objects.extension, &objects.updates);
    let proven = format!(
        "'{}'::regclass, (SELECT {extension}.carbonyl4_monitor_pass(tableoid) FROM {state})",
        updates.oid.to_u32()
    );
    let (name, columns) =
        if view == Part::History { ("history", "period_start, period_end, sketch") } else { ("sketch", "sketch") };
    let rows = |group: &str| format!("{extension}.carbonyl4_monitor_rows({proven}, '{name}'::text, {group}) AS rows");
    if let Some(group) = monitor.group.0 {
        let groups = format!(
            "SELECT group_id FROM {} UNION SELECT group_id FROM {updates} WHERE {}
            UNION SELECT * FROM {extension}.carbonyl4_monitor_groups({proven}, '{name}'::text) AS hidden (group_id {})",
            objects.sql(Part::Groups),
            monitor.is_due_sql("statement_timestamp()"),
            pg::type_name(group.type_oid)
        );
        let rows = rows(&format!("{extension}.carbonyl4_monitor_key(ROW(groups.group_id))"));
        format!("SELECT group_id, {columns} FROM ({groups}) AS groups, {rows}")
    } else if view == Part::History {
        format!("SELECT {columns} FROM {}", rows("NULL::text"))
    } else {
        // An uncorrelated subquery behind `OFFSET 0` runs once, however a query joins or mentions the column.
        format!("SELECT (SELECT sketch FROM {}) AS sketch OFFSET 0", rows("NULL::text"))
    }
}

impl Monitor {
    pub fn has_state(&self) -> bool {
        State::read(self, View::Caller, "").is_some()
    }

    /// What is kept now, if the monitor has periods.
    pub fn kept(&self) -> Result<Option<Kept<Calendar>>> {
        let state = State::read(self, View::Latest, "").unwrap_or_default();
        Ok(Store::new(self, View::Latest, &state, pg::clock())?.kept)
    }

    /// That of its periods, if it has any. Asking does not make a `SERIALIZABLE` writer conflict with a flush.
    pub fn calendar(&self) -> Result<Option<Calendar>> {
        // The offsets on record differ from the zone's rules only if those have been rewritten, and UTC has none. That is
        // no reason to wait for an alter, which locks the state. Its commit has the offsets looked up again.
        pg::watch_relation(self.state.oid);
        let read = || State::peek(self).map(|state| state.or_else(|| State::read(self, View::Latest, "")));
        let stored = (self.options.timezone != "UTC").then(|| pg::unless_locked(self.state.oid, read)).flatten();
        let state = stored.transpose()?.flatten().unwrap_or_default();
        Ok(state.ladder(self).map(|ladder| ladder.zone))
    }

    /// Visits the groups of each table that has row-level security forced on it, as a view cannot see those. A view of groups
    /// calls this even if it has none, so it also refuses here if the monitor is out of step.
    pub fn each_hidden_group(&self, mut visit: impl FnMut(Field<'_>) -> Result<()>) -> Result<()> {
        Overview::of_state(self)?.check_in_step(self, Span::ALL)?;
        let tables = [&self.objects.updates, &self.objects.required(Part::Groups)?];
        for table in tables.into_iter().filter(|table| table.forces_policies()) {
            pg::query(View::Caller, &format!("SELECT DISTINCT group_id FROM {table}"), &[], |row| visit(row.get(0)));
        }
        Ok(())
    }

    /// Visits a group's rows in a view.
    pub fn each_row(
        &self,
        view: Part,
        group: Field<'_>,
        mut visit: impl FnMut(Option<Span>, Value) -> Result<()>,
    ) -> Result<()> {
        let memo = Memo::default();
        let reader = Reader::new(self, Groups::One(group), &memo)?;
        if view == Part::History {
            return reader.each_period(group, |period, sketch| visit(Some(period), sketch));
        }
        let answer = reader.answer(Groups::One(group), Question::new(Range::default(), None, &self.options)?)?;
        answer.map_or(Ok(()), |sketch| visit(None, sketch))
    }
}
