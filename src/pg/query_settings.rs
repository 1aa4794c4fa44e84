//! The settings that can change what a query gives, although PostgreSQL takes the query for immutable.

use std::cell::OnceCell;
use std::ffi::{CStr, CString, c_int};

use pgrx::pg_sys;

use super::{Encoding, safe_path, with_settings};

// pgrx does not export this.
unsafe extern "C" {
    static bytea_output: c_int;
}
const BYTEA_OUTPUT_HEX: c_int = 1;

const ABBREVIATIONS: (&CStr, &CStr) = (c"timezone_abbreviations", c"Default");

/// What PostgreSQL's own immutable functions read. Each value is spelled as `SHOW` spells it.
const FOR_BUILT_INS: [(&CStr, &CStr); 5] = [
    (c"bytea_output", c"hex"),
    (c"extra_float_digits", c"1"),
    (c"IntervalStyle", c"postgres"),
    (c"quote_all_identifiers", c"off"),
    ABBREVIATIONS,
];

/// What else XML and the bodies of users' functions can read, as they parse, print and run queries.
const FOR_ANY_CODE: [(&CStr, &CStr); 12] = [
    (c"DateStyle", c"ISO, MDY"),
    (c"xmlbinary", c"base64"),
    (c"xmloption", c"content"),
    (c"lc_monetary", c"C"),
    (c"lc_numeric", c"C"),
    (c"lc_time", c"C"),
    (c"default_text_search_config", c"pg_catalog.simple"),
    (c"array_nulls", c"on"),
    (c"standard_conforming_strings", c"on"),
    (c"backslash_quote", c"safe_encoding"),
    (c"transform_null_equals", c"off"),
    (c"row_security", c"on"),
];

/// The values under which a query runs, whoever has caused it to.
pub struct QuerySettings {
    zone: CString,
    schema: String,
    /// Finding it takes longer than all the rest of a first write, and most queries never need it.
    search_path: OnceCell<CString>,
}

fn is_in_effect((name, value): (&CStr, &CStr)) -> bool {
    // SAFETY: the setting exists, and its value is a C string or null.
    unsafe {
        let present = pg_sys::GetConfigOption(name.as_ptr(), false, false);
        !present.is_null() && CStr::from_ptr(present) == value
    }
}

/// Changing a setting takes many times as long as reading it.
fn with_those_that_differ<'a, T>(settings: impl Iterator<Item = (&'a CStr, &'a CStr)>, work: impl FnOnce() -> T) -> T {
    with_settings(&settings.filter(|setting| !is_in_effect(*setting)).collect::<Vec<_>>(), work)
}

impl QuerySettings {
    pub fn new(zone: &str, schema: &str) -> Self {
        let zone = CString::new(Encoding::of_database().to_database(zone.as_bytes())).expect("a name has no NUL");
        Self { zone, schema: schema.into(), search_path: OnceCell::new() }
    }

    /// From PostgreSQL 18 on, an abbreviation in `AT TIME ZONE` is first sought among those of the session's zone.
    fn zone_for_built_ins(&self) -> Option<(&CStr, &CStr)> {
        (pg_sys::PG_MAJORVERSION_NUM >= 18).then_some((c"TimeZone", &self.zone))
    }

    /// For work that calls only PostgreSQL's own immutable functions. This is quick enough to do for each row.
    #[inline(always)]
    pub fn for_built_ins<T>(&self, work: impl FnOnce() -> T) -> T {
        // SAFETY: a backend has one thread. Any positive number of extra digits prints the same.
        let prints_as_usual = unsafe {
            bytea_output == BYTEA_OUTPUT_HEX
                && pg_sys::extra_float_digits > 0
                && pg_sys::IntervalStyle == pg_sys::INTSTYLE_POSTGRES as c_int
                && !pg_sys::quote_all_identifiers
        };
        if prints_as_usual && is_in_effect(ABBREVIATIONS) && self.zone_for_built_ins().is_none_or(is_in_effect) {
            return work();
        }
        with_those_that_differ(FOR_BUILT_INS.into_iter().chain(self.zone_for_built_ins()), work)
    }

    /// For the monitor's owner.
    pub fn for_any_code<T>(&self, work: impl FnOnce() -> T) -> T {
        self.with_path(Some(self.search_path.get_or_init(|| safe_path(&self.schema))), work)
    }

    /// The same, for work under fixed settings that runs no user's code.
    pub fn without_path<T>(&self, work: impl FnOnce() -> T) -> T {
        self.with_path(None, work)
    }

    fn with_path<T>(&self, path: Option<&CStr>, work: impl FnOnce() -> T) -> T {
        let own = [(c"TimeZone", self.zone.as_c_str())].into_iter().chain(path.map(|path| (c"search_path", path)));
        with_those_that_differ(FOR_BUILT_INS.into_iter().chain(FOR_ANY_CODE).chain(own), work)
    }
}
