//! The one spelling of a key of any type. Sketches store it, so it is part of the format: see `docs/format.md`.

use std::fmt::{self, Display, Write};

use allocator_api2::vec::Vec;
use carbonyl4_core::{Error, MAX_KEY_BYTES};
use carbonyl4_time::{SECOND, Zone, tamed};

use crate::pg::{Context, Result, TimeZone, Typed, Value, calendar_date};

const MICROS_PER_DAY: i64 = 86_400_000_000;

/// A key being spelled, in the database's encoding. All of those agree with ASCII in every byte.
pub struct KeyText {
    /// The first `len` bytes are the text.
    buffer: Vec<u8, Context>,
    len: usize,
    /// That of a `timestamptz`, unless it is UTC.
    zone: Option<TimeZone>,
}

#[derive(Clone, Copy, PartialEq)]
enum Within {
    Row,
    Array,
}

impl Within {
    #[inline(always)]
    fn needs_quotes(self, part: &[u8]) -> bool {
        const fn special(brackets: [u8; 2]) -> [bool; 256] {
            let (mut table, mut byte) = ([false; 256], 0);
            while byte < 128 {
                let is_bracket = byte == brackets[0] || byte == brackets[1];
                table[byte as usize] = is_bracket || matches!(byte, b'"' | b'\\' | b',' | b' ' | b'\t'..=b'\r');
                byte += 1;
            }
            table
        }
        let special = if self == Self::Row { &const { special(*b"()") } } else { &const { special(*b"{}") } };
        part.iter().fold(part.is_empty(), |found, byte| found | special[usize::from(*byte)])
            || (self == Self::Array && part.eq_ignore_ascii_case(b"NULL"))
    }
}

fn offset_text(ahead: i64) -> String {
    let (sign, seconds) = (if ahead < 0 { '-' } else { '+' }, ahead.abs() / SECOND);
    format!("{sign}{:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60)
}

impl Write for KeyText {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.put(text.as_bytes());
        Ok(())
    }
}

impl KeyText {
    pub fn new(context: Context) -> Self {
        Self { buffer: Vec::new_in(context), len: 0, zone: None }
    }

    /// For text that is to be read as another type, where a cast would go by the session's time zone.
    pub fn in_session_zone(context: Context) -> Self {
        Self { zone: Some(TimeZone::of_session()), ..Self::new(context) }
    }

    #[inline(always)]
    fn put(&mut self, bytes: &[u8]) {
        let end = self.len + bytes.len();
        if end > self.buffer.len() {
            self.grow(end);
        }
        self.buffer[self.len..end].copy_from_slice(bytes);
        self.len = end;
    }

    #[cold]
    fn grow(&mut self, len: usize) {
        self.buffer.resize(2 * len.max(16), 0);
    }

    /// Spells one value.
    pub fn of(&mut self, value: Typed) -> Result<&[u8]> {
        self.len = 0;
        self.push(value)?;
        self.finish()
    }

    /// Spells the values as a row.
    #[inline(always)]
    pub fn of_row(&mut self, parts: impl Iterator<Item = Option<Typed>>) -> Result<&[u8]> {
        self.len = 0;
        self.push_row(parts)?;
        self.finish()
    }

    fn finish(&self) -> Result<&[u8]> {
        self.make_sure_of(0).map(|()| &self.buffer[..self.len])
    }

    /// Checked as the text grows, as each level of nesting can double it.
    #[inline(always)]
    fn make_sure_of(&self, room: usize) -> Result<()> {
        let len = self.len + room;
        if len > MAX_KEY_BYTES { Err(Error::KeyTooLong(len).into()) } else { Ok(()) }
    }

    fn show(&mut self, shown: impl Display) {
        write!(self, "{shown}").expect("writing to memory cannot fail");
    }

    #[inline(always)]
    fn push(&mut self, value: Typed) -> Result<()> {
        if let Some(number) = value.integer() {
            self.put(itoa::Buffer::new().format(number).as_bytes());
            return Ok(());
        }
        match value.text() {
            Some(text) => self.push_text(text),
            None => self.push_any(value),
        }
    }

    #[inline(always)]
    fn push_text(&mut self, text: &[u8]) -> Result<()> {
        self.make_sure_of(text.len()).map(|()| self.put(text))
    }

