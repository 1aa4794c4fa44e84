//! Ranking a sum of large stored sketches from their largest entries, without uniting them.
//!
//! Each sketch gives its leaders, and bounds that hold for all its other keys. Added up, those show which few keys can be
//! in the top. Only they are looked up in every sketch.

use allocator_api2::vec::Vec;

use super::StoredSketch;
use crate::model::{Bounds, Host, Key, Pulse, Result};
use crate::queries::{Contents, Part, Portion, Ranked, Rows, Sign, Sums, TopK, rank_rows};
use crate::storage::Tally;

/// Sums that are only compared are allowed this share of their terms for rounding.
const ROUNDING: f64 = 1e-9;

/// How many entries of each sketch are candidates for a top `k`. A sketch should have several times as many.
pub fn leaders_for(k: usize) -> usize {
    k.saturating_mul(3).saturating_add(32)
}

/// What one sketch says of one key, less what it says of any key that is not among its leaders.
struct Lead<'a> {
    hash: u32,
    key: Key<'a>,
    low: f64,
    high: f64,
}

struct Leads<'a, H: Host> {
    all: Vec<Lead<'a>, H>,
    /// The bounds of a key that leads nowhere.
    rest: Bounds,
    /// No key's terms add up to a greater magnitude.
    scale: f64,
}

fn reach(bounds: Bounds) -> f64 {
    bounds.high.max(-bounds.low)
}

impl<'a, H: Host> Leads<'a, H> {
    /// Adds a portion of some rows. Any other key lies within `absent`.
    fn add(&mut self, rows: &impl Rows<'a>, absent: Bounds, portion: Portion, count: usize) -> Result<()> {
        let host = &self.all.allocator().clone();
        let mut top = TopK::new(count, usize::MAX, |(key, bounds): &(Key<'a>, Bounds)| (reach(*bounds), *key), host);
        let (mut least, mut most) = (0.0, 0.0);
        rows.each_row(
            host,
            #[inline(always)]
            |key, bounds| {
                least = if bounds.low < least { bounds.low } else { least };
                most = if bounds.high > most { bounds.high } else { most };
                top.offer((key, bounds));
            },
        )?;
        let leaders = top.unsorted();
        let reaches = leaders.iter().map(|(_, bounds)| reach(*bounds));
        let cut = if leaders.len() < count { 0.0 } else { reaches.fold(f64::INFINITY, f64::min) };
        let rest = Bounds { value: 0.0, low: least.max(-cut).min(absent.low), high: most.min(cut).max(absent.high) };
        let rest = portion.add(Bounds::ZERO, rest);
        self.all.extend(leaders.into_iter().map(|(key, bounds)| {
            let own = portion.add(Bounds::ZERO, bounds);
            Lead { hash: key.hash_with(0), key, low: own.low - rest.low, high: own.high - rest.high }
        }));
        self.scale += most.max(-least) + reach(absent);
        self.rest = Portion::WHOLE.add(self.rest, rest);
        Ok(())
    }

    /// Bounds for each key that leads somewhere, and for all others.
    fn summed(mut self) -> (Vec<(Key<'a>, Bounds), H>, Bounds) {
        let (mut pulse, slack) = (Pulse::new(self.all.allocator()), self.scale * ROUNDING);
        self.all.sort_unstable_by(|a, b| {
            pulse.tick();
            a.hash.cmp(&b.hash).then_with(|| a.key.cmp(&b.key))
        });
        let rest = Bounds { value: 0.0, low: self.rest.low - slack, high: self.rest.high + slack };
        let mut sums = Vec::new_in(self.all.allocator().clone());
        sums.extend(self.all.chunk_by(|a, b| a.key == b.key).map(|leads| {
            pulse.tick();
            let add =
                |sum: Bounds, lead: &Lead<'_>| Bounds { low: sum.low + lead.low, high: sum.high + lead.high, ..sum };
            (leads[0].key, leads.iter().fold(rest, add))
        }));
        (sums, rest)
    }
}

impl<H: Host> Part<H> {
    /// As [`Self::rank`], for a sum that has whole `stored` sketches too, each added or subtracted. It is `None` if their
    /// leaders do not prove which keys are the top, as when all values are alike.
    pub fn rank_with_stored<'a>(
        parts: &'a [Self],
        stored: &[(Portion, &'a [u8])],
        k: usize,
        sign: Sign,
        host: &H,
    ) -> Result<Option<Vec<Ranked<'a>, H>>> {
        let (count, (sums, absent)) = (leaders_for(k), Self::sums(parts, host)?);
        let mut leads = Leads { all: Vec::new_in(host.clone()), rest: Bounds::ZERO, scale: 0.0 };
        leads.add(&sums, absent, Portion::WHOLE, count)?;
        for (portion, bytes) in stored {
            let sketch = StoredSketch::open(*bytes)?;
            let absent = sketch.overview().signs.bounds(&Tally::absent(sketch.overview().absent_bound));
            leads.add(&sketch, absent, *portion, count)?;
        }
        if !leads.scale.is_finite() {
            return Ok(None);
        }

        // At least k keys reach the bar, so a key that cannot is out.
        let (mut candidates, mut rest) = leads.summed();
        let mut surest =
            TopK::new(k, candidates.len(), |(key, bounds): &(Key<'a>, _)| (sign.worst_case(*bounds), *key), host);
        candidates.iter().for_each(|candidate| surest.offer(*candidate));
        let bar =
            k.checked_sub(1).and_then(|last| surest.finish().get(last).map(|(_, bounds)| sign.worst_case(*bounds)));
        let Some(bar) = bar.filter(|bar| *bar > sign.best_case(rest)) else { return Ok(None) };
        candidates.retain(|(_, bounds)| {
            let is_out = sign.best_case(*bounds) < bar;
            if is_out {
                (rest.low, rest.high) = (rest.low.min(bounds.low), rest.high.max(bounds.high));
            }
            !is_out
        });
        if candidates.len() > 2 * count {
            return Ok(None);
        }

        for (key, sum) in &mut candidates {
            *sum = parts.iter().try_fold(Bounds::ZERO, |sum, part| part.add(sum, |sketch| sketch.bounds(*key)))?;
        }
        for (portion, bytes) in stored {
            let (mut sketch, mut pulse) = (StoredSketch::open(*bytes)?, Pulse::new(host));
            for (key, sum) in &mut candidates {
                pulse.tick();
                *sum = portion.add(*sum, sketch.bounds(*key)?);
            }
        }
        let count = candidates.len();
        rank_rows(&Sums(candidates), count, rest, k, sign, host).map(Some)
    }
}
