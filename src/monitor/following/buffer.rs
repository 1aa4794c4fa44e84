//! The updates of one statement, gathered into a batch for each group and period.

use std::collections::HashSet;

use carbonyl4_core::{Batch, Key, Op, StoredBatch, decimal_sum};
use carbonyl4_time::{MINUTE, Span, TimeList};
use rustc_hash::FxHashMap;
use xxhash_rust::xxh3::xxh3_64;

use super::columns::Update;
use super::{Follower, Mode};
use crate::keys::KeyText;
use crate::monitor::lapses::{Lapse, LapseKind};
use crate::monitor::pending::{Appender, BatchRow, Effect, Treatment, check_time};
use crate::pg::{self, Context, Field, Output, OwnedContext, OwnedField, Result, Scratch, SqlError, View};

/// About how much a buffer may hold before it is written.
const MOST_BYTES: usize = 4 << 20;
const BYTES_PER_BATCH: usize = 400;

/// A counter's row that is dated further ahead is held until its time. A nearer one may be from a fast clock.
pub const MOST_AHEAD_UNHELD: i64 = MINUTE;

/// What the updates of a batch have in common, beside their group and span.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Class {
    corrects: i16,
    /// Whether they are held until one exact time.
    is_ahead: bool,
}

/// The times of the rows that are held until soon, as far as they have been looked up.
#[derive(Default)]
struct HeldTimes {
    until: Option<i64>,
    times: HashSet<i64>,
}

impl HeldTimes {
    /// What takes back a held row must be held as long, even in the row's last minute.
    #[cold]
    fn contains(&mut self, follower: &Follower, time: i64, clock: i64) -> bool {
        if self.until < Some(time) {
            let until = *self.until.insert(clock + 2 * MOST_AHEAD_UNHELD);
            let (updates, held) = (&follower.monitor.objects.updates, follower.monitor.added_sql(&["held"]));
            let sql = format!("SELECT DISTINCT at FROM {updates} WHERE {held} AND at <= $1");
            let params = [Field::of_timestamp(Some(until))];
            let list = || {
                pg::query(View::Latest, &sql, &params, |row| row.get(0).timestamp().map(|time| self.times.extend(time)))
            };
            pg::as_role(follower.monitor.owner(), || pg::with_fixed_settings(&[], list));
        }
        self.times.contains(&time)
    }
}

/// The updates that will make one pending row.
struct PendingBatch {
    group_text: Vec<u8>,
    group: OwnedField,
    /// The times that the batch takes.
    span: Span,
    at: i64,
    is_held: bool,
    batch: Batch<Context>,
    times: TimeList,
    class: Class,
    effect: Effect,
    /// Its place among the pending rows, once it has been closed.
    seq: Option<i64>,
}

pub struct Buffer {
    batches: Vec<PendingBatch>,
    /// The batches that are still open, by a hash of their group, the start of their span, and their class.
    open: FxHashMap<(u64, i64, Class), usize>,
    last: Option<usize>,
    bytes: usize,
    key_text: KeyText,
    group_text: KeyText,
    /// The clock as it was last read.
    clock: i64,
    held_times: HeldTimes,
    has_warned: bool,
    /// What the statement could not take back, if anything: why, and the times that it touches.
    lapse: Option<(&'static str, Span)>,
    memory: OwnedContext,
}

impl Buffer {
    pub fn new() -> Self {
        let memory = OwnedContext::new();
        let [key_text, group_text] = [(); 2].map(|()| KeyText::new(memory.get()));
        Self {
            batches: Vec::new(),
            open: FxHashMap::default(),
            last: None,
            bytes: 0,
            key_text,
            group_text,
            clock: i64::MIN,
            held_times: HeldTimes::default(),
            has_warned: false,
            lapse: None,
            memory,
        }
    }

    pub fn context(&self) -> Context {
        self.memory.get()
    }

    pub fn is_empty(&self) -> bool {
        self.batches.is_empty()
    }

    pub fn is_full(&self) -> bool {
        self.bytes > MOST_BYTES
    }

