//! The two ways in which a slot's key word stands for a key. The algorithm is generic over them.

use super::Arena;
use crate::model::{Host, hash_bytes};

pub(crate) trait KeyStore {
    /// If so, the tag is the high half of the word.
    const IS_IN_ARENA: bool;

    /// The part of a word that equal keys share. It does not depend on where memory was allocated.
    #[inline(always)]
    fn tag(word: u64) -> u64 {
        if Self::IS_IN_ARENA { word >> 32 } else { word }
    }

    fn hash(word: u64, seed: i64) -> u32;
    /// Whether two words with equal tags stand for one key.
    fn same_key<H: Host>(arena: &Arena<H>, a: u64, b: u64) -> bool;
    fn release<H: Host>(arena: &mut Arena<H>, word: u64);
}

/// The word is the integer.
pub(crate) struct InlineKeys;

impl KeyStore for InlineKeys {
    const IS_IN_ARENA: bool = false;

    #[inline(always)]
    fn hash(word: u64, seed: i64) -> u32 {
        hash_bytes(&word.to_le_bytes(), seed)
    }

    #[inline(always)]
    fn same_key<H: Host>(_: &Arena<H>, _: u64, _: u64) -> bool {
        true
    }

    #[inline(always)]
    fn release<H: Host>(_: &mut Arena<H>, _: u64) {}
}

/// The word is the key's hash, above the number of its record in the arena.
pub(crate) struct ArenaKeys;

impl ArenaKeys {
    #[inline(always)]
    pub fn word(hash: u32, record: u32) -> u64 {
        u64::from(hash) << 32 | u64::from(record)
    }
}

impl KeyStore for ArenaKeys {
    const IS_IN_ARENA: bool = true;

    #[inline(always)]
    fn hash(word: u64, _: i64) -> u32 {
        Self::tag(word) as u32
    }

    #[inline(always)]
    fn same_key<H: Host>(arena: &Arena<H>, a: u64, b: u64) -> bool {
        arena.same_key(a as u32, b as u32)
    }

    #[inline(always)]
    fn release<H: Host>(arena: &mut Arena<H>, word: u64) {
        arena.release(word as u32);
    }
}
