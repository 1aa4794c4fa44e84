//! Stretches of a group's history, and joining them. A roll-up is made in this way, and so is the answer for a range.

use carbonyl4_core::{MAX_BYTES, Params};
use carbonyl4_time::{Ladder, Span};

use super::Value;
use super::filling::shrink_to;
use crate::Sketch;
use crate::pg::{Context, Result, TimeZone};

/// A sum of plain sketches. While there is just one, it is left as it is.
pub struct Total {
    pub value: Option<Value>,
    params: Params,
    context: Context,
}

impl Total {
    pub fn new(value: Option<Value>, params: Params, context: Context) -> Self {
        Self { value, params, context }
    }

    /// Takes the sum out, at the capacity that it should have.
    pub fn take(&mut self) -> Result<Sketch> {
        let Some(value) = self.value.take() else { return Ok(Sketch::new_in(self.params, self.context)?) };
        let mut sum = value.into_sketch(self.context)?;
        if sum.params().capacity != self.params.capacity.next_multiple_of(sum.params().bucket_size) {
            sum.resize(self.params.capacity)?;
        }
        Ok(sum)
    }

    pub fn add(&mut self, part: Value) -> Result<()> {
        if self.value.is_none() {
            self.value = Some(part);
            return Ok(());
        }
        let (mut sum, mut part) = (self.take()?, part.into_sketch(self.context)?);
        if sum.max_encoded_len() + part.max_encoded_len() > MAX_BYTES {
            shrink_to(MAX_BYTES / 2, &mut sum).and(shrink_to(MAX_BYTES / 2, &mut part))?;
        }
        sum.unite(&part)?;
        shrink_to(MAX_BYTES, &mut sum)?;
        self.value = Some(sum.into());
        Ok(())
    }

    /// The sum at its capacity, with no work if it is stored so.
    pub fn finish(mut self) -> Result<Value> {
        let is_ready =
            self.value.as_ref().map(Value::stored_capacity).transpose()?.flatten() == Some(self.params.capacity);
        self.value.take_if(|_| is_ready).map_or_else(|| self.take().map(Value::from), Ok)
    }
}

/// Some periods in a row.
pub struct Stretch {
    /// From the start of the first that took updates to the end of the last.
    pub written: Span,
    /// A counter's total, or the integral of a gauge's values over `written`. A gauge's single period needs none.
    pub sum: Total,
    /// A gauge's values at the end of `written`. They hold until the next stretch.
    pub last: Option<Value>,
}

impl Stretch {
    /// Lets a gauge's last values hold until `end`.
    pub fn extend(&mut self, end: i64, ladder: &Ladder<TimeZone>) -> Result<()> {
        let idle = Span { start: self.written.end, end };
        if let Some(last) = self.last.as_ref().filter(|_| !idle.is_empty()) {
            self.sum.add(last.integral(idle, ladder, self.sum.context)?.into())?;
        }
        self.written.end = self.written.end.max(end);
        Ok(())
    }

    /// Joins the next stretch on.
    pub fn append(&mut self, next: Self, ladder: &Ladder<TimeZone>) -> Result<()> {
        self.extend(next.written.start, ladder)?;
        self.last = next.last;
        if let Some(sum) = next.sum.value {
            self.written.end = next.written.end;
            self.sum.add(sum)?;
        }
        self.extend(next.written.end, ladder)
    }
}
