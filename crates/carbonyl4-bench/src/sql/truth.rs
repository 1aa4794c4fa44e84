//! Checks against exact answers. A wrong bound, or a row that is wrongly certain, ends the run.

use anyhow::{Result, ensure};

use super::Session;

/// Counts of the rows of a ranking.
pub struct Agreement {
    pub rows: usize,
    /// Those in the true top k, where a key tied with the k-th is right.
    pub right: usize,
    pub certain: usize,
}

/// Compares the top `k` of each `(group, sketch)` of one query with the `(group, key, val)` of another.
pub fn check_groups(session: &mut Session, sketches: &str, exact: &str, k: usize) -> Result<Agreement> {
    session.run(&format!(
        "SET LOCAL work_mem = '256MB';
        CREATE TEMP TABLE ranked AS
            SELECT part, key, low, high, certain FROM ({sketches}) AS s (part, sketch), carb_rank(sketch, {k});
        CREATE TEMP TABLE truth AS SELECT part, key::text, val FROM ({exact}) AS exact (part, key, val);
        CREATE TEMP TABLE cuts AS SELECT part, min(val) AS cut
            FROM (SELECT *, row_number() OVER (PARTITION BY part ORDER BY val DESC) FROM truth) AS places
            WHERE row_number <= {k} GROUP BY part;
        ANALYZE ranked, truth, cuts"
    ))?;
    // A mean is rounded.
    let counts: Vec<i64> = session.one(
        "SELECT ARRAY[
            count(*), count(*) FILTER (WHERE is_right), count(*) FILTER (WHERE certain),
            count(*) FILTER (WHERE certain AND NOT is_right OR val + 1e-9 * val < low OR val - 1e-9 * val > high)
        ] FROM (
            SELECT low, high, certain, coalesce(val, 0) AS val, (val >= cut) IS TRUE AS is_right
            FROM ranked LEFT JOIN truth USING (part, key) LEFT JOIN cuts USING (part)
        ) AS compared",
    )?;
    session.run("DROP TABLE ranked, truth, cuts")?;
    ensure!(counts[0] > 0, "nothing was ranked by {sketches}");
    ensure!(counts[3] == 0, "{} rows have wrong bounds, or are wrongly certain, in {sketches}", counts[3]);
    Ok(Agreement { rows: counts[0] as usize, right: counts[1] as usize, certain: counts[2] as usize })
}

/// Likewise for one sketch, and a query of `(key, val)`.
pub fn check(session: &mut Session, sketch: &str, exact: &str, k: usize) -> Result<Agreement> {
    check_groups(session, &format!("SELECT 0, {sketch}"), &format!("SELECT 0, * FROM ({exact}) AS exact"), k)
}

pub fn check_total(session: &mut Session, monitor: &str, exact: f64) -> Result<()> {
    let total: f64 = session.one(&format!("SELECT carb_total(carb_read('{monitor}'))"))?;
    ensure!((total - exact).abs() <= 1e-6 * exact, "the total of {monitor} is {total}, and should be {exact}");
    Ok(())
}

/// For a monitor whose every row has added 1.
pub fn check_row_count(session: &mut Session, monitor: &str) -> Result<()> {
    let sequence = format!("pg_get_serial_sequence('{monitor}_updates', 'seq')");
    let rows = session.one(&format!("SELECT pg_sequence_last_value({sequence})::float8"))?;
    check_total(session, monitor, rows)
}
