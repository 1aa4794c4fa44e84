//! Errors, with the SQLSTATEs of the interface.

use std::ffi::{CStr, c_int};

use carbonyl4_core::Error;
use pgrx::{PgLogLevel, PgSqlErrorCode as Code, pg_sys};

use super::unwind::Report;
use super::{Call, Encoding};

pub type Result<T, E = SqlError> = std::result::Result<T, E>;

/// An error on its way to the user. Boxed, to keep the results of the hot path small.
pub struct SqlError(Box<Origin>);

enum Origin {
    Ours { code: Code, message: String, detail: Option<String>, hint: Option<String> },
    Postgres(Report),
}

impl SqlError {
    #[cold]
    pub fn new(code: Code, message: impl Into<String>) -> Self {
        Self(Box::new(Origin::Ours { code, message: message.into(), detail: None, hint: None }))
    }

    pub(super) fn raised(report: Report) -> Self {
        Self(Box::new(Origin::Postgres(report)))
    }

    pub fn invalid_parameter(message: impl Into<String>) -> Self {
        Self::new(Code::ERRCODE_INVALID_PARAMETER_VALUE, message)
    }

    /// For what the state of a monitor does not allow.
    pub fn not_ready(message: impl Into<String>) -> Self {
        Self::new(Code::ERRCODE_OBJECT_NOT_IN_PREREQUISITE_STATE, message)
    }

    pub fn not_allowed(message: impl Into<String>) -> Self {
        Self::new(Code::ERRCODE_INSUFFICIENT_PRIVILEGE, message)
    }

    pub fn null_value(message: &str) -> Self {
        Self::new(Code::ERRCODE_NULL_VALUE_NOT_ALLOWED, message)
    }

    pub fn with_detail(mut self, text: impl Into<String>) -> Self {
        if let Origin::Ours { detail, .. } = &mut *self.0 {
            *detail = Some(text.into());
        }
        self
    }

    pub fn with_hint(mut self, text: impl Into<String>) -> Self {
        match &mut *self.0 {
            Origin::Ours { hint, .. } => *hint = Some(text.into()),
            Origin::Postgres(report) => report.set_hint(&text.into()),
        }
        self
    }

    /// Leaves out the SQL that was running, which the user did not write.
    pub fn without_context(self) -> Self {
        if let Origin::Postgres(report) = &*self.0 {
            // SAFETY: a report owns its data.
            let data = unsafe { &mut *report.data };
            (data.context, data.internalquery, data.internalpos) = (std::ptr::null_mut(), std::ptr::null_mut(), 0);
        }
        self
    }

    pub fn message(&self) -> String {
        match &*self.0 {
            Origin::Ours { message, .. } => message.clone(),
            // SAFETY: a report owns its data.
            Origin::Postgres(report) => unsafe { super::catalog::string((*report.data).message) }.unwrap_or_default(),
        }
    }

    /// The first of `codes` that this error has.
    pub fn code_among(&self, codes: &[Code]) -> Option<Code> {
        let own = match &*self.0 {
            Origin::Ours { code, .. } => *code as c_int,
            // SAFETY: a report owns its data.
            Origin::Postgres(report) => unsafe { (*report.data).sqlerrcode },
        };
        codes.iter().copied().find(|code| *code as c_int == own)
    }

    /// Whether a client or a timeout has called the statement off. Such an error must never be swallowed.
    pub fn is_cancel(&self) -> bool {
        self.code_among(&[Code::ERRCODE_QUERY_CANCELED]).is_some()
    }

    /// Lets `fallback` stand in for work that has failed. A cancel must still end the statement.
    pub fn unless_cancel<T>(self, fallback: T) -> Result<T> {
        if self.is_cancel() { Err(self) } else { Ok(fallback) }
    }

    /// Sends the error as a warning, with `prefix` before its message. `detail` stands in for a missing one, and
    /// for PostgreSQL's own, which can quote rows that the reader may not see.
    pub fn warn(self, prefix: &str, detail: &str) {
        let is_ours = matches!(*self.0, Origin::Ours { .. });
        let report = self.into_report();
        // SAFETY: a report owns its data, and a warning returns.
        unsafe {
            let data = &mut *report.data;
            let message =
                [Encoding::of_database().to_database(prefix.as_bytes()), CStr::from_ptr(data.message).to_bytes()]
                    .concat();
            (data.elevel, data.message) =
                (PgLogLevel::WARNING as c_int, pg_sys::pnstrdup(message.as_ptr().cast(), message.len()));
            data.context = std::ptr::null_mut();
            if data.detail.is_null() || !is_ours {
                data.detail = Encoding::of_database().c_string(detail);
            }
            pg_sys::ThrowErrorData(data);
        }
    }

