//! Sums of sketches of which some count only in part, as for a range of time that cuts a period.

use allocator_api2::vec::Vec;

use super::ranking::{Rows, rank_rows};
use super::{Ranked, Sign};
use crate::model::{Bounds, Host, Key, Result};
use crate::state::Sketch;
use crate::storage::Tally;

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

    /// The same, to be subtracted.
    pub fn negated(self) -> Self {
        Self { factor: -self.factor, ..self }
    }

    /// `sum`, with this portion of `part` added.
    #[inline]
    pub fn add(self, sum: Bounds, part: Bounds) -> Bounds {
        let (low, high) = if self.factor.is_sign_negative() { (-part.high, -part.low) } else { (part.low, part.high) };
        let (low, high) = if self.is_whole { (low, high) } else { (low.min(0.0), high.max(0.0)) };
        Bounds { value: sum.value + part.value * self.factor, low: sum.low + low, high: sum.high + high }
    }

    /// As [`Sketch::rank`], for a sum of portions. Their sketches must have keys of one type.
    pub fn rank<'a, H: Host>(
        parts: &'a [(Sketch<H>, Self)],
        k: usize,
        sign: Sign,
        host: &H,
    ) -> Result<Vec<Ranked<'a>, H>> {
        let (mut sums, mut absent) = (Sums(Vec::new_in(host.clone())), Bounds::ZERO);
        for (index, (sketch, portion)) in parts.iter().enumerate() {
            absent = portion.add(absent, sketch.signs.bounds(&Tally::absent(sketch.ledger.greatest())));
            for (key, tally) in sketch.table.positions().map(|at| sketch.entry_at(at)) {
                if parts[..index].iter().any(|(earlier, _)| earlier.locate(key).is_some()) {
                    continue;
                }
                let mut sum = Bounds::ZERO;
                for (other, (sketch, portion)) in parts.iter().enumerate() {
                    sum = portion
                        .add(sum, if other == index { sketch.signs.bounds(&tally) } else { sketch.bounds(key)? });
                }
                sums.0.push((key, sum));
            }
        }
        rank_rows(&sums, sums.0.len(), absent, k, sign, host)
    }
}

impl Bounds {
    /// Exactly 0.
    pub const ZERO: Self = Self::exactly(0.0);

    /// Those of a value that is known.
    pub const fn exactly(value: f64) -> Self {
        Self { value, low: value, high: value }
    }
}

struct Sums<'a, H: Host>(Vec<(Key<'a>, Bounds), H>);

impl<'a, H: Host> Rows<'a> for Sums<'a, H> {
    fn each_row(&self, host: &impl Host, mut visit: impl FnMut(Key<'a>, Bounds)) -> Result<()> {
        for rows in self.0.chunks(4096) {
            host.check_interrupts();
            rows.iter().for_each(|(key, bounds)| visit(*key, *bounds));
        }
        Ok(())
    }
}
