//! `carbonyl4_create_counter` and `carbonyl4_create_gauge`.

use carbonyl4_core::Params;
use pgrx::{PgSqlErrorCode as Code, pg_sys};

use crate::arguments::Start;
use crate::keys::KeyColumn;
use crate::monitor::definition::{GroupColumn, Kind, MARK_TRIGGER, Monitor, Objects, Options, Part};
use crate::monitor::managing::{check_name_is_free, complete, quietly, split_name};
use crate::monitor::storage::{create_stored_tables, create_updates_table};
use crate::pg::{self, Call, Context, Datum, Extension, Field, Relation, Result, SqlError, quoted};

/// The arguments of one of the functions, by their names.
struct Arguments<'a> {
    call: Call<'a>,
    names: &'static str,
}

impl<'a> Arguments<'a> {
    /// `None` if this function lacks it.
    fn find(&self, name: &str) -> Option<Field<'a>> {
        let index = self.names.split(' ').position(|own| own == name)?;
        Some(self.call.field(index))
    }

    fn get(&self, name: &str) -> Field<'a> {
        self.find(name).unwrap_or(Field::of_bigint(None))
    }

    fn check_not_null(&self) -> Result<()> {
        let required = ["name", "key_type", "timezone", "auto_fold", "if_not_exists"];
        let missing = required.into_iter().find(|name| self.find(name).is_some_and(Field::is_null));
        missing.map_or(Ok(()), |name| Err(SqlError::null_value(&format!("{name} must not be null"))))
    }

    fn column(&self, name: &str) -> Result<Option<KeyColumn>> {
        let given = match self.get(name) {
            text if text.type_oid() == pg_sys::TEXTOID => {
                text.bytes(pg_sys::TEXTOID)?.map(|text| Field::parse(pg_sys::REGTYPEOID, text))
            }
            regtype => Some(regtype),
        };
        given.map(Field::oid).transpose()?.flatten().map(|type_oid| KeyColumn::checked(name, type_oid)).transpose()
    }

    fn options(&self, kind: Kind, extension: &Extension) -> Result<Options> {
        let start = match self.get("template").bytes(extension.sketch_type)? {
            Some(template) => Start::template(template, Context::current())?,
            None => {
                let capacity = self.get("capacity").bigint()?;
                let missing = || SqlError::invalid_parameter("capacity must not be null");
                Start::Capacity(Params::CAPACITY.check(capacity.ok_or_else(missing)?)?)
            }
        };
        let plain = Options::new(kind, start.sketch(Context::current())?.params());
        let [period, keep, detail, expire] =
            ["period", "keep", "detail", "expire"].map(|name| self.get(name).interval());
        let timezone =
            self.get("timezone").text()?.map(|name| pg::zone_name(&name)).transpose()?.unwrap_or(plain.timezone);
        let auto_fold = self.get("auto_fold").boolean()? != Some(false);
        Ok(Options { period: period?, keep: keep?, detail: detail?, expire: expire?, timezone, auto_fold, ..plain })
    }
}

/// What to answer if the monitor exists.
fn existing_view(existing: Objects, kind: Kind, may_exist: bool) -> Result<Datum> {
    let name = existing.name(Part::Entries);
    let is_alike = || Monitor::new(existing.clone()).is_ok_and(|monitor| monitor.options.kind == kind);
    let (problem, hint) = match existing.part(Part::Entries) {
        Some(view) if may_exist && is_alike() => return Ok(Datum::from(view.oid)),
        Some(_) if may_exist => {
            (", and is of another kind", "Choose another name, or drop it with carbonyl4_drop_monitor.")
        }
        Some(_) => ("", "Pass if_not_exists => true to allow for that."),
        None => (
            ", without its view",
            "carbonyl4_alter_monitor makes the view again, and carbonyl4_drop_monitor drops the rest.",
        ),
    };
    Err(SqlError::new(Code::ERRCODE_DUPLICATE_TABLE, format!("monitor \"{name}\" already exists{problem}"))
        .with_hint(hint))
}

fn create(call: Call<'_>, kind: Kind, names: &'static str) -> Result<Datum> {
    let (arguments, extension) = (Arguments { call, names }, Extension::of(call));
    extension.check_is_updated().and(arguments.check_not_null())?;
    let key = arguments.column("key_type")?.expect("it is not NULL");
    let (group, options) = (GroupColumn(arguments.column("group_type")?), arguments.options(kind, &extension)?);
    options.check()?;
    let (schema, stem) = split_name(&call.text(0))?;
    let name_of = |part: Part| format!("{}.{}", quoted(&schema), quoted(&format!("{stem}{}", part.suffix())));
    let find = || Objects::without_view(&name_of(Part::Entries), &extension);
    if find().is_none() {
        pg::claim_name(&name_of(Part::Entries));
    }
    if let Some(existing) = find() {
        return existing_view(existing, options.kind, arguments.get("if_not_exists").boolean()? == Some(true));
    }
    quietly(&schema, || {
        for part in Part::ALL {
            check_name_is_free(&format!("{stem}{}", part.suffix()), Relation::find(&name_of(part)))?;
        }
        let updates = name_of(Part::Updates);
        create_updates_table(&updates, key, group, &options, &extension);
        create_stored_tables(name_of, group, &options, &extension)?;
        pg::define(&format!(
            "CREATE TRIGGER fold AFTER INSERT ON {updates} EXECUTE FUNCTION {extension}.{MARK_TRIGGER}()"
        ));
        let monitor = complete(Monitor::new(find().expect("it has just been made"))?, &options)?;
        Ok(Datum::from(monitor.objects.required(Part::Entries)?.oid))
    })
}

sql_function! {
    fn carbonyl4_create_counter(call) {
        let names = "name key_type capacity period keep detail timezone group_type template auto_fold if_not_exists";
        create(call, Kind::Counter, names)
    }
}

sql_function! {
    fn carbonyl4_create_gauge(call) {
        let names =
            "name key_type capacity period keep detail timezone group_type expire template auto_fold if_not_exists";
        create(call, Kind::Gauge, names)
    }
}
