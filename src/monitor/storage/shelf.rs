//! Changing the periods of one group and level. The small ones that are next to each other gather in memory, so that a
//! load writes each pack once.

use carbonyl4_time::{Run, Span};

use super::packs::SmallPeriod;
use super::periods::Contents;
use super::{Segment, Store};
use crate::monitor::definition::write_row;
use crate::pg::{self, Field, Result};

/// Each new period rewrites its pack, so that is kept to a few times the overhead of a row.
const PACK_BYTES: usize = 1000;

#[derive(Default)]
pub struct Shelf {
    /// No row starts within this, but the one that has been loaded.
    starts: Span,
    /// The start of that row.
    loaded: Option<i64>,
    /// By their starts, in order.
    small: Vec<(i64, SmallPeriod)>,
    /// What the row holds instead, if it is not a pack.
    large: Option<Segment>,
    is_changed: bool,
}

/// Which periods a shelf has.
#[derive(Clone, Copy)]
pub struct Place<'a> {
    pub store: &'a Store<'a>,
    pub group: Field<'a>,
    pub level: usize,
    /// No row starts after this.
    pub last_start: i64,
}

impl Shelf {
    /// Loads the row that holds a period, or else the pack before it.
    fn reach(&mut self, place @ Place { store, group, level, .. }: Place<'_>, start: i64) -> Result<()> {
        if self.starts.contains(start) {
            return Ok(());
        }
        self.finish(place)?;
        self.starts = Span { start, end: i64::MAX };
        if start < place.last_start {
            let (params, in_run) =
                store.run_sql(group, Run { level, starts: Span { start: start + 1, end: i64::MAX } });
            let sql = format!("SELECT period_start FROM {} WHERE {in_run} ORDER BY 1 LIMIT 1", store.periods);
            let next = pg::query_one(store.view, &sql, &params, |row| row.get(0).timestamp());
            self.starts.end = next.flatten().unwrap_or(i64::MAX);
        }
        store.each_row_back(group, level, start + 1, |row| {
            store.each_of_row(&row, Span::ALL, |own, segment| {
                match store.as_small(&segment) {
                    Some(small) => self.small.push((own, small)),
                    None if own == start => (self.large, self.starts.end) = (Some(segment), start + 1),
                    None => return Ok(()),
                }
                self.starts.start = *self.loaded.get_or_insert(own);
                Ok(())
            })?;
            Ok(false)
        });
        Ok(())
    }

    fn find(&self, start: i64) -> std::result::Result<usize, usize> {
        self.small.binary_search_by_key(&start, |(own, _)| *own)
    }

    /// A stored period, which is to be [put](Self::put) back.
    pub fn get(&mut self, place: Place<'_>, start: i64) -> Result<Option<Segment>> {
        self.reach(place, start)?;
        let small = self.find(start).ok().map(|index| place.store.of_small(start, self.small[index].1.clone()));
        Ok(small.or_else(|| self.large.take()))
    }

    pub fn put(
        &mut self,
        place @ Place { store, group, level, .. }: Place<'_>,
        period: Span,
        segment: &Segment,
    ) -> Result<()> {
        let write_alone = || {
            let pack =
                [pgrx::pg_sys::BYTEAOID, store.monitor.extension().batch_type].map(|own| Field::of_output(own, None));
            store.write_contents(group, level, Contents { period, segment, pack })
        };
        if store.is_gauge() {
            *self = Self::default();
            return write_alone();
        }
        self.reach(place, period.start)?;
        let found = self.find(period.start);
        let (index, was_small) = (found.unwrap_or_else(|index| index), found.is_ok());
        if was_small {
            self.small.remove(index);
        }
        if let Some(small) = store.as_small(segment) {
            self.small.insert(index, (period.start, small));
            (self.large, self.is_changed) = (None, true);
            return self.write_full_packs(place);
        }
        // The periods on its two sides can no longer share a row.
        let later = self.small.split_off(index);
        self.is_changed |= was_small || !later.is_empty();
        self.loaded.take_if(|loaded| *loaded == period.start);
        let starts = Span { start: period.start + 1, end: self.starts.end };
        self.finish(place).and_then(|()| write_alone())?;
        *self = Self { starts, is_changed: !later.is_empty(), small: later, ..Self::default() };
        Ok(())
    }

    /// What is left over is at least half a pack, so that late rows do not split off tiny ones.
    fn write_full_packs(&mut self, place: Place<'_>) -> Result<()> {
        if self.small.iter().map(|(_, small)| small.bytes()).sum::<usize>() <= PACK_BYTES * 3 / 2 {
            return Ok(());
        }
        let mut bytes = 0;
        let is_first = |(_, small): &&(i64, SmallPeriod)| {
            bytes += small.bytes();
            bytes <= PACK_BYTES
        };
        let later = self.small.split_off(self.small.iter().take_while(is_first).count().max(1));
        let starts = Span { start: later.first().map_or(self.starts.end, |(start, _)| *start), end: self.starts.end };
        self.finish(place)?;
        *self = Self { starts, small: later, is_changed: true, ..Self::default() };
        Ok(())
    }

    /// Writes what has changed.
    pub fn finish(&mut self, Place { store, group, level, .. }: Place<'_>) -> Result<()> {
        let Self { loaded, small, is_changed: true, .. } = std::mem::take(self) else { return Ok(()) };
        if let Some(start) = loaded.filter(|start| small.first().is_none_or(|(first, _)| first != start)) {
            let (params, in_run) = store.run_sql(group, Run { level, starts: Span { start, end: start + 1 } });
            write_row(&format!("DELETE FROM {} WHERE {in_run}", store.periods), &params)?;
        }
        store.write_pack(group, level, &small)
    }
}

impl Store<'_> {
    pub fn write_period(&self, group: Field<'_>, level: usize, period: Span, segment: &Segment) -> Result<()> {
        let (mut shelf, place) = (Shelf::default(), Place { store: self, group, level, last_start: i64::MAX });
        shelf.put(place, period, segment).and_then(|()| shelf.finish(place))
    }

    /// Takes the periods of a run out of the packs that reach beyond it. The rest are in the rows that start within it.
    pub fn cut_packs_at(&self, group: Field<'_>, Run { level, starts }: Run) -> Result<()> {
        let place = Place { store: self, group, level, last_start: i64::MAX };
        for edge in [starts.start, starts.end]
            .into_iter()
            .filter(|edge| !self.is_gauge() && ![i64::MIN, i64::MAX].contains(edge))
        {
            let mut shelf = Shelf::default();
            shelf.reach(place, edge)?;
            let count = shelf.small.len();
            shelf.small.retain(|(start, _)| !starts.contains(*start));
            shelf.is_changed = (1..count).contains(&shelf.small.len());
            shelf.finish(place)?;
        }
        Ok(())
    }
}
