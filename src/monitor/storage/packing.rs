//! Packing a counter's newest single rows into a batch for each period.
//!
//! A read passes over an update in a batch many times faster than over a row, and packing writes no sketch. A gauge's
//! read decodes its whole sketch anyway, and a read of one group finds that group's few rows by the index.

use carbonyl4_core::Batch;
use carbonyl4_time::Span;
use pgrx::pg_sys::ItemPointerData;

use super::State;
use crate::monitor::definition::{Monitor, write_row};
use crate::monitor::pending::{OWN_TRIGGERS, PendingRow};
use crate::pg::{self, Context, Field, Output, Result, SqlError, View};

const MOST_ROWS: usize = 8192;
/// A batch that is larger is as good as packed.
const MOST_BYTES_OF_A_ROW: usize = 256;
const LEAST_ROWS_OF_A_PACK: usize = 4;

struct Pack {
    period: Span,
    newest: i64,
    corrects: i64,
    surplus: i64,
    batch: Batch<Context>,
    places: Vec<ItemPointerData>,
}

impl Monitor {
    /// For a transaction that has the monitor's turn.
    pub fn pack_pending(&self) -> Result<()> {
        let updates = &self.objects.updates;
        // The owner's constraints, triggers and publications were made for the rows as they were written.
        if self.options.is_gauge() || self.group.0.is_some() || pg::has_rules_beyond(updates.oid, OWN_TRIGGERS, 1) {
            return Ok(());
        }
        let Some(state) = State::read(self, View::Next, "") else { return Ok(()) };
        let ladder = state.ladder(self).expect("a counter has periods");
        let sql = format!(
            "SELECT * FROM (
                SELECT {}, ctid FROM {updates} WHERE seq > $1 AND held IS NOT TRUE AND sketch IS NULL
                    AND coalesce(pg_column_size(batch), pg_column_size(key)) < {MOST_BYTES_OF_A_ROW}
                ORDER BY seq LIMIT {MOST_ROWS}
            ) AS small ORDER BY corrects NULLS FIRST, counted, seq",
            self.pending_columns_sql()
        );
        let (context, mut packs, mut last_seq) = (Context::current(), Vec::<Pack>::new(), state.folded_seq);
        pg::query(View::Next, &sql, &[Field::of_bigint(Some(state.folded_seq))], |row| {
            let (place, row) = (row.get(12).place()?, PendingRow::new(row, self.extension()));
            let (time, corrects) = (row.stamp()?.counted, row.corrects()?);
            if !packs.last().is_some_and(|pack| pack.period.contains(time) && pack.corrects == corrects) {
                let (period, batch) = (ladder.period(0, time), Batch::new_in(context));
                packs.push(Pack { period, newest: time, corrects, surplus: 0, batch, places: Vec::new() });
            }
            let pack = packs.last_mut().expect("there is one for this period");
            (pack.newest, last_seq) = (time, last_seq.max(row.seq()?.unwrap_or(0)));
            pack.places.extend(place);
            pack.surplus += row.surplus()?;
            row.each_update(|key, op, value| Ok(pack.batch.push(key, op, value)?))
        });
        for Pack { newest, surplus, batch, places, .. } in
            packs.iter().filter(|pack| pack.places.len() >= LEAST_ROWS_OF_A_PACK)
        {
            // One row becomes the batch. A subscriber that takes only inserts would count a new row once more.
            let sql = format!(
                "UPDATE {updates} SET op = NULL, val = NULL, batch = $2, at = $3, surplus = nullif($4, 0) WHERE ctid = ANY ($1)"
            );
            let batch = Field::of_output(self.extension().batch_type, Some(Output::encoded(batch)?));
            write_row(
                &sql,
                &[
                    Field::of_places(&places[..1]),
                    batch,
                    Field::of_timestamp(Some(*newest)),
                    Field::of_bigint(Some(*surplus)),
                ],
            )?;
            let sql = format!("DELETE FROM {updates} WHERE ctid = ANY ($1)");
            if pg::execute(&sql, &[Field::of_places(&places[1..])]) as usize != places.len() - 1 {
                return Err(SqlError::not_ready("another transaction has changed the pending rows"));
            }
        }
        write_row(&format!("UPDATE {} SET folded_seq = $1", self.state), &[Field::of_bigint(Some(last_seq))])
    }
}
