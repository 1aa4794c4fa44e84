//! What the rows that one statement changes do to one monitor.

use std::cell::Cell;
use std::collections::HashMap;
use std::rc::Rc;

use carbonyl4_core::{Host, Op, check_value, decimal_sum};

use super::buffer::Buffer;
use super::columns::Update;
use super::{Follower, Mode};
use crate::monitor::pending::check_time;
use crate::pg::{self, Column, Context, Field, OwnedField, Result, RowPlan, RowRunner, TriggerCall, View};

pub struct Changes {
    /// The inputs of a row that has moved to another partition, until its new version comes.
    moved: Option<Vec<OwnedField>>,
    /// Whether an outer statement may have written that row, and will not find where it has gone.
    is_moved_own: bool,
    plan: Rc<RowPlan>,
    /// A plan that only copies needs none.
    runner: Option<RowRunner>,
    pub buffer: Buffer,
    pub follower: Rc<Follower>,
}

/// The trigger's call and where the inputs are in its table, if a statement within the present one may have changed the
/// row again, and has passed its updates on first.
pub type Overtaken<'a> = Option<(TriggerCall<'a>, &'a [Column])>;

thread_local! {
    /// The latest time of a replayed reading whose row was then given an earlier one. The gauge still holds that reading.
    static LATEST_WITHDRAWN: Cell<Option<i64>> = const { Cell::new(None) };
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
                // The 0 must overrule the old reading, but not a new one that the deleting transaction dates `now()`.
                // That time is unknown where the transaction is replayed, so there the 0 is as early as it can be.
                let own = old.time.filter(|time| check_time(*time, pg::clock()).is_ok());
                if own.is_some() && pg::is_replaying() {
                    let time = own.max(LATEST_WITHDRAWN.get().min(Some(pg::now())));
                    return self.push_late(follower, Update { value: 0.0, time, ..old });
                }
                self.push(
                    follower,
                    Update { value: 0.0, change: -old.change, time: own.max(Some(pg::now())), ..old },
                    Op::Set,
                )
            }
            Op::Increment => {
                self.check_can_take_back(old);
                self.push(
                    follower,
                    Update { value: -old.value, change: -old.value, rows: -1, corrects: old.sign(), ..old },
                    Op::Increment,
                )
            }
        }
    }

    /// A sum that has held a value of 2⁵³ has lost its last digits.
    fn check_can_take_back(&mut self, old: Update<'_>) {
        if old.value.abs() >= (1u64 << 53) as f64 {
            self.note_lapse("a value was too large to be taken back exactly", old.time);
        }
    }
}

fn compile(follower: &Follower, plan: &Rc<RowPlan>, buffer: &Buffer) -> Option<RowRunner> {
    if plan.only_copies() {
        return None;
    }
    // Compiling simplifies the checks of domains, which can run users' functions.
    let compile = || RowRunner::new(plan.clone(), buffer.context());
    Some(pg::as_role(follower.monitor.owner(), || {
        if follower.runs_any_code { follower.settings.for_any_code(compile) } else { compile() }
    }))
}

impl Changes {
    pub fn new(follower: Rc<Follower>) -> Result<Self> {
        let (plan, buffer) = (follower.plan()?, Buffer::new());
        let runner = compile(&follower, &plan, &buffer);
        Ok(Self { moved: None, is_moved_own: false, plan, runner, buffer, follower })
    }

    #[inline(always)]
    fn each_update<'a>(
        &mut self,
        row: &[Field<'a>],
        mut visit: impl FnMut(&mut Buffer, Update<'a>) -> Result<()>,
    ) -> Result<()> {
        if self.runner.is_some() {
            return self.each_computed_update(row, visit);
        }
        let Self { plan, buffer, follower, .. } = self;
        plan.each_copy(
            row,
            #[inline(always)]
            |row| match buffer.update_of(follower, row)? {
                Some(update) => visit(buffer, update),
                None => Ok(()),
            },
        )
    }

    /// Runs a query that calls functions, under its settings, and as the monitor's owner if that can matter.
    #[inline(never)]
    fn each_computed_update<'a>(
        &mut self,
        row: &[Field<'a>],
        mut visit: impl FnMut(&mut Buffer, Update<'a>) -> Result<()>,
    ) -> Result<()> {
        let Self { runner: Some(runner), buffer, follower, .. } = self else {
            unreachable!("the plan has been compiled")
        };
        let checks_rights = runner.starts_executor();
        let run =
            || runner.each(row, |row| buffer.update_of(follower, row)?.map_or(Ok(()), |update| visit(buffer, update)));
        if follower.runs_any_code {
            pg::as_role(follower.monitor.owner(), || follower.settings.for_any_code(run))
        } else if checks_rights {
            pg::as_role(follower.monitor.owner(), || follower.settings.for_built_ins(run))
        } else {
            follower.settings.for_built_ins(run)
        }
    }

    pub(super) fn updates<'a>(&mut self, row: Option<&[Field<'a>]>) -> Result<Vec<Update<'a>>> {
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

