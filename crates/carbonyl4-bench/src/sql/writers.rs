//! What following costs a writer, while the worker folds beside it.

use std::io::Write;

use anyhow::Result;
use postgres::{Client, NoTls};

use super::following::{COLUMNS, Job, load_source};
use super::worker::CpuClock;
use super::{Paired, Session, truth};
use crate::Scale;
use crate::measures::timed;
use crate::report::Target::{self, AtLeast, AtMost};
use crate::report::{Report, Row, figure, grouped, progress, row};

const ROWS_OF_A_FILE: usize = 300_000;

#[derive(Clone, Copy)]
enum Table {
    Counters(usize),
    Groups,
    Stream,
}

impl Table {
    /// Makes the tables `bare` and `followed`, and returns the names of the monitors.
    fn create(self, session: &mut Session) -> Result<Vec<String>> {
        let (columns, options, selected) = match self {
            Self::Groups => (
                format!("{COLUMNS}, group_id integer"),
                ", capacity => 128, period => '1 day', group_type => 'integer'",
                ", group_id",
            ),
            _ => (COLUMNS.into(), "", ""),
        };
        session.run(&format!("CREATE SCHEMA job; SET search_path = job, public; CREATE TABLE bare ({columns})"))?;
        session.run(match self {
            Self::Stream => {
                "CREATE VIEW followed AS SELECT NULL::text AS key, NULL::bigint AS val, NULL::timestamptz AS at LIMIT 0"
            }
            _ => "CREATE TABLE followed (LIKE bare)",
        })?;
        let names: Vec<_> =
            (0..if let Self::Counters(count) = self { count } else { 1 }).map(|number| format!("m{number}")).collect();
        for name in &names {
            session.run(&format!(
                "SELECT carbonyl4_create_counter('{name}' {options});
                SELECT carbonyl4_follow('{name}', 'SELECT key, val, at {selected} FROM followed')"
            ))?;
        }
        session.run("CHECKPOINT").map(|()| names)
    }
}

/// Writes a table, and returns the CPU seconds of any other backend that it has used.
type Writing<'a> = &'a dyn Fn(&mut Session, &str) -> Result<f64>;

/// The seconds and the writer's CPU seconds, for the bare table and the followed one in turns.
fn measure(session: &mut Session, table: Table, rounds: usize, write: Writing<'_>) -> Result<[Paired; 2]> {
    let (names, clock) = (table.create(session)?, CpuClock::of(session)?);
    let mut once = |table: &str| -> Result<[f64; 2]> {
        let before = clock.seconds()?;
        let (seconds, elsewhere) = timed(|| write(session, table));
        Ok([seconds, elsewhere? + clock.seconds()? - before])
    };
    let all = (0..=rounds).map(|_| Ok(vec![once("job.bare")?, once("job.followed")?])).collect::<Result<Vec<_>>>()?;
    let total = session.one("SELECT sum(val)::float8 FROM bare")?;
    names.iter().try_for_each(|name| truth::check_total(session, name, total))?;
    session.run("SET client_min_messages = warning; DROP SCHEMA job CASCADE; RESET search_path")?;
    Ok([0, 1].map(|measure| Paired::of_measure(&all[1..], measure)))
}

/// A target that is a least value is for the rate, and the other kind is for the time.
fn compared(name: &str, units: usize, [wall, cpu]: [Paired; 2], targets: [Target; 2]) -> Row {
    let (ratio, unit) =
        if let AtMost(_) = targets[0] { (wall.ratio, "as long") } else { (1.0 / wall.ratio, "of the rate") };
    let [followed, bare] = wall.times().map(|seconds| figure(seconds * 1e6 / units as f64));
    let [required, goal] = targets.map(|target| target.verdict(ratio));
    row![name, followed, bare, format!("{} {unit}", figure(ratio)), required, goal, figure(cpu.ratio)]
}

fn connect_and_write(_: &mut Session, table: &str) -> Result<f64> {
    let mut client = Client::configure();
    let client = client.host(&std::env::var("PGHOST")?).user("postgres").options("-c synchronous_commit=off");
    let mut session = Session(client.connect(NoTls)?);
    session.run(&format!("INSERT INTO {table} VALUES ('key:1', 1, now())"))?;
    CpuClock::of(&mut session)?.seconds()
}

pub fn writers(scale: Scale, report: &mut Report) -> Result<()> {
    let (mut session, rounds, singles) = (Session::open()?, scale.pick(5, 15), 20_000);
    load_source(&mut session, ROWS_OF_A_FILE)?;
    let file = format!("{}/rows.tsv", std::env::var("SCRATCH")?);
    session.run(&format!("COPY (SELECT key, val, at FROM source) TO '{file}'; SET synchronous_commit = off"))?;
    let mut rows = vec![row!["Job", "µs a row", "Bare table", "Ratio", "Required", "Goal", "× the writer's CPU"]];
    let mut add = |session: &mut Session, name: &str, table, (units, rounds), write: Writing<'_>, targets| {
        progress(name);
        measure(session, table, rounds, write).map(|times| rows.push(compared(name, units, times, targets)))
    };

    let one_by_one = |session: &mut Session, table: &str| {
        let insert = format!("INSERT INTO {table} VALUES ('key:' || (hashint4(n) & 65535), 1, now())");
        session.run(&format!("DO $$ BEGIN FOR n IN 1..{singles} LOOP {insert}; COMMIT; END LOOP; END $$")).map(|()| 0.0)
    };
    for (name, count, targets) in
        [("One row a transaction, one counter", 1, [1.9, 1.5]), ("The same, five counters", 5, [5.0, 3.0])]
    {
        add(&mut session, name, Table::Counters(count), (singles, rounds), &one_by_one, targets.map(AtMost))?;
    }
    let name = "A new connection and its first write";
    add(&mut session, name, Table::Counters(1), (1, 10 * rounds), &connect_and_write, [2.0, 1.3].map(AtMost))?;

    for (name, table, targets) in [
        ("`COPY` of 1,000 rows, one counter", Table::Counters(1), [0.75, 0.85]),
        ("The same, 2,000 groups", Table::Groups, [0.6, 0.8]),
        ("The same, five counters", Table::Counters(5), [0.5, 0.7]),
    ] {
        let parts = if let Table::Groups = table { Job::Groups } else { Job::Copy }.parts(&mut session)?;
        let copy = |session: &mut Session, table: &str| {
            let statement = session.0.prepare(&format!("COPY {table} FROM STDIN"))?;
            for text in &parts {
                let mut writer = session.0.copy_in(&statement)?;
                writer.write_all(text.as_bytes())?;
                writer.finish()?;
            }
            Ok(0.0)
        };
        add(&mut session, name, table, (ROWS_OF_A_FILE, rounds), &copy, targets.map(AtLeast))?;
    }

    let from_file =
        |session: &mut Session, table: &str| session.run(&format!("COPY {table} FROM '{file}'")).map(|()| 0.0);
    let name = format!("One `COPY` of {} rows from a file", grouped(ROWS_OF_A_FILE));
    for (name, table, targets) in
        [(&*name, Table::Counters(1), [0.7, 0.85]), ("The same, to a stream", Table::Stream, [1.2, 2.5])]
    {
        add(&mut session, name, table, (ROWS_OF_A_FILE, rounds), &from_file, targets.map(AtLeast))?;
    }
    session.run("DROP TABLE source")?;
    report.table("writers", "One writer to a followed table, and to a bare one", &rows)
}
