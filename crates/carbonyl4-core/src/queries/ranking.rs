//! Rankings that say which of their rows are certain.

use std::str::FromStr;

use allocator_api2::vec::Vec;

use super::top_k::{Standing, TopK, by_standing};
use super::{Contents, Overview};
use crate::model::{Bounds, Error, Host, Key, Pulse, Result, parse_name};
use crate::state::Sketch;
use crate::storage::Tally;

/// Which values a ranking takes, and in what order. None takes a 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign {
    /// Both signs, the largest first. The others go by magnitude.
    Descending,
    /// Both signs.
    Any,
    /// Those above 0.
    Positive,
    /// Those below 0.
    Negative,
}

impl FromStr for Sign {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        let names = [("any", Self::Any), ("positive", Self::Positive), ("negative", Self::Negative)];
        parse_name("sign", name.as_bytes(), &names)
    }
}

impl Sign {
    /// What counts in the ranking, where it can be anything from `least` to `most`. A value of the other sign is 0.
    fn score(self, least: f64, most: f64) -> f64 {
        match self {
            Self::Descending if least == 0.0 && most == 0.0 => f64::NEG_INFINITY,
            Self::Descending => most,
            Self::Any => most.max(-least).max(0.0),
            Self::Positive => most.max(0.0),
            Self::Negative => (-least).max(0.0),
        }
    }

    pub(crate) fn best_case(self, bounds: Bounds) -> f64 {
        self.score(bounds.low, bounds.high)
    }

    pub(crate) fn worst_case(self, bounds: Bounds) -> f64 {
        let may_be_zero = bounds.low <= 0.0 && bounds.high >= 0.0;
        if may_be_zero { self.score(0.0, 0.0) } else { self.score(bounds.high, bounds.low) }
    }
}

/// A row of a ranking.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Ranked<'a> {
    /// The key.
    pub key: Key<'a>,
    /// Its value, by which it is ranked, and where the true one lies.
    pub bounds: Bounds,
    /// Whether no key outside the ranking, held or not, can beat this one.
    pub certain: bool,
}

impl<H: Host> Sketch<H> {
    /// The top `k` by `value`, in the order of [`Self::top_k`], with their bounds.
    pub fn rank(&self, k: usize, sign: Sign) -> Vec<Ranked<'_>, H> {
        rank(&self, k, sign, self.table.host()).expect("memory is never malformed")
    }
}

pub(crate) fn rank<'a, H: Host>(
    contents: &impl Contents<'a>,
    k: usize,
    sign: Sign,
    host: &H,
) -> Result<Vec<Ranked<'a>, H>> {
    let Overview { entries, signs, absent_bound, .. } = contents.overview();
    rank_rows(contents, entries, signs.bounds(&Tally::absent(absent_bound)), k, sign, host)
}

/// Keys with their bounds.
pub(crate) trait Rows<'a> {
    fn each_row(&self, host: &impl Host, visit: impl FnMut(Key<'a>, Bounds)) -> Result<()>;
}

impl<'a, C: Contents<'a>> Rows<'a> for C {
    #[inline(always)]
    fn each_row(&self, host: &impl Host, mut visit: impl FnMut(Key<'a>, Bounds)) -> Result<()> {
        let signs = self.overview().signs;
        self.each(host, |key, tally| visit(key, signs.bounds(&tally)))
    }
}

pub(crate) struct Sums<'a, H: Host>(pub Vec<(Key<'a>, Bounds), H>);

impl<'a, H: Host> Rows<'a> for Sums<'a, H> {
    fn each_row(&self, host: &impl Host, mut visit: impl FnMut(Key<'a>, Bounds)) -> Result<()> {
        for rows in self.0.chunks(4096) {
            host.check_interrupts();
            rows.iter().for_each(|(key, bounds)| visit(*key, *bounds));
        }
        Ok(())
    }
}

/// Any key that is not among the `count` rows lies within `absent`.
pub(crate) fn rank_rows<'a, H: Host>(
    all: &impl Rows<'a>,
    count: usize,
    absent: Bounds,
    k: usize,
    sign: Sign,
    host: &H,
) -> Result<Vec<Ranked<'a>, H>> {
    let row = |key, bounds| Ranked { key, bounds, certain: false };
    let standing = |row: &Ranked<'a>| -> Standing<'a> { (sign.score(row.bounds.value, row.bounds.value), row.key) };
    let mut top = TopK::new(k, count, standing, host);
    all.each_row(host, |key, bounds| top.offer(row(key, bounds)))?;
    let mut rows = top.finish();
    let Some(last) = rows.last().map(standing) else { return Ok(rows) };

    let mut best_outsider = sign.best_case(absent);
    all.each_row(host, |key, bounds| {
        let row = row(key, bounds);
        if by_standing(standing(&row), last).is_gt() {
            best_outsider = best_outsider.max(sign.best_case(row.bounds));
        }
    })?;
    let mut pulse = Pulse::new(host);
    for row in &mut rows {
        pulse.tick();
        let least = sign.worst_case(row.bounds);
        row.certain = least > sign.score(0.0, 0.0) && least >= best_outsider;
    }
    Ok(rows)
}
