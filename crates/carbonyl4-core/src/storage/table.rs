//! The flat bucket array.
//!
//! A bucket of width d is 3d words: d keys, d unbiased estimates, d values. A bit mask for each bucket, kept apart so
//! that buckets stay whole words, says which slots are held. The errors lie apart too, as there are none until the
//! sketch has lost something. What a vacant slot contains means nothing.
//!
//! Methods take the width as a constant `D`, so that the default width compiles to straight-line code.
//!
//! Three unchecked slices here, the prefetch and the use of AVX2 are all of the crate's `unsafe`.

use std::cell::Cell;
use std::ops::Range;

use allocator_api2::vec::Vec;
use wide::i32x8;

use super::{Bound, Homes, KeyStore, Tally, prefetch};
use crate::model::{Host, Params, Pulse, copied, filled};

/// The `D` that stands for the table's own width, whatever it is.
pub(crate) const ANY_WIDTH: usize = 0;
pub(crate) const MAX_WIDTH: usize = Params::BUCKET_SIZE.max;
pub(crate) const DEFAULT_WIDTH: usize = 4;
const LANES: usize = 3;
const LINE_WORDS: usize = 8;

/// An entry in transit. What `key` means is up to the [`KeyStore`].
#[derive(Clone, Copy)]
pub(crate) struct Slot {
    pub key: u64,
    pub tally: Tally,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Position {
    pub bucket: u32,
    pub slot: usize,
}

impl Position {
    /// The slot with a label below [`MAX_WIDTH`] in the first home, or with one from there up in the second.
    #[inline(always)]
    pub fn in_homes<const D: usize>(homes: Homes, label: usize) -> Self {
        let bucket = std::hint::select_unpredictable(label & MAX_WIDTH == 0, homes[0], homes[1]);
        // The smaller modulus changes nothing, but spares the checks on the slot.
        Self { bucket, slot: label % if D.is_power_of_two() { D } else { MAX_WIDTH } }
    }
}

/// The words of one bucket. The numbers are the bits of an `f64`.
pub(crate) struct Bucket<S> {
    pub keys: S,
    pub unbiased: S,
    pub values: S,
}

/// A bucket of the default width: its keys, unbiased estimates and values.
pub(crate) type Four = [Cell<[u64; DEFAULT_WIDTH]>; LANES];

#[derive(Clone)]
pub(crate) struct Table<H: Host> {
    words: Vec<u64, H>,
    /// Words skipped so that the first bucket starts a cache line. Then no default bucket spans three.
    start: usize,
    /// Its length is the number of buckets, for all of which `words` has room. The unchecked slicing rests on that.
    held: Vec<u16, H>,
    /// One for each slot, or none.
    errors: Vec<Bound, H>,
    width: usize,
    pub len: usize,
}

/// The positions of the set bits of `mask`, lowest first.
#[inline(always)]
pub(crate) fn set_bits(mask: impl Into<u32>) -> impl Iterator<Item = usize> {
    let mut mask = mask.into();
    std::iter::from_fn(move || {
        let bit = (mask != 0).then(|| mask.trailing_zeros() as usize);
        mask &= mask.wrapping_sub(1);
        bit
    })
}

impl<H: Host> Table<H> {
    pub fn new(buckets: usize, width: usize, host: &H) -> Self {
        let slack = if buckets > 64 { LINE_WORDS - 1 } else { 0 };
        let words: Vec<u64, H> = filled(buckets * width * LANES + slack, host);
        let start = words.as_ptr().align_offset(LINE_WORDS * size_of::<u64>()).min(slack);
        Self { words, start, held: filled(buckets, host), errors: filled(0, host), width, len: 0 }
    }

    pub fn copy_in(&self, host: &H) -> Self {
        let (words, held, errors) = (copied(&self.words, host), copied(&self.held, host), copied(&self.errors, host));
        Self { words, held, errors, ..*self }
    }

    /// Makes room for errors, which until now have all been 0.
    pub fn add_errors(&mut self) {
        self.errors = filled(self.slots(), self.host());
    }

    /// The reverse, once they are all 0 again.
    pub fn remove_errors(&mut self) {
        self.errors = filled(0, self.host());
    }

    pub fn host(&self) -> &H {
        self.words.allocator()
    }

    #[inline(always)]
    pub fn width<const D: usize>(&self) -> usize {
        if D == ANY_WIDTH { self.width } else { D }
    }

    #[inline]
    pub fn buckets(&self) -> u32 {
        self.held.len() as u32
    }

    #[inline]
    pub fn slots(&self) -> usize {
        self.held.len() * self.width
    }

    pub fn memory_bytes(&self) -> usize {
        self.words.capacity() * size_of::<u64>() + size_of_val(&*self.held) + size_of_val(&*self.errors)
    }