    /// A row on which the query fails must not keep itself from being mended or deleted.
    pub(super) fn old_updates<'a>(&mut self, row: Option<&[Field<'a>]>) -> Result<Vec<Update<'a>>> {
        if self.runner.is_none() || row.is_none() {
            return self.updates(row);
        }
        pg::in_subtransaction(|| self.updates(row)).or_else(|error| {
            if error.is_cancel() {
                return Err(error);
            }
            self.plan = self.follower.plan()?;
            self.runner = compile(&self.follower, &self.plan, &self.buffer);
            self.buffer.note_lapse("its query failed on a row that was to be taken back", None);
            Ok(Vec::new())
        })
    }

    pub fn is_moving_row(&self) -> bool {
        self.moved.is_some()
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

    #[inline(always)]
    pub fn insert(&mut self, new: &[Field<'_>], overtaken: Overtaken<'_>) -> Result<()> {
        if self.moved.is_none() && overtaken.is_none() {
            return self.add(new);
        }
        let moved = self.moved.take();
        let old: Option<Vec<_>> = moved.as_ref().map(|old| old.iter().map(OwnedField::get).collect());
        if old.is_some() && self.is_moved_own && overtaken.is_none() && self.follower.mode == Mode::Readings {
            self.add(new)?;
        }
        self.replace(old.as_deref(), Some(new), overtaken)
    }

    pub fn move_away(&mut self, old: &[Field<'_>], is_own: bool) {
        self.is_moved_own = is_own;
        self.moved = Some(old.iter().map(|field| OwnedField::new(*field, self.buffer.context())).collect());
    }

    /// Deals with a row that has moved, if no insert has followed.
    pub fn settle(&mut self, overtaken: Overtaken<'_>) -> Result<()> {
        let Some(old) = self.moved.take() else { return Ok(()) };
        self.replace(Some(&old.iter().map(OwnedField::get).collect::<Vec<_>>()), None, overtaken)
    }

    /// Of the updates of two versions of a row: the old ones that have gone, and what the new ones change.
    fn difference<'a>(&mut self, olds: Vec<Update<'a>>, news: Vec<Update<'a>>) -> Result<[Vec<Update<'a>>; 2]> {
        if olds.is_empty() || news.is_empty() {
            return Ok([olds, news]);
        }
        let (Self { buffer, follower, .. }, mut changed) = (self, Vec::new());
        let (op, mut unpaired) = (follower.op(), HashMap::<_, Vec<usize>>::new());
        let name_of = |buffer: &mut Buffer, update: Update<'_>| {
            Context::current().check_interrupts();
            buffer.name_of(follower, update).map(|name| (name, update.time.filter(|_| op == Op::Increment)))
        };
        for (index, old) in olds.iter().enumerate().rev() {
            unpaired.entry(name_of(buffer, *old)?).or_default().push(index);
        }
        let mut olds: Vec<_> = olds.into_iter().map(Some).collect();
        for mut new in news {
            let is_pair = |old: &mut Update<'_>| {
                // A counter keeps the negative rows of a period apart.
                let may_add = old.sign() == new.sign() || follower.mode != Mode::Counts { has_time: true };
                old.group.equals(new.group)
                    && (op == Op::Set || (may_add && check_value(new.value - old.value).is_ok()))
            };
            let old = unpaired
                .get_mut(&name_of(buffer, new)?)
                .and_then(Vec::pop)
                .and_then(|index| olds[index].take_if(is_pair));
            if let Some(old) = old.filter(|old| old.time > new.time && follower.query.deletes() && pg::is_replaying()) {
                LATEST_WITHDRAWN.set(LATEST_WITHDRAWN.get().max(old.time));
            }
            if old.is_none_or(|old| (old.value, old.time) != (new.value, new.time)) {
                new.change = decimal_sum(new.value, old.map_or(0.0, |old| -old.value));
                if let Some(old) = old.filter(|_| op == Op::Increment) {
                    buffer.check_can_take_back(old);
                    (new.value, new.rows, new.corrects) = (new.change, 0, old.sign());
                }
                changed.push(new);
            }
        }
        Ok([olds.into_iter().flatten().collect(), changed])
    }

    /// Writes what differs between the updates of two versions of a row.
    #[inline(never)]
    pub fn replace(
        &mut self,
        old: Option<&[Field<'_>]>,
        new: Option<&[Field<'_>]>,
        overtaken: Overtaken<'_>,
    ) -> Result<()> {
        if old.zip(new).is_some_and(|(old, new)| old.iter().zip(new).all(|(old, new)| old.is_identical(*new))) {
            return Ok(());
        }
        let follower = &*self.follower.clone();
        let (op, olds, news) = (follower.op(), self.old_updates(old)?, self.updates(new)?);
        let [mut gone, changed] = self.difference(olds, news)?;
        gone.retain(|_| follower.mode != Mode::Readings || follower.query.deletes());
        let overtaken = overtaken.filter(|_| op == Op::Set && gone.len() + changed.len() > 0);
        match overtaken.zip(follower.unique.as_ref()) {
            Some((_, unique)) if follower.mode == Mode::Sums => {
                // The keys are cleared, and set anew from the table. The total changes only by what this row has done.
                let changed = changed.into_iter().map(|new| Update { change: -new.change, ..new });
                gone.into_iter().chain(changed).try_for_each(|update| self.buffer.take_back(follower, update))?;
                let set_anew = |changes: &mut Self, row: &[Field<'_>]| {
                    changes
                        .each_update(row, |buffer, update| buffer.push(follower, Update { change: 0.0, ..update }, op))
                };
                return old.into_iter().chain(new).try_for_each(|row| self.each_present(row, unique, set_anew));
            }
            // Another row may have the key by now.
            Some((_, unique)) if let Some((old, update)) = old.zip(gone.first().copied()) => {
                let name = self.buffer.name_of(follower, update)?;
                self.each_present(old, unique, |changes, row| {
                    for present in changes.updates(Some(row))? {
                        let is_taken = changes.buffer.name_of(follower, present)? == name;
                        gone.retain(|_| !is_taken);
                    }
                    Ok(())
                })?;
            }
            _ => {}
        }
        gone.into_iter().try_for_each(|old| self.buffer.take_back(follower, old))?;
        let push = |buffer: &mut Buffer, earlier: i64| {
            let dated = |new: &Update<'_>| new.time.map(|time| time - earlier);
            changed.iter().try_for_each(|new| buffer.push(follower, Update { time: dated(new), ..*new }, op))
        };
        // Of two readings of one time the later to arrive wins. So if the row has changed again, its newest version
        // arrives once more. A 0 cannot, nor can a row that has moved: this reading yields to those by a microsecond.
        let push_superseded = |(trigger, inputs): (TriggerCall<'_>, _)| {
            trigger.if_changed_again(inputs, |newest| {
                let may_have_moved =
                    newest.is_none() && (follower.table.is_partitioned() || follower.table.is_partition());
                push(&mut self.buffer, (follower.query.deletes() || may_have_moved).into())?;
                newest.map_or(Ok(()), |newest| self.add(newest))
            })
        };
        overtaken.filter(|_| new.is_some()).and_then(push_superseded).unwrap_or_else(|| push(&mut self.buffer, 0))
    }

    /// Visits the inputs of the row that has the `unique` columns of `row` now. This transaction has it locked.
    fn each_present(
        &mut self,
        row: &[Field<'_>],
        unique: &[usize],
        mut visit: impl FnMut(&mut Self, &[Field<'_>]) -> Result<()>,
    ) -> Result<()> {
        let follower = self.follower.clone();
        let inputs: Vec<_> = (0..follower.inputs.len()).map(|input| follower.input_sql(input)).collect();
        let is_equal = |(number, input): (usize, &usize)| {
            pg::equals_sql(&inputs[*input], &format!("${number}"), row[*input].type_oid())
        };
        let params: Vec<_> = unique.iter().map(|input| row[*input]).collect();
        follower.as_owner(|| {
            follower.prepare_to_read()?;
            let condition = (1..).zip(unique).map(is_equal).collect::<Vec<_>>().join(" AND ");
            let sql = format!("SELECT {} FROM {} WHERE {condition}", inputs.join(", "), follower.table);
            pg::query(View::Latest, &sql, &params, |row| {
                visit(self, &(0..inputs.len()).map(|input| row.get(input)).collect::<Vec<_>>())
            });
            Ok(())
        })
    }
}
