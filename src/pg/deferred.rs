//! Deferred constraints on what is written for a monitor's owner.
//!
//! A deferred trigger fires at the commit with the rights of whoever commits, so PostgreSQL refuses to queue one in a
//! restricted operation. Here such triggers fire at the end of their statement instead, still as the owner. Only the
//! check of a foreign key can wait for the commit, as it always runs as the owner of the table that it reads.

use std::cell::Cell;
use std::ffi::c_int;
use std::ptr::null_mut;

use pgrx::pg_sys::{self, Oid, QueryDesc};

use super::query_tree::items;
use super::session::{holding, with_security};
use super::{Field, Relation, View, execute, query_one};

// Declared here, so that an error jumps straight through the hook.
unsafe extern "C-unwind" {
    fn standard_ExecutorStart(query: *mut QueryDesc, flags: c_int);
}

thread_local! {
    /// Once the hook is installed, the one that was there before.
    static EARLIER_HOOK: Cell<Option<pg_sys::ExecutorStart_hook_type>> = const { Cell::new(None) };
    static CHECKS_AT_ONCE: Cell<bool> = const { Cell::new(false) };
    /// The table whose next `INSERT` leaves the checks of deferrable foreign keys to its caller.
    static POSTPONING: Cell<Option<Oid>> = const { Cell::new(None) };
}

/// # Safety
/// `all` must be null, or a copy that nothing else is using.
unsafe fn triggers_of<'a>(all: *mut pg_sys::TriggerDesc) -> &'a mut [pg_sys::Trigger] {
    // SAFETY: the caller vouches for it.
    unsafe { all.as_ref().map_or(&mut [], |all| std::slice::from_raw_parts_mut(all.triggers, all.numtriggers as _)) }
}

fn is_deferrable_key_check(trigger: &pg_sys::Trigger) -> bool {
    trigger.tgdeferrable && trigger.tgfoid.to_u32() == pg_sys::F_RI_FKEY_CHECK_INS
}

unsafe extern "C-unwind" fn start_executor(query: *mut QueryDesc, flags: c_int) {
    // SAFETY: this frame has nothing to drop. A statement has its own copy of the triggers of each table that it writes.
    unsafe {
        EARLIER_HOOK.get().flatten().unwrap_or(standard_ExecutorStart)(query, flags);
        let Some(state) = (*query).estate.as_ref().filter(|_| CHECKS_AT_ONCE.get()) else { return };
        for target in items::<pg_sys::ResultRelInfo>(state.es_opened_result_relations) {
            let postpones = (*query).operation == pg_sys::CmdType::CMD_INSERT
                && POSTPONING.get() == Some((*target.ri_RelationDesc).rd_id)
                && POSTPONING.take().is_some();
            for trigger in triggers_of(target.ri_TrigDesc) {
                if postpones && is_deferrable_key_check(trigger) {
                    trigger.tgenabled = pg_sys::TRIGGER_DISABLED as _;
                }
                (trigger.tgdeferrable, trigger.tginitdeferred) = (false, false);
            }
        }
    }
}

/// Runs `work` so that each statement within it checks all of its constraints as it ends. The transaction's own
/// `SET CONSTRAINTS` and its pending checks stay as they are.
pub fn checking_at_once<T>(work: impl FnOnce() -> T) -> T {
    if EARLIER_HOOK.get().is_none() {
        // SAFETY: a backend has one thread, and a library is never unloaded.
        EARLIER_HOOK.set(Some(unsafe { (&raw mut pg_sys::ExecutorStart_hook).replace(Some(start_executor)) }));
    }
    holding(&CHECKS_AT_ONCE, true, work)
}

impl Relation {
    /// Runs an `INSERT` of one row into this locked table. Its foreign keys are checked when the transaction has them
    /// checked, and all other constraints at once.
    pub fn insert_checked(&self, sql: &str, params: &[Field<'_>]) {
        // SAFETY: the table is open, and the triggers are a copy.
        let copied = self.opened(|table| unsafe { triggers_of(pg_sys::CopyTriggerDesc((*table).trigdesc)) });
        if !copied.unwrap_or_default().iter().any(is_deferrable_key_check) {
            checking_at_once(|| execute(sql, params));
            return;
        }
        let insert = || {
            query_one(View::Next, &format!("{sql} RETURNING ctid"), params, |row| {
                // SAFETY: a `ctid` is passed by reference.
                Ok(row.get(0).datum.map(|place| unsafe { *place.cast_mut_ptr::<pg_sys::ItemPointerData>() }))
            })
        };
        if let Some(place) = checking_at_once(|| holding(&POSTPONING, Some(self.oid), insert)).flatten() {
            let unrestricted = |flags| flags & !pg_sys::SECURITY_RESTRICTED_OPERATION;
            // SAFETY: the table is open, and has that row.
            with_security(self.owner, unrestricted, || self.opened(|table| unsafe { queue_key_checks(table, place) }));
        }
    }
}

/// Does what the end of an `INSERT` does, for the deferrable foreign keys alone.
///
/// # Safety
/// The table must be open, and this transaction must have inserted a row at `place`.
unsafe fn queue_key_checks(table: pg_sys::Relation, place: pg_sys::ItemPointerData) {
    // SAFETY: an event takes only the place from the slot, and needs no executor without a WHEN.
    unsafe {
        let mut target = pg_sys::ResultRelInfo::default();
        pg_sys::InitResultRelInfo(&mut target, table, 0, null_mut(), 0);
        for trigger in triggers_of(target.ri_TrigDesc).iter_mut().filter(|trigger| !is_deferrable_key_check(trigger)) {
            trigger.tgenabled = pg_sys::TRIGGER_DISABLED as _;
        }
        let slot = pg_sys::table_slot_create(table, null_mut());
        (*slot).tts_tid = place;
        pg_sys::AfterTriggerBeginQuery();
        pg_sys::ExecARInsertTriggers(null_mut(), &mut target, slot, null_mut(), null_mut());
        pg_sys::AfterTriggerEndQuery(null_mut());
        pg_sys::ExecDropSingleTupleTableSlot(slot);
    }
}
