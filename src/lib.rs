//! The PostgreSQL extension: datums in, calls to `carbonyl4-core`, datums out.
//!
//! `sql/` declares the interface by hand. Each module here implements one part of it, and `pg` holds all that is
//! `unsafe`.
#![deny(unsafe_code)]

#[macro_use]
#[allow(unsafe_code)]
mod pg;

mod aggregate;
mod batch;
mod io;
mod load;
mod manage;
mod monitor;
mod query;
mod row;
mod union;
mod update;

/// A sketch in memory that PostgreSQL owns.
type Sketch = carbonyl4_core::Sketch<pg::Context>;

pgrx::pg_module_magic!();

// Lets `cargo pgrx install` and `cargo pgrx package` make the same script as `make install`.
pgrx::extension_sql_file!("../sql/interface/01-types.sql", name = "types");
pgrx::extension_sql_file!("../sql/interface/02-equality.sql", name = "equality", requires = ["types"]);
pgrx::extension_sql_file!("../sql/interface/03-managing.sql", name = "managing", requires = ["equality"]);
pgrx::extension_sql_file!("../sql/interface/04-reading.sql", name = "reading", requires = ["managing"]);
pgrx::extension_sql_file!("../sql/interface/05-continuing.sql", name = "continuing", requires = ["reading"]);
pgrx::extension_sql_file!("../sql/interface/06-streams.sql", name = "streams", requires = ["continuing"]);
pgrx::extension_sql_file!("../sql/interface/07-sums.sql", name = "sums", requires = ["streams"]);
pgrx::extension_sql_file!("../sql/interface/08-arithmetic.sql", name = "arithmetic", requires = ["sums"]);
pgrx::extension_sql_file!("../sql/interface/11-monitors.sql", name = "monitors", requires = ["arithmetic"]);
