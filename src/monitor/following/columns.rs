//! From a row of the query to an update.

use carbonyl4_core::{Key, KeyType, check_value};
use carbonyl4_time::{start_of_day, tamed};
use pgrx::PgSqlErrorCode;
use pgrx::pg_sys::{self, Oid};

use super::refusals::cannot_follow;
use crate::keys::{KeyColumn, KeyText};
use crate::monitor::definition::{GroupColumn, Monitor};
use crate::monitor::storage::Calendar;
use crate::pg::{self, Encoding, Field, Kind, Output, Result, SqlError, TimeZone};

/// Its key and its group are of the monitor's types.
#[derive(Clone, Copy)]
pub struct Update<'a> {
    pub group: Field<'a>,
    pub key: Field<'a>,
    pub value: f64,
    pub time: Option<i64>,
    /// How many rows it adds to those that have been counted: 0 for a correction, and -1 for taking one back.
    pub rows: i64,
    /// The sign of the row that it corrects or takes back, or 0 if it is a new row.
    pub corrects: i16,
    /// What it adds to the total of all rows. A SET does not show that.
    pub change: f64,
}

impl Update<'_> {
    pub fn sign(&self) -> i16 {
        if self.value < 0.0 { -1 } else { 1 }
    }
}

/// Each keeps different values different, and gives what `INSERT` would.
#[derive(Clone, Copy)]
enum Cast {
    AsItIs,
    /// To an integer of up to this many bits.
    Integer(u32),
    ToText,
}

#[derive(Clone, Copy)]
struct Source {
    index: usize,
    cast: Cast,
    column: KeyColumn,
    may_overflow: bool,
}

pub struct Columns {
    key: Source,
    group: Option<Source>,
    /// Each with its base type.
    val: Option<(usize, Oid)>,
    at: Option<(usize, Oid)>,
    calendar: Calendar,
    encoding: Encoding,
}

fn misfit(name: &str, given: Oid, hint: String) -> SqlError {
    let message = format!("column {name} of the query has the type {}, which does not fit", pg::type_name(given));
    SqlError::new(PgSqlErrorCode::ERRCODE_DATATYPE_MISMATCH, message).with_hint(hint)
}

/// Its text is not shown, as the writer may have no right to see the row.
fn unfit() -> SqlError {
    SqlError::invalid_parameter("a row has a key, a value or a time that no monitor can take")
}

impl Source {
    fn new(name: &str, (index, given): (usize, Oid), column: KeyColumn) -> Result<Self> {
        use pg_sys::{CIDROID, INETOID, INT2OID, INT4OID, INT8OID, TEXTOID, VARCHAROID};
        let bits = |oid| {
            [(INT2OID, 16), (INT4OID, 32), (INT8OID, 64)].into_iter().find(|(own, _)| *own == oid).map(|(_, bits)| bits)
        };
        let prints_one_way = |kind| {
            matches!(
                kind,
                Kind::Smallint
                    | Kind::Integer
                    | Kind::Bigint
                    | Kind::Uuid
                    | Kind::Enum
                    | Kind::PaddedText
                    | Kind::CString
                    | Kind::Date
                    | Kind::Macaddr
            )
        };
        // A domain could refuse a value, so it takes only its own.
        let cast = match (pg::base_type(given), column.type_oid) {
            (base, wanted) if given == wanted || base == wanted => Some(Cast::AsItIs),
            (TEXTOID | VARCHAROID, TEXTOID | VARCHAROID) | (CIDROID, INETOID) => Some(Cast::AsItIs),
            (base, TEXTOID | VARCHAROID) => Kind::checked(base).is_ok_and(prints_one_way).then_some(Cast::ToText),
            (base, wanted) => bits(base).and(bits(wanted)).map(Cast::Integer),
        };
        let or_spell =
            if matches!(column.type_oid, TEXTOID | VARCHAROID) { ", or pass it through carb_key" } else { "" };
        let hint = || format!("Cast it to the monitor's type, {}{or_spell}.", pg::type_name(column.type_oid));
        let may_overflow = bits(column.type_oid).is_some_and(|own| bits(pg::base_type(given)) > Some(own));
        cast.map(|cast| Self { index, cast, column, may_overflow }).ok_or_else(|| misfit(name, given, hint()))
    }

    #[inline(always)]
    fn cast<'a>(self, given: Field<'a>, spelling: &mut KeyText) -> Result<Field<'a>> {
        let datum = match self.cast {
            Cast::AsItIs => given.datum(),
            Cast::Integer(bits) => {
                let number = given.typed()?.and_then(|number| number.integer()).unwrap_or_default();
                Some(matches!(number >> (bits - 1), 0 | -1).then(|| number.into()).ok_or_else(unfit)?)
            }
            Cast::ToText => given.typed()?.map(|typed| spelling.of(typed).map(Output::copied)).transpose()?,
        };
        Ok(Field::of_output(self.column.type_oid, datum))
    }
}

impl Columns {
    pub fn check_names(monitor: &Monitor, columns: &[(String, Oid)]) -> Result<()> {
        let (is_gauge, has_groups) = (monitor.options.is_gauge(), monitor.group.0.is_some());
        let hint = format!(
            "Use AS to name the columns key{}{}. It may also have {}at.",
            if is_gauge { ", val" } else { "" },
            if has_groups { ", group_id" } else { "" },
            if is_gauge { "" } else { "val and " }
        );
        let count = |name: &str| columns.iter().filter(|(own, _)| own == name).count();
        let is_known = |name: &str| ["key", "val", "at"].contains(&name) || (has_groups && name == "group_id");
        let mut needed = ["key"].into_iter().chain(is_gauge.then_some("val")).chain(has_groups.then_some("group_id"));
        if let Some((name, _)) = columns.iter().find(|(name, _)| !is_known(name) || count(name) > 1) {
            let extra = if is_known(name) { "a second" } else { "a" };
            return Err(cannot_follow(&format!("has {extra} column named \"{name}\""), &hint));
        }
        needed
            .find(|name| count(name) == 0)
            .map_or(Ok(()), |name| Err(cannot_follow(&format!("has no column named {name}"), &hint)))
    }

