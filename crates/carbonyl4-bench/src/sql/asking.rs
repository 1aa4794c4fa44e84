//! Asking a counter about a month of full periods, beside reading it as a sketch, and beside exact upsert tables.

use anyhow::{Result, ensure};

use super::history::{DAY, load_month};
use super::{Session, ms};
use crate::Scale;
use crate::measures::median;
use crate::report::{Report, Row, figure, grouped, progress, row};

/// The cost of a range depends on the time of day at which it starts, so it is the mean over this many starts.
const STARTS: usize = 12;

/// Each round has the seconds of the query, of the same by `carb_read`, and of the exact table.
fn compared(name: &str, rounds: &[[f64; 3]]) -> Row {
    let [ours, read, exact] = [0, 1, 2].map(|way| ms(median(rounds.iter().map(|round| round[way]))));
    row![name, ours, read, exact, figure(median(rounds.iter().map(|round| round[2] / round[0])))]
}

/// Times each of three ways, whose SQL has `statements` queries. The first round only warms up.
fn rounds(session: &mut Session, ways: [String; 3], statements: usize, count: usize) -> Result<Vec<[f64; 3]>> {
    let mut each = |way: usize| session.seconds(&ways[way]).map(|seconds| seconds / statements as f64);
    Ok((0..=count).map(|_| Ok([each(0)?, each(1)?, each(2)?])).collect::<Result<Vec<_>>>()?.split_off(1))
}

fn assert_none(session: &mut Session, wrong: &str) -> Result<()> {
    ensure!(!session.one::<bool>(&format!("SELECT EXISTS ({wrong})"))?, "these rows are wrong: {wrong}");
    Ok(())
}

pub fn asking(scale: Scale, report: &mut Report) -> Result<()> {
    let (session, capacity) = (&mut Session::open()?, scale.pick(1024, 16_384));
    let end = load_month(session, capacity)?;
    progress("the exact tables");
    session.run(&format!(
        "SET work_mem = '256MB';
        INSERT INTO ranged_updates (key) SELECT key FROM drawn LIMIT {round};
        CREATE UNLOGGED TABLE daily AS SELECT day, key, sum(val * times) AS val
            FROM (SELECT date_trunc('day', start) AS day, piece, count(*) AS times FROM periods
                WHERE age <= 30 * {DAY} GROUP BY 1, 2) AS uses JOIN pieces USING (piece) GROUP BY 1, 2;
        CREATE UNIQUE INDEX ON daily (key, day);
        INSERT INTO daily SELECT date_trunc('day', now()), key, count(*) FROM ranged_updates GROUP BY key
            ON CONFLICT (key, day) DO UPDATE SET val = daily.val + excluded.val;
        CREATE UNLOGGED TABLE recent AS SELECT start, key, val FROM periods JOIN pieces USING (piece) WHERE age <= {DAY};
        CREATE UNIQUE INDEX ON recent (key, start)",
        round = capacity.max(2048)
    ))?;
    session.settle()?;
    let (month, day) = (format!("{end} - interval '30 days'"), format!("{end} - interval '1 day'"));
    let points = format!("generate_series({day}, {end} - interval '5 minutes', '5 minutes') AS start");
    let period = "start, start + interval '5 minutes'";
    let chart = format!(
        "SELECT start, key, point.* FROM carb_top_keys('ranged', 5, {day}, {end}), {points},
            carb_lookup('ranged', key, {period}) AS point"
    );
    for bounded in [
        format!("SELECT key, low, high FROM carb_top_keys('ranged', 20, {month})"),
        format!("SELECT key::text, low, high FROM generate_series(1, 20) AS key, carb_lookup('ranged', key, {month})"),
    ] {
        let truth = "(SELECT coalesce(sum(val), 0) FROM daily WHERE key = bounded.key::bigint)";
        let right = format!("SELECT count(*) FROM ({bounded}) AS bounded WHERE {truth} BETWEEN low AND high");
        assert_none(session, &format!("SELECT WHERE ({right}) < 20"))?;
    }
    let right = format!(
        "SELECT count(*) FROM ({chart}) AS c LEFT JOIN recent AS r ON (r.key, r.start) = (c.key::bigint, c.start)
        WHERE coalesce(val, 0) BETWEEN low AND high"
    );
    assert_none(session, &format!("SELECT WHERE ({right}) < 5 * {DAY}"))?;

    progress("30 days, and a chart");
    let from_each_start = |query: &str| {
        let since = |start| format!("now() - interval '30 days {} minutes'", start * 125);
        (0..STARTS).map(|start| query.replace("SINCE", &since(start)) + ";").collect()
    };
    let lookups = [
        "SELECT * FROM carb_lookup('ranged', 50, SINCE)",
        "SELECT carb_point(carb_read('ranged', SINCE), 50)",
        "SELECT sum(val) FROM daily WHERE key = 50 AND day >= SINCE",
    ];
    let lookups = rounds(session, lookups.map(from_each_start), STARTS, scale.pick(3, 7))?;
    let mut tops: [String; 3] = [
        "SELECT * FROM carb_top_keys('ranged', 100, SINCE)",
        "SELECT * FROM carb_rank(carb_read('ranged', SINCE), 100)",
        "",
    ]
    .map(from_each_start);
    // This takes too long to run from each start.
    tops[2] = "SELECT key, sum(val) FROM daily GROUP BY key ORDER BY 2 DESC LIMIT 100".into();
    let mut tops = rounds(session, tops, STARTS, 3)?;
    tops.iter_mut().for_each(|round| round[2] *= STARTS as f64);
    let charts = [
        chart,
        format!(
            "SELECT start, key, carb_point(sketch, key) FROM {points}, carb_read('ranged', {period}) AS sketch,
                carb_rank(carb_read('ranged', {day}, {end}), 5)"
        ),
        "SELECT * FROM recent WHERE key IN (SELECT key FROM recent GROUP BY key ORDER BY sum(val) DESC LIMIT 5)".into(),
    ];
    let charts = rounds(session, charts, 1, 3)?;
    session.run("SELECT carbonyl4_drop_monitor('ranged'); DROP TABLE drawn, daily, recent")?;
    let rows = [
        row!["Query", "ms", "By `carb_read`, ms", "Exact table, ms", "Speed, × exact"],
        compared("`carb_lookup`, 30 days", &lookups),
        compared("`carb_top_keys`, 30 days", &tops),
        compared("288 points of the top 5", &charts),
    ];
    report.table("asking", &format!("With rows pending, where a full period has {} keys", grouped(capacity)), &rows)
}
