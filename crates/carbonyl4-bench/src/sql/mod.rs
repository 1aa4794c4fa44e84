//! Benchmarks inside PostgreSQL, against the throwaway server of `scripts/with-server`.

mod aggregates;
mod bulk;
mod events;
mod history;
mod limits;
mod lookups;
mod monitors;
mod ordered;
mod released;

use anyhow::{Context, Result, ensure};
use postgres::types::FromSqlOwned;
use postgres::{Client, NoTls};

pub use aggregates::aggregates;
pub use bulk::bulk;
pub use history::history;
pub use limits::limits;
pub use lookups::lookups;
pub use monitors::monitors;
pub use ordered::ordered;
pub use released::released;

use crate::measures::{median, timed};

/// A session with one process and no JIT, whose compile time would blur the ratios.
struct Session(Client);

impl Session {
    fn open() -> Result<Self> {
        // These benchmarks change server settings, so they must never reach a server that someone cares about.
        ensure!(std::env::var_os("SCRATCH").is_some(), "this section needs a throwaway server: use `make bench`");
        let host = std::env::var("PGHOST").context("PGHOST")?;
        let mut session = Self(Client::configure().host(&host).user("postgres").connect(NoTls)?);
        session
            .run("CREATE EXTENSION IF NOT EXISTS carbonyl4; SET max_parallel_workers_per_gather = 0; SET jit = off")?;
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

    /// The most memory that a new backend maps while it runs `sql`, beyond what it starts with.
    fn peak_bytes(sql: &str) -> Result<f64> {
        let mut session = Self::open()?;
        let peak = r"SELECT substring(pg_read_file('/proc/self/status') FROM 'VmPeak:\s*(\d+)')::float8 * 1024";
        session.run("SELECT carbonyl4_new()")?;
        let before: f64 = session.one(peak)?;
        session.run(sql)?;
        Ok(session.one::<f64>(peak)? - before)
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
        let pairs = (0..rounds).map(|_| pair()).collect::<Result<Vec<_>>>()?;
        Ok(Self {
            reference: median(pairs.iter().map(|pair| pair.0)),
            subject: median(pairs.iter().map(|pair| pair.1)),
            ratio: median(pairs.iter().map(|pair| pair.1 / pair.0)),
        })
    }
}
