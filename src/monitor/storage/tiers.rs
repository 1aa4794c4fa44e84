//! A group's stored periods during a fold. Each that closes climbs the ladder, and late rows change those below the head.

use std::collections::{BTreeSet, VecDeque};

use carbonyl4_time::{MOST_LEVELS, Span};

use super::late::Arrivals;
use super::pruning::earlier;
use super::shelf::{Place, Shelf};
use super::{Head, Segment, Store};
use crate::pg::{Field, OwnedField, Result};
use crate::sketches::Value;

/// How much of a gauge's closed periods may wait in memory to see whether they need their times.
const MOST_WAITING_BYTES: usize = 2 << 20;

pub struct Tiers<'s> {
    pub store: &'s Store<'s>,
    pub group: OwnedField,
    /// One period of each level.
    at_hand: [Option<(Span, Segment)>; MOST_LEVELS],
    shelves: [Shelf; MOST_LEVELS],
    /// For each level, a time after which none of its rows starts.
    last_starts: [i64; MOST_LEVELS],
    /// The start of the head's period.
    head: i64,
    pub due: Option<i64>,
    /// A gauge's newest closed periods, with their sizes. A load of many periods thus writes each only once.
    waiting: VecDeque<(Segment, usize)>,
    waiting_bytes: usize,
    /// The start of the first of a gauge's periods that may be stored with its times.
    stored_timed_from: Option<i64>,
    /// From when on late readings may still have a gauge's roll-ups made anew.
    redone_from: Option<i64>,
    has_moved: bool,
    pub doubted_until: Option<i64>,
    pub has_new_doubts: bool,
}

impl<'s> Tiers<'s> {
    pub fn new(store: &'s Store<'s>, group: Field<'_>, head: Option<&Head>) -> Self {
        let timed_from = head.and_then(|head| head.timed_from);
        Self {
            store,
            group: OwnedField::new(group, store.context),
            at_hand: Default::default(),
            shelves: Default::default(),
            last_starts: std::array::from_fn(|level| match head.and_then(|head| head.period) {
                Some(period) if level <= store.ladder().top() => store.ladder().period(level, period.start).start,
                _ => i64::MAX,
            }),
            head: head.and_then(|head| head.period).map_or(i64::MIN, |period| period.start),
            due: head.and_then(|head| head.due),
            waiting: VecDeque::new(),
            waiting_bytes: 0,
            stored_timed_from: timed_from,
            redone_from: timed_from,
            has_moved: false,
            doubted_until: head.and_then(|head| head.doubted_until),
            has_new_doubts: false,
        }
    }

    fn shelf(&mut self, level: usize) -> (&mut Shelf, Place<'_>) {
        let place = Place { store: self.store, group: self.group.get(), level, last_start: self.last_starts[level] };
        (&mut self.shelves[level], place)
    }

    /// Stores a period, if it is needed.
    fn put(&mut self, level: usize, period: Span, segment: &Segment) -> Result<()> {
        let (store, kept) = (self.store, self.store.kept());
        // The values in force at the edge of `keep` outlive it.
        let is_edge = level == 0 && store.is_gauge() && (period.end..=self.head).contains(&kept.start());
        let is_part = period.start >= kept.start().max(kept.parts_from(level, self.redone_from));
        if is_edge || is_part || kept.needs(level, period, self.head) {
            self.last_starts[level] = self.last_starts[level].max(period.start);
            let (shelf, place) = self.shelf(level);
            shelf.put(place, period, segment)?;
            // Of those, only the last is to stay.
            self.due = earlier(self.due, if is_edge { Some(store.now) } else { kept.due(level, period, self.head) });
        } else if level > 0 {
            // It may have been stored while it was open.
            self.due = earlier(self.due, Some(store.now));
        }
        Ok(())
    }

    /// Stores the period at hand, and returns it.
    fn put_away(&mut self, level: usize) -> Result<Option<Segment>> {
        let Some((period, segment)) = self.at_hand[level].take() else { return Ok(None) };
        self.put(level, period, &segment).map(|()| Some(segment))
    }

