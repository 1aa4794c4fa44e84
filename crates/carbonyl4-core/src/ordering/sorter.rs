//! Many streams, one budget.

use allocator_api2::vec::Vec;

use super::TempFile;
use super::merge::RunMerger;
use super::pending::{Item, Pending};
use super::tape::{Chain, Tape};
use crate::format::{Reader, max_update_bytes};
use crate::model::{Heap, Host, Key, KeyType, MAX_VALUE, Op, Pulse, Result, check_value};

/// Offsets in memory have 32 bits, and longer runs would gain nothing.
const MOST_MEMORY_BYTES: usize = 1 << 30;
const MOST_WRITE_BYTES: usize = 128 << 10;

/// Takes the updates of any number of streams in any order, and gives each stream back in the order of its positions.
///
/// The streams share one budget of memory, and what does not fit goes to one temporary file. Beyond the budget, an open
/// stream takes about 150 bytes.
pub struct Sorter<F, H: Host = Heap> {
    streams: Vec<Stream<H>, H>,
    closed: Vec<StreamId, H>,
    /// Half of the budget, for pending updates. The other half is for sorting them, or for merging.
    half_budget: usize,
    pending_bytes: usize,
    scratch: Vec<Item, H>,
    tape: Tape<F, H>,
    streams_on_tape: usize,
}

/// Names an open stream of a [`Sorter`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StreamId(usize);

struct Stream<H: Host> {
    key_type: Option<KeyType>,
    /// The most bytes that any of its records takes.
    longest: usize,
    pending: Pending<H>,
    chain: Chain,
}

impl<H: Host> Stream<H> {
    fn new(host: &H) -> Self {
        Self { key_type: None, longest: 0, pending: Pending::new(host), chain: Chain::default() }
    }
}

impl<F: TempFile, H: Host> Sorter<F, H> {
    /// A sorter that keeps to about `memory_bytes` from `host`.
    pub fn new_in(memory_bytes: usize, file: F, host: H) -> Self {
        let half_budget = memory_bytes.min(MOST_MEMORY_BYTES) / 2;
        Self {
            streams: Vec::new_in(host.clone()),
            closed: Vec::new_in(host.clone()),
            half_budget,
            pending_bytes: 0,
            scratch: Vec::new_in(host.clone()),
            tape: Tape::new(file, (half_budget / 4).min(MOST_WRITE_BYTES), &host),
            streams_on_tape: 0,
        }
    }

    /// Starts an empty stream.
    pub fn open(&mut self) -> StreamId {
        self.closed.pop().unwrap_or_else(|| {
            self.streams.push(Stream::new(self.closed.allocator()));
            StreamId(self.streams.len() - 1)
        })
    }

    /// Forgets a stream, whose name must not be used again. The file is cleared once no open stream has updates in it.
    pub fn close(&mut self, id: StreamId) {
        let stream = std::mem::replace(&mut self.streams[id.0], Stream::new(self.closed.allocator()));
        self.closed.push(id);
        self.pending_bytes -= stream.pending.memory_bytes();
        if stream.chain.runs > 0 {
            self.streams_on_tape -= 1;
            if self.streams_on_tape == 0 {
                self.tape.clear();
            }
        }
    }

    /// Adds an update to a stream, or changes nothing and says why.
    #[inline(always)]
    pub fn push(&mut self, id: StreamId, position: i64, key: Key<'_>, op: Op, value: f64) -> Result<()> {
        check_value(value)?;
        let (mut stream, bytes) = (&mut self.streams[id.0], max_update_bytes(key));
        stream.key_type = Some(key.key_type().joining(stream.key_type)?);
        if !stream.pending.has_room(bytes) {
            self.make_room(id, bytes);
            stream = &mut self.streams[id.0];
        }
        stream.longest = stream.longest.max(bytes);
        stream.pending.push(position.abs_diff(i64::MIN), key, op, value);
        Ok(())
    }

    /// Adds an update if it is good and needs no new memory, and says whether it did. If not, call [`Self::push`]. This
    /// never fails, allocates or calls the host or the file, so it needs no guard against any of that.
    #[inline(always)]
    pub fn note(&mut self, id: StreamId, position: i64, key: Key<'_>, op: Op, value: f64) -> bool {
        let Some(stream) = self.streams.get_mut(id.0) else { return false };
        let bytes = max_update_bytes(key);
        let fits = stream.key_type == Some(key.key_type()) && bytes <= stream.longest && stream.pending.has_room(bytes);
        let is_noted = fits && value.abs() <= MAX_VALUE;
        if is_noted {
            stream.pending.push(position.abs_diff(i64::MIN), key, op, value);
        }
        is_noted
    }

    #[cold]
    fn make_room(&mut self, id: StreamId, bytes: usize) {
        if self.pending_bytes + self.streams[id.0].pending.growth_bytes(bytes) > self.half_budget {
            let mut pulse = Pulse::new(self.closed.allocator());
            for number in 0..self.streams.len() {
                pulse.tick();
                // A busy stream is likely to fill its memory again.
                let is_busy = number == id.0 || self.streams[number].pending.is_half_full();
                self.spill(number);
                if !is_busy {
                    self.release(number);
                }
            }
        }
        let pending = &mut self.streams[id.0].pending;
        self.pending_bytes -= pending.memory_bytes();
        pending.grow(bytes);
        self.pending_bytes += pending.memory_bytes();
    }

    fn spill(&mut self, number: usize) {
        let Stream { pending, chain, .. } = &mut self.streams[number];
        self.streams_on_tape += usize::from(chain.runs == 0 && !pending.items().is_empty());
        pending.sort(&mut self.scratch);
        self.tape.spill(chain, pending);
        pending.clear();
    }

    fn release(&mut self, number: usize) {
        let empty = Pending::new(self.closed.allocator());
        self.pending_bytes -= std::mem::replace(&mut self.streams[number].pending, empty).memory_bytes();
    }

    /// Visits a stream's updates by rising position, ties in the order of arrival, until `visit` fails. The stream
    /// keeps them.
    #[inline(always)]
    pub fn replay(&mut self, id: StreamId, mut visit: impl FnMut(Key<'_>, Op, f64) -> Result<()>) -> Result<()> {
        let host = self.closed.allocator().clone();
        let Stream { key_type: Some(key_type), longest, ref mut pending, chain } = self.streams[id.0] else {
            return Ok(());
        };
        if chain.runs == 0 {
            pending.sort(&mut self.scratch);
            let mut pulse = Pulse::new(&host);
            return pending.items().iter().try_for_each(|item| {
                pulse.tick();
                // With the type known, a key stays in a register.
                if key_type == KeyType::Bigint {
                    let (key, op, value) = Reader::new(pending.record(item).0).update(KeyType::Bigint)?;
                    return visit(key, op, value);
                }
                let (key, op, value) = Reader::new(pending.record(item).0).update(key_type)?;
                visit(key, op, value)
            });
        }
        self.spill(id.0);
        self.release(id.0);
        self.scratch = Vec::new_in(host.clone());
        let merger = RunMerger { key_type, longest, memory_bytes: self.half_budget, host: &host };
        merger.replay(&mut self.tape, self.streams[id.0].chain, visit)
    }
}
