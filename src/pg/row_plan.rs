//! Running a query on one row of its table at a time. The table's columns become parameters, so it is planned once.

use std::ffi::c_void;
use std::ptr::null_mut;
use std::rc::Rc;

use pgrx::pg_sys::ffi::pg_guard_ffi_boundary;
use pgrx::pg_sys::{self, Datum, NodeTag, Oid};

use super::invalidation::planning_version;
use super::query_tree::items;
use super::unwind::boundary;
use super::{Context, Field, OwnedContext, OwnedField, QueryTree, Result};

pub struct RowPlan {
    planned: *mut pg_sys::PlannedStmt,
    /// The type of each parameter, and of each result.
    inputs: Vec<Oid>,
    outputs: Vec<Oid>,
    /// The [`planning_version`] from before the planning.
    version: u64,
    /// The rows that a row gives, if they are just constants and its own columns. That needs no runner.
    copies: Option<Vec<Vec<Expression>>>,
    _memory: OwnedContext,
}

fn list_of<T>(nodes: impl Iterator<Item = *mut T>) -> *mut pg_sys::List {
    // SAFETY: null is the empty list.
    nodes.fold(null_mut(), |list, node| unsafe { pg_sys::lappend(list, node.cast()) })
}

impl RowPlan {
    /// `columns` are all those of the first relation that the query uses.
    pub fn new(tree: QueryTree, columns: &[i16]) -> Self {
        let (outputs, mut inputs): (Vec<_>, _) =
            (tree.columns().iter().map(|(_, oid)| *oid).collect(), vec![Oid::INVALID; columns.len()]);
        let (context, memory, version) = (Context::current(), OwnedContext::new(), planning_version());
        // SAFETY: the relation becomes a subquery with a result for each column that it had, of that column's type if
        // it is used. The plan is copied to memory that lasts as long as this does.
        unsafe {
            let relation = items::<pg_sys::RangeTblEntry>((*tree.0).rtable).next().expect("the query has a relation");
            let count = items::<pg_sys::Node>((*relation.eref).colnames).count() as i16;
            let targets = (1..=count).map(|number| {
                let value: *mut pg_sys::Expr = match columns.iter().position(|used| *used == number) {
                    Some(index) => {
                        let xpr = pg_sys::Expr { type_: NodeTag::T_Param };
                        let mut param =
                            pg_sys::Param { xpr, paramid: index as i32 + 1, location: -1, ..Default::default() };
                        let pg_sys::Param { paramtype, paramtypmod, paramcollid, .. } = &mut param;
                        pg_sys::get_atttypetypmodcoll(relation.relid, number, paramtype, paramtypmod, paramcollid);
                        inputs[index] = param.paramtype;
                        context.keep(param).cast_mut_ptr()
                    }
                    None => pg_sys::makeNullConst(pg_sys::INT4OID, -1, Oid::INVALID).cast(),
                };
                pg_sys::makeTargetEntry(value, number, null_mut(), false)
            });
            let row = pg_sys::Query {
                type_: NodeTag::T_Query,
                commandType: pg_sys::CmdType::CMD_SELECT,
                jointree: pg_sys::makeFromExpr(null_mut(), null_mut()),
                targetList: list_of(targets),
                ..Default::default()
            };
            *relation = pg_sys::RangeTblEntry {
                type_: NodeTag::T_RangeTblEntry,
                rtekind: pg_sys::RTEKind::RTE_SUBQUERY,
                subquery: context.keep(row).cast_mut_ptr(),
                eref: relation.eref,
                inFromCl: true,
                ..Default::default()
            };
            #[cfg(not(any(feature = "pg14", feature = "pg15")))]
            (&raw mut (*tree.0).rteperminfos).write(null_mut());
            let planned = pg_sys::standard_planner(tree.0, c"".as_ptr(), 0, null_mut());
            let planned = memory.get().switched_to(|| pg_sys::copyObjectImpl(planned.cast())).cast();
            let copies_of = |[condition, targets]: [*mut pg_sys::List; 2]| {
                let targets = condition.is_null().then(|| items::<pg_sys::TargetEntry>(targets).take(outputs.len()))?;
                targets.map(|target| Expression::plain(target.expr)).collect()
            };
            let rows = memory.get().switched_to(|| as_plain_rows(&*planned));
            let copies = rows.and_then(|rows| rows.into_iter().map(copies_of).collect());
            Self { planned, inputs, outputs, version, copies, _memory: memory }
        }
    }

