//! The names of a new or moved monitor.

use pgrx::{PgSqlErrorCode as Code, pg_sys};

use crate::pg::{self, Field, Result, SqlError, View};

const LONGEST_NAME: usize = pg_sys::NAMEDATALEN as usize - 1 - "_updates".len();

/// The schema and the stem of a new monitor's name. This goes by the caller's search path.
pub fn split_name(name: &str) -> Result<(String, String)> {
    let mut parts = Vec::new();
    let sql = "SELECT part, pg_catalog.current_schema()::pg_catalog.text
        FROM pg_catalog.unnest(pg_catalog.parse_ident($1, true)) AS part";
    let parse = || {
        Ok(pg::query(View::Caller, sql, &[Field::of_text(name)], |row| {
            parts.push((row.get(0).text()?.unwrap_or_default(), row.get(1).text()?));
            Ok(())
        }))
    };
    pg::catch(parse).map_err(SqlError::without_context)?;
    let (schema, stem) = match &parts[..] {
        [(stem, Some(schema))] | [(schema, _), (stem, _)] => (schema.clone(), stem.clone()),
        [_] => {
            return Err(SqlError::new(Code::ERRCODE_INVALID_SCHEMA_NAME, "no schema has been selected to create in"));
        }
        _ => {
            return Err(SqlError::new(
                Code::ERRCODE_INVALID_NAME,
                format!("monitor name {name} must be NAME or SCHEMA.NAME"),
            ));
        }
    };
    if pg::Encoding::of_database().to_database(stem.as_bytes()).len() > LONGEST_NAME {
        let message = format!("monitor name \"{stem}\" is too long: the limit is {LONGEST_NAME} bytes");
        return Err(SqlError::new(Code::ERRCODE_NAME_TOO_LONG, message));
    }
    Ok((schema, stem))
}
