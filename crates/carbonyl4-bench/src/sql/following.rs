//! Writing a table that a monitor follows: beside the table alone, and one whose trigger keeps an exact roll-up.

use std::io::Write;

use anyhow::Result;

use super::groups::skewed;
use super::pgbench::{self, CLIENTS, transactions_per_second};
use super::{Session, truth};
use crate::Scale;
use crate::measures::{median, timed};
use crate::report::Target::{AtLeast, AtMost};
use crate::report::{Report, Row, figure, grouped, progress, row};
use crate::streams::{Recipe, Values};

const ROWS: usize = 1000;
pub const COLUMNS: &str = "key text, val bigint, at timestamptz";
pub const PERIOD: &str = "date_bin('5 minutes', at, '2000-01-01')";

#[derive(Clone, Copy, PartialEq)]
pub enum Design {
    Alone,
    Followed,
    RollUp,
}
const DESIGNS: [Design; 3] = [Design::Alone, Design::Followed, Design::RollUp];

#[derive(Clone, Copy, PartialEq)]
pub enum Job {
    Copy,
    Partition,
    Gauge,
    Groups,
    Stream,
    Insert,
}

impl Job {
    fn columns(self) -> &'static str {
        if self == Self::Groups { "key, val, at, group_id" } else { "key, val, at" }
    }

    /// Makes a schema with the table `log` to write, and the monitor `m` or the table `exact` that it feeds.
    pub fn create(self, session: &mut Session, design: Design, schema: &str) -> Result<()> {
        let table = match self {
            Self::Partition => format!(
                "TABLE parent ({COLUMNS}) PARTITION BY RANGE (at);
                CREATE TABLE log PARTITION OF parent FOR VALUES FROM ('2000-01-01') TO (MAXVALUE)"
            ),
            Self::Groups => format!("TABLE log ({COLUMNS}, group_id integer)"),
            Self::Stream if design == Design::Followed => {
                "VIEW log AS SELECT NULL::text AS key, NULL::bigint AS val, NULL::timestamptz AS at LIMIT 0".into()
            }
            _ => format!("TABLE log ({COLUMNS})"),
        };
        let add = "val = exact.val + excluded.val";
        let (monitor, unique, rows, change) = match self {
            Self::Gauge => (
                "gauge('m', period => '1 minute', expire => '1 day')",
                "key",
                "DISTINCT ON (key) key, val, at, 0 FROM added ORDER BY key, at DESC".into(),
                "val = excluded.val, at = excluded.at WHERE excluded.at >= exact.at",
            ),
            Self::Groups => (
                "counter('m', capacity => 128, period => '1 day', group_type => 'integer')",
                "group_id, at, key",
                "key, sum(val), date_trunc('day', at), group_id FROM added GROUP BY 4, 3, 1".into(),
                add,
            ),
            _ => ("counter('m')", "at, key", format!("key, sum(val), {PERIOD}, 0 FROM added GROUP BY 3, 1"), add),
        };
        let followed = if self == Self::Partition { "parent" } else { "log" };
        let feeding = match design {
            Design::Alone => String::new(),
            Design::Followed => format!(
                "SELECT carbonyl4_create_{monitor}; SELECT carbonyl4_follow('m', 'SELECT {} FROM {followed}')",
                self.columns()
            ),
            Design::RollUp => format!(
                "CREATE TABLE exact ({COLUMNS}, group_id integer, PRIMARY KEY ({unique}));
                CREATE FUNCTION roll_up() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
                    INSERT INTO {schema}.exact SELECT {rows} ON CONFLICT ({unique}) DO UPDATE SET {change};
                    RETURN NULL;
                END $$;
                CREATE TRIGGER roll_up AFTER INSERT ON log REFERENCING NEW TABLE AS added EXECUTE FUNCTION roll_up()"
            ),
        };
        session.run(&format!(
            "CREATE SCHEMA {schema}; SET LOCAL search_path = {schema}, public; CREATE {table}; {feeding}"
        ))
    }

    /// The table `source`, as the text of each `COPY`.
    pub fn parts(self, session: &mut Session) -> Result<Vec<String>> {
        session.one(&format!(
            r"SELECT ARRAY(SELECT string_agg(concat_ws(E'\t', {}) || E'\n', '' ORDER BY at) FROM source
                GROUP BY part ORDER BY part)",
            self.columns()
        ))
    }

    /// The seconds and the bytes of WAL that it takes to write the table `source`, of which `parts` is the text.
    fn write(self, session: &mut Session, design: Design, parts: &[String]) -> Result<[f64; 2]> {
        self.create(session, design, "job")?;
        session.run("CHECKPOINT")?;
        let statement = session.0.prepare(match self {
            Self::Insert => "INSERT INTO job.log SELECT key, val, at FROM source WHERE part = $1",
            _ => "COPY job.log FROM STDIN",
        })?;
        let wal_before = session.wal_position()?;
        let (seconds, outcome) = timed(|| {
            for (part, text) in (0_i64..).zip(parts) {
                if self == Self::Insert {
                    session.0.execute(&statement, &[&part])?;
                } else {
                    let mut writer = session.0.copy_in(&statement)?;
                    writer.write_all(text.as_bytes())?;
                    writer.finish()?;
                }
            }
            if design == Design::Followed { session.flush("job.m") } else { Ok(()) }
        });
        outcome?;
        let wal = session.wal_position()? - wal_before;
        if design == Design::Followed && self == Self::Gauge {
            let newest = "SELECT DISTINCT ON (key) key, val FROM source ORDER BY key, at DESC";
            truth::check(session, "carb_read('job.m')", newest, 100)?;
        } else if design == Design::Followed {
            let total = session.one("SELECT sum(val)::float8 FROM source")?;
            truth::check_total(session, "job.m", total)?;
        }
        session.run("DROP SCHEMA job CASCADE")?;
        Ok([seconds, wal])
    }
}

