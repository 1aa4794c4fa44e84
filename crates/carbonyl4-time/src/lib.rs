//! Which period a row counts in, which periods are kept, and what a range covers.
//!
//! A time is microseconds since 2000, as in PostgreSQL.
#![deny(unsafe_code)]

mod calendar;
mod ladder;
mod length;
mod past_offsets;
mod range;
mod retention;
mod steps;
mod time_list;

pub use calendar::{Offset, Unit, Zone, start_of_day};
pub use ladder::{Ladder, MOST_LEVELS, Run};
pub use length::Length;
pub use past_offsets::{Calendar, PastOffsets};
pub use range::{Covered, Frame, Range, Refusal, Split};
pub use retention::{Horizons, Kept, Retention};
pub use steps::Step;
pub use time_list::{NumberList, TimeList};

pub const SECOND: i64 = 1_000_000;
pub const MINUTE: i64 = 60 * SECOND;
pub const HOUR: i64 = 60 * MINUTE;
pub const DAY: i64 = 24 * HOUR;
/// The start of the year 1. No row is older.
pub const EARLIEST: i64 = -730_119 * DAY;

/// The times from `start` up to, but not including, `end`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Span {
    pub start: i64,
    pub end: i64,
}

impl Span {
    pub const ALL: Self = Self { start: i64::MIN, end: i64::MAX };

    #[inline]
    pub fn contains(self, time: i64) -> bool {
        (self.start..self.end).contains(&time)
    }

    pub fn holds(self, other: Self) -> bool {
        self.start <= other.start && other.end <= self.end
    }

    /// The least span that holds both.
    #[inline]
    pub fn joined(self, other: Self) -> Self {
        Self { start: self.start.min(other.start), end: self.end.max(other.end) }
    }

    /// What the two have in common, which may be empty.
    pub fn within(self, other: Self) -> Self {
        Self { start: self.start.max(other.start), end: self.end.min(other.end) }
    }

    pub fn length(self) -> i64 {
        self.end.saturating_sub(self.start)
    }

    pub fn is_empty(self) -> bool {
        self.end <= self.start
    }

    /// The part that has elapsed by `now`.
    pub fn elapsed(self, now: i64) -> Self {
        Self { start: self.start.min(now), end: self.end.min(now) }
    }
}

/// The nearest time that every rule here can take.
pub fn tamed(time: i64) -> i64 {
    time.clamp(EARLIEST, -3 * EARLIEST)
}
