//! A reader's first look at a monitor, and its way to the pending rows.

use std::cell::Cell;
use std::ffi::CStr;

use carbonyl4_time::Span;

use super::{Groups, State};
use crate::monitor::backlog::{note_pending_rows, request_repair};
use crate::monitor::definition::Monitor;
use crate::monitor::lapses::Lapse;
use crate::monitor::pending::{PendingRow, WHOLE_TABLE, scan_sql};
use crate::pg::{self, Field, Result, Sight, View};

/// The columns of a `PendingRow`, as a counter without groups stores them. `at` stands in for its group.
const STORED_COLUMNS: [&CStr; 11] =
    [c"seq", c"at", c"batch", c"key", c"op", c"val", c"at", c"at", c"corrects", c"held", c"sketch"];

/// What a query needs to know before it reads. It holds for as long as the snapshot does.
pub struct Overview {
    pub state: State,
    /// Rows that are held past this time do not count yet.
    pub due_by: i64,
    /// The times at which the pending rows count.
    pub pending: Option<Span>,
    scan_sql: &'static str,
    lapses: Vec<Lapse>,
}

impl Overview {
    /// Without the pending rows.
    pub fn of_state(monitor: &Monitor) -> Result<Self> {
        let state = State::read(monitor, View::Caller, "").unwrap_or_default();
        let due_by = pg::statement_start().max(state.newest.unwrap_or(i64::MIN));
        let (scan_sql, lapses) = (scan_sql(monitor, state.folded_seq), monitor.lapses(View::Caller)?);
        let overview = Self { due_by, scan_sql, state, pending: None, lapses };
        if overview.lapses.first().is_some_and(|first| first.kind.is_for_worker()) {
            request_repair(monitor);
        }
        let is_whole = |lapse: &&Lapse| lapse.span == Span::ALL || monitor.options.is_gauge();
        overview.lapses.iter().find(is_whole).map(|lapse| lapse.refusal(monitor)).map_or(Ok(overview), Err)
    }

    /// Refuses to read periods that may lack what their table has, or have what it lacks.
    pub fn check_in_step(&self, monitor: &Monitor, periods: Span) -> Result<()> {
        let overlaps = |lapse: &&Lapse| lapse.span.start < periods.end && periods.start < lapse.span.end;
        self.lapses.iter().find(overlaps).map_or(Ok(()), |lapse| Err(lapse.refusal(monitor)))
    }

    pub fn of(monitor: &Monitor, groups: Groups<'_>) -> Result<Self> {
        let overview = Self::of_state(monitor)?;
        Ok(Self { pending: overview.find_pending(monitor, groups)?, ..overview })
    }

    /// All of a query for the pending rows of one group or of all but its `SELECT`, and the parameters `$1` and `$2`.
    /// The rows must meet a `condition` too, which is tested first.
    pub fn rows_sql<'a>(
        &self,
        monitor: &Monitor,
        group: Option<Field<'a>>,
        condition: &str,
    ) -> (String, [Field<'a>; 2]) {
        let in_group = group.map_or("true".into(), |_| monitor.group.matches_sql(monitor.group.pending_sql()));
        let (updates, is_due) = (&monitor.objects.updates, monitor.is_due_sql("$2"));
        let rows = format!("FROM {updates} WHERE {in_group} AND {} AND ({condition}) AND {is_due}", self.scan_sql);
        (rows, [group.unwrap_or(Field::of_boolean(true)), Field::of_timestamp(Some(self.due_by))])
    }

    /// Visits the pending rows without SQL, if they fill their table and are stored as they are read. Says whether it did.
    /// A row that is not held must pass `is_wanted` first, which may neither panic nor call PostgreSQL.
    fn scan(
        &self,
        monitor: &Monitor,
        mut is_wanted: impl FnMut(i64, &PendingRow<'_>) -> bool,
        mut visit: impl FnMut(i64, PendingRow<'_>) -> Result<()>,
    ) -> Result<bool> {
        if self.scan_sql != WHOLE_TABLE
            || monitor.options.is_gauge()
            || monitor.options.is_outdated
            || monitor.key.is_spelled
        {
            return Ok(false);
        }
        monitor.objects.updates.scan(
            Sight::Caller,
            STORED_COLUMNS,
            #[inline(always)]
            |row| {
                let row = PendingRow::new(row, monitor.extension());
                row.plain_time().is_none_or(|time| is_wanted(time, &row))
            },
            |row| {
                let row = PendingRow::new(row, monitor.extension());
                match row.counted()? {
                    Some(time) if time <= self.due_by || !row.is_held()? => visit(time, row),
                    _ => Ok(()),
                }
            },
        )
    }

    /// Visits pending rows with the times at which they count, each group's in the `order` of their columns. Those that are not
    /// wanted may or may not be left out. That is said twice: as SQL whose parameters start at `$3`, and as for a scan.
    pub fn each_row(
        &self,
        monitor: &Monitor,
        groups: Groups<'_>,
        (condition, more_params): (&str, &[Field<'_>]),
        is_wanted: impl FnMut(i64, &PendingRow<'_>) -> bool,
        order: &str,
        mut visit: impl FnMut(i64, PendingRow<'_>) -> Result<()>,
    ) -> Result<()> {
        if !(order.is_empty() && self.scan(monitor, is_wanted, &mut visit)?) {
            for group in groups.queries() {
                let (rows, params) = self.rows_sql(monitor, group, condition);
                let sql = format!("SELECT {} {rows} {order}", monitor.pending_columns_sql());
                pg::query(View::Caller, &sql, &[&params, more_params].concat(), |row| {
                    let row = PendingRow::new(row, monitor.extension());
                    row.counted()?.map_or(Ok(()), |time| visit(time, row))
                });
            }
        }
        Ok(())
    }

    /// The times at which the pending rows count, by a scan of them.
    pub fn find_pending(&self, monitor: &Monitor, groups: Groups<'_>) -> Result<Option<Span>> {
        let found = Cell::new(Span { start: i64::MAX, end: i64::MIN });
        let include = |time: i64| found.update(|span| span.joined(Span { start: time, end: time.saturating_add(1) }));
        let needs_visit = |time, _: &PendingRow<'_>| {
            include(time);
            false
        };
        let visit = |time, _: PendingRow<'_>| {
            include(time);
            Ok(())
        };
        if !self.scan(monitor, needs_visit, visit)? {
            for group in groups.queries() {
                let ((rows, params), counted) = (self.rows_sql(monitor, group, "true"), monitor.counted_sql());
                pg::query(View::Caller, &format!("SELECT min({counted}), max({counted}) {rows}"), &params, |row| {
                    row.get(0).timestamp()?.into_iter().chain(row.get(1).timestamp()?).for_each(include);
                    Ok(())
                });
            }
        }
        note_pending_rows(monitor, || !found.get().is_empty());
        Ok(Some(found.get()).filter(|found| !found.is_empty()))
    }

    pub fn has_rows(&self, monitor: &Monitor, groups: Groups<'_>) -> bool {
        groups.queries().any(|group| {
            let (rows, params) = self.rows_sql(monitor, group, "true");
            pg::exists(View::Caller, &format!("SELECT {rows} LIMIT 1"), &params)
        })
    }
}
