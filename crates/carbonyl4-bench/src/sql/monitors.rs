//! Monitors under pgbench: the rate of single-row writes, and disk use over time.

use std::time::Duration;

use anyhow::Result;

use super::Session;
use super::pgbench::{self, CLIENTS, transactions_per_second};
use crate::Scale;
use crate::measures::median;
use crate::plot::{self, Axis, Line};
use crate::report::{Report, Target, figure, grouped, progress, row, size};

const MONITOR_TABLES: &str = "watched_updates, watched_state";
const CREATE_MONITOR: &str = "SELECT carbonyl4_create_monitor('watched', 'bigint')";
const DROP_MONITOR: &str = "SELECT carbonyl4_drop_monitor('watched')";

/// A name, the tables used, and the statement for one event.
const DESIGNS: [(&str, &str, &str); 5] = [
    ("plain table with a sequence", "plain", "INSERT INTO plain (key, op, val) VALUES (:key, 'incr', 1)"),
    ("monitor", MONITOR_TABLES, "INSERT INTO watched_updates (key, op, val) VALUES (:key, 'incr', 1)"),
    (
        "monitor with a period",
        "timed_updates, timed_state, timed_periods",
        "INSERT INTO timed_updates (key, op, val) VALUES (:key, 'incr', 1)",
    ),
    (
        "exact upsert table",
        "upsert",
        "INSERT INTO upsert VALUES (:key, 1) ON CONFLICT (key) DO UPDATE SET val = upsert.val + 1",
    ),
    ("`UPDATE` of a stored sketch", "naive", "UPDATE naive SET s = carb_incr(s, :key::bigint)"),
];

pub fn monitors(scale: Scale, report: &mut Report) -> Result<()> {
    let mut session = Session::open()?;
    let mut rows = vec![row!["Design", "`synchronous_commit`", "Writes a second", "× plain", "Target", "Disk after"]];
    for synchronous_commit in ["on", "off"] {
        rows.extend(write_rates(&mut session, scale, synchronous_commit)?);
    }
    report.table("monitor-rates", &format!("Single-row writes from {CLIENTS} clients, on 1M random keys"), &rows)?;
    hot_rows(&mut session, scale, report)?;
    disk_over_time(&mut session, scale, report)
}

/// Why to use a monitor: an exact table queues its writers on the rows of the busiest keys.
fn hot_rows(session: &mut Session, scale: Scale, report: &mut Report) -> Result<()> {
    progress("skewed keys in open transactions");
    session.run(&format!("{CREATE_MONITOR}; CREATE TABLE upsert (key bigint PRIMARY KEY, val float8)"))?;
    let designs = [DESIGNS[3], DESIGNS[1]];
    let rate = |(_, _, statement): (&str, &str, &str)| {
        let script = format!("\\set key random_zipfian(1, 1000000, 1.2)\nBEGIN;\n{statement};\n\\sleep 2 ms\nCOMMIT;");
        transactions_per_second(pgbench::start(&script, 32, "--time 3", "on")?)
    };
    let rounds =
        (0..scale.pick(1, 3)).map(|_| Ok([rate(designs[0])?, rate(designs[1])?])).collect::<Result<Vec<_>>>()?;
    let mut rows = vec![row!["Design", "Writes a second", "× upsert"]];
    for (index, (name, _, _)) in designs.into_iter().enumerate() {
        let [rate, ratio] = [
            median(rounds.iter().map(|rates| rates[index])),
            median(rounds.iter().map(|rates| rates[index] / rates[0])),
        ];
        rows.push(row![name, grouped(rate as usize), figure(ratio)]);
    }
    session.run(&format!("{DROP_MONITOR}; DROP TABLE upsert"))?;
    report.table("monitor-hot", "Zipf(1.2) keys from 32 clients, whose transactions stay open for 2 ms", &rows)
}

