//! The tables of a monitor. Statistics would keep keys and groups that have been forgotten, so those columns have none.

use crate::keys::KeyColumn;
use crate::monitor::definition::{AddedColumn, GroupColumn, Options, Part};
use crate::monitor::lapses::create_lapses_table;
use crate::pg::{self, Extension, Result};

/// `VACUUM` would lock writers out to cut the table short, and they would soon need the room again.
pub const UPDATES_STORAGE: &str = "vacuum_truncate = off";

/// True of every period. Only a query that says so can use the index that finds the periods of all groups at once.
pub const BY_TIME: &str = "period_end > '-infinity'";

/// `updates` is its name as SQL.
pub fn create_updates_table(
    updates: &str,
    key: KeyColumn,
    group: GroupColumn,
    options: &Options,
    extension: &Extension,
) {
    let key_type = pg::type_name(key.type_oid);
    let (op, val, own_column) =
        if options.is_gauge() { ("set", "", "counts_at timestamptz,") } else { ("incr", "DEFAULT 1", "") };
    let (group_id, by_group, unsampled) = match group.0 {
        Some(column) => {
            (format!("group_id {},", pg::type_name(column.type_oid)), "group_id,", ", ALTER group_id SET STATISTICS 0")
        }
        None => Default::default(),
    };
    pg::define(&format!(
        "CREATE TABLE {updates} (
            key {key_type}, op text DEFAULT '{op}', val float8 {val}, at timestamptz DEFAULT clock_timestamp(),
            {group_id} seq bigint GENERATED ALWAYS AS IDENTITY, batch {extension}.carbonyl4_batch, {own_column}
            PRIMARY KEY ({by_group} seq)
        ) WITH ({UPDATES_STORAGE});
        ALTER TABLE {updates} ALTER key SET STATISTICS 0, ALTER batch SET STATISTICS 0 {unsampled};
        {}",
        AddedColumn::adding_sql(updates, Part::Updates, options.kind, extension)
    ));
}

/// The tables that folds write. `name_of` gives the name of a part as SQL.
pub fn create_stored_tables(
    name_of: impl Fn(Part) -> String,
    group: GroupColumn,
    options: &Options,
    extension: &Extension,
) -> Result<()> {
    create_lapses_table(&name_of(Part::Lapses));
    let [state, groups, periods] = [Part::State, Part::Groups, Part::Periods].map(&name_of);
    let group_type = pg::type_name(group.type_oid());
    // A small sketch stays in its row, which spares a fold three more writes.
    let storage = "WITH (toast_tuple_target = 8160)";
    let (sketch, gauge) = (format!("{extension}.carbonyl4"), format!("{extension}.carbonyl4_gauge"));
    let holds_options = options.check_sql(extension)?;
    pg::define(&format!(
        "CREATE TABLE {state} (
            folded_seq bigint NOT NULL DEFAULT 0, folded_at timestamptz, first_at timestamptz, newest_at timestamptz,
            horizons timestamptz[], only_row boolean PRIMARY KEY DEFAULT true CONSTRAINT only_row CHECK (only_row),
            CONSTRAINT options {holds_options}
        );
        INSERT INTO {state} DEFAULT VALUES;
        CREATE TABLE {groups} (
            group_id {group_type} PRIMARY KEY, period_start timestamptz, due timestamptz, sum {sketch}, timed {gauge}
        ) {storage};
        CREATE INDEX ON {groups} (due) WHERE due IS NOT NULL;
        ALTER TABLE {groups} ALTER group_id SET STATISTICS 0, ALTER sum SET STATISTICS 0;
        CREATE TABLE {periods} (
            group_id {group_type}, level smallint, period_start timestamptz, period_end timestamptz NOT NULL,
            written_from timestamptz NOT NULL, written_until timestamptz NOT NULL,
            sum {sketch}, last {sketch}, timed {gauge},
            PRIMARY KEY (group_id, level, period_start)
        ) {storage};
        ALTER TABLE {periods} ALTER group_id SET STATISTICS 0, ALTER sum SET STATISTICS 0, ALTER last SET STATISTICS 0"
    ));
    extend_stored_tables(name_of, group, options, extension);
    Ok(())
}

/// Adds what those tables did not have in 0.4.0.
pub fn extend_stored_tables(
    name_of: impl Fn(Part) -> String,
    group: GroupColumn,
    options: &Options,
    extension: &Extension,
) {
    for part in [Part::State, Part::Groups, Part::Periods] {
        pg::define(&AddedColumn::adding_sql(&name_of(part), part, options.kind, extension));
    }
    if group.0.is_some() && !options.is_gauge() {
        pg::define(&format!(
            "CREATE INDEX ON {} (level, period_end, period_start) WHERE {BY_TIME}",
            name_of(Part::Periods)
        ));
    }
}
