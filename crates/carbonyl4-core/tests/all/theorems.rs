//! The paper's theorems, and our own guarantees, over many seeds.

use crate::common::*;
use carbonyl4_core::{Estimator, KeyType, Op, Params, Search};

#[test]
fn points_and_subsets_are_unbiased() {
    let updates = stream(1, 400, 80);
    for params in variants(24).chain([Params { bucket_size: 3, max_steps: 0, ..Params::paper(24) }]) {
        let make = |seed| sketch_of(Params { seed, ..params }, KeyType::Bigint, &updates);
        assert_unbiased(&format!("{params:?}"), &exact_answer(&updates), make);
    }
}

/// With few merges the estimates vary little, so a slight bias shows.
#[test]
fn a_handful_of_merges_is_unbiased() {
    let updates: Vec<Update> = (0..11).map(|key| (key, Op::Set, [100.0, -90.0, 80.0][key as usize % 3])).collect();
    for params in variants(8) {
        let make = |seed| sketch_of(Params { seed, ..params }, KeyType::Bigint, &updates);
        assert_unbiased(&format!("{params:?}"), &exact_answer(&updates), make);
    }
}

/// A SET erases its key's error, so only for increments is the bound met with equality.
#[test]
fn the_variance_bound_is_tight_for_increments() {
    let updates: Vec<_> = stream(2, 400, 80).into_iter().map(|(key, _, value)| (key, Op::Increment, value)).collect();
    for params in variants(24) {
        let make = |seed| sketch_of(Params { seed, ..params }, KeyType::Bigint, &updates);
        let trials = assert_unbiased(&format!("{params:?}"), &exact_answer(&updates), make);
        let ratio = trials.squared_error.mean() / trials.variance_bound.mean();
        assert!((0.97..1.03).contains(&ratio), "{params:?}: {ratio}");
    }
}

/// The bound is on one Balance Bucket, and a stream of distinct equal keys comes closest to it.
#[test]
fn one_bucket_meets_the_papers_variance_bound() {
    let updates: Vec<Update> = (0..200).map(|key| (key, Op::Set, if key % 2 == 0 { 1.0 } else { -1.0 })).collect();
    let params = Params { bucket_size: 8, ..Params::paper(8) };
    let make = |seed| sketch_of(Params { seed, ..params }, KeyType::Bigint, &updates);
    let trials = assert_unbiased("one bucket", &exact_answer(&updates), make);
    assert!(trials.squared_error.mean() <= 2.0 * 200.0 * 200.0 / 8.0);
}

#[test]
fn expected_search_steps_are_bounded() {
    let updates = stream(3, 200_000, 400_000);
    let steps = |stop_probability: f64| {
        let params = Params { max_steps: 1000, stop_probability, ..Params::paper(40_000) };
        let stats = sketch_of(params, KeyType::Bigint, &updates).search_stats();
        stats.buckets_searched as f64 / stats.overflows as f64
    };
    for p in [0.05_f64, 0.2, 0.6] {
        // Every stop takes a step that did not help, so a search cannot be much shorter than 1/p either.
        let (steps, bound) = (steps(p), 2.0 * (p.sqrt() + 1.0).powi(2) / p);
        assert!((0.5 / p..=bound).contains(&steps), "p = {p}: {steps} steps against a bound of {bound}");
    }
}

#[test]
fn no_search_returns_to_a_bucket() {
    for search in [Search::Wide, Search::Chain] {
        let params = Params { search, max_steps: 1000, stop_probability: 0.0, ..Params::with_capacity(20) };
        let stats = sketch_of(params, KeyType::Bigint, &stream(5, 5000, 5000)).search_stats();
        assert!(stats.overflows > 1000 && stats.buckets_searched <= 5 * stats.overflows, "{search:?}: {stats:?}");
    }
}

