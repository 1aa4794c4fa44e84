//! 0.3.0 did not record the time zone offsets under which it stored periods. The starts of those periods show them.

use carbonyl4_time::{Unit, tamed};

use crate::monitor::definition::{Monitor, Part};
use crate::monitor::storage::State;
use crate::pg::{self, Field, Result, View};

pub fn record_missing(monitor: &Monitor) -> Result<()> {
    let state = State::read(monitor, View::Latest, "").filter(|state| state.lacks_offsets(&monitor.options));
    let Some(mut state) = state else { return Ok(()) };
    let Some((mut ladder, newest)) = state.ladder(monitor).zip(state.newest) else { return Ok(()) };
    let days = (0..).find(|level| !matches!(ladder.unit(*level), Unit::Clock(_))).unwrap_or(0);
    let (groups, periods) = (monitor.objects.required(Part::Groups)?, monitor.objects.required(Part::Periods)?);
    // All periods of the busiest groups, and some of any.
    let sql = format!(
        "(SELECT period_start FROM {periods} WHERE level >= $1 LIMIT 10000)
        UNION SELECT period_start FROM {periods} WHERE level >= $1 AND {}
        UNION SELECT period_start FROM {groups} WHERE $1 = 0 ORDER BY 1",
        monitor.group.among_sql(&format!("FROM {groups} ORDER BY period_start DESC LIMIT 8"))
    );
    let mut midnights = Vec::new();
    pg::query(View::Latest, &sql, &[Field::of_bigint(Some(days as i64))], |row| {
        row.get(0).timestamp().map(|start| midnights.extend(start.filter(|start| *start == tamed(*start))))
    });
    ladder.zone.infer_past(&midnights, newest);
    state.record_offsets(&ladder);
    monitor.changing(|| state.write(monitor, None))
}
