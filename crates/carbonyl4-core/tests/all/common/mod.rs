//! Seeded streams, their exact answers, and the statistics that the tests share.

pub mod exercise;
pub mod timed;

use std::collections::{BTreeMap, HashSet};
use std::net::{Ipv4Addr, Ipv6Addr};

use carbonyl4_core::{Key, KeyType, Op, Params, Search, Sign, Sketch};
use proptest::collection::vec;
use proptest::prelude::{Just, ProptestConfig, Strategy, any, prop_oneof};
use proptest::sample::select;
use proptest::test_runner::RngSeed;
use rand::rngs::Xoshiro256PlusPlus;
use rand::{Rng, SeedableRng};

pub const KEY_TYPES: [KeyType; 4] = [KeyType::Bigint, KeyType::Text, KeyType::Uuid, KeyType::Inet];

/// A key's number, an op and a value.
pub type Update = (i64, Op, f64);

/// Calls `visit` with the key of `key_type` that stands for `number`. Texts vary in length, and 0 is the empty one.
pub fn with_key<T>(key_type: KeyType, number: i64, visit: impl FnOnce(Key<'_>) -> T) -> T {
    match key_type {
        KeyType::Bigint => visit(number.into()),
        KeyType::Text => visit(
            Key::text(&format!("é{number}").repeat((number * number % 23) as usize + usize::from(number != 0)))
                .unwrap(),
        ),
        KeyType::Uuid => visit(Key::Uuid((number as u128).to_be_bytes())),
        KeyType::Inet if number % 2 == 0 => visit(Key::inet(Ipv4Addr::from_bits(number as u32).into(), 32).unwrap()),
        KeyType::Inet => visit(Key::inet(Ipv6Addr::from_bits(number as u128).into(), 64).unwrap()),
    }
}

/// A skewed stream in quarters, so that sums are free of rounding. A third are SETs and a third are negative.
pub fn stream(seed: u64, updates: usize, keys: u64) -> Vec<Update> {
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(seed);
    let mut below = move |limit: u64| rng.next_u64() % limit;
    let update = |_| {
        let key = below(keys).min(below(keys));
        let op = if below(3) == 0 { Op::Set } else { Op::Increment };
        (key as i64, op, (below(120) as f64 - 40.0) / 4.0)
    };
    (0..updates).map(update).collect()
}

/// Ten keys of 8 for each slot of a `capacity`, which make the typical weight high, and then a [`stream`] of light
/// updates to other keys.
pub fn flood(seed: u64, capacity: usize, updates: usize, keys: u64) -> Vec<Update> {
    let heavy = (0..10 * capacity as i64).map(|key| (keys as i64 + 100 + key, Op::Increment, 8.0));
    heavy.chain(stream(seed, updates, keys).into_iter().map(|(key, op, value)| (key, op, value / 8.0))).collect()
}

pub fn seeded() -> ProptestConfig {
    ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() }
}

pub fn params(capacities: std::ops::Range<usize>) -> impl Strategy<Value = Params> {
    let search = select(&[Search::Wide, Search::Chain]);
    let bucket_size = prop_oneof![Just(4), 2..=16_usize];
    let max_steps = select(&[0, 1, 3, 10, 1000]);
    (capacities, bucket_size, max_steps, select(&[0.0, 0.1, 1.0]), search, select(&[0.0, 0.125, 0.5]), any::<i64>())
        .prop_map(|(capacity, bucket_size, max_steps, stop_probability, search, guard, seed)| Params {
            capacity,
            bucket_size,
            max_steps,
            stop_probability,
            search,
            guard,
            seed,
        })
}

pub fn updates(keys: i64) -> impl Strategy<Value = Vec<Update>> {
    let value = prop_oneof![8 => (-40..80).prop_map(|quarters| f64::from(quarters) / 4.0), 1 => Just(0.0)];
    vec((0..keys, select(&[Op::Set, Op::Increment]), value), 1..600)
}

pub fn exact_answer(updates: &[Update]) -> BTreeMap<i64, f64> {
    let mut truth = BTreeMap::new();
    for &(key, op, value) in updates {
        let old = truth.entry(key).or_insert(0.0);
        *old = if op == Op::Set { value } else { *old + value };
    }
    truth
}

/// The exact answer for the union of the sketches of several streams.
pub fn summed_answer(streams: &[Vec<Update>]) -> BTreeMap<i64, f64> {
    let totals = streams.iter().flat_map(|updates| exact_answer(updates));
    exact_answer(&totals.map(|(key, total)| (key, Op::Increment, total)).collect::<Vec<_>>())
}

pub fn feed(sketch: &mut Sketch, key_type: KeyType, updates: &[Update]) {
    for &(number, op, value) in updates {
        with_key(key_type, number, |key| sketch.update(key, op, value)).unwrap();
    }
}

pub fn sketch_of(params: Params, key_type: KeyType, updates: &[Update]) -> Sketch {
    let mut sketch = Sketch::new(params).unwrap();
    feed(&mut sketch, key_type, updates);
    sketch
}

/// Both searches, with and without the guard.
pub fn variants(capacity: usize) -> impl Iterator<Item = Params> {
    let with_search = move |search| [0.0, 0.25].map(|guard| Params { capacity, search, guard, ..Params::default() });
    [Search::Wide, Search::Chain].into_iter().flat_map(with_search)
}

/// The keys of the entries that a lookup finds, as printed.
fn held_keys(sketch: &Sketch) -> HashSet<String> {
    let found = sketch.entries().filter(|entry| sketch.point(entry.key) == Ok(entry.estimate));
    found.map(|entry| format!("{:?}", entry.key)).collect()
}

