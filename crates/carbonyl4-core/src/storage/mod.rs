//! Where entries and their keys lie in memory.

mod arena;
mod geometry;
mod key_store;
mod ledger;
mod prefetch;
mod table;
mod tally;

pub(crate) use arena::Arena;
pub(crate) use geometry::{Address, Geometry, Homes};
pub(crate) use key_store::{ArenaKeys, InlineKeys, KeyStore};
pub(crate) use ledger::Ledger;
pub(crate) use prefetch::prefetch;
pub(crate) use table::{ANY_WIDTH, Bucket, DEFAULT_WIDTH, Four, MAX_WIDTH, Position, Slot, Table, set_bits};
pub(crate) use tally::{Bound, Signs, Tally};
