//! Reading the `key, op, val` of an input row. This is the hot path: an ordinary row allocates nothing, and is not
//! validated as UTF-8 or folded to lower case.

use carbonyl4_core::{Key, Op};

use crate::pg::{Call, Encoding, KeyReader, Result, SqlError};

/// Where a function has the parts of an update among its arguments.
#[derive(Clone, Copy)]
pub struct Columns {
    pub key: usize,
    /// `None` if every row is an increment.
    pub op: Option<usize>,
    pub value: usize,
}

impl Columns {
    /// `(state, key, op, val)`
    pub const WITH_OP: Self = Self { key: 1, op: Some(2), value: 3 };
    /// `(state, key, val)`
    pub const WITHOUT_OP: Self = Self { key: 1, op: None, value: 2 };

    /// A row with a NULL key or value is skipped, as in built-in aggregates.
    #[inline(always)]
    pub fn is_skipped(self, call: Call<'_>) -> bool {
        call.arg(self.key).is_none() || call.arg(self.value).is_none()
    }
}

/// Every byte of a spelling of up to 10 bytes, and its length.
#[derive(Clone, Copy)]
struct Fingerprint([u64; 2]);

impl Fingerprint {
    /// Matches no spelling, as none is empty.
    const NONE: Self = Self([0; 2]);

    /// Streams mix the ops at random, so the spellings of both must take the same branches. So the quicker form for up
    /// to four bytes is used only while `all_short` says that no longer spelling is about.
    #[inline(always)]
    fn of(spelling: &[u8], all_short: bool) -> Option<Self> {
        let len = spelling.len();
        let pair_at = |start: usize| u64::from(spelling[start]) | u64::from(spelling[start + 1]) << 8;
        let from_pairs = |[a, b, c, d, e]: [u64; 5]| Self([a | b << 16 | c << 32 | d << 48, len as u64 | e << 16]);
        match len {
            2..=4 if all_short => Some(Self([pair_at(0) | pair_at(len - 2) << 16, len as u64])),
            2..=10 if !all_short => {
                let near = |start: usize| pair_at(start.min(len - 2));
                Some(from_pairs([near(0), near(2), near(4), near(6), near(8)]))
            }
            1 => Some(Self([spelling[0].into(), 1])),
            _ => None,
        }
    }

    #[inline(always)]
    fn matches(self, other: Self) -> bool {
        (self.0[0] ^ other.0[0]) | (self.0[1] ^ other.0[1]) == 0
    }
}

/// Reads the rows of one aggregate.
pub struct RowReader {
    keys: KeyReader,
    /// How the stream last spelled each op, by `Op as usize`.
    spellings: [Fingerprint; 2],
    all_short: bool,
}

impl RowReader {
    pub fn new(call: Call<'_>, columns: Columns) -> Result<Self> {
        Ok(Self { keys: KeyReader::of_arg(call, columns.key)?, spellings: [Fingerprint::NONE; 2], all_short: true })
    }

    /// Passes a row that is not skipped to `take`.
    #[inline(always)]
    pub fn read<'a>(
        &mut self,
        call: Call<'a>,
        columns: Columns,
        take: impl FnOnce(Key<'a>, Op, f64) -> carbonyl4_core::Result<()>,
    ) -> Result<()> {
        let op = match columns.op {
            Some(index) => self.op(call, index)?,
            None => Op::Increment,
        };
        let value = call.float(columns.value);
        self.keys.read_into(
            call,
            columns.key,
            #[inline(always)]
            |key| Ok(take(key, op, value)?),
        )
    }

    /// The same for a row that is not skipped, and needs no checks and no help from PostgreSQL.
    #[inline(always)]
    pub fn read_plain<'a, T>(
        &self,
        call: Call<'a>,
        columns: Columns,
        take: impl FnOnce(Key<'a>, Op, f64) -> T,
    ) -> Option<T> {
        let value = call.arg(columns.value).map(|_| call.float(columns.value))?;
        let op = match columns.op {
            Some(index) => self.known_op(call.bytes_in_place(index)?)?,
            None => Op::Increment,
        };
        self.keys.read_plain(
            call,
            columns.key,
            #[inline(always)]
            |key| take(key, op, value),
        )
    }

    #[inline(always)]
    fn known_op(&self, spelling: &[u8]) -> Option<Op> {
        let seen = Fingerprint::of(spelling, self.all_short)?;
        let [is_increment, is_set] = self.spellings.map(|known| seen.matches(known));
        (is_increment | is_set).then_some(if is_set { Op::Set } else { Op::Increment })
    }

    #[inline(always)]
    fn op(&mut self, call: Call<'_>, index: usize) -> Result<Op> {
        if call.arg(index).is_none() {
            return Err(null_op());
        }
        let spelling = call.bytes(index);
        self.known_op(spelling).map_or_else(|| self.learn(spelling), Ok)
    }

    #[cold]
    fn learn(&mut self, spelling: &[u8]) -> Result<Op> {
        let op = Op::parse(Encoding::of_database().to_utf8(spelling))?;
        if self.all_short && spelling.len() > 4 {
            (self.all_short, self.spellings) = (false, [Fingerprint::NONE; 2]);
        }
        let remembered = &mut self.spellings[op as usize];
        *remembered = Fingerprint::of(spelling, self.all_short).unwrap_or(*remembered);
        Ok(op)
    }
}

#[cold]
fn null_op() -> SqlError {
    SqlError::null_value("op must not be null").with_hint("Use 'set' or 'incr'.")
}
