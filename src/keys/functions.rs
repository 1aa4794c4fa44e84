//! `carb_key` and `carb_key_part`: keys of any type, as text.

use allocator_api2::vec::Vec;
use carbonyl4_core::Pulse;
use pgrx::PgSqlErrorCode;

use crate::keys::KeyText;
use crate::pg::{Context, Encoding, Kind, Output, SqlError, Value};

struct Site {
    kinds: Vec<Kind, Context>,
    is_spread: bool,
    text: KeyText,
}

sql_function! {
    fn carb_key(call) {
        let Site { kinds, is_spread, text } = call.site(|context| {
            let mut kinds = Vec::new_in(context);
            for index in 0..call.arg_count() {
                kinds.push(Kind::checked(call.arg_type(index))?);
            }
            Ok(Site { kinds, is_spread: call.is_spread(), text: KeyText::new(context) })
        })?;
        let mut arguments = kinds.iter().enumerate().map(|(index, kind)| call.typed(index, *kind));
        if arguments.len() > 1 {
            return Ok(Some(Output::copied(text.of_row(arguments)?)));
        }
        let Some(mut only) = arguments.next().flatten() else { return Ok(None) };
        if *is_spread && let Value::Array { elements, .. } = only.clone().value()? {
            match elements[..] {
                [] | [None] => return Ok(None),
                [Some(element)] => only = element,
                _ => return Ok(Some(Output::copied(text.of_row(elements.into_iter())?))),
            }
        }
        Ok(Some(Output::copied(text.of(only)?)))
    }
}

sql_function! {
    fn carb_key_part(call) {
        let (key, wanted) = (call.bytes(0), call.bigint(1));
        if wanted < 1 {
            return Err(SqlError::invalid_parameter(format!("n must be 1 or more, not {wanted}")));
        }
        let part = part_of(key, wanted).ok_or_else(|| {
            let start: String = Encoding::of_database().to_string(key).chars().take(100).collect();
            SqlError::new(PgSqlErrorCode::ERRCODE_INVALID_TEXT_REPRESENTATION, format!("key \"{start}\" has no parts"))
                .with_hint("carb_key gives a key with parts for several arguments, or for one row.")
        })?;
        Ok(part.map(|part| Output::copied(&part)))
    }
}

/// `None` unless `key` is a row literal, and `Some(None)` if the part is NULL or past the last.
fn part_of(key: &[u8], wanted: i64) -> Option<Option<Vec<u8, Context>>> {
    let mut bytes = key.strip_prefix(b"(")?.iter().copied().peekable();
    let (mut part, mut number, mut is_quoted) = (None, 1, false);
    let mut pulse = Pulse::new(&Context::current());
    loop {
        pulse.tick();
        let content = match bytes.next()? {
            b')' if !is_quoted => return bytes.next().is_none().then_some(part),
            b',' if !is_quoted => {
                number += 1;
                continue;
            }
            b'\\' => Some(bytes.next()?),
            b'"' if is_quoted && bytes.peek() == Some(&b'"') => bytes.next(),
            b'"' => {
                is_quoted = !is_quoted;
                None
            }
            byte => Some(byte),
        };
        if number == wanted {
            part.get_or_insert_with(|| Vec::new_in(Context::current())).extend(content);
        }
    }
}
