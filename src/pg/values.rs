//! Datums of the types that a key can have, taken apart without regard to any setting.

use std::cell::Cell;
use std::ffi::{CStr, c_char};

use allocator_api2::vec::Vec;
use pgrx::PgSqlErrorCode;
use pgrx::pg_sys::{self, Datum, Oid};

use super::varlena::{call_builtin, detoasted, elements_of};
use super::{Call, Context, Encoding, Result, SqlError};

// pgrx does not export this.
unsafe extern "C-unwind" {
    fn str_tolower(text: *const c_char, len: usize, collation: Oid) -> *mut c_char;
}

/// How the datums of a type are read.
#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Smallint,
    Integer,
    Bigint,
    Oid,
    Real,
    Double,
    Numeric,
    Boolean,
    Date,
    Time,
    Timetz,
    Timestamp,
    Timestamptz,
    Bytea,
    Text,
    PaddedText,
    CaseInsensitiveText,
    /// An untyped literal, or a `name`.
    CString,
    /// A `"char"`.
    Byte,
    Uuid,
    Inet,
    Macaddr,
    Enum,
    Row,
    Array,
}

/// A datum that is not NULL, with its kind.
#[derive(Clone, Copy)]
pub struct Typed(pub(super) Kind, pub(super) Datum);

pub type Parts = Vec<Option<Typed>, Context>;

