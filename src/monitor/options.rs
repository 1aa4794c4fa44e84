//! A monitor's options.
//!
//! They are the constant arguments of a CHECK constraint on `NAME_state`. There only the owner can change them, `\d`
//! shows them, and a dump of the schema alone takes them along.

use base64::Engine;
use carbonyl4_core::{Params, StoredSketch};
use pgrx::pg_sys::Interval;

use super::period::{Period, interval_sql, span};
use crate::Sketch;
use crate::pg::{self, Context, Extension, Field, Relation, Result, SqlError};

const FUNCTION: &str = "carbonyl4_monitor_options";

#[derive(Clone, Copy)]
pub struct Options {
    /// Those of a sketch that is started from nothing.
    pub params: Params,
    pub period: Option<Interval>,
    pub keep: Option<Interval>,
    pub carry: f64,
    pub auto_fold: bool,
}

impl Default for Options {
    /// How a monitor of 0.1.0 behaves.
    fn default() -> Self {
        Self { params: Params::default(), period: None, keep: None, carry: 1.0, auto_fold: true }
    }
}

pub fn check_carry(carry: f64) -> Result<f64> {
    let refusal = || SqlError::invalid_parameter(format!("carry must be between 0 and 1, not {carry}"));
    (0.0..=1.0).contains(&carry).then_some(carry + 0.0).ok_or_else(refusal)
}

impl Options {
    /// `None` for a monitor of 0.1.0.
    pub fn of_state(state: &Relation, extension: &Extension) -> Result<Option<Self>> {
        let call =
            state.constraint_call(c"options").filter(|(function, _)| extension.has_function(*function, FUNCTION));
        let Some(&[template, period, keep, carry, auto_fold]) = call.as_ref().map(|(_, arguments)| &arguments[..])
        else {
            return Ok(None);
        };
        let params = match template.bytes(extension.sketch_type)? {
            Some(bytes) => StoredSketch::open(bytes)?.info().params,
            None => Params::default(),
        };
        Self { params, ..Self::default() }.changed([period, keep, carry, auto_fold]).map(Some)
    }

    /// Takes each of `period`, `keep`, `carry` and `auto_fold` that is not NULL, and checks the result.
    pub fn changed(self, [period, keep, carry, auto_fold]: [Field<'_>; 4]) -> Result<Self> {
        let options = Self {
            params: self.params,
            period: period.interval()?.or(self.period),
            keep: keep.interval()?.or(self.keep),
            carry: check_carry(carry.float()?.unwrap_or(self.carry))?,
            auto_fold: auto_fold.boolean()?.unwrap_or(self.auto_fold),
        };
        if options.period.map(Period::new).transpose()?.is_none() && (options.keep.is_some() || options.carry != 1.0) {
            return Err(SqlError::invalid_parameter("keep and carry need a period"));
        }
        if options.keep.is_some_and(|keep| span(keep).is_none()) {
            return Err(SqlError::invalid_parameter("keep must be between 0 and 1000 years"));
        }
        Ok(options)
    }

    pub fn period(&self) -> Option<Period> {
        self.period.and_then(span).map(Period)
    }

    pub fn template_sql(&self, extension: &Extension) -> Result<String> {
        let bytes = Sketch::new_in(self.params, Context::current())?.to_bytes()?;
        Ok(format!("'{}'::{extension}.carbonyl4", base64::engine::general_purpose::STANDARD.encode(bytes)))
    }

    pub fn carry_sql(&self) -> String {
        format!("'{:e}'::float8", self.carry)
    }

    /// The time by which a period has expired if it has ended. It is the same in every time zone.
    pub fn horizon_sql(&self) -> String {
        match self.keep {
            Some(_) => format!("timezone('UTC', timezone('UTC', now()) - {})", interval_sql(self.keep)),
            None => "'-infinity'::timestamptz".into(),
        }
    }

    pub fn constraint_sql(&self, extension: &Extension) -> Result<String> {
        let (template, carry, auto_fold) = (self.template_sql(extension)?, self.carry_sql(), self.auto_fold);
        let (period, keep) = (interval_sql(self.period), interval_sql(self.keep));
        Ok(format!(
            "CONSTRAINT options CHECK ({extension}.{FUNCTION}(template => {template}, period => {period}, keep => {keep},
                carry => {carry}, auto_fold => {auto_fold}))"
        ))
    }
}

sql_function! {
    fn carbonyl4_monitor_options(call) {
        Options::default().changed([1, 2, 3, 4].map(|index| call.field(index))).map(|_| pg::boolean(true))
    }
}
