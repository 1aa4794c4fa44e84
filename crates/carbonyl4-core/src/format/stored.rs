//! Queries on a stored sketch, without loading it.

use std::ops::Range;

use allocator_api2::vec::Vec;

use super::header::Header;
use super::wire::{GROUP_BUCKETS, OFFSET_BYTES, Reader, directory_bytes};
use super::{HEADER_BYTES, Info, ensure};
use crate::model::{Entry, Error, Estimate, Estimator, Host, Key, KeyType, Result};
use crate::queries::{TopK, subset_sum};
use crate::storage::Position;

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
    info: Info,
}

impl<S: Source> StoredSketch<S> {
    /// Reads the header.
    pub fn open(mut source: S) -> Result<Self> {
        let size = source.size();
        let (header, info) = Header::read(source.read(0..HEADER_BYTES.min(size)), size)?;
        Ok(Self { source, header, info })
    }

    /// What the header says.
    pub fn info(&self) -> &Info {
        &self.info
    }

    /// As [`crate::Sketch::point`].
    pub fn point(&mut self, key: Key<'_>) -> Result<Estimate> {
        let key_type = key.key_type().joining(self.info.key_type)?;
        for home in self.header.geometry().homes(key.hash_with(self.info.params.seed)) {
            let (group, within) = (home as usize / GROUP_BUCKETS, home as usize % GROUP_BUCKETS);
            let groups_start = self.groups_start();
            let ends = self.source.read(Self::directory_range(group));
            let range = group_range(ends, group, groups_start..self.info.bytes)?;
            let mut reader = Reader::new(self.source.read(range));
            let mut found = None;
            for _ in 0..=within {
                reader.bucket(self.info.params.bucket_size, key_type, |_, entry| {
                    if entry.key == key {
                        found = Some(entry.estimate);
                    }
                    Ok::<_, Error>(())
                })?;
            }
            if let Some(estimate) = found {
                return Ok(estimate);
            }
        }
        Ok(Estimate::absent(self.info.exact))
    }

    /// As [`crate::Sketch::subset`].
    pub fn subset(&mut self, keys: &mut [Key<'_>], host: &impl Host) -> Result<f64> {
        subset_sum(keys, host, |key| self.point(key))
    }

    fn groups_start(&self) -> usize {
        HEADER_BYTES + directory_bytes(self.header.geometry().buckets())
    }

    /// Where the directory gives the ends of the group before `group`, if there is one, and of `group`.
    fn directory_range(group: usize) -> Range<usize> {
        HEADER_BYTES + group.saturating_sub(1) * OFFSET_BYTES..HEADER_BYTES + (group + 1) * OFFSET_BYTES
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
        self.for_each_slot(host, |_, entry| visit(entry))
    }

    /// As [`crate::Sketch::top_k`].
    pub fn top_k<H: Host>(&self, k: usize, estimator: Estimator, host: &H) -> Result<Vec<Entry<'a>, H>> {
        let mut top = TopK::new(k, estimator, self.info.entries, host);
        self.for_each(host, |entry| {
            top.offer(entry);
            Ok::<_, Error>(())
        })?;
        Ok(top.finish())
    }

    pub(super) fn for_each_slot<E: From<Error>>(
        &self,
        host: &impl Host,
        mut visit: impl FnMut(Position, Entry<'a>) -> Result<(), E>,
    ) -> Result<(), E> {
        let bytes = self.source;
        let buckets = self.header.geometry().buckets();
        // With no key type there are no entries, and any that appear fail the count.
        let key_type = self.info.key_type.unwrap_or(KeyType::Bigint);
        let mut end = 0;
        for (group, first) in (0..buckets).step_by(GROUP_BUCKETS).enumerate() {
            host.check_interrupts();
            let range = group_range(&bytes[Self::directory_range(group)], group, self.groups_start()..bytes.len())?;
            end = range.end;
            let mut reader = Reader::new(&bytes[range]);
            for bucket in first as u32..buckets.min(first + GROUP_BUCKETS) as u32 {
                reader.bucket(self.info.params.bucket_size, key_type, |slot, entry| {
                    visit(Position { bucket, slot }, entry)
                })?;
            }
            reader.finish()?;
        }
        Ok(Reader::new(&bytes[end..]).finish()?)
    }
}
