//! Safe wrappers for what the extension needs of PostgreSQL.
//!
//! They rest on two facts: a backend has one thread, and `sql/` declares each function with the argument types that
//! its Rust body reads. Only a superuser can declare it otherwise.

#[macro_use]
mod call;
mod catalog;
mod encoding;
mod error;
mod field;
mod key_datums;
mod memory;
mod position;
mod rows;
mod session;
mod shared;
mod spi;
mod temp_file;
mod toast;
mod trigger;
mod unwind;
mod values;
mod varlena;

pub use call::{Call, enter};
pub use catalog::{Extension, Relation, Sequence, base_type, quoted};
pub use encoding::Encoding;
pub use error::{Result, SqlError, sentence};
pub use field::Field;
pub use key_datums::{KeyReader, key_to_text, parse_key};
pub use memory::{Context, Scratch};
pub use pgrx::pg_sys::Datum;
pub use position::PositionReader;
pub use rows::{RowType, Rows};
pub use session::{
    Isolation, as_role, clock, deadline, in_subtransaction, in_turn, is_after_snapshot, is_replica, isolation, now,
    with_fixed_settings,
};
pub use shared::{SHARED_WORDS, database_oid, shared_words};
pub use spi::{Row, View, define, execute, query, query_one};
pub use temp_file::{SpillFile, work_mem_bytes};
pub use toast::{SliceCache, SlicedValue};
pub use trigger::{Column, Timing, TriggerCall};
pub use unwind::catch;
pub use values::{Kind, Typed, Value, calendar_date, type_name};
pub use varlena::{Output, bigint, boolean, float, jsonb, parse_bigint};

const _: () = assert!(size_of::<Datum>() == 8, "bigint and float8 must be passed by value");

#[unsafe(no_mangle)]
extern "C" fn _PG_init() {
    // pgrx unwinds on each error, for which the default hook would print to the server's log.
    // The hook belongs to this library's own copy of std, so no other extension is affected.
    std::panic::set_hook(Box::new(|_| {}));
}
