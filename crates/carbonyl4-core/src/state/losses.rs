//! Keeping the bounds true when an entry goes.

use super::Sketch;
use crate::merging::Guard;
use crate::model::{Host, Key, Result, decimal_sum};
use crate::storage::{ANY_WIDTH, Bound, KeyStore, Ledger, Position, Slot, Tally};

impl<H: Host> Sketch<H> {
    /// Makes room for the errors and the ledger, unless the sketch has lost something before.
    #[inline(always)]
    pub(crate) fn admit_loss(&mut self) {
        #[cold]
        #[inline(never)]
        fn first_loss<H: Host>(sketch: &mut Sketch<H>) {
            sketch.table.add_errors();
            sketch.ledger = Ledger::new(sketch.geometry.cells(), sketch.table.host());
        }
        if self.is_exact() {
            first_loss(self);
        }
    }

    /// The bound on a key of this hash, if it is not held.
    #[inline(always)]
    pub(crate) fn cell_of(&self, hash: u32) -> Bound {
        self.ledger.get(self.geometry.cell(hash))
    }

    /// Makes an entry's cell large enough to stand for it.
    #[inline(always)]
    pub(crate) fn raise_cell<K: KeyStore>(&mut self, Slot { key, tally }: Slot) {
        let cell = &mut self.ledger.cells_mut()[self.geometry.cell(K::hash(key, self.params.seed))];
        *cell = tally.raised(*cell);
    }

    /// Enters an entry that is leaving in the ledger, and releases its key.
    #[inline(always)]
    pub(crate) fn drop_entry<K: KeyStore>(&mut self, Slot { key, tally }: Slot) {
        self.admit_loss();
        self.raise_cell::<K>(Slot { key, tally });
        self.signs.note_dropped(tally.value);
        K::release(&mut self.arena, key);
    }

    /// Gives a held entry new numbers, or frees its slot if nothing is left of it.
    #[inline(always)]
    pub(crate) fn overwrite<K: KeyStore, const D: usize>(&mut self, at: Position, tally: Tally) {
        if !tally.is_zero() {
            return self.table.set_tally::<D>(at, tally);
        }
        let key = self.table.key::<D>(at);
        self.table.vacate(at);
        if tally.is_exact() { K::release(&mut self.arena, key) } else { self.drop_entry::<K>(Slot { key, tally }) }
    }

    /// Raises each cell to the errors of its guesses, as [`Self::raise_cell`] needs before entries change or go. Until
    /// then they are left out, so that a large guess does not count against the keys that are not held.
    #[inline(always)]
    pub(crate) fn cover_guesses(&mut self) {
        #[cold]
        #[inline(never)]
        fn cover<H: Host>(sketch: &mut Sketch<H>) {
            for at in sketch.table.positions() {
                let (key, tally) = sketch.entry_at(at);
                if tally.is_guess() {
                    let cell = sketch.geometry.cell(key.hash_with(sketch.params.seed));
                    sketch.ledger.raise(cell, tally.error);
                }
            }
            sketch.has_uncovered_guesses = false;
        }
        if self.has_uncovered_guesses {
            cover(self);
        }
    }

    /// Removes a key's entry, as if its true value were 0, and says whether there was one. The values and bounds of
    /// other keys stay as they are.
    pub fn forget(&mut self, key: Key<'_>) -> Result<bool> {
        key.key_type().joining(self.key_type)?;
        let Some(at) = self.locate(key) else { return Ok(false) };
        self.sum = decimal_sum(self.sum, -self.signs.estimate(&self.table.get::<ANY_WIDTH>(at).tally).value);
        if !matches!(key, Key::Bigint(_)) {
            self.arena.release(self.table.key::<ANY_WIDTH>(at) as u32);
        }
        self.table.vacate(at);
        Ok(true)
    }

    /// Records that some true value is negative, so that negative values are no longer taken for ghosts.
    #[cold]
    pub(crate) fn admit_negatives(&mut self) {
        self.signs.has_negatives = true;
        self.guard = Guard::new(self.guard.cutoff, self.guard.until_refresh, self.signs);
    }
}
