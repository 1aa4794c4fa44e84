//! Where entries and their keys lie in memory.

mod arena;
mod geometry;
mod key_store;
mod prefetch;
mod table;

pub(crate) use arena::Arena;
pub(crate) use geometry::{Geometry, Homes};
pub(crate) use key_store::{ArenaKeys, InlineKeys, KeyStore};
pub(crate) use prefetch::prefetch;
pub(crate) use table::{ANY_WIDTH, Bucket, MAX_WIDTH, Marks, Position, Slot, Table, set_bits};
