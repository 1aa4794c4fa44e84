//! The wide search: breadth first from both of a newcomer's buckets, where any resident may move.
//!
//! A slot freed anywhere in the search tree can be passed back to a home bucket by kicks. So the two entries that
//! merge need not share a bucket, as they must in the paper: they are the two lightest of all that were seen.

use arrayvec::ArrayVec;

use super::Pair;
use crate::merging::{Lightest, OCTAVE, Rank, Unit, level_of};
use crate::model::{Host, Params};
use crate::state::{Escort, Sketch};
use crate::storage::{Homes, KeyStore, MAX_WIDTH, Position, Slot};

/// How many buckets a search for a vacancy may visit.
const VACANCY_REACH: usize = 256;
/// [`Sketch::typical_weight`] is a mean over about this many merges.
const REMEMBERED_MERGES: f64 = 64.0;
/// An entry four times heavier than is typical is worth a longer search to spare.
const OUTLIER: u64 = 2 * OCTAVE;
/// A resident up to four times heavier than a newcomer makes way for it.
const PROBATION: u64 = 2 * OCTAVE;
/// A merge that costs up to this much more than is typical is still cheap. The mean never quite reaches a weight that all share.
const LEEWAY: u64 = OCTAVE / 16;
const ROOT: u16 = u16::MAX;
const SEEN_WORDS: usize = 32;

/// Where a new entry comes from.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Arrival {
    Update,
    /// From another sketch, in a rebuild or a union.
    Transfer,
}

#[derive(Clone, Copy)]
struct Node {
    bucket: u32,
    /// The label of the entry that would be kicked into this bucket, or [`ROOT`] for a home.
    via: u16,
}

/// The buckets reached so far. The slots of node n have the labels from `n * MAX_WIDTH` up.
struct Tree {
    nodes: ArrayVec<Node, { Params::MAX_STEPS.max }>,
    /// A bit for each bucket number, modulo its size. It keeps any bucket from being reached twice, at the price of
    /// passing over a few that were not reached.
    seen: [u64; SEEN_WORDS],
}

impl Tree {
    #[inline(always)]
    fn new() -> Self {
        Self { nodes: ArrayVec::new(), seen: [0; SEEN_WORDS] }
    }

    #[inline(always)]
    fn plant(&mut self, homes: Homes) {
        for &bucket in &homes[..if homes[0] == homes[1] { 1 } else { 2 }] {
            self.mark_seen(bucket);
            self.nodes.push(Node { bucket, via: ROOT });
        }
    }

    /// Returns whether the bucket is new.
    #[inline(always)]
    fn mark_seen(&mut self, bucket: u32) -> bool {
        let (word, bit) = (&mut self.seen[bucket as usize / 64 % SEEN_WORDS], 1 << (bucket % 64));
        std::mem::replace(word, *word | bit) & bit == 0
    }

    #[inline(always)]
    fn locate(&self, label: usize) -> Position {
        Position { bucket: self.nodes[label / MAX_WIDTH].bucket, slot: label % MAX_WIDTH }
    }
}

/// The greatest standing of an entry that is like those that are being merged these days.
#[inline(always)]
pub(crate) fn greatest_ordinary(typical_weight: f64) -> u64 {
    level_of(typical_weight) + OUTLIER
}

#[inline(always)]
fn is_ordinary(entry: Rank, typical_weight: f64) -> bool {
    entry.standing() <= greatest_ordinary(typical_weight)
}

/// Whether the search would let the key of an update in, and merge these `residents` of its homes without going further.
#[inline(always)]
pub(crate) fn is_cheap_probation(residents: Lightest, newcomer: Rank, typical_weight: f64) -> bool {
    residents.first.level() <= newcomer.level() + PROBATION
        && is_ordinary(residents.second, typical_weight)
        && residents.first.level() + residents.second.level() <= 2 * level_of(typical_weight) + LEEWAY
}

