//! The times of an entry, and when it expires.

/// Before every time, even with [`FOREVER`] added.
pub(crate) const NEVER: i64 = -(1 << 62);
/// The `expire` of a gauge that has none. It is longer than the whole range of times.
pub(crate) const FOREVER: i64 = 1 << 61;

/// What an entry knows of its key's updates. It has seen them all, unless it entered where something had been lost.
#[derive(Clone, Copy)]
pub(crate) struct Times {
    /// When the newest SET was sent.
    pub set: i64,
    /// When the newest update counted.
    pub last: i64,
    pub flags: u8,
}

/// [`Times`] as a slot keeps them.
#[derive(Clone, Copy, Default)]
pub(crate) struct PackedTimes([i64; 2]);

impl Times {
    /// The newest SET may be older than `set`.
    pub const VAGUE_SET: u8 = 1;
    /// The newest update may be newer than `last`, as far as `set`.
    pub const VAGUE_LAST: u8 = 2;
    /// Some update may or may not have counted. The value is a guess, and the truth is no further from 0 than the
    /// greatest of that guess, the error and the key's cell.
    pub const IN_DOUBT: u8 = 4;
    pub const FLAG_BITS: u32 = 3;
    pub const ALL_FLAGS: u8 = (1 << Self::FLAG_BITS) - 1;

    /// Of a key that is not held, and has had no update after `mark`.
    #[inline(always)]
    pub fn absent(mark: i64) -> Self {
        Self { set: mark, last: NEVER, flags: if mark == NEVER { 0 } else { Self::ALL_FLAGS } }
    }

    #[inline(always)]
    pub fn has(&self, flag: u8) -> bool {
        self.flags & flag != 0
    }

    #[inline(always)]
    pub fn pack(self) -> PackedTimes {
        PackedTimes([self.set, self.last << Self::FLAG_BITS | i64::from(self.flags)])
    }
}

impl PackedTimes {
    #[inline(always)]
    pub fn unpack(self) -> Times {
        let [set, last] = self.0;
        Times { set, last: last >> Times::FLAG_BITS, flags: last as u8 & Times::ALL_FLAGS }
    }
}

/// A gauge's present, which only updates move.
#[derive(Clone, Copy)]
pub(crate) struct Clock {
    /// When the newest update counted.
    pub newest: i64,
    /// When the newest SET was sent.
    pub newest_set: i64,
    pub expire: i64,
}

impl Clock {
    /// The latest time at which a key's newest update can have counted.
    #[inline(always)]
    pub fn latest(&self, times: Times) -> i64 {
        if times.has(Times::VAGUE_LAST) { times.last.max(times.set.min(self.newest)) } else { times.last }
    }

    /// Whether what was last updated at `last` is 0 by `time`.
    #[inline(always)]
    pub fn has_expired(&self, last: i64, time: i64) -> bool {
        last + self.expire <= time
    }
}
