//! The slowest writes, and a lookup under writes.

use std::io::Write;

use anyhow::{Result, ensure};

use super::orders::{self, Orders};
use super::processes::{CpuClock, server_seconds};
use super::{Session, beside};
use crate::Scale;
use crate::measures::timed;
use crate::report::Target::AtMost;
use crate::report::{Report, Row, figure, grouped, progress, row};
use crate::sql::following::{Design, Job, load_source};
use crate::sql::pgbench::{self, transactions_per_second};
use crate::sql::{Paired, ms, truth};

/// The seconds that the application feels, and the whole server's seconds of CPU and bytes of WAL.
type Cost = [f64; 3];

/// `work` returns the first of the three, and leaves nothing pending.
fn cost(session: &mut Session, work: impl FnOnce(&mut Session) -> Result<f64>) -> Result<Cost> {
    let (cpu, wal) = (server_seconds(session)?, session.wal_position()?);
    Ok([work(session)?, server_seconds(session)? - cpu, session.wal_position()? - wal])
}

/// Each round has the cost without a monitor, and then with one.
fn compared(name: &str, rounds: &[[Cost; 2]], [most, goal]: [f64; 2]) -> Row {
    let [felt, cpu, wal] = [0, 1, 2].map(|measure| {
        Paired::from_pairs(&rounds.iter().map(|[bare, ours]| (bare[measure], ours[measure])).collect::<Vec<_>>())
    });
    let [most, goal] = [most, goal].map(|target| AtMost(target).verdict(felt.ratio));
    row![
        name,
        ms(felt.subject),
        ms(felt.reference),
        figure(felt.ratio),
        most,
        goal,
        figure(cpu.ratio),
        figure(wal.ratio)
    ]
}

/// Half of the writes start together with an update of a third of the table, and the rest follow its commit.
fn single_rows(session: &mut Session, scale: Scale, writes: usize, counters: usize) -> Result<Cost> {
    progress(format!("single rows beside a mass update, with {counters} counters"));
    let count = orders::count(scale);
    let orders = Orders::create(session, count, counters)?;
    let (mut writer, mut updater) = (Session::open()?, Session::open()?);
    writer.run("SET synchronous_commit = off")?;
    let (clock, insert) = (CpuClock::of(&mut writer)?, writer.0.prepare(orders::INSERT)?);
    let mut most_of = |rows: &[[i64; 2]]| {
        let (mut most, mut before) = (0.0_f64, clock.seconds()?);
        for [customer, amount] in rows {
            writer.0.execute(&insert, &[customer, amount])?;
            let now = clock.seconds()?;
            (most, before) = (most.max(now - before), now);
        }
        Ok(most)
    };
    let rows: Vec<_> = orders::drawn(writes).collect();
    // A connection's first write loads the library.
    most_of(&rows[..1])?;
    let cost = cost(session, |session| {
        let update = format!("UPDATE orders SET amount = amount + 1 WHERE id % 3 = 0 AND id <= {count}");
        let ((), during) = beside(|| updater.run(&update), || most_of(&rows[..writes / 2]))?;
        let after = most_of(&rows[writes / 2..])?;
        orders.counters.iter().try_for_each(|name| session.flush(name))?;
        Ok(during.max(after))
    })?;
    orders.check_and_drop(session).map(|()| cost)
}

fn worst_single_row(session: &mut Session, scale: Scale) -> Result<Row> {
    const HARMLESS_SECONDS: f64 = 5e-3;
    let writes = scale.pick(20_000, 100_000);
    let [bare, ours] = [single_rows(session, scale, writes, 0)?, single_rows(session, scale, writes, 5)?];
    let mut row = compared(&format!("The most CPU of {} single rows", grouped(writes)), &[[bare, ours]], [3.0, 1.5]);
    row[4] = AtMost(3.0).verdict(if ours[0] <= HARMLESS_SECONDS { 0.0 } else { ours[0] / bare[0] });
    row[4] = row[4].replacen('3', "3, or 5 ms", 1);
    Ok(row)
}

