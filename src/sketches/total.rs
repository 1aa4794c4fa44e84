//! Adding up sketches, none of which is decoded before it has to be.

use carbonyl4_core::{Doubt, Params};

use super::Value;
use super::filling::unite;
use crate::Sketch;
use crate::pg::{Context, Result};

/// A sum of plain sketches. While there is just one, it is left as it is.
pub struct Total {
    pub value: Option<Value>,
    params: Params,
    pub context: Context,
}

impl Total {
    pub fn new(value: Option<Value>, params: Params, context: Context) -> Self {
        Self { value, params, context }
    }

    /// Another of the same parameters, with nothing in it.
    pub fn emptied(&self) -> Self {
        Self { value: None, ..*self }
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
        let mut sum = self.take()?;
        unite(&mut sum, part.into_sketch(self.context)?)?;
        self.value = Some(sum.into());
        Ok(())
    }

    /// The sum at its capacity, with no work if it is stored so.
    pub fn finish(mut self) -> Result<Value> {
        let stored = self.value.as_ref().map(Value::stored_info).transpose()?.flatten();
        let is_ready = stored.is_some_and(|info| info.params.capacity == self.params.capacity);
        self.value.take_if(|_| is_ready).map_or_else(|| self.take().map(Value::from), Ok)
    }
}
