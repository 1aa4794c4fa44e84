//! Which objects belong to the extension.

use pgrx::pg_sys;

/// Runs work whose objects are the user's, even within the extension's script. A dump leaves out a member's data.
pub fn outside_extension<T>(work: impl FnOnce() -> T) -> T {
    struct Restored(bool);
    impl Drop for Restored {
        fn drop(&mut self) {
            // SAFETY: a backend has one thread.
            unsafe { pg_sys::creating_extension = self.0 }
        }
    }
    // SAFETY: as above.
    let _restored = Restored(unsafe { (&raw mut pg_sys::creating_extension).replace(false) });
    work()
}
