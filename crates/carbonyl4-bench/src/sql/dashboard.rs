//! The count stream spread over a year: a counter beside an exact table of (period, key).

use anyhow::Result;

use super::{Session, truth};
use crate::Scale;
use crate::report::{Report, Target, figure, grouped, progress, row, size};
use crate::streams::Values;

const K: usize = 100;
const PERIODS: usize = 365 * 288;

pub fn dashboard(scale: Scale, report: &mut Report) -> Result<()> {
    let (mut session, recipe) = (Session::open()?, scale.recipe(Values::Count));
    progress(format!("{} updates over a year", grouped(recipe.updates)));
    let end = session.time("date_bin('5 minutes', now(), '2000-01-01')")?;
    let age = |number: usize| (PERIODS - number * PERIODS / recipe.updates) as i64;
    session.copy("drawn", ["age", "key"], recipe.generate().enumerate().map(|(n, update)| [age(n), update.key]))?;
    session.run(&format!(
        "SET work_mem = '256MB';
        CREATE TABLE exact AS SELECT {end} - age * interval '5 minutes' AS period, key, count(*)::float8 AS val
            FROM drawn GROUP BY age, key ORDER BY age DESC, key;
        ALTER TABLE exact ADD PRIMARY KEY (period, key);
        SELECT carbonyl4_create_counter('traffic', 'bigint', auto_fold => false);
        SELECT count(carb_write('traffic', keys, array_fill(1, ARRAY[cardinality(keys)]),
            at => {end} - age * interval '5 minutes'))
            FROM (SELECT age, array_agg(key) AS keys FROM drawn GROUP BY age) AS periods;
        SELECT carbonyl4_flush_monitor('traffic');
        DROP TABLE drawn"
    ))?;
    session.settle()?;

    let mut rows = vec![row!["", "Counter", "Exact table", "Exact ÷ counter", "Right", "Certain", "Required"]];
    for range in ["1 day", "7 days", "30 days", "365 days"] {
        progress(format!("the top {K} of {range}"));
        let since = format!("{end} - interval '{range}'");
        let ranking = format!("carb_top_keys('traffic', {K}, {since})");
        let exact = format!("SELECT key, sum(val) FROM exact WHERE period >= {since} GROUP BY key");
        let found = truth::check_ranking(&mut session, &ranking, &exact, K)?;
        let (ours, theirs) = (format!("SELECT * FROM {ranking}"), format!("{exact} ORDER BY 2 DESC LIMIT {K}"));
        let times = session.paired(&ours, &theirs, scale.pick(1, 3))?;
        let [theirs, ours] = times.times().map(|seconds| format!("{} ms", figure(seconds * 1e3)));
        let verdict =
            (range == "365 days").then(|| Target::AtLeast(K as f64).verdict(found.right.min(found.certain) as f64));
        let name = format!("Top {K} of {range}");
        rows.push(row![
            name,
            ours,
            theirs,
            figure(times.ratio),
            found.right,
            found.certain,
            verdict.unwrap_or_default()
        ]);
    }
    let (ours, theirs) = (session.monitor_bytes("traffic")?, session.table_bytes("exact")?);
    rows.push(row!["Disk", size(ours), size(theirs), figure(theirs / ours), "", "", ""]);
    session.run("SELECT carbonyl4_drop_monitor('traffic'); DROP TABLE exact")?;
    let title = format!("{} updates of count over a year, in periods of 5 minutes", grouped(recipe.updates));
    report.table("dashboard", &title, &rows)
}
