//! Lengths of time that may have months in them.

use jiff::ToSpan;

use crate::calendar::{date_of, day_of};
use crate::{DAY, Unit};

/// Its months are those of UTC, and its days have 24 hours.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Length {
    pub months: i32,
    pub micros: i64,
}

impl Length {
    /// With lengths of at most this, and times from the year 1 on, no boundary is out of a timestamp's range.
    const LONGEST: i64 = 1000 * 366 * DAY;

    /// The length of an interval, if that is between 0 and 1000 years.
    pub fn new(months: i32, days: i32, micros: i64) -> Option<Self> {
        let micros = i64::try_from(i128::from(days) * i128::from(DAY) + i128::from(micros)).ok()?;
        let is_tame = months.unsigned_abs() <= 24_000 && micros.unsigned_abs() <= 2 * Self::LONGEST as u64;
        Some(Self { months, micros }).filter(|length| is_tame && (0..=Self::LONGEST).contains(&length.nominal()))
    }

    /// As long as `count` units, or the longest length.
    pub(crate) fn of_units(count: f64, unit: Unit) -> Self {
        let nominal = ((count * unit.nominal() as f64).round() as i64).min(Self::LONGEST);
        let month = Unit::Month.nominal();
        match unit {
            Unit::Month | Unit::Year => Self { months: (nominal / month) as i32, micros: nominal % month },
            _ => Self { months: 0, micros: nominal },
        }
    }

    /// With months of 30 days.
    pub fn nominal(self) -> i64 {
        i64::from(self.months) * Unit::Month.nominal() + self.micros
    }

    /// The least and the most that it comes to, at any time.
    pub(crate) fn extremes(self) -> [i64; 2] {
        let mean = i64::from(self.months) * (DAY / 4800 * 146_097) + self.micros;
        let slack = if self.months == 0 { 0 } else { 3 * DAY };
        [mean - slack, mean + slack]
    }

    pub fn before(self, time: i64) -> i64 {
        Self { months: -self.months, micros: -self.micros }.after(time)
    }

    pub fn after(self, time: i64) -> i64 {
        let day = day_of(date_of(time.div_euclid(DAY)).saturating_add(self.months.months()));
        day * DAY + time.rem_euclid(DAY) + self.micros
    }
}
