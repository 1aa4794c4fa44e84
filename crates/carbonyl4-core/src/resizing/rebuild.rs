//! Moving entries from one sketch into another: the paper's re-build, and the second half of a union.

use arrayvec::ArrayVec;

use crate::merging::{Guard, Unit, with_best_unit};
use crate::model::{Host, Params, Result};
use crate::overflow::Arrival;
use crate::state::{Sketch, specialized};
use crate::storage::{ANY_WIDTH, Geometry, Homes, KeyStore, Position, Slot};
use crate::updating::FETCHED_AT_ONCE;

impl<H: Host> Sketch<H> {
    /// Rebuilds at any capacity. Nothing is lost if the entries fit, and sums stay unbiased if they do not.
    pub fn resize(&mut self, capacity: usize) -> Result<()> {
        *self = self.rebuilt(Params { capacity, ..self.params })?;
        Ok(())
    }

    /// The same entries and history under other parameters, which must have the same seed.
    pub(crate) fn rebuilt(&self, params: Params) -> Result<Self> {
        if self.has_uncovered_guesses {
            let mut covered = self.copy_in(self.table.host().clone());
            covered.cover_guesses();
            return covered.rebuilt(params);
        }
        self.refilled(params, (self.len() * 4).div_ceil(3))
    }

    /// The same, starting from a table of about so many slots.
    pub(crate) fn refilled(&self, params: Params, slots: usize) -> Result<Self> {
        let mut rebuilt = self.emptied(params, slots)?;
        specialized!(rebuilt.insert_all(self))?;
        rebuilt.guard = Guard::STALE;
        Ok(rebuilt)
    }

    /// All of a re-build but the entries. Make its guard stale once they are in.
    pub(crate) fn emptied(&self, params: Params, slots: usize) -> Result<Self> {
        let params = params.checked()?;
        let mut geometry = Geometry::of(&params);
        // Fewer slots would have fewer cells, and so looser bounds.
        let wanted_slots = slots.max(self.ledger.cells().len());
        while geometry.can_grow() && geometry.buckets() * params.bucket_size < wanted_slots {
            geometry.shift -= 1;
        }
        let mut rebuilt = Self::with_geometry(params, geometry, self.table.host());
        rebuilt.key_type = self.key_type;
        (rebuilt.updates, rebuilt.sum) = (self.updates, self.sum);
        rebuilt.merger = self.merger.clone();
        rebuilt.signs = self.signs;
        if !self.is_exact() {
            rebuilt.admit_loss();
            rebuilt.ledger.add(geometry, &self.ledger, self.geometry);
        }
        // All the entries are known, so the leaders are guarded from the first merge to the last.
        rebuilt.guard = Guard {
            until_refresh: u32::MAX,
            ..Guard::estimate(&self.table, params.guard, params.capacity, self.signs)
        };
        Ok(rebuilt)
    }

    fn insert_all<K: KeyStore, const D: usize>(&mut self, other: &Self) -> Result<()> {
        other.try_for_each_group(|group| {
            let transfer = |slot: &Slot| (*slot, K::hash(slot.key, other.params.seed));
            self.insert_group::<K, D>(other, group.iter().map(transfer))
        })
    }

    /// Visits every entry, a few at a time, in one sweep for each slot number. In bucket order, the entries would crowd
    /// into one part after another of a table that hashes as this one does.
    #[inline(always)]
    pub(crate) fn try_for_each_group(&self, mut visit: impl FnMut(&[Slot]) -> Result<()>) -> Result<()> {
        let mut group = ArrayVec::<Slot, FETCHED_AT_ONCE>::new();
        for slot in 0..self.params.bucket_size {
            for first in (0..self.table.buckets()).step_by(FETCHED_AT_ONCE) {
                self.table.host().check_interrupts();
                for bucket in first..self.table.buckets().min(first + FETCHED_AT_ONCE as u32) {
                    if self.table.held(bucket) >> slot & 1 == 1 {
                        group.push(self.table.get::<ANY_WIDTH>(Position { bucket, slot }));
                    }
                }
                visit(&group)?;
                group.clear();
            }
        }
        Ok(())
    }

    /// Inserts a few entries of `other`, each with its hash here. Their keys are distinct and not held.
    #[inline(never)]
    pub(crate) fn insert_group<K: KeyStore, const D: usize>(
        &mut self,
        other: &Self,
        entries: impl Iterator<Item = (Slot, u32)>,
    ) -> Result<()> {
        let mut group = ArrayVec::<(Slot, Homes), FETCHED_AT_ONCE>::new();
        for (slot, hash) in entries {
            group
                .push((Slot { key: self.adopt::<K>(other, slot.key, hash)?, ..slot }, self.fetch::<D>(hash).unshifted));
        }
        with_best_unit!(self.insert_fetched::<K, D>(&group));
        self.reclaim_keys();
        Ok(())
    }

    #[inline(always)]
    fn insert_fetched<K: KeyStore, const D: usize>(&mut self, unit: impl Unit, group: &[(Slot, Homes)]) {
        for &(newcomer, unshifted) in group {
            self.insert::<K, D>(unit, newcomer, unshifted, Arrival::Transfer);
        }
    }
}
