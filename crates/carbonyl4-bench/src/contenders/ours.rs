//! Our sketch as a contender.

use carbonyl4_core::{BufferedSketch, Estimator, Key, Params, Search, Sketch};

use super::Summary;
use crate::streams::Update;

pub fn sketch_of(params: Params, updates: &[Update]) -> Sketch {
    let mut buffered = BufferedSketch::new(Sketch::new(params).expect("experiments use valid parameters"));
    for update in updates {
        buffered.update(update.key.into(), update.op, update.value).expect("streams hold valid updates");
    }
    buffered.finish()
}

pub struct Ours {
    pub sketch: Sketch,
    pub estimator: Estimator,
}

impl Ours {
    pub fn new(params: Params, updates: &[Update]) -> Self {
        Self::reading(sketch_of(params, updates))
    }

    /// Reads the paper's algorithm by its only number, and ours by `value`.
    pub fn reading(sketch: Sketch) -> Self {
        let is_paper = sketch.params().search == Search::Chain && sketch.params().guard == 0.0;
        Self { sketch, estimator: if is_paper { Estimator::Unbiased } else { Estimator::Value } }
    }

    fn numbers(&self, keys: &[i64], estimator: Estimator) -> Vec<f64> {
        keys.iter()
            .map(|key| self.sketch.point((*key).into()).map_or(f64::NAN, |found| found.number(estimator)))
            .collect()
    }
}

impl Summary for Ours {
    fn points(&self, keys: &[i64]) -> Vec<f64> {
        self.numbers(keys, self.estimator)
    }

    fn addends(&self, keys: &[i64]) -> Vec<f64> {
        self.numbers(keys, Estimator::Unbiased)
    }

    fn top_keys(&self, k: usize) -> Vec<i64> {
        let number = |key| if let Key::Bigint(number) = key { Some(number) } else { None };
        self.sketch.top_k(k, self.estimator).iter().filter_map(|entry| number(entry.key)).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::contenders::Contender;
    use crate::streams::{Recipe, Values};

    #[test]
    fn the_charge_for_an_entry_is_what_it_occupies() {
        let sketch = sketch_of(Params::default(), &Recipe::standard(Values::Synthetic, 20).stream().updates);
        assert_eq!(sketch.memory_bytes().div_ceil(sketch.params().capacity), Contender::Default.bytes_per_entry());
    }
}
