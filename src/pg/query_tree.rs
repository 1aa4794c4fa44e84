//! A query as PostgreSQL has analyzed it.

use std::ffi::{CStr, c_void};

use pgrx::pg_sys::{self, NodeTag, Oid, RTEKind};

use super::catalog::string;
use super::constructs::{Construct, calls_within, nodes_within};
use super::{Encoding, Relation, Result, SqlError};

/// # Safety
/// `list` must be null or a list of pointers to `T`, which lasts for `'a`.
pub(super) unsafe fn items<'a, T: 'a>(list: *mut pg_sys::List) -> impl Iterator<Item = &'a mut T> {
    // SAFETY: the caller vouches for it.
    unsafe {
        let cells =
            list.as_ref().map_or(&[][..], |list| std::slice::from_raw_parts(list.elements, list.length as usize));
        cells.iter().map(|cell| &mut *cell.ptr_value.cast::<T>())
    }
}

/// It is in the current context.
pub struct QueryTree(pub(super) *mut pg_sys::Query);

impl QueryTree {
    /// The tree of one `SELECT`, and its text with no semicolon.
    pub fn analyzed(sql: &str) -> Result<(Self, String)> {
        let refusal =
            || SqlError::invalid_parameter("query must be one SELECT").with_hint("Write SELECT ... FROM one table.");
        let (text, encoding) = (Encoding::of_database().c_string(sql), Encoding::of_database());
        // SAFETY: the parser gives a list of raw statements, which say where they are in the text.
        unsafe {
            let mut statements = items::<pg_sys::RawStmt>(pg_sys::pg_parse_query(text));
            let raw =
                statements.next().filter(|raw| pgrx::is_a(raw.stmt, NodeTag::T_SelectStmt)).ok_or_else(refusal)?;
            let own = &CStr::from_ptr(text).to_bytes()[raw.stmt_location.max(0) as usize..];
            let own = encoding.to_string(if raw.stmt_len > 0 { &own[..raw.stmt_len as usize] } else { own });
            #[cfg(feature = "pg14")]
            let query = pg_sys::parse_analyze(raw, text, std::ptr::null_mut(), 0, std::ptr::null_mut());
            #[cfg(not(feature = "pg14"))]
            let query = pg_sys::parse_analyze_fixedparams(raw, text, std::ptr::null(), 0, std::ptr::null_mut());
            let is_select = (*query).commandType == pg_sys::CmdType::CMD_SELECT && statements.next().is_none();
            is_select.then_some((Self(query), own)).ok_or_else(refusal)
        }
    }

    /// From the `prosqlbody` of a function, if that is one `SELECT` after `BEGIN ATOMIC`.
    pub fn of_body(body: &str) -> Option<Self> {
        // SAFETY: the text is from the catalog, and a node is used as what its tag says.
        unsafe {
            let only = |list: *mut c_void| {
                let list = pgrx::is_a(list.cast(), NodeTag::T_List).then(|| &*list.cast::<pg_sys::List>())?;
                (list.length == 1).then(|| (*list.elements).ptr_value)
            };
            let query = only(only(pg_sys::stringToNode(Encoding::of_database().c_string(body)))?)?;
            let query = pgrx::is_a(query.cast(), NodeTag::T_Query).then(|| query.cast::<pg_sys::Query>())?;
            ((*query).commandType == pg_sys::CmdType::CMD_SELECT).then_some(Self(query))
        }
    }

    /// That of a view.
    pub fn of_view(view: &Relation) -> Option<Self> {
        // SAFETY: the view is open while its query is copied.
        let copy = |open| Self(unsafe { pg_sys::copyObjectImpl(pg_sys::get_view_query(open).cast()) }.cast());
        view.is_view().then(|| view.opened(copy)).flatten()
    }

    /// All that it uses, at any depth.
    pub fn constructs(&self) -> Vec<Construct> {
        // SAFETY: the tree is live.
        unsafe { nodes_within(self.0.cast()).into_iter().flat_map(|node| Construct::of(node)).collect() }
    }

    /// The functions that it calls, but for PostgreSQL's own casts, comparisons and arithmetic. Those give the same for
    /// a value in any type that holds it.
    pub fn calls(&self) -> Vec<Oid> {
        const PLAIN_OPERATORS: [&str; 11] = ["=", "<>", "<", "<=", ">", ">=", "+", "-", "*", "/", "%"];
        let is_built_in = |oid: Oid| oid.to_u32() < pg_sys::FirstNormalObjectId;
        // SAFETY: a node is used as what its tag says.
        let function = |node: *mut pg_sys::Node| unsafe {
            match (*node).type_ {
                NodeTag::T_FuncExpr => {
                    use pg_sys::CoercionForm::{COERCE_EXPLICIT_CAST, COERCE_IMPLICIT_CAST};
                    let call = &*node.cast::<pg_sys::FuncExpr>();
                    let is_cast = [COERCE_EXPLICIT_CAST, COERCE_IMPLICIT_CAST].contains(&call.funcformat);
                    (!(is_cast && is_built_in(call.funcid))).then_some(call.funcid)
                }
                NodeTag::T_OpExpr => {
                    let operator = (*node.cast::<pg_sys::OpExpr>()).opno;
                    let is_plain = PLAIN_OPERATORS.contains(&string(pg_sys::get_opname(operator))?.as_str());
                    (!(is_plain && is_built_in(operator))).then(|| pg_sys::get_opcode(operator))
                }
                _ => None,
            }
        };
        // SAFETY: the tree is live.
        unsafe { nodes_within(self.0.cast()) }.into_iter().filter_map(function).collect()
    }

