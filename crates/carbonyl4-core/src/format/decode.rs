//! From bytes to a sketch, with or without checking everything.

use super::group::{Layout, is_inflated};
use super::header::{HEADER_BYTES, Header};
use super::wire::{Matcher, Reader};
use super::{Kind, StoredSketch, ensure};
use crate::model::{Error, FORMAT_VERSION, Heap, Host, Key, Result, check_sum};
use crate::state::Sketch;
use crate::storage::{ANY_WIDTH, Position, Slot, Tally};

impl Sketch {
    /// Loads bytes from anywhere, checking all of them.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        Self::from_bytes_in(bytes, Heap::default())
    }
}

impl<H: Host> Sketch<H> {
    /// As [`Sketch::from_bytes`], into the memory of `host`.
    pub fn from_bytes_in(bytes: &[u8], host: H) -> Result<Self> {
        Self::load_checked(bytes, &host, false)
    }

    pub(super) fn load_checked(bytes: &[u8], host: &H, has_tombstones: bool) -> Result<Self> {
        Kind::SKETCH.verify(bytes, host)?;
        let sketch =
            Self::load(bytes, host, |sketch, at, key, tally| sketch.check_entry(at, key, tally, has_tombstones))?;
        let Header { version, summary, .. } = StoredSketch::open(bytes)?.header;
        if version >= FORMAT_VERSION {
            ensure!(summary == Header::of(&sketch).summary, "the total or the bound in the header is wrong");
            let layout = Layout::of(&sketch);
            let mut matcher = Matcher::new(&bytes[HEADER_BYTES + layout.directory_bytes()..]);
            layout.write_groups(&sketch, &mut matcher);
            matcher.finish()?;
        }
        Ok(sketch)
    }

    /// Loads bytes that this crate wrote or has checked before. It skips the checksum and the checks on each entry, so
    /// damaged bytes may give wrong answers or panics later.
    pub fn from_trusted_bytes_in(bytes: &[u8], host: H) -> Result<Self> {
        Self::load(bytes, &host, |_, _, _, _| Ok(()))
    }

    fn load(bytes: &[u8], host: &H, check: impl Fn(&Self, Position, Key<'_>, Tally) -> Result<()>) -> Result<Self> {
        let stored = StoredSketch::open(bytes)?;
        let (layout, mut sketch) = (stored.layout, stored.header.to_sketch(stored.info(), host));
        stored.for_each_group(host, |group, reader| {
            layout.specialized(
                #[inline(always)]
                |layout| sketch.load_group(layout, group, reader.clone(), &check),
            )
        })?;
        // Format 1 does not record this, but an exact sketch shows it.
        if !layout.is_packed && sketch.entries().any(|entry| entry.estimate.value < 0.0) {
            sketch.admit_negatives();
        }
        let stated = stored.info().entries;
        ensure!(sketch.len() == stated, "there are {} entries, not the stated {stated}", sketch.len());
        Ok(sketch)
    }

    #[inline(always)]
    fn load_group(
        &mut self,
        layout: Layout,
        group: usize,
        mut reader: Reader<'_>,
        check: &impl Fn(&Self, Position, Key<'_>, Tally) -> Result<()>,
    ) -> Result<()> {
        for bucket in layout.buckets_of(group) {
            let masks = reader.peek();
            layout.read_bucket(
                &mut reader,
                #[inline(always)]
                |slot, key, tally| {
                    let at = Position { bucket: bucket as u32, slot };
                    check(self, at, key, tally)?;
                    let slot = Slot { key: self.intern(key)?, tally };
                    if layout.width == 4 {
                        self.table.put::<4>(at, slot)
                    } else {
                        self.table.put::<ANY_WIDTH>(at, slot)
                    }
                    Ok::<_, Error>(())
                },
            )?;
            if layout.may_hold_guess(masks) {
                let values = self.table.bucket::<ANY_WIDTH>(bucket as u32).values;
                self.has_uncovered_guesses |= values.contains(&Tally::GUESS.to_bits());
            }
        }
        for cell in &mut self.ledger.cells_mut()[layout.cells_of(group)] {
            *cell = reader.bound()?;
        }
        reader.finish()
    }

    /// Checks an entry against the header and the entries before it.
    fn check_entry(&self, at: Position, key: Key<'_>, tally: Tally, may_be_zero: bool) -> Result<()> {
        let Position { bucket, slot } = at;
        let malformed = |problem: &str| Error::Malformed(format!("bucket {bucket}, slot {slot}: {problem}"));
        let require = |holds: bool, problem: &str| if holds { Ok(()) } else { Err(malformed(problem)) };
        key.validate()
            .and(check_sum(tally.value))
            .and(check_sum(tally.unbiased))
            .map_err(|error| malformed(&error.to_string()))?;
        require(may_be_zero || !tally.is_zero(), "both numbers are zero")?;
        require(
            !self.is_exact() || (tally.is_exact() && !is_inflated(&tally)),
            "entry is inexact in a sketch that has lost nothing",
        )?;
        require(
            self.geometry.homes(key.hash_with(self.params.seed)).contains(&bucket),
            "key belongs in other buckets",
        )?;
        require(self.locate(key).is_none(), "key is held twice")
    }
}
