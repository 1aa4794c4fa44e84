//! Reading the constants of a CHECK constraint. Nothing is evaluated, and its table is not locked.

use std::ffi::{CStr, c_char};

use pgrx::pg_sys::SysCacheIdentifier::CONSTROID;
use pgrx::pg_sys::{self, NodeTag, Oid};

use super::{Field, Relation, View, is_own, query_one, with_fixed_settings};

// pgrx does not export this for every version.
unsafe extern "C-unwind" {
    fn get_relation_constraint_oid(table: Oid, name: *const c_char, missing_ok: bool) -> Oid;
}

const PG_CONSTRAINT: Oid = Oid::from_u32(2606);

impl Relation {
    /// The function that a CHECK constraint calls, and its arguments, if all of them are constants. They are in the
    /// current context. With `View::Caller`, it is the constraint that went with the rows which the caller sees.
    pub fn constraint_call(&self, name: &CStr, view: View) -> Option<(Oid, Vec<Field<'static>>)> {
        // SAFETY: the catalog row is held while it is read, and a caller has a snapshot. Both texts are of the catalog.
        unsafe {
            let find = || get_relation_constraint_oid(self.oid, name.as_ptr(), true);
            let row =
                pg_sys::SearchSysCache1(CONSTROID as _, pg_sys::ffi::pg_guard_ffi_boundary(find).into()).as_mut()?;
            let (column, mut is_null) = (pg_sys::get_attnum(PG_CONSTRAINT, c"conbin".as_ptr()), false);
            let stored = pg_sys::SysCacheGetAttr(CONSTROID as _, row, column, &mut is_null);
            let (newest, writer) = (
                (!is_null).then(|| pg_sys::text_to_cstring(stored.cast_mut_ptr())),
                (*row.t_data).t_choice.t_heap.t_xmin,
            );
            pg_sys::ReleaseSysCache(row);
            let may_be_unseen = view == View::Caller
                && (is_own(writer) || pg_sys::XidInMVCCSnapshot(writer, pg_sys::GetActiveSnapshot()));
            let seen = may_be_unseen.then(|| self.constraint_as_seen(name)).flatten();
            call_of(seen.map(|text| pg_sys::pstrdup(text.as_ptr())).or(newest)?)
        }
    }

    fn constraint_as_seen(&self, name: &CStr) -> Option<std::ffi::CString> {
        let sql = "SELECT conbin::text FROM pg_constraint WHERE conrelid = $1 AND conname = $2::name";
        let params = [Field::of_oid(self.oid), Field::of_text(&name.to_string_lossy())];
        let text = with_fixed_settings(&[], || {
            query_one(View::Caller, sql, &params, |row| Ok(row.get(0).bytes(pg_sys::TEXTOID)?.map(Vec::from)))
        });
        std::ffi::CString::new(text??).ok()
    }
}

/// # Safety
/// `text` must be an expression as the catalog stores it.
unsafe fn call_of(text: *const c_char) -> Option<(Oid, Vec<Field<'static>>)> {
    // SAFETY: a node is used as what its tag says.
    unsafe {
        let call = pg_sys::stringToNode(text);
        let call = pgrx::is_a(call.cast(), NodeTag::T_FuncExpr).then(|| &*call.cast::<pg_sys::FuncExpr>())?;
        let list = call.args.as_ref()?;
        let constant = |cell: &pg_sys::ListCell| {
            let mut node = cell.ptr_value.cast::<pg_sys::Node>();
            if pgrx::is_a(node, NodeTag::T_NamedArgExpr) {
                node = (*node.cast::<pg_sys::NamedArgExpr>()).arg.cast();
            }
            let constant = pgrx::is_a(node, NodeTag::T_Const).then(|| &*node.cast::<pg_sys::Const>())?;
            Some(Field::new(constant.consttype, (!constant.constisnull).then_some(constant.constvalue)))
        };
        let arguments = std::slice::from_raw_parts(list.elements, list.length as usize).iter().map(constant);
        Some((call.funcid, arguments.collect::<Option<_>>()?))
    }
}
