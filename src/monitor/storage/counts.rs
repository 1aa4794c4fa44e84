//! One period of a counter as it takes updates.

use carbonyl4_core::{Key, Op};
use carbonyl4_time::Span;

use super::segment::error_of;
use super::{Head, Segment, Store};
use crate::Sketch;
use crate::monitor::pending::PendingRow;
use crate::pg::Result;
use crate::sketches::{Filling, Negatives, Value};

pub struct Counts {
    pub period: Span,
    pub sum: Filling,
    negatives: Negatives,
    surplus: i64,
    total_error: f64,
}

impl Counts {
    pub fn new(store: &Store<'_>, period: Span, head: Option<Head>) -> Result<Self> {
        let (params, context) = (store.monitor.options.params, store.context);
        let Head { value, surplus, negatives, total_error, .. } =
            head.map_or_else(|| Value::empty(params, context).map(|empty| Head::new(None, empty)), Ok)?;
        let total_error = total_error + error_of(value.counted_total(context)?);
        let (mut sum, negatives) = (value.into_sketch(context)?, Negatives::new(negatives, params, context));
        sum.recover_total(true);
        Ok(Self { period, sum: Filling::new(sum), negatives, surplus, total_error })
    }

    /// Makes a sketch, which may have taken SETs, all that it has.
    pub fn replace(&mut self, mut sketch: Sketch) {
        self.total_error = error_of(sketch.total_bounds());
        sketch.recover_total(true);
        self.sum = Filling::new(sketch);
    }

    /// Applies a pending row, and counts its updates.
    #[inline(always)]
    pub fn take(&mut self, row: &PendingRow<'_>) -> Result<i64> {
        self.surplus += row.surplus()?;
        self.total_error += row.loaded_total()?.map_or(0.0, error_of);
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
        Ok(Segment { total_error: self.total_error, ..segment })
    }
}
