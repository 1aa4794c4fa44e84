//! Stored periods are facts, but a zone's rules can change after them. So a monitor records the offsets under which it
//! stored its periods, and its calendar takes today's rules only for other times. Where the two disagree, it is as if
//! the clock had been changed.

use crate::{DAY, HOUR, Offset, Span, Unit, Zone, tamed};

/// Each time from which an offset held, with that offset. The last entry only says where the record ends.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct PastOffsets(Vec<(i64, i64)>);

pub struct Calendar<Z> {
    /// Without rules, the nearest offset on record holds.
    pub rules: Option<Z>,
    pub past: PastOffsets,
}

impl<Z: Zone> Zone for Calendar<Z> {
    #[inline]
    fn offset(&self, time: i64) -> Offset {
        let changes = &self.past.0;
        let next = changes.partition_point(|(from, _)| *from <= time);
        let until = changes.get(next).map_or(i64::MAX, |(from, _)| *from);
        match self.rules.as_ref().filter(|_| next == 0 || next == changes.len()).map(|rules| rules.offset(time)) {
            Some(today) => Offset { until: today.until.min(until), ..today },
            None => Offset { ahead: changes.get(next.saturating_sub(1)).map_or(0, |(_, ahead)| *ahead), until },
        }
    }
}

impl<Z: Zone> Calendar<Z> {
    /// The record, grown to hold the periods that start and end within `span`.
    pub fn record(&self, span: Span) -> PastOffsets {
        let known = self.past.0.first().zip(self.past.0.last());
        let (start, end) = (span.start - 2 * DAY, Unit::Clock(HOUR).period(self, span.end).end);
        let mut record = PastOffsets::default();
        record
            .copy(self, known.map_or(Span { start, end }, |(a, b)| Span { start: start.min(a.0), end: end.max(b.0) }));
        record
    }

    /// Makes up a missing record from the stored starts of days and longer periods, in order, and the newest time.
    pub fn infer_past(&mut self, midnights: &[i64], newest: i64) {
        let stored_offset = |midnight: i64| {
            let today = self.offset(midnight).ahead;
            (Unit::Day.period(self, midnight).start != midnight)
                .then(|| today + DAY / 2 - (midnight + today + DAY / 2).rem_euclid(DAY))
        };
        if midnights.iter().all(|midnight| stored_offset(*midnight).is_none()) {
            return;
        }
        // Each midnight speaks for the time up to half way to its neighbours.
        let middles = midnights.windows(2).map(|pair| pair[0] + (pair[1] - pair[0]) / 2 / HOUR * HOUR);
        let last = midnights[midnights.len() - 1];
        let end = last + ((newest - last).max(0) / HOUR + 1) * HOUR;
        let (mut record, mut start) = (PastOffsets::default(), midnights[0] - 2 * DAY);
        for (midnight, end) in midnights.iter().zip(middles.chain([end])) {
            match stored_offset(*midnight) {
                Some(ahead) => record.push(Span { start, end }, ahead),
                None => record.copy(self, Span { start, end }),
            }
            start = end;
        }
        self.past = record;
    }
}

impl PastOffsets {
    /// From each change and its offset. What could not be such a record gives none.
    pub fn new(changes: impl Iterator<Item = (i64, i64)>) -> Self {
        let changes: Vec<_> = changes.collect();
        let is_tame =
            |(from, ahead): &(i64, i64)| from.abs_diff(tamed(*from)) < 800 * DAY as u64 && (-DAY..DAY).contains(ahead);
        if changes.iter().all(is_tame) && changes.is_sorted_by(|a, b| a.0 < b.0) {
            Self(changes)
        } else {
            Self::default()
        }
    }

    pub fn changes(&self) -> impl Iterator<Item = (i64, i64)> {
        self.0.iter().copied()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// `span` starts where the record ends.
    fn push(&mut self, span: Span, ahead: i64) {
        self.0.pop();
        if self.0.last().is_none_or(|(_, before)| *before != ahead) {
            self.0.push((span.start, ahead));
        }
        self.0.push((span.end, ahead));
    }

    fn copy(&mut self, zone: &impl Zone, mut span: Span) {
        while !span.is_empty() {
            let Offset { ahead, until } = zone.offset(span.start);
            self.push(Span { end: until.min(span.end), ..span }, ahead);
            span.start = until;
        }
    }
}
