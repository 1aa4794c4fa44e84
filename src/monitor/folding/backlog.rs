//! What a writer does when it cannot fold: it lets a running fold catch up, or else warns now and then.

use carbonyl4_time::{MINUTE, SECOND};

use crate::monitor::pending::{Hint, Hints};
use crate::pg::{self, Relation, SqlError};

/// Writers wait for a running fold once this many rounds are pending.
const ROUNDS_BEFORE_WAITING: i64 = 4;
const ROUNDS_BEFORE_WARNING: i64 = 6;
const LEAST_TO_WARN_OF: i64 = 1 << 16;
/// A fold that has shown no life for this long is not waited for.
const LONGEST_SILENCE: i64 = SECOND;
/// The transaction of a fold that ended less long ago is probably just committing.
const TIME_TO_COMMIT: i64 = SECOND / 4;

/// The updates that are pending as of a position of the sequence, by the hints.
pub struct Backlog {
    pub hints: Hints,
    pub position: i64,
}

impl Backlog {
    fn updates(&self) -> i64 {
        self.position.saturating_sub(self.hints.get(Hint::FoldedThrough)).saturating_add(self.hints.batched())
    }

    fn exceeds(&self, rounds: i64) -> bool {
        let round = self.hints.get(Hint::Round);
        round > 0 && self.updates() >= round.saturating_mul(rounds)
    }

    /// Says whether it waited. It takes no lock, and stops when the fold does. So it never waits for a transaction that
    /// is idle, and has no part in a deadlock.
    pub fn wait_for_running_fold(&self) -> bool {
        let start = pg::clock();
        // A large statement waits longer, as it has left more to fold.
        let patience = (start - pg::statement_start()).saturating_mul(4).max(SECOND);
        let limit = start + pg::deadline().map_or(patience, |deadline| patience.min((deadline - start) / 4));
        let is_running = |clock: i64| clock < limit && clock - self.hints.get(Hint::Heartbeat).max(0) < LONGEST_SILENCE;
        let waits = self.exceeds(ROUNDS_BEFORE_WAITING) && is_running(start);
        while waits && is_running(pg::clock()) {
            pg::pause();
        }
        waits
    }

    /// At most once a minute for each monitor. If this writer `has_tried` to fold, the last sign of life was its own.
    pub fn warn_if_stuck(&self, table: pgrx::pg_sys::Oid, cause: &str, has_tried: bool) {
        let (clock, hints) = (pg::clock(), self.hints);
        let is_large = self.exceeds(ROUNDS_BEFORE_WARNING) && self.updates() >= LEAST_TO_WARN_OF;
        let heartbeat = hints.get(Hint::Heartbeat);
        let is_still = clock - heartbeat.abs() > if heartbeat > 0 { LONGEST_SILENCE } else { TIME_TO_COMMIT };
        if is_large && (is_still || has_tried) && clock - hints.get(Hint::LastWarning) > MINUTE {
            hints.set(Hint::LastWarning, clock);
            let table = Relation::of(table).map(|table| table.shown()).unwrap_or_default();
            SqlError::new(
                pgrx::PgSqlErrorCode::ERRCODE_WARNING,
                format!("updates are piling up in {table}, as no writer can fold them"),
            )
            .with_hint(
                "End long transactions that have written to it, or call carbonyl4_flush_monitor at READ COMMITTED.",
            )
            .warn("", cause);
        }
    }
}
