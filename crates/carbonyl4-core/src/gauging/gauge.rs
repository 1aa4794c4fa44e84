//! What a gauge consists of.

use std::fmt;

use allocator_api2::vec::Vec;

use super::eviction::Backoff;
use super::past::Past;
use super::times::PackedTimes;
use super::{Clock, FOREVER, NEVER, Times};
use crate::model::{Heap, Host, KeyType, Params, Result, Stamp, decimal_sum, filled};
use crate::state::Sketch;
use crate::storage::Position;

/// A sketch that stays right when updates come late, twice or out of order, and whose keys can expire.
///
/// - The SET that was sent last wins, and of two sent at once, the later to arrive.
/// - An update that was sent before its key's newest SET is ignored, also if that was a SET to 0.
/// - A key is 0 once `expire` has passed since its newest update counted. An increment then starts from 0.
///
/// It reads no clock. Ask it for a plain [`Sketch`] with [`Self::at`].
#[derive(Clone)]
pub struct Gauge<H: Host = Heap> {
    /// Unlike a plain sketch, it also holds tombstones, whose numbers are 0, and entries that have expired.
    pub(crate) sketch: Sketch<H>,
    pub(crate) timeline: Timeline<H>,
}

/// All that a gauge has beside its sketch.
#[derive(Clone)]
pub(crate) struct Timeline<H: Host> {
    pub clock: Clock,
    /// One for each slot.
    pub(super) times: Vec<PackedTimes, H>,
    width: usize,
    pub(super) in_transit: PackedTimes,
    pub past: Past<H>,
    pub backoff: Backoff,
    /// Whether the search that is under way takes the slots of dead entries.
    pub(super) is_clearing: bool,
}

impl<H: Host> Timeline<H> {
    /// For a sketch whose entries, if any, are still to be given their times.
    pub fn new(sketch: &Sketch<H>, clock: Clock) -> Self {
        Self {
            clock,
            times: filled(sketch.table.slots(), sketch.table.host()),
            width: sketch.params.bucket_size,
            in_transit: PackedTimes::default(),
            past: Past::new(sketch.table.host()),
            backoff: Backoff::NONE,
            is_clearing: false,
        }
    }

    #[inline(always)]
    pub(super) fn index(&self, at: Position) -> usize {
        at.bucket as usize * self.width + at.slot
    }

    #[inline(always)]
    pub fn get(&self, at: Position) -> Times {
        self.times[self.index(at)].unpack()
    }

    #[inline(always)]
    pub fn set(&mut self, at: Position, times: Times) {
        let index = self.index(at);
        self.times[index] = times.pack();
    }
}

impl Gauge {
    /// An empty gauge on the heap. `expire` is in microseconds, and `None` is never.
    pub fn new(params: Params, expire: Option<i64>) -> Result<Self> {
        Self::new_in(params, expire, Heap::default())
    }
}

impl<H: Host> Gauge<H> {
    /// As [`Gauge::new`], in the memory of `host`.
    pub fn new_in(params: Params, expire: Option<i64>, host: H) -> Result<Self> {
        let expire = expire.map_or(Ok(FOREVER), |expire| Stamp::EXPIRE.check(expire))?;
        let sketch = Sketch::new_in(params, host)?;
        Ok(Self { timeline: Timeline::new(&sketch, Clock { newest: NEVER, newest_set: NEVER, expire }), sketch })
    }

    /// The parameters, with the capacity as rounded up.
    pub fn params(&self) -> Params {
        self.sketch.params
    }

    /// The type of the keys, once there has been an update.
    pub fn key_type(&self) -> Option<KeyType> {
        self.sketch.key_type
    }

    /// How long a key lasts without an update.
    pub fn expire(&self) -> Option<i64> {
        Some(self.timeline.clock.expire).filter(|expire| *expire != FOREVER)
    }

    /// The greatest `counted` of all updates, the ignored ones too.
    pub fn newest(&self) -> Option<i64> {
        Some(self.timeline.clock.newest).filter(|newest| *newest != NEVER)
    }

    /// The newest time that a SET was sent with. A fast clock puts it after [`Self::newest`].
    pub fn newest_set(&self) -> Option<i64> {
        Some(self.timeline.clock.newest_set).filter(|time| *time != NEVER)
    }

    /// The true total of all keys, if it is known: nothing has been lost, or [`Self::keep_total`] has come last.
    pub fn known_total(&self) -> Option<f64> {
        let add_up = || self.sketch.entries().fold(0.0, |total, entry| decimal_sum(total, entry.estimate.value));
        self.expire().is_none().then(|| self.sketch.kept_total().or_else(|| self.sketch.is_exact().then(add_up)))?
    }

    /// Vouches for the true total, until the next update. Snapshots have it, unless keys can expire.
    pub fn keep_total(&mut self, total: f64) {
        self.sketch.keep_total(total);
    }

    /// The memory that the gauge occupies.
    pub fn memory_bytes(&self) -> usize {
        let Timeline { times, past, .. } = &self.timeline;
        let lists = size_of_val(&**times) + size_of_val(past.older.cells()) + size_of_val(&*past.marks.0);
        self.sketch.memory_bytes() + size_of::<Timeline<H>>() + lists + size_of_val(&*past.ahead.0)
    }
}

impl<H: Host> fmt::Debug for Gauge<H> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Gauge")
            .field("params", &self.params())
            .field("expire", &self.expire())
            .field("newest", &self.newest())
            .finish_non_exhaustive()
    }
}
