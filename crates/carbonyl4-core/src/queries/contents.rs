//! What a query over all the entries reads, so that one implementation serves sketches in memory and stored ones.

use crate::model::{Entry, Error, Host, Key, Result, decimal_sum};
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

    /// For a sketch that has taken only increments, but was stored in a format without a true total. It keeps that from
    /// now on, if its entries still show it.
    pub fn recover_total(&mut self) {
        if self.kept_total().is_none() && (self.is_exact() || !self.may_have_negatives()) {
            self.keep_total(self.entries().fold(0.0, |total, entry| decimal_sum(total, entry.estimate.unbiased)));
        }
    }
}
