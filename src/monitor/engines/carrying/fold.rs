//! Their `NAME_state`, and a fold into it.

use carbonyl4_core::{Info, StoredSketch};
use carbonyl4_plan::Cost;

use super::first_release::{is_of_first_release, later_column};
use super::options::{grid, template_sql};
use super::periods::Periods;
use super::timeline::Timeline;
use super::views::own_period_sql;
use crate::monitor::definition::{Monitor, write_row};
use crate::monitor::engines::common::{Health, Progress};
use crate::monitor::pending::Intake;
use crate::pg::{self, Context, Field, Result, View};

/// The state's row, with only the header of its sketch.
#[derive(Default)]
pub struct Summary {
    pub info: Option<Info>,
    pub period_start: Option<i64>,
    folded_seq: i64,
    folded_at: Option<i64>,
}

pub fn summary(monitor: &Monitor, view: View) -> Summary {
    let [start, time] = ["period_start", "folded_at"].map(|column| later_column(monitor, column));
    let sql = format!("SELECT sketch, folded_seq, {start}, {time} FROM {}", monitor.state);
    let stored = pg::query_one(view, &sql, &[], |row| {
        let sketch = row.get(0).slices(monitor.extension().sketch_type)?.map(StoredSketch::open).transpose()?;
        let (info, folded_seq) = (sketch.map(|sketch| *sketch.info()), row.get(1).bigint()?.unwrap_or(0));
        Ok(Summary { info, folded_seq, period_start: row.get(2).timestamp()?, folded_at: row.get(3).timestamp()? })
    });
    stored.unwrap_or_default()
}

pub fn health(monitor: &Monitor) -> Health {
    match summary(monitor, View::Caller) {
        Summary { info: Some(Info { params, entries, bytes, exact, .. }), folded_at, .. } => {
            Health { capacity: params.capacity, entries, bytes, exact, folded_at }
        }
        _ => Health::of_nothing(monitor),
    }
}

pub fn progress(monitor: &Monitor, latest: Option<i64>) -> Progress {
    let Summary { info, folded_seq, period_start, .. } = summary(monitor, View::Next);
    let (params, bytes) = info.map_or((monitor.options.params, 0), |info| (info.params, info.bytes));
    let cost = Cost { updates: params.capacity as i64, more_in_batches: 0, bytes: bytes as i64 };
    let end_of = grid(&monitor.options).map(|grid| move |time| grid.period(time).end);
    Progress { folded_seq, cost, period_ends: Progress::period_ends(period_start, latest, end_of) }
}

/// Locks the state's row and loads it, unless `locking` skips it. After a restore of the schema alone there is no row,
/// so this makes one.
pub fn take_state(monitor: &Monitor, locking: &str) -> Result<Option<Timeline>> {
    let (Monitor { state, options, .. }, context) = (monitor, Context::current());
    if !pg::exists(View::Next, &format!("SELECT FROM {state}"), &[]) {
        let template = template_sql(options, monitor.extension())?;
        pg::execute(&format!("INSERT INTO {state} (sketch) VALUES ({template}) ON CONFLICT DO NOTHING"), &[]);
    }
    let sql = format!("SELECT sketch, {} FROM {state} {locking}", later_column(monitor, "period_start"));
    Ok(pg::query_one(View::Next, &sql, &[], |row| {
        let mut timeline = Timeline::new(options.params, grid(options), options.carry, context)?;
        row.get(0).bytes(monitor.extension().sketch_type)?.map(|bytes| timeline.load(bytes)).transpose()?;
        timeline.start = row.get(1).timestamp()?;
        Ok(timeline)
    }))
}

/// Without a `timeline`, the sketch stays as it is.
pub fn store_state(monitor: &Monitor, timeline: Option<&mut Timeline>, intake: Option<&Intake<'_>>) -> Result<()> {
    let start = timeline.as_ref().and_then(|timeline| timeline.start);
    let sketch = Field::of_output(monitor.extension().sketch_type, timeline.map(Timeline::encoded).transpose()?);
    let [reached, last_seq] =
        intake.map_or([None; 2], |intake| [intake.reached(), intake.last_seq]).map(Field::of_bigint);
    let more = ", period_start = CASE WHEN $1 IS NULL THEN period_start ELSE $4 END, folded_at = $5";
    let sql = format!(
        "UPDATE {} SET sketch = coalesce($1, sketch), folded_seq = coalesce($2, greatest(folded_seq, $3)) {}",
        monitor.state,
        if is_of_first_release(monitor) { "" } else { more }
    );
    write_row(&sql, &[sketch, reached, last_seq, Field::of_timestamp(start), Field::of_timestamp(Some(pg::clock()))])
}

pub fn fold(monitor: &Monitor, intake: &mut Intake<'_>) -> Result<bool> {
    let Some(mut timeline) = take_state(monitor, intake.locking_sql())? else { return Ok(false) };
    let mut periods = Periods::of(monitor, &timeline)?;
    let (counted, batch) = (own_period_sql(monitor), later_column(monitor, "batch"));
    let key = monitor.key.held_sql(monitor.extension());
    // With a carry of 0, rows count in their own periods, so each period is visited once.
    let order = if timeline.carry == 0.0 { "counted, seq" } else { "seq" };
    intake.take(
        &format!("seq, {counted} AS counted, {batch} AS batch, {key} AS key, op, val"),
        order,
        None,
        |intake, row| {
            let destination = timeline.destination(row.counted()?);
            if let Some(periods) = periods.as_mut().filter(|_| destination != timeline.start) {
                intake.check_time()?;
                periods.switch(&mut timeline, destination)?;
            }
            row.each_update(|key, op, value| {
                intake.count(1).and_then(|()| Ok(timeline.filling.update(key, op, value)?))
            })
        },
    );
    periods.map(|periods| periods.finish(&mut timeline)).transpose()?;
    if intake.rows > 0 || intake.limits.position.is_some() {
        store_state(monitor, (intake.rows > 0).then_some(&mut timeline), Some(intake))?;
    }
    Ok(true)
}
