//! The guard: the entries with the largest `|value|` are merged only when nothing else is in reach.
//!
//! Which entries are merged has no bearing on unbiasedness, so the cut-off need only be about right.

use arrayvec::ArrayVec;

use crate::model::Host;
use crate::storage::{ANY_WIDTH, Table};

const SAMPLE_SIZE: usize = 1024;

#[derive(Clone, Copy)]
pub(crate) struct Guard {
    /// An entry is guarded if its `|value|` is above this.
    pub cutoff: f64,
    /// Overflows to go before the cut-off is estimated again.
    pub until_refresh: u32,
}

impl Guard {
    /// Guards nothing until the next overflow.
    pub const STALE: Self = Self { cutoff: f64::MAX, until_refresh: 0 };

    /// A guard for about `share * capacity` of the entries of `table`.
    #[inline(never)]
    pub fn estimate<H: Host>(table: &Table<H>, share: f64, capacity: usize) -> Self {
        let until_refresh = capacity.min(8 * SAMPLE_SIZE) as u32;
        if share == 0.0 {
            return Self { until_refresh, ..Self::STALE };
        }
        // Keys are placed by hash, so the first buckets are a fair sample.
        let magnitudes = table.positions().map(|at| table.get::<ANY_WIDTH>(at).estimate.value.abs().to_bits());
        let mut sample: ArrayVec<u64, SAMPLE_SIZE> = magnitudes.take(SAMPLE_SIZE).collect();
        let leaders = (share * capacity as f64 * sample.len() as f64 / table.len.max(1) as f64) as usize;
        let cutoff = match sample.len().checked_sub(leaders + 1) {
            Some(rank) => f64::from_bits(*sample.select_nth_unstable(rank).1),
            None => 0.0,
        };
        Self { cutoff, until_refresh }
    }

    #[inline(always)]
    pub fn shields(&self, value: f64) -> bool {
        value.abs() > self.cutoff
    }

    /// A mask that leaves what an entry's `value` adds to its weight, which is how reluctant a search is to merge it.
    ///
    /// The paper goes by `|unbiased|`, which sets the variance. A guard adds `|value|`, so that keys on their way to
    /// the cut-off outlast those that are merely inflated.
    #[inline(always)]
    pub fn counted_value_bits(&self) -> u64 {
        if self.cutoff.to_bits() == Self::STALE.cutoff.to_bits() { 0 } else { u64::MAX >> 1 }
    }

    /// Counts an overflow of the full-sized `table`.
    #[inline(always)]
    pub fn count_overflow<H: Host>(&mut self, table: &Table<H>, share: f64) {
        if self.until_refresh == 0 {
            *self = Self::estimate(table, share, table.slots());
        }
        self.until_refresh -= 1;
    }
}
