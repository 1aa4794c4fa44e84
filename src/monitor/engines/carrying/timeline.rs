//! A monitor's sketch as it takes updates and moves from period to period. Reads and folds share it, so they agree.

use carbonyl4_core::Params;
use carbonyl4_time::{Grid, Placing};

use crate::Sketch;
use crate::pg::{Context, Datum, Output, Result};
use crate::sketches::Filling;

pub struct Timeline {
    pub filling: Filling,
    /// The start of the sketch's period, once it has one.
    pub start: Option<i64>,
    pub grid: Option<Grid>,
    pub carry: f64,
    context: Context,
}

/// What is left of a value after the periods from the one at `from` up to the one at `to`.
pub fn share_left(carry: f64, grid: Grid, from: i64, to: i64) -> f64 {
    libm::pow(carry, (to.saturating_sub(from) / grid.0) as f64)
}

impl Timeline {
    pub fn new(params: Params, grid: Option<Grid>, carry: f64, context: Context) -> Result<Self> {
        Ok(Self { filling: Filling::new(Sketch::new_in(params, context)?), start: None, grid, carry, context })
    }

    /// An empty one with the same parameters, and no period yet.
    pub fn blank(&mut self) -> Result<Self> {
        Self::new(self.filling.sketch()?.params(), self.grid, self.carry, self.context)
    }

    /// Takes a stored sketch as that of the present period.
    pub fn load(&mut self, bytes: &[u8]) -> Result<()> {
        self.filling = Filling::new(Sketch::from_trusted_bytes_in(bytes, self.context)?);
        Ok(())
    }

    /// The start of the period in which a row of this time counts.
    #[inline]
    pub fn destination(&self, time: Option<i64>) -> Option<i64> {
        let placing = if self.carry == 0.0 { Placing::Own } else { Placing::Newest };
        placing.destination(self.grid.zip(time).map(|(grid, time)| grid.period(time).start), self.start)
    }

    /// Starts another period with its share of this one. However many lie between, it takes one pass.
    pub fn move_to(&mut self, start: Option<i64>) -> Result<()> {
        let before = std::mem::replace(&mut self.start, start);
        if before == start {
            return Ok(());
        }
        if self.carry == 0.0 {
            self.filling = self.blank()?.filling;
        } else if let (Some(before), Some(start), Some(grid)) = (before, start, self.grid) {
            self.filling.sketch()?.scale(share_left(self.carry, grid, before, start))?;
        }
        Ok(())
    }

    /// The stored form, in the current context.
    pub fn encoded(&mut self) -> Result<Datum> {
        Output::of_sketch(self.filling.sketch()?)
    }
}
