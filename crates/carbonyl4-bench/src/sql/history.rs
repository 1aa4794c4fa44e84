//! Reading a monitor with many periods, and listing many monitors.

use anyhow::Result;

use super::Session;
use crate::Scale;
use crate::measures::median;
use crate::report::{Report, Target, figure, progress, row};

const MONITORS: usize = 200;

pub fn history(scale: Scale, report: &mut Report) -> Result<()> {
    let mut session = Session::open()?;
    progress("a week of periods of five minutes");
    for (name, periods) in [("hour", 12), ("week", 2016)] {
        session.run(&format!(
            "SELECT carbonyl4_create_monitor('{name}', 'bigint', period => '5 minutes', keep => '7 days', carry => 0);
            SELECT carbonyl4_write_monitor('{name}', batch, now() - age * interval '5 minutes')
            FROM (SELECT carb_batch(key, 'incr', 1) AS batch FROM generate_series(1, 2000) AS key) AS updates,
                generate_series({periods} - 1, 0, -1) AS age"
        ))?;
    }
    session.run("VACUUM ANALYZE")?;
    let last_hour = |name| {
        let periods = format!("{name}_history WHERE period_end > now() - interval '1 hour'");
        format!("SELECT * FROM carb_rank((SELECT carb_union_agg(sketch) FROM {periods}), 20)")
    };
    let times = session.paired(&last_hour("hour"), &last_hour("week"), scale.pick(21, 101))?;
    session.run("SELECT carbonyl4_drop_monitor('hour'), carbonyl4_drop_monitor('week')")?;

    progress(format!("{MONITORS} monitors"));
    for number in 0..MONITORS {
        session.run(&format!(
            "SELECT carbonyl4_create_monitor('m{number}', 'bigint');
            INSERT INTO m{number}_updates SELECT key, 'incr', 1 FROM generate_series(1, 500) AS key"
        ))?;
    }
    let listing = median((0..9).map(|_| session.seconds("TABLE carbonyl4_monitors")).collect::<Result<Vec<_>>>()?);
    (0..MONITORS).try_for_each(|number| session.run(&format!("SELECT carbonyl4_drop_monitor('m{number}')")))?;

    let verdict = Target::AtMost(2.0).verdict(times.ratio);
    let rows = [
        row!["Query", "ms", "Ratio", "Target"],
        row!["the last hour of 12 periods, with 2,000 keys each", figure(times.reference * 1e3), "1.00", ""],
        row!["the last hour of 2,016 periods", figure(times.subject * 1e3), figure(times.ratio), verdict],
        row![
            format!("`carbonyl4_monitors`, with {MONITORS} monitors of 500 pending rows"),
            figure(listing * 1e3),
            "",
            ""
        ],
    ];
    report.table("monitor-reads", "Reading monitors", &rows)
}
