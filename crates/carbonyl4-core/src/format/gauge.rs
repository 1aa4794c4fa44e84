//! The stored form of a gauge.
//!
//! ```text
//! preamble | length of the sketch (4) | the sketch, tombstones and all | clock and generations | times | cells | marks
//!          | the times that are ahead
//! ```

use super::wire::{MAX_VARINT_BYTES, Matcher, Reader, Sink, Writer, unzigzag, zigzag};
use super::{Encode, Kind, ensure};
use crate::gauging::{Ahead, Clock, FOREVER, Gauge, Marks, NEVER, Timeline, Times};
use crate::model::{FORMAT_VERSION, Heap, Host, Pulse, Result, Stamp};
use crate::state::Sketch;
use crate::storage::{Bound, Ledger};

const SKETCH_OFFSET: usize = Kind::PREAMBLE_BYTES + size_of::<u32>();
/// How many varints a gauge has, however small.
const STATE_VARINTS: usize = 11;

impl Gauge {
    /// Loads bytes from anywhere, checking all of them.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        Self::from_bytes_in(bytes, Heap::default())
    }
}

impl<H: Host> Gauge<H> {
    /// As [`Gauge::from_bytes`], into the memory of `host`.
    pub fn from_bytes_in(bytes: &[u8], host: H) -> Result<Self> {
        Kind::GAUGE.verify(bytes, &host)?;
        let (sketch, timeline) = split(bytes)?;
        ensure!(Kind::SKETCH.open(sketch)?.0 >= FORMAT_VERSION, "a gauge's sketch is of format 1");
        let gauge = Self::load(Sketch::load_checked(sketch, &host, true)?, timeline)?;
        gauge.check()?;
        let mut matcher = Matcher::new(timeline);
        gauge.write_timeline(&mut matcher);
        matcher.finish()?;
        Ok(gauge)
    }

    /// As [`Sketch::from_trusted_bytes_in`].
    pub fn from_trusted_bytes_in(bytes: &[u8], host: H) -> Result<Self> {
        let (sketch, timeline) = split(bytes)?;
        Self::load(Sketch::from_trusted_bytes_in(sketch, host)?, timeline)
    }

    /// An upper bound on the stored length, which takes no pass over the entries.
    pub fn max_encoded_len(&self) -> usize {
        let (marks, cells) = (self.timeline.past.marks.0.len(), self.timeline.past.older.cells().len());
        let varints = STATE_VARINTS + 2 * (self.sketch.len() + marks + self.timeline.past.ahead.0.len());
        SKETCH_OFFSET
            + self.sketch.max_encoded_len()
            + varints * MAX_VARINT_BYTES
            + (cells + 2 * marks) * size_of::<u32>()
    }

    /// As [`Sketch::encode_within`].
    pub fn encode_within(&self, room: &mut [u8]) -> Result<usize> {
        let sketch_len = self.sketch.encode_within(&mut room[SKETCH_OFFSET..])?;
        room[Kind::PREAMBLE_BYTES..SKETCH_OFFSET].copy_from_slice(&(sketch_len as u32).to_le_bytes());
        let mut writer = Writer::new(&mut room[SKETCH_OFFSET + sketch_len..]);
        self.write_timeline(&mut writer);
        let len = Kind::GAUGE.check_size(SKETCH_OFFSET + sketch_len + writer.written)?;
        Kind::GAUGE.seal(&mut room[..len], Kind::GAUGE.version, self.sketch.table.host());
        Ok(len)
    }

    /// The stored form, in a new vector. This is [`Encode::to_bytes`], for use without the trait.
    pub fn to_bytes(&self) -> Result<Vec<u8>> {
        Encode::to_bytes(self)
    }

    fn write_timeline(&self, sink: &mut impl Sink) {
        let Timeline { clock, past, backoff, .. } = &self.timeline;
        sink.put_varint(self.expire().unwrap_or(0) as u64);
        put_time(sink, clock.newest, 0);
        for time in [clock.newest_set, past.older_last, past.younger_last, past.buried_last, past.turned, backoff.since]
        {
            put_time(sink, time, clock.newest);
        }
        sink.put_varint(backoff.overflows.into());
        sink.put_varint(past.marks.0.len() as u64);
        for at in self.sketch.table.positions() {
            let Times { set, last, flags } = self.timeline.get(at);
            let is_plain_set = set == last && flags == 0;
            sink.put_varint(((clock.newest - last) as u64) << 1 | u64::from(!is_plain_set));
            if !is_plain_set {
                sink.put_varint(if set == NEVER {
                    0
                } else {
                    zigzag(set - last) << Times::FLAG_BITS | u64::from(flags)
                });
            }
        }
        let mut pulse = Pulse::new(self.sketch.table.host());
        for cell in past.older.cells() {
            pulse.tick();
            sink.put_bound_if(true, *cell);
        }
        for mark in &past.marks.0 {
            pulse.tick();
            put_time(sink, mark.newest, clock.newest);
            put_time(sink, mark.others, clock.newest);
            sink.put_word(mark.hash.into(), 4);
            sink.put_bound_if(true, mark.buried);
        }
        sink.put_varint(past.ahead.0.len() as u64);
        for &(hash, time) in &past.ahead.0 {
            sink.put_word(hash.into(), 4);
            put_time(sink, time, clock.newest);
        }
    }

