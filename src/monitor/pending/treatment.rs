//! How a pending row applies, if it is not just a list of updates at its time. Only the monitor's owner may say so.
//!
//! Each way has a column. Up to 0.4.0 it was a note in place of `op`, which still comes from that release's dumps and
//! publishers, and is still written to a monitor that awaits its upgrade.

use std::ffi::CStr;

use base64::Engine;
use base64::engine::general_purpose::STANDARD as BASE64;
use carbonyl4_core::{StoredSketch, check_value};
use pgrx::pg_sys::{BOOLOID, BYTEAOID};

use crate::Sketch;
use crate::keys::KeyColumn;
use crate::monitor::definition::{Kind, Monitor};
use crate::pg::{Context, Extension, Field, Output, Result, SqlError};

#[derive(Clone, Copy)]
pub enum Treatment<'a> {
    /// A counter's batch that no read or fold takes before its time.
    Held,
    /// A gauge's batch that applies after all that came before it, whatever its time.
    InOrder,
    /// A gauge's batch of readings, each with a time of its own: see [`carbonyl4_time::TimeList`].
    Times(&'a [u8]),
    /// For a counter, a sketch in place of a batch.
    Sketch(&'a [u8]),
}

impl Monitor {
    /// SQL for whether a pending row has come due by the time `now`.
    pub fn is_due_sql(&self, now: &str) -> String {
        if self.options.is_gauge() {
            "true".into()
        } else {
            format!("(at <= {now} OR {} IS NOT TRUE)", self.added_sql(&["held"]))
        }
    }
}

impl<'a> Treatment<'a> {
    /// The flag, and the column of bytes.
    pub fn column_names(kind: Kind) -> [&'static CStr; 2] {
        if kind == Kind::Gauge { [c"in_order", c"times"] } else { [c"held", c"sketch"] }
    }

    /// From the values of those columns.
    pub fn of_fields(kind: Kind, [flag, bytes]: [Field<'a>; 2], extension: &Extension) -> Result<Option<Self>> {
        let is_gauge = kind == Kind::Gauge;
        Ok(match (flag.boolean()?, bytes.bytes(if is_gauge { BYTEAOID } else { extension.sketch_type })?) {
            (Some(true), Some(_)) => return Err(SqlError::invalid_parameter("a pending row cannot apply in two ways")),
            (Some(true), None) => Some(if is_gauge { Self::InOrder } else { Self::Held }),
            (_, bytes) => bytes.map(if is_gauge { Self::Times } else { Self::Sketch }),
        })
    }

    /// The reverse.
    pub fn fields(treatment: Option<Self>, kind: Kind, extension: &Extension) -> [Field<'static>; 2] {
        let (flag, bytes) = match treatment {
            Some(Self::Held | Self::InOrder) => (Some(true.into()), None),
            Some(Self::Times(bytes) | Self::Sketch(bytes)) => (None, Some(Output::copied(bytes))),
            None => (None, None),
        };
        let bytes_type = if kind == Kind::Gauge { BYTEAOID } else { extension.sketch_type };
        [Field::of_output(BOOLOID, flag), Field::of_output(bytes_type, bytes)]
    }

    /// From a note. What that encodes is checked, and kept in `decoded`.
    pub fn of_note(kind: Kind, note: &[u8], decoded: &'a mut Vec<u8>) -> Result<Option<Self>> {
        let mut decode = |text| {
            BASE64
                .decode_vec(text, decoded)
                .map_err(|_| SqlError::invalid_parameter("the op of a pending row is damaged"))
        };
        Ok(Some(match (kind, note) {
            (Kind::Counter, b"held") => Self::Held,
            (Kind::Gauge, b"in order") => Self::InOrder,
            (Kind::Gauge, _) if let Some(text) = note.strip_prefix(b"times ") => {
                decode(text)?;
                Self::Times(decoded)
            }
            (Kind::Counter, _) if let Some(text) = note.strip_prefix(b"sketch ") => {
                decode(text)?;
                Sketch::from_bytes_in(decoded, Context::current())?;
                Self::Sketch(decoded)
            }
            _ => return Ok(None),
        }))
    }

    pub fn note(self) -> String {
        match self {
            Self::Held => "held".into(),
            Self::InOrder => "in order".into(),
            Self::Times(bytes) => format!("times {}", BASE64.encode(bytes)),
            Self::Sketch(bytes) => format!("sketch {}", BASE64.encode(bytes)),
        }
    }
}

/// Refuses a sketch whose keys or values no rows could have brought. Returns the number of its entries.
pub fn check_sketch(sketch: &StoredSketch<&[u8]>, column: KeyColumn) -> Result<usize> {
    let context = Context::current();
    column.check_keys(sketch.info().key_type, |check| sketch.for_each(&context, |entry| check(entry.key)))?;
    sketch.for_each(&context, |entry| check_value(entry.estimate.value).and(check_value(entry.estimate.unbiased)))?;
    Ok(sketch.info().entries)
}
