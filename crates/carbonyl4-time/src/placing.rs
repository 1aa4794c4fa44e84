//! Where a row counts.

use crate::{DAY, Span};

/// A row from ahead of the clock counts at the clock's time. So no fast clock can close a period for the others.
pub fn counts_at(at: i64, clock: i64) -> i64 {
    at.min(clock)
}

/// What becomes of a row from before the newest period that has been written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Placing {
    /// It counts in its own, as each period starts from nothing.
    Own,
    /// It counts in the newest, as each period builds on the one before.
    Newest,
}

impl Placing {
    /// The period in which a row counts. Either may be unknown.
    #[inline]
    pub fn destination<P: Ord>(self, own: Option<P>, newest: Option<P>) -> Option<P> {
        match self {
            Self::Own => own.or(newest),
            Self::Newest => own.max(newest),
        }
    }
}

/// Periods of one length, counted from Monday, 3 January 2000, in UTC.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Grid(pub i64);

impl Grid {
    const ORIGIN: i64 = 2 * DAY;

    /// The period that holds `time`.
    #[inline]
    pub fn period(self, time: i64) -> Span {
        let start = time.saturating_sub(time.saturating_sub(Self::ORIGIN).rem_euclid(self.0));
        Span { start, end: start.saturating_add(self.0) }
    }
}
