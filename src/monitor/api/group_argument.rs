//! The argument `group_id` of a question: one group, an array of them, or a `jsonb` filter for their fields.

use carbonyl4_core::Host;
use pgrx::PgSqlErrorCode;
use pgrx::pg_sys::{JSONBOID, JSONOID, TEXTARRAYOID, TEXTOID};

use crate::keys::KeyColumn;
use crate::monitor::definition::Monitor;
use crate::monitor::storage::{GroupFilter, GroupSet, Groups};
use crate::pg::{self, Context, Field, Kind, OwnedField, Result, Scratch, SqlError};

pub enum GroupArgument {
    All,
    One(OwnedField),
    Several(Vec<OwnedField>),
}

/// A string has no type of its own. If it cannot be a group, it may be a filter or an array.
fn with_likely_type(given: Field<'_>, kind: Kind) -> Result<Field<'_>> {
    let text = if given.type_oid() == TEXTOID { given.bytes(TEXTOID)? } else { None };
    let Some(text) = text.filter(|text| text.trim_ascii_start().starts_with(b"{")) else { return Ok(given) };
    Ok(match kind {
        Kind::Row if serde_json::from_slice::<serde_json::Value>(text).is_ok() => Field::parse(JSONBOID, text),
        Kind::Text
        | Kind::PaddedText
        | Kind::CaseInsensitiveText
        | Kind::CString
        | Kind::Byte
        | Kind::Bytea
        | Kind::Enum
        | Kind::Array => given,
        _ => Field::parse(TEXTARRAYOID, text),
    })
}

impl GroupArgument {
    /// A NULL stands for all. The groups are kept in `context`.
    pub fn new(monitor: &Monitor, given: Field<'_>, context: Context) -> Result<Self> {
        if given.is_null() {
            return Ok(monitor
                .group
                .0
                .map_or_else(|| Self::One(OwnedField::new(Field::of_boolean(true), context)), |_| Self::All));
        }
        let (objects, column) = (&monitor.objects, monitor.group.required()?);
        let kind = Kind::checked(column.type_oid)?;
        let (given, mut several) = (with_likely_type(given, kind)?, GroupSet::new(context));
        let given_type = pg::base_type(given.type_oid());
        if given_type == JSONBOID && kind == Kind::Row {
            let object = Field::of_output(JSONBOID, given.datum());
            let filter = objects.as_no_more_than_owner(|| GroupFilter::new(object, column.type_oid))?;
            monitor.reading(|| filter.select(monitor, &mut several))?;
        } else if [JSONBOID, JSONOID].contains(&given_type) {
            let message = format!(
                "groups of type {} cannot be selected by {}",
                pg::type_name(column.type_oid),
                pg::type_name(given_type)
            );
            return Err(SqlError::new(PgSqlErrorCode::ERRCODE_DATATYPE_MISMATCH, message)
                .with_hint("Pass a group or an array of groups. If the groups are of a row type, a jsonb object selects by their fields."));
        } else if lists_groups(given_type, column, kind) {
            let mut scratch = Scratch::new();
            for element in given.elements() {
                Context::current().check_interrupts();
                scratch.run(|| {
                    objects.as_no_more_than_owner(|| column.coerced(element)).map(|group| several.insert(group))
                })?;
            }
        } else {
            return Ok(Self::One(OwnedField::new(objects.as_no_more_than_owner(|| column.coerced(given))?, context)));
        }
        Ok(Self::Several(several.groups))
    }

    pub fn groups(&self) -> Groups<'_> {
        match self {
            Self::All => Groups::All,
            Self::One(group) => Groups::One(group.get()),
            Self::Several(groups) => Groups::Several(groups),
        }
    }
}

/// If the groups are arrays themselves, only an array of their domain lists several.
fn lists_groups(given: pgrx::pg_sys::Oid, column: KeyColumn, kind: Kind) -> bool {
    pg::element_type(given).is_some_and(|element| kind != Kind::Array || element == column.type_oid)
}
