//! Their `NAME_periods`, which holds every kept period but the newest. That one is the state.

use carbonyl4_time::Grid;

use super::options::horizon;
use super::timeline::Timeline;
use crate::monitor::definition::{Monitor, Part, write_row};
use crate::pg::{self, Field, Relation, Result, View};

/// The table of periods during a fold, which visits periods in rising order.
pub struct Periods<'m> {
    monitor: &'m Monitor,
    pub table: Relation,
    grid: Grid,
    /// A period that has ended by this time is not kept, unless its values carry over to that time.
    horizon: Option<i64>,
    /// The start of the state's period.
    newest: Option<i64>,
    /// The state, while the fold is at an earlier period.
    set_aside: Option<Timeline>,
}

impl<'m> Periods<'m> {
    /// `None` for a state without periods.
    pub fn of(monitor: &'m Monitor, state: &Timeline) -> Result<Option<Self>> {
        let Some(grid) = state.grid else { return Ok(None) };
        let (table, horizon) = (monitor.objects.required(Part::Periods)?, horizon(&monitor.options, pg::now()));
        Ok(Some(Self { monitor, table, grid, horizon, newest: state.start, set_aside: None }))
    }

    pub fn bounds(&self, start: i64) -> [Field<'static>; 2] {
        [start, start.saturating_add(self.grid.0)].map(|time| Field::of_timestamp(Some(time)))
    }

    fn has_expired(&self, start: Option<i64>) -> bool {
        start.is_some_and(|start| Some(start.saturating_add(self.grid.0)) <= self.horizon)
    }

    /// Stores the period that a timeline leaves for the one at `next`.
    pub fn store(&self, timeline: &mut Timeline, next: Option<i64>) -> Result<()> {
        let is_needed = !self.has_expired(timeline.start) || (timeline.carry != 0.0 && !self.has_expired(next));
        let Some([start, end]) = timeline.start.filter(|_| is_needed).map(|start| self.bounds(start)) else {
            return Ok(());
        };
        let sql = format!(
            "INSERT INTO {} (period_start, period_end, sketch) VALUES ($1, $2, $3)
            ON CONFLICT (period_start, period_end) DO UPDATE SET sketch = excluded.sketch",
            self.table
        );
        write_row(
            &sql,
            &[start, end, Field::of_output(self.monitor.extension().sketch_type, Some(timeline.encoded()?))],
        )
    }

    /// Runs a statement that returns a `period_start` and a `sketch`, and loads them if there is a row.
    pub fn load(&self, timeline: &mut Timeline, sql: &str, params: &[Field<'_>]) {
        pg::query(View::Next, sql, params, |row| {
            timeline.start = row.get(0).timestamp()?;
            row.get(1).bytes(self.monitor.extension().sketch_type)?.map_or(Ok(()), |bytes| timeline.load(bytes))
        });
    }

    /// Makes `timeline` that of the period at `destination`, and stores the one that it leaves.
    pub fn switch(&mut self, timeline: &mut Timeline, destination: Option<i64>) -> Result<()> {
        self.return_to_state(timeline)?;
        if let Some(late) = destination.filter(|_| destination < self.newest) {
            let mut blank = timeline.blank()?;
            blank.start = Some(late);
            self.set_aside = Some(std::mem::replace(timeline, blank));
            let sql =
                format!("SELECT period_start, sketch FROM {} WHERE period_start = $1 AND period_end = $2", self.table);
            self.load(timeline, &sql, &self.bounds(late));
        } else if destination != timeline.start {
            self.store(timeline, destination)?;
            timeline.move_to(destination)?;
        }
        Ok(())
    }

    fn return_to_state(&mut self, timeline: &mut Timeline) -> Result<()> {
        self.set_aside.take().map_or(Ok(()), |state| self.store(&mut std::mem::replace(timeline, state), None))
    }

    /// Leaves the newest period in `timeline`, and deletes those that have expired.
    pub fn finish(mut self, timeline: &mut Timeline) -> Result<()> {
        self.return_to_state(timeline)?;
        if self.horizon.is_some() {
            let expired = format!("FROM {} WHERE period_end <= $1", self.table);
            let is_in_force = timeline.carry != 0.0 && !self.has_expired(timeline.start);
            let but_last = if is_in_force {
                format!("AND period_end < (SELECT max(period_end) {expired})")
            } else {
                String::new()
            };
            pg::execute(&format!("DELETE {expired} {but_last}"), &[Field::of_timestamp(self.horizon)]);
        }
        Ok(())
    }
}
