//! `carb_read` of one of them, from the rows that its history view would have.

use carbonyl4_time::{Frame, Grid, Span, tamed};

use super::alter::Past;
use super::fold::summary;
use super::options::{grid, horizon, length_sql};
use super::timeline::share_left;
use super::views::{every_period_sql, sketch_sql};
use crate::monitor::definition::{Monitor, Part};
use crate::monitor::engines::common::{Measure, Question, shown};
use crate::pg::{self, Context, Field, Result, Row, SqlError, View};
use crate::sketches::{Total, Value, seconds};

struct History<'m> {
    monitor: &'m Monitor,
    grid: Grid,
    now: i64,
    /// The table of closed periods.
    periods: String,
    context: Context,
}

fn query_time(sql: &str, times: &[i64]) -> Option<i64> {
    let params: Vec<_> = times.iter().map(|time| Field::of_timestamp(Some(*time))).collect();
    pg::query_one(View::Caller, sql, &params, |row| row.get(0).timestamp()).flatten()
}

fn span_of(row: &Row<'_>) -> Result<Option<Span>> {
    Ok(row.get(0).timestamp()?.zip(row.get(1).timestamp()?).map(|(start, end)| Span { start, end }))
}

fn query_span(sql: &str, times: &[i64]) -> Option<Span> {
    let params: Vec<_> = times.iter().map(|time| Field::of_timestamp(Some(*time))).collect();
    pg::query_one(View::Caller, sql, &params, |row| span_of(&row)).flatten()
}

