//! Single rows to each of many counters in turn.

use anyhow::Result;

use super::{Paired, Session, truth};
use crate::Scale;
use crate::measures::timed;
use crate::report::{Report, figure, grouped, progress, row};

const FEW: usize = 20;
const WRITES: usize = 6000;

pub fn many(scale: Scale, report: &mut Report) -> Result<()> {
    let (mut session, count) = (Session::open()?, scale.pick(600, 2000));
    progress(format!("{} counters, and as many tables", grouped(count)));
    session.run("SET synchronous_commit = off")?;
    for n in 0..count {
        session.run(&format!(
            "SELECT carbonyl4_create_counter('c{n}', 'bigint', period => '1 month');
            CREATE TABLE t{n}_updates (key bigint, seq bigserial PRIMARY KEY)"
        ))?;
    }
    session.run("CHECKPOINT")?;
    let mut rows = vec![row!["Into", format!("µs a row, to {}", grouped(count)), format!("To {FEW}"), "Ratio"]];
    for (name, prefix) in [("counters", "c"), ("plain tables", "t")] {
        progress(format!("writing to {name}"));
        let prepare = |n| session.0.prepare(&format!("INSERT INTO {prefix}{n}_updates (key) VALUES (1)"));
        let inserts = (0..count).map(prepare).collect::<Result<Vec<_>, _>>()?;
        let mut in_turn = |count: usize| {
            let mut inserts = inserts[..count].iter().cycle().take(WRITES);
            let (seconds, outcome) = timed(|| inserts.try_for_each(|insert| session.0.execute(insert, &[]).map(drop)));
            outcome.map(|()| seconds)
        };
        let times = Paired::of(scale.pick(5, 15), || Ok((in_turn(FEW)?, in_turn(count)?)))?;
        let [all, few] = times.times().map(|seconds| figure(seconds * 1e6 / WRITES as f64));
        rows.push(row![name, all, few, figure(times.ratio)]);
    }
    for n in 0..count {
        let written = session.one(&format!("SELECT count(*)::float8 FROM t{n}_updates"))?;
        truth::check_total(&mut session, &format!("c{n}"), written)?;
        session.run(&format!("SELECT carbonyl4_drop_monitor('c{n}'); DROP TABLE t{n}_updates"))?;
    }
    report.table("many", "Single rows from one client, to each in turn", &rows)
}