    /// Sends one of our own messages as a notice.
    pub fn notify(self) {
        let report = self.into_report();
        // SAFETY: a report owns its data, and a notice returns.
        unsafe {
            (*report.data).elevel = PgLogLevel::NOTICE as c_int;
            pg_sys::ThrowErrorData(report.data);
        }
    }

    /// Moves the texts into PostgreSQL's memory and the database's encoding.
    #[cold]
    pub(super) fn into_report(self) -> Report {
        let (code, message, detail, hint) = match *self.0 {
            Origin::Ours { code, message, detail, hint } => (code, message, detail, hint),
            Origin::Postgres(report) => return report,
        };
        let texts = [Some(message), detail, hint].map(|text| text.map(|text| Encoding::of_database().c_string(&text)));
        Report::new(|| {
            // SAFETY: each text is a C string.
            let [message, detail, hint] =
                texts.map(|text| text.map_or(std::ptr::null_mut(), |text| unsafe { pg_sys::pstrdup(text) }));
            let (elevel, sqlerrcode, filename) = (PgLogLevel::ERROR as c_int, code as c_int, c"carbonyl4".as_ptr());
            let data = pg_sys::ErrorData { elevel, sqlerrcode, filename, message, detail, hint, ..Default::default() };
            super::Context::current().keep(data).cast_mut_ptr()
        })
    }

    /// Hands bad input to a caller that wants to go on, as `pg_input_is_valid` and `COPY ... ON_ERROR` do. For any
    /// other caller, it stays an error.
    #[cfg(not(any(feature = "pg14", feature = "pg15")))]
    pub fn soften(self, call: Call<'_>) -> Result<()> {
        /// PostgreSQL's `ErrorSaveContext`.
        #[repr(C)]
        struct SaveContext {
            tag: pg_sys::NodeTag,
            error_occurred: bool,
            details_wanted: bool,
            error_data: *mut pg_sys::ErrorData,
        }
        // SAFETY: `context` is null or a node, and is used as a save context only if its tag says so. The details go
        // with the current context, as those of `errsave` do.
        unsafe {
            let node = (*call.fcinfo).context;
            if matches!(*self.0, Origin::Postgres(_)) || !pgrx::is_a(node, pg_sys::NodeTag::T_ErrorSaveContext) {
                return Err(self);
            }
            let saved = &mut *node.cast::<SaveContext>();
            saved.error_occurred = true;
            if saved.details_wanted {
                saved.error_data = self.into_report().leave_in(pg_sys::CurrentMemoryContext);
            }
        }
        Ok(())
    }

    #[cfg(any(feature = "pg14", feature = "pg15"))]
    pub fn soften(self, _: Call<'_>) -> Result<()> {
        Err(self)
    }
}

impl From<Error> for SqlError {
    #[cold]
    fn from(error: Error) -> Self {
        let with_code = |code| Self::new(code, error.to_string());
        match error {
            Error::ValueOutOfRange(_) | Error::SumOutOfRange(_) | Error::FactorOutOfRange(_) => {
                with_code(Code::ERRCODE_NUMERIC_VALUE_OUT_OF_RANGE)
            }
            Error::KeyTypeMismatch { .. } => with_code(Code::ERRCODE_DATATYPE_MISMATCH)
                .with_hint("A sketch keeps the key type of its first update. Cast the key to that type."),
            Error::KeyTooLong(_) => with_code(Code::ERRCODE_PROGRAM_LIMIT_EXCEEDED),
            Error::TooLarge { .. } => with_code(Code::ERRCODE_PROGRAM_LIMIT_EXCEEDED)
                .with_hint("Use shorter keys, a lower capacity or smaller batches."),
            Error::NewerFormat(_) => with_code(Code::ERRCODE_FEATURE_NOT_SUPPORTED)
                .with_hint("Install a newer version of the carbonyl4 extension."),
            // Input functions report their own. Any other value has passed one of them.
            Error::Malformed(problem) => Self::new(Code::ERRCODE_DATA_CORRUPTED, "stored carbonyl4 value is corrupt")
                .with_detail(sentence(&problem)),
            _ => with_code(Code::ERRCODE_INVALID_PARAMETER_VALUE),
        }
    }
}

/// Turns a message into a detail, which PostgreSQL's style makes a whole sentence.
pub fn sentence(message: &str) -> String {
    let mut sentence = format!("{message}.");
    if let Some(initial) = sentence.get_mut(..1) {
        initial.make_ascii_uppercase();
    }
    sentence
}
