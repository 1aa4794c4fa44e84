//! The fixed-width header of a stored sketch.

use bincode::config::{Configuration, Fixint, LittleEndian, NoLimit};
use rand::Rng;
use rand::rngs::Xoshiro256PlusPlus;
use serde::{Deserialize, Serialize};

use super::group::Layout;
use super::wire::{Reader, Sink, Writer, cut_short};
use super::{Kind, ensure, key_type_code, key_type_from};
use crate::merging::{Guard, Merger};
use crate::model::{Error, FORMAT_VERSION, Host, KeyType, Params, Result, Search, TOTAL_FORMAT_VERSION};
use crate::state::Sketch;
use crate::storage::{Bound, Geometry, Signs};

/// The length of the preamble and the state together, which is all that format 1 has.
const STATE_BYTES: usize = Kind::PREAMBLE_BYTES + 108;
/// That, and the summary.
pub(super) const HEADER_BYTES: usize = STATE_BYTES + 12;

const LOSSY: u8 = 1;
const MAY_BE_ABOVE: u8 = 2;
const MAY_BE_BELOW: u8 = 4;
const HAS_NEGATIVES: u8 = 8;

const FIXED_WIDTH: Configuration<LittleEndian, Fixint, NoLimit> = bincode::config::legacy();

/// What the header of a stored sketch says.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Info {
    /// See [`Sketch::params`].
    pub params: Params,
    /// See [`Sketch::key_type`].
    pub key_type: Option<KeyType>,
    /// See [`Sketch::len`].
    pub entries: usize,
    /// The stored length.
    pub bytes: usize,
    /// The updates taken, by this sketch and by all that were united into it.
    pub updates: u64,
    /// See [`Sketch::is_exact`].
    pub exact: bool,
    /// See [`Sketch::variance_bound`].
    pub variance_bound: f64,
    /// See [`Sketch::absent_bound`].
    pub absent_bound: f64,
    /// The version of the format.
    pub format_version: u16,
}

pub(super) struct Header {
    pub version: u16,
    state: State,
    pub summary: Summary,
}

/// What a query would otherwise need every entry or every cell for.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Summary {
    /// The bits of an `f64`. Format 1 has none.
    pub total: Option<u64>,
    pub absent_bound: Bound,
}

/// The fields in their stored order and widths, with no padding.
#[derive(Clone, Serialize, Deserialize)]
struct State {
    key_type: u8,
    bucket_size: u8,
    search: u8,
    flags: u8,
    halvings: u8,
    shift: u8,
    max_steps: u16,
    base_buckets: u32,
    entries: u32,
    until_refresh: u32,
    seed: i64,
    stop_probability: f64,
    guard: f64,
    updates: u64,
    variance_bound: f64,
    typical_weight: f64,
    cutoff: f64,
    rng: Xoshiro256PlusPlus,
}

impl Header {
    pub fn of<H: Host>(sketch: &Sketch<H>) -> Self {
        let Signs { may_be_above, may_be_below, has_negatives } = sketch.signs;
        let flags = [!sketch.is_exact(), may_be_above, may_be_below, has_negatives];
        let state = State {
            key_type: key_type_code(sketch.key_type),
            bucket_size: sketch.params.bucket_size as u8,
            search: u8::from(sketch.params.search == Search::Chain),
            flags: flags.iter().rfold(0, |flags, flag| flags << 1 | u8::from(*flag)),
            halvings: sketch.geometry.halvings,
            shift: sketch.geometry.shift,
            max_steps: sketch.params.max_steps as u16,
            base_buckets: sketch.geometry.base,
            entries: sketch.len() as u32,
            until_refresh: sketch.guard.until_refresh,
            seed: sketch.params.seed,
            stop_probability: sketch.params.stop_probability,
            guard: sketch.params.guard,
            updates: sketch.updates,
            variance_bound: sketch.merger.variance_bound,
            typical_weight: sketch.typical_weight,
            cutoff: sketch.guard.cutoff,
            rng: sketch.merger.rng.clone(),
        };
        let summary = Summary { total: Some(sketch.total().to_bits()), absent_bound: sketch.ledger.greatest() };
        let keeps_total = sketch.kept_total().is_some() && sketch.updates > 0;
        Self { version: if keeps_total { TOTAL_FORMAT_VERSION } else { FORMAT_VERSION }, state, summary }
    }

    /// Writes the header into its place in a whole stored sketch.
    pub fn write(&self, out: &mut [u8]) {
        bincode::serde::encode_into_slice(&self.state, &mut out[Kind::PREAMBLE_BYTES..STATE_BYTES], FIXED_WIDTH)
            .expect("the state has a fixed width");
        let mut summary = Writer::new(&mut out[STATE_BYTES..HEADER_BYTES]);
        summary.put_word(self.summary.total.unwrap_or_default(), 8);
        summary.put_word(self.summary.absent_bound.0.into(), 4);
    }

