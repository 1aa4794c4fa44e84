//! What DDL does to a followed table: to its partitions, its triggers, its owner and its name.

use carbonyl4_time::Span;
use pgrx::pg_sys::Oid;

use super::for_query;
use crate::monitor::backlog::note_lapse;
use crate::monitor::definition::{CHECK_TRIGGER, Monitor, Objects};
use crate::monitor::following::{Bounds, FollowedQuery, Follower, TRIGGER_FUNCTION, TRUNCATE_SUFFIX, TableNames};
use crate::monitor::lapses::{Lapse, LapseKind};
use crate::pg::{self, Access, Extension, Field, Relation, Result, TriggerRow, View, define, quoted};

/// A monitor of an earlier release has no lapses, and one that has lost a table refuses all reads anyway.
fn can_be_marked(monitor: &Monitor) -> bool {
    !monitor.options.is_outdated && monitor.tables().is_ok()
}

/// Those of some queries whose monitor can be marked, each with that monitor.
pub fn with_monitors(queries: Vec<FollowedQuery>, extension: &Extension) -> Vec<(FollowedQuery, Monitor)> {
    let monitor = |query: &FollowedQuery| query.monitor(extension).ok().filter(can_be_marked);
    queries.into_iter().filter_map(|query| monitor(&query).map(|monitor| (query, monitor))).collect()
}

/// Marks the times that a part of the table can have, as far as those are known.
fn mark_part(query: &FollowedQuery, monitor: &Monitor, bounds: &Bounds, cause: String) -> Result<()> {
    let span = pg::in_subtransaction(|| Follower::new(query.clone(), monitor.extension().clone())?.span_of(bounds));
    let span = span.or_else(|error| error.unless_cancel(Span::ALL))?;
    query.mark(monitor, Lapse { span, ..Lapse::new(LapseKind::Missed, cause) })
}

fn has_follow_trigger(table: &Relation, extension: &Extension) -> bool {
    table.has_trigger(|function| extension.has_function(function, TRIGGER_FUNCTION))
}

/// The queries that an `ALTER TABLE` can reach. For a table that nothing follows, this runs no SQL.
pub fn queries_concerning(table: &Relation, extension: &Extension) -> Vec<FollowedQuery> {
    let mut parts = vec![table.clone()];
    while let Some(part) = parts.pop() {
        if has_follow_trigger(&part, extension) {
            return FollowedQuery::concerning(table);
        } else if part.may_have_children() {
            parts.extend(pg::children(part.oid).into_iter().filter_map(Relation::of));
        }
    }
    Vec::new()
}

/// A trigger of the extension's, as the catalog has it.
pub struct OwnTrigger {
    pub table: Relation,
    name: String,
    pub function: &'static str,
    /// The name of its query, if it has one.
    argument: String,
    /// As in `tgenabled`.
    pub state: String,
    /// The trigger of the table above, of which this is PostgreSQL's copy.
    parent: Option<Oid>,
}

impl OwnTrigger {
    pub fn of(trigger: Oid, extension: &Extension) -> Option<Self> {
        let TriggerRow { table, name, function, argument, state, parent } = TriggerRow::of(trigger)?;
        let is_named = |name: &&str| extension.has_function(function, name);
        let function = [TRIGGER_FUNCTION, CHECK_TRIGGER, "carbonyl4_monitor_make_way"].into_iter().find(is_named)?;
        Some(Self { table: Relation::of(table)?, name, function, argument, state: state.into(), parent })
    }

    pub fn is_inherited(&self) -> bool {
        self.parent.is_some()
    }

    /// The trigger may have been renamed. But a copy that someone has made beside it serves no query.
    pub fn queries(&self) -> Vec<FollowedQuery> {
        let names = [self.argument.clone(), format!("{}{TRUNCATE_SUFFIX}", self.argument)];
        let originals = || self.table.triggers().iter().filter(|trigger| names.contains(&trigger.name)).count();
        let is_copy = |query: &FollowedQuery| !names.contains(&self.name) && originals() > usize::from(query.deletes());
        let mut queries = FollowedQuery::of_table(self.table.oid);
        queries.retain(|query| query.name == self.argument && !is_copy(query));
        queries
    }
}

