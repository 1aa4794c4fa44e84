//! Shrinking and resizing.

use crate::common::*;
use carbonyl4_core::{Error, Estimator, KeyType, Op, Params, ShrinkMode};

const MODES: [ShrinkMode; 3] = [ShrinkMode::Resample, ShrinkMode::Heuristic, ShrinkMode::Rebuild];

#[test]
fn every_mode_is_unbiased_through_repeated_halving_and_further_updates() {
    let updates = stream(5, 300, 70);
    let (before, after) = updates.split_at(280);
    // 13 and 11 buckets stay odd or become so.
    for params in [Params::with_capacity(52), Params { bucket_size: 3, ..Params::paper(33) }] {
        for mode in MODES {
            assert_unbiased(&format!("{mode:?} {params:?}"), &exact_answer(&updates), |seed| {
                let mut sketch = sketch_of(Params { seed, ..params }, KeyType::Bigint, before);
                sketch.shrink(mode).unwrap();
                sketch.shrink(mode).unwrap();
                feed(&mut sketch, KeyType::Bigint, after);
                sketch
            });
        }
    }
}

#[test]
fn resampling_has_less_variance_than_the_heuristic_and_both_report_it() {
    let updates = stream(6, 200, 40);
    let truth = exact_answer(&updates);
    let [resample, heuristic] = [ShrinkMode::Resample, ShrinkMode::Heuristic].map(|mode| {
        let trials = assert_unbiased(&format!("{mode:?}"), &truth, |seed| {
            let params = Params { seed, guard: 0.0, ..Params::with_capacity(48) };
            let mut sketch = sketch_of(params, KeyType::Bigint, &updates);
            sketch.shrink(mode).unwrap();
            sketch
        });
        let ratio = trials.squared_error.mean() / trials.variance_bound.mean();
        assert!((0.97..1.03).contains(&ratio), "{mode:?}: {ratio}");
        trials.squared_error
    });
    let margin = 4.0 * (resample.standard_error() + heuristic.standard_error());
    assert!(resample.mean() + margin < heuristic.mean(), "{} against {}", resample.mean(), heuristic.mean());
}

#[test]
fn halving_rounds_up_and_stops_at_the_least_capacity() {
    for mode in MODES {
        let mut sketch = sketch_of(Params::with_capacity(100), KeyType::Text, &stream(7, 2000, 500));
        for expected in [52, 28, 16, 8] {
            sketch.shrink(mode).unwrap();
            assert_eq!(sketch.params().capacity, expected);
        }
        let before = sketch.to_bytes();
        assert_eq!(sketch.shrink(mode), Err(Error::TooSmallToShrink { capacity: 8, bucket_size: 4 }));
        assert_eq!(sketch.to_bytes(), before);
    }
}

#[test]
fn nothing_is_lost_if_the_entries_fit() {
    let mut updates: Vec<Update> = (0..3600).map(|key| (key, Op::Set, 1.0)).collect();
    updates.extend((1800..3600).map(|key| (key, Op::Set, 0.0)));
    for mode in MODES {
        let mut sketch = sketch_of(Params::with_capacity(4096), KeyType::Uuid, &updates);
        sketch.shrink(mode).unwrap();
        assert!(sketch.is_exact(), "{mode:?}");
        assert_sound(&sketch, KeyType::Uuid, &exact_answer(&updates));
    }
}

#[test]
fn shrinking_keeps_the_leaders_first() {
    let leaders = (0..20).map(|key| (-1 - key, Op::Set, 5.0));
    let updates: Vec<Update> = leaders.chain((0..100_000).map(|key| (key, Op::Increment, 1.0))).collect();
    for mode in MODES {
        let mut sketch = sketch_of(Params::with_capacity(1024), KeyType::Bigint, &updates);
        sketch.shrink(mode).unwrap();
        assert!(sketch.top_k(20, Estimator::Value).iter().all(|entry| entry.estimate.value == 5.0), "{mode:?}");
    }
}

#[test]
fn resizing_up_keeps_every_entry_and_resizing_down_is_unbiased() {
    let updates = stream(8, 400, 80);
    let small = sketch_of(Params::with_capacity(32), KeyType::Text, &updates);
    let mut large = small.clone();
    large.resize(1000).unwrap();
    assert_eq!(large.params().capacity, 1000);
    assert_eq!(large.top_k(99, Estimator::Unbiased), small.top_k(99, Estimator::Unbiased));
    assert_eq!(large.variance_bound(), small.variance_bound());

    assert_unbiased("resize", &exact_answer(&updates), |seed| {
        let mut sketch = sketch_of(Params { seed, ..Params::with_capacity(200) }, KeyType::Bigint, &updates);
        sketch.resize(20).unwrap();
        sketch
    });
}
