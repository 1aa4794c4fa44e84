//! Walking an array in place, which is several times faster than asking PostgreSQL for each element.

use carbonyl4_core::Pulse;
use pgrx::pg_sys::{self, Datum, Oid};

use super::{Call, Context, Field};

/// The elements of an array of any number of dimensions, none of which is NULL.
pub struct Elements<'a> {
    pub type_oid: Oid,
    next: &'a [u8],
    left: usize,
    length: i16,
    is_by_value: bool,
    alignment: usize,
    pulse: Pulse<Context>,
}

impl<'a> Elements<'a> {
    /// For an argument that is declared as an array, and is not NULL. `None` if an element is.
    pub fn of_arg(call: Call<'a>, index: usize) -> Option<Self> {
        Self::of(call.required(index))
    }

    pub(super) fn of(datum: Datum) -> Option<Self> {
        let (mut length, mut is_by_value, mut alignment) = (0, false, 0);
        // SAFETY: the header of an array says where its elements are, how many, and of what type.
        unsafe {
            let array = pg_sys::pg_detoast_datum(datum.cast_mut_ptr()).cast::<pg_sys::ArrayType>();
            if pg_sys::array_contains_nulls(array) {
                return None;
            }
            let pg_sys::ArrayType { ndim, dataoffset, elemtype, .. } = *array;
            pg_sys::get_typlenbyvalalign(elemtype, &mut length, &mut is_by_value, &mut alignment);
            let start = if dataoffset == 0 { size_of_val(&*array) + 8 * ndim as usize } else { dataoffset as usize };
            let whole = std::slice::from_raw_parts(array.cast::<u8>(), pgrx::varsize_4b(array.cast()));
            Some(Self {
                type_oid: elemtype,
                next: &whole[start..],
                left: pg_sys::ArrayGetNItems(ndim, array.add(1).cast()) as usize,
                length,
                is_by_value,
                alignment: 1 << b"csid".iter().position(|code| *code == alignment as u8).unwrap_or(0),
                pulse: Pulse::new(&Context::current()),
            })
        }
    }
}

impl<'a> Iterator for Elements<'a> {
    type Item = Field<'a>;

    #[inline(always)]
    fn next(&mut self) -> Option<Field<'a>> {
        self.left = self.left.checked_sub(1)?;
        self.pulse.tick();
        let start = self.next.as_ptr();
        // SAFETY: an element of this type starts here, and is aligned for it.
        let (datum, size): (Datum, _) = unsafe {
            match (self.length, self.is_by_value) {
                (8, true) => (start.cast::<i64>().read().into(), 8),
                (4, true) => (start.cast::<i32>().read().into(), 4),
                (2, true) => (start.cast::<i16>().read().into(), 2),
                (_, true) => (start.cast::<i8>().read().into(), 1),
                (-1, _) => (start.into(), pgrx::varsize_any(start.cast())),
                (-2, _) => (start.into(), std::ffi::CStr::from_ptr(start.cast()).count_bytes() + 1),
                (fixed, _) => (start.into(), fixed as usize),
            }
        };
        self.next = self.next.get((size + self.alignment - 1) & !(self.alignment - 1)..).unwrap_or_default();
        Some(Field::new(self.type_oid, Some(datum)))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.left, Some(self.left))
    }
}

impl ExactSizeIterator for Elements<'_> {}
