#![doc = include_str!("../README.md")]
#![deny(unsafe_code, missing_docs)]

// The layers, lowest first. Each imports only from those before it.
mod model;

mod storage;

mod merging;

mod state;

mod overflow;

mod updating;

mod resizing;

mod queries;

mod gauging;

mod format;

mod ordering;

pub use format::{Batch, Encode, Info, Source, StoredBatch, StoredSketch, leaders_for};
pub use gauging::Gauge;
pub use model::{
    Bounds, Entry, Error, Estimate, Estimator, FORMAT_VERSION, GAUGE_FORMAT_VERSION, Heap, Host, Inet, Key, KeyType,
    Limit, MAX_BYTES, MAX_KEY_BYTES, MAX_VALUE, Op, Params, Pulse, Result, Search, Stamp, TOTAL_FORMAT_VERSION, Text,
    check_value, decimal_sum, decimal_total, is_whole,
};
pub use ordering::{Sorter, StreamId, TempFile};
pub use queries::{Estimated, Margin, Part, Portion, Ranked, Sign};
pub use resizing::{Doubt, ShrinkMode, Union};
pub use state::{SearchStats, Sketch};
pub use updating::BufferedSketch;