    /// The update of a row of the query, unless it is to be skipped.
    #[inline(always)]
    pub fn update_of<'a>(&mut self, follower: &Follower, row: &[Field<'a>]) -> Result<Option<Update<'a>>> {
        let update = follower.columns.update(row, &mut self.key_text);
        update.or_else(|error| self.skip(follower, error).map(|()| None))
    }

    /// What two updates of one row have in common if they are of one key and group. A row with a unique key has only
    /// one group, which is left to `=`: two spellings may be equal.
    pub fn name_of(&mut self, follower: &Follower, update: Update<'_>) -> Result<Vec<u8>> {
        self.spell(follower, [update.key].into_iter().chain((!follower.has_unique_keys()).then_some(update.group)))
    }

    /// Keys and groups as one text, which tells them apart as the monitor does.
    pub fn spell<'a>(&mut self, follower: &Follower, parts: impl IntoIterator<Item = Field<'a>>) -> Result<Vec<u8>> {
        let mut name = Vec::new();
        for part in parts {
            match part.typed().and_then(|part| part.map_or(Ok(&[][..]), |part| self.key_text.of(part))) {
                Ok(text) => name.extend(text.iter().chain(&[0])),
                Err(error) => self.skip(follower, error)?,
            }
        }
        Ok(name)
    }

    /// Warns once. The error itself may quote what the writer has no right to see.
    #[cold]
    pub fn skip(&mut self, follower: &Follower, error: SqlError) -> Result<()> {
        if error.is_cancel() {
            return Err(error);
        } else if !std::mem::replace(&mut self.has_warned, true) {
            let monitor = follower.monitor.objects.shown();
            SqlError::invalid_parameter(format!("monitor {monitor} has skipped rows of {}", follower.table.shown()))
                .with_hint("Leave such rows out with a WHERE in the followed query.")
                .warn("", "A value is NaN or too large, a key or group is too long or out of range, or a time is infinite or too far off.");
        }
        Ok(())
    }

    #[inline(always)]
    pub fn push(&mut self, follower: &Follower, update: Update<'_>, op: Op) -> Result<()> {
        self.try_push(follower, update, op, i64::MIN).or_else(|error| self.skip(follower, error))
    }

    /// Adds a reading that is ordered among its key's others by its own time, but changes the gauge only from now on.
    pub fn push_late(&mut self, follower: &Follower, reading: Update<'_>) -> Result<()> {
        self.try_push(follower, reading, Op::Set, pg::now()).or_else(|error| self.skip(follower, error))
    }

    #[inline(always)]
    fn try_push(&mut self, follower: &Follower, update: Update<'_>, op: Op, not_before: i64) -> Result<()> {
        let Self { batches, last, key_text, group_text, clock, held_times, .. } = self;
        let time = if follower.mode == Mode::Sums { i64::MIN } else { update.time.unwrap_or_else(pg::clock) };
        if time.max(not_before) > *clock {
            *clock = pg::clock();
        }
        let counted = if follower.mode == Mode::Readings {
            check_time(time, *clock).map(|()| time.max(not_before).min(*clock))?
        } else {
            time
        };
        let (key, group) =
            (follower.columns.held_key(update.key, key_text)?, follower.columns.group_text(update.group, group_text)?);
        // On some CPUs, `memcmp` of no bytes at an address that is not mapped takes as long as all the rest.
        let has_groups = follower.monitor.group.0.is_some();
        // Without a time of its own, a correction is an update of the present like any other.
        let is_dated = follower.mode == Mode::Counts { has_time: true };
        let corrects = if is_dated { update.corrects } else { 0 };
        let is_ahead = is_dated
            && time > *clock
            && (time > *clock + MOST_AHEAD_UNHELD || (corrects != 0 && held_times.contains(follower, time, *clock)));
        let class = Class { corrects, is_ahead };
        let takes = |batch: &PendingBatch| {
            batch.span.contains(counted) && batch.class == class && (!has_groups || batch.group_text == *group)
        };
        let index = match last.filter(|last| takes(&batches[*last])) {
            Some(index) => index,
            None => {
                let span = match last.map(|last| &batches[last]) {
                    _ if is_ahead => Span { start: time, end: time + 1 },
                    Some(last) if !last.class.is_ahead && last.span.contains(counted) => last.span,
                    _ => span_of(follower, counted),
                };
                let name = (xxh3_64(group), span.start, class);
                self.open.get(&name).copied().filter(|index| takes(&batches[*index])).unwrap_or_else(|| {
                    self.bytes += BYTES_PER_BATCH + 2 * group.len();
                    let (context, is_held) = (self.memory.get(), span.start > *clock);
                    let group_text = group.to_vec();
                    let (group, batch) = (OwnedField::new(update.group.fetched(), context), Batch::new_in(context));
                    let at = if is_held { span.start } else { time.min(*clock) };
                    self.open.insert(name, batches.len());
                    batches.push(PendingBatch {
                        group_text,
                        group,
                        span,
                        at,
                        is_held,
                        batch,
                        times: TimeList::default(),
                        class,
                        effect: Effect { surplus: 0, corrects, change: (follower.mode == Mode::Sums).then_some(0.0) },
                        seq: None,
                    });
                    batches.len() - 1
                })
            }
        };
        let pending = &mut batches[*last.insert(index)];
        pending.batch.push(key, op, update.value)?;
        pending.effect.surplus += 1 - update.rows;
        pending.effect.change = pending.effect.change.map(|change| decimal_sum(change, update.change));
        if follower.mode == Mode::Readings {
            pending.times.push(time);
            pending.at = pending.at.max(time).max(not_before);
        }
        self.bytes += 2 * if let Key::Text(text) = key { text.as_bytes().len() + 8 } else { 20 };
        Ok(())
    }

    /// Gives the batches their places in the order, before whatever is written from now on.
    pub fn close(&mut self, follower: &Follower) {
        let closed = self.batches.partition_point(|pending| pending.seq.is_some());
        if follower.mode == Mode::Readings {
            // In the order of time, none of one statement's readings is late.
            self.batches[closed..].sort_by_key(|pending| pending.span);
        }
        let numbers = follower.numbering.numbers(self.batches.len() - closed);
        for (pending, seq) in self.batches[closed..].iter_mut().zip(numbers) {
            pending.seq = Some(seq);
        }
        self.open.clear();
        self.last = None;
    }

    /// Has the monitor marked as out of step when the buffer is written, if a refresh can mend that.
    #[cold]
    pub fn note_lapse(&mut self, cause: &'static str, time: Option<i64>) {
        let own = time.map_or(Span::ALL, |time| Span { start: time, end: time + 1 });
        let (cause, span) = self.lapse.unwrap_or((cause, own));
        self.lapse = Some((cause, span.joined(own)));
    }

    pub fn write(&mut self, follower: &Follower) -> Result<()> {
        if let Some((cause, span)) = self.lapse.take().filter(|_| follower.can_refresh()) {
            follower.monitor.mark(Lapse { span, ..Lapse::new(LapseKind::Missed, cause) })?;
        }
        self.close(follower);
        let (monitor, mut scratch) = (&follower.monitor, (self.batches.len() > 8).then(Scratch::new));
        let mut appender = Appender::new(monitor);
        for PendingBatch { group, at, is_held, batch, times, effect, seq, .. } in self.batches.drain(..) {
            let mut append = || {
                let encoded = Field::of_output(monitor.extension().batch_type, Some(Output::encoded(&batch)?));
                let stored = StoredBatch::open(encoded.bytes(encoded.type_oid())?.unwrap_or_default())?;
                appender.append(BatchRow {
                    seq: seq.expect("it has been closed"),
                    first_key: stored.first_key()?,
                    group: monitor.group.0.map(|_| group.get()),
                    treatment: match follower.mode {
                        Mode::Sums => Some(Treatment::InOrder),
                        Mode::Readings => Some(Treatment::Times(times.bytes())),
                        Mode::Counts { .. } => is_held.then_some(Treatment::Held),
                    },
                    batch: encoded.datum(),
                    at: if follower.mode == Mode::Sums { pg::clock() } else { at },
                    effect,
                    updates: (!is_held).then_some(stored.len()),
                })
            };
            match &mut scratch {
                Some(scratch) => scratch.run(append),
                None => append(),
            }?;
        }
        self.bytes = 0;
        appender.finish();
        Ok(())
    }
}

/// The times that may share a batch with `time`.
fn span_of(follower: &Follower, time: i64) -> Span {
    let unit = follower.monitor.options.unit().filter(|_| follower.mode != Mode::Sums);
    unit.map_or(Span::ALL, |unit| unit.period(follower.columns.calendar(), time))
}
