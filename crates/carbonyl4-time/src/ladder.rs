//! The ladder of roll-ups: single periods at level 0, and above them each longer unit that they fill.
//!
//! The newest period of a group, its head, is stored apart. When a period is over it is added to the one above it. So
//! the newest roll-up of each level is open: it holds its parts up to the open one of the level below.

use crate::{HOUR, Span, Unit, Zone};

pub const MOST_LEVELS: usize = 6;

pub struct Ladder<Z> {
    pub zone: Z,
    units: Vec<Unit>,
}

/// The stored periods of a level that start within a span.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Run {
    pub level: usize,
    pub starts: Span,
}

impl<Z: Zone> Ladder<Z> {
    pub fn new(zone: Z, unit: Unit) -> Self {
        Self { zone, units: std::iter::successors(Some(unit), |unit| unit.parent()).collect() }
    }

    pub fn top(&self) -> usize {
        self.units.len() - 1
    }

    pub fn unit(&self, level: usize) -> Unit {
        self.units[level]
    }

    /// The period of a level that holds `time`.
    pub fn period(&self, level: usize, time: i64) -> Span {
        self.units[level].period(&self.zone, time)
    }

    /// From when on a late reading still corrects a gauge exactly, if its newest period starts at `head`.
    pub fn correctable_from(&self, head: i64) -> i64 {
        self.period(0, head - HOUR.max(12 * self.units[0].longest())).start
    }

    /// The first boundary of a level at or after `time`.
    pub fn next_boundary(&self, level: usize, time: i64) -> i64 {
        let period = self.period(level, time);
        if period.start == time { time } else { period.end }
    }

    /// Whether the stored period of a level that holds `time` stands for that time yet.
    pub fn holds(&self, level: usize, time: i64, head: i64) -> bool {
        time < self.period(level.saturating_sub(1), head).start
    }

    /// The fewest stored periods, up to the level `top`, that make up the part of `span` before the head. They are in
    /// the order of time.
    pub fn cover(&self, span: Span, head: i64, top: usize) -> Vec<Run> {
        let mut runs = Vec::new();
        self.cover_into(&mut runs, span.elapsed(head), head, top);
        runs
    }

    fn cover_into(&self, runs: &mut Vec<Run>, span: Span, head: i64, level: usize) {
        if span.is_empty() {
            return;
        } else if level == 0 {
            return runs.push(Run { level, starts: span });
        }
        let last = self.period(if span.end == head { level - 1 } else { level }, span.end);
        let starts = Span { start: self.next_boundary(level, span.start), end: last.start };
        if starts.is_empty() {
            return self.cover_into(runs, span, head, level - 1);
        }
        self.cover_into(runs, Span { end: starts.start, ..span }, head, level - 1);
        runs.push(Run { level, starts });
        self.cover_into(runs, Span { start: starts.end, ..span }, head, level - 1);
    }

    /// The lowest level at which `span` is at most about `count` periods.
    pub fn level_for(&self, span: Span, count: usize) -> usize {
        let is_enough = |level: &usize| span.length() / self.units[*level].nominal() <= count as i64;
        (0..self.top()).find(is_enough).unwrap_or(self.top())
    }

    /// How much of `span` is in periods that end before `expiry`. The span starts at a boundary, and its end counts as
    /// one.
    pub fn time_before(&self, span: Span, expiry: i64) -> i64 {
        match expiry {
            _ if expiry > span.end => span.length(),
            _ if expiry <= span.start => 0,
            _ => self.period(0, expiry - 1).start - span.start,
        }
    }
}
