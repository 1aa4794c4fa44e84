//! Reading and writing the pieces of the format: numbers, keys and buckets.

use super::ensure;
use crate::model::{Entry, Error, Estimate, Inet, Key, KeyType, Result};
use crate::storage::set_bits;

/// Buckets for each directory entry. A lookup reads two such groups at most.
pub(super) const GROUP_BUCKETS: usize = 8;
pub(super) const OFFSET_BYTES: usize = size_of::<u32>();

/// The length of a bucket's three masks, which are packed end to end.
pub(super) fn mask_bytes(width: usize) -> usize {
    (3 * width).div_ceil(8)
}

pub(super) fn directory_bytes(buckets: usize) -> usize {
    buckets.div_ceil(GROUP_BUCKETS) * OFFSET_BYTES
}

/// The stored length of a key.
pub(crate) fn key_bytes(key: Key<'_>) -> usize {
    key.with_bytes(<[u8]>::len) + if key.key_type() == KeyType::Text { size_of::<u16>() } else { 0 }
}

/// Whether `unbiased` differs from `value`, and so is stored.
#[inline]
pub(super) fn is_inflated(estimate: &Estimate) -> bool {
    estimate.unbiased.to_bits() != estimate.value.to_bits()
}

pub(crate) struct Writer<'a> {
    out: &'a mut [u8],
    pub written: usize,
}

impl<'a> Writer<'a> {
    pub fn new(out: &'a mut [u8]) -> Self {
        Self { out, written: 0 }
    }

    #[inline(always)]
    pub fn put(&mut self, bytes: &[u8]) {
        self.out[self.written..][..bytes.len()].copy_from_slice(bytes);
        self.written += bytes.len();
    }

    #[inline(always)]
    pub fn put_key(&mut self, key: Key<'_>) {
        match key {
            Key::Bigint(number) => return self.put(&number.to_le_bytes()),
            Key::Text(text) => self.put(&(text.as_bytes().len() as u16).to_le_bytes()),
            Key::Uuid(_) | Key::Inet(_) => {}
        }
        key.with_bytes(|bytes| self.put(bytes));
    }

    /// Writes a bucket of `width` slots from its entries, each with its slot number.
    #[inline]
    pub(super) fn put_bucket<'k>(&mut self, width: usize, entries: impl Iterator<Item = (usize, Entry<'k>)>) {
        let masks_at = self.written;
        self.written += mask_bytes(width);
        let mut masks = 0_u64;
        for (slot, Entry { key, estimate }) in entries {
            let inflated = is_inflated(&estimate);
            masks |= (1 | u64::from(estimate.exact) << width | u64::from(inflated) << (2 * width)) << slot;
            self.put_key(key);
            self.put(&estimate.value.to_le_bytes());
            if inflated {
                self.put(&estimate.unbiased.to_le_bytes());
            }
        }
        self.out[masks_at..][..mask_bytes(width)].copy_from_slice(&masks.to_le_bytes()[..mask_bytes(width)]);
    }
}

/// A cursor that fails, and never panics, on bytes of any kind.
pub(crate) struct Reader<'a> {
    rest: &'a [u8],
}

#[cold]
pub(super) fn cut_short() -> Error {
    Error::Malformed("data ends too early".into())
}

impl<'a> Reader<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self { rest: bytes }
    }

    pub fn rest(self) -> &'a [u8] {
        self.rest
    }

    pub fn finish(self) -> Result<()> {
        ensure!(self.rest.is_empty(), "{} bytes are left over", self.rest.len());
        Ok(())
    }

    #[inline(always)]
    fn take(&mut self, len: usize) -> Result<&'a [u8]> {
        self.rest.split_off(..len).ok_or_else(cut_short)
    }

    #[inline(always)]
    pub fn array<const N: usize>(&mut self) -> Result<[u8; N]> {
        let (array, rest) = self.rest.split_first_chunk().ok_or_else(cut_short)?;
        self.rest = rest;
        Ok(*array)
    }

    #[inline(always)]
    pub fn number(&mut self) -> Result<f64> {
        self.array().map(f64::from_le_bytes)
    }

    #[inline(always)]
    pub fn key(&mut self, key_type: KeyType) -> Result<Key<'a>> {
        let len = match key_type {
            KeyType::Bigint => return Ok(Key::Bigint(i64::from_le_bytes(self.array()?))),
            KeyType::Text => u16::from_le_bytes(self.array()?).into(),
            KeyType::Uuid => 16,
            KeyType::Inet => Inet::encoded_len(*self.rest.first().ok_or_else(cut_short)?),
        };
        Ok(Key::from_bytes(key_type, self.take(len)?))
    }

    /// Reads a bucket of `width` slots, and visits its entries, each with its slot number.
    #[inline(always)]
    pub(super) fn bucket<E: From<Error>>(
        &mut self,
        width: usize,
        key_type: KeyType,
        mut visit: impl FnMut(usize, Entry<'a>) -> Result<(), E>,
    ) -> Result<(), E> {
        let masks = self.take(mask_bytes(width))?.iter().rfold(0, |masks, byte| masks << 8 | u64::from(*byte));
        let held = masks & ((1 << width) - 1);
        if masks & !(held | held << width | held << (2 * width)) != 0 {
            return Err(Error::Malformed("a bucket marks a slot that it does not hold".into()).into());
        }
        for slot in set_bits(held as u32) {
            let (key, value) = (self.key(key_type)?, self.number()?);
            let inflated = masks >> (2 * width + slot) & 1 == 1;
            let unbiased = if inflated { self.number()? } else { value };
            let estimate = Estimate { value, unbiased, exact: masks >> (width + slot) & 1 == 1 };
            if inflated != is_inflated(&estimate) {
                return Err(Error::Malformed("an entry stores the same number twice".into()).into());
            }
            visit(slot, Entry { key, estimate })?;
        }
        Ok(())
    }
}
