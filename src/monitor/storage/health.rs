//! The newest sketches as of the last fold, taken together.

use carbonyl4_core::StoredSketch;

use super::State;
use crate::Gauge;
use crate::monitor::definition::{Monitor, Part};
use crate::pg::{self, Context, Result, View};

pub struct Health {
    pub entries: usize,
    pub bytes: usize,
    pub exact: bool,
    pub folded_at: Option<i64>,
}

impl Health {
    pub fn of(monitor: &Monitor) -> Result<Self> {
        let folded_at = State::read(monitor, View::Caller, "").and_then(|state| state.folded_at);
        let (extension, mut health) = (monitor.extension(), Self { entries: 0, bytes: 0, exact: true, folded_at });
        let sql = format!("SELECT sum, timed FROM {}", monitor.objects.required(Part::Groups)?);
        pg::query(View::Caller, &sql, &[], |row| {
            let (entries, bytes, exact) = if let Some(plain) = row.get(0).slices(extension.sketch_type)? {
                let info = *StoredSketch::open(plain)?.info();
                (info.entries, info.bytes, info.exact)
            } else {
                let bytes = row.get(1).bytes(extension.gauge_type)?.unwrap_or_default();
                let gauge = Gauge::from_trusted_bytes_in(bytes, Context::current())?;
                (gauge.len(), bytes.len(), gauge.is_exact())
            };
            (health.entries, health.bytes, health.exact) =
                (health.entries + entries, health.bytes + bytes, health.exact && exact);
            Ok(())
        });
        Ok(health)
    }
}
