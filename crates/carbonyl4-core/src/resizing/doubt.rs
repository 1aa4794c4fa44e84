//! Widening bounds for updates that could not be put in their place.

use crate::merging::Guard;
use crate::model::{Host, Key, MAX_VALUE, Pulse, Result};
use crate::state::Sketch;
use crate::storage::{ANY_WIDTH, Bound, Tally};

/// Some keys may have had other values than a sketch says, for some of the time that it stands for.
pub struct Doubt<H: Host> {
    /// For each such key, the most that those values can come to in magnitude. [`MAX_VALUE`] stands for any.
    pub late: Sketch<H>,
    /// What they would have replaced, or `None` if that could be anything.
    pub replaced: Option<Sketch<H>>,
}

impl<H: Host> Sketch<H> {
    /// Whether any true value may have been below 0.
    pub fn may_have_negatives(&self) -> bool {
        self.signs.has_negatives || self.signs.may_be_below
    }

    fn reach_of(&self, key: Key<'_>) -> Bound {
        let absent = || self.cell_of(key.hash_with(self.params.seed));
        self.locate(key).map_or_else(absent, |at| self.table.get::<ANY_WIDTH>(at).tally.reach())
    }
}

impl<H: Host> Doubt<H> {
    fn of_key(&self, key: Key<'_>) -> Bound {
        match self.late.reach_of(key) {
            Bound::ZERO => Bound::ZERO,
            late if late.get() >= MAX_VALUE => Bound::UNKNOWN,
            late => late.plus(self.replaced.as_ref().map_or(Bound::UNKNOWN, |replaced| replaced.reach_of(key))),
        }
    }

    /// How far off the total of all keys can be.
    pub fn of_total(&self) -> f64 {
        if self.late.is_exact() {
            self.late.entries().map(|entry| self.of_key(entry.key).get()).sum()
        } else {
            f64::INFINITY
        }
    }

    /// Widens the bounds of a sketch to allow for it. The values stay.
    pub fn widen(&self, sketch: &mut Sketch<H>) -> Result<()> {
        let Some(key_type) = self.late.key_type.filter(|_| !(self.late.is_empty() && self.late.is_exact())) else {
            return Ok(());
        };
        sketch.key_type = Some(key_type.joining(sketch.key_type)?);
        sketch.cover_guesses();
        sketch.admit_loss();
        (sketch.signs.may_be_above, sketch.signs.may_be_below) = (true, true);
        (sketch.updates, sketch.sum, sketch.guard) = (sketch.updates.max(1), f64::NAN, Guard::STALE);
        let (before, mut pulse) = (sketch.ledger.clone(), Pulse::new(sketch.table.host()));
        // Any key may be among those that `late` has dropped.
        let any_replaced = self.replaced.as_ref().filter(|_| !self.late.is_exact());
        if !self.late.is_exact() {
            let unheld = any_replaced.map_or(Bound::UNKNOWN, |replaced| replaced.ledger.greatest());
            let unheld = unheld.plus(self.late.ledger.greatest());
            sketch.ledger.change_each(|_, cell| cell.plus(unheld));
        }
        for entry in [&self.late].into_iter().chain(any_replaced).flat_map(Sketch::entries) {
            pulse.tick();
            let cell = sketch.geometry.cell(entry.key.hash_with(sketch.params.seed));
            sketch.ledger.raise(cell, before.get(cell).plus(self.of_key(entry.key)));
        }
        for bucket in 0..sketch.table.buckets() {
            pulse.tick();
            for at in sketch.table.positions_in(bucket) {
                let (key, tally) = sketch.entry_at(at);
                let (doubt, cell) = (self.of_key(key), sketch.geometry.cell(key.hash_with(sketch.params.seed)));
                let error = tally.error.plus(doubt);
                sketch.table.set_tally::<ANY_WIDTH>(at, Tally { error, ..tally });
                sketch.ledger.raise(cell, error);
                sketch.merger.charge(doubt.get() * doubt.get());
            }
        }
        Ok(())
    }
}
