//! Running SQL. Rows go to the caller one at a time, so a result of any size takes no memory.

use std::cell::RefCell;
use std::ffi::c_int;

use pgrx::pg_sys::{self, DestReceiver, TupleTableSlot};

use super::query_tree::items;
use super::session::acting_role;
use super::unwind::boundary;
use super::{Encoding, Field, Relation, Result, Scratch, lock_for_reading, past_forced_policies};

/// Which rows a statement sees.
#[derive(Clone, Copy, PartialEq)]
pub enum View {
    /// Those of the query that called us. The statement may only read.
    Caller,
    /// Those of a new statement in this transaction.
    Next,
    /// All that are committed by now, whatever the isolation level. The statement may only read.
    Latest,
}

/// A row of a result. What is allocated while it is visited is freed afterwards.
pub struct Row<'a> {
    /// The type of each column, and its place in the two arrays.
    pub(super) columns: &'a [(pg_sys::Oid, usize)],
    pub(super) values: *const pg_sys::Datum,
    pub(super) nulls: *const bool,
}

impl<'a> Row<'a> {
    #[inline]
    pub fn get(&self, index: usize) -> Field<'a> {
        let (type_oid, place) = self.columns[index];
        // SAFETY: both arrays have been filled at each column's place.
        Field::new(type_oid, unsafe { (!*self.nulls.add(place)).then(|| *self.values.add(place)) })
    }
}

#[repr(C)]
struct Receiver<'v> {
    base: DestReceiver,
    columns: Vec<(pg_sys::Oid, usize)>,
    scratch: Scratch,
    visit: &'v mut dyn FnMut(Row<'_>) -> Result<bool>,
}

unsafe extern "C-unwind" fn receive(slot: *mut TupleTableSlot, receiver: *mut DestReceiver) -> bool {
    // SAFETY: the executor passes a filled slot, and the receiver that `run` gave it.
    unsafe {
        boundary(|| {
            let Receiver { columns, scratch, visit, .. } = &mut *receiver.cast();
            let described = (*slot).tts_tupleDescriptor;
            if columns.is_empty() {
                columns
                    .extend((1..=(*described).natts).map(|number| pg_sys::SPI_gettypeid(described, number)).zip(0..));
            }
            if c_int::from((*slot).tts_nvalid) < (*described).natts {
                pg_sys::slot_getsomeattrs_int(slot, (*described).natts);
            }
            scratch.run(|| visit(Row { columns, values: (*slot).tts_values, nulls: (*slot).tts_isnull }))
        })
    }
}

extern "C-unwind" fn start_up(_: *mut DestReceiver, _: c_int, _: pg_sys::TupleDesc) {}
extern "C-unwind" fn shut_down(_: *mut DestReceiver) {}

/// How many statements a backend keeps planned.
const KEPT_PLANS: usize = 128;

struct KeptStatement {
    sql: String,
    types: Vec<pg_sys::Oid>,
    plan: pg_sys::SPIPlanPtr,
}

thread_local! {
    /// The most recently used is last. PostgreSQL plans each again when what it depends on changes.
    static KEPT: RefCell<Vec<KeptStatement>> = const { RefCell::new(Vec::new()) };
}

/// Whether a statement that runs for an owner is sure to meet no forced policy, even if PostgreSQL rewrites it again.
/// This locks its tables, so that the answer holds.
///
/// # Safety
/// The plan must be live.
unsafe fn is_free_of_forced_policies(plan: pg_sys::SPIPlanPtr) -> bool {
    // SAFETY: a plan has a list of sources, and each of those a list of OIDs, which an invalidation leaves in place.
    unsafe {
        items::<pg_sys::CachedPlanSource>(pg_sys::SPI_plan_get_plan_sources(plan)).all(|source| {
            let cells = source.relationOids.as_ref();
            let cells = cells.map_or(&[][..], |list| std::slice::from_raw_parts(list.elements, list.length as usize));
            let mut tables =
                cells.iter().map(|cell| cell.oid_value).filter(|oid| oid.to_u32() >= pg_sys::FirstNormalObjectId);
            tables.clone().for_each(lock_for_reading);
            let is_forced = |oid| Relation::of(oid).is_some_and(|table| table.forces_policies());
            (&raw const source.is_valid).read_volatile() && !(source.dependsOnRLS && tables.any(is_forced))
        })
    }
}

/// A statement that is ready to run. A kept one is out of the list meanwhile, so that no statement within it frees it.
struct Prepared {
    plan: pg_sys::SPIPlanPtr,
    kept: Option<KeptStatement>,
}

