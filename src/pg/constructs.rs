//! Finding what a query uses, by a walk of its tree.

use std::ffi::c_void;

use pgrx::pg_sys::{self, JoinType, Node, NodeTag, Oid, RTEKind};

use super::unwind::boundary;

#[derive(Clone, Copy, PartialEq)]
pub enum Construct {
    Aggregate,
    Window,
    Distinct,
    Limit,
    SetOperation,
    Subquery,
    RightOrFullJoin,
    LockOrSample,
    WholeRowOrSystemColumn,
    Relation(Oid),
    /// A domain's checks, or the input and output functions of XML. A plan does not list what those call.
    HiddenCall,
}

/// # Safety
/// `root` must be null or a live query, expression or list of those.
pub(super) unsafe fn nodes_within(root: *mut Node) -> Vec<*mut Node> {
    unsafe extern "C-unwind" fn gather(node: *mut Node, all: *mut c_void) -> bool {
        // SAFETY: a node is used as what its tag says. The walkers' only error is for a stack that is too deep.
        unsafe {
            let Some(tag) = node.as_ref().map(|node| node.type_) else { return false };
            (*all.cast::<Vec<*mut Node>>()).push(node);
            let with_sources = pg_sys::QTW_EXAMINE_RTES_BEFORE as _;
            boundary(|| {
                Ok(match tag {
                    NodeTag::T_Query => pg_sys::query_tree_walker(node.cast(), Some(gather), all, with_sources),
                    // The walker of its query goes on into it.
                    NodeTag::T_RangeTblEntry => false,
                    _ => pg_sys::expression_tree_walker(node, Some(gather), all),
                })
            })
        }
    }
    let mut all = Vec::new();
    // SAFETY: the caller vouches for the root, and the list outlasts the walk.
    unsafe { pg_sys::ffi::pg_guard_ffi_boundary(|| gather(root, (&raw mut all).cast())) };
    all
}

/// # Safety
/// As for [`nodes_within`], and the tree must last for `'a`.
pub(super) unsafe fn calls_within<'a>(
    root: *mut Node,
    function: Oid,
) -> impl Iterator<Item = &'a mut pg_sys::FuncExpr> {
    // SAFETY: a node is used as what its tag says.
    unsafe {
        let calls = nodes_within(root).into_iter().filter(|node| pgrx::is_a(*node, NodeTag::T_FuncExpr));
        calls.map(|call| &mut *call.cast::<pg_sys::FuncExpr>()).filter(move |call| call.funcid == function)
    }
}

impl Construct {
    /// # Safety
    /// The node must be live.
    pub(super) unsafe fn of(node: *mut Node) -> Vec<Self> {
        let those = |all: &[(bool, Self)]| all.iter().filter(|(is_used, _)| *is_used).map(|(_, own)| *own).collect();
        // SAFETY: it is used as what its tag says.
        unsafe {
            match (*node).type_ {
                NodeTag::T_Query => {
                    let query = &*node.cast::<pg_sys::Query>();
                    let groups =
                        !(query.groupClause.is_null() && query.groupingSets.is_null() && query.havingQual.is_null());
                    those(&[
                        (query.hasAggs || groups, Self::Aggregate),
                        (query.hasWindowFuncs, Self::Window),
                        (!query.distinctClause.is_null(), Self::Distinct),
                        (!(query.limitCount.is_null() && query.limitOffset.is_null()), Self::Limit),
                        (!query.setOperations.is_null(), Self::SetOperation),
                        (query.hasSubLinks || !query.cteList.is_null(), Self::Subquery),
                        (!query.rowMarks.is_null(), Self::LockOrSample),
                    ])
                }
                NodeTag::T_RangeTblEntry => {
                    let source = &*node.cast::<pg_sys::RangeTblEntry>();
                    those(&[
                        (source.rtekind == RTEKind::RTE_RELATION, Self::Relation(source.relid)),
                        ([JoinType::JOIN_RIGHT, JoinType::JOIN_FULL].contains(&source.jointype), Self::RightOrFullJoin),
                        (!source.tablesample.is_null(), Self::LockOrSample),
                    ])
                }
                NodeTag::T_Var if (*node.cast::<pg_sys::Var>()).varattno <= 0 => vec![Self::WholeRowOrSystemColumn],
                NodeTag::T_CoerceToDomain | NodeTag::T_XmlExpr | NodeTag::T_TableFunc => vec![Self::HiddenCall],
                _ => Vec::new(),
            }
        }
    }
}
