//! What the rows that one statement changes do to one monitor.

use std::rc::Rc;

use carbonyl4_core::{Op, check_value};

use super::buffer::Buffer;
use super::columns::Update;
use super::{Follower, Mode};
use crate::monitor::pending::check_time;
use crate::pg::{self, Field, OwnedField, Relation, Result, RowRunner, TriggerCall, View};

pub struct Changes {
    /// The inputs of a row that has moved to another partition, until its new version comes.
    moved: Option<Vec<OwnedField>>,
    runner: RowRunner,
    pub buffer: Buffer,
    pub follower: Rc<Follower>,
}

fn has_same_key(a: &Update<'_>, b: &Update<'_>) -> bool {
    a.key.equals(b.key) && a.group.equals(b.group)
}

impl Follower {
    /// What a row of the query does to its key.
    pub(super) fn op(&self) -> Op {
        if self.mode == Mode::Readings || (self.mode == Mode::Sums && self.has_unique_keys()) {
            Op::Set
        } else {
            Op::Increment
        }
    }
}

impl Buffer {
    /// Undoes a row of the query.
    pub fn take_back(&mut self, follower: &Follower, old: Update<'_>) -> Result<()> {
        match follower.op() {
            Op::Set => {
                // A reading from a fast clock would overrule a 0 from now.
                let time = old.time.filter(|time| *time > pg::clock() && check_time(*time, pg::clock()).is_ok());
                self.push(follower, Update { value: 0.0, time, ..old }, Op::Set)
            }
            Op::Increment => self.push(follower, Update { value: -old.value, ..old }, Op::Increment),
        }
    }
}

impl Changes {
    pub fn new(follower: Rc<Follower>) -> Self {
        let buffer = Buffer::new();
        let runner = pg::as_role(follower.monitor.owner(), || RowRunner::new(&follower.plan, buffer.context()));
        Self { moved: None, runner, buffer, follower }
    }

