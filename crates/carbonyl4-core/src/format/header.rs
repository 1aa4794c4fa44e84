//! The fixed-width header of a stored sketch.

use bincode::config::{Configuration, Fixint, LittleEndian, NoLimit};
use rand::Rng;
use rand::rngs::Xoshiro256PlusPlus;
use serde::{Deserialize, Serialize};

use super::wire::{cut_short, directory_bytes, mask_bytes};
use super::{Kind, ensure, key_type_code, key_type_from};
use crate::merging::{Guard, Merger};
use crate::model::{Error, FORMAT_VERSION, Host, KeyType, Params, Result, Search};
use crate::state::Sketch;
use crate::storage::Geometry;

/// The length of the preamble and the header together.
pub(super) const HEADER_BYTES: usize = Kind::PREAMBLE_BYTES + 108;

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
    /// The version of the format.
    pub format_version: u16,
}

/// The fields in their stored order and widths, with no padding.
#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Header {
    key_type: u8,
    bucket_size: u8,
    search: u8,
    lossy: u8,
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
        Self {
            key_type: key_type_code(sketch.key_type),
            bucket_size: sketch.params.bucket_size as u8,
            search: u8::from(sketch.params.search == Search::Chain),
            lossy: sketch.merger.lossy.into(),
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
        }
    }

    /// Writes the header into its place in a whole stored sketch.
    pub fn write(&self, out: &mut [u8]) {
        bincode::serde::encode_into_slice(self, &mut out[Kind::PREAMBLE_BYTES..HEADER_BYTES], FIXED_WIDTH)
            .expect("the header has a fixed width");
    }

    /// Reads and checks the header at the `start` of a stored sketch whose whole length is `bytes`.
    pub fn read(start: &[u8], bytes: usize) -> Result<(Self, Info)> {
        let (header, _): (Self, _) =
            bincode::serde::decode_from_slice(Kind::SKETCH.open(start)?, FIXED_WIDTH).map_err(|_| cut_short())?;
        let info = Info {
            params: header.checked_params()?,
            key_type: key_type_from(header.key_type)?,
            entries: header.entries as usize,
            bytes,
            updates: header.updates,
            exact: header.lossy == 0,
            variance_bound: header.variance_bound,
            format_version: FORMAT_VERSION,
        };
        header.check_state(&info)?;
        header.check_sizes(&info)?;
        Ok((header, info))
    }

    pub fn geometry(&self) -> Geometry {
        Geometry { base: self.base_buckets, halvings: self.halvings, shift: self.shift }
    }

    /// A sketch that lacks only its entries.
    pub fn to_sketch<H: Host>(&self, info: &Info, host: &H) -> Sketch<H> {
        Sketch {
            key_type: info.key_type,
            merger: Merger { rng: self.rng.clone(), variance_bound: self.variance_bound, lossy: !info.exact },
            guard: Guard { cutoff: self.cutoff, until_refresh: self.until_refresh },
            typical_weight: self.typical_weight,
            updates: self.updates,
            ..Sketch::with_geometry(info.params, self.geometry(), host)
        }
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

    fn check_state(&self, info: &Info) -> Result<()> {
        ensure!(self.lossy <= 1, "loss flag {} is neither 0 nor 1", self.lossy);
        for (name, number) in
            [("variance bound", self.variance_bound), ("running mean", self.typical_weight), ("cut-off", self.cutoff)]
        {
            ensure!(number.is_finite() && number.is_sign_positive(), "{name} {number:e} is negative or not finite");
        }
        ensure!(!info.exact || self.variance_bound == 0.0, "a sketch that has lost nothing has a variance");
        ensure!(self.until_refresh as usize <= info.params.capacity, "the guard's countdown is past the capacity");
        ensure!(
            info.key_type.is_some() == (self.updates > 0)
                && self.updates >= u64::from(self.entries.max(self.lossy.into())),
            "update count {} does not agree with the key type and contents",
            self.updates
        );
        let mut next = self.rng.clone();
        next.next_u64();
        ensure!(next != self.rng, "the generator's state is all zeros");
        Ok(())
    }

    /// Bounds what a reader allocates by the length of what it was given.
    fn check_sizes(&self, info: &Info) -> Result<()> {
        const LEAST_ENTRY_BYTES: usize = 10;
        let (buckets, width) = (self.geometry().buckets(), info.params.bucket_size);
        ensure!(info.entries <= buckets * width, "{} entries do not fit in {} slots", info.entries, buckets * width);
        let least =
            HEADER_BYTES + directory_bytes(buckets) + buckets * mask_bytes(width) + info.entries * LEAST_ENTRY_BYTES;
        ensure!(info.bytes >= least, "data of {} bytes is too short for its header, which needs {least}", info.bytes);
        Ok(())
    }
}
