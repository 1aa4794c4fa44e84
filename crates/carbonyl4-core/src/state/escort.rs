//! What goes along with entries as an insertion moves them, so that a gauge shares the searches of a plain sketch.

use super::Sketch;
use crate::model::Host;
use crate::storage::{Geometry, Homes, KeyStore, Position, Slot};

/// Keeps something for each slot, and for the one entry that is in transit. A plain sketch has `()`, which is free.
pub(crate) trait Escort<H: Host> {
    /// The entry in transit has been put at this place, and any that was there is now in transit.
    #[inline(always)]
    fn exchange(&mut self, _: Position) {}

    /// An entry has moved from the first place to the second.
    #[inline(always)]
    fn follow(&mut self, _: Position, _: Position) {}

    /// Each bucket of this geometry has been split, and each entry has kept its slot number.
    #[inline(always)]
    fn doubled(&mut self, _: &Sketch<H>, _: Geometry) {}

    /// May free a slot of a bucket that a search for a vacancy has reached.
    #[inline(always)]
    fn clear<K: KeyStore, const D: usize>(&mut self, _: &mut Sketch<H>, _: u32) {}

    /// May deal with a newcomer that would otherwise cost a merge, and says whether it did.
    #[inline(always)]
    fn spare_merge<K: KeyStore, const D: usize>(&mut self, _: &mut Sketch<H>, _: Slot, _: Homes) -> bool {
        false
    }

    /// Accounts for an entry that lost a merge, at a place or in transit, and releases its key.
    #[inline(always)]
    fn lose<K: KeyStore>(&mut self, sketch: &mut Sketch<H>, entry: Slot, _: Option<Position>) {
        sketch.drop_entry::<K>(entry);
    }
}

impl<H: Host> Escort<H> for () {}
