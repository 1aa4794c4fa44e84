//! PostgreSQL's own time zones.

use std::cell::Cell;
use std::ffi::{c_int, c_long};

use carbonyl4_time::{DAY, Offset, SECOND, Zone};
use pgrx::pg_sys;

use super::{Encoding, Field, Result, SqlError, View, in_subtransaction, query_one, with_fixed_settings};

const UNIX_EPOCH: i64 = -10_957 * DAY;

pub struct TimeZone {
    /// PostgreSQL keeps it for as long as the backend lives.
    rules: *mut pg_sys::pg_tz,
    /// The last answer, and a time from which it holds.
    known: Cell<(i64, Offset)>,
}

impl TimeZone {
    pub fn named(name: &str) -> Option<Self> {
        // SAFETY: the name is a C string.
        let rules = unsafe { pg_sys::pg_tzset(Encoding::of_database().c_string(name)) };
        (!rules.is_null()).then(|| Self { rules, known: Cell::new((0, Offset { ahead: 0, until: 0 })) })
    }

    pub fn of_session() -> Self {
        // SAFETY: a backend has one thread.
        Self { rules: unsafe { pg_sys::session_timezone }, known: Cell::new((0, Offset { ahead: 0, until: 0 })) }
    }

    fn look_up(&self, time: i64) -> Offset {
        let (mut ahead, mut change, mut after): (c_long, pg_sys::pg_time_t, c_long) = (0, 0, 0);
        let (second, mut is_summer) = ((time - UNIX_EPOCH).div_euclid(SECOND), [0 as c_int; 2]);
        let [before_flag, after_flag] = is_summer.each_mut();
        // SAFETY: it only writes its results.
        let found = unsafe {
            pg_sys::pg_next_dst_boundary(
                &second,
                &mut ahead,
                before_flag,
                &mut change,
                &mut after,
                after_flag,
                self.rules,
            )
        };
        let until = if found == 1 { change.saturating_mul(SECOND).saturating_add(UNIX_EPOCH) } else { i64::MAX };
        Offset { ahead: ahead * SECOND, until: until.max(time + 1) }
    }
}

impl Zone for TimeZone {
    #[inline]
    fn offset(&self, time: i64) -> Offset {
        let (from, known) = self.known.get();
        if !(from..known.until).contains(&time) {
            self.known.set((time, self.look_up(time)));
        }
        self.known.get().1
    }
}

/// The name of a zone as the time zone data spells it. PostgreSQL also takes `UTC+2`, as two hours behind UTC. And
/// `date_trunc` reads the names that are left out here as abbreviations, which have no summer time.
pub fn zone_name(given: &str) -> Result<String> {
    if ["UTC", "Etc/UTC"].iter().any(|name| given.eq_ignore_ascii_case(name)) {
        return Ok("UTC".into());
    }
    let sql = r#"
        SELECT name FROM pg_timezone_names WHERE lower(name COLLATE "C") = lower($1 COLLATE "C")
            AND name NOT IN ('CET', 'EET', 'MET', 'WET', 'localtime')"#;
    let found =
        with_fixed_settings(&[], || query_one(View::Caller, sql, &[Field::of_text(given)], |row| row.get(0).text()));
    if let Some(name) = found.flatten() {
        return Ok(name);
    }
    let alike = in_subtransaction(|| Ok(zone_like(given))).or_else(|error| error.unless_cancel(None))?;
    Err(match alike {
        Some(alike) => SqlError::invalid_parameter(format!("a monitor cannot have the time zone \"{given}\""))
            .with_hint(format!(
                "Pass a full name from pg_timezone_names, such as timezone => '{alike}', which has the same clock."
            )),
        None => SqlError::invalid_parameter(format!("time zone \"{given}\" is not recognized"))
            .with_hint("Pass a full name from pg_timezone_names, such as timezone => 'Europe/Berlin'."),
    })
}

/// A zone with a full name whose clock agrees with a setting of `TimeZone` for the next year.
fn zone_like(setting: &str) -> Option<String> {
    let sql = "SELECT name FROM pg_timezone_names WHERE name ~ '^[A-Z].*/' AND NOT EXISTS (
            SELECT FROM generate_series(now(), now() + '1 year', '1 week') AS t WHERE t AT TIME ZONE name <> t::timestamp)
        ORDER BY name ^@ 'Etc/' DESC, name ^@ 'Europe/' DESC, name LIMIT 1";
    let setting = std::ffi::CString::new(setting).ok()?;
    with_fixed_settings(&[(c"TimeZone", &setting)], || query_one(View::Caller, sql, &[], |row| row.get(0).text()))?
}
