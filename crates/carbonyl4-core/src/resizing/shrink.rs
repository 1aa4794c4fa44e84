//! Halving the capacity: in place, by joining neighbouring buckets, or by a re-build.

use std::str::FromStr;

use super::Pool;
use crate::merging::Guard;
use crate::model::{Error, Host, Params, Pulse, Result, parse_name};
use crate::state::{Sketch, specialized};
use crate::storage::{Geometry, KeyStore, set_bits};

/// How [`Sketch::shrink`] chooses what to keep. Every mode is unbiased, and keeps the guarded entries first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ShrinkMode {
    /// In place, by fixed-size IPPS sampling: the least variance for each pair of buckets.
    Resample,
    /// In place, by merging the two lightest again and again, which leaves more of the heavy entries untouched.
    Heuristic,
    /// By inserting every entry into a new table. Slower, but not confined to pairs of buckets.
    Rebuild,
}

impl FromStr for ShrinkMode {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        const NAMES: [(&str, ShrinkMode); 5] = [
            ("resample", ShrinkMode::Resample),
            ("re-sampling", ShrinkMode::Resample),
            ("resampling", ShrinkMode::Resample),
            ("heuristic", ShrinkMode::Heuristic),
            ("rebuild", ShrinkMode::Rebuild),
        ];
        parse_name("mode", name.as_bytes(), &NAMES)
    }
}

impl<H: Host> Sketch<H> {
    /// Halves the capacity, rounding up to whole buckets. If the entries fill at most 90% of the half, every mode
    /// rebuilds.
    pub fn shrink(&mut self, mode: ShrinkMode) -> Result<()> {
        let Params { capacity, bucket_size, .. } = self.params;
        let half = (capacity / bucket_size).div_ceil(2) * bucket_size;
        if half == capacity || half < Params::CAPACITY.min {
            return Err(Error::TooSmallToShrink { capacity, bucket_size });
        }
        self.cover_guesses();
        if !self.geometry.can_grow() {
            // Joining buckets would drop entries that have room elsewhere.
            if mode == ShrinkMode::Rebuild || self.len() * 10 <= half * 9 {
                return self.resize(half);
            }
            self.guard = Guard::estimate(&self.table, self.params.guard, half, self.signs);
            let joined = Geometry { shift: self.geometry.shift + 1, ..self.geometry };
            (self.ledger, self.geometry) = (self.ledger.projected(self.geometry, joined), joined);
            specialized!(self.join_buckets(mode));
            self.reclaim_keys();
        }
        self.guard = Guard::STALE;
        self.geometry.halvings += 1;
        self.params.capacity = half;
        Ok(())
    }

    #[inline(never)]
    fn join_buckets<K: KeyStore, const D: usize>(&mut self, mode: ShrinkMode) {
        let joined = self.table.buckets().div_ceil(2);
        let mut pool = Pool::<D>::new(self.table.width::<D>());
        // A local copy can stay in registers.
        let mut merger = self.merger.clone();
        let mut pulse = Pulse::new(self.table.host());
        self.table.len = 0;
        for target in 0..joined {
            pulse.tick();
            let held = pool.fill(&self.table, 2 * target);
            let salt = K::tag(pool.slot(held.trailing_zeros() as usize).key);
            let kept = match mode {
                _ if pool.surplus() == 0 => held,
                ShrinkMode::Resample => pool.resample(&self.guard, &mut merger, salt),
                _ => pool.merge_lightest(&self.guard, &mut merger, salt),
            };
            for dropped in set_bits(held & !kept) {
                self.drop_entry::<K>(pool.slot(dropped));
            }
            pool.drain(kept, &mut self.table, target);
        }
        self.merger = merger;
        self.table.truncate(joined as usize);
    }
}
