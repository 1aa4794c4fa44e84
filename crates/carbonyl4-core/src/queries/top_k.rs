//! Top-k queries.

use std::cmp::Ordering;

use allocator_api2::vec::Vec;

use super::{Contents, Overview};
use crate::model::{Entry, Estimator, Host, Key, Pulse, Result};
use crate::state::Sketch;

impl<H: Host> Sketch<H> {
    /// The `k` entries of the largest magnitude, largest first, ties by key, with no zeros.
    pub fn top_k(&self, k: usize, estimator: Estimator) -> Vec<Entry<'_>, H> {
        top_k(&self, k, estimator, self.table.host()).expect("memory is never malformed")
    }
}

pub(crate) fn top_k<'a, H: Host>(
    contents: &impl Contents<'a>,
    k: usize,
    estimator: Estimator,
    host: &H,
) -> Result<Vec<Entry<'a>, H>> {
    let Overview { entries, signs, .. } = contents.overview();
    let standing = |entry: &Entry<'a>| (entry.estimate.number(estimator).abs(), entry.key);
    let mut top = TopK::new(k, entries, standing, host);
    contents.each(host, |key, tally| top.offer(Entry { key, estimate: signs.estimate(&tally) }))?;
    Ok(top.finish())
}

/// A magnitude, and the key that breaks ties.
pub(crate) type Standing<'a> = (f64, Key<'a>);

/// The order of a ranking.
pub(crate) fn by_standing(a: Standing<'_>, b: Standing<'_>) -> Ordering {
    b.0.total_cmp(&a.0).then_with(|| a.1.cmp(&b.1))
}

/// Selects in linear time and O(k) memory: whenever 2k candidates have gathered, the lighter half goes.
pub(crate) struct TopK<T, F, H: Host> {
    k: usize,
    standing: F,
    candidates: Vec<T, H>,
    /// No candidate below this magnitude can make it.
    threshold: f64,
    pulse: Pulse<H>,
}

impl<'a, T, F: Fn(&T) -> Standing<'a>, H: Host> TopK<T, F, H> {
    pub fn new(k: usize, entries: usize, standing: F, host: &H) -> Self {
        let k = k.min(entries);
        let candidates = Vec::with_capacity_in(entries.min(2 * k), host.clone());
        Self { k, standing, candidates, threshold: f64::MIN, pulse: Pulse::new(host) }
    }

    #[inline]
    pub fn offer(&mut self, candidate: T) {
        let (magnitude, _) = (self.standing)(&candidate);
        if magnitude >= self.threshold && magnitude != 0.0 && self.k > 0 {
            self.candidates.push(candidate);
            if self.candidates.len() == 2 * self.k {
                self.prune();
            }
        }
    }

    pub fn unsorted(mut self) -> Vec<T, H> {
        self.prune();
        self.candidates
    }

    pub fn finish(mut self) -> Vec<T, H> {
        self.prune();
        self.candidates.sort_unstable_by(order(&self.standing, &mut self.pulse));
        self.candidates
    }

    fn prune(&mut self) {
        if self.candidates.len() > self.k {
            let (_, last, _) =
                self.candidates.select_nth_unstable_by(self.k - 1, order(&self.standing, &mut self.pulse));
            self.threshold = (self.standing)(last).0;
            self.candidates.truncate(self.k);
        }
    }
}

fn order<'a, T, H: Host>(
    standing: &impl Fn(&T) -> Standing<'a>,
    pulse: &mut Pulse<H>,
) -> impl FnMut(&T, &T) -> Ordering {
    move |a, b| {
        pulse.tick();
        by_standing(standing(a), standing(b))
    }
}
