//! The guard: the entries with the largest `|value|` are merged only when nothing else is in reach.
//!
//! Which entries are merged has no bearing on unbiasedness, so the cut-off need only be about right.

use arrayvec::ArrayVec;

use crate::model::Host;
use crate::storage::{ANY_WIDTH, Signs, Table};

const SAMPLE_SIZE: usize = 1024;

#[derive(Clone, Copy)]
pub(crate) struct Guard {
    /// An entry is guarded if what its `value` counts for is above this.
    pub cutoff: f64,
    /// Overflows to go before the cut-off is estimated again.
    pub until_refresh: u32,
    /// The bits of a `value` that count: none without a guard, and the sign too while negative values may be ghosts.
    pub counted_bits: u64,
}

impl Guard {
    /// Guards nothing until the next overflow.
    pub const STALE: Self = Self { cutoff: f64::MAX, until_refresh: 0, counted_bits: 0 };

    pub fn new(cutoff: f64, until_refresh: u32, signs: Signs) -> Self {
        let counted_bits = if cutoff == Self::STALE.cutoff { 0 } else { u64::MAX >> u8::from(signs.has_negatives) };
        Self { cutoff, until_refresh, counted_bits }
    }

    /// A guard for about `share * capacity` of the entries of `table`.
    #[inline(never)]
    pub fn estimate<H: Host>(table: &Table<H>, share: f64, capacity: usize, signs: Signs) -> Self {
        let until_refresh = capacity.min(8 * SAMPLE_SIZE) as u32;
        if share == 0.0 {
            return Self { until_refresh, ..Self::STALE };
        }
        let guard = Self::new(0.0, until_refresh, signs);
        // Keys are placed by hash, so the first buckets are a fair sample.
        let counted = table.positions().map(|at| guard.counted(table.get::<ANY_WIDTH>(at).tally.value).to_bits());
        let mut sample: ArrayVec<u64, SAMPLE_SIZE> = counted.take(SAMPLE_SIZE).collect();
        let leaders = (share * capacity as f64 * sample.len() as f64 / table.len.max(1) as f64) as usize;
        match sample.len().checked_sub(leaders + 1) {
            Some(rank) => Self { cutoff: f64::from_bits(*sample.select_nth_unstable(rank).1), ..guard },
            None => guard,
        }
    }

    /// What an entry's `value` adds to its weight, which is how reluctant a search is to merge it.
    ///
    /// The paper goes by `|unbiased|`, which sets the variance. A guard adds `|value|`, so that keys on their way to
    /// the cut-off outlast those that are merely inflated.
    #[inline(always)]
    pub fn counted(&self, value: f64) -> f64 {
        let counted = f64::from_bits(value.to_bits() & self.counted_bits);
        if counted > 0.0 { counted } else { 0.0 }
    }

    #[inline(always)]
    pub fn shields(&self, value: f64) -> bool {
        self.counted(value) > self.cutoff
    }

    /// Counts an overflow of the full-sized `table`.
    #[inline(always)]
    pub fn count_overflow<H: Host>(&mut self, table: &Table<H>, share: f64, signs: &Signs) {
        if self.until_refresh == 0 {
            *self = Self::estimate(table, share, table.slots(), *signs);
        }
        self.until_refresh -= 1;
    }
}
