//! Loading a sketch argument. It has passed an input function or was made here, so it is not checked again.

use carbonyl4_core::Params;
use pgrx::PgSqlErrorCode;

use crate::Sketch;
use crate::pg::{Call, Context, Result, SqlError, sentence};

/// Loads the argument at `index`, which is not NULL, for the length of the call.
pub fn load(call: Call<'_>, index: usize) -> Result<Sketch> {
    load_in(call, index, Context::current())
}

/// Loads the argument at `index` into `context`. In place of a NULL, it starts a default sketch.
pub fn load_or_start(call: Call<'_>, index: usize, context: Context) -> Result<Sketch> {
    match call.arg(index) {
        Some(_) => load_in(call, index, context),
        None => Ok(Sketch::new_in(Params::default(), context)?),
    }
}

/// Loads a sketch in an aggregate's serialized state, which is a mere `bytea`. PostgreSQL passes only what the serial
/// function wrote. Another caller may pass a user's bytes, so those are checked.
pub fn load_serialized(call: Call<'_>, bytes: &[u8]) -> Result<Sketch> {
    if call.is_parsed() {
        return Ok(Sketch::from_trusted_bytes_in(bytes, Context::current())?);
    }
    Sketch::from_bytes_in(bytes, Context::current()).map_err(|error| {
        SqlError::new(PgSqlErrorCode::ERRCODE_INVALID_BINARY_REPRESENTATION, "invalid state of an aggregate")
            .with_detail(sentence(&error.to_string()))
    })
}

fn load_in(call: Call<'_>, index: usize, context: Context) -> Result<Sketch> {
    Ok(Sketch::from_trusted_bytes_in(call.bytes(index), context)?)
}