    #[inline(always)]
    fn offset<const D: usize>(&self, bucket: u32) -> usize {
        self.start + bucket as usize * self.width::<D>() * LANES
    }

    /// The words of a bucket, within bounds. This check is the one that its mask needs too, so the compiler makes it
    /// once, where checking the words on each access would be a fifth of an update's instructions.
    #[inline(always)]
    fn range<const D: usize>(&self, bucket: u32) -> Range<usize> {
        assert!((bucket as usize) < self.held.len() && self.width::<D>() == self.width);
        self.offset::<D>(bucket)..self.offset::<D>(bucket) + self.width::<D>() * LANES
    }

    #[inline(always)]
    #[allow(unsafe_code)]
    pub fn bucket<const D: usize>(&self, bucket: u32) -> Bucket<&[u64]> {
        // SAFETY: `range` has checked the bucket and the width.
        let words = unsafe { self.words.get_unchecked(self.range::<D>(bucket)) };
        let (keys, numbers) = words.split_at(self.width::<D>());
        let (unbiased, values) = numbers.split_at(self.width::<D>());
        Bucket { keys, unbiased, values }
    }

    #[inline(always)]
    #[allow(unsafe_code)]
    pub fn bucket_mut<const D: usize>(&mut self, bucket: u32) -> Bucket<&mut [u64]> {
        let (width, range) = (self.width::<D>(), self.range::<D>(bucket));
        // SAFETY: `range` has checked the bucket and the width.
        let (keys, numbers) = unsafe { self.words.get_unchecked_mut(range) }.split_at_mut(width);
        let (unbiased, values) = numbers.split_at_mut(width);
        Bucket { keys, unbiased, values }
    }

    /// The buckets of a table of the default width, their masks, and the errors.
    #[inline(always)]
    #[allow(unsafe_code)]
    pub fn fours(&mut self) -> (&[Four], &[u16], &mut [Bound]) {
        assert!(self.width == DEFAULT_WIDTH);
        // SAFETY: from `start` on, `words` has room for this many buckets of this width. An array or a cell is laid out as
        // its contents are, and `self` stays borrowed.
        let fours =
            unsafe { std::slice::from_raw_parts(self.words.as_mut_ptr().add(self.start).cast(), self.held.len()) };
        (fours, &self.held, &mut self.errors)
    }

    /// The errors of a bucket, unless the table has none.
    #[inline(always)]
    pub fn errors<const D: usize>(&self, bucket: u32) -> Option<&[Bound]> {
        self.errors.get(bucket as usize * self.width::<D>()..)?.get(..self.width::<D>())
    }

    #[inline(always)]
    pub fn masks(&self) -> &[u16] {
        &self.held
    }

    #[inline(always)]
    pub fn held(&self, bucket: u32) -> u16 {
        self.held[bucket as usize]
    }

    /// Counts the first `count` slots of a bucket as held, in place of those that `len` no longer includes.
    #[inline(always)]
    pub fn refill(&mut self, bucket: u32, count: usize) {
        self.held[bucket as usize] = ((1_u32 << count) - 1) as u16;
        self.len += count;
    }

    #[inline(always)]
    pub fn vacancy<const D: usize>(&self, bucket: u32) -> Option<Position> {
        let held = u32::from(self.held(bucket));
        (held != (1 << self.width::<D>()) - 1).then(|| Position { bucket, slot: held.trailing_ones() as usize })
    }

    /// A vacancy in the emptier home. Slots fill from the lowest, so the smaller mask is about the emptier bucket.
    #[inline(always)]
    pub fn home_vacancy<const D: usize>(&self, [first, second]: Homes) -> Option<Position> {
        self.vacancy::<D>(std::hint::select_unpredictable(self.held(first) <= self.held(second), first, second))
    }

    /// The held slot in either home whose key word has the tag of `word`, and passes `is_same`.
    #[inline(always)]
    pub fn find<K: KeyStore, const D: usize>(
        &self,
        homes: Homes,
        word: u64,
        is_same: impl Fn(u64) -> bool,
    ) -> Option<Position> {
        // Two bits for each slot: whether the low and the high half of its word match.
        let halves_matching = |bucket: u32| {
            let (fours, rest) = self.bucket::<D>(bucket).keys.as_chunks::<4>();
            let mut mask = 0;
            for key in rest.iter().rev() {
                mask = mask << 2 | u64::from(key >> 32 == word >> 32) << 1 | u64::from(*key as u32 == word as u32);
            }
            for four in fours.iter().rev() {
                let halves = bytemuck::cast::<_, i32x8>(*four).simd_eq(bytemuck::cast::<_, i32x8>([word; 4]));
                mask = mask << 8 | u64::from(halves.to_bitmask());
            }
            mask
        };
        let halves = halves_matching(homes[0]) | halves_matching(homes[1]) << (2 * MAX_WIDTH);
        let mut candidates = halves >> 1 & if K::IS_IN_ARENA { u64::MAX } else { halves } & 0x5555_5555_5555_5555;
        while candidates != 0 {
            let label = candidates.trailing_zeros() as usize / 2;
            let at = Position::in_homes::<D>(homes, label);
            if self.held(at.bucket) >> at.slot & 1 == 1 && is_same(self.key::<D>(at)) {
                return Some(at);
            }
            candidates &= candidates - 1;
        }
        None
    }

