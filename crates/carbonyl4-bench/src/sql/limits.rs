//! Backend memory over long streams, and how soon a cancel takes effect on the largest sketches.

use anyhow::Result;
use carbonyl4_core::Params;
use postgres::error::SqlState;

use super::Session;
use crate::Scale;
use crate::measures::timed;
use crate::report::{Report, Target, figure, grouped, progress, row, size};

const CALLS: [(&str, &str); 19] = [
    ("`carb_topk`", "SELECT count(*) FROM stored, carb_topk(s, 20000000)"),
    ("`carb_entries`", "SELECT count(*) FROM stored, carb_entries(s)"),
    ("`carb_rank`", "SELECT count(*) FROM stored, carb_rank(s, 20000000)"),
    ("`carb_estimates`", "SELECT count(*) FROM stored, carb_estimates(s)"),
    ("`carb_scale`", "SELECT s * 0.5 IS NULL FROM stored"),
    ("`carb_subtract`", "SELECT s - s IS NULL FROM stored"),
    ("`carb_apply_agg`", "SELECT carb_apply_agg(batch, 16777216) IS NULL FROM stored"),
    (
        "`carb_agg_by`, in 1 GB",
        "SET LOCAL work_mem = '1GB';
        SELECT carb_agg_by(key, 'set', 1, hashint8(key)) IS NULL FROM (SELECT unnest(keys) AS key FROM stored) AS k",
    ),
    ("`carb_subset`", "SELECT carb_subset(s, keys) FROM stored"),
    ("`carb_set`", "SELECT carb_set(s, 1, 1) IS NULL FROM stored"),
    ("`carb_apply`", "SELECT carb_apply(s, batch) IS NULL FROM stored"),
    ("`carb_union`", "SELECT s + s IS NULL FROM stored"),
    ("`carb_union_agg`", "SELECT carb_union_agg(s) IS NULL FROM stored, generate_series(1, 2)"),
    ("`carbonyl4_shrink`", "SELECT carbonyl4_shrink(s) IS NULL FROM stored"),
    ("`carbonyl4_resize`", "SELECT carbonyl4_resize(s, 9000000) IS NULL FROM stored"),
    ("text output and input", "SELECT s::text::carbonyl4 IS NULL FROM stored"),
    ("the cast from `bytea`", "SELECT (s::bytea || '')::carbonyl4 IS NULL FROM stored"),
    ("`=` and hashing", "SELECT s = s, carbonyl4_hash(s) FROM stored"),
    (
        "`carb_agg`",
        "SELECT carb_agg(key, 'set', 1, 16777216) IS NULL FROM (SELECT unnest(keys) AS key FROM stored) AS k",
    ),
];

fn series(count: usize) -> String {
    format!("(SELECT generate_series(1, {count})::bigint AS i) AS series")
}

pub fn limits(scale: Scale, report: &mut Report) -> Result<()> {
    let mut rows = vec![row!["Distinct text keys", "Peak growth of the backend"]];
    for keys in scale.pick([500_000, 5_000_000], [5_000_000, 50_000_000]) {
        progress(format!("{} distinct text keys", grouped(keys)));
        let query = format!("SELECT carb_agg('key:' || i, 'set', i % 1000) IS NULL FROM {}", series(keys));
        rows.push(row![grouped(keys), size(Session::peak_bytes(&query)?)]);
    }
    report.table("memory", "`carb_agg` at the default capacity", &rows)?;
    cancel_delays(scale.pick(500_000, Params::CAPACITY.max), report)
}

fn cancel_delays(capacity: usize, report: &mut Report) -> Result<()> {
    let mut session = Session::open()?;
    progress(format!("storing a full sketch of {} entries", grouped(capacity)));
    session.run(&format!(
        "CREATE UNLOGGED TABLE stored (s carbonyl4, batch carbonyl4_batch, keys bigint[]);
        ALTER TABLE stored ALTER keys SET STORAGE external;
        INSERT INTO stored SELECT carb_sum_agg(i, i % 1000 + 1, {capacity}), carb_batch(-i, 'set', 1), array_agg(i) FROM {}",
        series(capacity)
    ))?;
    let mut rows = vec![row!["Call", "Longest delay, seconds", "Target"]];
    for (name, query) in CALLS {
        progress(name);
        // Ever longer timeouts land in each phase of the call, until one lets it finish.
        let (mut timeout_ms, mut longest) = (20.0_f64, 0.0_f64);
        loop {
            let (seconds, outcome) =
                timed(|| session.0.batch_execute(&format!("SET LOCAL statement_timeout = {timeout_ms}; {query}")));
            longest = longest.max(seconds - timeout_ms / 1000.0);
            match outcome {
                Err(error) if error.code() == Some(&SqlState::QUERY_CANCELED) => {
                    timeout_ms = (timeout_ms * 2.5).round()
                }
                finished => break finished?,
            }
        }
        rows.push(row![name, figure(longest), Target::AtMost(1.0).verdict(longest)]);
    }
    report.table(
        "cancel",
        &format!("The delay of `statement_timeout` at a capacity of {}", grouped(capacity)),
        &rows,
    )?;
    session.run("DROP TABLE stored")
}
