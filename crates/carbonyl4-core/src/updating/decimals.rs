//! Increments that add up as decimals do.

use crate::model::{Host, Key, KeyType, Op, Result, check_value, decimal_sum, is_whole};
use crate::state::{Sketch, specialized};
use crate::storage::{ANY_WIDTH, Tally};

impl<H: Host> Sketch<H> {
    /// An increment whose sums are those of [`decimal_sum`]. While no number has a fraction, [`Self::update`] does the same.
    pub fn add_decimal(&mut self, key: Key<'_>, value: f64) -> Result<()> {
        check_value(value).and(key.key_type().joining(self.key_type))?;
        let sum = decimal_sum(self.sum, value);
        match self.locate(key) {
            Some(at) => {
                self.table.host().check_interrupts();
                self.cover_guesses();
                let old = self.table.get::<ANY_WIDTH>(at).tally;
                let new =
                    Tally { value: decimal_sum(old.value, value), unbiased: decimal_sum(old.unbiased, value), ..old };
                self.look_for_proof_of_negatives(&new, value);
                specialized!(self.overwrite(at, new));
                self.updates = self.updates.saturating_add(1);
                self.reclaim_keys();
            }
            None => self.update(key, Op::Increment, value)?,
        }
        self.sum = sum;
        Ok(())
    }

    /// Makes the increments so far stand for this many updates, of keys of this type. That is for a sketch that has been
    /// stored as its entries alone.
    pub fn count_as(&mut self, key_type: KeyType, updates: u64) -> Result<()> {
        self.key_type = Some(key_type.joining(self.key_type)?);
        self.updates = updates.max(self.updates).max(1);
        Ok(())
    }

    /// Whether the total or any value has a fraction. It takes a pass over the entries.
    pub fn has_fractions(&self) -> bool {
        self.kept_total().is_some_and(|total| !is_whole(total))
            || self.table.positions().any(|at| !is_whole(self.table.get::<ANY_WIDTH>(at).tally.value))
    }
}
