//! The PostgreSQL extension: datums in, calls to `carbonyl4-core`, datums out.
//!
//! `sql/` declares the interface by hand. Each module here implements one part of it, and `pg` holds all that is
//! `unsafe`.
#![deny(unsafe_code)]

#[macro_use]
#[allow(unsafe_code)]
mod pg;

mod arguments;
mod building;
mod io;
mod keys;
mod monitor;
mod reading;
mod reshaping;
mod sketches;

/// A sketch in memory that PostgreSQL owns.
type Sketch = carbonyl4_core::Sketch<pg::Context>;
/// Likewise, one whose entries know their times.
type Gauge = carbonyl4_core::Gauge<pg::Context>;

pgrx::pg_module_magic!();

// Lets `cargo pgrx install` and `cargo pgrx package` make the same script as `make install`.
pgrx::extension_sql_file!("../sql/interface/01-types.sql", name = "types");
pgrx::extension_sql_file!("../sql/interface/02-equality.sql", name = "equality", requires = ["types"]);
pgrx::extension_sql_file!("../sql/interface/03-managing.sql", name = "managing", requires = ["equality"]);
pgrx::extension_sql_file!("../sql/interface/04-reading.sql", name = "reading", requires = ["managing"]);
pgrx::extension_sql_file!("../sql/interface/05-bounds.sql", name = "bounds", requires = ["reading"]);
pgrx::extension_sql_file!("../sql/interface/06-continuing.sql", name = "continuing", requires = ["bounds"]);
pgrx::extension_sql_file!("../sql/interface/07-streams.sql", name = "streams", requires = ["continuing"]);
pgrx::extension_sql_file!("../sql/interface/08-ordered.sql", name = "ordered", requires = ["streams"]);
pgrx::extension_sql_file!("../sql/interface/09-sums.sql", name = "sums", requires = ["ordered"]);
pgrx::extension_sql_file!("../sql/interface/10-arithmetic.sql", name = "arithmetic", requires = ["sums"]);
pgrx::extension_sql_file!("../sql/interface/11-keys.sql", name = "keys", requires = ["arithmetic"]);
pgrx::extension_sql_file!("../sql/interface/12-monitors.sql", name = "monitors", requires = ["keys"]);
pgrx::extension_sql_file!("../sql/interface/13-monitor-parts.sql", name = "monitor_parts", requires = ["monitors"]);
pgrx::extension_sql_file!("../sql/interface/14-reading-and-writing.sql", name = "using", requires = ["monitor_parts"]);
pgrx::extension_sql_file!("../sql/interface/15-asking.sql", name = "asking", requires = ["using"]);
pgrx::extension_sql_file!("../sql/interface/16-repairing.sql", name = "repairing", requires = ["asking"]);
pgrx::extension_sql_file!("../sql/interface/17-following.sql", name = "following", requires = ["repairing"]);
pgrx::extension_sql_file!("../sql/interface/18-upgrading.sql", name = "upgrading", requires = ["following"]);
