//! Intervals as options.

use carbonyl4_time::{Length, SECOND};
use pgrx::pg_sys::Interval;

/// `None` unless it is between 0 and 1000 years.
pub fn length_of(interval: Interval) -> Option<Length> {
    Length::new(interval.month, interval.day, interval.time)
}

/// An interval as text that reads the same under every `IntervalStyle`.
pub fn interval_text(Interval { time, day, month }: Interval) -> String {
    let (sign, seconds, micros) = (if time < 0 { '-' } else { '+' }, (time / SECOND).abs(), (time % SECOND).abs());
    let (hours, minutes, seconds) = (seconds / 3600, seconds / 60 % 60, seconds % 60);
    format!("{month:+} months {day:+} days {sign}{hours}:{minutes:02}:{seconds:02}.{micros:06}")
}
