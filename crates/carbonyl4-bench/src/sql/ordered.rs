//! `carb_agg_by` on tables in every kind of order, beside `ORDER BY`.

use anyhow::Result;

use super::Session;
use super::events::{against_sum, top, with_tables};
use crate::Scale;
use crate::report::{Report, Target, figure, grouped, progress, row, size};

pub const GROUPED: (&str, &str) = ("grouped", "SELECT (id % 100)::int AS part, * FROM events");
const BY: &str = "carb_agg_by(key, op, val, id)";
const ORDER_BY: &str = "carb_agg(key, op, val ORDER BY id)";

pub fn ordered(scale: Scale, report: &mut Report) -> Result<()> {
    let tables = [
        ("nearly", "TABLE events ORDER BY id + (hashint8(id) & 1023) % 1000"),
        ("shuffled", "TABLE events ORDER BY hashint8(id)"),
        GROUPED,
        ("events_tenth", "SELECT * FROM events WHERE id < (SELECT count(*) / 10 FROM events)"),
        ("shuffled_tenth", "SELECT * FROM shuffled WHERE id < (SELECT count(*) / 10 FROM events)"),
    ];
    with_tables(scale, &tables, |session, count| {
        let (many, few) = (scale.pick(5, 11), scale.pick(1, 2));
        let groups = |aggregate: &str| top(aggregate, "grouped GROUP BY part");
        let cases = vec![
            ("`carb_agg_by`, in order", "events", top(BY, "events"), many, Some(3.0)),
            ("`carb_agg_by`, each row within 1,000 places", "nearly", top(BY, "nearly"), many, Some(3.0)),
            ("`carb_agg_by`, shuffled", "shuffled", top(BY, "shuffled"), many, Some(4.8)),
            (
                "`carb_agg_by`, 100 groups at 1,024",
                "grouped",
                groups("carb_agg_by(key, op, val, id, 1024)"),
                many,
                Some(5.5),
            ),
            ("`ORDER BY`, in order", "events", top(ORDER_BY, "events"), few, None),
            ("`ORDER BY`, shuffled", "shuffled", top(ORDER_BY, "shuffled"), few, None),
            (
                "`ORDER BY`, 100 groups at 1,024",
                "grouped",
                groups("carb_agg(key, op, val, 1024 ORDER BY id)"),
                few,
                None,
            ),
        ];
        let title = format!("Putting {} cached rows of synthetic in order, in one process", grouped(count));
        report.table("ordered", &title, &against_sum(session, count, cases)?)?;

        let mut rows = vec![row!["Table", "Time, all ÷ a tenth", "Target", "Peak growth, a tenth", "Peak growth, all"]];
        for (name, table) in [("in order", "events"), ("shuffled", "shuffled")] {
            progress(format!("a tenth of the rows, {name}"));
            let [tenth, all] = [top(BY, &format!("{table}_tenth")), top(BY, table)];
            let ratio = session.paired(&tenth, &all, many)?.ratio;
            let [tenth, all] = [size(Session::peak_bytes(&tenth)?), size(Session::peak_bytes(&all)?)];
            rows.push(row![name, figure(ratio), Target::AtMost(12.0).verdict(ratio), tenth, all]);
        }
        report.table("ordered-scaling", "`carb_agg_by` on ten times the rows", &rows)
    })
}