    pub fn new(monitor: &Monitor, columns: &[(String, Oid)]) -> Result<Self> {
        use pg_sys::{DATEOID, FLOAT4OID, FLOAT8OID, INT2OID, INT4OID, INT8OID, NUMERICOID, TIMESTAMPTZOID};
        Self::check_names(monitor, columns)?;
        let find = |name: &str| columns.iter().position(|(own, _)| own == name).map(|index| (index, columns[index].1));
        let source = |name, column| Source::new(name, find(name).expect("the names are checked"), column);
        let plain =
            |name, types: &[Oid], hint: &str| match find(name).map(|(index, given)| (index, pg::base_type(given))) {
                Some((_, given)) if !types.contains(&given) => Err(misfit(name, given, hint.into())),
                found => Ok(found),
            };
        let numbers = [INT2OID, INT4OID, INT8OID, FLOAT4OID, FLOAT8OID, NUMERICOID];
        let stored = monitor.calendar()?;
        Ok(Self {
            key: source("key", monitor.key)?,
            group: monitor.group.0.map(|column| source("group_id", column)).transpose()?,
            val: plain("val", &numbers, "Make a number of it, as extract(epoch FROM ...) does of an interval.")?,
            at: plain(
                "at",
                &[TIMESTAMPTZOID, DATEOID],
                "It must be a timestamptz or a date. Give a timestamp its zone, as in ts AT TIME ZONE 'UTC'.",
            )?,
            calendar: stored.unwrap_or_else(|| Calendar {
                rules: TimeZone::named(&monitor.options.timezone),
                past: Default::default(),
            }),
            encoding: Encoding::of_database(),
        })
    }

    pub fn calendar(&self) -> &Calendar {
        &self.calendar
    }

    /// Where the key and the group are among the results.
    pub fn naming(&self) -> impl Iterator<Item = usize> {
        [Some(self.key), self.group].into_iter().flatten().map(|source| source.index)
    }

    pub fn at_index(&self) -> Option<usize> {
        self.at.map(|(index, _)| index)
    }

    /// Whether a key or a group can have more bits than the monitor's type.
    pub fn may_overflow(&self) -> bool {
        [Some(self.key), self.group].into_iter().flatten().any(|source| source.may_overflow)
    }

    /// The time that a value of `at` stands for.
    #[inline(always)]
    pub fn time_of(&self, at: Field<'_>) -> Option<i64> {
        let word = at.datum()?.value() as i64;
        let day = || start_of_day(&self.calendar, i64::from(word as i32).clamp(-3_000_000, 3_000_000));
        Some(if self.has_date() { day() } else { word })
    }

    pub fn has_date(&self) -> bool {
        self.at.is_some_and(|(_, base)| base == pg_sys::DATEOID)
    }

    /// `None` for a row with a NULL, and an error for one that a monitor cannot take.
    #[inline(always)]
    pub fn update<'a>(&self, row: &[Field<'a>], spelling: &mut KeyText) -> Result<Option<Update<'a>>> {
        let indexes = [
            Some(self.key.index),
            self.group.map(|group| group.index),
            self.val.map(|val| val.0),
            self.at.map(|at| at.0),
        ];
        if indexes.into_iter().flatten().any(|index| row[index].is_null()) {
            return Ok(None);
        }
        let value = self.val.and_then(|(index, base)| row[index].number(base)).unwrap_or(1.0);
        let time = self.at.and_then(|(index, _)| self.time_of(row[index]));
        if check_value(value).is_err() || time.is_some_and(|time| time != tamed(time)) {
            return Err(unfit());
        }
        let group = self.group.map_or(Ok(Field::of_boolean(true)), |group| group.cast(row[group.index], spelling))?;
        Ok(Some(Update {
            group,
            key: self.key.cast(row[self.key.index], spelling)?,
            value,
            time,
            rows: 1,
            corrects: 0,
            change: value,
        }))
    }

    /// A character that UTF-8 lacks raises an error, which must not fail the write.
    #[cold]
    fn check_encoding(&self, text: &[u8]) -> Result<()> {
        if text.is_ascii() { Ok(()) } else { pg::in_subtransaction(|| Ok(self.encoding.to_utf8(text))).map(drop) }
    }

    /// The key as a sketch holds it, or an error if none can.
    #[inline(always)]
    pub fn held_key<'a>(&self, key: Field<'a>, spelling: &'a mut KeyText) -> Result<Key<'a>> {
        if !self.encoding.is_utf8() && self.key.column.held == KeyType::Text {
            key.typed()?.map(|key| self.check_encoding(spelling.of(key)?)).transpose()?;
        }
        self.key.column.held_key(key, spelling, self.encoding)
    }

    /// What tells a group from others, or an error if it cannot be stored.
    #[inline(always)]
    pub fn group_text<'a>(&self, group: Field<'_>, spelling: &'a mut KeyText) -> Result<&'a [u8]> {
        let Some(typed) = self.group.and(group.typed()?) else { return Ok(&[]) };
        let text = spelling.of(typed)?;
        if GroupColumn::is_too_long(group, typed, text.len()) {
            return Err(unfit());
        }
        if self.encoding.is_utf8() { Ok(text) } else { self.check_encoding(text).map(|()| text) }
    }
}
