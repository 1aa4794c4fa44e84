//! Queries on a stored sketch, without loading it.

use std::ops::Range;

use allocator_api2::vec::Vec;

use super::group::{Layout, OFFSET_BYTES};
use super::header::{HEADER_BYTES, Header};
use super::wire::Reader;
use super::{Info, ensure};
use crate::model::{Bounds, Entry, Error, Estimate, Estimator, Host, Key, Result};
use crate::queries::{Contents, Estimated, Overview, Ranked, Sign, for_each_estimate, rank, subset_sum, top_k};
use crate::storage::{Bound, Tally};

/// Stored bytes that can be read in pieces.
pub trait Source {
    /// The whole length.
    fn size(&self) -> usize;

    /// The bytes of `range`, which lies within [`Self::size`].
    fn read(&mut self, range: Range<usize>) -> &[u8];
}

impl Source for &[u8] {
    fn size(&self) -> usize {
        self.len()
    }

    fn read(&mut self, range: Range<usize>) -> &[u8] {
        &self[range]
    }
}

/// A view of a stored sketch. A point query reads the header and four short pieces at most.
///
/// It checks the header and the structure of what it reads, but not the checksum: pass bytes from elsewhere through
/// [`crate::Sketch::from_bytes`] first.
pub struct StoredSketch<S> {
    source: S,
    pub(super) header: Header,
    pub(super) layout: Layout,
    info: Info,
}

impl<S: Source> StoredSketch<S> {
    /// Reads the header.
    pub fn open(mut source: S) -> Result<Self> {
        let size = source.size();
        let (header, info, layout) = Header::read(source.read(0..HEADER_BYTES.min(size)), size)?;
        Ok(Self { source, header, layout, info })
    }

    /// What the header says.
    pub fn info(&self) -> &Info {
        &self.info
    }

    /// As [`crate::Sketch::point`].
    pub fn point(&mut self, key: Key<'_>) -> Result<Estimate> {
        let signs = self.header.signs();
        Ok(self.find(key)?.map_or(Estimate::absent(self.info.exact), |tally| signs.estimate(&tally)))
    }

    /// As [`crate::Sketch::bounds`].
    pub fn bounds(&mut self, key: Key<'_>) -> Result<Bounds> {
        let tally = match self.find(key)? {
            Some(tally) => tally,
            None => Tally::absent(self.cell_of(key)?),
        };
        Ok(self.header.signs().bounds(&tally))
    }

    /// As [`crate::Sketch::subset`].
    pub fn subset(&mut self, keys: &mut [Key<'_>], host: &impl Host) -> Result<f64> {
        subset_sum(keys, host, |key| self.point(key))
    }

    /// As [`crate::Sketch::total`]. It is in the header, except in format 1, where this reads the whole sketch.
    pub fn total(&mut self, host: &impl Host) -> Result<f64> {
        if let Some(total) = self.header.summary.total {
            return Ok(f64::from_bits(total));
        }
        let mut total = 0.0;
        StoredSketch::open(self.source.read(0..self.info.bytes))?.each(host, |_, tally| total += tally.unbiased)?;
        Ok(total)
    }

    fn find(&mut self, key: Key<'_>) -> Result<Option<Tally>> {
        key.key_type().joining(self.info.key_type)?;
        let (layout, mut found) = (self.layout, None);
        for home in self.header.geometry().homes(key.hash_with(self.info.params.seed)) {
            let per_group = layout.buckets_per_group() as u32;
            let mut reader = self.group((home / per_group) as usize)?;
            for _ in 0..=home % per_group {
                layout.specialized(
                    #[inline(always)]
                    |layout| {
                        layout.read_bucket(
                            &mut reader,
                            #[inline(always)]
                            |_, held, tally| {
                                if held == key {
                                    found = Some(tally);
                                }
                                Ok::<_, Error>(())
                            },
                        )
                    },
                )?;
            }
            if found.is_some() {
                break;
            }
        }
        Ok(found)
    }

    fn cell_of(&mut self, key: Key<'_>) -> Result<Bound> {
        let layout = self.layout;
        if layout.cells_per_bucket == 0 {
            return Ok(self.header.summary.absent_bound);
        }
        let cell = self.header.geometry().cell(key.hash_with(self.info.params.seed));
        let group = cell / layout.cells_per_bucket / layout.buckets_per_group();
        let mut reader = self.group(group)?;
        layout.buckets_of(group).try_for_each(|_| layout.read_bucket(&mut reader, |_, _, _| Ok::<_, Error>(())))?;
        (layout.cells_of(group).start..=cell).try_fold(Bound::ZERO, |_, _| reader.bound())
    }

    fn group(&mut self, group: usize) -> Result<Reader<'_>> {
        let (ends, all) = (self.directory_range(group), self.groups_range());
        let range = group_range(self.source.read(ends), group, all)?;
        Ok(Reader::new(self.source.read(range)))
    }