    /// Reads and checks the header at the `start` of a stored sketch whose whole length is `bytes`.
    pub fn read(start: &[u8], bytes: usize) -> Result<(Self, Info, Layout)> {
        let (version, contents) = Kind::SKETCH.open(start)?;
        let (mut state, len): (State, _) =
            bincode::serde::decode_from_slice(contents, FIXED_WIDTH).map_err(|_| cut_short())?;
        let summary = if version == 1 {
            ensure!(state.flags <= LOSSY, "loss flag {} is neither 0 nor 1", state.flags);
            // It has no record of what it lost, which could be anything.
            state.flags *= LOSSY | MAY_BE_ABOVE | MAY_BE_BELOW | HAS_NEGATIVES;
            Summary { total: None, absent_bound: if state.flags == 0 { Bound::ZERO } else { Bound::UNKNOWN } }
        } else {
            let mut reader = Reader::new(&contents[len..]);
            Summary { total: Some(reader.word(8)?), absent_bound: Bound(reader.word(4)? as u32) }
        };
        let info = Info {
            params: state.checked_params()?,
            key_type: key_type_from(state.key_type)?,
            entries: state.entries as usize,
            bytes,
            updates: state.updates,
            exact: state.flags & LOSSY == 0,
            variance_bound: state.variance_bound,
            absent_bound: summary.absent_bound.get(),
            format_version: version,
        };
        state.check(&info)?;
        if version == TOTAL_FORMAT_VERSION {
            let is_plain = |total: f64| total.is_finite() && total.to_bits() != (-0.0_f64).to_bits();
            ensure!(
                state.updates > 0 && summary.total.map(f64::from_bits).is_some_and(is_plain),
                "the total is impossible"
            );
        }
        let layout = Layout::new(version, info.params.bucket_size, state.geometry(), info.key_type, info.exact);
        let header = Self { version, state, summary };
        header.check_sizes(&info, &layout)?;
        Ok((header, info, layout))
    }

    /// Where the directory starts.
    pub fn end(&self) -> usize {
        if self.version == 1 { STATE_BYTES } else { HEADER_BYTES }
    }

    pub fn geometry(&self) -> Geometry {
        self.state.geometry()
    }

    pub fn signs(&self) -> Signs {
        let [may_be_above, may_be_below, has_negatives] =
            [MAY_BE_ABOVE, MAY_BE_BELOW, HAS_NEGATIVES].map(|flag| self.state.flags & flag != 0);
        Signs { may_be_above, may_be_below, has_negatives }
    }

    /// A sketch that lacks only its entries, and any cells that are stored.
    pub fn to_sketch<H: Host>(&self, info: &Info, host: &H) -> Sketch<H> {
        let state = &self.state;
        let mut sketch = Sketch {
            key_type: info.key_type,
            signs: self.signs(),
            merger: Merger { rng: state.rng.clone(), variance_bound: state.variance_bound },
            guard: Guard::new(state.cutoff, state.until_refresh, self.signs()),
            typical_weight: state.typical_weight,
            updates: state.updates,
            sum: match self.summary.total {
                Some(total) if self.version == TOTAL_FORMAT_VERSION => f64::from_bits(total),
                _ if state.updates == 0 => 0.0,
                _ => f64::NAN,
            },
            ..Sketch::with_geometry(info.params, self.geometry(), host)
        };
        if !info.exact {
            sketch.admit_loss();
            sketch.ledger.change_each(|_, _| Bound::UNKNOWN);
        }
        sketch
    }

    /// Bounds what a reader allocates by the length of what it was given.
    fn check_sizes(&self, info: &Info, layout: &Layout) -> Result<()> {
        const LEAST_ENTRY_BYTES: usize = 2;
        let slots = layout.buckets * layout.width;
        ensure!(info.entries <= slots, "{} entries do not fit in {slots} slots", info.entries);
        let buckets = layout.buckets * (layout.mask_bytes() + layout.cells_per_bucket);
        let least = self.end() + layout.directory_bytes() + buckets + info.entries * LEAST_ENTRY_BYTES;
        ensure!(info.bytes >= least, "data of {} bytes is too short for its header, which needs {least}", info.bytes);
        Ok(())
    }
}

impl State {
    fn geometry(&self) -> Geometry {
        Geometry { halvings: self.halvings, shift: self.shift, ..Geometry::new(self.base_buckets, self.bucket_size) }
    }

    fn checked_params(&self) -> Result<Params> {
        let Self { base_buckets, halvings, shift, search, .. } = *self;
        ensure!((1..=1 << 23).contains(&base_buckets), "bucket count {base_buckets} is out of range");
        ensure!(
            (halvings..=Geometry::single_bucket_shift(base_buckets)).contains(&shift),
            "shift {shift} is impossible for {base_buckets} buckets halved {halvings} times"
        );
        ensure!(search <= 1, "search code {search} is neither 0 nor 1");
        let params = Params {
            capacity: self.geometry().buckets_at(halvings) * usize::from(self.bucket_size),
            bucket_size: self.bucket_size.into(),
            max_steps: self.max_steps.into(),
            stop_probability: self.stop_probability,
            search: if search == 1 { Search::Chain } else { Search::Wide },
            guard: self.guard,
            seed: self.seed,
        };
        params.checked().map_err(|error| Error::Malformed(error.to_string()))
    }

    fn check(&self, info: &Info) -> Result<()> {
        let possible_flags = match (self.updates, info.exact) {
            (0, true) => 0,
            (_, true) => HAS_NEGATIVES,
            (_, false) => LOSSY | MAY_BE_ABOVE | MAY_BE_BELOW | HAS_NEGATIVES,
        };
        ensure!(self.flags & !possible_flags == 0, "flags {} are impossible", self.flags);
        for (name, number) in
            [("variance bound", self.variance_bound), ("running mean", self.typical_weight), ("cut-off", self.cutoff)]
        {
            ensure!(number.is_finite() && number.is_sign_positive(), "{name} {number:e} is negative or not finite");
        }
        ensure!(!info.exact || self.variance_bound == 0.0, "a sketch that has lost nothing has a variance");
        ensure!(self.until_refresh as usize <= info.params.capacity, "the guard's countdown is past the capacity");
        ensure!(
            info.key_type.is_some() == (self.updates > 0)
                && self.updates >= u64::from(self.entries.max((!info.exact).into())),
            "update count {} does not agree with the key type and contents",
            self.updates
        );
        let mut next = self.rng.clone();
        next.next_u64();
        ensure!(next != self.rng, "the generator's state is all zeros");
        Ok(())
    }
}
