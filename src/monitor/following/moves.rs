//! Rows that a transaction moves by deleting and inserting them, in a counter whose deletes do not count.
//!
//! Most transactions only insert, or only purge. So the triggers note no more than where each row is, and only one that
//! has done both looks at the rows again as it commits.

use std::cell::RefCell;
use std::collections::HashMap;
use std::ffi::CString;
use std::rc::Rc;

use pgrx::pg_sys;
use xxhash_rust::xxh3::xxh3_128;

use super::changes::Changes;
use super::columns::Update;
use super::{FollowedQuery, Follower, Mode};
use crate::monitor::lapses::{Lapse, LapseKind};
use crate::pg::{
    self, Column, Ending, Field, Place, PlaceSet, Result, Scratch, StoredRow, TableFile, TriggerCall, View,
};

/// So many inserted rows are held in memory at a time.
const ROWS_OF_A_PASS: u64 = 1 << 19;

/// What a transaction has done to one table or partition.
struct TableChanges {
    file: TableFile,
    inputs: Vec<Column>,
    inserted: PlaceSet,
    deleted: PlaceSet,
}

/// What a transaction has done to one followed query.
pub struct Moves {
    follower: Rc<Follower>,
    /// The `catalog_version` for which the follower holds.
    version: u64,
    tables: Vec<TableChanges>,
    /// A subscription moves a row by deleting it from one partition, and next inserting it into another.
    last_delete: Option<(usize, Place)>,
    replayed: Vec<[(usize, Place); 2]>,
}

thread_local!(static MOVES: RefCell<Vec<Rc<RefCell<Moves>>>> = const { RefCell::new(Vec::new()) });

/// One trigger's way to note its rows.
pub struct MoveLog(Rc<RefCell<Moves>>, usize, bool);

impl MoveLog {
    /// `None` if no row of this follower can count twice by being moved.
    pub fn open(follower: &Rc<Follower>, trigger: TriggerCall<'_>, inputs: &[Column]) -> Option<Self> {
        let is_replayed = pg::is_replaying();
        let may_match = matches!(follower.mode, Mode::Counts { has_time } if has_time || is_replayed);
        if !may_match || follower.query.deletes() || follower.table.is_view() {
            return None;
        }
        pg::listen_for_endings(on_ending);
        let moves = MOVES.with_borrow_mut(|all| {
            let known = all.iter().find(|moves| moves.borrow().follower.query.function == follower.query.function);
            known.cloned().unwrap_or_else(|| {
                let moves = Moves {
                    follower: follower.clone(),
                    version: pg::catalog_version(),
                    tables: Vec::new(),
                    last_delete: None,
                    replayed: Vec::new(),
                };
                all.push_mut(Rc::new(RefCell::new(moves))).clone()
            })
        });
        let (file, tables) = (trigger.table_file(), &mut moves.borrow_mut().tables);
        let index = tables.iter().rposition(|table| table.file == file).unwrap_or_else(|| {
            tables.push(TableChanges {
                file,
                inputs: inputs.into(),
                inserted: PlaceSet::default(),
                deleted: PlaceSet::default(),
            });
            tables.len() - 1
        });
        Some(Self(moves.clone(), index, is_replayed))
    }

    #[inline(always)]
    pub fn note_insert(&self, place: Place) {
        let (Self(_, table, _), moves) = (self, &mut *self.0.borrow_mut());
        moves.tables[*table].inserted.add(place);
        if let Some(deleted) = moves.last_delete.take().filter(|(from, _)| from != table) {
            moves.replayed.push([deleted, (*table, place)]);
        }
    }

    #[inline(always)]
    pub fn note_delete(&self, place: Place) {
        let (Self(_, table, is_replayed), moves) = (self, &mut *self.0.borrow_mut());
        moves.tables[*table].deleted.add(place);
        moves.last_delete = is_replayed.then_some((*table, place));
    }
}

fn on_ending(ending: Ending) -> Result<()> {
    let all = MOVES.take();
    all.iter().filter(|_| ending == Ending::AboutToCommit).try_for_each(|moves| moves.borrow_mut().settle())
}

/// Takes back the rows that have been moved so far, before the query or its monitor's data are replaced.
pub fn settle_moves(query: &FollowedQuery) -> Result<()> {
    let is_own = |moves: &mut Rc<RefCell<Moves>>| moves.borrow().follower.query.function == query.function;
    let own = MOVES.with_borrow_mut(|all| all.extract_if(.., is_own).next());
    own.map_or(Ok(()), |moves| moves.borrow_mut().settle())
}

/// The rows that were inserted with one group, key and time.
#[derive(Default)]
struct Arrivals {
    count: u32,
    has_survivor: bool,
}

impl Moves {
    fn settle(&mut self) -> Result<()> {
        let is_each = |set: fn(&TableChanges) -> &PlaceSet| self.tables.iter().all(|table| set(table).is_empty());
        if is_each(|table| &table.deleted) || is_each(|table| &table.inserted) {
            return Ok(());
        }
        pg::with_snapshot(View::Latest, || {
            if self.version != pg::catalog_version() {
                let Some(query) = FollowedQuery::of_function(self.follower.query.function) else { return Ok(()) };
                match Follower::new(query, self.follower.monitor.extension().clone()) {
                    Ok(follower) => self.follower = Rc::new(follower),
                    // Whatever keeps the query from being followed has put the monitor out of step.
                    Err(error) => return error.unless_cancel(()),
                }
            }
            if self.has_lost_rows() {
                // The worker would keep a period that counts too many rows, so only the owner can mend this.
                let cause = "a transaction may have moved rows, and has dropped or rewritten a table that had them";
                return self.follower.monitor.mark(Lapse::new(LapseKind::Broken, cause));
            }
            let mut changes = Changes::new(self.follower.clone())?;
            self.take_back_replayed(&mut changes)?;
            if self.follower.mode == (Mode::Counts { has_time: true }) {
                let passes = self.tables.iter().map(|table| table.inserted.len()).sum::<u64>().div_ceil(ROWS_OF_A_PASS);
                (0..passes).try_for_each(|pass| self.take_back_matches(&mut changes, pass, passes))?;
            }
            changes.buffer.write(&self.follower)
        })
    }

