//! A little memory that all backends share, with no `shared_preload_libraries`.
//!
//! PostgreSQL sets 100 kB aside for small requests that it has not been told of at its start.

use std::cell::Cell;
use std::sync::atomic::AtomicI64;

use pgrx::pg_sys;

use super::in_subtransaction;

pub const SHARED_WORDS: usize = 3072;
type Words = [AtomicI64; SHARED_WORDS];

/// Where `AddinShmemInitLock` is among the main locks, in every version.
const INIT_LOCK: usize = 21;

thread_local! {
    static ATTACHED: Cell<Option<&'static Words>> = const { Cell::new(None) };
}

/// Words that start as zeros. If others have used the spare memory up, they are this backend's alone.
#[inline]
pub fn shared_words() -> &'static Words {
    ATTACHED.get().unwrap_or_else(|| {
        let private = |_| &*Box::leak(Box::new([const { AtomicI64::new(0) }; SHARED_WORDS]));
        let words = in_subtransaction(|| Ok(attach())).unwrap_or_else(private);
        ATTACHED.set(Some(words));
        words
    })
}

#[cold]
fn attach() -> &'static Words {
    let mut existed = false;
    // SAFETY: shared memory is aligned and never freed. The lock keeps others out until it is zeroed, and an error
    // releases it. The name must change with the meaning of the words, as old backends may still be running.
    unsafe {
        let lock = &raw mut (*pg_sys::MainLWLockArray.add(INIT_LOCK)).lock;
        pg_sys::LWLockAcquire(lock, pg_sys::LWLockMode::LW_EXCLUSIVE);
        let words =
            pg_sys::ShmemInitStruct(c"carbonyl4 hints 2".as_ptr(), size_of::<Words>(), &mut existed).cast::<Words>();
        if !existed {
            words.write_bytes(0, 1);
        }
        pg_sys::LWLockRelease(lock);
        &*words
    }
}

pub fn database_oid() -> pg_sys::Oid {
    // SAFETY: a backend has one thread.
    unsafe { pg_sys::MyDatabaseId }
}