/// The typical weight after a merge of which this was the `heavier` entry.
#[inline(always)]
pub(crate) fn typical_after(typical_weight: f64, heavier: Rank) -> f64 {
    typical_weight + (heavier.weight() - typical_weight) / REMEMBERED_MERGES
}

impl<H: Host> Sketch<H> {
    /// Makes room by a merge for a newcomer whose two buckets are full.
    #[inline(always)]
    pub(crate) fn wide_overflow<K: KeyStore, const D: usize>(
        &mut self,
        unit: impl Unit,
        newcomer: Slot,
        homes: Homes,
        arrival: Arrival,
        escort: &mut impl Escort<H>,
    ) {
        self.guard.count_overflow::<D>(&self.table, self.params.guard, &self.signs);
        self.stats.buckets_searched += 2;

        let first = (self.table.bucket::<D>(homes[0]), 0);
        let residents = if homes[0] == homes[1] {
            std::hint::cold_path();
            unit.lightest([first], &self.guard)
        } else {
            unit.lightest([first, (self.table.bucket::<D>(homes[1]), MAX_WIDTH)], &self.guard)
        };
        self.merge_cheapest::<K, D>(unit, newcomer, homes, residents, arrival, escort);
    }

    /// The rest of a wide overflow, given the lightest `residents` of the homes.
    #[inline(always)]
    pub(crate) fn merge_cheapest<K: KeyStore, const D: usize>(
        &mut self,
        unit: impl Unit,
        newcomer: Slot,
        homes: Homes,
        residents: Lightest,
        arrival: Arrival,
        escort: &mut impl Escort<H>,
    ) {
        let pair = self.pair_to_merge(residents, Rank::of_newcomer(&newcomer.tally, &self.guard), arrival);
        if !self.is_cheap(pair) {
            return unit.run(
                self,
                #[inline(always)]
                |sketch| sketch.search_beyond_homes::<K, D>(unit, newcomer, homes, residents, arrival, escort),
            );
        }
        // Most overflows end here, with no tree to build and nothing to kick.
        let locate = |label| Position::in_homes::<D>(homes, label);
        self.note_merge(pair);
        if let Some((newcomer, dropped)) = self.balance::<K, D>(newcomer, pair, locate, escort) {
            self.table.replace::<D>(locate(dropped), newcomer);
            escort.exchange(locate(dropped));
        }
    }

    /// The two lightest, except that the key of an update is let in if the lightest resident is not much heavier than
    /// it, and the next is no outlier.
    ///
    /// Under load, light entries end up merged into such heavier ones anyway, so the delay adds little variance. It
    /// gives a key that comes in a burst the time to be seen again.
    #[inline(always)]
    fn pair_to_merge(&self, residents: Lightest, newcomer: Rank, arrival: Arrival) -> Pair {
        let let_in = (arrival == Arrival::Update)
            & (residents.first.level() <= newcomer.level() + PROBATION)
            & is_ordinary(residents.second, self.typical_weight);
        Pair::lightest(residents, std::hint::select_unpredictable(let_in, Rank::LAST, newcomer))
    }

    /// Whether merging `pair` is about as cheap as a longer search could be expected to make it.
    #[inline(always)]
    fn is_cheap(&self, pair: Pair) -> bool {
        // Levels are logarithms, so their sum stands for the product that is the merge cost.
        is_ordinary(pair.heavier(), self.typical_weight)
            & (pair.resident.level() + pair.partner.level() <= 2 * level_of(self.typical_weight) + LEEWAY)
    }

    #[inline(always)]
    fn note_merge(&mut self, pair: Pair) {
        self.typical_weight = typical_after(self.typical_weight, pair.heavier());
    }

