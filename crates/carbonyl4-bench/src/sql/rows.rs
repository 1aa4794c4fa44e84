//! Single-row writes to a counter, a gauge and a counter with groups.

use anyhow::Result;

use super::pgbench::{self, CLIENTS};
use super::{Session, truth};
use crate::Scale;
use crate::measures::median;
use crate::report::{Report, Target, figure, grouped, row};

pub fn rows(scale: Scale, report: &mut Report) -> Result<()> {
    let single = |table: &str| format!("INSERT INTO {table} (key, val) VALUES (:key, 1)");
    let in_group = |table: &str| {
        format!("\\set g random_zipfian(1, 2000, 1.1)\nINSERT INTO {table} (group_id, key, val) VALUES (:g, :key, 1)")
    };
    // A name, the script, the design to compare with, and the least ratio.
    let designs = [
        ("plain table with a sequence", single("plain"), 0, None),
        ("counter", single("hits_updates"), 0, Some(0.8)),
        ("gauge", single("sizes_updates"), 0, Some(0.8)),
        ("exact upsert table", single("upsert") + " ON CONFLICT (key) DO UPDATE SET val = upsert.val + 1", 0, None),
        ("plain table, 2,000 groups", in_group("plain_groups"), 4, None),
        ("counter, 2,000 groups", in_group("tenants_updates"), 4, Some(0.65)),
    ];
    let mut session = Session::open()?;
    let mut rows = vec![row!["Design", "`synchronous_commit`", "Writes a second", "× plain", "Required"]];
    for synchronous_commit in ["on", "off"] {
        session.run(
            "SELECT carbonyl4_create_counter('hits', 'bigint');
            SELECT carbonyl4_create_gauge('sizes', 'bigint', period => '1 minute', expire => '5 minutes');
            SELECT carbonyl4_create_counter('tenants', 'bigint', 128, period => '1 day', group_type => 'integer');
            CREATE TABLE plain (key bigint, op text DEFAULT 'incr', val float8, seq bigserial);
            CREATE TABLE plain_groups (key bigint, op text DEFAULT 'incr', val float8, group_id integer, seq bigserial);
            CREATE TABLE upsert (key bigint PRIMARY KEY, val float8);
            CHECKPOINT",
        )?;
        let rounds =
            pgbench::rounds(&designs.each_ref().map(|design| &*design.1), scale.pick(5, 15), synchronous_commit)?;
        for (index, (name, _, plain, least)) in designs.iter().enumerate() {
            let rate = grouped(median(rounds.iter().map(|rates| rates[index])) as usize);
            let ratio = median(rounds.iter().map(|rates| rates[index] / rates[*plain]));
            let verdict = least.map(|least| Target::AtLeast(least).verdict(ratio)).unwrap_or_default();
            rows.push(row![name, synchronous_commit, rate, figure(ratio), verdict]);
        }
        ["hits", "tenants"].into_iter().try_for_each(|name| truth::check_row_count(&mut session, name))?;
        ["hits", "sizes", "tenants"].into_iter().try_for_each(|name| session.drop_monitor(name))?;
        session.run("DROP TABLE plain, plain_groups, upsert")?;
    }
    report.table("single-rows", &format!("Single-row writes from {CLIENTS} clients, on 1M random keys"), &rows)
}
