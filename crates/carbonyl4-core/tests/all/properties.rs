//! What holds for every stream and every choice of parameters, against an exact map.

use crate::common::*;
use carbonyl4_core::{
    Batch, BufferedSketch, Encode, Estimator, Heap, Key, KeyType, Op, ShrinkMode, Sign, Sketch, StoredBatch,
    StoredSketch, Union,
};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn identical_while_the_keys_fit(params in params(512..5000), key_type in select(&KEY_TYPES), updates in updates(100)) {
        let sketch = sketch_of(params, key_type, &updates);
        prop_assert!(sketch.is_exact());
        assert_sound(&sketch, key_type, &exact_answer(&updates));
    }

    #[test]
    fn sound_under_overload(params in params(8..80), key_type in select(&KEY_TYPES), updates in updates(200)) {
        assert_sound(&sketch_of(params, key_type, &updates), key_type, &exact_answer(&updates));
    }

    #[test]
    fn sound_at_extreme_magnitudes(params in params(8..40), updates in updates(100), mode in 0..3_usize) {
        let scale = |key: i64| [5e-324, 1e-200, 1.0, 5e98][key as usize % 4];
        let updates: Vec<_> = updates.into_iter().map(|(key, op, value)| (key, op, value * scale(key))).collect();
        let mut sketch = sketch_of(params, KeyType::Bigint, &updates);
        let _ = sketch.shrink([ShrinkMode::Resample, ShrinkMode::Heuristic, ShrinkMode::Rebuild][mode]);
        assert_sound(&sketch, KeyType::Bigint, &exact_answer(&updates));
    }

    #[test]
    fn positive_increments_keep_their_total(params in params(8..80), updates in updates(200)) {
        let updates: Vec<_> = updates.into_iter().map(|(key, _, value)| (key, Op::Increment, value.abs())).collect();
        let sketch = sketch_of(params, KeyType::Text, &updates);
        let total: f64 = updates.iter().map(|update| update.2).sum();
        prop_assert_eq!(sketch.entries().map(|entry| entry.estimate.unbiased).sum::<f64>(), total);
    }

    #[test]
    fn buffering_storing_and_batching_change_no_byte(
        params in params(8..200), key_type in select(&KEY_TYPES), updates in updates(200), cut in any::<Index>(),
    ) {
        let one_by_one = sketch_of(params, key_type, &updates).to_bytes().unwrap();
        let cut = cut.index(updates.len() + 1);

        let mut buffered = BufferedSketch::new(Sketch::new(params).unwrap());
        let mut batch = Batch::default();
        for (position, &(number, op, value)) in updates.iter().enumerate() {
            if position == cut {
                buffered.flush();
            }
            with_key(key_type, number, |key| buffered.update(key, op, value)).unwrap();
            if position >= cut {
                with_key(key_type, number, |key| batch.push(key, op, value)).unwrap();
            }
        }
        prop_assert_eq!(&buffered.finish().to_bytes().unwrap(), &one_by_one);

        let mut continued = Sketch::from_bytes(&sketch_of(params, key_type, &updates[..cut]).to_bytes().unwrap()).unwrap();
        StoredBatch::validate(&batch.to_bytes().unwrap(), &Heap::default()).unwrap().apply_to(&mut continued).unwrap();
        prop_assert_eq!(continued.to_bytes().unwrap(), one_by_one);
    }

    #[test]
    fn stored_bytes_answer_alike_at_any_alignment(
        params in params(8..400), key_type in select(&KEY_TYPES), updates in updates(200), offset in 0..8_usize,
    ) {
        let sketch = sketch_of(params, key_type, &updates);
        let padded = [vec![0; offset], sketch.to_bytes().unwrap()].concat();
        let mut stored = StoredSketch::open(&padded[offset..]).unwrap();
        for number in 0..200 {
            with_key(key_type, number, |key| assert_eq!((stored.point(key), stored.bounds(key)), (sketch.point(key), sketch.bounds(key))));
        }
        let host = Heap::default();
        prop_assert_eq!((stored.total(&host).unwrap(), stored.info().absent_bound), (sketch.total(), sketch.absent_bound()));
        prop_assert_eq!(stored.rank(7, Sign::Any, &host).unwrap(), sketch.rank(7, Sign::Any));
        prop_assert_eq!(stored.top_k(7, Estimator::Value, &Heap::default()).unwrap(), sketch.top_k(7, Estimator::Value));
    }

    #[test]
    fn top_k_is_the_head_of_a_full_sort(
        params in params(8..400), updates in updates(200), k in 0..250_usize,
        estimator in select(&[Estimator::Value, Estimator::Unbiased]),
    ) {
        let sketch = sketch_of(params, KeyType::Bigint, &updates);
        let quarters = |key: i64| (sketch.point(key.into()).unwrap().number(estimator).abs() * 4.0) as i64;
        let mut expected: Vec<i64> = (0..200).filter(|key| quarters(*key) != 0).collect();
        expected.sort_by_key(|key| -quarters(*key));
        let expected: Vec<Key<'_>> = expected.into_iter().take(k).map(Key::from).collect();
        prop_assert_eq!(sketch.top_k(k, estimator).iter().map(|entry| entry.key).collect::<Vec<_>>(), expected);
    }

    #[test]
    fn unions_are_sound(parts in vec((params(8..300), updates(120)), 1..5), key_type in select(&KEY_TYPES)) {
        let mut unions = parts.iter().map(|(params, updates)| Union::new(sketch_of(*params, key_type, updates)));
        let mut union = unions.next().unwrap();
        unions.for_each(|other| union.add(&other).unwrap());
        let largest = parts.iter().map(|(params, _)| params.capacity.next_multiple_of(params.bucket_size)).max();
        let streams: Vec<_> = parts.into_iter().map(|(_, updates)| updates).collect();
        union.with_result(|result| {
            assert_eq!(Some(result.params().capacity), largest);
            assert_sound(result, key_type, &summed_answer(&streams));
        }).unwrap();
    }

    #[test]
    fn shrinking_to_the_end_is_sound(
        params in params(8..300), key_type in select(&KEY_TYPES), updates in updates(400),
        mode in select(&[ShrinkMode::Resample, ShrinkMode::Heuristic, ShrinkMode::Rebuild]),
    ) {
        let mut sketch = sketch_of(params, key_type, &updates);
        let mut seen = updates.clone();
        while sketch.shrink(mode).is_ok() {
            assert_sound(&sketch, key_type, &exact_answer(&seen));
            let more = &updates[..updates.len() / 4];
            feed(&mut sketch, key_type, more);
            seen.extend(more);
        }
        assert_sound(&sketch, key_type, &exact_answer(&seen));
    }
}
