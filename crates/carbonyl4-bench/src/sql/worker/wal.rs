//! The WAL of a followed table with all of its folds: beside the table alone, and beside the last release.

use std::process::Command;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};

use super::orders::{self, Orders};
use super::{Session, beside};
use crate::Scale;
use crate::report::Target::AtMost;
use crate::report::{Report, figure, grouped, progress, row};
use crate::sql::released::{RELEASE, with_release};

/// Writes to `orders`, and returns how many rows it has written.
type Work<'a> = &'a (dyn Fn(&mut Session) -> Result<usize> + Sync);

#[derive(Clone, Copy, PartialEq)]
enum Design {
    Alone,
    Released,
    Current,
}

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
fn measure(design: Design, scale: Scale, works: &[Work<'_>]) -> Result<Vec<f64>> {
    let cluster = Cluster::start(&format!("wal{}", design as u8))?;
    let mut session = Session::open_at(&cluster.0)?;
    if design == Design::Released {
        session = with_release(session)?;
    }
    let orders = Orders::create(&mut session, orders::count(scale), usize::from(design != Design::Alone))?;
    session.run(&format!("PREPARE place AS {}", orders::INSERT))?;
    let mut bytes = Vec::new();
    for work in works {
        let (before, rows) = (session.wal_position()?, work(&mut session)?);
        for name in &orders.counters {
            if design == Design::Released { session.flush(name) } else { session.await_worker(name) }?;
        }
        // Autovacuum would do this sooner or later.
        session.run("VACUUM")?;
        bytes.push((session.wal_position()? - before) / rows as f64);
    }
    orders.check_and_drop(&mut session)?;
    cluster.remove().map(|()| bytes)
}

/// The designs run side by side, which leaves them the same periods to close.
fn measure_all(scale: Scale, works: &[Work<'_>]) -> Result<Vec<[f64; 3]>> {
    let of = |design| measure(design, scale, works);
    let (alone, (released, current)) =
        beside(|| of(Design::Alone), || beside(|| of(Design::Released), || of(Design::Current)))?;
    Ok((0..works.len()).map(|work| [alone[work], released[work], current[work]]).collect())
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

pub fn wal(scale: Scale, report: &mut Report) -> Result<()> {
    let mut rows = vec![row!["Job", "The table alone", RELEASE, "Now", "Against", "Ratio", "Required", "Goal"]];
    let mut add = |name: &str, bytes: [f64; 3], against: Design| {
        let ratio = bytes[Design::Current as usize] / bytes[against as usize];
        let (against, targets) =
            if against == Design::Alone { ("the table", [5.0, 2.0]) } else { (RELEASE, [1.5, 0.7]) };
        let verdicts = targets.map(|target| AtMost(target).verdict(ratio));
        rows.push([row![name], bytes.map(figure).into(), row![against, figure(ratio)], verdicts.into()].concat());
    };
    progress("the WAL of new rows");
    let (slow, fast) = scale.pick((30, 5), (300, 30));
    let paces = [
        ("100 single rows a second", (100, 1, slow)),
        ("10,000 single rows a second", (10_000, 1, fast)),
        ("The same, 100 to a statement", (10_000, 100, fast)),
    ];
    let works =
        paces.map(|(_, (rate, size, seconds))| move |session: &mut Session| place(session, rate, size, seconds));
    for ((name, _), bytes) in paces.iter().zip(measure_all(scale, &works.each_ref().map(|work| work as Work<'_>))?) {
        add(name, bytes, Design::Released);
    }
    progress("the WAL of corrections");
    let count = orders::count(scale) * 36 / 1000;
    let bytes = measure_all(scale, &[&|session| correct(session, count, 1), &|session| correct(session, count, 2)])?;
    add(&format!("{} single corrections, after a checkpoint", grouped(count)), bytes[0], Design::Alone);
    add("As many again, with no checkpoint", bytes[1], Design::Alone);
    report.table("worker-wal", "Bytes of WAL a row", &rows)
}
