//! Gauges against an exact model.

use std::collections::BTreeMap;

use crate::common::timed::*;
use crate::common::*;
use carbonyl4_core::{Error, Gauge, Heap, Key, KeyType, Op, Params, Search, ShrinkMode, Sign, Sketch, Stamp};

fn reloaded(gauge: &Gauge) -> Gauge {
    let bytes = gauge.to_bytes().unwrap();
    let mut room = vec![0; gauge.max_encoded_len()];
    let len = gauge.encode_within(&mut room).unwrap();
    assert!(room[..len] == bytes && Gauge::from_bytes(&bytes).unwrap().to_bytes().unwrap() == bytes);
    Gauge::from_trusted_bytes_in(&bytes, Heap::default()).unwrap()
}

/// Runs a stream with changes of every kind in between, and checks snapshots and weighted ones as it goes.
fn run(seed: u64, keys: i64, capacities: &[usize], check: impl Fn(&Sketch, KeyType, &BTreeMap<i64, f64>)) {
    const EXPIRES: [Option<i64>; 5] = [None, Some(7), Some(40), Some(40), Some(150)];
    let mut dice = Dice::new(!seed);
    let (key_type, expire) =
        (dice.pick(&[KeyType::Bigint, KeyType::Bigint, KEY_TYPES[seed as usize % 4]]), dice.pick(&EXPIRES));
    let params = Params {
        capacity: dice.pick(capacities),
        bucket_size: dice.pick(&[4, 4, 3, 8]),
        search: dice.pick(&[Search::Wide, Search::Wide, Search::Chain]),
        seed: seed as i64,
        ..Params::default()
    };
    let (mut gauge, mut exact) = (Gauge::new(params, expire).unwrap(), ExactGauge::of(expire, &[]));
    let mut newest = i64::MIN;
    for updates in timed_stream(seed, 500, keys).chunks(20) {
        feed_gauge(&mut gauge, key_type, updates);
        updates.iter().for_each(|update| exact.update(*update));
        newest = updates.iter().fold(newest, |newest, update| newest.max(update.3.counted));
        assert_eq!(gauge.newest(), Some(newest));
        let later = newest + dice.pick(&[0, 0, 1]) * dice.below(50);
        match dice.below(14) {
            0 => gauge.resize(dice.pick(capacities)).unwrap(),
            1 => {
                let expire = dice.pick(&EXPIRES);
                gauge.set_expire(later, expire);
                exact.set_expire(later, expire);
            }
            2 => {
                let number = dice.below(keys);
                with_key(key_type, number, |key| gauge.forget(key)).unwrap();
                exact.keys.remove(&number);
            }
            3..6 => gauge = reloaded(&gauge),
            6 | 7 => {
                let weight = |end: i64| (end.clamp(later, later + 64) - later) as f64 / 16.0;
                check(&gauge.weighted(weight).unwrap(), key_type, &exact.weighted(weight));
            }
            _ => {}
        }
        check(&gauge.at(later).unwrap(), key_type, &exact.at(later));
    }
}

#[test]
fn equal_to_the_model_while_keys_and_tombstones_fit() {
    for seed in 0..200 {
        run(seed, 40, &[256, 1000], |sketch, key_type, truth| {
            assert!(sketch.is_exact(), "seed {seed}");
            assert_sound(sketch, key_type, truth);
        });
    }
}

/// Quicker than [`assert_bounded`], so that many more streams can be tried.
fn assert_within(seed: u64, sketch: &Sketch, key_type: KeyType, truth: &BTreeMap<i64, f64>) {
    for (&number, &value) in truth {
        let (bounds, estimate) =
            with_key(key_type, number, |key| (sketch.bounds(key).unwrap(), sketch.point(key).unwrap()));
        assert!(bounds.low <= value && value <= bounds.high, "seed {seed}: key {number} is {value}, not {bounds:?}");
        assert!(!estimate.exact || estimate.value == value, "seed {seed}: key {number} is {value}, not {estimate:?}");
    }
}

#[test]
fn never_wrong_under_overload() {
    for seed in 0..8000 {
        run(seed, [14, 30, 80][seed as usize % 3], &[8, 8, 12, 24, 70], |sketch, key_type, truth| {
            assert_within(seed, sketch, key_type, truth);
            if seed < 100 {
                assert_sound(sketch, key_type, truth);
                assert_bounded(sketch, key_type, truth);
            }
        });
    }
}

