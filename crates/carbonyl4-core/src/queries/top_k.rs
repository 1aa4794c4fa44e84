//! Top-k queries.

use std::cmp::Ordering;

use allocator_api2::vec::Vec;

use crate::model::{Entry, Estimator, Host, Pulse};
use crate::state::Sketch;

impl<H: Host> Sketch<H> {
    /// The `k` entries of the largest magnitude, largest first, ties by key, with no zeros.
    pub fn top_k(&self, k: usize, estimator: Estimator) -> Vec<Entry<'_>, H> {
        let mut top = TopK::new(k, estimator, self.len(), self.table.host());
        self.entries().for_each(|entry| top.offer(entry));
        top.finish()
    }
}

/// Selects in linear time and O(k) memory: whenever 2k candidates have gathered, the lighter half goes.
pub(crate) struct TopK<'a, H: Host> {
    k: usize,
    estimator: Estimator,
    candidates: Vec<Entry<'a>, H>,
    /// No entry below this magnitude can make it.
    threshold: f64,
    pulse: Pulse<H>,
}

impl<'a, H: Host> TopK<'a, H> {
    pub fn new(k: usize, estimator: Estimator, entries: usize, host: &H) -> Self {
        let k = k.min(entries);
        let candidates = Vec::with_capacity_in(entries.min(2 * k), host.clone());
        let threshold = if k == 0 { f64::INFINITY } else { 0.0 };
        Self { k, estimator, candidates, threshold, pulse: Pulse::new(host) }
    }

    #[inline]
    pub fn offer(&mut self, entry: Entry<'a>) {
        let magnitude = entry.estimate.number(self.estimator).abs();
        if magnitude >= self.threshold && magnitude != 0.0 {
            self.candidates.push(entry);
            if self.candidates.len() == 2 * self.k {
                self.prune();
            }
        }
    }

    pub fn finish(mut self) -> Vec<Entry<'a>, H> {
        self.prune();
        self.candidates.sort_unstable_by(ranking(self.estimator, &mut self.pulse));
        self.candidates
    }

    fn prune(&mut self) {
        if self.candidates.len() > self.k {
            let (_, last, _) =
                self.candidates.select_nth_unstable_by(self.k - 1, ranking(self.estimator, &mut self.pulse));
            self.threshold = last.estimate.number(self.estimator).abs();
            self.candidates.truncate(self.k);
        }
    }
}

fn ranking<H: Host>(estimator: Estimator, pulse: &mut Pulse<H>) -> impl FnMut(&Entry<'_>, &Entry<'_>) -> Ordering {
    move |a, b| {
        pulse.tick();
        let magnitude = |entry: &Entry<'_>| entry.estimate.number(estimator).abs();
        magnitude(b).total_cmp(&magnitude(a)).then_with(|| a.key.cmp(&b.key))
    }
}
