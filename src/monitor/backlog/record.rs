//! A monitor's record in shared memory.

use std::sync::atomic::AtomicI64;
use std::sync::atomic::Ordering::SeqCst;

use pgrx::pg_sys::Oid;

use super::Shift;
use crate::pg;

/// Times are those of [`pg::uptime`], and 0 is none.
#[derive(Clone, Copy)]
pub enum Fact {
    /// The database and the monitor's `NAME_updates`.
    Identity,
    /// In the record of a repair, which goes by `NAME_state`, this is `NAME_updates`.
    Repairs,
    /// Since when the monitor has been waiting for a worker.
    WaitingSince,
    Owner,
    /// Of what has been committed since the last fold: the rows, their updates, and the rows that are dated long ago.
    Rows,
    Updates,
    LateRows,
    /// The rows that have come since the last packing.
    UnpackedRows,
    LastWrite,
    /// The bytes of WAL that the last fold took to store its sketches.
    Cost,
    /// Until when the folds of an idle monitor have spent its allowance of WAL.
    SpentUntil,
    /// If the last fold has left work undone, how many rows the worker has taken in a row, and at least 1.
    CatchingUp,
    /// How often the monitor's folds have been made smaller, as they took too long.
    Cuts,
    Failures,
    RetryAt,
    /// Since when other transactions have kept the worker out.
    BlockedSince,
    /// The last `seq` that a followed row has got, and the end of the block that it is from.
    LastSeq,
    BlockEnd,
    /// The latest restore into the monitor or its table, and the latest that have brought the rows of each.
    Restore,
    RestoreOfData,
    RestoreOfRows,
    /// These two are in the record of a database.
    LastSearch,
    LastWarning,
}

const FACTS: usize = Fact::LastWarning as usize + 1;
/// The rest of a record is the text of its problem.
const WORDS: usize = 52;
/// A record is in one of this many neighbouring places.
const PLACES: usize = 16;

#[derive(Clone, Copy)]
pub struct Backlog(&'static [AtomicI64; WORDS]);

fn identity(database: Oid, table: Oid) -> i64 {
    i64::from(database.to_u32()) << 32 | i64::from(table.to_u32())
}

fn records() -> &'static [[AtomicI64; WORDS]] {
    pg::shared_memory().numbers[super::seats::WORDS..].as_chunks().0
}

impl Backlog {
    /// By the monitor's `NAME_updates`.
    pub fn of(updates: Oid) -> Self {
        Self::find_or_add(identity(pg::database_oid(), updates))
    }

    /// The record of a database itself.
    pub fn of_database(database: Oid) -> Self {
        Self::find_or_add(identity(database, Oid::INVALID))
    }

    /// A new record takes the place of the one that has gone longest without a write.
    fn find_or_add(identity: i64) -> Self {
        let all = records();
        let first = ((identity as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 32) as usize % (all.len() - PLACES + 1);
        let places = all[first..][..PLACES].iter().map(Self);
        let find = || places.clone().find(|record| record.get(Fact::Identity) == identity);
        let add = || {
            let record = places.clone().min_by_key(|record| (record.is_waiting(), record.get(Fact::LastWrite)));
            let record = record.expect("there are places");
            record.0.iter().for_each(|word| word.store(0, SeqCst));
            record.set(Fact::LastWrite, 1);
            record.set(Fact::Identity, identity);
            record
        };
        find().unwrap_or_else(|| pg::under_shared_lock(|| find().unwrap_or_else(add)))
    }

    /// Those of the whole cluster that wait for a worker.
    pub fn all_waiting() -> impl Iterator<Item = Self> {
        records().iter().map(Self).filter(|record| record.is_waiting())
    }

    pub fn is_waiting(self) -> bool {
        self.get(Fact::WaitingSince) != 0
    }

    pub fn is_of(self, updates: Oid) -> bool {
        self.get(Fact::Identity) == identity(pg::database_oid(), updates)
    }

    pub fn updates_table(self) -> Oid {
        (self.get(if self.shift().repairs { Fact::Repairs } else { Fact::Identity }) as u32).into()
    }

    pub fn shift(self) -> Shift {
        let (database, owner) = ((self.get(Fact::Identity) >> 32) as u32, self.get(Fact::Owner) as u32);
        Shift { database: database.into(), owner: owner.into(), repairs: self.get(Fact::Repairs) != 0 }
    }

    /// Has the monitor wait for the worker of its owner.
    pub fn enqueue(self, owner: Oid) {
        self.set(Fact::Owner, owner.to_u32().into());
        if !self.is_waiting() {
            self.set(Fact::WaitingSince, pg::uptime());
        }
    }

    #[inline]
    pub fn get(self, fact: Fact) -> i64 {
        self.0[fact as usize].load(SeqCst)
    }

    #[inline]
    pub fn set(self, fact: Fact, value: i64) {
        self.0[fact as usize].store(value, SeqCst);
    }

    /// Returns the new value.
    #[inline]
    pub fn add(self, fact: Fact, amount: i64) -> i64 {
        self.0[fact as usize].fetch_add(amount, SeqCst).wrapping_add(amount)
    }

    /// Returns the old value.
    pub fn replace(self, fact: Fact, value: i64) -> i64 {
        self.0[fact as usize].swap(value, SeqCst)
    }

    /// Why the monitor cannot be folded, if that is so.
    pub fn problem(self) -> Option<String> {
        let bytes = self.0[FACTS..].iter().flat_map(|word| word.load(SeqCst).to_le_bytes());
        let bytes: Vec<_> = bytes.take_while(|byte| *byte != 0).collect();
        (!bytes.is_empty()).then(|| bytes.utf8_chunks().map(|chunk| chunk.valid()).collect())
    }

    /// A long text is cut short, and an empty one says that there is no problem.
    pub fn set_problem(self, text: &str) {
        let mut bytes = text.bytes();
        for word in &self.0[FACTS..] {
            word.store(i64::from_le_bytes(std::array::from_fn(|_| bytes.next().unwrap_or(0))), SeqCst);
        }
    }

    /// For whoever has folded the monitor, or has mended it.
    pub fn forget_failures(self) {
        [Fact::Failures, Fact::RetryAt, Fact::BlockedSince].into_iter().for_each(|fact| self.set(fact, 0));
        self.set_problem("");
    }
}
