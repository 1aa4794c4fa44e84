//! Bounds and certain rows are never wrong, and sums stay unbiased, whatever is done to a sketch.

use std::collections::BTreeMap;

use crate::common::*;
use carbonyl4_core::{
    Batch, Encode, Error, Estimator, Heap, KeyType, Margin, Op, Params, ShrinkMode, Sign, Sketch, StoredBatch, Union,
};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

#[derive(Clone, Debug)]
enum Step {
    Update(Vec<Update>),
    Apply(Vec<Update>),
    /// Another sketch, and whether to subtract it.
    Add(Params, Vec<Update>, bool),
    AddAtCapacity(Params, Vec<Update>, usize),
    Shrink(ShrinkMode),
    Resize(usize),
    Scale(f64),
    Store,
}

/// Streams of any sign, of no negative update, and of decrements that never take a true value below 0.
fn any_updates() -> impl Strategy<Value = Vec<Update>> {
    (updates(150), 0..3).prop_map(|(updates, kind)| {
        let positive = updates.iter().map(|&(key, _, value)| (key, Op::Increment, value.abs()));
        match kind {
            0 => updates,
            1 => positive.collect(),
            _ => positive.clone().chain(positive.step_by(2).map(|(key, op, value)| (key, op, -value))).collect(),
        }
    })
}

/// Unions take another path for sketches of one seed, so half of these share it.
fn any_params() -> impl Strategy<Value = Params> {
    (params(8..200), any::<bool>())
        .prop_map(|(params, shared)| Params { seed: if shared { 0 } else { params.seed }, ..params })
}

fn step() -> impl Strategy<Value = Step> {
    prop_oneof![
        any_updates().prop_map(Step::Update),
        any_updates().prop_map(Step::Apply),
        (any_params(), any_updates(), any::<bool>())
            .prop_map(|(params, updates, minus)| Step::Add(params, updates, minus)),
        (any_params(), any_updates(), 8..400_usize)
            .prop_map(|(params, updates, size)| Step::AddAtCapacity(params, updates, size)),
        select(&[ShrinkMode::Resample, ShrinkMode::Heuristic, ShrinkMode::Rebuild]).prop_map(Step::Shrink),
        (8..400_usize).prop_map(Step::Resize),
        select(&[0.5, 3.0, -1.0, -0.25, 0.0, 1024.0]).prop_map(Step::Scale),
        Just(Step::Store),
    ]
}

