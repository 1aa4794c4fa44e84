//! A monitor's options, as one value.
//!
//! They are the constant argument of a CHECK constraint on `NAME_state`. There only the owner can change them, `\d`
//! shows them, and a dump of the schema alone takes them along. It is JSON, so a new option needs no new SQL.

use base64::Engine;
use base64::engine::general_purpose::STANDARD as BASE64;
use carbonyl4_core::{Params, StoredSketch};
use carbonyl4_time::{Retention, Unit};
use pgrx::pg_sys::{self, Interval};
use serde_json::{Value, json};

use crate::Sketch;
use crate::pg::{self, Constraint, Context, Extension, Field, Result, SqlError, interval_text, length_of};

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Counter,
    Gauge,
}

impl Kind {
    pub fn name(self) -> &'static str {
        if self == Self::Counter { "counter" } else { "gauge" }
    }

    pub fn named(name: &str) -> Option<Self> {
        [Self::Counter, Self::Gauge].into_iter().find(|kind| kind.name() == name)
    }
}

#[derive(Clone)]
pub struct Options {
    /// A monitor of `carbonyl4_create_monitor` has none.
    pub kind: Option<Kind>,
    /// Each period starts with this share of the one before.
    pub carry: f64,
    /// Those of a sketch that is started from nothing.
    pub params: Params,
    pub period: Option<Interval>,
    pub keep: Option<Interval>,
    pub detail: Option<Interval>,
    pub expire: Option<Interval>,
    pub timezone: String,
    pub auto_fold: bool,
}

impl Options {
    pub const FUNCTION: &str = "carbonyl4_monitor_options";

    pub fn new(kind: Option<Kind>, params: Params) -> Self {
        let (carry, timezone) = (f64::from(kind != Some(Kind::Counter)), "UTC".into());
        Self { kind, carry, params, period: None, keep: None, detail: None, expire: None, timezone, auto_fold: true }
    }

    pub fn is_gauge(&self) -> bool {
        self.kind == Some(Kind::Gauge)
    }

    /// The arguments of a constraint, if it is one of ours.
    pub fn held_by(constraint: Option<&Constraint>, extension: &Extension) -> Vec<Field<'static>> {
        let call = constraint.and_then(Constraint::call);
        call.filter(|(function, _)| extension.has_function(*function, Self::FUNCTION)).unwrap_or_default().1
    }

    pub fn json_of(field: Field<'_>) -> Result<Value> {
        Ok(serde_json::from_slice(field.bytes(pg_sys::JSONOID)?.unwrap_or_default()).unwrap_or_default())
    }

    pub fn of_json(json: &Value) -> Result<Self> {
        let damaged = || SqlError::not_ready("the options of a monitor are damaged");
        let text = |name: &str| json[name].as_str().ok_or_else(damaged);
        let interval =
            |name| text(name).map_or(Ok(None), |text| Field::parse(pg_sys::INTERVALOID, text.as_bytes()).interval());
        let template = BASE64.decode(text("template")?).map_err(|_| damaged())?;
        let kind = Kind::named(text("kind")?).ok_or_else(damaged)?;
        Ok(Self {
            period: interval("period")?,
            keep: interval("keep")?,
            detail: interval("detail")?,
            expire: interval("expire")?,
            timezone: text("timezone")?.into(),
            auto_fold: json["auto_fold"].as_bool().ok_or_else(damaged)?,
            ..Self::new(Some(kind), StoredSketch::open(&template[..])?.info().params)
        })
    }

    /// With intervals as `show` spells them.
    pub fn json(&self, show: impl Fn(Interval) -> String) -> Result<Value> {
        Ok(json!({
            "kind": self.kind.map(Kind::name),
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

    /// The rules that hold for every monitor.
    pub fn check(&self) -> Result<()> {
        let refuse = |message: &str, hint: &str| Err(SqlError::invalid_parameter(message).with_hint(hint));
        for (name, interval) in [("keep", self.keep), ("detail", self.detail), ("expire", self.expire)] {
            if interval.is_some_and(|interval| length_of(interval).is_none()) {
                return refuse(
                    &format!("{name} must be between 0 and 1000 years"),
                    "Write a length such as '30 days'.",
                );
            }
        }
        if self.expire.is_some() && !self.is_gauge() {
            return refuse("only a gauge has expire", "Use keep, or make a gauge with carbonyl4_create_gauge.");
        } else if self.expiry() == Some(0) {
            return refuse("expire must be more than 0", "Write a length such as '5 minutes', or NULL for never.");
        }
        Ok(())
    }

    pub fn unit(&self) -> Option<Unit> {
        self.period.and_then(length_of).and_then(|length| Unit::of(length.months, length.micros))
    }

    pub fn retention(&self) -> Retention {
        Retention { keep: self.keep.and_then(length_of), detail: self.detail.and_then(length_of) }
    }

    /// `expire`, in microseconds.
    pub fn expiry(&self) -> Option<i64> {
        self.expire.and_then(length_of).map(|length| length.nominal())
    }
}

sql_function! {
    fn carbonyl4_monitor_holds(_call) {
        Ok::<_, SqlError>(pg::boolean(true))
    }
}