#[test]
fn never_wrong_whatever_is_done_to_a_snapshot() {
    for seed in 0..300 {
        run(seed, 60, &[16, 24], |snapshot, key_type, truth| {
            let times = |factor: f64| truth.iter().map(|(key, value)| (*key, value * factor)).collect();
            let changed = |change: &dyn Fn(&mut Sketch) -> carbonyl4_core::Result<()>, truth: &BTreeMap<i64, f64>| {
                let mut sketch = Sketch::from_bytes(&snapshot.to_bytes().unwrap()).unwrap();
                change(&mut sketch).unwrap();
                assert_within(seed, &sketch, key_type, truth);
                // Heavy keys push out all the rest, which their cells must then stand for.
                let heavy: Vec<_> = (1000..1040).map(|key| (key, Op::Set, 1e-3)).collect();
                feed(&mut sketch, key_type, &heavy);
                assert_within(seed, &sketch, key_type, truth);
            };
            changed(&|sketch| sketch.resize(8), truth);
            changed(&|sketch| sketch.shrink(ShrinkMode::Resample), truth);
            changed(&|sketch| sketch.divide(-4.0), &times(-0.25));
            changed(&|sketch| sketch.unite(snapshot).and(sketch.resize(8)), &times(2.0));
            changed(&|sketch| sketch.subtract(snapshot), &times(0.0));
            let mut bumped = truth.clone();
            bumped.values_mut().for_each(|value| *value += 1.0);
            let bumps: Vec<_> = truth.keys().map(|key| (*key, Op::Increment, 1.0)).collect();
            changed(
                &|sketch| {
                    feed(sketch, key_type, &bumps);
                    Ok(())
                },
                &bumped,
            );
        });
    }
}

#[test]
fn storing_changes_nothing() {
    for seed in 0..100 {
        let (updates, key_type) = (timed_stream(seed, 600, 100), KEY_TYPES[seed as usize % 4]);
        let mut stored = Gauge::new(Params::with_capacity(32), Some(90)).unwrap();
        for updates in updates.chunks(37) {
            feed_gauge(&mut stored, key_type, updates);
            stored = reloaded(&stored);
        }
        assert!(stored.to_bytes() == gauge_of(stored.params(), Some(90), key_type, &updates).to_bytes(), "seed {seed}");
    }
}

fn set(key: i64, value: f64, time: i64) -> Timed {
    (key, Op::Set, value, Stamp::at(time))
}

fn bigint_gauge(capacity: usize, expire: Option<i64>, updates: &[Timed]) -> Gauge {
    gauge_of(Params::with_capacity(capacity), expire, KeyType::Bigint, updates)
}

#[test]
fn the_rules_by_example() {
    let value = |updates: &[Timed], time| bigint_gauge(8, Some(100), updates).at(time).unwrap().total();
    let add = |value, time| (1, Op::Increment, value, Stamp::at(time));
    assert_eq!(value(&[set(1, 7.0, 30), set(1, 900.0, 5)], 30), 7.0);
    assert_eq!(value(&[set(1, 7.0, 30), set(1, 8.0, 30)], 30), 8.0);
    assert_eq!(value(&[set(1, 0.0, 30), set(1, 900.0, 5), add(1.0, 29)], 30), 0.0);
    assert_eq!(value(&[add(1.0, 30), set(1, 7.0, 5)], 129), 7.0);
    assert_eq!([129, 130].map(|time| value(&[set(1, 7.0, 30)], time)), [7.0, 0.0]);
    assert_eq!([129, 130].map(|time| value(&[set(1, 7.0, 30), add(1.0, time)], time)), [8.0, 1.0]);

    let gauge = bigint_gauge(8, Some(100), &[set(1, 7.0, 0), set(2, 7.0, 90), set(3, 0.0, 100)]);
    let empty = gauge.at(i64::MAX).unwrap();
    assert_eq!((gauge.len(), empty.len(), empty.key_type(), empty.updates()), (1, 0, Some(KeyType::Bigint), 3));
}

