//! The aggregates, beside `sum(val)`, exact SQL and other extensions.

use anyhow::{Result, ensure};

use super::Session;
use super::events::{BIGINTS, TEXTS, against_sum, top, with_tables};
use crate::Scale;
use crate::report::Target::{AtLeast, AtMost};
use crate::report::{Report, figure, grouped, progress, row};

const AGG: &str = "carb_agg(key, op, val)";
const BY: &str = "carb_agg_by(key, op, val, id)";
const EXACT: &str = "SELECT key, sum(val) FROM (
        SELECT *, max(id) FILTER (WHERE op = 'set') OVER (PARTITION BY key) AS last_set FROM events
    ) AS e WHERE id >= coalesce(last_set, 0) GROUP BY key ORDER BY abs(sum(val)) DESC LIMIT 100";
/// Other extensions' aggregates, which only count, at about our default capacity.
const PEERS: [(&str, &str); 2] =
    [("topn", "topn_add_agg(key)"), ("datasketches", "frequent_strings_sketch_build(14, key)")];

pub fn aggregates(scale: Scale, report: &mut Report) -> Result<()> {
    let tables = [
        BIGINTS,
        TEXTS,
        ("shuffled", "TABLE events ORDER BY hashint8(id)"),
        ("tenth", "TABLE bigints LIMIT (SELECT count(*) / 10 FROM events)"),
        ("pairs", "SELECT (key % 100)::int AS tenant, 'key:' || key / 100 AS endpoint, val FROM events"),
    ];
    with_tables(scale, &tables, |session, count| {
        speeds(session, scale, count, report)?;
        scaling(session, report)
    })
}

fn speeds(session: &mut Session, scale: Scale, count: usize, report: &mut Report) -> Result<()> {
    let (many, few) = (7, scale.pick(1, 3));
    let group_by = "SELECT key, sum(val) FROM bigints GROUP BY key ORDER BY abs(sum(val)) DESC LIMIT 100";
    let pairs = top("carb_sum_agg(carb_key(tenant, endpoint), val)", "pairs");
    let mut cases = vec![
        ("`carb_agg`, bigint keys", "bigints", top(AGG, "bigints"), many, Some(2.2)),
        ("`carb_agg`, text keys", "texts", top(AGG, "texts"), many, Some(2.7)),
        ("`carb_sum_agg`, bigint keys", "bigints", top("carb_sum_agg(key, val)", "bigints"), many, None),
        ("`carb_sum_agg` of `carb_key(integer, text)`", "pairs", pairs, many, Some(3.2)),
        ("`carb_agg_by`, in order", "events", top(BY, "events"), many, Some(3.0)),
        ("`carb_agg_by`, shuffled", "shuffled", top(BY, "shuffled"), many, Some(4.8)),
        (
            "`carb_agg` with `ORDER BY`, shuffled",
            "shuffled",
            top("carb_agg(key, op, val ORDER BY id)", "shuffled"),
            1,
            None,
        ),
        ("exact `GROUP BY`, increments only", "bigints", group_by.into(), few, None),
        ("exact SET and INCREMENT", "events", EXACT.into(), few, None),
    ];
    for (extension, aggregate) in PEERS {
        if session.one(&format!("SELECT EXISTS (SELECT FROM pg_available_extensions WHERE name = '{extension}')"))? {
            session.run(&format!("CREATE EXTENSION IF NOT EXISTS {extension}"))?;
            cases.push((extension, "texts", format!("SELECT {aggregate} IS NULL FROM texts"), few, None));
        } else {
            progress(format!("{extension} is not installed, so it is left out"));
        }
    }
    let rows = against_sum(session, count, cases)?;
    report.table(
        "aggregates",
        &format!("The top 100 of {} cached rows of synthetic, in one process", grouped(count)),
        &rows,
    )
}

fn scaling(session: &mut Session, report: &mut Report) -> Result<()> {
    let sum = top("carb_sum_agg(key, val)", "bigints");
    let two_processes = "SET LOCAL max_parallel_workers_per_gather = 1";
    let plan = session.0.simple_query(&format!("{two_processes}; EXPLAIN (ANALYZE) {sum}"))?;
    let launched = |message| matches!(message, postgres::SimpleQueryMessage::Row(row) if row.get(0).is_some_and(|line| line.contains("Workers Launched: 1")));
    ensure!(plan.into_iter().any(launched), "carb_sum_agg did not run in parallel");

    let (many, large) = (5, "carb_agg(key, op, val, 1000000)");
    let cases = [
        (
            "Time of `carb_sum_agg`: one process ÷ two",
            format!("{two_processes}; {sum}"),
            sum.clone(),
            many,
            AtLeast(1.6),
        ),
        ("Time: all the rows ÷ a tenth", top(AGG, "tenth"), top(AGG, "bigints"), many, AtMost(11.0)),
        ("Time: capacity 1M ÷ default, bigint keys", top(AGG, "bigints"), top(large, "bigints"), many, AtMost(2.0)),
        ("Time: capacity 1M ÷ default, text keys", top(AGG, "texts"), top(large, "texts"), many, AtMost(2.0)),
    ];
    let mut rows = vec![row!["Ratio", "Measured", "Target"]];
    for (name, reference, subject, rounds, target) in cases {
        progress(name);
        let ratio = session.paired(&reference, &subject, rounds)?.ratio;
        rows.push(row![name, figure(ratio), target.verdict(ratio)]);
    }
    let plain_sum = "SELECT sum(val) FROM bigints";
    let ratio = session.paired(&format!("{two_processes}; {plain_sum}"), plain_sum, many)?.ratio;
    rows.push(row!["Time of `sum(val)`: one process ÷ two, for comparison", figure(ratio), ""]);
    let [tenth, all] = ["tenth", "bigints"].map(|table| Session::peak_bytes(&top(AGG, table)));
    rows.push(row!["Peak memory: all the rows ÷ a tenth", figure(all? / tenth?), ""]);
    report.table("scaling", "Scaling", &rows)
}
