//! The Balance Bucket's choice: of a newcomer and the entries in its reach, merge the two lightest.
//!
//! Cases 1 and 2 (the key is held, or a slot is vacant) need no choice, and are in [`Sketch::apply`] and
//! [`Sketch::insert`]. Cases 3 and 4 are here, for both searches.

use std::hint::select_unpredictable;

use crate::merging::{Lightest, Rank, select_number};
use crate::model::Host;
use crate::state::{Escort, Sketch};
use crate::storage::{KeyStore, Position, Slot, Tally};

/// The two that are to merge: the lightest resident in reach, and the next lightest or the newcomer.
#[derive(Clone, Copy)]
pub(crate) struct Pair {
    pub resident: Rank,
    pub partner: Rank,
}

impl Pair {
    /// The paper's choice: case 3 if the newcomer is lighter than the second lightest resident, and else case 4.
    #[inline(always)]
    pub fn lightest(residents: Lightest, newcomer: Rank) -> Self {
        Self { resident: residents.first, partner: residents.second.min(newcomer) }
    }

    #[inline(always)]
    pub fn heavier(self) -> Rank {
        self.resident.max(self.partner)
    }
}

impl<H: Host> Sketch<H> {
    /// The two lightest entries of a full bucket, labelled by slot from `first_label` up.
    #[inline(always)]
    pub(crate) fn lightest_in<const D: usize>(&self, bucket: u32, first_label: usize) -> Lightest {
        Lightest::of_buckets([(self.table.bucket::<D>(bucket), first_label)], &self.guard)
    }

    /// Merges `pair`, whose residents `locate` finds by label. If the newcomer is still there afterwards, returns it
    /// with the label of the entry that was dropped, whose slot still counts as held for the caller to overwrite.
    #[inline(always)]
    pub(crate) fn balance<K: KeyStore, const D: usize>(
        &mut self,
        newcomer: Slot,
        pair: Pair,
        locate: impl Fn(usize) -> Position,
        escort: &mut impl Escort<H>,
    ) -> Option<(Slot, usize)> {
        let salt = K::tag(newcomer.key);
        let at = locate(pair.resident.label());
        // Both entries are read before the draw, so that no wait for memory comes after it.
        let resident = self.table.get::<D>(at);
        if pair.partner.is_newcomer() {
            // Case 3: the newcomer against the lightest resident.
            let merged = self.merger.merge(newcomer.tally.unbiased, resident.tally.unbiased, salt);
            if !merged.first_survives {
                self.table.set_unbiased::<D>(at, merged.unbiased);
                escort.lose::<K>(self, newcomer, None);
                return None;
            }
            escort.lose::<K>(self, resident, Some(at));
            return Some((
                Slot { tally: Tally { unbiased: merged.unbiased, ..newcomer.tally }, ..newcomer },
                pair.resident.label(),
            ));
        }
        // Case 4: two residents make room for it.
        let partner = self.table.get::<D>(locate(pair.partner.label()));
        let merged = self.merger.merge(resident.tally.unbiased, partner.tally.unbiased, salt);
        let survivor = select_unpredictable(merged.first_survives, pair.resident, pair.partner);
        self.table.set_unbiased::<D>(locate(survivor.label()), merged.unbiased);
        let key = select_unpredictable(merged.first_survives, partner.key, resident.key);
        let value = select_number(merged.first_survives, partner.tally.value, resident.tally.value);
        let error = select_unpredictable(merged.first_survives, partner.tally.error, resident.tally.error);
        let dropped = select_unpredictable(merged.first_survives, pair.partner, pair.resident).label();
        escort.lose::<K>(self, Slot { key, tally: Tally { value, unbiased: 0.0, error } }, Some(locate(dropped)));
        Some((newcomer, dropped))
    }
}
