//! Late readings, which correct the periods of a gauge that had closed when they came.
//!
//! A period is what the gauge would hold had it taken only the rows up to that period's end. So the recent ones keep
//! their entries' times, and take a late reading just as the head does. Reads and folds share this, so they agree.

use std::collections::{BTreeMap, BTreeSet};

use carbonyl4_core::{Batch, Key, MAX_VALUE, Op, Stamp};
use carbonyl4_time::{Run, Span};

use super::doubts::DoubtedSpan;
use super::{Head, Readings, Segment, Store};
use crate::pg::{Context, Field, Result, SqlError};
use crate::sketches::Value;

/// A fold corrects the stored periods whenever it has gathered about this much.
const MOST_BYTES: usize = 16 << 20;

#[derive(Clone, Copy)]
struct Arrival {
    stamp: Stamp,
    /// The time at which its row counts.
    time: i64,
    /// The start of the head's period when it came.
    head: i64,
}

/// Where a gauge's head is, and the readings that have come for earlier periods.
pub struct Arrivals {
    /// `None` in a gauge without periods, or without rows.
    pub period: Option<Span>,
    /// The closed periods from this time on have their entries' times.
    pub timed_from: i64,
    corrects_history: bool,
    updates: Batch<Context>,
    late: allocator_api2::vec::Vec<Arrival, Context>,
    bytes: usize,
}

impl Arrivals {
    pub fn new(store: &Store<'_>, head: Option<&Head>) -> Self {
        let period = head.and_then(|head| head.period);
        let timed_from = period.map_or(i64::MIN, |period| {
            head.and_then(|head| head.timed_from).unwrap_or_else(|| store.first_timed(period.start))
        });
        let (updates, late) = (Batch::new_in(store.context), allocator_api2::vec::Vec::new_in(store.context));
        Self { period, timed_from, corrects_history: store.monitor.options.corrects_history, updates, late, bytes: 0 }
    }

    /// The period in which a row of this time counts, if that is after the head's.
    #[inline]
    pub fn next_period(&self, store: &Store<'_>, time: i64) -> Option<Span> {
        if self.period.is_some_and(|period| time < period.end) {
            return None;
        }
        store.kept.as_ref().map(|kept| kept.ladder.period(0, time))
    }

    /// Moves the head on, and returns the period that it leaves. A gauge that takes its rows `in_order` needs no times.
    pub fn move_to(&mut self, store: &Store<'_>, next: Span, in_order: bool) -> Option<Span> {
        if in_order && self.is_empty() {
            self.timed_from = store.first_timed(next.start);
        }
        self.period.replace(next)
    }

    #[inline(always)]
    pub fn is_late(&self, time: i64) -> bool {
        self.period.is_some_and(|period| time < period.start) && self.corrects_history
    }

    /// Notes an update of a row that is late.
    #[cold]
    pub fn push(&mut self, key: Key<'_>, op: Op, value: f64, stamp: Stamp, time: i64) -> Result<()> {
        self.updates.push(key, op, value)?;
        self.late.push(Arrival { stamp, time, head: self.period.unwrap_or_default().start });
        self.bytes += 128 + if let Key::Text(text) = key { text.as_bytes().len() } else { 0 };
        Ok(())
    }

    pub fn is_empty(&self) -> bool {
        self.late.is_empty()
    }

    #[inline(always)]
    pub fn is_full(&self) -> bool {
        self.bytes > MOST_BYTES
    }

    pub fn clear(&mut self, context: Context) {
        (self.updates, self.bytes) = (Batch::new_in(context), 0);
        self.late.clear();
    }

    /// What the late readings do to the history.
    pub fn corrections<'a>(&'a self, store: &'a Store<'a>) -> Result<Corrections<'a>> {
        let (mut all, mut periods) = (allocator_api2::vec::Vec::new_in(store.context), BTreeSet::new());
        let (mut doubts, mut arrivals) = (BTreeMap::<i64, DoubtedSpan>::new(), self.late.iter());
        self.updates.stored().for_each(&store.context, |key, op, value| {
            let (Arrival { stamp, time, head }, ladder) = (*arrivals.next().expect("each has one"), store.ladder());
            let earliest = ladder.correctable_from(head).max(self.timed_from).min(head);
            let period = ladder.period(0, time.max(earliest));
            if time < period.start {
                let span = Span { start: ladder.period(0, time).start, end: period.start };
                let doubt = doubts.entry(span.end).or_insert_with(|| DoubtedSpan::new(store, span));
                // An increment can keep a key from expiring, and so bring back a value that the history does not show.
                let may_revive = op == Op::Increment && store.monitor.options.expiry().is_some();
                let (op, value) = if may_revive { (Op::Set, MAX_VALUE) } else { (op, value) };
                doubt.note(span, key, op, value)?;
            }
            if period.start < head {
                periods.insert(period);
                all.push(Correction { key, op, value, stamp, from: period.start, until: head });
            }
            Ok::<_, SqlError>(())
        })?;
        Ok(Corrections { store, all, periods, before: None, doubts: doubts.into_values().collect() })
    }
}

