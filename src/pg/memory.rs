//! Memory contexts as Rust allocators.
//!
//! All that a sketch holds is allocated in a context. So PostgreSQL counts it, and frees it on success, error and
//! cancel alike, whether or not a destructor runs.

use std::alloc::Layout;
use std::ptr::NonNull;

use allocator_api2::alloc::{AllocError, Allocator};
use carbonyl4_core::Host;
use pgrx::pg_sys::{self, Datum};

use super::unguarded;

/// A memory context that outlives whatever is allocated through this handle: the current one during a call, or an
/// aggregate's for its state.
#[derive(Clone, Copy)]
pub struct Context(pub(super) pg_sys::MemoryContext);

impl Context {
    pub fn current() -> Self {
        // SAFETY: a backend has one thread.
        Self(unsafe { pg_sys::CurrentMemoryContext })
    }

    /// Moves `value` into the context for good, as a datum of type `internal`. It is never dropped.
    pub fn keep<T>(self, value: T) -> Datum {
        std::ptr::from_mut(allocator_api2::boxed::Box::leak(allocator_api2::boxed::Box::new_in(value, self))).into()
    }

    /// Moves `value` into the context, and drops it when that goes, after an error too.
    pub fn own<T: 'static>(self, value: T) -> &'static mut T {
        unsafe extern "C-unwind" fn drop_value<T>(value: *mut std::ffi::c_void) {
            // SAFETY: a context runs its callbacks once, while its memory is still there.
            unsafe { value.cast::<T>().drop_in_place() }
        }
        let value = self.keep(value).cast_mut_ptr::<T>();
        let (func, next) = (Some(drop_value::<T> as _), std::ptr::null_mut());
        let callback = self.keep(pg_sys::MemoryContextCallback { func, arg: value.cast(), next });
        // SAFETY: both last as long as the context.
        unsafe {
            pg_sys::MemoryContextRegisterResetCallback(self.0, callback.cast_mut_ptr());
            &mut *value
        }
    }

    /// Runs `work` with this as the current context. If it fails, aborting the transaction switches back.
    pub(super) fn switched_to<T>(self, work: impl FnOnce() -> T) -> T {
        // SAFETY: both contexts are live.
        let previous = unsafe { pg_sys::MemoryContextSwitchTo(self.0) };
        let result = work();
        // SAFETY: as above.
        unsafe { pg_sys::MemoryContextSwitchTo(previous) };
        result
    }

    /// # Safety
    /// `chunk` must come from `palloc`, and not be used again.
    unsafe fn reallocate(chunk: NonNull<u8>, layout: Layout) -> Result<NonNull<[u8]>, AllocError> {
        // SAFETY: the caller vouches for `chunk`.
        checked(layout, || unsafe { pg_sys::repalloc_huge(chunk.as_ptr().cast(), layout.size()) })
    }
}

/// Running out of memory raises PostgreSQL's own error from within `allocate`.
fn checked(layout: Layout, allocate: impl FnOnce() -> *mut std::ffi::c_void) -> Result<NonNull<[u8]>, AllocError> {
    assert!(layout.align() <= pg_sys::MAXIMUM_ALIGNOF as usize, "palloc cannot align this type");
    NonNull::new(allocate().cast()).map(|chunk| NonNull::slice_from_raw_parts(chunk, layout.size())).ok_or(AllocError)
}

// SAFETY: a chunk stays valid until it is freed or its context goes, and copies of the handle share the context.
unsafe impl Allocator for Context {
    fn allocate(&self, layout: Layout) -> Result<NonNull<[u8]>, AllocError> {
        // SAFETY: the context is live.
        checked(layout, || unsafe { pg_sys::MemoryContextAllocHuge(self.0, layout.size()) })
    }

    unsafe fn deallocate(&self, chunk: NonNull<u8>, _: Layout) {
        // SAFETY: the chunk came from `allocate`.
        unsafe { unguarded::pfree(chunk.as_ptr().cast()) }
    }

    unsafe fn grow(&self, chunk: NonNull<u8>, _: Layout, layout: Layout) -> Result<NonNull<[u8]>, AllocError> {
        // SAFETY: the chunk came from `allocate`.
        unsafe { Self::reallocate(chunk, layout) }
    }

    unsafe fn shrink(&self, chunk: NonNull<u8>, _: Layout, layout: Layout) -> Result<NonNull<[u8]>, AllocError> {
        // SAFETY: the chunk came from `allocate`.
        unsafe { Self::reallocate(chunk, layout) }
    }
}

impl Host for Context {
    #[inline]
    fn check_interrupts(&self) {
        pgrx::check_for_interrupts!();
    }
}

/// A context for the garbage of one step of a loop. It goes with the current context.
pub struct Scratch(Context);

impl Scratch {
    pub fn new() -> Self {
        // SAFETY: the parent is live and the name is static.
        Self(Context(unsafe {
            pg_sys::AllocSetContextCreateInternal(Context::current().0, c"carbonyl4".as_ptr(), 0, 1024, 1 << 20)
        }))
    }

    /// Runs `step`, and frees all that it allocated in the current context. Its result must not point there.
    #[inline(always)]
    pub fn run<T>(&mut self, step: impl FnOnce() -> T) -> T {
        let (result, context) = (self.0.switched_to(step), self.0.0);
        // SAFETY: the context is live, and is no longer the current one.
        unsafe {
            // Most steps allocate nothing, and the call alone would take as long as they do.
            if !(*context).isReset || !(*context).firstchild.is_null() {
                pg_sys::MemoryContextReset(context);
            }
        }
        result
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        // While unwinding it may still be the current context. Its parent takes it along then.
        if !std::thread::panicking() {
            // SAFETY: nothing points into the context.
            unsafe { pg_sys::MemoryContextDelete(self.0.0) }
        }
    }
}

/// A context that lasts until it is dropped, whatever becomes of the transaction.
pub struct OwnedContext(Context);

impl OwnedContext {
    pub fn new() -> Self {
        let sizes = [pg_sys::ALLOCSET_DEFAULT_INITSIZE, pg_sys::ALLOCSET_DEFAULT_MAXSIZE].map(|size| size as usize);
        // SAFETY: the parent is live and the name is static.
        Self(Context(unsafe {
            pg_sys::AllocSetContextCreateInternal(
                pg_sys::TopMemoryContext,
                c"carbonyl4".as_ptr(),
                0,
                sizes[0],
                sizes[1],
            )
        }))
    }

    /// Whatever is allocated through it must be dropped first.
    pub fn get(&self) -> Context {
        self.0
    }
}

impl Drop for OwnedContext {
    fn drop(&mut self) {
        // SAFETY: nothing points into the context. After an error it may still be the current one.
        unsafe {
            if pg_sys::CurrentMemoryContext == self.0.0 {
                pg_sys::MemoryContextSwitchTo(pg_sys::CurTransactionContext);
            }
            pg_sys::MemoryContextDelete(self.0.0);
        }
    }
}
