//! The grid of periods. Times are microseconds since 2000, as in PostgreSQL.

use pgrx::pg_sys::Interval;

use crate::pg::{Datum, Result, SqlError};

const SECOND: i64 = 1_000_000;
const DAY: i64 = 86_400 * SECOND;
/// Monday, 3 January 2000.
const ORIGIN: i64 = 2 * DAY;
/// With spans of at most this, and times from the year 1 on, no boundary is out of a timestamp's range.
const LONGEST_SPAN: i64 = 1000 * 366 * DAY;
pub const EARLIEST_TIME: i64 = -730_119 * DAY;

/// The length of an interval, with months of 30 days, if it is between 0 and the longest span.
pub fn span(interval: Interval) -> Option<i64> {
    let days = i128::from(interval.month) * 30 + i128::from(interval.day);
    i64::try_from(days * i128::from(DAY) + i128::from(interval.time))
        .ok()
        .filter(|span| (0..=LONGEST_SPAN).contains(span))
}

/// An interval as SQL, which reads the same under every `IntervalStyle`.
pub fn interval_sql(interval: Option<Interval>) -> String {
    let Some(Interval { time, day, month }) = interval else { return "NULL::interval".into() };
    let (sign, seconds, micros) = (if time < 0 { '-' } else { '+' }, (time / SECOND).abs(), (time % SECOND).abs());
    let (hours, minutes, seconds) = (seconds / 3600, seconds / 60 % 60, seconds % 60);
    format!("'{month:+} months {day:+} days {sign}{hours}:{minutes:02}:{seconds:02}.{micros:06}'::interval")
}

/// The length of a period.
#[derive(Clone, Copy, PartialEq)]
pub struct Period(pub i64);

impl Period {
    pub fn new(interval: Interval) -> Result<Self> {
        span(interval).filter(|span| interval.month == 0 && *span >= SECOND).map(Self).ok_or_else(|| {
            SqlError::invalid_parameter("period must be between a second and 1000 years, with no months or years in it")
                .with_hint("Months differ in length. Use days, as in '30 days'.")
        })
    }

    /// The start of the period that holds `time`.
    #[inline]
    pub fn start_of(self, time: i64) -> i64 {
        time.saturating_sub(time.saturating_sub(ORIGIN).rem_euclid(self.0))
    }

    /// In hours rather than days, which a time zone can stretch.
    pub fn sql(self) -> String {
        interval_sql(Some(Interval { time: self.0, day: 0, month: 0 }))
    }
}

sql_function! {
    fn carbonyl4_monitor_period_start(call) {
        let (time, period) = (call.bigint(0), Period::new(call.interval(1).expect("the function is strict"))?);
        Ok(Datum::from(if (EARLIEST_TIME..i64::MAX).contains(&time) { period.start_of(time) } else { time }))
    }
}
