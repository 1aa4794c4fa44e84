//! Reading a stored sketch in slices, so that a lookup costs the same at any size.

use std::ops::Range;

use carbonyl4_core::Source;
use pgrx::pg_sys::{self, Datum};

use super::varlena::detoasted;
use super::{Call, Context, Result};

/// Fetching one slice takes about as long as fetching this much more of a whole value.
const BYTES_PER_SLICE: usize = 32 << 10;
/// Those of one lookup. They count as one, as a statement that makes no other should not fetch a whole sketch.
const FIRST_SLICES: usize = 7;

/// Which value a call site is reading.
///
/// A TOAST pointer names bytes that never change, but its number can be given out again once they are removed. That
/// takes either this backend's horizon moving on, so that VACUUM may remove them, or a command of its own transaction.
#[derive(Clone, Copy, PartialEq)]
struct Identity {
    pointer: ToastPointer,
    horizon: pg_sys::TransactionId,
    command: pg_sys::CommandId,
}

/// PostgreSQL's `varatt_external`.
#[derive(Clone, Copy, PartialEq)]
#[repr(C)]
struct ToastPointer {
    size_with_header: u32,
    stored_size_and_method: u32,
    value: pg_sys::Oid,
    table: pg_sys::Oid,
}

impl ToastPointer {
    fn size(&self) -> usize {
        self.size_with_header as usize - pg_sys::VARHDRSZ
    }

    /// Slices of a compressed value cost as much as all that comes before them.
    fn is_compressed(&self) -> bool {
        (self.stored_size_and_method & pg_sys::VARLENA_EXTSIZE_MASK) < self.size() as u32
    }
}

/// What a call site remembers of the last value on disk that it read.
#[derive(Default)]
pub struct SliceCache(Option<Cache>);

struct Cache {
    identity: Identity,
    slices_read: usize,
    /// The whole value, fetched once slices have cost as much as it would.
    whole: Option<Datum>,
    /// A number that the function has worked out from the value.
    memo: Option<f64>,
    context: Context,
}

/// A variable-length argument as a source of slices.
pub struct SlicedValue<'a>(Place<'a>);

enum Place<'a> {
    Memory(&'a [u8]),
    Disk { datum: Datum, cache: &'a mut Cache, last_slice: Option<Datum> },
}

impl<'a> SlicedValue<'a> {
    /// For a function that keeps nothing else at its call site.
    pub fn of_arg(call: Call<'a>, index: usize) -> Result<Self> {
        Ok(Self::with_cache(call, index, call.site(|_| Ok(SliceCache::default()))?))
    }

    pub fn with_cache(call: Call<'a>, index: usize, SliceCache(cache): &'a mut SliceCache) -> Self {
        let datum = call.required(index);
        let value = datum.cast_mut_ptr::<pg_sys::varlena>();
        // SAFETY: the argument is a varlena, and an on-disk one has an unaligned pointer after its two header bytes.
        // The cache lasts no longer than `fn_mcxt`.
        unsafe {
            let is_on_disk = pgrx::varatt_is_1b_e(value)
                && u32::from(pgrx::vartag_external(value)) == pg_sys::vartag_external::VARTAG_ONDISK;
            if !is_on_disk {
                return Self(Place::Memory(call.bytes(index)));
            }
            let identity = Identity {
                pointer: pgrx::vardata_1b_e(value).cast::<ToastPointer>().read_unaligned(),
                horizon: pg_sys::TransactionXmin,
                command: pg_sys::GetCurrentCommandId(false),
            };
            free(cache.take_if(|cache| cache.identity != identity).and_then(|stale| stale.whole));
            let context = Context((*(*call.fcinfo).flinfo).fn_mcxt);
            let cache = cache.get_or_insert(Cache { identity, slices_read: 0, whole: None, memo: None, context });
            Self(Place::Disk { datum, cache, last_slice: None })
        }
    }

    /// What `work_out` gives for this value. For one on disk, that is remembered from call to call.
    pub fn memoized(mut self, work_out: impl FnOnce(&mut Self) -> Result<f64>) -> Result<f64> {
        if let Place::Disk { cache: &mut Cache { memo: Some(number), .. }, .. } = self.0 {
            return Ok(number);
        }
        let number = work_out(&mut self)?;
        if let Place::Disk { cache, .. } = self.0 {
            cache.memo = Some(number);
        }
        Ok(number)
    }
}

impl Source for &mut SlicedValue<'_> {
    fn size(&self) -> usize {
        match &self.0 {
            Place::Memory(bytes) => bytes.len(),
            Place::Disk { cache, .. } => cache.identity.pointer.size(),
        }
    }

    fn read(&mut self, range: Range<usize>) -> &[u8] {
        let (datum, cache, last_slice) = match &mut self.0 {
            Place::Memory(bytes) => return &bytes[range],
            Place::Disk { datum, cache, last_slice } => (datum.cast_mut_ptr(), cache, last_slice),
        };
        // SAFETY: `datum` is a TOAST pointer, so both functions return a new varlena. The borrow of `self` shows that
        // the slice before is no longer in use.
        unsafe {
            if cache.whole.is_none() {
                cache.slices_read += 1;
                let pointer = cache.identity.pointer;
                if cache.slices_read.saturating_sub(FIRST_SLICES).max(1) * BYTES_PER_SLICE >= pointer.size()
                    || pointer.is_compressed()
                {
                    cache.whole = Some(cache.context.switched_to(|| pg_sys::pg_detoast_datum(datum)).into());
                }
            }
            if let Some(whole) = cache.whole {
                return &detoasted(whole)[range];
            }
            let slice = pg_sys::pg_detoast_datum_slice(datum, range.start as i32, range.len() as i32).into();
            free(last_slice.replace(slice));
            detoasted(slice)
        }
    }
}

/// # Safety
/// `chunk` must come from `palloc`, and not be used again.
unsafe fn free(chunk: Option<Datum>) {
    if let Some(chunk) = chunk {
        // SAFETY: the caller vouches for it.
        unsafe { pg_sys::pfree(chunk.cast_mut_ptr()) }
    }
}
