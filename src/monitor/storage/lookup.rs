//! One key's answer, from a few slices of each stored sketch and the key's own pending rows.

use std::collections::{BTreeMap, HashMap};

use carbonyl4_core::{Bounds, Key, Portion, StoredSketch, decimal_sum};
use carbonyl4_time::{HOUR, Span, tamed};

use super::asking::{Covers, Plan};
use super::overview::Overview;
use super::question::{Measure, Question};
use super::reader::Reader;
use super::series::Series;
use super::{Groups, Memo};
use crate::Sketch;
use crate::monitor::backlog::note_pending_rows;
use crate::monitor::definition::Monitor;
use crate::monitor::pending::PendingRow;
use crate::pg::{self, Context, Encoding, Field, KeptSlices, Result};
use crate::sketches::{Few, Value};

/// A chart asks each question for several keys, and each key many questions. This much is remembered for that.
const MOST_BYTES: usize = 16 << 20;
const BYTES_PER_ITEM: usize = 512;

/// A key's sum in some periods, and the magnitude of its negative updates there. Only a cut period needs that.
type Sums = [Bounds; 2];
const SUM: usize = 0;
const NEGATIVES: usize = 1;

fn added(sums: Sums, more: &Sums) -> Sums {
    [SUM, NEGATIVES].map(|kind| Portion::WHOLE.add(sums[kind], more[kind]))
}

enum Source {
    Stored(Box<KeptSlices>),
    Built(Box<Sketch>),
    Few(Box<Few>),
}

impl Source {
    fn new(value: Value, context: Context) -> Result<Self> {
        Ok(match value {
            Value::StoredPlain(field) => Self::Stored(Box::new(KeptSlices::new(field.get(), context))),
            Value::Few(few) => Self::Few(Box::new(few.copy_in(context)?)),
            other => Self::Built(Box::new(other.into_sketch(Context::current())?.copy_in(context))),
        })
    }

    /// Adds the key's bounds to `sum`, and says how much memory this holds now.
    fn add_to(&mut self, sum: &mut Bounds, key: Key<'_>) -> Result<usize> {
        let (bounds, bytes) = match self {
            Self::Stored(slices) => (StoredSketch::open(&mut **slices)?.bounds(key)?, slices.memory_bytes()),
            Self::Built(sketch) => (sketch.bounds(key)?, sketch.memory_bytes()),
            Self::Few(few) => (Bounds::exactly(few.value_of(key, Context::current())?), few.entries.record_bytes()),
        };
        *sum = Portion::WHOLE.add(*sum, bounds);
        Ok(bytes + BYTES_PER_ITEM)
    }
}

/// Each with which of a key's [`Sums`] it adds to.
type Sources = Vec<(usize, Source)>;

/// What lookups in one selection of groups have found under one snapshot.
#[derive(Default)]
pub struct Lookups {
    memo: Memo,
    series: Series,
    /// The sources of each piece of a plan.
    plans: HashMap<Question, (Plan, Vec<Sources>)>,
    /// For each key of a counter, as text, what is pending in each period.
    pending: HashMap<Vec<u8>, BTreeMap<i64, Sums>>,
    /// The times of all pending rows, once a second key or a range in the past has made them worth a scan.
    pending_times: Option<Option<Span>>,
    bytes: usize,
}

impl Lookups {
    pub fn change_group(&mut self) {
        self.memo.change_group();
        self.forget_answers();
    }

    fn forget_answers(&mut self) {
        *self = Self { memo: std::mem::take(&mut self.memo), ..Self::default() };
    }

    /// What the answer covers, and the answer. What is remembered is kept in `context`.
    pub fn answer(
        &mut self,
        monitor: &Monitor,
        groups: Groups<'_>,
        question: Question,
        key: Key<'_>,
        context: Context,
    ) -> Result<Option<(Covers, Bounds)>> {
        if self.bytes > MOST_BYTES {
            self.forget_answers();
        }
        let text = pg::key_to_text(key, Encoding::of_database());
        let text =
            Field::of_output(pgrx::pg_sys::TEXTOID, Some(text)).bytes(pgrx::pg_sys::TEXTOID)?.unwrap_or_default();
        // The first point of a chart seldom has pending rows. Its plan shows that, for every key at once.
        let is_long_over = question.range.until.is_some_and(|until| until < pg::statement_start() - HOUR);
        if !is_long_over {
            self.note_pending(monitor, groups, question, key, text)?;
        }
        let mut sums = Vec::new();
        if let Some((_, sources)) = self.plans.get_mut(&question) {
            for sources in sources {
                let sums = sums.push_mut([Bounds::ZERO; 2]);
                sources.iter_mut().try_for_each(|(kind, source)| source.add_to(&mut sums[*kind], key).map(drop))?;
            }
        } else {
            sums = monitor.reading(|| self.find_sources(monitor, groups, question, key, context))?;
        }
        if is_long_over {
            self.note_pending(monitor, groups, question, key, text)?;
        }
        let Some((plan, _)) = self.plans.get(&question) else { return Ok(None) };
        let answer = plan.pieces.iter().zip(sums).fold(Bounds::ZERO, |answer, ((span, portion), stored)| {
            let pending = self.pending.get(text).into_iter().flat_map(|periods| periods.range(span.start..span.end));
            let [sum, negatives] = pending.fold(stored, |sums, (_, more)| added(sums, more));
            portion.add(answer, if portion.is_whole() { sum } else { sum.with_negatives(negatives) })
        });
        Ok(Some((plan.covers, answer)))
    }

