//! Writing a table that a monitor follows: beside the table alone, and one whose trigger keeps an exact roll-up.

use std::io::Write;

use anyhow::Result;

use super::pgbench::{self, transactions_per_second};
use super::{Session, truth};
use crate::Scale;
use crate::measures::{median, timed};
use crate::report::{Report, Row, figure, grouped, progress, row};
use crate::streams::{Recipe, Values, skewed};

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

/// Each round has a rate for each of `DESIGNS`.
fn compared(name: &str, rounds: &[Vec<f64>]) -> Row {
    let [alone, roll_up] = [0, 2].map(|design| figure(median(rounds.iter().map(|rates| rates[1] / rates[design]))));
    row![name, grouped(median(rounds.iter().map(|rates| rates[1])) as usize), alone, roll_up]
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

fn statements(scale: Scale) -> Result<Vec<Row>> {
    let (mut session, count, mut rows) = (Session::open()?, scale.pick(150_000, 500_000), Vec::new());
    load_source(&mut session, count)?;
    for (job, name) in [
        (Job::Copy, "`COPY`"),
        (Job::Partition, "`COPY` straight to a partition"),
        (Job::Gauge, "`COPY`, for a gauge"),
        (Job::Groups, "`COPY`, for 2,000 groups"),
        (Job::Stream, "`COPY` to a stream"),
        (Job::Insert, "`INSERT ... SELECT`"),
    ] {
        progress(name);
        let parts = job.parts(&mut session)?;
        let round = |_| DESIGNS.iter().map(|design| job.write(&mut session, *design, &parts)).collect();
        let rounds = (0..3).map(round).collect::<Result<Vec<Vec<_>>>>()?;
        let rates = |round: &Vec<[f64; 2]>| round.iter().map(|[seconds, _]| count as f64 / seconds).collect();
        let bytes = [0, 1, 2].map(|design| figure(median(rounds.iter().map(|round| round[design][1])) / count as f64));
        rows.push([compared(name, &rounds.iter().map(rates).collect::<Vec<_>>()), row![bytes.join("; ")]].concat());
    }
    session.run("DROP TABLE source").map(|()| rows)
}

fn single_rows(scale: Scale) -> Result<Vec<Row>> {
    let (mut session, schemas, mut rows) = (Session::open()?, ["alone", "followed", "rolled_up"], Vec::new());
    for (design, schema) in DESIGNS.into_iter().zip(schemas) {
        Job::Insert.create(&mut session, design, schema)?;
    }
    let inserts = schemas.map(|schema| format!("INSERT INTO {schema}.log VALUES ('key:' || :key, 1, now())"));
    for (name, synchronous_commit) in [("Single rows", "on"), ("Single rows, `synchronous_commit` off", "off")] {
        session.run("CHECKPOINT")?;
        let rounds = pgbench::rounds(&inserts.each_ref().map(|it| &**it), scale.pick(5, 11), synchronous_commit)?;
        rows.push(compared(name, &rounds));
    }
    progress("skewed keys in open transactions");
    let rate = |insert: &String| {
        let script = format!("\\set key random_zipfian(1, 1000000, 1.2)\nBEGIN;\n{insert};\n\\sleep 2 ms\nCOMMIT;");
        transactions_per_second(pgbench::start(&script, 32, "--time 2", "on")?)
    };
    let rounds = (0..scale.pick(1, 5)).map(|_| inserts.iter().map(rate).collect()).collect::<Result<Vec<Vec<_>>>>()?;
    rows.push(compared("Hot keys in open transactions", &rounds));
    let written = session.one("SELECT count(*)::float8 FROM followed.log")?;
    truth::check_total(&mut session, "followed.m", written)?;
    session.run(&format!("DROP SCHEMA {} CASCADE", schemas.join(", ")))?;
    Ok(rows.into_iter().map(|row| [row, row![""]].concat()).collect())
}

pub fn following(scale: Scale, report: &mut Report) -> Result<()> {
    let header = row!["Job", "Rows a second", "× the table alone", "× with a roll-up", "Bytes of WAL a row"];
    report.table(
        "following",
        "Writes to a followed table",
        &[vec![header], statements(scale)?, single_rows(scale)?].concat(),
    )
}
