//! `carb_agg_by` and `carb_batch_by`: from rows in any order to a sketch or a batch.
//!
//! The last row may have the first position, so nothing can be applied until the group ends. All the groups of one
//! aggregate share a sorter, and so one `work_mem` and one temporary file.

use std::cell::RefCell;

use carbonyl4_core::{Batch, BufferedSketch, Key, Op, Sorter, StreamId};

use crate::arguments::{Columns, RowReader, Start};
use crate::pg::{self, Call, Context, Datum, Output, PositionReader, Result, SpillFile};

const POSITION: usize = 4;
const OPTION: usize = 5;

type SharedSorter = RefCell<Sorter<SpillFile, Context>>;

struct Group {
    sorter: &'static SharedSorter,
    stream: StreamId,
    rows: RowReader,
    positions: PositionReader,
    /// What the row of the least position says, as that is the first row under `ORDER BY`.
    start: Start,
    least_position: i64,
}

impl Drop for Group {
    fn drop(&mut self) {
        self.sorter.borrow_mut().close(self.stream);
    }
}

impl Group {
    fn of_first_row(call: Call<'_>) -> Result<Self> {
        let positions = PositionReader::of_arg(call, POSITION)?;
        // The groups keep the sorter, so it must outlast the call.
        assert!(call.is_parsed(), "transition function called without its expression");
        let sorter = |context| Ok(RefCell::new(Sorter::new_in(pg::work_mem_bytes(), SpillFile::default(), context)));
        let sorter: &SharedSorter = call.site(sorter)?;
        let (rows, least_position) = (RowReader::new(call, Columns::WITH_OP)?, positions.read(call, POSITION)?);
        let start = Start::of_arg(call, OPTION, call.aggregate_context())?;
        Ok(Self { sorter, stream: sorter.borrow_mut().open(), rows, positions, start, least_position })
    }

    #[cold]
    fn restart(&mut self, call: Call<'_>, position: i64) -> Result<()> {
        (self.start, self.least_position) = (Start::of_arg(call, OPTION, call.aggregate_context())?, position);
        Ok(())
    }

    #[inline(always)]
    fn replay(&self, visit: impl FnMut(Key<'_>, Op, f64) -> carbonyl4_core::Result<()>) -> Result<()> {
        Ok(self.sorter.borrow_mut().replay(self.stream, visit)?)
    }
}

#[inline(always)]
fn step(call: Call<'_>) -> Result<Option<Datum>> {
    if Columns::WITH_OP.is_skipped(call) {
        return Ok(call.arg(0));
    }
    let (datum, group) = call.state_or_start(|| Group::of_first_row(call))?;
    if call.arg(0).is_none() {
        call.drop_with_group(group);
    }
    let position = group.positions.read(call, POSITION)?;
    if position < group.least_position {
        group.restart(call, position)?;
    }
    let mut sorter = group.sorter.borrow_mut();
    group.rows.read(
        call,
        Columns::WITH_OP,
        #[inline(always)]
        |key, op, value| sorter.push(group.stream, position, key, op, value),
    )?;
    Ok(Some(datum))
}

/// Most rows only need to be noted down.
#[inline(always)]
fn note(call: Call<'_>) -> Option<Datum> {
    let group: &Group = call.state(0)?;
    call.arg(POSITION)?;
    let position = group.positions.read(call, POSITION).ok().filter(|position| *position >= group.least_position)?;
    let mut sorter = group.sorter.try_borrow_mut().ok()?;
    let is_noted = group.rows.read_plain(
        call,
        Columns::WITH_OP,
        #[inline(always)]
        |key, op, value| sorter.note(group.stream, position, key, op, value),
    )?;
    call.arg(0).filter(|_| is_noted)
}

sql_function! {
    /// Serves both aggregates.
    fn carb_agg_by_step(call) {
        step(call)
    } shortcut {
        note(call)
    }
}

sql_function! {
    /// It leaves the updates in the sorter, as a hash aggregate that is scanned again finishes its groups again.
    fn carb_agg_by_final(call) {
        let Some(group) = call.state::<Group>(0) else { return Ok(None) };
        let mut sketch = BufferedSketch::new(group.start.sketch(Context::current())?);
        group.replay(#[inline(always)] |key, op, value| sketch.update(key, op, value))?;
        Output::of_sketch(sketch.flush()).map(Some)
    }
}

sql_function! {
    fn carb_batch_by_final(call) {
        let Some(group) = call.state::<Group>(0) else { return Ok(None) };
        let mut batch = Batch::new_in(Context::current());
        group.replay(|key, op, value| batch.push(key, op, value))?;
        Output::encoded(&batch).map(Some)
    }
}