    /// Whether it calls no function, so that no setting and no role can matter to it.
    pub fn only_copies(&self) -> bool {
        self.copies.is_some()
    }

    /// As [`RowRunner::each`], for such a plan.
    #[inline(always)]
    pub fn each_copy<'a>(
        &self,
        row: &[Field<'a>],
        mut visit: impl FnMut(&[Field<'a>; RESULTS]) -> Result<()>,
    ) -> Result<()> {
        let mut results = [Field::of_bigint(None); RESULTS];
        for expressions in self.copies.as_deref().unwrap_or_default() {
            for ((result, expression), type_oid) in results.iter_mut().zip(expressions).zip(&self.outputs) {
                *result = Field::new(*type_oid, expression.value(self, row, |_| None));
            }
            visit(&results)?;
        }
        Ok(())
    }

    /// Locks the tables that inlined functions read, and says whether the plan still holds. A plan does not list all
    /// that it took from users' functions and types, so any change to the catalog makes it stale.
    pub fn lock_if_current(&self) -> bool {
        // SAFETY: a plan has a list of range table entries, and any OID can be locked.
        unsafe {
            for source in items::<pg_sys::RangeTblEntry>((*self.planned).rtable) {
                if source.relid != Oid::INVALID {
                    pg_sys::LockRelationOid(source.relid, source.rellockmode);
                }
            }
            self.version == planning_version() && !(*self.planned).transientPlan
        }
    }

    /// Whether the plan calls no function but PostgreSQL's own and `excused`, which do the same for every role.
    pub fn is_built_in(&self, excused: Oid) -> bool {
        // SAFETY: a plan lists the other functions and the domains that it depends on.
        unsafe {
            let (cache, unused) = (pg_sys::SysCacheIdentifier::PROCOID as _, Datum::null());
            let hash = pg_sys::GetSysCacheHashValue(cache, excused.into(), unused, unused, unused);
            items::<pg_sys::PlanInvalItem>((*self.planned).invalItems)
                .all(|item| (item.cacheId, item.hashValue) == (cache, hash))
        }
    }
}

/// Whether an expression has a node that is not known to work without the executor's state, as a subquery does not.
unsafe extern "C-unwind" fn needs_executor(node: *mut pg_sys::Node, _: *mut c_void) -> bool {
    use NodeTag::*;
    // SAFETY: a node is used as what its tag says. The walker's only error is for a stack that is too deep.
    unsafe {
        let Some(tag) = node.as_ref().map(|node| node.type_) else { return false };
        let is_safe = match tag {
            T_Param => (*node.cast::<pg_sys::Param>()).paramkind == pg_sys::ParamKind::PARAM_EXTERN,
            T_Var => (*node.cast::<pg_sys::Var>()).varattno > 0,
            T_FuncExpr => !(*node.cast::<pg_sys::FuncExpr>()).funcretset,
            T_OpExpr => !(*node.cast::<pg_sys::OpExpr>()).opretset,
            T_List | T_TargetEntry | T_Const | T_BoolExpr | T_NullTest | T_BooleanTest | T_DistinctExpr => true,
            T_CaseExpr | T_CaseTestExpr | T_CoalesceExpr | T_NullIfExpr | T_MinMaxExpr => true,
            T_RelabelType | T_CoerceViaIO | T_ArrayCoerceExpr | T_CoerceToDomain => true,
            T_ArrayExpr | T_ScalarArrayOpExpr | T_SubscriptingRef | T_RowExpr | T_RowCompareExpr | T_FieldSelect => {
                true
            }
            _ => false,
        };
        !is_safe || boundary(|| Ok(pg_sys::expression_tree_walker(node, Some(needs_executor), null_mut())))
    }
}

/// The condition and the target list of each row that a plan may give, if those are all that there is to the plan.
///
/// # Safety
/// The plan must be live.
unsafe fn as_plain_rows(planned: &pg_sys::PlannedStmt) -> Option<Vec<[*mut pg_sys::List; 2]>> {
    // SAFETY: a node is used as what its tag says. The only columns in a node with no children are those that it scans.
    unsafe {
        let (node, top) = (planned.planTree, &*planned.planTree);
        let are_safe =
            |lists: [*mut pg_sys::List; 3]| !lists.iter().any(|list| needs_executor(list.cast(), null_mut()));
        if !(planned.subplans.is_null() && top.initPlan.is_null() && top.lefttree.is_null()) {
            return None;
        }
        match top.type_ {
            NodeTag::T_Result if top.qual.is_null() => {
                let condition = (*node.cast::<pg_sys::Result>()).resconstantqual.cast();
                are_safe([condition, top.targetlist, null_mut()]).then(|| vec![[condition, top.targetlist]])
            }
            NodeTag::T_ValuesScan => {
                let scan = &*node.cast::<pg_sys::ValuesScan>();
                let of_row = |row: &mut pg_sys::List| {
                    let values = (1..).zip(items::<pg_sys::Expr>(row));
                    let values = list_of(
                        values.map(|(number, value)| pg_sys::makeTargetEntry(value, number, null_mut(), false)),
                    );
                    [top.qual, top.targetlist].map(|list| with_values(list, scan, values))
                };
                are_safe([top.qual, top.targetlist, scan.values_lists])
                    .then(|| items(scan.values_lists).map(of_row).collect())
            }
            _ => None,
        }
    }
}

enum Expression {
    Input(usize),
    Constant(Option<Datum>),
    Compiled(*mut pg_sys::ExprState),
}

impl Expression {
    /// `None` if it has to be compiled.
    ///
    /// # Safety
    /// The node must be a live expression.
    unsafe fn plain(mut node: *mut pg_sys::Expr) -> Option<Self> {
        // SAFETY: a node is used as what its tag says.
        unsafe {
            while (*node).type_ == NodeTag::T_RelabelType {
                node = (*node.cast::<pg_sys::RelabelType>()).arg;
            }
            match (*node).type_ {
                NodeTag::T_Param => Some(Self::Input((*node.cast::<pg_sys::Param>()).paramid as usize - 1)),
                NodeTag::T_Const => {
                    let constant = &*node.cast::<pg_sys::Const>();
                    Some(Self::Constant((!constant.constisnull).then_some(constant.constvalue)))
                }
                _ => None,
            }
        }
    }

    #[inline(always)]
    fn value(
        &self,
        plan: &RowPlan,
        row: &[Field<'_>],
        evaluate: impl Fn(*mut pg_sys::ExprState) -> Option<Datum>,
    ) -> Option<Datum> {
        match *self {
            Self::Input(index) => {
                assert!(row[index].type_oid == plan.inputs[index], "a row is of its table's types");
                row[index].datum
            }
            Self::Constant(datum) => datum,
            Self::Compiled(state) => evaluate(state),
        }
    }
}

/// What a query with no `FROM` comes to. Evaluating that directly is many times faster than starting the executor.
struct Projection {
    condition: *mut pg_sys::ExprState,
    results: Vec<Expression>,
}

/// A runner must not outlast the context that it was made in.
pub struct RowRunner {
    plan: Rc<RowPlan>,
    params: *mut pg_sys::ParamListInfoData,
    expressions: *mut pg_sys::ExprContext,
    /// One for each row that a row may give.
    projections: Option<Vec<Projection>>,
}

/// The most results that a query may have.
const RESULTS: usize = 4;

impl RowRunner {
    /// This checks the current user's right to call the functions.
    pub fn new(plan: Rc<RowPlan>, context: Context) -> Self {
        assert!(plan.outputs.len() <= RESULTS);
        // SAFETY: a node is used as what its tag says, and the expressions refer to nothing but the parameters.
        context.switched_to(|| unsafe {
            let compile = |node| {
                Expression::plain(node).unwrap_or_else(|| Expression::Compiled(pg_sys::ExecInitExpr(node, null_mut())))
            };
            let project = |[condition, targets]: [*mut pg_sys::List; 2]| Projection {
                condition: pg_sys::ExecInitQual(condition, null_mut()),
                results: items::<pg_sys::TargetEntry>(targets)
                    .take(plan.outputs.len())
                    .map(|target| compile(target.expr))
                    .collect(),
            };
            let projections = as_plain_rows(&*plan.planned).map(|rows| rows.into_iter().map(project).collect());
            let (params, expressions) =
                (pg_sys::makeParamList(plan.inputs.len() as _), pg_sys::CreateStandaloneExprContext());
            (*expressions).ecxt_param_list_info = params;
            Self { plan, params, expressions, projections }
        })
    }

    /// Whether each row starts the executor, which checks the current user's rights anew.
    pub fn starts_executor(&self) -> bool {
        self.projections.is_none()
    }

    /// Visits the results for one row, given as the columns that the plan was made for. They last as long as that row
    /// and the current context do.
    #[inline(always)]
    pub fn each<'a>(
        &mut self,
        row: &[Field<'a>],
        mut visit: impl FnMut(&[Field<'a>; RESULTS]) -> Result<()>,
    ) -> Result<()> {
        let (plan, mut results) = (&*self.plan, [Field::of_bigint(None); RESULTS]);
        // SAFETY: the list has a place for each column, and the types are checked. Expressions run under a guard.
        unsafe {
            for ((place, field), expected) in
                (*self.params).params.as_mut_slice(plan.inputs.len()).iter_mut().zip(row).zip(&plan.inputs)
            {
                assert!(field.type_oid == *expected && row.len() == plan.inputs.len(), "a row is of its table's types");
                let (value, isnull) = (field.datum.unwrap_or(Datum::null()), field.is_null());
                *place = pg_sys::ParamExternData { value, isnull, pflags: 0, ptype: field.type_oid };
            }
            let Some(projections) = &self.projections else { return self.execute().iter().try_for_each(visit) };
            let evaluate = |state: *mut pg_sys::ExprState| {
                let (run, mut is_null) = ((*state).evalfunc.expect("an expression is compiled"), false);
                Some(pg_guard_ffi_boundary(|| run(state, self.expressions, &mut is_null))).filter(|_| !is_null)
            };
            for Projection { condition, results: expressions } in projections {
                if condition.is_null() || evaluate(*condition).is_some_and(|flag| flag.value() as u8 != 0) {
                    for ((result, expression), type_oid) in results.iter_mut().zip(expressions).zip(&plan.outputs) {
                        *result = Field::new(*type_oid, expression.value(plan, row, evaluate));
                    }
                    visit(&results)?;
                }
            }
        }
        Ok(())
    }

    #[inline(never)]
    fn execute(&self) -> Vec<[Field<'static>; RESULTS]> {
        let (plan, mut rows) = (&*self.plan, Vec::new());
        // SAFETY: the plan's tables are locked, and its results are copied before the executor ends.
        unsafe {
            let (seen, ignored) = (pg_sys::GetActiveSnapshot(), pg_sys::None_Receiver);
            let query = pg_sys::CreateQueryDesc(
                plan.planned,
                c"".as_ptr(),
                seen,
                null_mut(),
                ignored,
                self.params,
                null_mut(),
                0,
            );
            pg_sys::standard_ExecutorStart(query, 0);
            let top = (*query).planstate;
            let next = || pg_guard_ffi_boundary(|| (*top).ExecProcNode.expect("it has been started")(top)).as_mut();
            while let Some(slot) = next().filter(|slot| u32::from(slot.tts_flags) & pg_sys::TTS_FLAG_EMPTY == 0) {
                if usize::from(slot.tts_nvalid as u16) < plan.outputs.len() {
                    pg_sys::slot_getsomeattrs_int(slot, plan.outputs.len() as _);
                }
                let row = rows.push_mut([Field::of_bigint(None); RESULTS]);
                for (index, type_oid) in plan.outputs.iter().enumerate() {
                    let field =
                        Field::new(*type_oid, (!*slot.tts_isnull.add(index)).then(|| *slot.tts_values.add(index)));
                    row[index] = OwnedField::new(field, Context::current()).leaked();
                }
            }
            pg_sys::standard_ExecutorFinish(query);
            pg_sys::standard_ExecutorEnd(query);
            pg_sys::FreeQueryDesc(query);
        }
        rows
    }
}

/// A copy of `list` with one row of `VALUES` in place of the scan's columns.
///
/// # Safety
/// `list` must be of the scan's expressions, and `values` a target entry for each of its columns.
unsafe fn with_values(
    list: *mut pg_sys::List,
    scan: &pg_sys::ValuesScan,
    values: *mut pg_sys::List,
) -> *mut pg_sys::List {
    let (source, unmatched) = (scan.scan.scanrelid as i32, pg_sys::ReplaceVarsNoMatchOption::REPLACEVARS_REPORT_ERROR);
    // SAFETY: the caller vouches for both. The entry of the range table is read only for a whole row.
    unsafe {
        #[cfg(not(feature = "pg18"))]
        let copy =
            pg_sys::ReplaceVarsFromTargetList(list.cast(), source, 0, null_mut(), values, unmatched, 0, null_mut());
        #[cfg(feature = "pg18")]
        let copy =
            pg_sys::ReplaceVarsFromTargetList(list.cast(), source, 0, null_mut(), values, 0, unmatched, 0, null_mut());
        copy.cast()
    }
}