    #[inline(always)]
    fn search_beyond_homes<K: KeyStore, const D: usize>(
        &mut self,
        unit: impl Unit,
        newcomer: Slot,
        homes: Homes,
        mut residents: Lightest,
        arrival: Arrival,
        escort: &mut impl Escort<H>,
    ) {
        let rank = Rank::of_newcomer(&newcomer.tally, &self.guard);
        let mut tree = Tree::new();
        tree.plant(homes);
        let mut parent = 0;
        while parent < tree.nodes.len() && !self.is_cheap(self.pair_to_merge(residents, rank, arrival)) {
            for node in self.expand::<K, D>(&mut tree, parent, self.params.max_steps) {
                if self.fill_vacancy::<D>(&tree, node, newcomer, escort) {
                    return;
                }
                let bucket = (self.table.bucket::<D>(tree.nodes[node].bucket), node * MAX_WIDTH);
                residents = residents.with_both(unit.lightest([bucket], &self.guard));
            }
            parent += 1;
        }
        let pair = self.pair_to_merge(residents, rank, arrival);
        self.note_merge(pair);
        if let Some((newcomer, dropped)) = self.balance::<K, D>(newcomer, pair, |label| tree.locate(label), escort) {
            self.kick_back::<D>(&tree, dropped, newcomer, escort);
        }
    }

    /// Places a newcomer whose two buckets are full without a merge, if a vacancy is in reach.
    #[inline(never)]
    pub(crate) fn kick_to_vacancy<K: KeyStore, const D: usize>(
        &mut self,
        newcomer: Slot,
        homes: Homes,
        escort: &mut impl Escort<H>,
    ) -> bool {
        let mut tree = Tree::new();
        tree.plant(homes);
        let mut parent = 0;
        while parent < tree.nodes.len() {
            for node in self.expand::<K, D>(&mut tree, parent, VACANCY_REACH) {
                escort.clear::<K, D>(self, tree.nodes[node].bucket);
                if self.fill_vacancy::<D>(&tree, node, newcomer, escort) {
                    return true;
                }
            }
            parent += 1;
        }
        false
    }

    /// Adds the other buckets of the residents of node `parent`, up to `limit` nodes in all, and returns the new
    /// nodes. Their cache misses overlap, as all are fetched before any is read.
    #[inline(always)]
    fn expand<K: KeyStore, const D: usize>(
        &mut self,
        tree: &mut Tree,
        parent: usize,
        limit: usize,
    ) -> std::ops::Range<usize> {
        let first_new = tree.nodes.len();
        for slot in 0..self.table.width::<D>() {
            if tree.nodes.len() >= limit {
                break;
            }
            let via = parent * MAX_WIDTH + slot;
            let bucket = self.other_home::<K, D>(tree.locate(via));
            if tree.mark_seen(bucket) {
                self.table.prefetch::<D>(bucket);
                if self.table.is_large() {
                    self.table.prefetch_marks::<D>(bucket);
                }
                tree.nodes.push(Node { bucket, via: via as u16 });
            }
        }
        self.stats.buckets_searched += (tree.nodes.len() - first_new) as u64;
        first_new..tree.nodes.len()
    }

    /// Places the newcomer if the bucket of `node` has a vacancy.
    #[inline(always)]
    fn fill_vacancy<const D: usize>(
        &mut self,
        tree: &Tree,
        node: usize,
        newcomer: Slot,
        escort: &mut impl Escort<H>,
    ) -> bool {
        let Some(vacancy) = self.table.vacancy::<D>(tree.nodes[node].bucket) else { return false };
        self.table.claim(vacancy);
        self.kick_back::<D>(tree, node * MAX_WIDTH + vacancy.slot, newcomer, escort);
        true
    }

    /// Moves each entry on the path to the slot labelled `hole` one step on, and puts the newcomer at its start.
    #[inline(always)]
    fn kick_back<const D: usize>(&mut self, tree: &Tree, mut hole: usize, newcomer: Slot, escort: &mut impl Escort<H>) {
        while tree.nodes[hole / MAX_WIDTH].via != ROOT {
            let via = tree.nodes[hole / MAX_WIDTH].via.into();
            self.table.replace::<D>(tree.locate(hole), self.table.get::<D>(tree.locate(via)));
            escort.follow(tree.locate(via), tree.locate(hole));
            hole = via;
        }
        self.table.replace::<D>(tree.locate(hole), newcomer);
        escort.exchange(tree.locate(hole));
    }
}
