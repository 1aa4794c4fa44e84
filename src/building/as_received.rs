//! `carb_agg` and `carb_sum_agg`: from rows to a sketch.

use carbonyl4_core::BufferedSketch;

use crate::Sketch;
use crate::arguments::{Columns, RowReader, first_sketch, load_serialized};
use crate::pg::{Call, Context, Datum, Output, Result};

struct State {
    /// `None` in a state that is only combined with others.
    rows: Option<RowReader>,
    sketch: BufferedSketch<Context>,
}

impl State {
    fn new(rows: Option<RowReader>, sketch: Sketch) -> Self {
        Self { rows, sketch: BufferedSketch::new(sketch) }
    }
}

#[inline(always)]
fn step(call: Call<'_>, columns: Columns) -> Result<Option<Datum>> {
    if columns.is_skipped(call) {
        return Ok(call.arg(0));
    }
    let (datum, state) = call.state_or_start(|| start(call, columns))?;
    let State { rows: Some(rows), sketch } = state else { unreachable!("a combined state takes no rows") };
    rows.read(
        call,
        columns,
        #[inline(always)]
        |key, op, value| sketch.update(key, op, value),
    )?;
    Ok(Some(datum))
}

/// Most rows only need to be noted down.
#[inline(always)]
fn note(call: Call<'_>, columns: Columns) -> Option<Datum> {
    let State { rows, sketch } = call.state(0)?;
    let is_noted = rows.as_ref()?.read_plain(
        call,
        columns,
        #[inline(always)]
        |key, op, value| sketch.note(key, op, value),
    )?;
    call.arg(0).filter(|_| is_noted)
}

/// Makes the state on the first row, whose capacity or template, if it has one, follows the value.
#[cold]
fn start(call: Call<'_>, columns: Columns) -> Result<State> {
    Ok(State::new(Some(RowReader::new(call, columns)?), first_sketch(call, columns.value + 1)?))
}

sql_function! {
    fn carb_agg_step(call) {
        step(call, Columns::WITH_OP)
    } shortcut {
        note(call, Columns::WITH_OP)
    }
}

sql_function! {
    fn carb_sum_agg_step(call) {
        step(call, Columns::WITHOUT_OP)
    } shortcut {
        note(call, Columns::WITHOUT_OP)
    }
}

sql_function! {
    /// Also serializes. Emptying the buffer changes no later result, so the state stays usable.
    fn carb_agg_final(call) {
        call.state::<State>(0).map(|state| Output::of_sketch(state.sketch.flush())).transpose()
    }
}

sql_function! {
    fn carb_sum_agg_deserialize(call) {
        Ok(Context::current().keep(State::new(None, load_serialized(call, call.bytes(0))?)))
    }
}

sql_function! {
    fn carb_sum_agg_combine(call) {
        let Some(other) = call.state::<State>(1) else { return Ok(call.arg(0)) };
        let Some(state) = call.state::<State>(0) else {
            let context = call.aggregate_context();
            return Ok(Some(context.keep(State::new(None, other.sketch.flush().copy_in(context)))));
        };
        state.sketch.flush().unite(other.sketch.flush())?;
        Ok(call.arg(0))
    }
}
