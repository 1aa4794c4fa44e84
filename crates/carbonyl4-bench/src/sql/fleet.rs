//! The pods stream in SQL: a gauge beside an exact table of each key's newest reading.

use anyhow::Result;

use super::{Session, truth};
use crate::Scale;
use crate::measures::timed;
use crate::report::{Report, Target, figure, grouped, progress, row, size};
use crate::streams::{NewestReadings, Pods, Reading};

const K: usize = 100;
const CAPACITY: usize = 16_384;
const SECOND: i64 = 1_000_000;
const READINGS_PER_STATEMENT: usize = 10_000;

/// Keys, values, and the seconds at which they were sent.
type Arrays = (Vec<i64>, Vec<f64>, Vec<i64>);

/// The seconds and the bytes of WAL that it takes. `upkeep` gives SQL to run at the end of each minute of the stream.
fn write(
    session: &mut Session,
    statement: &str,
    minutes: &[Vec<Arrays>],
    upkeep: impl Fn(usize) -> String,
) -> Result<[f64; 2]> {
    session.run("CHECKPOINT")?;
    let (prepared, wal_before) = (session.0.prepare(statement)?, session.wal_position()?);
    let (seconds, outcome) = timed(|| {
        minutes.iter().zip(1..).try_for_each(|(statements, minute)| {
            for (keys, vals, times) in statements {
                session.0.execute(&prepared, &[keys, vals, times])?;
            }
            session.run(&upkeep(minute))
        })
    });
    outcome?;
    Ok([seconds, session.wal_position()? - wal_before])
}

pub fn fleet(scale: Scale, report: &mut Report) -> Result<()> {
    let pods = Pods { live: scale.pick(50_000, Pods::STANDARD.live), seconds: 300, ..Pods::STANDARD };
    let readings: Vec<_> = pods.generate().map(|it| Reading { sent: it.sent / SECOND * SECOND, ..it }).collect();
    let arrays = |readings: &[Reading]| readings.iter().map(|it| (it.key, it.value, it.sent / SECOND)).collect();
    let minutes = readings.chunk_by(|a, b| a.arrival / (60 * SECOND) == b.arrival / (60 * SECOND));
    let minutes: Vec<Vec<Arrays>> =
        minutes.map(|minute| minute.chunks(READINGS_PER_STATEMENT).map(arrays).collect()).collect();
    let (mut session, mut newest) = (Session::open()?, NewestReadings::default());
    readings.iter().for_each(|reading| newest.take(reading));
    session.copy("live", ["key", "val"], newest.at(pods.end()).into_iter().map(|(key, val)| [key, val as i64]))?;

    let (end, expire) = (session.time("date_trunc('minute', now())")?, format!("'{} s'", Pods::EXPIRE / SECOND));
    let at = |second: &str| format!("{end} + ({second} - {}) * interval '1 second'", pods.seconds);
    let (sent, unnested) = (at("sent"), "unnest($1::bigint[], $2::float8[], $3::bigint[]) AS u (key, val, sent)");
    let upsert = format!(
        "INSERT INTO newest SELECT DISTINCT ON (key) key, val, {sent} FROM {unnested} ORDER BY key, sent DESC
        ON CONFLICT (key) DO UPDATE SET val = excluded.val, at = excluded.at WHERE excluded.at >= newest.at"
    );
    let insert = format!("INSERT INTO pods_updates (key, val, at) SELECT key, val, {sent} FROM {unnested}");
    let by_second = format!(
        "SELECT carb_write('pods', array_agg(key), array_agg(val), at => {sent}) FROM {unnested} GROUP BY sent"
    );

    let mut rows =
        vec![row!["Design", "Readings a second", "× upsert", "WAL bytes a reading", "Disk", "Right of the top 100"]];
    let (mut upsert_seconds, mut history) = (None, Vec::new());
    for (name, statement) in
        [("exact upsert table", upsert), ("`INSERT` into a gauge", insert), ("`carb_write` to a gauge", by_second)]
    {
        progress(format!("pods, by {name}"));
        session.run(&format!(
            "CREATE TABLE newest (key bigint PRIMARY KEY, val float8, at timestamptz) WITH (fillfactor = 70);
            SELECT carbonyl4_create_gauge('pods', 'bigint', {CAPACITY}, '1 minute', expire => {expire})"
        ))?;
        let is_gauge = upsert_seconds.is_some();
        let upkeep = |minute: usize| match is_gauge {
            true => "SELECT carbonyl4_flush_monitor('pods')".into(),
            false => format!("DELETE FROM newest WHERE at <= {} - interval {expire}", at(&(60 * minute).to_string())),
        };
        let [seconds, wal] = write(&mut session, &statement, &minutes, upkeep)?;
        session.settle()?;
        let (bytes, sketch) = match is_gauge {
            true => (session.monitor_bytes("pods")?, format!("carb_read('pods', until => {end})")),
            false => (session.table_bytes("newest")?, "(SELECT carb_sum_agg(key, val, 1000000) FROM newest)".into()),
        };
        let found = truth::check(&mut session, &sketch, "TABLE live", K)?;
        let (count, ratio) = (readings.len() as f64, *upsert_seconds.get_or_insert(seconds) / seconds);
        let rate = grouped((count / seconds) as usize);
        rows.push(row![name, rate, figure(ratio), figure(wal / count), size(bytes), found.right]);
        if is_gauge {
            history = session.one::<Vec<f64>>(
                "SELECT ARRAY[
                    avg((SELECT sum(size)
                        FROM unnest(ARRAY[pg_column_size(sum), pg_column_size(last), pg_column_size(timed)]) AS size)),
                    avg(length(sketch::bytea))
                ]::float8[] FROM pods_periods JOIN pods_history USING (period_start, period_end)",
            )?;
        }
        session.run("SELECT carbonyl4_drop_monitor('pods'); DROP TABLE newest")?;
    }
    session.run("DROP TABLE live")?;
    let title = format!("{} pods for {} seconds, from one client", grouped(pods.live as usize), pods.seconds);
    report.table("fleet", &title, &rows)?;

    let [stored, plain] = [history[0], history[1]].map(|bytes| bytes / CAPACITY as f64);
    let rows = [
        row!["Stored", "As a plain sketch", "More", "Required"],
        row![figure(stored), figure(plain), figure(stored - plain), Target::AtMost(8.0).verdict(stored - plain)],
    ];
    report.table(
        "fleet-history",
        "Bytes a slot of that gauge's closed periods, while late readings can correct them",
        &rows,
    )
}
