//! Side by side with the library of the last release, on the same server and the same rows.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};

use super::events::{BIGINTS, TEXTS, top, with_tables};
use super::lookups::{singly, together};
use super::ordered::GROUPED;
use super::{Paired, Session};
use crate::Scale;
use crate::report::{Report, Target, figure, progress, row, size};

pub const RELEASE: &str = "0.4.0";

/// The sources of the release, with its library built.
pub fn released_tree() -> Result<PathBuf> {
    let built = Command::new("scripts/released")
        .arg(RELEASE)
        .stderr(Stdio::inherit())
        .output()
        .context("running scripts/released")?;
    ensure!(built.status.success(), "{RELEASE} could not be built");
    Ok(String::from_utf8(built.stdout)?.trim_end().into())
}

/// Has a new session use the released library, declared in the schema `released`.
pub fn with_release(mut session: Session) -> Result<Session> {
    let major: i32 = session.one("SELECT current_setting('server_version_num')::int / 10000")?;
    let (tree, library) = (released_tree()?, Path::new(&std::env::var("SCRATCH")?).join("released.so"));
    std::fs::copy(tree.join(format!("target/pg{major}/carbonyl4.so")), &library)?;
    let script = std::fs::read_to_string(format!("sql/carbonyl4--{RELEASE}.sql"))?.replace("\\echo", "--");
    session.run("CREATE SCHEMA released; SET search_path = released, public")?;
    session.run(&script.replace("MODULE_PATHNAME", &library.to_string_lossy().replace('\'', "''")))?;
    Ok(session)
}

/// The aggregates. The scan and `sum(val)` are the same for both releases, so `carb_agg` is judged by what it adds.
fn aggregates(old: &mut Session, new: &mut Session, scale: Scale, count: usize, report: &mut Report) -> Result<()> {
    let (agg, by) = ("carb_agg(key, op, val)", "carb_agg_by(key, op, val, id, 1024)");
    let cases = [
        ("`carb_agg`, bigint keys, less `sum(val)`", top(agg, "bigints"), Some("bigints"), 1.1),
        ("`carb_agg`, text keys, less `sum(val)`", top(agg, "texts"), Some("texts"), 1.1),
        ("`carb_agg_by`, 100 groups at 1,024", top(by, "grouped GROUP BY part"), None, 1.1),
    ];
    let mut rows = vec![row!["Query", format!("{RELEASE}, ns a row"), "Now, ns a row", "Ratio", "Target"]];
    for (name, query, summed, limit) in cases {
        progress(name);
        let times = Paired::of(scale.pick(9, 21), || {
            let before = old.seconds(&query)?;
            let sum = summed.map_or(Ok(0.0), |table| new.seconds(&format!("SELECT sum(val) FROM {table}")))?;
            Ok((before - sum, new.seconds(&query)? - sum))
        })?;
        let [before, now] = [times.reference, times.subject].map(|seconds| figure(seconds * 1e9 / count as f64));
        rows.push(row![name, before, now, figure(times.ratio), Target::AtMost(limit).verdict(times.ratio)]);
    }
    report.table("released-aggregates", &format!("Aggregates beside {RELEASE}"), &rows)
}

pub fn released(scale: Scale, report: &mut Report) -> Result<()> {
    with_tables(scale, &[BIGINTS, TEXTS, GROUPED], |new, count| {
        let mut old = with_release(Session::open()?)?;
        aggregates(&mut old, new, scale, count, report)?;
        for session in [&mut old, &mut *new] {
            session.run(
                "CREATE TABLE signed AS SELECT carb_agg(key, op, val) AS s FROM events;
                CREATE TABLE counted AS SELECT carb_sum_agg(key, 1) AS s FROM events;
                CREATE TABLE signed_parts AS SELECT carb_agg(key, op, val, 16384) AS s FROM events GROUP BY id % 200;
                CREATE TABLE counted_parts AS SELECT carb_sum_agg(key, 1) AS s FROM events GROUP BY id % 200",
            )?;
        }
        let union = |table| format!("SELECT carb_union_agg(s) IS NULL FROM {table}");
        let cases = [
            ("2,000 `carb_point` statements, synthetic", singly("signed"), 1.25),
            ("2,000 `carb_point` statements, counts", singly("counted"), 1.25),
            ("200,000 `carb_point` in a query, synthetic", together("signed"), 1.25),
            ("200,000 `carb_point` in a query, counts", together("counted"), 1.25),
            ("`carb_union_agg` of 200, synthetic", union("signed_parts"), 1.25),
            ("`carb_union_agg` of 200, counts", union("counted_parts"), 1.25),
        ];
        let mut rows = vec![row!["Query", format!("{RELEASE}, ms"), "Now, ms", "Ratio", "Target"]];
        for (name, query, limit) in cases {
            progress(name);
            let times = Paired::of(scale.pick(9, 21), || Ok((old.seconds(&query)?, new.seconds(&query)?)))?;
            let [before, now] = [times.reference, times.subject].map(|seconds| figure(seconds * 1e3));
            rows.push(row![name, before, now, figure(times.ratio), Target::AtMost(limit).verdict(times.ratio)]);
        }
        report.table("released", &format!("Beside {RELEASE}, at the default capacity"), &rows)?;

        let mut rows = vec![row!["Stream", RELEASE, "Now"]];
        for (name, table) in [("synthetic", "signed"), ("counts", "counted")] {
            let bytes = format!("SELECT length(s::bytea)::float8 FROM {table}");
            rows.push(row![name, size(old.one(&bytes)?), size(new.one(&bytes)?)]);
        }
        report.table("released-sizes", "A full sketch, stored", &rows)?;
        new.run("SET LOCAL client_min_messages = warning; DROP SCHEMA released CASCADE")?;
        new.run("DROP TABLE signed, counted, signed_parts, counted_parts")
    })
}
