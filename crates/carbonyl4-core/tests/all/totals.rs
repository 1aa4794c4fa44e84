//! True totals, and sums of decimals.

use crate::common::*;
use carbonyl4_core::{
    BufferedSketch, Key, KeyType, Op, Params, ShrinkMode, Sketch, StoredSketch, decimal_sum, decimal_total,
};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

fn signed_increments(seed: u64) -> (Vec<Update>, f64) {
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(seed);
    let draw = |_| (rng.random_range(0..500), Op::Increment, f64::from(rng.random_range(-60..100)));
    let updates: Vec<Update> = (0..3000).map(draw).collect();
    let total = updates.iter().map(|update| update.2).sum();
    (updates, total)
}

fn stored_total(sketch: &Sketch) -> f64 {
    let bytes = sketch.to_bytes().unwrap();
    assert_eq!(Sketch::from_bytes(&bytes).unwrap().kept_total(), sketch.kept_total());
    StoredSketch::open(&bytes[..]).unwrap().total(&carbonyl4_core::Heap::default()).unwrap()
}

#[test]
fn the_total_of_increments_outlasts_every_loss() {
    for (seed, params) in (0..).zip(variants(64)) {
        let [(first, mut total), (second, more)] = [seed, seed + 100].map(signed_increments);
        let mut buffered = BufferedSketch::new(Sketch::new(params).unwrap());
        first.iter().for_each(|(key, op, value)| buffered.update(Key::Bigint(*key), *op, *value).unwrap());
        let mut sketch = buffered.finish();
        assert!(!sketch.is_exact() && stored_total(&sketch) == total);

        sketch.unite(&sketch_of(Params::with_capacity(32), KeyType::Bigint, &second)).unwrap();
        sketch.scale(-0.5).unwrap();
        total = (total + more) * -0.5;
        for mode in [ShrinkMode::Resample, ShrinkMode::Rebuild] {
            sketch.shrink(mode).unwrap();
            assert_eq!(stored_total(&sketch), total);
        }
        let Some((Key::Bigint(key), held)) = sketch.entries().map(|entry| (entry.key, entry.estimate.value)).next()
        else {
            panic!("the sketch is full")
        };
        sketch.forget(Key::Bigint(key)).unwrap();
        assert_eq!(stored_total(&sketch), total - held);
    }
}

#[test]
fn a_set_leaves_the_sum_of_the_estimates() {
    let mut sketch = sketch_of(Params::with_capacity(64), KeyType::Bigint, &signed_increments(1).0);
    sketch.update(Key::Bigint(1), Op::Set, 5.0).unwrap();
    let estimates: f64 = sketch.entries().map(|entry| entry.estimate.unbiased).sum();
    assert_eq!((sketch.kept_total(), stored_total(&sketch)), (None, estimates));
}

#[test]
fn decimals_add_up_as_whole_numbers_do() {
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(7);
    for places in [1, 2, 6, 13, 30] {
        let decimal = |units: i64| format!("{units}e-{places}").parse::<f64>().unwrap();
        let (mut units, mut sum) = (0, 0.0);
        for _ in 0..20_000 {
            let most = 10_i64.pow(rng.random_range(1..13));
            let step = if rng.random_bool(0.01) { -units } else { rng.random_range(-most..most) };
            (units, sum) = (units + step, decimal_sum(sum, decimal(step)));
            assert_eq!(sum.to_bits(), decimal(units).to_bits(), "{units}e-{places}");
        }
    }
}

#[test]
fn a_key_whose_decimals_cancel_is_gone() {
    let [mut sketch, mut other] = [(); 2].map(|()| Sketch::new(Params::default()).unwrap());
    [0.1, 0.2].into_iter().for_each(|value| sketch.add_decimal(Key::Bigint(1), value).unwrap());
    assert_eq!((sketch.point(Key::Bigint(1)).unwrap().value, sketch.total()), (0.3, 0.3));
    other.add_decimal(Key::Bigint(1), -0.1).unwrap();
    sketch.unite_decimals(&other).unwrap();
    sketch.add_decimal(Key::Bigint(1), -0.2).unwrap();
    assert_eq!((sketch.len(), sketch.total()), (0, 0.0));
}

#[test]
fn many_decimals_are_rounded_once() {
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(8);
    for _ in 0..50 {
        let cents: Vec<i64> = (0..20_000).map(|_| rng.random_range(-50_000..1_000_000)).collect();
        let total = decimal_total(cents.iter().map(|cents| *cents as f64 / 100.0));
        assert_eq!(total, cents.iter().sum::<i64>() as f64 / 100.0);
    }
}

#[test]
fn a_total_that_was_not_kept_has_true_bounds() {
    for (seed, params) in (0..).zip(variants(64)) {
        let (mut updates, total) = signed_increments(seed);
        updates.extend((500..20_000).map(|key| (key, Op::Set, 50.0)));
        let (bounds, total) = (sketch_of(params, KeyType::Bigint, &updates).total_bounds(), total + 19_500.0 * 50.0);
        assert!(bounds.low < total && total < bounds.high && bounds.high.is_finite(), "{total} {bounds:?}");
    }
}
