//! Periods of a local calendar.
//!
//! A day holds the times that have its date. A shorter period starts where the local clock shows a multiple of its
//! length, and wherever the clock is changed. So each period is made of whole shorter ones, in any zone.

use jiff::ToSpan;
use jiff::civil::{Date, date};

use crate::{DAY, HOUR, MINUTE, SECOND, Span};

/// How far a zone's clock is ahead of UTC, and until when at least.
#[derive(Clone, Copy)]
pub struct Offset {
    pub ahead: i64,
    pub until: i64,
}

pub trait Zone {
    fn offset(&self, time: i64) -> Offset;
}

/// No clock has been further than this from UTC.
const FURTHEST_OFFSET: i64 = DAY;
const EPOCH: Date = date(2000, 1, 1);
const FIRST_MONDAY: i64 = 2;

/// The date that many days after 2000-01-01.
pub(crate) fn date_of(day: i64) -> Date {
    EPOCH.saturating_add(day.clamp(-4_000_000, 4_000_000).days())
}

pub(crate) fn day_of(date: Date) -> i64 {
    date.duration_since(EPOCH).as_hours() / 24
}

pub(crate) fn monday_of(day: i64) -> i64 {
    day - (day - FIRST_MONDAY).rem_euclid(7)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    /// A length that divides an hour.
    Clock(i64),
    Day,
    Week,
    Month,
    Year,
}

impl Unit {
    /// The unit of an interval with these parts, if it fits a calendar.
    pub fn of(months: i32, micros: i64) -> Option<Self> {
        const WEEK: i64 = 7 * DAY;
        match (months, micros) {
            (1, 0) => Some(Self::Month),
            (0, WEEK) => Some(Self::Week),
            (0, DAY) => Some(Self::Day),
            (0, SECOND..) if micros % SECOND == 0 && HOUR % micros == 0 => Some(Self::Clock(micros)),
            _ => None,
        }
    }

    /// Its length, with months of 30 days as in PostgreSQL's intervals.
    pub fn nominal(self) -> i64 {
        match self {
            Self::Clock(length) => length,
            Self::Day => DAY,
            Self::Week => 7 * DAY,
            Self::Month => 30 * DAY,
            Self::Year => 360 * DAY,
        }
    }

    pub(crate) fn longest(self) -> i64 {
        match self {
            Self::Clock(length) => length,
            Self::Day | Self::Week => self.nominal() + 2 * HOUR,
            Self::Month | Self::Year => self.nominal() + self.nominal() / 30 + 2 * HOUR,
        }
    }

    /// The next longer unit that is made of whole ones of these.
    pub(crate) fn parent(self) -> Option<Self> {
        match self {
            Self::Clock(HOUR) => Some(Self::Day),
            Self::Clock(length) if length < MINUTE && MINUTE % length == 0 => Some(Self::Clock(MINUTE)),
            Self::Clock(_) => Some(Self::Clock(HOUR)),
            Self::Day => Some(Self::Month),
            Self::Month => Some(Self::Year),
            Self::Week | Self::Year => None,
        }
    }

    /// The period that holds `time`.
    pub fn period(self, zone: &impl Zone, time: i64) -> Span {
        let local = time + zone.offset(time).ahead;
        if let Self::Clock(length) = self {
            let start = time - local.rem_euclid(length);
            return between_changes(zone, Span { start, end: start + length }, time);
        }
        // A clock that is set back just after midnight shows the next date for a moment.
        let mut day = local.div_euclid(DAY);
        while start_of_day(zone, day) > time {
            day -= 1;
        }
        let [start, end] = self.days_around(day).map(|day| start_of_day(zone, day));
        Span { start, end }
    }

    fn days_around(self, day: i64) -> [i64; 2] {
        let (first, last) = match self {
            Self::Week => return [monday_of(day), monday_of(day) + 7],
            Self::Month => (date_of(day).first_of_month(), date_of(day).last_of_month()),
            Self::Year => (date_of(day).first_of_year(), date_of(day).last_of_year()),
            _ => return [day, day + 1],
        };
        [day_of(first), day_of(last) + 1]
    }
}

/// The part of `span` around `time` in which the clock is not changed.
fn between_changes(zone: &impl Zone, mut span: Span, time: i64) -> Span {
    let mut offset = zone.offset(span.start);
    while offset.until < span.end {
        let next = zone.offset(offset.until);
        if next.ahead != offset.ahead {
            *(if offset.until <= time { &mut span.start } else { &mut span.end }) = offset.until;
        }
        offset = next;
    }
    span
}

/// The time from which the clock never again shows an earlier date.
pub fn start_of_day(zone: &impl Zone, day: i64) -> i64 {
    first_time_from(zone, day * DAY)
}

/// The time from which the clock never again shows less than `local`.
pub(crate) fn first_time_from(zone: &impl Zone, local: i64) -> i64 {
    let (mut from, mut start) = (local - FURTHEST_OFFSET, local - FURTHEST_OFFSET);
    while from < local + FURTHEST_OFFSET {
        let Offset { ahead, until } = zone.offset(from);
        if from + ahead < local {
            start = until.min(local - ahead);
        }
        from = until;
    }
    start
}
