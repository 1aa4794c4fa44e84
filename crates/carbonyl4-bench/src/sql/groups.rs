//! Counters with many groups of very unequal size.

use anyhow::Result;
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};
use rand_distr::Zipf;

use super::{Paired, Session, truth};
use crate::Scale;
use crate::measures::timed;
use crate::report::Target::{AtLeast, AtMost};
use crate::report::{Report, Row, Target, figure, grouped, progress, row, size};

const K: usize = 10;
const KEYS: usize = 10_000;

/// Numbers from 1 to `count`, by Zipf(1.1).
pub fn skewed(count: usize, seed: u64) -> impl Iterator<Item = i64> {
    let zipf = Zipf::new(count as f64, 1.1).expect("there is something to draw");
    Xoshiro256PlusPlus::seed_from_u64(seed).sample_iter(zipf).map(|number| number as i64)
}

pub fn create(session: &mut Session, name: &str) -> Result<()> {
    session.run(&format!(
        "SELECT carbonyl4_create_counter('{name}', 'bigint', 128, '1 day', keep => '30 days', group_type => 'integer')"
    ))
}

/// `rows` is a query of `(group_id, key, at)`, with few times.
pub fn load(session: &mut Session, name: &str, rows: &str) -> Result<()> {
    session.run(&format!(
        "SET LOCAL work_mem = '256MB';
        SELECT count(carb_write_group('{name}', group_id, keys, array_fill(1, ARRAY[cardinality(keys)]), at => at))
        FROM (SELECT group_id, at, array_agg(key) AS keys FROM ({rows}) AS rows GROUP BY 1, 2 ORDER BY 2, 1) AS batches;
        SELECT carbonyl4_flush_monitor('{name}')"
    ))
}

/// Rows of the seven days before `today`, of which the n-th group has a number in proportion to 1/n, and at least one.
pub fn spread(groups: usize, most: usize, today: &str) -> String {
    format!(
        "SELECT group_id, ceil({KEYS} ^ ((hashint4(group_id # n << 17) & 65535) / 65536.0::float8))::bigint AS key,
            {today} - (1 + (group_id + n) % 7) * interval '1 day' AS at
        FROM generate_series(1, {groups}) AS group_id, generate_series(1, 1 + {most} / group_id) AS n"
    )
}

fn compared(names: [&str; 2], figures: [String; 2], ratio: f64, target: Target) -> Row {
    row![names[0], figures[0], names[1], figures[1], figure(ratio), target.verdict(ratio)]
}

fn ms(seconds: f64) -> String {
    format!("{} ms", figure(seconds * 1e3))
}

/// The group that is read has the same rows in both counters.
fn one_group(session: &mut Session, today: &str, many: usize) -> Result<Row> {
    const GROUP: usize = 42;
    progress("reading one group");
    let read = |name: &str| format!("carb_read_group('{name}', {GROUP}, {today} - interval '7 days')");
    for (name, groups) in [("few", 100), ("many", many)] {
        let (folded, pending) = (spread(groups, 20_000, today), spread(groups.min(4000), 400, today));
        create(session, name)?;
        load(session, name, &folded)?;
        session.run(&format!(
            "SELECT carbonyl4_alter_monitor('{name}', auto_fold => false);
            INSERT INTO {name}_updates (group_id, key) SELECT group_id, key FROM ({pending}) AS rows"
        ))?;
        let exact = format!(
            "SELECT key, count(*) FROM ({folded} UNION ALL {pending}) AS rows WHERE group_id = {GROUP} GROUP BY 1"
        );
        truth::check(session, &read(name), &exact, K)?;
    }
    session.settle()?;
    let [few, all] = ["few", "many"].map(|name| format!("SELECT * FROM carb_rank({}, {K})", read(name)));
    let times = session.paired(&few, &all, 501)?;
    ["few", "many"].into_iter().try_for_each(|name| session.drop_monitor(name))?;
    let name = format!("One group's week among {}, with rows pending", grouped(many));
    Ok(compared([&name, "among 100"], times.times().map(ms), times.ratio, AtMost(2.0)))
}

