//! Adding up sketches, none of which is decoded before it has to be.

use carbonyl4_core::{Doubt, MAX_BYTES, Params, leaders_for};

use super::Value;
use super::filling::{shrink_to, unite};
use crate::Sketch;
use crate::pg::{Context, Result};

/// A sum of plain sketches. While there is just one, it is left as it is.
pub struct Total {
    pub value: Option<Value>,
    params: Params,
    pub context: Context,
    /// Whether a part's total counts as the true one, even if it has not been kept as that.
    trusts_totals: bool,
    pub aside: Aside,
}

/// Large stored parts, which a ranking reads as they are. They are no part of the sum.
#[derive(Default)]
pub struct Aside {
    pub parts: Vec<Value>,
    least_entries: usize,
    free_bytes: usize,
}

impl Aside {
    /// A ranking holds all of them in memory at once.
    const MOST_BYTES: usize = 32 << 20;

    pub fn for_top(k: usize) -> Self {
        Self { parts: Vec::new(), least_entries: leaders_for(k).saturating_mul(3), free_bytes: Self::MOST_BYTES }
    }

    /// Returns the part if it is not taken.
    fn offer(&mut self, part: Value) -> Result<Option<Value>> {
        let info = (self.free_bytes > 0).then(|| part.stored_info()).transpose()?.flatten();
        let Some(info) = info.filter(|info| info.entries >= self.least_entries && info.bytes <= self.free_bytes) else {
            return Ok(Some(part));
        };
        self.free_bytes -= info.bytes;
        self.parts.push(part);
        Ok(None)
    }
}

impl Total {
    pub fn new(value: Option<Value>, params: Params, context: Context) -> Self {
        Self { value, params, context, trusts_totals: false, aside: Aside::default() }
    }

    /// For a counter, in which what earlier releases stored keeps the total that it had.
    pub fn of_counts(value: Option<Value>, params: Params, context: Context) -> Self {
        Self { value, params, context, trusts_totals: true, aside: Aside::default() }
    }

    fn decode(&self, value: Value) -> Result<Sketch> {
        let mut sketch = value.into_sketch(self.context)?;
        sketch.recover_total(self.trusts_totals);
        Ok(sketch)
    }

    /// Another of the same parameters, with nothing in it.
    pub fn emptied(&self) -> Self {
        Self { value: None, aside: Aside::default(), ..*self }
    }

    /// Widens the bounds of the sum so far.
    pub fn widen(&mut self, doubt: &Doubt<Context>) -> Result<()> {
        let mut sum = self.take()?;
        doubt.widen(&mut sum)?;
        self.value = Some(sum.into());
        Ok(())
    }

    /// Takes the sum out, at the capacity that it should have.
    pub fn take(&mut self) -> Result<Sketch> {
        let Some(value) = self.value.take() else { return Ok(Sketch::new_in(self.params, self.context)?) };
        let mut sum = self.decode(value)?;
        if sum.params().capacity != self.params.capacity.next_multiple_of(sum.params().bucket_size) {
            sum.resize(self.params.capacity)?;
        }
        Ok(sum)
    }

    pub fn add(&mut self, part: Value) -> Result<()> {
        let Some(part) = self.aside.offer(part)? else { return Ok(()) };
        if self.value.is_none() {
            self.value = Some(part);
            return Ok(());
        }
        let mut sum = self.take()?;
        match part {
            Value::Few(few) => few.add_to(&mut sum, self.context).and_then(|()| Ok(shrink_to(MAX_BYTES, &mut sum)?))?,
            part => unite(&mut sum, self.decode(part)?)?,
        }
        self.value = Some(sum.into());
        Ok(())
    }

    /// The sum, at any capacity.
    pub fn into_sketch(mut self) -> Result<Sketch> {
        let context = self.context;
        self.value.take().map_or_else(|| self.take(), |sum| sum.into_sketch(context))
    }

    /// The sum at its capacity, with no work if it is stored so.
    pub fn finish(mut self) -> Result<Value> {
        let stored = self.value.as_ref().map(Value::stored_info).transpose()?.flatten();
        let is_ready = stored.is_some_and(|info| info.params.capacity == self.params.capacity);
        self.value.take_if(|_| is_ready).map_or_else(|| self.take().map(Value::from), Ok)
    }
}
