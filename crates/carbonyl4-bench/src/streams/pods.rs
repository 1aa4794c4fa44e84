//! A fleet of pods that report their size: late, twice and out of order, and not always with a goodbye.

use std::collections::VecDeque;

use carbonyl4_core::Stamp;
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};
use rand_distr::StandardNormal;
use rustc_hash::FxHashMap;

const SECOND: i64 = 1_000_000;
const ROUND_SECONDS: i64 = 15;
const LATEST: i64 = 60 * SECOND;
const FAST_BY: i64 = 600 * SECOND;

/// A SET. Times are microseconds from the start of the stream.
#[derive(Clone, Copy)]
pub struct Reading {
    pub key: i64,
    pub value: f64,
    /// By the pod's clock.
    pub sent: i64,
    pub arrival: i64,
}

impl Reading {
    pub fn stamp(&self) -> Stamp {
        Stamp { sent: self.sent, counted: self.sent.min(self.arrival) }
    }
}

#[derive(Clone, Copy)]
pub struct Pods {
    pub live: i64,
    pub seconds: i64,
    /// How many of the live pods have clocks that are ten minutes fast.
    pub fast_clocks: i64,
    pub seed: u64,
}

impl Pods {
    pub const STANDARD: Self = Self { live: 200_000, seconds: 900, fast_clocks: 0, seed: 1 };
    pub const EXPIRE: i64 = 120 * SECOND;

    pub fn end(self) -> i64 {
        self.seconds * SECOND
    }

    /// All that arrives before [`Self::end`], in the order of arrival.
    ///
    /// A pod of size LogNormal(5, 2) reports round(size × LogNormal(0, 0.2)) + 1 every 15 s. At each report it ends
    /// with a chance of 2%, half of the time with a SET to 0, and a new key takes its place. Reports are up to 1 s
    /// late, and 2% of them up to 60 s; 1% come again within 60 s.
    pub fn generate(self) -> impl Iterator<Item = Reading> {
        let mut rng = Xoshiro256PlusPlus::seed_from_u64(self.seed);
        let log_normal =
            |rng: &mut Xoshiro256PlusPlus, mean: f64, sd: f64| (mean + sd * rng.sample::<f64, _>(StandardNormal)).exp();
        let mut pods: Vec<_> = (0..self.live).map(|key| (key, log_normal(&mut rng, 5.0, 2.0))).collect();
        let mut next_key = self.live;
        // The readings that arrive in each second from now on.
        let mut on_the_way = VecDeque::from(vec![Vec::new(); (2 * LATEST / SECOND + 1) as usize]);
        (0..self.seconds).flat_map(move |second| {
            for place in (second % ROUND_SECONDS..self.live).step_by(ROUND_SECONDS as usize) {
                let (key, size) = pods[place as usize];
                let time = second * SECOND + place * SECOND / self.live;
                let mut value = (size * log_normal(&mut rng, 0.0, 0.2)).round() + 1.0;
                if rng.random_bool(0.02) {
                    pods[place as usize] = (next_key, log_normal(&mut rng, 5.0, 2.0));
                    next_key += 1;
                    value = if rng.random() { 0.0 } else { value };
                }
                let sent = time + if place < self.fast_clocks { FAST_BY } else { 0 };
                let latest = if rng.random_bool(0.02) { LATEST } else { SECOND };
                let arrival = time + rng.random_range(0..latest);
                let again = rng.random_bool(0.01).then(|| arrival + rng.random_range(0..LATEST));
                for arrival in [arrival].into_iter().chain(again) {
                    on_the_way[(arrival / SECOND - second) as usize].push(Reading { key, value, sent, arrival });
                }
            }
            on_the_way.push_back(Vec::new());
            let mut arrived = on_the_way.pop_front().unwrap_or_default();
            arrived.sort_by_key(|reading| reading.arrival);
            arrived
        })
    }
}

/// The exact answer: each key's newest reading, and when it was last heard from.
#[derive(Default)]
pub struct NewestReadings(FxHashMap<i64, (f64, Stamp)>);

impl NewestReadings {
    pub fn take(&mut self, reading: &Reading) {
        let stamp = reading.stamp();
        let (value, newest) = self.0.entry(reading.key).or_insert((reading.value, stamp));
        if stamp.sent >= newest.sent {
            (*value, *newest) = (reading.value, Stamp { counted: stamp.counted.max(newest.counted), ..stamp });
        }
    }

    /// The keys that are not 0 at `time`, with their values.
    pub fn at(&self, time: i64) -> FxHashMap<i64, f64> {
        let live = self.0.iter().filter(|(_, (value, stamp))| *value != 0.0 && stamp.counted + Pods::EXPIRE > time);
        live.map(|(key, (value, _))| (*key, *value)).collect()
    }
}
