//! Writing to a monitor in statements of many updates, sent as arrays.

use anyhow::Result;

use super::Session;
use crate::Scale;
use crate::measures::{median, timed};
use crate::report::Target::{AtLeast, AtMost};
use crate::report::{Report, figure, grouped, progress, row};
use crate::streams::{Recipe, Update, Values};

const UPDATES_PER_STATEMENT: usize = 1000;
const ARRAYS: &str = "unnest($1::bigint[], $2::text[], $3::float8[]) AS u (key, op, val)";

type Arrays = (Vec<i64>, Vec<&'static str>, Vec<f64>);

fn arrays(updates: &[Update]) -> Arrays {
    updates.iter().map(|update| (update.key, update.op_name(), update.value)).collect()
}

/// The seconds and the bytes of WAL that it takes to write everything, folds included.
fn write(session: &mut Session, statement: &str, statements: &[Arrays], count: usize) -> Result<[f64; 2]> {
    const WAL: &str = "SELECT (pg_current_wal_insert_lsn() - '0/0')::float8";
    session.run(
        "SELECT carbonyl4_create_monitor('bulk', 'bigint');
        CREATE TABLE plain (key bigint, op text, val float8, seq bigserial);
        CREATE TABLE batches (batch carbonyl4_batch, seq bigserial);
        CHECKPOINT",
    )?;
    let clients = (0..count).map(|_| Session::open()).collect::<Result<Vec<_>>>()?;
    let wal_before: f64 = session.one(WAL)?;
    let (seconds, outcome) = timed(|| {
        std::thread::scope(|scope| {
            let send = |(mut client, share): (Session, &[Arrays])| -> Result<()> {
                let prepared = client.0.prepare(statement)?;
                share
                    .iter()
                    .try_for_each(|(keys, ops, vals)| Ok(client.0.execute(&prepared, &[keys, ops, vals]).map(drop)?))
            };
            let shares = clients.into_iter().zip(statements.chunks(statements.len().div_ceil(count)));
            let threads: Vec<_> = shares.map(|share| scope.spawn(move || send(share))).collect();
            threads.into_iter().try_for_each(|thread| thread.join().expect("a client panicked"))
        })?;
        session.run("SELECT carbonyl4_flush_monitor('bulk')")
    });
    outcome?;
    let wal = session.one::<f64>(WAL)? - wal_before;
    session.run("SELECT carbonyl4_drop_monitor('bulk'); DROP TABLE plain, batches")?;
    Ok([seconds, wal])
}

pub fn bulk(scale: Scale, report: &mut Report) -> Result<()> {
    let designs = [
        ("plain table with a sequence", format!("INSERT INTO plain SELECT * FROM {ARRAYS}")),
        ("`INSERT` into a monitor", format!("INSERT INTO bulk_updates SELECT * FROM {ARRAYS}")),
        (
            "`carbonyl4_write_monitor`",
            format!("SELECT carbonyl4_write_monitor('bulk', (SELECT carb_batch(key, op, val) FROM {ARRAYS}))"),
        ),
        (
            "a batch into a plain table, never folded",
            format!("INSERT INTO batches SELECT carb_batch(key, op, val) FROM {ARRAYS}"),
        ),
    ];
    let (mut session, updates) = (Session::open()?, scale.pick(1_000_000, 2_000_000));
    let mut rows = vec![row![
        "Stream",
        "Clients",
        "Design",
        "Updates a second",
        "× plain",
        "Target",
        "WAL bytes an update",
        "Target"
    ]];
    for (values, clients) in [(Values::Count, 1), (Values::Count, 4), (Values::Synthetic, 4)] {
        let stream = Recipe { updates, ..Recipe::standard(values, 1) }.stream();
        progress(format!("bulk writes of {}", stream.name));
        let statements: Vec<_> = stream.updates.chunks(UPDATES_PER_STATEMENT).map(arrays).collect();
        let mut round =
            |_| designs.iter().map(|(_, statement)| write(&mut session, statement, &statements, clients)).collect();
        let rounds = (0..scale.pick(3, 5)).map(&mut round).collect::<Result<Vec<Vec<_>>>>()?;
        for (index, (name, _)) in designs.iter().enumerate() {
            let [seconds, wal] = [0, 1].map(|measure| median(rounds.iter().map(|round| round[index][measure])));
            let (ratio, wal) = (median(rounds.iter().map(|round| round[0][0] / round[index][0])), wal / updates as f64);
            let [fast, small] =
                if index == 2 { [AtLeast(2.0).verdict(ratio), AtMost(50.0).verdict(wal)] } else { Default::default() };
            rows.push(row![
                stream.name,
                clients,
                name,
                grouped((updates as f64 / seconds) as usize),
                figure(ratio),
                fast,
                figure(wal),
                small
            ]);
        }
    }
    report.table("monitor-bulk", "Statements of 1,000 updates, folds included", &rows)
}
