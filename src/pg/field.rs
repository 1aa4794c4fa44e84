//! Values that carry their type. Users can alter a monitor's tables, so nothing read from one is taken on trust.

use std::marker::PhantomData;
use std::ops::Range;

use carbonyl4_core::{Key, Source};
use pgrx::PgSqlErrorCode;
use pgrx::pg_sys::{self, Datum, Interval, Oid};

use super::varlena::{detoasted, elements_of, in_place};
use super::{Call, Context, Elements, Encoding, KeyReader, Kind, Output, Result, SqlError, Typed, type_name};

/// A column of a row, an argument, or a parameter of a query.
#[derive(Clone, Copy)]
pub struct Field<'a> {
    pub(super) type_oid: Oid,
    pub(super) datum: Option<Datum>,
    lifetime: PhantomData<&'a ()>,
}

impl<'a> Call<'a> {
    pub fn field(self, index: usize) -> Field<'a> {
        Field::new(self.arg_type(index), self.arg(index))
    }
}

impl<'a> Field<'a> {
    #[inline]
    pub(super) fn new(type_oid: Oid, datum: Option<Datum>) -> Self {
        Self { type_oid, datum, lifetime: PhantomData }
    }

    pub fn of_bigint(number: Option<i64>) -> Self {
        Self::new(pg_sys::INT8OID, number.map(Datum::from))
    }

    pub fn of_float(number: f64) -> Self {
        Self::new(pg_sys::FLOAT8OID, Some(super::float(number)))
    }

    pub fn of_boolean(flag: bool) -> Self {
        Self::new(pg_sys::BOOLOID, Some(flag.into()))
    }

    pub fn of_interval(interval: Interval) -> Self {
        Self::new(pg_sys::INTERVALOID, Some(Context::current().keep(interval)))
    }

    pub fn of_oid(oid: Oid) -> Self {
        Self::new(pg_sys::OIDOID, Some(oid.into()))
    }

    pub fn of_timestamp(micros: Option<i64>) -> Self {
        Self::new(pg_sys::TIMESTAMPTZOID, micros.map(Datum::from))
    }

    pub fn of_timestamps(times: &[i64]) -> Self {
        Self::of_words(times, pg_sys::TIMESTAMPTZOID, pg_sys::TIMESTAMPTZARRAYOID)
    }

    pub fn of_bigints(numbers: &[i64]) -> Self {
        Self::of_words(numbers, pg_sys::INT8OID, pg_sys::INT8ARRAYOID)
    }

    fn of_words(words: &[i64], element_type: Oid, array_type: Oid) -> Self {
        let mut elements: Vec<_> = words.iter().copied().map(Datum::from).collect();
        let (count, alignment) = (elements.len() as i32, pg_sys::TYPALIGN_DOUBLE as _);
        // SAFETY: these are the properties of both types.
        let array = unsafe { pg_sys::construct_array(elements.as_mut_ptr(), count, element_type, 8, true, alignment) };
        Self::new(array_type, Some(array.into()))
    }

    /// An array of `ctid`s.
    pub fn of_places(places: &[pg_sys::ItemPointerData]) -> Self {
        let mut elements: Vec<Datum> = places.iter().map(|place| std::ptr::from_ref(place).into()).collect();
        let (count, length) = (elements.len() as i32, size_of::<pg_sys::ItemPointerData>() as i32);
        // SAFETY: these are the properties of the type, and the array copies its elements.
        let array = unsafe {
            pg_sys::construct_array(
                elements.as_mut_ptr(),
                count,
                pg_sys::TIDOID,
                length,
                false,
                pg_sys::TYPALIGN_SHORT as _,
            )
        };
        Self::new(pg_sys::TIDARRAYOID, Some(array.into()))
    }

    /// A key as a value of the type that sketches hold it as.
    pub fn of_key(key: Key<'_>) -> Self {
        let text = Self::new(pg_sys::TEXTOID, Some(super::key_to_text(key, Encoding::of_database())));
        let parsed = |type_oid| Self::parse(type_oid, text.bytes(pg_sys::TEXTOID).ok().flatten().unwrap_or_default());
        match key {
            Key::Text(_) => text,
            Key::Bigint(number) => Self::of_bigint(Some(number)),
            Key::Uuid(_) => parsed(pg_sys::UUIDOID),
            Key::Inet(_) => parsed(pg_sys::INETOID),
        }
    }