/// Asserts that each mark of exactness is true, and that the sketch passes every check of the decoder: no key is held
/// twice, and each is in one of its two buckets.
pub fn assert_sound(sketch: &Sketch, key_type: KeyType, truth: &BTreeMap<i64, f64>) {
    Sketch::from_bytes(&sketch.to_bytes().unwrap()).unwrap();
    for (&number, &value) in truth {
        let estimate = with_key(key_type, number, |key| sketch.point(key)).unwrap();
        assert!(!estimate.exact || estimate.value == value, "key {number} is {value}, not {estimate:?}");
        assert!(!sketch.is_exact() || (estimate.exact && estimate.unbiased == value), "key {number}: {estimate:?}");
    }
    let held = held_keys(sketch);
    let is_found = |number: &&i64| with_key(key_type, **number, |key| held.contains(&format!("{key:?}")));
    assert_eq!(
        truth.keys().filter(is_found).count(),
        sketch.len(),
        "every entry can be found, and is a key of the stream"
    );
    assert!(sketch.len() <= sketch.params().capacity);
}

/// Asserts that every key's truth is within its bounds, and that no certain row is outside the true top k. The truth
/// must be free of rounding.
pub fn assert_bounded(sketch: &Sketch, key_type: KeyType, truth: &BTreeMap<i64, f64>) {
    let (absent_bound, held) = (sketch.absent_bound(), held_keys(sketch));
    for (&number, &value) in truth.iter().chain([(&-99, &0.0)]) {
        let (bounds, estimate) =
            with_key(key_type, number, |key| (sketch.bounds(key).unwrap(), sketch.point(key).unwrap()));
        assert!(bounds.low <= value && value <= bounds.high, "key {number} is {value}, not {bounds:?}");
        assert!(bounds.low <= bounds.value && bounds.value <= bounds.high && bounds.value == estimate.value);
        assert!(!estimate.exact || bounds.low == bounds.high, "key {number} is exact, but {bounds:?}");
        let is_held = with_key(key_type, number, |key| held.contains(&format!("{key:?}")));
        assert!(is_held || value.abs() <= absent_bound, "key {number} is {value}, past {absent_bound}");
    }
    for (sign, score) in
        [(Sign::Any, f64::abs as fn(f64) -> f64), (Sign::Positive, |value| value), (Sign::Negative, |value| -value)]
    {
        for k in [1, 3, 10, 1000] {
            let rows = sketch.rank(k, sign);
            let row_of = |number| with_key(key_type, number, |key| rows.iter().find(|row| row.key == key));
            let outside = truth.iter().filter(|(number, _)| row_of(**number).is_none());
            let best_outside = outside.map(|(_, value)| score(*value)).fold(0.0, f64::max);
            for (&number, &value) in truth.iter().filter(|(number, _)| row_of(**number).is_some_and(|row| row.certain))
            {
                assert!(
                    score(value) > 0.0 && score(value) >= best_outside,
                    "{sign:?} {k}: key {number} is not certain"
                );
            }
            assert!(!sketch.is_exact() || rows.iter().all(|row| row.certain));
        }
    }
}

/// The mean and its standard error.
#[derive(Clone, Default)]
pub struct Mean {
    count: f64,
    sum: f64,
    squares: f64,
}

impl Mean {
    pub fn add(&mut self, number: f64) {
        self.count += 1.0;
        self.sum += number;
        self.squares += number * number;
    }

    pub fn mean(&self) -> f64 {
        self.sum / self.count
    }

    pub fn standard_error(&self) -> f64 {
        ((self.squares / self.count - self.mean().powi(2)).max(0.0) / self.count).sqrt()
    }
}

/// What [`assert_unbiased`] saw, as means over the seeds.
pub struct Trials {
    pub squared_error: Mean,
    pub variance_bound: Mean,
}

/// Asserts that over many seeds the estimates for each key, and for two large subsets, centre on the truth, and that
/// the squared error stays within the sketches' own bound.
pub fn assert_unbiased(label: &str, truth: &BTreeMap<i64, f64>, make: impl Fn(i64) -> Sketch) -> Trials {
    const SEEDS: i64 = 3000;
    const TOLERATED_ERRORS: f64 = 5.5;
    let mut subsets: Vec<Vec<i64>> = truth.keys().map(|key| vec![*key]).collect();
    subsets.push(truth.keys().copied().collect());
    subsets.push(truth.keys().copied().filter(|key| truth[key] < 0.0).collect());

    let mut errors = vec![Mean::default(); subsets.len()];
    let mut trials = Trials { squared_error: Mean::default(), variance_bound: Mean::default() };
    for seed in 0..SEEDS {
        let sketch = make(seed);
        assert!(!sketch.is_exact(), "{label}: the test needs a sketch that has lost something");
        let mut squared_error = 0.0;
        for (subset, errors) in subsets.iter().zip(&mut errors) {
            let mut keys: Vec<Key<'_>> = subset.iter().map(|key| (*key).into()).collect();
            let error = sketch.subset(&mut keys).unwrap() - subset.iter().map(|key| truth[key]).sum::<f64>();
            errors.add(error);
            squared_error += if subset.len() == 1 { error * error } else { 0.0 };
        }
        trials.squared_error.add(squared_error);
        trials.variance_bound.add(sketch.variance_bound());
    }
    for (subset, errors) in subsets.iter().zip(&errors) {
        // A tiny value is almost never sampled, so its observed spread says too little on its own.
        let tolerance = TOLERATED_ERRORS * errors.standard_error() + 0.3;
        assert!(errors.mean().abs() <= tolerance, "{label}: {subset:?} is off by {}, past {tolerance}", errors.mean());
    }
    let excess = trials.squared_error.mean() - trials.variance_bound.mean();
    assert!(excess <= TOLERATED_ERRORS * trials.squared_error.standard_error(), "{label}: {excess} past the bound");
    trials
}
