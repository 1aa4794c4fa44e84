//! Finding room for a new key: a vacancy, growth, or an overflow.

use crate::merging::Unit;
use crate::model::{Host, Pulse, Search};
use crate::overflow::Arrival;
use crate::state::{Escort, Sketch};
use crate::storage::{Geometry, Homes, KeyStore, Position, Slot, Table};

impl<H: Host> Sketch<H> {
    /// Adds an entry whose key is not held.
    #[inline(always)]
    pub(crate) fn insert<K: KeyStore, const D: usize>(
        &mut self,
        unit: impl Unit,
        newcomer: Slot,
        unshifted: Homes,
        arrival: Arrival,
    ) {
        self.insert_with::<K, D>(unit, newcomer, unshifted, arrival, &mut ());
    }

    /// The same, with an escort that carries what goes with the newcomer.
    #[inline(always)]
    pub(crate) fn insert_with<K: KeyStore, const D: usize>(
        &mut self,
        unit: impl Unit,
        newcomer: Slot,
        unshifted: Homes,
        arrival: Arrival,
        escort: &mut impl Escort<H>,
    ) {
        // A chain would drop transferred entries while there is still room for them.
        let search = if arrival == Arrival::Update { self.params.search } else { Search::Wide };
        if self.table.len < self.params.capacity
            && self.place_without_merging::<K, D>(newcomer, unshifted, search, escort)
        {
            return;
        }
        self.stats.overflows += 1;
        let homes = self.geometry.shifted(unshifted);
        if escort.spare_merge::<K, D>(self, newcomer, homes) {
            return;
        }
        match search {
            Search::Wide => self.wide_overflow::<K, D>(unit, newcomer, homes, arrival, escort),
            Search::Chain => self.cascading_overflow::<K, D>(newcomer, homes, escort),
        }
    }

    #[inline(always)]
    fn place_without_merging<K: KeyStore, const D: usize>(
        &mut self,
        newcomer: Slot,
        unshifted: Homes,
        search: Search,
        escort: &mut impl Escort<H>,
    ) -> bool {
        loop {
            let homes = self.geometry.shifted(unshifted);
            if let Some(vacancy) = self.table.home_vacancy::<D>(homes) {
                // Case 2 of the Balance Bucket.
                self.table.put::<D>(vacancy, newcomer);
                escort.exchange(vacancy);
                return true;
            }
            let (len, slots) = (self.table.len, self.table.slots());
            let worth_searching = if self.geometry.can_grow() {
                // Past three quarters full, growing is cheaper than kicking.
                len * 4 < slots * 3
            } else {
                // While vacancies are many, or while one would keep the sketch exact.
                search == Search::Wide && (len * 20 < slots * 19 || self.is_exact())
            };
            if worth_searching && self.kick_to_vacancy::<K, D>(newcomer, homes, escort) {
                self.stats.overflows += 1;
                return true;
            }
            if !self.geometry.can_grow() {
                return false;
            }
            let coarser = self.geometry;
            self.double::<K, D>();
            escort.doubled(self, coarser);
        }
    }

    /// Splits each bucket in two. An entry keeps its slot number, so none can lack room.
    #[cold]
    pub(crate) fn double<K: KeyStore, const D: usize>(&mut self) {
        let finer = Geometry { shift: self.geometry.shift - 1, ..self.geometry };
        let mut table = Table::new(finer.buckets(), self.params.bucket_size, self.table.host());
        if !self.is_exact() {
            table.add_errors();
        }
        let mut pulse = Pulse::new(self.table.host());
        for parent in 0..self.table.buckets() {
            pulse.tick();
            for at in self.table.positions_in(parent) {
                let entry = self.table.get::<D>(at);
                let [first, second] = finer.homes(K::hash(entry.key, self.params.seed));
                let bucket = std::hint::select_unpredictable(first / 2 == parent, first, second);
                table.put::<D>(Position { bucket, ..at }, entry);
            }
        }
        self.ledger = self.ledger.projected(self.geometry, finer);
        (self.geometry, self.table) = (finer, table);
    }
}
