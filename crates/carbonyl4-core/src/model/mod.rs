//! The vocabulary: keys, updates, estimates, parameters, limits, errors and the host.

mod decimal;
mod error;
mod estimate;
mod host;
mod key;
mod limits;
mod params;
mod update;

pub use decimal::{as_decimal, decimal_sum, decimal_total, is_whole};
pub(crate) use error::parse_name;
pub use error::{Error, Result};
pub use estimate::{Bounds, Entry, Estimate, Estimator};
pub use host::{Heap, Host, Pulse};
pub(crate) use host::{STRETCH, copied, filled};
pub(crate) use key::hash_bytes;
pub use key::{Inet, Key, KeyType, Text};
pub(crate) use limits::MAX_STORED_VALUE;
pub use limits::{FORMAT_VERSION, GAUGE_FORMAT_VERSION, MAX_BYTES, MAX_KEY_BYTES, MAX_VALUE, TOTAL_FORMAT_VERSION};
pub use params::{Limit, Params, Search};
pub(crate) use update::check_sum;
pub use update::{Op, Stamp, check_value};
