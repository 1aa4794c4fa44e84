//! Whether the worker keeps up with several clients that write many rows at a time, as fast as they can.

use std::io::Write;
use std::time::{Duration, Instant};

use anyhow::Result;

use crate::Scale;
use crate::report::{Report, Target, figure, grouped, progress, row};
use crate::sql::pgbench::CLIENTS;
use crate::sql::{Session, truth};
use crate::streams::{Recipe, Values};

const ROWS: usize = 1000;
/// A backlog that grew steadily would give 2.
const LEVEL: Target = Target::AtMost(1.5);

/// Returns the number of rows written.
fn write_until(end: Instant, statements: &[Vec<i64>], is_copy: bool) -> Result<usize> {
    let (mut client, mut rows) = (Session::open()?.0, 0);
    let statement = client.prepare(match is_copy {
        true => "COPY busy_updates (key, op, val) FROM STDIN",
        false => "INSERT INTO busy_updates (key, op, val) SELECT unnest($1::bigint[]), 'incr', 1",
    })?;
    for keys in statements.iter().cycle().take_while(|_| Instant::now() < end) {
        rows += if is_copy {
            let mut writer = client.copy_in(&statement)?;
            keys.iter().try_for_each(|key| writeln!(writer, "{key}\tincr\t1"))?;
            writer.finish()?
        } else {
            client.execute(&statement, &[keys])?
        };
    }
    Ok(rows as usize)
}

/// The rows written, and the most that were pending in each half of the time.
fn run(session: &mut Session, time: Duration, keys: &[Vec<i64>], is_copy: bool) -> Result<(usize, [usize; 2])> {
    let (start, mut most) = (Instant::now(), [0; 2]);
    std::thread::scope(|scope| {
        let shares = keys.chunks(keys.len().div_ceil(CLIENTS));
        let clients: Vec<_> =
            shares.map(|share| scope.spawn(move || write_until(start + time, share, is_copy))).collect();
        while start.elapsed() < time {
            let pending: Option<i64> = session.one("SELECT max(pending) FROM carbonyl4_monitors")?;
            let half = &mut most[usize::from(start.elapsed() > time / 2)];
            *half = (*half).max(pending.unwrap_or(0) as usize);
            std::thread::sleep(time / 120);
        }
        let rows = clients.into_iter().map(|client| client.join().expect("a client panicked"));
        Ok((rows.sum::<Result<_>>()?, most))
    })
}

pub fn backlog(scale: Scale, report: &mut Report) -> Result<()> {
    let mut session = Session::open()?;
    let keys: Vec<_> = Recipe::standard(Values::Count, 1).generate().take(1_000_000).map(|update| update.key).collect();
    let statements: Vec<_> = keys.chunks(ROWS).map(<[_]>::to_vec).collect();
    let mut rows = vec![row![
        "By",
        "Seconds",
        "Rows a second",
        "Most `pending`, first half",
        "Second half",
        "Ratio",
        "Required",
        "Goal"
    ]];
    let seconds = scale.pick(10, 60);
    for (statement, is_copy) in [("`INSERT`", false), ("`COPY`", true)] {
        progress(format!("{statement} into a counter for {seconds} seconds"));
        session.run("SELECT carbonyl4_create_counter('busy', 'bigint'); CHECKPOINT")?;
        let (written, [first, second]) = run(&mut session, Duration::from_secs(seconds), &statements, is_copy)?;
        truth::check_total(&mut session, "busy", written as f64)?;
        session.drop_monitor("busy")?;
        let (rate, ratio) = (grouped(written / seconds as usize), second as f64 / first as f64);
        let [most, goal] = [LEVEL, Target::AtMost(1.0)].map(|target| target.verdict(ratio));
        rows.push(row![statement, seconds, rate, grouped(first), grouped(second), figure(ratio), most, goal]);
    }
    let title = format!("{CLIENTS} clients that write {} rows at a time to a counter", grouped(ROWS));
    report.table("backlog", &title, &rows)
}