    #[inline(always)]
    pub fn key<const D: usize>(&self, at: Position) -> u64 {
        self.bucket::<D>(at.bucket).keys[at.slot]
    }

    #[inline(always)]
    pub fn get<const D: usize>(&self, at: Position) -> Slot {
        let bucket = self.bucket::<D>(at.bucket);
        let tally = Tally {
            value: f64::from_bits(bucket.values[at.slot]),
            unbiased: f64::from_bits(bucket.unbiased[at.slot]),
            error: self.errors.get(self.index::<D>(at)).copied().unwrap_or_default(),
        };
        Slot { key: bucket.keys[at.slot], tally }
    }

    #[inline(always)]
    fn index<const D: usize>(&self, at: Position) -> usize {
        at.bucket as usize * self.width::<D>() + at.slot
    }

    #[inline(always)]
    pub fn set_unbiased<const D: usize>(&mut self, at: Position, unbiased: f64) {
        self.bucket_mut::<D>(at.bucket).unbiased[at.slot] = unbiased.to_bits();
    }

    #[inline(always)]
    pub fn set_error<const D: usize>(&mut self, at: Position, error: Bound) {
        let index = self.index::<D>(at);
        match self.errors.get_mut(index) {
            Some(place) => *place = error,
            None => debug_assert!(error == Bound::ZERO),
        }
    }

    #[inline(always)]
    pub fn set_tally<const D: usize>(&mut self, at: Position, tally: Tally) {
        self.set_unbiased::<D>(at, tally.unbiased);
        self.bucket_mut::<D>(at.bucket).values[at.slot] = tally.value.to_bits();
        self.set_error::<D>(at, tally.error);
    }

    /// Overwrites a held slot.
    #[inline(always)]
    pub fn replace<const D: usize>(&mut self, at: Position, slot: Slot) {
        self.bucket_mut::<D>(at.bucket).keys[at.slot] = slot.key;
        self.set_tally::<D>(at, slot.tally);
    }

    /// Counts a vacant slot as held. The caller fills it.
    #[inline(always)]
    pub fn claim(&mut self, at: Position) {
        self.held[at.bucket as usize] |= 1 << at.slot;
        self.len += 1;
    }

    /// Fills a vacant slot.
    #[inline(always)]
    pub fn put<const D: usize>(&mut self, at: Position, slot: Slot) {
        self.claim(at);
        self.replace::<D>(at, slot);
    }

    #[inline]
    pub fn vacate(&mut self, at: Position) {
        self.held[at.bucket as usize] &= !(1 << at.slot);
        self.len -= 1;
    }

    pub fn positions_in(&self, bucket: u32) -> impl Iterator<Item = Position> + use<H> {
        set_bits(self.held(bucket)).map(move |slot| Position { bucket, slot })
    }

    /// Every held slot, in bucket order, with checks for interrupts.
    pub fn positions(&self) -> impl Iterator<Item = Position> {
        let mut pulse = Pulse::new(self.host());
        (0..self.buckets()).flat_map(move |bucket| {
            pulse.tick();
            self.positions_in(bucket)
        })
    }

    #[inline(always)]
    pub fn prefetch<const D: usize>(&self, bucket: u32) {
        let words = self.words.as_ptr().wrapping_add(self.offset::<D>(bucket));
        prefetch(words);
        prefetch(words.wrapping_add(LINE_WORDS));
    }

    /// Whether the masks and the errors are too many to stay in the cache unasked.
    #[inline(always)]
    pub fn is_large(&self) -> bool {
        self.held.len() > 1 << 13
    }

    #[inline(always)]
    pub fn prefetch_marks<const D: usize>(&self, bucket: u32) {
        prefetch(self.held.as_ptr().wrapping_add(bucket as usize));
        prefetch(self.errors.as_ptr().wrapping_add(bucket as usize * self.width::<D>()));
    }

    /// Drops all but the first `buckets`, and gives their memory back.
    pub fn truncate(&mut self, buckets: usize) {
        self.held.truncate(buckets);
        self.words.truncate(self.offset::<ANY_WIDTH>(self.buckets()));
        self.words.shrink_to_fit();
        self.held.shrink_to_fit();
        self.errors.truncate(self.slots());
        self.errors.shrink_to_fit();
    }
}
