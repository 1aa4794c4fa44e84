//! Values that outlast the row or the call that they came from.

use std::ops::Range;

use allocator_api2::vec::Vec;
use carbonyl4_core::Source;
use pgrx::pg_sys::{self, Datum, Oid};

use super::{Context, Field};

/// A copy of a value, which is freed when it is dropped. Of one that is stored apart, only the pointer is copied.
#[derive(Clone)]
pub struct OwnedField {
    type_oid: Oid,
    /// That of `pg_type`, or `None` for a value that is its datum.
    length: Option<i16>,
    datum: Option<Datum>,
    /// Words, for their alignment.
    copy: Vec<u64, Context>,
}

/// # Safety
/// `datum` must point to a value of a type of this length.
unsafe fn bytes_of<'a>(datum: Datum, length: i16) -> &'a [u8] {
    // SAFETY: the caller vouches for it.
    unsafe {
        let size = match length {
            -1 => pgrx::varsize_any(datum.cast_mut_ptr()),
            -2 => std::ffi::CStr::from_ptr(datum.cast_mut_ptr()).count_bytes() + 1,
            fixed => fixed as usize,
        };
        std::slice::from_raw_parts(datum.cast_mut_ptr(), size)
    }
}

impl<'a> Field<'a> {
    fn length(self) -> Option<i16> {
        // Each followed row asks, mostly of these.
        match self.type_oid {
            pg_sys::BOOLOID | pg_sys::INT4OID | pg_sys::INT8OID | pg_sys::TIMESTAMPTZOID => return None,
            pg_sys::TEXTOID => return self.datum.and(Some(-1)),
            _ => {}
        }
        let (mut length, mut is_by_value) = (0, true);
        // SAFETY: it only reads the catalog.
        self.datum.inspect(|_| unsafe { pg_sys::get_typlenbyval(self.type_oid, &mut length, &mut is_by_value) });
        (!is_by_value).then_some(length)
    }

    /// `length` is that of its type.
    #[inline]
    fn has_bytes_of(self, other: Field<'_>, length: Option<i16>) -> bool {
        match (length, self.datum, other.datum) {
            _ if self.type_oid != other.type_oid => false,
            // SAFETY: both are of the one type.
            (Some(length), Some(own), Some(other)) => unsafe { bytes_of(own, length) == bytes_of(other, length) },
            (_, own, other) => own == other,
        }
    }

    /// Whether `other` has the same bytes. Equal values need not.
    pub fn is_identical(self, other: Field<'_>) -> bool {
        self.has_bytes_of(other, self.length())
    }

    /// Visits its bytes as they are stored.
    pub fn with_stored_bytes<T>(self, visit: impl FnOnce(&[u8]) -> T) -> T {
        match (self.length(), self.datum.unwrap_or(Datum::null())) {
            // SAFETY: the datum is of a type of this length.
            (Some(length), datum) => visit(unsafe { bytes_of(datum, length) }),
            (None, datum) => visit(&datum.value().to_le_bytes()),
        }
    }

    /// The same value, which no longer needs its table.
    pub fn fetched(self) -> Self {
        // SAFETY: the datum of a type of this length is a varlena.
        let fetch = |datum: Datum| unsafe { pg_sys::pg_detoast_datum_packed(datum.cast_mut_ptr()) }.into();
        if self.length() == Some(-1) { Self::new(self.type_oid, self.datum.map(fetch)) } else { self }
    }
}

impl OwnedField {
    pub fn new(field: Field<'_>, context: Context) -> Self {
        let (length, mut copy) = (field.length(), Vec::new_in(context));
        if let Some((mut datum, length)) = field.datum.zip(length) {
            // SAFETY: the datum is of the field's type, and the copy has room for it.
            unsafe {
                // A pointer into memory would not last.
                let value = datum.cast_mut_ptr::<pg_sys::varlena>();
                let on_disk = pg_sys::vartag_external::VARTAG_ONDISK;
                if length == -1 && pgrx::varatt_is_1b_e(value) && u32::from(pgrx::vartag_external(value)) != on_disk {
                    datum = pg_sys::pg_detoast_datum(value).into();
                }
                let bytes = bytes_of(datum, length);
                copy.resize(bytes.len().div_ceil(size_of::<u64>()), 0);
                copy.as_mut_ptr().cast::<u8>().copy_from_nonoverlapping(bytes.as_ptr(), bytes.len());
            }
        }
        Self { type_oid: field.type_oid, length, datum: field.datum, copy }
    }

    pub fn get(&self) -> Field<'_> {
        Field::new(self.type_oid, self.length.map(|_| self.copy.as_ptr().into()).or(self.datum))
    }

    /// Another copy, which lasts as long as the current context.
    pub fn leaked(&self) -> Field<'static> {
        let copy = std::mem::ManuallyDrop::new(Self::new(self.get(), Context::current()));
        Field::new(self.type_oid, copy.get().datum)
    }

    #[inline]
    pub fn equals(&self, other: Field<'_>) -> bool {
        self.is_identical(other) || self.get().equals(other)
    }

    #[inline]
    pub fn is_identical(&self, other: Field<'_>) -> bool {
        self.get().has_bytes_of(other, self.length)
    }
}

/// Three chunks of TOAST hold the header and the directory of a sketch of the default size.
const FIRST_BYTES: usize = 3 * 1996;

/// A stored value for lookups. It keeps its first bytes, and the last slices that it has fetched.
pub struct KeptSlices {
    value: OwnedField,
    /// Where each starts, and its bytes.
    slices: [(usize, Vec<u8, Context>); 5],
    fetched: usize,
}

impl KeptSlices {
    /// `value` is of a variable-length type, and not NULL.
    pub fn new(value: Field<'_>, context: Context) -> Self {
        let slices = std::array::from_fn(|_| (0, Vec::new_in(context)));
        Self { value: OwnedField::new(value, context), slices, fetched: 0 }
    }

    pub fn memory_bytes(&self) -> usize {
        size_of_val(&*self.value.copy) + self.slices.iter().map(|(_, bytes)| bytes.capacity()).sum::<usize>()
    }

    fn source(&self) -> impl Source {
        self.value.get().slices(self.value.type_oid).ok().flatten().expect("it is not NULL")
    }
}

impl Source for &mut KeptSlices {
    fn size(&self) -> usize {
        self.source().size()
    }

    fn read(&mut self, range: Range<usize>) -> &[u8] {
        let holds =
            |(start, bytes): &(usize, Vec<u8, Context>)| *start <= range.start && range.end <= start + bytes.len();
        let index = self.slices.iter().position(holds).unwrap_or_else(|| {
            let is_first = range.end <= FIRST_BYTES;
            let wanted = if is_first { 0..FIRST_BYTES.min(self.size()) } else { range.clone() };
            self.fetched += 1;
            let index = if is_first { 0 } else { 1 + self.fetched % (self.slices.len() - 1) };
            let mut bytes = Vec::new_in(*self.value.copy.allocator());
            // `extend_from_slice` would go byte by byte.
            bytes.resize(wanted.len(), 0);
            bytes.copy_from_slice(self.source().read(wanted.clone()));
            self.slices[index] = (wanted.start, bytes);
            index
        });
        let (start, bytes) = &self.slices[index];
        &bytes[range.start - start..range.end - start]
    }
}
