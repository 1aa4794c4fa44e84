//! The worker on a large backlog of single rows.

use std::time::{Duration, Instant};

use anyhow::{Result, ensure};

use super::processes::private_bytes;
use super::{Session, beside};
use crate::Scale;
use crate::report::Target::AtMost;
use crate::report::{Report, figure, grouped, progress, row};
use crate::sql::{ms, truth};
use crate::streams::{Recipe, Values};

/// Of two, as the first read after a write or a fold also has to mark the rows that have come or gone.
fn fastest_lookup(session: &mut Session) -> Result<f64> {
    let lookup = "SELECT * FROM carb_lookup('behind', 50)";
    Ok(session.seconds(lookup)?.min(session.seconds(lookup)?))
}

#[derive(Default)]
struct Drain {
    seconds: f64,
    most_bytes: f64,
    longest_transaction: f64,
    /// The seconds of a lookup with all, half and none of the rows pending.
    lookups: [f64; 3],
}

/// Looks at the worker every few milliseconds, until it has folded the row with this `seq`.
fn watch(session: &mut Session, seq: i64) -> Result<Drain> {
    let look = session.0.prepare(
        "SELECT folded_seq, pid, extract(epoch FROM clock_timestamp() - xact_start)::float8
        FROM behind_state LEFT JOIN pg_stat_get_activity(NULL) ON backend_type LIKE 'carbonyl4%'",
    )?;
    let (start, mut drain) = (Instant::now(), Drain::default());
    loop {
        let row = session.0.query_one(&look, &[])?;
        drain.most_bytes = drain.most_bytes.max(row.get::<_, Option<_>>(1).and_then(private_bytes).unwrap_or(0.0));
        drain.longest_transaction = drain.longest_transaction.max(row.get::<_, Option<_>>(2).unwrap_or(0.0));
        drain.seconds = start.elapsed().as_secs_f64();
        if row.get::<_, i64>(0) >= seq {
            return Ok(drain);
        }
        ensure!(drain.seconds < 600.0, "the worker has not folded the backlog");
        std::thread::sleep(Duration::from_millis(5));
    }
}

/// One transaction writes all the rows, and the time counts from its commit.
fn drain(session: &mut Session, count: usize) -> Result<Drain> {
    progress(format!("a backlog of {} rows", grouped(count)));
    let stream = Recipe { updates: count, ..Recipe::standard(Values::Count, 1) }.generate();
    session.copy("drawn", ["key"], stream.map(|update| [update.key]))?;
    session.run("SELECT carbonyl4_create_counter('behind', 'bigint'); CHECKPOINT")?;
    session.run("BEGIN; INSERT INTO behind_updates (key) SELECT key FROM drawn; DROP TABLE drawn")?;
    let (last, mut reader) = (session.one::<i64>("SELECT max(seq) FROM behind_updates")?, Session::open()?);
    let before = fastest_lookup(session)?;
    session.run("COMMIT")?;
    let read_halfway = || watch(&mut reader, last - count as i64 / 2).and_then(|_| fastest_lookup(&mut reader));
    let (halfway, drain) = beside(read_halfway, || watch(session, last))?;
    session.await_worker("behind")?;
    let lookups = [before, halfway, fastest_lookup(&mut reader)?];
    ensure!(drain.most_bytes > 0.0, "the worker was never seen");
    truth::check_total(session, "behind", count as f64)?;
    session.drop_monitor("behind").map(|()| Drain { lookups, ..drain })
}

pub fn draining(scale: Scale, report: &mut Report) -> Result<()> {
    let (mut session, count) = (Session::open()?, scale.pick(2_000_000, 10_000_000));
    let drains = [drain(&mut session, count / 10)?, drain(&mut session, count)?];
    let mut rows = vec![row!["Measure", grouped(count / 10), grouped(count), "Required"]];
    let mut add = |name: &str, show: &dyn Fn(&Drain) -> String, verdict: String| {
        rows.push(row![name, show(&drains[0]), show(&drains[1]), verdict]);
    };
    let [tenth, all] = &drains;
    add("Seconds", &|drain| figure(drain.seconds), String::new());
    add(
        "× the smaller",
        &|drain| figure(drain.seconds / tenth.seconds),
        AtMost(12.0).verdict(all.seconds / tenth.seconds),
    );
    add(
        "The worker's peak memory, MB",
        &|drain| figure(drain.most_bytes / 1e6),
        AtMost(64.0).verdict(all.most_bytes / 1e6),
    );
    add("Its longest transaction, ms", &|drain| ms(drain.longest_transaction), String::new());
    for (stage, name) in ["A lookup before, ms", "Halfway", "After"].into_iter().enumerate() {
        add(name, &|drain| ms(drain.lookups[stage]), String::new());
    }
    report.table("worker-draining", "Folding a backlog, by its rows", &rows)
}
