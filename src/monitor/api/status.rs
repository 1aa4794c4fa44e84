//! How a monitor is doing: `carbonyl4_monitors` and `carbonyl4_monitor_info`.

use pgrx::pg_sys::Oid;
use serde_json::json;

use crate::monitor::definition::{FOLD_TRIGGER, Monitor, Objects, Part};
use crate::monitor::engines::Health;
use crate::monitor::following::FollowedQuery;
use crate::monitor::pending::index_scans;
use crate::pg::{self, Context, Datum, Extension, Field, Relation, Result, Rows, Scratch, View};

/// `None` if it fails, or would have to wait.
fn attempt<T>(work: impl FnOnce() -> Result<T>) -> Result<Option<T>> {
    let outcome = pg::in_subtransaction(|| pg::with_settings(&[(c"lock_timeout", c"5ms")], work));
    outcome.map(Some).or_else(|error| if error.is_cancel() { Err(error) } else { Ok(None) })
}

impl Monitor {
    /// Tables are read as their owner, whose code may be in them. One that is locked, or cannot be read, must not hide
    /// the other monitors.
    fn try_reading<T>(&self, read: impl FnOnce() -> Result<T>) -> Result<Option<T>> {
        attempt(|| pg::as_role(self.owner(), || pg::with_settings(index_scans(), read)))
    }

    fn health(&self) -> Result<Option<Health>> {
        self.try_reading(|| self.engine().health(self))
    }

    fn status(&self, view: &Relation) -> Result<[Option<Datum>; 12]> {
        let Self { objects, options, .. } = self;
        let may_read = |part| objects.part(part).is_some_and(|relation| relation.may_be_read());
        let pending =
            may_read(Part::Updates).then(|| self.try_reading(|| Ok(self.pending_updates()))).transpose()?.flatten();
        let shows_sketch = [Part::State, Part::Sketch, Part::Entries].into_iter().any(may_read);
        let health = shows_sketch.then(|| self.health()).transpose()?.flatten();
        let capacity = health.as_ref().map(|health| health.capacity).or(self.engine().stated_capacity(self));
        let interval = |interval| Context::current().keep(interval);
        Ok([
            Some(view.oid.into()),
            Some(self.key.type_oid.into()),
            capacity.map(pg::bigint),
            options.period.map(interval),
            options.keep.map(interval),
            Some(pg::float(options.carry)),
            Some(pg::boolean(options.auto_fold)),
            pending.map(Datum::from),
            health.as_ref().map(|health| pg::bigint(health.entries)),
            health.as_ref().map(|health| pg::bigint(health.bytes)),
            health.as_ref().map(|health| pg::boolean(health.exact)),
            health.and_then(|health| health.folded_at).map(Datum::from),
        ])
    }
}

/// What has lost a part, or was never a monitor, has none. But a table that takes writes away from its state shows.
fn status_of(updates: Oid, extension: &Extension) -> Result<Option<[Option<Datum>; 12]>> {
    let updates = Relation::of(updates).filter(Relation::is_table);
    let Some(objects) = updates.and_then(|updates| Objects::by_name_alone(updates, extension.clone())) else {
        return Ok(None);
    };
    if objects.part(Part::State).is_none() {
        return Ok(Some(std::array::from_fn(|column| (column == 0).then(|| objects.updates.oid.into()))));
    }
    let monitor = attempt(|| Monitor::new(objects))?.filter(|monitor| monitor.tables().is_ok());
    monitor.and_then(|monitor| Some(monitor.status(&monitor.objects.part(Part::Entries)?))).transpose()
}

sql_function! {
    fn carbonyl4_monitor_statuses(call) {
        let (extension, mut rows, mut scratch) = (Extension::of(call), Rows::begin(call)?, Scratch::new());
        pg::with_fixed_settings(&[], || {
            let mut tables = Vec::new();
            let sql = "SELECT DISTINCT tgrelid, tgfoid FROM pg_trigger JOIN pg_proc ON pg_proc.oid = tgfoid
                WHERE proname = $1 ORDER BY 1";
            pg::query(View::Caller, sql, &[Field::of_text(FOLD_TRIGGER)], |row| {
                let is_ours = row.get(1).oid()?.is_some_and(|function| extension.has_function(function, FOLD_TRIGGER));
                row.get(0).oid().map(|table| tables.extend(table.filter(|_| is_ours)))
            });
            for table in tables {
                scratch.run(|| status_of(table, &extension).map(|status| status.map(|status| rows.push(|| status))))?;
            }
            Ok(None::<Datum>)
        })
    }
}

/// It tells nothing that the catalog does not tell everyone.
fn described(monitor: &Monitor) -> Result<Datum> {
    let Monitor { options, key, group, .. } = monitor;
    let mut info = options.json(|interval| Field::of_interval(interval).shown().unwrap_or_default())?;
    info["key_type"] = json!(pg::type_name(key.type_oid));
    info["group_type"] = json!(group.0.map(|column| pg::type_name(column.type_oid)));
    (info["carry"], info["capacity"]) = (json!(null), json!(options.params.capacity));
    pg::with_fixed_settings(&[], || {
        monitor.engine().describe(monitor, &mut info, &|| monitor.health())?;
        FollowedQuery::describe(monitor, &mut info);
        let size = |table: &Relation| {
            let sql = "SELECT pg_total_relation_size($1::regclass)";
            pg::query_one(View::Caller, sql, &[Field::of_oid(table.oid)], |row| row.get(0).bigint()).flatten()
        };
        info["disk_bytes"] = json!(monitor.tables()?.iter().filter_map(size).sum::<i64>());
        Ok(pg::jsonb(&info))
    })
}

sql_function! {
    fn carbonyl4_monitor_info(call) {
        described(&Monitor::new(Objects::of_arg(call)?)?)
    }
}
