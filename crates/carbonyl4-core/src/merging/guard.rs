//! The guard: the entries with the largest `|value|` are merged only when nothing else is in reach.
//!
//! Which entries are merged has no bearing on unbiasedness, so the cut-off need only be about right.

use crate::model::{Host, Pulse};
use crate::storage::{ANY_WIDTH, MAX_WIDTH, Signs, Table, set_bits};

const SAMPLE_SIZE: usize = 1024;

#[derive(Clone, Copy)]
pub(crate) struct Guard {
    /// An entry is guarded if what its `value` counts for is above this.
    pub cutoff: f64,
    /// Overflows to go before the cut-off is estimated again.
    pub until_refresh: u32,
    /// The cut-off gets a glance when these bits of `until_refresh` are 0. They are 0 until the first overflow.
    pub glance_bits: u32,
    /// The bits of a `value` that count: none without a guard, and the sign too while negative values may be ghosts.
    pub counted_bits: u64,
}

impl Guard {
    /// Guards nothing until the next overflow.
    pub const STALE: Self = Self { cutoff: f64::MAX, until_refresh: 0, glance_bits: 0, counted_bits: 0 };

    pub fn new(cutoff: f64, until_refresh: u32, signs: Signs) -> Self {
        let counted_bits = if cutoff == Self::STALE.cutoff { 0 } else { u64::MAX >> u8::from(signs.has_negatives) };
        Self { cutoff, until_refresh, glance_bits: 0, counted_bits }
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
        let (mut sample, mut len, mut pulse) = ([0; SAMPLE_SIZE + MAX_WIDTH], 0, Pulse::new(table.host()));
        let counted = |value: u64| guard.counted(f64::from_bits(value)).to_bits();
        for bucket in 0..table.buckets() {
            pulse.tick();
            let values = table.bucket::<ANY_WIDTH>(bucket).values;
            if let (Ok(four), 0b1111) = (<[u64; 4]>::try_from(values), table.held(bucket)) {
                sample[len..][..4].copy_from_slice(&four.map(counted));
                len += 4;
            } else {
                for slot in set_bits(table.held(bucket)) {
                    sample[len] = counted(values[slot]);
                    len += 1;
                }
            }
            if len >= SAMPLE_SIZE {
                break;
            }
        }
        let sample = &mut sample[..len.min(SAMPLE_SIZE)];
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

    fn glance_interval(table: &Table<impl Host>) -> u32 {
        (table.slots() / 8).clamp(2, SAMPLE_SIZE).next_power_of_two() as u32
    }

    /// Makes [`Self::is_due`] depend only on what is stored, for the full-sized `table`.
    #[inline(always)]
    pub fn schedule_glances(&mut self, table: &Table<impl Host>) {
        if self.glance_bits == 0 {
            std::hint::cold_path();
            self.glance_bits = Self::glance_interval(table) - 1;
        }
    }

    /// Whether the next overflow must come to [`Self::count_overflow`], and not merely count down.
    #[inline(always)]
    pub fn is_due(&self) -> bool {
        self.until_refresh & self.glance_bits == 0
    }

    /// Counts an overflow of the full-sized `table`.
    #[inline(always)]
    pub fn count_overflow<const D: usize>(&mut self, table: &Table<impl Host>, share: f64, signs: &Signs) {
        if self.is_due() {
            self.review::<D>(table, share, *signs);
        }
        self.until_refresh -= 1;
    }

    /// Estimates the cut-off again when that is due, or sooner if rising values have left it behind.
    #[cold]
    #[inline(never)]
    fn review<const D: usize>(&mut self, table: &Table<impl Host>, share: f64, signs: Signs) {
        let interval = Self::glance_interval(table);
        // A re-build sets a countdown past the capacity, as it knows all its entries.
        let may_glance = self.until_refresh & (interval - 1) == 0 && self.until_refresh as usize <= table.slots();
        if self.until_refresh == 0
            || (may_glance && self.guards_too_many::<D>(table, share, self.until_refresh / interval))
        {
            *self = Self::estimate(table, share, table.slots(), signs);
        }
        self.glance_bits = interval - 1;
    }

    /// Whether a few buckets, others at each `turn`, have well over their share of guarded entries.
    #[inline(always)]
    fn guards_too_many<const D: usize>(&self, table: &Table<impl Host>, share: f64, turn: u32) -> bool {
        let width = table.width::<D>();
        // Large tables have glances far apart, and so can afford enough entries to make false alarms rare.
        let slots = (table.slots() / 2).clamp(32, 128).max(table.slots() / 16).min(SAMPLE_SIZE);
        let buckets = table.buckets().min(slots.div_ceil(width) as u32);
        let first = turn % (table.buckets() / buckets) * buckets;
        let full = (first..first + buckets).filter(|bucket| table.vacancy::<D>(*bucket).is_none());
        // This is `shields`, as a cut-off is never negative.
        let is_guarded = |value: &u64| u64::from(f64::from_bits(value & self.counted_bits) > self.cutoff);
        let guarded: u64 =
            full.map(|bucket| table.bucket::<D>(bucket).values.iter().map(is_guarded).sum::<u64>()).sum();
        // The 2 allows for chance in a small sample.
        guarded as f64 > 1.5 * share * (buckets as usize * width) as f64 + 2.0
    }
}
