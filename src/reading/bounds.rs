//! `carb_bounds`, `carb_rank`, `carb_estimates`, `carb_margin` and `carb_total`: how far to trust an answer.

use carbonyl4_core::{Bounds, Margin, StoredSketch};

use super::estimates::{k_of_arg, key_of_arg};
use crate::pg::{
    self, Call, Context, Datum, Encoding, Result, RowType, Rows, SliceCache, SlicedValue, SqlError, Value, key_to_text,
};

const DEFAULT_CONFIDENCE: f64 = 0.95;

fn columns(Bounds { value, low, high }: Bounds) -> [Datum; 3] {
    [value, low, high].map(pg::float)
}

sql_function! {
    fn carb_bounds(call) {
        let (cache, result) = call.site(|context| Ok((SliceCache::default(), RowType::of_result(call, context))))?;
        let mut value = SlicedValue::with_cache(call, 0, cache);
        let mut sketch = StoredSketch::open(&mut value)?;
        Ok(result.row(columns(sketch.bounds(key_of_arg(call, 1, sketch.info())?)?)))
    }
}

sql_function! {
    fn carb_rank(call) {
        let (k, sign, encoding) = (k_of_arg(call, 1)?, call.text(2).parse()?, Encoding::of_database());
        let mut rows = Rows::begin(call)?;
        for (rank, row) in (1..).zip(StoredSketch::open(call.bytes(0))?.rank(k, sign, &Context::current())?) {
            let [value, low, high] = columns(row.bounds);
            rows.push(|| [pg::bigint(rank), key_to_text(row.key, encoding), value, low, high, pg::boolean(row.certain)]);
        }
        Ok(None::<Datum>)
    }
}

sql_function! {
    fn carb_estimates(call) {
        let encoding = Encoding::of_database();
        let mut rows = Rows::begin(call)?;
        StoredSketch::open(call.bytes(0))?.for_each_estimate(&Context::current(), |entry| {
            let [value, low, high] = columns(entry.bounds);
            let [unbiased, variance, unseen] = [entry.unbiased, entry.margin.variance, entry.margin.unseen_variance].map(pg::float);
            rows.push(|| [key_to_text(entry.key, encoding), value, low, high, unbiased, variance, unseen]);
            Ok::<_, SqlError>(())
        })?;
        Ok(None::<Datum>)
    }
}

sql_function! {
    /// A condition on each entry may call this for each, so in format 1, where it reads them all, it is remembered.
    fn carb_total(call) {
        let total = SlicedValue::of_arg(call, 0)?.memoized(|value| Ok(StoredSketch::open(value)?.total(&Context::current())?));
        total.map(pg::float)
    }
}

/// The last two fields of an estimate, unless any is NULL, as they are past an outer join.
fn margin_of_arg(call: Call<'_>, index: usize) -> Result<Option<Margin>> {
    if call.arg(index).is_none() {
        return Ok(None);
    }
    let [.., Some(variance), Some(unseen)] = call.fields(index)?[..] else { return Ok(None) };
    match (variance.value()?, unseen.value()?) {
        (Value::Double(variance), Value::Double(unseen_variance)) if variance >= 0.0 && unseen_variance >= 0.0 => {
            Ok(Some(Margin { variance, unseen_variance }))
        }
        _ => {
            Err(SqlError::invalid_parameter("estimate must be a row of carb_estimates, whose variances are 0 or more"))
        }
    }
}

/// The margin so far, and the confidence.
type MarginState = (Margin, f64);

sql_function! {
    fn carb_margin_step(call) {
        let Some(entry) = margin_of_arg(call, 1)? else { return Ok(call.arg(0)) };
        let (datum, (margin, _)) = call.state_or_start::<MarginState>(|| match call.arg(2) {
            Some(_) => Ok((Margin::default(), call.float(2))),
            None if call.arg_count() == 2 => Ok((Margin::default(), DEFAULT_CONFIDENCE)),
            None => Err(SqlError::invalid_parameter("confidence must not be null")),
        })?;
        margin.add(entry);
        Ok(Some(datum))
    }
}

sql_function! {
    fn carb_margin_final(call) {
        let Some((margin, confidence)) = call.state::<MarginState>(0) else { return Ok(None) };
        Ok(Some(pg::float(margin.half_width(*confidence)?)))
    }
}