fn read_sketch(monitor: &Monitor, sql: &str, params: &[Field<'_>]) -> Option<Value> {
    let context = Context::current();
    pg::query_one(View::Caller, sql, params, |row| Value::of_plain(row.get(0), monitor.extension(), context)).flatten()
}

impl History<'_> {
    /// Visits, in the order of time, the periods that meet a condition on `$1` and `$2`, which are the ends of `span`.
    fn each(&self, condition: &str, span: Span, mut visit: impl FnMut(Span, Value) -> Result<()>) -> Result<()> {
        let sql = format!("SELECT * FROM {} WHERE {condition} ORDER BY 1, 2", every_period_sql(self.monitor)?);
        pg::query(View::Caller, &sql, &[span.start, span.end].map(|time| Field::of_timestamp(Some(time))), |row| {
            let sketch = Value::of_plain(row.get(2), self.monitor.extension(), self.context)?;
            span_of(&row)?.zip(sketch).map_or(Ok(()), |(period, sketch)| visit(period, sketch))
        });
        Ok(())
    }

    /// A closed period keeps the length that it had. Where there is none, the next says what the length was.
    fn period_at(&self, time: i64) -> Span {
        let sql = format!(
            "SELECT period_start, period_end FROM {} WHERE period_end > $1 ORDER BY 2, 1 LIMIT 1",
            self.periods
        );
        match query_span(&sql, &[time]).filter(|_| time < self.grid.period(self.now).start) {
            Some(closed) if closed.contains(time) => closed,
            Some(closed) if (1..self.grid.0).contains(&closed.length()) => Grid(closed.length()).period(time),
            _ => self.grid.period(time),
        }
    }

    /// Totals of different lengths can overlap. Then a range has to be long enough for the longest.
    fn longest_period_at(&self, time: i64) -> Span {
        let (Monitor { state, objects, .. }, own) = (self.monitor, self.grid.period(time));
        let sql = format!(
            "SELECT * FROM (
                SELECT period_start, period_end FROM {} WHERE period_start <= $1 AND period_end > $1
                UNION ALL SELECT $2, $3 WHERE $3 > $4
                    OR EXISTS (SELECT FROM {state} WHERE period_start = $2)
                    OR EXISTS (SELECT FROM {} WHERE at >= $2 AND at < $3)
            ) AS periods ORDER BY period_end - period_start DESC LIMIT 1",
            self.periods, objects.updates
        );
        query_span(&sql, &[time, own.start, own.end, self.now]).unwrap_or_else(|| self.period_at(time))
    }

    /// Where what is kept starts. Among totals of several lengths, short ones may have gone from within a long one.
    fn edge(&self, horizon: i64, is_mixed: bool) -> i64 {
        let start = self.period_at(horizon).start;
        if !is_mixed {
            return start;
        }
        let end = self.longest_period_at(horizon - 1).end.max(self.grid.period(horizon - 1).end);
        end.min(self.grid.period(self.now).start).max(start)
    }

    /// Each period goes by its own middle. Returns the start of the first that counts.
    fn add_totals(&self, question: Question, kept_from: i64, total: &mut Total) -> Result<i64> {
        let asked =
            Span { start: question.range.since.unwrap_or(i64::MIN), end: question.range.until.unwrap_or(i64::MAX) };
        let (kept, mut first) = (Span { start: asked.start.max(kept_from), ..asked }, i64::MAX);
        self.each("period_end > $1 AND period_start < $2", kept, |period, sketch| {
            let elapsed = period.elapsed(self.now);
            if !asked.contains(elapsed.start + elapsed.length() / 2) {
                return Ok(());
            }
            first = first.min(period.start);
            total.add(sketch)
        })?;
        Ok(first)
    }

    /// Visits each sketch that is in force within a span, with its own period and the part of the span that it has.
    fn each_in_force(&self, span: Span, mut visit: impl FnMut(Value, Span, Span) -> Result<()>) -> Result<()> {
        let length = length_sql(Some(self.grid));
        let is_of_grid = format!("period_end - period_start = {length}");
        let sql = format!(
            "SELECT period_start FROM {} WHERE period_start <= $1 AND {is_of_grid} ORDER BY 1 DESC LIMIT 1",
            self.periods
        );
        let (from, mut last) = (query_time(&sql, &[span.start]).unwrap_or(i64::MIN), None);
        let mut hold_until = |last: Option<(Span, Value)>, end: i64| match last {
            Some((period, sketch)) if end > span.start => {
                visit(sketch, period, Span { start: period.start.max(span.start), end })
            }
            _ => Ok(()),
        };
        let condition = format!("period_start >= $1 AND period_start < $2 AND {is_of_grid}");
        self.each(&condition, Span { start: from, ..span }, |period, sketch| {
            hold_until(last.replace((period, sketch)), period.start)
        })?;
        hold_until(last, span.end)
    }

    fn add_values_at(&self, boundary: i64, sign: f64, total: &mut Total) -> Result<()> {
        self.each_in_force(self.grid.period(boundary - 1), |sketch, own, held| {
            let factor = sign * share_left(self.monitor.options.carry, self.grid, own.start, held.start);
            total.add(if factor == 1.0 { sketch } else { sketch.scaled(factor, self.context)?.into() })
        })
    }

    /// The integral of a value of 1 that fades from the start of `held` on.
    fn weight(&self, held: Span) -> f64 {
        let (carry, last) = (self.monitor.options.carry, self.grid.period(held.end - 1));
        let left = share_left(carry, self.grid, held.start, last.start);
        let whole_periods =
            if carry == 1.0 { ((last.start - held.start) / self.grid.0) as f64 } else { (1.0 - left) / (1.0 - carry) };
        whole_periods * seconds(self.grid.0) + left * seconds(last.elapsed(self.now).length())
    }

    fn mean(&self, span: Span, mut total: Total) -> Result<Value> {
        let mut first = None;
        self.each_in_force(span, |sketch, own, held| {
            first.get_or_insert(held.start);
            let share = share_left(self.monitor.options.carry, self.grid, own.start, held.start);
            total.add(sketch.scaled(share * self.weight(held), self.context)?.into())
        })?;
        let counted = Span { start: first.unwrap_or(span.end), end: span.end }.elapsed(self.now);
        if counted.is_empty() {
            return self.add_values_at(span.end, 1.0, &mut total).and_then(|()| total.finish());
        }
        let mut mean = total.take()?;
        mean.divide(seconds(counted.length()))?;
        Ok(mean.into())
    }

    /// Where values carry, the time from which the periods have the present length and one of them is in force. The
    /// change itself may have come in any idle stretch before that.
    fn regridded(&self) -> Option<i64> {
        let (periods, state, length) = (&self.periods, &self.monitor.state, length_sql(Some(self.grid)));
        let sql = format!(
            "SELECT coalesce(
                (SELECT min(period_end) FROM {periods}
                    WHERE period_end >= other_end AND period_end - period_start = {length}),
                greatest(other_end, (SELECT period_start + {length} FROM {state}))
            ) FROM (SELECT max(period_end) FROM {periods} WHERE period_end - period_start <> {length})
                AS others (other_end)
            WHERE other_end IS NOT NULL"
        );
        (self.monitor.options.carry != 0.0).then(|| query_time(&sql, &[])).flatten()
    }

    /// Refuses to go back to where the sketches meant something else.
    fn check_is_alike(&self, time: i64, past: Past, kept_from: i64) -> Result<()> {
        let Some(since) = self.regridded().max(past.carry_since).filter(|since| *since > time.max(kept_from)) else {
            return Ok(());
        };
        let is_total = self.monitor.options.carry == 0.0;
        let since =
            shown(self.grid.period(if is_total { self.longest_period_at(since - 1).end } else { since } - 1).end);
        Err(SqlError::invalid_parameter("the range goes back to before the monitor's period or carry was changed")
            .with_hint(format!(
                "Ask for a range from '{since}' on, or read {}.",
                self.monitor.objects.name(Part::History)
            )))
    }
}

