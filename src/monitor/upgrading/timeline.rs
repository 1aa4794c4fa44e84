//! An older monitor's sketch as it takes updates and moves from period to period. Its views and its conversion share
//! this, so they agree.

use carbonyl4_core::Params;
use carbonyl4_time::{DAY, SECOND};
use pgrx::pg_sys::Interval;

use crate::Sketch;
use crate::pg::{Context, Result, SqlError, length_of};
use crate::sketches::Filling;

/// Periods of one length, counted from Monday, 3 January 2000, in UTC.
#[derive(Clone, Copy)]
pub struct Grid(pub i64);

impl Grid {
    pub fn of(period: Interval) -> Result<Self> {
        let length = length_of(period).filter(|length| length.months == 0 && length.micros >= SECOND);
        let refusal = || SqlError::invalid_parameter("period must be between a second and 1000 years, with no months");
        length.map(|length| Self(length.micros)).ok_or_else(refusal)
    }

    pub fn start_of(self, time: i64) -> i64 {
        time.saturating_sub(time.saturating_sub(2 * DAY).rem_euclid(self.0))
    }
}

pub struct Timeline {
    pub filling: Filling,
    /// The start of the sketch's period, once it has one.
    pub start: Option<i64>,
    grid: Option<Grid>,
    carry: f64,
    context: Context,
}

impl Timeline {
    pub fn new(params: Params, grid: Option<Grid>, carry: f64, context: Context) -> Result<Self> {
        if !(0.0..=1.0).contains(&carry) {
            return Err(SqlError::invalid_parameter(format!("carry must be between 0 and 1, not {carry}")));
        }
        Ok(Self { filling: Filling::new(Sketch::new_in(params, context)?), start: None, grid, carry, context })
    }

    /// Takes a stored sketch as that of the present period.
    pub fn load(&mut self, bytes: &[u8]) -> Result<()> {
        self.filling = Filling::new(Sketch::from_trusted_bytes_in(bytes, self.context)?);
        Ok(())
    }

    /// The start of the period in which a row of this time counts. Where periods build on each other, a late row counts
    /// in the newest.
    #[inline]
    pub fn destination(&self, time: Option<i64>) -> Option<i64> {
        let own = self.grid.zip(time).map(|(grid, time)| grid.start_of(time));
        if self.carry == 0.0 { own.or(self.start) } else { own.max(self.start) }
    }

    /// Starts a later period with its share of this one. However many lie between, it takes one pass.
    pub fn move_to(&mut self, start: Option<i64>) -> Result<()> {
        let (before, sketch) = (std::mem::replace(&mut self.start, start), self.filling.sketch()?);
        if self.carry == 0.0 {
            *sketch = Sketch::new_in(sketch.params(), self.context)?;
        } else if let (Some(before), Some(start), Some(grid)) = (before, start, self.grid) {
            sketch.scale(libm::pow(self.carry, (start.saturating_sub(before) / grid.0) as f64))?;
        }
        Ok(())
    }
}
