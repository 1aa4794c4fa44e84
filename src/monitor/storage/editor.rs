//! One change to the stored sketches, under the lock on the state. It has one group open at a time.

use carbonyl4_core::{Key, Op, Stamp};
use carbonyl4_time::{Kept, Span};

use super::group::Target;
use super::{Calendar, Group, Readings, State, Store};
use crate::monitor::definition::Monitor;
use crate::monitor::pending::index_scans;
use crate::pg::{self, Field, Result, View};
use crate::sketches::Filling;
use crate::{Gauge, Sketch};

pub struct Editor<'s> {
    pub(super) store: &'s Store<'s>,
    pub(super) state: State,
    open: Option<Group<'s>>,
    pub(super) groups_met: i64,
    pub(super) periods_entered: i64,
    pub(super) is_too_late: bool,
}

impl Monitor {
    /// `locking` ends the query for the state. `None` if that skips it.
    pub(super) fn try_editing<T>(
        &self,
        locking: &str,
        work: impl FnOnce(&mut Editor<'_>) -> Result<T>,
    ) -> Result<Option<T>> {
        State::make_sure_of_row(self);
        let Some(state) = State::read(self, View::Next, locking) else { return Ok(None) };
        let store = &Store::new(self, View::Next, &state, pg::clock())?;
        let mut editor = Editor { store, state, open: None, groups_met: 0, periods_entered: 0, is_too_late: false };
        let result = work(&mut editor)?;
        editor.close_group()?;
        editor.state.write(self, store.kept.as_ref())?;
        Ok(Some(result))
    }

    /// For a transaction that has folded, and so keeps other folds out.
    pub fn editing<T>(&self, work: impl FnOnce(&mut Editor<'_>) -> Result<T>) -> Result<T> {
        let edit = || self.try_editing("FOR NO KEY UPDATE", work);
        Ok(self.changing(|| pg::with_settings(index_scans(), edit))?.expect("the state has a row"))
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
        self.open.take().map_or(Ok(()), Group::save)
    }

    /// What takes a group's updates that count at this time. `tick` is called before each step that may take long.
    #[inline(always)]
    pub(super) fn reach(&mut self, group: Field<'_>, time: i64, tick: impl Fn() -> Result<()>) -> Result<Target<'_>> {
        if !self.open.as_ref().is_some_and(|open| open.is(group)) {
            tick().and_then(|()| self.close_group())?;
            (self.open, self.groups_met) = (Some(Group::open(self.store, group)?), self.groups_met + 1);
        }
        let open = self.open.as_mut().expect("it has just been opened");
        let step = open.reach(time)?;
        if let Some(Span { start, .. }) = step.entered {
            self.state.first = Some(self.state.first.map_or(start, |first| first.min(start)));
            self.periods_entered += 1;
            tick()?;
        }
        (self.state.newest, self.is_too_late) =
            (self.state.newest.max(Some(time)), self.is_too_late | step.is_too_late);
        Ok(open.target())
    }

    /// Updates must come by group, and then by time. One without a time applies after all others.
    #[inline(always)]
    pub fn update(&mut self, group: Field<'_>, key: Key<'_>, op: Op, value: f64, time: Option<i64>) -> Result<()> {
        let counted = time.map_or(self.now(), |time| time.min(self.now()));
        match self.reach(group, counted, || Ok(()))? {
            Target::Counter(filling) => Ok(filling.update(key, op, value)?),
            Target::Gauge(readings) => {
                let stamp = time.map_or_else(|| readings.after_all(counted), |sent| Stamp { sent, counted });
                readings.update(key, op, value, stamp)
            }
        }
    }

    /// Makes a sketch all that the group has in the period of `time`, which is later than any that it has.
    pub fn put(&mut self, group: Field<'_>, time: i64, sketch: Sketch) -> Result<()> {
        match self.reach(group, time, || Ok(()))? {
            Target::Counter(filling) => *filling = Filling::new(sketch),
            Target::Gauge(readings) => *readings.gauge = Gauge::from_sketch(sketch, time)?,
        }
        Ok(())
    }

    /// Takes every key from a gauge, with all that it knows of those that it has dropped. Its history stays.
    pub fn clear_values(&mut self) {
        let store = self.store;
        pg::query(View::Next, &format!("SELECT group_id FROM {}", store.groups), &[], |row| {
            if let Target::Gauge(readings) = self.reach(row.get(0), store.now, || Ok(()))? {
                readings.gauge = Readings::new(store, None)?.gauge;
            }
            self.close_group()
        });
    }
}
