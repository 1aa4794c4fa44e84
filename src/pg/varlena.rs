//! Reading variable-length datums, and making datums.

use carbonyl4_core::{Encode, Gauge, Host, Pulse, Sketch};
use pgrx::pg_sys::{self, Datum};

use super::{Context, Encoding, Result};

const HEADER_BYTES: usize = pg_sys::VARHDRSZ;
/// How many bytes are handled between checks for interrupts.
const STRETCH: usize = 1 << 20;
const MOST_SPARE_ROOM: usize = 8 << 20;

/// The contents of a varlena: in place if it is neither compressed nor stored apart, or else in the current context.
///
/// # Safety
/// `datum` must point to a varlena that lasts for `'a`.
#[inline(always)]
pub(super) unsafe fn detoasted<'a>(datum: Datum) -> &'a [u8] {
    // SAFETY: the caller vouches for the datum, and what `expand` returns is in place.
    unsafe { in_place(datum).unwrap_or_else(|| in_place(expand(datum.cast_mut_ptr()).into()).unwrap_or_default()) }
}

/// The contents of a varlena, unless it is compressed or stored apart.
///
/// # Safety
/// As for [`detoasted`].
#[inline(always)]
pub(super) unsafe fn in_place<'a>(datum: Datum) -> Option<&'a [u8]> {
    let value = datum.cast_mut_ptr::<pg_sys::varlena>();
    // SAFETY: the caller vouches for the header, which says what follows it.
    unsafe {
        if pgrx::varatt_is_1b(value) && !pgrx::varatt_is_1b_e(value) {
            return Some(std::slice::from_raw_parts(value.cast::<u8>().add(1), pgrx::varsize_1b(value) - 1));
        }
        let is_plain = pgrx::varatt_is_4b_u(value);
        is_plain.then(|| {
            std::slice::from_raw_parts(value.cast::<u8>().add(HEADER_BYTES), pgrx::varsize_4b(value) - HEADER_BYTES)
        })
    }
}

/// # Safety
/// `value` must be a varlena.
#[cold]
#[inline(never)]
unsafe fn expand(value: *mut pg_sys::varlena) -> *mut pg_sys::varlena {
    // SAFETY: the caller vouches for `value`.
    unsafe { pg_sys::pg_detoast_datum(value) }
}

/// The elements of an array of any number of dimensions, with checks for interrupts.
///
/// # Safety
/// `array` must be detoasted, and outlast the iterator.
pub(super) unsafe fn elements_of(array: *mut pg_sys::ArrayType) -> impl Iterator<Item = Option<Datum>> {
    // SAFETY: the caller vouches for the array.
    let iterator = unsafe { pg_sys::array_create_iterator(array, 0, std::ptr::null_mut()) };
    let mut pulse = Pulse::new(&Context::current());
    std::iter::from_fn(move || {
        pulse.tick();
        let (mut element, mut is_null) = (Datum::null(), false);
        // SAFETY: as above.
        unsafe { pg_sys::array_iterate(iterator, &mut element, &mut is_null) }.then(|| (!is_null).then_some(element))
    })
}

/// A result being written in the current context.
pub struct Output {
    datum: Datum,
    contents: &'static mut [u8],
}

impl Output {
    /// A varlena of `len` zeros.
    pub fn varlena(len: usize) -> Self {
        let chunk = zeroed(HEADER_BYTES + len);
        // SAFETY: the chunk is aligned, starts with room for the header, and is under the 1 GB that `palloc` allows.
        unsafe { pgrx::set_varsize_4b(chunk.as_mut_ptr().cast(), chunk.len() as i32) };
        Self { datum: chunk.as_mut_ptr().into(), contents: &mut chunk[HEADER_BYTES..] }
    }

    /// A C string of `len` bytes.
    pub fn cstring(len: usize) -> Self {
        let chunk = zeroed(len + 1);
        Self { datum: chunk.as_mut_ptr().into(), contents: &mut chunk[..len] }
    }

    pub fn contents(&mut self) -> &mut [u8] {
        self.contents
    }

    pub fn finish(self) -> Datum {
        self.datum
    }

    /// A varlena that holds the stored form of a sketch. Unless that may be large, it is written into ample room, which
    /// spares a pass to learn its length.
    pub fn of_sketch(sketch: &Sketch<Context>) -> Result<Datum> {
        Self::encoded_within(sketch, sketch.max_encoded_len(), Sketch::encode_within)
    }

