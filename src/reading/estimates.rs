//! `carb_point`, `carb_subset`, `carb_topk` and `carb_entries`. All four read the stored bytes as they are.

use carbonyl4_core::{Entry, Estimator, Info, Key, Pulse, StoredSketch};

use crate::pg::{
    self, Call, Context, Datum, Encoding, KeyReader, Result, Rows, Scratch, SlicedValue, SqlError, key_to_text,
    parse_key,
};

fn estimator(call: Call<'_>, unbiased: usize) -> Estimator {
    if call.boolean(unbiased) { Estimator::Unbiased } else { Estimator::Value }
}

/// The key to look up in a sketch.
#[inline(always)]
pub fn key_of_arg<'a>(call: Call<'a>, index: usize, sketch: &Info) -> Result<Key<'a>> {
    parse_key(KeyReader::of_arg(call, index)?.read(call, index)?, sketch.key_type)
}

pub fn k_of_arg(call: Call<'_>, index: usize) -> Result<usize> {
    let k = call.bigint(index);
    usize::try_from(k).map_err(|_| SqlError::invalid_parameter(format!("k must be 0 or more, not {k}")))
}

sql_function! {
    fn carb_point(call) {
        let mut value = SlicedValue::of_arg(call, 0)?;
        let mut sketch = StoredSketch::open(&mut value)?;
        let key = key_of_arg(call, 1, sketch.info())?;
        Ok(pg::float(sketch.point(key)?.number(estimator(call, 2))))
    }
}

sql_function! {
    fn carb_subset(call) {
        let mut value = SlicedValue::of_arg(call, 0)?;
        let mut sketch = StoredSketch::open(&mut value)?;
        let holds = sketch.info().key_type;
        let mut keys = KeyReader::read_array(call, 1)?;
        if keys.first().is_some_and(|key| Some(key.key_type()) != holds) {
            let (mut scratch, mut pulse) = (Scratch::new(), Pulse::new(&Context::current()));
            for key in &mut keys {
                pulse.tick();
                *key = scratch.run(|| parse_key(*key, holds))?;
            }
        }
        Ok(pg::float(sketch.subset(&mut keys, &Context::current())?))
    }
}

sql_function! {
    fn carb_topk(call) {
        let (k, estimator, encoding) = (k_of_arg(call, 1)?, estimator(call, 2), Encoding::of_database());
        let mut rows = Rows::begin(call)?;
        for Entry { key, estimate } in StoredSketch::open(call.bytes(0))?.top_k(k, estimator, &Context::current())? {
            let (value, exact) = (estimate.number(estimator), estimate.is_exact(estimator));
            rows.push(|| [key_to_text(key, encoding), pg::float(value), pg::boolean(exact)]);
        }
        Ok(None::<Datum>)
    }
}

sql_function! {
    fn carb_entries(call) {
        let encoding = Encoding::of_database();
        let mut rows = Rows::begin(call)?;
        StoredSketch::open(call.bytes(0))?.for_each(&Context::current(), |Entry { key, estimate }| {
            let (value, unbiased) = (pg::float(estimate.value), pg::float(estimate.unbiased));
            rows.push(|| [key_to_text(key, encoding), value, unbiased, pg::boolean(estimate.exact)]);
            Ok::<_, SqlError>(())
        })?;
        Ok(None::<Datum>)
    }
}
