//! The WAL of a followed table with all of its folds, beside that of the table alone.

use std::process::Command;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};

use super::orders::{self, Orders};
use super::{Session, beside};
use crate::report::Target::AtMost;
use crate::report::{Report, figure, grouped, progress, row};

/// Writes to `orders`, and returns how many rows it has written.
type Work<'a> = &'a (dyn Fn(&mut Session) -> Result<usize> + Sync);

const ORDERS: usize = 100_000;

/// A server of its own, as all of a cluster shares one WAL.
struct Cluster(String);

impl Cluster {
    fn start(name: &str) -> Result<Self> {
        let cluster = Self(format!("{}/{name}", std::env::var("SCRATCH")?));
        cluster.run("init", &[])?;
        // No checkpoint comes but those that are asked for.
        cluster.run("start", &["shared_buffers=1GB", "max_wal_size=8GB", "checkpoint_timeout=1d"]).map(|()| cluster)
    }

    fn run(&self, action: &str, settings: &[&str]) -> Result<()> {
        let status = Command::new("scripts/cluster").args([action, &self.0]).args(settings).status()?;
        ensure!(status.success(), "could not {action} {}", self.0);
        Ok(())
    }

    fn remove(self) -> Result<()> {
        self.run("stop", &[])?;
        Ok(std::fs::remove_dir_all(self.0)?)
    }
}

/// The bytes of WAL a row, for each piece of work in turn. The first follows a checkpoint.
fn measure(counters: usize, works: &[Work<'_>]) -> Result<Vec<f64>> {
    let cluster = Cluster::start(&format!("wal{counters}"))?;
    let mut session = Session::open_at(&cluster.0)?;
    let orders = Orders::create(&mut session, ORDERS, counters)?;
    session.run(&format!("PREPARE place AS {}", orders::INSERT))?;
    let mut bytes = Vec::new();
    for work in works {
        let (before, rows) = (session.wal_position()?, work(&mut session)?);
        for name in &orders.counters {
            session.await_worker(name)?;
        }
        // Autovacuum would do this sooner or later.
        session.run("VACUUM")?;
        bytes.push((session.wal_position()? - before) / rows as f64);
    }
    orders.check_and_drop(&mut session)?;
    cluster.remove().map(|()| bytes)
}

/// The table alone and the followed one run side by side.
fn measure_both(works: &[Work<'_>]) -> Result<Vec<(f64, f64)>> {
    let (alone, followed) = beside(|| measure(0, works), || measure(1, works))?;
    Ok(alone.into_iter().zip(followed).collect())
}

/// New orders at a `rate` a second, in transactions of `size`.
fn place(session: &mut Session, rate: usize, size: usize, seconds: usize) -> Result<usize> {
    const TICKS_PER_SECOND: u32 = 100;
    let (rows, start) = (orders::drawn(rate * seconds).collect::<Vec<_>>(), Instant::now());
    let transaction = |rows: &[[i64; 2]]| match rows {
        [[customer, amount]] => format!("BEGIN; EXECUTE place({customer}, {amount}); COMMIT;"),
        _ => {
            let values: Vec<_> =
                rows.iter().map(|[customer, amount]| format!("('key:{customer}', {amount})")).collect();
            format!("INSERT INTO orders (customer, amount) VALUES {}", values.join(", "))
        }
    };
    for (tick, rows) in (0..).zip(rows.chunks(rate / TICKS_PER_SECOND as usize)) {
        let due = start + Duration::from_secs(tick) / TICKS_PER_SECOND;
        std::thread::sleep(due.saturating_duration_since(Instant::now()));
        session.run(&rows.chunks(size).map(transaction).collect::<String>())?;
    }
    let pace = seconds as f64 / start.elapsed().as_secs_f64();
    if pace < 0.9 {
        progress(format!("a writer has kept only {} of its pace", figure(pace)));
    }
    Ok(rows.len())
}

/// Gives orders from all over the year another amount, one at a time.
fn correct(session: &mut Session, count: usize, seed: i64) -> Result<usize> {
    let ids: Vec<i64> = session
        .one(&format!("SELECT ARRAY(SELECT id FROM orders ORDER BY hashint8extended(id, {seed}) LIMIT {count})"))?;
    let update = session.0.prepare("UPDATE orders SET amount = amount + 1 WHERE id = $1")?;
    ids.iter().try_for_each(|id| session.0.execute(&update, &[id]).map(drop))?;
    Ok(count)
}

pub fn wal(report: &mut Report) -> Result<()> {
    let mut rows = vec![row!["Job", "The table alone", "Followed", "Ratio", "Required"]];
    let mut add = |name: &str, (alone, followed): (f64, f64), most: Option<f64>| {
        let verdict = most.map(|most| AtMost(most).verdict(followed / alone)).unwrap_or_default();
        rows.push(row![name, figure(alone), figure(followed), figure(followed / alone), verdict]);
    };
    progress("the WAL of new rows");
    let paces = [
        ("100 single rows a second", (100, 1, 30)),
        ("10,000 single rows a second", (10_000, 1, 5)),
        ("The same, 100 to a statement", (10_000, 100, 5)),
    ];
    let works =
        paces.map(|(_, (rate, size, seconds))| move |session: &mut Session| place(session, rate, size, seconds));
    for ((name, _), bytes) in paces.iter().zip(measure_both(&works.each_ref().map(|work| work as Work<'_>))?) {
        add(name, bytes, None);
    }
    progress("the WAL of corrections");
    let count = ORDERS * 36 / 1000;
    let bytes = measure_both(&[&|session| correct(session, count, 1), &|session| correct(session, count, 2)])?;
    add(&format!("{} single corrections, after a checkpoint", grouped(count)), bytes[0], Some(5.0));
    add("As many again, with no checkpoint", bytes[1], Some(5.0));
    report.table("wal", "Bytes of WAL a row", &rows)
}