    pub fn put_all_away(&mut self) -> Result<()> {
        (0..MOST_LEVELS).try_for_each(|level| {
            self.put_away(level)?;
            let (shelf, place) = self.shelf(level);
            shelf.finish(place)
        })
    }

    /// A stored period, or a new one whose updates start at `start`.
    fn fetch(&mut self, level: usize, period: Span, start: i64) -> Result<&mut Segment> {
        if self.at_hand[level].as_ref().is_none_or(|(at_hand, _)| *at_hand != period) {
            self.put_away(level)?;
            let (shelf, place) = self.shelf(level);
            let stored = shelf.get(place, period.start)?;
            let fresh = || Ok(self.store.segment(Span { start, end: start }, None, None));
            let segment = stored.map_or_else(fresh, Segment::with_total_error)?;
            self.at_hand[level] = Some((period, segment));
        }
        Ok(&mut self.at_hand[level].as_mut().expect("it has just been fetched").1)
    }

    /// Adds the period that the head has left to the roll-up above. If that is over too, it goes on up.
    fn roll_up(&mut self, mut part: Segment) -> Result<()> {
        let (kept, time) = (self.store.kept(), part.written.start);
        for level in 1..=kept.ladder.top() {
            let parent = kept.ladder.period(level, time);
            if parent.start < kept.start() {
                break;
            }
            self.fetch(level, parent, part.written.start)?.append(part, &kept.ladder)?;
            if parent.contains(self.head) {
                break;
            }
            part = self.put_away(level)?.expect("it has just been fetched");
        }
        Ok(())
    }

    pub fn move_counter_head(&mut self, next: Span, closed: Option<Segment>) -> Result<()> {
        self.put_away(0)?;
        self.head = next.start;
        closed.map_or(Ok(()), |closed| self.put(0, closed.written, &closed).and_then(|()| self.roll_up(closed)))
    }

    /// Adds the late rows of a counter's period to every level that stands for it.
    pub fn add_late(&mut self, late: Segment) -> Result<()> {
        let (kept, period) = (self.store.kept(), late.written);
        for level in 0..=kept.ladder.top() {
            let stored = kept.ladder.period(level, period.start);
            if kept.needs(level, stored, self.head) && kept.ladder.holds(level, period.start, self.head) {
                let segment = self.fetch(level, stored, period.start)?;
                for (total, part) in [(&mut segment.sum, &late.sum), (&mut segment.negatives, &late.negatives)] {
                    part.value.as_ref().map(|part| total.add(part.copy())).transpose()?;
                }
                segment.surplus += late.surplus;
                segment.total_error += late.total_error;
            }
        }
        Ok(())
    }

    fn settled(&self, closed: &Segment, next: i64) -> Result<Segment> {
        let settle = |values| self.store.settled(values, closed.written.end, || closed.written.end == next);
        Ok(self.store.segment(closed.written, None, closed.last.as_ref().map(settle).transpose()?))
    }

    /// The periods whose next one starts by this time need no times.
    fn settled_until(&self, arrivals: &Arrivals) -> i64 {
        if arrivals.is_empty() {
            arrivals.timed_from.max(self.store.ladder().correctable_from(self.head))
        } else {
            i64::MIN
        }
    }

    pub fn move_gauge_head(&mut self, next: Span, closed: Option<Segment>, arrivals: &mut Arrivals) -> Result<()> {
        self.head = next.start;
        let Some(closed) = closed else { return Ok(()) };
        let bytes = if let Some(Value::Timed(gauge)) = &closed.last { gauge.memory_bytes() } else { 0 };
        // Late readings may start periods from this one. If it has been thinned already, its roll-ups must serve them.
        let part = if (closed.written.start + 1..next.start).contains(&arrivals.timed_from) {
            self.store.segment(closed.written, None, closed.last.as_ref().map(Value::copy))
        } else {
            self.settled(&closed, next.start)?
        };
        (self.has_moved, self.waiting_bytes) = (true, self.waiting_bytes + bytes);
        self.waiting.push_back((closed, bytes));
        self.write_waiting(arrivals, MOST_WAITING_BYTES)?;
        self.roll_up(part)
    }

