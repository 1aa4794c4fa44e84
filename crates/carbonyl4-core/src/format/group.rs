//! Groups: the runs of buckets that the directory points to.
//!
//! ```text
//! group   its buckets | their cells, if the sketch has lost anything
//! bucket  masks of its held, inexact, inflated and unpacked slots | the held entries
//! entry   key | value | unbiased, if inflated | error, if inexact
//! ```
//!
//! Format 1 has larger groups and no cells. Its masks are of the held, exact and inflated slots, and it packs nothing.

use std::ops::Range;

use super::ensure;
use super::wire::{Reader, Sink, as_whole};
use crate::model::{Error, FORMAT_VERSION, Host, Key, KeyType, Pulse, Result};
use crate::state::Sketch;
use crate::storage::{ANY_WIDTH, Bound, Geometry, Slot, Tally, set_bits};

pub(super) const OFFSET_BYTES: usize = size_of::<u32>();

/// How a stored sketch lays out its groups.
#[derive(Clone, Copy)]
pub(super) struct Layout {
    /// Whether the format is 2 or later.
    pub is_packed: bool,
    pub width: usize,
    pub buckets: usize,
    /// With no key type there are no entries, and any that appear fail the count.
    pub key_type: KeyType,
    pub cells_per_bucket: usize,
}

/// Whether `unbiased` differs from `value`, and so is stored.
#[inline(always)]
pub(super) fn is_inflated(tally: &Tally) -> bool {
    tally.unbiased.to_bits() != tally.value.to_bits()
}

impl Layout {
    pub fn of<H: Host>(sketch: &Sketch<H>) -> Self {
        Self::new(FORMAT_VERSION, sketch.params.bucket_size, sketch.geometry, sketch.key_type, sketch.is_exact())
    }

    pub fn new(version: u16, width: usize, geometry: Geometry, key_type: Option<KeyType>, is_exact: bool) -> Self {
        let (is_packed, key_type) = (version > 1, key_type.unwrap_or(KeyType::Bigint));
        let cells_per_bucket = if is_packed && !is_exact { geometry.cells_per_bucket.into() } else { 0 };
        Self { is_packed, width, buckets: geometry.buckets(), key_type, cells_per_bucket }
    }

    /// A lookup reads two groups at most, so they have about 16 slots.
    #[inline]
    pub fn buckets_per_group(&self) -> usize {
        if self.is_packed { 16_usize.div_ceil(self.width) } else { 8 }
    }

    pub fn groups(&self) -> usize {
        self.buckets.div_ceil(self.buckets_per_group())
    }

    #[inline]
    pub fn buckets_of(&self, group: usize) -> Range<usize> {
        group * self.buckets_per_group()..self.buckets.min((group + 1) * self.buckets_per_group())
    }

    #[inline]
    pub fn cells_of(&self, group: usize) -> Range<usize> {
        let buckets = self.buckets_of(group);
        buckets.start * self.cells_per_bucket..buckets.end * self.cells_per_bucket
    }

    pub fn directory_bytes(&self) -> usize {
        self.groups() * OFFSET_BYTES
    }

    /// The length of a bucket's masks, which are packed end to end.
    #[inline(always)]
    pub fn mask_bytes(&self) -> usize {
        ((3 + usize::from(self.is_packed)) * self.width).div_ceil(8)
    }

    /// Whether the bucket that starts with `masks` has an entry that is inexact and unpacked, as a guess is.
    #[inline(always)]
    pub fn may_hold_guess(&self, masks: u64) -> bool {
        self.is_packed && masks >> self.width & masks >> (3 * self.width) & ((1 << self.width) - 1) != 0
    }

    /// Calls `work` with this layout, compiled once more for the default width with `bigint` keys.
    #[inline(always)]
    pub fn specialized<T>(self, mut work: impl FnMut(Self) -> T) -> T {
        match self {
            Self { is_packed: true, width: 4, key_type: KeyType::Bigint, .. } => {
                work(Self { is_packed: true, width: 4, key_type: KeyType::Bigint, ..self })
            }
            _ => work(self),
        }
    }

