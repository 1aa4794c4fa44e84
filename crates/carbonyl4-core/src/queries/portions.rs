//! Sums of sketches of which some count only in part, as for a range of time that cuts a period.

use allocator_api2::vec::Vec;

use super::ranking::{Sums, rank, rank_rows};
use super::{Ranked, Sign};
use crate::model::{Bounds, Heap, Host, Result, as_decimal, decimal_sum};
use crate::state::{Sketch, specialized};
use crate::storage::{ANY_WIDTH, Bound, Slot, Tally};

/// How much of a sketch counts.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Portion {
    /// What its values are multiplied by.
    pub factor: f64,
    is_whole: bool,
}

impl Portion {
    /// All of it.
    pub const WHOLE: Self = Self { factor: 1.0, is_whole: true };

    /// About this share of each key, from 0 to 1, but for all that is known any share.
    pub fn about(share: f64) -> Self {
        Self { factor: share, is_whole: false }
    }

    /// Whether it is known to be all of the sketch.
    pub fn is_whole(self) -> bool {
        self.is_whole
    }

    /// The same, to be subtracted.
    pub fn negated(self) -> Self {
        Self { factor: -self.factor, ..self }
    }

    /// `sum`, with this portion of `part` added.
    #[inline]
    pub fn add(self, sum: Bounds, part: Bounds) -> Bounds {
        let (low, high) = if self.factor.is_sign_negative() { (-part.high, -part.low) } else { (part.low, part.high) };
        let (low, high) = if self.is_whole { (low, high) } else { (low.min(0.0), high.max(0.0)) };
        let value = if self.is_whole {
            decimal_sum(sum.value, part.value * self.factor)
        } else {
            sum.value + part.value * self.factor
        };
        let (low, high) = (decimal_sum(sum.low, low), decimal_sum(sum.high, high));
        // An error is added to a decimal in binary, which may leave the bound just short of a decimal that it stands for.
        let (low, high) = if low < high { (low.min(as_decimal(low)), high.max(as_decimal(high))) } else { (low, high) };
        Bounds { value: value.max(low).min(high), low, high }
    }
}

/// A sketch of which a portion counts.
pub struct Part<H: Host = Heap> {
    /// The sums of all updates.
    pub sketch: Sketch<H>,
    /// The sums of the magnitudes of those that were negative. Without it, each key's are taken to have one sign.
    pub negatives: Option<Sketch<H>>,
    /// How much of it counts.
    pub portion: Portion,
}

impl<H: Host> Part<H> {
    fn sketches(&self) -> impl Iterator<Item = &Sketch<H>> {
        [&self.sketch].into_iter().chain(&self.negatives)
    }

    /// `sum`, with this part of a key added. `bounds_in` gives the key's bounds in a sketch.
    #[inline]
    pub(crate) fn add(&self, sum: Bounds, bounds_in: impl Fn(&Sketch<H>) -> Result<Bounds>) -> Result<Bounds> {
        let (own, negatives) = (bounds_in(&self.sketch)?, self.negatives.as_ref().map(&bounds_in).transpose()?);
        Ok(self.portion.add(sum, negatives.map_or(own, |negatives| own.with_negatives(negatives))))
    }

