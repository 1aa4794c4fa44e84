//! The paper's Cascading Overflow: a searching stage along one chain of buckets, then a kicking stage.

use arrayvec::ArrayVec;

use super::Pair;
use crate::merging::Rank;
use crate::model::{Host, Params};
use crate::state::{Escort, Sketch};
use crate::storage::{Homes, KeyStore, Position, Slot};

/// The lightest slot of each bucket passed, whose entry would be kicked into the next.
type Chain = ArrayVec<Position, { Params::MAX_STEPS.max + 1 }>;

impl<H: Host> Sketch<H> {
    /// Makes room for a newcomer whose two buckets are full.
    #[inline(never)]
    pub(crate) fn cascading_overflow<K: KeyStore, const D: usize>(
        &mut self,
        newcomer: Slot,
        homes: Homes,
        escort: &mut impl Escort<H>,
    ) {
        self.guard.count_overflow::<D>(&self.table, self.params.guard, &self.signs);
        let start = homes[usize::from(self.merger.draw(K::tag(newcomer.key)) < 0.5)];
        let mut chain = Chain::new();
        let (kicks, best) = self.searching_stage::<K, D>(newcomer, start, &mut chain);
        self.kicking_stage::<K, D>(newcomer, &chain[..kicks], best, escort);
    }

    /// Returns the bucket with the cheapest merge or a vacancy, after the number of kicks that reach it.
    ///
    /// The paper finds that bucket again by comparing costs for equality; a step number cannot miss.
    fn searching_stage<K: KeyStore, const D: usize>(
        &mut self,
        mut carried: Slot,
        mut bucket: u32,
        chain: &mut Chain,
    ) -> (usize, u32) {
        let mut best = (0, bucket);
        let mut min_global = (u8::MAX, f64::INFINITY);
        loop {
            self.stats.buckets_searched += 1;
            if self.table.vacancy::<D>(bucket).is_some() {
                return (chain.len(), bucket);
            }
            let residents = self.lightest_in::<D>(bucket, 0);
            let Pair { resident, partner } = Pair::lightest(residents, Rank::of_newcomer(&carried.tally, &self.guard));
            let min_local = (
                u8::from(resident.is_guarded()) + u8::from(partner.is_guarded()),
                resident.weight() * partner.weight(),
            );
            if min_local < min_global {
                (min_global, best) = (min_local, (chain.len(), bucket));
            } else if self.merger.draw(K::tag(carried.key)) < self.params.stop_probability {
                return best;
            }
            let lightest = Position { bucket, slot: residents.first.label() };
            chain.push(lightest);
            carried = self.table.get::<D>(lightest);
            bucket = self.other_home::<K, D>(lightest);
            // A bucket met twice would have changed under the kicks by the second time.
            if chain.len() > self.params.max_steps || chain.iter().any(|passed| passed.bucket == bucket) {
                return best;
            }
        }
    }

    fn kicking_stage<K: KeyStore, const D: usize>(
        &mut self,
        mut carried: Slot,
        kicks: &[Position],
        bucket: u32,
        escort: &mut impl Escort<H>,
    ) {
        for &at in kicks {
            let kicked = self.table.get::<D>(at);
            self.table.replace::<D>(at, carried);
            escort.exchange(at);
            carried = kicked;
        }
        if let Some(vacancy) = self.table.vacancy::<D>(bucket) {
            escort.exchange(vacancy);
            return self.table.put::<D>(vacancy, carried);
        }
        let pair = Pair::lightest(self.lightest_in::<D>(bucket, 0), Rank::of_newcomer(&carried.tally, &self.guard));
        if let Some((carried, slot)) = self.balance::<K, D>(carried, pair, |slot| Position { bucket, slot }, escort) {
            self.table.replace::<D>(Position { bucket, slot }, carried);
            escort.exchange(Position { bucket, slot });
        }
    }
}
