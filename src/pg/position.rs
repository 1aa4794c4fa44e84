//! Positions, of any of the types that an ordered aggregate takes.

use pgrx::{PgSqlErrorCode, pg_sys};

use super::{Call, Result, SqlError, base_type, type_name};

/// Turns datums of one type into integers in the same order. All those types are integers, passed by value.
#[derive(Clone, Copy)]
pub struct PositionReader {
    unused_bits: u8,
    is_unsigned: bool,
}

impl PositionReader {
    pub fn of_arg(call: Call<'_>, index: usize) -> Result<Self> {
        let (bits, is_unsigned) = match base_type(call.arg_type(index)) {
            pg_sys::INT2OID => (16, false),
            pg_sys::INT4OID | pg_sys::DATEOID => (32, false),
            pg_sys::INT8OID | pg_sys::TIMESTAMPOID | pg_sys::TIMESTAMPTZOID => (64, false),
            pg_sys::PG_LSNOID => (64, true),
            other => {
                let message = format!("position cannot be of type {}", type_name(other));
                return Err(SqlError::new(PgSqlErrorCode::ERRCODE_DATATYPE_MISMATCH, message)
                    .with_hint("Use smallint, integer, bigint, date, timestamp, timestamptz or pg_lsn."));
            }
        };
        Ok(Self { unused_bits: 64 - bits, is_unsigned })
    }

    #[inline(always)]
    pub fn read(self, call: Call<'_>, index: usize) -> Result<i64> {
        let datum = call.arg(index).ok_or_else(|| SqlError::null_value("position must not be null"))?;
        Ok((datum.value() as i64) << self.unused_bits >> self.unused_bits ^ i64::from(self.is_unsigned) << 63)
    }
}
