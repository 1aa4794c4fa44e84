//! Reading and writing the pieces of the format: numbers, keys and updates.

use std::hint::select_unpredictable;

use super::ensure;
use crate::model::{Error, Inet, Key, KeyType, Op, Result};
use crate::storage::Bound;

/// The most bytes that a varint takes.
pub(crate) const MAX_VARINT_BYTES: usize = 9;
/// Every whole number below this is a double.
const WHOLE_LIMIT: u64 = 1 << 53;
/// Every whole number below this is a [`Bound`].
const WHOLE_BOUND_LIMIT: u32 = 1 << 21;
const UNKNOWN_BOUND: u32 = 0xF8;
/// The least bound of the coarse form, which reaches up to 2^48.
const LEAST_COARSE: Bound = Bound::above(1.0 / 65_536.0);

/// A number as an integer, if it can be packed as one without loss.
#[inline(always)]
pub(super) fn as_whole(number: f64) -> Option<i64> {
    let whole = number as i64;
    (((whole as f64).to_bits() == number.to_bits()) & (whole.unsigned_abs() < WHOLE_LIMIT)).then_some(whole)
}

#[inline(always)]
pub(super) fn zigzag(number: i64) -> u64 {
    (number << 1 ^ number >> 63) as u64
}

#[inline(always)]
pub(super) fn unzigzag(code: u64) -> i64 {
    (code >> 1) as i64 ^ -((code & 1) as i64)
}

/// A number of up to 56 bits, and its length in bytes. The low bits give that length, so that reading takes no loop.
#[inline(always)]
fn short_varint(number: u64) -> (u64, usize) {
    let len = ((number | 1).ilog2() as u8 / 7 + 1) as usize;
    ((number << 1 | 1) << (len - 1), len)
}

/// The most bytes that [`Sink::put_update`] writes for this key.
#[inline(always)]
pub(crate) fn max_update_bytes(key: Key<'_>) -> usize {
    key.with_bytes(<[u8]>::len) + 3 + MAX_VARINT_BYTES
}

/// Where bytes go: into a buffer, into a count, or into a comparison. All of it is in the newest format.
pub(crate) trait Sink {
    fn put(&mut self, bytes: &[u8]);

    /// Leaves room for `len` bytes, and returns where it is.
    fn skip(&mut self, len: usize) -> usize;

    /// Puts bytes in room that was left for them.
    fn fill(&mut self, at: usize, bytes: &[u8]);

    /// Puts the low `len` bytes of `word`.
    #[inline(always)]
    fn put_word(&mut self, word: u64, len: usize) {
        self.put(&word.to_le_bytes()[..len]);
    }

    #[inline(always)]
    fn put_double(&mut self, number: f64) {
        self.put_word(number.to_bits(), 8);
    }

    #[inline(always)]
    fn put_varint(&mut self, number: u64) {
        if number >> 56 == 0 {
            let (word, len) = short_varint(number);
            return self.put_word(word, len);
        }
        self.put_word(0, 1);
        self.put_word(number, 8);
    }

    #[inline(always)]
    fn put_signed(&mut self, number: i64) {
        self.put_varint(zigzag(number));
    }

    /// For a whole number or the difference of two. Entries have these at random, so it takes no branch.
    #[inline(always)]
    fn put_whole_if(&mut self, is_wanted: bool, number: i64) {
        let (word, len) = short_varint(zigzag(number));
        self.put_word(word, len * usize::from(is_wanted));
    }

    #[inline(always)]
    fn put_bound_if(&mut self, is_wanted: bool, bound: Bound) {
        let whole = (bound.min(Bound::above((WHOLE_BOUND_LIMIT - 1).into())).get() as i32) as u32;
        let is_whole = Bound::above(whole.into()) == bound;
        let coarse = bound.0.wrapping_sub(LEAST_COARSE.0).rotate_right(Bound::FINE_BITS);
        // The last form that applies is taken.
        let forms = [
            (bound == Bound::UNKNOWN, UNKNOWN_BOUND, 1),
            (is_whole, whole << 3 | 4, 3),
            (coarse < 0x2000, coarse << 3 | 6, 2),
            (is_whole & (whole < 0x2000), whole << 3 | 2, 2),
            (is_whole & (whole < 31), whole << 3, 1),
        ];
        let choose = |chosen, (applies, word, len)| select_unpredictable(applies, (word, len), chosen);
        let (word, len) = forms.into_iter().fold((bound.0 << 1 | 1, 4), choose);
        self.put_word(word.into(), len * usize::from(is_wanted));
    }

