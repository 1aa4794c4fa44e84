//! What a query over all the entries reads, so that one implementation serves sketches in memory and stored ones.

use crate::model::{Bounds, Entry, Error, Host, Key, Result, decimal_total};
use crate::state::Sketch;
use crate::storage::{Bound, Signs, Tally};

/// What holds for a whole sketch.
#[derive(Clone, Copy)]
pub(crate) struct Overview {
    pub entries: usize,
    pub signs: Signs,
    pub absent_bound: Bound,
    pub variance_bound: f64,
}

pub(crate) trait Contents<'a> {
    fn overview(&self) -> Overview;

    /// Visits every entry, until `visit` fails.
    fn try_each<E: From<Error>>(
        &self,
        host: &impl Host,
        visit: impl FnMut(Key<'a>, Tally) -> Result<(), E>,
    ) -> Result<(), E>;

    fn each(&self, host: &impl Host, mut visit: impl FnMut(Key<'a>, Tally)) -> Result<()> {
        self.try_each(host, |key, tally| {
            visit(key, tally);
            Ok(())
        })
    }
}

impl<'a, H: Host> Contents<'a> for &'a Sketch<H> {
    fn overview(&self) -> Overview {
        let (absent_bound, variance_bound) = (self.ledger.greatest(), self.variance_bound());
        Overview { entries: self.len(), signs: self.signs, absent_bound, variance_bound }
    }

    fn try_each<E: From<Error>>(
        &self,
        _: &impl Host,
        mut visit: impl FnMut(Key<'a>, Tally) -> Result<(), E>,
    ) -> Result<(), E> {
        self.table.positions().map(|at| self.entry_at(at)).try_for_each(|(key, tally)| visit(key, tally))
    }
}

impl<H: Host> Sketch<H> {
    /// Every entry, in no useful order.
    pub fn entries(&self) -> impl Iterator<Item = Entry<'_>> {
        let tallies = self.table.positions().map(|at| self.entry_at(at));
        tallies.map(|(key, tally)| Entry { key, estimate: self.signs.estimate(&tally) })
    }

    /// The [true total](Self::kept_total), or else the sum of the unbiased estimates.
    pub fn total(&self) -> f64 {
        self.kept_total().unwrap_or_else(|| self.entries().fold(0.0, |total, entry| total + entry.estimate.unbiased))
    }

    /// The total, and where the true one lies.
    pub fn total_bounds(&self) -> Bounds {
        if let Some(total) = self.kept_total() {
            return Bounds::exactly(total);
        } else if self.is_exact() {
            return Bounds::exactly(decimal_total(self.entries().map(|entry| entry.estimate.value)));
        }
        // Each key that is not held has had an update.
        let unheld = self.signs.bounds(&Tally::absent(self.ledger.greatest()));
        let count = self.updates.saturating_sub(self.len() as u64).max(1) as f64;
        let held = self.table.positions().map(|at| self.signs.bounds(&self.entry_at(at).1));
        let (low, high) =
            held.fold((unheld.low * count, unheld.high * count), |(low, high), key| (low + key.low, high + key.high));
        let value = self.total();
        Bounds { value, low: low.min(value), high: high.max(value) }
    }

    /// Keeps the total from now on, whatever is dropped, if nothing has been lost so far or it is `trusted` as it is.
    pub fn recover_total(&mut self, trusted: bool) {
        if self.kept_total().is_none() && (trusted || self.is_exact()) {
            self.keep_total(decimal_total(self.entries().map(|entry| entry.estimate.unbiased)));
        }
    }
}
