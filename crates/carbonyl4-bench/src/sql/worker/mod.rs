//! What an application feels of its monitors while the worker folds them, and what that costs the server.

mod backlog;
mod draining;
mod latency;
mod orders;
mod processes;
mod wal;

use std::time::{Duration, Instant};

use anyhow::{Result, ensure};

pub use latency::latency;
pub use processes::CpuClock;
pub use wal::wal;

use super::Session;
use crate::Scale;
use crate::report::Report;

impl Session {
    /// Returns once the worker has folded every row of the monitor. It may put a costly fold off for five minutes.
    fn await_worker(&mut self, monitor: &str) -> Result<()> {
        let end = Instant::now() + Duration::from_secs(600);
        while self.one(&format!("SELECT EXISTS (SELECT FROM {monitor}_updates)"))? {
            ensure!(Instant::now() < end, "the worker has not folded {monitor}");
            std::thread::sleep(Duration::from_millis(250));
        }
        Ok(())
    }
}

/// Runs `aside` in another thread while `main` runs.
fn beside<A: Send, M>(aside: impl FnOnce() -> Result<A> + Send, main: impl FnOnce() -> Result<M>) -> Result<(A, M)> {
    std::thread::scope(|scope| {
        let (aside, main) = (scope.spawn(aside), main());
        Ok((aside.join().expect("a client panicked")?, main?))
    })
}

pub fn backlogs(scale: Scale, report: &mut Report) -> Result<()> {
    backlog::backlog(scale, report)?;
    draining::draining(scale, report)
}
