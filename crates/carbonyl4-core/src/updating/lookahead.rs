//! What is done for an update before its turn, so that it need not wait for memory or for a search.

use super::Prepared;
use crate::merging::Unit;
use crate::model::Host;
use crate::state::Sketch;
use crate::storage::{Address, DEFAULT_WIDTH, KeyStore};

/// Buckets are asked for this many updates ahead of their use.
pub(super) const FETCHED_AHEAD: usize = 12;
/// Keys are looked for this many updates ahead.
const LOOKED_AHEAD: usize = 4;

pub(super) struct Lookahead<'a, A> {
    updates: &'a [Prepared],
    address: A,
    seen: [u32; LOOKED_AHEAD],
    /// That of the sketch, with all the updates that have begun.
    pub sum: f64,
}

impl<'a, A: Fn(usize) -> Address> Lookahead<'a, A> {
    #[inline(always)]
    pub fn new<K: KeyStore, const D: usize>(
        unit: impl Unit,
        sketch: &mut Sketch<impl Host>,
        updates: &'a [Prepared],
        address: A,
    ) -> Self {
        let mut ahead = Self { updates, address, seen: [0; _], sum: sketch.sum };
        for index in 0..LOOKED_AHEAD {
            ahead.look::<K, D>(unit, sketch, sketch.geometry.shift, index);
        }
        ahead
    }

    #[inline(always)]
    fn look<K: KeyStore, const D: usize>(
        &mut self,
        unit: impl Unit,
        sketch: &mut Sketch<impl Host>,
        shift: u8,
        index: usize,
    ) {
        let Some(update) = self.updates.get(index).filter(|_| D == DEFAULT_WIDTH) else { return };
        let homes = (self.address)(index).unshifted.map(|home| home >> shift);
        let (fours, ..) = sketch.table.fours();
        let [first, second] = homes.map(|home| fours[home as usize][0].get());
        self.seen[index % LOOKED_AHEAD] = unit.matches::<K>([&first, &second], update.key);
    }

    /// Comes once for each update, and returns the [`Unit::matches`] that its key had.
    ///
    /// Whether a key is held is a toss-up. The CPU recovers from a wrong guess far sooner if the answer is at hand. It can
    /// be out of date, so it may only choose between ways to the same result.
    #[inline(always)]
    pub fn begin<K: KeyStore, const D: usize>(
        &mut self,
        unit: impl Unit,
        sketch: &mut Sketch<impl Host>,
        shift: u8,
        index: usize,
    ) -> u32 {
        self.sum += self.updates[index].increment();
        sketch.prefetch::<D>((self.address)(index + FETCHED_AHEAD), shift, sketch.table.is_large());
        let own = self.seen[index % LOOKED_AHEAD];
        self.look::<K, D>(unit, sketch, shift, index + LOOKED_AHEAD);
        own
    }
}
