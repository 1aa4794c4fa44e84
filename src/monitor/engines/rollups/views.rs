//! Their views, which have one shape whatever the options, as a function does the reading.
//!
//! Each call matches its function's argument types exactly, so that no overload by another role can take its place.

use carbonyl4_time::{Range, Span};

use super::reader::{Memo, Reader};
use super::{Rollups, State};
use crate::monitor::definition::{Monitor, Part};
use crate::monitor::engines::common::Question;
use crate::monitor::pending::BY_INDEX;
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
        let others = if extension.offers("carbonyl4_monitor_groups") {
            let group_type = pg::type_name(group.type_oid);
            format!("{extension}.carbonyl4_monitor_groups({proven}, '{name}'::text) AS others (group_id {group_type})")
        } else {
            updates.to_string()
        };
        let groups = format!("SELECT group_id FROM {} UNION SELECT group_id FROM {others}", objects.sql(Part::Groups));
        let rows = rows(&format!("{extension}.carbonyl4_monitor_key(ROW(groups.group_id))"));
        format!("SELECT group_id, {columns} FROM ({groups}) AS groups, {rows}")
    } else if view == Part::History {
        format!("SELECT {columns} FROM {}", rows("NULL::text"))
    } else {
        // An uncorrelated subquery behind `OFFSET 0` runs once, however a query joins or mentions the column.
        format!("SELECT (SELECT sketch FROM {}) AS sketch OFFSET 0", rows("NULL::text"))
    }
}

impl Rollups<'_> {
    pub fn has_state(self) -> bool {
        State::read(self.0, View::Caller, "").is_some()
    }

    /// Visits the groups that a view may not find in `NAME_groups`: the pending ones, and any that a policy hides.
    pub fn each_unlisted_group(self, mut visit: impl FnMut(Field<'_>) -> Result<()>) -> Result<()> {
        let (updates, groups) = (&self.0.objects.updates, self.0.objects.required(Part::Groups)?);
        let sql = format!(
            "SELECT group_id FROM {updates} WHERE {BY_INDEX}
            UNION SELECT group_id FROM {groups} WHERE (SELECT relforcerowsecurity FROM pg_class WHERE oid = $1)"
        );
        pg::query(View::Caller, &sql, &[Field::of_oid(groups.oid)], |row| visit(row.get(0)));
        Ok(())
    }

    /// Visits a group's rows in a view.
    pub fn each_row(
        self,
        view: Part,
        group: Field<'_>,
        mut visit: impl FnMut(Option<Span>, Value) -> Result<()>,
    ) -> Result<()> {
        let memo = Memo::default();
        let reader = Reader::new(self.0, Some(group), &memo)?;
        if view == Part::History {
            return reader.each_period(group, |period, sketch| visit(Some(period), sketch));
        }
        let answer = reader.answer(Some(group), Question::new(Range::default(), None, &self.0.options)?)?;
        answer.map_or(Ok(()), |sketch| visit(None, sketch))
    }
}
