//! Which two buckets a key may live in.
//!
//! A key's buckets are drawn among `base` buckets and then shifted right. One more bit of shift joins neighbouring
//! buckets, for any `base`, and one less splits them. So shrinking and growing both leave every key in one of its
//! two buckets.

/// A key's two buckets. They differ when nothing is shifted, unless there is only one bucket.
pub(crate) type Homes = [u32; 2];

#[derive(Clone, Copy, Debug)]
pub(crate) struct Geometry {
    /// The bucket count at the capacity that the sketch was built with.
    pub base: u32,
    /// How often that capacity has been halved in place: the shift at full size.
    pub halvings: u8,
    /// The present shift. It falls to `halvings` as the sketch grows.
    pub shift: u8,
}

impl Geometry {
    /// A single bucket that can grow to `base`.
    pub fn new(base: u32) -> Self {
        Self { base, halvings: 0, shift: Self::single_bucket_shift(base) }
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

    /// The buckets before the shift, which stay right while the sketch grows.
    #[inline(always)]
    pub fn unshifted(&self, hash: u32) -> Homes {
        let scale = |hash: u32, range: u32| ((u64::from(hash) * u64::from(range)) >> 32) as u32;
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
}