fn copies(session: &mut Session, job: Job, design: Design, parts: &[String]) -> Result<Cost> {
    job.create(session, design, "job")?;
    session.run("CHECKPOINT")?;
    let statement = session.0.prepare("COPY job.log FROM STDIN")?;
    let cost = cost(session, |session| {
        let mut copy = |text: &String| {
            let mut writer = session.0.copy_in(&statement)?;
            writer.write_all(text.as_bytes())?;
            anyhow::Ok(writer.finish()?)
        };
        let times = parts.iter().map(|text| timed(|| copy(text))).map(|(seconds, outcome)| outcome.map(|_| seconds));
        let mut times = times.collect::<Result<Vec<_>>>()?;
        if design == Design::Followed {
            session.flush("job.m")?;
        }
        times.sort_by(f64::total_cmp);
        Ok(times[times.len() * 99 / 100])
    })?;
    if design == Design::Followed {
        let total = session.one("SELECT sum(val)::float8 FROM job.log")?;
        truth::check_total(session, "job.m", total)?;
    }
    session.run("DROP SCHEMA job CASCADE").map(|()| cost)
}

fn slow_copies(session: &mut Session, scale: Scale) -> Result<Vec<Row>> {
    load_source(session, scale.pick(500_000, 2_000_000))?;
    let mut rows = Vec::new();
    for (job, name, most) in
        [(Job::Copy, "`COPY` of 1,000 rows, 99th percentile", 2.0), (Job::Groups, "The same, for 2,000 groups", 4.0)]
    {
        progress(name);
        let parts = job.parts(session)?;
        let mut run = |design| copies(session, job, design, &parts);
        let rounds = (0..scale.pick(1, 3)).map(|_| Ok([run(Design::Alone)?, run(Design::Followed)?]));
        rows.push(compared(name, &rounds.collect::<Result<Vec<_>>>()?, [most, 1.3]));
    }
    session.run("DROP TABLE source").map(|()| rows)
}

/// One writer feeds both designs all the time, and their readers take turns. The result is a mean and no median, as it
/// must include the seconds in which the most rows, live or dead, are in the way.
fn lookups(session: &mut Session, scale: Scale) -> Result<Row> {
    progress("one key, under single writes");
    let keys = "SELECT 1 + (hashint4(n) & 2147483647) % 60000 AS key FROM generate_series(1, 300000) AS n";
    session.run(&format!(
        "SELECT carbonyl4_create_counter('monthly', 'bigint', 65536, '1 month');
        INSERT INTO monthly_updates (key) {keys}; SELECT carbonyl4_flush_monitor('monthly');
        CREATE TABLE upsert (key bigint PRIMARY KEY, val float8);
        INSERT INTO upsert SELECT key, count(*) FROM ({keys}) AS keys GROUP BY key"
    ))?;
    session.settle()?;
    let start = |sql, options: &str| pgbench::start(&format!("\\set key random(1, 60000)\n{sql};"), 1, options, "off");
    let turns = scale.pick(10, 45);
    let writer = start(
        "INSERT INTO monthly_updates (key) VALUES (:key);
        INSERT INTO upsert VALUES (:key, 1) ON CONFLICT (key) DO UPDATE SET val = upsert.val + 1",
        &format!("--time {} --rate 1000", 2 * turns + 2),
    )?;
    let reads = ["SELECT value FROM carb_lookup('monthly', :key::bigint)", "SELECT val FROM upsert WHERE key = :key"];
    let mut means = [0.0; 2];
    for way in (0..2).cycle().take(2 * turns) {
        means[way] += transactions_per_second(start(reads[way], "--time 1")?)?.recip() / turns as f64;
    }
    ensure!(transactions_per_second(writer)? > 900.0, "the writer has not kept its pace");
    let wrong = "SELECT EXISTS (SELECT FROM upsert, carb_lookup('monthly', key) WHERE key <= 100 AND value <> val)";
    ensure!(!session.one::<bool>(wrong)?, "a lookup is wrong");
    session.run("SELECT carbonyl4_drop_monitor('monthly'); DROP TABLE upsert")?;
    let ([ours, exact], ratio) = (means.map(ms), means[0] / means[1]);
    let [most, goal] = [8.0, 3.0].map(|target| AtMost(target).verdict(ratio));
    Ok(row!["`carb_lookup` of a month, under writes", ours, exact, figure(ratio), most, goal, "", ""])
}

pub fn latency(scale: Scale, report: &mut Report) -> Result<()> {
    let mut session = Session::open()?;
    let mut rows = vec![row!["Job", "ms", "Without, ms", "Ratio", "Required", "Goal", "× server CPU", "× WAL"]];
    rows.push(worst_single_row(&mut session, scale)?);
    rows.extend(slow_copies(&mut session, scale)?);
    rows.push(lookups(&mut session, scale)?);
    report.table("latency", "With monitors, and without", &rows)
}