    pub fn of_text(text: &str) -> Self {
        Self::new(pg_sys::TEXTOID, Some(Output::copied(Encoding::of_database().to_database(text.as_bytes()))))
    }

    /// `datum` comes from [`Output`], and `type_oid` is one of the extension's.
    pub fn of_output(type_oid: Oid, datum: Option<Datum>) -> Self {
        Self::new(type_oid, datum)
    }

    /// Reads text in the database's encoding as a value of a type, with the constraints of a domain. In an array, NULL
    /// is NULL whatever `array_nulls` says.
    pub fn parse(type_oid: Oid, text: &[u8]) -> Self {
        struct ArrayNulls(bool);
        impl Drop for ArrayNulls {
            fn drop(&mut self) {
                // SAFETY: a backend has one thread.
                unsafe { pg_sys::Array_nulls = self.0 }
            }
        }
        // SAFETY: as above.
        let _restored = ArrayNulls(unsafe { (&raw mut pg_sys::Array_nulls).replace(true) });
        let (mut input, mut parameter) = (Oid::INVALID, Oid::INVALID);
        // SAFETY: the input function is that of the type, and raises an error for bad text.
        Self::new(
            type_oid,
            Some(unsafe {
                pg_sys::getTypeInputInfo(type_oid, &mut input, &mut parameter);
                pg_sys::OidInputFunctionCall(input, Output::copied_cstring(text).cast_mut_ptr(), parameter, -1)
            }),
        )
    }

    pub fn type_oid(self) -> Oid {
        self.type_oid
    }

    pub fn datum(self) -> Option<Datum> {
        self.datum
    }

    /// As the session would print it.
    pub fn shown(self) -> Option<String> {
        let (mut output, mut is_varlena) = (Oid::INVALID, false);
        // SAFETY: the output function is that of the value's type, and returns a C string.
        self.datum.and_then(|datum| unsafe {
            pg_sys::getTypeOutputInfo(self.type_oid, &mut output, &mut is_varlena);
            super::catalog::string(pg_sys::OidOutputFunctionCall(output, datum))
        })
    }

    /// Before any compression, or 0 for a type of fixed length.
    pub fn stored_bytes(self) -> usize {
        // SAFETY: the datum of a type of this length is a varlena.
        unsafe {
            self.datum
                .filter(|_| pg_sys::get_typlen(self.type_oid) == -1)
                .map_or(0, |datum| pg_sys::toast_raw_datum_size(datum))
        }
    }

    /// By the `=` of their one type.
    pub fn equals(self, other: Field<'_>) -> bool {
        let Some((a, b)) = self.datum.zip(other.datum).filter(|_| self.type_oid == other.type_oid) else {
            return false;
        };
        // SAFETY: both are of the operator's type, and an entry of the cache is never freed.
        unsafe {
            let equality =
                &mut (*pg_sys::lookup_type_cache(self.type_oid, pg_sys::TYPECACHE_EQ_OPR_FINFO as _)).eq_opr_finfo;
            equality.fn_oid != Oid::INVALID
                && pg_sys::FunctionCall2Coll(equality, pg_sys::get_typcollation(self.type_oid), a, b).value() as u8 != 0
        }
    }

    /// The same for values that are equal.
    pub fn hash(self) -> u32 {
        // SAFETY: the value is of the function's type, and an entry of the cache is never freed.
        unsafe {
            let hash = &mut (*pg_sys::lookup_type_cache(self.type_oid, pg_sys::TYPECACHE_HASH_PROC_FINFO as _))
                .hash_proc_finfo;
            let datum = self.datum.filter(|_| hash.fn_oid != Oid::INVALID);
            datum.map_or(0, |datum| {
                pg_sys::FunctionCall1Coll(hash, pg_sys::get_typcollation(self.type_oid), datum).value() as u32
            })
        }
    }

    pub fn is_null(self) -> bool {
        self.datum.is_none()
    }

