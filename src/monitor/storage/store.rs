//! A monitor's tables at one time, and the statements on `NAME_groups`. In each, `$1` is the group.

use std::cell::OnceCell;

use carbonyl4_core::Params;
use carbonyl4_time::{Kept, Ladder, Span, tamed};

use super::{Calendar, Segment, State};
use crate::monitor::definition::{Monitor, Part, unusable, write_row};
use crate::pg::{self, Context, Field, Relation, Result, Row, View};
use crate::sketches::{Total, Value};

/// Both are nearly always 0, which is stored as NULL.
pub(super) fn surplus_and_error(surplus: i64, total_error: f64) -> [Field<'static>; 2] {
    let error = Field::of_output(pgrx::pg_sys::FLOAT8OID, (total_error != 0.0).then(|| pg::float(total_error)));
    [Field::of_bigint((surplus != 0).then_some(surplus)), error]
}

pub struct Head {
    /// `None` in a gauge without periods.
    pub period: Option<Span>,
    pub value: Value,
    /// When the group next needs pruning.
    pub due: Option<i64>,
    /// These are as in a [`Segment`].
    pub surplus: i64,
    pub negatives: Option<Value>,
    pub total_error: f64,
    /// From when on a gauge's closed periods have their entries' times, if any may.
    pub timed_from: Option<i64>,
    /// Where the last span ends that a gauge has in doubt.
    pub doubted_until: Option<i64>,
}

impl Head {
    pub fn new(period: Option<Span>, value: Value) -> Self {
        Self {
            period,
            value,
            due: None,
            surplus: 0,
            negatives: None,
            total_error: 0.0,
            timed_from: None,
            doubted_until: None,
        }
    }
}

/// A counter's or gauge's tables at one time.
pub struct Store<'m> {
    pub monitor: &'m Monitor,
    pub view: View,
    pub now: i64,
    /// The newest time at which a folded row counts.
    pub newest: Option<i64>,
    /// `None` for a gauge without periods.
    pub kept: Option<Kept<Calendar>>,
    /// Where sketches are kept that outlast a row of a query.
    pub context: Context,
    pub groups: Relation,
    pub periods: Relation,
    pub is_group: String,
    /// A question may run these for thousands of groups.
    pub(super) rows_back_sql: OnceCell<String>,
    head_of_group_sql: OnceCell<String>,
}

impl<'m> Store<'m> {
    pub fn new(monitor: &'m Monitor, view: View, state: &State, time: i64) -> Result<Self> {
        let Monitor { objects, options, .. } = monitor;
        let now = tamed(time).max(state.newest.unwrap_or(i64::MIN));
        if options.is_outdated && state.lacks_offsets(options) {
            return Err(unusable(&objects.shown(), ""));
        }
        let kept = state.ladder(monitor).map(|ladder| Kept::new(ladder, options.retention(), state.horizons, now));
        let (groups, periods) = (objects.required(Part::Groups)?, objects.required(Part::Periods)?);
        let (context, is_group) = (Context::current(), monitor.group.matches_sql("group_id"));
        let (rows_back_sql, head_of_group_sql) = Default::default();
        Ok(Self {
            monitor,
            view,
            now,
            newest: state.newest,
            kept,
            context,
            groups,
            periods,
            is_group,
            rows_back_sql,
            head_of_group_sql,
        })
    }

    pub fn is_gauge(&self) -> bool {
        self.monitor.options.is_gauge()
    }

    pub fn segment(&self, written: Span, sum: Option<Value>, last: Option<Value>) -> Segment {
        Segment {
            written,
            sum: self.total(sum),
            last,
            surplus: 0,
            negatives: Total::new(None, self.monitor.options.params, self.context),
            total_error: 0.0,
        }
    }

    /// A sum at the monitor's capacity.
    pub fn total(&self, first: Option<Value>) -> Total {
        self.total_at(first, self.monitor.options.params)
    }

    pub fn total_at(&self, first: Option<Value>, params: Params) -> Total {
        if self.is_gauge() {
            Total::new(first, params, self.context)
        } else {
            Total::of_counts(first, params, self.context)
        }
    }

    pub fn kept(&self) -> &Kept<Calendar> {
        self.kept.as_ref().expect("this is asked only of a monitor with periods")
    }

    pub fn ladder(&self) -> &Ladder<Calendar> {
        &self.kept().ladder
    }

    pub fn plain(&self, field: Field<'_>) -> Result<Option<Value>> {
        Value::of_plain(field, self.monitor.extension(), self.context)
    }

    /// The columns for [`Self::head_of`].
    pub fn head_sql(&self) -> String {
        let added = self.monitor.added_sql(&["surplus", "negatives", "timed_from", "doubted_until", "total_error"]);
        format!("period_start, due, sum, timed, {added}")
    }

    pub fn head_of(&self, row: &Row<'_>) -> Result<Head> {
        let value = Value::of_either([row.get(2), row.get(3)], self.monitor.extension(), self.context)?;
        let value = value.map_or_else(|| Value::empty(self.monitor.options.params, self.context), Ok)?;
        let start = row.get(0).timestamp()?.map_or(self.now, tamed);
        Ok(Head {
            period: self.kept.as_ref().map(|kept| kept.ladder.period(0, start)),
            value,
            due: row.get(1).timestamp()?,
            surplus: row.get(4).bigint()?.unwrap_or(0),
            negatives: self.plain(row.get(5))?,
            timed_from: row.get(6).timestamp()?.filter(|_| self.kept.is_some()),
            doubted_until: row.get(7).timestamp()?,
            total_error: row.get(8).float()?.unwrap_or(0.0),
        })
    }

    pub fn head(&self, group: Field<'_>) -> Option<Head> {
        let spell = || format!("SELECT {} FROM {} WHERE {}", self.head_sql(), self.groups, self.is_group);
        pg::query_one(self.view, self.head_of_group_sql.get_or_init(spell), &[group], |row| self.head_of(&row))
    }

    pub fn write_head(&self, group: Field<'_>, head: &Head, is_new: bool) -> Result<()> {
        let (groups, [sum, timed]) = (&self.groups, Value::fields(Some(&head.value), self.monitor.extension())?);
        let sql = if is_new {
            format!(
                "INSERT INTO {groups} (group_id, period_start, due, sum, timed, surplus, negatives, timed_from, doubted_until, total_error)
                VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10)"
            )
        } else {
            format!(
                "UPDATE {groups} SET period_start = $2, due = $3, sum = $4, timed = $5, surplus = $6, negatives = $7,
                    timed_from = $8, doubted_until = $9, total_error = $10 WHERE {}",
                self.is_group
            )
        };
        let [start, due, timed_from, doubted_until] =
            [head.period.map(|period| period.start), head.due, head.timed_from, head.doubted_until]
                .map(Field::of_timestamp);
        let [surplus, error] = surplus_and_error(head.surplus, head.total_error);
        let [negatives, _] = Value::fields(head.negatives.as_ref(), self.monitor.extension())?;
        write_row(&sql, &[group, start, due, sum, timed, surplus, negatives, timed_from, doubted_until, error])
    }
}
