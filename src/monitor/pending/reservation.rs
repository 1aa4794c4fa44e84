//! Keeping a flush from getting ahead of its own transaction. Users' triggers can call one from within a write.

use std::cell::RefCell;

use pgrx::pg_sys::Oid;

thread_local!(static RESERVING: RefCell<Vec<Oid>> = const { RefCell::new(Vec::new()) });

/// While this lasts, a statement has drawn a `seq` for rows that it has yet to write. A fold would get ahead of them.
pub struct Reservation(Oid);

impl Reservation {
    pub fn new(updates: Oid) -> Self {
        RESERVING.with_borrow_mut(|all| all.push(updates));
        Self(updates)
    }

    pub fn exists(updates: Oid) -> bool {
        RESERVING.with_borrow(|all| all.contains(&updates))
    }
}

impl Drop for Reservation {
    fn drop(&mut self) {
        RESERVING.with_borrow_mut(|all| all.iter().position(|table| *table == self.0).map(|own| all.swap_remove(own)));
    }
}
