//! Point queries on stored sketches.

use anyhow::Result;

use super::Session;
use crate::Scale;
use crate::report::{Report, Target, figure, progress, row};

const LOOKUPS: usize = 200_000;

/// A statement for each lookup, so that none gains from the one before, with no client in between.
fn singly(table: &str) -> String {
    format!("DO $$ BEGIN FOR i IN 1..2000 LOOP PERFORM carb_point(s, i * 523) FROM {table}; END LOOP; END $$")
}

fn keys() -> String {
    format!("(SELECT i * 7919::bigint % 1100000 AS wanted FROM generate_series(1, {LOOKUPS}) AS i) AS keys")
}

fn together(table: &str) -> String {
    format!("SELECT sum(carb_point(s, wanted)) FROM {table}, {}", keys())
}

pub fn lookups(scale: Scale, report: &mut Report) -> Result<()> {
    let mut session = Session::open()?;
    progress("storing sketches of 16,384 and 1M entries, and an exact table");
    session.run(
        "CREATE TABLE exact AS SELECT i::bigint AS key, i::float8 AS val FROM generate_series(1, 1100000) AS i;
        ALTER TABLE exact ADD PRIMARY KEY (key);
        CREATE TABLE small AS SELECT carb_sum_agg(key, val) AS s FROM exact;
        CREATE TABLE large AS SELECT carb_sum_agg(key, val, 1000000) AS s FROM exact",
    )?;
    session.run("VACUUM (FREEZE, ANALYZE) exact, small, large")?;

    let b_tree = format!("SELECT sum((SELECT val FROM exact WHERE key = wanted)) FROM {}", keys());
    let cases = [
        ("one on 1M entries", "one on 16,384", singly("large"), singly("small"), 2000, 3.0),
        ("200,000 in a query, 1M entries", "b-tree lookups", together("large"), b_tree.clone(), LOOKUPS, 1.0),
        ("200,000 in a query, 16,384 entries", "b-tree lookups", together("small"), b_tree, LOOKUPS, 1.0),
    ];
    let mut rows = vec![row!["`carb_point`", "µs each", "Against", "µs each", "Ratio", "Target"]];
    for (name, reference_name, subject, reference, count, limit) in cases {
        progress(name);
        let times = session.paired(&reference, &subject, scale.pick(5, 15))?;
        let [subject, reference] = [times.subject, times.reference].map(|seconds| figure(seconds * 1e6 / count as f64));
        rows.push(row![
            name,
            subject,
            reference_name,
            reference,
            figure(times.ratio),
            Target::AtMost(limit).verdict(times.ratio)
        ]);
    }
    report.table("lookups", "Lookups in a stored sketch", &rows)?;
    session.run("DROP TABLE exact, small, large")
}
