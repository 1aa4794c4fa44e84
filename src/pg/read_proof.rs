//! Proof that a query may read a table.
//!
//! A view reads tables with its owner's rights, but calls functions with its reader's. So a view that has a function
//! read for it hands that function a number, which only a scan of the table can obtain.

use std::hash::{BuildHasher, RandomState};

use pgrx::pg_sys::{self, NodeTag, Oid};

use super::{Call, now};

thread_local!(static SECRET: RandomState = RandomState::new());

/// It holds for this transaction of this backend.
pub fn read_proof(table: Oid) -> i64 {
    SECRET.with(|secret| secret.hash_one((table.to_u32(), now()))) as i64
}

impl Call<'_> {
    /// The only argument, if it is written as the system column `tableoid`. PostgreSQL has then checked the right to
    /// read that table.
    pub fn scanned_table(self) -> Option<Oid> {
        // SAFETY: each node is used as what its tag says.
        let column = unsafe {
            let call = (*self.fcinfo).flinfo.as_ref()?.fn_expr;
            let call = pgrx::is_a(call, NodeTag::T_FuncExpr).then(|| &*call.cast::<pg_sys::FuncExpr>())?;
            let argument = (*call.args.as_ref()?.elements).ptr_value;
            pgrx::is_a(argument.cast(), NodeTag::T_Var).then(|| &*argument.cast::<pg_sys::Var>())?
        };
        (i32::from(column.varattnosyn) == pg_sys::TableOidAttributeNumber).then(|| self.oid(0))
    }
}
