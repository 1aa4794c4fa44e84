//! The pending rows as one fold takes them: counted, and kept to its deadline.

use pgrx::PgSqlErrorCode;

use super::low_water::lower_mark;
use super::{Hint, Hints, PendingRow, Writes, is_due_sql};
use crate::monitor::definition::Monitor;
use crate::pg::{self, Field, Isolation, Result, SqlError, View};

/// The code of a fold that gave up for want of time.
pub const OUT_OF_TIME: PgSqlErrorCode = PgSqlErrorCode::ERRCODE_STATEMENT_TOO_COMPLEX;
const UPDATES_BETWEEN_CHECKS: i64 = 4096;

/// How much a fold must get done.
#[derive(Clone, Copy, PartialEq)]
pub enum Extent {
    /// A writer's share: it waits for nobody, and leaves most of the pruning to later ones.
    Share,
    /// All that this transaction can take.
    Flush,
    /// All that has been committed, or it fails.
    Everything,
}

#[derive(Clone, Copy)]
pub struct Limits {
    pub extent: Extent,
    /// The last `seq` to take.
    pub through: Option<i64>,
    /// The sequence's position, as of which a fold that takes everything is complete.
    pub position: Option<i64>,
    /// How many groups to take, those that have waited longest first.
    pub groups: Option<i64>,
    /// Whether to start at the low-water mark.
    pub skips_dead_rows: bool,
    /// When to give up.
    pub deadline: Option<i64>,
}

impl From<Extent> for Limits {
    fn from(extent: Extent) -> Self {
        Self { extent, through: None, position: None, groups: None, skips_dead_rows: false, deadline: None }
    }
}

pub struct Intake<'m> {
    monitor: &'m Monitor,
    pub limits: Limits,
    /// Those of the monitor, once this fold has begun.
    hints: Option<Hints>,
    pub rows: i64,
    pub updates: i64,
    pub last_seq: Option<i64>,
}

impl<'m> Intake<'m> {
    pub fn new(monitor: &'m Monitor, limits: Limits) -> Self {
        Self { monitor, limits, hints: None, rows: 0, updates: 0, last_seq: None }
    }

    /// The end of the `SELECT` that locks the state's row.
    pub fn locking_sql(&self) -> &'static str {
        if self.limits.extent == Extent::Share { "FOR NO KEY UPDATE SKIP LOCKED" } else { "FOR NO KEY UPDATE" }
    }

    /// How far the fold has got, if it knows. Otherwise `folded_seq` goes by the last row, though never backwards, as a
    /// writer can choose a row's `seq`. It only says when the next fold is due.
    pub fn reached(&self) -> Option<i64> {
        self.limits.through.or(self.limits.position)
    }

    /// Deletes the rows, and visits them in the `order` of some of their `columns`, which are those of a pending row.
    /// It leaves those that are held past the time `due_by`, if the monitor can have any.
    pub fn take(
        &mut self,
        columns: &str,
        order: &str,
        due_by: Option<i64>,
        mut visit: impl FnMut(&mut Self, PendingRow<'_>) -> Result<()>,
    ) {
        let (Monitor { objects, group, .. }, Limits { through, groups, .. }) = (self.monitor, self.limits);
        let updates = &objects.updates;
        let is_due = due_by.map_or("true".into(), |_| is_due_sql("$4"));
        let due = format!("FROM {updates} WHERE seq >= $1 AND seq <= $2 AND {is_due}");
        let in_groups = groups.map(|_| group.among_sql(&format!("{due} GROUP BY 1 ORDER BY min(seq) LIMIT $3")));
        let sql = format!(
            "WITH pending AS (DELETE {due} AND {} RETURNING {columns}) SELECT * FROM pending ORDER BY {order}",
            in_groups.as_deref().unwrap_or("true")
        );
        self.hints.insert(Hints::of(updates.oid)).set(Hint::Heartbeat, pg::clock());
        let mark = Writes::begin_fold(updates.oid);
        let from = Some(if self.limits.skips_dead_rows { mark } else { i64::MIN });
        let up_to = |through: Option<i64>| {
            let [from, through, groups] = [from, through.or(Some(i64::MAX)), groups].map(Field::of_bigint);
            [from, through, groups, Field::of_timestamp(due_by)]
        };
        pg::query(View::Next, &sql, &up_to(through), |row| {
            let row = PendingRow::new(row, &objects.extension);
            (self.rows, self.last_seq) = (self.rows + 1, self.last_seq.max(row.seq()?));
            visit(self, row)
        });

        let sql = format!("SELECT min(seq) {due}");
        let first_left =
            |view, through| pg::query_one(view, &sql, &up_to(through), |row| row.get(0).bigint()).flatten();
        if groups.is_some() {
            self.limits.through = first_left(View::Next, self.reached()).map(|seq| seq.saturating_sub(1)).or(through);
        }
        let next = self.reached().or(self.last_seq).map_or(mark, |seq| seq.saturating_add(1));
        let unseen = (pg::isolation() != Isolation::ReadCommitted).then(|| first_left(View::Latest, Some(next)));
        lower_mark(updates.oid, unseen.flatten().unwrap_or(next));
    }

    #[inline(always)]
    pub fn count(&mut self, updates: usize) -> Result<()> {
        let before = self.updates;
        self.updates += updates as i64;
        if before / UPDATES_BETWEEN_CHECKS == self.updates / UPDATES_BETWEEN_CHECKS {
            Ok(())
        } else {
            self.check_time()
        }
    }

    /// How large the batches are, and how many sketches must be stored, is not known beforehand.
    #[cold]
    pub fn check_time(&self) -> Result<()> {
        let clock = pg::clock();
        if self.limits.deadline.is_some_and(|deadline| clock > deadline) {
            return Err(SqlError::new(OUT_OF_TIME, "the fold ran out of time"));
        }
        self.hints.inspect(|hints| hints.set(Hint::Heartbeat, clock));
        Ok(())
    }
}

impl Drop for Intake<'_> {
    fn drop(&mut self) {
        self.hints.inspect(|hints| hints.set(Hint::Heartbeat, -pg::clock()));
    }
}
