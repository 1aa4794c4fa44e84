//! PostgreSQL's temporary files. `temp_file_limit` and `temp_tablespaces` apply, and an error or a cancel removes them.
//!
//! They are used without `BufFile`, which reads a whole block where a short run may need a few bytes.

use std::ffi::c_int;

use carbonyl4_core::TempFile;
use pgrx::pg_sys::WaitEventIO::{WAIT_EVENT_BUFFILE_READ, WAIT_EVENT_BUFFILE_WRITE};
use pgrx::{PgSqlErrorCode as Code, pg_sys};

use super::SqlError;

/// A file that is made at the first write.
#[derive(Default)]
pub struct SpillFile(Option<pg_sys::File>);

/// The memory that one step of a query may use.
pub fn work_mem_bytes() -> usize {
    // SAFETY: a backend has one thread.
    unsafe { pg_sys::work_mem as usize * 1024 }
}

#[derive(Clone, Copy, PartialEq)]
enum Direction {
    Read,
    Write,
}

impl SpillFile {
    /// # Safety
    /// `bytes` must be valid for `len` in that direction.
    unsafe fn transfer(&mut self, direction: Direction, offset: u64, bytes: *mut u8, len: usize) {
        // SAFETY: the caller vouches for the buffer, and the file is open.
        let done = unsafe {
            let file = *self.0.get_or_insert_with(|| {
                pg_sys::PrepareTempTablespaces();
                pg_sys::OpenTemporaryFile(false)
            });
            #[cfg(any(feature = "pg14", feature = "pg15", feature = "pg16"))]
            let done = match direction {
                Direction::Read => pg_sys::FileRead(file, bytes.cast(), len as _, offset as _, WAIT_EVENT_BUFFILE_READ),
                Direction::Write => {
                    pg_sys::FileWrite(file, bytes.cast(), len as _, offset as _, WAIT_EVENT_BUFFILE_WRITE)
                }
            };
            #[cfg(not(any(feature = "pg14", feature = "pg15", feature = "pg16")))]
            let done = {
                let piece = pg_sys::iovec { iov_base: bytes.cast(), iov_len: len };
                match direction {
                    Direction::Read => pg_sys::FileReadV(file, &piece, 1, offset as _, WAIT_EVENT_BUFFILE_READ),
                    Direction::Write => pg_sys::FileWriteV(file, &piece, 1, offset as _, WAIT_EVENT_BUFFILE_WRITE),
                }
            };
            done
        };
        if done as usize != len {
            fail(direction, done as c_int);
        }
    }
}

#[cold]
fn fail(direction: Direction, done: c_int) -> ! {
    use std::io::ErrorKind::{StorageFull, UnexpectedEof};
    let (verb, cut_short) =
        if direction == Direction::Write { ("write to", StorageFull) } else { ("read from", UnexpectedEof) };
    let cause = if done < 0 { std::io::Error::last_os_error() } else { cut_short.into() };
    let code = if cause.kind() == StorageFull { Code::ERRCODE_DISK_FULL } else { Code::ERRCODE_IO_ERROR };
    SqlError::new(code, format!("could not {verb} temporary file: {cause}")).unwind()
}

impl TempFile for SpillFile {
    fn write(&mut self, offset: u64, bytes: &[u8]) {
        // SAFETY: a write only reads the slice.
        unsafe { self.transfer(Direction::Write, offset, bytes.as_ptr().cast_mut(), bytes.len()) }
    }

    fn read(&mut self, offset: u64, bytes: &mut [u8]) {
        // SAFETY: the slice is writable.
        unsafe { self.transfer(Direction::Read, offset, bytes.as_mut_ptr(), bytes.len()) }
    }

    fn clear(&mut self) {
        if let Some(file) = self.0.take() {
            // SAFETY: the file is open, and is not used again.
            unsafe { pg_sys::FileClose(file) }
        }
    }
}
