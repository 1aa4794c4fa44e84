//! What a reader asks for, and what to say when it cannot be answered.

use carbonyl4_core::Params;
use carbonyl4_time::{Frame, Range, Refusal, Span};

use crate::monitor::definition::Options;
use crate::pg::{self, Field, Result, SqlError};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Measure {
    Total,
    Last,
    Mean,
    Change,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Question {
    pub range: Range,
    pub measure: Measure,
}

/// With an offset in numbers. Other styles have abbreviations, which may be read as another zone's.
pub fn shown(time: i64) -> String {
    pg::with_settings(&[(c"DateStyle", c"ISO")], || Field::of_timestamp(Some(time)).shown().unwrap_or_default())
}

impl Question {
    /// Refuses a question that means nothing for a monitor with these options.
    pub fn new(range: Range, measure: Option<&str>, options: &Options) -> Result<Self> {
        let (fitting, hint): (&[_], _) = match options.period {
            _ if !options.is_gauge() => (
                &[("total", Measure::Total)],
                "This monitor adds up. Its sketches have one measure, 'total'. For the change of a counter, ask carb_top_keys or carb_lookup.",
            ),
            Some(_) => (
                &[("last", Measure::Last), ("mean", Measure::Mean), ("change", Measure::Change)],
                "This monitor holds values that last. Write measure => 'last', 'mean' or 'change'.",
            ),
            None => (
                &[("last", Measure::Last)],
                "This monitor has no period, and so no history. Its one measure is 'last'.",
            ),
        };
        let refusal = |message: String| SqlError::invalid_parameter(message).with_hint(hint);
        if options.period.is_none() && range != Range::default() {
            return Err(refusal("since and until need a monitor with a period".into()));
        }
        let measure = match measure {
            Some(given) => {
                let found = fitting.iter().find(|(name, _)| given.trim().eq_ignore_ascii_case(name));
                found.ok_or_else(|| refusal(format!("measure \"{given:.64}\" does not fit this monitor")))?.1
            }
            None if range.since.is_none() || fitting.len() == 1 => fitting[0].1,
            None => return Err(refusal("a range of this monitor needs a measure".into())),
        };
        Ok(Self { range, measure })
    }

    /// The same, for an answer that need not be a sketch. Then a counter has a change too.
    pub fn of_rows(range: Range, measure: Option<&str>, options: &Options) -> Result<Self> {
        if options.is_gauge() {
            return Self::new(range, measure, options);
        } else if !measure.is_some_and(|given| given.trim().eq_ignore_ascii_case("change")) {
            let hint = "This monitor adds up. Write measure => 'total' or 'change'.";
            return Self::new(range, measure, options).map_err(|error| error.with_hint(hint));
        }
        let refusal = || {
            SqlError::invalid_parameter("a counter's change needs a since")
                .with_hint("It is the total of the range, less that of the equally long range before it.")
        };
        range
            .since
            .filter(|since| *since > i64::MIN)
            .map(|_| Self { range, measure: Measure::Change })
            .ok_or_else(refusal)
    }

    pub fn step_needs_since() -> SqlError {
        SqlError::invalid_parameter("a step needs a since").with_hint("Say when the first step is to be.")
    }

    /// The periods that count, unless none is kept or has begun.
    pub fn span(self, frame: &Frame<impl Fn(i64) -> Span>) -> Result<Option<Span>> {
        let covered = frame.cover(self.range, self.measure == Measure::Last).map_err(explain)?;
        if covered.is_some() && self.measure != Measure::Last {
            self.notify_if_cut_short(frame);
        }
        Ok(covered.map(|covered| covered.span))
    }

    pub fn notify_if_cut_short(self, frame: &Frame<impl Fn(i64) -> Span>) {
        if frame.cuts_short(self.range.since) {
            let message = format!("the range is cut short, as nothing before {} is kept", shown(frame.kept_from));
            SqlError::new(pgrx::PgSqlErrorCode::ERRCODE_SUCCESSFUL_COMPLETION, message).notify();
        }
    }

    /// The parameters of a result that combines sketches.
    pub fn combined(params: Params) -> Params {
        let capacity = params.capacity.max(Params::default().capacity);
        Params { capacity: capacity.next_multiple_of(params.bucket_size), ..params }
    }
}

pub fn finest_period(period: Span) -> String {
    format!("The finest period there is from {} to {}.", shown(period.start), shown(period.end))
}

pub fn explain(refusal: Refusal) -> SqlError {
    match refusal {
        Refusal::Backwards => {
            SqlError::invalid_parameter("until must not be before since").with_hint("Write the earlier time first.")
        }
        Refusal::TooShort { cut, readable } => {
            SqlError::invalid_parameter("the range is shorter than a period that it cuts")
                .with_detail(finest_period(cut))
                .with_hint(format!("Ask for since => '{}', until => '{}'.", shown(readable.start), shown(readable.end)))
        }
        Refusal::FarFromBoundary(period) => SqlError::invalid_parameter("no values are kept for a time near until")
            .with_detail(finest_period(period))
            .with_hint(format!("Ask for until => '{}' or '{}'.", shown(period.start), shown(period.end))),
    }
}
