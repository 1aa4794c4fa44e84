//! Reading long ranges of full periods: a counter's totals, and a gauge's means.

use anyhow::{Result, ensure};

use super::{Paired, Session, truth};
use crate::Scale;
use crate::report::Target::{AtLeast, AtMost};
use crate::report::{Report, Row, Target, figure, grouped, progress, row};
use crate::streams::{Recipe, Values};

/// Periods take their updates from this many pieces of the count stream in turn.
const PIECES: usize = 31;
/// The cost of a range depends on the time of day at which it starts, so it is the mean over this many starts.
pub const STARTS: usize = 12;
pub const DAY: usize = 288;

/// The monitor `ranged`, and as the table `singles` its last 30 days of periods, in the session's own schema.
pub struct History {
    pub session: Session,
    is_gauge: bool,
    /// SQL for the end of the last period.
    pub end: String,
}

impl History {
    pub fn load(is_gauge: bool, capacity: usize, days: usize) -> Result<Self> {
        let mut session = Session::open()?;
        let end = session.time("date_bin('5 minutes', now(), '2000-01-01')")?;
        let stream = Recipe { updates: PIECES * 2 * capacity, ..Recipe::standard(Values::Count, 1) }.generate();
        let schema = if is_gauge { "gauges" } else { "counters" };
        session.run(&format!("CREATE SCHEMA {schema}; SET search_path = {schema}, public"))?;
        session.copy("drawn", ["piece", "key"], stream.zip(0..).map(|(it, n)| [n % PIECES as i64, it.key]))?;
        // With `expire` at one period, a gauge has the same values in each as the counter.
        let (kind, op, expire) =
            if is_gauge { ("gauge", "set", ", expire => '5 minutes'") } else { ("counter", "incr", "") };
        session.run(&format!(
            "SELECT carbonyl4_create_{kind}('ranged', 'bigint', {capacity}, '5 minutes', auto_fold => false {expire});
            CREATE TEMP TABLE pieces AS SELECT piece, key, count(*)::float8 AS val FROM drawn GROUP BY 1, 2;
            CREATE TEMP TABLE batches AS SELECT piece, carb_batch(key, '{op}', val) AS batch FROM pieces GROUP BY 1;
            CREATE TEMP TABLE periods AS SELECT age, age % {PIECES} AS piece, start
                FROM generate_series(1, {days} * {DAY}) AS age,
                    LATERAL (SELECT {end} - age * interval '5 minutes') AS s (start)
                WHERE age / {DAY} NOT BETWEEN 32 AND 363 OR start::time IN ('00:00', '23:55');
            ANALYZE pieces, batches, periods"
        ))?;
        let ages: Vec<i32> = session.one("SELECT array_agg(age ORDER BY age DESC) FROM periods")?;
        progress(format!("{} full periods of a {kind}", grouped(ages.len())));
        for ages in ages.chunks(48) {
            session.run(&format!(
                "SET LOCAL work_mem = '64MB';
                INSERT INTO ranged_updates (op, val, batch, at) SELECT NULL, NULL, batch, start + interval '1 second'
                FROM periods JOIN batches USING (piece) WHERE age BETWEEN {} AND {} ORDER BY start;
                SELECT carbonyl4_flush_monitor('ranged')",
                ages[ages.len() - 1],
                ages[0]
            ))?;
        }
        session.run(&format!(
            "CREATE UNLOGGED TABLE singles AS
                SELECT period_start, sketch FROM ranged_history WHERE period_start >= {end} - interval '30 days';
            CREATE INDEX ON singles (period_start)"
        ))?;
        let count: i64 = session.one("SELECT count(*) FROM singles")?;
        ensure!(count as usize >= 30 * DAY, "30 days have only {count} periods");
        Ok(Self { session, is_gauge, end })
    }

    fn read(&self, since: &str, until: &str) -> String {
        format!("carb_read('ranged', {since}, {until}, '{}')", if self.is_gauge { "mean" } else { "total" })
    }

    /// The seconds that it takes to rank the last so many days.
    fn rank(&mut self, days: usize) -> Result<f64> {
        let rank = |start| {
            let since = format!("now() - interval '{days} days {} minutes'", start * 125);
            format!("SELECT * FROM carb_rank({}, 20);", self.read(&since, "NULL"))
        };
        let statements: String = (0..STARTS).map(rank).collect();
        Ok(self.session.seconds(&statements)? / STARTS as f64)
    }