    #[inline(always)]
    fn put_key(&mut self, key: Key<'_>) {
        match key {
            Key::Bigint(number) => return self.put_signed(number),
            Key::Text(text) => self.put_varint(text.as_bytes().len() as u64),
            Key::Uuid(_) | Key::Inet(_) => {}
        }
        key.with_bytes(|bytes| self.put(bytes));
    }

    #[inline(always)]
    fn put_update(&mut self, key: Key<'_>, op: Op, value: f64) {
        self.put_key(key);
        let is_set = u64::from(op == Op::Set);
        if let Some(whole) = as_whole(value) {
            return self.put_varint(zigzag(whole) << 2 | is_set);
        }
        self.put_varint(2 | is_set);
        self.put_double(value);
    }
}

pub(crate) struct Writer<'a> {
    out: &'a mut [u8],
    pub written: usize,
}

impl<'a> Writer<'a> {
    /// It may scribble on the bytes just past what it has written.
    #[inline(always)]
    pub fn new(out: &'a mut [u8]) -> Self {
        Self { out, written: 0 }
    }
}

impl Sink for Writer<'_> {
    #[inline(always)]
    fn put(&mut self, bytes: &[u8]) {
        self.out[self.written..][..bytes.len()].copy_from_slice(bytes);
        self.written += bytes.len();
    }

    #[inline(always)]
    fn skip(&mut self, len: usize) -> usize {
        self.written += len;
        self.written - len
    }

    #[inline(always)]
    fn fill(&mut self, at: usize, bytes: &[u8]) {
        self.out[at..][..bytes.len()].copy_from_slice(bytes);
    }

    #[inline(always)]
    fn put_word(&mut self, word: u64, len: usize) {
        match self.out.get_mut(self.written..self.written + 8) {
            Some(room) => room.copy_from_slice(&word.to_le_bytes()),
            None => self.out[self.written..][..len].copy_from_slice(&word.to_le_bytes()[..len]),
        }
        self.written += len;
    }
}

/// Counts bytes.
impl Sink for usize {
    #[inline(always)]
    fn put(&mut self, bytes: &[u8]) {
        *self += bytes.len();
    }

    #[inline(always)]
    fn put_word(&mut self, _: u64, len: usize) {
        *self += len;
    }

    #[inline(always)]
    fn skip(&mut self, len: usize) -> usize {
        std::mem::replace(self, *self + len)
    }

    #[inline(always)]
    fn fill(&mut self, _: usize, _: &[u8]) {}
}

/// Checks that bytes are just what would be written, which gives each value one stored form.
pub(super) struct Matcher<'a> {
    expected: &'a [u8],
    matched: usize,
    differs: bool,
}

impl<'a> Matcher<'a> {
    pub fn new(expected: &'a [u8]) -> Self {
        Self { expected, matched: 0, differs: false }
    }

    pub fn finish(self) -> Result<()> {
        ensure!(!self.differs && self.matched == self.expected.len(), "a number is not packed as the format requires");
        Ok(())
    }
}

impl Sink for Matcher<'_> {
    fn put(&mut self, bytes: &[u8]) {
        let at = self.skip(bytes.len());
        self.fill(at, bytes);
    }

    fn skip(&mut self, len: usize) -> usize {
        self.matched.skip(len)
    }

    fn fill(&mut self, at: usize, bytes: &[u8]) {
        self.differs |= self.expected.get(at..at + bytes.len()) != Some(bytes);
    }
}

/// A cursor that fails, and never panics, on bytes of any kind.
#[derive(Clone)]
pub(crate) struct Reader<'a> {
    rest: &'a [u8],
}

#[cold]
pub(super) fn cut_short() -> Error {
    Error::Malformed("data ends too early".into())
}

impl<'a> Reader<'a> {
    #[inline(always)]
    pub fn new(bytes: &'a [u8]) -> Self {
        Self { rest: bytes }
    }

