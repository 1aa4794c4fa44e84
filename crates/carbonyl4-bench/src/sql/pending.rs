//! Reading a counter that has rows pending, and whose table of updates once held many more.

use anyhow::Result;

use super::{Session, ms, truth};
use crate::Scale;
use crate::report::{Report, Target, figure, grouped, progress, row};
use crate::streams::{Recipe, Values};

const FOLDED: usize = 2_000_000;
/// The default capacity.
const ROUND: usize = 16_384;
const PERIODS: usize = 30 * 288;

pub fn pending(scale: Scale, report: &mut Report) -> Result<()> {
    let mut session = Session::open()?;
    progress(format!("folding {} rows", grouped(FOLDED)));
    let end = session.time("date_bin('5 minutes', now(), '2000-01-01')")?;
    let stream = Recipe { updates: FOLDED + ROUND, ..Recipe::standard(Values::Count, 1) }.generate();
    let age = |number: usize| PERIODS.saturating_sub(number * PERIODS / FOLDED) as i64;
    session.copy("drawn", ["age", "key"], stream.enumerate().map(|(n, update)| [age(n), update.key]))?;
    let at = format!("{end} - age * interval '5 minutes'");
    session.run(&format!(
        "SELECT carbonyl4_create_counter(name, 'bigint', auto_fold => false) FROM unnest('{{used,new}}'::text[]) AS name;
        ALTER TABLE used_updates SET (autovacuum_enabled = false);
        INSERT INTO used_updates (key, at) SELECT key, {at} FROM drawn WHERE age > 0;
        SET LOCAL work_mem = '256MB';
        SELECT count(carb_write('new', keys, array_fill(1, ARRAY[cardinality(keys)]), at => {at}))
            FROM (SELECT age, array_agg(key) AS keys FROM drawn WHERE age > 0 GROUP BY age ORDER BY age DESC) AS periods"
    ))?;
    session.run("SELECT carbonyl4_flush_monitor('used'), carbonyl4_flush_monitor('new')")?;
    session.run("VACUUM FULL new_updates")?;
    for name in ["used", "new"] {
        session.run(&format!("INSERT INTO {name}_updates (key) SELECT key FROM drawn WHERE age = 0"))?;
        truth::check(&mut session, &format!("carb_read('{name}')"), "SELECT key, count(*) FROM drawn GROUP BY 1", 100)?;
    }
    session.run("DROP TABLE drawn; ANALYZE used_updates, new_updates; CHECKPOINT")?;

    let top = |k, range| format!("SELECT * FROM carb_rank(carb_read('MONITOR', now() - interval '{range}'), {k})");
    let series = format!(
        "SELECT start, carb_point(carb_read('MONITOR', start, start + interval '5 minutes'), 1)
        FROM generate_series({end} - interval '55 minutes', {end}, '5 minutes') AS start"
    );
    let reads = [
        ("Top 100 of an hour", top(100, "1 hour")),
        ("Top 100 of a day", top(100, "1 day")),
        ("Top 100 of 7 days", top(100, "7 days")),
        ("Top 20 of 30 days", top(20, "30 days")),
        ("12 points of one key", series),
    ];
    let mut rows = vec![row!["Query", "`VACUUM`", "Used counter, ms", "New counter, ms", "Ratio", "Required"]];
    for (stage, limit) in [("before", None), ("after", Some(Target::AtMost(1.5)))] {
        progress(format!("reading, {stage} VACUUM"));
        for (name, query) in &reads {
            let [new, used] = ["new", "used"].map(|monitor| query.replace("MONITOR", monitor));
            let times = session.paired(&new, &used, scale.pick(7, 21))?;
            let verdict = limit.map(|limit| limit.verdict(times.ratio)).unwrap_or_default();
            rows.push(row![name, stage, ms(times.subject), ms(times.reference), figure(times.ratio), verdict]);
        }
        session.settle()?;
    }
    ["used", "new"].into_iter().try_for_each(|name| session.drop_monitor(name))?;
    let title = format!("Reading with {} rows pending, after {} have been folded", grouped(ROUND), grouped(FOLDED));
    report.table("pending", &title, &rows)
}
