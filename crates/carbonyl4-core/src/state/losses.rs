//! Keeping the bounds true when an entry goes.

use super::Sketch;
use crate::merging::Guard;
use crate::model::Host;
use crate::storage::{Bound, KeyStore, Ledger, Position, Signs, Slot, Tally};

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
        // An entry's true error is never above its cell. Without that, coarse errors would compound from drop to drop.
        *cell = Tally { error: tally.error.min(*cell), ..tally }.reach().max(*cell);
    }

    /// Enters an entry that is leaving in the ledger, and releases its key.
    #[inline(always)]
    pub(crate) fn drop_entry<K: KeyStore>(&mut self, Slot { key, tally }: Slot) {
        self.admit_loss();
        self.raise_cell::<K>(Slot { key, tally });
        let Signs { may_be_above, may_be_below, .. } = &mut self.signs;
        *std::hint::select_unpredictable(tally.value.is_sign_negative(), may_be_below, may_be_above) = true;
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

    /// Records that some true value is negative, so that negative values are no longer taken for ghosts.
    #[cold]
    pub(crate) fn admit_negatives(&mut self) {
        self.signs.has_negatives = true;
        self.guard = Guard::new(self.guard.cutoff, self.guard.until_refresh, self.signs);
    }
}
