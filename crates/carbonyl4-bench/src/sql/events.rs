//! The synthetic stream as tables, and timing queries on them against `sum(val)`.

use anyhow::Result;
use postgres::binary_copy::BinaryCopyInWriter;
use postgres::types::Type;

use super::Session;
use crate::Scale;
use crate::report::{Row, Target, figure, grouped, progress, row};
use crate::streams::{Recipe, Values};

pub const BIGINTS: (&str, &str) = ("bigints", "SELECT key, op, val FROM events");
pub const TEXTS: (&str, &str) = ("texts", "SELECT 'key:' || key AS key, op, val FROM events");

pub fn top(aggregate: &str, source: &str) -> String {
    format!("SELECT carb_topk({aggregate}, 100) FROM {source}")
}

/// A name, the table, the query, the rounds, and the most that it may take as a multiple of `sum(val)`.
pub type Case<'a> = (&'a str, &'a str, String, usize, Option<f64>);

/// The table `events (id, key, op, val)`, and others made from it. All are dropped after `work`, which gets the rows.
pub fn with_tables(
    scale: Scale,
    tables: &[(&str, &str)],
    work: impl FnOnce(&mut Session, usize) -> Result<()>,
) -> Result<()> {
    let (mut session, rows) = (Session::open()?, scale.pick(5_000_000, 10_000_000));
    progress(format!("loading {} rows", grouped(rows)));
    session.run("CREATE UNLOGGED TABLE events (id bigint, key bigint, op text, val float8)")?;
    let sink = session.0.copy_in("COPY events FROM STDIN (FORMAT binary)")?;
    let mut writer = BinaryCopyInWriter::new(sink, &[Type::INT8, Type::INT8, Type::TEXT, Type::FLOAT8]);
    for (id, update) in (0_i64..).zip(Recipe { updates: rows, ..Recipe::standard(Values::Synthetic, 1) }.generate()) {
        writer.write(&[&id, &update.key, &update.op_name(), &update.value])?;
    }
    writer.finish()?;
    for (name, query) in tables {
        session.run(&format!("SET LOCAL work_mem = '2GB'; CREATE UNLOGGED TABLE {name} AS {query}"))?;
    }
    session.run("VACUUM (FREEZE, ANALYZE)")?;
    session.run("CHECKPOINT")?;
    work(&mut session, rows)?;
    tables.iter().map(|table| table.0).chain(["events"]).try_for_each(|name| session.run(&format!("DROP TABLE {name}")))
}

pub fn against_sum(session: &mut Session, count: usize, cases: Vec<Case<'_>>) -> Result<Vec<Row>> {
    let mut rows = vec![row!["Query", "ns a row", "`sum(val)`, ns a row", "× `sum(val)`", "Target"]];
    for (name, table, query, rounds, limit) in cases {
        progress(name);
        let times = session.paired(&format!("SELECT sum(val) FROM {table}"), &query, rounds)?;
        let [subject, reference] = [times.subject, times.reference].map(|seconds| figure(seconds * 1e9 / count as f64));
        let verdict = limit.map(|limit| Target::AtMost(limit).verdict(times.ratio)).unwrap_or_default();
        rows.push(row![name, subject, reference, figure(times.ratio), verdict]);
    }
    Ok(rows)
}