/// The cells that compare rates, of which each round has one for each of `DESIGNS`.
fn compared(rounds: &[Vec<f64>], least: f64, goal: f64) -> Row {
    let ratio = |of: usize, to: usize| median(rounds.iter().map(|rates| rates[of] / rates[to]));
    let (rate, alone) = (grouped(median(rounds.iter().map(|rates| rates[1])) as usize), ratio(1, 0));
    let [least, goal] = [least, goal].map(|target| AtLeast(target).verdict(alone));
    row![rate, figure(alone), least, goal, figure(ratio(1, 2))]
}

fn header(first: &str) -> Row {
    row![first, "Rows a second", "× the table alone", "Required", "Goal", "× with a roll-up"]
}

/// Makes the table `source`, with the rows to write.
pub fn load_source(session: &mut Session, count: usize) -> Result<()> {
    let stream = Recipe { updates: count, ..Recipe::standard(Values::Bytes, 1) }.generate().zip(skewed(2000, 1));
    let drawn = stream.zip(0..).map(|((update, group), n)| [n, update.key, update.value as i64, group]);
    session.copy("drawn", ["n", "key", "val", "group_id"], drawn)?;
    session.run(&format!(
        "CREATE UNLOGGED TABLE source AS SELECT n / {ROWS} AS part, 'key:' || key AS key, val,
            now() - ({count} - n) * interval '100 microseconds' AS at, group_id FROM drawn;
        CREATE INDEX ON source (part); DROP TABLE drawn"
    ))?;
    session.settle()
}

