//! Keys from datums, and back to text.

use std::ffi::CStr;
use std::net::IpAddr;

use allocator_api2::vec::Vec;
use carbonyl4_core::{Error, Key, KeyType};
use pgrx::PgSqlErrorCode;
use pgrx::pg_sys::{self, Datum};

use super::varlena::{call_builtin, detoasted, elements_of};
use super::{Call, Context, Encoding, Output, Result, SqlError, catch};

/// The family bytes of an `inet`, which is a family, a prefix length and an address.
const IPV4: u8 = 2;
const IPV6: u8 = 3;

/// Reads keys of one SQL type.
#[derive(Clone, Copy)]
pub struct KeyReader {
    key_type: KeyType,
    encoding: Encoding,
}

impl KeyReader {
    /// For the argument at `index`. All overloads share one C function, which asks for the type here.
    pub fn of_arg(call: Call<'_>, index: usize) -> Result<Self> {
        Self::of_type(call.arg_type(index), Encoding::of_database())
    }

    #[inline]
    pub(super) fn of_type(type_oid: pg_sys::Oid, encoding: Encoding) -> Result<Self> {
        let key_type = match type_oid {
            pg_sys::INT8OID => KeyType::Bigint,
            pg_sys::TEXTOID => KeyType::Text,
            pg_sys::UUIDOID => KeyType::Uuid,
            pg_sys::INETOID => KeyType::Inet,
            _ => {
                let message = "a key must be of type bigint, text, uuid or inet";
                return Err(SqlError::new(PgSqlErrorCode::ERRCODE_DATATYPE_MISMATCH, message));
            }
        };
        Ok(Self { key_type, encoding })
    }

    /// Reads the argument that this reader was made for.
    pub fn read<'a>(self, call: Call<'a>, index: usize) -> Result<Key<'a>> {
        self.read_into(call, index, Ok)
    }

    /// As [`Self::read`], but `take` is compiled once for each type of key, which spares it looking at the type again.
    #[inline(always)]
    pub fn read_into<'a, T>(self, call: Call<'a>, index: usize, take: impl FnOnce(Key<'a>) -> Result<T>) -> Result<T> {
        // SAFETY: the reader was made from the type of this argument.
        unsafe { self.read_datum(call.required(index), take) }
    }

    /// As [`Self::read_into`], for a key that can be read without PostgreSQL's help.
    #[inline(always)]
    pub fn read_plain<'a, T>(self, call: Call<'a>, index: usize, take: impl FnOnce(Key<'a>) -> T) -> Option<T> {
        match self.key_type {
            KeyType::Bigint => Some(take(Key::Bigint(call.arg(index)?.value() as i64))),
            KeyType::Text if self.encoding.is_utf8() => {
                Some(take(Key::trusted_text(call.bytes_in_place(index)?).ok()?))
            }
            _ => None,
        }
    }

    /// # Safety
    /// `datum` must be of the reader's type, and last for `'a`.
    #[inline(always)]
    pub(super) unsafe fn read_datum<'a, T>(self, datum: Datum, take: impl FnOnce(Key<'a>) -> Result<T>) -> Result<T> {
        // SAFETY: the caller vouches for the type. A uuid is 16 bytes by reference; text and inet are varlenas.
        unsafe {
            match self.key_type {
                KeyType::Bigint => take(Key::Bigint(datum.value() as i64)),
                KeyType::Text => take(Key::trusted_text(self.encoding.to_utf8(detoasted(datum)))?),
                KeyType::Uuid => take(Key::Uuid(*datum.cast_mut_ptr())),
                KeyType::Inet => take(inet_key(detoasted(datum))?),
            }
        }
    }

    /// The elements of the array at `index` that are not NULL, in any number of dimensions.
    pub fn read_array<'a>(call: Call<'a>, index: usize) -> Result<Vec<Key<'a>, Context>> {
        let mut keys = Vec::new_in(Context::current());
        // SAFETY: the argument is declared as an array, whose header names the type of the elements.
        unsafe {
            let array = pg_sys::pg_detoast_datum(call.required(index).cast_mut_ptr()).cast::<pg_sys::ArrayType>();
            let reader = Self::of_type((*array).elemtype, Encoding::of_database())?;
            for element in elements_of(array).flatten() {
                keys.push(reader.read_datum(element, Ok)?);
            }
        }
        Ok(keys)
    }
}

