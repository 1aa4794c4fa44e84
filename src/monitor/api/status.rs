//! How a monitor is doing: `carbonyl4_monitors` and `carbonyl4_monitor_info`.

use pgrx::PgSqlErrorCode;
use serde_json::json;

use crate::monitor::backlog::{Backlog, note_pending_rows, request_repair};
use crate::monitor::definition::{Monitor, Objects, Part};
use crate::monitor::following::FollowedQuery;
use crate::monitor::lapses::Lapse;
use crate::monitor::pending::index_scans;
use crate::monitor::storage::Health;
use crate::pg::{self, Context, Datum, Extension, Field, Relation, Result, Rows, Scratch, View};

type Status = [Option<Datum>; 13];

/// The inner error is one of the work, which also fails if it would have to wait.
fn attempt<T>(work: impl FnOnce() -> Result<T>) -> Result<Result<T>> {
    match pg::in_subtransaction(|| pg::with_settings(&[(c"lock_timeout", c"5ms")], work)) {
        Err(error) if error.is_cancel() => Err(error),
        outcome => Ok(outcome),
    }
}

impl Monitor {
    /// Tables are read as their owner, whose code may be in them. One that is locked, or cannot be read, must not hide
    /// the other monitors.
    fn try_reading<T>(&self, read: impl FnOnce() -> Result<T>) -> Result<Option<T>> {
        attempt(|| pg::as_role(self.owner(), || pg::with_settings(index_scans(), read))).map(Result::ok)
    }

    /// As with any read, that is enough to start the worker.
    fn first_lapse(&self) -> Result<Option<Lapse>> {
        let first = self.lapses(View::Caller)?.into_iter().next();
        first.iter().filter(|lapse| lapse.kind.is_for_worker()).for_each(|_| request_repair(self));
        Ok(first)
    }

    fn status(&self, view: &Relation) -> Result<Status> {
        let Self { objects, options, .. } = self;
        let may_read = |part| objects.part(part).is_some_and(|relation| relation.may_be_read());
        let count = || {
            let (updates, has_due) = self.pending_updates();
            note_pending_rows(self, || has_due);
            Ok(updates)
        };
        let pending = may_read(Part::Updates).then(|| self.try_reading(count)).transpose()?.flatten();
        let lapse = self.try_reading(|| self.first_lapse())?.flatten().map(|lapse| lapse.refusal(self));
        let repair = lapse.as_ref().map(|_| Backlog::of_repair(self));
        let failure = repair.into_iter().chain([Backlog::of(objects.updates.oid)]).filter_map(|record| {
            // An error can quote the monitor's rows, or those of its table.
            let may_see =
                if record.shift().repairs { objects.updates.may_be_altered() } else { may_read(Part::Updates) };
            let vague = || format!("The worker cannot {} it.", record.shift().verb());
            record.problem().map(|problem| if may_see { problem } else { vague() })
        });
        let state = lapse.or(self.check_is_upgraded().err()).map(|error| pg::sentence(&error.message()));
        let problem = state.into_iter().chain(failure).reduce(|first, second| format!("{first} {second}"));
        let shows_sketch = [Part::State, Part::Sketch, Part::Entries].into_iter().any(may_read);
        let health = shows_sketch.then(|| self.try_reading(|| Health::of(self))).transpose()?.flatten();
        let followed = FollowedQuery::of_monitor(objects).and_then(|query| query.table().ok());
        let interval = |interval| Context::current().keep(interval);
        Ok([
            Some(view.oid.into()),
            Some(self.key.type_oid.into()),
            Some(pg::bigint(options.params.capacity)),
            options.period.map(interval),
            options.keep.map(interval),
            Some(pg::boolean(options.auto_fold)),
            pending.map(Datum::from),
            health.as_ref().map(|health| pg::bigint(health.entries)),
            health.as_ref().map(|health| pg::bigint(health.bytes)),
            health.as_ref().map(|health| pg::boolean(health.exact)),
            health.and_then(|health| health.folded_at).map(Datum::from),
            followed.map(|table| table.oid.into()),
            problem.and_then(|problem| Field::of_text(&problem).datum()),
        ])
    }
}

/// A monitor that cannot be opened has only its name and the reason. If it has lost its view, its table stands in.
fn status_of(objects: Objects) -> Result<Option<Status>> {
    let named = objects.part(Part::Entries).unwrap_or(objects.updates.clone());
    let open = || {
        let monitor = Monitor::new(objects)?;
        monitor.tables().and(monitor.objects.required(Part::Entries)).map(|_| monitor)
    };
    match attempt(open)? {
        Ok(monitor) => monitor.status(&named).map(Some),
        Err(_) if Relation::of(named.oid).is_none() => Ok(None),
        Err(error) => {
            let mut status: Status = [None; _];
            let is_locked = error.code_among(&[PgSqlErrorCode::ERRCODE_LOCK_NOT_AVAILABLE]).is_some();
            let problem = (!is_locked).then(|| Field::of_text(&pg::sentence(&error.message())));
            (status[0], status[12]) = (Some(named.oid.into()), problem.and_then(Field::datum));
            Ok(Some(status))
        }
    }
}

sql_function! {
    fn carbonyl4_monitor_list(call) {
        let (mut rows, mut scratch) = (Rows::begin(call)?, Scratch::new());
        pg::with_fixed_settings(&[], || {
            for objects in Objects::all(&Extension::of(call)) {
                scratch.run(|| status_of(objects).map(|status| status.map(|status| rows.push(|| status))))?;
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
    info["capacity"] = json!(options.params.capacity);
    pg::with_fixed_settings(&[], || {
        let is_in_step = monitor.try_reading(|| monitor.first_lapse())?.flatten().is_none();
        FollowedQuery::describe(monitor, &mut info, is_in_step);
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
