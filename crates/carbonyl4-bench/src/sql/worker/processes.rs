//! What Linux says of the server's processes.

use std::fs::{File, read_to_string};
use std::os::unix::fs::FileExt;

use anyhow::{Context, Result};

use super::Session;

/// The CPU time of one backend, to the nanosecond.
pub struct CpuClock(File);

impl CpuClock {
    pub fn of(session: &mut Session) -> Result<Self> {
        let pid: i32 = session.one("SELECT pg_backend_pid()")?;
        Ok(Self(File::open(format!("/proc/{pid}/schedstat"))?))
    }

    pub fn seconds(&self) -> Result<f64> {
        let mut text = [0; 64];
        let length = self.0.read_at(&mut text, 0)?;
        let nanoseconds = str::from_utf8(&text[..length])?.split(' ').next().context("schedstat is empty")?;
        Ok(nanoseconds.parse::<f64>()? / 1e9)
    }
}

/// The CPU time that all of the server's processes have taken, also those that have ended.
pub fn server_seconds(session: &mut Session) -> Result<f64> {
    const TICKS_PER_SECOND: f64 = 100.0;
    // After the name, these fields of `stat` are the ticks of a process and those of its children that have ended.
    const TIMES: std::ops::Range<usize> = 11..15;
    let pids: Vec<i32> = session.one(
        r"SELECT array_agg(pid) || split_part(pg_read_file('postmaster.pid'), E'\n', 1)::int FROM pg_stat_activity",
    )?;
    let mut ticks = 0.0;
    for stat in pids.iter().flat_map(|pid| read_to_string(format!("/proc/{pid}/stat"))) {
        let fields: Vec<_> = stat.rsplit_once(") ").context("stat has no name")?.1.split(' ').collect();
        ticks += fields[TIMES].iter().map(|field| field.parse::<f64>()).sum::<Result<f64, _>>()?;
    }
    Ok(ticks / TICKS_PER_SECOND)
}

/// The memory that a process shares with no file and no other part of the server. `None` once it has ended.
pub fn private_bytes(pid: i32) -> Option<f64> {
    let status = read_to_string(format!("/proc/{pid}/status")).ok()?;
    Some(status.split_once("RssAnon:")?.1.split_whitespace().next()?.parse::<f64>().ok()? * 1024.0)
}
