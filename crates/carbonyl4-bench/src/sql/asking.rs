//! `carb_lookup`, `carb_top_keys` and `carb_top_groups`: beside `carb_read`, and beside exact upsert tables.

use anyhow::{Result, ensure};

use super::ranges::{DAY, History, STARTS};
use super::{Session, groups, ms};
use crate::Scale;
use crate::measures::median;
use crate::report::Target::{self, AtLeast, AtMost};
use crate::report::{Report, Row, figure, grouped, progress, row};

/// Each round has the seconds of the query, of the older way, and of the exact table. A target that is a least value
/// is for the speed-up, and the other kind is for its inverse.
fn compared(name: &str, against: &str, rounds: &[[f64; 3]], targets: [Option<Target>; 2]) -> Row {
    let [ours, older, exact] = [0, 1, 2].map(|way| ms(median(rounds.iter().map(|round| round[way]))));
    let [faster, than_exact] = [1, 2].map(|way| median(rounds.iter().map(|round| round[way] / round[0])));
    let (ratio, unit) = if let Some(AtMost(_)) = targets[0] { (1.0 / faster, "long") } else { (faster, "fast") };
    let [least, goal] = targets.map(|target| target.map(|target| target.verdict(ratio)).unwrap_or_default());
    row![name, ours, against, older, format!("{} as {unit}", figure(ratio)), least, goal, exact, figure(than_exact)]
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

fn month(scale: Scale, capacity: usize) -> Result<[Row; 3]> {
    let mut history = History::load(false, capacity, 31)?;
    let (session, end) = (&mut history.session, &history.end);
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
        "SELECT * FROM carb_top_keys('ranged', 20, SINCE)",
        "SELECT * FROM carb_rank(carb_read('ranged', SINCE), 20)",
        "",
    ]
    .map(from_each_start);
    // This takes too long to run from each start.
    tops[2] = "SELECT key, sum(val) FROM daily GROUP BY key ORDER BY 2 DESC LIMIT 20".into();
    let mut tops = rounds(session, tops, STARTS, scale.pick(3, 5))?;
    tops.iter_mut().for_each(|round| round[2] *= STARTS as f64);
    let charts = [
        chart,
        format!(
            "SELECT start, key, carb_point(sketch, key) FROM {points}, carb_read('ranged', {period}) AS sketch,
                carb_rank(carb_read('ranged', {day}, {end}), 5)"
        ),
        "SELECT * FROM recent WHERE key IN (SELECT key FROM recent GROUP BY key ORDER BY sum(val) DESC LIMIT 5)".into(),
    ];
    let charts = rounds(session, charts, 1, scale.pick(3, 5))?;
    history.remove()?;
    Ok([
        compared("`carb_lookup`, 30 days", "`carb_point`", &lookups, [15.0, 50.0].map(|it| Some(AtLeast(it)))),
        compared("`carb_top_keys`, 30 days", "`carb_rank`", &tops, [1.25, 1.0].map(|it| Some(AtMost(it)))),
        compared("288 points of the top 5", "a `carb_read` each", &charts, [1.0, 0.25].map(|it| Some(AtMost(it)))),
    ])
}

fn top_groups(scale: Scale) -> Result<Row> {
    const GROUPS: usize = 20_000;
    progress(format!("a week of {} groups", grouped(GROUPS)));
    let mut session = Session::open()?;
    let today = session.time("date_trunc('day', now())")?;
    let folded = format!(
        "{} UNION ALL SELECT group_id, 1, {today} - day * interval '1 day'
            FROM generate_series(1, {GROUPS}) AS group_id, generate_series(1, 7) AS day",
        groups::spread(GROUPS, 20_000, &today)
    );
    let pending = format!("SELECT 1 + n * n % {GROUPS}, n % 100, {today} FROM generate_series(1, 16384) AS n");
    groups::create(&mut session, "api")?;
    groups::load(&mut session, "api", &folded)?;
    session.run(&format!(
        "SELECT carbonyl4_alter_monitor('api', auto_fold => false);
        INSERT INTO api_updates (group_id, key, at) {pending};
        CREATE TABLE exact AS SELECT *, count(*) AS val FROM ({folded} UNION ALL {pending}) AS rows GROUP BY 1, 2, 3;
        ALTER TABLE exact ADD PRIMARY KEY (group_id, at, key);
        SET work_mem = '256MB'"
    ))?;
    session.settle()?;
    let since = format!("{today} - interval '7 days'");
    let ways = [
        format!("SELECT group_id::int, value FROM carb_top_groups('api', 10, {since})"),
        format!(
            "SELECT id, carb_total(carb_read_group('api', id, {since})) FROM generate_series(1, {GROUPS}) AS id
            ORDER BY 2 DESC LIMIT 10"
        ),
        format!("SELECT group_id, sum(val)::float8 FROM exact WHERE at >= {since} GROUP BY 1 ORDER BY 2 DESC LIMIT 10"),
    ];
    assert_none(&mut session, &format!("({}) EXCEPT ({})", ways[2], ways[0]))?;
    let rounds = rounds(&mut session, ways, 1, scale.pick(1, 5))?;
    session.run("SELECT carbonyl4_drop_monitor('api'); DROP TABLE exact")?;
    let name = format!("`carb_top_groups`, a week of {} groups", grouped(GROUPS));
    Ok(compared(&name, "`carb_total` of each", &rounds, [5.0, 20.0].map(|it| Some(AtLeast(it)))))
}

pub fn asking(scale: Scale, report: &mut Report) -> Result<()> {
    let capacity = scale.pick(1024, 16_384);
    let header = row!["Query", "ms", "Against", "ms", "Ratio", "Required", "Goal", "Exact table, ms", "Speed, × exact"];
    let [lookup, top, chart] = month(scale, capacity)?;
    let rows = [header, lookup, top, chart, top_groups(scale)?];
    report.table("asking", &format!("With rows pending, where a full period has {} keys", grouped(capacity)), &rows)
}
