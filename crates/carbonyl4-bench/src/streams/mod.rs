//! Streams of updates, each with its exact answer.

mod generated;
mod pods;
mod real;

use std::collections::HashMap;
use std::hash::Hash;

use carbonyl4_core::Op;
use rustc_hash::FxHashMap;

pub use generated::{Recipe, Values, skewed};
pub use pods::{NewestReadings, Pods, Reading};
pub use real::{flights, words};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Update {
    pub key: i64,
    pub op: Op,
    pub value: f64,
}

impl Update {
    pub fn op_name(&self) -> &'static str {
        if self.op == Op::Set { "set" } else { "incr" }
    }

    pub fn applied_to(&self, old: f64) -> f64 {
        if self.op == Op::Set { self.value } else { old + self.value }
    }
}

pub struct Stream {
    pub name: String,
    pub updates: Vec<Update>,
    /// Every key that occurs, with its final value, largest magnitude first.
    pub truth: Vec<(i64, f64)>,
    /// The k of this stream's top-k queries.
    pub k: usize,
}

impl Stream {
    pub fn new(name: &str, updates: Vec<Update>, k: usize) -> Self {
        let mut truth: Vec<_> = exact_map(&updates).into_iter().collect();
        sort_by_magnitude(&mut truth);
        let k = k.min(truth.iter().filter(|(_, value)| *value != 0.0).count());
        Self { name: name.into(), updates, truth, k }
    }

    pub fn keys(&self) -> Vec<i64> {
        self.truth.iter().map(|(key, _)| *key).collect()
    }
}

pub fn exact_map(updates: &[Update]) -> FxHashMap<i64, f64> {
    let mut map = FxHashMap::default();
    for update in updates {
        let value = map.entry(update.key).or_default();
        *value = update.applied_to(*value);
    }
    map
}

pub fn sort_by_magnitude(entries: &mut [(i64, f64)]) {
    entries.sort_unstable_by(|a, b| b.1.abs().total_cmp(&a.1.abs()).then(a.0.cmp(&b.0)));
}

/// Numbers keys in order of appearance, so that every contender works on 8-byte keys.
fn number_of<K: Hash + Eq>(numbers: &mut HashMap<K, i64>, key: K) -> i64 {
    let next = numbers.len() as i64;
    *numbers.entry(key).or_insert(next)
}
