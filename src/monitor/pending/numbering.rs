//! The `seq` of the rows that the extension appends itself.
//!
//! `nextval` would change the application's `lastval()`, which some drivers ask for the id of the row that they have
//! inserted. `setval` does not. So it moves the sequence past a block of numbers, which all backends then draw from.

use std::ops::RangeInclusive;

use pgrx::pg_sys::Oid;

use crate::monitor::backlog::{Backlog, Fact};
use crate::monitor::definition::Monitor;
use crate::pg::{self, Relation, Result, Sequence, SqlError, View};

const BLOCK: i64 = 1 << 16;
/// Direct writers may call `nextval` between the reading of the sequence and its setting. This gap is left for them.
pub(super) const GAP: i64 = 1 << 26;

#[derive(Clone, Copy)]
pub struct Numbering {
    sequence: Sequence,
    updates: Oid,
    owner: Oid,
    /// Whether a number must also be above all that direct writers have drawn. A counter's rows need no order.
    is_ordered: bool,
}

impl Numbering {
    pub fn of(monitor: &Monitor) -> Result<Self> {
        let updates = &monitor.objects.updates;
        let refusal = || SqlError::not_ready(format!("seq of {} is no longer an identity column", updates.shown()));
        let sequence = updates.identity_sequence(c"seq").ok_or_else(refusal)?;
        Ok(Self { sequence, updates: updates.oid, owner: updates.owner, is_ordered: monitor.options.is_gauge() })
    }

    pub fn next(self) -> i64 {
        *self.take(1).start()
    }

    /// So many rising numbers.
    pub fn numbers(self, count: usize) -> impl Iterator<Item = i64> {
        let mut left = count as i64;
        let some =
            move || (left > 0).then(|| self.take(left.min(BLOCK))).inspect(|own| left -= own.end() - own.start() + 1);
        std::iter::from_fn(some).flatten()
    }

    /// At least one.
    fn take(self, count: i64) -> RangeInclusive<i64> {
        pg::as_role(self.owner, || {
            let reserve = || self.draw(count).unwrap_or_else(|| self.reserve_block(count));
            self.draw(count).unwrap_or_else(|| pg::while_numbering(self.updates, reserve))
        })
    }

    /// `None` if the block is used up, or the sequence has been set back or has overtaken it.
    fn draw(self, count: i64) -> Option<RangeInclusive<i64>> {
        let backlog = Backlog::of(self.updates);
        let (end, position) = (backlog.get(Fact::BlockEnd), self.sequence.position()?);
        let last =
            (end == position || (end < position && !self.is_ordered)).then(|| backlog.add(Fact::LastSeq, count))?;
        (end > GAP && (end - BLOCK + count..=end).contains(&last) && backlog.is_of(self.updates))
            .then(|| last - count + 1..=last)
    }

    /// Where a sequence that has given no value yet has been set to begin.
    fn start(self) -> i64 {
        let read = |sequence| {
            pg::query_one(View::Latest, &format!("SELECT last_value FROM {sequence}"), &[], |row| row.get(0).bigint())?
        };
        Relation::of(self.sequence.0).and_then(read).unwrap_or(0)
    }

    fn reserve_block(self, count: i64) -> RangeInclusive<i64> {
        let backlog = Backlog::of(self.updates);
        // Restarting the sequence can be rolled back, which brings back the rows that were numbered before.
        let position = self.sequence.position().unwrap_or_else(|| self.start()).max(backlog.get(Fact::BlockEnd));
        let Some(end) = position.checked_add(GAP + BLOCK).filter(|end| self.sequence.counts_up_to(*end)) else {
            let next = self.sequence.next();
            return next..=next;
        };
        self.sequence.set_position(end);
        backlog.set(Fact::LastSeq, end - BLOCK + count);
        backlog.set(Fact::BlockEnd, end);
        end - BLOCK + 1..=end - BLOCK + count
    }
}
