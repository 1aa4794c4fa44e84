//! Reading the constants of a CHECK constraint. Nothing is evaluated, and its table is not locked.

use std::ffi::{CStr, CString, c_char};

use pgrx::pg_sys::SysCacheIdentifier::CONSTROID;
use pgrx::pg_sys::{self, NodeTag, Oid};

use super::varlena::detoasted;
use super::{Field, Relation, View, is_own, query_one, with_fixed_settings};

// pgrx does not export this for every version.
unsafe extern "C-unwind" {
    fn get_relation_constraint_oid(table: Oid, name: *const c_char, missing_ok: bool) -> Oid;
}

const PG_CONSTRAINT: Oid = Oid::from_u32(2606);

/// The expression of a CHECK constraint, as the catalog stores it.
#[derive(PartialEq)]
pub struct Constraint(CString);

impl Relation {
    /// With `View::Caller`, it is the constraint that went with the rows which the caller sees.
    pub fn constraint(&self, name: &CStr, view: View) -> Option<Constraint> {
        // SAFETY: the catalog row is held while it is read, and a caller has a snapshot.
        let (newest, may_be_unseen) = unsafe {
            let find = || get_relation_constraint_oid(self.oid, name.as_ptr(), true);
            let row =
                pg_sys::SearchSysCache1(CONSTROID as _, pg_sys::ffi::pg_guard_ffi_boundary(find).into()).as_mut()?;
            let (column, mut is_null) = (pg_sys::get_attnum(PG_CONSTRAINT, c"conbin".as_ptr()), false);
            let stored = pg_sys::SysCacheGetAttr(CONSTROID as _, row, column, &mut is_null);
            let (text, writer) = ((!is_null).then(|| detoasted(stored).to_vec()), (*row.t_data).t_choice.t_heap.t_xmin);
            pg_sys::ReleaseSysCache(row);
            (
                text,
                view == View::Caller
                    && (is_own(writer) || pg_sys::XidInMVCCSnapshot(writer, pg_sys::GetActiveSnapshot())),
            )
        };
        let seen = may_be_unseen.then(|| self.constraint_as_seen(name)).flatten();
        CString::new(seen.or(newest)?).ok().map(Constraint)
    }

    fn constraint_as_seen(&self, name: &CStr) -> Option<Vec<u8>> {
        let sql = "SELECT conbin::text FROM pg_constraint WHERE conrelid = $1 AND conname = $2::name";
        let params = [Field::of_oid(self.oid), Field::of_text(&name.to_string_lossy())];
        with_fixed_settings(&[], || {
            query_one(View::Caller, sql, &params, |row| Ok(row.get(0).bytes(pg_sys::TEXTOID)?.map(Vec::from)))
        })?
    }
}

impl Constraint {
    /// The function that it calls, and the arguments, if all of them are constants. They are in the current context.
    pub fn call(&self) -> Option<(Oid, Vec<Field<'static>>)> {
        // SAFETY: the text is from the catalog, and a node is used as what its tag says.
        unsafe {
            let call = pg_sys::stringToNode(self.0.as_ptr());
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
}
