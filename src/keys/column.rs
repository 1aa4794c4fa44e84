//! How the values of a column of any type become the keys of a sketch, and come back.

use carbonyl4_core::{Error, Key, KeyType};
use pgrx::PgSqlErrorCode;
use pgrx::pg_sys::{self, Oid};

use super::KeyText;
use crate::pg::{
    self, Context, Encoding, Extension, Field, Kind, Output, OwnedField, Result, RowType, Scratch, SqlError, View,
};

/// The type of the `key` column, or of `group_id`.
#[derive(Clone, Copy)]
pub struct KeyColumn {
    pub type_oid: Oid,
    pub held: KeyType,
    /// Whether the sketch holds the text of `carb_key`, as no cast gives a key.
    pub is_spelled: bool,
}

impl KeyColumn {
    pub fn new(type_oid: Oid) -> Self {
        let cast = |type_oid| match type_oid {
            pg_sys::INT8OID | pg_sys::INT4OID | pg_sys::INT2OID => Some(KeyType::Bigint),
            pg_sys::TEXTOID | pg_sys::VARCHAROID => Some(KeyType::Text),
            pg_sys::UUIDOID => Some(KeyType::Uuid),
            pg_sys::INETOID | pg_sys::CIDROID => Some(KeyType::Inet),
            _ => None,
        };
        let held = cast(type_oid).or_else(|| cast(pg::base_type(type_oid)));
        Self { type_oid, held: held.unwrap_or(KeyType::Text), is_spelled: held.is_none() }
    }

    /// For the `option` of a new monitor.
    pub fn checked(option: &str, type_oid: Oid) -> Result<Self> {
        let is_anonymous = [pg_sys::RECORDOID, pg_sys::RECORDARRAYOID, pg_sys::UNKNOWNOID].contains(&type_oid);
        let refusal = || {
            let name = Field::of_output(pg_sys::REGTYPEOID, Some(type_oid.into())).shown().unwrap_or_default();
            let message = format!("{option} must be a named type that carb_key takes, not {name}");
            SqlError::invalid_parameter(message).with_hint("Write a type such as text, bigint, uuid or inet.")
        };
        if is_anonymous || !pg::is_type(type_oid) || Kind::checked(type_oid).is_err() {
            Err(refusal())
        } else {
            Ok(Self::new(type_oid))
        }
    }

    /// SQL for the key of a pending row, as the sketch holds it. `carb_key` itself takes any type, so another role's
    /// overload of it could be a better match.
    pub fn held_sql(self, extension: &Extension) -> String {
        if self.is_spelled {
            format!("{extension}.carbonyl4_monitor_key(ROW(key))")
        } else {
            format!("key::{}", self.held)
        }
    }