/// What a datum holds. Equal values hold the same, floats aside. Text is in the database's encoding.
pub enum Value<'a> {
    Integer(i64),
    Real(f32),
    Double(f64),
    /// Days since 2000.
    Date(i32),
    /// Microseconds since 2000.
    Timestamp {
        micros: i64,
        is_utc: bool,
    },
    /// A `"char"` beyond ASCII.
    HighByte(u8),
    Bytes(&'a [u8]),
    Text(&'a [u8]),
    Row(Parts),
    Array {
        lengths: &'a [i32],
        lower_bounds: &'a [i32],
        elements: Parts,
    },
}

/// The name of a type as SQL spells it, with its schema unless the search path finds it.
pub fn type_name(type_oid: Oid) -> String {
    // SAFETY: it returns a C string, or raises an error. With a modifier of -1, `char(n)` does not become `char(1)`.
    Encoding::of_database()
        .to_string(unsafe { CStr::from_ptr(pg_sys::format_type_with_typemod(type_oid, -1)) }.to_bytes())
}

/// The year (0 is 1 BC), month and day that many days after 2000-01-01.
pub fn calendar_date(days: i32) -> [i32; 3] {
    let [mut year, mut month, mut day] = [0; 3];
    // SAFETY: it only writes its three results.
    unsafe { pg_sys::j2date(days.wrapping_add(pg_sys::POSTGRES_EPOCH_JDATE as i32), &mut year, &mut month, &mut day) };
    [year, month, day]
}

/// The columns of a row type that have not been dropped: the index and the type of each.
///
/// # Safety
/// The descriptor must be valid.
unsafe fn live_columns(descriptor: pg_sys::TupleDesc) -> Vec<(usize, Oid), Context> {
    // SAFETY: the caller vouches for it, and it is only borrowed.
    let columns = unsafe { pgrx::PgTupleDesc::from_pg_unchecked(descriptor) };
    let mut live = Vec::new_in(Context::current());
    live.extend(
        columns
            .iter()
            .enumerate()
            .filter(|(_, column)| !column.attisdropped)
            .map(|(index, column)| (index, column.atttypid)),
    );
    live
}

impl Kind {
    /// Also checks the types within a named row type or an array, so that no value of the type can be refused.
    pub fn checked(type_oid: Oid) -> Result<Self> {
        let kind = Self::of(type_oid)?;
        // SAFETY: these only read the catalog, and the type is what its kind says.
        unsafe {
            pg_sys::check_stack_depth();
            let base = pg_sys::getBaseType(type_oid);
            if kind == Self::Array {
                Self::checked(pg_sys::get_element_type(base))?;
            } else if kind == Self::Row && base != pg_sys::RECORDOID {
                let columns = live_columns(pg_sys::lookup_rowtype_tupdesc_copy(base, -1));
                columns.iter().try_for_each(|(_, column)| Self::checked(*column).map(drop))?;
            }
        }
        Ok(kind)
    }

    pub(super) fn of(type_oid: Oid) -> Result<Self> {
        Ok(match type_oid {
            pg_sys::INT2OID => Self::Smallint,
            pg_sys::INT4OID => Self::Integer,
            pg_sys::INT8OID => Self::Bigint,
            // By number, as a name depends on the search path.
            pg_sys::OIDOID
            | pg_sys::REGCLASSOID
            | pg_sys::REGCOLLATIONOID
            | pg_sys::REGCONFIGOID
            | pg_sys::REGDICTIONARYOID
            | pg_sys::REGNAMESPACEOID
            | pg_sys::REGOPERATOROID
            | pg_sys::REGOPEROID
            | pg_sys::REGPROCEDUREOID
            | pg_sys::REGPROCOID
            | pg_sys::REGROLEOID
            | pg_sys::REGTYPEOID => Self::Oid,
            pg_sys::FLOAT4OID => Self::Real,
            pg_sys::FLOAT8OID => Self::Double,
            pg_sys::NUMERICOID => Self::Numeric,
            pg_sys::BOOLOID => Self::Boolean,
            pg_sys::DATEOID => Self::Date,
            pg_sys::TIMEOID => Self::Time,
            pg_sys::TIMETZOID => Self::Timetz,
            pg_sys::TIMESTAMPOID => Self::Timestamp,
            pg_sys::TIMESTAMPTZOID => Self::Timestamptz,
            pg_sys::BYTEAOID => Self::Bytea,
            pg_sys::TEXTOID | pg_sys::VARCHAROID => Self::Text,
            pg_sys::BPCHAROID => Self::PaddedText,
            pg_sys::UNKNOWNOID | pg_sys::NAMEOID => Self::CString,
            pg_sys::CHAROID => Self::Byte,
            pg_sys::UUIDOID => Self::Uuid,
            pg_sys::INETOID | pg_sys::CIDROID => Self::Inet,
            pg_sys::MACADDROID => Self::Macaddr,
            pg_sys::RECORDOID => Self::Row,
            _ => return Self::from_catalog(type_oid),
        })
    }

    fn from_catalog(type_oid: Oid) -> Result<Self> {
        // SAFETY: these only read the catalog.
        unsafe {
            match pg_sys::get_typtype(type_oid) as u8 {
                pg_sys::TYPTYPE_DOMAIN => return Self::of(pg_sys::getBaseType(type_oid)),
                pg_sys::TYPTYPE_ENUM => return Ok(Self::Enum),
                pg_sys::TYPTYPE_COMPOSITE => return Ok(Self::Row),
                _ => {}
            }
            let element = pg_sys::get_element_type(type_oid);
            if element != Oid::INVALID && pg_sys::get_array_type(element) == type_oid {
                return Ok(Self::Array);
            }
            if pg_sys::get_typlen(type_oid) == -1 && is_citext(type_oid) {
                return Ok(Self::CaseInsensitiveText);
            }
        }
        let message = format!("type {} cannot be part of a key", type_name(type_oid));
        Err(SqlError::new(PgSqlErrorCode::ERRCODE_DATATYPE_MISMATCH, message)
            .with_hint("Cast it to a type whose equal values have one spelling, such as text, numeric or timestamptz."))
    }
}

/// It remembers the type, as finding out takes two scans of the catalog and a row asks for each field.
fn is_citext(type_oid: Oid) -> bool {
    thread_local!(static KNOWN: Cell<Oid> = const { Cell::new(Oid::INVALID) });
    // SAFETY: these only read the catalog.
    let look_up = || unsafe {
        let extension = pg_sys::getExtensionOfObject(pg_sys::TypeRelationId, type_oid);
        extension != Oid::INVALID && extension == pg_sys::get_extension_oid(c"citext".as_ptr(), true)
    };
    if KNOWN.get() != type_oid && look_up() {
        KNOWN.set(type_oid);
    }
    KNOWN.get() == type_oid
}

impl<'a> Call<'a> {
    /// The argument at `index`, whose type is of that `kind`.
    #[inline(always)]
    pub fn typed(self, index: usize, kind: Kind) -> Option<Typed> {
        self.arg(index).map(|datum| Typed(kind, datum))
    }

    /// Whether the arguments were given as one array, after `VARIADIC`.
    pub fn is_spread(self) -> bool {
        // SAFETY: `fcinfo` is valid for the call.
        unsafe { pg_sys::get_fn_expr_variadic((*self.fcinfo).flinfo) }
    }

    /// The fields of a row argument that is not NULL.
    pub fn fields(self, index: usize) -> Result<Parts> {
        // SAFETY: the argument is declared as a row.
        unsafe { fields(self.required(index)) }
    }
}

impl Typed {
    /// This and [`Self::text`] spare the commonest keys the making of a [`Value`].
    #[inline(always)]
    pub fn integer(self) -> Option<i64> {
        let word = self.1.value() as i64;
        match self.0 {
            Kind::Smallint => Some((word as i16).into()),
            Kind::Integer => Some((word as i32).into()),
            Kind::Bigint => Some(word),
            Kind::Oid => Some((word as u32).into()),
            _ => None,
        }
    }

    #[inline(always)]
    pub fn text(&self) -> Option<&[u8]> {
        // SAFETY: the datum is of its kind.
        (self.0 == Kind::Text).then(|| unsafe { detoasted(self.1) })
    }

    /// What it allocates is in the current context.
    pub fn value(&self) -> Result<Value<'_>> {
        let Self(kind, datum) = *self;
        let word = datum.value() as i64;
        // SAFETY: the datum is of its kind, and each of these functions returns a C string.
        unsafe {
            let text = |text: *const c_char| Value::Text(CStr::from_ptr(text).to_bytes());
            let printed = |output| text(call_builtin(output, datum).expect("output is not NULL").cast_mut_ptr());
            Ok(match kind {
                Kind::Smallint | Kind::Integer | Kind::Bigint | Kind::Oid => {
                    Value::Integer(self.integer().unwrap_or_default())
                }
                Kind::Text => Value::Text(detoasted(datum)),
                Kind::Real => Value::Real(f32::from_bits(word as u32)),
                Kind::Double => Value::Double(f64::from_bits(word as u64)),
                Kind::Numeric => text(pg_sys::numeric_normalize(pg_sys::pg_detoast_datum(datum.cast_mut_ptr()).cast())),
                Kind::Boolean => Value::Text(if word != 0 { b"t" } else { b"f" }),
                Kind::Date => Value::Date(word as i32),
                Kind::Timestamp | Kind::Timestamptz => {
                    Value::Timestamp { micros: word, is_utc: kind == Kind::Timestamptz }
                }
                Kind::Bytea => Value::Bytes(detoasted(datum)),
                Kind::PaddedText => {
                    let padded = detoasted(datum);
                    Value::Text(&padded[..padded.iter().rposition(|byte| *byte != b' ').map_or(0, |last| last + 1)])
                }
                // As `citext` itself compares.
                Kind::CaseInsensitiveText => {
                    let mixed = detoasted(datum);
                    let lower = || str_tolower(mixed.as_ptr().cast(), mixed.len(), pg_sys::DEFAULT_COLLATION_OID);
                    text(pg_sys::ffi::pg_guard_ffi_boundary(lower))
                }
                Kind::CString => text(datum.cast_mut_ptr()),
                // Before 15, PostgreSQL printed a high byte as it is, which is no character.
                Kind::Byte if word as u8 >= 0x80 => Value::HighByte(word as u8),
                Kind::Byte => printed(pg_sys::charout),
                // No setting changes these, and a `timetz` equals only one of the same zone.
                Kind::Time => printed(pg_sys::time_out),
                Kind::Timetz => printed(pg_sys::timetz_out),
                Kind::Uuid => printed(pg_sys::uuid_out),
                Kind::Inet => printed(pg_sys::inet_out),
                Kind::Macaddr => printed(pg_sys::macaddr_out),
                Kind::Enum => printed(pg_sys::enum_out),
                Kind::Row => Value::Row(fields(datum)?),
                Kind::Array => array(datum)?,
            })
        }
    }
}

