//! Pending rows that only the monitor's owner writes. They have no `val`, and in place of an op a note on how they
//! apply. So the tables of every counter and gauge can hold them, and so can a subscriber's.

use base64::Engine;
use base64::engine::general_purpose::STANDARD as BASE64;
use carbonyl4_core::{StoredSketch, check_value};
use carbonyl4_time::TimeList;

use crate::Sketch;
use crate::keys::KeyColumn;
use crate::pg::{Context, Result, SqlError};

#[derive(Clone, Copy)]
pub enum Note<'a> {
    /// A counter's batch for a period that had not begun. Until it does, no read or fold takes the row.
    Held,
    /// A gauge's batch that applies after all that came before it, whatever its time.
    InOrder,
    /// A gauge's batch of readings, each with a time of its own: see [`TimeList`].
    Times(&'a [u8]),
    /// For a counter, a sketch as text in place of a batch.
    Sketch(&'a [u8]),
}

/// SQL for whether a row has come due by the time `now`.
pub fn is_due_sql(now: &str) -> String {
    format!("(at <= {now} OR op IS DISTINCT FROM 'held')")
}

fn decoded(text: &[u8]) -> Result<Vec<u8>> {
    BASE64.decode(text).map_err(|_| SqlError::invalid_parameter("the op of a pending row is damaged"))
}

impl<'a> Note<'a> {
    pub fn parse(op: &'a [u8]) -> Option<Self> {
        match op {
            b"held" => Some(Self::Held),
            b"in order" => Some(Self::InOrder),
            _ => op.strip_prefix(b"times ").map(Self::Times).or(op.strip_prefix(b"sketch ").map(Self::Sketch)),
        }
    }

    pub fn is_for_gauge(self) -> bool {
        matches!(self, Self::InOrder | Self::Times(_))
    }

    pub const HELD: &'static str = "held";
    pub const IN_ORDER: &'static str = "in order";

    pub fn of_sketch(bytes: &[u8]) -> String {
        format!("sketch {}", BASE64.encode(bytes))
    }

    pub fn of_times(times: &TimeList) -> String {
        format!("times {}", BASE64.encode(times.bytes()))
    }

    pub fn sketch(self) -> Result<Option<Sketch>> {
        let Self::Sketch(text) = self else { return Ok(None) };
        Ok(Some(Sketch::from_bytes_in(&decoded(text)?, Context::current())?))
    }

    pub fn times(self) -> Result<Vec<i64>> {
        let Self::Times(text) = self else { return Ok(Vec::new()) };
        Ok(TimeList::decode(&decoded(text)?))
    }
}

/// Refuses a sketch whose keys or values no rows could have brought. Returns the number of its entries.
pub fn check_sketch(sketch: &StoredSketch<&[u8]>, column: KeyColumn) -> Result<usize> {
    let context = Context::current();
    column.check_keys(sketch.info().key_type, |check| sketch.for_each(&context, |entry| check(entry.key)))?;
    sketch.for_each(&context, |entry| check_value(entry.estimate.value).and(check_value(entry.estimate.unbiased)))?;
    Ok(sketch.info().entries)
}
