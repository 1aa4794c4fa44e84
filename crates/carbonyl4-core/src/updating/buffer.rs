//! Buffered updates, which hide the wait for memory.

use allocator_api2::vec::Vec;

use super::Prepared;
use crate::model::{Heap, Host, Key, Op, Result};
use crate::state::Sketch;

/// The buffer doubles up to this size, and is emptied when an update finds it full.
const BUFFERED_UPDATES: usize = 256;

/// A sketch that holds updates back, to apply many in one tight loop while their buckets are fetched.
///
/// The result is that of [`Sketch::update`], byte for byte, wherever the buffer happens to be emptied.
pub struct BufferedSketch<H: Host = Heap> {
    sketch: Sketch<H>,
    /// Grows on demand, as an aggregate may have a million sketches of one update each.
    pending: Vec<Prepared, H>,
}

impl<H: Host> BufferedSketch<H> {
    /// Continues `sketch`.
    pub fn new(sketch: Sketch<H>) -> Self {
        Self { pending: Vec::new_in(sketch.table.host().clone()), sketch }
    }

    /// Takes one update, or changes nothing and says why.
    #[inline(always)]
    pub fn update(&mut self, key: Key<'_>, op: Op, value: f64) -> Result<()> {
        let Key::Bigint(number) = key else { return self.push(key, op, value) };
        if self.note(key, op, value) { Ok(()) } else { self.push_bigint(number, op, value) }
    }

    /// It is out of line so that a loop over integers keeps its registers.
    #[cold]
    #[inline(never)]
    fn push_bigint(&mut self, number: i64, op: Op, value: f64) -> Result<()> {
        self.push(number.into(), op, value)
    }

    #[inline(always)]
    fn push(&mut self, key: Key<'_>, op: Op, value: f64) -> Result<()> {
        if self.pending.len() == self.pending.capacity() {
            self.make_room();
        }
        let update = self.sketch.prepare(key, op, value)?;
        self.pending.push(update);
        Ok(())
    }

    #[cold]
    #[inline(never)]
    fn make_room(&mut self) {
        if self.pending.len() >= BUFFERED_UPDATES {
            self.flush();
        } else {
            self.pending.reserve_exact(self.pending.len().max(4));
        }
    }

    /// Takes an update if that is only a matter of noting it down, and says whether it did. If not, call
    /// [`Self::update`]. This never fails, allocates or calls the host, so it needs no guard against any of that.
    #[inline(always)]
    pub fn note(&mut self, key: Key<'_>, op: Op, value: f64) -> bool {
        let has_room = self.pending.len() != self.pending.capacity();
        has_room && self.sketch.prepare_in_place(key, op, value).map(|update| self.pending.push(update)).is_some()
    }

    /// The sketch, with every update applied.
    pub fn flush(&mut self) -> &mut Sketch<H> {
        self.sketch.apply_all(&self.pending);
        self.pending.clear();
        &mut self.sketch
    }

    /// Ends buffering.
    pub fn finish(mut self) -> Sketch<H> {
        self.flush();
        self.sketch
    }
}
