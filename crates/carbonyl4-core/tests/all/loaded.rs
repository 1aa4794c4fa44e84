//! The guarantees under a flood of light keys, most of which take the short overflow.

use crate::common::*;
use carbonyl4_core::{BufferedSketch, KeyType, Op, Params, Sketch};

#[test]
fn short_overflows_are_unbiased_and_their_cost_is_counted() {
    let updates = flood(1, 16, 300, 30);
    let increments: Vec<_> = updates.iter().map(|&(key, _, value)| (key, Op::Increment, value)).collect();
    for guard in [0.0, 0.25] {
        let sketch =
            |seed, updates| sketch_of(Params { seed, guard, ..Params::with_capacity(16) }, KeyType::Bigint, updates);
        assert_unbiased("with SETs", &exact_answer(&updates), |seed| sketch(seed, &updates));
        let trials = assert_unbiased("increments", &exact_answer(&increments), |seed| sketch(seed, &increments));
        let ratio = trials.squared_error.mean() / trials.variance_bound.mean();
        assert!((0.97..1.03).contains(&ratio), "guard {guard}: {ratio}");
    }
}

#[test]
fn short_overflows_keep_the_total() {
    let updates: Vec<_> =
        flood(2, 64, 9000, 900).iter().map(|&(key, _, value)| (key, Op::Increment, value.abs())).collect();
    for key_type in KEY_TYPES {
        let sketch = sketch_of(Params::with_capacity(64), key_type, &updates);
        let total: f64 = updates.iter().map(|update| update.2).sum();
        assert_eq!(sketch.entries().map(|entry| entry.estimate.unbiased).sum::<f64>(), total);
    }
}

#[test]
fn short_overflows_keep_the_bounds_true() {
    for (seed, key_type) in (0..8).zip(KEY_TYPES.into_iter().cycle()) {
        // The heavy keys go first, so that the first negative value to be dropped is a light one.
        let updates = flood(seed, 32, 30_000, 120);
        let mut sketch = Sketch::new(Params::with_capacity(32)).unwrap();
        for end in [330, 400, 3000, updates.len()] {
            let taken = sketch.updates() as usize;
            feed(&mut sketch, key_type, &updates[taken..end]);
            assert_sound(&sketch, key_type, &exact_answer(&updates[..end]));
            assert_bounded(&sketch, key_type, &exact_answer(&updates[..end]));
        }
    }
}

/// Few heavy keys have been dropped, so most cells know only of the light ones.
#[test]
fn short_overflows_keep_the_bounds_of_keys_that_never_enter() {
    let (heavy, light) =
        ((0..400).map(|key| (key, Op::Increment, 1e4)), (400..900).map(|key| (key, Op::Increment, 1.0)));
    let updates: Vec<_> = heavy.chain(light).collect();
    let sketch = sketch_of(Params::with_capacity(256), KeyType::Bigint, &updates);
    assert_bounded(&sketch, KeyType::Bigint, &exact_answer(&updates));
}

/// Single updates use the CPU's baseline instructions, and buffered ones its best.
#[test]
fn short_overflows_give_the_same_bytes_across_buffers_and_reloads() {
    for (seed, key_type) in (0..).zip(KEY_TYPES) {
        for (capacity, guard) in [(8, 0.5), (64, 0.0), (200, 0.125)] {
            let (params, updates) =
                (Params { guard, ..Params::with_capacity(capacity) }, flood(seed, capacity, 9000, 900));
            let (mut single, mut reloaded) = (Sketch::new(params).unwrap(), Sketch::new(params).unwrap());
            for updates in updates.chunks(101) {
                feed(&mut single, key_type, updates);
                let mut buffered = BufferedSketch::new(reloaded);
                for &(number, op, value) in updates {
                    with_key(key_type, number, |key| buffered.update(key, op, value)).unwrap();
                }
                let bytes = buffered.finish().to_bytes().unwrap();
                assert!(bytes == single.to_bytes().unwrap(), "{key_type} at {capacity}: {}", single.updates());
                reloaded = Sketch::from_bytes(&bytes).unwrap();
            }
        }
    }
}

/// A burst after a SET is found only if the key gets probation. An increment that is as light is mostly spared the work.
#[test]
fn light_sets_get_probation_and_light_increments_mostly_do_not() {
    let share_let_in = |op| {
        let mut sketch = Sketch::new(Params::with_capacity(256)).unwrap();
        let is_let_in = |key: &i64| {
            sketch.update((*key).into(), op, 1.0).unwrap();
            *key >= 50_000 && sketch.point((*key).into()).unwrap().value == 1.0
        };
        (0..100_000).filter(is_let_in).count() as f64 / 50_000.0
    };
    let (sets, increments) = (share_let_in(Op::Set), share_let_in(Op::Increment));
    assert!(sets > 0.25 && increments < 0.1, "{sets} of SETs, and {increments} of increments");
}

/// Without that proof, a later decrement that is within its key's error would read as a ghost.
#[test]
fn a_light_key_can_be_the_first_proof_of_a_negative_value() {
    for first in [-0.25, 0.25] {
        let mut updates = flood(3, 16, 0, 1);
        // The flood ends just as the guard is due, which takes the next key the long way.
        updates.extend([(2, Op::Increment, 8.0), (0, Op::Set, first), (1, Op::Increment, -7.0)]);
        let estimate = |seed| {
            let sketch = sketch_of(Params { seed, ..Params::with_capacity(16) }, KeyType::Bigint, &updates);
            sketch.point(1.into()).unwrap()
        };
        let held: Vec<_> = (0..100).map(estimate).filter(|estimate| estimate.unbiased != 0.0).collect();
        assert!(held.len() > 5 && held.iter().all(|estimate| (estimate.value < 0.0) == (first < 0.0)), "{held:?}");
    }
}
