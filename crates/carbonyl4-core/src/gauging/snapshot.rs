//! From a gauge to a plain sketch.

use super::past::reach;
use super::{FOREVER, Gauge, Times};
use crate::merging::Guard;
use crate::model::{Error, Host, Result, check_sum};
use crate::state::{Sketch, specialized};
use crate::storage::{ANY_WIDTH, Bound, KeyStore, Ledger, Position, Signs, Slot, Tally};

impl<H: Host> Gauge<H> {
    /// The values at `time`, or at [`Self::newest`] if that is later.
    pub fn at(&self, time: i64) -> Result<Sketch<H>> {
        self.weighted(|end| f64::from(end > time.min(i64::MAX - 1)))
    }

    /// Each value times the `weight` of the time at which it expires, which is `i64::MAX` for never.
    ///
    /// Weights must be finite, 0 or more, and no less for a later time. What has expired by [`Self::newest`] is 0.
    pub fn weighted(&self, mut weight: impl FnMut(i64) -> f64) -> Result<Sketch<H>> {
        let clock = self.timeline.clock;
        let mut weight_of = |last: i64| {
            if clock.has_expired(last, clock.newest) {
                return Ok(0.0);
            }
            match weight(if clock.expire == FOREVER { i64::MAX } else { last + clock.expire }) {
                weight @ 0.0..=f64::MAX => Ok(weight),
                weight => {
                    let range = "0 and the largest finite number".into();
                    Err(Error::OutOfRange { name: "weight", value: format!("{weight:?}"), range })
                }
            }
        };
        let mut plain = self.sketch.copy_in(self.sketch.table.host().clone());
        if self.sketch.updates > 0 {
            let lasts = clock.expire == FOREVER && plain.kept_total().is_some();
            plain.sum = if lasts { plain.sum * weight_of(clock.newest)? + 0.0 } else { f64::NAN };
        }
        let past = &self.timeline.past;
        let (younger, older) = (weight_of(past.younger_last)?, weight_of(past.older_last)?);
        plain.ledger.change_each(|number, cell| cell.weighted(younger).max(past.older.get(number).weighted(older)));
        let heaviest =
            specialized!(self.sketch => self.weigh_entries(&mut plain, &mut weight_of))?.max(younger).max(older);
        plain.merger.variance_bound = (plain.merger.variance_bound * heaviest * heaviest).min(f64::MAX);
        (plain.guard, plain.typical_weight) = (Guard::STALE, 0.0);

        if !plain.is_exact() && !plain.has_uncovered_guesses && plain.ledger.greatest() == Bound::ZERO {
            heal(&mut plain);
        }
        // Dead entries may have made the table larger than the live ones need.
        if plain.is_exact() && plain.len() < self.sketch.len() && plain.len() <= plain.table.slots() / 2 {
            return plain.refilled(plain.params, plain.len());
        }
        plain.reclaim_keys();
        Ok(plain)
    }

    /// Rewrites the entries of a copy of the sketch, whose cells are weighted already. Returns the greatest weight.
    fn weigh_entries<K: KeyStore, const D: usize>(
        &self,
        plain: &mut Sketch<H>,
        weight_of: &mut impl FnMut(i64) -> Result<f64>,
    ) -> Result<f64> {
        let mut heaviest = 0.0;
        for at in self.sketch.table.positions() {
            let (Slot { key, tally }, times) = (self.sketch.table.get::<D>(at), self.timeline.get(at));
            let weight = weight_of(times.last)?;
            heaviest = if weight > heaviest { weight } else { heaviest };
            // Adding 0 turns -0 into 0.
            let (value, unbiased) = (tally.value * weight + 0.0, tally.unbiased * weight + 0.0);
            check_sum(value).and(check_sum(unbiased))?;
            let mut weighted = Tally { value, unbiased, error: Bound::ZERO };
            if !tally.is_exact() || times.has(Times::VAGUE_LAST | Times::IN_DOUBT) {
                let latest = self.timeline.clock.latest(times);
                let most = if latest == times.last { weight } else { weight_of(latest)?.max(weight) };
                let cell = plain.geometry.cell(K::hash(key, plain.params.seed));
                weighted = if times.has(Times::IN_DOUBT) {
                    in_doubt(plain, cell, weighted, reach(&tally, times).weighted(most))
                } else {
                    let unsure = Bound::above(tally.value.abs()).weighted(most - weight);
                    with_error(plain, cell, weighted, tally.error.weighted(most).plus(unsure))
                };
                if !weighted.is_exact() && (most > weight || times.has(Times::IN_DOUBT)) {
                    plain.signs.allow(tally.value);
                }
            }
            if weighted.is_zero() {
                plain.table.vacate(at);
                K::release(&mut plain.arena, key);
            } else {
                plain.table.set_tally::<D>(at, weighted);
            }
        }
        Ok(heaviest)
    }

    /// The number of entries that are neither 0 nor expired at [`Self::newest`]. It takes a pass over them.
    pub fn len(&self) -> usize {
        let clock = self.timeline.clock;
        let is_live = |at: &Position| {
            !self.sketch.table.get::<ANY_WIDTH>(*at).tally.is_zero()
                && !clock.has_expired(self.timeline.get(*at).last, clock.newest)
        };
        self.sketch.table.positions().filter(is_live).count()
    }

    /// Whether [`Self::len`] is 0.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Whether every answer at [`Self::newest`] is the true one. Once an entry has been lost, it takes a snapshot.
    pub fn is_exact(&self) -> bool {
        self.timeline.past.marks.0.is_empty() || self.at(i64::MIN).is_ok_and(|plain| plain.is_exact())
    }
}

/// Gives an entry an error. In a plain sketch that is never above the entry's cell, which here may have aged.
#[inline(always)]
fn with_error<H: Host>(plain: &mut Sketch<H>, cell: usize, tally: Tally, error: Bound) -> Tally {
    if error != Bound::ZERO {
        plain.admit_loss();
        plain.ledger.raise(cell, error);
    }
    Tally { error: error.coarse(), ..tally }
}

/// An entry whose bounds reach from 0. One that its cell could stand for reads as 0, like the keys that are not held.
#[inline(always)]
fn in_doubt<H: Host>(plain: &mut Sketch<H>, cell: usize, Tally { unbiased, .. }: Tally, reach: Bound) -> Tally {
    let bound = plain.ledger.get(cell);
    if reach <= bound || unbiased == 0.0 {
        return with_error(plain, cell, Tally { unbiased, ..Tally::default() }, reach.max(bound));
    }
    plain.admit_loss();
    plain.has_uncovered_guesses = true;
    Tally::guess(unbiased, reach)
}

/// Makes a sketch exact whose cells and errors are all 0. What its entries took on from merges has expired.
fn heal<H: Host>(plain: &mut Sketch<H>) {
    plain.table.remove_errors();
    plain.ledger = Ledger::new(0, plain.table.host());
    plain.signs = Signs { has_negatives: plain.signs.has_negatives, ..Signs::default() };
    plain.merger.variance_bound = 0.0;
    specialized!(plain.change_each(|_, Slot { tally, .. }| Tally { unbiased: tally.value, ..tally }));
}
