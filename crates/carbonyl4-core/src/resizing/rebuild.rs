//! Moving entries from one sketch into another: the paper's re-build, and the second half of a union.

use arrayvec::ArrayVec;

use crate::merging::Guard;
use crate::model::{Host, Key, Params, Pulse, Result};
use crate::overflow::Arrival;
use crate::state::{Sketch, specialized};
use crate::storage::{Geometry, Homes, KeyStore, Position, Slot, Tally};

const PREFETCHED_ENTRIES: usize = 32;

impl<H: Host> Sketch<H> {
    /// Rebuilds at any capacity. Nothing is lost if the entries fit, and sums stay unbiased if they do not.
    pub fn resize(&mut self, capacity: usize) -> Result<()> {
        *self = self.rebuilt(Params { capacity, ..self.params })?;
        Ok(())
    }

    /// The same entries and history under other parameters, which must have the same seed.
    pub(crate) fn rebuilt(&self, params: Params) -> Result<Self> {
        let params = params.checked()?;
        let mut geometry = Geometry::of(&params);
        // Fewer slots would have fewer cells, and so looser bounds.
        let wanted_slots = (self.len() * 4).div_ceil(3).max(self.ledger.cells().len());
        while geometry.can_grow() && geometry.buckets() * params.bucket_size < wanted_slots {
            geometry.shift -= 1;
        }
        let mut rebuilt = Self::with_geometry(params, geometry, self.table.host());
        rebuilt.key_type = self.key_type;
        rebuilt.updates = self.updates;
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
        rebuilt.insert_entries(self.interleaved_positions().map(|at| self.entry_at(at)))?;
        rebuilt.guard = Guard::STALE;
        Ok(rebuilt)
    }

    /// Every held slot, in one sweep for each slot number. In bucket order, the entries would crowd into one part
    /// after another of a table that hashes as this one does.
    pub(crate) fn interleaved_positions(&self) -> impl Iterator<Item = Position> {
        let mut pulse = Pulse::new(self.table.host());
        (0..self.params.bucket_size)
            .flat_map(|slot| (0..self.table.buckets()).map(move |bucket| Position { bucket, slot }))
            .filter(move |at| {
                pulse.tick();
                self.table.held(at.bucket) >> at.slot & 1 == 1
            })
    }

    /// Inserts entries whose keys are distinct and not held.
    pub(crate) fn insert_entries<'a>(&mut self, mut entries: impl Iterator<Item = (Key<'a>, Tally)>) -> Result<()> {
        let mut group = ArrayVec::<(Slot, Homes), PREFETCHED_ENTRIES>::new();
        entries.try_for_each(|(key, tally)| {
            let (key, hash) = self.intern(key)?;
            group.push((Slot { key, tally }, self.prefetch_homes(hash)));
            if group.is_full() {
                specialized!(self.insert_group(&group));
                group.clear();
            }
            Ok(())
        })?;
        specialized!(self.insert_group(&group));
        Ok(())
    }

    #[inline(never)]
    fn insert_group<K: KeyStore, const D: usize>(&mut self, group: &[(Slot, Homes)]) {
        self.table.host().check_interrupts();
        for &(newcomer, unshifted) in group {
            self.insert::<K, D>(newcomer, unshifted, Arrival::Transfer);
        }
        self.reclaim_keys();
    }
}
