//! Deleting what is no longer kept. Each group notes when it is next due, so idle ones cost a fold nothing until then.

use carbonyl4_time::{Kept, Run, SECOND, Span};

use super::{Calendar, Store};
use crate::monitor::definition::write_row;
use crate::pg::{self, Field, Result};
use crate::sketches::Value;

pub fn earlier(a: Option<i64>, b: Option<i64>) -> Option<i64> {
    a.into_iter().chain(b).min()
}

impl Store<'_> {
    /// When a head has nothing left to say. That of a gauge waits out `expire` twice: until then, a late increment
    /// could still prolong a key's life. And a SET from a fast clock overrules others until its own time.
    fn head_end(&self, period: Option<Span>, value: &Value) -> Option<i64> {
        let end = period.map(|period| period.end);
        let Value::Timed(gauge) = value else { return end };
        end.max(Some(gauge.newest().max(gauge.newest_set()).unwrap_or(0).saturating_add(2 * gauge.expire()?)))
    }

    /// When the head next gives cause for pruning.
    pub(super) fn head_due(&self, period: Option<Span>, value: &Value) -> Option<i64> {
        let end = self.head_end(period, value);
        let Some((kept, period)) = self.kept.as_ref().zip(period) else { return end };
        let is_past_edge = period.start < kept.start() && self.is_gauge();
        kept.due(0, if is_past_edge { kept.ladder.period(0, end?) } else { period }, i64::MIN)
    }

    /// When a doubt that ends at this time is no longer about anything that is kept.
    pub(super) fn doubt_due(&self, end: i64) -> Option<i64> {
        self.kept().due(0, self.ladder().period(0, end), i64::MIN)
    }

    /// `limits` are the most groups, and the most deletions in a statement. Says whether those have left any undone.
    pub fn prune_due_groups(&self, limits: Option<(i64, i64)>) -> bool {
        let sql = format!("SELECT group_id FROM {} WHERE due <= $1 ORDER BY due LIMIT $2", self.groups);
        let (now, (groups, deletions)) = (Field::of_timestamp(Some(self.now)), limits.unzip());
        let count =
            pg::query(self.view, &sql, &[now, Field::of_bigint(groups)], |row| self.prune(row.get(0), deletions));
        count > 0 && limits.is_some() && pg::exists(self.view, &sql, &[now, Field::of_bigint(Some(1))])
    }

    fn prune(&self, group: Field<'_>, limit: Option<i64>) -> Result<()> {
        let Some(mut head) = self.head(group) else { return Ok(()) };
        head.timed_from = self.settle_if_idle(group, &head)?;
        let settling_due = self.settling_due(&head);
        let value = if self.is_gauge() { head.value.decoded(self.context)? } else { head.value };
        let (mut due, mut is_done) = (earlier(settling_due, self.head_due(head.period, &value)), true);
        if let Some((kept, period)) = self.kept.as_ref().zip(head.period) {
            let first_doubt_end = head.doubted_until.and_then(|_| self.drop_doubts_before(group, kept.start()));
            due = earlier(due, first_doubt_end.and_then(|end| self.doubt_due(end)));
            for run in self.runs_to_delete(kept, group, period.start, head.timed_from) {
                self.cut_packs_at(group, run)?;
                let (params, in_run) = self.run_sql(group, run);
                let sql = format!(
                    "DELETE FROM {0} WHERE {in_run}
                    AND period_start = ANY (ARRAY(SELECT period_start FROM {0} WHERE {in_run} ORDER BY 1 LIMIT $5))",
                    self.periods
                );
                let count = pg::execute(&sql, &[&params[..], &[Field::of_bigint(limit)]].concat());
                is_done &= Some(count as i64) != limit;
            }
            for level in 0..=kept.ladder.top() {
                // Under a roll-up that `keep` cuts, the oldest periods outlast later ones that give way to theirs.
                for start in kept.gives_way_from(level).into_iter().chain([kept.start()]) {
                    let run = Run { level, starts: Span { start, end: i64::MAX } };
                    due = earlier(due, self.oldest_due(kept, group, run, period.start, head.timed_from));
                }
            }
        }
        let edge = self.kept.as_ref().map_or(self.now, Kept::start);
        if is_done && self.head_end(head.period, &value).is_some_and(|end| end <= edge) {
            head.doubted_until.map(|_| self.drop_doubts_before(group, i64::MAX));
            return write_row(&format!("DELETE FROM {} WHERE {}", self.groups, self.is_group), &[group]);
        }
        // Months are not all alike, so a time that is due may turn out to be a little early.
        let due = if is_done { due.map(|due| due.max(self.now + SECOND)) } else { Some(self.now) };
        write_row(
            &format!("UPDATE {} SET due = $2, timed_from = $3 WHERE {}", self.groups, self.is_group),
            &[group, Field::of_timestamp(due), Field::of_timestamp(head.timed_from)],
        )
    }

    /// A gauge's values at the edge are spared.
    fn runs_to_delete(&self, kept: &Kept<Calendar>, group: Field<'_>, head: i64, redone_from: Option<i64>) -> Vec<Run> {
        let has_edge = self.is_gauge() && (i64::MIN + 1..=head).contains(&kept.start());
        let edge = has_edge.then(|| self.segment_before(group, kept.start())).flatten().map(|(_, run)| run);
        kept.runs_to_delete(head, edge, redone_from)
    }

    /// When the oldest period of a run is due. It does not give way to a roll-up that may yet be made anew.
    fn oldest_due(
        &self,
        kept: &Kept<Calendar>,
        group: Field<'_>,
        run: Run,
        head: i64,
        redone_from: Option<i64>,
    ) -> Option<i64> {
        let oldest = kept.ladder.period(run.level, self.first_start(group, run)?);
        kept.due(
            run.level,
            oldest,
            if oldest.start < kept.parts_from(run.level, redone_from) { head } else { i64::MIN },
        )
    }
}
