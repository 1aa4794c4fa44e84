//! The table that opens the benchmarks page. It is made from the page's other tables, so it cannot disagree with them.

use anyhow::{Context, Result};

use crate::report::{Row, figure, row};

/// The id of a table, how its row starts, and the heading of a column.
type Cell = (&'static str, &'static str, &'static str);

/// A job, what a user would pick instead, and the cell with our gain or the two whose quotient it is.
#[rustfmt::skip]
const HEADLINES: &[(&str, &str, &[Cell])] = &[
    ("The top 100 of a table of SETs and increments", "exact SQL",
        &[("aggregates", "exact SET", "ns a row"), ("aggregates", "`carb_agg`, bigint", "ns a row")]),
    ("The top 100 of a table of increments", "`GROUP BY`",
        &[("aggregates", "exact `GROUP BY`", "ns a row"), ("aggregates", "`carb_sum_agg`, bigint", "ns a row")]),
    ("`COPY` to a followed table", "a trigger that upserts a roll-up", &[("following", "`COPY` |", "× with a roll-up")]),
    ("The same", "the table alone", &[("following", "`COPY` |", "× the table alone")]),
    ("`COPY` to a stream", "a plain table", &[("following", "`COPY` to a stream", "× the table alone")]),
    ("Single rows to a followed table", "a trigger that upserts a roll-up", &[("following", "Single rows |", "× with a roll-up")]),
    ("The same", "the table alone", &[("following", "Single rows |", "× the table alone")]),
    ("Hot keys in open transactions", "a trigger that upserts a roll-up", &[("following", "Hot keys", "× with a roll-up")]),
    ("Backfilling a year", "building an exact roll-up", &[("backfill", "by time", "× an exact roll-up")]),
    ("Readings to a gauge, as arrays", "an upsert table", &[("fleet", "`carb_write`", "× upsert")]),
    ("The top 100 of a day", "an exact roll-up", &[("dashboard", "Top 100 of 1 day", "Exact ÷ counter")]),
    ("The top 100 of a year", "an exact roll-up", &[("dashboard", "Top 100 of 365", "Exact ÷ counter")]),
    ("Disk for that year", "an exact roll-up", &[("dashboard", "Disk", "Exact ÷ counter")]),
    ("One key's 30 days", "an exact roll-up by the day", &[("asking", "`carb_lookup`, 30", "Speed, × exact")]),
    ("One key's month, under writes", "an upsert table",
        &[("latency", "`carb_lookup`", "Without, ms"), ("latency", "`carb_lookup`", "ms")]),
    ("The largest of 200 sites' top 10", "an exact roll-up", &[("sites", "The largest site", "Ratio")]),
    ("Its chart of 90 days", "an exact roll-up", &[("sites", "Its totals by the day", "Ratio")]),
    ("The busiest of their groups", "an exact roll-up", &[("sites", "The busiest", "Ratio")]),
    ("Counts without PostgreSQL", "DataSketches", &[("peer-speed", "count | One pass", "Speed-up")]),
    ("The same in 200 parts, united", "DataSketches", &[("peer-speed", "count | 200", "Speed-up")]),
    ("Updates without PostgreSQL", "an exact hash map", &[("throughput", "carbonyl4 | 16,384", "× map")]),
];

/// `None` if the table has not been published.
fn read(page: &str, (id, start, heading): Cell) -> Result<Option<f64>> {
    let table = page.split_once(&format!("<!-- {id} -->")).and_then(|(_, rest)| rest.split_once("<!-- end -->"));
    let lines = table.with_context(|| format!("the page has no table {id}"))?.0.lines();
    let rows: Vec<Vec<_>> =
        lines.filter_map(|it| Some(it.strip_prefix('|')?.split('|').map(str::trim).collect())).collect();
    let [header, _, rows @ ..] = &rows[..] else { return Ok(None) };
    let row = rows.iter().find(|row| row.join(" | ").starts_with(start));
    let cell = row.zip(header.iter().position(|it| *it == heading)).map(|(row, column)| row[column]);
    let cell = cell.and_then(|cell| cell.trim_end_matches(" as fast").parse().ok());
    cell.map(Some).with_context(|| format!("the table {id} has no {heading} for {start}"))
}

pub fn headlines(page: &str) -> Result<Vec<Row>> {
    let mut rows = vec![row!["Job", "Instead of", "Gain", "Outcome"]];
    for (job, instead, cells) in HEADLINES {
        let cells = cells.iter().map(|cell| read(page, *cell)).collect::<Result<Option<Vec<_>>>>()?;
        if let Some(gain) = cells.and_then(|cells| cells.into_iter().reduce(|ours, theirs| ours / theirs)) {
            rows.push(row![job, instead, figure(gain), if gain < 1.0 { "**loses**" } else { "wins" }]);
        }
    }
    Ok(rows)
}