    #[inline(always)]
    pub fn rest(&self) -> &'a [u8] {
        self.rest
    }

    pub fn finish(self) -> Result<()> {
        ensure!(self.rest.is_empty(), "{} bytes are left over", self.rest.len());
        Ok(())
    }

    #[inline(always)]
    pub fn take(&mut self, len: usize) -> Result<&'a [u8]> {
        self.rest.split_off(..len).ok_or_else(cut_short)
    }

    #[inline(always)]
    pub fn array<const N: usize>(&mut self) -> Result<[u8; N]> {
        let (array, rest) = self.rest.split_first_chunk().ok_or_else(cut_short)?;
        self.rest = rest;
        Ok(*array)
    }

    /// The next eight bytes, with zeros for any past the end.
    #[inline(always)]
    pub fn peek(&self) -> u64 {
        match self.rest.first_chunk() {
            Some(word) => u64::from_le_bytes(*word),
            None => self.rest.iter().rfold(0, |word, byte| word << 8 | u64::from(*byte)),
        }
    }

    /// A number of 1 to 8 bytes.
    #[inline(always)]
    pub fn word(&mut self, len: usize) -> Result<u64> {
        let word = self.peek();
        self.take(len)?;
        Ok(word & u64::MAX >> (64 - 8 * len))
    }

    #[inline(always)]
    pub fn double(&mut self) -> Result<f64> {
        self.array().map(f64::from_le_bytes)
    }

    #[inline(always)]
    pub fn varint(&mut self) -> Result<u64> {
        let word = self.peek();
        if word as u8 == 0 {
            self.take(1)?;
            return self.array().map(u64::from_le_bytes);
        }
        let len = word.trailing_zeros() as usize + 1;
        self.take(len)?;
        Ok(word << (64 - 8 * len) >> (64 - 7 * len))
    }

    #[inline(always)]
    pub fn signed(&mut self) -> Result<i64> {
        self.varint().map(unzigzag)
    }

    #[inline(always)]
    pub fn bound(&mut self) -> Result<Bound> {
        let word = self.peek();
        if word & 1 == 1 {
            let bound = Bound((self.word(4)? >> 1) as u32);
            ensure!(bound < Bound::UNKNOWN, "a bound is not a finite number");
            return Ok(bound);
        }
        let word = self.word(0x0203_0201 >> ((word & 6) * 4) & 0xFF)? as u32;
        let coarse = Bound((word >> 3 << Bound::FINE_BITS).wrapping_add(LEAST_COARSE.0));
        let bound = select_unpredictable(word & 6 == 6, coarse, Bound::above((word >> 3).into()));
        Ok(if word == UNKNOWN_BOUND { Bound::UNKNOWN } else { bound })
    }

    #[inline(always)]
    pub fn key(&mut self, key_type: KeyType, is_packed: bool) -> Result<Key<'a>> {
        let len = match key_type {
            KeyType::Bigint if is_packed => return self.signed().map(Key::Bigint),
            KeyType::Bigint => return Ok(Key::Bigint(i64::from_le_bytes(self.array()?))),
            KeyType::Text if is_packed => self.varint()? as usize,
            KeyType::Text => u16::from_le_bytes(self.array()?).into(),
            KeyType::Uuid => 16,
            KeyType::Inet => Inet::encoded_len(*self.rest.first().ok_or_else(cut_short)?),
        };
        Ok(Key::from_bytes(key_type, self.take(len)?))
    }

    #[inline(always)]
    pub fn update(&mut self, key_type: KeyType) -> Result<(Key<'a>, Op, f64)> {
        let (key, head) = (self.key(key_type, true)?, self.varint()?);
        let op = if head & 1 == 1 { Op::Set } else { Op::Increment };
        Ok((key, op, if head & 2 == 0 { unzigzag(head >> 2) as f64 } else { self.double()? }))
    }

    /// An update of format 1.
    pub fn unpacked_update(&mut self, key_type: KeyType) -> Result<(Key<'a>, Op, f64)> {
        let [code] = self.array()?;
        ensure!(code <= 1, "op code {code} is neither 0 nor 1");
        Ok((self.key(key_type, false)?, if code == 1 { Op::Set } else { Op::Increment }, self.double()?))
    }
}
