//! What a sketch consists of.

use std::fmt;

use crate::merging::{Guard, Merger};
use crate::model::{Heap, Host, KeyType, Params, Result};
use crate::storage::{Arena, Geometry, Ledger, Signs, Table};

/// A bounded-memory summary of a key-value table.
///
/// It starts tiny and doubles up to its capacity. It is exact while the keys fit; after that it merges its lightest
/// entries at random, in a way that keeps every sum unbiased. The same updates always give the same bytes.
#[derive(Clone)]
pub struct Sketch<H: Host = Heap> {
    pub(crate) params: Params,
    pub(crate) key_type: Option<KeyType>,
    pub(crate) geometry: Geometry,
    pub(crate) table: Table<H>,
    pub(crate) arena: Arena<H>,
    pub(crate) ledger: Ledger<H>,
    pub(crate) signs: Signs,
    /// Whether a guess may have an error above its cell. See [`Self::cover_guesses`].
    pub(crate) has_uncovered_guesses: bool,
    pub(crate) merger: Merger,
    pub(crate) guard: Guard,
    /// A running mean of the heavier weight in the merges of wide searches, which tells them when to stop.
    pub(crate) typical_weight: f64,
    pub(crate) updates: u64,
    /// The sum of all increments. It is NaN once a SET has made that meaningless.
    pub(crate) sum: f64,
    pub(crate) stats: SearchStats,
}

/// The work of searching since a sketch was made or loaded. It is not stored.
#[derive(Clone, Copy, Debug, Default)]
pub struct SearchStats {
    /// New keys that found both of their buckets full.
    pub overflows: u64,
    /// Buckets examined for those keys.
    pub buckets_searched: u64,
}

impl Sketch {
    /// An empty sketch on the heap.
    pub fn new(params: Params) -> Result<Self> {
        Self::new_in(params, Heap::default())
    }
}

impl<H: Host> Sketch<H> {
    /// An empty sketch whose memory comes from `host`.
    pub fn new_in(params: Params, host: H) -> Result<Self> {
        let params = params.checked()?;
        Ok(Self::with_geometry(params, Geometry::of(&params), &host))
    }

    pub(crate) fn with_geometry(params: Params, geometry: Geometry, host: &H) -> Self {
        Self {
            params,
            key_type: None,
            geometry,
            table: Table::new(geometry.buckets(), params.bucket_size, host),
            arena: Arena::new(host),
            ledger: Ledger::new(0, host),
            signs: Signs::default(),
            has_uncovered_guesses: false,
            merger: Merger::new(params.seed),
            guard: Guard::STALE,
            typical_weight: 0.0,
            updates: 0,
            sum: 0.0,
            stats: SearchStats::default(),
        }
    }

    /// A copy whose memory comes from `host`.
    pub fn copy_in(&self, host: H) -> Self {
        Self {
            table: self.table.copy_in(&host),
            arena: self.arena.copy_in(&host),
            ledger: self.ledger.copy_in(&host),
            merger: self.merger.clone(),
            ..*self
        }
    }

    /// The parameters, with the capacity as rounded up.
    pub fn params(&self) -> Params {
        self.params
    }

    /// The type of the keys, once there has been an update.
    #[inline]
    pub fn key_type(&self) -> Option<KeyType> {
        self.key_type
    }

    /// The number of entries held.
    pub fn len(&self) -> usize {
        self.table.len
    }

    /// Whether no entry is held.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Whether nothing has been lost, so that every answer is the true one.
    #[inline]
    pub fn is_exact(&self) -> bool {
        self.ledger.cells().is_empty()
    }

    /// No key that is not held has a greater magnitude. It is infinite if the sketch lost entries in format 1.
    pub fn absent_bound(&self) -> f64 {
        self.ledger.greatest().get()
    }

    /// The updates taken, by this sketch and by all that were united into it.
    pub fn updates(&self) -> u64 {
        self.updates
    }

    /// The true total of all keys, whatever has been dropped. A sketch knows that while it has taken only increments.
    pub fn kept_total(&self) -> Option<f64> {
        Some(self.sum).filter(|sum| sum.is_finite())
    }

    /// Vouches for the true total, which increments then add to.
    pub fn keep_total(&mut self, total: f64) {
        if self.key_type.is_some() {
            self.sum = total + 0.0;
        }
    }

    /// The sum of the merge costs so far. Its mean bounds the mean total squared error of the unbiased estimates.
    pub fn variance_bound(&self) -> f64 {
        self.merger.variance_bound
    }

    /// How much searching the updates have needed.
    pub fn search_stats(&self) -> SearchStats {
        self.stats
    }

    /// The memory that the sketch occupies.
    pub fn memory_bytes(&self) -> usize {
        size_of::<Self>() + self.table.memory_bytes() + self.arena.memory_bytes() + size_of_val(self.ledger.cells())
    }
}

impl<H: Host> fmt::Debug for Sketch<H> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Sketch")
            .field("params", &self.params)
            .field("key_type", &self.key_type)
            .field("len", &self.len())
            .finish_non_exhaustive()
    }
}
