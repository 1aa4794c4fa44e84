//! Ranking the sum of a question's sketches.

use carbonyl4_core::{Params, Part, Ranked, Sign, StoredSketch, decimal_sum};

use super::{Total, Value};
use crate::pg::{Context, Result};

pub struct Terms {
    pub parts: Vec<Part<Context>>,
    /// For each part, the stored sketches that are to be added to it.
    pub stored: Vec<Vec<Value>>,
    /// Those of a union.
    pub params: Params,
}

impl Terms {
    /// Visits the top `k`, with the total of all keys. The stored sketches are united only if their leaders do not show it.
    pub fn rank(self, k: usize, sign: Sign, visit: impl FnOnce(&[Ranked<'_>], f64)) -> Result<()> {
        let (Self { parts, stored, params }, context, mut all_bytes) = (self, Context::current(), Vec::new());
        let mut total = parts.iter().map(|part| part.sketch.total() * part.portion.factor).fold(0.0, decimal_sum);
        for (portion, value) in
            parts.iter().zip(&stored).flat_map(|(part, own)| own.iter().map(|value| (part.portion, value)))
        {
            let (_, bytes) = *all_bytes.push_mut((portion, value.stored_bytes()?));
            total = decimal_sum(total, StoredSketch::open(bytes)?.total(&context)? * portion.factor);
        }
        if !all_bytes.is_empty()
            && let Some(rows) = Part::rank_with_stored(&parts, &all_bytes, k, sign, &context)?
        {
            visit(&rows, total);
            return Ok(());
        }
        let unite = |(part, stored): (Part<Context>, Vec<Value>)| {
            let mut sum = Total::of_counts(part.sketch.key_type().map(|_| part.sketch.into()), params, context);
            stored.into_iter().try_for_each(|value| sum.add(value))?;
            let sketch = sum.into_sketch()?;
            Ok(Part { sketch, ..part })
        };
        let parts = parts.into_iter().zip(stored).map(unite).collect::<Result<Vec<_>>>()?;
        visit(&Part::rank(&parts, k, sign, &context)?, total);
        Ok(())
    }
}
