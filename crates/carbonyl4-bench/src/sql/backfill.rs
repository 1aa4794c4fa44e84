//! Counting the rows that a table already has.

use anyhow::Result;

use super::following::{COLUMNS, PERIOD};
use super::{Session, truth};
use crate::Scale;
use crate::report::Target::AtMost;
use crate::report::{Report, figure, grouped, progress, row};
use crate::streams::Values;

/// The seconds that a new backend takes to fill a counter, and the growth of its memory.
fn fill(total: usize) -> Result<(f64, f64)> {
    let mut session = Session::open()?;
    session.run("SELECT carbonyl4_create_counter('filled'); CHECKPOINT")?;
    let measured = session.seconds_and_growth("SELECT carbonyl4_follow('filled', 'SELECT key, val, at FROM log')")?;
    truth::check_total(&mut session, "filled", total as f64)?;
    session.drop_monitor("filled")?;
    Ok(measured)
}

pub fn backfill(scale: Scale, report: &mut Report) -> Result<()> {
    let (mut session, recipe) = (Session::open()?, scale.recipe(Values::Count));
    let count = recipe.updates;
    session.copy("drawn", ["n", "key"], recipe.generate().zip(0..).map(|(update, n)| [n, update.key]))?;
    let mut rows = vec![row!["Order", "Seconds", "× an exact roll-up", "Peak growth, MB", "Required"]];
    for (name, order) in [("by time", "n"), ("shuffled", "hashint8(n)")] {
        progress(format!("{} rows, {name}", grouped(count)));
        session.run(&format!(
            "SET work_mem = '256MB';
            CREATE UNLOGGED TABLE log ({COLUMNS});
            INSERT INTO log SELECT 'key:' || key, 1, now() - (1 - n / {count}::float8) * interval '365 days'
                FROM drawn ORDER BY {order}"
        ))?;
        session.settle()?;
        let (ours, growth) = fill(count)?;
        let exact = session.seconds(&format!(
            "CREATE TABLE exact AS SELECT {PERIOD} AS at, key, sum(val)::bigint AS val FROM log GROUP BY 1, 2;
            ALTER TABLE exact ADD PRIMARY KEY (at, key)"
        ))?;
        session.run("DROP TABLE log, exact")?;
        let growth = growth / 1e6;
        rows.push(row![name, figure(ours), figure(exact / ours), figure(growth), AtMost(64.0).verdict(growth)]);
    }
    session.run("DROP TABLE drawn")?;
    report.table("backfill", &format!("Following a table that has {} rows over a year", grouped(count)), &rows)
}