    /// A value that a caller has given, as one of this type. It goes by way of text, as a cast could round or cut it,
    /// and so name another key. What it does not refuse comes out as `INSERT` would have it.
    pub fn coerced(self, given: Field<'_>) -> Result<Field<'static>> {
        let (context, given_type) = (Context::current(), given.type_oid());
        let wants_text = !self.is_spelled && self.held == KeyType::Text;
        Ok(match given.typed().ok().flatten() {
            _ if given_type == self.type_oid => OwnedField::new(given, context).leaked(),
            Some(typed) if !wants_text || Self::new(given_type).takes_as_is(pg_sys::TEXTOID) => {
                let parsed = Field::parse(self.type_oid, KeyText::in_session_zone(context).of(typed)?);
                if pg::may_round(given_type, self.type_oid) { self.cast_exactly(given)? } else { parsed }
            }
            _ => {
                let text = pg::query_one(View::Caller, "SELECT $1::pg_catalog.text", &[given], |row| {
                    Ok(OwnedField::new(row.get(0), context))
                });
                Field::parse(
                    self.type_oid,
                    text.expect("the query has a row").get().bytes(pg_sys::TEXTOID)?.unwrap_or_default(),
                )
            }
        })
    }

    /// Likewise for a text that means the same to every role, as the keys of a ranking do when they are looked up.
    pub fn plainly_parsed(self, given: Field<'_>) -> Result<Option<Field<'static>>> {
        let is_plain = [pg_sys::INT8OID, pg_sys::UUIDOID, pg_sys::INETOID].contains(&self.type_oid);
        let text = if is_plain && given.type_oid() == pg_sys::TEXTOID { given.bytes(pg_sys::TEXTOID)? } else { None };
        Ok(text.map(|text| Field::parse(self.type_oid, text)))
    }

    /// A float's text says too little of its value, and a float reads any text.
    fn cast_exactly(self, given: Field<'_>) -> Result<Field<'static>> {
        let context = Context::current();
        let cast = pg::with_fixed_settings(&[(c"extra_float_digits", c"1")], || {
            let [own, its] = [self.type_oid, given.type_oid()].map(pg::type_name);
            let sql = format!("SELECT $1::{own} WHERE $1::{own}::{its} = $1 OR $1::{own}::text = $1::text");
            pg::query_one(View::Caller, &sql, &[given], |row| Ok(OwnedField::new(row.get(0), context)))
        });
        cast.map(|value| value.leaked()).ok_or_else(|| {
            let (value, name) = (given.shown().unwrap_or_default(), pg::type_name(self.type_oid));
            let message = format!("{value:.64} would be rounded as a value of type {name}");
            SqlError::invalid_parameter(message).with_hint(format!("If that is what you want, cast it to {name}."))
        })
    }

    /// Whether values of another type are the same keys, as they are.
    pub fn takes_as_is(self, given: Oid) -> bool {
        let other = Self::new(given);
        given == self.type_oid || (!self.is_spelled && !other.is_spelled && self.held == other.held)
    }

    /// The key that a sketch holds for a value of this type.
    #[inline(always)]
    pub fn held_key<'a>(self, value: Field<'a>, spelling: &'a mut KeyText, encoding: Encoding) -> Result<Key<'a>> {
        let missing = || SqlError::null_value("key must not be null");
        if self.is_spelled {
            return Ok(Key::trusted_text(encoding.to_utf8(spelling.of(value.typed()?.ok_or_else(missing)?)?))?);
        }
        value.key(encoding)?.ok_or_else(missing)
    }

    /// The `FROM` and the column `key` for the entries that the function `list` gives. A cast would read arrays by
    /// `array_nulls`, and take the number of a `regclass` for a name.
    pub fn entries_sql(self, list: &str, sketch: &str, extension: &Extension) -> [String; 2] {
        let (name, entries) = (pg::type_name(self.type_oid), format!("{extension}.{list}({sketch}) AS entries"));
        if matches!(Kind::checked(self.type_oid), Ok(Kind::Array | Kind::Row | Kind::Oid)) {
            let parsed = format!("{extension}.carbonyl4_monitor_value(entries.key) AS parsed (key {name})");
            return [format!("{entries}, {parsed}"), "parsed.key".into()];
        }
        [entries, format!("key::{name}")]
    }

    /// Refuses a key that is too long, or that the monitor's view could not read back.
    #[inline]
    pub fn check(self, key: Field<'_>) -> Result<()> {
        if self.held == KeyType::Text
            && let Some(key) = key.typed()?
        {
            let mut spelling = KeyText::new(Context::current());
            let text = spelling.of(key)?;
            Key::trusted_text(Encoding::of_database().to_utf8(text))?;
            // A domain in a user's type may take 1.50 and refuse its spelling, 1.5.
            if self.is_spelled && self.type_oid.to_u32() >= pg_sys::FirstNormalObjectId {
                Field::parse(self.type_oid, text);
            }
        }
        Ok(())
    }

    fn check_type(self, given: Option<KeyType>) -> Result<()> {
        let Some(given) = given.filter(|given| *given != self.held) else { return Ok(()) };
        let hint =
            if self.is_spelled { "Pass the keys through carb_key." } else { "Cast the keys to the monitor's type." };
        Err(SqlError::from(Error::KeyTypeMismatch { expected: self.held, given }).with_hint(hint))
    }

    /// Refuses keys of the `given` type that the column could not have had, as the monitor's view could not show them.
    /// `each` visits them, if it is asked to.
    pub fn check_keys(
        self,
        given: Option<KeyType>,
        each: impl FnOnce(&mut dyn FnMut(Key<'_>) -> Result<()>) -> Result<()>,
    ) -> Result<()> {
        self.check_type(given)?;
        let encoding = Encoding::of_database();
        match self.type_oid {
            pg_sys::INT8OID | pg_sys::UUIDOID | pg_sys::INETOID => return Ok(()),
            pg_sys::TEXTOID | pg_sys::VARCHAROID if encoding.is_utf8() => return Ok(()),
            _ => {}
        }
        let (mut scratch, mut spelling) = (Scratch::new(), KeyText::new(Context::current()));
        each(&mut |key| match (self.type_oid, key) {
            (pg_sys::INT4OID, Key::Bigint(number)) if i32::try_from(number).is_ok() => Ok(()),
            _ => scratch.run(|| self.value_of(key, &mut spelling, encoding).map(drop)),
        })
    }

    /// The key of the row that holds many. A domain may refuse NULL, so there it is the `first`, which nothing reads.
    /// The domain's checks do not run, as they are code that the writer may have no right to.
    pub fn stand_in(self, first: Option<Key<'_>>) -> Result<Field<'static>> {
        self.check_type(first.map(|key| key.key_type()))?;
        let base = Self { type_oid: pg::base_type(self.type_oid), ..self };
        let value_of = |key| base.value_of(key, &mut KeyText::new(Context::current()), Encoding::of_database());
        let value = first.filter(|_| base.type_oid != self.type_oid).map(value_of).transpose()?;
        Ok(Field::of_output(self.type_oid, value.and_then(Field::datum)))
    }

    /// The value of the column that a sketch holds as `key`.
    pub fn value_of(self, key: Key<'_>, spelling: &mut KeyText, encoding: Encoding) -> Result<Field<'static>> {
        let text = Field::of_output(pg_sys::TEXTOID, Some(pg::key_to_text(key, encoding)));
        let text = text.bytes(pg_sys::TEXTOID)?.unwrap_or_default();
        let value = Field::parse(self.type_oid, text);
        if spelling.of(value.typed()?.expect("parsed text is not NULL"))? == text {
            return Ok(value);
        }
        let message = format!(
            "key \"{}\" is not as carb_key spells a {}",
            encoding.to_string(text),
            pg::type_name(self.type_oid)
        );
        Err(SqlError::new(PgSqlErrorCode::ERRCODE_INVALID_TEXT_REPRESENTATION, message)
            .with_hint("Pass the keys through carb_key."))
    }
}

sql_function! {
    fn carbonyl4_monitor_key(call) {
        let Some(&Some(key)) = call.fields(0)?.first() else { return Ok(None) };
        Ok(Some(Output::copied(KeyText::new(Context::current()).of(key)?)))
    }
}

sql_function! {
    /// The reverse, for the type that the caller names.
    fn carbonyl4_monitor_value(call) {
        let result: &RowType<1> = call.site(|context| RowType::of_caller(call, context))?;
        Ok(Field::parse(result.first_type(), call.bytes(0)).datum().map(|value| result.row([value])))
    }
}