    /// Writes those that need no times, and others until no more than `most_bytes` wait.
    fn write_waiting(&mut self, arrivals: &mut Arrivals, most_bytes: usize) -> Result<()> {
        let until = self.settled_until(arrivals);
        loop {
            let next = self.waiting.get(1).map_or(self.head, |(next, _)| next.written.start);
            if next <= until && !self.waiting.is_empty() {
                arrivals.timed_from = arrivals.timed_from.max(next);
            }
            self.redone_from = Some(arrivals.timed_from).filter(|from| *from < self.head);
            let is_due = next <= until || self.waiting_bytes > most_bytes;
            let Some((mut closed, bytes)) = self.waiting.pop_front_if(|_| is_due) else { return Ok(()) };
            self.waiting_bytes -= bytes;
            if next <= until {
                closed = self.settled(&closed, next)?;
            } else {
                self.stored_timed_from = earlier(self.stored_timed_from, Some(closed.written.start));
            }
            self.put(0, closed.written, &closed)?;
        }
    }

    /// Applies a gauge's late readings to its closed periods, and makes their roll-ups anew.
    #[cold]
    pub fn correct(&mut self, arrivals: &mut Arrivals) -> Result<()> {
        self.write_waiting(arrivals, 0).and_then(|()| self.put_all_away())?;
        let (store, kept, group, head) = (self.store, self.store.kept(), self.group.clone(), self.head);
        let (mut corrections, mut rollups) = (arrivals.corrections(store)?, BTreeSet::new());
        self.stored_timed_from = earlier(self.stored_timed_from, corrections.start());
        let mut write = |segment: Segment, has_changed: bool| {
            let parent = |level| (level, kept.ladder.period(level, segment.written.start));
            rollups.extend((1..=kept.ladder.top()).filter(|_| has_changed).map(parent));
            if has_changed { self.put(0, segment.written, &segment) } else { Ok(()) }
        };
        corrections.pass_stored(group.get(), head, &mut write);
        corrections.fill_until(head, &mut write)?;
        for (level, period) in rollups.into_iter().filter(|(_, period)| period.start >= kept.start()) {
            store.build_rollup(group.get(), level, period, head)?;
            self.due = earlier(self.due, kept.due(level, period, head));
        }
        for doubt in corrections.doubts.drain(..).filter(|doubt| doubt.span.end >= kept.start()) {
            (self.doubted_until, self.has_new_doubts) = (self.doubted_until.max(Some(doubt.span.end)), true);
            self.due = earlier(self.due, store.doubt_due(doubt.span.end));
            store.add_doubt(group.get(), doubt)?;
        }
        drop(corrections);
        arrivals.clear(store.context);
        Ok(())
    }

    /// Stores all that a gauge has closed or corrected, and returns its `timed_from`.
    pub fn finish_gauge(&mut self, arrivals: &mut Arrivals) -> Result<Option<i64>> {
        if !arrivals.is_empty() {
            self.correct(arrivals)?;
        }
        if self.has_moved {
            self.write_waiting(arrivals, 0)?;
            if let Some(from) = self.stored_timed_from {
                let reached = self.store.settle(self.group.get(), from, self.settled_until(arrivals), self.head)?;
                if reached <= self.settled_until(arrivals) {
                    arrivals.timed_from = arrivals.timed_from.max(reached);
                }
            }
            // What was stored only to make roll-ups anew may have to go.
            if self.store.kept().thinned_until() > self.stored_timed_from.unwrap_or(self.head) {
                self.due = Some(self.store.now);
            }
        }
        Ok(Some(arrivals.timed_from).filter(|from| *from < self.head))
    }
}
