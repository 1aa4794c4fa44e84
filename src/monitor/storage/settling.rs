//! A gauge's period gives up its entries' times once no late reading can correct it, or start a period from it.

use carbonyl4_time::{Run, Span};

use super::{Head, Segment, Store};
use crate::monitor::pending::BY_INDEX;
use crate::pg::{self, Field, Result};
use crate::sketches::Value;

impl Store<'_> {
    /// From when on periods can keep their times, if none before `head` has. Its roll-ups must have all their parts.
    pub fn first_timed(&self, head: i64) -> i64 {
        self.kept.as_ref().map_or(head, |kept| head.max(kept.thinned_until()))
    }

    /// A period's values without the times, unless keys can expire before the next period that is written.
    pub fn settled(&self, values: &Value, end: i64, is_next_written: impl FnOnce() -> bool) -> Result<Value> {
        let gauge = match values {
            Value::Timed(gauge) => gauge,
            Value::StoredTimed(_) => return self.settled(&values.copy().decoded(self.context)?, end, is_next_written),
            plain => return Ok(plain.copy()),
        };
        let at_end = gauge.at(end)?;
        let stays = gauge.expire().is_none() || (at_end.is_empty() && at_end.is_exact()) || is_next_written();
        Ok(if stays { at_end.into() } else { values.copy() })
    }

    /// Settles the stored periods from `timed_from` on whose next one starts by `until`. Returns the new `timed_from`.
    pub fn settle(&self, group: Field<'_>, timed_from: i64, until: i64, head: i64) -> Result<i64> {
        let mut last = None::<Segment>;
        let mut settle_last = |next: Option<Segment>, start: i64| {
            let Some(mut segment) = std::mem::replace(&mut last, next) else { return Ok(()) };
            let Some(timed @ Value::StoredTimed(_)) = segment.last.take() else { return Ok(()) };
            segment.last = Some(self.settled(&timed, segment.written.end, || segment.written.end == start)?);
            if matches!(segment.last, Some(Value::Plain(_))) {
                self.write_period(group, 0, segment.written, &segment)
            } else {
                Ok(())
            }
        };
        let (starts, mut reached) = (Span { start: timed_from, end: until.saturating_add(1).min(head) }, timed_from);
        if !starts.is_empty() {
            self.each_of_run(group, Run { level: 0, starts }, |segment| {
                reached = segment.written.start;
                settle_last(Some(segment), reached)
            });
        }
        if until < head { Ok(reached) } else { settle_last(None, head).map(|()| head) }
    }

    /// When to look whether other groups have left an idle one's periods too far behind.
    pub fn settling_due(&self, head: &Head) -> Option<i64> {
        let period = head.timed_from.and(head.period)?;
        Some(self.now.max(period.end) + (period.start - self.ladder().correctable_from(period.start)))
    }

    /// Does that, and returns the new `timed_from`. Pending rows may have come in time, so they keep all as it is.
    pub fn settle_if_idle(&self, group: Field<'_>, head: &Head) -> Result<Option<i64>> {
        let Some(((timed_from, period), newest)) = head.timed_from.zip(head.period).zip(self.newest) else {
            return Ok(head.timed_from);
        };
        let (ladder, monitor) = (self.ladder(), self.monitor);
        let is_own = monitor.group.matches_sql(monitor.group.pending_sql());
        let sql = format!("SELECT FROM {} WHERE {is_own} AND {BY_INDEX} LIMIT 1", monitor.objects.updates);
        if ladder.correctable_from(ladder.period(0, newest).start) < period.start
            || pg::exists(self.view, &sql, &[group])
        {
            return Ok(head.timed_from);
        }
        self.settle(group, timed_from, period.start, period.start).map(|_| None)
    }
}
