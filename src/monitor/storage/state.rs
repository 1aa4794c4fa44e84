//! The one row of a counter's or gauge's `NAME_state`.

use carbonyl4_time::{Horizons, MOST_LEVELS, tamed};

use super::write_row;
use crate::monitor::catalog::Monitor;
use crate::pg::{self, Field, Result, View};

#[derive(Clone, Copy)]
pub struct State {
    pub folded_seq: i64,
    pub folded_at: Option<i64>,
    /// The start of the first period that any group has written.
    pub first: Option<i64>,
    /// The newest time at which a folded row counts.
    pub newest: Option<i64>,
    pub horizons: Horizons,
}

impl Default for State {
    fn default() -> Self {
        Self { folded_seq: 0, folded_at: None, first: None, newest: None, horizons: Horizons::NONE }
    }
}

impl State {
    /// After a restore of the schema alone there is none.
    pub fn make_sure_of_row(monitor: &Monitor) {
        let state = &monitor.state;
        if !pg::exists(View::Next, &format!("SELECT FROM {state}"), &[]) {
            pg::execute(&format!("INSERT INTO {state} DEFAULT VALUES ON CONFLICT DO NOTHING"), &[]);
        }
    }

    /// `locking` ends the query.
    pub fn read(monitor: &Monitor, view: View, locking: &str) -> Option<Self> {
        let horizons = "horizons[1], horizons[2], horizons[3], horizons[4], horizons[5], horizons[6]";
        let sql =
            format!("SELECT folded_seq, folded_at, first_at, newest_at, {horizons} FROM {} {locking}", monitor.state);
        pg::query_one(view, &sql, &[], |row| {
            let time = |index| row.get(index).timestamp().map(|time| time.filter(|time| *time > i64::MIN).map(tamed));
            let mut horizons = Horizons::NONE;
            for level in 0..MOST_LEVELS {
                horizons.0[level] = time(4 + level)?.unwrap_or(i64::MIN);
            }
            let folded_seq = row.get(0).bigint()?.unwrap_or(0);
            Ok(Self { folded_seq, folded_at: time(1)?, first: time(2)?, newest: time(3)?, horizons })
        })
    }

    pub fn write(&self, monitor: &Monitor) -> Result<()> {
        let times = [Some(pg::clock()), self.first, self.newest].into_iter().chain(self.horizons.0.map(Some));
        let params: Vec<_> = times.map(Field::of_timestamp).chain([Field::of_bigint(Some(self.folded_seq))]).collect();
        let sql = format!(
            "UPDATE {} SET folded_at = $1, first_at = $2, newest_at = $3, horizons = ARRAY[$4, $5, $6, $7, $8, $9],
                folded_seq = $10",
            monitor.state
        );
        write_row(&sql, &params)
    }
}
