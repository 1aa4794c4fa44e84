//! From a sketch to its bytes.

use super::group::{Layout, OFFSET_BYTES};
use super::header::{HEADER_BYTES, Header};
use super::wire::{MAX_VARINT_BYTES, Writer};
use super::{Encode, Kind};
use crate::model::{Host, KeyType, Pulse, Result};
use crate::state::Sketch;
use crate::storage::Bound;

impl<H: Host> Sketch<H> {
    /// An upper bound on the stored length, which takes no pass over the entries.
    pub fn max_encoded_len(&self) -> usize {
        max_len_without_keys(Layout::of(self), self.len()) + self.arena.live_bytes()
    }

    /// Writes the stored form at the start of `room`, and returns its length. That is quicker than [`Encode`], which
    /// takes a pass to learn the length first.
    ///
    /// # Panics
    /// If `room` is shorter than the stored form, which [`Self::max_encoded_len`] never is.
    pub fn encode_within(&self, room: &mut [u8]) -> Result<usize> {
        self.check_sums(|sum| sum)?;
        Kind::SKETCH.check_size(self.write(room))
    }

    /// The stored form, in a new vector. This is [`Encode::to_bytes`], for use without the trait.
    pub fn to_bytes(&self) -> Result<Vec<u8>> {
        Encode::to_bytes(self)
    }

    fn write(&self, room: &mut [u8]) -> usize {
        let header = Header::of(self);
        header.write(room);
        let (layout, mut pulse) = (Layout::of(self), Pulse::new(self.table.host()));
        let (directory, groups) = room[HEADER_BYTES..].split_at_mut(layout.directory_bytes());
        let mut groups = Writer::new(groups);
        for (group, end) in directory.as_chunks_mut::<OFFSET_BYTES>().0.iter_mut().enumerate() {
            pulse.tick();
            layout.specialized(
                #[inline(always)]
                |layout| layout.write_group(self, group, &mut groups),
            );
            *end = (groups.written as u32).to_le_bytes();
        }
        let len = HEADER_BYTES + layout.directory_bytes() + groups.written;
        Kind::SKETCH.seal(&mut room[..len], header.version, self.table.host());
        len
    }
}

/// Leaves out the keys that are in the arena.
fn max_len_without_keys(layout: Layout, entries: usize) -> usize {
    let key_bytes = match layout.key_type {
        KeyType::Bigint => MAX_VARINT_BYTES,
        KeyType::Text => 3,
        KeyType::Uuid | KeyType::Inet => 0,
    };
    let error_bytes = if layout.cells_per_bucket > 0 { size_of::<Bound>() } else { 0 };
    HEADER_BYTES
        + layout.directory_bytes()
        + layout.buckets * (layout.mask_bytes() + layout.cells_per_bucket * size_of::<Bound>())
        + entries * (key_bytes + 2 * size_of::<f64>() + error_bytes)
}

impl<H: Host> Encode for Sketch<H> {
    /// Fails for just those sketches that [`Sketch::from_bytes`] would refuse, so what is stored can be restored.
    fn encoded_len(&self) -> Result<usize> {
        self.check_sums(|sum| sum)?;
        let layout = Layout::of(self);
        let mut len = HEADER_BYTES + layout.directory_bytes();
        layout.write_groups(self, &mut len);
        Kind::SKETCH.check_size(len)
    }

    fn encode(&self, out: &mut [u8]) {
        assert_eq!(self.write(out), out.len(), "the buffer must be as long as encoded_len said");
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::{FORMAT_VERSION, MAX_BYTES, Params};
    use crate::storage::Geometry;

    #[test]
    fn a_sketch_of_bigint_keys_is_never_too_large_to_store() {
        for bucket_size in Params::BUCKET_SIZE.min..=Params::BUCKET_SIZE.max {
            for capacity in [Params::CAPACITY.max / 2, Params::CAPACITY.max] {
                let params = Params { capacity, bucket_size, ..Params::default() }.checked().unwrap();
                let geometry = Geometry { shift: 0, ..Geometry::of(&params) };
                let layout = Layout::new(FORMAT_VERSION, bucket_size, geometry, Some(KeyType::Bigint), false);
                assert!(max_len_without_keys(layout, params.capacity) <= MAX_BYTES, "{params:?}");
            }
        }
    }
}
