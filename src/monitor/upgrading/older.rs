//! An older monitor as it is stored, and what it can become.

use carbonyl4_core::{Params, StoredSketch};
use serde_json::json;

use super::timeline::Grid;
use crate::monitor::definition::{Kind, Objects, Options, Part};
use crate::monitor::managing::define_check_trigger;
use crate::pg::{self, Field, Relation, Result, View};

pub struct OlderMonitor {
    pub objects: Objects,
    pub state: Relation,
    /// The closed periods, if it has a period.
    pub periods: Option<Relation>,
    pub grid: Option<Grid>,
    pub carry: f64,
    /// Those of a counter or a gauge in its place.
    pub options: Options,
    /// Earlier periods had another `carry`, or there were none.
    carry_since: Option<i64>,
    /// A shorter `keep` has let earlier periods go.
    pub kept_from: Option<i64>,
}

impl OlderMonitor {
    pub fn open(objects: Objects) -> Result<Self> {
        let (state, extension) = (objects.required(Part::State)?, &objects.extension);
        let [held, past] = [c"options", c"past"].map(|name| state.constraint(name, View::Latest));
        // A monitor of 0.1.0 has no options.
        let arguments = Options::held_by(held.as_ref(), extension).try_into();
        let [template, period, keep, carry, auto_fold] = arguments.unwrap_or([Field::of_bigint(None); 5]);
        let params_of = |sketch: Field<'_>| -> Result<Option<Params>> {
            Ok(sketch.slices(extension.sketch_type)?.map(StoredSketch::open).transpose()?.map(|own| own.info().params))
        };
        let sql = format!("SELECT sketch FROM {state}");
        let stored = || pg::query_one(View::Latest, &sql, &[], |row| params_of(row.get(0))).flatten();
        let params = pg::as_role(state.owner, stored).or(params_of(template)?).unwrap_or_default();
        let (period, carry) = (period.interval()?, carry.float()?.unwrap_or(1.0));
        let options = Options {
            period,
            keep: keep.interval()?,
            auto_fold: auto_fold.boolean()? != Some(false),
            ..Options::new(if carry == 0.0 { Kind::Counter } else { Kind::Gauge }, params)
        };
        let (periods, past) =
            (period.map(|_| objects.required(Part::Periods)), Options::json_in(past.as_ref(), extension));
        Ok(Self {
            periods: periods.transpose()?,
            grid: period.map(Grid::of).transpose()?,
            carry,
            options,
            carry_since: past["carry_since"].as_i64(),
            kept_from: past["kept_from"].as_i64(),
            state,
            objects,
        })
    }

    /// Whether every stored period has the present length and meaning.
    fn has_uniform_history(&self) -> bool {
        let Some((periods, grid)) = self.periods.as_ref().zip(self.grid) else { return true };
        let sql = format!(
            "SELECT count(*) FILTER (WHERE extract(epoch FROM period_end - period_start) * 1000000 <> $1),
                count(*) FILTER (WHERE period_start < $2)
            FROM (SELECT period_start, period_end FROM {periods} UNION ALL SELECT period_start, NULL FROM {}) AS p",
            self.state
        );
        let params = [Field::of_bigint(Some(grid.0)), Field::of_timestamp(self.carry_since)];
        let count =
            || pg::query_one(View::Latest, &sql, &params, |row| Ok((row.get(0).bigint()?, row.get(1).bigint()?)));
        let (other_length, other_carry) = pg::as_role(self.state.owner, count).unwrap_or_default();
        // The period that a gauge's later ones build on holds its values, whatever came before.
        other_length == Some(0) && other_carry <= Some(self.options.is_gauge().into())
    }

    /// Returns what the monitor has become.
    pub fn upgrade(self) -> Result<&'static str> {
        let kind = self.options.kind.name();
        if [0.0, 1.0].contains(&self.carry) && self.options.check().is_ok() && self.has_uniform_history() {
            return self.convert().map(|()| kind);
        }
        // The views have the options written into them, and go on as they are.
        let holds_kind = Options::holding_sql(&json!({ "kind": Options::ARCHIVE }), &self.objects.extension);
        pg::define(&format!("ALTER TABLE {} DROP CONSTRAINT options, ADD CONSTRAINT options {holds_kind}", self.state));
        define_check_trigger(&self.objects, Options::ARCHIVE);
        Ok(Options::ARCHIVE)
    }
}
