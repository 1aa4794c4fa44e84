//! DDL that the extension runs for someone who may lack the right to.
//!
//! It runs as a part of the user's command, as the index of a primary key does. A command of its own would fire users'
//! event triggers, and those would run as the superuser.

use std::ffi::c_char;
use std::ptr::null_mut;

use pgrx::pg_sys::{self, NodeTag, Oid};

use super::query_tree::items;
use super::{Encoding, as_role, see_own_writes, with_fixed_settings};

/// `BOOTSTRAP_SUPERUSERID`, who owns the extension's functions.
const SUPERUSER: Oid = Oid::from_u32(10);

fn each_statement(sql: &str, run: impl Fn(&mut pg_sys::RawStmt, *const c_char)) {
    let run_all = || {
        let text = Encoding::of_database().c_string(sql);
        // SAFETY: the parser gives a list of raw statements.
        for statement in unsafe { items::<pg_sys::RawStmt>(pg_sys::pg_parse_query(text)) } {
            see_own_writes();
            run(statement, text);
        }
        see_own_writes();
    };
    as_role(SUPERUSER, || with_fixed_settings(&[], run_all));
}

/// The statements must have nothing of any user's in them, but for quoted names.
pub fn define_as_superuser(sql: &str) {
    each_statement(sql, |raw, text| {
        let mut planned = pg_sys::PlannedStmt {
            type_: NodeTag::T_PlannedStmt,
            commandType: pg_sys::CmdType::CMD_UTILITY,
            utilityStmt: raw.stmt,
            stmt_location: raw.stmt_location,
            stmt_len: raw.stmt_len,
            ..Default::default()
        };
        let part = pg_sys::ProcessUtilityContext::PROCESS_UTILITY_SUBCOMMAND;
        // SAFETY: DDL needs no analysis, and has no parameters or results.
        unsafe {
            pg_sys::ProcessUtility(
                &mut planned,
                text,
                false,
                part,
                null_mut(),
                null_mut(),
                pg_sys::None_Receiver,
                null_mut(),
            )
        }
    });
}

/// Likewise for a `CREATE TRIGGER` whose trigger is to fire for replicated rows too. An `ALTER TABLE` to say so would
/// fail while the table has deferred checks.
pub fn create_always_trigger(sql: &str) {
    each_statement(sql, |raw, text| {
        let (none, always) = (Oid::INVALID, pg_sys::TRIGGER_FIRES_ALWAYS as c_char);
        // SAFETY: the node is used as what its tag says. With no OIDs, all is looked up by name.
        unsafe {
            assert!(pgrx::is_a(raw.stmt, NodeTag::T_CreateTrigStmt));
            let trigger = raw.stmt.cast();
            pg_sys::CreateTriggerFiringOn(
                trigger,
                text,
                none,
                none,
                none,
                none,
                none,
                none,
                null_mut(),
                false,
                false,
                always,
            );
        }
    });
}
