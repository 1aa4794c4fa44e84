//! Selecting the groups of a row type by their fields. Names come from the catalog, and values stay parameters.

use carbonyl4_core::Host;
use pgrx::PgSqlErrorCode;
use pgrx::pg_sys::{Oid, TEXTOID};

use super::GroupSet;
use crate::monitor::definition::{Monitor, Part};
use crate::pg::{self, Context, Field, OwnedField, Result, SqlError, View};

struct RowField {
    name: String,
    type_oid: Oid,
    /// A `jsonb` array of the values that it may have, unless it may have any.
    allowed: Option<OwnedField>,
}

pub struct GroupFilter {
    row_type: Oid,
    fields: Vec<RowField>,
}

impl GroupFilter {
    /// Refuses a `jsonb` object that has an unknown field, or a value that the field's type does not take.
    pub fn new(object: Field<'_>, group_type: Oid) -> Result<Self> {
        let (row_type, context, mut fields) = (pg::base_type(group_type), Context::current(), Vec::new());
        let sql = "SELECT attname::text, atttypid FROM pg_attribute JOIN pg_type ON typrelid = attrelid
            WHERE pg_type.oid = $1 AND attnum > 0 AND NOT attisdropped ORDER BY attnum";
        let (mut given, mut texts) = (Vec::new(), Vec::new());
        pg::with_fixed_settings(&[], || {
            if !pg::exists(View::Caller, "SELECT WHERE jsonb_typeof($1) = 'object'", &[object]) {
                return Err(SqlError::invalid_parameter("a filter for groups must be a jsonb object")
                    .with_hint(r#"Write one such as '{"site": 1, "country": ["DE", "FR"]}'::jsonb."#));
            }
            pg::query(View::Latest, sql, &[Field::of_oid(row_type)], |row| {
                let (name, type_oid) = (row.get(0).text()?.unwrap_or_default(), row.get(1).oid()?.unwrap_or_default());
                fields.push(RowField { name, type_oid, allowed: None });
                Ok(())
            });
            let sql = "SELECT key, CASE jsonb_typeof(value) WHEN 'array' THEN value ELSE jsonb_build_array(value) END
                FROM jsonb_each($1)";
            pg::query(View::Caller, sql, &[object], |row| {
                given.push((row.get(0).text()?.unwrap_or_default(), OwnedField::new(row.get(1), context)));
                Ok(())
            });
            for (name, allowed) in given {
                let Some(field) = fields.iter_mut().find(|field| field.name == name) else {
                    let names: Vec<_> = fields.iter().map(|field| field.name.as_str()).collect();
                    let message = format!("type {} has no field \"{name:.64}\"", pg::type_name(row_type));
                    return Err(
                        SqlError::invalid_parameter(message).with_hint(format!("Its fields are {}.", names.join(", ")))
                    );
                };
                let sql =
                    "SELECT value #>> '{}', jsonb_typeof(value) IN ('array', 'object') FROM jsonb_array_elements($1)";
                pg::query(View::Caller, sql, &[allowed.get()], |row| {
                    if row.get(1).boolean()? == Some(true) {
                        return Err(SqlError::new(
                            PgSqlErrorCode::ERRCODE_DATATYPE_MISMATCH,
                            format!("a value for the field \"{name}\" is an array or an object"),
                        )
                        .with_hint("Write each value as a number, a string, a boolean or null."));
                    }
                    texts.push((field.type_oid, OwnedField::new(row.get(0), context)));
                    Ok(())
                });
                field.allowed = Some(allowed);
            }
            Ok(())
        })?;
        for (type_oid, text) in texts {
            context.check_interrupts();
            text.get().bytes(TEXTOID)?.map(|text| Field::parse(type_oid, text));
        }
        Ok(Self { row_type, fields })
    }

    /// SQL for whether a row's group is selected, and its parameters from `$1` on.
    fn condition(&self) -> (String, Vec<Field<'_>>) {
        let (mut tests, mut params) = (vec!["true".into()], Vec::new());
        for RowField { name, type_oid, allowed } in &self.fields {
            let Some(allowed) = allowed else { continue };
            params.push(allowed.get());
            let (base, number, field) =
                (pg::base_type(*type_oid), params.len(), format!("(group_id).{}", pg::quoted(name)));
            let (base_name, equals) = (pg::type_name(base), pg::equality_sql(base));
            tests.push(format!(
                "CASE WHEN {field} IS NOT DISTINCT FROM NULL THEN ${number} @> 'null' ELSE {field}::{base_name} {equals}
                ANY (SELECT value::{base_name} FROM jsonb_array_elements_text(${number})) END"
            ));
        }
        (tests.join(" AND "), params)
    }

    /// Those that are stored or pending. It must run as a read of the monitor does.
    pub fn select(&self, monitor: &Monitor, into: &mut GroupSet) -> Result<()> {
        let (condition, params) = self.condition();
        // A row of NULLs could break the constraint of a domain.
        let first = self
            .fields
            .first()
            .filter(|_| self.fields.iter().all(|field| pg::base_type(field.type_oid) == field.type_oid));
        for table in [&monitor.objects.required(Part::Groups)?, &monitor.objects.updates] {
            let Some((first, values)) = first.and_then(|first| Some((first, first.allowed.as_ref()?))) else {
                pg::query(View::Caller, &format!("SELECT group_id FROM {table} WHERE {condition}"), &params, |row| {
                    into.insert(row.get(0));
                    Ok(())
                });
                continue;
            };
            // The groups with one first field are together in the index, and end with the one whose others are NULL.
            let (field, value) = (format!("(group_id).{}", pg::quoted(&first.name)), format!("${}", params.len() + 1));
            let (row_type, others) = (pg::type_name(self.row_type), ", NULL".repeat(self.fields.len() - 1));
            let sql = format!(
                "SELECT group_id, {condition}, coalesce({}, {field} IS NOT DISTINCT FROM NULL AND {value} IS NULL) FROM {table}
                WHERE group_id <= ROW({value}::{} {others})::{row_type} ORDER BY group_id DESC",
                pg::equals_sql(&field, &value, first.type_oid),
                pg::type_name(first.type_oid)
            );
            pg::query(
                View::Caller,
                "SELECT DISTINCT value FROM jsonb_array_elements_text($1)",
                &[values.get()],
                |value| {
                    pg::query_while(View::Caller, &sql, &[&params[..], &[value.get(0)]].concat(), |row| {
                        if row.get(1).boolean()? == Some(true) {
                            into.insert(row.get(0));
                        }
                        Ok(row.get(2).boolean()? == Some(true))
                    });
                    Ok(())
                },
            );
        }
        Ok(())
    }
}
