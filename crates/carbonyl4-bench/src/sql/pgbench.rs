//! Running pgbench, and rounds of single-row writes with it.

use std::io::Write;
use std::process::{Child, Command, Stdio};

use anyhow::{Context, Result, ensure};

use crate::report::progress;

pub const CLIENTS: usize = 4;

pub fn start(script: &str, clients: usize, options: &str, synchronous_commit: &str) -> Result<Child> {
    let mut pgbench = Command::new("pgbench")
        .args(format!("--no-vacuum --protocol prepared --client {clients} --file - {options}").split(' '))
        .env("PGOPTIONS", format!("-c synchronous_commit={synchronous_commit}"))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .context("starting pgbench")?;
    pgbench.stdin.take().context("pgbench has no input")?.write_all(script.as_bytes())?;
    Ok(pgbench)
}

pub fn transactions_per_second(pgbench: Child) -> Result<f64> {
    let output = pgbench.wait_with_output()?;
    ensure!(output.status.success(), "pgbench failed");
    let text = String::from_utf8(output.stdout)?;
    let rate = text.lines().find_map(|line| line.strip_prefix("tps = ")?.split(' ').next());
    Ok(rate.context("pgbench printed no rate")?.parse()?)
}

/// The rate of each script in each round. Many short ones pair runs that are close in time. `:key` is one of 1M
/// random keys.
pub fn rounds(scripts: &[&str], count: usize, synchronous_commit: &str) -> Result<Vec<Vec<f64>>> {
    let rate = |script: &&str| {
        let script = format!("\\set key random(1, 1000000)\n{script}");
        transactions_per_second(start(&script, CLIENTS, "--time 1", synchronous_commit)?)
    };
    let round = |round| {
        progress(format!("single-row writes, synchronous_commit {synchronous_commit}, round {round}"));
        scripts.iter().map(rate).collect()
    };
    (1..=count).map(round).collect()
}