#[test]
fn searching_further_lowers_the_variance() {
    let updates = stream(4, 20_000, 3000);
    let variance = |search, max_steps| {
        sketch_of(Params { search, max_steps, ..Params::paper(2000) }, KeyType::Bigint, &updates).variance_bound()
    };
    assert!(variance(Search::Chain, 10) < 0.7 * variance(Search::Chain, 0));
    assert!(variance(Search::Wide, 10) < 0.9 * variance(Search::Wide, 0));
}

#[test]
fn a_large_sketch_is_exact_up_to_ninety_percent() {
    for (capacity, seeds) in [(1024, 200), (1028, 200), (16_384, 10), (300_000, 1)] {
        let updates: Vec<Update> = (0..capacity as i64 * 9 / 10).map(|key| (key, Op::Set, 1.0)).collect();
        for seed in 0..seeds {
            assert!(
                sketch_of(Params { seed, ..Params::with_capacity(capacity) }, KeyType::Bigint, &updates).is_exact()
            );
        }
    }
}

#[test]
fn the_guard_keeps_leaders_through_a_flood_of_light_keys() {
    let flood = |keys: std::ops::Range<i64>| keys.map(|key| (key, Op::Increment, 1.0));
    let leaders = (0..20).map(|key| (-1 - key, Op::Set, 50.0));
    let updates: Vec<Update> = flood(0..2000).chain(leaders).chain(flood(2000..200_000)).collect();
    let leaders_kept = |guard| {
        let sketch = sketch_of(Params { guard, ..Params::with_capacity(512) }, KeyType::Bigint, &updates);
        sketch.top_k(20, Estimator::Value).iter().filter(|entry| entry.estimate.value == 50.0).count()
    };
    assert_eq!(leaders_kept(0.125), 20);
    assert!(leaders_kept(0.0) < 10);
}

#[test]
fn rising_values_cost_the_guard_at_most_twice_the_squared_error() {
    const UPDATES: i64 = 60_000;
    let streams: [fn(i64) -> Update; _] = [
        |i| (i, Op::Increment, i as f64),
        |i| (i, Op::Increment, -i as f64),
        |i| (i, Op::Increment, (i as f64 / 7000.0).exp()),
        |i| (i, Op::Increment, (i + i * 7919 % 1201) as f64),
        |i| (i, Op::Increment, (i % 2 * i + 1) as f64),
        |i| (i, Op::Increment, (i % 15_000 + 1) as f64),
        |i| (i % 15_000, Op::Set, i as f64),
    ];
    for (kind, stream) in streams.into_iter().enumerate() {
        let updates: Vec<_> = (1..=UPDATES).map(stream).collect();
        let truth = exact_answer(&updates);
        for (capacity, search) in
            [(128, Search::Wide), (1024, Search::Wide), (4096, Search::Wide), (1024, Search::Chain)]
        {
            // That of a random subset is in proportion to this.
            let squared_error = |guard| {
                let sketch =
                    sketch_of(Params { capacity, search, guard, ..Params::default() }, KeyType::Bigint, &updates);
                truth
                    .iter()
                    .map(|(key, value)| (sketch.point((*key).into()).unwrap().unbiased - value).powi(2))
                    .sum::<f64>()
            };
            let ratio = squared_error(Params::default().guard) / squared_error(0.0);
            assert!(ratio <= 2.0, "stream {kind} at {capacity}, {search:?}: {ratio}");
        }
    }
}

#[test]
fn sketches_that_share_a_seed_do_not_share_their_errors() {
    let first_key_wins_its_merge = |group: i64| {
        let updates: Vec<Update> = (0..9).map(|key| (9 * group + key, Op::Set, 1.0)).collect();
        let params = Params { bucket_size: 8, max_steps: 0, ..Params::paper(8) };
        let sketch = sketch_of(params, KeyType::Bigint, &updates);
        sketch.entries().filter(|entry| entry.estimate.unbiased == 2.0).any(|entry| entry.key == (9 * group).into())
    };
    let survivors = (0..1000).filter(|group| first_key_wins_its_merge(*group)).count();
    assert!((400..600).contains(&survivors), "{survivors} of 1,000 coin tosses");
}
