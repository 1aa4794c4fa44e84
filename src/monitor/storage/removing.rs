//! Removing a range of time from a counter, at every level.

use std::collections::BTreeMap;

use carbonyl4_core::Key;
use carbonyl4_time::{Kept, Refusal, Run, Span};

use super::question::{explain, shown};
use super::{Calendar, Editor, Head, State, Store};
use crate::monitor::definition::{Monitor, delete_rows, write_row};
use crate::pg::{self, Field, Result, SqlError, View};
use crate::sketches::Value;

impl Editor<'_> {
    /// The same span, with an end before all that is kept left open. Each end must be the edge of a period.
    pub fn whole_periods(&self, asked: Span) -> Result<Span> {
        let span = self.kept().expect("a counter has periods").frame(self.store.now).widen(asked);
        let is_edge = |edge: i64, time: i64| [time, i64::MIN, i64::MAX].contains(&edge);
        if asked.end < asked.start {
            return Err(explain(Refusal::Backwards));
        } else if !is_edge(span.start, asked.start) || !is_edge(span.end, asked.end) {
            return Err(SqlError::invalid_parameter("since and until must be edges of the periods that are kept")
                .with_hint(format!("Write since => '{}', until => '{}'.", shown(span.start), shown(span.end))));
        }
        Ok(span)
    }

    /// How many rows a group has counted in each period of a span that it has stored, by the finest that are kept.
    pub fn counted_rows(&self, group: Field<'_>, span: Span) -> Result<BTreeMap<Span, i64>> {
        let (store, kept, mut counts) = (self.store, self.kept().expect("a counter has periods"), BTreeMap::new());
        let Some(Head { period: Some(head), value, surplus, .. }) = store.head(group) else { return Ok(counts) };
        let mut count = |time: i64, sum: Option<Value>, surplus: i64| {
            let updates = sum.map_or(Ok(0), |sum| sum.updates())? as i64;
            if updates > 0 && span.contains(time) && time >= kept.start() {
                *counts.entry(kept.period(time)).or_default() += updates - surplus;
            }
            Ok(())
        };
        for Run { level, starts } in kept.finest_runs() {
            let wanted = starts.within(span);
            for run in kept.ladder.cover(wanted, head.start, level).into_iter().filter(|_| !wanted.is_empty()) {
                store.each_of_run(group, run, |segment| {
                    count(segment.written.start, segment.sum.value, segment.surplus)
                });
            }
        }
        count(head.start, Some(value), surplus).map(|()| counts)
    }

    /// Visits each group that has ever had a row corrected or taken back.
    pub fn each_corrected_group(&mut self, mut visit: impl FnMut(&mut Self, Field<'_>) -> Result<()>) {
        let Store { groups, periods, .. } = self.store;
        let sql = format!(
            "SELECT group_id FROM {groups} WHERE surplus > 0 UNION SELECT group_id FROM {periods} WHERE surplus > 0"
        );
        pg::query(View::Next, &sql, &[], |row| visit(self, row.get(0)));
    }

    /// Removes what is stored of one group, or of all. Returns the span, as [`Self::whole_periods`] does.
    pub fn remove(&mut self, asked: Span, group: Option<Field<'_>>) -> Result<Span> {
        let (store, kept, span) = (self.store, self.kept().expect("a counter has periods"), self.whole_periods(asked)?);
        if span.is_empty() {
            return Ok(span);
        } else if let Some(group) = group {
            return store.remove(kept, group, span).map(|()| span);
        }
        pg::query(View::Next, &format!("SELECT group_id FROM {}", store.groups), &[], |row| {
            store.remove(kept, row.get(0), span)
        });
        Ok(span)
    }
}

impl Monitor {
    /// Removes a key from a counter's small periods, and says whether any had it.
    pub fn scrub_packs(&self, key: Key<'_>) -> Result<bool> {
        let state = State::read(self, View::Next, "").unwrap_or_default();
        Ok(Store::new(self, View::Next, &state, pg::clock())?.scrub_packs(key))
    }
}

impl Store<'_> {
    fn remove(&self, kept: &Kept<Calendar>, group: Field<'_>, span: Span) -> Result<()> {
        let Some(head @ Head { period: Some(newest), .. }) = self.head(group) else { return Ok(()) };
        for level in 0..=kept.ladder.top() {
            let inner_ends =
                [(span.start > i64::MIN).then_some(span.start), (span.end < i64::MAX).then(|| span.end - 1)];
            let [first, last] = inner_ends.map(|time| time.map(|time| kept.ladder.period(level, time)));
            let starts = Span { start: first.map_or(span.start, |period| period.start), ..span };
            self.cut_packs_at(group, Run { level, starts })?;
            let (params, in_run) = self.run_sql(group, Run { level, starts });
            delete_rows(&format!("FROM {} WHERE {in_run}", self.periods), &params)?;
            // The ends are edges of what is kept, so a roll-up that one cuts still has its parts.
            for cut in first.into_iter().chain(last.filter(|_| last != first)) {
                if !span.holds(cut) && level > 0 && kept.needs(level, cut, newest.start) {
                    self.build_rollup(group, level, cut, newest.start)?;
                }
            }
        }
        if !span.contains(newest.start) {
            return Ok(());
        } else if pg::exists(
            View::Next,
            &format!("SELECT FROM {} WHERE {} LIMIT 1", self.periods, self.is_group),
            &[group],
        ) {
            // The head's period says which roll-ups are open, so it stays.
            let value = Value::empty(self.monitor.options.params, self.context)?;
            return self.write_head(group, &Head { due: head.due, ..Head::new(head.period, value) }, false);
        }
        write_row(&format!("DELETE FROM {} WHERE {}", self.groups, self.is_group), &[group])
    }
}
