//! What `\d+` says of a monitor's objects.

use crate::monitor::definition::{AddedColumn, Monitor, Part};
use crate::pg::{self, Result};

/// Comments on the columns of `NAME_updates` that only the extension fills.
pub fn describe_added_columns(monitor: &Monitor) {
    for AddedColumn { name, comment, .. } in AddedColumn::of(Part::Updates, monitor.options.kind) {
        let updates = &monitor.objects.updates;
        pg::define(&format!("COMMENT ON COLUMN {updates}.{name} IS '{comment}; leave it to the table'"));
    }
}

/// Comments on a part and its columns, unless it has a comment.
pub fn describe(monitor: &Monitor, part: Part) -> Result<()> {
    let (comment, columns): (_, &[_]) = match part {
        Part::Entries => (
            "the entries, with the pending updates applied",
            &[
                (c"value", "the best answer for this key"),
                (c"unbiased", "the number to add up over keys"),
                (c"exact", "whether value is certainly the true one"),
            ],
        ),
        Part::Sketch => ("the sketch, with the pending updates applied", &[]),
        Part::History => ("a sketch for each kept period that took updates", &[]),
        Part::Updates => (
            "pending updates; insert (key, op, val) here",
            &[
                (c"op", "set or incr"),
                (c"seq", "the order in which updates apply; leave it to the table"),
                (c"batch", "many updates, from carb_write"),
                (c"at", "when the update happened"),
                (c"counts_at", "when it counts, if at was ahead of the clock; leave it to the table"),
            ],
        ),
        Part::State => ("the state as of the last fold; change the options with carbonyl4_alter_monitor", &[]),
        Part::Groups => ("the newest sketches as of the last fold; use carb_read instead", &[]),
        Part::Lapses => ("why it is out of step with the table that it follows; see carbonyl4_monitors", &[]),
        Part::Periods => ("closed periods as of the last fold; use carb_read instead", &[]),
    };
    let relation = monitor.objects.required(part)?;
    if !relation.has_comment() {
        let (object, kind) = (if part.is_view() { "VIEW" } else { "TABLE" }, monitor.options.kind.name());
        let mut sql = format!("COMMENT ON {object} {relation} IS 'carbonyl4 {kind}: {comment}';");
        for (column, comment) in columns.iter().filter(|(column, _)| relation.column_type(column).is_some()) {
            sql += &format!("COMMENT ON COLUMN {relation}.{} IS '{comment}';", column.to_string_lossy());
        }
        pg::define(&sql);
        if part == Part::Updates {
            describe_added_columns(monitor);
        }
    }
    Ok(())
}
