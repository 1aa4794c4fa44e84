//! How often the margin of a sum covers the truth, and how much wider it is than it needs to be.

use anyhow::Result;
use carbonyl4_core::{Key, Margin, Params, ShrinkMode, Sketch};
use rand::rngs::Xoshiro256PlusPlus;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rustc_hash::FxHashMap;
use xxhash_rust::xxh3::xxh3_64_with_seed;

use crate::contenders::sketch_of;
use crate::measures::mean;
use crate::report::Target::{AtLeast, AtMost};
use crate::report::{Report, figure, grouped, progress, row};
use crate::streams::{Stream, Update, exact_map};

const CONFIDENCE: f64 = 0.95;
/// Keys are dealt into this many lots, and a random set is a choice of lots.
const LOTS: usize = 10_000;
/// A set has one key in so many.
const SHARES: [usize; 5] = [2, 10, 100, 1000, 10_000];
const SETS: usize = 1200;
/// The sums of one sketch share its error in the total, so short streams get more seeds.
const UPDATES_OVER_ALL_SEEDS: usize = 80_000_000;
const MOST_SEEDS: usize = 40;
/// Only merges of unlike signs move the total far. With fewer seeds, the coverage at 1/2 is then mostly their luck.
const LEAST_SEEDS_WITH_SIGNS: usize = 24;
/// Each range of Zipf ranks ends this much past its start.
const RANGE_RATIO: f64 = 1.05;

type Truth = FxHashMap<i64, f64>;

/// A sum over a set of keys.
#[derive(Clone, Copy, Default)]
struct Sum {
    error: f64,
    margin: Margin,
    rows: usize,
}

impl Sum {
    fn plus(mut self, other: &Self) -> Self {
        self.margin.add(other.margin);
        Self { error: self.error + other.error, rows: self.rows + other.rows, ..self }
    }
}

/// The sum over each of `sets`, to which `set_of` assigns the keys.
fn sums(sketch: &Sketch, truth: &Truth, sets: usize, set_of: impl Fn(i64) -> usize) -> Vec<Sum> {
    let mut sums = vec![Sum::default(); sets];
    truth.iter().for_each(|(key, value)| sums[set_of(*key)].error -= value);
    sketch.for_each_estimate(|entry| {
        let Key::Bigint(key) = entry.key else { unreachable!("the streams number their keys") };
        let sum = &mut sums[set_of(key)];
        *sum = sum.plus(&Sum { error: entry.unbiased, margin: entry.margin, rows: 1 });
    });
    sums
}

/// For each share, and then for the ranges of ranks: the error and the margin of many sums.
type Trials = [Vec<(f64, f64)>; SHARES.len() + 1];

fn add_trials(
    trials: &mut Trials,
    sketch: &Sketch,
    truth: &Truth,
    sets: usize,
    rng: &mut Xoshiro256PlusPlus,
) -> Result<()> {
    let salt = rng.random();
    let lots = sums(sketch, truth, LOTS, |key| xxh3_64_with_seed(&key.to_le_bytes(), salt) as usize % LOTS);
    let mut set = |share: usize| lots.sample(rng, LOTS / share).fold(Sum::default(), Sum::plus);
    let random = SHARES.map(|share| (0..sets).map(|_| set(share)).collect());
    let ranges = sums(sketch, truth, 300, |key| (key as f64).log(RANGE_RATIO) as usize);
    for (trials, sums) in trials.iter_mut().zip(random.into_iter().chain([ranges])) {
        // SQL gives a sum over no rows no margin.
        for sum in sums.iter().filter(|sum| sum.rows > 0) {
            trials.push((sum.error, sum.margin.half_width(CONFIDENCE)?));
        }
    }
    Ok(())
}

fn combined(parts: &[(&[Update], f64)]) -> Truth {
    let mut truth = Truth::default();
    for (updates, factor) in parts {
        exact_map(updates).into_iter().for_each(|(key, value)| *truth.entry(key).or_default() += factor * value);
    }
    truth
}

/// Returns the number of figures missed.
pub fn margins(streams: &[(&Stream, usize)], report: &mut Report) -> Result<usize> {
    let shares = SHARES.map(|share| format!("1/{}", grouped(share)));
    let mut rows =
        vec![[row!["Stream", "Sketch"], shares.into(), row!["Ranges", "Required", "Width", "Required"]].concat()];
    let mut misses = 0;
    for &(stream, capacity) in streams {
        progress(format!("margins on {} at {capacity}", stream.name));
        let all = &stream.updates[..];
        let ((early, late), most) = (all.split_at(all.len() / 2), &all[..all.len() / 100 * 99]);
        let cases = [
            ("one pass", vec![(all, 1.0)]),
            ("shrunk", vec![(all, 1.0)]),
            ("scaled", vec![(all, -0.3)]),
            ("union of 20", all.chunks(all.len().div_ceil(20)).map(|part| (part, 1.0)).collect()),
            ("all less the first half", vec![(all, 1.0), (early, -1.0)]),
            ("all less the first 99%", vec![(all, 1.0), (most, -1.0)]),
            ("one half less the other", vec![(late, 1.0), (early, -1.0)]),
        ];
        let fewest = if all.iter().any(|update| update.value < 0.0) { LEAST_SEEDS_WITH_SIGNS } else { 1 };
        let seeds = (UPDATES_OVER_ALL_SEEDS / all.len()).clamp(fewest, MOST_SEEDS);
        let (mut rng, mut built) = (Xoshiro256PlusPlus::seed_from_u64(3), FxHashMap::default());
        for (name, parts) in cases {
            let (truth, mut trials) = (combined(&parts), Trials::default());
            for seed in 0..seeds as i64 {
                let params = Params { seed, ..Params::with_capacity(capacity) };
                let mut sum = Sketch::new(params)?;
                for (updates, factor) in &parts {
                    let part =
                        built.entry((seed, updates.as_ptr_range())).or_insert_with(|| sketch_of(params, updates));
                    let mut part = part.clone();
                    part.scale(*factor)?;
                    sum.unite(&part)?;
                }
                if name == "shrunk" {
                    sum.shrink(ShrinkMode::Resample)?;
                }
                add_trials(&mut trials, &sum, &truth, SETS / seeds, &mut rng)?;
            }
            let coverage: Vec<_> = trials
                .iter()
                .map(|sums| mean(sums.iter().map(|(error, margin)| f64::from(error.abs() <= *margin))))
                .collect();
            let least = coverage.iter().copied().fold(1.0, f64::min);
            // Against the width that the true spread needs, at 1/10 and 1/100.
            let quantile = Margin { variance: 1.0, unseen_variance: 0.0 }.half_width(CONFIDENCE)?;
            let widths = trials[1..3].iter().map(|sums| {
                mean(sums.iter().map(|sum| sum.1)) / (quantile * mean(sums.iter().map(|sum| sum.0 * sum.0)).sqrt())
            });
            let width = widths.fold(0.0, f64::max);
            let (covering, narrow) = (AtLeast(0.92), (name == "one pass" && capacity > 1024).then_some(AtMost(1.25)));
            misses +=
                usize::from(!covering.is_met_by(least)) + usize::from(narrow.is_some_and(|it| !it.is_met_by(width)));
            let verdicts =
                row![covering.verdict(least), figure(width), narrow.map(|it| it.verdict(width)).unwrap_or_default()];
            rows.push([row![stream.name, name], coverage.into_iter().map(figure).collect(), verdicts].concat());
        }
    }
    report.table(
        "margins",
        "The share of sums that the 95% margin covers, by the share of the keys in a sum",
        &rows,
    )?;
    Ok(misses)
}
