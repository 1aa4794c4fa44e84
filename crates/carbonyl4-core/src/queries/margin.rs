//! How far a sum of unbiased estimates may be from the truth.

use allocator_api2::vec::Vec;

use super::{Contents, Overview};
use crate::model::{Bounds, Error, Host, Key, Pulse, Result};
use crate::state::Sketch;
use crate::storage::{Signs, Tally};

/// An entry, with all that is known of how far to trust it.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Estimated<'a> {
    /// The key.
    pub key: Key<'a>,
    /// Its value, and where the true one lies.
    pub bounds: Bounds,
    /// As [`crate::Estimate::unbiased`].
    pub unbiased: f64,
    /// What it brings to the margin of a sum.
    pub margin: Margin,
}

/// The uncertainty of a sum of unbiased estimates over a set of keys. The set must be chosen by key alone.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Margin {
    /// The variance that the entries in the sum stand for.
    pub variance: f64,
    /// The variance of the dropped keys that no entry in the sum stands for. It counts once.
    pub unseen_variance: f64,
}

impl Margin {
    /// Takes in another entry, or the entries of another part of the sum.
    pub fn add(&mut self, other: Self) {
        self.variance += other.variance;
        self.unseen_variance = self.unseen_variance.max(other.unseen_variance);
    }

    /// Half the width of the interval around the sum that holds the truth with a chance of `confidence`.
    pub fn half_width(&self, confidence: f64) -> Result<f64> {
        if !(confidence > 0.0 && confidence < 1.0) {
            let (value, range) = (format!("{confidence:?}"), "0 and 1, both excluded".into());
            return Err(Error::OutOfRange { name: "confidence", value, range });
        }
        // The normal quantile, by bisection. `libm` gives the same bits everywhere.
        let (mut low, mut high) = (0.0_f64, 10.0);
        for _ in 0..60 {
            let middle = low.midpoint(high);
            *(if libm::erfc(middle / std::f64::consts::SQRT_2) > 1.0 - confidence { &mut low } else { &mut high }) =
                middle;
        }
        Ok(high * (self.variance + self.unseen_variance).sqrt())
    }
}

impl<H: Host> Sketch<H> {
    /// Visits every entry, with its bounds and its part of a margin.
    pub fn for_each_estimate<'a>(&'a self, mut visit: impl FnMut(Estimated<'a>)) {
        let visit = |estimated| {
            visit(estimated);
            Ok::<_, Error>(())
        };
        for_each_estimate(&self, self.table.host(), visit).expect("memory is never malformed");
    }
}

pub(crate) fn for_each_estimate<'a, E: From<Error>>(
    contents: &impl Contents<'a>,
    host: &impl Host,
    mut visit: impl FnMut(Estimated<'a>) -> Result<(), E>,
) -> Result<(), E> {
    let Overview { signs, variance_bound, .. } = contents.overview();
    let typical = typical_sample(contents, signs, host)?;
    // SETs can erase every trace of the merges from the entries.
    let unseen_variance = if typical > 0.0 { 2.0 * typical * typical } else { variance_bound };
    contents.try_each(host, |key, tally| {
        // A survivor's variance is about its gap times its weight. A subtraction can cancel the weight, and an entry that
        // is far heavier than the rest was never at risk, so the weight is held near the typical one.
        let weight = tally.unbiased.abs().min(2.0 * typical).max(typical);
        let gap = gap(&unguessed(tally, signs));
        let margin = Margin { variance: gap * gap.max(weight), unseen_variance };
        visit(Estimated { key, bounds: signs.bounds(&tally), unbiased: tally.unbiased, margin })
    })
}

/// A guess counts as the value that it reads as.
#[inline(always)]
fn unguessed(tally: Tally, signs: Signs) -> Tally {
    Tally { value: signs.guessed(&tally), ..tally }
}

/// What an entry has taken on from merges.
fn gap(tally: &Tally) -> f64 {
    (tally.unbiased - tally.value).abs()
}

/// The weight that a light key takes on if it survives: the median over the entries that stand mostly for others. If
/// most gaps are small and a few large, as between two close snapshots, the mean gap weighted by size says more.
fn typical_sample<'a, H: Host>(contents: &impl Contents<'a>, signs: Signs, host: &H) -> Result<f64> {
    let (mut weights, mut gaps, mut squared_gaps) = (Vec::new_in(host.clone()), 0.0, 0.0);
    contents.each(host, |_, tally| {
        let tally = unguessed(tally, signs);
        gaps += gap(&tally);
        squared_gaps += gap(&tally) * gap(&tally);
        if tally.unbiased.abs() > 2.0 * tally.value.abs() {
            weights.push(tally.unbiased.abs());
        }
    })?;
    let weighted_gap = if gaps > 0.0 { squared_gaps / gaps } else { 0.0 };
    if weights.is_empty() {
        return Ok(weighted_gap);
    }
    let (middle, mut pulse) = (weights.len() / 2, Pulse::new(host));
    let (_, median, _) = weights.select_nth_unstable_by(middle, |a, b| {
        pulse.tick();
        a.total_cmp(b)
    });
    Ok(median.max(weighted_gap))
}
