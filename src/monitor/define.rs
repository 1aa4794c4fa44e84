//! The statements that make a monitor's objects. A new monitor starts with the bare tables of 0.1.0, and is completed
//! by the same steps that bring one of those up to date.

use pgrx::PgSqlErrorCode;

use super::keys::KeyColumn;
use super::objects::{FOLD_TRIGGER, Monitor, Objects, Part};
use super::options::Options;
use crate::pg::{self, Extension, Field, Relation, Result, SqlError, View, define, quoted};

pub fn check_name_is_free(name: &str, taken: Option<Relation>) -> Result<()> {
    let refusal = SqlError::new(PgSqlErrorCode::ERRCODE_DUPLICATE_TABLE, format!("relation \"{name}\" already exists"));
    taken.map_or(Ok(()), |_| Err(refusal.with_hint("A monitor needs this name for one of its objects.")))
}

/// `name_of` gives the name of a part as SQL.
pub fn create_tables(
    name_of: impl Fn(Part) -> String,
    key: KeyColumn,
    options: &Options,
    extension: &Extension,
) -> Result<()> {
    let (updates, state, key_type) = (name_of(Part::Updates), name_of(Part::State), pg::type_name(key.type_oid));
    let template = options.template_sql(extension)?;
    define(&format!(
        "CREATE TABLE {updates} (key {key_type}, op text, val float8, seq bigint GENERATED ALWAYS AS IDENTITY);
            CREATE TRIGGER fold AFTER INSERT ON {updates} EXECUTE FUNCTION {extension}.{FOLD_TRIGGER}();
            CREATE TABLE {state} (
                sketch {extension}.carbonyl4 NOT NULL,
                folded_seq bigint NOT NULL DEFAULT 0,
                only_row boolean PRIMARY KEY DEFAULT true CONSTRAINT only_row CHECK (only_row)
            );
            INSERT INTO {state} (sketch) VALUES ({template})"
    ));
    Ok(())
}

impl Monitor {
    /// Keeps out a sketch that would block folds. Under `quote_all_identifiers`, 0.1.0 misspelled the type here.
    pub fn constrain_key_type(&self) {
        let (state, extension, held) = (&self.state, &self.objects.extension, self.key.held);
        let check = format!("CHECK ({extension}.carbonyl4_info(sketch) ->> 'key_type' = '{held}')");
        define(&format!("ALTER TABLE {state} DROP CONSTRAINT IF EXISTS key_type, ADD CONSTRAINT key_type {check}"));
    }

    /// Gives the monitor all that `options` call for. Its data, its grants and what depends on it stay.
    pub fn complete(self, options: Options) -> Result<Self> {
        for part in Part::all(options.period.is_some()) {
            let is_ours =
                Part::all(self.options.period.is_some()).any(|own| own == part) && self.objects.part(part).is_some();
            if !is_ours {
                let name = self.objects.name(part);
                check_name_is_free(&name, self.objects.updates.neighbour(&name))?;
            }
        }
        self.complete_tables(&options)?;
        let monitor = Self::new(self.objects)?;
        for view in [Part::Sketch, Part::Entries, Part::History] {
            if Part::all(options.period.is_some()).any(|part| part == view) {
                monitor.define_view(view)?;
            }
        }
        Part::all(options.period.is_some()).try_for_each(|part| describe(&monitor.objects, part))?;
        Ok(monitor)
    }