/// A trigger has been created or altered.
pub fn check_trigger(trigger: Oid, access: Access, extension: &Extension) -> Result<()> {
    let Some(trigger @ OwnTrigger { table, name, state, .. }) = &OwnTrigger::of(trigger, extension) else {
        return Ok(());
    };
    let is_disabled = state == "D";
    if trigger.function != TRIGGER_FUNCTION {
        enable_always(trigger, access);
        return Ok(());
    }
    for (query, monitor) in with_monitors(trigger.queries(), extension) {
        for_query(&query, || match access {
            Access::CreateTrigger if trigger.is_inherited() => add_partition(&query, &monitor, table),
            _ if is_disabled => {
                let cause = format!("its trigger on {} was disabled", table.shown());
                mark_part(&query, &monitor, &Bounds::of(table.oid, &query.name), cause)
            }
            // However it has been enabled, it must fire for replicated rows too.
            _ if state != "A" && (table.is_partition() || query.table()? == *table) && !table.is_view() => {
                pg::define_as_superuser(&format!("ALTER TABLE {table} ENABLE ALWAYS TRIGGER {}", quoted(name)));
                note_lapse(&monitor);
                Ok(())
            }
            _ => {
                note_lapse(&monitor);
                Ok(())
            }
        })?;
    }
    Ok(())
}

/// `ENABLE TRIGGER` would keep a trigger of the monitor's own tables from firing for replicated rows.
pub fn enable_always(OwnTrigger { table, name, state, .. }: &OwnTrigger, access: Access) {
    if access == Access::AlterTrigger && state == "O" {
        let enable = || define(&format!("ALTER TABLE {table} ENABLE ALWAYS TRIGGER {}", quoted(name)));
        pg::unwatched(|| pg::with_fixed_settings(&[], enable));
    }
}

fn add_partition(query: &FollowedQuery, monitor: &Monitor, part: &Relation) -> Result<()> {
    query.watch_truncation(part, monitor.extension());
    let has_rows =
        || pg::as_role(part.owner, || pg::exists(View::Latest, &format!("SELECT FROM ONLY {part} LIMIT 1"), &[]));
    if part.pages() == 0 || !query.mode(monitor)?.can_refresh(part) || !has_rows() {
        return Ok(());
    }
    mark_part(
        query,
        monitor,
        &Bounds::of(part.oid, &query.name),
        format!("partition {} was attached with rows", part.shown()),
    )
}

/// A concurrent detach hides the partition's rows in a first transaction, at whose end no event trigger fires.
pub fn begin_detaching(part: &Relation, extension: &Extension) -> Result<()> {
    if !has_follow_trigger(part, extension) {
        return Ok(());
    }
    let is_above = |query: &FollowedQuery| query.deletes() && query.table().is_ok_and(|root| root.oid != part.oid);
    let queries = FollowedQuery::of_table(part.oid).into_iter().filter(is_above).collect();
    with_monitors(queries, extension).iter().try_for_each(|(query, monitor)| {
        let cause = format!("partition {} was detached", part.shown());
        pg::with_fixed_settings(&[], || mark_part(query, monitor, &Bounds::of(part.oid, &query.name), cause))
    })
}

/// A trigger of a followed query goes when its partition is dropped or detached, or by itself.
pub struct DroppedTrigger {
    trigger: OwnTrigger,
    queries: Vec<FollowedQuery>,
    bounds: Bounds,
}

impl DroppedTrigger {
    pub fn of(trigger: Oid, extension: &Extension) -> Option<Self> {
        let trigger = OwnTrigger::of(trigger, extension).filter(|trigger| trigger.function == TRIGGER_FUNCTION)?;
        // A partition that is being detached has lost its parent already, but its trigger has not.
        let above = |trigger: &OwnTrigger| OwnTrigger::of(trigger.parent?, extension);
        let queries = std::iter::successors(above(&trigger), above).last().as_ref().unwrap_or(&trigger).queries();
        Some(Self { queries, bounds: Bounds::of(trigger.table.oid, &trigger.name), trigger })
    }

    pub fn has_gone_with_partition(&self) -> bool {
        self.trigger.is_inherited() && Relation::of(self.trigger.table.oid).is_none()
    }

