//! The statements that are writing pending rows. Users' triggers and functions can start one within another.

use std::cell::RefCell;

use pgrx::pg_sys::Oid;

use crate::pg::Statement;

thread_local! {
    /// For each statement in progress, by the `NAME_updates` that it has written.
    static LATEST: RefCell<Vec<(Oid, Statement, Latest)>> = const { RefCell::new(Vec::new()) };
    static RESERVING: RefCell<Vec<Oid>> = const { RefCell::new(Vec::new()) };
}

/// Some statements leave theirs behind, so there is a limit.
const MOST_STATEMENTS_AT_ONCE: usize = 64;

/// The greatest `seq` and `at` among the rows of a statement, as far as the row trigger has seen them.
#[derive(Clone, Copy, Default)]
pub struct Latest {
    pub seq: Option<i64>,
    pub time: Option<i64>,
    pub rows: i64,
}

impl Latest {
    #[inline]
    pub fn and(self, other: Self) -> Self {
        Self { seq: self.seq.max(other.seq), time: self.time.max(other.time), rows: self.rows + other.rows }
    }

    pub fn note(self, updates: Oid, statement: Statement) {
        LATEST.with_borrow_mut(|all| match all.iter_mut().find(|noted| (noted.0, noted.1) == (updates, statement)) {
            Some((.., latest)) => *latest = latest.and(self),
            None => {
                all.truncate(MOST_STATEMENTS_AT_ONCE - 1);
                all.insert(0, (updates, statement, self));
            }
        });
    }

    /// That of the statement which is ending.
    pub fn take(updates: Oid) -> Self {
        let ending = (updates, Statement::present());
        let take =
            |all: &mut Vec<(_, _, _)>| Some(all.remove(all.iter().position(|noted| (noted.0, noted.1) == ending)?).2);
        LATEST.with_borrow_mut(take).unwrap_or_default()
    }
}

/// Whether a statement that has inserted rows has yet to end. Their foreign keys are checked only then.
pub fn is_being_written(updates: Oid) -> bool {
    LATEST.with_borrow_mut(|all| {
        all.retain(|(_, statement, _)| statement.may_be_running());
        all.iter().any(|(table, ..)| *table == updates)
    })
}

/// While this lasts, a statement has drawn a `seq` for rows that it has yet to write. A fold would get ahead of them.
pub struct Reservation(Oid);

impl Reservation {
    pub fn new(updates: Oid) -> Self {
        RESERVING.with_borrow_mut(|all| all.push(updates));
        Self(updates)
    }

    pub fn exists(updates: Oid) -> bool {
        RESERVING.with_borrow(|all| all.contains(&updates))
    }
}

impl Drop for Reservation {
    fn drop(&mut self) {
        RESERVING.with_borrow_mut(|all| all.iter().position(|table| *table == self.0).map(|own| all.swap_remove(own)));
    }
}
