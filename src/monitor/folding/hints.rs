//! What the writers of a monitor tell each other outside their transactions.
//!
//! It spares each statement a query, and outlives a fold that is cancelled. It is only a hint: when it is stale, lost or
//! raced over, a fold comes a round late, or is looked into for nothing.

use std::cell::RefCell;
use std::sync::atomic::AtomicI64;
use std::sync::atomic::Ordering::Relaxed;

use pgrx::pg_sys::Oid;

use crate::pg::{self, SHARED_WORDS, Sequence};

#[derive(Clone, Copy)]
pub enum Word {
    /// The database and the table.
    Identity,
    /// The sequence of `seq`, or 0 until the first look at the monitor.
    Sequence,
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

    pub fn sequence(self) -> Option<Sequence> {
        Some(self.get(Word::Sequence) as u32).filter(|oid| *oid != 0).map(|oid| Sequence(oid.into()))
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

/// The greatest `seq` and `at` among the rows of a statement, as far as the row trigger has seen them.
#[derive(Clone, Copy, Default)]
pub struct Latest {
    pub seq: Option<i64>,
    pub time: Option<i64>,
    pub rows: i64,
}

thread_local! {
    /// For each table that the statements in progress have written.
    static LATEST: RefCell<Vec<(Oid, Latest)>> = const { RefCell::new(Vec::new()) };
}

/// Failed statements leave theirs behind, so there is a limit.
const MOST_TABLES_AT_ONCE: usize = 64;

impl Latest {
    pub fn note(self, updates: Oid) {
        LATEST.with_borrow_mut(|all| match all.iter_mut().find(|(table, _)| *table == updates) {
            Some((_, latest)) => {
                *latest = Self {
                    seq: self.seq.max(latest.seq),
                    time: self.time.max(latest.time),
                    rows: self.rows + latest.rows,
                }
            }
            None => {
                all.truncate(MOST_TABLES_AT_ONCE - 1);
                all.insert(0, (updates, self));
            }
        });
    }

    pub fn take(updates: Oid) -> Self {
        LATEST
            .with_borrow_mut(|all| Some(all.remove(all.iter().position(|(table, _)| *table == updates)?).1))
            .unwrap_or_default()
    }
}