    pub fn check(self, extension: &Extension) -> Result<()> {
        let Self { trigger: OwnTrigger { table, parent, .. }, queries, bounds } = &self;
        let present = Relation::of(table.oid);
        let queries = queries.iter().filter_map(|query| FollowedQuery::of_function(query.function)).collect();
        for (query, monitor) in with_monitors(queries, extension) {
            for_query(&query, || match &present {
                Some(present) if parent.is_none() => monitor
                    .mark(Lapse::new(LapseKind::Broken, format!("its trigger on {} was dropped", present.shown()))),
                // A partition's trigger for `TRUNCATE` goes along with the inherited one.
                _ if !query.deletes() || self.trigger.name.ends_with(TRUNCATE_SUFFIX) => Ok(()),
                Some(present) => {
                    let drop = format!(
                        "DROP TRIGGER IF EXISTS {} ON {present}",
                        quoted(&format!("{}{TRUNCATE_SUFFIX}", query.name))
                    );
                    pg::define_as_superuser(&drop);
                    mark_part(&query, &monitor, bounds, format!("partition {} was detached", table.shown()))
                }
                None => mark_part(&query, &monitor, bounds, format!("partition {} was dropped", table.shown())),
            })?;
        }
        Ok(())
    }
}

/// A followed query that is being dropped, with something that it needs.
pub struct EndedQuery(FollowedQuery);

impl EndedQuery {
    pub fn of(function: Oid) -> Option<Self> {
        FollowedQuery::of_function(function).map(Self)
    }

    pub fn check(self, extension: &Extension) -> Result<()> {
        let monitor = self.0.monitor(extension).ok().filter(can_be_marked);
        let lapse = Lapse::new(LapseKind::Broken, "its query was dropped, with something that the query needs");
        monitor.map_or(Ok(()), |monitor| monitor.mark(Lapse { deletes: Some(self.0.deletes()), ..lapse }))
    }
}

/// This asks while the table's old row is still in the cache. Reading the new one would slow so short a command.
pub fn is_harmless_rename(table: Oid, new_name: String, extension: &Extension) -> bool {
    Relation::of(table).is_some_and(|mut table| {
        table.name = new_name;
        !has_follow_trigger(&table, extension) && TableNames::remembering(&table).is_empty()
    })
}

/// A relation has been created or altered. The queries that have been `checked` need no second look.
pub fn check_relation(table: Oid, checked: &mut Vec<Oid>, extension: &Extension) -> Result<()> {
    let Some(table) = Relation::of(table) else { return Ok(()) };
    check_name(&table, extension)?;
    if !has_follow_trigger(&table, extension) {
        return Ok(());
    }
    for (query, monitor) in with_monitors(FollowedQuery::of_table(table.oid), extension) {
        if !checked.contains(&query.function) {
            checked.push(query.function);
            for_query(&query, || check_query(&query, &monitor))?;
        }
    }
    Ok(())
}

fn check_query(query: &FollowedQuery, monitor: &Monitor) -> Result<()> {
    let root = query.table()?;
    TableNames::of(&monitor.objects).remember(&root);
    if let Some(cause) = query.table_fault(monitor, &root) {
        return query.mark(monitor, Lapse::new(LapseKind::Missed, cause));
    }
    // What has kept the worker from a repair may be over.
    if !monitor.reading(|| monitor.lapses(View::Latest))?.is_empty() {
        note_lapse(monitor);
    }
    Ok(())
}

fn check_name(table: &Relation, extension: &Extension) -> Result<()> {
    if !(table.is_table() || table.is_partitioned() || table.is_view()) {
        return Ok(());
    }
    for updates in TableNames::remembering(table) {
        let Ok(monitor) = Objects::of_table(updates, extension.clone()).and_then(Monitor::new) else { continue };
        let followed = FollowedQuery::of_monitor(&monitor.objects).and_then(|query| query.table().ok());
        if followed.is_some_and(|followed| followed.oid != table.oid) && can_be_marked(&monitor) {
            monitor
                .mark(Lapse::new(LapseKind::Replaced, format!("another table has taken the name {}", table.shown())))?;
        }
    }
    Ok(())
}

/// All that is in a renamed schema has a new name.
pub fn check_schema(schema: Oid, extension: &Extension) -> Result<()> {
    let (sql, mut tables) =
        ("SELECT oid FROM pg_class WHERE relnamespace = $1 AND relkind IN ('r', 'p', 'v')", Vec::new());
    pg::with_fixed_settings(&[], || {
        pg::query(View::Latest, sql, &[Field::of_oid(schema)], |row| row.get(0).oid().map(|table| tables.extend(table)))
    });
    let mut checked = Vec::new();
    tables.into_iter().try_for_each(|table| check_relation(table, &mut checked, extension))
}
