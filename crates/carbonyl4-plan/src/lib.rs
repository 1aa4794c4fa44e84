//! Whether a writer folds a monitor's pending rows, and how many of them. Times are in microseconds.
#![deny(unsafe_code)]

/// No fold is worth starting for fewer updates.
pub const LEAST_FOLD: i64 = 2048;
/// About four times the usual cost of an update, and of 100 bytes of sketch.
const MICROS_PER_UPDATE: i64 = 5;
/// Rewriting a group costs about as much as this many updates, apart from its bytes.
const UPDATES_PER_GROUP: i64 = 80;
/// Beyond this, dead pages slow the folds, and so the writers, rather than let more pile up until VACUUM comes.
const MOST_PAGES_PAID_IN_FULL: i64 = 16_384;
/// Each fold leaves row versions that the later ones of its transaction must step over. So after this many, new periods
/// cause none, and the round grows by its own length.
const FOLDS_PER_STEP: i64 = 16;

/// What it takes to rewrite the sketches.
#[derive(Clone, Copy, Debug, Default)]
pub struct Cost {
    /// About how many updates cost as much.
    pub updates: i64,
    /// How many more it takes if they come in batches, where each is cheaper.
    pub more_in_batches: i64,
    /// The size of one sketch.
    pub bytes: i64,
}

/// What a writer knows at the end of its statement.
#[derive(Clone, Copy, Debug, Default)]
pub struct Known {
    /// The last `seq` that anyone has drawn.
    pub position: i64,
    /// How far the last fold got.
    pub folded_seq: i64,
    /// The `seq` at which the fold would start, if it need not start at the beginning.
    pub scan_from: Option<i64>,
    /// How many more updates than rows are pending, because of batches.
    pub batched: i64,
    pub cost: Cost,
    pub has_groups: bool,
    /// The size of the pending table, if no index can lead a fold past its dead rows.
    pub scanned_pages: i64,
    /// Whether the statement wrote past the newest stored period, which can then be closed for good.
    pub opens_period: bool,
    /// How often this transaction has folded.
    pub earlier_folds: i64,
    /// Until a timeout strikes.
    pub time_left: Option<i64>,
    /// Set once a larger fold has failed to finish.
    pub most_updates: Option<i64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Plan {
    /// Nothing is due for this many updates.
    Wait(i64),
    /// A fold is due, but the least one would not finish.
    NoTime,
    Fold(Share),
}

/// A writer's part of what is pending.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Share {
    /// About how many updates that is.
    pub updates: i64,
    /// The last `seq` to take, unless it takes all.
    pub through: Option<i64>,
    /// How many groups to take, unless it takes all.
    pub groups: Option<i64>,
}

impl Share {
    /// The next `most_updates`, if this fold is cancelled or runs out of time.
    pub fn limit_after_failure(self) -> i64 {
        (self.updates / 4).max(LEAST_FOLD)
    }
}

/// The next `most_updates`, after a fold that did not lack time.
pub fn limit_after_success(limit: i64) -> i64 {
    limit.saturating_add(limit / 16)
}

/// Whether a new period makes a fold due for a transaction that has folded this often.
pub fn minds_periods(earlier_folds: i64) -> bool {
    earlier_folds < FOLDS_PER_STEP
}

impl Known {
    /// How far the last fold got, unless the sequence has been set back since.
    pub fn folded_through(&self) -> i64 {
        if (0..=self.position).contains(&self.folded_seq) { self.folded_seq } else { 0 }
    }

    fn pending(&self) -> i64 {
        (self.position - self.folded_through()).saturating_add(self.batched)
    }

    /// How many updates pay for rewriting the sketches.
    pub fn least_round(&self) -> i64 {
        let in_batches = self.batched as f64 / self.pending().max(1) as f64;
        LEAST_FOLD.max(self.cost.updates + (in_batches * self.cost.more_in_batches as f64) as i64)
    }

    /// How many updates pay for the whole fold.
    pub fn round(&self) -> i64 {
        let for_scan = self.scanned_pages.min(MOST_PAGES_PAID_IN_FULL).max(self.scanned_pages / 16);
        self.least_round().max(for_scan).saturating_mul(1 + self.earlier_folds / FOLDS_PER_STEP)
    }

    pub fn plan(&self) -> Plan {
        if self.pending() < self.round() && !(self.opens_period && minds_periods(self.earlier_folds)) {
            return Plan::Wait(self.round() - self.pending());
        }
        let affordable = self.time_left.map_or(i64::MAX, |micros| micros / MICROS_PER_UPDATE - self.cost.bytes / 100);
        if affordable < LEAST_FOLD {
            return Plan::NoTime;
        }
        // A late commit sends the scan back over rows that are gone. They count as updates, so that it always gets on.
        let before = self.scan_from.map_or(i64::MAX, |from| from.saturating_sub(1)).clamp(0, self.folded_through());
        let rows = self.position - before;
        let all = rows.saturating_add(self.batched);
        let updates = all.min(affordable).min(self.most_updates.unwrap_or(i64::MAX));
        let through = (updates < all).then(|| before + ((rows as f64 * updates as f64 / all as f64) as i64).max(1));
        let groups = (affordable / (UPDATES_PER_GROUP + self.cost.bytes / 400)).max(1);
        Plan::Fold(Share {
            updates,
            through,
            groups: (self.has_groups && groups < updates.min(rows)).then_some(groups),
        })
    }
}