    fn complete_tables(&self, options: &Options) -> Result<()> {
        let (Objects { updates, extension, .. }, state) = (&self.objects, &self.state);
        let has_key = pg::query_one(
            View::Next,
            "SELECT FROM pg_index WHERE indrelid = $1 AND indisprimary",
            &[Field::of_oid(updates.oid)],
            |_| Ok(()),
        );
        // The key lets a subscriber find the rows that a fold deletes.
        let key = if has_key.is_none() { ", ADD PRIMARY KEY (seq), REPLICA IDENTITY DEFAULT" } else { "" };
        let (at, length) = match options.period() {
            Some(period) => ("ADD COLUMN IF NOT EXISTS at timestamptz DEFAULT now(),", period.0.to_string()),
            None => Default::default(),
        };
        // Triggers fire in the order of their names, and the check must see the row as the user's own have left it.
        let mut sql = format!(
            "ALTER TABLE {updates} {at} ADD COLUMN IF NOT EXISTS batch {extension}.carbonyl4_batch,
                DROP CONSTRAINT IF EXISTS valid_update {key};
            CREATE OR REPLACE TRIGGER zz_check BEFORE INSERT OR UPDATE ON {updates}
                FOR EACH ROW EXECUTE FUNCTION {extension}.carbonyl4_monitor_check_row('{length}');
            ALTER TABLE {updates} ENABLE ALWAYS TRIGGER zz_check;
            CREATE OR REPLACE TRIGGER make_way BEFORE INSERT ON {state}
                FOR EACH ROW EXECUTE FUNCTION {extension}.carbonyl4_monitor_make_way();
            ALTER TABLE {state} ENABLE REPLICA TRIGGER make_way,
                ADD COLUMN IF NOT EXISTS period_start timestamptz, ADD COLUMN IF NOT EXISTS folded_at timestamptz,
                DROP CONSTRAINT IF EXISTS options, ADD {};",
            options.constraint_sql(extension)?
        );
        if options.period.is_some() && self.periods.is_none() {
            let (periods, owner) = (self.objects.sql(Part::Periods), quoted(&updates.owner_name()));
            sql += &format!(
                "CREATE TABLE {periods} (
                    period_start timestamptz,
                    period_end timestamptz,
                    sketch {extension}.carbonyl4 NOT NULL,
                    PRIMARY KEY (period_start, period_end)
                );
                CREATE INDEX ON {periods} (period_end);
                ALTER TABLE {periods} OWNER TO {owner}"
            );
        }
        define(&sql);
        Ok(())
    }

    fn define_view(&self, view: Part) -> Result<()> {
        let (name, owner) = (self.objects.sql(view), quoted(&self.objects.updates.owner_name()));
        let settings = match self.objects.part(view) {
            Some(_) if view == Part::Entries => return Ok(()),
            // Replacing a view would clear its settings. A view's are all words of PostgreSQL's own.
            Some(existing) => {
                let sql = "SELECT 'WITH (' || array_to_string(reloptions, ', ') || ')' FROM pg_class WHERE oid = $1";
                pg::query_one(View::Next, sql, &[Field::of_oid(existing.oid)], |row| row.get(0).text()).flatten()
            }
            None => None,
        };
        let (settings, query) = (settings.unwrap_or_default(), self.view_sql(view)?);
        define(&format!("CREATE OR REPLACE VIEW {name} {settings} AS {query}; ALTER VIEW {name} OWNER TO {owner}"));
        Ok(())
    }
}

/// Comments on a part and its columns, unless it has a comment.
fn describe(objects: &Objects, part: Part) -> Result<()> {
    let (comment, columns): (_, &[_]) = match part {
        Part::Entries => (
            "the entries, with the pending updates applied",
            &[
                (c"value", "the best answer for this key"),
                (c"unbiased", "the number to add up over keys"),
                (c"exact", "whether value is certainly the true one"),
            ],
        ),
        Part::Sketch => ("the sketch, with the pending updates applied", &[]),
        Part::History => ("a sketch for each kept period that took updates", &[]),
        Part::Updates => (
            "pending updates; insert (key, op, val) here",
            &[
                (c"op", "set or incr"),
                (c"seq", "the order in which updates apply; leave it to the table"),
                (c"batch", "many updates, from carbonyl4_write_monitor"),
                (c"at", "when the update happened"),
            ],
        ),
        Part::State => ("the sketch as of the last fold; change the options with carbonyl4_alter_monitor", &[]),
        Part::Periods => ("closed periods as of the last fold; read the history view instead", &[]),
    };
    let relation = objects.required(part)?;
    if !relation.has_comment() {
        let mut sql = format!(
            "COMMENT ON {} {relation} IS 'carbonyl4 monitor: {comment}';",
            if part.is_view() { "VIEW" } else { "TABLE" }
        );
        for (column, comment) in columns.iter().filter(|(column, _)| relation.column_type(column).is_some()) {
            sql += &format!("COMMENT ON COLUMN {relation}.{} IS '{comment}';", column.to_string_lossy());
        }
        define(&sql);
    }
    Ok(())
}
