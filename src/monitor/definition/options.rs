//! A monitor's options, as one value.
//!
//! They are the constant argument of a CHECK constraint on `NAME_state`. There only the owner can change them, `\d`
//! shows them, and a dump of the schema alone takes them along. It is JSON, so a new option needs no new SQL.

use std::cell::RefCell;

use base64::Engine;
use base64::engine::general_purpose::STANDARD as BASE64;
use carbonyl4_core::{Params, StoredSketch};
use carbonyl4_time::{Retention, Unit};
use pgrx::pg_sys::{self, Interval};
use serde_json::{Value, json};

use super::Objects;
use crate::Sketch;
use crate::pg::{
    self, Constraint, Context, Extension, Field, Relation, Result, SqlError, View, interval_text, length_of,
};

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

/// The error for a monitor that is no counter or gauge, by what it has in place of such a kind.
pub fn unusable(name: &str, kind: &str) -> SqlError {
    if kind == Options::ARCHIVE {
        return SqlError::not_ready(format!("monitor {name} is an archive"))
            .with_hint("Only its views can be read. Make a counter or a gauge for new updates.");
    }
    SqlError::not_ready(format!("monitor {name} is as an earlier version of carbonyl4 made it")).with_hint(
        "Run ALTER EXTENSION carbonyl4 UPDATE, or after a restore, SELECT * FROM carbonyl4_upgrade_monitors().",
    )
}

const MOST_PARSED: usize = 16;

thread_local! {
    /// Parsing options takes as long as writing a few hundred updates.
    static PARSED: RefCell<Vec<(Constraint, Options)>> = const { RefCell::new(Vec::new()) };
}

#[derive(Clone)]
pub struct Options {
    pub kind: Kind,
    /// Whether the monitor is as an earlier release made it.
    pub is_outdated: bool,
    /// Whether a gauge's late readings correct its history. Those that an earlier release took count in the newest period.
    pub corrects_history: bool,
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
    pub const ARCHIVE: &str = "archive";
    /// Rises whenever a release changes the objects of a monitor. Releases before 0.5.0 recorded none.
    pub const LAYOUT: i64 = 1;

    pub fn new(kind: Kind, params: Params) -> Self {
        let (period, keep, detail, expire, timezone) = (None, None, None, None, "UTC".into());
        Self {
            kind,
            is_outdated: false,
            corrects_history: true,
            params,
            period,
            keep,
            detail,
            expire,
            timezone,
            auto_fold: true,
        }
    }

    pub(super) fn of(objects: &Objects, state: &Relation, view: View) -> Result<Self> {
        let constraint = state.constraint(c"options", view);
        let is_known = |known: &&(Constraint, Self)| Some(&known.0) == constraint.as_ref();
        if let Some(options) = PARSED.with_borrow(|all| all.iter().find(is_known).map(|known| known.1.clone())) {
            return Ok(options);
        }
        let json = Self::json_in(constraint.as_ref(), &objects.extension);
        if state.column_type(c"horizons").is_none() {
            return Err(unusable(&objects.shown(), json["kind"].as_str().unwrap_or_default()));
        } else if json.is_null() {
            return Err(SqlError::not_ready(format!("{} has lost its constraint options", state.shown())));
        }
        let options = Self::of_json(&json)?;
        options.check()?;
        PARSED.with_borrow_mut(|all| {
            all.truncate(MOST_PARSED - 1);
            all.splice(..0, constraint.map(|constraint| (constraint, options.clone())));
        });
        Ok(options)
    }

    pub fn is_gauge(&self) -> bool {
        self.kind == Kind::Gauge
    }

    /// The arguments of a constraint, if it is one of ours.
    pub fn held_by(constraint: Option<&Constraint>, extension: &Extension) -> Vec<Field<'static>> {
        let call = constraint.and_then(Constraint::call);
        call.filter(|(function, _)| extension.has_function(*function, Self::FUNCTION)).unwrap_or_default().1
    }

    /// The value that one of our constraints holds, or else null.
    pub fn json_in(constraint: Option<&Constraint>, extension: &Extension) -> Value {
        let [json] = Self::held_by(constraint, extension)[..] else { return Value::Null };
        serde_json::from_slice(json.bytes(pg_sys::JSONOID).ok().flatten().unwrap_or_default()).unwrap_or_default()
    }

    fn of_json(json: &Value) -> Result<Self> {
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
            is_outdated: json["layout"] != Self::LAYOUT,
            corrects_history: json["layout"] == Self::LAYOUT,
            ..Self::new(kind, StoredSketch::open(&template[..])?.info().params)
        })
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
        let mut json = self.json(interval_text)?;
        json["layout"] = Self::LAYOUT.into();
        Ok(Self::holding_sql(&json, extension))
    }

    /// A CHECK that only holds a value.
    pub fn holding_sql(json: &Value, extension: &Extension) -> String {
        format!("CHECK ({extension}.{}('{}'::json))", Self::FUNCTION, json.to_string().replace('\'', "''"))
    }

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
        match self.period {
            None if !self.is_gauge() => refuse("a counter needs a period", "Write period => '1 day', say."),
            None if self.keep.or(self.detail).is_some() => {
                refuse("keep and detail need a period", "Write period => '1 minute', say, to keep a history.")
            }
            Some(_) if self.unit().is_none() => refuse(
                "period does not fit a calendar",
                "Write whole seconds that divide an hour, such as '5 minutes', or '1 day', '1 week' or '1 month'.",
            ),
            _ => Ok(()),
        }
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
