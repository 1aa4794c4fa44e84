//! Text keys are UTF-8 inside a sketch, whatever the database's encoding.

use std::ffi::{CStr, c_char, c_int};

use pgrx::pg_sys;

use super::unguarded::GetDatabaseEncoding;

const UTF8: c_int = pg_sys::pg_enc::PG_UTF8 as c_int;

#[derive(Clone, Copy)]
pub struct Encoding {
    is_utf8: bool,
}

impl Encoding {
    #[inline]
    pub fn of_database() -> Self {
        // SAFETY: it only reads a setting of the backend.
        Self { is_utf8: unsafe { GetDatabaseEncoding() } == UTF8 }
    }

    pub fn is_utf8(self) -> bool {
        self.is_utf8
    }

    /// The result is valid UTF-8: in an SQL_ASCII database, other bytes raise an error.
    #[inline(always)]
    pub fn to_utf8(self, text: &[u8]) -> &[u8] {
        if self.is_utf8 { text } else { convert(text, pg_sys::pg_server_to_any) }
    }

    /// A character that the database cannot hold raises an error.
    pub fn to_database(self, utf8: &[u8]) -> &[u8] {
        if self.is_utf8 { utf8 } else { convert(utf8, pg_sys::pg_any_to_server) }
    }

    pub fn to_string(self, text: &[u8]) -> String {
        String::from_utf8_lossy(self.to_utf8(text)).into_owned()
    }

    /// The same, but an SQL_ASCII database may have any bytes in the names of objects that have nothing to do with us.
    pub(super) fn to_name(self, name: &[u8]) -> String {
        // SAFETY: it only reads a setting of the backend.
        let is_any_bytes = unsafe { GetDatabaseEncoding() } == pg_sys::pg_enc::PG_SQL_ASCII as c_int;
        if is_any_bytes { String::from_utf8_lossy(name).into_owned() } else { self.to_string(name) }
    }

    /// A C string in the current context.
    pub(super) fn c_string(self, text: &str) -> *mut c_char {
        let text = self.to_database(text.as_bytes());
        // SAFETY: `text` is readable for its length.
        unsafe { pg_sys::pnstrdup(text.as_ptr().cast(), text.len()) }
    }
}

/// A converted copy lives in the current context.
#[inline(never)]
fn convert(text: &[u8], conversion: unsafe fn(*const c_char, c_int, c_int) -> *mut c_char) -> &[u8] {
    // Every server encoding agrees with ASCII.
    if text.is_ascii() {
        return text;
    }
    // SAFETY: both conversions read `len` bytes, and return either their input or a new C string.
    unsafe {
        let converted = conversion(text.as_ptr().cast(), text.len() as c_int, UTF8).cast_const();
        if converted == text.as_ptr().cast() { text } else { CStr::from_ptr(converted).to_bytes() }
    }
}
