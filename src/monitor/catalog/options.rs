//! A monitor's options, as one value.
//!
//! They are the constant argument of a CHECK constraint on `NAME_state`. There only the owner can change them, `\d`
//! shows them, and a dump of the schema alone takes them along. It is JSON, so a new option needs no new SQL.

use std::cell::RefCell;

use base64::Engine;
use base64::engine::general_purpose::STANDARD as BASE64;
use carbonyl4_core::{Params, StoredSketch};
use carbonyl4_time::{Ladder, Retention, Unit};
use pgrx::pg_sys::{self, Interval};
use serde_json::{Value, json};

use super::Part;
use super::intervals::{interval_text, length_of};
use crate::Sketch;
use crate::monitor::carrying;
use crate::pg::{self, Constraint, Context, Extension, Field, Relation, Result, SqlError, TimeZone, View};

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Counter,
    Gauge,
    /// Each period starts with this share of the one before.
    Carrying(f64),
}

impl Kind {
    pub fn name(self) -> Option<&'static str> {
        match self {
            Self::Counter => Some("counter"),
            Self::Gauge => Some("gauge"),
            Self::Carrying(_) => None,
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        [Self::Counter, Self::Gauge].into_iter().find(|kind| kind.name() == Some(name))
    }

    pub fn carry(self) -> f64 {
        match self {
            Self::Counter => 0.0,
            Self::Gauge => 1.0,
            Self::Carrying(carry) => carry,
        }
    }

    pub fn is_carrying(self) -> bool {
        matches!(self, Self::Carrying(_))
    }
}

#[derive(Clone)]
pub struct Options {
    pub kind: Kind,
    /// Those of a sketch that is started from nothing.
    pub params: Params,
    pub period: Option<Interval>,
    pub keep: Option<Interval>,
    pub detail: Option<Interval>,
    pub expire: Option<Interval>,
    pub timezone: String,
    pub auto_fold: bool,
}

const MOST_PARSED: usize = 16;

thread_local! {
    /// Parsing them takes as long as writing a few hundred updates.
    static PARSED: RefCell<Vec<(Constraint, Options)>> = const { RefCell::new(Vec::new()) };
}

impl Options {
    pub const FUNCTION: &str = "carbonyl4_monitor_options";

    pub fn new(kind: Kind, params: Params) -> Self {
        let timezone = "UTC".into();
        Self { kind, params, period: None, keep: None, detail: None, expire: None, timezone, auto_fold: true }
    }

