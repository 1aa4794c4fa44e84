//! Sorted runs in a temporary file.
//!
//! ```text
//! run   where the stream's run before it is (24) | for each update: the step from the last position, its record
//! ```
//!
//! The runs of a stream are chained on the tape, so that memory does not grow with their number.

use allocator_api2::vec::Vec;

use super::pending::Pending;
use crate::format::{MAX_VARINT_BYTES, Reader, Sink, Writer};
use crate::model::{Host, Result};

/// Somewhere to put what does not fit in memory. To fail, unwind; then drop the sorter.
pub trait TempFile {
    /// Writes `bytes` at `offset`, which is the end of what has been written.
    fn write(&mut self, offset: u64, bytes: &[u8]);

    /// Fills `bytes` from what has been written.
    fn read(&mut self, offset: u64, bytes: &mut [u8]);

    /// Gives the space back. The next write is at offset 0.
    fn clear(&mut self);
}

pub(super) const LINK_BYTES: usize = 24;
/// Records up to this long are copied as one block, with whatever follows them.
const SHORT_RECORD: usize = 32;

/// Where a run is. An empty one ends a chain.
#[derive(Clone, Copy, Default)]
pub(super) struct Run {
    pub start: u64,
    pub end: u64,
    /// Of two updates with one position, the one in the run of the lower age arrived first.
    pub age: u64,
}

impl Run {
    pub fn read(link: &mut Reader<'_>) -> Result<Self> {
        Ok(Self { start: link.word(8)?, end: link.word(8)?, age: link.word(8)? })
    }
}

/// The runs of one stream.
#[derive(Clone, Copy, Default)]
pub(super) struct Chain {
    pub newest: Run,
    last_position: u64,
    pub runs: usize,
}

pub(super) struct Tape<F, H: Host> {
    file: F,
    flushed: u64,
    /// The first `filled` bytes come after what has been flushed.
    buffer: Vec<u8, H>,
    filled: usize,
    buffer_bytes: usize,
}

impl<F: TempFile, H: Host> Tape<F, H> {
    pub fn new(file: F, buffer_bytes: usize, host: &H) -> Self {
        Self { file, flushed: 0, buffer: Vec::new_in(host.clone()), filled: 0, buffer_bytes }
    }

    pub fn clear(&mut self) {
        self.file.clear();
        (self.flushed, self.filled) = (0, 0);
    }

    fn end(&self) -> u64 {
        self.flushed + self.filled as u64
    }

    fn flush(&mut self) {
        if self.filled > 0 {
            self.file.write(self.flushed, &self.buffer[..self.filled]);
            (self.flushed, self.filled) = (self.end(), 0);
        }
    }

    pub fn read(&mut self, offset: u64, bytes: &mut [u8]) {
        if offset + bytes.len() as u64 > self.flushed {
            self.flush();
        }
        self.file.read(offset, bytes);
    }

    /// Appends what `write` writes, which is at most `bytes`.
    #[inline(always)]
    fn append(&mut self, bytes: usize, write: impl FnOnce(&mut Writer<'_>)) {
        if self.filled + bytes > self.buffer.len() {
            self.make_room(bytes);
        }
        let mut writer = Writer::new(&mut self.buffer[self.filled..]);
        write(&mut writer);
        self.filled += writer.written;
    }

    #[cold]
    fn make_room(&mut self, bytes: usize) {
        self.buffer.allocator().check_interrupts();
        self.flush();
        self.buffer.resize(self.buffer.len().max(self.buffer_bytes).max(bytes), 0);
    }

    pub fn start_run(&mut self, chain: &mut Chain, age: u64) {
        let (before, start) = (chain.newest, self.end());
        let link = [before.start, before.end, before.age].map(u64::to_le_bytes);
        self.append(LINK_BYTES, |writer| writer.put(link.as_flattened()));
        let newest = Run { start, end: self.end(), age };
        *chain = Chain { newest, last_position: 0, runs: chain.runs + 1 };
    }

    /// Adds a record of at most `bytes` to the chain's newest run, which must be at the end of the tape.
    #[inline(always)]
    pub fn extend_run(&mut self, chain: &mut Chain, position: u64, bytes: usize, write: impl FnOnce(&mut Writer<'_>)) {
        self.append(
            MAX_VARINT_BYTES + bytes,
            #[inline(always)]
            |writer| {
                writer.put_varint(position - chain.last_position);
                write(writer);
            },
        );
        (chain.newest.end, chain.last_position) = (self.end(), position);
    }

    /// Writes sorted updates as a run, or as more of the last one if they follow it in every way.
    pub fn spill(&mut self, chain: &mut Chain, pending: &Pending<H>) {
        let Some(first) = pending.items().first() else { return };
        if chain.runs == 0 || chain.newest.end != self.end() || first.position < chain.last_position {
            self.start_run(chain, self.end());
        }
        // A local copy can stay in registers.
        let mut extended = *chain;
        for item in pending.items() {
            let (bytes, len) = pending.record(item);
            self.extend_run(&mut extended, item.position, SHORT_RECORD + len, |writer| {
                match bytes.first_chunk::<SHORT_RECORD>() {
                    Some(block) if len <= SHORT_RECORD => {
                        writer.put(block);
                        writer.written -= SHORT_RECORD - len;
                    }
                    _ => put_long(writer, &bytes[..len]),
                }
            });
        }
        *chain = extended;
    }
}

/// Out of line, or the compiler would make one call to `memcpy` of this and the copy of a block.
#[cold]
#[inline(never)]
fn put_long(writer: &mut Writer<'_>, record: &[u8]) {
    writer.put(record);
}
