//! A gauge that takes over from a plain sketch.

use crate::common::timed::{ExactGauge, feed_gauge, gauge_of, timed_stream};
use crate::common::{assert_bounded, exact_answer, sketch_of, stream, with_key};
use carbonyl4_core::{Gauge, KeyType, Params, Sketch, Stamp};

const TIME: i64 = 1_000_000;

fn assert_same_answers(gauge: &Gauge, sketch: &Sketch, keys: i64) {
    let snapshot = gauge.at(TIME).unwrap();
    assert!((snapshot.total() - sketch.total()).abs() < 1e-6);
    for number in 0..keys {
        let [now, before] =
            [&snapshot, sketch].map(|own| with_key(KeyType::Text, number, |key| own.bounds(key).unwrap()));
        assert_eq!(now.value, before.value);
        // A snapshot rounds its errors up to 8 bits.
        assert!(now.low <= before.low && before.high <= now.high);
        assert!(now.high - now.low <= 1.01 * (before.high - before.low));
    }
}

#[test]
fn it_has_the_sketchs_answers_and_its_bounds_stay_true_for_updates_of_any_time() {
    for (seed, capacity) in (0..60).zip([16, 64, 512].into_iter().cycle()) {
        let updates = stream(seed, 3000, 200);
        let (before, after) = updates.split_at(seed as usize * 40);
        let sketch = sketch_of(Params::with_capacity(capacity), KeyType::Text, before);
        let stored = Gauge::from_sketch(sketch.clone(), TIME).unwrap().to_bytes().unwrap();
        let mut gauge = Gauge::from_bytes(&stored).unwrap();
        assert_same_answers(&gauge, &sketch, 200);

        let start = if seed % 2 == 0 { TIME } else { TIME - 500 };
        let timed = |(time, &(key, op, value))| (key, op, value, Stamp { sent: time, counted: time });
        feed_gauge(&mut gauge, KeyType::Text, &(start..).zip(after).map(timed).collect::<Vec<_>>());
        assert_bounded(&gauge.at(TIME).unwrap(), KeyType::Text, &exact_answer(&updates));
    }
}

#[test]
fn the_guesses_of_a_gauges_snapshot_keep_their_bounds() {
    for seed in 0..20 {
        let updates = timed_stream(seed, 2000, 200);
        let snapshot = gauge_of(Params::with_capacity(32), None, KeyType::Text, &updates).at(TIME).unwrap();
        let stored = Gauge::from_sketch(snapshot, TIME).unwrap().to_bytes().unwrap();
        let truth = ExactGauge::of(None, &updates).at(i64::MAX - 1);
        assert_bounded(&Gauge::from_bytes(&stored).unwrap().at(TIME).unwrap(), KeyType::Text, &truth);
    }
}
