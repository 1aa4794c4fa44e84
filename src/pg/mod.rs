//! Safe wrappers for what the extension needs of PostgreSQL.
//!
//! They rest on two facts: a backend has one thread, and `sql/` declares each function with the argument types that
//! its Rust body reads. Only a superuser can declare it otherwise.

#[macro_use]
mod call;
#[macro_use]
mod worker;
mod array;
mod catalog;
mod catalog_rows;
mod clock;
mod constraint;
mod constructs;
mod ddl;
mod deferred;
mod encoding;
mod endings;
mod error;
mod extension;
mod field;
mod insert;
mod intervals;
mod invalidation;
mod key_datums;
mod locks;
mod membership;
mod memory;
mod owned;
mod places;
mod position;
mod query_settings;
mod query_tree;
mod read_proof;
mod relation;
mod row_plan;
mod rows;
mod scan;
mod scan_order;
mod search_path;
mod sequence;
mod session;
mod shared;
mod spi;
mod superuser;
mod temp_file;
mod toast;
mod trigger;
mod unguarded;
mod unwind;
mod values;
mod varlena;
mod watchdog;
mod zone;

pub use array::Elements;
pub use call::{Call, enter};
pub use catalog::{
    base_type, element_type, equality_sql, equals_sql, function_name, has_usual_equality, is_type, may_round, quoted,
};
pub use catalog_rows::{
    CatalogObject, FunctionRow, TriggerRow, children, columns_used_by, function_source, functions_between,
    functions_on, functions_on_row_type, is_function_name, is_subscribed, parents,
};
pub use clock::{clock, now, pause, statement_start, time_to_spare, uptime};
pub use constraint::Constraint;
pub use constructs::Construct;
pub use ddl::{Access, Command, is_watched, listen_for_accesses, unwatched};
pub use deferred::checking_at_once;
pub use encoding::Encoding;
pub use endings::{Ending, listen_for_endings};
pub use error::{Result, SqlError, sentence};
pub use extension::Extension;
pub use field::Field;
pub use insert::OpenTable;
pub use intervals::{interval_text, length_of};
pub use invalidation::{catalog_version, raise_relations_version, relation_version, relations_version, watch_relation};
pub use key_datums::{KeyReader, key_to_text, parse_key};
pub use locks::{
    claim_meaning, claim_name, keep_meaning, keep_worker_off, lock_all, lock_for_reading, lock_for_writing,
    milliseconds, try_lock_for_writing, try_turn_as_worker, unless_locked, wait_for_turn, wait_for_writers,
    while_numbering, while_unaltered,
};
pub use membership::outside_extension;
pub use memory::{Context, OwnedContext, Scratch};
pub use owned::{KeptSlices, OwnedField};
pub use pgrx::pg_sys::Datum;
pub use places::{Place, PlaceSet, StoredRow, TableFile};
pub use position::PositionReader;
pub use query_settings::QuerySettings;
pub use query_tree::QueryTree;
pub use read_proof::read_proof;
pub use relation::{ColumnType, Relation, Trigger, has_rules_beyond};
pub use row_plan::{RowPlan, RowRunner};
pub use rows::{RowType, Rows};
pub use scan::Sight;
pub use search_path::{safe_path, with_path_for_triggers};
pub use sequence::Sequence;
pub use session::{
    Isolation, Moment, Statement, as_role, change_settings, has_setting, holding, in_subtransaction, is_after_snapshot,
    is_own, is_replaying, is_replica, is_restoring, is_within_cascade, isolation, past_forced_policies, see_own_writes,
    transaction_id, with_fixed_settings, with_settings, with_snapshot,
};
pub use shared::{database_oid, shared_memory, under_shared_lock};
pub use spi::{Row, View, define, execute, exists, query, query_one, query_while};
pub use superuser::{create_always_trigger, define_as_superuser};
pub use temp_file::{SpillFile, work_mem_bytes};
pub use toast::{SliceCache, SlicedValue};
pub use trigger::{Change, Column, Timing, TriggerCall};
pub use unwind::catch;
pub use values::{Kind, Typed, Value, calendar_date, type_name};
pub use varlena::{Output, bigint, boolean, float, jsonb, parse_bigint, time_range};
pub use watchdog::Watchdog;
pub use worker::{
    Worker, at_exit, enter_worker, may_start_worker, report_activity, start_worker, wal_bytes, worker_slots,
};
pub use zone::{TimeZone, zone_name};

const _: () = assert!(size_of::<Datum>() == 8, "bigint and float8 must be passed by value");

#[unsafe(no_mangle)]
extern "C" fn _PG_init() {
    // pgrx unwinds on each error, for which the default hook would print to the server's log.
    // The hook belongs to this library's own copy of std, so no other extension is affected.
    std::panic::set_hook(Box::new(|_| {}));
    scan_order::install_hook();
}