/// Returns the rows of both tables.
fn every_group(session: &mut Session, today: &str, count: usize) -> Result<(Row, [Row; 2])> {
    const GROUPS: usize = 2000;
    progress(format!("every group's top {K}, of {} rows", grouped(count)));
    let rows = skewed(GROUPS, 1).zip(skewed(KEYS, 2)).take(count).enumerate();
    session.copy(
        "drawn",
        ["part", "key", "age"],
        rows.map(|(n, (part, key))| [part, key, 7 - (7 * n / count) as i64]),
    )?;
    session.run(&format!(
        "CREATE UNLOGGED TABLE raw AS SELECT part::integer AS group_id, key, {today} - age * interval '1 day' AS at
            FROM drawn;
        DROP TABLE drawn"
    ))?;
    create(session, "api")?;
    load(session, "api", "TABLE raw")?;
    session.settle()?;
    let since = format!("{today} - interval '7 days'");
    let sketches =
        format!("SELECT id, carb_read_group('api', id, {since}) AS sketch FROM generate_series(1, {GROUPS}) AS id");
    let counts = format!("SELECT group_id, key, count(*) FROM raw WHERE at >= {since} GROUP BY 1, 2");
    let found = truth::check_groups(session, &sketches, &counts, K)?;
    let exact = format!(
        "SET LOCAL work_mem = '256MB';
        SELECT * FROM (SELECT *, row_number() OVER (PARTITION BY group_id ORDER BY count DESC)
            FROM ({counts}) AS counts) AS places
        WHERE row_number <= {K}"
    );
    let ours = format!("SELECT id, ranked.* FROM ({sketches}) AS sketches, carb_rank(sketch, {K}) AS ranked");
    let times = session.paired(&exact, &ours, 3)?;
    session.run("SELECT carbonyl4_drop_monitor('api'); DROP TABLE raw")?;
    let name = format!("The week's top {K} of each of {} groups", grouped(GROUPS));
    let against = format!("exact SQL on {} rows (speed-up)", grouped(count));
    let accuracy = [row!["Rows", "Right", "Certain"], [found.rows, found.right, found.certain].map(grouped).into()];
    Ok((compared([&name, &against], times.times().map(ms), 1.0 / times.ratio, AtLeast(3.0)), accuracy))
}

/// The slowest write of a new backend, and the growth of its memory. Each group's first row closes its last day.
fn write_day(name: &str, groups: usize, at: &str, count: usize) -> Result<[f64; 2]> {
    let (mut session, mut slowest) = (Session::open()?, 0.0_f64);
    let insert = format!(
        "INSERT INTO {name}_updates (group_id, key, at) SELECT unnest($1::bigint[]), unnest($2::bigint[]), {at}"
    );
    let (parts, keys): (Vec<_>, Vec<_>) = skewed(groups, 3).zip(skewed(KEYS, 4)).take(count).unzip();
    let growth = session.peak_growth(|session| {
        let insert = session.0.prepare(&insert)?;
        parts.chunks(100).zip(keys.chunks(100)).try_for_each(|(parts, keys)| {
            let (seconds, outcome) = timed(|| session.0.execute(&insert, &[&parts, &keys]));
            slowest = slowest.max(seconds);
            Ok(outcome.map(drop)?)
        })
    })?;
    Ok([slowest, growth])
}

fn writes(session: &mut Session, today: &str, many: usize, scale: Scale) -> Result<[Row; 2]> {
    progress("the slowest write");
    let (sizes, days, count) = ([("few", many / 10), ("many", many)], 3, scale.pick(20_000, 50_000));
    let before = format!("({today} - interval '{days} days')");
    for (name, groups) in sizes {
        create(session, name)?;
        load(session, name, &spread(groups, 20_000, &before))?;
    }
    session.settle()?;
    let day = |day| {
        let at = format!("{before} + interval '{day} days'");
        sizes.iter().map(|(name, groups)| write_day(name, *groups, &at, count)).collect()
    };
    let rounds = (0..days).map(day).collect::<Result<Vec<Vec<_>>>>()?;
    for (name, groups) in sizes {
        let loaded: f64 =
            session.one(&format!("SELECT count(*)::float8 FROM ({}) AS rows", spread(groups, 20_000, today)))?;
        truth::check_total(session, name, loaded + (days * count) as f64)?;
        session.drop_monitor(name)?;
    }
    let measures = [("The slowest write", ms as fn(f64) -> String), ("Peak growth of the writer's memory", size)];
    Ok(std::array::from_fn(|measure| {
        let (name, show) = measures[measure];
        let medians = Paired::of_measure(&rounds, measure);
        let (name, against) = (format!("{name}, at {} groups", grouped(many)), format!("at {}", grouped(many / 10)));
        compared([&name, &against], medians.times().map(show), medians.ratio, AtMost(2.0))
    }))
}

pub fn groups(scale: Scale, report: &mut Report) -> Result<()> {
    let (mut session, many) = (Session::open()?, scale.pick(20_000, 100_000));
    let today = session.time("date_trunc('day', now())")?;
    let mut rows = vec![row!["Measure", "Measured", "Against", "Measured", "Ratio", "Required"]];
    rows.push(one_group(&mut session, &today, many)?);
    let (speed, accuracy) = every_group(&mut session, &today, scale.pick(2_000_000, 10_000_000))?;
    rows.push(speed);
    rows.extend(writes(&mut session, &today, many, scale)?);
    report.table("groups", "Counters with groups, at capacity 128 and with periods of a day", &rows)?;
    report.table("groups-found", &format!("Every group's top {K}, against the exact one"), &accuracy)
}
