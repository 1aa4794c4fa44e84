//! The addresses of many updates, computed in one go so that vector units can do it.

use super::Prepared;
use crate::storage::{Address, Geometry, KeyStore};

pub(super) const ADDRESSED_AT_ONCE: usize = 256;

pub(super) struct Addresses {
    first: [u32; ADDRESSED_AT_ONCE],
    second: [u32; ADDRESSED_AT_ONCE],
    cells: [u32; ADDRESSED_AT_ONCE],
}

impl Addresses {
    #[inline(always)]
    pub fn new() -> Self {
        Self { first: [0; _], second: [0; _], cells: [0; _] }
    }

    #[inline(always)]
    pub fn fill<K: KeyStore>(&mut self, updates: &[Prepared], geometry: Geometry, seed: i64) {
        // The cells hold the hashes at first. Those take 64-bit lanes, and the rest needs only 32.
        for (hash, update) in self.cells.iter_mut().zip(updates) {
            *hash = K::hash(update.key, seed);
        }
        for index in 0..updates.len() {
            Address { unshifted: [self.first[index], self.second[index]], cell: self.cells[index] } =
                geometry.address(self.cells[index]);
        }
    }

    #[inline(always)]
    pub fn get(&self, index: usize) -> Address {
        let index = index % ADDRESSED_AT_ONCE;
        Address { unshifted: [self.first[index], self.second[index]], cell: self.cells[index] }
    }
}
