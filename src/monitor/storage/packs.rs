//! Packs: a counter's small periods of one group and level, many to a row. A row and a sketch's header for each would
//! take more disk than an exact roll-up does.
//!
//! The entries of all the periods are one batch, and a list of numbers says where each period's are.

use carbonyl4_core::{Batch, Key, StoredBatch};
use carbonyl4_time::{NumberList, SECOND, Span, tamed};
use pgrx::pg_sys::BYTEAOID;

use super::periods::{Contents, PERIOD_COLUMNS};
use super::{Segment, Store};
use crate::pg::{self, Context, Field, Output, Result, SqlError};
use crate::sketches::{Few, Value};

/// A period whose sketches are both small.
#[derive(Clone)]
pub struct SmallPeriod {
    pub sum: Few,
    pub negatives: Option<Few>,
    pub surplus: i64,
}

impl SmallPeriod {
    pub fn bytes(&self) -> usize {
        6 + self.sketches().map(|few| few.entries.record_bytes()).sum::<usize>()
    }

    fn sketches(&self) -> impl Iterator<Item = &Few> {
        [&self.sum].into_iter().chain(&self.negatives)
    }
}

impl Store<'_> {
    fn few(&self, updates: u64) -> Few {
        Few::new(updates, self.monitor.key.held, self.monitor.options.params, self.context)
    }

    pub fn as_small(&self, segment: &Segment) -> Option<SmallPeriod> {
        let shrink = |value: &Value| match value {
            Value::Few(few) => Some(Few::clone(few)),
            Value::Plain(sketch) => Few::of(sketch, self.monitor.key.held, self.monitor.options.params, self.context),
            _ => None,
        };
        let sum = shrink(segment.sum.value.as_ref().filter(|_| !self.is_gauge() && segment.total_error == 0.0)?)?;
        let negatives = segment.negatives.value.as_ref().map_or(Some(None), |negatives| shrink(negatives).map(Some))?;
        Some(SmallPeriod { sum, negatives: negatives.filter(|few| few.len() > 0), surplus: segment.surplus })
    }

    /// A counter needs of `written` only that it starts within the period.
    pub fn of_small(&self, start: i64, SmallPeriod { sum, negatives, surplus }: SmallPeriod) -> Segment {
        let value = |few| Value::Few(Box::new(few));
        let mut segment = self.segment(Span { start, end: start }, Some(value(sum)), None);
        (segment.negatives.value, segment.surplus) = (negatives.map(value), surplus);
        segment
    }

    /// Visits those periods of a pack that start within a span.
    pub fn each_of_pack(
        &self,
        mut start: i64,
        [periods, entries]: [Field<'_>; 2],
        starts: Span,
        mut visit: impl FnMut(i64, Segment) -> Result<()>,
    ) -> Result<()> {
        let damaged = || SqlError::not_ready(format!("a row of {} is damaged", self.periods.shown()));
        let batch = StoredBatch::open(entries.bytes(self.monitor.extension().batch_type)?.ok_or_else(damaged)?)?;
        let (mut entries, mut numbers) =
            (batch.updates(), NumberList::decode(periods.bytes(BYTEAOID)?.unwrap_or_default()));
        while let Some(seconds) = numbers.next() {
            let mut next = || numbers.next().ok_or_else(damaged);
            let (count, negatives, repeats, surplus) = (next()?, next()?, next()?, next()?);
            start = if seconds == 0 { start } else { tamed(start.saturating_add(seconds.saturating_mul(SECOND))) };
            if start >= starts.end {
                break;
            }
            let mut take = |count: i64, updates: i64| {
                let mut few = starts.contains(start).then(|| self.few(updates.max(0) as u64));
                for _ in 0..count {
                    let (key, _, value) = entries.next().ok_or_else(damaged)??;
                    few.as_mut().map(|few| few.push(key, value)).transpose()?;
                }
                Ok::<_, SqlError>(few)
            };
            if let (Some(sum), negatives) = (take(count, count.saturating_add(repeats))?, take(negatives, negatives)?) {
                let small = SmallPeriod { sum, negatives: negatives.filter(|few| few.len() > 0), surplus };
                visit(start, self.of_small(start, small))?;
            }
        }
        Ok(())
    }

    /// Writes some periods, given by their starts in order, as one row.
    pub fn write_pack(&self, group: Field<'_>, level: usize, periods: &[(i64, SmallPeriod)]) -> Result<()> {
        let (Some((first, _)), Some((last, _))) = (periods.first(), periods.last()) else { return Ok(()) };
        let (mut numbers, mut entries, mut before) = (NumberList::default(), Batch::new_in(Context::current()), *first);
        for (start, small) in periods {
            let (count, negatives) = (small.sum.len() as i64, small.negatives.as_ref().map_or(0, Few::len) as i64);
            let seconds = (start - std::mem::replace(&mut before, *start)) / SECOND;
            [seconds, count, negatives, small.sum.updates as i64 - count, small.surplus]
                .into_iter()
                .for_each(|number| numbers.push(number));
            for few in small.sketches() {
                few.entries.stored().for_each(&self.context, |key, op, value| entries.push(key, op, value))?;
            }
        }
        let ladder = self.ladder();
        let mut segment = self.segment(Span { start: *first, end: ladder.period(level, *last).end }, None, None);
        segment.surplus = periods.iter().map(|(_, small)| small.surplus.max(0)).sum();
        // `period_end` is indexed, so an end that lasts for a while lets most new periods go in without a new index entry.
        let period = Span { start: *first, end: ladder.period(ladder.top().min(level + 1), *last).end };
        let pack = [
            Field::of_output(BYTEAOID, Some(Output::copied(numbers.bytes()))),
            Field::of_output(self.monitor.extension().batch_type, Some(Output::encoded(&entries)?)),
        ];
        self.write_contents(group, level, Contents { period, segment: &segment, pack })
    }

    /// Rewrites each pack that holds a key without it, and says whether any did.
    pub fn scrub_packs(&self, key: Key<'_>) -> bool {
        let sql = format!(
            "SELECT {}, group_id, level::bigint FROM {} WHERE packed_periods IS NOT NULL",
            self.period_sql(),
            self.periods
        );
        let mut was_held = false;
        pg::query(self.view, &sql, &[], |row| {
            let (mut periods, mut has_key) = (Vec::new(), false);
            let mut scrubbed = |few: &Few| {
                let mut rest = self.few(few.updates);
                few.entries.stored().for_each(&self.context, |own, _, value| {
                    has_key |= own == key;
                    if own == key { Ok(()) } else { rest.push(own, value) }
                })?;
                Ok::<_, SqlError>(rest)
            };
            self.each_of_row(&row, Span::ALL, |start, segment| {
                let SmallPeriod { sum, negatives, surplus } = self.as_small(&segment).expect("it is from a pack");
                let (sum, negatives) = (scrubbed(&sum)?, negatives.as_ref().map(&mut scrubbed).transpose()?);
                periods.push((start, SmallPeriod { sum, negatives, surplus }));
                Ok(())
            })?;
            was_held |= has_key;
            let (group, level) = (row.get(PERIOD_COLUMNS), row.get(PERIOD_COLUMNS + 1).bigint()?);
            let level = (level.unwrap_or(0) as usize).min(self.ladder().top());
            if has_key { self.write_pack(group, level, &periods) } else { Ok(()) }
        });
        was_held
    }
}
