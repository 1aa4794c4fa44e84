//! What the writers of a monitor tell each other outside their transactions.
//!
//! It spares each statement a query, and outlives a fold that is cancelled. It is only a hint: when it is stale, lost
//! or raced over, a fold comes a round late, or is looked into for nothing.

use std::sync::atomic::AtomicI64;
use std::sync::atomic::Ordering::Relaxed;

use pgrx::pg_sys::Oid;

use crate::pg::{self, SHARED_WORDS};

#[derive(Clone, Copy)]
pub enum Word {
    /// The database and the table.
    Identity,
    /// 0 until the first look at the monitor.
    IsKnown,
    /// How many more updates than rows are pending, because of batches.
    Surplus,
    /// No fold is due while the sequence is at least here, and is below the next word even with the surplus added.
    QuietFrom,
    QuietUntil,
    /// A row from this time on closes the state's period.
    PeriodEnd,
    /// If not 0, the most updates that a fold should take, as a larger one did not finish.
    MostUpdates,
    /// The position as of which the last fold is thought to be complete.
    Reached,
    /// How many updates pay for a fold, or 0 if that is unknown, or -1 if writers do not fold.
    Round,
    /// When a running fold last showed life, or the negative of when the last one ended.
    Pulse,
    /// How many groups the last fold met.
    Groups,
    LastWarning,
    LastLook,
}

const WORDS: usize = Word::LastLook as usize + 1;
/// A monitor's hint is in one of this many neighbouring places.
const PLACES: usize = 16;

#[derive(Clone, Copy)]
pub struct Hint(&'static [AtomicI64; WORDS]);

impl Hint {
    /// By the monitor's `NAME_updates`. A new hint takes the place of the one that has gone longest without a look.
    pub fn of(updates: Oid) -> Self {
        let identity = i64::from(pg::database_oid().to_u32()) << 32 | i64::from(updates.to_u32());
        let first = ((identity as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 32) as usize
            % (SHARED_WORDS / WORDS - PLACES + 1);
        let places = pg::shared_words().as_chunks().0[first..][..PLACES].iter().map(Self);
        places.clone().find(|hint| hint.get(Word::Identity) == identity).unwrap_or_else(|| {
            let hint = places.min_by_key(|hint| hint.get(Word::LastLook)).expect("there are places");
            hint.forget();
            hint.set(Word::Identity, identity);
            hint.set(Word::LastLook, pg::clock());
            hint
        })
    }

    #[inline]
    pub fn get(self, word: Word) -> i64 {
        self.0[word as usize].load(Relaxed)
    }

    #[inline]
    pub fn set(self, word: Word, value: i64) {
        self.0[word as usize].store(value, Relaxed);
    }

    pub fn forget(self) {
        self.0.iter().for_each(|word| word.store(0, Relaxed));
    }

    /// Whether no fold is due after a write that reached this position and time.
    pub fn is_quiet(self, position: i64, time: Option<i64>) -> bool {
        position >= self.get(Word::QuietFrom)
            && position.saturating_add(self.surplus()) < self.get(Word::QuietUntil)
            && time < Some(self.get(Word::PeriodEnd))
    }

    pub fn surplus(self) -> i64 {
        self.get(Word::Surplus).max(0)
    }

    pub fn add_surplus(self, updates: i64) {
        self.0[Word::Surplus as usize].fetch_add(updates, Relaxed);
    }

    pub fn reduce_surplus(self, updates: i64) {
        self.add_surplus(-updates.min(self.surplus()));
    }
}
