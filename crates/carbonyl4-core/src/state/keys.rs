//! Between a sketch's keys and the words in its table.

use super::Sketch;
use crate::model::{Host, Key, KeyType, Pulse, Result, hash_bytes};
use crate::storage::{ANY_WIDTH, Address, ArenaKeys, InlineKeys, KeyStore, Position, Tally};

/// Calls a method that is generic over `<K: KeyStore, const D: usize>` with the instance that suits the sketch.
macro_rules! specialized {
    ($sketch:ident . $method:ident ( $($argument:expr),* )) => {
        specialized!($sketch => $sketch.$method($($argument),*))
    };
    ($sketch:expr => $owner:ident . $method:ident ( $($argument:expr),* )) => {{
        use $crate::storage::{ANY_WIDTH, ArenaKeys, InlineKeys};
        match ($sketch.key_type == Some($crate::model::KeyType::Bigint), $sketch.params.bucket_size) {
            (true, 4) => $owner.$method::<InlineKeys, 4>($($argument),*),
            (true, _) => $owner.$method::<InlineKeys, ANY_WIDTH>($($argument),*),
            (false, 4) => $owner.$method::<ArenaKeys, 4>($($argument),*),
            (false, _) => $owner.$method::<ArenaKeys, ANY_WIDTH>($($argument),*),
        }
    }};
}
pub(crate) use specialized;

impl<H: Host> Sketch<H> {
    /// Makes a word for `key`. The word must end in a slot or be released.
    #[inline(always)]
    pub(crate) fn intern(&mut self, key: Key<'_>) -> Result<u64> {
        match key {
            Key::Bigint(number) => Ok(number as u64),
            _ => key.with_bytes(
                #[inline(always)]
                |bytes| Ok(ArenaKeys::word(hash_bytes(bytes, self.params.seed), self.arena.store(bytes)?)),
            ),
        }
    }

    /// Likewise for a word of another sketch, whose hash here is known.
    #[inline(always)]
    pub(crate) fn adopt<K: KeyStore>(&mut self, other: &Self, word: u64, hash: u32) -> Result<u64> {
        Ok(if K::IS_IN_ARENA { ArenaKeys::word(hash, self.arena.store(other.arena.key(word as u32))?) } else { word })
    }

    /// The hash of a held word under any seed.
    #[inline(always)]
    pub(crate) fn hash_under<K: KeyStore>(&self, word: u64, seed: i64) -> u32 {
        if K::IS_IN_ARENA && seed != self.params.seed {
            hash_bytes(self.arena.key(word as u32), seed)
        } else {
            K::hash(word, seed)
        }
    }

    /// Where this sketch holds a word of another, whose hash here is known.
    #[inline(always)]
    pub(crate) fn locate_word<K: KeyStore, const D: usize>(
        &self,
        other: &Self,
        word: u64,
        hash: u32,
    ) -> Option<Position> {
        let is_same = |held| !K::IS_IN_ARENA || self.arena.key(held as u32) == other.arena.key(word as u32);
        self.table.find::<K, D>(
            self.geometry.homes(hash),
            if K::IS_IN_ARENA { ArenaKeys::word(hash, 0) } else { word },
            is_same,
        )
    }

    /// Returns the address for `hash`. All that an entry of that hash may need is then on its way into the cache.
    #[inline(always)]
    pub(crate) fn fetch<const D: usize>(&self, hash: u32) -> Address {
        let address = self.geometry.address(hash);
        self.prefetch::<D>(address, self.geometry.shift, true);
        address
    }

    /// Asks for the buckets, and `with_marks` also for their masks and errors, and the cell. `shift` is that of the
    /// geometry, which a caller may know as a constant.
    #[inline(always)]
    pub(crate) fn prefetch<const D: usize>(&self, address: Address, shift: u8, with_marks: bool) {
        let homes = address.unshifted.map(|home| home >> shift);
        homes.into_iter().for_each(|bucket| self.table.prefetch::<D>(bucket));
        if with_marks {
            homes.into_iter().for_each(|bucket| self.table.prefetch_marks::<D>(bucket));
            self.ledger.prefetch((address.cell >> shift) as usize);
        }
    }

    /// The key that a held word stands for.
    #[inline]
    pub(crate) fn key_of(&self, word: u64) -> Key<'_> {
        match self.key_type {
            Some(KeyType::Bigint) | None => Key::Bigint(word as i64),
            Some(key_type) => Key::from_bytes(key_type, self.arena.key(word as u32)),
        }
    }

    #[inline(always)]
    pub(crate) fn entry_at(&self, at: Position) -> (Key<'_>, Tally) {
        let slot = self.table.get::<ANY_WIDTH>(at);
        (self.key_of(slot.key), slot.tally)
    }

    #[inline]
    pub(crate) fn locate(&self, key: Key<'_>) -> Option<Position> {
        self.locate_by_hash(key, key.hash_with(self.params.seed))
    }

    #[inline(always)]
    pub(crate) fn locate_by_hash(&self, key: Key<'_>, hash: u32) -> Option<Position> {
        let homes = self.geometry.homes(hash);
        match key {
            Key::Bigint(number) if self.params.bucket_size == 4 => {
                self.table.find::<InlineKeys, 4>(homes, number as u64, |_| true)
            }
            Key::Bigint(number) => self.table.find::<InlineKeys, ANY_WIDTH>(homes, number as u64, |_| true),
            _ => self
                .table
                .find::<ArenaKeys, ANY_WIDTH>(homes, ArenaKeys::word(hash, 0), |word| self.key_of(word) == key),
        }
    }

    /// The bucket to which the entry at `at` can be kicked.
    #[inline(always)]
    pub(crate) fn other_home<K: KeyStore, const D: usize>(&self, at: Position) -> u32 {
        self.geometry.other_home(K::hash(self.table.key::<D>(at), self.params.seed), at.bucket)
    }

    /// Gives back the space of evicted keys, once that pays. No word may be outside the table.
    #[inline]
    pub(crate) fn reclaim_keys(&mut self) {
        if self.arena.is_wasteful(self.table.slots()) {
            self.compact_arena();
        }
    }

    #[cold]
    fn compact_arena(&mut self) {
        let mut compact = self.arena.successor();
        let mut pulse = Pulse::new(self.table.host());
        for bucket in 0..self.table.buckets() {
            for at in self.table.positions_in(bucket) {
                pulse.tick();
                let word = &mut self.table.bucket_mut::<ANY_WIDTH>(bucket).keys[at.slot];
                *word = ArenaKeys::word(ArenaKeys::tag(*word) as u32, compact.adopt(&self.arena, *word as u32));
            }
        }
        self.arena = compact;
    }
}