    fn groups_range(&self) -> Range<usize> {
        self.header.end() + self.layout.directory_bytes()..self.info.bytes
    }

    /// Where the directory gives the ends of the group before `group`, if there is one, and of `group`.
    fn directory_range(&self, group: usize) -> Range<usize> {
        let start = self.header.end();
        start + group.saturating_sub(1) * OFFSET_BYTES..start + (group + 1) * OFFSET_BYTES
    }
}

/// Where a group lies, given the `ends` from its directory range and where `all` the groups lie.
fn group_range(ends: &[u8], group: usize, all: Range<usize>) -> Result<Range<usize>> {
    let mut ends = Reader::new(ends);
    let mut next_end = || ends.array().map(|offset| all.start + u32::from_le_bytes(offset) as usize);
    let start = if group == 0 { all.start } else { next_end()? };
    let end = next_end()?;
    ensure!(start <= end && end <= all.end, "the directory puts group {group} outside the data");
    Ok(start..end)
}

impl<'a> StoredSketch<&'a [u8]> {
    /// Visits every entry, until `visit` fails.
    pub fn for_each<E: From<Error>>(
        &self,
        host: &impl Host,
        mut visit: impl FnMut(Entry<'a>) -> Result<(), E>,
    ) -> Result<(), E> {
        let signs = self.header.signs();
        self.try_each(host, |key, tally| visit(Entry { key, estimate: signs.estimate(&tally) }))
    }

    /// As [`crate::Sketch::for_each_estimate`], until `visit` fails.
    pub fn for_each_estimate<E: From<Error>>(
        &self,
        host: &impl Host,
        visit: impl FnMut(Estimated<'a>) -> Result<(), E>,
    ) -> Result<(), E> {
        for_each_estimate(self, host, visit)
    }

    /// As [`crate::Sketch::top_k`].
    pub fn top_k<H: Host>(&self, k: usize, estimator: Estimator, host: &H) -> Result<Vec<Entry<'a>, H>> {
        top_k(self, k, estimator, host)
    }

    /// As [`crate::Sketch::rank`].
    pub fn rank<H: Host>(&self, k: usize, sign: Sign, host: &H) -> Result<Vec<Ranked<'a>, H>> {
        rank(self, k, sign, host)
    }

    #[inline(always)]
    pub(super) fn for_each_group<E: From<Error>>(
        &self,
        host: &impl Host,
        mut visit: impl FnMut(usize, Reader<'a>) -> Result<(), E>,
    ) -> Result<(), E> {
        let (bytes, all, mut end) = (self.source, self.groups_range(), 0);
        for group in 0..self.layout.groups() {
            host.check_interrupts();
            let range = group_range(&bytes[self.directory_range(group)], group, all.clone())?;
            end = range.end;
            visit(group, Reader::new(&bytes[range]))?;
        }
        Ok(Reader::new(&bytes[end..]).finish()?)
    }
}

impl<'a> Contents<'a> for StoredSketch<&'a [u8]> {
    fn overview(&self) -> Overview {
        let Info { entries, variance_bound, .. } = self.info;
        Overview { entries, signs: self.header.signs(), absent_bound: self.header.summary.absent_bound, variance_bound }
    }

    fn try_each<E: From<Error>>(
        &self,
        host: &impl Host,
        mut visit: impl FnMut(Key<'a>, Tally) -> Result<(), E>,
    ) -> Result<(), E> {
        self.layout.specialized(
            #[inline(always)]
            |layout| {
                self.for_each_group(
                    host,
                    #[inline(always)]
                    |group, mut reader| {
                        for _ in layout.buckets_of(group) {
                            layout.read_bucket(
                                &mut reader,
                                #[inline(always)]
                                |_, key, tally| visit(key, tally),
                            )?;
                        }
                        Ok(())
                    },
                )
            },
        )
    }
}
