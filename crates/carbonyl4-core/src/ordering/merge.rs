//! Merging the runs of a stream.

use allocator_api2::vec::Vec;

use super::TempFile;
use super::tape::{Chain, LINK_BYTES, Run, Tape};
use crate::format::{MAX_VARINT_BYTES, Reader, Sink};
use crate::model::{Host, Key, KeyType, Op, Result, filled};

/// Shorter reads would cost more than a further pass, and longer ones would not fit the cache.
const LEAST_READ_BYTES: usize = 2 << 10;
const MOST_READ_BYTES: usize = 64 << 10;

/// Reads one run.
struct Cursor<H: Host> {
    /// What has not been read into the buffer.
    unread: Run,
    /// The bytes from `at` to `end` start with a record, whose position is known.
    buffer: Vec<u8, H>,
    at: usize,
    end: usize,
}

impl<H: Host> Cursor<H> {
    #[inline(never)]
    fn refill<F: TempFile>(&mut self, tape: &mut Tape<F, H>) {
        self.buffer.allocator().check_interrupts();
        self.buffer.copy_within(self.at..self.end, 0);
        (self.at, self.end) = (0, self.end - self.at);
        let len = (self.unread.end - self.unread.start).min((self.buffer.len() - self.end) as u64);
        tape.read(self.unread.start, &mut self.buffer[self.end..][..len as usize]);
        self.unread.start += len;
        self.end += len as usize;
    }
}

pub(super) struct RunMerger<'h, H: Host> {
    pub key_type: KeyType,
    /// The most bytes that a record of the stream takes.
    pub longest: usize,
    pub memory_bytes: usize,
    pub host: &'h H,
}

impl<H: Host> RunMerger<'_, H> {
    /// A record, and the step to the next.
    fn step_bytes(&self) -> usize {
        self.longest + MAX_VARINT_BYTES
    }

    fn least_buffer_bytes(&self) -> usize {
        LEAST_READ_BYTES + self.step_bytes()
    }

    fn fan_in(&self) -> usize {
        (self.memory_bytes / self.least_buffer_bytes()).max(4)
    }

    /// Visits the updates of a chain in order. If it has too many runs to read at once, it first makes fewer of them.
    #[inline(always)]
    pub fn replay<F: TempFile>(
        &self,
        tape: &mut Tape<F, H>,
        mut chain: Chain,
        mut visit: impl FnMut(Key<'_>, Op, f64) -> Result<()>,
    ) -> Result<()> {
        while chain.runs > self.fan_in() {
            chain = self.merge_pass(tape, chain.newest)?;
        }
        let (cursors, _) = self.open(tape, chain.newest, chain.runs)?;
        // With the type known, a key stays in a register.
        if self.key_type == KeyType::Bigint {
            return self.drain(
                KeyType::Bigint,
                tape,
                cursors,
                #[inline(always)]
                |_, _, (key, op, value)| visit(key, op, value),
            );
        }
        self.drain(
            self.key_type,
            tape,
            cursors,
            #[inline(always)]
            |_, _, (key, op, value)| visit(key, op, value),
        )
    }

    #[inline(never)]
    fn merge_pass<F: TempFile>(&self, tape: &mut Tape<F, H>, mut rest: Run) -> Result<Chain> {
        let mut merged = Chain::default();
        while rest.end > 0 {
            let cursors;
            (cursors, rest) = self.open(tape, rest, self.fan_in())?;
            tape.start_run(&mut merged, cursors[0].unread.age);
            self.drain(self.key_type, tape, cursors, |tape, position, (key, op, value)| {
                tape.extend_run(&mut merged, position, self.longest, |writer| writer.put_update(key, op, value));
                Ok(())
            })?;
        }
        Ok(merged)
    }

    /// Opens up to `count` runs of a chain. Returns them, oldest first, and the rest of the chain.
    fn open<F: TempFile>(&self, tape: &mut Tape<F, H>, mut run: Run, count: usize) -> Result<(Vec<Cursor<H>, H>, Run)> {
        let buffer_bytes = (self.memory_bytes / count).min(MOST_READ_BYTES).max(self.least_buffer_bytes());
        let mut cursors = Vec::with_capacity_in(count, self.host.clone());
        while run.end > 0 && cursors.len() < count {
            let buffer = filled((run.end - run.start).min(buffer_bytes as u64) as usize, self.host);
            let mut cursor = Cursor { unread: run, buffer, at: 0, end: 0 };
            cursor.refill(tape);
            run = Run::read(&mut Reader::new(&cursor.buffer))?;
            cursor.at = LINK_BYTES;
            cursors.push(cursor);
        }
        cursors.sort_unstable_by_key(|cursor| cursor.unread.age);
        Ok((cursors, run))
    }

    #[inline(always)]
    fn drain<F: TempFile>(
        &self,
        key_type: KeyType,
        tape: &mut Tape<F, H>,
        mut cursors: Vec<Cursor<H>, H>,
        mut visit: impl FnMut(&mut Tape<F, H>, u64, (Key<'_>, Op, f64)) -> Result<()>,
    ) -> Result<()> {
        let mut heap = Vec::with_capacity_in(cursors.len(), self.host.clone());
        for (number, cursor) in cursors.iter_mut().enumerate() {
            let mut reader = Reader::new(&cursor.buffer[cursor.at..cursor.end]);
            heap.push(Next { position: reader.varint()?, cursor: number });
            cursor.at = cursor.end - reader.rest().len();
        }
        heap.sort_unstable_by_key(Next::order);
        while let Some(&(mut least)) = heap.first() {
            let cursor = &mut cursors[least.cursor];
            if cursor.end - cursor.at < self.step_bytes() && cursor.unread.start < cursor.unread.end {
                cursor.refill(tape);
            }
            // Runs often do not overlap, so this reads on until another is due or the buffer runs low.
            let rival = heap.get(1).map_or(u64::MAX, |left| left.position.min(heap.get(2).unwrap_or(left).position));
            let mut reader = Reader::new(&cursor.buffer[cursor.at..cursor.end]);
            let next = loop {
                visit(tape, least.position, reader.update(key_type)?)?;
                if reader.rest().is_empty() {
                    break heap.pop().unwrap_or(least);
                }
                least.position += reader.varint()?;
                if least.position >= rival || reader.rest().len() < self.step_bytes() {
                    break least;
                }
            };
            cursor.at = cursor.end - reader.rest().len();
            replace_least(&mut heap, next);
        }
        Ok(())
    }
}

/// A cursor's next update, in a binary heap.
#[derive(Clone, Copy)]
struct Next {
    position: u64,
    cursor: usize,
}

impl Next {
    #[inline(always)]
    fn order(&self) -> u128 {
        u128::from(self.position) << 64 | self.cursor as u128
    }
}

#[inline(always)]
fn replace_least(heap: &mut [Next], next: Next) {
    let mut hole = 0;
    while let Some(left) = heap.get(2 * hole + 1) {
        let is_right_less = heap.get(2 * hole + 2).is_some_and(|right| right.order() < left.order());
        let child = 2 * hole + 1 + usize::from(is_right_less);
        if next.order() < heap[child].order() {
            break;
        }
        (heap[hole], hole) = (heap[child], child);
    }
    if let Some(place) = heap.get_mut(hole) {
        *place = next;
    }
}
