//! Benchmarks inside PostgreSQL, against the throwaway server of `scripts/with-server`.

mod aggregates;
mod asking;
mod backfill;
mod bulk;
mod dashboard;
mod events;
mod fleet;
mod following;
mod history;
mod limits;
mod lookups;
mod pgbench;
mod sites;
mod truth;
mod worker;
mod writers;

use anyhow::{Context, Result, ensure};
use postgres::binary_copy::BinaryCopyInWriter;
use postgres::types::{FromSqlOwned, Type};
use postgres::{Client, NoTls};

pub use aggregates::aggregates;
pub use asking::asking;
pub use backfill::backfill;
pub use bulk::arrays;
pub use dashboard::dashboard;
pub use fleet::fleet;
pub use following::following;
pub use limits::limits;
pub use lookups::lookups;
pub use sites::sites;
pub use worker::{backlogs, latency, wal};
pub use writers::writers;

use crate::measures::{median, timed};
use crate::report::figure;

fn ms(seconds: f64) -> String {
    figure(seconds * 1e3)
}

/// A session with one process and no JIT, whose compile time would blur the ratios.
struct Session(Client);

impl Session {
    fn open() -> Result<Self> {
        // These benchmarks change server settings, so they must never reach a server that someone cares about.
        ensure!(std::env::var_os("SCRATCH").is_some(), "this section needs a throwaway server: use `make bench`");
        Self::open_at(&std::env::var("PGHOST").context("PGHOST")?)
    }

    fn open_at(host: &str) -> Result<Self> {
        let mut session = Self(Client::configure().host(host).user("postgres").connect(NoTls)?);
        session.run("CREATE EXTENSION IF NOT EXISTS carbonyl4")?;
        session.run("SET max_parallel_workers_per_gather = 0; SET jit = off; SET timezone = 'UTC'")?;
        Ok(session)
    }

    fn run(&mut self, sql: &str) -> Result<()> {
        self.0.batch_execute(sql).with_context(|| sql.to_string())
    }

    fn one<T: FromSqlOwned>(&mut self, query: &str) -> Result<T> {
        Ok(self.0.query_one(query, &[]).with_context(|| query.to_string())?.try_get(0)?)
    }

    fn seconds(&mut self, sql: &str) -> Result<f64> {
        let (seconds, outcome) = timed(|| self.run(sql));
        outcome.map(|()| seconds)
    }

    fn paired(&mut self, reference: &str, subject: &str, rounds: usize) -> Result<Paired> {
        Paired::of(rounds, || Ok((self.seconds(reference)?, self.seconds(subject)?)))
    }

    /// The present value of a time, as a literal.
    fn time(&mut self, expression: &str) -> Result<String> {
        self.one(&format!("SELECT format('%L::timestamptz', {expression})"))
    }

    /// Makes an unlogged table of bigints.
    fn copy<const N: usize>(
        &mut self,
        table: &str,
        columns: [&str; N],
        rows: impl Iterator<Item = [i64; N]>,
    ) -> Result<()> {
        self.run(&format!("CREATE UNLOGGED TABLE {table} ({} bigint)", columns.join(" bigint, ")))?;
        let sink = self.0.copy_in(&format!("COPY {table} FROM STDIN (FORMAT binary)"))?;
        let mut writer = BinaryCopyInWriter::new(sink, &[Type::INT8; N]);
        for row in rows {
            writer.write_raw(row)?;
        }
        writer.finish()?;
        self.run(&format!("ANALYZE {table}"))
    }

    /// Does now what the server would do in the background after a load.
    fn settle(&mut self) -> Result<()> {
        self.run("VACUUM ANALYZE")?;
        self.run("CHECKPOINT")
    }

    fn flush(&mut self, monitor: &str) -> Result<()> {
        self.run(&format!("SELECT carbonyl4_flush_monitor('{monitor}')"))
    }

    fn drop_monitor(&mut self, monitor: &str) -> Result<()> {
        self.run(&format!("SELECT carbonyl4_drop_monitor('{monitor}')"))
    }

    fn monitor_bytes(&mut self, monitor: &str) -> Result<f64> {
        self.one(&format!("SELECT (carbonyl4_monitor_info('{monitor}') ->> 'disk_bytes')::float8"))
    }

    /// `tables` are split by commas.
    fn table_bytes(&mut self, tables: &str) -> Result<f64> {
        self.one(&format!("SELECT sum(pg_total_relation_size(t))::float8 FROM unnest('{{{tables}}}'::regclass[]) AS t"))
    }

    fn wal_position(&mut self) -> Result<f64> {
        self.one("SELECT (pg_current_wal_insert_lsn() - '0/0')::float8")
    }

    /// By how much `work` raises the most memory that this backend has mapped.
    fn peak_growth(&mut self, work: impl FnOnce(&mut Self) -> Result<()>) -> Result<f64> {
        let peak = r"SELECT substring(pg_read_file('/proc/self/status') FROM 'VmPeak:\s*(\d+)')::float8 * 1024";
        self.run("SELECT carbonyl4_new()")?;
        let before: f64 = self.one(peak)?;
        work(self)?;
        Ok(self.one::<f64>(peak)? - before)
    }

    fn seconds_and_growth(&mut self, sql: &str) -> Result<(f64, f64)> {
        let mut seconds = 0.0;
        let growth = self.peak_growth(|session| session.seconds(sql).map(|taken| seconds = taken))?;
        Ok((seconds, growth))
    }

    /// The most memory that a new backend maps while it runs `sql`, beyond what it starts with.
    fn peak_bytes(sql: &str) -> Result<f64> {
        Self::open()?.peak_growth(|session| session.run(sql))
    }
}

/// Medians, in seconds, and the median of the subject's time over the reference's.
struct Paired {
    reference: f64,
    subject: f64,
    ratio: f64,
}

impl Paired {
    /// `pair` runs the reference and the subject in turn. The first round only warms up.
    fn of(rounds: usize, mut pair: impl FnMut() -> Result<(f64, f64)>) -> Result<Self> {
        pair()?;
        Ok(Self::from_pairs(&(0..rounds).map(|_| pair()).collect::<Result<Vec<_>>>()?))
    }

    fn from_pairs(pairs: &[(f64, f64)]) -> Self {
        Self {
            reference: median(pairs.iter().map(|pair| pair.0)),
            subject: median(pairs.iter().map(|pair| pair.1)),
            ratio: median(pairs.iter().map(|pair| pair.1 / pair.0)),
        }
    }

    /// Each round has two measures of the reference, and then of the subject.
    fn of_measure(rounds: &[Vec<[f64; 2]>], measure: usize) -> Self {
        Self::from_pairs(&rounds.iter().map(|round| (round[0][measure], round[1][measure])).collect::<Vec<_>>())
    }

    /// The subject's, then the reference's.
    fn times(&self) -> [f64; 2] {
        [self.subject, self.reference]
    }
}
