//! What the writers of a monitor tell each other outside their transactions.
//!
//! It spares each statement a query, and outlives a fold that is cancelled. When a hint is stale, lost or raced over, a
//! fold comes a round late, or is considered for nothing.

use std::sync::atomic::AtomicI64;
use std::sync::atomic::Ordering::Relaxed;

use pgrx::pg_sys::Oid;

use crate::pg;

#[derive(Clone, Copy)]
pub enum Hint {
    /// The database and the table.
    Identity,
    /// The schema that the table was last seen in, or 0 until a writer has first considered a fold.
    Schema,
    /// How many more updates than rows are pending, because of batches.
    Batched,
    /// No fold is due while the sequence is at least here, and is below the next hint even with `Batched` added.
    QuietFrom,
    QuietUntil,
    /// A row from this time on closes the state's period.
    PeriodEnd,
    /// If not 0, the most updates that a fold should take, as a larger one did not finish.
    MostUpdates,
    /// The position as of which the last fold is thought to be complete.
    FoldedThrough,
    /// How many updates pay for a fold, or 0 if that is unknown, or -1 if writers do not fold.
    Round,
    /// When a running fold last showed life, or the negative of when the last one ended.
    Heartbeat,
    /// How many groups the last fold met.
    Groups,
    /// If above 0, no committed row that a fold could take has a lower `seq`.
    LowWater,
    LastFullScan,
    LastWarning,
    LastConsidered,
}

/// A power of two, so that no two monitors share a cache line.
const HINTS: usize = (Hint::LastConsidered as usize + 1).next_power_of_two();
/// A monitor's hints are in one of this many neighbouring places.
const PLACES: usize = 16;

#[derive(Clone, Copy)]
pub struct Hints(&'static [AtomicI64; HINTS]);

impl Hints {
    /// By the monitor's `NAME_updates`. New ones take the place of those that have gone longest without use.
    pub fn of(updates: Oid) -> Self {
        let identity = i64::from(pg::database_oid().to_u32()) << 32 | i64::from(updates.to_u32());
        let all = pg::shared_memory().numbers.as_chunks().0;
        let first = ((identity as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 32) as usize % (all.len() - PLACES + 1);
        let places = all[first..][..PLACES].iter().map(Self);
        places.clone().find(|hints| hints.get(Hint::Identity) == identity).unwrap_or_else(|| {
            let hints = places.min_by_key(|hints| hints.get(Hint::LastConsidered)).expect("there are places");
            hints.forget();
            hints.set(Hint::Identity, identity);
            hints.set(Hint::LastConsidered, pg::clock());
            hints
        })
    }

    #[inline]
    pub fn get(self, hint: Hint) -> i64 {
        self.0[hint as usize].load(Relaxed)
    }

    #[inline]
    pub fn set(self, hint: Hint, value: i64) {
        self.0[hint as usize].store(value, Relaxed);
    }

    pub(super) fn atomic(self, hint: Hint) -> &'static AtomicI64 {
        &self.0[hint as usize]
    }

    pub fn forget(self) {
        self.0.iter().for_each(|hint| hint.store(0, Relaxed));
    }

    /// Whether no fold is due after a write that reached this position and time.
    pub fn is_quiet(self, position: i64, time: Option<i64>) -> bool {
        position >= self.get(Hint::QuietFrom)
            && position.saturating_add(self.batched()) < self.get(Hint::QuietUntil)
            && time < Some(self.get(Hint::PeriodEnd))
    }

    pub fn batched(self) -> i64 {
        self.get(Hint::Batched).max(0)
    }

    pub fn add_batched(self, updates: i64) {
        self.atomic(Hint::Batched).fetch_add(updates.max(-self.batched()), Relaxed);
    }
}
