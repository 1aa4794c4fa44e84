//! How a monitor is doing: for `carbonyl4_monitors`, and for the writers that decide whether to fold.

use carbonyl4_core::{Info, Source, StoredBatch, StoredSketch};
use pgrx::pg_sys::Oid;

use super::objects::{FOLD_TRIGGER, Monitor, Objects, Part};
use crate::Sketch;
use crate::pg::{self, Context, Datum, Extension, Field, Relation, Result, Rows, Scratch, View};

/// Enough of a batch to count its updates.
const BATCH_HEADER_BYTES: usize = 32;

/// The state as of the last fold.
pub struct Progress {
    pub info: Info,
    pub folded_seq: i64,
    pub period_start: Option<i64>,
    folded_at: Option<i64>,
}

impl Monitor {
    /// It reads only the header of the sketch.
    pub fn progress(&self, view: View) -> Result<Progress> {
        let [start, time] = ["period_start", "folded_at"].map(|column| self.new_column(column));
        let sql = format!("SELECT sketch, folded_seq, {start}, {time} FROM {} WHERE sketch IS NOT NULL", self.state);
        let stored = pg::query_one(view, &sql, &[], |row| {
            let sketch = row.get(0).slices(self.objects.extension.sketch_type)?.expect("the query leaves NULL out");
            let (info, folded_seq) = (*StoredSketch::open(sketch)?.info(), row.get(1).bigint()?.unwrap_or(0));
            Ok(Progress { info, folded_seq, period_start: row.get(2).timestamp()?, folded_at: row.get(3).timestamp()? })
        });
        stored.map(Ok).unwrap_or_else(|| {
            let empty = Sketch::new_in(self.options.params, Context::current())?.to_bytes()?;
            Ok(Progress {
                info: *StoredSketch::open(&empty[..])?.info(),
                folded_seq: 0,
                period_start: None,
                folded_at: None,
            })
        })
    }

    /// How many more updates than rows are pending.
    pub fn pending_surplus(&self, view: View) -> i64 {
        let mut surplus = 0;
        if self.is_current {
            pg::query(
                view,
                &format!("SELECT batch FROM {} WHERE batch IS NOT NULL", self.objects.updates),
                &[],
                |row| {
                    let mut batch =
                        row.get(0).slices(self.objects.extension.batch_type)?.expect("the query leaves NULL out");
                    surplus += StoredBatch::open(batch.read(0..batch.size().min(BATCH_HEADER_BYTES)))?.len() as i64 - 1;
                    Ok(())
                },
            );
        }
        surplus
    }

    fn pending_updates(&self) -> i64 {
        let rows = pg::query_one(View::Caller, &format!("SELECT count(*) FROM {}", self.objects.updates), &[], |row| {
            row.get(0).bigint()
        });
        rows.flatten().unwrap_or(0) + self.pending_surplus(View::Caller)
    }

    fn status(&self, view: &Relation) -> Result<[Option<Datum>; 12]> {
        let (Self { objects, options, .. }, owner) = (self, self.objects.updates.owner);
        let may_read = |part| objects.part(part).is_some_and(|relation| relation.may_be_read());
        let pending =
            may_read(Part::Updates).then(|| read_as(owner, || Ok(self.pending_updates()))).transpose()?.flatten();
        let shows_sketch = [Part::State, Part::Sketch, Part::Entries].into_iter().any(may_read);
        let progress = shows_sketch.then(|| read_as(owner, || self.progress(View::Caller))).transpose()?.flatten();
        let info = progress.as_ref().map(|progress| progress.info);
        let params = info.map(|info| info.params).or(self.is_current.then_some(options.params));
        let interval = |interval| Context::current().keep(interval);
        Ok([
            Some(view.oid.into()),
            Some(self.key.type_oid.into()),
            params.map(|params| pg::bigint(params.capacity)),
            options.period.map(interval),
            options.keep.map(interval),
            Some(pg::float(options.carry)),
            Some(pg::boolean(options.auto_fold)),
            pending.map(Datum::from),
            info.map(|info| pg::bigint(info.entries)),
            info.map(|info| pg::bigint(info.bytes)),
            info.map(|info| pg::boolean(info.exact)),
            progress.and_then(|progress| progress.folded_at).map(Datum::from),
        ])
    }
}

/// Tables are read as their owner, whose code may be in them. One that cannot be read must not hide the other monitors.
fn read_as<T>(owner: Oid, read: impl FnOnce() -> Result<T>) -> Result<Option<T>> {
    match pg::in_subtransaction(|| pg::as_role(owner, read)) {
        Err(error) if error.is_cancel() => Err(error),
        outcome => Ok(outcome.ok()),
    }
}

sql_function! {
    fn carbonyl4_monitor_statuses(call) {
        let (extension, mut rows, mut scratch) = (Extension::of(call), Rows::begin(call)?, Scratch::new());
        pg::with_fixed_settings(&[], || {
            let mut tables = Vec::new();
            let sql = "SELECT DISTINCT tgrelid FROM pg_trigger JOIN pg_proc ON pg_proc.oid = tgfoid WHERE proname = $1 ORDER BY 1";
            pg::query(View::Caller, sql, &[Field::of_text(FOLD_TRIGGER)], |row| row.get(0).oid().map(|table| tables.extend(table)));
            for table in tables {
                scratch.run(|| {
                    let objects = Relation::of(table).and_then(|updates| Objects::of_updates(updates, extension.clone()));
                    // What has lost a part, or was never a monitor, is not listed.
                    let Some(Ok(monitor)) = objects.map(Monitor::new) else { return Ok(()) };
                    let Some(view) = monitor.objects.part(Part::Entries) else { return Ok(()) };
                    monitor.status(&view).map(|status| rows.push(|| status))
                })?;
            }
            Ok(None::<Datum>)
        })
    }
}