/// # Safety
/// The datum must be a row.
unsafe fn fields(datum: Datum) -> Result<Parts> {
    let mut parts = Parts::new_in(Context::current());
    // SAFETY: a row's header names its type, and the two arrays have an element for each of that type's columns.
    unsafe {
        pg_sys::check_stack_depth();
        let header = pg_sys::pg_detoast_datum(datum.cast_mut_ptr()).cast::<pg_sys::HeapTupleHeaderData>();
        let pg_sys::DatumTupleFields { datum_typeid, datum_typmod, .. } = (*header).t_choice.t_datum;
        let descriptor = pg_sys::lookup_rowtype_tupdesc(datum_typeid, datum_typmod);
        let t_len = pgrx::varsize_4b(header.cast()) as u32;
        let mut tuple = pg_sys::HeapTupleData { t_len, t_data: header, ..Default::default() };
        let count = (*descriptor).natts as usize;
        let (mut values, mut nulls) = (vec![Datum::null(); count], vec![true; count]);
        pg_sys::heap_deform_tuple(&mut tuple, descriptor, values.as_mut_ptr(), nulls.as_mut_ptr());
        let columns = live_columns(descriptor);
        if (*descriptor).tdrefcount >= 0 {
            pg_sys::DecrTupleDescRefCount(descriptor);
        }
        for (index, type_oid) in columns {
            let kind = Kind::of(type_oid)?;
            parts.push((!nulls[index]).then_some(Typed(kind, values[index])));
        }
    }
    Ok(parts)
}

/// # Safety
/// The datum must be an array that lasts for `'a`.
unsafe fn array<'a>(datum: Datum) -> Result<Value<'a>> {
    let mut elements = Parts::new_in(Context::current());
    // SAFETY: an array's header names the type of its elements, and is followed by its lengths and lower bounds.
    unsafe {
        pg_sys::check_stack_depth();
        let array = pg_sys::pg_detoast_datum(datum.cast_mut_ptr()).cast::<pg_sys::ArrayType>();
        let kind = Kind::of((*array).elemtype)?;
        elements.extend(elements_of(array).map(|element| Some(Typed(kind, element?))));
        let dimensions = (*array).ndim as usize;
        let (lengths, lower_bounds) =
            std::slice::from_raw_parts(array.add(1).cast(), 2 * dimensions).split_at(dimensions);
        Ok(Value::Array { lengths, lower_bounds, elements })
    }
}
