//! Returning a row, or a set of them.

use carbonyl4_core::Host;
use pgrx::PgSqlErrorCode;
use pgrx::pg_sys::{self, Datum};

use super::{Call, Context, Result, Scratch, SqlError};

/// The result columns of a function, in the current context.
fn result_columns<const COLUMNS: usize>(call: Call<'_>) -> pg_sys::TupleDesc {
    let mut descriptor = std::ptr::null_mut();
    // SAFETY: `fcinfo` is valid for the call.
    unsafe {
        pg_sys::get_call_result_type(call.fcinfo, std::ptr::null_mut(), &mut descriptor);
        assert!(!descriptor.is_null() && (*descriptor).natts as usize == COLUMNS, "result columns as declared");
    }
    descriptor
}

/// The type of a function's one result row.
pub struct RowType<const COLUMNS: usize>(pg_sys::TupleDesc);

impl<const COLUMNS: usize> RowType<COLUMNS> {
    pub fn of_result(call: Call<'_>, context: Context) -> Self {
        let columns = result_columns::<COLUMNS>(call);
        // SAFETY: the descriptor is valid.
        Self(context.switched_to(|| unsafe { pg_sys::BlessTupleDesc(pg_sys::CreateTupleDescCopy(columns)) }))
    }

    /// For a function that returns `record`, whose caller has named the columns.
    pub fn of_caller(call: Call<'_>, context: Context) -> Result<Self> {
        let mut descriptor = std::ptr::null_mut();
        // SAFETY: `fcinfo` is valid for the call.
        let count = unsafe {
            pg_sys::get_call_result_type(call.fcinfo, std::ptr::null_mut(), &mut descriptor);
            descriptor.as_ref().map(|columns| columns.natts as usize)
        };
        let refusal = || SqlError::invalid_parameter(format!("the result must be given {COLUMNS} column"));
        (count == Some(COLUMNS)).then(|| Self::of_result(call, context)).ok_or_else(refusal)
    }

    pub fn first_type(&self) -> pg_sys::Oid {
        // SAFETY: the descriptor is valid, and has a column.
        unsafe { pg_sys::SPI_gettypeid(self.0, 1) }
    }

    /// A row of datums of the declared types.
    pub fn row(&self, mut values: [Datum; COLUMNS]) -> Datum {
        // SAFETY: both arrays have an element for each column.
        unsafe {
            let tuple = pg_sys::heap_form_tuple(self.0, values.as_mut_ptr(), [false; COLUMNS].as_mut_ptr());
            pg_sys::HeapTupleHeaderGetDatum((*tuple).t_data)
        }
    }
}

/// The result of a set-returning function of `COLUMNS` columns. It spills to disk past `work_mem`.
pub struct Rows<const COLUMNS: usize> {
    store: *mut pg_sys::Tuplestorestate,
    descriptor: pg_sys::TupleDesc,
    scratch: Scratch,
}

impl<const COLUMNS: usize> Rows<COLUMNS> {
    /// Starts the result. The function then pushes its rows, and returns NULL.
    pub fn begin(call: Call<'_>) -> Result<Self> {
        use pg_sys::SetFunctionReturnMode::{SFRM_Materialize, SFRM_Materialize_Random};
        // SAFETY: `resultinfo` is null or a node, and is used as a `ReturnSetInfo` only if its tag says so. The store
        // and the descriptor are made in the context where the executor expects them.
        unsafe {
            let node = (*call.fcinfo).resultinfo;
            let info = node.cast::<pg_sys::ReturnSetInfo>();
            if !pgrx::is_a(node, pg_sys::NodeTag::T_ReturnSetInfo)
                || (*info).allowedModes as u32 & SFRM_Materialize == 0
            {
                let message = "set-valued function called in context that cannot accept a set";
                return Err(SqlError::new(PgSqlErrorCode::ERRCODE_FEATURE_NOT_SUPPORTED, message));
            }
            let random_access = (*info).allowedModes as u32 & SFRM_Materialize_Random != 0;
            // Reading the declaration again would take as long as a lookup does.
            let expected = (*info).expectedDesc.as_mut().filter(|columns| columns.natts as usize == COLUMNS);
            let columns = expected.map_or_else(|| result_columns::<COLUMNS>(call), std::ptr::from_mut);
            // The executor frees these two after each call, but nothing else that is left in its context.
            let (store, descriptor) = Context((*(*info).econtext).ecxt_per_query_memory).switched_to(|| {
                let store = pg_sys::tuplestore_begin_heap(random_access, false, pg_sys::work_mem);
                (store, pg_sys::CreateTupleDescCopy(columns))
            });
            ((*info).returnMode, (*info).setResult, (*info).setDesc) = (SFRM_Materialize, store, descriptor);
            Ok(Self { store, descriptor, scratch: Scratch::new() })
        }
    }

    /// Adds the row that `make` returns, with datums of the declared types, and frees what it allocated.
    pub fn push<D: Into<Option<Datum>>>(&mut self, make: impl FnOnce() -> [D; COLUMNS]) {
        Context::current().check_interrupts();
        self.scratch.run(|| {
            let row = make().map(Into::into);
            let (mut values, mut nulls) =
                (row.map(|value| value.unwrap_or(Datum::null())), row.map(|value| value.is_none()));
            // SAFETY: both arrays have an element for each column, and the store copies them.
            unsafe {
                pg_sys::tuplestore_putvalues(self.store, self.descriptor, values.as_mut_ptr(), nulls.as_mut_ptr())
            }
        });
    }
}

impl Rows<1> {
    /// For a function that returns `SETOF record`, whose caller must have named one column of this type.
    pub fn of_caller(call: Call<'_>, type_oid: pg_sys::Oid) -> Result<Self> {
        if RowType::<1>::of_caller(call, Context::current())?.first_type() != type_oid {
            return Err(SqlError::invalid_parameter(format!(
                "the result must be of type {}",
                super::type_name(type_oid)
            )));
        }
        Self::begin(call)
    }
}
