//! `carbonyl4_new`, `carbonyl4_info`, `carbonyl4_shrink` and `carbonyl4_resize`.

use carbonyl4_core::{KeyType, Params, StoredSketch};

use crate::Sketch;
use crate::arguments::load;
use crate::pg::{self, Context, Output, SlicedValue};

sql_function! {
    fn carbonyl4_new(call) {
        let params = Params {
            capacity: Params::CAPACITY.check(call.bigint(0))?,
            bucket_size: Params::BUCKET_SIZE.check(call.integer(1))?,
            max_steps: Params::MAX_STEPS.check(call.integer(2))?,
            stop_probability: call.float(3),
            search: call.text(4).parse()?,
            guard: call.float(5),
            seed: call.bigint(6),
        };
        Output::of_sketch(&Sketch::new_in(params, Context::current())?)
    }
}

sql_function! {
    fn carbonyl4_info(call) {
        let info = *StoredSketch::open(&mut SlicedValue::of_arg(call, 0)?)?.info();
        Ok(pg::jsonb(&serde_json::json!({
            "capacity": info.params.capacity,
            "bucket_size": info.params.bucket_size,
            "max_steps": info.params.max_steps,
            "stop_probability": info.params.stop_probability,
            "search": info.params.search.name(),
            "guard": info.params.guard,
            "seed": info.params.seed,
            "key_type": info.key_type.map(KeyType::name),
            "entries": info.entries,
            "bytes": info.bytes,
            "updates": info.updates,
            "exact": info.exact,
            "variance_bound": info.variance_bound,
            "absent_bound": info.absent_bound.is_finite().then_some(info.absent_bound),
            "format_version": info.format_version,
        })))
    }
}

sql_function! {
    fn carbonyl4_shrink(call) {
        let mode = call.text(1).parse()?;
        let mut sketch = load(call, 0)?;
        sketch.shrink(mode)?;
        Output::of_sketch(&sketch)
    }
}

sql_function! {
    fn carbonyl4_resize(call) {
        let capacity = Params::CAPACITY.check(call.bigint(1))?;
        let mut sketch = load(call, 0)?;
        sketch.resize(capacity)?;
        Output::of_sketch(&sketch)
    }
}
