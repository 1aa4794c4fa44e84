//! Segments of a group's history, and joining them. A roll-up is made in this way, and so is the answer for a range.

use carbonyl4_core::Bounds;
use carbonyl4_time::{Ladder, Span, Zone};

use crate::pg::Result;
use crate::sketches::{Total, Value};

/// Some periods in a row.
pub struct Segment {
    /// From the start of the first that took updates to the end of the last.
    pub written: Span,
    /// A counter's total, or the integral of a gauge's values over `written`. A gauge's single period needs none.
    pub sum: Total,
    /// A gauge's values at the end of `written`. They hold until the next segment.
    pub last: Option<Value>,
    /// How many more updates a counter's sum has taken than it has counted rows.
    pub surplus: i64,
    /// See [`crate::sketches::Negatives`].
    pub negatives: Total,
    /// How far a counter's total may be from the true one, as it has taken in sketches that did not keep theirs.
    pub total_error: f64,
}

/// How far the truth can be from the value.
pub fn error_of(Bounds { value, low, high }: Bounds) -> f64 {
    (value - low).max(high - value)
}

impl Segment {
    /// For a counter's stored period that is about to be added to others, after which its total is a kept one.
    pub fn with_total_error(mut self) -> Result<Self> {
        let total =
            self.sum.value.as_ref().filter(|_| self.last.is_none()).map(|sum| sum.counted_total(self.sum.context));
        self.total_error += total.transpose()?.map_or(0.0, error_of);
        Ok(self)
    }

    /// Lets a gauge's last values hold until `end`.
    pub fn extend(&mut self, end: i64, ladder: &Ladder<impl Zone>) -> Result<()> {
        let idle = Span { start: self.written.end, end };
        if let Some(last) = self.last.as_ref().filter(|_| !idle.is_empty()) {
            self.sum.add(last.integral(idle, ladder, self.sum.context)?.into())?;
        }
        self.written.end = self.written.end.max(end);
        Ok(())
    }

    /// Joins the next segment on.
    pub fn append(&mut self, next: Self, ladder: &Ladder<impl Zone>) -> Result<()> {
        self.extend(next.written.start, ladder)?;
        (self.last, self.surplus) = (next.last, self.surplus + next.surplus);
        self.total_error += next.total_error;
        next.negatives.value.map(|negatives| self.negatives.add(negatives)).transpose()?;
        if let Some(sum) = next.sum.value {
            self.written.end = next.written.end;
            self.sum.add(sum)?;
        }
        self.extend(next.written.end, ladder)
    }
}