    #[inline(always)]
    pub fn write_group<H: Host>(&self, sketch: &Sketch<H>, group: usize, sink: &mut impl Sink) {
        // Spreads four marks to a slot's place in each mask.
        let spread = |marks: [bool; 4]| marks.iter().rfold(0, |bits, mark| bits << self.width | u64::from(*mark));
        for bucket in self.buckets_of(group) {
            let (masks_at, mut masks) = (sink.skip(self.mask_bytes()), 0);
            for at in sketch.table.positions_in(bucket as u32) {
                let Slot { key, tally } =
                    if self.width == 4 { sketch.table.get::<4>(at) } else { sketch.table.get::<ANY_WIDTH>(at) };
                let key = if self.key_type == KeyType::Bigint { Key::Bigint(key as i64) } else { sketch.key_of(key) };
                let packed = as_whole(tally.value).zip(as_whole(tally.unbiased));
                masks |= spread([true, !tally.is_exact(), is_inflated(&tally), packed.is_none()]) << at.slot;
                sink.put_key(key);
                if let Some((value, unbiased)) = packed {
                    sink.put_whole_if(true, value);
                    sink.put_whole_if(is_inflated(&tally), unbiased - value);
                } else {
                    sink.put_double(tally.value);
                    sink.put_word(tally.unbiased.to_bits(), 8 * usize::from(is_inflated(&tally)));
                }
                sink.put_bound_if(!tally.is_exact(), tally.error);
            }
            sink.fill(masks_at, &masks.to_le_bytes()[..self.mask_bytes()]);
        }
        sketch.ledger.cells()[self.cells_of(group)].iter().for_each(|cell| sink.put_bound_if(true, *cell));
    }

    /// Every group, end to end, for a sink that needs no directory.
    pub fn write_groups<H: Host>(&self, sketch: &Sketch<H>, sink: &mut impl Sink) {
        let mut pulse = Pulse::new(sketch.table.host());
        for group in 0..self.groups() {
            pulse.tick();
            self.write_group(sketch, group, sink);
        }
    }

    /// Reads a bucket, and visits its entries, each with its slot number.
    #[inline(always)]
    pub fn read_bucket<'a, E: From<Error>>(
        &self,
        reader: &mut Reader<'a>,
        mut visit: impl FnMut(usize, Key<'a>, Tally) -> Result<(), E>,
    ) -> Result<(), E> {
        let (masks, width) = (reader.word(self.mask_bytes())?, self.width);
        let held = masks & ((1 << width) - 1);
        let markable =
            held | held << width | held << (2 * width) | if self.is_packed { held << (3 * width) } else { 0 };
        if masks & !markable != 0 {
            return Err(Error::Malformed("a bucket marks a slot that it does not hold".into()).into());
        }
        for slot in set_bits(held as u32) {
            let marks = [1, 2, 3].map(|mask| masks >> (mask * width + slot) & 1 == 1);
            let key = reader.key(self.key_type, self.is_packed)?;
            visit(slot, key, if self.is_packed { read_tally(reader, marks)? } else { read_old_tally(reader, marks)? })?;
        }
        Ok(())
    }
}

#[inline(always)]
fn read_tally(reader: &mut Reader<'_>, [inexact, inflated, unpacked]: [bool; 3]) -> Result<Tally> {
    let (value, unbiased) = if unpacked {
        let value = reader.double()?;
        (value, if inflated { reader.double()? } else { value })
    } else {
        let value = reader.signed()?;
        (value as f64, if inflated { value.wrapping_add(reader.signed()?) } else { value } as f64)
    };
    Ok(Tally { value, unbiased, error: if inexact { reader.bound()? } else { Bound::ZERO } })
}

#[inline(always)]
fn read_old_tally(reader: &mut Reader<'_>, [exact, inflated, _]: [bool; 3]) -> Result<Tally> {
    let tally = read_tally(reader, [false, inflated, true])?;
    ensure!(inflated == is_inflated(&tally), "an entry stores the same number twice");
    Ok(Tally { error: if exact { Bound::ZERO } else { Bound::UNKNOWN }, ..tally })
}