pub fn answer(monitor: &Monitor, question: Question) -> Result<Option<Value>> {
    let Monitor { objects, options, .. } = monitor;
    let Some(grid) = grid(options) else {
        return Ok(read_sketch(monitor, &format!("SELECT sketch FROM {}", objects.required(Part::Sketch)?), &[]));
    };
    let (state, past, context) = (summary(monitor, View::Caller), Past::of(monitor)?, Context::current());
    let newest = query_time(&format!("SELECT max(at) FROM {}", objects.updates), &[]).max(state.period_start);
    let now = tamed(pg::statement_start().max(newest.unwrap_or(i64::MIN)));
    let history = History { monitor, grid, now, periods: objects.required(Part::Periods)?.to_string(), context };
    let is_total = question.measure == Measure::Total;
    let edge =
        horizon(options, now).map(|horizon| history.edge(horizon, is_total && Some(horizon) < past.length_since));
    let kept_from = edge.max(past.kept_from).unwrap_or(i64::MIN);
    let period_at = |time| if is_total { history.longest_period_at(time) } else { history.period_at(time) };
    let Some(span) = question.span(&Frame { now, kept_from, period_at })? else {
        return Ok(None);
    };
    if question.measure == Measure::Last && span.end > now {
        return Ok(read_sketch(monitor, &sketch_sql(monitor, "$1")?, &[Field::of_timestamp(Some(now))]));
    }
    history.check_is_alike(if question.measure == Measure::Last { span.end } else { span.start }, past, kept_from)?;

    let params = state.info.map_or(options.params, |info| info.params);
    let is_one_sketch = question.measure == Measure::Last || (is_total && span.length() <= grid.0);
    let mut total = Total::new(None, if is_one_sketch { params } else { Question::combined(params) }, context);
    match question.measure {
        Measure::Total => {
            history.check_is_alike(history.add_totals(question, kept_from, &mut total)?, past, i64::MIN)?
        }
        Measure::Last => history.add_values_at(span.end, 1.0, &mut total)?,
        Measure::Change if span.is_empty() => {}
        Measure::Change => history
            .add_values_at(span.end, 1.0, &mut total)
            .and_then(|()| history.add_values_at(span.start, -1.0, &mut total))?,
        Measure::Mean => return history.mean(span, total).map(Some),
    }
    total.value.take_if(|_| is_one_sketch).map_or_else(|| total.finish(), Ok).map(Some)
}
