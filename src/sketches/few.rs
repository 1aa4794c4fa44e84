//! A sketch of a few exact entries, as those entries alone. Its header would take more room than they do.

use carbonyl4_core::{Batch, Key, KeyType, Op, Params, Search, decimal_sum};

use crate::Sketch;
use crate::pg::{Context, Result};

/// Past this, a row and a header of its own add less than the entries take.
const MOST_BYTES: usize = 400;

#[derive(Clone)]
pub struct Few {
    pub entries: Batch<Context>,
    /// How many updates it has taken.
    pub updates: u64,
    pub total: f64,
    key_type: KeyType,
    params: Params,
}

impl Few {
    pub fn new(updates: u64, key_type: KeyType, params: Params, context: Context) -> Self {
        Self { entries: Batch::new_in(context), updates, total: 0.0, key_type, params }
    }

    /// `None` unless the sketch is small, and its entries are sure to fit one of these `params` again.
    pub fn of(sketch: &Sketch, key_type: KeyType, params: Params, context: Context) -> Option<Self> {
        let fits = params.search == Search::Wide && params.bucket_size >= 4 && 2 * sketch.len() <= params.capacity;
        if !fits || !sketch.is_exact() || sketch.key_type() != Some(key_type) || 2 * sketch.len() > MOST_BYTES {
            return None;
        }
        let mut few = Self::new(sketch.updates(), key_type, params, context);
        let is_small = sketch
            .entries()
            .all(|entry| few.push(entry.key, entry.estimate.value).is_ok() && few.entries.record_bytes() <= MOST_BYTES);
        is_small.then_some(few)
    }

    #[inline]
    pub fn push(&mut self, key: Key<'_>, value: f64) -> Result<()> {
        self.total = decimal_sum(self.total, value);
        Ok(self.entries.push(key, Op::Increment, value)?)
    }

    pub fn copy_in(&self, context: Context) -> Result<Self> {
        let mut copy = Self::new(self.updates, self.key_type, self.params, context);
        self.entries.stored().for_each(&context, |key, _, value| copy.push(key, value)).map(|()| copy)
    }

    pub fn len(&self) -> usize {
        self.entries.stored().len()
    }

    pub fn value_of(&self, key: Key<'_>, context: Context) -> Result<f64> {
        let mut found = 0.0;
        self.entries.stored().for_each(&context, |own, _, value| {
            found = if own == key { value } else { found };
            Ok::<_, carbonyl4_core::Error>(())
        })?;
        Ok(found)
    }

    pub fn add_to(&self, sum: &mut Sketch, context: Context) -> Result<()> {
        let updates = sum.updates().saturating_add(self.updates);
        self.entries.stored().for_each(&context, |key, _, value| sum.add_decimal(key, value))?;
        Ok(sum.count_as(self.key_type, updates)?)
    }

    /// The capacity may have been lowered since it was stored.
    pub fn to_sketch(&self, context: Context) -> Result<Sketch> {
        let mut sketch =
            Sketch::new_in(Params { capacity: self.params.capacity.max(2 * self.len()), ..self.params }, context)?;
        self.add_to(&mut sketch, context).map(|()| sketch)
    }
}
