//! Beside the frequent-items sketch of Apache DataSketches, on the streams that it can take: those that only count up.

use anyhow::Result;
use carbonyl4_core::{Encode, Estimator, Params, Sketch, Union};
use datasketches::frequencies::{ErrorType, FrequentItemsSketch};

use crate::Scale;
use crate::contenders::{Ours, Summary, sketch_of};
use crate::measures::{mean, median, recall};
use crate::report::{Report, Row, figure, grouped, progress, row, size};
use crate::streams::{Stream, Update, Values};

const PARTS: usize = 200;

struct Peer(FrequentItemsSketch<i64>);

impl Summary for Peer {
    fn points(&self, keys: &[i64]) -> Vec<f64> {
        keys.iter().map(|key| self.0.estimate(key) as f64).collect()
    }

    fn top_keys(&self, k: usize) -> Vec<i64> {
        self.0
            .frequent_items_with_threshold(ErrorType::NoFalseNegatives, 0)
            .iter()
            .take(k)
            .map(|row| *row.item())
            .collect()
    }
}

/// Our sketch read by `high`, as DataSketches' estimate is its upper bound too. The ranking is by `value`.
struct Highs(Ours);

impl Summary for Highs {
    fn points(&self, keys: &[i64]) -> Vec<f64> {
        keys.iter().map(|key| bounds_in(&self.0.sketch, *key).1).collect()
    }

    fn top_keys(&self, k: usize) -> Vec<i64> {
        self.0.top_keys(k)
    }
}

fn bounds_in(sketch: &Sketch, key: i64) -> (f64, f64) {
    sketch.bounds(key.into()).map_or((f64::NAN, f64::NAN), |bounds| (bounds.low, bounds.high))
}

/// The sketch after one resize to about `budget` stored bytes, and no more.
fn resized_to(budget: usize, sketch: &Sketch) -> Result<Sketch> {
    let mut resized = sketch.clone();
    // The size of a slot depends a little on the capacity, so it can take more tries to find that.
    while resized.encoded_len()? > budget {
        let capacity = resized.params().capacity * budget / resized.encoded_len()? / 4 * 4;
        resized = sketch.clone();
        resized.resize(capacity)?;
    }
    Ok(resized)
}

fn peer_of<'a>(map_size: usize, parts: impl Iterator<Item = &'a [Update]>) -> Result<Peer> {
    let mut sum: Option<FrequentItemsSketch<i64>> = None;
    for updates in parts {
        let mut part = FrequentItemsSketch::new(map_size)?;
        updates.iter().for_each(|update| part.update_with_weight(update.key, update.value as u64));
        match &mut sum {
            Some(sum) => sum.merge(&part),
            None => sum = Some(part),
        }
    }
    Ok(Peer(sum.expect("a stream has updates")))
}

fn ours_of<'a>(capacity: usize, parts: impl Iterator<Item = &'a [Update]>) -> Result<Sketch> {
    let mut parts = parts.map(|updates| Union::new(sketch_of(Params::with_capacity(capacity), updates)));
    let mut sum = parts.next().expect("a stream has updates");
    parts.try_for_each(|part| sum.add(&part))?;
    Ok(sum.with_result(Sketch::clone)?)
}

/// Recall, the error on the true top k in per cent, the width of their bounds, and the bound on an ordinary key.
fn measures(summary: &dyn Summary, stream: &Stream, bounds: impl Fn(i64) -> (f64, f64)) -> Row {
    let (top, keys) = (&stream.truth[..stream.k], stream.keys());
    let errors =
        top.iter().zip(summary.points(&keys[..stream.k])).map(|((_, truth), point)| (point - truth).abs() / truth);
    let width = mean(top.iter().map(|(key, _)| bounds(*key)).map(|(low, high)| high - low));
    let ordinary = median(keys.iter().map(|key| bounds(*key).1));
    [recall(summary, stream, stream.k), 100.0 * mean(errors), width, ordinary].map(figure).into()
}

pub fn peer(scale: Scale, report: &mut Report) -> Result<()> {
    let mut rows =
        vec![row!["Stream", "Parts", "Sketch", "Stored", "Recall", "Error, %", "`high - low`", "Median `high`"]];
    let (map_size, usual_capacity) = scale.pick((4096, 2048), (32_768, 16_384));
    // DataSketches purges its map when that is three quarters full.
    let working_entries = map_size * 3 / 4;
    for values in [Values::Count, Values::Bytes] {
        let stream = scale.recipe(values).stream();
        for count in [1, PARTS] {
            progress(format!("{} in {count} parts", stream.name));
            let parts = || stream.updates.chunks(stream.updates.len().div_ceil(count));
            let mut add = |name: String, bytes: usize, measures: Row| {
                rows.push([row![stream.name, count, name, size(bytes as f64)], measures].concat());
            };
            let peer = peer_of(map_size, parts())?;
            let (budget, bounds) =
                (peer.0.serialize().len(), |key| (peer.0.lower_bound(&key) as f64, peer.0.upper_bound(&key) as f64));
            add("DataSketches".into(), budget, measures(&peer, &stream, bounds));

            let mut add_ours = |slots: String, sketch: &Sketch, numbers: [&str; 2]| {
                for number in numbers {
                    let estimator = if number == "unbiased" { Estimator::Unbiased } else { Estimator::Value };
                    let ours = Ours { sketch: sketch.clone(), estimator };
                    let summary: Box<dyn Summary> =
                        if number == "high" { Box::new(Highs(ours)) } else { Box::new(ours) };
                    let measures = measures(&*summary, &stream, |key| bounds_in(sketch, key));
                    add(format!("{slots} slots, `{number}`"), sketch.encoded_len()?, measures);
                }
                Ok::<_, anyhow::Error>(())
            };
            let sketch = ours_of(working_entries, parts())?;
            add_ours(grouped(working_entries), &sketch, ["value", "high"])?;
            if sketch.encoded_len()? > budget {
                let resized = resized_to(budget, &sketch)?;
                let slots = format!("resized to {}", grouped(resized.params().capacity));
                add_ours(slots, &resized, ["value", "high"])?;
            }
            add_ours(grouped(usual_capacity), &ours_of(usual_capacity, parts())?, ["value", "unbiased"])?;
        }
    }
    report.table("peer", &format!("Beside DataSketches with a map of {}", grouped(map_size)), &rows)
}
