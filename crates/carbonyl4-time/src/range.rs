//! What a range of time covers.
//!
//! For a sketch, a period counts whole if its middle is in the range, so ranges that meet never count one twice. For
//! a counter's answers, the range is split at the periods that its ends cut.

use crate::{EARLIEST, Span, tamed};

/// What was asked for. Either side may be open.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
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

/// A range as it was asked for.
#[derive(Clone, Debug, PartialEq)]
pub struct Split {
    /// What is left of it by the present, and by what is kept.
    pub covers: Span,
    /// In the order of time: whole periods, or one that is cut, with the share of its elapsed time that is inside.
    pub pieces: Vec<(Span, Option<f64>)>,
}

impl<F: Fn(i64) -> Span> Frame<F> {
    /// The period of the earliest row may start before it.
    fn first(&self) -> i64 {
        if self.kept_from < EARLIEST { (self.period_at)(EARLIEST).start } else { self.kept_from }
    }

    /// `None` if the range covers nothing. An `until` from `recent` on means the present, and so cuts no period.
    pub fn split(&self, Range { since, until }: Range, recent: i64) -> Result<Option<Split>, Refusal> {
        if since.zip(until).is_some_and(|(since, until)| until < since) {
            return Err(Refusal::Backwards);
        }
        let end = match until {
            Some(until) if until < recent.min(self.now) || Some(until) == since => until,
            until => (self.period_at)(until.map_or(self.now, |until| self.now.min(until - 1))).end,
        };
        let covers = Span { start: since.unwrap_or(i64::MIN).max(self.kept_from), end: end.min(self.now) };
        let mut whole = Span { start: covers.start.max(self.first()), end };
        if covers.is_empty() || whole.is_empty() {
            return Ok(None);
        }
        let cut_by =
            |time: i64| (time <= self.now).then(|| (self.period_at)(time)).filter(|period| period.start < time);
        let piece = |period: Span| {
            let inside = Span { start: covers.start.max(period.start), end: covers.end.min(period.end) };
            (period, Some(inside.length() as f64 / period.elapsed(self.now).length() as f64))
        };
        let first = cut_by(whole.start);
        let last = cut_by(whole.end).filter(|last| Some(*last) != first);
        (whole.start, whole.end) = (first.map_or(whole.start, |cut| cut.end), last.map_or(end, |cut| cut.start));
        let pieces = [first.map(piece), (!whole.is_empty()).then_some((whole, None)), last.map(piece)];
        Ok(Some(Split { covers, pieces: pieces.into_iter().flatten().collect() }))
    }

    /// The least span of whole periods that holds `span`. An end outside what is kept, or can be, leaves its side open.
    pub fn widen(&self, Span { start, end }: Span) -> Span {
        let edge = |time: i64, of: fn(Span) -> i64| match time {
            _ if time <= self.first() => i64::MIN,
            _ if time > tamed(time) => i64::MAX,
            _ => Some((self.period_at)(time)).filter(|period| period.start < time).map_or(time, of),
        };
        Span { start: edge(start, |period| period.start), end: edge(end, |period| period.end) }
    }

    /// `None` if the range is wholly in the future, or wholly before what is kept. `is_moment` says that only the value
    /// at its end is wanted.
    pub fn cover(&self, Range { since, until }: Range, is_moment: bool) -> Result<Option<Covered>, Refusal> {
        if since.zip(until).is_some_and(|(since, until)| until < since) {
            return Err(Refusal::Backwards);
        } else if since > Some(self.now) || until.is_some_and(|until| until <= self.kept_from) {
            return Ok(None);
        }
        let (first, present) = (self.first(), (self.period_at)(self.now));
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

        let end = until.map_or(present.end, |until| self.nearest_boundary(until));
        let span = Span { start: self.nearest_boundary(since.unwrap_or(first)), end };
        Ok(Some(Covered { span, is_cut_short: self.cuts_short(since) }))
    }

    /// Among those of the kept periods that have begun. The present one counts as far as it has elapsed.
    pub fn nearest_boundary(&self, time: i64) -> i64 {
        let period = (self.period_at)(time.clamp(self.first(), self.now));
        let elapsed = period.elapsed(self.now);
        if time.saturating_sub(elapsed.start) <= elapsed.length() / 2 { period.start } else { period.end }
    }

    /// Whether a range starts at least half a period before all that is kept.
    pub fn cuts_short(&self, since: Option<i64>) -> bool {
        since.is_some_and(|since| since.saturating_add((self.period_at)(self.now).length() / 2) <= self.kept_from)
    }
}
