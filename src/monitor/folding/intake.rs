//! The pending rows as one fold takes them: counted, and kept to its deadline.

use carbonyl4_core::{Key, Op};
use pgrx::PgSqlErrorCode;

use super::fold::{Extent, Limits};
use super::hints::{Hint, Word};
use crate::monitor::catalog::Monitor;
use crate::monitor::storage::PendingRow;
use crate::pg::{self, Field, Result, SqlError, View};

/// The code of a fold that gave up for want of time.
pub const OUT_OF_TIME: PgSqlErrorCode = PgSqlErrorCode::ERRCODE_STATEMENT_TOO_COMPLEX;
const UPDATES_BETWEEN_CHECKS: i64 = 4096;

pub struct Intake<'m> {
    monitor: &'m Monitor,
    pub limits: Limits,
    /// That of the monitor, once this fold has begun.
    hint: Option<Hint>,
    pub rows: i64,
    pub updates: i64,
    pub last_seq: Option<i64>,
}

impl<'m> Intake<'m> {
    pub fn new(monitor: &'m Monitor, limits: Limits) -> Self {
        Self { monitor, limits, hint: None, rows: 0, updates: 0, last_seq: None }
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
    pub fn take(&mut self, columns: &str, order: &str, mut visit: impl FnMut(&mut Self, PendingRow<'_>) -> Result<()>) {
        let (Monitor { objects, group, .. }, Limits { through, groups, .. }) = (self.monitor, self.limits);
        let (updates, is_due) = (&objects.updates, "($1 IS NULL OR seq <= $1)");
        let in_groups =
            groups.map(|_| group.among_sql(&format!("FROM {updates} GROUP BY 1 ORDER BY min(seq) LIMIT $2")));
        let sql = format!(
            "WITH pending AS (DELETE FROM {updates} WHERE {is_due} AND {} RETURNING {columns})
            SELECT * FROM pending ORDER BY {order}",
            in_groups.as_deref().unwrap_or("true")
        );
        self.hint.insert(Hint::of(updates.oid)).set(Word::Pulse, pg::clock());
        pg::query(View::Next, &sql, &[through, groups].map(Field::of_bigint), |row| {
            let row = PendingRow::new(row, &objects.extension);
            (self.rows, self.last_seq) = (self.rows + 1, self.last_seq.max(row.seq()?));
            visit(self, row)
        });
        if groups.is_some() {
            let sql = format!("SELECT min(seq) FROM {updates} WHERE {is_due}");
            let left = pg::query_one(View::Next, &sql, &[Field::of_bigint(self.reached())], |row| row.get(0).bigint());
            self.limits.through = left.flatten().map(|seq| seq.saturating_sub(1)).or(through);
        }
    }

    /// Visits the updates of a row.
    #[inline(always)]
    pub fn each_update(
        &mut self,
        row: &PendingRow<'_>,
        mut visit: impl FnMut(Key<'_>, Op, f64) -> Result<()>,
    ) -> Result<()> {
        row.each_update(
            #[inline(always)]
            |key, op, value| {
                self.updates += 1;
                if self.updates % UPDATES_BETWEEN_CHECKS == 0 {
                    self.check_time()?;
                }
                visit(key, op, value)
            },
        )
    }

    /// How large the batches are, and how many sketches must be stored, is not known beforehand.
    #[cold]
    pub fn check_time(&self) -> Result<()> {
        let clock = pg::clock();
        if self.limits.deadline.is_some_and(|deadline| clock > deadline) {
            return Err(SqlError::new(OUT_OF_TIME, "the fold ran out of time"));
        }
        self.hint.inspect(|hint| hint.set(Word::Pulse, clock));
        Ok(())
    }
}

impl Drop for Intake<'_> {
    fn drop(&mut self) {
        self.hint.inspect(|hint| hint.set(Word::Pulse, -pg::clock()));
    }
}
