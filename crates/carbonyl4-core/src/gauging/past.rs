//! What a gauge knows of the keys that it no longer holds: a ledger in two generations, and their marks.

use super::{Ahead, Clock, Marks, NEVER, Times};
use crate::model::{Host, Pulse, filled};
use crate::state::Sketch;
use crate::storage::{Bound, Geometry, KeyStore, Ledger, Slot, Tally};

/// The younger generation of cells is the sketch's own ledger.
#[derive(Clone)]
pub(crate) struct Past<H: Host> {
    /// It has cells just when `older_last` is a time.
    pub older: Ledger<H>,
    /// No key in that generation had an update that counted later.
    pub older_last: i64,
    pub younger_last: i64,
    /// The same for the keys that were lost after they expired.
    pub buried_last: i64,
    /// When the younger generation began.
    pub turned: i64,
    pub marks: Marks<H>,
    pub ahead: Ahead<H>,
}

impl<H: Host> Past<H> {
    pub fn new(host: &H) -> Self {
        let (older, marks, ahead) = (Ledger::new(0, host), Marks::new(0, host), Ahead(filled(0, host)));
        Self { older, older_last: NEVER, younger_last: NEVER, buried_last: NEVER, turned: NEVER, marks, ahead }
    }

    /// The same past for `sketch`, which had the geometry `from`.
    pub fn projected(&self, from: Geometry, sketch: &Sketch<H>) -> Self {
        let marks = self.marks.projected(sketch.table.slots());
        Self { older: self.older.projected(from, sketch.geometry), marks, ahead: self.ahead.clone(), ..*self }
    }

    /// No lost key of this hash had a later update.
    #[inline(always)]
    pub fn time_of(&self, hash: u32) -> i64 {
        self.marks.get(hash).time_of(hash).max(self.ahead.time_of(hash))
    }

    /// Removes a hash, and says whether it was there.
    pub fn forget(&mut self, hash: u32, slots: usize) -> bool {
        let ahead = self.ahead.remove(hash);
        if let Some(time) = ahead {
            self.marks.get_mut(hash, slots).note(hash, time);
        }
        self.marks.forget(hash) || ahead.is_some()
    }

    /// Bounds what a lost key of this hash was at `time`.
    #[inline(always)]
    pub fn bound_at(&self, sketch: &Sketch<H>, clock: &Clock, hash: u32, time: i64) -> Bound {
        let cell = sketch.geometry.cell(hash);
        let unless_expired = |last, bound| if clock.has_expired(last, time) { Bound::ZERO } else { bound };
        unless_expired(self.younger_last, sketch.ledger.get(cell))
            .max(unless_expired(self.older_last, self.older.get(cell)))
            .max(unless_expired(self.buried_last, self.marks.get(hash).buried))
    }

    /// Takes in an entry that is leaving, and releases its key.
    #[inline(always)]
    pub fn record<K: KeyStore>(&mut self, sketch: &mut Sketch<H>, clock: &Clock, entry: Slot, times: Times) {
        let (hash, last) = (K::hash(entry.key, sketch.params.seed), clock.latest(times));
        K::release(&mut sketch.arena, entry.key);
        let (slots, time) = (sketch.table.slots(), times.set.max(times.last));
        let is_ahead = time > clock.newest + Ahead::<H>::LEAST_LEAD;
        let for_a_mark = if is_ahead { self.ahead.note(hash, time, self.marks.0.len()) } else { Some((hash, time)) };
        if let Some((hash, time)) = for_a_mark {
            self.marks.get_mut(hash, slots).note(hash, time);
        }
        let mark = self.marks.get_mut(hash, slots);
        let reach = reach(&entry.tally, times);
        if reach == Bound::ZERO {
            return;
        }
        sketch.admit_loss();
        sketch.signs.allow(entry.tally.value);
        if clock.has_expired(last, clock.newest) {
            mark.buried = mark.buried.max(reach);
            self.buried_last = self.buried_last.max(last);
        } else if last <= self.older_last {
            self.older.raise(sketch.geometry.cell(hash), reach);
        } else {
            sketch.ledger.raise(sketch.geometry.cell(hash), reach);
            self.younger_last = self.younger_last.max(last);
        }
    }

    /// Starts a new generation. It is `expire` since the last turn, so all that is in the older one has expired.
    #[cold]
    pub fn turn(&mut self, sketch: &mut Sketch<H>, newest: i64) {
        let (geometry, host) = (sketch.geometry, sketch.table.host());
        let expired = std::mem::replace(&mut self.older, Ledger::new(0, host));
        let mut pulse = Pulse::new(host);
        for (cell, bound) in expired.cells().iter().enumerate() {
            pulse.tick();
            if let Some(hashes) = (*bound != Bound::ZERO).then(|| geometry.hashes_of_cell(cell)).flatten() {
                self.marks.over(hashes).iter_mut().for_each(|mark| mark.buried = mark.buried.max(*bound));
            }
        }
        drop(expired);
        if self.younger_last != NEVER {
            self.older = std::mem::replace(&mut sketch.ledger, Ledger::new(geometry.cells(), host));
            // That stores them in two bytes each.
            self.older.change_each(|_, cell| cell.coarse());
        }
        self.buried_last = self.buried_last.max(self.older_last);
        (self.older_last, self.younger_last, self.turned) = (self.younger_last, NEVER, newest);
    }
}

/// The greatest magnitude that an entry's key can have, apart from its cell if it is in doubt.
#[inline(always)]
pub(super) fn reach(tally: &Tally, times: Times) -> Bound {
    if times.has(Times::IN_DOUBT) { Bound::above(tally.value.abs()).max(tally.error) } else { tally.reach() }
}