    #[inline(never)]
    fn push_any(&mut self, value: Typed) -> Result<()> {
        const INFINITE: [&str; 2] = ["Infinity", "-Infinity"];
        match value.value()? {
            Value::Integer(number) => self.show(number),
            Value::Text(text) => self.push_text(text)?,
            Value::Real(number) if number.is_infinite() => self.show(INFINITE[usize::from(number < 0.0)]),
            Value::Double(number) if number.is_infinite() => self.show(INFINITE[usize::from(number < 0.0)]),
            // The shortest digits, and no exponent, so that a float is spelled like the numeric that is written the
            // same. Adding 0 turns -0 into 0.
            Value::Real(number) => self.show(number + 0.0),
            Value::Double(number) => self.show(number + 0.0),
            Value::Date(i32::MAX) | Value::Timestamp { micros: i64::MAX, .. } => self.show("infinity"),
            Value::Date(i32::MIN) | Value::Timestamp { micros: i64::MIN, .. } => self.show("-infinity"),
            Value::Date(days) => self.push_date(days, ""),
            Value::Timestamp { micros, is_utc } => {
                let ahead = self.zone.as_ref().filter(|_| is_utc).map(|zone| zone.offset(tamed(micros)).ahead);
                let (micros, zone) = (micros + ahead.unwrap_or(0), ahead.map(offset_text));
                let time = micros.rem_euclid(MICROS_PER_DAY);
                let (seconds, fraction) = (time / 1_000_000, format!(".{:06}", time % 1_000_000));
                let (hour, minute, second) = (seconds / 3600, seconds / 60 % 60, seconds % 60);
                let (fraction, zone) =
                    (fraction.trim_end_matches(['0', '.']), zone.as_deref().unwrap_or(if is_utc { "+00" } else { "" }));
                let time = format_args!(" {hour:02}:{minute:02}:{second:02}{fraction}{zone}");
                self.push_date(micros.div_euclid(MICROS_PER_DAY) as i32, time);
            }
            Value::HighByte(byte) => self.show(format_args!("\\{byte:03o}")),
            Value::Bytes(bytes) => {
                self.make_sure_of(2 + 2 * bytes.len())?;
                self.show("\\x");
                bytes.iter().for_each(|byte| self.show(format_args!("{byte:02x}")));
            }
            Value::Row(fields) => self.push_row(fields.into_iter())?,
            Value::Array { lengths, lower_bounds, elements } => {
                if lower_bounds.iter().any(|lower| *lower != 1) {
                    for (&lower, &length) in lower_bounds.iter().zip(lengths) {
                        self.show(format_args!("[{lower}:{}]", i64::from(lower) + i64::from(length) - 1));
                    }
                    self.show("=");
                }
                self.push_array(lengths, &elements)?;
            }
        }
        Ok(())
    }

    fn push_date(&mut self, days: i32, time: impl Display) {
        let [year, month, day] = calendar_date(days);
        let (year, era) = if year > 0 { (year, "") } else { (1 - year, " BC") };
        self.show(format_args!("{year:04}-{month:02}-{day:02}{time}{era}"));
    }

    #[inline(always)]
    fn push_row(&mut self, fields: impl Iterator<Item = Option<Typed>>) -> Result<()> {
        self.put(b"(");
        for (index, field) in fields.enumerate() {
            if index > 0 {
                self.put(b",");
            }
            field
                .map(
                    #[inline(always)]
                    |field| self.push_part(field, Within::Row),
                )
                .transpose()?;
        }
        self.put(b")");
        Ok(())
    }

    fn push_array(&mut self, lengths: &[i32], elements: &[Option<Typed>]) -> Result<()> {
        self.put(b"{");
        if let [length, inner @ ..] = lengths {
            for (index, slice) in elements.chunks((elements.len() / (*length).max(1) as usize).max(1)).enumerate() {
                if index > 0 {
                    self.put(b",");
                }
                match slice[0] {
                    _ if !inner.is_empty() => self.push_array(inner, slice)?,
                    Some(element) => self.push_part(element, Within::Array)?,
                    None => self.show("NULL"),
                }
                self.make_sure_of(0)?;
            }
        }
        self.put(b"}");
        Ok(())
    }

    #[inline(always)]
    fn push_part(&mut self, part: Typed, within: Within) -> Result<()> {
        let start = self.len;
        self.push(part)?;
        if part.integer().is_none() && within.needs_quotes(&self.buffer[start..self.len]) {
            self.quote_from(start, within);
        }
        self.make_sure_of(0)
    }

    fn quote_from(&mut self, start: usize, within: Within) {
        let mut part = Vec::new_in(Context::current());
        part.extend_from_slice(&self.buffer[start..self.len]);
        self.len = start;
        self.put(b"\"");
        for byte in part {
            if matches!(byte, b'"' | b'\\') {
                self.put(&[if within == Within::Row { byte } else { b'\\' }]);
            }
            self.put(&[byte]);
        }
        self.put(b"\"");
    }
}
