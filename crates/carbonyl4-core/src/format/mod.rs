//! The byte format, which `docs/format.md` specifies. Everything is little-endian and may sit at any alignment.
//!
//! ```text
//! preamble   magic (4) | version (2) | checksum of all that follows (8)
//! header     parameters, geometry, counters and generator (108) | total (8) | bound on the keys not held (4)
//! directory  where each group ends (4 each)
//! groups     a few buckets and their cells: see `group`
//! ```

mod batch;
mod decode;
mod encode;
mod gauge;
mod group;
mod header;
mod leaders;
mod stored;
mod wire;

use xxhash_rust::xxh3::Xxh3Default;

pub use batch::{Batch, StoredBatch};
pub use header::Info;
pub use leaders::leaders_for;
pub use stored::{Source, StoredSketch};
pub(crate) use wire::{MAX_VARINT_BYTES, Reader, Sink, Writer, max_update_bytes};

use crate::model::{
    Error, FORMAT_VERSION, GAUGE_FORMAT_VERSION, Host, KeyType, MAX_BYTES, Result, STRETCH, TOTAL_FORMAT_VERSION,
};

/// Something with a stored form.
pub trait Encode {
    /// The length of the stored form, or why there can be none.
    fn encoded_len(&self) -> Result<usize>;

    /// Writes the stored form.
    ///
    /// # Panics
    /// If `out` is not as long as [`Self::encoded_len`] said.
    fn encode(&self, out: &mut [u8]);

    /// The stored form, in a new vector.
    fn to_bytes(&self) -> Result<Vec<u8>> {
        let mut bytes = vec![0; self.encoded_len()?];
        self.encode(&mut bytes);
        Ok(bytes)
    }
}

/// Returns [`Error::Malformed`] with the given message unless the condition holds.
macro_rules! ensure {
    ($condition:expr, $($message:tt)+) => {
        let holds: bool = $condition;
        if !holds {
            return Err($crate::model::Error::Malformed(format!($($message)+)));
        }
    };
}
pub(crate) use ensure;

/// One of the three kinds of stored value, and the preamble that they have in common.
pub(crate) struct Kind {
    name: &'static str,
    magic: [u8; 4],
    /// The newest.
    pub version: u16,
}

impl Kind {
    pub const SKETCH: Self = Self { name: "sketch", magic: *b"CB4S", version: TOTAL_FORMAT_VERSION };
    pub const BATCH: Self = Self { name: "batch", magic: *b"CB4B", version: FORMAT_VERSION };
    pub const GAUGE: Self = Self { name: "gauge", magic: *b"CB4G", version: GAUGE_FORMAT_VERSION };
    pub const PREAMBLE_BYTES: usize = 14;
    const CHECKSUM_OFFSET: usize = 6;

    #[inline]
    pub fn check_size(&self, bytes: usize) -> Result<usize> {
        if bytes > MAX_BYTES { Err(Error::TooLarge { what: self.name, bytes }) } else { Ok(bytes) }
    }

    /// Writes the preamble, once all that follows it is in place.
    pub fn seal(&self, bytes: &mut [u8], version: u16, host: &impl Host) {
        let (preamble, contents) = bytes.split_at_mut(Self::PREAMBLE_BYTES);
        let mut writer = Writer::new(preamble);
        writer.put(&self.magic);
        writer.put(&version.to_le_bytes());
        writer.put(&checksum(contents, host));
    }

    /// Checks the magic and the version, and returns the version and what follows the preamble.
    pub fn open<'a>(&self, bytes: &'a [u8]) -> Result<(u16, &'a [u8])> {
        let mut reader = Reader::new(bytes);
        ensure!(reader.array() == Ok(self.magic), "data does not start as a {} does", self.name);
        let version = u16::from_le_bytes(reader.array()?);
        if self.magic == Self::GAUGE.magic {
            ensure!(version == self.version, "this build reads gauges of format {}, not {version}", self.version);
        } else if version > TOTAL_FORMAT_VERSION {
            return Err(Error::NewerFormat(version));
        }
        let exists = version == self.version || (1..=FORMAT_VERSION).contains(&version);
        ensure!(exists, "there is no format version {version} of a {}", self.name);
        reader.array::<8>()?;
        Ok((version, reader.rest()))
    }

    /// Checks the whole preamble.
    pub fn verify(&self, bytes: &[u8], host: &impl Host) -> Result<()> {
        let (_, contents) = self.open(bytes)?;
        self.check_size(bytes.len())?;
        let stated = &bytes[Self::CHECKSUM_OFFSET..Self::PREAMBLE_BYTES];
        ensure!(stated == checksum(contents, host), "checksum does not match: the data is damaged or cut short");
        Ok(())
    }
}

fn checksum(contents: &[u8], host: &impl Host) -> [u8; 8] {
    let mut hasher = Xxh3Default::new();
    for stretch in contents.chunks(STRETCH) {
        host.check_interrupts();
        hasher.update(stretch);
    }
    hasher.digest().to_le_bytes()
}

pub(crate) fn key_type_code(key_type: Option<KeyType>) -> u8 {
    key_type.map_or(0, |key_type| key_type as u8)
}

pub(crate) fn key_type_from(code: u8) -> Result<Option<KeyType>> {
    let all = [KeyType::Bigint, KeyType::Text, KeyType::Uuid, KeyType::Inet];
    let key_type = all.into_iter().find(|key_type| *key_type as u8 == code);
    ensure!(key_type.is_some() || code == 0, "key type code {code} is not between 0 and 4");
    Ok(key_type)
}