    fn note_pending(
        &mut self,
        monitor: &Monitor,
        groups: Groups<'_>,
        question: Question,
        key: Key<'_>,
        text: &[u8],
    ) -> Result<()> {
        if !monitor.options.is_gauge()
            && !self.pending.contains_key(text)
            && self.reaches_pending(monitor, groups, question)?
        {
            let periods = monitor.reading(|| self.pending_of(monitor, groups, key))?;
            self.bytes += text.len() + (1 + periods.len()) * BYTES_PER_ITEM;
            self.pending.insert(text.into(), periods);
        }
        Ok(())
    }

    /// False if the question is known to end before the first pending row. Then many keys share one scan.
    fn reaches_pending(&mut self, monitor: &Monitor, groups: Groups<'_>, question: Question) -> Result<bool> {
        let (Some(overview), Some((plan, _))) = (self.memo.overview.get(), self.plans.get(&question)) else {
            return Ok(true);
        };
        let times = match self.pending_times {
            Some(times) => times,
            None => *self.pending_times.insert(monitor.reading(|| overview.find_pending(monitor, groups))?),
        };
        Ok(times.is_some_and(|times| plan.pieces.iter().any(|(span, _)| times.start < span.end)))
    }

    /// The same scan finds the rows that are newer than the statement, which is all that a counter's plan needs to know.
    fn pending_of(&self, monitor: &Monitor, groups: Groups<'_>, key: Key<'_>) -> Result<BTreeMap<i64, Sums>> {
        let (mut overview, mut periods, mut newest) = (Overview::of_state(monitor)?, BTreeMap::new(), None);
        let ladder = overview.state.ladder(monitor).expect("a counter has periods");
        let wanted = format!("{} = $3 OR val IS NULL OR at > $2", monitor.key.held_sql(monitor.extension()));
        let (due_by, encoding, mut period) = (overview.due_by, Encoding::of_database(), Span::default());
        let is_wanted = |time, row: &PendingRow<'_>| time > due_by || !row.is_of_another_key(key, encoding);
        overview.each_row(monitor, groups, (&wanted, &[Field::of_key(key)]), is_wanted, "", |time, row| {
            let (time, mut sum, mut negatives) = (tamed(time), 0.0, 0.0);
            newest = newest.max(Some(time));
            row.each_update(|own, _, value| {
                if own == key {
                    (sum, negatives) = (decimal_sum(sum, value), decimal_sum(negatives, row.negative_part(value)?));
                }
                Ok(())
            })?;
            let part = match row.sketch()?.map(|sketch| sketch.bounds(key)).transpose()? {
                Some(loaded) => [loaded, Bounds::exactly((-loaded.low).max(0.0))],
                None => [sum, negatives].map(Bounds::exactly),
            };
            if part != [Bounds::ZERO; 2] {
                period = if period.contains(time) { period } else { ladder.period(0, time) };
                let sums = periods.entry(period.start).or_insert([Bounds::ZERO; 2]);
                *sums = added(*sums, &part);
            }
            Ok(())
        })?;
        // The scan passes over the rows of other keys, so it cannot tell whether there are any.
        note_pending_rows(monitor, || newest.is_some() || overview.has_rows(monitor, groups));
        overview.pending = newest.map(|newest| Span { start: i64::MIN, end: newest + 1 });
        self.memo.overview.get_or_init(|| overview);
        Ok(periods)
    }

    /// Notes the plan, if there is one, and returns the key's sum in each of its pieces.
    fn find_sources(
        &mut self,
        monitor: &Monitor,
        groups: Groups<'_>,
        question: Question,
        key: Key<'_>,
        context: Context,
    ) -> Result<Vec<Sums>> {
        let scans_pending = self.memo.overview.get().is_none();
        let reader = Reader::new(monitor, groups, &self.memo)?;
        if scans_pending {
            self.pending_times = self.memo.overview.get().map(|overview| overview.pending);
        }
        let Some(plan) = reader.plan(question)? else { return Ok(Vec::new()) };
        let (mut sums, mut sources) = (Vec::new(), Vec::new());
        for (span, portion) in &plan.pieces {
            let (sums, sources) = (sums.push_mut([Bounds::ZERO; 2]), sources.push_mut(Vec::new()));
            // Past the limit all is forgotten before the next lookup, so the list may have gaps.
            let mut take = |kind: usize, value: Option<Value>| {
                let Some(value) = value.filter(|_| kind == SUM || !portion.is_whole()) else { return Ok(()) };
                let mut source = Source::new(value, context)?;
                self.bytes += source.add_to(&mut sums[kind], key)?;
                sources.extend((self.bytes <= MOST_BYTES).then_some((kind, source)));
                Ok(())
            };
            if plan.measure == Measure::Total {
                // The same sketches as a ranking unites, so that the bounds are no wider.
                let top = reader.top_level(*span, reader.shape(groups, *span, plan.measure).0);
                reader.each_stored_group(groups, *span, |own| {
                    if !groups.is_one() {
                        self.series = Series::default();
                    }
                    let (runs, head) = reader.parts_of(own, *span, top);
                    for run in runs {
                        self.series.each_of_run(&reader.store, own, run, context, |sum, negatives| {
                            take(SUM, sum).and(take(NEGATIVES, negatives))
                        })?;
                    }
                    head.map_or(Ok(()), |head| take(SUM, Some(head.value)).and(take(NEGATIVES, head.negatives)))
                })?;
            } else {
                reader.each_group(groups, |group| {
                    take(SUM, Some(reader.measure(Groups::One(group), *span, plan.measure)?))
                })?;
            }
        }
        self.bytes += BYTES_PER_ITEM;
        self.plans.insert(question, (plan, sources));
        Ok(sums)
    }
}
