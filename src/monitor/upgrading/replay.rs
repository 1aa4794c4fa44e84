//! The aggregates behind the views of an archive, and of an older monitor until it is upgraded. They apply pending rows
//! one by one, as all of them might not fit in memory.

use carbonyl4_core::{Params, StoredBatch, StoredSketch};

use super::timeline::{Grid, Timeline};
use crate::arguments::{Columns, RowReader};
use crate::pg::{Call, Context, Output, Result};

// The arguments of `carbonyl4_monitor_replay`. The first three are the same in every row.
const TEMPLATE: usize = 1;
const PERIOD: usize = 2;
const CARRY: usize = 3;
const SKETCH: usize = 4;
const UPDATE: Columns = Columns { key: 5, op: Some(6), value: 7 };
const BATCH: usize = 8;
const AT: usize = 9;
const UNTIL: usize = 10;

struct Replay {
    rows: RowReader,
    timeline: Timeline,
    /// The time as of which the last row wants the sketch. If it wants none, the result is NULL.
    until: Option<i64>,
}

impl Replay {
    #[cold]
    fn of_first_row(call: Call<'_>) -> Result<Self> {
        let template = call.field(TEMPLATE);
        let params = match template.slices(template.type_oid())? {
            Some(slices) => StoredSketch::open(slices)?.info().params,
            None => Params::default(),
        };
        let grid = call.interval(PERIOD).map(Grid::of).transpose()?;
        let carry = call.field(CARRY).float()?.unwrap_or(1.0);
        let timeline = Timeline::new(params, grid, carry, call.aggregate_context())?;
        Ok(Self { rows: RowReader::new(call, UPDATE)?, timeline, until: None })
    }

    /// Moves on to the period of `time`, and says whether a row of that time counts there.
    #[inline]
    fn reach(&mut self, time: Option<i64>) -> Result<bool> {
        let destination = self.timeline.destination(time);
        if destination > self.timeline.start {
            self.timeline.move_to(destination)?;
        }
        Ok(destination == self.timeline.start)
    }
}

sql_function! {
    /// A row brings a stored sketch, a batch or one update.
    fn carbonyl4_monitor_replay_step(call) {
        let (datum, replay) = call.state_or_start(|| Replay::of_first_row(call))?;
        let time = |index| call.arg(index).map(|_| call.bigint(index));
        replay.until = time(UNTIL);
        if replay.reach(time(AT))? {
            if call.arg(SKETCH).is_some() {
                replay.timeline.load(call.bytes(SKETCH))?;
            } else if call.arg(BATCH).is_some() {
                let (batch, filling) = (StoredBatch::open(call.bytes(BATCH))?, &mut replay.timeline.filling);
                batch.for_each(&Context::current(), |key, op, value| filling.update(key, op, value))?;
            } else if !UPDATE.is_skipped(call) {
                replay.rows.read(call, UPDATE, |key, op, value| replay.timeline.filling.update(key, op, value))?;
            }
        }
        Ok(datum)
    }
}

sql_function! {
    /// Also finishes `carbonyl4_monitor_agg`. No row asks for a later period than its own, except the last.
    fn carbonyl4_monitor_agg_final(call) {
        let Some(replay) = call.state::<Replay>(0).filter(|replay| replay.until.is_some()) else { return Ok(None) };
        replay.reach(replay.until)?;
        Output::of_sketch(replay.timeline.filling.sketch()?).map(Some)
    }
}

sql_function! {
    /// For the views that 0.1.0 made, which pass the stored sketch in every row.
    fn carbonyl4_monitor_agg_step(call) {
        let (sketch, columns) = (1, Columns { key: 2, op: Some(3), value: 4 });
        if columns.is_skipped(call) {
            return Ok(call.arg(0));
        }
        let (datum, Replay { rows, timeline, .. }) = call.state_or_start(|| {
            let mut timeline = Timeline::new(Params::default(), None, 1.0, call.aggregate_context())?;
            call.arg(sketch).map(|_| timeline.load(call.bytes(sketch))).transpose()?;
            Ok(Replay { rows: RowReader::new(call, columns)?, timeline, until: Some(0) })
        })?;
        rows.read(call, columns, |key, op, value| timeline.filling.update(key, op, value))?;
        Ok(Some(datum))
    }
}