fn inet_key(inet: &[u8]) -> Result<Key<'static>, Error> {
    let (prefix, address) = match inet {
        [IPV4, prefix, address @ ..] => (prefix, address.first_chunk::<4>().copied().map(IpAddr::from)),
        [IPV6, prefix, address @ ..] => (prefix, address.first_chunk::<16>().copied().map(IpAddr::from)),
        _ => (&0, None),
    };
    Key::inet(address.ok_or(Error::InvalidKey("address is neither IPv4 nor IPv6"))?, *prefix)
}

/// Parses a text key for a sketch that `holds` another type of key. Any other key is left for the sketch to judge.
#[inline(always)]
pub fn parse_key(key: Key<'_>, holds: Option<KeyType>) -> Result<Key<'_>> {
    match (key, holds) {
        (Key::Text(text), Some(KeyType::Bigint)) => parse(text.as_bytes(), KeyType::Bigint, pg_sys::int8in),
        (Key::Text(text), Some(KeyType::Uuid)) => parse(text.as_bytes(), KeyType::Uuid, pg_sys::uuid_in),
        (Key::Text(text), Some(KeyType::Inet)) => parse(text.as_bytes(), KeyType::Inet, pg_sys::inet_in),
        _ => Ok(key),
    }
}

#[cold]
fn parse(utf8: &[u8], key_type: KeyType, input: unsafe fn(pg_sys::FunctionCallInfo) -> Datum) -> Result<Key<'static>> {
    let text = Output::copied_cstring(Encoding::of_database().to_database(utf8));
    // PostgreSQL's message would not say why the key was parsed.
    let parsed = catch(|| Ok(call_builtin(input, text).expect("input functions are not NULL"))).map_err(|error| {
        let Some(code) = error.code_among(&BAD_INPUT) else { return error };
        SqlError::new(code, format!("invalid {key_type} key: \"{}\"", String::from_utf8_lossy(utf8)))
            .with_detail(format!("The sketch holds {key_type} keys, so a text key is read as that type."))
    })?;
    // SAFETY: `input` is the input function of `key_type`, and a key that is not text borrows nothing.
    unsafe { KeyReader { key_type, encoding: Encoding::of_database() }.read_datum(parsed, Ok) }
}

const BAD_INPUT: [PgSqlErrorCode; 2] =
    [PgSqlErrorCode::ERRCODE_INVALID_TEXT_REPRESENTATION, PgSqlErrorCode::ERRCODE_NUMERIC_VALUE_OUT_OF_RANGE];

/// The key as a `text` datum, spelled as PostgreSQL prints its type.
pub fn key_to_text(key: Key<'_>, encoding: Encoding) -> Datum {
    let printed = match key {
        Key::Text(text) => return Output::copied(encoding.to_database(text.as_bytes())),
        Key::Bigint(number) => call_builtin(pg_sys::int8out, number.into()),
        Key::Uuid(bytes) => call_builtin(pg_sys::uuid_out, bytes.as_ptr().into()),
        Key::Inet(inet) => {
            let contents = match inet.address() {
                IpAddr::V4(address) => [&[IPV4, inet.prefix()], &address.octets()[..]].concat(),
                IpAddr::V6(address) => [&[IPV6, inet.prefix()], &address.octets()[..]].concat(),
            };
            call_builtin(pg_sys::inet_out, Output::copied(&contents))
        }
    };
    // SAFETY: an output function returns a C string.
    Output::copied(unsafe { CStr::from_ptr(printed.expect("output functions are not NULL").cast_mut_ptr()) }.to_bytes())
}