    /// The sketch has bounded its slots by its own length, and so all that is allocated here.
    fn load(sketch: Sketch<H>, bytes: &[u8]) -> Result<Self> {
        let (mut reader, host) = (Reader::new(bytes), sketch.table.host());
        let expire = reader.varint()?;
        ensure!(expire <= Stamp::EXPIRE.max as u64, "expire {expire} is out of range");
        let newest = read_time(&mut reader, 0)?;
        let newest_set = read_time(&mut reader, newest)?;
        let expire = if expire == 0 { FOREVER } else { expire as i64 };
        let mut timeline = Timeline::new(&sketch, Clock { newest, newest_set, expire });
        let Timeline { past, backoff, .. } = &mut timeline;
        for time in
            [&mut past.older_last, &mut past.younger_last, &mut past.buried_last, &mut past.turned, &mut backoff.since]
        {
            *time = read_time(&mut reader, newest)?;
        }
        backoff.overflows = reader.varint()? as u16;
        if reader.varint()? != 0 {
            past.marks = Marks::new(sketch.table.slots(), host);
        }
        for at in sketch.table.positions() {
            let head = reader.varint()?;
            let last = checked_time(newest.saturating_sub((head >> 1) as i64))?;
            let times = match (head & 1 == 1).then(|| reader.varint()).transpose()? {
                None => Times { set: last, last, flags: 0 },
                Some(0) => Times { set: NEVER, last, flags: 0 },
                Some(code) => {
                    let set = checked_time(last + unzigzag(code >> Times::FLAG_BITS))?;
                    Times { set, last, flags: code as u8 & Times::ALL_FLAGS }
                }
            };
            timeline.set(at, times);
        }
        let (past, mut pulse) = (&mut timeline.past, Pulse::new(host));
        past.older = Ledger::new(if past.older_last == NEVER { 0 } else { sketch.geometry.cells() }, host);
        for cell in past.older.cells_mut() {
            pulse.tick();
            *cell = reader.bound()?;
        }
        for mark in &mut past.marks.0 {
            pulse.tick();
            (mark.newest, mark.others) = (read_time(&mut reader, newest)?, read_time(&mut reader, newest)?);
            (mark.hash, mark.buried) = (reader.word(4)? as u32, reader.bound()?);
        }
        let ahead = reader.varint()? as usize;
        ensure!(ahead <= Ahead::<H>::MOST && (ahead == 0 || !past.marks.0.is_empty()), "{ahead} times are too many");
        for _ in 0..ahead {
            past.ahead.0.push((reader.word(4)? as u32, read_time(&mut reader, newest)?));
        }
        reader.finish()?;
        Ok(Self { sketch, timeline })
    }

    /// Checks that the sketch and the timeline agree.
    fn check(&self) -> Result<()> {
        let (sketch, Timeline { clock, past, .. }) = (&self.sketch, &self.timeline);
        ensure!(
            sketch.key_type.is_some() == (clock.newest != NEVER),
            "the newest time does not agree with the key type"
        );
        let lost = past.older_last.max(past.younger_last).max(past.buried_last);
        ensure!(lost.max(past.turned) <= clock.newest, "something is newer than the newest update");
        ensure!(past.older_last <= past.turned, "the older generation is newer than the last turn");
        ensure!(sketch.is_exact() || !past.marks.0.is_empty(), "something was lost, but there are no marks");
        ensure!(lost == NEVER || !sketch.is_exact(), "a gauge that has lost nothing has a generation of cells");
        ensure!(past.younger_last != NEVER || sketch.ledger.greatest() == Bound::ZERO, "the cells have no time");
        ensure!(past.ahead.0.is_sorted_by(|a, b| a.0 < b.0), "the hashes that are ahead are out of order");
        let mut pulse = Pulse::new(sketch.table.host());
        for mark in &past.marks.0 {
            pulse.tick();
            ensure!(mark.others <= mark.newest, "the times of a mark are out of order");
        }
        for at in sketch.table.positions() {
            let is_vague = self.timeline.get(at).flags != 0;
            ensure!(!is_vague || !past.marks.0.is_empty(), "an entry is vague, but there are no marks");
            ensure!(!sketch.entry_at(at).1.is_guess(), "an entry has a value of -0");
        }
        Ok(())
    }
}

impl<H: Host> Encode for Gauge<H> {
    fn encoded_len(&self) -> Result<usize> {
        let mut len = SKETCH_OFFSET + self.sketch.encoded_len()?;
        self.write_timeline(&mut len);
        Kind::GAUGE.check_size(len)
    }

    fn encode(&self, out: &mut [u8]) {
        assert_eq!(self.encode_within(out), Ok(out.len()), "the buffer must be as long as encoded_len said");
    }
}

/// The bytes of the sketch, and those that follow it.
fn split(bytes: &[u8]) -> Result<(&[u8], &[u8])> {
    let mut reader = Reader::new(Kind::GAUGE.open(bytes)?.1);
    let len = reader.word(size_of::<u32>())?;
    Ok((reader.take(len as usize)?, reader.rest()))
}

#[inline(always)]
fn put_time(sink: &mut impl Sink, time: i64, origin: i64) {
    sink.put_varint(if time == NEVER { 0 } else { zigzag(time - origin) + 1 });
}

#[inline(always)]
fn read_time(reader: &mut Reader<'_>, origin: i64) -> Result<i64> {
    reader.varint()?.checked_sub(1).map_or(Ok(NEVER), |code| checked_time(origin.saturating_add(unzigzag(code))))
}

#[inline(always)]
fn checked_time(time: i64) -> Result<i64> {
    ensure!((Stamp::TIME.min..=Stamp::TIME.max).contains(&time), "time {time} is out of range");
    Ok(time)
}