fn take(step: &Step, sketch: &mut Sketch, key_type: KeyType, truth: &mut BTreeMap<i64, f64>) {
    let mut record = |updates: &[Update], factor: f64| {
        for &(key, op, value) in updates {
            let old = truth.entry(key).or_default();
            *old = if op == Op::Set { value } else { *old + factor * value };
        }
    };
    let totals =
        |updates| exact_answer(updates).into_iter().map(|(key, total)| (key, Op::Increment, total)).collect::<Vec<_>>();
    match step {
        Step::Update(updates) => {
            feed(sketch, key_type, updates);
            record(updates, 1.0);
        }
        Step::Apply(updates) => {
            let mut batch = Batch::default();
            updates
                .iter()
                .for_each(|&(number, op, value)| with_key(key_type, number, |key| batch.push(key, op, value)).unwrap());
            StoredBatch::validate(&batch.to_bytes().unwrap(), &Heap::default()).unwrap().apply_to(sketch).unwrap();
            record(updates, 1.0);
        }
        Step::Add(params, updates, minus) => {
            let other = sketch_of(*params, key_type, updates);
            if *minus { sketch.subtract(&other) } else { sketch.unite(&other) }.unwrap();
            record(&totals(updates), if *minus { -1.0 } else { 1.0 });
        }
        Step::AddAtCapacity(params, updates, capacity) => {
            let mut union = Union::with_capacity(sketch.clone(), *capacity).unwrap();
            union.add(&Union::from_parts(union.parts().0, sketch_of(*params, key_type, updates))).unwrap();
            let expected = capacity.next_multiple_of(sketch.params().bucket_size);
            *sketch = union.with_result(Sketch::clone).unwrap();
            assert_eq!(sketch.params().capacity, expected);
            record(&totals(updates), 1.0);
        }
        Step::Shrink(mode) => drop(sketch.shrink(*mode)),
        Step::Resize(capacity) => sketch.resize(*capacity).unwrap(),
        Step::Scale(factor) => {
            sketch.scale(*factor).unwrap();
            truth.values_mut().for_each(|value| *value *= factor);
        }
        Step::Store => *sketch = Sketch::from_bytes(&sketch.to_bytes().unwrap()).unwrap(),
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn never_wrong_after_any_steps(
        params in any_params(), key_type in select(&KEY_TYPES), first in any_updates(), steps in vec(step(), 1..7),
    ) {
        let (mut sketch, mut truth) = (Sketch::new(params).unwrap(), BTreeMap::new());
        for step in [Step::Update(first)].iter().chain(&steps) {
            take(step, &mut sketch, key_type, &mut truth);
            assert_sound(&sketch, key_type, &truth);
            assert_bounded(&sketch, key_type, &truth);
        }
    }

    #[test]
    fn low_is_the_value_while_no_update_is_negative(params in params(8..80), updates in updates(200)) {
        let updates: Vec<_> = updates.into_iter().map(|(key, op, value)| (key, op, value.abs())).collect();
        let mut sketch = sketch_of(params, KeyType::Bigint, &updates);
        sketch.unite(&sketch_of(Params::with_capacity(12), KeyType::Bigint, &updates)).unwrap();
        for key in 0..200 {
            let bounds = sketch.bounds(key.into()).unwrap();
            prop_assert_eq!(bounds.low, bounds.value);
        }
    }

    #[test]
    fn a_ranking_is_in_the_order_of_top_k(params in params(8..400), updates in updates(200), k in 0..250_usize) {
        let sketch = sketch_of(params, KeyType::Text, &updates);
        let all = sketch.top_k(usize::MAX, Estimator::Value);
        for (sign, unwanted) in [(Sign::Any, 0.0), (Sign::Positive, -1.0), (Sign::Negative, 1.0)] {
            let expected = all.iter().filter(|entry| entry.estimate.value.signum() != unwanted).take(k);
            let rows = sketch.rank(k, sign);
            prop_assert!(rows.iter().map(|row| row.key).eq(expected.map(|entry| entry.key)));
        }
    }

    /// Any double survives being stored, in a sketch and in a batch.
    #[test]
    fn packing_loses_nothing(
        entries in vec((any::<i64>(), 0..64_u32, prop_oneof![-1e100..1e100, -2e16..2e16, Just(-0.0), Just(5e-324)]), 1..40),
    ) {
        let whole = |&(key, shift, value): &(i64, u32, f64)| [(key >> shift, Op::Set, value), (key, Op::Set, (key >> shift) as f64)];
        let updates: Vec<Update> = entries.iter().flat_map(whole).collect();
        for capacity in [8, 200] {
            let sketch = sketch_of(Params::with_capacity(capacity), KeyType::Bigint, &updates);
            let copy = Sketch::from_bytes(&sketch.to_bytes().unwrap()).unwrap();
            prop_assert!(copy.entries().eq(sketch.entries()));
            prop_assert!(updates.iter().all(|update| copy.bounds(update.0.into()) == sketch.bounds(update.0.into())));
        }
        let (mut batch, mut read) = (Batch::default(), Vec::new());
        updates.iter().for_each(|&(key, op, value)| batch.push(key.into(), op, value).unwrap());
        let bytes = batch.to_bytes().unwrap();
        StoredBatch::validate(&bytes, &Heap::default()).unwrap().for_each(&Heap::default(), |key, _, value| {
            read.push((key, value.to_bits()));
            Ok::<_, Error>(())
        }).unwrap();
        prop_assert!(read.into_iter().eq(updates.iter().map(|&(key, _, value)| (key.into(), value.to_bits()))));
    }
}

#[test]
fn arithmetic_is_unbiased() {
    let opened_and_closed =
        (0..50).map(|key| (key, Op::Increment, 5.0)).chain((0..30).map(|key| (key, Op::Increment, -5.0)));
    let (first, second) = (stream(1, 150, 60), opened_and_closed.collect::<Vec<_>>());
    let scaled =
        |updates: &[Update], factor: f64| updates.iter().map(|&(key, op, value)| (key, op, value * factor)).collect();
    assert_unbiased("arithmetic", &summed_answer(&[scaled(&first, 0.5), scaled(&second, -1.0)]), |seed| {
        let [mut sum, other] = [&first, &second]
            .map(|updates| sketch_of(Params { seed, ..Params::with_capacity(20) }, KeyType::Bigint, updates));
        sum.scale(0.5).unwrap();
        sum.subtract(&other).unwrap();
        sum
    });
}

/// Many keys that rise and go back to 0, and then a few that stay.
fn ghosts_and_live_keys() -> Sketch {
    let each = |keys: std::ops::Range<i64>, value| keys.map(move |key| (key, Op::Increment, value));
    let updates: Vec<_> =
        each(100..20_000, 50.0).chain(each(100..20_000, -50.0)).chain(each(0..10, 40.0).cycle().take(10_000)).collect();
    sketch_of(Params::with_capacity(256), KeyType::Bigint, &updates)
}

#[test]
fn ghosts_read_as_zero_and_arithmetic_does_not_revive_them() {
    let sketch = ghosts_and_live_keys();
    assert!(sketch.entries().any(|entry| entry.estimate.unbiased < 0.0));
    let negative = sketch_of(Params::with_capacity(8), KeyType::Bigint, &[(-1, Op::Set, -1.0)]);
    let (mut negated, mut larger_first, mut smaller_first) = (sketch.clone(), sketch.clone(), negative.clone());
    negated.scale(-1.0).unwrap();
    larger_first.unite(&negative).unwrap();
    smaller_first.resize(1000).unwrap();
    smaller_first.unite(&sketch).unwrap();
    for (sketch, sign) in [
        (sketch, Sign::Negative),
        (negated, Sign::Positive),
        (larger_first, Sign::Negative),
        (smaller_first, Sign::Negative),
    ] {
        assert!(sketch.rank(1000, sign).iter().all(|row| row.key == (-1).into()), "{sign:?}");
    }
}

#[test]
fn ghosts_earn_no_guard() {
    let each = |keys: std::ops::Range<i64>, op, value| keys.map(move |key| (key, op, value));
    let (rise, fall) = (each(100..20_000, Op::Increment, 50.0), each(100..20_000, Op::Increment, -50.0));
    // The live keys are lighter than every ghost, and come once most of what rose has fallen.
    let (early, late) = (fall.clone().take(19_000), fall.skip(19_000));
    let updates: Vec<_> = rise.chain(early).chain(each(0..10, Op::Set, 45.0)).chain(late).collect();
    let sketch = sketch_of(Params { guard: 0.25, ..Params::with_capacity(256) }, KeyType::Bigint, &updates);
    assert!((0..10).all(|key| sketch.point(key.into()).unwrap().value == 45.0));
}

#[test]
fn one_true_negative_is_proof_and_rounding_is_not() {
    let mut sketch = ghosts_and_live_keys();
    for value in [0.3, -0.1, -0.2] {
        sketch.update((-1).into(), if value > 0.0 { Op::Set } else { Op::Increment }, value).unwrap();
    }
    assert!(sketch.rank(1000, Sign::Negative).iter().all(|row| row.bounds.value > -1e-9));
    sketch.update((-2).into(), Op::Set, -1.0).unwrap();
    assert!(sketch.rank(1000, Sign::Negative).iter().any(|row| row.bounds.value == -50.0));
}

#[test]
fn a_late_key_is_exact_if_its_cell_is_untouched() {
    let mut updates: Vec<Update> = (0..1030).map(|key| (key, Op::Increment, 1.0)).collect();
    updates.extend((2000..2050).map(|key| (key, Op::Increment, 99.0)));
    let sketch = sketch_of(Params::with_capacity(1024), KeyType::Bigint, &updates);
    assert!(sketch.top_k(50, Estimator::Value).iter().filter(|entry| entry.estimate.exact).count() > 35);
}

#[test]
fn a_refused_factor_changes_nothing() {
    let mut sketch = sketch_of(Params::with_capacity(16), KeyType::Bigint, &stream(1, 100, 50));
    let before = sketch.to_bytes();
    assert!(matches!(sketch.scale(f64::NAN), Err(Error::FactorOutOfRange(_))));
    assert!(matches!(sketch.scale(-1e120), Err(Error::SumOutOfRange(_))));
    assert_eq!(sketch.to_bytes(), before);
}

#[test]
fn a_margin_has_the_width_of_a_normal_interval() {
    let mut margin = Margin { variance: 1.0, unseen_variance: 2.0 };
    margin.add(Margin { variance: 1.0, unseen_variance: 2.0 });
    for (confidence, quantile) in [(0.5, 0.674_489_750_196), (0.95, 1.959_963_984_540), (0.999, 3.290_526_731_492)] {
        assert!((margin.half_width(confidence).unwrap() - 2.0 * quantile).abs() < 1e-9);
    }
    assert!([0.0, 1.0, f64::NAN].iter().all(|confidence| margin.half_width(*confidence).is_err()));
}

/// A ghost's key may really be negative, by more than its error alone allows for.
#[test]
fn never_wrong_after_ghosts_are_settled() {
    let crowd = (100..200).map(|key| (key, Op::Increment, 1.0));
    let updates: Vec<_> = crowd.chain((0..20).cycle().take(400).map(|key| (key, Op::Increment, -1.0))).collect();
    for (seed, len) in (0..8).flat_map(|seed| (100..=updates.len()).map(move |len| (seed, len))) {
        let mut sketch = sketch_of(Params { seed, ..Params::with_capacity(8) }, KeyType::Bigint, &updates[..len]);
        let mut truth = exact_answer(&updates[..len]);
        take(&Step::Scale(-1.0), &mut sketch, KeyType::Bigint, &mut truth);
        assert_bounded(&sketch, KeyType::Bigint, &truth);
    }
}
