//! Adding many sketches in flat memory.

use crate::model::{Heap, Host, Params, Result};
use crate::state::Sketch;

/// The union of any number of sketches, taken one at a time.
///
/// The result has the largest capacity among them, which is not known until the last. So a sum of small sketches is
/// kept in a roomier one, and cut down at the end.
pub struct Union<H: Host = Heap> {
    result_params: Params,
    sum: Sketch<H>,
}

impl<H: Host> Union<H> {
    /// The union of one sketch.
    pub fn new(sketch: Sketch<H>) -> Self {
        Self::from_parts(sketch.params, sketch)
    }

    /// The same, for a result of this capacity. Add only unions of that capacity: nothing is lost while the keys fit.
    pub fn with_capacity(sketch: Sketch<H>, capacity: usize) -> Result<Self> {
        Ok(Self::from_parts(Params { capacity, ..sketch.params }.checked()?, sketch))
    }

    /// The parameters that the result will have, and the sum so far: all that another process needs to go on.
    pub fn parts(&self) -> (Params, &Sketch<H>) {
        (self.result_params, &self.sum)
    }

    /// The reverse of [`Self::parts`].
    pub fn from_parts(result_params: Params, sum: Sketch<H>) -> Self {
        Self { result_params, sum }
    }

    /// Adds the sketches of `other`. It fails as [`Sketch::unite`] does.
    pub fn add(&mut self, other: &Self) -> Result<()> {
        if self.sum.params.capacity < self.result_params.capacity {
            self.sum = self.sum.rebuilt(self.result())?;
        }
        let roomy = Params::default();
        let capacity = self.sum.params.capacity.max(other.sum.params.capacity);
        if capacity < roomy.capacity && self.might_overflow(&other.sum, capacity) {
            let params = Params { capacity: 2 * roomy.capacity, bucket_size: roomy.bucket_size, ..self.sum.params };
            self.sum = self.sum.rebuilt(params)?;
        }
        self.sum.unite(&other.sum)?;
        if other.result_params.capacity > self.result_params.capacity {
            self.result_params = other.result_params;
        }
        Ok(())
    }

    fn might_overflow(&self, other: &Sketch<H>, capacity: usize) -> bool {
        2 * (self.sum.len() + other.len()) > capacity
            && self.sum.key_type == other.key_type
            && other.table.positions().any(|at| self.sum.locate(other.entry_at(at).0).is_none())
    }

    /// The sum has another seed than the result only if a capacity was given. It is kept, as the ledger goes by it.
    fn result(&self) -> Params {
        Params { seed: self.sum.params.seed, ..self.result_params }
    }

    /// Calls `visit` with the result so far.
    pub fn with_result<T>(&self, visit: impl FnOnce(&Sketch<H>) -> T) -> Result<T> {
        Ok(if self.sum.params == self.result() { visit(&self.sum) } else { visit(&self.sum.rebuilt(self.result())?) })
    }
}