#[test]
fn extreme_times_work_and_impossible_ones_change_nothing() {
    let (min, max) = (Stamp::TIME.min, Stamp::TIME.max);
    let updates = (0..90).map(|key| {
        let stamp = [Stamp::at(min), Stamp { sent: max, counted: min }, Stamp::at(max)][key as usize % 3];
        (key % 31, if key % 4 == 0 { Op::Increment } else { Op::Set }, 1.0, stamp)
    });
    let updates: Vec<_> = updates.collect();
    for expire in [None, Some(1), Some(Stamp::EXPIRE.max)] {
        let mut gauge = reloaded(&bigint_gauge(8, expire, &updates));
        assert_bounded(&gauge.at(max).unwrap(), KeyType::Bigint, &ExactGauge::of(expire, &updates).at(max));
        let before = gauge.to_bytes();
        for stamp in [Stamp::at(max + 1), Stamp::at(i64::MIN), Stamp { sent: 0, counted: 1 }] {
            assert!(matches!(gauge.update(1.into(), Op::Set, 1.0, stamp), Err(Error::OutOfRange { .. })));
        }
        assert!(gauge.update(1.into(), Op::Set, f64::NAN, Stamp::at(0)).is_err());
        assert!(gauge.update(Key::Uuid([0; 16]), Op::Set, 1.0, Stamp::at(0)).is_err());
        assert!(gauge.weighted(|_| -1.0).is_err() && gauge.weighted(|_| f64::NAN).is_err());
        assert_eq!(gauge.to_bytes(), before);
    }
    assert!(Gauge::new(Params::default(), Some(0)).is_err());
}

#[test]
fn dead_entries_give_up_their_slots_first() {
    // 900 keys are live at any time, of 20,000 in all.
    let expiring: Vec<_> = (0..20_000).map(|key| set(key, 1.0, key)).collect();
    let zeroed: Vec<_> = (0..20_000).flat_map(|key| [set(key - 900, 0.0, key), set(key, 1.0, key)]).collect();
    for gauge in [bigint_gauge(1024, Some(900), &expiring), bigint_gauge(1024, None, &zeroed)] {
        assert!(gauge.is_exact());
        assert_eq!((gauge.len(), gauge.at(0).unwrap().total()), (900, 900.0));
    }
}

#[test]
fn a_gauge_heals() {
    const EXPIRE: i64 = 1000;
    let steady = |time: i64| (0..800).map(move |key| set(key, (key + 1) as f64, time));
    let burst = (10_000..30_000).map(|key| set(key, 500.0, 0));
    let mut gauge = bigint_gauge(1024, Some(EXPIRE), &steady(0).chain(burst).collect::<Vec<_>>());
    assert!(!gauge.is_exact() && !gauge.at(EXPIRE - 1).unwrap().is_exact() && gauge.at(EXPIRE).unwrap().is_exact());
    // The keys fit from the burst's expiry on.
    for time in (1..=30).map(|step| step * EXPIRE / 10) {
        feed_gauge(&mut gauge, KeyType::Bigint, &steady(time).collect::<Vec<_>>());
        assert!(gauge.is_exact() || time < 2 * EXPIRE, "{time}");
    }
    assert_sound(&gauge.at(0).unwrap(), KeyType::Bigint, &(0..800).map(|key| (key, (key + 1) as f64)).collect());
}

#[test]
fn the_ledger_ages_under_steady_overload() {
    let reading = |time: i64| set(time, if time < 1000 { 1e6 } else { 1.0 }, time);
    let gauge = bigint_gauge(64, Some(1000), &(0..3100).map(reading).collect::<Vec<_>>());
    assert_eq!(gauge.at(0).unwrap().absent_bound(), 1.0);
}

#[test]
fn a_key_in_doubt_ranks_by_its_reading_with_bounds_from_zero() {
    let mut updates: Vec<_> = (0..2000).map(|key| set(key, 1.0, 100)).collect();
    updates.extend([set(-1, 900.0, 100), set(-2, 800.0, 99), set(-3, 700.0, 100)]);
    let mut gauge = bigint_gauge(64, None, &updates);
    let rows = |gauge: &Gauge, k| {
        let sketch = Sketch::from_bytes(&gauge.at(100).unwrap().to_bytes().unwrap()).unwrap();
        let rows = sketch.rank(k, Sign::Any);
        rows.iter().map(|row| (row.bounds.low, row.bounds.value, row.bounds.high, row.certain)).collect::<Vec<_>>()
    };
    assert_eq!(rows(&gauge, 1), [(900.0, 900.0, 900.0, true)]);
    assert_eq!(rows(&gauge, 3)[1..], [(0.0, 800.0, 800.0, false), (700.0, 700.0, 700.0, true)]);
    feed_gauge(&mut gauge, KeyType::Bigint, &[set(-2, 801.0, 100)]);
    assert_eq!(rows(&gauge, 2)[1], (801.0, 801.0, 801.0, true));
}