    /// Whether some inserted rows may be left, while those or the deleted ones can no longer be read at their places.
    fn has_lost_rows(&self) -> bool {
        let has_arrivals = |table: &TableChanges| !table.inserted.is_empty() && table.file.may_have_rows();
        let is_lost = |table: &TableChanges| table.file.is_gone() && (!table.deleted.is_empty() || has_arrivals(table));
        self.tables.iter().any(is_lost) && self.tables.iter().any(has_arrivals)
    }

    /// A replayed update may have changed the key and the time too. So such a row is known by its primary key, or else by
    /// all its columns, but for those that place it in a partition.
    fn take_back_replayed(&mut self, changes: &mut Changes) -> Result<()> {
        let sql = "
            WITH others AS (
                SELECT attname, attnum FROM pg_attribute WHERE attrelid = $1 AND attnum > 0 AND NOT attisdropped
                    AND attgenerated = '' AND attname NOT IN (
                        SELECT attname FROM pg_partitioned_table JOIN pg_attribute ON attrelid = partrelid
                        WHERE partrelid = ANY ($2::oid[]) AND attnum = ANY (partattrs))
            ), own AS (SELECT attname FROM others JOIN pg_index ON indrelid = $1 AND indisprimary AND attnum = ANY (indkey))
            SELECT attname::text FROM own UNION ALL SELECT attname FROM others WHERE NOT EXISTS (TABLE own)";
        let (pairs, mut names, mut scratch) = (std::mem::take(&mut self.replayed), Vec::new(), Scratch::new());
        if !pairs.is_empty() {
            pg::with_fixed_settings(&[], || {
                let params = [Field::of_oid(self.follower.table.oid), self.follower.query.tables_field()];
                pg::query(View::Latest, sql, &params, |row| {
                    names.extend(row.get(0).bytes(pg_sys::TEXTOID)?.and_then(|name| CString::new(name).ok()));
                    Ok(())
                })
            });
        }
        for [(from, old_place), (to, new_place)] in pairs {
            let ([source, target], mut is_move) = ([&self.tables[from], &self.tables[to]], false);
            scratch.run(|| {
                source.file.each_row([old_place], |old| {
                    target.file.each_row([new_place], |new| {
                        is_move = old.is_deleted_here()
                            && new.is_inserted_here()
                            && names.iter().all(|name| old.named(name).is_identical(new.named(name)));
                        Ok(())
                    })?;
                    let updates =
                        if is_move { changes.old_updates(Some(&old.fields(&source.inputs)))? } else { Vec::new() };
                    updates.into_iter().try_for_each(|update| take_back(changes, update))
                })
            })?;
            if is_move {
                self.tables[from].deleted.remove(old_place);
                self.tables[to].inserted.remove(new_place);
            }
        }
        Ok(())
    }

    /// Pairs deleted rows with inserted ones of the same group, key and time, as far as those fall to this `pass`.
    fn take_back_matches(&mut self, changes: &mut Changes, pass: u64, passes: u64) -> Result<()> {
        let mut arrivals = HashMap::<u128, Arrivals>::new();
        let mut each_update = |row: &StoredRow<'_>, inputs: &[Column], visit: &mut dyn FnMut(u128) -> bool| {
            for update in changes.old_updates(Some(&row.fields(inputs)))? {
                let mut name = changes.buffer.spell(&self.follower, [update.key, update.group])?;
                name.extend(update.time.unwrap_or(0).to_le_bytes());
                if Some(xxh3_128(&name)).filter(|hash| *hash as u64 % passes == pass).is_some_and(&mut *visit) {
                    take_back(changes, update)?;
                }
            }
            Ok(())
        };
        for TableChanges { file, inputs, inserted, .. } in &mut self.tables {
            file.each_row(inserted.places(), |row| {
                if !row.is_inserted_here() {
                    return Ok(());
                }
                let survives = file.survives(&row)?;
                each_update(&row, inputs, &mut |hash| {
                    let arrival = arrivals.entry(hash).or_default();
                    (arrival.count, arrival.has_survivor) = (arrival.count + 1, arrival.has_survivor || survives);
                    false
                })
            })?;
        }
        if arrivals.is_empty() {
            return Ok(());
        }
        for TableChanges { file, inputs, deleted, .. } in &mut self.tables {
            file.each_row(deleted.places(), |row| {
                // A row that has only come and gone has not moved, and counts.
                let may_pair =
                    |arrival: &&mut Arrivals| arrival.count > 0 && (arrival.has_survivor || !row.is_written_here());
                let mut pair =
                    |hash| arrivals.get_mut(&hash).filter(may_pair).map(|arrival| arrival.count -= 1).is_some();
                if row.is_deleted_here() { each_update(&row, inputs, &mut pair) } else { Ok(()) }
            })?;
        }
        Ok(())
    }
}

fn take_back(Changes { buffer, follower, .. }: &mut Changes, update: Update<'_>) -> Result<()> {
    buffer.take_back(follower, update)?;
    if buffer.is_full() { buffer.write(follower) } else { Ok(()) }
}
