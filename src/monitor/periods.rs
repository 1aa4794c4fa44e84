//! `NAME_periods`, which holds every kept period but the newest. That one is the state.

use pgrx::pg_sys::{TRIGGER_TYPE_DELETE as DELETE, TRIGGER_TYPE_INSERT as INSERT, TRIGGER_TYPE_UPDATE as UPDATE};

use super::objects::Monitor;
use super::options::Options;
use super::period::Period;
use super::timeline::Timeline;
use super::triggers::check_triggers;
use crate::pg::{self, Context, Field, Relation, Result, View, execute};

/// The table of periods during a fold, which visits periods in rising order.
pub struct Periods<'m> {
    monitor: &'m Monitor,
    table: &'m Relation,
    period: Period,
    /// A period that has ended by this time is not kept.
    horizon: i64,
    /// The start of the state's period.
    newest: Option<i64>,
    /// The state, while the fold is at an earlier period.
    set_aside: Option<Timeline>,
    context: Context,
}

impl<'m> Periods<'m> {
    /// `None` for a monitor without a period.
    pub fn of(monitor: &'m Monitor, state: &Timeline) -> Result<Option<Self>> {
        let Some((table, period)) = monitor.periods.as_ref().zip(monitor.options.period()) else { return Ok(None) };
        check_triggers(table, INSERT | UPDATE | DELETE)?;
        let sql = format!("SELECT {}", monitor.options.horizon_sql());
        let horizon = pg::query_one(View::Next, &sql, &[], |row| row.get(0).timestamp()).flatten().unwrap_or(i64::MIN);
        Ok(Some(Self {
            monitor,
            table,
            period,
            horizon,
            newest: state.start,
            set_aside: None,
            context: Context::current(),
        }))
    }

    fn bounds(&self, start: i64) -> [Field<'static>; 2] {
        [start, start.saturating_add(self.period.0)].map(|time| Field::of_timestamp(Some(time)))
    }

    fn store(&self, timeline: &mut Timeline) -> Result<()> {
        let Some(start) = timeline.start.filter(|start| start.saturating_add(self.period.0) > self.horizon) else {
            return Ok(());
        };
        let ([start, end], sketch) = (self.bounds(start), Some(timeline.encoded()?));
        let sql = format!(
            "INSERT INTO {} (period_start, period_end, sketch) VALUES ($1, $2, $3)
            ON CONFLICT (period_start, period_end) DO UPDATE SET sketch = excluded.sketch",
            self.table
        );
        execute(&sql, &[start, end, Field::of_output(self.monitor.objects.extension.sketch_type, sketch)]);
        Ok(())
    }

    /// Runs a statement that returns a `period_start` and a `sketch`, and loads them if there is a row.
    fn load(&self, timeline: &mut Timeline, sql: &str, params: &[Field<'_>]) {
        pg::query(View::Next, sql, params, |row| {
            timeline.start = row.get(0).timestamp()?;
            row.get(1).bytes(self.monitor.objects.extension.sketch_type)?.map_or(Ok(()), |bytes| timeline.load(bytes))
        });
    }

    /// Makes `timeline` that of the period at `destination`, and stores the one that it leaves.
    pub fn switch(&mut self, timeline: &mut Timeline, destination: Option<i64>) -> Result<()> {
        self.return_to_state(timeline)?;
        if let Some(late) = destination.filter(|_| destination < self.newest) {
            let mut blank = Timeline::new(timeline.params(), Some(self.period), 0.0, self.context)?;
            blank.start = Some(late);
            self.set_aside = Some(std::mem::replace(timeline, blank));
            let sql =
                format!("SELECT period_start, sketch FROM {} WHERE period_start = $1 AND period_end = $2", self.table);
            self.load(timeline, &sql, &self.bounds(late));
        } else if destination != timeline.start {
            self.store(timeline)?;
            timeline.move_to(destination)?;
        }
        Ok(())
    }

    fn return_to_state(&mut self, timeline: &mut Timeline) -> Result<()> {
        self.set_aside.take().map_or(Ok(()), |state| self.store(&mut std::mem::replace(timeline, state)))
    }

    /// Leaves the newest period in `timeline`, and deletes those that have expired.
    pub fn finish(mut self, timeline: &mut Timeline) -> Result<()> {
        self.return_to_state(timeline)?;
        if self.monitor.options.keep.is_some() {
            execute(
                &format!("DELETE FROM {} WHERE period_end <= $1", self.table),
                &[Field::of_timestamp(Some(self.horizon))],
            );
        }
        Ok(())
    }
}

impl Monitor {
    /// Brings the state to the present period under the old `carry`, so that the new one applies from here on.
    pub fn catch_up(&self, carry: f64) -> Result<()> {
        let mut timeline = self.take_state(true)?.expect("the table is locked");
        let Some(mut periods) = Periods::of(self, &timeline)?.filter(|_| timeline.start.is_some()) else {
            return Ok(());
        };
        timeline.set_grid(periods.period, carry);
        let present = timeline.destination(Some(pg::now())).max(timeline.start);
        periods.switch(&mut timeline, present)?;
        self.store_state(Some(&mut timeline), None, None)
    }

    /// Moves the state from the periods of the options `before` to those of now. Closed periods stay.
    pub fn regrid(&self, before: &Options) -> Result<()> {
        let mut timeline = self.take_state(true)?.expect("the table is locked");
        let periods = Periods::of(self, &timeline)?.expect("a period cannot be taken away");
        let (table, mut start) = (periods.table, Some(pg::now()).max(timeline.start));
        if let Some(period) = before.period() {
            timeline.set_grid(period, before.carry);
            Periods { period, set_aside: None, ..periods }.store(&mut timeline)?;
            if self.options.carry != 0.0 {
                timeline.move_to(timeline.destination(start))?;
            }
        }
        if before.period.is_some() && self.options.carry == 0.0 {
            // Its updates have been counted. If the new length was in use before, its newest period is the state again.
            timeline = Timeline::new(timeline.params(), None, 1.0, Context::current())?;
            let newest = format!(
                "SELECT period_start, period_end FROM {table} WHERE period_end - period_start = {} ORDER BY 1 DESC LIMIT 1",
                periods.period.sql()
            );
            periods.load(
                &mut timeline,
                &format!(
                    "DELETE FROM {table} WHERE (period_start, period_end) = ({newest}) RETURNING period_start, sketch"
                ),
                &[],
            );
        } else {
            start = start
                .filter(|_| timeline.start.is_some() || timeline.has_updates())
                .map(|time| periods.period.start_of(time));
            timeline.start = start;
            if let Some(start) = start {
                // If this very period was in use before, its stored sketch ends here, and makes way for the state's.
                let sql = format!(
                    "UPDATE {table} SET period_end = least(greatest(clock_timestamp(), $1), $2 - interval '1 microsecond')
                    WHERE period_start = $1 AND period_end = $2"
                );
                execute(&sql, &periods.bounds(start));
            }
        }
        self.store_state(Some(&mut timeline), None, None)
    }
}
