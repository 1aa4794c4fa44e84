//! Which pending rows one fold takes.

use pgrx::pg_sys::ItemPointerData;

use super::{BY_INDEX, PendingRow};
use crate::monitor::definition::Monitor;
use crate::pg::{self, Field, Result, View};

/// Batches and loaded sketches count as a row for each so many bytes.
const BYTES_PER_ROW: usize = 32;

pub enum Selection {
    /// All up to a `seq`.
    Through(i64),
    /// Those at these places in the table.
    Listed(Vec<ItemPointerData>),
}

impl Selection {
    /// The first rows in the order of the table's key, which is by group. Says too whether it has had to leave some.
    ///
    /// Each selection starts at the first row. One that went on from the last would pass over a transaction that has
    /// committed since, and might take its later rows before its earlier ones.
    pub fn first_rows(monitor: &Monitor, most_rows: usize) -> (Vec<ItemPointerData>, bool) {
        let sql = format!(
            "SELECT ctid, batch, {} FROM {} WHERE {BY_INDEX} AND {} ORDER BY {} seq LIMIT $2",
            if monitor.options.is_gauge() { "times" } else { "sketch" },
            monitor.objects.updates,
            monitor.is_due_sql("$1"),
            if monitor.group.0.is_some() { "group_id," } else { "" }
        );
        let (mut places, mut weight) = (Vec::new(), 0);
        let params = [Field::of_timestamp(Some(pg::clock())), Field::of_bigint(Some(most_rows as i64))];
        pg::query(View::Next, &sql, &params, |row| {
            if weight < most_rows {
                weight += ((row.get(1).stored_bytes() + row.get(2).stored_bytes()) / BYTES_PER_ROW).max(1);
                places.extend(row.get(0).place()?);
            }
            Ok(())
        });
        (places, weight >= most_rows)
    }

    /// Deletes the rows, and visits them in the `order` of some of their columns.
    /// It leaves those that are held past the time `due_by`.
    pub fn take(
        &self,
        monitor: &Monitor,
        order: &str,
        due_by: i64,
        mut visit: impl FnMut(PendingRow<'_>) -> Result<()>,
    ) {
        let (is_selected, selected) = match self {
            Self::Through(seq) => ("seq <= $1", Field::of_bigint(Some(*seq))),
            Self::Listed(places) => ("ctid = ANY ($1)", Field::of_places(places)),
        };
        let sql = format!(
            "WITH pending AS (DELETE FROM {} WHERE {is_selected} AND {} RETURNING {})
            SELECT * FROM pending ORDER BY {order}",
            monitor.objects.updates,
            monitor.is_due_sql("$2"),
            monitor.pending_columns_sql()
        );
        pg::query(View::Next, &sql, &[selected, Field::of_timestamp(Some(due_by))], |row| {
            visit(PendingRow::new(row, monitor.extension()))
        });
    }
}
