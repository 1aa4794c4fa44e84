//! What roll-ups cost: the fold that closes several at once, and disk over the years.

use anyhow::Result;

use super::{Session, truth};
use crate::Scale;
use crate::measures::median;
use crate::report::{Report, Row, Target, figure, progress, row, size};
use crate::streams::{Recipe, Values};

pub fn rollups(scale: Scale, report: &mut Report) -> Result<()> {
    let mut session = Session::open()?;
    let mut rows = vec![row!["Kind", "What closes", "Closing fold, ms", "Ordinary fold, ms", "Ratio", "Required"]];
    for kind in ["counter", "gauge"] {
        rows.extend(closing(&mut session, kind, scale.pick(1, 2))?);
    }
    report.table("closing", "Folds of 20,000 updates as roll-ups close, at the default capacity", &rows)?;
    disk(&mut session, scale, report)
}

fn closing(session: &mut Session, kind: &str, years: usize) -> Result<Vec<Row>> {
    /// From the start of a month. After these, the hour, the day and the month before it each have a full roll-up.
    const PERIODS: [&str; 4] = ["-15 days", "-12 hours", "-10 minutes", "-5 minutes"];
    const FOLDS: usize = 5;
    progress(format!("closing months of a {kind}"));
    let keys: Vec<_> = Recipe::standard(Values::Count, 1).generate().take(2_000_000).map(|update| update.key).collect();
    let (mut statements, vals) = (keys.chunks(20_000).cycle(), vec![1.0; 20_000]);
    let first = session.time(&format!("date_trunc('year', now()) - interval '{} years'", years + 1))?;
    session.run(&format!(
        "SELECT carbonyl4_create_{kind}('closing', 'bigint', period => '5 minutes', auto_fold => false); CHECKPOINT"
    ))?;
    let (mut folds, mut slowest, mut written) = (Vec::new(), [Vec::new(), Vec::new()], 0.0);
    for month in 1..=12 * years {
        for offset in PERIODS.into_iter().chain(["0"]) {
            let at = format!("{first} + interval '{month} months' + interval '{offset}'");
            let write = session.0.prepare(&format!("SELECT carb_write('closing', $1::bigint[], $2, at => {at})"))?;
            let mut most = 0.0_f64;
            for (number, keys) in statements.by_ref().take(FOLDS).enumerate() {
                session.0.execute(&write, &[&keys, &vals])?;
                let seconds = session.seconds("SELECT carbonyl4_flush_monitor('closing')")?;
                (most, written) = (most.max(seconds), written + keys.len() as f64);
                // By then the period's sketch is full.
                if number > FOLDS / 2 {
                    folds.push(seconds);
                }
            }
            if offset == "0" {
                slowest[usize::from(month % 12 == 0)].push(most);
            }
        }
    }
    if kind == "counter" {
        truth::check_total(session, "closing", written)?;
    }
    session.drop_monitor("closing")?;
    let fold = median(folds);
    let row = |(name, slowest): (&str, Vec<f64>)| {
        let slowest = median(slowest);
        let ratio = slowest / fold;
        row![kind, name, figure(slowest * 1e3), figure(fold * 1e3), figure(ratio), Target::AtMost(10.0).verdict(ratio)]
    };
    Ok(["an hour, a day and a month", "those and a year"].into_iter().zip(slowest).map(row).collect())
}

/// A counter's time is that of its newest row, if that is ahead of the clock. So with the trigger off that refuses such
/// rows, it ages as it would in two years: every period is written, and later deleted.
fn disk(session: &mut Session, scale: Scale, report: &mut Report) -> Result<()> {
    const CAPACITY: usize = 128;
    const UPDATES: usize = 2 * CAPACITY;
    const DAYS: usize = 730;
    const DAYS_A_ROW: usize = 73;
    /// Months and years are still added.
    const LEVEL: Target = Target::AtMost(1.02);
    let (period, per_day) = scale.pick(("1 hour", 24), ("5 minutes", 288));
    progress(format!("two years of periods of {period}"));
    let first = session.time("date_trunc('day', now()) + interval '1 day'")?;
    let stream = Recipe { updates: per_day * UPDATES, ..Recipe::standard(Values::Count, 1) }.generate();
    session.copy("drawn", ["place", "key"], stream.zip(0..).map(|(update, n)| [n / UPDATES as i64, update.key]))?;
    session.run(&format!(
        "SELECT carbonyl4_create_counter('aging', 'bigint', {CAPACITY}, '{period}', detail => '2 days',
            auto_fold => false);
        ALTER TABLE aging_updates DISABLE TRIGGER zz_check;
        CREATE TEMP TABLE batches AS SELECT place, min(key) AS key, carb_batch(key, 'incr', 1) AS batch
            FROM drawn GROUP BY 1"
    ))?;
    let mut rows = vec![row!["Day", "Sketches of a day or less", "Of months and years", "Disk", "Growth", "Required"]];
    let mut before = None;
    for day in 1..=DAYS {
        session.run(&format!(
            "SET LOCAL synchronous_commit = off;
            INSERT INTO aging_updates (key, op, val, batch, at)
                SELECT key, NULL, NULL, batch, {first} + interval '{day} days' + place * interval '{period}'
                FROM batches;
            SELECT carbonyl4_flush_monitor('aging')"
        ))?;
        session.run("VACUUM (TRUNCATE false) aging_updates, aging_state, aging_groups, aging_periods")?;
        if day % DAYS_A_ROW == 0 {
            let count =
                |sign| format!("SELECT count(*) FROM aging_periods WHERE period_end - period_start {sign} '1 day'");
            let (fine, coarse): (i64, i64) = (session.one(&count("<="))?, session.one(&count(">"))?);
            let bytes = session.monitor_bytes("aging")?;
            let growth = before.replace(bytes).map(|before| bytes / before);
            let verdict = growth.filter(|_| day == DAYS).map(|growth| LEVEL.verdict(growth));
            rows.push(row![
                day,
                fine,
                coarse,
                size(bytes),
                growth.map(figure).unwrap_or_default(),
                verdict.unwrap_or_default()
            ]);
        }
    }
    truth::check_total(session, "aging", (DAYS * per_day * UPDATES) as f64)?;
    session.run("SELECT carbonyl4_drop_monitor('aging'); DROP TABLE drawn, batches")?;
    let title = format!("A counter of capacity {CAPACITY}, with full periods of {period} and a `detail` of 2 days");
    report.table("aging", &title, &rows)
}
