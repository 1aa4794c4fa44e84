//! When a monitor is due.
//!
//! Reads want few rows pending, but a fold rewrites whole sketches, however little has changed in them. So a fold comes
//! once the pending rows, or the time that has passed, pay for its WAL. In between, single rows are packed.

use carbonyl4_time::{MINUTE, SECOND};

use super::{Backlog, Fact};

/// The bytes of WAL that folds may spend for a pending row, for each update in it, and for a second.
const BYTES_PER_ROW: i64 = 56;
const BYTES_PER_UPDATE: i64 = 8;
const BYTES_PER_SECOND: i64 = 4096;
/// About what a row costs that is dated long ago, as it has a period and roll-ups of its own to rewrite.
const COST_OF_LATE_ROW: i64 = 2048;
/// The next fold is taken to cost as much as the last, within these limits. They are 2,048 and 262,144 single rows.
const LEAST_COST: i64 = 128 << 10;
const MOST_COST: i64 = 16 << 20;
/// A few rows wait this long for others, and a monitor is idle once it has had no write for as long.
const LEAST_WAIT: i64 = 5 * SECOND;
const LONGEST_WAIT: i64 = 5 * MINUTE;
/// An idle monitor is folded at once, unless such folds have spent this much of its allowance in advance.
const MOST_ADVANCE: i64 = 15 * MINUTE;
const ROWS_WORTH_PACKING: i64 = 128;

/// Some pending rows.
#[derive(Clone, Copy, Default)]
pub struct Load {
    pub rows: i64,
    pub updates: i64,
    pub late_rows: i64,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Task {
    Fold,
    Pack,
    Repair,
}

impl Load {
    fn allowance(self) -> i64 {
        self.rows * BYTES_PER_ROW + self.updates * BYTES_PER_UPDATE
    }

    pub fn negated(self) -> Self {
        Self { rows: -self.rows, updates: -self.updates, late_rows: -self.late_rows }
    }
}

fn time_to_earn(cost: i64) -> i64 {
    (cost.saturating_mul(SECOND) / BYTES_PER_SECOND).clamp(0, LONGEST_WAIT)
}

impl Backlog {
    pub fn load(self) -> Load {
        let [rows, updates, late_rows] = [Fact::Rows, Fact::Updates, Fact::LateRows].map(|fact| self.get(fact));
        Load { rows, updates, late_rows }
    }

    pub fn add_load(self, Load { rows, updates, late_rows }: Load) {
        for (fact, amount) in [(Fact::Rows, rows), (Fact::Updates, updates), (Fact::LateRows, late_rows)] {
            self.add(fact, amount);
        }
    }

    /// What to do next for a monitor that is waiting, and from when on.
    pub fn next_task(self) -> (i64, Task) {
        let (load, since, retry_at) = (self.load(), self.get(Fact::WaitingSince), self.get(Fact::RetryAt));
        if self.shift().repairs {
            return (since.max(retry_at), Task::Repair);
        }
        let cost = self.get(Fact::Cost).max(load.late_rows * COST_OF_LATE_ROW);
        let is_paid = load.allowance() >= cost.clamp(LEAST_COST, MOST_COST);
        if is_paid || self.get(Fact::CatchingUp) > 0 {
            return (since.max(retry_at), Task::Fold);
        }
        let when_idle =
            (self.get(Fact::LastWrite).max(since) + LEAST_WAIT).max(self.get(Fact::SpentUntil) - MOST_ADVANCE);
        let fold_at = when_idle.min(since + LEAST_WAIT + time_to_earn(cost)).max(retry_at);
        let packs = self.get(Fact::UnpackedRows) >= ROWS_WORTH_PACKING && fold_at > crate::pg::uptime();
        if packs { (since.max(retry_at), Task::Pack) } else { (fold_at, Task::Fold) }
    }

    /// Notes the `cost` of a fold that has taken this load, after a wait that began at `since`.
    pub fn charge(self, cost: i64, load: Load, since: i64, now: i64) {
        let unpaid = time_to_earn(cost - load.allowance()) - (now - since);
        self.set(Fact::SpentUntil, self.get(Fact::SpentUntil).max(now) + unpaid.max(0));
        self.set(Fact::Cost, cost);
    }

    /// Whether large writers should let the worker catch up.
    pub fn is_far_behind(self) -> bool {
        self.load().allowance() > 2 * MOST_COST
    }
}