fn write_rates(session: &mut Session, scale: Scale, synchronous_commit: &str) -> Result<Vec<Vec<String>>> {
    session.run(&format!(
        "{CREATE_MONITOR};
        SELECT carbonyl4_create_monitor('timed', 'bigint', period => '5 minutes', carry => 0);
        CREATE TABLE plain (key bigint, op text, val float8, seq bigserial);
        CREATE TABLE upsert (key bigint PRIMARY KEY, val float8);
        CREATE TABLE naive AS SELECT carb_sum_agg(i, 1) AS s FROM generate_series(1, 20000) AS i;
        CHECKPOINT"
    ))?;
    let rounds = pgbench::rounds(&DESIGNS.map(|(_, _, statement)| statement), scale.pick(5, 14), synchronous_commit)?;
    let mut rows = Vec::new();
    for (index, (name, tables, _)) in DESIGNS.into_iter().enumerate() {
        let rate = grouped(median(rounds.iter().map(|rates| rates[index])) as usize);
        let ratio = median(rounds.iter().map(|rates| rates[index] / rates[0]));
        let verdict = if name.starts_with("monitor") { Target::AtLeast(0.8).verdict(ratio) } else { String::new() };
        rows.push(row![name, synchronous_commit, rate, figure(ratio), verdict, size(session.table_bytes(tables)?)]);
    }
    session.run(&format!("{DROP_MONITOR}; SELECT carbonyl4_drop_monitor('timed'); DROP TABLE plain, upsert, naive"))?;
    Ok(rows)
}

/// Paced, so that the run spans several rounds of autovacuum. A quick run shortens those rounds.
fn disk_over_time(session: &mut Session, scale: Scale, report: &mut Report) -> Result<()> {
    const BATCH: usize = 100;
    const UPDATES_PER_SECOND: usize = 70_000;
    const PARTS: usize = 5;
    let (updates, naptime) = scale.pick((1_000_000, 3), (12_000_000, 30));
    progress(format!("{} updates on ever-new keys, for {} seconds", grouped(updates), updates / UPDATES_PER_SECOND));
    session.run(&format!("ALTER SYSTEM SET autovacuum_naptime = {naptime}"))?;
    session.run(&format!("SELECT pg_reload_conf(); {CREATE_MONITOR}; CREATE SEQUENCE new_keys"))?;

    let script = format!(
        "INSERT INTO watched_updates SELECT nextval('new_keys'), 'set', random() FROM generate_series(1, {BATCH})"
    );
    let options = format!("--transactions {} --rate {}", updates / BATCH / CLIENTS, UPDATES_PER_SECOND / BATCH);
    let mut pgbench = pgbench::start(&script, CLIENTS, &options, "on")?;
    let mut points = Vec::new();
    while pgbench.try_wait()?.is_none() {
        std::thread::sleep(Duration::from_millis(scale.pick(200, 1000)));
        points.push((session.one("SELECT last_value::float8 FROM new_keys")?, session.table_bytes(MONITOR_TABLES)?));
    }
    transactions_per_second(pgbench)?;
    session.run(&format!("{DROP_MONITOR}; DROP SEQUENCE new_keys"))?;

    let mut rows = [row!["Updates, up to"], row!["Most disk used"]];
    for end in (1..=PARTS).map(|part| part * updates / PARTS) {
        let within = points.iter().filter(|(done, _)| (end - updates / PARTS..=end).contains(&(*done as usize)));
        rows[0].push(grouped(end));
        rows[1].push(size(within.map(|(_, bytes)| *bytes).fold(0.0, f64::max)));
    }
    let title = format!("A monitor at {} updates a second, autovacuum every {naptime} s", grouped(UPDATES_PER_SECOND));
    report.table("monitor-disk", &title, &rows)?;
    let x = Axis {
        title: "updates, each on a new key",
        logarithmic: false,
        label: |updates| format!("{}M", updates / 1e6),
    };
    let y = Axis { title: "disk", logarithmic: false, label: size };
    report.file("monitor-disk.svg", &plot::lines(&title, &x, &y, &[Line { name: "monitor", points }])?)
}
