//! How a monitor is doing: `carbonyl4_monitors` and `carbonyl4_monitor_info`.

use carbonyl4_core::{Source, StoredBatch, StoredSketch};
use pgrx::pg_sys::Oid;
use serde_json::json;

use crate::Gauge;
use crate::monitor::carrying;
use crate::monitor::catalog::{FOLD_TRIGGER, Monitor, Objects, Part};
use crate::monitor::storage::State;
use crate::pg::{self, Context, Datum, Extension, Field, Relation, Result, Rows, Scratch, View};

/// Enough of a batch to count its updates.
const BATCH_HEADER_BYTES: usize = 32;

/// The newest sketches as of the last fold, taken together.
pub struct Health {
    pub capacity: usize,
    pub entries: usize,
    pub bytes: usize,
    pub exact: bool,
    pub folded_at: Option<i64>,
}

/// `None` if it fails, or would have to wait.
fn attempt<T>(work: impl FnOnce() -> Result<T>) -> Result<Option<T>> {
    let outcome = pg::in_subtransaction(|| pg::with_settings(&[(c"lock_timeout", c"5ms")], work));
    outcome.map(Some).or_else(|error| if error.is_cancel() { Err(error) } else { Ok(None) })
}

impl Health {
    pub fn of_nothing(monitor: &Monitor) -> Self {
        Self { capacity: monitor.options.params.capacity, entries: 0, bytes: 0, exact: true, folded_at: None }
    }
}

impl Monitor {
    /// How many more updates than rows are pending.
    pub fn pending_surplus(&self, view: View) -> i64 {
        let (updates, mut surplus) = (&self.objects.updates, 0);
        if updates.column_type(c"batch").is_some() {
            pg::query(view, &format!("SELECT batch FROM {updates} WHERE batch IS NOT NULL"), &[], |row| {
                let mut batch = row.get(0).slices(self.extension().batch_type)?.expect("the query leaves NULL out");
                surplus += StoredBatch::open(batch.read(0..batch.size().min(BATCH_HEADER_BYTES)))?.len() as i64 - 1;
                Ok(())
            });
        }
        surplus
    }

    fn pending_updates(&self) -> i64 {
        let sql = format!("SELECT count(*) FROM {}", self.objects.updates);
        let rows = pg::query_one(View::Caller, &sql, &[], |row| row.get(0).bigint());
        rows.flatten().unwrap_or(0) + self.pending_surplus(View::Caller)
    }

    fn health(&self) -> Result<Health> {
        if self.options.kind.is_carrying() {
            return Ok(carrying::health(self));
        }
        let (extension, folded_at) =
            (self.extension(), State::read(self, View::Caller, "").and_then(|state| state.folded_at));
        let mut health = Health { folded_at, ..Health::of_nothing(self) };
        pg::query(
            View::Caller,
            &format!("SELECT sum, timed FROM {}", self.objects.required(Part::Groups)?),
            &[],
            |row| {
                let (entries, bytes, exact) = if let Some(plain) = row.get(0).slices(extension.sketch_type)? {
                    StoredSketch::open(plain)
                        .map(|sketch| *sketch.info())
                        .map(|info| (info.entries, info.bytes, info.exact))?
                } else {
                    let bytes = row.get(1).bytes(extension.gauge_type.unwrap_or_default())?.unwrap_or_default();
                    Gauge::from_trusted_bytes_in(bytes, Context::current())
                        .map(|gauge| (gauge.len(), bytes.len(), gauge.is_exact()))?
                };
                (health.entries, health.bytes, health.exact) =
                    (health.entries + entries, health.bytes + bytes, health.exact && exact);
                Ok(())
            },
        );
        Ok(health)
    }

    /// Tables are read as their owner, whose code may be in them. One that is locked, or cannot be read, must not hide
    /// the other monitors.
    fn try_reading<T>(&self, read: impl FnOnce() -> Result<T>) -> Result<Option<T>> {
        attempt(|| pg::as_role(self.owner(), read))
    }

    fn status(&self, view: &Relation) -> Result<[Option<Datum>; 12]> {
        let Self { objects, options, .. } = self;
        let may_read = |part| objects.part(part).is_some_and(|relation| relation.may_be_read());
        let pending =
            may_read(Part::Updates).then(|| self.try_reading(|| Ok(self.pending_updates()))).transpose()?.flatten();
        let shows_sketch = [Part::State, Part::Sketch, Part::Entries].into_iter().any(may_read);
        let health = shows_sketch.then(|| self.try_reading(|| self.health())).transpose()?.flatten();
        let capacity = health.as_ref().map(|health| health.capacity).or(self.stated_capacity());
        let interval = |interval| Context::current().keep(interval);
        Ok([
            Some(view.oid.into()),
            Some(self.key.type_oid.into()),
            capacity.map(pg::bigint),
            options.period.map(interval),
            options.keep.map(interval),
            Some(pg::float(options.kind.carry())),
            Some(pg::boolean(options.auto_fold)),
            pending.map(Datum::from),
            health.as_ref().map(|health| pg::bigint(health.entries)),
            health.as_ref().map(|health| pg::bigint(health.bytes)),
            health.as_ref().map(|health| pg::boolean(health.exact)),
            health.and_then(|health| health.folded_at).map(Datum::from),
        ])
    }

    fn stated_capacity(&self) -> Option<usize> {
        (!carrying::is_of_first_release(self)).then_some(self.options.params.capacity)
    }
}

/// What has lost a part, or was never a monitor, has none.
fn status_of(updates: Oid, extension: &Extension) -> Result<Option<[Option<Datum>; 12]>> {
    let updates = Relation::of(updates).filter(Relation::is_table);
    let Some(objects) = updates.and_then(|updates| Objects::by_name_alone(updates, extension.clone())) else {
        return Ok(None);
    };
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
    info["carry"] = json!(options.kind.is_carrying().then(|| options.kind.carry()));
    pg::with_fixed_settings(&[], || {
        // There the state's own sketch sets the capacity.
        let resized =
            options.kind.is_carrying().then(|| monitor.try_reading(|| monitor.health())).transpose()?.flatten();
        info["capacity"] = json!(resized.map(|health| health.capacity).or(monitor.stated_capacity()));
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
