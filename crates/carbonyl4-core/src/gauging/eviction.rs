//! Moving times along with their entries, and taking the slots of dead entries before any live one is merged.

use super::{NEVER, Timeline};
use crate::model::{Host, filled};
use crate::state::{Escort, Sketch};
use crate::storage::{Geometry, Homes, KeyStore, Position, Slot, Tally};

/// Keeps a gauge that is full of live entries from searching far for a dead one at each overflow.
#[derive(Clone, Copy)]
pub(crate) struct Backoff {
    /// Overflows to go before the next long search.
    pub overflows: u16,
    /// When the last one failed. Entries expire, so time ends the wait too.
    pub since: i64,
}

impl Backoff {
    pub const NONE: Self = Self { overflows: 0, since: NEVER };
    /// Four times the buckets that a long search visits.
    const OVERFLOWS: u16 = 1024;
    const SEARCHES_PER_EXPIRE: i64 = 16;
}

/// Whether an entry is there only for its times.
#[inline(always)]
pub(super) fn is_tombstone(tally: &Tally) -> bool {
    tally.is_zero() && tally.is_exact()
}

impl<H: Host> Timeline<H> {
    /// Frees the slot of the oldest dead entry in some full buckets, and returns it. The oldest leaves the least doubt.
    #[inline(always)]
    fn evict<K: KeyStore, const D: usize>(&mut self, sketch: &mut Sketch<H>, buckets: &[u32]) -> Option<Position> {
        let (width, mut oldest, mut found) = (sketch.table.width::<D>(), i64::MAX, None);
        for &bucket in buckets {
            let times = &self.times[bucket as usize * width..][..width];
            for (slot, (times, unbiased)) in times.iter().zip(sketch.table.bucket::<D>(bucket).unbiased).enumerate() {
                let (at, times) = (Position { bucket, slot }, times.unpack());
                // Nearly all fail this first, cheaper test.
                if (*unbiased == 0 || self.clock.has_expired(times.last, self.clock.newest))
                    && self.is_dead(&sketch.table.get::<D>(at).tally, at)
                    && times.last.max(times.set) < oldest
                {
                    (oldest, found) = (times.last.max(times.set), Some(at));
                }
            }
        }
        let at = found?;
        let (entry, times) = (sketch.table.get::<D>(at), self.get(at));
        self.past.record::<K>(sketch, &self.clock, entry, times);
        sketch.table.vacate(at);
        Some(at)
    }

    #[inline]
    pub(super) fn is_dead(&self, tally: &Tally, at: Position) -> bool {
        is_tombstone(tally) || self.clock.has_expired(self.clock.latest(self.get(at)), self.clock.newest)
    }

    #[inline(never)]
    fn search_far<K: KeyStore, const D: usize>(
        &mut self,
        sketch: &mut Sketch<H>,
        newcomer: Slot,
        homes: Homes,
    ) -> bool {
        self.is_clearing = true;
        let is_placed = sketch.kick_to_vacancy::<K, D>(newcomer, homes, self);
        self.is_clearing = false;
        self.backoff =
            if is_placed { Backoff::NONE } else { Backoff { overflows: Backoff::OVERFLOWS, since: self.clock.newest } };
        is_placed
    }
}

impl<H: Host> Escort<H> for Timeline<H> {
    #[inline(always)]
    fn exchange(&mut self, at: Position) {
        let index = self.index(at);
        std::mem::swap(&mut self.times[index], &mut self.in_transit);
    }

    #[inline(always)]
    fn follow(&mut self, from: Position, to: Position) {
        self.set(to, self.get(from));
    }

    #[cold]
    fn doubled(&mut self, sketch: &Sketch<H>, coarser: Geometry) {
        let mut times = filled(sketch.table.slots(), sketch.table.host());
        for at in sketch.table.positions() {
            times[self.index(at)] = self.times[self.index(Position { bucket: at.bucket / 2, ..at })];
        }
        (self.times, self.past) = (times, self.past.projected(coarser, sketch));
    }

    #[inline(always)]
    fn clear<K: KeyStore, const D: usize>(&mut self, sketch: &mut Sketch<H>, bucket: u32) {
        if self.is_clearing && sketch.table.vacancy::<D>(bucket).is_none() {
            self.evict::<K, D>(sketch, &[bucket]);
        }
    }

    #[inline(always)]
    fn spare_merge<K: KeyStore, const D: usize>(
        &mut self,
        sketch: &mut Sketch<H>,
        newcomer: Slot,
        homes: Homes,
    ) -> bool {
        if let Some(at) = self.evict::<K, D>(sketch, &homes) {
            sketch.table.put::<D>(at, newcomer);
            self.exchange(at);
            return true;
        }
        let Self { clock, backoff, .. } = self;
        if is_tombstone(&newcomer.tally) || clock.has_expired(clock.latest(self.in_transit.unpack()), clock.newest) {
            self.past.record::<K>(sketch, clock, newcomer, self.in_transit.unpack());
            return true;
        }
        if backoff.overflows > 0 && clock.newest <= backoff.since + clock.expire / Backoff::SEARCHES_PER_EXPIRE {
            backoff.overflows -= 1;
            return false;
        }
        self.search_far::<K, D>(sketch, newcomer, homes)
    }

    #[inline(always)]
    fn lose<K: KeyStore>(&mut self, sketch: &mut Sketch<H>, entry: Slot, from: Option<Position>) {
        // Whatever was dropped, the survivor may now be inflated.
        sketch.admit_loss();
        let times = from.map_or(self.in_transit.unpack(), |at| self.get(at));
        self.past.record::<K>(sketch, &self.clock, entry, times);
    }
}