    #[inline]
    pub(super) fn checked(self, expected: Oid) -> Result<Option<Datum>> {
        #[cold]
        fn mismatch(expected: Oid, found: Oid) -> SqlError {
            let message =
                format!("a monitor has a column of type {}, where it needs {}", type_name(found), type_name(expected));
            SqlError::new(PgSqlErrorCode::ERRCODE_DATATYPE_MISMATCH, message)
        }
        if self.type_oid == expected || self.datum.is_none() {
            Ok(self.datum)
        } else {
            Err(mismatch(expected, self.type_oid))
        }
    }

    #[inline]
    fn word(self, expected: Oid) -> Result<Option<i64>> {
        Ok(self.checked(expected)?.map(|datum| datum.value() as i64))
    }

    #[inline]
    pub fn bigint(self) -> Result<Option<i64>> {
        self.word(pg_sys::INT8OID)
    }

    /// Microseconds since 2000.
    #[inline]
    pub fn timestamp(self) -> Result<Option<i64>> {
        self.word(pg_sys::TIMESTAMPTZOID)
    }

    /// None for NULL, or for an array that holds one.
    pub fn timestamps(self) -> Result<Vec<i64>> {
        let elements = self.checked(pg_sys::TIMESTAMPTZARRAYOID)?.and_then(Elements::of);
        elements.into_iter().flatten().filter_map(|time| time.timestamp().transpose()).collect()
    }

    /// Likewise.
    pub fn bigints(self) -> Result<Vec<i64>> {
        let elements = self.checked(pg_sys::INT8ARRAYOID)?.and_then(Elements::of);
        elements.into_iter().flatten().filter_map(|number| number.bigint().transpose()).collect()
    }

    /// Those that are not NULL, if it is an array.
    pub fn elements(self) -> Vec<Self> {
        let (Some(datum), Some(element)) = (self.datum, super::element_type(super::base_type(self.type_oid))) else {
            return Vec::new();
        };
        // SAFETY: it is an array of that type, and is not freed before its context is.
        let elements = unsafe { elements_of(pg_sys::pg_detoast_datum(datum.cast_mut_ptr()).cast()) };
        elements.flatten().map(|datum| Self::new(element, Some(datum))).collect()
    }

    #[inline]
    pub fn float(self) -> Result<Option<f64>> {
        Ok(self.word(pg_sys::FLOAT8OID)?.map(|bits| f64::from_bits(bits as u64)))
    }

    /// A number of any of PostgreSQL's types, which is its `base` type. One that is too large is infinite.
    #[inline(always)]
    pub fn number(self, base: Oid) -> Option<f64> {
        let word = self.datum?.value();
        Some(match base {
            pg_sys::INT8OID => word as i64 as f64,
            pg_sys::INT4OID => (word as i32).into(),
            pg_sys::INT2OID => (word as i16).into(),
            pg_sys::FLOAT8OID => f64::from_bits(word as u64),
            pg_sys::FLOAT4OID => f32::from_bits(word as u32).into(),
            pg_sys::NUMERICOID => {
                let number = super::varlena::call_builtin(pg_sys::numeric_float8_no_overflow, word.into())?;
                f64::from_bits(number.value() as u64)
            }
            _ => return None,
        })
    }

    pub fn boolean(self) -> Result<Option<bool>> {
        Ok(self.word(pg_sys::BOOLOID)?.map(|word| word != 0))
    }

    pub fn transaction(self) -> Result<Option<pg_sys::TransactionId>> {
        Ok(self.word(pg_sys::XIDOID)?.map(|word| (word as u32).into()))
    }

    /// An `oid`, `regclass` or `regtype`.
    pub fn oid(self) -> Result<Option<Oid>> {
        let is_alias = [pg_sys::REGCLASSOID, pg_sys::REGTYPEOID].contains(&self.type_oid);
        Ok(self.word(if is_alias { self.type_oid } else { pg_sys::OIDOID })?.map(|word| (word as u32).into()))
    }

    /// A `ctid`.
    pub fn place(self) -> Result<Option<pg_sys::ItemPointerData>> {
        // SAFETY: it is passed by reference.
        Ok(self.checked(pg_sys::TIDOID)?.map(|datum| unsafe { *datum.cast_mut_ptr() }))
    }

    pub fn interval(self) -> Result<Option<Interval>> {
        // SAFETY: an interval is passed by reference.
        Ok(self.checked(pg_sys::INTERVALOID)?.map(|datum| unsafe { datum.cast_mut_ptr::<Interval>().read_unaligned() }))
    }

