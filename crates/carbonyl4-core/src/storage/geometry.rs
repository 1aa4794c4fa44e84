//! Which two buckets a key may live in, and which cell of the ledger is its own.
//!
//! A key's buckets are drawn among `base` buckets and then shifted right. One more bit of shift joins neighbouring
//! buckets, for any `base`, and one less splits them. So shrinking and growing both leave every key in one of its
//! two buckets. Cells are drawn and shifted likewise, so a key's cell is one of those that go with its first bucket.

use crate::model::Params;

/// A key's two buckets. They differ when nothing is shifted, unless there is only one bucket.
pub(crate) type Homes = [u32; 2];

/// A key's buckets and its cell before the shift, which stay right while the sketch grows.
#[derive(Clone, Copy, Default)]
pub(crate) struct Address {
    pub unshifted: Homes,
    pub cell: u32,
}

/// Past this many slots, two share a cell. That keeps the largest sketch of `bigint` keys within the limit on bytes.
const MOST_SLOTS_WITH_OWN_CELLS: u64 = 1 << 23;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Geometry {
    /// The bucket count at the capacity that the sketch was built with.
    pub base: u32,
    /// How often that capacity has been halved in place: the shift at full size.
    pub halvings: u8,
    /// The present shift. It falls to `halvings` as the sketch grows.
    pub shift: u8,
    pub cells_per_bucket: u8,
}

#[inline(always)]
fn scale(hash: u32, range: u32) -> u32 {
    ((u64::from(hash) * u64::from(range)) >> 32) as u32
}

impl Geometry {
    /// A single bucket of `width` slots that can grow to `base`.
    pub fn new(base: u32, width: u8) -> Self {
        let is_huge = u64::from(base) * u64::from(width) > MOST_SLOTS_WITH_OWN_CELLS;
        Self { base, halvings: 0, shift: Self::single_bucket_shift(base), cells_per_bucket: width >> u8::from(is_huge) }
    }

    /// For checked parameters.
    pub fn of(params: &Params) -> Self {
        Self::new((params.capacity / params.bucket_size) as u32, params.bucket_size as u8)
    }

    pub fn single_bucket_shift(base: u32) -> u8 {
        (u32::BITS - (base - 1).leading_zeros()) as u8
    }

    pub fn buckets(&self) -> usize {
        self.buckets_at(self.shift)
    }

    pub fn buckets_at(&self, shift: u8) -> usize {
        ((self.base - 1) >> shift) as usize + 1
    }

    #[inline]
    pub fn can_grow(&self) -> bool {
        self.shift > self.halvings
    }

    #[inline(always)]
    fn unshifted(&self, hash: u32) -> Homes {
        let first = scale(hash, self.base);
        let second = first + 1 + scale(hash.wrapping_mul(0x9E37_79B1), self.base - 1);
        [first, second.min(second.wrapping_sub(self.base))]
    }

    #[inline(always)]
    pub fn shifted(&self, unshifted: Homes) -> Homes {
        [unshifted[0] >> self.shift, unshifted[1] >> self.shift]
    }

    #[inline(always)]
    pub fn homes(&self, hash: u32) -> Homes {
        self.shifted(self.unshifted(hash))
    }

    /// The other bucket of a key that lives in `bucket`.
    #[inline(always)]
    pub fn other_home(&self, hash: u32, bucket: u32) -> u32 {
        let [first, second] = self.homes(hash);
        first ^ second ^ bucket
    }

    pub fn cells(&self) -> usize {
        self.buckets() * usize::from(self.cells_per_bucket)
    }

    #[inline(always)]
    fn unshifted_cells(&self) -> u32 {
        self.base * u32::from(self.cells_per_bucket)
    }

    #[inline(always)]
    pub fn cell(&self, hash: u32) -> usize {
        (self.address(hash).cell >> self.shift) as usize
    }

    #[inline(always)]
    pub fn address(&self, hash: u32) -> Address {
        Address { unshifted: self.unshifted(hash), cell: scale(hash, self.unshifted_cells()) }
    }

    /// Whether the cells of `other` are these, but for the shift.
    pub fn has_cells_like(&self, other: &Self) -> bool {
        self.unshifted_cells() == other.unshifted_cells()
    }

    /// The first and the last hash of a cell. A shift can leave the last few cells with none.
    pub fn hashes_of_cell(&self, cell: usize) -> Option<[u32; 2]> {
        let range = u64::from(self.unshifted_cells());
        let start = |cell: usize| (((cell as u64) << self.shift).min(range) << 32).div_ceil(range);
        let (first, end) = (start(cell), start(cell + 1));
        (first < end).then(|| [first as u32, (end - 1) as u32])
    }
}
