//! The times of the entries that a gauge has lost, which tell whether a late update may be out of date.

use allocator_api2::vec::Vec;

use super::NEVER;
use crate::model::{Host, Pulse, filled};
use crate::storage::Bound;

const SLOTS_PER_MARK: usize = 16;

/// What is left of the lost entries in one range of the hash.
#[derive(Clone, Copy)]
pub(crate) struct Mark {
    /// The newest time of any. It holds only for keys of `hash`, so a fast clock puts no other key in doubt.
    pub newest: i64,
    pub hash: u32,
    /// The newest time of all the others.
    pub others: i64,
    /// Bounds those that have expired, which only an increment from before their expiry can bring back.
    pub buried: Bound,
}

impl Default for Mark {
    fn default() -> Self {
        Self { newest: NEVER, hash: 0, others: NEVER, buried: Bound::ZERO }
    }
}

impl Mark {
    /// No lost key of this hash had a later update.
    #[inline(always)]
    pub fn time_of(&self, hash: u32) -> i64 {
        if hash == self.hash { self.newest } else { self.others }
    }

    #[inline(always)]
    pub fn note(&mut self, hash: u32, time: i64) {
        if hash != self.hash {
            self.others = self.others.max(self.newest.min(time));
        }
        self.hash = std::hint::select_unpredictable(time > self.newest, hash, self.hash);
        self.newest = self.newest.max(time);
    }
}

/// A mark for each few slots, or none until an entry is lost.
#[derive(Clone)]
pub(crate) struct Marks<H: Host>(pub Vec<Mark, H>);

impl<H: Host> Marks<H> {
    pub fn new(slots: usize, host: &H) -> Self {
        Self(filled(slots.div_ceil(SLOTS_PER_MARK), host))
    }

    #[inline(always)]
    fn index(&self, hash: u32) -> usize {
        ((u64::from(hash) * self.0.len() as u64) >> 32) as usize
    }

    #[inline(always)]
    pub fn get(&self, hash: u32) -> Mark {
        self.0.get(self.index(hash)).copied().unwrap_or_default()
    }

    /// The mark for a hash, in a table of so many slots.
    #[inline(always)]
    pub fn get_mut(&mut self, hash: u32, slots: usize) -> &mut Mark {
        if self.0.is_empty() {
            *self = Self::new(slots, self.0.allocator());
        }
        let index = self.index(hash);
        &mut self.0[index]
    }

    /// Removes a hash, and says whether it was there. Its time now holds for all keys, as another may share the hash.
    pub fn forget(&mut self, hash: u32) -> bool {
        let mut pulse = Pulse::new(self.0.allocator());
        let mut was_there = false;
        for mark in self.0.iter_mut().inspect(|_| pulse.tick()).filter(|mark| mark.hash == hash && hash != 0) {
            (mark.hash, mark.others, was_there) = (0, mark.newest, true);
        }
        was_there
    }

    /// The marks that a range of hashes overlaps.
    pub fn over(&mut self, [first, last]: [u32; 2]) -> &mut [Mark] {
        let range = self.index(first)..=self.index(last);
        &mut self.0[range]
    }

    /// The same marks for a table of another size.
    pub fn projected(&self, slots: usize) -> Self {
        let mut projected = Self::new(if self.0.is_empty() { 0 } else { slots }, self.0.allocator());
        let start = |index: u64| (index << 32).div_ceil(self.0.len() as u64);
        let mut pulse = Pulse::new(self.0.allocator());
        for (index, old) in (0..).zip(&self.0) {
            for new in projected.over([start(index) as u32, (start(index + 1) - 1) as u32]) {
                pulse.tick();
                new.note(old.hash, old.newest);
                new.others = new.others.max(old.others);
                new.buried = new.buried.max(old.buried);
            }
        }
        projected
    }
}