    /// The contents of a value of a variable-length type.
    #[inline]
    pub fn bytes(self, expected: Oid) -> Result<Option<&'a [u8]>> {
        // SAFETY: the value is of the type, which the caller knows.
        Ok(self.checked(expected)?.map(|datum| unsafe { detoasted(datum) }))
    }

    /// Likewise, if it is of that type and needs no help from PostgreSQL.
    #[inline(always)]
    pub fn bytes_in_place(self, expected: Oid) -> Option<&'a [u8]> {
        // SAFETY: the value is of the type, which the caller knows.
        self.datum.filter(|_| self.type_oid == expected).and_then(|datum| unsafe { in_place(datum) })
    }

    /// Likewise for a value that is its datum.
    #[inline(always)]
    pub fn word_in_place(self, expected: Oid) -> Option<i64> {
        self.datum.filter(|_| self.type_oid == expected).map(|datum| datum.value() as i64)
    }

    /// Whether a glance shows that it is not this key. False says nothing.
    #[inline(always)]
    pub fn plainly_differs(self, key: Key<'_>, encoding: Encoding) -> bool {
        let Some(datum) = self.datum else { return false };
        match (self.type_oid, key) {
            (pg_sys::INT8OID, Key::Bigint(number)) => datum.value() as i64 != number,
            (pg_sys::INT4OID, Key::Bigint(number)) => i64::from(datum.value() as i32) != number,
            (pg_sys::TEXTOID | pg_sys::VARCHAROID, Key::Text(text)) if encoding.is_utf8() => {
                self.bytes_in_place(self.type_oid).is_some_and(|own| own != text.as_bytes())
            }
            _ => false,
        }
    }

    /// The contents of a value of a variable-length type, of which only what is read is fetched.
    pub fn slices(self, expected: Oid) -> Result<Option<Slices<'a>>> {
        Ok(self.checked(expected)?.map(|datum| Slices(datum, PhantomData)))
    }

    pub fn text(self) -> Result<Option<String>> {
        Ok(self.bytes(pg_sys::TEXTOID)?.map(|text| Encoding::of_database().to_string(text)))
    }

    /// A key of one of the four types that sketches hold, or of one that is cast to those implicitly.
    #[inline(always)]
    pub fn key(self, encoding: Encoding) -> Result<Option<Key<'a>>> {
        let Some(datum) = self.datum else { return Ok(None) };
        let is_built_in = self.type_oid.to_u32() < pg_sys::FirstGenbkiObjectId;
        let held = match if is_built_in { self.type_oid } else { super::base_type(self.type_oid) } {
            pg_sys::INT8OID => return Ok(Some(Key::Bigint(datum.value() as i64))),
            pg_sys::INT2OID => return Ok(Some(Key::Bigint((datum.value() as i16).into()))),
            pg_sys::INT4OID => return Ok(Some(Key::Bigint((datum.value() as i32).into()))),
            pg_sys::VARCHAROID => pg_sys::TEXTOID,
            pg_sys::CIDROID => pg_sys::INETOID,
            other => other,
        };
        // SAFETY: the reader is made for a type whose datums are like this one.
        unsafe { KeyReader::of_type(held, encoding)?.read_datum(datum, Ok).map(Some) }
    }

    /// A key of any type.
    pub fn typed(self) -> Result<Option<Typed>> {
        self.datum.map(|datum| Ok(Typed(Kind::of(self.type_oid)?, datum))).transpose()
    }
}

/// A variable-length value whose few slices are left in the current context.
pub struct Slices<'a>(Datum, PhantomData<&'a ()>);

impl Source for Slices<'_> {
    fn size(&self) -> usize {
        // SAFETY: the datum is a varlena.
        unsafe { pg_sys::toast_raw_datum_size(self.0) - pg_sys::VARHDRSZ }
    }

    fn read(&mut self, range: Range<usize>) -> &[u8] {
        // SAFETY: the datum is a varlena, and so is its slice.
        unsafe {
            detoasted(
                pg_sys::pg_detoast_datum_slice(self.0.cast_mut_ptr(), range.start as i32, range.len() as i32).into(),
            )
        }
    }
}
