//! One period of a counter as it takes updates.

use carbonyl4_core::{Key, Op};
use carbonyl4_time::Span;

use super::{Head, Segment, Store};
use crate::Sketch;
use crate::monitor::pending::PendingRow;
use crate::pg::Result;
use crate::sketches::{Filling, Negatives};

pub struct Counts {
    pub period: Span,
    pub sum: Filling,
    negatives: Negatives,
    surplus: i64,
}

impl Counts {
    pub fn new(store: &Store<'_>, period: Span, head: Option<Head>) -> Result<Self> {
        let (params, context) = (store.monitor.options.params, store.context);
        let (mut sum, surplus, negatives) = match head {
            Some(Head { value, surplus, negatives, .. }) => (value.into_sketch(context)?, surplus, negatives),
            None => (Sketch::new_in(params, context)?, 0, None),
        };
        sum.recover_total();
        Ok(Self { period, sum: Filling::new(sum), negatives: Negatives::new(negatives, params, context), surplus })
    }

    /// Applies a pending row that has its `surplus`, and counts its updates.
    #[inline(always)]
    pub fn take(&mut self, row: &PendingRow<'_>) -> Result<i64> {
        self.surplus += row.surplus()?;
        row.add_to(&mut self.sum, Some(&mut self.negatives))
    }

    #[inline(always)]
    pub fn update(&mut self, key: Key<'_>, op: Op, value: f64) -> Result<()> {
        self.sum.update(key, op, value)?;
        if value < 0.0 { self.negatives.update(key, -value) } else { Ok(()) }
    }

    pub fn finish(self, store: &Store<'_>) -> Result<Segment> {
        let mut segment = store.segment(self.period, Some(self.sum.finish()?.into()), None);
        (segment.surplus, segment.negatives.value) = (self.surplus, self.negatives.finish()?);
        Ok(segment)
    }
}
