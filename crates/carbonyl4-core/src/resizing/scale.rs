//! Multiplying every value by one factor.

use crate::merging::Guard;
use crate::model::{Error, Host, MAX_STORED_VALUE, Pulse, Result, check_sum};
use crate::state::{Sketch, specialized};
use crate::storage::{ANY_WIDTH, KeyStore, Signs, Slot, Tally};

impl<H: Host> Sketch<H> {
    /// Multiplies every value by `factor`, for decay and averages. The bounds stay true, and exact entries stay exact.
    /// A factor of 0 leaves an empty sketch that has lost nothing.
    ///
    /// A factor that is not finite, or that takes a value out of range, changes nothing.
    pub fn scale(&mut self, factor: f64) -> Result<()> {
        self.map_values(factor, |number| number * factor)
    }

    /// As [`Self::scale`] by the inverse of `divisor`, but a quotient that is a double comes out exactly.
    pub fn divide(&mut self, divisor: f64) -> Result<()> {
        if !divisor.is_finite() {
            return Err(Error::FactorOutOfRange(divisor));
        }
        self.map_values(1.0 / divisor, |number| number / divisor)
    }

    /// `times` multiplies by `factor`, but for rounding.
    #[inline(always)]
    fn map_values(&mut self, factor: f64, times: impl Fn(f64) -> f64 + Copy) -> Result<()> {
        if !factor.is_finite() {
            return Err(Error::FactorOutOfRange(factor));
        }
        if factor == 0.0 {
            let empty = Self::new_in(self.params, self.table.host().clone())?;
            *self = Self { key_type: self.key_type, updates: self.updates, merger: self.merger.clone(), ..empty };
            self.merger.variance_bound = 0.0;
        }
        if factor == 1.0 || self.key_type.is_none() {
            return Ok(());
        }
        self.check_sums(times)?;
        self.cover_guesses();
        if factor < 0.0 {
            self.settle_ghosts();
            let Signs { may_be_above, may_be_below, .. } = self.signs;
            (self.signs.may_be_above, self.signs.may_be_below) = (may_be_below, may_be_above);
        }
        let size = factor.abs();
        self.ledger.change_each(|_, cell| cell.mapped(times));
        // Adding 0 turns -0 into 0.
        let scaled = |_: &mut Self, Slot { tally, .. }| Tally {
            value: if tally.is_guess() { tally.value } else { times(tally.value) + 0.0 },
            unbiased: times(tally.unbiased) + 0.0,
            error: tally.error.mapped(times),
        };
        specialized!(self.change_each(scaled));
        self.sum = times(self.sum) + 0.0;
        self.merger.variance_bound = (self.merger.variance_bound * size * size).min(f64::MAX);
        self.typical_weight = (self.typical_weight * size).min(MAX_STORED_VALUE);
        self.guard = Guard::STALE;
        Ok(())
    }

    /// Refuses a sketch that could not be stored if its numbers went through `times`.
    #[inline]
    pub(crate) fn check_sums(&self, times: impl Fn(f64) -> f64) -> Result<()> {
        self.table.positions().try_for_each(|at| {
            let tally = self.table.get::<ANY_WIDTH>(at).tally;
            check_sum(times(tally.value))?;
            check_sum(times(tally.unbiased))
        })
    }

    pub(crate) fn has_ghosts(&self) -> bool {
        let is_ghost = |at| self.signs.is_ghost(&self.table.get::<ANY_WIDTH>(at).tally);
        !self.signs.has_negatives && !self.is_exact() && self.table.positions().any(is_ghost)
    }

    /// Prepares for arithmetic whose result may have true negative values. Each ghost becomes the 0 that it reads as, or
    /// it would come back to life there.
    pub(crate) fn settle_ghosts(&mut self) {
        if self.has_ghosts() {
            specialized!(self.zero_ghosts());
            self.signs.may_be_below = true;
        }
        self.admit_negatives();
    }

    fn zero_ghosts<K: KeyStore, const D: usize>(&mut self) {
        self.change_each::<K, D>(|sketch, Slot { key, tally }| {
            if !sketch.signs.is_ghost(&tally) {
                return tally;
            }
            sketch.raise_cell::<K>(Slot { key, tally });
            Tally { value: 0.0, error: tally.reach(), ..tally }
        });
    }

    pub(crate) fn change_each<K: KeyStore, const D: usize>(&mut self, change: impl Fn(&mut Self, Slot) -> Tally) {
        let mut pulse = Pulse::new(self.table.host());
        for bucket in 0..self.table.buckets() {
            pulse.tick();
            for at in self.table.positions_in(bucket) {
                let changed = change(self, self.table.get::<D>(at));
                self.overwrite::<K, D>(at, changed);
            }
        }
        self.reclaim_keys();
    }
}
