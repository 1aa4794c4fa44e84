//! What a counter's period has taken in negative updates.
//!
//! Within a period they cancel positive ones, yet a range that cuts the period may have only one of the two. So their
//! magnitudes are added up in a second sketch, which most periods never need.

use carbonyl4_core::{Key, Op, Params};

use super::{Filling, Total, Value};
use crate::Sketch;
use crate::pg::{Context, Result};

pub struct Negatives {
    total: Total,
    /// Takes the place of the total while updates come.
    filling: Option<Box<Filling>>,
}

impl Negatives {
    pub fn new(stored: Option<Value>, params: Params, context: Context) -> Self {
        Self { total: Total::new(stored, params, context), filling: None }
    }

    pub fn update(&mut self, key: Key<'_>, magnitude: f64) -> Result<()> {
        let filling = match &mut self.filling {
            Some(filling) => filling,
            None => self.filling.insert(Box::new(Filling::new(self.total.take()?))),
        };
        Ok(filling.update(key, Op::Increment, magnitude)?)
    }

    pub fn add(&mut self, other: Option<Value>) -> Result<()> {
        other.map_or(Ok(()), |other| self.settle().and_then(|()| self.total.add(other)))
    }

    /// Adds those of a loaded sketch, which lasts only as long as its row.
    pub fn add_loaded(&mut self, loaded: &Sketch) -> Result<()> {
        self.add(loaded.negatives()?.map(|negatives| negatives.copy_in(self.total.context).into()))
    }

    fn settle(&mut self) -> Result<()> {
        self.filling.take().map_or(Ok(()), |filling| self.total.add(filling.finish()?.into()))
    }

    /// `None` if there are none, also once all have been taken back.
    pub fn finish(mut self) -> Result<Option<Value>> {
        self.settle()?;
        Ok(self
            .total
            .value
            .filter(|value| !matches!(value, Value::Plain(sketch) if sketch.is_exact() && sketch.is_empty())))
    }
}
