//! Text and binary input and output for all three types. The binary form is the stored form, and the text is its
//! base64. Every way in checks every byte.

use base64::Engine;
use base64::engine::general_purpose::STANDARD as BASE64;
use carbonyl4_core::{Error, Host, MAX_BYTES, StoredBatch};
use pgrx::PgSqlErrorCode;
use pgrx::pg_sys::NAMEDATALEN;

use crate::pg::{Call, Context, Datum, Output, Result, SqlError, sentence};
use crate::{Gauge, Sketch};

/// The bytes converted between checks for interrupts, and the length of their base64.
const BYTES_AT_ONCE: usize = 3 << 18;
const TEXT_AT_ONCE: usize = 4 << 18;

struct Type {
    name: &'static str,
    validate: fn(&[u8]) -> Result<(), Error>,
    hint_for_a_name: &'static str,
}

const SKETCH: Type = Type {
    name: "carbonyl4",
    validate: |bytes| Sketch::from_bytes_in(bytes, Context::current()).map(drop),
    hint_for_a_name: "A sketch is a value, not a name. That of a monitor is carb_read('NAME').",
};
const BATCH: Type = Type {
    name: "carbonyl4_batch",
    validate: |bytes| StoredBatch::validate(bytes, &Context::current()).map(drop),
    hint_for_a_name: "A batch is a value, which the aggregate carb_batch makes.",
};
const GAUGE: Type = Type {
    name: "carbonyl4_gauge",
    validate: |bytes| Gauge::from_bytes_in(bytes, Context::current()).map(drop),
    hint_for_a_name: "This type is internal to gauges. Read one with carb_read.",
};

impl Type {
    fn read_text(&self, call: Call<'_>) -> Result<Datum> {
        let text = call.input_text().trim_ascii();
        let decoded = decode_base64(text).and_then(|mut output| {
            (self.validate)(output.contents())?;
            Ok(output.finish())
        });
        decoded.or_else(|error| {
            let may_be_a_name = matches!(error, Error::Malformed(_)) && text.len() < NAMEDATALEN as usize;
            let refusal = self.refusal(error, PgSqlErrorCode::ERRCODE_INVALID_TEXT_REPRESENTATION, "input syntax");
            let refusal = if may_be_a_name { refusal.with_hint(self.hint_for_a_name) } else { refusal };
            refusal.soften(call).map(|()| Datum::null())
        })
    }

    fn read_binary(&self, bytes: &[u8]) -> Result<Datum> {
        (self.validate)(bytes).map_err(|error| {
            self.refusal(error, PgSqlErrorCode::ERRCODE_INVALID_BINARY_REPRESENTATION, "binary data")
        })?;
        Ok(Output::copied(bytes))
    }

    fn refusal(&self, error: Error, code: PgSqlErrorCode, form: &str) -> SqlError {
        match error {
            Error::Malformed(problem) => {
                SqlError::new(code, format!("invalid {form} for type {}", self.name)).with_detail(sentence(&problem))
            }
            other => other.into(),
        }
    }
}

fn decode_base64(text: &[u8]) -> Result<Output, Error> {
    let not_base64 = || Error::Malformed("text is not padded base64 on one line".into());
    let padding = text.iter().rev().take(2).take_while(|byte| **byte == b'=').count();
    if !text.len().is_multiple_of(4) {
        return Err(not_base64());
    }
    let bytes = text.len() / 4 * 3 - padding;
    if bytes > MAX_BYTES {
        return Err(Error::TooLarge { what: "value", bytes });
    }
    let mut output = Output::varlena(bytes);
    for (text, bytes) in text.chunks(TEXT_AT_ONCE).zip(output.contents().chunks_mut(BYTES_AT_ONCE)) {
        Context::current().check_interrupts();
        if BASE64.decode_slice(text, bytes) != Ok(bytes.len()) {
            return Err(not_base64());
        }
    }
    Ok(output)
}

sql_function! {
    /// Serves all three types.
    fn carbonyl4_out(call) {
        let bytes = call.bytes(0);
        let mut output = Output::cstring(bytes.len().div_ceil(3) * 4);
        for (bytes, text) in bytes.chunks(BYTES_AT_ONCE).zip(output.contents().chunks_mut(TEXT_AT_ONCE)) {
            Context::current().check_interrupts();
            BASE64.encode_slice(bytes, text).expect("the output has room");
        }
        Ok(output.finish())
    }
}

sql_function! {
    fn carbonyl4_in(call) {
        SKETCH.read_text(call)
    }
}

sql_function! {
    fn carbonyl4_recv(call) {
        SKETCH.read_binary(call.input_message())
    }
}

sql_function! {
    fn carbonyl4_from_bytea(call) {
        SKETCH.read_binary(call.bytes(0))
    }
}

sql_function! {
    fn carbonyl4_batch_in(call) {
        BATCH.read_text(call)
    }
}

sql_function! {
    fn carbonyl4_batch_recv(call) {
        BATCH.read_binary(call.input_message())
    }
}

sql_function! {
    fn carbonyl4_batch_from_bytea(call) {
        BATCH.read_binary(call.bytes(0))
    }
}

sql_function! {
    fn carbonyl4_gauge_in(call) {
        GAUGE.read_text(call)
    }
}

sql_function! {
    fn carbonyl4_gauge_recv(call) {
        GAUGE.read_binary(call.input_message())
    }
}