    #[inline(always)]
    fn each_update<'a>(
        &mut self,
        row: &[Field<'a>],
        mut visit: impl FnMut(&mut Buffer, Update<'a>) -> Result<()>,
    ) -> Result<()> {
        let Self { runner, buffer, follower, .. } = self;
        let mut run = || {
            runner.each(
                &follower.plan,
                row,
                #[inline(always)]
                |row| buffer.update_of(follower, row)?.map_or(Ok(()), |update| visit(buffer, update)),
            )
        };
        match &follower.path {
            None => run(),
            Some(path) => pg::as_role(follower.monitor.owner(), || pg::with_settings(&[(c"search_path", path)], run)),
        }
    }

    fn updates<'a>(&mut self, row: Option<&[Field<'a>]>) -> Result<Vec<Update<'a>>> {
        let mut updates = Vec::new();
        row.map(|row| {
            self.each_update(row, |_, update| {
                updates.push(update);
                Ok(())
            })
        })
        .transpose()?;
        Ok(updates)
    }

    #[inline(always)]
    fn add(&mut self, row: &[Field<'_>]) -> Result<()> {
        let follower = self.follower.clone();
        let op = follower.op();
        self.each_update(
            row,
            #[inline(always)]
            |buffer, update| buffer.push(&follower, update, op),
        )
    }

    /// `overtaken` is given if the row may have changed again since, in a statement whose updates have come first.
    #[inline(always)]
    pub fn insert(&mut self, new: &[Field<'_>], overtaken: Option<TriggerCall<'_>>) -> Result<()> {
        if self.moved.is_none() && overtaken.is_none() {
            return self.add(new);
        }
        let moved = self.moved.take();
        let old: Option<Vec<_>> = moved.as_ref().map(|old| old.iter().map(OwnedField::get).collect());
        self.replace(old.as_deref(), Some(new), overtaken)
    }

    pub fn move_away(&mut self, old: &[Field<'_>]) {
        self.moved = Some(old.iter().map(|field| OwnedField::new(*field, self.buffer.context())).collect());
    }

    /// Deals with a row that has moved, if no insert has followed.
    pub fn settle(&mut self, overtaken: Option<TriggerCall<'_>>) -> Result<()> {
        let Some(old) = self.moved.take() else { return Ok(()) };
        self.replace(Some(&old.iter().map(OwnedField::get).collect::<Vec<_>>()), None, overtaken)
    }

    /// Writes what differs between the updates of two versions of a row.
    #[inline(never)]
    pub fn replace(
        &mut self,
        old: Option<&[Field<'_>]>,
        new: Option<&[Field<'_>]>,
        overtaken: Option<TriggerCall<'_>>,
    ) -> Result<()> {
        let follower = &*self.follower.clone();
        let (op, mut olds, news) = (follower.op(), self.updates(old)?, self.updates(new)?);
        let mut changed = Vec::new();
        for mut new in news {
            let is_pair = |old: &Update<'_>| {
                has_same_key(old, &new)
                    && (op == Op::Set || (old.time == new.time && check_value(new.value - old.value).is_ok()))
            };
            let old = olds.iter().position(is_pair).map(|index| olds.swap_remove(index));
            if old.is_none_or(|old| (old.value, old.time) != (new.value, new.time)) {
                new.value -= old.filter(|_| op == Op::Increment).map_or(0.0, |old| old.value);
                changed.push(new);
            }
        }
        olds.retain(|_| follower.mode != Mode::Readings || follower.query.deletes());
        let overtaken = overtaken.filter(|_| op == Op::Set && olds.len() + changed.len() > 0);
        match overtaken.zip(follower.unique.as_ref()) {
            Some((_, unique)) if follower.mode == Mode::Sums => {
                olds.into_iter().chain(changed).try_for_each(|update| self.buffer.take_back(follower, update))?;
                for row in old.into_iter().chain(new) {
                    self.each_present(&follower.table, &self.same_row(row, unique), Self::add);
                }
                return Ok(());
            }
            // Another row may have the key by now.
            Some((_, unique)) if let Some(old) = old.filter(|_| !olds.is_empty()) => {
                self.each_present(&follower.table, &self.same_row(old, unique), |changes, row| {
                    changes.updates(Some(row)).map(|present| olds.retain(|_| present.is_empty()))
                });
            }
            _ => {}
        }
        olds.into_iter().try_for_each(|old| self.buffer.take_back(follower, old))?;
        changed.into_iter().try_for_each(|new| self.buffer.push(follower, new, op))?;
        // Of two readings of one time the later to arrive wins, so the row's newest version arrives once more.
        if let Some((trigger, table)) = overtaken
            .filter(|_| new.is_some() && !follower.table.is_view())
            .and_then(|trigger| Some((trigger, Relation::of(trigger.table())?)))
        {
            let newest = "ctid = pg_catalog.currtid2($1, $2) AND ctid <> $2".to_string();
            self.each_present(&table, &(newest, vec![Field::of_text(&table.to_string()), trigger.place()]), Self::add);
        }
        Ok(())
    }

    /// A condition and its parameters, for the row that has the unique columns of `row`.
    fn same_row<'a>(&self, row: &[Field<'a>], unique: &[usize]) -> (String, Vec<Field<'a>>) {
        let is_equal = |(number, input): (usize, &usize)| {
            format!(
                "{} {} ${number}",
                self.follower.input_sql(*input),
                pg::equality_sql(pg::base_type(row[*input].type_oid()))
            )
        };
        (
            (1..).zip(unique).map(is_equal).collect::<Vec<_>>().join(" AND "),
            unique.iter().map(|input| row[*input]).collect(),
        )
    }

    /// Visits the inputs of the rows that meet a condition now. This transaction has them locked.
    fn each_present(
        &mut self,
        table: &Relation,
        (condition, params): &(String, Vec<Field<'_>>),
        mut visit: impl FnMut(&mut Self, &[Field<'_>]) -> Result<()>,
    ) {
        let follower = self.follower.clone();
        let inputs: Vec<_> = (0..follower.inputs.len()).map(|input| follower.input_sql(input)).collect();
        let sql = format!("SELECT {} FROM {table} WHERE {condition}", inputs.join(", "));
        follower.as_owner(|| {
            pg::query(View::Latest, &sql, params, |row| {
                visit(self, &(0..inputs.len()).map(|input| row.get(input)).collect::<Vec<_>>())
            })
        });
    }
}
