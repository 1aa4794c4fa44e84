//! One change to the stored sketches, under the lock on the state. It has one group open at a time.

use carbonyl4_core::{Key, Op, Stamp};
use carbonyl4_time::Kept;

use super::group::Target;
use super::{Calendar, Group, Readings, State, Store};
use crate::monitor::definition::Monitor;
use crate::monitor::pending::index_scans;
use crate::pg::{self, Field, Result, SqlError, View};
use crate::{Gauge, Sketch};

pub struct Editor<'s> {
    pub(super) store: &'s Store<'s>,
    pub(super) state: State,
    open: Option<Group<'s>>,
    pub(super) is_too_late: bool,
    /// Whether the work has been a fold that found no row.
    pub(super) is_idle: bool,
}

impl Monitor {
    /// For a transaction that has the monitor's turn, as one does that has folded.
    pub fn editing<T>(&self, work: impl FnOnce(&mut Editor<'_>) -> Result<T>) -> Result<T> {
        let edit = || {
            State::make_sure_of_row(self);
            let missing = || SqlError::not_ready(format!("{} has no row, and takes none", self.state.shown()));
            let state = State::read(self, View::Next, "FOR NO KEY UPDATE").ok_or_else(missing)?;
            let store = &Store::new(self, View::Next, &state, pg::clock())?;
            let mut editor = Editor { store, state, open: None, is_too_late: false, is_idle: false };
            let result = work(&mut editor)?;
            editor.close_group()?;
            // Each version of the row slows the rest of its transaction, so a statement notes an idle fold only once.
            let is_noted = editor.state.folded_at >= Some(pg::statement_start())
                && store.kept.as_ref().is_none_or(|kept| kept.horizons.0 == editor.state.horizons.0);
            if editor.is_idle && is_noted {
                Ok(result)
            } else {
                editor.state.write(self, store.kept.as_ref()).map(|()| result)
            }
        };
        self.changing(|| pg::with_settings(index_scans(), edit))
    }
}

impl<'s> Editor<'s> {
    pub fn kept(&self) -> Option<&'s Kept<Calendar>> {
        self.store.kept.as_ref()
    }

    pub fn now(&self) -> i64 {
        self.store.now
    }

    pub(super) fn close_group(&mut self) -> Result<()> {
        self.is_too_late |= self.open.take().map(Group::save).transpose()? == Some(true);
        Ok(())
    }

    /// What takes a group's updates that count at this time. A gauge's may apply `in_order`.
    #[inline(always)]
    pub(super) fn reach(&mut self, group: Field<'_>, time: i64, in_order: bool) -> Result<Target<'_>> {
        if !self.open.as_ref().is_some_and(|open| open.is(group)) {
            self.close_group()?;
            self.open = Some(Group::open(self.store, group)?);
        }
        let open = self.open.as_mut().expect("it has just been opened");
        open.reach(time, in_order)?;
        let options = &self.store.monitor.options;
        if self.state.first.is_none_or(|first| time < first) && (options.corrects_history || open.is_in_head(time)) {
            self.state.first = self.store.kept.as_ref().map(|kept| kept.ladder.period(0, time).start);
        }
        self.state.newest = self.state.newest.max(Some(time));
        Ok(open.target())
    }

    /// Updates must come by group, and then by time. One without a time is a row of a gauge that equals its table: it
    /// applies after all others, and adds its value to the total.
    #[inline(always)]
    pub fn update(&mut self, group: Field<'_>, key: Key<'_>, op: Op, value: f64, time: Option<i64>) -> Result<()> {
        let counted = time.map_or(self.now(), |time| time.min(self.now()));
        match self.reach(group, counted, time.is_none())? {
            Target::Counter(counts) => counts.update(key, op, value),
            Target::Gauge(readings) => match time {
                Some(sent) => {
                    if readings.arrivals.is_late(counted) {
                        readings.arrivals.push(key, op, value, Stamp { sent, counted }, counted)?;
                    }
                    readings.update(key, op, value, Stamp { sent, counted })
                }
                None => readings.adding_to_total(Some(value), |own| own.update(key, op, value, own.after_all(counted))),
            },
        }
    }

    /// Makes a sketch all that the group has in the period of `time`, which is later than any that it has.
    pub fn put(&mut self, group: Field<'_>, time: i64, sketch: Sketch) -> Result<()> {
        match self.reach(group, time, true)? {
            Target::Counter(counts) => counts.replace(sketch),
            Target::Gauge(readings) => *readings.gauge = Gauge::from_sketch(sketch, time)?,
        }
        Ok(())
    }

    /// Takes every key from a gauge, with all that it knows of those that it has dropped. Its history stays.
    pub fn clear_values(&mut self) {
        let store = self.store;
        pg::query(View::Next, &format!("SELECT group_id FROM {}", store.groups), &[], |row| {
            if let Target::Gauge(readings) = self.reach(row.get(0), store.now, true)? {
                readings.gauge = Readings::new(store, None)?.gauge;
            }
            self.close_group()
        });
    }
}
