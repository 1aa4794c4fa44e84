//! The four kinds of key: their bytes, their hash and their order.

use std::cmp::Ordering;
use std::fmt;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr};

use xxhash_rust::xxh3::xxh3_64_with_seed;

use super::{Error, MAX_KEY_BYTES, Result};

/// The kind of key that a sketch holds, fixed by its first update.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum KeyType {
    /// A 64-bit integer.
    Bigint = 1,
    /// A string.
    Text = 2,
    /// A UUID.
    Uuid = 3,
    /// An IP address with a prefix length.
    Inet = 4,
}

impl KeyType {
    /// The name of the matching SQL type.
    pub fn name(self) -> &'static str {
        match self {
            Self::Bigint => "bigint",
            Self::Text => "text",
            Self::Uuid => "uuid",
            Self::Inet => "inet",
        }
    }

    /// The key type of something that held `held` keys, if any, and is given `self` keys.
    #[inline]
    pub(crate) fn joining(self, held: Option<Self>) -> Result<Self> {
        match held {
            Some(expected) if expected != self => Err(Error::KeyTypeMismatch { expected, given: self }),
            _ => Ok(self),
        }
    }
}

impl fmt::Display for KeyType {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.name())
    }
}

/// A key. Keys of one type sort as they do in PostgreSQL, text by its bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Key<'a> {
    /// See [`KeyType::Bigint`].
    Bigint(i64),
    /// See [`KeyType::Text`].
    Text(Text<'a>),
    /// See [`KeyType::Uuid`].
    Uuid([u8; 16]),
    /// See [`KeyType::Inet`].
    Inet(Inet),
}

impl<'a> Key<'a> {
    /// A text key. It may not pass [`MAX_KEY_BYTES`] or hold a NUL, which PostgreSQL could not return.
    pub fn text(text: &'a str) -> Result<Self> {
        let key = Self::trusted_text(text.as_bytes())?;
        if text.contains('\0') { Err(Error::InvalidKey("text holds a NUL character")) } else { Ok(key) }
    }

    /// A text key from bytes already known to be UTF-8 with no NUL. Other bytes do no harm in memory, but make a
    /// sketch that [`crate::Sketch::from_bytes`] refuses.
    #[inline]
    pub fn trusted_text(utf8: &'a [u8]) -> Result<Self> {
        if utf8.len() > MAX_KEY_BYTES { Err(Error::KeyTooLong(utf8.len())) } else { Ok(Self::Text(Text(utf8))) }
    }

    /// An address key. The same address with another prefix length is another key.
    pub fn inet(address: IpAddr, prefix: u8) -> Result<Self> {
        let mut bytes = [0; 18];
        bytes[..2].copy_from_slice(&[if address.is_ipv4() { 4 } else { 6 }, prefix]);
        match address {
            IpAddr::V4(address) => bytes[2..6].copy_from_slice(&address.octets()),
            IpAddr::V6(address) => bytes[2..].copy_from_slice(&address.octets()),
        }
        let key = Self::Inet(Inet(bytes));
        key.validate().map(|()| key)
    }

    /// Which kind of key this is.
    #[inline]
    pub fn key_type(&self) -> KeyType {
        match self {
            Self::Bigint(_) => KeyType::Bigint,
            Self::Text(_) => KeyType::Text,
            Self::Uuid(_) => KeyType::Uuid,
            Self::Inet(_) => KeyType::Inet,
        }
    }

    /// Calls `visit` with the bytes that are hashed and stored.
    #[inline(always)]
    pub(crate) fn with_bytes<T>(&self, visit: impl FnOnce(&[u8]) -> T) -> T {
        let integer;
        visit(match self {
            Self::Bigint(number) => {
                integer = number.to_le_bytes();
                &integer
            }
            Self::Text(text) => text.0,
            Self::Uuid(bytes) => bytes,
            Self::Inet(inet) => &inet.0[..Inet::encoded_len(inet.0[0])],
        })
    }

    /// The reverse of [`Self::with_bytes`]. The caller has cut `bytes` to the length that the type calls for.
    #[inline]
    pub(crate) fn from_bytes(key_type: KeyType, bytes: &'a [u8]) -> Self {
        fn padded<const N: usize>(bytes: &[u8]) -> [u8; N] {
            let mut array = [0; N];
            array[..bytes.len()].copy_from_slice(bytes);
            array
        }
        match key_type {
            KeyType::Bigint => Self::Bigint(i64::from_le_bytes(padded(&bytes[..8]))),
            KeyType::Text => Self::Text(Text(bytes)),
            KeyType::Uuid => Self::Uuid(padded(&bytes[..16])),
            KeyType::Inet => Self::Inet(Inet(padded(bytes))),
        }
    }

    /// Checks what the public constructors guarantee, for a key read from untrusted bytes.
    pub(crate) fn validate(&self) -> Result<()> {
        match self {
            Self::Text(text) => {
                Key::text(str::from_utf8(text.0).map_err(|_| Error::InvalidKey("text is not UTF-8"))?).map(drop)
            }
            Self::Inet(Inet([4, ..=32, ..] | [6, ..=128, ..])) | Self::Bigint(_) | Self::Uuid(_) => Ok(()),
            Self::Inet(_) => Err(Error::InvalidKey("address has an impossible family or prefix length")),
        }
    }

    #[inline(always)]
    pub(crate) fn hash_with(&self, seed: i64) -> u32 {
        self.with_bytes(|bytes| hash_bytes(bytes, seed))
    }
}

#[inline(always)]
pub(crate) fn hash_bytes(bytes: &[u8], seed: i64) -> u32 {
    (xxh3_64_with_seed(bytes, seed as u64) >> 32) as u32
}

impl From<i64> for Key<'_> {
    fn from(number: i64) -> Self {
        Self::Bigint(number)
    }
}

/// The contents of a text key. Make one with [`Key::text`].
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Text<'a>(&'a [u8]);

impl<'a> Text<'a> {
    /// The text as UTF-8.
    pub fn as_bytes(&self) -> &'a [u8] {
        self.0
    }
}

impl fmt::Debug for Text<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        String::from_utf8_lossy(self.0).fmt(out)
    }
}

/// The contents of an address key. Make one with [`Key::inet`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Inet([u8; 18]); // family (4 or 6), prefix length, address, zeros

impl Inet {
    /// The address.
    pub fn address(&self) -> IpAddr {
        match self.0[0] {
            4 => Ipv4Addr::from_bits((self.bits() >> 96) as u32).into(),
            _ => Ipv6Addr::from_bits(self.bits()).into(),
        }
    }

    /// The prefix length.
    pub fn prefix(&self) -> u8 {
        self.0[1]
    }

    pub(crate) fn encoded_len(family: u8) -> usize {
        if family == 4 { 6 } else { 18 }
    }

    fn bits(&self) -> u128 {
        let [_, _, address @ ..] = self.0;
        u128::from_be_bytes(address)
    }
}

impl Ord for Inet {
    fn cmp(&self, other: &Self) -> Ordering {
        let order = |inet: &Self| {
            let network = inet.bits() & !u128::MAX.unbounded_shr(inet.prefix().into());
            (inet.0[0], network, inet.prefix(), inet.bits())
        };
        order(self).cmp(&order(other))
    }
}

impl PartialOrd for Inet {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
