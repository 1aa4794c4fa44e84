//! Writing in statements of many updates, sent as arrays.

use anyhow::{Result, ensure};
use carbonyl4_core::Op;

use super::Session;
use crate::Scale;
use crate::measures::{median, timed};
use crate::report::Target::{self, AtLeast};
use crate::report::{Report, Row, figure, grouped, progress, row};
use crate::streams::{Recipe, Stream, Update, Values};

const UPDATES_PER_STATEMENT: usize = 1000;
const PLAIN: &str = "plain table with a sequence";

/// A statement takes the keys and the values.
type Arrays = (Vec<i64>, Vec<f64>);

/// A name, the statement, and the target for its rate over the first design's.
type Design<'a> = (&'a str, &'a str, Option<Target>);

/// Some ways to write a stream to the table `plain`, or to the monitor `bulk` that `create` makes.
struct Trial<'a> {
    stream: &'a Stream,
    clients: usize,
    create: &'a str,
    designs: &'a [Design<'a>],
}

impl Trial<'_> {
    /// The seconds and the bytes of WAL that it takes to write everything, folds included.
    fn write(&self, session: &mut Session, statement: &str, statements: &[Arrays]) -> Result<[f64; 2]> {
        session.run(&format!(
            "SELECT {}; CREATE TABLE plain (key bigint, val float8, op text DEFAULT 'incr', seq bigserial); CHECKPOINT",
            self.create
        ))?;
        let clients = (0..self.clients).map(|_| Session::open()).collect::<Result<Vec<_>>>()?;
        let send = |(mut client, share): (Session, &[Arrays])| -> Result<()> {
            let prepared = client.0.prepare(statement)?;
            share.iter().try_for_each(|(keys, vals)| Ok(client.0.execute(&prepared, &[keys, vals]).map(drop)?))
        };
        let wal_before = session.wal_position()?;
        let (seconds, outcome) = timed(|| {
            std::thread::scope(|scope| {
                let shares = clients.into_iter().zip(statements.chunks(statements.len().div_ceil(self.clients)));
                let threads: Vec<_> = shares.map(|share| scope.spawn(move || send(share))).collect();
                threads.into_iter().try_for_each(|thread| thread.join().expect("a client panicked"))
            })?;
            session.flush("bulk")
        });
        outcome?;
        let wal = session.wal_position()? - wal_before;
        if statement.contains("bulk") {
            self.check(session)?;
        }
        session.run("SELECT carbonyl4_drop_monitor('bulk'); DROP TABLE plain")?;
        Ok([seconds, wal])
    }

    /// The bounds of the true top k. The SETs of several clients come in no known order.
    fn check(&self, session: &mut Session) -> Result<()> {
        if self.clients == 1 || self.stream.updates.iter().all(|update| update.op == Op::Increment) {
            let (keys, vals): (Vec<_>, Vec<_>) = self.stream.truth[..self.stream.k].iter().copied().unzip();
            let wrong = "SELECT FROM carb_read('bulk') AS sketch, unnest($1::bigint[], $2::float8[]) AS u (key, val),
                carb_bounds(sketch, key) WHERE val NOT BETWEEN low AND high";
            ensure!(session.0.query(wrong, &[&keys, &vals])?.is_empty(), "wrong bounds from {}", self.create);
        }
        Ok(())
    }

    fn rows(&self, session: &mut Session, scale: Scale) -> Result<Vec<Row>> {
        let Self { stream, clients, designs, .. } = *self;
        progress(format!("bulk writes of {}, {clients} at a time", stream.name));
        let arrays = |updates: &[Update]| updates.iter().map(|it| (it.key, it.value)).collect();
        let statements: Vec<Arrays> = stream.updates.chunks(UPDATES_PER_STATEMENT).map(arrays).collect();
        let round = |_| designs.iter().map(|(_, statement, _)| self.write(session, statement, &statements)).collect();
        let rounds = (0..scale.pick(3, 5)).map(round).collect::<Result<Vec<Vec<_>>>>()?;
        let updates = stream.updates.len() as f64;
        let row = |(index, (name, _, target)): (usize, &Design<'_>)| {
            let [seconds, wal] = [0, 1].map(|measure| median(rounds.iter().map(|round| round[index][measure])));
            let (ratio, wal) = (median(rounds.iter().map(|round| round[0][0] / round[index][0])), wal / updates);
            let verdict = target.map(|target| target.verdict(ratio)).unwrap_or_default();
            let rate = grouped((updates / seconds) as usize);
            row![stream.name, clients, name, rate, figure(ratio), verdict, figure(wal)]
        };
        Ok(designs.iter().enumerate().map(row).collect())
    }
}

fn header() -> Row {
    row!["Stream", "Clients", "Design", "Updates a second", "× plain", "Required", "WAL bytes an update"]
}

fn stream(values: Values, scale: Scale) -> Stream {
    Recipe { updates: scale.pick(1_000_000, 2_000_000), ..Recipe::standard(values, 1) }.stream()
}

pub fn arrays(scale: Scale, report: &mut Report) -> Result<()> {
    let Stream { updates, k, .. } = stream(Values::Heavy, scale);
    let sets = Stream::new("heavy, all SETs", updates.iter().map(|it| Update { op: Op::Set, ..*it }).collect(), k);
    let gauge = "carbonyl4_create_gauge('bulk', 'bigint', period => '1 minute', expire => '5 minutes')";
    let (mut session, mut rows) = (Session::open()?, vec![header()]);
    for (stream, name, create, least) in [
        (&stream(Values::Count, scale), "`carb_write` to a counter", "carbonyl4_create_counter('bulk', 'bigint')", 3.0),
        (&sets, "`carb_write` to a gauge", gauge, 2.5),
    ] {
        let designs = &[
            (PLAIN, "INSERT INTO plain (key, val) SELECT unnest($1::bigint[]), unnest($2::float8[])", None),
            (name, "SELECT carb_write('bulk', $1::bigint[], $2::float8[])", Some(AtLeast(least))),
        ];
        for clients in [1, 4] {
            rows.extend(Trial { stream, clients, create, designs }.rows(&mut session, scale)?);
        }
    }
    report.table("array-writes", "Statements of 1,000 updates, folds included", &rows)
}
