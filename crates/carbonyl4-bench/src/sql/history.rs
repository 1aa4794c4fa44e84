//! A counter whose every period of the last month is full.

use anyhow::Result;

use super::Session;
use crate::report::{grouped, progress};
use crate::streams::{Recipe, Values};

/// Periods take their updates from this many pieces of the count stream in turn.
const PIECES: usize = 31;
pub const DAY: usize = 288;

/// Makes the counter `ranged`, and the tables `drawn`, `pieces` and `periods` that it is made from. Returns SQL for the
/// end of the last period.
pub fn load_month(session: &mut Session, capacity: usize) -> Result<String> {
    let end = session.time("date_bin('5 minutes', now(), '2000-01-01')")?;
    let stream = Recipe { updates: PIECES * 2 * capacity, ..Recipe::standard(Values::Count, 1) }.generate();
    session.copy("drawn", ["piece", "key"], stream.zip(0..).map(|(it, n)| [n % PIECES as i64, it.key]))?;
    session.run(&format!(
        "SELECT carbonyl4_create_counter('ranged', 'bigint', {capacity}, '5 minutes', auto_fold => false);
        CREATE TEMP TABLE pieces AS SELECT piece, key, count(*)::float8 AS val FROM drawn GROUP BY 1, 2;
        CREATE TEMP TABLE batches AS SELECT piece, carb_batch(key, 'incr', val) AS batch FROM pieces GROUP BY 1;
        CREATE TEMP TABLE periods AS SELECT age, age % {PIECES} AS piece, {end} - age * interval '5 minutes' AS start
            FROM generate_series(1, 31 * {DAY}) AS age;
        ANALYZE pieces, batches, periods"
    ))?;
    progress(format!("{} full periods", grouped(31 * DAY)));
    for newest in (1..31 * DAY).step_by(48).rev() {
        session.run(&format!(
            "SET LOCAL work_mem = '64MB';
            INSERT INTO ranged_updates (op, val, batch, at) SELECT NULL, NULL, batch, start + interval '1 second'
            FROM periods JOIN batches USING (piece) WHERE age BETWEEN {newest} AND {newest} + 47 ORDER BY start;
            SELECT carbonyl4_flush_monitor('ranged')"
        ))?;
    }
    Ok(end)
}
