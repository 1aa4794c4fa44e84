//! What a change of options does to their data.

use carbonyl4_time::Grid;
use serde_json::json;

use super::first_release::is_of_first_release;
use super::fold::{store_state, summary, take_state};
use super::options::{grid, horizon, length_sql};
use super::periods::Periods;
use super::tables::constrain_key_type;
use super::timeline::Timeline;
use crate::monitor::definition::{Monitor, Options};
use crate::pg::{self, Result, View};

/// What the stored periods cannot tell a reader. It is held as the options are, in a constraint.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Past {
    /// Earlier periods had another `carry`, or there were none.
    pub carry_since: Option<i64>,
    /// A shorter `keep` has let earlier periods go.
    pub kept_from: Option<i64>,
    /// Earlier periods may have another length.
    pub length_since: Option<i64>,
}

impl Past {
    pub fn of(monitor: &Monitor) -> Result<Self> {
        let [json] =
            Options::held_by(monitor.state.constraint(c"past", View::Latest).as_ref(), monitor.extension())[..]
        else {
            return Ok(Self::default());
        };
        let json = Options::json_of(json)?;
        let [carry_since, kept_from, length_since] =
            ["carry_since", "kept_from", "length_since"].map(|name| json[name].as_i64());
        Ok(Self { carry_since, kept_from, length_since })
    }

    fn note_changes(monitor: &Monitor, before: &Options) -> Result<()> {
        let (state, now) = (summary(monitor, View::Next), pg::now());
        // A first period takes on all that came before it, so it is like none of the later ones.
        let is_first = before.period.is_none() && state.info.is_some_and(|info| info.updates > 0);
        // A change of period can leave the state blank.
        let newest = state.period_start.or(Self::of(monitor)?.length_since.map(|_| now));
        let written = if is_first { grid(&monitor.options).zip(Some(now)) } else { grid(before).zip(newest) };
        // The SQL of 0.2.0 has no function to hold it.
        let Some((old, newest)) = written.filter(|_| monitor.extension().gauge_type.is_some()) else { return Ok(()) };
        let (known, carry) = (Self::of(monitor)?, monitor.options.carry);
        let last_of_old_carry = if carry == 0.0 { newest } else { newest.max(now) };
        let carry_since = (is_first || carry != before.carry).then(|| old.period(last_of_old_carry).end);
        let old_edge = horizon(before, now).filter(|edge| Some(*edge) > horizon(&monitor.options, now));
        let new = grid(&monitor.options).filter(|new| *new != old);
        let length_since = new.map(|new| new.period(now).end.max(old.period(now).end)).max(known.length_since);
        let is_mixed = carry == 0.0 && old_edge < known.length_since;
        let kept_from = old_edge.map(|edge| {
            if is_mixed { old.period(edge).end.min(old.period(now).start) } else { old.period(edge).start }
        });
        let past = Self {
            carry_since: carry_since.max(known.carry_since),
            kept_from: kept_from.max(known.kept_from),
            length_since,
        };
        if past != known {
            let json =
                json!({ "carry_since": past.carry_since, "kept_from": past.kept_from, "length_since": length_since });
            let (state, check) = (&monitor.state, Options::holding_sql(&json, monitor.extension()));
            pg::define(&format!("ALTER TABLE {state} DROP CONSTRAINT IF EXISTS past, ADD CONSTRAINT past {check}"));
        }
        Ok(())
    }
}

/// Gets a monitor ready to fold and to be altered. In one of 0.1.0, only the state knows the parameters.
pub fn adopt_state(monitor: &mut Monitor) {
    constrain_key_type(&monitor.objects, monitor.key);
    if let Some(info) = is_of_first_release(monitor).then(|| summary(monitor, View::Next).info).flatten() {
        monitor.options.params = info.params;
    }
}

/// Brings the state from the options `before` to the monitor's. On a copy, the publisher does that.
pub fn take_on_options(monitor: &Monitor, before: &Options, capacity: Option<usize>) -> Result<()> {
    Past::note_changes(monitor, before)?;
    let (new_grid, carry) = (grid(&monitor.options), monitor.options.carry);
    let regrids = new_grid.filter(|new_grid| Some(*new_grid) != grid(before));
    let catches_up = carry != before.carry && carry != 0.0;
    if (regrids.is_none() && !catches_up && capacity.is_none()) || monitor.is_copy() {
        return Ok(());
    }
    monitor.changing(|| {
        let mut state = take_state(monitor, "")?.expect("the state has a row");
        (state.grid, state.carry) = (grid(before), before.carry);
        if let Some(new_grid) = regrids {
            regrid(monitor, &mut state, new_grid)?;
        } else if let Some(mut periods) = Periods::of(monitor, &state)?.filter(|_| catches_up && state.start.is_some())
        {
            // The new carry applies from the present period on.
            let present = state.destination(Some(pg::now())).max(state.start);
            periods.switch(&mut state, present)?;
        }
        if let Some(capacity) = capacity {
            state.filling.sketch()?.resize(capacity)?;
        }
        store_state(monitor, Some(&mut state), None)
    })
}

/// Moves the state to periods of another length. Closed periods stay.
fn regrid(monitor: &Monitor, state: &mut Timeline, new_grid: Grid) -> Result<()> {
    let (time, carries) = (Some(pg::now()).max(state.start), monitor.options.carry != 0.0);
    let old_periods = Periods::of(monitor, state)?;
    if let Some(old_periods) = &old_periods {
        old_periods.store(state, time)?;
        if carries {
            state.move_to(state.destination(time))?;
        }
    }
    state.grid = Some(new_grid);
    let periods = Periods::of(monitor, state)?.expect("the state has a grid");
    let table = &periods.table;
    if old_periods.is_some() && !carries {
        // Its updates have been counted. If the new length was in use before, its newest period is the state again.
        *state = state.blank()?;
        let sql = format!(
            "DELETE FROM {table} WHERE (period_start, period_end) = (
                SELECT period_start, period_end FROM {table}
                WHERE period_end - period_start = {} ORDER BY 1 DESC LIMIT 1
            ) RETURNING period_start, sketch",
            length_sql(Some(new_grid))
        );
        periods.load(state, &sql, &[]);
    } else if let Some(time) =
        time.filter(|_| state.start.is_some() || state.filling.sketch().is_ok_and(|sketch| sketch.updates() > 0))
    {
        let start = *state.start.insert(new_grid.period(time).start);
        // If this very period was in use before, its stored sketch ends here, and makes way for the state's.
        let sql = format!(
            "UPDATE {table} SET period_end = least(greatest($3, $1), $2 - interval '1 microsecond')
            WHERE period_start = $1 AND period_end = $2"
        );
        pg::execute(&sql, &[&periods.bounds(start)[..], &[pg::Field::of_timestamp(Some(pg::clock()))]].concat());
    }
    Ok(())
}
