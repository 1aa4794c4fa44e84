//! Loading many sketches into a counter in one statement.

use anyhow::Result;

use super::{Paired, Session, truth};
use crate::Scale;
use crate::report::{Report, Target, figure, grouped, progress, row, size};

const COUNTS: [usize; 2] = [10_000, 100_000];
const KEYS: usize = 20;

/// The seconds that a new backend takes, and the growth of its memory.
fn load(options: &str, arguments: &str, count: usize) -> Result<[f64; 2]> {
    let mut session = Session::open()?;
    session.run(&format!("SELECT carbonyl4_create_counter('loaded', 'bigint', {options}); CHECKPOINT"))?;
    let (seconds, growth) = session.seconds_and_growth(&format!(
        "SELECT count(carbonyl4_load_sketch('loaded', sketch, {arguments})) FROM sketches WHERE n < {count};
        SELECT carbonyl4_flush_monitor('loaded')"
    ))?;
    truth::check_total(&mut session, "loaded", (count * KEYS) as f64)?;
    session.drop_monitor("loaded")?;
    Ok([seconds, growth])
}

pub fn loading(scale: Scale, report: &mut Report) -> Result<()> {
    let mut session = Session::open()?;
    session.run(&format!(
        "CREATE UNLOGGED TABLE sketches AS SELECT n, sketch FROM generate_series(0, {} - 1) AS n,
            LATERAL (SELECT carb_sum_agg(n % 1000 + key, 1) AS sketch FROM generate_series(1::bigint, {KEYS}) AS key) AS s",
        COUNTS[1]
    ))?;
    let first = session.time("now() - interval '1 year'")?;
    let cases = [
        ("periods of 5 minutes", "period => '5 minutes'", format!("{first} + n * interval '5 minutes'")),
        (
            "days of 1,000 groups",
            "period => '1 day', group_type => 'integer'",
            format!("{first} + n / 1000 * interval '1 day', group_id => n % 1000"),
        ),
    ];
    let [few, all] = COUNTS.map(grouped);
    let mut rows = vec![row![
        "Into",
        format!("Seconds, {all}"),
        few,
        "Ratio",
        "Required",
        format!("Peak growth of the backend, {all}"),
        few
    ]];
    for (name, options, arguments) in cases {
        progress(name);
        let round = |_| COUNTS.iter().map(|count| load(options, &arguments, *count)).collect();
        let rounds = (0..scale.pick(1, 3)).map(round).collect::<Result<Vec<Vec<_>>>>()?;
        let [times, growth] = [0, 1].map(|measure| Paired::of_measure(&rounds, measure));
        let ([all, few], [most, least]) = (times.times().map(figure), growth.times().map(size));
        rows.push(row![name, all, few, figure(times.ratio), Target::AtMost(12.0).verdict(times.ratio), most, least]);
    }
    session.run("DROP TABLE sketches")?;
    report.table("loading", &format!("`carbonyl4_load_sketch` in one statement, with {KEYS} keys to a sketch"), &rows)
}
