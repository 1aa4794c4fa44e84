//! Everything that can go wrong. Messages follow PostgreSQL's style, as the extension shows them as they are.

use super::{KeyType, MAX_BYTES, MAX_KEY_BYTES, MAX_STORED_VALUE, MAX_VALUE, Params, TOTAL_FORMAT_VERSION};

/// The result of a fallible operation.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why an operation was refused.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs)] // each message is its variant's documentation
pub enum Error {
    #[error("{name} must be between {range}, not {value}")]
    OutOfRange { name: &'static str, value: String, range: String },
    #[error("unknown {what} \"{given}\", expected one of: {accepted}")]
    UnknownName { what: &'static str, given: String, accepted: String },
    #[error("cannot halve a capacity of {capacity}: the least is {least} entries, in whole buckets of {bucket_size}",
        least = Params::CAPACITY.min)]
    TooSmallToShrink { capacity: usize, bucket_size: usize },
    #[error("value {} is out of range: it must be finite, with a magnitude of at most {MAX_VALUE:e}", spell(*.0))]
    ValueOutOfRange(f64),
    #[error("sum {} is out of range: a sketch holds magnitudes of at most {MAX_STORED_VALUE:e}", spell(*.0))]
    SumOutOfRange(f64),
    #[error("factor {} is out of range: it must be finite", spell(*.0))]
    FactorOutOfRange(f64),
    #[error("key type mismatch: expected {expected} keys, not {given}")]
    KeyTypeMismatch { expected: KeyType, given: KeyType },
    #[error("invalid key: {0}")]
    InvalidKey(&'static str),
    #[error("key of {0} bytes is too long: the limit is {MAX_KEY_BYTES} bytes")]
    KeyTooLong(usize),
    #[error("{what} of {bytes} bytes is too large: the limit is {MAX_BYTES} bytes (512 MB)")]
    TooLarge { what: &'static str, bytes: usize },
    #[error("{0}")]
    Malformed(String),
    #[error("format version {0} is newer than this build reads (up to {TOTAL_FORMAT_VERSION})")]
    NewerFormat(u16),
}

fn spell(number: f64) -> String {
    match number {
        f64::INFINITY => "Infinity".into(),
        f64::NEG_INFINITY => "-Infinity".into(),
        _ => format!("{number:e}"),
    }
}

/// Finds `given` among `names`, whatever its letter case and surrounding blanks.
pub(crate) fn parse_name<T: Copy>(what: &'static str, given: &[u8], names: &[(&str, T)]) -> Result<T> {
    const LONGEST_ECHO: usize = 64;
    let trimmed = given.trim_ascii();
    if let Some((_, found)) = names.iter().find(|(name, _)| trimmed.eq_ignore_ascii_case(name.as_bytes())) {
        return Ok(*found);
    }
    let mut echo = String::from_utf8_lossy(&given[..given.len().min(LONGEST_ECHO)]).into_owned();
    if given.len() > LONGEST_ECHO {
        // The cut may have split a character.
        echo = format!("{}...", echo.trim_end_matches(char::REPLACEMENT_CHARACTER));
    }
    let accepted = names.iter().map(|(name, _)| *name).collect::<Vec<_>>().join(", ");
    Err(Error::UnknownName { what, given: echo, accepted })
}
