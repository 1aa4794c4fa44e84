//! `carbonyl4_create_monitor`, `carbonyl4_alter_monitor`, `carbonyl4_flush_monitor` and `carbonyl4_drop_monitor`.

use carbonyl4_core::Params;
use pgrx::{PgSqlErrorCode as Code, pg_sys};

use super::define::{check_name_is_free, create_tables};
use super::fold::Limits;
use super::hints::Hint;
use super::keys::KeyColumn;
use super::objects::{Monitor, Objects, Part};
use super::options::Options;
use crate::arguments::Start;
use crate::pg::{self, Call, Context, Datum, Extension, Field, Relation, Result, SqlError, View, define, quoted};

const LONGEST_NAME: usize = pg_sys::NAMEDATALEN as usize - 1 - "_updates".len();

/// Runs statements that the user did not write, and so should not see in notices or errors.
fn quietly<T>(work: impl FnOnce() -> Result<T>) -> Result<T> {
    pg::catch(|| pg::with_fixed_settings(&[(c"client_min_messages", c"warning")], work))
        .map_err(SqlError::without_context)
}

/// The schema and the stem of a new monitor's name. This goes by the caller's search path.
fn split_name(name: &str) -> Result<(String, String)> {
    let mut parts = Vec::new();
    let sql = "SELECT part, pg_catalog.current_schema()::pg_catalog.text FROM pg_catalog.unnest(pg_catalog.parse_ident($1, true)) AS part";
    pg::query(View::Caller, sql, &[Field::of_text(name)], |row| {
        parts.push((row.get(0).text()?.unwrap_or_default(), row.get(1).text()?));
        Ok(())
    });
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

/// The released signature ends with the capacity.
fn options_of(call: Call<'_>) -> Result<Options> {
    let start = match call.arg(3) {
        Some(_) => Start::template(call.bytes(3), Context::current())?,
        None => Start::Capacity(Params::CAPACITY.check(call.bigint(2))?),
    };
    let options = Options { params: start.sketch(Context::current())?.params(), ..Options::default() };
    options.changed([4, 5, 6, 7].map(|index| call.field(index)))
}

sql_function! {
    fn carbonyl4_create_monitor(call) {
        let is_null = |index: usize| index < call.arg_count() && call.arg(index).is_none();
        if is_null(0) || is_null(1) || (is_null(2) && call.arg(3).is_none()) {
            return Err(SqlError::null_value("name, key_type and capacity must not be null"));
        } else if [6, 7, 8].into_iter().any(is_null) {
            return Err(SqlError::null_value("carry, auto_fold and if_not_exists must not be null"));
        }
        let key_type = if call.arg_type(1) == pg_sys::TEXTOID { Field::parse(pg_sys::REGTYPEOID, call.bytes(1)) } else { call.field(1) };
        let (key, options) = (KeyColumn::checked(key_type.oid()?.unwrap_or_default())?, options_of(call)?);
        let (schema, stem) = pg::catch(|| split_name(&call.text(0))).map_err(SqlError::without_context)?;
        let name_of = |part: Part| format!("{}.{}", quoted(&schema), quoted(&format!("{stem}{}", part.suffix())));
        let (extension, if_not_exists) = (Extension::of(call), call.field(8).boolean()? == Some(true));

        if let Some(existing) = Objects::without_view(&name_of(Part::Entries), &extension) {
            let (message, hint) = match existing.part(Part::Entries) {
                Some(view) if if_not_exists => return Ok(Datum::from(view.oid)),
                Some(_) => (format!("monitor \"{stem}\" already exists"), "Pass if_not_exists => true to allow for that."),
                None => (
                    format!("monitor \"{stem}\" already exists, without its view"),
                    "carbonyl4_alter_monitor makes the view again, and carbonyl4_drop_monitor drops the rest.",
                ),
            };
            return Err(SqlError::new(Code::ERRCODE_DUPLICATE_TABLE, message).with_hint(hint));
        }
        quietly(|| {
            for part in Part::all(options.period.is_some()) {
                check_name_is_free(&format!("{stem}{}", part.suffix()), Relation::find(&name_of(part)))?;
            }
            create_tables(name_of, key, &options, &extension)?;
            let monitor = Monitor::new(Objects::without_view(&name_of(Part::Entries), &extension).expect("it has just been made"))?;
            monitor.constrain_key_type();
            Ok(Datum::from(monitor.complete(options)?.objects.required(Part::Entries)?.oid))
        })
    }
}

sql_function! {
    fn carbonyl4_alter_monitor(call) {
        if call.arg(0).is_none() {
            return Ok(None);
        }
        let objects = Objects::of_arg(call)?;
        objects.check_ownership()?;
        quietly(|| {
            let has_period = objects.part(Part::Periods).is_some();
            Part::all(has_period).filter_map(|part| objects.part(part)).for_each(|relation| relation.lock());
            let monitor = Monitor::new(objects)?;
            let (owner, before) = (monitor.objects.updates.owner, monitor.options);
            let mut options = before.changed([1, 2, 3, 4].map(|index| call.field(index)))?;
            pg::as_role(owner, || monitor.constrain_key_type());
            // What is pending was written under the old options.
            pg::as_role(owner, || monitor.fold(Limits::NONE))?;
            if !monitor.is_current {
                options.params = pg::as_role(owner, || monitor.progress(View::Next))?.info.params;
            }
            let monitor = monitor.complete(options)?;
            if options.period() != before.period() {
                pg::as_role(owner, || monitor.regrid(&before))?;
            } else if options.carry != before.carry && options.carry != 0.0 {
                pg::as_role(owner, || monitor.catch_up(before.carry))?;
            }
            // No writer can get in to learn from the old options again before this transaction ends.
            Hint::of(monitor.objects.updates.oid).forget();
            Ok(Some(Datum::from(monitor.objects.required(Part::Entries)?.oid)))
        })
    }
}

sql_function! {
    fn carbonyl4_flush_monitor(call) {
        let objects = Objects::of_arg(call)?;
        // A superuser who flushes every monitor must not lend its rights to their triggers.
        let owner = objects.updates.may_be_altered().then_some(objects.updates.owner);
        let fold = || pg::with_fixed_settings(&[], || Monitor::locked(objects, "")?.fold(Limits::NONE));
        let folded = pg::catch(|| if let Some(owner) = owner { pg::as_role(owner, fold) } else { fold() });
        Ok(pg::bigint(folded.map_err(SqlError::without_context)?.map_or(0, |folded| folded.updates) as usize))
    }
}

sql_function! {
    fn carbonyl4_drop_monitor(call) {
        let objects = Objects::of_arg(call)?;
        objects.check_ownership()?;
        quietly(|| {
            // Without a period, a NAME_history or NAME_periods is the user's own.
            let options = objects.part(Part::State).map(|state| Options::of_state(&state, &objects.extension)).transpose()?;
            let has_period = options.flatten().is_some_and(|options| options.period.is_some());
            for (kind, views) in [("VIEW", true), ("TABLE", false)] {
                let parts = Part::all(has_period).filter(|part| part.is_view() == views);
                let names: Vec<_> = parts.filter_map(|part| Some(objects.part(part)?.to_string())).collect();
                if !names.is_empty() {
                    define(&format!("DROP {kind} {}", names.join(", ")));
                }
            }
            Ok(Datum::null())
        })
    }
}

sql_function! {
    fn carbonyl4_monitor_retired(_call) {
        Err::<Datum, _>(SqlError::new(Code::ERRCODE_FEATURE_NOT_SUPPORTED, "this internal function of carbonyl4 0.1.0 is retired")
            .with_hint("Use carbonyl4_create_monitor, carbonyl4_flush_monitor or carbonyl4_drop_monitor."))
    }
}
