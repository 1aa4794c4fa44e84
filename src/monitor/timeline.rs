//! A monitor's sketch as it takes updates and moves from period to period. Reads and folds share it, so they agree.

use carbonyl4_core::{BufferedSketch, Key, MAX_BYTES, Op, Params, ShrinkMode, StoredBatch};

use super::period::Period;
use crate::Sketch;
use crate::pg::{Context, Datum, Output, Result};

/// The size is checked after about this many bytes of keys.
const BYTES_BETWEEN_CHECKS: usize = 1 << 20;

pub struct Timeline {
    sketch: BufferedSketch<Context>,
    /// The start of the sketch's period, once it has one.
    pub start: Option<i64>,
    period: Option<Period>,
    carry: f64,
    unchecked_bytes: usize,
    context: Context,
}

impl Timeline {
    pub fn new(params: Params, period: Option<Period>, carry: f64, context: Context) -> Result<Self> {
        let sketch = BufferedSketch::new(Sketch::new_in(params, context)?);
        Ok(Self { sketch, start: None, period, carry, unchecked_bytes: 0, context })
    }

    pub fn set_grid(&mut self, period: Period, carry: f64) {
        (self.period, self.carry) = (Some(period), carry);
    }

    pub fn params(&mut self) -> Params {
        self.sketch.flush().params()
    }

    pub fn has_updates(&mut self) -> bool {
        self.sketch.flush().updates() > 0
    }

    /// Takes a stored sketch as that of the present period.
    pub fn load(&mut self, bytes: &[u8]) -> Result<()> {
        self.sketch = BufferedSketch::new(Sketch::from_trusted_bytes_in(bytes, self.context)?);
        Ok(())
    }

    /// The start of the period in which a row of this time counts.
    #[inline]
    pub fn destination(&self, time: Option<i64>) -> Option<i64> {
        let own = self.period.zip(time).map(|(period, time)| period.start_of(time));
        if self.carry == 0.0 { own.or(self.start) } else { own.max(self.start) }
    }

    /// Starts another period with its share of this one. However many lie between, it takes one pass.
    pub fn move_to(&mut self, start: Option<i64>) -> Result<()> {
        let before = std::mem::replace(&mut self.start, start);
        if before == start {
            return Ok(());
        }
        if self.carry == 0.0 {
            self.sketch = BufferedSketch::new(Sketch::new_in(self.params(), self.context)?);
        } else if let (Some(before), Some(start), Some(period)) = (before, start, self.period) {
            self.sketch.flush().scale(libm::pow(self.carry, (start.saturating_sub(before) / period.0) as f64))?;
        }
        Ok(())
    }

    #[inline(always)]
    pub fn update(&mut self, key: Key<'_>, op: Op, value: f64) -> carbonyl4_core::Result<()> {
        self.sketch.update(key, op, value)?;
        self.unchecked_bytes += if let Key::Text(text) = key { text.as_bytes().len() } else { 16 };
        if self.unchecked_bytes > BYTES_BETWEEN_CHECKS { self.keep_storable() } else { Ok(()) }
    }

    /// `tick` runs before each update, and may call the work off.
    pub fn apply(&mut self, batch: &StoredBatch<'_>, mut tick: impl FnMut() -> Result<()>) -> Result<()> {
        batch.for_each(
            &self.context.clone(),
            #[inline(always)]
            |key, op, value| tick().and_then(|()| Ok(self.update(key, op, value)?)),
        )
    }

    /// Long keys can outgrow the largest value. An error would block every later fold and read.
    #[cold]
    fn keep_storable(&mut self) -> carbonyl4_core::Result<()> {
        self.unchecked_bytes = 0;
        let sketch = self.sketch.flush();
        while sketch.max_encoded_len() > MAX_BYTES {
            sketch.shrink(ShrinkMode::Heuristic)?;
        }
        Ok(())
    }

    /// The stored form, in the current context.
    pub fn encoded(&mut self) -> Result<Datum> {
        self.keep_storable()?;
        Output::of_sketch(self.sketch.flush())
    }
}
