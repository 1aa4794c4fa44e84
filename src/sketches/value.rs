//! A sketch that is decoded only when it has to be.

use carbonyl4_core::{Bounds, Info, Params, StoredSketch, TOTAL_FORMAT_VERSION};
use carbonyl4_time::{Ladder, Span, Zone};

use super::Few;
use crate::pg::{Context, Datum, Extension, Field, Output, OwnedField, Result};
use crate::{Gauge, Sketch};

/// A timed one is a gauge's, whose keys go on expiring. A plain one is the same at any time.
pub enum Value {
    StoredPlain(OwnedField),
    StoredTimed(OwnedField),
    Plain(Box<Sketch>),
    Timed(Box<Gauge>),
    Few(Box<Few>),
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
            Some(Self::Few(few)) => (Some(Output::of_sketch(&few.to_sketch(Context::current())?)?), None),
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
            Self::Few(few) => Self::Few(few.clone()),
        }
    }

    /// A stored one that lasts as long as `context`, and any other as a plain one that does.
    pub fn copy_in(self, context: Context) -> Result<Self> {
        Ok(match self {
            Self::StoredPlain(field) => Self::StoredPlain(OwnedField::new(field.get(), context)),
            Self::Few(few) => Self::Few(Box::new(few.copy_in(context)?)),
            other => other.into_sketch(Context::current())?.copy_in(context).into(),
        })
    }

    pub fn decoded(self, context: Context) -> Result<Self> {
        Ok(match self {
            Self::StoredPlain(field) => Sketch::from_trusted_bytes_in(contents(&field)?, context)?.into(),
            Self::StoredTimed(field) => {
                Self::Timed(Box::new(Gauge::from_trusted_bytes_in(contents(&field)?, context)?))
            }
            Self::Few(few) => few.to_sketch(context)?.into(),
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

    /// Those of a stored plain one, fetched into the current context.
    pub fn stored_bytes(&self) -> Result<&[u8]> {
        if let Self::StoredPlain(field) = self { contents(field) } else { Ok(&[]) }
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

    /// The number of updates that a counter's sketch has taken.
    pub fn updates(&self) -> Result<u64> {
        Ok(match self {
            Self::Few(few) => few.updates,
            Self::Plain(sketch) => sketch.updates(),
            stored => stored.stored_info()?.map_or(0, |info| info.updates),
        })
    }

    /// The total of a counter's sketch. Before format 4 it was not kept, and opposite signs have blurred it in merges.
    pub fn counted_total(&self, context: Context) -> Result<Bounds> {
        if let Self::Few(few) = self {
            return Ok(Bounds::exactly(few.total));
        } else if let Self::StoredPlain(field) = self
            && let Some(slices) = field.get().slices(field.get().type_oid())?
            && let mut stored = StoredSketch::open(slices)?
            && stored.info().format_version == TOTAL_FORMAT_VERSION
        {
            return Ok(Bounds::exactly(stored.total(&context)?));
        }
        let mut sketch = self.copy().into_sketch(context)?;
        sketch.recover_total(sketch.negatives()?.is_none());
        Ok(sketch.total_bounds())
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
