//! The optional last argument of an aggregate, which says what sketch to start with.

use allocator_api2::vec::Vec;
use carbonyl4_core::{Params, StoredSketch};
use pgrx::{PgSqlErrorCode, pg_sys};

use crate::Sketch;
use crate::pg::{self, Call, Context, Extension, Result, SqlError};

pub enum Start {
    Capacity(usize),
    /// The bytes of an empty sketch.
    Template(Vec<u8, Context>),
}

impl Start {
    /// Reads the argument at `index`, if the function has one.
    pub fn of_arg(call: Call<'_>, index: usize, context: Context) -> Result<Self> {
        if index == call.arg_count() {
            return Ok(Self::Capacity(Params::default().capacity));
        }
        let given = call.arg_type(index);
        let is_template = given.to_u32() >= pg_sys::FirstNormalObjectId && given == Extension::of(call).sketch_type;
        if !is_template {
            return capacity_of_arg(call, index).map(Self::Capacity);
        }
        call.arg(index).ok_or_else(|| SqlError::invalid_parameter("template must not be null"))?;
        Self::template(call.bytes(index), context)
    }

    pub fn template(bytes: &[u8], context: Context) -> Result<Self> {
        let updates = StoredSketch::open(bytes)?.info().updates;
        if updates > 0 {
            let message = format!("template must be an empty sketch, not one that has taken {updates} updates");
            return Err(SqlError::invalid_parameter(message)
                .with_hint("To continue a sketch, use carb_apply(sketch, carb_batch(key, op, val))."));
        }
        let mut copy = Vec::new_in(context);
        copy.extend_from_slice(bytes);
        Ok(Self::Template(copy))
    }

    pub fn sketch(&self, context: Context) -> Result<Sketch> {
        Ok(match self {
            Self::Capacity(capacity) => Sketch::new_in(Params::with_capacity(*capacity), context)?,
            Self::Template(bytes) => Sketch::from_trusted_bytes_in(bytes, context)?,
        })
    }
}

/// An untyped capacity arrives as text.
pub fn capacity_of_arg(call: Call<'_>, index: usize) -> Result<usize> {
    call.arg(index).ok_or_else(|| SqlError::invalid_parameter("capacity must not be null"))?;
    let capacity = match call.arg_type(index) {
        pg_sys::INT8OID => call.bigint(index),
        pg_sys::TEXTOID => pg::parse_bigint(call.bytes(index)),
        other => {
            let message = format!("capacity cannot be of type {}", pg::type_name(other));
            return Err(SqlError::new(PgSqlErrorCode::ERRCODE_DATATYPE_MISMATCH, message));
        }
    };
    Ok(Params::CAPACITY.check(capacity)?)
}

/// The sketch that the argument at `index` asks for, in the memory of the aggregate's group.
pub fn first_sketch(call: Call<'_>, index: usize) -> Result<Sketch> {
    Start::of_arg(call, index, Context::current())?.sketch(call.aggregate_context())
}
