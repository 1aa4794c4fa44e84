//! Point and subset queries.

use crate::model::{Bounds, Estimate, Host, Key, Pulse, Result};
use crate::state::Sketch;
use crate::storage::{ANY_WIDTH, Tally};

impl<H: Host> Sketch<H> {
    /// The estimate for one key: zeros if it is not held, and an error if it is of another type than the sketch's.
    #[inline]
    pub fn point(&self, key: Key<'_>) -> Result<Estimate> {
        key.key_type().joining(self.key_type)?;
        let estimate = |at| self.signs.estimate(&self.table.get::<ANY_WIDTH>(at).tally);
        Ok(self.locate(key).map_or(Estimate::absent(self.is_exact()), estimate))
    }

    /// Where the true value of any key lies, held or not.
    pub fn bounds(&self, key: Key<'_>) -> Result<Bounds> {
        key.key_type().joining(self.key_type)?;
        let hash = key.hash_with(self.params.seed);
        let held = self.locate_by_hash(key, hash).map(|at| self.table.get::<ANY_WIDTH>(at).tally);
        Ok(self.signs.bounds(&held.unwrap_or(Tally::absent(self.cell_of(hash)))))
    }

    /// The unbiased estimate of the sum over `keys`, which are left sorted. A repeated key counts once.
    pub fn subset(&self, keys: &mut [Key<'_>]) -> Result<f64> {
        subset_sum(keys, self.table.host(), |key| self.point(key))
    }
}

/// Adds up in key order, so that rounding does not depend on the order given.
pub(crate) fn subset_sum<H: Host>(
    keys: &mut [Key<'_>],
    host: &H,
    mut point: impl FnMut(Key<'_>) -> Result<Estimate>,
) -> Result<f64> {
    let mut pulse = Pulse::new(host);
    keys.sort_unstable_by(|a, b| {
        pulse.tick();
        a.cmp(b)
    });
    keys.chunk_by(|a, b| a == b).try_fold(0.0, |sum, repeats| {
        pulse.tick();
        Ok(sum + point(repeats[0])?.unbiased)
    })
}