struct Correction<'a> {
    key: Key<'a>,
    op: Op,
    value: f64,
    stamp: Stamp,
    /// The periods that start in between lack it.
    from: i64,
    until: i64,
}

/// Takes the closed periods in the order of time, and passes them on corrected, with those that only late readings have.
pub struct Corrections<'a> {
    store: &'a Store<'a>,
    /// In the order of arrival.
    all: allocator_api2::vec::Vec<Correction<'a>, Context>,
    /// Those in which a late reading counts, as far as they are still to come.
    periods: BTreeSet<Span>,
    /// The values of the last period, as they were.
    before: Option<Value>,
    /// For the readings that have come too late for some periods.
    pub doubts: Vec<DoubtedSpan>,
}

/// The flag says whether the period has changed.
pub trait VisitPeriod: FnMut(Segment, bool) -> Result<()> {}
impl<F: FnMut(Segment, bool) -> Result<()>> VisitPeriod for F {}

impl Corrections<'_> {
    /// The start of the first period that changes.
    pub fn start(&self) -> Option<i64> {
        self.periods.first().map(|period| period.start)
    }

    /// Passes the stored periods that start from [`Self::start`] up to `end`.
    pub fn pass_stored(&mut self, group: Field<'_>, end: i64, visit: &mut impl VisitPeriod) {
        let (store, Some(start)) = (self.store, self.start().filter(|start| *start < end)) else { return };
        self.before = store.segment_before(group, start).and_then(|(segment, _)| segment.last);
        store.each_of_run(group, Run { level: 0, starts: Span { start, end } }, |segment| self.pass(segment, visit));
    }

    pub fn pass(&mut self, mut segment: Segment, visit: &mut impl VisitPeriod) -> Result<()> {
        if self.all.is_empty() {
            return visit(segment, false);
        }
        self.fill_until(segment.written.start, visit)?;
        self.periods.remove(&segment.written);
        self.before = segment.last.as_ref().map(Value::copy);
        let corrected = self.corrected(segment.written, false)?;
        let has_changed = corrected.is_some();
        segment.last = corrected.or(segment.last);
        visit(segment, has_changed)
    }

    /// Passes on the periods before `time` that had no row.
    pub fn fill_until(&mut self, time: i64, visit: &mut impl VisitPeriod) -> Result<()> {
        while let Some(period) = self.periods.first().copied().filter(|period| period.start < time) {
            self.periods.pop_first();
            visit(self.store.segment(period, None, self.corrected(period, true)?), true)?;
        }
        Ok(())
    }

    /// The values `before` with the late readings up to the end of a period, unless they have those.
    fn corrected(&self, period: Span, is_new: bool) -> Result<Option<Value>> {
        let (store, later) = (self.store, &self.all[self.all.partition_point(|late| late.until <= period.start)..]);
        let in_reach = later.partition_point(|late| store.ladder().correctable_from(late.until) <= period.start);
        let mut lacked = later[..in_reach].iter().filter(|late| late.from <= period.start).peekable();
        if !is_new && lacked.peek().is_none() {
            return Ok(None);
        }
        let mut readings = Readings::new(store, None)?;
        match self.before.as_ref().map(|before| before.copy().decoded(store.context)).transpose()? {
            Some(Value::Timed(gauge)) => readings.gauge = gauge,
            Some(_) => {
                return Err(SqlError::not_ready(format!("a period in {} has lost its times", store.periods.shown())));
            }
            None => {}
        }
        lacked.try_for_each(|late| readings.update(late.key, late.op, late.value, late.stamp))?;
        readings.finish().map(Some)
    }
}
