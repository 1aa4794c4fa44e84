//! A sketch that takes a monitor's updates. Long keys could make it outgrow the largest value, and that error would
//! block every later fold and read. So it is shrunk in time.

use carbonyl4_core::{BufferedSketch, Key, MAX_BYTES, Op, Params, Result, ShrinkMode, is_whole};

use crate::Sketch;
use crate::pg::Context;

/// Says when enough bytes of keys have gone by to check the size.
#[derive(Default)]
pub struct SizeWatch(usize);

impl SizeWatch {
    const BYTES_BETWEEN_CHECKS: usize = 1 << 20;

    #[inline(always)]
    pub fn is_due_after(&mut self, key: Key<'_>) -> bool {
        self.0 += if let Key::Text(text) = key { text.as_bytes().len() } else { 16 };
        self.0 > Self::BYTES_BETWEEN_CHECKS && std::mem::take(&mut self.0) > 0
    }
}

pub fn shrink_to(bytes: usize, sketch: &mut Sketch) -> Result<()> {
    while sketch.max_encoded_len() > bytes {
        sketch.shrink(ShrinkMode::Heuristic)?;
    }
    Ok(())
}

pub fn unite(sum: &mut Sketch, mut part: Sketch) -> Result<()> {
    if sum.max_encoded_len() + part.max_encoded_len() > MAX_BYTES {
        shrink_to(MAX_BYTES / 2, sum).and(shrink_to(MAX_BYTES / 2, &mut part))?;
    }
    sum.unite_decimals(&part)?;
    shrink_to(MAX_BYTES, sum)
}

pub struct Filling {
    sketch: BufferedSketch<Context>,
    watch: SizeWatch,
    /// Whether sums need rounding, once an update has asked.
    has_fractions: Option<bool>,
}

impl Filling {
    pub fn new(sketch: Sketch) -> Self {
        Self { sketch: BufferedSketch::new(sketch), watch: SizeWatch::default(), has_fractions: None }
    }

    #[inline(always)]
    pub fn update(&mut self, key: Key<'_>, op: Op, value: f64) -> Result<()> {
        if self.has_fractions == Some(false) && is_whole(value) {
            self.sketch.update(key, op, value)?;
        } else {
            self.update_decimal(key, op, value)?;
        }
        if self.watch.is_due_after(key) { self.sketch().map(drop) } else { Ok(()) }
    }

    #[inline(never)]
    fn update_decimal(&mut self, key: Key<'_>, op: Op, value: f64) -> Result<()> {
        let sketch = self.sketch.flush();
        self.has_fractions = Some(!is_whole(value) || self.has_fractions.unwrap_or_else(|| sketch.has_fractions()));
        if op == Op::Increment { sketch.add_decimal(key, value) } else { sketch.update(key, op, value) }
    }

    /// Adds a sketch of any parameters, and keeps its own.
    pub fn add(&mut self, mut other: Sketch) -> Result<()> {
        other.recover_total(true);
        self.has_fractions = None;
        let own = self.sketch()?;
        if other.params().capacity > own.params().capacity {
            let whole_buckets = own.params().capacity / other.params().bucket_size * other.params().bucket_size;
            other.resize(whole_buckets.max(Params::CAPACITY.min))?;
        }
        let params = own.params();
        unite(own, other)?;
        if own.params().capacity != params.capacity { own.resize(params.capacity) } else { Ok(()) }
    }

    /// With every update applied.
    pub fn sketch(&mut self) -> Result<&mut Sketch> {
        let sketch = self.sketch.flush();
        shrink_to(MAX_BYTES, sketch).map(|()| sketch)
    }

    pub fn finish(mut self) -> Result<Sketch> {
        self.sketch()?;
        Ok(self.sketch.finish())
    }
}