    /// The arguments of a constraint, if it is one of ours.
    pub fn held_by(constraint: Option<&Constraint>, extension: &Extension) -> Vec<Field<'static>> {
        let call = constraint.and_then(Constraint::call);
        call.filter(|(function, _)| extension.has_function(*function, Self::FUNCTION)).unwrap_or_default().1
    }

    pub fn of_state(state: &Relation, extension: &Extension, view: View) -> Result<Self> {
        let constraint = state.constraint(c"options", view);
        let is_known = |known: &&(Constraint, Self)| Some(&known.0) == constraint.as_ref();
        if let Some(options) = PARSED.with_borrow(|all| all.iter().find(is_known).map(|known| known.1.clone())) {
            return Ok(options);
        }
        let options = match Self::held_by(constraint.as_ref(), extension)[..] {
            [json] => Self::of_json(&Self::json_of(json)?)?,
            [] if state.column_type(c"horizons").is_some() => {
                return Err(SqlError::not_ready(format!("{} has lost its constraint options", state.shown())));
            }
            [] => return carrying::options(&[], extension),
            ref arguments => carrying::options(arguments, extension)?,
        };
        PARSED.with_borrow_mut(|all| {
            all.truncate(MOST_PARSED - 1);
            all.splice(..0, constraint.map(|constraint| (constraint, options.clone())));
        });
        Ok(options)
    }

    pub fn json_of(field: Field<'_>) -> Result<Value> {
        Ok(serde_json::from_slice(field.bytes(pg_sys::JSONOID)?.unwrap_or_default()).unwrap_or_default())
    }

    fn of_json(json: &Value) -> Result<Self> {
        let damaged = || SqlError::not_ready("the options of a monitor are damaged");
        let text = |name: &str| json[name].as_str().ok_or_else(damaged);
        let interval =
            |name| text(name).map_or(Ok(None), |text| Field::parse(pg_sys::INTERVALOID, text.as_bytes()).interval());
        let template = BASE64.decode(text("template")?).map_err(|_| damaged())?;
        let options = Self {
            kind: Kind::named(text("kind")?).ok_or_else(damaged)?,
            params: StoredSketch::open(&template[..])?.info().params,
            period: interval("period")?,
            keep: interval("keep")?,
            detail: interval("detail")?,
            expire: interval("expire")?,
            timezone: text("timezone")?.into(),
            auto_fold: json["auto_fold"].as_bool().ok_or_else(damaged)?,
        };
        options.checked()
    }

    /// With intervals as `show` spells them.
    pub fn json(&self, show: impl Fn(Interval) -> String) -> Result<Value> {
        Ok(json!({
            "kind": self.kind.name(),
            "period": self.period.map(&show),
            "keep": self.keep.map(&show),
            "detail": self.detail.map(&show),
            "expire": self.expire.map(&show),
            "timezone": self.timezone,
            "auto_fold": self.auto_fold,
            "template": self.template()?,
        }))
    }

    /// An empty sketch, as text.
    pub fn template(&self) -> Result<String> {
        Ok(BASE64.encode(Sketch::new_in(self.params, Context::current())?.to_bytes()?))
    }

    pub fn check_sql(&self, extension: &Extension) -> Result<String> {
        Ok(Self::holding_sql(&self.json(interval_text)?, extension))
    }

    /// A CHECK that only holds a value.
    pub fn holding_sql(json: &Value, extension: &Extension) -> String {
        format!("CHECK ({extension}.{}('{}'::json))", Self::FUNCTION, json.to_string().replace('\'', "''"))
    }

    pub fn checked(self) -> Result<Self> {
        let refuse = |message: &str, hint: &str| Err(SqlError::invalid_parameter(message).with_hint(hint));
        for (name, interval) in [("keep", self.keep), ("detail", self.detail), ("expire", self.expire)] {
            if interval.is_some_and(|interval| length_of(interval).is_none()) {
                return refuse(
                    &format!("{name} must be between 0 and 1000 years"),
                    "Write a length such as '30 days'.",
                );
            }
        }
        if self.expire.is_some() && self.kind != Kind::Gauge {
            return refuse("only a gauge has expire", "Use keep, or make a gauge with carbonyl4_create_gauge.");
        } else if self.expiry() == Some(0) {
            return refuse("expire must be more than 0", "Write a length such as '5 minutes', or NULL for never.");
        } else if self.kind.is_carrying() {
            return carrying::check_options(&self).map(|()| self);
        }
        match self.period {
            None if self.kind == Kind::Counter => refuse("a counter needs a period", "Write period => '1 day', say."),
            None if self.keep.or(self.detail).is_some() => {
                refuse("keep and detail need a period", "Write period => '1 minute', say, to keep a history.")
            }
            Some(_) if self.unit().is_none() => refuse(
                "period does not fit a calendar",
                "Write whole seconds that divide an hour, such as '5 minutes', or '1 day', '1 week' or '1 month'.",
            ),
            _ => Ok(self),
        }
    }

    pub fn unit(&self) -> Option<Unit> {
        self.period.and_then(length_of).and_then(|length| Unit::of(length.months, length.micros))
    }

    pub fn zone(&self) -> Result<TimeZone> {
        TimeZone::named(&self.timezone).ok_or_else(|| Self::unknown_zone(&self.timezone))
    }

    pub fn unknown_zone(name: &str) -> SqlError {
        SqlError::invalid_parameter(format!("time zone \"{name}\" is not recognized"))
            .with_hint("Write a full name from pg_timezone_names, such as 'Europe/Berlin'.")
    }

    /// The periods of a counter or gauge, if it has any.
    pub fn ladder(&self) -> Result<Option<Ladder<TimeZone>>> {
        self.unit().map(|unit| Ok(Ladder::new(self.zone()?, unit))).transpose()
    }

    pub fn retention(&self) -> Retention {
        Retention { keep: self.keep.and_then(length_of), detail: self.detail.and_then(length_of) }
    }

    /// `expire`, in microseconds.
    pub fn expiry(&self) -> Option<i64> {
        self.expire.and_then(length_of).map(|length| length.nominal())
    }

    pub fn parts(&self) -> impl Iterator<Item = Part> + use<> {
        let (is_carrying, has_period) = (self.kind.is_carrying(), self.period.is_some());
        Part::ALL.into_iter().filter(move |part| !is_carrying || carrying::has_part(*part, has_period))
    }
}

sql_function! {
    fn carbonyl4_monitor_holds(_call) {
        Ok::<_, SqlError>(pg::boolean(true))
    }
}
