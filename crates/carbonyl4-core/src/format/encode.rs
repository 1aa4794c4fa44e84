//! From a sketch to its bytes.

use super::header::Header;
use super::wire::{GROUP_BUCKETS, Writer, directory_bytes, is_inflated, mask_bytes};
use super::{Encode, HEADER_BYTES, Kind};
use crate::model::{Error, Host, KeyType, MAX_STORED_VALUE, Result};
use crate::state::Sketch;
use crate::storage::ANY_WIDTH;

impl<H: Host> Sketch<H> {
    /// An upper bound on the stored length, which takes no pass over the entries.
    pub fn max_encoded_len(&self) -> usize {
        let buckets = self.table.buckets() as usize;
        let key_overhead = match self.key_type {
            Some(KeyType::Bigint) => size_of::<i64>(),
            Some(KeyType::Text) => size_of::<u16>(),
            _ => 0,
        };
        HEADER_BYTES
            + directory_bytes(buckets)
            + buckets * mask_bytes(self.params.bucket_size)
            + self.len() * (key_overhead + 2 * size_of::<f64>())
            + self.arena.live_bytes()
    }

    /// The stored form, in a new vector. This is [`Encode::to_bytes`], for use without the trait.
    pub fn to_bytes(&self) -> Result<Vec<u8>> {
        Encode::to_bytes(self)
    }
}

impl<H: Host> Encode for Sketch<H> {
    /// Fails for just those sketches that [`Sketch::from_bytes`] would refuse, so what is stored can be restored.
    fn encoded_len(&self) -> Result<usize> {
        let mut len = self.max_encoded_len();
        for at in self.table.positions() {
            let estimate = self.table.get::<ANY_WIDTH>(at).estimate;
            check_stored(estimate.value).and(check_stored(estimate.unbiased))?;
            len -= usize::from(!is_inflated(&estimate)) * size_of::<f64>();
        }
        Kind::SKETCH.check_size(len)
    }

    fn encode(&self, out: &mut [u8]) {
        Header::of(self).write(out);
        let buckets = self.table.buckets();
        let (directory, groups) = out[HEADER_BYTES..].split_at_mut(directory_bytes(buckets as usize));
        let groups_len = groups.len();
        let (mut directory, mut groups) = (Writer::new(directory), Writer::new(groups));
        for first in (0..buckets).step_by(GROUP_BUCKETS) {
            self.table.host().check_interrupts();
            for bucket in first..buckets.min(first + GROUP_BUCKETS as u32) {
                let entries = self.table.positions_in(bucket).map(|at| (at.slot, self.entry_at(at)));
                groups.put_bucket(self.params.bucket_size, entries);
            }
            directory.put(&(groups.written as u32).to_le_bytes());
        }
        assert_eq!(groups.written, groups_len, "the buffer must be as long as encoded_len said");
        Kind::SKETCH.seal(out, self.table.host());
    }
}

#[inline]
pub(super) fn check_stored(number: f64) -> Result<()> {
    if number.abs() <= MAX_STORED_VALUE { Ok(()) } else { Err(Error::SumOutOfRange(number)) }
}