impl Prepared {
    /// Policies are applied as a statement is rewritten, and users' code runs only later. So only the preparing goes
    /// past forced policies. A statement that needed to is not kept, as PostgreSQL rewrites a kept one at will.
    ///
    /// # Safety
    /// SPI must be connected.
    unsafe fn new(sql: &str, params: &[Field<'_>]) -> Self {
        let mut types: Vec<_> = params.iter().map(|param| param.type_oid).collect();
        let take = |all: &mut Vec<KeptStatement>| {
            Some(all.remove(all.iter().rposition(|kept| kept.sql == sql && kept.types == types)?))
        };
        // SAFETY: the caller has connected, and a statement in the list is not running.
        unsafe {
            let may_be_kept = |plan| acting_role().is_none() || is_free_of_forced_policies(plan);
            if let Some(kept) = KEPT.with_borrow_mut(take) {
                let mut prepared = Self { plan: kept.plan, kept: Some(kept) };
                if may_be_kept(prepared.plan) {
                    return prepared;
                }
                prepared.kept = None;
                pg_sys::SPI_freeplan(prepared.plan);
            }
            let listed = if types.is_empty() { std::ptr::null_mut() } else { types.as_mut_ptr() };
            let text = Encoding::of_database().c_string(sql);
            let plan = past_forced_policies(|| pg_sys::SPI_prepare(text, types.len() as c_int, listed));
            assert!(!plan.is_null(), "SPI refused to plan a statement");
            if !may_be_kept(plan) {
                return Self { plan, kept: None };
            }
            if let Some(oldest) = KEPT.with_borrow_mut(|all| (all.len() >= KEPT_PLANS).then(|| all.remove(0))) {
                pg_sys::SPI_freeplan(oldest.plan);
            }
            assert!(pg_sys::SPI_keepplan(plan) == 0, "SPI refused to keep a statement");
            Self { plan, kept: Some(KeptStatement { sql: sql.into(), types, plan }) }
        }
    }
}

impl Drop for Prepared {
    fn drop(&mut self) {
        KEPT.with_borrow_mut(|all| all.extend(self.kept.take()));
    }
}

/// NULL for no parameters, as PostgreSQL's own callers pass. Other extensions' hooks count on that.
fn param_list(params: &[Field<'_>]) -> pg_sys::ParamListInfo {
    if params.is_empty() {
        return std::ptr::null_mut();
    }
    // SAFETY: the list has a place for each parameter.
    unsafe {
        let list = pg_sys::makeParamList(params.len() as c_int);
        for (place, param) in (*list).params.as_mut_slice(params.len()).iter_mut().zip(params) {
            let (value, isnull) = (param.datum.unwrap_or(pg_sys::Datum::null()), param.is_null());
            let pflags = pg_sys::PARAM_FLAG_CONST as u16;
            *place = pg_sys::ParamExternData { value, isnull, pflags, ptype: param.type_oid };
        }
        list
    }
}

/// Runs a statement, visits its rows, and counts those that it returned or changed. An error, of `visit` too, unwinds.
pub fn query(view: View, sql: &str, params: &[Field<'_>], mut visit: impl FnMut(Row<'_>) -> Result<()>) -> u64 {
    run(view, sql, params, &mut |row| visit(row).map(|()| true))
}

/// Runs a query for as long as `visit` says to go on.
pub fn query_while(view: View, sql: &str, params: &[Field<'_>], mut visit: impl FnMut(Row<'_>) -> Result<bool>) {
    run(view, sql, params, &mut visit);
}

fn run(view: View, sql: &str, params: &[Field<'_>], visit: &mut dyn FnMut(Row<'_>) -> Result<bool>) -> u64 {
    let base = DestReceiver {
        receiveSlot: Some(receive),
        rStartup: Some(start_up),
        rShutdown: Some(shut_down),
        rDestroy: Some(shut_down),
        mydest: pg_sys::CommandDest::DestNone,
    };
    // SAFETY: all that the options point to lasts until SPI is finished. After an error, aborting finishes it.
    unsafe {
        pg_sys::SPI_connect();
        let mut receiver = Receiver { base, columns: Vec::new(), scratch: Scratch::new(), visit };
        let (dest, read_only) = ((&raw mut receiver).cast(), view != View::Next);
        let options = pg_sys::SPIExecuteOptions { params: param_list(params), read_only, dest, ..Default::default() };
        if view == View::Latest {
            pg_sys::PushActiveSnapshot(pg_sys::GetLatestSnapshot());
        }
        let prepared = Prepared::new(sql, params);
        let status = pg_sys::SPI_execute_plan_extended(prepared.plan, &options);
        assert!(status >= 0, "SPI refused a statement with status {status}");
        if view == View::Latest {
            pg_sys::PopActiveSnapshot();
        }
        let count = pg_sys::SPI_processed;
        drop(receiver);
        pg_sys::SPI_finish();
        count
    }
}

/// Runs statements that make, change or drop objects.
pub fn define(sql: &str) {
    // SAFETY: the text is a C string. After an error, aborting finishes SPI.
    unsafe {
        pg_sys::SPI_connect();
        let status = pg_sys::SPI_execute(Encoding::of_database().c_string(sql), false, 0);
        assert!(status >= 0, "SPI refused a statement with status {status}");
        pg_sys::SPI_finish();
    }
}

/// Runs a statement, and counts the rows that it changed.
pub fn execute(sql: &str, params: &[Field<'_>]) -> u64 {
    query(View::Next, sql, params, |_| Ok(()))
}

/// Whether a query has a row.
pub fn exists(view: View, sql: &str, params: &[Field<'_>]) -> bool {
    query_one(view, sql, params, |_| Ok(())).is_some()
}

/// What `read` makes of the last row, if there is one.
pub fn query_one<T>(
    view: View,
    sql: &str,
    params: &[Field<'_>],
    mut read: impl FnMut(Row<'_>) -> Result<T>,
) -> Option<T> {
    let mut result = None;
    query(view, sql, params, |row| read(row).map(|value| result = Some(value)));
    result
}
