//! The analytics of many sites from one counter, beside an exact roll-up with the same period and a primary key.

use anyhow::{Result, ensure};

use super::{Session, ms};
use crate::Scale;
use crate::report::Target::{AtLeast, AtMost};
use crate::report::{Report, Row, figure, grouped, progress, row, size};
use crate::streams::skewed;

const DAYS: i64 = 90;
const SMALL_SITE: i64 = 100;

fn load_events(session: &mut Session, count: usize) -> Result<String> {
    let end = session.time("date_trunc('day', now())")?;
    let ages = (0..count as i64).rev().map(|number| 1 + number * (DAYS * 86_400 - 1) / count as i64);
    let drawn = ages.zip(skewed(200, 1).zip(skewed(30, 2))).zip(skewed(3, 3).zip(skewed(10_000, 4)));
    let drawn = drawn.map(|((age, (site, country)), (device, path))| [age, site, country, device, path]);
    session.copy("drawn", ["age", "site", "country", "device", "path"], drawn)?;
    session.run(&format!(
        "CREATE TYPE slice AS (site int, country text, device text);
        CREATE TABLE events AS SELECT {end} - age * interval '1 second' AS ts, site::int, 'C' || country AS country,
            (ARRAY['phone', 'laptop', 'tablet'])[device] AS device, '/page/' || path AS path FROM drawn;
        DROP TABLE drawn; SET work_mem = '256MB'"
    ))?;
    Ok(end)
}

fn follow(session: &mut Session, name: &str, period: &str, condition: &str) -> Result<()> {
    session.run(&format!(
        "SELECT carbonyl4_create_counter('{name}', group_type => 'slice', period => '{period}');
        SELECT carbonyl4_follow('{name}',
            'SELECT (site, country, device)::slice AS group_id, path AS key, ts AS at FROM events WHERE {condition}')"
    ))
}

/// The name, our query, the exact one, and the required and the wanted speed-up.
fn questions(end: &str) -> Vec<(&'static str, String, String, [f64; 2])> {
    let [week, month, all] = [7, 30, DAYS].map(|days| format!("{end} - interval '{days} days'"));
    let top = |chosen: &str, condition: &str| {
        [
            format!("SELECT key, value FROM carb_top_keys('views', 10, {month}, group_id => '{chosen}'::jsonb)"),
            format!(
                "SELECT path, sum(views) FROM exact WHERE {condition} AND period >= {month} GROUP BY 1 ORDER BY 2 DESC LIMIT 10"
            ),
        ]
    };
    let site = r#"group_id => '{"site": 1}'::jsonb"#;
    let chart = [
        format!("SELECT bucket, value FROM carb_totals('views', {all}, {end}, '1 day', {site})"),
        format!(
            "SELECT date_trunc('day', period), sum(views) FROM exact WHERE site = 1 AND period >= {all} GROUP BY 1"
        ),
    ];
    let countries = [
        format!(
            "SELECT (group_id::slice).country, sum(value) FROM carb_top_groups('views', NULL, {all}, {site}) GROUP BY 1"
        ),
        format!("SELECT country, sum(views) FROM exact WHERE site = 1 AND period >= {all} GROUP BY 1"),
    ];
    let busiest = [
        format!("SELECT group_id::slice, value FROM carb_top_groups('views', 10, {week})"),
        format!(
            "SELECT (site, country, device)::slice, sum(views) FROM exact WHERE period >= {week}
            GROUP BY site, country, device ORDER BY 2 DESC LIMIT 10"
        ),
    ];
    let two_countries = top(r#"{"site": 1, "country": ["C1", "C2"]}"#, "site = 1 AND country IN ('C1', 'C2')");
    [
        ("The largest site's top 10 of 30 days", top(r#"{"site": 1}"#, "site = 1"), [3.0, 20.0]),
        ("The same, with two countries chosen", two_countries, [3.0, 20.0]),
        ("Its totals by the day, for 90 days", chart, [5.0, 50.0]),
        ("Its totals by country", countries, [5.0, 50.0]),
        ("The busiest of all groups, for a week", busiest, [3.0, 20.0]),
    ]
    .map(|(name, [ours, exact], targets)| (name, ours, exact, targets))
    .into()
}

fn with_period(session: &mut Session, scale: Scale, period: &str, end: &str) -> Result<Vec<Row>> {
    progress(format!("periods of {period}"));
    follow(session, "views", period, "true")?;
    follow(session, "two_sites", period, &format!("site IN (1, {SMALL_SITE})"))?;
    session.run(&format!(
        "CREATE TABLE exact AS SELECT site, country, device, date_bin('{period}', ts, 'epoch') AS period, path, count(*) AS views
            FROM events GROUP BY 1, 2, 3, 4, 5 ORDER BY 4;
        ALTER TABLE exact ADD PRIMARY KEY (site, country, device, period, path)"
    ))?;
    session.settle()?;
    let (ours, theirs) = (session.monitor_bytes("views")?, session.table_bytes("exact")?);
    let at_most = |ratio: f64, unit: &str, targets: [f64; 2]| {
        [row![format!("{} as {unit}", figure(ratio))], targets.map(|target| AtMost(target).verdict(ratio)).into()]
            .concat()
    };
    let mut rows =
        vec![[row!["Disk", period, size(ours), size(theirs)], at_most(ours / theirs, "much", [1.5, 0.5])].concat()];
    let millis = |seconds| format!("{} ms", ms(seconds));
    for (name, ours, exact, targets) in questions(end) {
        let differ = format!(
            "SELECT EXISTS (SELECT FROM ({ours}) AS a (name, n) FULL JOIN ({exact}) AS b (name, n) USING (name) WHERE (abs(a.n - b.n) <= b.n / 1000) IS NOT TRUE)"
        );
        ensure!(!session.one::<bool>(&differ)?, "this differs from the exact answer: {ours}");
        let times = session.paired(&ours, &exact, scale.pick(3, 7))?;
        let verdicts = targets.map(|target| AtLeast(target).verdict(times.ratio));
        let measured = row![
            name,
            period,
            millis(times.reference),
            millis(times.subject),
            format!("{} as fast", figure(times.ratio))
        ];
        rows.push([measured, verdicts.into()].concat());
    }
    let small = |name| {
        format!(
            r#"SELECT * FROM carb_top_keys('{name}', 10, {end} - interval '30 days', group_id => '{{"site": {SMALL_SITE}}}'::jsonb)"#
        )
    };
    let times = session.paired(&small("two_sites"), &small("views"), 21)?;
    let measured =
        row!["A small site's top 10, against the same among 2", period, millis(times.subject), millis(times.reference)];
    rows.push([measured, at_most(times.ratio, "long", [2.0, 1.0])].concat());
    ["views", "two_sites"].into_iter().try_for_each(|name| session.drop_monitor(name))?;
    session.run("DROP TABLE exact").map(|()| rows)
}

pub fn sites(scale: Scale, report: &mut Report) -> Result<()> {
    let (mut session, count) = (Session::open()?, scale.pick(1_000_000, 10_000_000));
    let end = load_events(&mut session, count)?;
    let mut rows = vec![row!["Job", "Period", "Counter", "Against", "Ratio", "Required", "Goal"]];
    for period in ["5 minutes", "1 hour"] {
        rows.extend(with_period(&mut session, scale, period, &end)?);
    }
    session.run("DROP TABLE events; DROP TYPE slice")?;
    report.table(
        "sites",
        &format!("{} page views of 200 sites over {DAYS} days, beside an exact roll-up", grouped(count)),
        &rows,
    )
}