    /// How many of the top 20 are right.
    fn check(&mut self, days: usize) -> Result<usize> {
        let (periods, sketch) = (days * DAY, self.read(&format!("{} - interval '{days} days'", self.end), &self.end));
        let exact = format!(
            "SELECT key, sum(val * times) / {} FROM pieces
            JOIN (SELECT piece, count(*) AS times FROM periods WHERE age <= {periods} GROUP BY 1) AS uses USING (piece)
            GROUP BY 1",
            if self.is_gauge { periods } else { 1 }
        );
        Ok(truth::check(&mut self.session, &sketch, &exact, 20)?.right)
    }

    fn unite(&self, days: usize) -> String {
        let periods = format!("singles WHERE period_start >= {} - interval '{days} days'", self.end);
        format!("SELECT * FROM carb_rank((SELECT carb_union_agg(sketch) FROM {periods}), 20)")
    }

    /// A counter's last day for five keys, against uniting that day.
    fn series(&mut self, rounds: usize) -> Result<Paired> {
        let points = format!(
            "generate_series({0} - interval '1 day', {0} - interval '5 minutes', '5 minutes') AS start,
            carb_read('ranged', start, start + interval '5 minutes') AS sketch,
            unnest('{{1,2,3,4,5}}'::bigint[]) AS key",
            self.end
        );
        let right: i64 = self.session.one(&format!(
            "SELECT count(*) FROM (SELECT start, key, low, high FROM {points}, carb_bounds(sketch, key)) AS points
            JOIN periods USING (start) LEFT JOIN pieces USING (piece, key) WHERE coalesce(val, 0) BETWEEN low AND high"
        ))?;
        ensure!(right as usize == 5 * DAY, "only {right} points of the series are within their bounds");
        self.session.paired(
            &self.unite(1),
            &format!("SELECT start, key, carb_point(sketch, key) FROM {points}"),
            rounds,
        )
    }

    fn rows(mut self, scale: Scale) -> Result<Vec<Row>> {
        let (name, rounds) = (if self.is_gauge { "A gauge's `mean`" } else { "A counter" }, scale.pick(3, 5));
        let row = |query: &str,
                   [subject, reference]: [f64; 2],
                   against: &str,
                   ratio: f64,
                   target: Target,
                   right: &str| {
            let [subject, reference] = [subject, reference].map(|seconds| figure(seconds * 1e3));
            row![format!("{name}, {query}"), subject, against, reference, figure(ratio), target.verdict(ratio), right]
        };
        progress("30 days, and a year");
        let (month_right, year_right) = (self.check(30)?.to_string(), self.check(365)?.to_string());
        let year = Paired::of(rounds, || Ok((self.rank(30)?, self.rank(365)?)))?;
        // This takes long enough to need no repeat.
        let month = Paired::from_pairs(&[(self.session.seconds(&self.unite(30))?, year.reference)]);
        let mut rows = vec![
            row("30 days", month.times(), "uniting them (speed-up)", 1.0 / month.ratio, AtLeast(40.0), &month_right),
            row("a year", year.times(), "those 30 days", year.ratio, AtMost(2.5), &year_right),
        ];
        if !self.is_gauge {
            let series = self.series(rounds)?;
            rows.push(row("288 points of five keys", series.times(), "uniting them", series.ratio, AtMost(1.0), ""));
        }
        self.remove().map(|()| rows)
    }

    pub fn remove(mut self) -> Result<()> {
        let schema: String = self.session.one("SELECT current_schema::text")?;
        self.session.run(&format!("SELECT carbonyl4_drop_monitor('ranged'); DROP SCHEMA {schema} CASCADE"))
    }
}

pub fn ranges(scale: Scale, report: &mut Report) -> Result<()> {
    let capacity = scale.pick(1024, 16_384);
    let mut rows = vec![row!["Query", "ms", "Against", "ms", "Ratio", "Required", "Right of the top 20"]];
    let mut session = Session::open()?;
    let histories = std::thread::scope(|scope| {
        let loads = [false, true].map(|is_gauge| scope.spawn(move || History::load(is_gauge, capacity, 367)));
        loads.map(|load| load.join().expect("a load panicked"))
    });
    session.settle()?;
    for history in histories {
        rows.extend(history?.rows(scale)?);
    }
    report.table("ranges", &format!("Reading full periods of 5 minutes, at capacity {}", grouped(capacity)), &rows)
}
