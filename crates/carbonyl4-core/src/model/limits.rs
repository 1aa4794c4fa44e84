//! The limits that every layer keeps to.

/// The version in which this build writes batches, and sketches that do not know their true total.
pub const FORMAT_VERSION: u16 = 2;
/// The same for gauges.
pub const GAUGE_FORMAT_VERSION: u16 = 3;
/// The same for sketches that know their true total. It is the newest that this build reads.
pub const TOTAL_FORMAT_VERSION: u16 = 4;
/// The largest stored sketch or batch. Its base64 text still fits in a PostgreSQL value.
pub const MAX_BYTES: usize = 512 << 20;
/// No stream of updates adds up to this, and no arithmetic on sums below it overflows. Only unions and scaling
/// can pass it.
pub(crate) const MAX_STORED_VALUE: f64 = 1e120;
/// The longest text key, in bytes of UTF-8.
pub const MAX_KEY_BYTES: usize = u16::MAX as usize;
/// The largest magnitude of an update.
pub const MAX_VALUE: f64 = 1e100;
