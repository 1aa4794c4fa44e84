//! From bytes to a sketch, with or without checking everything.

use super::encode::check_stored;
use super::wire::is_inflated;
use super::{Kind, StoredSketch, ensure};
use crate::model::{Entry, Error, Heap, Host, Result};
use crate::state::Sketch;
use crate::storage::{ANY_WIDTH, Position, Slot};

impl Sketch {
    /// Loads bytes from anywhere, checking all of them.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        Self::from_bytes_in(bytes, Heap::default())
    }
}

impl<H: Host> Sketch<H> {
    /// As [`Sketch::from_bytes`], into the memory of `host`.
    pub fn from_bytes_in(bytes: &[u8], host: H) -> Result<Self> {
        Kind::SKETCH.verify(bytes, &host)?;
        Self::load(bytes, &host, Self::check_entry)
    }

    /// Loads bytes that this crate wrote or has checked before. It skips the checksum and the checks on each entry, so
    /// damaged bytes may give wrong answers or panics later.
    pub fn from_trusted_bytes_in(bytes: &[u8], host: H) -> Result<Self> {
        Self::load(bytes, &host, |_, _, _| Ok(()))
    }

    fn load(bytes: &[u8], host: &H, check: impl Fn(&Self, Position, &Entry<'_>) -> Result<()>) -> Result<Self> {
        let stored = StoredSketch::open(bytes)?;
        let mut sketch = stored.header.to_sketch(stored.info(), host);
        stored.for_each_slot(host, |at, entry| {
            check(&sketch, at, &entry)?;
            let (key, _) = sketch.intern(entry.key)?;
            sketch.table.put::<ANY_WIDTH>(at, Slot { key, estimate: entry.estimate });
            Ok::<_, Error>(())
        })?;
        let stated = stored.info().entries;
        ensure!(sketch.len() == stated, "there are {} entries, not the stated {stated}", sketch.len());
        Ok(sketch)
    }

    /// Checks an entry against the header and the entries before it.
    fn check_entry(&self, at: Position, &Entry { key, estimate }: &Entry<'_>) -> Result<()> {
        let Position { bucket, slot } = at;
        let malformed = |problem: &str| Error::Malformed(format!("bucket {bucket}, slot {slot}: {problem}"));
        let require = |holds: bool, problem: &str| if holds { Ok(()) } else { Err(malformed(problem)) };
        key.validate()
            .and(check_stored(estimate.value))
            .and(check_stored(estimate.unbiased))
            .map_err(|error| malformed(&error.to_string()))?;
        require(!estimate.is_zero(), "both numbers are zero")?;
        require(
            !self.is_exact() || (estimate.exact && !is_inflated(&estimate)),
            "entry is inexact in a sketch that has lost nothing",
        )?;
        require(
            self.geometry.homes(key.hash_with(self.params.seed)).contains(&bucket),
            "key belongs in other buckets",
        )?;
        require(self.locate(key).is_none(), "key is held twice")
    }
}
