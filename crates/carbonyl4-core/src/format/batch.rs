//! Batches: updates recorded as they are, to continue a sketch with later.
//!
//! ```text
//! preamble (14) | key type (1) | update count (4) | for each update: key, then op and value
//! ```

use allocator_api2::vec::Vec;

use super::wire::{Matcher, Reader, Sink, Writer, max_update_bytes};
use super::{Encode, Kind, ensure, key_type_code, key_type_from};
use crate::model::{Error, Heap, Host, Key, KeyType, Op, Pulse, Result, STRETCH, check_value};
use crate::state::Sketch;
use crate::updating::BufferedSketch;

const HEADER_BYTES: usize = Kind::PREAMBLE_BYTES + 5;

/// A lossless record of updates, in order.
#[derive(Clone, Debug)]
pub struct Batch<H: Host = Heap> {
    key_type: Option<KeyType>,
    count: u32,
    /// The first `filled` bytes are records.
    records: Vec<u8, H>,
    filled: usize,
}

impl Default for Batch {
    fn default() -> Self {
        Self::new_in(Heap::default())
    }
}

impl<H: Host> Batch<H> {
    /// An empty batch whose memory comes from `host`.
    pub fn new_in(host: H) -> Self {
        Self { key_type: None, count: 0, records: Vec::new_in(host), filled: 0 }
    }

    /// Records one update, or changes nothing and says why.
    #[inline(always)]
    pub fn push(&mut self, key: Key<'_>, op: Op, value: f64) -> Result<()> {
        check_value(value)?;
        let key_type = key.key_type().joining(self.key_type)?;
        if self.records.len() < self.filled + max_update_bytes(key) {
            self.records.resize(self.filled + self.filled.min(STRETCH) + max_update_bytes(key), 0);
        }
        let mut record = Writer::new(&mut self.records[self.filled..]);
        record.put_update(key, op, value);
        self.filled = Kind::BATCH.check_size(HEADER_BYTES + self.filled + record.written)? - HEADER_BYTES;
        self.key_type = Some(key_type);
        self.count += 1;
        Ok(())
    }

    /// About the length of the stored form.
    pub fn record_bytes(&self) -> usize {
        self.filled
    }

    /// The updates so far, for reading.
    pub fn stored(&self) -> StoredBatch<'_> {
        StoredBatch {
            key_type: self.key_type,
            count: self.count,
            is_packed: true,
            records: &self.records[..self.filled],
        }
    }
}

impl<H: Host> Encode for Batch<H> {
    fn encoded_len(&self) -> Result<usize> {
        Ok(HEADER_BYTES + self.filled)
    }

    fn encode(&self, out: &mut [u8]) {
        let host = self.records.allocator();
        let mut writer = Writer::new(&mut out[Kind::PREAMBLE_BYTES..]);
        writer.put(&[key_type_code(self.key_type)]);
        writer.put(&self.count.to_le_bytes());
        for stretch in self.records[..self.filled].chunks(STRETCH) {
            host.check_interrupts();
            writer.put(stretch);
        }
        Kind::BATCH.seal(out, Kind::BATCH.version, host);
    }
}

/// A batch in its stored form.
#[derive(Clone, Copy, Debug)]
pub struct StoredBatch<'a> {
    key_type: Option<KeyType>,
    count: u32,
    is_packed: bool,
    records: &'a [u8],
}

impl<'a> StoredBatch<'a> {
    /// Checks every byte.
    pub fn validate(bytes: &'a [u8], host: &impl Host) -> Result<Self> {
        Kind::BATCH.verify(bytes, host)?;
        let batch = Self::open(bytes)?;
        let mut matcher = Matcher::new(batch.records);
        batch.for_each(host, |key, op, value| {
            matcher.put_update(key, op, value);
            key.validate().and(check_value(value)).map_err(|error| Error::Malformed(error.to_string()))
        })?;
        if batch.is_packed {
            matcher.finish()?;
        }
        Ok(batch)
    }

    /// Reads the header of bytes that have been validated before.
    pub fn open(bytes: &'a [u8]) -> Result<Self> {
        let (version, contents) = Kind::BATCH.open(bytes)?;
        let mut reader = Reader::new(contents);
        let key_type = key_type_from(reader.array::<1>()?[0])?;
        let count = u32::from_le_bytes(reader.array()?);
        ensure!(key_type.is_some() == (count > 0), "key type does not agree with the count of {count} updates");
        Ok(Self { key_type, count, is_packed: version > 1, records: reader.rest() })
    }

    /// The type of the keys, unless the batch is empty.
    pub fn key_type(&self) -> Option<KeyType> {
        self.key_type
    }

    /// The number of updates.
    pub fn len(&self) -> usize {
        self.count as usize
    }

    /// Whether there are no updates.
    pub fn is_empty(&self) -> bool {
        self.count == 0
    }

    /// The key of the first update, unless the batch is empty.
    pub fn first_key(&self) -> Result<Option<Key<'a>>> {
        self.key_type.map(|key_type| Ok(self.read(&mut Reader::new(self.records), key_type)?.0)).transpose()
    }

    #[inline(always)]
    fn read(&self, reader: &mut Reader<'a>, key_type: KeyType) -> Result<(Key<'a>, Op, f64)> {
        if self.is_packed { reader.update(key_type) } else { reader.unpacked_update(key_type) }
    }

    /// The updates in order. [`Self::for_each`] is quicker, and checks for interrupts.
    pub fn updates(self) -> impl Iterator<Item = Result<(Key<'a>, Op, f64)>> {
        let mut reader = Reader::new(self.records);
        (0..self.count).map_while(move |_| Some(self.read(&mut reader, self.key_type?)))
    }

    /// Visits the updates in order, until `visit` fails.
    #[inline(always)]
    pub fn for_each<E: From<Error>>(
        &self,
        host: &impl Host,
        visit: impl FnMut(Key<'a>, Op, f64) -> Result<(), E>,
    ) -> Result<(), E> {
        // In a loop of its own a key stays in registers. Copying one of any type stalls the CPU.
        match self.key_type {
            Some(KeyType::Bigint) if self.is_packed => self.visit_as(KeyType::Bigint, host, visit),
            Some(KeyType::Text) if self.is_packed => self.visit_as(KeyType::Text, host, visit),
            Some(key_type) => self.visit_as(key_type, host, visit),
            None => Ok(Reader::new(self.records).finish()?),
        }
    }

    #[inline(always)]
    fn visit_as<E: From<Error>>(
        &self,
        key_type: KeyType,
        host: &impl Host,
        mut visit: impl FnMut(Key<'a>, Op, f64) -> Result<(), E>,
    ) -> Result<(), E> {
        let (mut reader, mut pulse) = (Reader::new(self.records), Pulse::new(host));
        for _ in 0..self.count {
            pulse.tick();
            let (key, op, value) = self.read(&mut reader, key_type)?;
            visit(key, op, value)?;
        }
        Ok(reader.finish()?)
    }

    /// Continues `sketch` with these updates.
    pub fn apply_to<H: Host>(&self, sketch: &mut Sketch<H>) -> Result<()> {
        let host = sketch.table.host().clone();
        let placeholder = Sketch::new_in(sketch.params, host.clone())?;
        let mut buffered = BufferedSketch::new(std::mem::replace(sketch, placeholder));
        let outcome = self.for_each(&host, |key, op, value| buffered.update(key, op, value));
        *sketch = buffered.finish();
        outcome
    }
}
