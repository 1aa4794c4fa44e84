//! `carb_apply`, `carb_apply_agg`, `carb_set` and `carb_incr`: continuing a stored sketch.

use carbonyl4_core::{KeyType, Op, StoredBatch};

use crate::Sketch;
use crate::arguments::{Columns, first_sketch, load_or_start};
use crate::pg::{Call, Context, Datum, KeyReader, Output, Result, Scratch, parse_key};

fn update_one(call: Call<'_>, op: Op) -> Result<Option<Datum>> {
    let columns = Columns::WITHOUT_OP;
    if columns.is_skipped(call) {
        return Ok(call.arg(0));
    }
    let mut sketch = load_or_start(call, 0, Context::current())?;
    let key = parse_key(KeyReader::of_arg(call, columns.key)?.read(call, columns.key)?, sketch.key_type())?;
    sketch.update(key, op, call.float(columns.value))?;
    Output::of_sketch(&sketch).map(Some)
}

sql_function! {
    fn carb_set(call) {
        update_one(call, Op::Set)
    }
}

sql_function! {
    fn carb_incr(call) {
        update_one(call, Op::Increment)
    }
}

fn apply(batch: &[u8], sketch: &mut Sketch) -> Result<()> {
    let (batch, holds) = (StoredBatch::open(batch)?, sketch.key_type());
    if batch.key_type() != Some(KeyType::Text) || holds.is_none_or(|holds| holds == KeyType::Text) {
        return Ok(batch.apply_to(sketch)?);
    }
    let mut scratch = Scratch::new();
    batch.for_each(&Context::current(), |key, op, value| {
        Ok(sketch.update(scratch.run(|| parse_key(key, holds))?, op, value)?)
    })
}

sql_function! {
    fn carb_apply(call) {
        if call.arg(1).is_none() {
            return Ok(call.arg(0));
        }
        let mut sketch = load_or_start(call, 0, Context::current())?;
        apply(call.bytes(1), &mut sketch)?;
        Output::of_sketch(&sketch).map(Some)
    }
}

sql_function! {
    fn carb_apply_agg_step(call) {
        if call.arg(1).is_none() {
            return Ok(call.arg(0));
        }
        let (datum, sketch) = call.state_or_start(|| first_sketch(call, 2))?;
        apply(call.bytes(1), sketch)?;
        Ok(Some(datum))
    }
}

sql_function! {
    fn carb_apply_agg_final(call) {
        call.state::<Sketch>(0).map(|sketch| Output::of_sketch(sketch)).transpose()
    }
}
