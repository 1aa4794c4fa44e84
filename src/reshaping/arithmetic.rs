//! `carb_union`, `carb_union_agg`, `carb_subtract` and `carb_scale`.

use carbonyl4_core::Encode;

use crate::Sketch;
use crate::arguments::{capacity_of_arg, load, load_serialized};
use crate::pg::{Call, Context, Datum, Output, Result};

type Union = carbonyl4_core::Union<Context>;

/// Adds `other`, which lasts only for this call, to an aggregate's state.
fn accumulate(call: Call<'_>, other: &Union) -> Result<Option<Datum>> {
    let Some(union) = call.state::<Union>(0) else {
        let (context, (params, sum)) = (call.aggregate_context(), other.parts());
        return Ok(Some(context.keep(Union::from_parts(params, sum.copy_in(context)))));
    };
    union.add(other)?;
    Ok(call.arg(0))
}

fn result_of(union: &Union) -> Result<Datum> {
    union.with_result(Output::of_sketch)?
}

fn scaled(call: Call<'_>, index: usize, factor: f64) -> Result<Sketch> {
    let mut sketch = load(call, index)?;
    sketch.scale(factor)?;
    Ok(sketch)
}

/// The first argument plus `factor` times the second. A NULL counts as nothing.
fn sum(call: Call<'_>, factor: f64) -> Result<Option<Datum>> {
    if call.arg(1).is_none() || (call.arg(0).is_none() && factor == 1.0) {
        return Ok(call.arg(0).or(call.arg(1)));
    }
    let second = Union::new(scaled(call, 1, factor)?);
    if call.arg(0).is_none() {
        return result_of(&second).map(Some);
    }
    let mut union = Union::new(load(call, 0)?);
    union.add(&second)?;
    result_of(&union).map(Some)
}

sql_function! {
    fn carb_union(call) {
        sum(call, 1.0)
    }
}

sql_function! {
    fn carb_subtract(call) {
        sum(call, -1.0)
    }
}

sql_function! {
    fn carb_scale(call) {
        Output::of_sketch(&scaled(call, 0, call.float(1))?)
    }
}

sql_function! {
    fn carb_scale_reversed(call) {
        Output::of_sketch(&scaled(call, 1, call.float(0))?)
    }
}

sql_function! {
    fn carb_union_agg_step(call) {
        if call.arg(1).is_none() {
            return Ok(call.arg(0));
        }
        let sketch = load(call, 1)?;
        let union = match call.state::<Union>(0) {
            _ if call.arg_count() == 2 => Union::new(sketch),
            Some(sum) => Union::from_parts(sum.parts().0, sketch),
            None => Union::with_capacity(sketch, capacity_of_arg(call, 2)?)?,
        };
        accumulate(call, &union)
    }
}

sql_function! {
    fn carb_union_agg_combine(call) {
        call.state::<Union>(1).map_or(Ok(call.arg(0)), |other| accumulate(call, other))
    }
}

sql_function! {
    fn carb_union_agg_final(call) {
        call.state::<Union>(0).map(|union| result_of(union)).transpose()
    }
}

sql_function! {
    /// Writes the length of an empty sketch with the result's parameters, that sketch, and the sum so far.
    fn carb_union_agg_serialize(call) {
        let Some(union) = call.state::<Union>(0) else { return Ok(None) };
        let (params, sum) = union.parts();
        let template = Sketch::new_in(params, Context::current())?.to_bytes()?;
        let prefix = [&template.len().to_le_bytes()[..], &template].concat();
        let mut output = Output::varlena(prefix.len() + sum.encoded_len()?);
        let (start, rest) = output.contents().split_at_mut(prefix.len());
        start.copy_from_slice(&prefix);
        sum.encode(rest);
        Ok(Some(output.finish()))
    }
}

sql_function! {
    fn carb_union_agg_deserialize(call) {
        let parts = call.bytes(0).split_first_chunk();
        let parts = parts.and_then(|(template_len, rest)| rest.split_at_checked(usize::from_le_bytes(*template_len)));
        // Too short a state has two empty parts, which no sketch is.
        let (template, sum) = parts.unwrap_or_default();
        let params = load_serialized(call, template)?.params();
        Ok(Context::current().keep(Union::from_parts(params, load_serialized(call, sum)?)))
    }
}
