//! Removing a range of time from a counter, at every level.

use carbonyl4_time::{Kept, Refusal, Run, Span};

use super::question::{explain, shown};
use super::{Calendar, Editor, Head, Store};
use crate::monitor::definition::{delete_rows, write_row};
use crate::pg::{self, Field, Result, SqlError, View};
use crate::sketches::Value;

impl Editor<'_> {
    /// Removes what is stored of one group, or of all. Returns the span, with an end before all that is kept left open.
    pub fn remove(&mut self, asked: Span, group: Option<Field<'_>>) -> Result<Span> {
        let (store, kept) = (self.store, self.kept().expect("a counter has periods"));
        let span = kept.frame(store.now).widen(asked);
        let is_edge = |edge: i64, time: i64| [time, i64::MIN, i64::MAX].contains(&edge);
        if asked.end < asked.start {
            return Err(explain(Refusal::Backwards));
        } else if !is_edge(span.start, asked.start) || !is_edge(span.end, asked.end) {
            return Err(SqlError::invalid_parameter("since and until must be edges of the periods that are kept")
                .with_hint(format!("Write since => '{}', until => '{}'.", shown(span.start), shown(span.end))));
        } else if span.is_empty() {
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

impl Store<'_> {
    fn remove(&self, kept: &Kept<Calendar>, group: Field<'_>, span: Span) -> Result<()> {
        let Some(head @ Head { period: Some(newest), .. }) = self.head(group) else { return Ok(()) };
        for level in 0..=kept.ladder.top() {
            let inner_ends =
                [(span.start > i64::MIN).then_some(span.start), (span.end < i64::MAX).then(|| span.end - 1)];
            let [first, last] = inner_ends.map(|time| time.map(|time| kept.ladder.period(level, time)));
            let starts = Span { start: first.map_or(span.start, |period| period.start), ..span };
            let (params, in_run) = self.run_sql(group, Run { level, starts });
            delete_rows(&format!("FROM {} WHERE {in_run}", self.periods), &params)?;
            // The ends are edges of what is kept, so a roll-up that one cuts still has its parts.
            for cut in first.into_iter().chain(last.filter(|_| last != first)) {
                if !span.holds(cut) && level > 0 && kept.needs(level, cut, newest.start) {
                    self.build_rollup(group, &kept.ladder, level, cut, newest.start)?;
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
            return self.write_head(group, &Head { value, ..head }, false);
        }
        write_row(&format!("DELETE FROM {} WHERE {}", self.groups, self.is_group), &[group])
    }
}
