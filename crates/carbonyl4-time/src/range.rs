//! What a range of time covers.
//!
//! A period counts whole if its middle is in the range, so ranges that meet never count one twice.

use crate::{EARLIEST, Span};

/// What was asked for. Either side may be open.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Range {
    pub since: Option<i64>,
    pub until: Option<i64>,
}

/// A monitor's periods as a reader finds them.
pub struct Frame<F> {
    pub now: i64,
    /// Nothing before this is kept.
    pub kept_from: i64,
    /// The finest period that is kept for a time.
    pub period_at: F,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Covered {
    /// Whole periods. If the present one is among them, this ends after now.
    pub span: Span,
    pub is_cut_short: bool,
}

/// Why no honest answer can be given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refusal {
    Backwards,
    /// The range is too short for the period that one of its ends cuts.
    TooShort {
        cut: Span,
        readable: Span,
    },
    /// No value is kept for any time near the end, which is within this period.
    FarFromBoundary(Span),
}

impl<F: Fn(i64) -> Span> Frame<F> {
    /// `None` if the range is wholly in the future, or wholly before what is kept. `is_moment` says that only the value
    /// at its end is wanted.
    pub fn cover(&self, Range { since, until }: Range, is_moment: bool) -> Result<Option<Covered>, Refusal> {
        if since.zip(until).is_some_and(|(since, until)| until < since) {
            return Err(Refusal::Backwards);
        } else if since > Some(self.now) || until.is_some_and(|until| until <= self.kept_from) {
            return Ok(None);
        }
        // The period of the earliest row may start before it.
        let first = if self.kept_from < EARLIEST { (self.period_at)(EARLIEST).start } else { self.kept_from };
        let present = (self.period_at)(self.now);
        let cut_by = |time: i64| {
            (first < time && time <= self.now).then(|| (self.period_at)(time)).filter(|period| period.start < time)
        };
        let cuts = [since.and_then(cut_by), until.filter(|until| *until < present.start).and_then(cut_by)];
        if let Some(since) = since {
            let asked = Span { start: since, end: until.unwrap_or(self.now) };
            let is_too_long = |cut: &Span| i128::from(asked.length()) * 10 < i128::from(cut.length()) * 9;
            if let Some(cut) = cuts.into_iter().flatten().find(is_too_long) {
                let end =
                    if asked.end < present.start { cuts[1].map_or(asked.end, |cut| cut.end) } else { present.end };
                let readable = Span { start: cuts[0].map_or(since, |cut| cut.start), end };
                return Err(Refusal::TooShort { cut, readable });
            }
        } else if let (true, Some(until), Some(cut)) = (is_moment, until, cuts[1])
            && (until - cut.start).min(cut.end - until) > present.length()
        {
            return Err(Refusal::FarFromBoundary(cut));
        }

        let boundary = |time: i64| {
            let period = (self.period_at)(time.clamp(first, self.now));
            let elapsed = period.elapsed(self.now);
            if time.saturating_sub(elapsed.start) <= elapsed.length() / 2 { period.start } else { period.end }
        };
        let span = Span { start: boundary(since.unwrap_or(first)), end: until.map_or(present.end, boundary) };
        let is_cut_short = since.is_some_and(|since| since.saturating_add(present.length() / 2) <= self.kept_from);
        Ok(Some(Covered { span, is_cut_short }))
    }
}
