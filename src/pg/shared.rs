//! Memory that all backends share, with no `shared_preload_libraries`.
//!
//! PostgreSQL sets 100 kB aside for small requests that it has not been told of at its start. That is too little, so it
//! only holds the handle of a dynamic segment.

use std::cell::Cell;
use std::sync::atomic::{AtomicI64, Ordering};

use pgrx::pg_sys;

use super::in_subtransaction;
use super::locks::while_attaching;

const SHARED_NUMBERS: usize = (52 << 14) + 1;
const PRIVATE_NUMBERS: usize = 1 << 12;

/// Numbers that start as zeros.
#[derive(Clone, Copy)]
pub struct SharedMemory {
    lock: &'static AtomicI64,
    pub numbers: &'static [AtomicI64],
    /// If none was to be had, they are this backend's alone.
    pub is_private: bool,
}

thread_local! {
    static ATTACHED: Cell<Option<SharedMemory>> = const { Cell::new(None) };
}

#[inline]
pub fn shared_memory() -> SharedMemory {
    ATTACHED.get().unwrap_or_else(|| {
        // SAFETY: it only reads a flag. A worker attaches before it has a database, and ends if that fails.
        let is_in_transaction = unsafe { pg_sys::IsTransactionState() };
        let attempt = || in_subtransaction(|| Ok(Some(attach()))).or_else(|error| error.unless_cancel(None));
        let in_turn = || while_attaching(attempt).unwrap_or_else(|cancel| cancel.unwind());
        let shared = if is_in_transaction { in_turn() } else { Some(attach()) };
        let private = || &*Box::leak((0..PRIVATE_NUMBERS).map(|_| AtomicI64::new(0)).collect());
        let (lock, numbers) = shared.unwrap_or_else(private).split_first().expect("there are many");
        let memory = SharedMemory { lock, numbers, is_private: shared.is_none() };
        ATTACHED.set(Some(memory));
        memory
    })
}

/// Runs a few instructions that no other process runs at the same time. They must not fail.
pub fn under_shared_lock<T>(work: impl FnOnce() -> T) -> T {
    let lock = shared_memory().lock;
    while lock.swap(1, Ordering::Acquire) == 1 {
        std::thread::yield_now();
    }
    let result = work();
    lock.store(0, Ordering::Release);
    result
}

#[cold]
fn attach() -> &'static [AtomicI64] {
    let mut existed = false;
    // SAFETY: a pinned segment is aligned and never freed. Backends take turns here, and a worker comes only after the one
    // that has started it. The name must change with the meaning of the numbers, as old backends may still be running.
    unsafe {
        let place =
            pg_sys::ShmemInitStruct(c"carbonyl4 backlogs 2".as_ptr(), size_of::<pg_sys::dsm_handle>(), &mut existed);
        let handle = &mut *place.cast::<pg_sys::dsm_handle>();
        let segment = if existed && *handle != 0 {
            pg_sys::dsm_attach(*handle)
        } else {
            *handle = 0;
            let segment = pg_sys::dsm_create(SHARED_NUMBERS * size_of::<AtomicI64>(), 0);
            pg_sys::dsm_segment_address(segment).cast::<AtomicI64>().write_bytes(0, SHARED_NUMBERS);
            pg_sys::dsm_pin_segment(segment);
            *handle = pg_sys::dsm_segment_handle(segment);
            segment
        };
        assert!(!segment.is_null(), "a pinned segment is there to attach");
        pg_sys::dsm_pin_mapping(segment);
        std::slice::from_raw_parts(pg_sys::dsm_segment_address(segment).cast(), SHARED_NUMBERS)
    }
}

pub fn database_oid() -> pg_sys::Oid {
    // SAFETY: a backend has one thread.
    unsafe { pg_sys::MyDatabaseId }
}
