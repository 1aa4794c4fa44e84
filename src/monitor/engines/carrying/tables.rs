//! Their tables. A new one starts with the bare tables of 0.1.0, and is completed as one of those would be.

use super::options::{check_sql, grid, template_sql};
use crate::keys::KeyColumn;
use crate::monitor::definition::{Monitor, Objects, Options, Part};
use crate::pg::{self, Extension, Field, Result, View, define, quoted};

pub fn create_tables(
    name_of: impl Fn(Part) -> String,
    key: KeyColumn,
    options: &Options,
    extension: &Extension,
) -> Result<()> {
    let (updates, state, key_type) = (name_of(Part::Updates), name_of(Part::State), pg::type_name(key.type_oid));
    let (template, holds_key) = (template_sql(options, extension)?, key_type_sql(key, extension));
    define(&format!(
        "CREATE TABLE {updates} (key {key_type}, op text, val float8, seq bigint GENERATED ALWAYS AS IDENTITY);
        CREATE TABLE {state} (
            sketch {extension}.carbonyl4 NOT NULL {holds_key},
            folded_seq bigint NOT NULL DEFAULT 0,
            only_row boolean PRIMARY KEY DEFAULT true CONSTRAINT only_row CHECK (only_row)
        );
        INSERT INTO {state} (sketch) VALUES ({template})"
    ));
    Ok(())
}

/// Keeps out a sketch that would block folds.
fn key_type_sql(key: KeyColumn, extension: &Extension) -> String {
    format!("CONSTRAINT key_type CHECK ({extension}.carbonyl4_info(sketch) ->> 'key_type' = '{}')", key.held)
}

/// Under `quote_all_identifiers`, 0.1.0 misspelled the type there.
pub fn constrain_key_type(objects: &Objects, key: KeyColumn) {
    let (state, holds_key) = (objects.sql(Part::State), key_type_sql(key, &objects.extension));
    define(&format!("ALTER TABLE {state} DROP CONSTRAINT IF EXISTS key_type, ADD {holds_key}"));
}

pub fn complete_tables(monitor: &Monitor, options: &Options) -> Result<[String; 2]> {
    let (Objects { updates, extension, .. }, state) = (&monitor.objects, &monitor.state);
    let has_key = pg::exists(
        View::Next,
        "SELECT FROM pg_index WHERE indrelid = $1 AND indisprimary",
        &[Field::of_oid(updates.oid)],
    );
    // The key lets a subscriber find the rows that a fold deletes.
    let key = if has_key { "" } else { ", ADD PRIMARY KEY (seq), REPLICA IDENTITY DEFAULT" };
    let at = options.period.map_or("", |_| "ADD COLUMN IF NOT EXISTS at timestamptz DEFAULT now(),");
    define(&format!(
        "ALTER TABLE {updates} {at} ADD COLUMN IF NOT EXISTS batch {extension}.carbonyl4_batch,
            ALTER key SET STATISTICS 0, DROP CONSTRAINT IF EXISTS valid_update {key};
        ALTER TABLE {state} ADD COLUMN IF NOT EXISTS period_start timestamptz,
            ADD COLUMN IF NOT EXISTS folded_at timestamptz"
    ));
    if options.period.is_some() && monitor.options.period.is_none() {
        let (periods, owner) = (monitor.objects.sql(Part::Periods), quoted(&updates.owner_name()));
        define(&format!(
            "CREATE TABLE {periods} (
                period_start timestamptz,
                period_end timestamptz,
                sketch {extension}.carbonyl4 NOT NULL,
                PRIMARY KEY (period_start, period_end)
            );
            CREATE INDEX ON {periods} (period_end);
            ALTER TABLE {periods} OWNER TO {owner}"
        ));
    }
    Ok([grid(options).map(|grid| grid.0.to_string()).unwrap_or_default(), check_sql(options, extension)?])
}
