//! The followed table and its parts, which are its partitions or a hypertable's chunks: their triggers, and their times.

use carbonyl4_time::Span;
use pgrx::pg_sys::{self, Oid};

use super::{FollowedQuery, Follower, TRIGGER_FUNCTION};
use crate::monitor::definition::Monitor;
use crate::monitor::lapses::{Lapse, LapseKind};
use crate::pg::{self, Extension, Field, Relation, Result, SqlError, View, define, quoted};

pub const TRUNCATE_SUFFIX: &str = "_truncate";

/// The ranges that a partition and those above it have, each with the name of its column. An open end is `None`.
#[derive(Default)]
pub struct Bounds(Vec<(String, [Option<String>; 2])>);

impl Bounds {
    /// This goes up by the copies of a row trigger, which still lead to a parent while a partition is being detached.
    pub fn of(table: Oid, trigger: &str) -> Self {
        let sql = r"
            WITH RECURSIVE up (part, above) AS (
                SELECT tgrelid, tgparentid FROM pg_trigger WHERE (tgrelid, tgname) = ($1, $2::name)
                UNION ALL SELECT tgrelid, tgparentid FROM up JOIN pg_trigger ON oid = above
            )
            SELECT attname::text, ends[1], ends[2]
            FROM up JOIN pg_class ON oid = part JOIN pg_trigger AS parent ON parent.oid = above
                JOIN pg_partitioned_table ON (partrelid, partstrat, partnatts) = (parent.tgrelid, 'r', 1)
                JOIN pg_attribute ON (attrelid, attnum) = (partrelid, partattrs[0]),
                regexp_match(pg_get_expr(relpartbound, 0),
                    '^FOR VALUES FROM \((?:''([^'']*)''|MINVALUE)\) TO \((?:''([^'']*)''|MAXVALUE)\)$') AS ends";
        let mut ranges = Vec::new();
        pg::with_fixed_settings(&[(c"DateStyle", c"ISO")], || {
            pg::query(View::Latest, sql, &[Field::of_oid(table), Field::of_text(trigger)], |row| {
                ranges.push((row.get(0).text()?.unwrap_or_default(), [row.get(1).text()?, row.get(2).text()?]));
                Ok(())
            })
        });
        Self(ranges)
    }
}

impl Follower {
    /// The times at which the rows of a partition can count.
    pub fn span_of(&self, Bounds(ranges): &Bounds) -> Result<Span> {
        let at = self.columns.at_index().filter(|_| !self.monitor.options.is_gauge());
        let number =
            at.and_then(|at| self.query.tree().ok()?.plain_columns(at, Oid::INVALID)).filter(|(_, is_row)| !is_row);
        let input = number.and_then(|(numbers, _)| self.input_of(*numbers.first()?));
        let type_oid = if self.columns.has_date() { pg_sys::DATEOID } else { pg_sys::TIMESTAMPTZOID };
        let time = |text: &Option<String>| self.columns.time_of(Field::parse(type_oid, text.as_ref()?.as_bytes()));
        let own =
            ranges.iter().filter(|(column, _)| input.is_some_and(|input| self.input_sql(input) == quoted(column)));
        Ok(own.fold(Span::ALL, |span, (_, [from, to])| Span {
            start: span.start.max(time(from).unwrap_or(i64::MIN)),
            end: span.end.min(time(to).unwrap_or(i64::MAX)),
        }))
    }

    /// For a `TRUNCATE` whose rows have been taken back. That of a hypertable goes on to drop its chunks, which is then
    /// no lapse. A table with rows of its own is only becoming a hypertable, and keeps the chunks that they have moved to.
    pub fn release_chunks(&self) -> Result<()> {
        if self.table.is_partitioned() || self.table.pages() > 0 {
            return Ok(());
        }
        let is_present = |lapse: &Lapse| lapse.chunk.as_ref().is_some_and(|chunk| Relation::find(chunk).is_some());
        let release = || self.monitor.delete_entries(&self.monitor.find_entries(View::Latest, is_present)?);
        pg::see_own_writes();
        pg::as_role(self.monitor.owner(), || pg::with_fixed_settings(&[], release))
    }
}

impl FollowedQuery {
    /// As it stands, such a trigger does not fire for replicated rows.
    fn trigger_sql(&self, table: &Relation, suffix: &str, timing: &str, level: &str, extension: &Extension) -> String {
        let (name, condition) = (&self.name, self.dependency_sql());
        format!(
            "CREATE OR REPLACE TRIGGER {} {timing} ON {table} FOR EACH {level} {condition}
                EXECUTE FUNCTION {extension}.{TRIGGER_FUNCTION}({})",
            quoted(&format!("{name}{suffix}")),
            quoted(name)
        )
    }

    fn truncate_trigger_sql(&self, table: &Relation, extension: &Extension) -> String {
        self.trigger_sql(table, TRUNCATE_SUFFIX, "BEFORE TRUNCATE", "STATEMENT", extension)
    }

