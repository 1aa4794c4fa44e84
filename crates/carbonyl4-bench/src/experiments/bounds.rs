//! How tight the bounds are, and how many bytes hold them.

use anyhow::{Result, ensure};
use carbonyl4_core::{Batch, Encode, Params, Sign, Sketch};

use crate::contenders::sketch_of;
use crate::measures::{mean, median};
use crate::report::Target::{self, AtLeast, AtMost};
use crate::report::{Report, figure, grouped, progress, row};
use crate::streams::Stream;

type Measure = (&'static str, fn(&Sketch, &Stream) -> Result<f64>);

const ABSENT_HIGH: Measure = ("median `high` of a key not held", |sketch, stream| {
    let mut highs = Vec::new();
    for key in stream.keys() {
        if sketch.point(key.into())?.unbiased == 0.0 {
            highs.push(sketch.bounds(key.into())?.high);
        }
    }
    Ok(median(highs))
});
const TOP_WIDTH: Measure = ("mean `high - low` in the top k", |sketch, stream| {
    Ok(mean(sketch.rank(stream.k, Sign::Any).iter().map(|row| row.bounds.high - row.bounds.low)))
});
const CERTAIN: Measure = ("certain rows of the top 100", |sketch, _| {
    Ok(sketch.rank(100, Sign::Any).iter().filter(|row| row.certain).count() as f64)
});
const SLOT_BYTES: Measure =
    ("stored bytes a slot", |sketch, _| Ok(sketch.encoded_len()? as f64 / sketch.params().capacity as f64));
const SLOT_MEMORY: Measure =
    ("bytes of memory a slot", |sketch, _| Ok(sketch.memory_bytes() as f64 / sketch.params().capacity as f64));
const BATCH_BYTES: Measure = ("bytes an update in a batch", |_, stream| {
    let mut batch = Batch::default();
    stream.updates.iter().try_for_each(|update| batch.push(update.key.into(), update.op, update.value))?;
    Ok(batch.encoded_len()? as f64 / stream.updates.len() as f64)
});

/// Takes count, bytes, heavy, synthetic and flights. Returns the number of figures missed.
pub fn bounds([count, bytes, heavy, synthetic, flights]: [&Stream; 5], report: &mut Report) -> Result<usize> {
    let required = |measure, target| (measure, Some(target));
    type Measures<'a> = &'a [(Measure, Option<Target>)];
    let cases: [(&Stream, usize, Measures<'_>); _] = [
        (
            count,
            16_384,
            &[
                required(ABSENT_HIGH, AtMost(360.0)),
                required(TOP_WIDTH, AtMost(5.0)),
                required(CERTAIN, AtLeast(100.0)),
                required(SLOT_BYTES, AtMost(12.0)),
                required(SLOT_MEMORY, AtMost(33.0)),
                required(BATCH_BYTES, AtMost(6.0)),
            ],
        ),
        (bytes, 16_384, &[required(TOP_WIDTH, AtMost(15_000.0)), (CERTAIN, None)]),
        (heavy, 16_384, &[required(TOP_WIDTH, AtMost(180_000.0)), (CERTAIN, None), required(SLOT_BYTES, AtMost(14.0))]),
        (synthetic, 16_384, &[(ABSENT_HIGH, None), (CERTAIN, None), required(SLOT_BYTES, AtMost(26.0))]),
        (flights, 1024, &[required(TOP_WIDTH, AtMost(270.0)), (CERTAIN, None)]),
    ];
    let mut rows = vec![row!["Stream", "Capacity", "Measure", "carbonyl4", "Required"]];
    let mut misses = 0;
    for (stream, capacity, checks) in cases {
        progress(format!("bounds on {}", stream.name));
        let sketch = sketch_of(Params::with_capacity(capacity), &stream.updates);
        for &(key, truth) in &stream.truth {
            let (bounds, rounding) = (sketch.bounds(key.into())?, 1e-9 * truth.abs());
            ensure!(bounds.low - rounding <= truth && truth <= bounds.high + rounding, "{key} is {truth}: {bounds:?}");
        }
        for ((name, measure), target) in checks {
            let measured = measure(&sketch, stream)?;
            misses += usize::from(target.is_some_and(|target| !target.is_met_by(measured)));
            let verdict = target.map(|target| target.verdict(measured)).unwrap_or_default();
            rows.push(row![stream.name, grouped(capacity), name, figure(measured), verdict]);
        }
    }
    report.table("bounds", "Bounds and sizes, with the default seed", &rows)?;
    Ok(misses)
}