    /// As [`Sketch::rank`], for a sum of parts. Their sketches must have keys of one type.
    pub fn rank<'a>(parts: &'a [Self], k: usize, sign: Sign, host: &H) -> Result<Vec<Ranked<'a>, H>> {
        if let [Self { sketch, negatives: None, portion: Portion::WHOLE }] = parts {
            return rank(&sketch, k, sign, host);
        }
        let (sums, absent) = Self::sums(parts, host)?;
        rank_rows(&sums, sums.0.len(), absent, k, sign, host)
    }

    /// The bounds of each key that a part holds, and of any other.
    pub(crate) fn sums<'a>(parts: &'a [Self], host: &H) -> Result<(Sums<'a, H>, Bounds)> {
        let (mut sums, sketches) = (Sums(Vec::new_in(host.clone())), || parts.iter().flat_map(Self::sketches));
        for (index, holder) in sketches().enumerate() {
            for (key, tally) in holder.table.positions().map(|at| holder.entry_at(at)) {
                if sketches().take(index).any(|earlier| earlier.locate(key).is_some()) {
                    continue;
                }
                let bounds_in = |sketch: &Sketch<H>| {
                    if std::ptr::eq(sketch, holder) { Ok(sketch.signs.bounds(&tally)) } else { sketch.bounds(key) }
                };
                sums.0.push((key, parts.iter().try_fold(Bounds::ZERO, |sum, part| part.add(sum, bounds_in))?));
            }
        }
        let of_absent = |sketch: &Sketch<H>| Ok(sketch.signs.bounds(&Tally::absent(sketch.ledger.greatest())));
        let absent = parts.iter().try_fold(Bounds::ZERO, |sum, part| part.add(sum, of_absent))?;
        Ok((sums, absent))
    }

    /// The portion as a sketch, whose errors allow for all that is not known of it. The factor must be above 0.
    pub fn into_sketch(self) -> Result<Sketch<H>> {
        if self.portion == Portion::WHOLE {
            return Ok(self.sketch);
        }
        let mut cut = self.sketch.clone();
        cut.scale(self.portion.factor)?;
        if self.sketches().all(|sketch| sketch.is_exact() && sketch.is_empty()) || cut.key_type.is_none() {
            return Ok(cut);
        }
        cut.admit_loss();
        (cut.signs.may_be_above, cut.signs.may_be_below) = (true, true);
        let of_negatives = self.negatives.as_ref().map_or(Bound::ZERO, |negatives| negatives.ledger.greatest());
        cut.ledger.change_each(|cell, _| self.sketch.ledger.get(cell).plus(of_negatives));
        for key in self.sketches().flat_map(Sketch::entries).map(|entry| entry.key) {
            let (Bounds { low, high, .. }, at) =
                (self.add(Bounds::ZERO, |sketch| sketch.bounds(key))?, cut.locate(key));
            let tally = at.map_or(Tally::default(), |at| cut.table.get::<ANY_WIDTH>(at).tally);
            let error = Bound::above((tally.value - low).max(high - tally.value).max(0.0));
            cut.ledger.raise(cut.geometry.cell(key.hash_with(cut.params.seed)), error);
            at.inspect(|at| cut.table.set_tally::<ANY_WIDTH>(*at, Tally { error, ..tally }));
        }
        Ok(cut)
    }
}

impl<H: Host> Sketch<H> {
    /// The magnitudes of the negative values, unless there can be none.
    pub fn negatives(&self) -> Result<Option<Self>> {
        if !self.may_have_negatives() && self.entries().all(|entry| entry.estimate.unbiased >= 0.0) {
            return Ok(None);
        }
        let mut negatives = self.clone();
        negatives.scale(-1.0)?;
        let positive = |_: &mut Self, Slot { tally, .. }| {
            let value = if tally.value > 0.0 { tally.value } else { 0.0 };
            Tally { value, unbiased: value, ..tally }
        };
        specialized!(negatives.change_each(positive));
        negatives.keep_total(f64::NAN);
        Ok(Some(negatives))
    }
}

impl Bounds {
    /// Exactly 0.
    pub const ZERO: Self = Self::exactly(0.0);

    /// From the bounds of a sum, those of the sum of any of its terms. The negative terms add up to `-negatives`.
    #[inline]
    pub fn with_negatives(self, negatives: Self) -> Self {
        let most = negatives.high.max(0.0);
        Self { value: self.value, low: self.low.min(0.0 - most), high: decimal_sum(self.high, most) }
    }

    /// Those of a value that is known.
    pub const fn exactly(value: f64) -> Self {
        Self { value, low: value, high: value }
    }
}
