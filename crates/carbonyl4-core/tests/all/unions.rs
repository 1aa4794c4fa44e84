//! Adding sketches.

use crate::common::*;
use carbonyl4_core::{Error, Estimator, KeyType, Op, Params, Sketch, Union};

fn union_of(sketches: impl IntoIterator<Item = Sketch>) -> Sketch {
    let mut unions = sketches.into_iter().map(Union::new);
    let mut union = unions.next().unwrap();
    unions.for_each(|other| union.add(&other).unwrap());
    union.with_result(Sketch::clone).unwrap()
}

#[test]
fn a_union_of_mixed_sketches_is_unbiased() {
    let streams = [stream(1, 150, 60), stream(2, 150, 60), stream(3, 150, 60)];
    let shapes = [Params::with_capacity(16), Params { bucket_size: 3, ..Params::paper(27) }, Params::with_capacity(20)];
    assert_unbiased("union", &summed_answer(&streams), |seed| {
        union_of((0..3).map(|part| {
            sketch_of(Params { seed: seed * 3 + part as i64, ..shapes[part] }, KeyType::Bigint, &streams[part])
        }))
    });
}

/// One input has made no draw, and the other's first draw decided a merge. A union that went on with the first's
/// generator would decide the survivor's next merge by that same draw.
#[test]
fn a_union_does_not_replay_the_draws_of_its_inputs() {
    let heavy = |keys: std::ops::Range<i64>| keys.map(|key| (key, Op::Set, 1e6));
    let streams: [Vec<Update>; 2] = [
        heavy(10..17).chain([(1, Op::Set, 100.0)]).collect(),
        heavy(10..17).chain([(2, Op::Set, 50.0), (3, Op::Set, 50.0)]).collect(),
    ];
    assert_unbiased("shared seed", &summed_answer(&streams), |seed| {
        let params = Params { seed, bucket_size: 8, guard: 0.125, ..Params::with_capacity(8) };
        let [mut first, second] = streams.each_ref().map(|updates| sketch_of(params, KeyType::Bigint, updates));
        first.unite(&second).unwrap();
        first
    });
}

#[test]
fn a_union_is_exact_while_the_keys_fit_in_the_largest_input_whatever_the_order() {
    let part = |first: i64| (first..first + 40).map(|key| (key, Op::Set, 1.5)).collect::<Vec<Update>>();
    let streams: Vec<_> = (0..30).map(|index| part(30 * index)).collect();
    for large in [0, 29] {
        let union = union_of(streams.iter().enumerate().map(|(index, updates)| {
            let capacity = if index == large { 1024 } else { 64 };
            let params =
                Params { capacity, bucket_size: [4, 8, 16][index % 3], seed: index as i64, ..Params::default() };
            sketch_of(params, KeyType::Text, updates)
        }));
        assert!(union.is_exact());
        assert_sound(&union, KeyType::Text, &summed_answer(&streams));
    }
}

#[test]
fn a_mismatch_of_key_types_changes_nothing() {
    let [mut numbers, texts] =
        [KeyType::Bigint, KeyType::Text].map(|keys| sketch_of(Params::default(), keys, &stream(1, 9, 9)));
    let before = numbers.to_bytes();
    assert_eq!(numbers.unite(&texts), Err(Error::KeyTypeMismatch { expected: KeyType::Bigint, given: KeyType::Text }));
    assert_eq!(numbers.to_bytes(), before);
}

#[test]
fn a_sum_too_large_to_restore_is_refused_when_stored() {
    let mut sketch = sketch_of(Params::default(), KeyType::Bigint, &[(1, Op::Set, 1e100)]);
    for _ in 0..70 {
        sketch.unite(&sketch.clone()).unwrap();
    }
    assert!(matches!(sketch.to_bytes(), Err(Error::SumOutOfRange(_))));
}

#[test]
fn value_ranks_steady_keys_better_than_unbiased_after_a_union_of_many() {
    let part = |part: i64| {
        // Each of 20 steady keys comes 3 times, among 3,000 keys that are seen once.
        let key = |i: i64| if i % 51 == 0 { -1 - i / 51 % 20 } else { part * 10_000 + i };
        let updates: Vec<Update> = (0..3060).map(|i| (key(i), Op::Increment, 1.0)).collect();
        Union::new(sketch_of(Params::with_capacity(256), KeyType::Bigint, &updates))
    };
    let mut union = part(0);
    (1..200).for_each(|number| union.add(&part(number)).unwrap());
    let found = |estimator| {
        let count = |sum: &Sketch| sum.top_k(20, estimator).iter().filter(|entry| entry.key < 0.into()).count();
        union.with_result(count).unwrap()
    };
    assert_eq!(found(Estimator::Value), 20);
    assert!(found(Estimator::Unbiased) < 20);
}
