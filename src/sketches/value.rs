//! A sketch that is decoded only when it has to be.

use carbonyl4_core::{Info, Params, StoredSketch};
use carbonyl4_time::{Ladder, Span, Zone};

use crate::pg::{Context, Datum, Extension, Field, Output, OwnedField, Result};
use crate::{Gauge, Sketch};

/// A timed one is a gauge's, whose keys go on expiring. A plain one is the same at any time.
pub enum Value {
    StoredPlain(OwnedField),
    StoredTimed(OwnedField),
    Plain(Box<Sketch>),
    Timed(Box<Gauge>),
}

impl From<Sketch> for Value {
    fn from(sketch: Sketch) -> Self {
        Self::Plain(Box::new(sketch))
    }
}

fn contents(field: &OwnedField) -> Result<&[u8]> {
    Ok(field.get().bytes(field.get().type_oid())?.unwrap_or_default())
}

impl Value {
    pub fn empty(params: Params, context: Context) -> Result<Self> {
        Ok(Sketch::new_in(params, context)?.into())
    }

    pub fn of_plain(plain: Field<'_>, extension: &Extension, context: Context) -> Result<Option<Self>> {
        Ok(plain.slices(extension.sketch_type)?.map(|_| Self::StoredPlain(OwnedField::new(plain, context))))
    }

    /// From whichever of two columns is not NULL.
    pub fn of_either([plain, timed]: [Field<'_>; 2], extension: &Extension, context: Context) -> Result<Option<Self>> {
        match timed.slices(extension.gauge_type)? {
            Some(_) => Ok(Some(Self::StoredTimed(OwnedField::new(timed, context)))),
            None => Self::of_plain(plain, extension, context),
        }
    }

    /// The reverse, in the current context.
    pub fn fields(value: Option<&Self>, extension: &Extension) -> Result<[Field<'static>; 2]> {
        let (plain, timed) = match value {
            Some(Self::StoredPlain(field)) => (field.leaked().datum(), None),
            Some(Self::StoredTimed(field)) => (None, field.leaked().datum()),
            Some(Self::Plain(sketch)) => (Some(Output::of_sketch(sketch)?), None),
            Some(Self::Timed(gauge)) => (None, Some(Output::of_gauge(gauge)?)),
            None => (None, None),
        };
        Ok([Field::of_output(extension.sketch_type, plain), Field::of_output(extension.gauge_type, timed)])
    }

    pub fn copy(&self) -> Self {
        match self {
            Self::StoredPlain(field) => Self::StoredPlain(field.clone()),
            Self::StoredTimed(field) => Self::StoredTimed(field.clone()),
            Self::Plain(sketch) => Self::Plain(sketch.clone()),
            Self::Timed(gauge) => Self::Timed(gauge.clone()),
        }
    }

    pub fn decoded(self, context: Context) -> Result<Self> {
        Ok(match self {
            Self::StoredPlain(field) => Sketch::from_trusted_bytes_in(contents(&field)?, context)?.into(),
            Self::StoredTimed(field) => {
                Self::Timed(Box::new(Gauge::from_trusted_bytes_in(contents(&field)?, context)?))
            }
            decoded => decoded,
        })
    }

    /// The values as of a time.
    pub fn at(self, time: i64, context: Context) -> Result<Self> {
        match self {
            Self::StoredTimed(_) => self.decoded(context)?.at(time, context),
            Self::Timed(gauge) => Ok(gauge.at(time)?.into()),
            plain => Ok(plain),
        }
    }

    /// For one that is known to be plain.
    pub fn into_sketch(self, context: Context) -> Result<Sketch> {
        match self.at(i64::MAX, context)?.decoded(context)? {
            Self::Plain(sketch) => Ok(*sketch),
            _ => unreachable!("it has been made plain, and decoded"),
        }
    }

    /// Likewise.
    pub fn scaled(self, factor: f64, context: Context) -> Result<Sketch> {
        let mut sketch = self.into_sketch(context)?;
        sketch.scale(factor)?;
        Ok(sketch)
    }

    /// Likewise, in the current context.
    pub fn into_datum(self, context: Context) -> Result<Datum> {
        match self {
            Self::StoredPlain(field) => Ok(field.leaked().datum().expect("a stored value is not NULL")),
            other => Output::of_sketch(&other.into_sketch(context)?),
        }
    }

    /// That of a stored plain one, which takes only its header to know.
    pub fn stored_info(&self) -> Result<Option<Info>> {
        let Self::StoredPlain(field) = self else { return Ok(None) };
        let slices = field.get().slices(field.get().type_oid())?;
        slices.map(|slices| Ok(*StoredSketch::open(slices)?.info())).transpose()
    }

    /// Whether it is plain, and has never had a key.
    pub fn is_blank(&self) -> Result<bool> {
        let stored = self.stored_info()?.is_some_and(|info| info.key_type.is_none());
        Ok(stored || matches!(self, Self::Plain(sketch) if sketch.key_type().is_none()))
    }

    /// The sum over all keys of one that is known to be plain.
    pub fn total(self, context: Context) -> Result<f64> {
        let Self::StoredPlain(field) = self else { return Ok(self.into_sketch(context)?.total()) };
        let slices = field.get().slices(field.get().type_oid())?;
        slices.map_or(Ok(0.0), |slices| Ok(StoredSketch::open(slices)?.total(&context)?))
    }

    /// Each key's value at the end of each period of `span`, times that period's seconds, added up.
    pub fn integral(&self, span: Span, ladder: &Ladder<impl Zone>, context: Context) -> Result<Sketch> {
        match self {
            Self::Timed(gauge) => Ok(gauge.weighted(|expiry| seconds(ladder.time_before(span, expiry)))?),
            Self::StoredTimed(_) => self.copy().decoded(context)?.integral(span, ladder, context),
            plain => plain.copy().scaled(seconds(span.length()), context),
        }
    }
}

/// Integrals are in seconds, so that those of whole numbers are whole, and free of rounding.
pub fn seconds(micros: i64) -> f64 {
    micros as f64 / 1e6
}