    /// The types that its calls of a function are given. For `ROW(...)`, those within it.
    pub fn argument_types(&self, function: Oid) -> Vec<Oid> {
        let mut types = Vec::new();
        // SAFETY: a node is used as what its tag says.
        unsafe {
            let mut lists: Vec<_> = calls_within(self.0.cast(), function).map(|call| call.args).collect();
            while let Some(list) = lists.pop() {
                for argument in items::<pg_sys::Node>(list).map(std::ptr::from_mut) {
                    match (*argument).type_ {
                        NodeTag::T_RowExpr => lists.push((*argument.cast::<pg_sys::RowExpr>()).args),
                        _ => types.push(pg_sys::exprType(argument)),
                    }
                }
            }
        }
        types
    }

    /// The name and the type of each.
    pub fn columns(&self) -> Vec<(String, Oid)> {
        // SAFETY: a query has a list of target entries.
        unsafe {
            let targets = items::<pg_sys::TargetEntry>((*self.0).targetList).filter(|target| !target.resjunk);
            targets
                .map(|target| (string(target.resname).unwrap_or_default(), pg_sys::exprType(target.expr.cast())))
                .collect()
        }
    }

    /// The relation that comes first in `FROM`, and whether that is without `ONLY`.
    pub fn first_relation(&self) -> Option<(Oid, bool)> {
        // SAFETY: a query has a list of range table entries.
        let first = unsafe { items::<pg_sys::RangeTblEntry>((*self.0).rtable) }.next()?;
        (first.rtekind == RTEKind::RTE_RELATION).then_some((first.relid, first.inh))
    }

    /// The columns of that relation, if a result is just one of them, or a row or a call of `function` with nothing
    /// else, which is `true`.
    pub fn plain_columns(&self, result: usize, function: Oid) -> Option<(Vec<i16>, bool)> {
        // SAFETY: a node is used as what its tag says.
        unsafe {
            let column = |mut node: *mut pg_sys::Node| {
                let shown_as = super::base_type(pg_sys::exprType(node));
                while pgrx::is_a(node, NodeTag::T_RelabelType) {
                    node = (*node.cast::<pg_sys::RelabelType>()).arg.cast();
                }
                let column = pgrx::is_a(node, NodeTag::T_Var).then(|| &*node.cast::<pg_sys::Var>())?;
                // As `citext` or `char(n)`, two texts can be one.
                let stays_apart = [pg_sys::TEXTOID, pg_sys::VARCHAROID, super::base_type(column.vartype)];
                (column.varno == 1 && stays_apart.contains(&shown_as)).then_some(column.varattno)
            };
            let node = items::<pg_sys::TargetEntry>((*self.0).targetList).nth(result)?.expr.cast::<pg_sys::Node>();
            let parts = match (*node).type_ {
                NodeTag::T_FuncExpr if (*node.cast::<pg_sys::FuncExpr>()).funcid == function => {
                    (*node.cast::<pg_sys::FuncExpr>()).args
                }
                NodeTag::T_RowExpr => (*node.cast::<pg_sys::RowExpr>()).args,
                _ => return Some((vec![column(node)?], false)),
            };
            Some((items::<pg_sys::Node>(parts).map(|part| column(part)).collect::<Option<_>>()?, true))
        }
    }

    /// Whether a row of the relation gives at most one.
    pub fn has_one_source(&self) -> bool {
        // SAFETY: a query has a list of range table entries.
        unsafe { !(*self.0).hasTargetSRFs && items::<pg_sys::RangeTblEntry>((*self.0).rtable).count() == 1 }
    }

    /// Whether it could be an index's expression, were the function `excused` immutable. This evaluates constants.
    pub fn is_immutable(&self, excused: Oid) -> bool {
        // SAFETY: expressions are simplified in a copy. That with another function in it is only walked.
        unsafe {
            let is_immutable = |expression: *mut c_void| {
                let simplified = pg_sys::expression_planner(pg_sys::copyObjectImpl(expression).cast()).cast();
                calls_within(simplified, excused).for_each(|call| call.funcid = pg_sys::F_TEXTEQ.into());
                !pg_sys::contain_mutable_functions(simplified)
            };
            let is_plain = |source: &mut pg_sys::RangeTblEntry| match source.rtekind {
                RTEKind::RTE_SUBQUERY => Self(source.subquery).is_immutable(excused),
                RTEKind::RTE_FUNCTION => is_immutable(source.functions.cast()),
                RTEKind::RTE_VALUES => is_immutable(source.values_lists.cast()),
                RTEKind::RTE_TABLEFUNC => is_immutable(source.tablefunc.cast()),
                _ => true,
            };
            pg_sys::check_stack_depth();
            is_immutable((*self.0).targetList.cast())
                && is_immutable((*self.0).jointree.cast())
                && items((*self.0).rtable).all(is_plain)
        }
    }
}