pub fn following(scale: Scale, report: &mut Report) -> Result<()> {
    let (mut session, count) = (Session::open()?, scale.pick(150_000, 1_000_000));
    load_source(&mut session, count)?;
    let mut rows = vec![header("Job")];
    let mut wal = vec![row!["Job", "The table alone", "Followed", "With a roll-up", "Required"]];
    for (job, name, least, goal) in [
        (Job::Copy, "`COPY`", 0.75, 0.9),
        (Job::Partition, "`COPY` straight to a partition", 0.6, 0.9),
        (Job::Gauge, "`COPY`, for a gauge", 0.5, 0.8),
        (Job::Groups, "`COPY`, for 2,000 groups", 0.2, 0.6),
        (Job::Stream, "`COPY` to a stream", 1.3, 2.5),
        (Job::Insert, "`INSERT ... SELECT`", 0.5, 0.7),
    ] {
        progress(name);
        let parts = job.parts(&mut session)?;
        let round = |_| DESIGNS.iter().map(|design| job.write(&mut session, *design, &parts)).collect();
        let rounds = (0..scale.pick(3, 5)).map(round).collect::<Result<Vec<Vec<_>>>>()?;
        let rates = |round: &Vec<[f64; 2]>| round.iter().map(|[seconds, _]| count as f64 / seconds).collect();
        rows.push([row![name], compared(&rounds.iter().map(rates).collect::<Vec<_>>(), least, goal)].concat());
        let bytes = [0, 1, 2].map(|design| median(rounds.iter().map(|round| round[design][1])) / count as f64);
        let verdict = if job == Job::Stream { AtMost(30.0).verdict(bytes[1]) } else { String::new() };
        wal.push([row![name], bytes.map(figure).into(), row![verdict]].concat());
    }
    session.run("DROP TABLE source")?;
    let title = format!("{} rows to a followed table, in statements of {}", grouped(count), grouped(ROWS));
    report.table("following", &title, &rows)?;
    report.table("following-wal", "Bytes of WAL a row", &wal)
}

pub fn following_rows(scale: Scale, report: &mut Report) -> Result<()> {
    let (mut session, schemas) = (Session::open()?, ["alone", "followed", "rolled_up"]);
    for (design, schema) in DESIGNS.into_iter().zip(schemas) {
        Job::Insert.create(&mut session, design, schema)?;
    }
    let inserts = schemas.map(|schema| format!("INSERT INTO {schema}.log VALUES ('key:' || :key, 1, now())"));
    let mut rows = vec![header("`synchronous_commit`")];
    for (synchronous_commit, least, goal) in [("off", 0.6, 0.8), ("on", 0.85, 0.95)] {
        session.run("CHECKPOINT")?;
        let rounds = pgbench::rounds(&inserts.each_ref().map(|it| &**it), scale.pick(5, 15), synchronous_commit)?;
        rows.push([row![synchronous_commit], compared(&rounds, least, goal)].concat());
    }
    report.table("following-rows", &format!("Single rows from {CLIENTS} clients, on 1M random keys"), &rows)?;

    progress("skewed keys in open transactions");
    let rate = |insert: &String| {
        let script = format!("\\set key random_zipfian(1, 1000000, 1.2)\nBEGIN;\n{insert};\n\\sleep 2 ms\nCOMMIT;");
        transactions_per_second(pgbench::start(&script, 32, "--time 2", "on")?)
    };
    let rounds = (0..scale.pick(1, 5)).map(|_| inserts.iter().map(rate).collect()).collect::<Result<Vec<Vec<_>>>>()?;
    let ratio = |to: usize| figure(median(rounds.iter().map(|rates| rates[1] / rates[to])));
    let rows = [
        row!["Rows a second", "× the table alone", "× with a roll-up"],
        row![grouped(median(rounds.iter().map(|rates| rates[1])) as usize), ratio(0), ratio(2)],
    ];
    let written = session.one("SELECT count(*)::float8 FROM followed.log")?;
    truth::check_total(&mut session, "followed.m", written)?;
    session.run(&format!("DROP SCHEMA {} CASCADE", schemas.join(", ")))?;
    report.table("following-hot", "Zipf(1.2) keys from 32 clients, whose transactions stay open for 2 ms", &rows)
}
