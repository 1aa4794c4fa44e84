//! The steps of a chart, in a monitor's calendar.

use jiff::ToSpan;

use crate::calendar::{date_of, day_of, first_time_from, monday_of};
use crate::{DAY, HOUR, Length, Span, Unit, Zone};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    /// Those that divide a year start with it, and any other in the month of the range's start.
    Months(i64),
    /// Whole weeks start on a Monday, and any other on the day of the range's start.
    Days(i64),
    /// A length that divides a day. It starts where the local clock shows a multiple of it.
    OfDay(i64),
    /// Any other length. It starts with the range.
    Elapsed(i64),
}

impl Step {
    /// `None` for a length of 0, or one that has both months and a rest.
    pub fn of(Length { months, micros }: Length) -> Option<Self> {
        match (i64::from(months), micros) {
            (months @ 1.., 0) => Some(Self::Months(months)),
            (0, 1..) if micros % DAY == 0 => Some(Self::Days(micros / DAY)),
            (0, 1..) if DAY % micros == 0 => Some(Self::OfDay(micros)),
            (0, 1..) => Some(Self::Elapsed(micros)),
            _ => None,
        }
    }

    /// The steps in order, from the one that holds `start`.
    pub fn from(self, zone: &impl Zone, start: i64) -> impl Iterator<Item = Span> {
        let today = Unit::Day.period(zone, start).start;
        let day = (today + zone.offset(today).ahead).div_euclid(DAY);
        let month = date_of(day).first_of_month();
        let edge = move |number: i64| match self {
            Self::Months(months) => {
                let into_step =
                    if months % 12 == 0 || 12 % months == 0 { i64::from(month.month() - 1) % months } else { 0 };
                first_time_from(zone, day_of(month.saturating_add((number * months - into_step).months())) * DAY)
            }
            Self::Days(days) => {
                first_time_from(zone, (if days % 7 == 0 { monday_of(day) } else { day } + number * days) * DAY)
            }
            Self::OfDay(length) => first_time_from(zone, day * DAY + number * length),
            Self::Elapsed(length) => start + number * length,
        };
        let (mut number, mut reached) = (0, start);
        std::iter::repeat_with(move || {
            let step = match self {
                // An hour that the clock shows twice is two steps.
                Self::OfDay(length @ ..=HOUR) => Unit::Clock(length).period(zone, reached),
                _ => {
                    // The clock may skip a whole step.
                    while edge(number + 1) <= reached {
                        number += 1;
                    }
                    Span { start: edge(number), end: edge(number + 1) }
                }
            };
            reached = step.end;
            step
        })
    }
}