    /// No event trigger sees a `TRUNCATE`, and no partition inherits a trigger for it. A partition may have another owner.
    pub fn watch_truncation(&self, table: &Relation, extension: &Extension) {
        if self.deletes() && table.is_table() {
            pg::create_always_trigger(&self.truncate_trigger_sql(table, extension));
        }
    }

    /// Makes the triggers, or makes them as they should be.
    pub fn create_triggers(&self, extension: &Extension) -> Result<()> {
        let (name, tables) = (&self.name, self.tables());
        let root = &self.table()?;
        // The name goes into SQL, and only the extension's own are plain.
        if !name.bytes().all(|byte| byte.is_ascii_lowercase() || byte.is_ascii_digit() || byte == b'_') {
            return Err(SqlError::not_ready(format!("function {} has been renamed", quoted(name))));
        } else if root.is_view() {
            let action = format!("EXECUTE FUNCTION {extension}.{TRIGGER_FUNCTION}('{name}')");
            define(&format!("CREATE OR REPLACE TRIGGER {name} INSTEAD OF INSERT ON {root} FOR EACH ROW {action}"));
            return Ok(());
        }
        let create = |sql: String, suffix: &str| {
            define(&sql);
            define(&format!("ALTER TABLE {root} ENABLE ALWAYS TRIGGER {name}{suffix}"));
        };
        // Even where deletes do not count, a row that moves is deleted from where it was.
        create(self.trigger_sql(root, "", "AFTER INSERT OR UPDATE OR DELETE", "ROW", extension), "");
        if self.deletes() {
            create(self.truncate_trigger_sql(root, extension), TRUNCATE_SUFFIX);
        }
        tables[1..].iter().filter(|part| part.is_partition()).for_each(|part| self.watch_truncation(part, extension));
        Ok(())
    }

    /// Refuses a query whose triggers would miss a change.
    pub fn check_triggers(&self, monitor: &Monitor) -> Result<()> {
        let sql = "SELECT count(*), EXISTS (SELECT FROM pg_inherits WHERE inhrelid = $1 AND inhdetachpending)
            FROM pg_trigger WHERE tgrelid = $1 AND tgfoid = $2
                AND tgargs = convert_to($3, 'UTF8') || '\\x00'::bytea AND tgenabled::text = ANY ($4::text[])";
        let function = Field::of_oid(monitor.extension().function(TRIGGER_FUNCTION).unwrap_or_default());
        self.tables().iter().enumerate().try_for_each(|(index, table)| {
            // A view's trigger cannot be enabled further, and a hypertable's chunks get theirs in their own way.
            let is_always = table.is_partition() || (index == 0 && !table.is_view());
            let states = Field::of_text(if is_always { "{A}" } else { "{A,O}" });
            let params = [Field::of_oid(table.oid), function, Field::of_text(&self.name), states];
            let read = |row: pg::Row<'_>| Ok((row.get(0).bigint()?, row.get(1).boolean()?));
            let (count, is_leaving) = pg::query_one(View::Latest, sql, &params, read).unwrap_or_default();
            // A partition gets its trigger for `TRUNCATE` with the monitor's upgrade.
            let is_watched_part = table.is_partition() && table.is_table() && !monitor.options.is_outdated;
            let sees_truncation = self.deletes() && (index == 0 || is_watched_part);
            if index > 0 && is_leaving == Some(true) {
                Err(SqlError::not_ready(format!("partition {} is being detached", table.shown()))
                    .with_hint("Finish that with ALTER TABLE ... DETACH PARTITION ... FINALIZE."))
            } else if count < Some(1 + i64::from(sees_truncation)) {
                Err(SqlError::not_ready(format!(
                    "a trigger of the monitor on {} is disabled or missing",
                    table.shown()
                ))
                .with_hint("Enable it, or call carbonyl4_follow again."))
            } else {
                Ok(())
            }
        })
    }

    /// Where deletes count, has readers look whether a part is still there, if it is a hypertable's chunk.
    pub fn watch_chunk(&self, monitor: &Monitor, part: &Relation) -> Result<()> {
        if !self.deletes() || part.is_partition() {
            return Ok(());
        }
        // A writer must not wait for the lock that a new trigger needs. The one that has made the chunk holds it.
        let name = format!("{}{TRUNCATE_SUFFIX}", self.name);
        if part.is_table() && part.holds_up_writers() && !part.triggers().iter().any(|trigger| trigger.name == name) {
            pg::unwatched(|| pg::define_as_superuser(&self.truncate_trigger_sql(part, monitor.extension())));
        }
        let lapse =
            Lapse::new(self.kind_of_lapse(monitor, LapseKind::Chunk)?, format!("chunk {} was dropped", part.shown()));
        monitor.mark_once(Lapse { chunk: Some(part.to_string()), ..lapse })
    }
}
