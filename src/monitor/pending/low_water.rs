//! Where a fold's scan may start, so that it need not step over the rows that VACUUM has yet to clear.
//!
//! `folded_seq` cannot say that, as a transaction that commits late has rows below it. So a fold raises a shared mark,
//! and each transaction lowers it again as it ends: to the rows that it wrote, or to those that it failed to take.

use std::cell::RefCell;
use std::sync::atomic::Ordering::SeqCst;

use pgrx::pg_sys::Oid;

use super::{Hint, Hints};
use crate::pg::{self, Ending, View};

/// What this transaction has done to one `NAME_updates`.
#[derive(Clone, Copy)]
pub struct Writes {
    /// The lowest `seq` that it has written since it last folded.
    written: i64,
    /// The lowest at which a fold of its own has started.
    taken: i64,
    pub folds: i64,
    /// Whether it has found that it can fold no more.
    pub is_barred: bool,
}

thread_local!(static WRITES: RefCell<Vec<(Oid, Writes)>> = const { RefCell::new(Vec::new()) });

pub(super) fn lower_mark(updates: Oid, seq: i64) {
    Hints::of(updates).atomic(Hint::LowWater).fetch_min(seq, SeqCst);
}

/// A commit lowers the mark both before and after its rows can be seen, so that no fold slips in between.
fn on_ending(ending: Ending) {
    WRITES.with_borrow_mut(|all| {
        for (updates, writes) in all.iter_mut() {
            if matches!(ending, Ending::NotCommitted | Ending::SubtransactionRolledBack) {
                writes.written = writes.written.min(writes.taken);
            }
            lower_mark(
                *updates,
                if ending == Ending::SubtransactionRolledBack { writes.taken } else { writes.written },
            );
        }
        if matches!(ending, Ending::Committed | Ending::NotCommitted) {
            all.clear();
        }
    });
}

impl Writes {
    pub fn change<T>(updates: Oid, change: impl FnOnce(&mut Self) -> T) -> T {
        // The listener may not be the first to ask for it.
        pg::shared_memory();
        pg::listen_for_endings(on_ending);
        WRITES.with_borrow_mut(|all| {
            let index = all.iter().rposition(|(table, _)| *table == updates).unwrap_or_else(|| {
                all.push((updates, Self { written: i64::MAX, taken: i64::MAX, folds: 0, is_barred: false }));
                all.len() - 1
            });
            change(&mut all[index].1)
        })
    }

    pub fn of(updates: Oid) -> Self {
        Self::change(updates, |writes| *writes)
    }

    pub fn note_row(updates: Oid, seq: i64) {
        Self::change(updates, |writes| writes.written = writes.written.min(seq));
    }

    /// The mark for this transaction, if there is one.
    pub fn low_water(updates: Oid) -> Option<i64> {
        Some(Hints::of(updates).get(Hint::LowWater).min(Self::of(updates).written)).filter(|seq| *seq > 0)
    }

    /// For a fold that has the turn, before it takes its snapshot. Returns the mark. The fold then lowers it to
    /// the first row that it leaves.
    pub(super) fn begin_fold(updates: Oid) -> i64 {
        let mark = Hints::of(updates).atomic(Hint::LowWater).swap(i64::MAX, SeqCst);
        let mark = Self::change(updates, |writes| {
            let mark = mark.min(std::mem::replace(&mut writes.written, i64::MAX));
            (writes.taken, writes.folds) = (writes.taken.min(mark), writes.folds + 1);
            mark
        });
        // A prepared transaction ends in any backend, and tells nobody. So while there is one, there is no mark.
        let prepared = "SELECT FROM pg_prepared_xacts WHERE database = current_database()";
        if pg::shared_memory().is_private
            || (pg::allows_prepared_transactions() && pg::exists(View::Latest, prepared, &[]))
        {
            lower_mark(updates, 0);
        }
        if mark > 0 { mark } else { i64::MIN }
    }
}