#[test]
fn a_few_fast_clocks_put_no_other_key_in_doubt() {
    let fast = (0..30).map(|key| (key, Op::Set, 1e-9, Stamp { sent: 600_000_000, counted: 0 }));
    let crowd = (100..5000).map(|key| set(key, 1.0, 0));
    let newcomers = (-400..0).map(|key| set(key, 1e6, 1));
    let sketch = bigint_gauge(1024, None, &fast.chain(crowd).chain(newcomers).collect::<Vec<_>>()).at(1).unwrap();
    assert!((0..30).all(|key| sketch.point(key.into()).unwrap().value == 0.0), "the fast keys must have been dropped");
    assert!(sketch.entries().all(|entry| entry.estimate.exact));
}

#[test]
fn a_snapshot_is_no_larger_than_a_plain_sketch() {
    for live in [0, 3, 100, 420, 700] {
        let updates: Vec<_> =
            (0..5000).map(|key| set(key, 5.0, if key < 5000 - live { key / 500 * 10 } else { 999 })).collect();
        let snapshot = bigint_gauge(1024, Some(10), &updates).at(999).unwrap();
        let plain: Vec<_> = (5000 - live..5000).map(|key| (key, Op::Set, 5.0)).collect();
        let plain = sketch_of(snapshot.params(), KeyType::Bigint, &plain);
        assert!(snapshot.to_bytes().unwrap().len() <= plain.to_bytes().unwrap().len(), "{live}");
    }
}

#[test]
fn forgetting_leaves_no_trace_and_other_keys_as_they_were() {
    let names: Vec<_> = (0..200).map(|number| format!("user-{number:03}")).collect();
    let mut gauge = Gauge::new(Params::with_capacity(64), None).unwrap();
    for (number, name) in (0..).zip(&names) {
        gauge.update(Key::text(name).unwrap(), Op::Set, (number % 9) as f64, Stamp::at(number ^ 3)).unwrap();
    }
    let (before, stored) = (gauge.at(0).unwrap(), gauge.to_bytes().unwrap());
    let holds = |bytes: &[u8], part: &[u8]| bytes.windows(part.len()).any(|window| window == part);
    for name in &names {
        let (key, mut gauge, mut plain) = (Key::text(name).unwrap(), gauge.clone(), before.clone());
        let hash = ((xxhash_rust::xxh3::xxh3_64(name.as_bytes()) >> 32) as u32).to_le_bytes();
        let has_trace = |bytes: &[u8]| holds(bytes, name.as_bytes()) || holds(bytes, &hash);
        assert_eq!([gauge.forget(key), gauge.forget(key)], [Ok(has_trace(&stored)), Ok(false)]);
        assert_eq!(plain.forget(key), Ok(before.entries().any(|entry| entry.key == key)));
        assert!(!has_trace(&reloaded(&gauge).to_bytes().unwrap()) && !has_trace(&plain.to_bytes().unwrap()));
        let after = gauge.at(0).unwrap();
        for other in names.iter().filter(|other| *other != name).map(|other| Key::text(other).unwrap()) {
            assert_eq!([after.bounds(other), plain.bounds(other)], [before.bounds(other), before.bounds(other)]);
        }
    }
}

#[test]
fn division_is_exact_where_scaling_is_not() {
    for (sum, divisor) in (1..2000).map(|divisor| (91.0 * f64::from(divisor), f64::from(divisor))) {
        let mut sketch = sketch_of(Params::default(), KeyType::Bigint, &[(1, Op::Set, sum)]);
        assert!([0.0, f64::INFINITY, f64::NAN, 1e-200].iter().all(|divisor| sketch.divide(*divisor).is_err()));
        sketch.divide(divisor).unwrap();
        assert_eq!(sketch.total(), 91.0);
    }
}

/// Every key reports once in each round of 1,000, unless it has fallen silent. A report is `late` by up to so much.
fn fleet(seed: u64, keys: i64, rounds: i64, late: i64) -> Vec<Timed> {
    let mut dice = Dice::new(seed);
    let mut fleet: Vec<_> = (0..keys).map(|key| (key, 1 + 2000 / (1 + dice.below(400)))).collect();
    let mut reports = Vec::new();
    for time in (0..rounds * keys).map(|turn| (turn % keys, turn * 1000 / keys)) {
        let ((key, size), time) = (&mut fleet[time.0 as usize], time.1);
        reports.push((time + dice.below(late + 1), set(*key, (*size + dice.below(*size + 1)) as f64, time)));
        *key += keys * i64::from(dice.below(8) == 0);
    }
    reports.sort_by_key(|(arrival, _)| *arrival);
    reports.into_iter().map(|(_, report)| report).collect()
}

