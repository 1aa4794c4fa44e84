//! Streams whose updates come late, twice and out of order, and an exact gauge to hold a real one to.

use std::collections::BTreeMap;

use carbonyl4_core::{Gauge, KeyType, Op, Params, Stamp};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{Rng, SeedableRng};

use super::with_key;

/// A key's number, an op, a value and a stamp.
pub type Timed = (i64, Op, f64, Stamp);

pub struct Dice(Xoshiro256PlusPlus);

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(seed))
    }

    pub fn below(&mut self, limit: i64) -> i64 {
        (self.0.next_u64() % limit as u64) as i64
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len() as i64) as usize]
    }
}

/// About one update for each unit of time, from before 0 on. The seed also picks how many are increments, zeros,
/// negative, late or from a fast clock.
pub fn timed_stream(seed: u64, updates: usize, keys: i64) -> Vec<Timed> {
    let mut dice = Dice::new(seed);
    let (increments, zeros, least) = (dice.pick(&[0, 0, 2, 5, 10]), dice.pick(&[0, 1, 4]), dice.pick(&[0, 0, -10]));
    let (lateness, fast_keys) = (dice.pick(&[1, 5, 40, 300]), dice.pick(&[0, 0, 2, keys]));
    let far = dice.pick(&[60, 60, 5_000_000]);
    let mut stream: Vec<Timed> = Vec::new();
    let mut now = -200;
    while stream.len() < updates {
        now += if dice.below(150) == 0 { dice.below(200) } else { dice.below(3) };
        if !stream.is_empty() && dice.below(12) == 0 {
            stream.push(stream[stream.len() - 1 - dice.below(stream.len().min(30) as i64) as usize]);
            continue;
        }
        let key = dice.below(keys).min(dice.below(keys));
        let op = if dice.below(10) < increments { Op::Increment } else { Op::Set };
        let value = if dice.below(10) < zeros { 0 } else { (least + dice.below(40)) * dice.pick(&[1, 1, 1, 20]) };
        let counted = now - dice.below(lateness) * dice.below(2);
        let sent = counted + if key < fast_keys { dice.pick(&[0, 3, 60, 60, 60, far]) } else { 0 };
        stream.push((key, op, value as f64 / 4.0, Stamp { sent, counted }));
    }
    stream
}

pub fn feed_gauge(gauge: &mut Gauge, key_type: KeyType, updates: &[Timed]) {
    for &(number, op, value, stamp) in updates {
        with_key(key_type, number, |key| gauge.update(key, op, value, stamp)).unwrap();
    }
}

pub fn gauge_of(params: Params, expire: Option<i64>, key_type: KeyType, updates: &[Timed]) -> Gauge {
    let mut gauge = Gauge::new(params, expire).unwrap();
    feed_gauge(&mut gauge, key_type, updates);
    gauge
}

pub struct ExactKey {
    value: f64,
    newest_set: Option<i64>,
    newest_update: i64,
}

/// Remembers every key for ever.
pub struct ExactGauge {
    pub expire: Option<i64>,
    pub keys: BTreeMap<i64, ExactKey>,
}

impl ExactGauge {
    pub fn of(expire: Option<i64>, updates: &[Timed]) -> Self {
        let mut exact = Self { expire, keys: BTreeMap::new() };
        updates.iter().for_each(|update| exact.update(*update));
        exact
    }

    pub fn update(&mut self, (key, op, value, Stamp { sent, counted }): Timed) {
        let key = self.keys.entry(key).or_insert(ExactKey { value: 0.0, newest_set: None, newest_update: counted });
        if Some(sent) < key.newest_set {
            return;
        }
        if op == Op::Set {
            key.newest_set = Some(sent);
        }
        if op == Op::Set || self.expire.is_some_and(|expire| key.newest_update + expire <= counted) {
            key.value = 0.0;
        }
        key.value += value;
        key.newest_update = key.newest_update.max(counted);
    }

    pub fn set_expire(&mut self, now: i64, expire: Option<i64>) {
        for (number, value) in self.at(now) {
            self.keys.get_mut(&number).unwrap().value = value;
        }
        self.expire = expire;
    }

    pub fn weighted(&self, weight: impl Fn(i64) -> f64) -> BTreeMap<i64, f64> {
        let end = |key: &ExactKey| self.expire.map_or(i64::MAX, |expire| key.newest_update + expire);
        self.keys.iter().map(|(number, key)| (*number, key.value * weight(end(key)))).collect()
    }

    pub fn at(&self, time: i64) -> BTreeMap<i64, f64> {
        self.weighted(|end| f64::from(end > time))
    }
}
