//! The calling convention. Arguments are read straight from `fcinfo`, as pgrx's conversions cost as much per row as
//! the sketch does.

use std::ffi::CStr;
use std::marker::PhantomData;

use pgrx::PgSqlErrorCode;
use pgrx::pg_sys::{self, Datum, NodeTag, Oid};

use super::unwind::boundary;
use super::varlena::{detoasted, in_place};
use super::{Context, Encoding, Result, SqlError};

/// Exports `fn name(call) { ... }` as a version-1 C function. The body returns a `Result` of a datum or of an
/// `Option` of one.
///
/// A `shortcut` runs first, and the body only if it gives no datum. It has no guard, so it must neither panic nor call
/// PostgreSQL.
macro_rules! sql_function {
    ($(#[$doc:meta])* fn $name:ident($call:ident) $body:block $(shortcut $shortcut:block)?) => {
        const _: () = {
            #[allow(unsafe_code)]
            #[unsafe(export_name = concat!("pg_finfo_", stringify!($name)))]
            extern "C" fn info() -> &'static pgrx::pg_sys::Pg_finfo_record {
                &pgrx::pg_sys::Pg_finfo_record { api_version: 1 }
            }

            $(#[$doc])*
            #[allow(unsafe_code)]
            #[unsafe(no_mangle)]
            unsafe extern "C-unwind" fn $name(fcinfo: pgrx::pg_sys::FunctionCallInfo) -> $crate::pg::Datum {
                #[inline(never)]
                unsafe extern "C-unwind" fn guarded(fcinfo: pgrx::pg_sys::FunctionCallInfo) -> $crate::pg::Datum {
                    let body = |$call: $crate::pg::Call<'_>| $body;
                    // SAFETY: this is the call in progress.
                    unsafe { $crate::pg::enter(fcinfo, body) }
                }
                $(
                    // SAFETY: only the function manager calls this symbol.
                    let $call = unsafe { $crate::pg::Call::new(fcinfo) };
                    if let Some(datum) = $shortcut {
                        return datum;
                    }
                )?
                // SAFETY: as above.
                unsafe { guarded(fcinfo) }
            }
        };
    };
}

/// Runs the body of an SQL function.
///
/// # Safety
/// `fcinfo` must be that of the call in progress.
#[inline(always)]
pub unsafe fn enter<T: Into<Option<Datum>>>(
    fcinfo: pg_sys::FunctionCallInfo,
    body: impl FnOnce(Call<'_>) -> Result<T>,
) -> Datum {
    // SAFETY: the caller vouches for `fcinfo`, and nothing in this frame needs dropping.
    unsafe {
        let result = boundary(
            #[inline(always)]
            || body(Call::new(fcinfo)).map(Into::into),
        );
        result.unwrap_or_else(|| {
            (*fcinfo).isnull = true;
            Datum::null()
        })
    }
}

/// The type of a parameter of a function that has `count` of them, unless it stands for several types.
fn declared_type(function: Oid, count: usize, index: usize) -> Option<Oid> {
    let (mut types, mut declared) = (std::ptr::null_mut(), 0);
    // SAFETY: they only read the catalog, and the array has `declared` elements.
    unsafe {
        pg_sys::get_func_signature(function, &mut types, &mut declared);
        let found = (declared as usize == count && index < count).then(|| *types.add(index))?;
        (pg_sys::get_typtype(found) as u8 != pg_sys::TYPTYPE_PSEUDO).then_some(found)
    }
}

/// One call of an SQL function. What it lends lasts until the function returns.
#[derive(Clone, Copy)]
pub struct Call<'a> {
    pub(super) fcinfo: pg_sys::FunctionCallInfo,
    lifetime: PhantomData<&'a ()>,
}

impl<'a> Call<'a> {
    /// # Safety
    /// `fcinfo` must be that of the call in progress.
    #[inline(always)]
    pub unsafe fn new(fcinfo: pg_sys::FunctionCallInfo) -> Self {
        Self { fcinfo, lifetime: PhantomData }
    }

    #[inline(always)]
    pub fn arg_count(self) -> usize {
        // SAFETY: `fcinfo` is valid for the call.
        unsafe { (*self.fcinfo).nargs as usize }
    }

    /// `None` for a NULL, and for an argument that this overload does not have.
    #[inline(always)]
    pub fn arg(self, index: usize) -> Option<Datum> {
        // SAFETY: `nargs` arguments follow the fixed part of `fcinfo`.
        let arguments: &[pg_sys::NullableDatum] =
            unsafe { std::slice::from_raw_parts((&raw const (*self.fcinfo).args).cast(), self.arg_count()) };
        arguments.get(index).filter(|argument| !argument.isnull).map(|argument| argument.value)
    }

    /// An argument that is known not to be NULL, as those of a `STRICT` function are.
    #[inline(always)]
    pub(super) fn required(self, index: usize) -> Datum {
        self.arg(index).expect("the argument is declared, and is not NULL")
    }

    /// The type of an argument, or an invalid OID for one that this overload does not have. It unwinds if nothing shows
    /// the type.
    pub fn arg_type(self, index: usize) -> Oid {
        // SAFETY: `flinfo` may be null here, which gives an invalid OID.
        let parsed = unsafe { pg_sys::get_fn_expr_argtype((*self.fcinfo).flinfo, index as i32) };
        if parsed != Oid::INVALID || index >= self.arg_count() {
            return parsed;
        }
        self.unparsed_arg_type(index).unwrap_or_else(|| {
            let message = format!("could not determine the type of argument {}", index + 1);
            SqlError::new(PgSqlErrorCode::ERRCODE_INDETERMINATE_DATATYPE, message)
                .with_detail("The function takes several types there, and its caller did not say which it passed.")
                .unwind()
        })
    }

    /// Whether the call comes with its expression, as those of PostgreSQL's executor do. Another extension's may not.
    pub fn is_parsed(self) -> bool {
        // SAFETY: `fcinfo` is valid for the call.
        unsafe { (*self.fcinfo).flinfo.as_ref() }.is_some_and(|site| !site.fn_expr.is_null())
    }

    /// What the function declares, or else the aggregate that it is run for.
    #[cold]
    fn unparsed_arg_type(self, index: usize) -> Option<Oid> {
        // SAFETY: `fcinfo` is valid for the call.
        let function = unsafe { (*self.fcinfo).flinfo.as_ref() }?.fn_oid;
        declared_type(function, self.arg_count(), index)
            .or_else(|| declared_type(self.relayed_aggregate(function)?, self.arg_count() - 1, index.checked_sub(1)?))
    }

    /// The aggregate for which another one calls the transition function `step`. Citus runs one on its workers as
    /// `wrapper(aggregate's OID, row of arguments)`, and holds that row to the aggregate's declared types.
    fn relayed_aggregate(self, step: Oid) -> Option<Oid> {
        /// `Anum_pg_aggregate_aggtransfn`, which pgrx lacks.
        const STEP_COLUMN: i16 = 4;
        // SAFETY: an aggregate's arguments are a list of target entries, and a node is used as what its tag says.
        unsafe {
            let arguments = pg_sys::AggGetAggref(self.fcinfo).as_ref()?.args.as_ref()?;
            let first = (*(*arguments.elements).ptr_value.cast::<pg_sys::TargetEntry>()).expr;
            let named = pgrx::is_a(first.cast(), NodeTag::T_Const).then(|| &*first.cast::<pg_sys::Const>())?;
            if named.constisnull || ![pg_sys::OIDOID, pg_sys::REGPROCEDUREOID].contains(&named.consttype) {
                return None;
            }
            let (cache, unused) = (pg_sys::SysCacheIdentifier::AGGFNOID as _, Datum::null());
            let its_step = pg_sys::GetSysCacheOid(cache, STEP_COLUMN, named.constvalue, unused, unused, unused);
            (its_step == step).then(|| (named.constvalue.value() as u32).into())
        }
    }

    #[inline(always)]
    pub fn float(self, index: usize) -> f64 {
        f64::from_bits(self.required(index).value() as u64)
    }

    pub fn bigint(self, index: usize) -> i64 {
        self.required(index).value() as i64
    }

    pub fn integer(self, index: usize) -> i32 {
        self.required(index).value() as i32
    }

    pub fn oid(self, index: usize) -> Oid {
        (self.required(index).value() as u32).into()
    }

    /// An `interval` argument, unless it is NULL.
    pub fn interval(self, index: usize) -> Option<pg_sys::Interval> {
        // SAFETY: an interval is passed by reference.
        self.arg(index).map(|datum| unsafe { datum.cast_mut_ptr::<pg_sys::Interval>().read_unaligned() })
    }

    pub fn boolean(self, index: usize) -> bool {
        self.required(index).value() != 0
    }

    /// The contents of a variable-length argument, detoasted if need be.
    #[inline(always)]
    pub fn bytes(self, index: usize) -> &'a [u8] {
        // SAFETY: the argument is declared with a variable-length type.
        unsafe { detoasted(self.required(index)) }
    }

    /// The same, if it needs no detoasting.
    #[inline(always)]
    pub fn bytes_in_place(self, index: usize) -> Option<&'a [u8]> {
        // SAFETY: the argument is declared with a variable-length type.
        unsafe { in_place(self.arg(index)?) }
    }

    /// A `text` argument as UTF-8.
    pub fn text(self, index: usize) -> String {
        Encoding::of_database().to_string(self.bytes(index))
    }

    /// The argument of a type's input function.
    pub fn input_text(self) -> &'a [u8] {
        // SAFETY: an input function takes a C string.
        unsafe { CStr::from_ptr(self.required(0).cast_mut_ptr()).to_bytes() }
    }

    /// Consumes the argument of a type's receive function.
    pub fn input_message(self) -> &'a [u8] {
        // SAFETY: a receive function takes a `StringInfo`, whose unread bytes run from `cursor` to `len`.
        unsafe {
            let message = &mut *self.required(0).cast_mut_ptr::<pg_sys::StringInfoData>();
            let start = std::mem::replace(&mut message.cursor, message.len);
            std::slice::from_raw_parts(message.data.add(start as usize).cast(), (message.len - start) as usize)
        }
    }

    /// An `internal` argument made by [`Context::keep`]. The functions of one aggregate agree on `T`, and each takes
    /// an argument once.
    #[inline(always)]
    pub fn state<T>(self, index: usize) -> Option<&'a mut T> {
        // SAFETY: SQL cannot make a value of type `internal`, so it came from another function of the same aggregate.
        self.arg(index).map(|datum| unsafe { &mut *datum.cast_mut_ptr() })
    }

    /// A transition function's state, which `start` makes for the first row, and the datum to return for it.
    #[inline(always)]
    pub fn state_or_start<T>(self, start: impl FnOnce() -> Result<T>) -> Result<(Datum, &'a mut T)> {
        #[cold]
        #[inline(never)]
        fn first_row<T>(call: Call<'_>, start: impl FnOnce() -> Result<T>) -> Result<Datum> {
            Ok(call.aggregate_context().keep(start()?))
        }
        let datum = match self.arg(0) {
            Some(datum) => datum,
            None => first_row(self, start)?,
        };
        // SAFETY: as in `state`.
        Ok((datum, unsafe { &mut *datum.cast_mut_ptr() }))
    }

    /// What this call site remembers for the rest of the query. `start` makes it on the first call, in the context that
    /// it is given. A function keeps one `T`, and asks for it once in a call. Unless the call [is
    /// parsed](Self::is_parsed), the site may last for this call alone.
    #[inline(always)]
    pub fn site<T>(self, start: impl FnOnce(Context) -> Result<T>) -> Result<&'static mut T> {
        // SAFETY: the `fn_extra` of an `flinfo` is ours. Nothing of the query outlives it.
        unsafe {
            let site = (*self.fcinfo).flinfo.as_mut().expect("function called without an FmgrInfo");
            if site.fn_extra.is_null() {
                let context = Context(site.fn_mcxt);
                site.fn_extra = context.keep(start(context)?).cast_mut_ptr();
            }
            Ok(&mut *site.fn_extra.cast())
        }
    }

    /// Drops an aggregate's `state` when its group ends. After an error it is not dropped, and PostgreSQL cleans up.
    pub fn drop_with_group<T>(self, state: &mut T) {
        unsafe extern "C-unwind" fn drop_state<T>(state: Datum) {
            // SAFETY: the group's memory is still there, and no function of the aggregate will see it again.
            unsafe {
                boundary(|| {
                    state.cast_mut_ptr::<T>().drop_in_place();
                    Ok(())
                })
            }
        }
        // SAFETY: `fcinfo` is valid for the call.
        unsafe { pg_sys::AggRegisterCallback(self.fcinfo, Some(drop_state::<T>), std::ptr::from_mut(state).into()) }
    }

    /// The memory that lasts as long as the aggregate's group, and that a hash aggregate counts against `work_mem`.
    pub fn aggregate_context(self) -> Context {
        let mut context = std::ptr::null_mut();
        // SAFETY: `fcinfo` is valid for the call.
        let in_aggregate = unsafe { pg_sys::AggCheckCallContext(self.fcinfo, &mut context) } != 0;
        assert!(in_aggregate, "aggregate support function called outside an aggregate");
        Context(context)
    }
}
