//! What a change of options does to the data of a counter or gauge. Nothing is pending then.

use carbonyl4_time::{Run, Span};

use super::{Group, Segment, State, Store};
use crate::monitor::definition::{Monitor, Options};
use crate::monitor::pending::index_scans;
use crate::pg::{self, Field, Result, View};

impl Monitor {
    /// Brings the data from the options `before` to the monitor's. On a copy, the publisher does that.
    pub fn take_on_options(&self, before: &Options) -> Result<()> {
        if self.is_copy() { Ok(()) } else { self.changing(|| take_on_options(self, before)) }
    }
}

fn take_on_options(monitor: &Monitor, before: &Options) -> Result<()> {
    let shape = |options: &Options| (options.params.capacity, options.unit(), options.retention(), options.expiry());
    if shape(&monitor.options) == shape(before) {
        return Ok(());
    }
    let mut state = State::read(monitor, View::Next, "").unwrap_or_default();
    let old_edge = state.horizons.0[0];
    // Where the old options have taken nothing away yet, late rows can still fill what the new ones keep.
    state.horizons.0 = state
        .horizons
        .0
        .map(|horizon| if state.first.is_some_and(|first| first < horizon) { horizon } else { i64::MIN });
    let now = pg::clock().max(state.newest.unwrap_or(i64::MIN));
    // A gauge without periods had values that no history knows of. Its present ones become those at the edge.
    let ladder = state.ladder(monitor).filter(|_| before.period.is_none() && state.newest.is_some());
    let edge = ladder.map(|ladder| ladder.period(0, ladder.period(0, now).start - 1));
    if let Some(edge) = edge {
        (state.first, state.horizons.0[0]) = (Some(edge.start), edge.end);
    }
    let store = Store::new(monitor, View::Next, &state, now)?;
    pg::with_settings(index_scans(), || {
        let groups = pg::query(View::Next, &format!("SELECT group_id FROM {}", store.groups), &[], |row| {
            store.build_rollups_across(row.get(0), old_edge)?;
            let mut group = Group::open(&store, row.get(0))?;
            group.take_on_options(edge).and_then(|()| group.save().map(drop))
        });
        if groups > 0 {
            state.newest = Some(store.now);
        }
        store.prune_due_groups(None);
    });
    state.write(monitor, store.kept.as_ref())
}

impl Store<'_> {
    /// Stores a roll-up of the closed periods one level below, if there are any.
    pub(super) fn build_rollup(&self, group: Field<'_>, level: usize, period: Span, head: i64) -> Result<()> {
        let ladder = self.ladder();
        let closed = Span { end: period.end.min(ladder.period(level - 1, head).start), ..period };
        let mut whole = None::<Segment>;
        self.each_of_run(group, Run { level: level - 1, starts: closed }, |part| {
            let nothing = Span { end: part.written.start, ..part.written };
            whole.get_or_insert_with(|| self.segment(nothing, None, None)).append(part.with_total_error()?, ladder)
        });
        let Some(mut whole) = whole else { return Ok(()) };
        if let Some(last) = whole.last.as_ref().filter(|_| level == 1) {
            let end = whole.written.end;
            let is_next_written = || {
                end == head
                    || self.first_start(group, Run { level: 0, starts: Span { start: end, end: head } }) == Some(end)
            };
            whole.last = Some(self.settled(last, end, is_next_written)?);
        }
        self.write_period(group, level, period, &whole)
    }

    /// A roll-up that the edge of `keep` cuts is not stored. This makes those that an earlier edge leaves whole.
    fn build_rollups_across(&self, group: Field<'_>, old_edge: i64) -> Result<()> {
        let Some(kept) = self.kept.as_ref().filter(|kept| kept.start() < old_edge) else { return Ok(()) };
        let Some(head) = self.head(group).and_then(|head| head.period) else { return Ok(()) };
        for level in 1..=kept.ladder.top() {
            let period = kept.ladder.period(level, old_edge);
            if (kept.start()..old_edge).contains(&period.start) {
                self.build_rollup(group, level, period, head.start)?;
            }
        }
        Ok(())
    }
}
