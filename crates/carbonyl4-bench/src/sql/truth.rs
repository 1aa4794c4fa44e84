//! Checks against exact answers. A wrong bound, or a row that is wrongly certain, ends the run.

use anyhow::{Result, ensure};

use super::Session;

/// Counts of the rows of a ranking.
pub struct Agreement {
    /// Those in the true top k, where a key tied with the k-th is right.
    pub right: usize,
    pub certain: usize,
}

/// Compares the top `k` of a sketch with a query of `(key, val)`.
pub fn check(session: &mut Session, sketch: &str, exact: &str, k: usize) -> Result<Agreement> {
    check_ranking(session, &format!("carb_rank({sketch}, {k})"), exact, k)
}

/// Likewise for the call of a function that ranks `k` keys.
pub fn check_ranking(session: &mut Session, ranking: &str, exact: &str, k: usize) -> Result<Agreement> {
    session.run(&format!(
        "SET LOCAL work_mem = '256MB';
        CREATE TEMP TABLE ranked AS SELECT key, low, high, certain FROM {ranking};
        CREATE TEMP TABLE truth AS SELECT key::text, val FROM ({exact}) AS exact (key, val);
        CREATE TEMP TABLE cuts AS SELECT min(val) AS cut FROM (SELECT val FROM truth ORDER BY 1 DESC LIMIT {k}) AS top;
        ANALYZE ranked, truth, cuts"
    ))?;
    let counts: Vec<i64> = session.one(
        "SELECT ARRAY[
            count(*), count(*) FILTER (WHERE is_right), count(*) FILTER (WHERE certain),
            count(*) FILTER (WHERE certain AND NOT is_right OR val + 1e-9 * val < low OR val - 1e-9 * val > high)
        ] FROM (
            SELECT low, high, certain, coalesce(val, 0) AS val, (val >= cut) IS TRUE AS is_right
            FROM ranked LEFT JOIN truth USING (key), cuts
        ) AS compared",
    )?;
    session.run("DROP TABLE ranked, truth, cuts")?;
    ensure!(counts[0] > 0, "nothing was ranked by {ranking}");
    ensure!(counts[3] == 0, "{} rows have wrong bounds, or are wrongly certain, in {ranking}", counts[3]);
    Ok(Agreement { right: counts[1] as usize, certain: counts[2] as usize })
}

pub fn check_total(session: &mut Session, monitor: &str, exact: f64) -> Result<()> {
    let total: f64 = session.one(&format!("SELECT carb_total(carb_read('{monitor}'))"))?;
    ensure!((total - exact).abs() <= 1e-6 * exact, "the total of {monitor} is {total}, and should be {exact}");
    Ok(())
}
