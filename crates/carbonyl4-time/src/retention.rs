//! Which periods are kept.
//!
//! That goes by the clock and the options alone, so no answer depends on whether what has gone has been deleted yet.

use crate::{EARLIEST, Frame, Ladder, Length, MOST_LEVELS, Run, Span, Zone};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Retention {
    pub keep: Option<Length>,
    pub detail: Option<Length>,
}

/// For each level, the time before which its parts are not kept. The first is that before which nothing is. None ever
/// moves back, so they are stored: a longer `keep` or `detail` brings nothing back.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Horizons(pub [i64; MOST_LEVELS]);

impl Horizons {
    pub const NONE: Self = Self([i64::MIN; MOST_LEVELS]);
}

impl Default for Horizons {
    fn default() -> Self {
        Self::NONE
    }
}

/// What is kept at one time.
pub struct Kept<Z> {
    pub ladder: Ladder<Z>,
    pub horizons: Horizons,
    keep: Option<Length>,
    /// How long the periods of each level outlast their roll-up, for the levels that give way to one.
    lifetimes: Vec<Length>,
}

impl<Z: Zone> Kept<Z> {
    pub fn new(ladder: Ladder<Z>, Retention { keep, detail }: Retention, stored: Horizons, now: i64) -> Self {
        let lifetime = |level: usize| {
            let periods = detail?.nominal() as f64 / ladder.unit(0).nominal() as f64;
            let lifetime = if level == 0 { detail? } else { Length::of_units(periods, ladder.unit(level)) };
            // A roll-up can take over only while none of its parts has expired.
            let takes_over = lifetime.extremes()[1] + ladder.unit(level + 1).longest();
            keep.is_none_or(|keep| keep.extremes()[0] >= takes_over).then_some(lifetime)
        };
        let lifetimes: Vec<_> = (0..ladder.top()).map_while(lifetime).collect();
        let mut kept = Self { ladder, horizons: stored, keep, lifetimes };
        for (level, lifetime) in (1..).zip(&kept.lifetimes) {
            let horizon = &mut kept.horizons.0[level];
            *horizon = kept.ladder.period(level, lifetime.before(now)).start.max(*horizon);
        }
        if let Some(keep) = keep {
            kept.horizons.0[0] = kept.period(keep.before(now)).start.max(stored.0[0]);
        }
        kept
    }

    /// Nothing before this is kept.
    pub fn start(&self) -> i64 {
        self.horizons.0[0]
    }

    /// The finest level that is kept for a time.
    pub fn level(&self, time: i64) -> usize {
        (0..self.ladder.top()).find(|level| !self.thinned(*level).contains(time)).unwrap_or(self.ladder.top())
    }

    /// The finest period that is kept for a time.
    pub fn period(&self, time: i64) -> Span {
        self.ladder.period(self.level(time), time)
    }

    pub fn frame(&self, now: i64) -> Frame<impl Fn(i64) -> Span> {
        Frame { now, kept_from: self.start(), period_at: |time| self.period(time) }
    }

    /// The times for which a level has given way to the one above. That one is never cut short by `keep`.
    pub fn thinned(&self, level: usize) -> Span {
        match self.horizons.0.get(level + 1) {
            Some(&end) if level < self.ladder.top() && end > self.start() => {
                Span { start: self.whole_from(level + 1), end }
            }
            _ => Span::default(),
        }
    }

    /// Where a level's periods start to give way to the one above, if that is after the first that are kept.
    pub fn gives_way_from(&self, level: usize) -> Option<i64> {
        (level < self.lifetimes.len()).then(|| self.whole_from(level + 1)).filter(|from| *from > self.start())
    }

    fn whole_from(&self, level: usize) -> i64 {
        if self.start() == i64::MIN { i64::MIN } else { self.ladder.next_boundary(level, self.start()) }
    }

    /// Whether a period must be stored. An open one must, as the level above has yet to take it.
    pub fn needs(&self, level: usize, period: Span, head: i64) -> bool {
        period.start >= self.start() && (period.end > head || !self.thinned(level).contains(period.start))
    }

    /// When a stored period is next to be looked at, if it is ever to go.
    pub fn due(&self, level: usize, period: Span, head: i64) -> Option<i64> {
        let is_whole = |level: &usize| self.ladder.period(*level, period.start).start >= self.start();
        let finest = self.level(period.start).max((1..=self.lifetimes.len()).take_while(is_whole).count());
        let expiry = self.keep.map(|keep| keep.after(self.ladder.period(finest, period.start).end));
        let thinning = self.lifetimes.get(level).filter(|_| period.end <= head).and_then(|lifetime| {
            let parent = self.ladder.period(level + 1, period.start);
            (parent.start >= self.start()).then(|| lifetime.after(parent.end))
        });
        expiry.into_iter().chain(thinning).min()
    }

    /// No level has given way to another from this time on.
    pub fn thinned_until(&self) -> i64 {
        (0..self.ladder.top())
            .map(|level| self.thinned(level))
            .filter(|span| !span.is_empty())
            .map(|span| span.end)
            .max()
            .unwrap_or(i64::MIN)
    }

    /// From when on a level must be stored, thinned or not, for the roll-ups to be made anew from `redone_from` on.
    pub fn parts_from(&self, level: usize, redone_from: Option<i64>) -> i64 {
        match redone_from {
            Some(time) if time >= EARLIEST => self.ladder.period(self.ladder.top().min(level + 1), time).start,
            Some(_) => i64::MIN,
            None => i64::MAX,
        }
    }

    /// What has expired, but for the `edge`, and what has given way to a roll-up that is not to be made anew.
    pub fn runs_to_delete(&self, head: i64, edge: Option<Run>, redone_from: Option<i64>) -> Vec<Run> {
        let runs = (0..=self.ladder.top()).flat_map(|level| {
            let spared = edge
                .filter(|edge| edge.level == level)
                .map_or(Span { start: i64::MIN, end: i64::MIN }, |edge| edge.starts);
            let (thinned, needed_from) = (self.thinned(level), self.parts_from(level, redone_from));
            [
                Span { start: i64::MIN, end: spared.start },
                Span { start: spared.end, end: self.start() },
                Span { end: thinned.end.min(self.ladder.period(level, head).start).min(needed_from), ..thinned },
            ]
            .map(|starts| Run { level, starts })
        });
        runs.filter(|run| !run.starts.is_empty()).collect()
    }

    /// All that is kept, as spans in the order of time, each with the finest level that it has.
    pub fn finest_runs(&self) -> Vec<Run> {
        let thinned = (0..self.ladder.top()).map(|level| self.thinned(level)).filter(|span| !span.is_empty());
        let first = self.start().max(self.ladder.period(self.ladder.top(), EARLIEST).start);
        let mut edges: Vec<_> = thinned.flat_map(|span| [span.start, span.end]).filter(|edge| *edge > first).collect();
        edges.extend([first, i64::MAX]);
        edges.sort_unstable();
        edges.dedup();
        let run = |edges: &[i64]| Run { level: self.level(edges[0]), starts: Span { start: edges[0], end: edges[1] } };
        edges.windows(2).map(run).collect()
    }
}
