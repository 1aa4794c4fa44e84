//! The seeded streams: Zipf keys, with one of four kinds of value.

use carbonyl4_core::Op;
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};
use rand_distr::{Exp1, StandardNormal, Zipf};

use super::{Stream, Update};

#[derive(Clone, Copy)]
pub enum Values {
    /// The paper's: SETs of Exp(mean 10), increments of Normal(0, sd 10).
    Synthetic,
    /// round(LogNormal(5, 2)) + 1 for both ops.
    Heavy,
    /// Those of `Heavy`, with every SET made an increment.
    Bytes,
    /// Always 1.
    Count,
}

#[derive(Clone, Copy)]
pub struct Recipe {
    pub values: Values,
    pub updates: usize,
    pub universe: usize,
    pub skew: f64,
    pub set_ratio: f64,
}

impl Recipe {
    /// The standard stream of 10M updates on 1M keys, with both divided by `divisor`.
    pub fn standard(values: Values, divisor: usize) -> Self {
        let set_ratio = match values {
            Values::Synthetic => 0.5,
            Values::Heavy | Values::Bytes => 0.1,
            Values::Count => 0.0,
        };
        Self { values, updates: 10_000_000 / divisor, universe: 1_000_000 / divisor, skew: 0.9, set_ratio }
    }

    pub fn generate(self) -> impl Iterator<Item = Update> {
        let mut rng = Xoshiro256PlusPlus::seed_from_u64(1);
        let keys = Zipf::new(self.universe as f64, self.skew).expect("recipes have a positive universe and skew");
        (0..self.updates).map(move |_| {
            let key = rng.sample(keys) as i64;
            let op = if rng.random_bool(self.set_ratio) { Op::Set } else { Op::Increment };
            let value = match (self.values, op) {
                (Values::Synthetic, Op::Set) => 10.0 * rng.sample::<f64, _>(Exp1),
                (Values::Synthetic, Op::Increment) => 10.0 * rng.sample::<f64, _>(StandardNormal),
                (Values::Heavy | Values::Bytes, _) => {
                    (5.0 + 2.0 * rng.sample::<f64, _>(StandardNormal)).exp().round() + 1.0
                }
                (Values::Count, _) => 1.0,
            };
            Update { key, op: if matches!(self.values, Values::Bytes) { Op::Increment } else { op }, value }
        })
    }

    pub fn stream(self) -> Stream {
        let name = match self.values {
            Values::Synthetic => "synthetic",
            Values::Heavy => "heavy",
            Values::Bytes => "bytes",
            Values::Count => "count",
        };
        Stream::new(name, self.generate().collect(), (self.universe / 1000).max(1))
    }
}

/// Numbers from 1 to `count`, by Zipf(1.1).
pub fn skewed(count: usize, seed: u64) -> impl Iterator<Item = i64> {
    let zipf = Zipf::new(count as f64, 1.1).expect("there is something to draw");
    Xoshiro256PlusPlus::seed_from_u64(seed).sample_iter(zipf).map(|number| number as i64)
}