    pub fn of_gauge(gauge: &Gauge<Context>) -> Result<Datum> {
        Self::encoded_within(gauge, gauge.max_encoded_len(), Gauge::encode_within)
    }

    fn encoded_within<T: Encode>(
        value: &T,
        room: usize,
        encode: fn(&T, &mut [u8]) -> carbonyl4_core::Result<usize>,
    ) -> Result<Datum> {
        if room > MOST_SPARE_ROOM {
            return Self::encoded(value);
        }
        let mut output = Self::varlena(room);
        let len = encode(value, output.contents())?;
        // SAFETY: the varlena only gets shorter.
        unsafe { pgrx::set_varsize_4b(output.datum.cast_mut_ptr(), (HEADER_BYTES + len) as i32) };
        Ok(output.finish())
    }

    /// A varlena that holds the stored form of a sketch or a batch.
    pub fn encoded(value: &impl Encode) -> Result<Datum> {
        let mut output = Self::varlena(value.encoded_len()?);
        value.encode(output.contents());
        Ok(output.finish())
    }

    pub fn copied_cstring(bytes: &[u8]) -> Datum {
        let mut output = Self::cstring(bytes.len());
        output.contents().copy_from_slice(bytes);
        output.finish()
    }

    /// A varlena that holds a copy of `bytes`.
    pub fn copied(bytes: &[u8]) -> Datum {
        // SAFETY: `bytes` is readable for its length, which is that of a value in memory and so under 1 GB.
        unsafe { pg_sys::cstring_to_text_with_len(bytes.as_ptr().cast(), bytes.len() as i32) }.into()
    }
}

fn zeroed(len: usize) -> &'static mut [u8] {
    let context = Context::current();
    // SAFETY: the chunk has `len` bytes, all written before the slice is made. It lasts beyond the call, and `Output`
    // does not.
    unsafe {
        let chunk = pg_sys::palloc(len).cast::<u8>();
        for start in (0..len).step_by(STRETCH) {
            context.check_interrupts();
            chunk.add(start).write_bytes(0, STRETCH.min(len - start));
        }
        std::slice::from_raw_parts_mut(chunk, len)
    }
}

pub fn float(number: f64) -> Datum {
    number.to_bits().into()
}

pub fn bigint(number: usize) -> Datum {
    number.into()
}

pub fn boolean(flag: bool) -> Datum {
    flag.into()
}

/// A `tstzrange` that has its start, unless that is `None`.
pub fn time_range(start: Option<i64>, end: i64, has_end: bool) -> Datum {
    let bound = |time: Option<i64>, lower| pg_sys::RangeBound {
        val: time.unwrap_or(0).into(),
        infinite: time.is_none(),
        inclusive: time.is_some() && (lower || has_end),
        lower,
    };
    let (lower, upper) = (&mut bound(start, true), &mut bound(Some(end), false));
    // SAFETY: the bounds are of the range's type.
    unsafe {
        let range_type = pg_sys::lookup_type_cache(pg_sys::TSTZRANGEOID, pg_sys::TYPECACHE_RANGE_INFO as _);
        #[cfg(any(feature = "pg14", feature = "pg15"))]
        let range = pg_sys::range_serialize(range_type, lower, upper, false);
        #[cfg(not(any(feature = "pg14", feature = "pg15")))]
        let range = pg_sys::range_serialize(range_type, lower, upper, false, std::ptr::null_mut());
        range.into()
    }
}

/// Reads text as a cast would.
pub fn parse_bigint(text: &[u8]) -> i64 {
    call_builtin(pg_sys::int8in, Output::copied_cstring(text)).expect("int8in is not NULL").value() as i64
}

pub fn jsonb(value: &serde_json::Value) -> Datum {
    let text = Encoding::of_database().c_string(&value.to_string());
    call_builtin(pg_sys::jsonb_in, text.into()).expect("jsonb_in is not NULL")
}

/// Calls a built-in function of one argument, which `argument` must suit.
pub(super) fn call_builtin(function: unsafe fn(pg_sys::FunctionCallInfo) -> Datum, argument: Datum) -> Option<Datum> {
    // SAFETY: each caller pairs a function with its argument type. The further arguments are those that any input
    // function may read.
    unsafe {
        pgrx::direct_function_call_as_datum(function, &[Some(argument), Some(0_u32.into()), Some((-1_i32).into())])
    }
}
