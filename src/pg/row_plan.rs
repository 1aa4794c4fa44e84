//! Running a query on one row of its table at a time. The table's columns become parameters, so it is planned once.

use std::ptr::null_mut;

use pgrx::pg_sys::ffi::pg_guard_ffi_boundary;
use pgrx::pg_sys::{self, Datum, NodeTag, Oid};

use super::query_tree::items;
use super::{Context, Field, OwnedContext, OwnedField, QueryTree, Result};

pub struct RowPlan {
    planned: *mut pg_sys::PlannedStmt,
    /// The type of each parameter, and of each result.
    inputs: Vec<Oid>,
    outputs: Vec<Oid>,
    _memory: OwnedContext,
}

fn list_of<T>(nodes: impl Iterator<Item = *mut T>) -> *mut pg_sys::List {
    // SAFETY: null is the empty list.
    nodes.fold(null_mut(), |list, node| unsafe { pg_sys::lappend(list, node.cast()) })
}

impl RowPlan {
    /// `columns` are all those of the first relation that the query uses. It must read no other.
    pub fn new(tree: QueryTree, columns: &[i16]) -> Self {
        let (outputs, mut inputs) =
            (tree.columns().iter().map(|(_, oid)| *oid).collect(), vec![Oid::INVALID; columns.len()]);
        let (context, memory) = (Context::current(), OwnedContext::new());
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
            Self { planned, inputs, outputs, _memory: memory }
        }
    }

    /// Whether it calls no function but PostgreSQL's own and `excused`. Then it is all one who runs it.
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

enum Expression {
    Input(usize),
    Compiled(*mut pg_sys::ExprState),
}

/// What a query with no `FROM` comes to. Evaluating that directly is many times faster than starting the executor.
struct Projection {
    condition: *mut pg_sys::ExprState,
    results: Vec<Expression>,
}

/// It must not outlast its plan, or the context that it was made in.
pub struct RowRunner {
    params: *mut pg_sys::ParamListInfoData,
    expressions: *mut pg_sys::ExprContext,
    /// One for each row that a row may give.
    projections: Option<Vec<Projection>>,
}

/// The most results that a query may have.
const RESULTS: usize = 4;

impl RowRunner {
    /// This checks the current user's right to call the functions.
    pub fn new(plan: &RowPlan, context: Context) -> Self {
        assert!(plan.outputs.len() <= RESULTS);
        // SAFETY: a node is used as what its tag says, and the expressions refer to nothing but the parameters.
        context.switched_to(|| unsafe {
            let compile = |node: *mut pg_sys::Expr| match (*node).type_ {
                NodeTag::T_Param => Expression::Input((*node.cast::<pg_sys::Param>()).paramid as usize - 1),
                _ => Expression::Compiled(pg_sys::ExecInitExpr(node, null_mut())),
            };
            let project = |condition: *mut pg_sys::List, targets: *mut pg_sys::List| Projection {
                condition: pg_sys::ExecInitQual(condition, null_mut()),
                results: items::<pg_sys::TargetEntry>(targets)
                    .take(plan.outputs.len())
                    .map(|target| compile(target.expr))
                    .collect(),
            };
            let top = (*plan.planned).planTree;
            let projections = match (*top).type_ {
                NodeTag::T_Result if (*top).lefttree.is_null() && (*top).qual.is_null() => {
                    Some(vec![project((*top.cast::<pg_sys::Result>()).resconstantqual.cast(), (*top).targetlist)])
                }
                NodeTag::T_ValuesScan => {
                    let scan = &*top.cast::<pg_sys::ValuesScan>();
                    let of_row = |row: &mut pg_sys::List| {
                        let values = (1..).zip(items::<pg_sys::Expr>(row));
                        let values = list_of(
                            values.map(|(number, value)| pg_sys::makeTargetEntry(value, number, null_mut(), false)),
                        );
                        let [condition, targets] =
                            [(*top).qual, (*top).targetlist].map(|list| with_values(list, scan, values));
                        project(condition, targets)
                    };
                    Some(items(scan.values_lists).map(of_row).collect())
                }
                _ => None,
            };
            let (params, expressions) =
                (pg_sys::makeParamList(plan.inputs.len() as _), pg_sys::CreateStandaloneExprContext());
            (*expressions).ecxt_param_list_info = params;
            Self { params, expressions, projections }
        })
    }

    /// Whether it does so for each row, which checks those rights anew.
    pub fn starts_executor(&self) -> bool {
        self.projections.is_none()
    }

    /// Visits the results for one row, given as the columns that the plan was made for. They last as long as that row
    /// and the current context do.
    #[inline(always)]
    pub fn each<'a>(
        &mut self,
        plan: &RowPlan,
        row: &[Field<'a>],
        mut visit: impl FnMut(&[Field<'a>; RESULTS]) -> Result<()>,
    ) -> Result<()> {
        let mut results = [Field::of_bigint(None); RESULTS];
        // SAFETY: the list has a place for each column, and the types are checked. Expressions run under a guard.
        unsafe {
            for ((place, field), expected) in
                (*self.params).params.as_mut_slice(plan.inputs.len()).iter_mut().zip(row).zip(&plan.inputs)
            {
                assert!(field.type_oid == *expected && row.len() == plan.inputs.len(), "a row is of its table's types");
                let (value, isnull) = (field.datum.unwrap_or(Datum::null()), field.is_null());
                *place = pg_sys::ParamExternData { value, isnull, pflags: 0, ptype: field.type_oid };
            }
            let Some(projections) = &self.projections else { return self.execute(plan).iter().try_for_each(visit) };
            let evaluate = |state: *mut pg_sys::ExprState| {
                let (run, mut is_null) = ((*state).evalfunc.expect("it is compiled"), false);
                Some(pg_guard_ffi_boundary(|| run(state, self.expressions, &mut is_null))).filter(|_| !is_null)
            };
            for Projection { condition, results: expressions } in projections {
                if condition.is_null() || evaluate(*condition).is_some_and(|flag| flag.value() as u8 != 0) {
                    for ((result, expression), type_oid) in results.iter_mut().zip(expressions).zip(&plan.outputs) {
                        let datum = match expression {
                            Expression::Input(index) => row[*index].datum,
                            Expression::Compiled(state) => evaluate(*state),
                        };
                        *result = Field::new(*type_oid, datum);
                    }
                    visit(&results)?;
                }
            }
        }
        Ok(())
    }

    #[inline(never)]
    fn execute(&self, plan: &RowPlan) -> Vec<[Field<'static>; RESULTS]> {
        let mut rows = Vec::new();
        // SAFETY: the plan reads no table, and its results are copied before the executor ends.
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