#[test]
fn sums_are_unbiased_under_expiry() {
    let (updates, expire) = (fleet(1, 40, 6, 0), Some(2500));
    let truth = ExactGauge::of(expire, &updates).at(6500);
    assert!(truth.values().filter(|value| **value == 0.0).count() > 10);
    assert_unbiased("expiry", &truth, |seed| {
        gauge_of(Params { seed, ..Params::with_capacity(16) }, expire, KeyType::Bigint, &updates).at(6500).unwrap()
    });
}

#[test]
fn sums_are_unbiased_when_smaller_readings_come_too_late() {
    // After a newer crowd has been dropped, the keys enter in doubt.
    for crowd in [0, 100] {
        let crowd = (-crowd..0).map(|key| set(key, 0.125, 20));
        let newest = (0..40).map(|key| set(key, (8 + key * key % 23) as f64, 10));
        let stale = (0..40).map(|key| set(key, (1 + key % 8) as f64, 5));
        let updates: Vec<_> = crowd.chain(newest).chain(stale).collect();
        let mut truth = ExactGauge::of(None, &updates).at(20);
        truth.retain(|key, _| *key >= 0);
        assert_unbiased("stale readings", &truth, |seed| {
            gauge_of(Params { seed, ..Params::with_capacity(16) }, None, KeyType::Bigint, &updates).at(20).unwrap()
        });
    }
}

#[test]
fn margins_cover_the_last_the_mean_and_the_change() {
    const SUBSETS: i64 = 10;
    let mut coverage = [Mean::default(), Mean::default(), Mean::default()];
    for seed in 0..60 {
        let (updates, expire) = (fleet(seed, 3000, 8, 50), Some(2500));
        let mut gauge = Gauge::new(Params { seed: seed as i64, ..Params::with_capacity(512) }, expire).unwrap();
        let mut exact = ExactGauge::of(expire, &[]);
        let mut snapshots = Vec::new();
        for (length, updates) in [0.0, 0.0, 1.0, 3.0, 2.0, 1.0].into_iter().zip(updates.chunks(4000)) {
            feed_gauge(&mut gauge, KeyType::Bigint, updates);
            updates.iter().for_each(|update| exact.update(*update));
            snapshots.push((length, gauge.at(0).unwrap(), exact.at(gauge.newest().unwrap())));
        }
        let (mut mean, mut change) = (Sketch::new(gauge.params()).unwrap(), snapshots[5].1.clone());
        for (length, snapshot, _) in &snapshots {
            let mut scaled = snapshot.clone();
            scaled.scale(*length).and(mean.unite(&scaled)).unwrap();
        }
        mean.divide(7.0).and(change.subtract(&snapshots[3].1)).unwrap();
        for subset in 0..SUBSETS {
            let sum = |truth: &BTreeMap<i64, f64>| {
                truth.iter().filter(|(key, _)| *key % SUBSETS == subset).map(|(_, value)| value).sum::<f64>()
            };
            let true_mean = snapshots.iter().map(|(length, _, truth)| length * sum(truth)).sum::<f64>() / 7.0;
            let truths = [sum(&snapshots[5].2), true_mean, sum(&snapshots[5].2) - sum(&snapshots[3].2)];
            for ((sketch, truth), coverage) in [&snapshots[5].1, &mean, &change].iter().zip(truths).zip(&mut coverage) {
                let (mut estimate, mut margin) = (0.0, carbonyl4_core::Margin::default());
                sketch.for_each_estimate(|entry| {
                    if matches!(entry.key, Key::Bigint(key) if key % SUBSETS == subset) {
                        estimate += entry.unbiased;
                        margin.add(entry.margin);
                    }
                });
                coverage.add(f64::from((estimate - truth).abs() <= margin.half_width(0.95).unwrap()));
            }
        }
    }
    let coverage = coverage.map(|coverage| coverage.mean());
    assert!(coverage.iter().all(|coverage| *coverage >= 0.92), "{coverage:?}");
}
