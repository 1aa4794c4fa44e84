//! Rust that was written against a release still compiles.
//!
//! This names all that 0.1.0 made public, with its exact types. Structs are built and enums matched exhaustively, so
//! none can gain a field or a variant. A later release adds to this file, and changes nothing in it.

use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::net::IpAddr;
use std::ops::Range;
use std::str::FromStr;

use allocator_api2::alloc::Global;
use allocator_api2::vec::Vec as HostVec;
use carbonyl4_core::*;

/// Asserts that each type has each of the bounds.
macro_rules! implements {
    ($($type:ty),+ : $($bounds:tt)+) => {{
        fn check<T: $($bounds)+ + Send + Sync + Unpin + std::panic::UnwindSafe>() {}
        $(check::<$type>();)+
    }};
}

struct Mine;

impl Source for Mine {
    fn size(&self) -> usize {
        0
    }

    fn read(&mut self, _: Range<usize>) -> &[u8] {
        &[]
    }
}

impl Encode for Mine {
    fn encoded_len(&self) -> Result<usize> {
        Ok(0)
    }

    fn encode(&self, _: &mut [u8]) {}
}

#[test]
fn structs_and_enums_have_gained_nothing() {
    let estimate = Estimate { value: 1.0_f64, unbiased: 1.0_f64, exact: true };
    let Entry { key, estimate: _ } = Entry { key: Key::Bigint(1_i64), estimate };
    let SearchStats { overflows: 0_u64, buckets_searched: 0_u64 } = SearchStats::default() else { panic!() };
    let (search, seed) = (Search::Wide, 0_i64);
    let params = Params {
        capacity: 16_384_usize,
        bucket_size: 4_usize,
        max_steps: 10_usize,
        stop_probability: 0.1_f64,
        search,
        guard: 0.125_f64,
        seed,
    };
    assert_eq!(params, Params::default());

    let (Key::Bigint(_)
    | Key::Text(Text { .. })
    | Key::Uuid([_, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _])
    | Key::Inet(Inet { .. })) = key;
    let (KeyType::Bigint | KeyType::Text | KeyType::Uuid | KeyType::Inet) = key.key_type();
    let (Op::Increment | Op::Set) = Op::Set;
    let (Search::Wide | Search::Chain) = search;
    let (Estimator::Value | Estimator::Unbiased) = Estimator::Value;
    let (ShrinkMode::Resample | ShrinkMode::Heuristic | ShrinkMode::Rebuild) = ShrinkMode::Rebuild;
    assert_eq!([KeyType::Bigint as u8, KeyType::Inet as u8, Op::Increment as u8, Op::Set as u8], [1, 4, 0, 1]);

    let _ = |info: Info| -> (Params, Option<KeyType>, usize, usize, u64, bool, f64, u16) {
        (
            info.params,
            info.key_type,
            info.entries,
            info.bytes,
            info.updates,
            info.exact,
            info.variance_bound,
            info.format_version,
        )
    };
    let _: [Error; _] = [
        Error::OutOfRange { name: "", value: String::new(), range: String::new() },
        Error::UnknownName { what: "", given: String::new(), accepted: String::new() },
        Error::TooSmallToShrink { capacity: 0_usize, bucket_size: 0_usize },
        Error::ValueOutOfRange(0.0_f64),
        Error::SumOutOfRange(0.0_f64),
        Error::KeyTypeMismatch { expected: KeyType::Text, given: KeyType::Uuid },
        Error::InvalidKey(""),
        Error::KeyTooLong(0_usize),
        Error::TooLarge { what: "", bytes: 0_usize },
        Error::Malformed(String::new()),
        Error::NewerFormat(0_u16),
    ];
    assert_eq!((MAX_BYTES, MAX_KEY_BYTES, MAX_VALUE, FORMAT_VERSION.min(1_u16)), (512 << 20, 65_535, 1e100, 1));

    implements!(Key<'_>, Text<'_>, Inet: Copy + Debug + Ord + Hash);
    implements!(KeyType, Op, Search, Estimator, ShrinkMode: Copy + Debug + Eq);
    implements!(Estimate, Entry<'_>, Params, Info: Copy + Debug + PartialEq);
    implements!(SearchStats, Limit<f64>, StoredBatch<'_>: Copy + Debug);
    implements!(Estimate, Params, SearchStats, Batch: Default);
    implements!(Sketch, Batch: Clone + Debug + Encode);
    implements!(Search, ShrinkMode: FromStr<Err = Error>);
    implements!(Error: Clone + PartialEq + std::error::Error);
    implements!(KeyType: Display);
    implements!(Key<'_>: From<i64>);
    implements!(Global: Host);
    implements!(&[u8]: Source);
    implements!(BufferedSketch, Union, StoredSketch<Mine>, Pulse<Heap>: Sized);
}

/// It only has to compile.
#[allow(dead_code, clippy::type_complexity)]
fn functions_keep_their_types<'a, H: Host + 'a>(
    sketch: &'a Sketch<H>,
    stored: StoredSketch<&'a [u8]>,
    batch: StoredBatch<'a>,
    host: H,
) {
    let _: fn(f64) -> Result<()> = check_value;
    let _: fn(&[u8]) -> Result<Op> = Op::parse;
    let _: (fn(KeyType) -> &'static str, fn(Search) -> &'static str) = (KeyType::name, Search::name);
    let _: (fn(&'a str) -> Result<Key<'a>>, fn(&'a [u8]) -> Result<Key<'a>>) = (Key::text, Key::trusted_text);
    let _: (fn(IpAddr, u8) -> Result<Key<'a>>, fn(&Text<'a>) -> &'a [u8]) = (Key::inet, Text::as_bytes);
    let _: (fn(&Inet) -> IpAddr, fn(&Inet) -> u8) = (Inet::address, Inet::prefix);
    let _: (fn(&Estimate, Estimator) -> f64, fn(&Estimate, Estimator) -> bool) = (Estimate::number, Estimate::is_exact);
    let _: [fn(usize) -> Params; 2] = [Params::with_capacity, Params::paper];
    let _: [Limit<usize>; 3] = [Params::CAPACITY, Params::BUCKET_SIZE, Params::MAX_STEPS];
    let _: (f64, f64, Result<usize>) = (Params::STOP_PROBABILITY.min, Params::GUARD.max, Params::CAPACITY.check(1_i64));
    let _: (fn(&H) -> Pulse<H>, fn(&mut Pulse<H>), fn(&H)) = (Pulse::new, Pulse::tick, H::check_interrupts);

    let _: (fn(Params) -> Result<Sketch>, fn(&[u8]) -> Result<Sketch>) = (Sketch::new, Sketch::from_bytes);
    let _: (fn(Params, H) -> Result<Sketch<H>>, fn(&Sketch<H>, H) -> Sketch<H>) = (Sketch::new_in, Sketch::copy_in);
    let _: [fn(&[u8], H) -> Result<Sketch<H>>; 2] = [Sketch::from_bytes_in, Sketch::from_trusted_bytes_in];
    let _: (Params, Option<KeyType>, f64, SearchStats) =
        (sketch.params(), sketch.key_type(), sketch.variance_bound(), sketch.search_stats());
    let _: [fn(&Sketch<H>) -> usize; 3] = [Sketch::len, Sketch::memory_bytes, Sketch::max_encoded_len];
    let _: [fn(&Sketch<H>) -> bool; 2] = [Sketch::is_empty, Sketch::is_exact];
    let _: [fn(&Sketch<H>) -> Result<Vec<u8>>; 2] = [Sketch::to_bytes, Encode::to_bytes];
    let _: fn(&mut Sketch<H>, Key<'_>, Op, f64) -> Result<()> = Sketch::update;
    let _: fn(&Sketch<H>, Key<'_>) -> Result<Estimate> = Sketch::point;
    let _: fn(&Sketch<H>, &mut [Key<'_>]) -> Result<f64> = Sketch::subset;
    let _: (Option<Entry<'a>>, HostVec<Entry<'a>, H>) =
        (sketch.entries().next(), sketch.top_k(1_usize, Estimator::Value));
    let _: fn(&mut Sketch<H>, ShrinkMode) -> Result<()> = Sketch::shrink;
    let _: fn(&mut Sketch<H>, usize) -> Result<()> = Sketch::resize;
    let _: fn(&mut Sketch<H>, &Sketch<H>) -> Result<()> = Sketch::unite;

    let _: (fn(Sketch<H>) -> BufferedSketch<H>, fn(BufferedSketch<H>) -> Sketch<H>) =
        (BufferedSketch::new, BufferedSketch::finish);
    let _: fn(&mut BufferedSketch<H>, Key<'_>, Op, f64) -> Result<()> = BufferedSketch::update;
    let _: fn(&mut BufferedSketch<H>) -> &mut Sketch<H> = BufferedSketch::flush;

    let _: (fn(Sketch<H>) -> Union<H>, fn(Params, Sketch<H>) -> Union<H>) = (Union::new, Union::from_parts);
    let _: (fn(&Union<H>) -> (Params, &Sketch<H>), fn(&mut Union<H>, &Union<H>) -> Result<()>) =
        (Union::parts, Union::add);
    let _: Result<usize> = Union::new(sketch.clone()).with_result(Sketch::len);

    let _: (fn(H) -> Batch<H>, fn(&mut Batch<H>, Key<'_>, Op, f64) -> Result<()>) = (Batch::new_in, Batch::push);
    let _: [Result<StoredBatch<'a>>; 2] = [StoredBatch::open(&[]), StoredBatch::validate(&[], &host)];
    let _: (Option<KeyType>, Result<()>) = (batch.key_type(), batch.apply_to::<H>(&mut sketch.clone()));
    let _: Result<()> = batch.for_each(&host, |_: Key<'a>, _: Op, _: f64| Ok(()));

    let _: (fn(Mine) -> Result<StoredSketch<Mine>>, fn(&StoredSketch<Mine>) -> &Info) =
        (StoredSketch::open, StoredSketch::info);
    let _: fn(&mut StoredSketch<Mine>, Key<'_>) -> Result<Estimate> = StoredSketch::point;
    let _: fn(&mut StoredSketch<Mine>, &mut [Key<'_>], &H) -> Result<f64> = StoredSketch::subset;
    let _: Result<()> = stored.for_each(&host, |_: Entry<'a>| Ok(()));
    let _: Result<HostVec<Entry<'a>, H>> = stored.top_k::<H>(1_usize, Estimator::Value, &host);
}

// What 0.2.0 added.

impl TempFile for Mine {
    fn write(&mut self, _: u64, _: &[u8]) {}

    fn read(&mut self, _: u64, _: &mut [u8]) {}

    fn clear(&mut self) {}
}

#[test]
fn the_structs_and_enums_of_0_2_0_have_gained_nothing() {
    let _ = Bounds { value: 0.0_f64, low: 0.0_f64, high: 0.0_f64 };
    assert_eq!(Margin { variance: 0.0_f64, unseen_variance: 0.0_f64 }, Margin::default());
    let (Sign::Any | Sign::Positive | Sign::Negative) = Sign::Any;
    let _ = |info: Info| -> f64 { info.absent_bound };
    let _ = |row: Ranked<'static>| -> (Key<'static>, Bounds, bool) { (row.key, row.bounds, row.certain) };
    let _ = |entry: Estimated<'static>| -> (Key<'static>, Bounds, f64, Margin) {
        (entry.key, entry.bounds, entry.unbiased, entry.margin)
    };
    let _ = Error::FactorOutOfRange(0.0_f64);
    assert_eq!(FORMAT_VERSION.min(2_u16), 2);

    implements!(Bounds, Margin, Ranked<'_>, Estimated<'_>: Copy + Debug + PartialEq);
    implements!(Sign, StreamId: Copy + Debug + Eq);
    implements!(Sign: FromStr<Err = Error>);
    implements!(Sorter<Mine>, Sorter<Mine, Heap>: Sized);
}

/// It only has to compile.
#[allow(dead_code, clippy::type_complexity)]
fn the_functions_of_0_2_0_keep_their_types<'a, H: Host + 'a, F: TempFile, E: From<Error>>(
    sketch: &'a Sketch<H>,
    stored: StoredSketch<&'a [u8]>,
    batch: StoredBatch<'a>,
    mut sorter: Sorter<F, H>,
    host: H,
) {
    let _: (fn(&mut Margin, Margin), fn(&Margin, f64) -> Result<f64>) = (Margin::add, Margin::half_width);

    let _: [fn(&Sketch<H>) -> f64; 2] = [Sketch::absent_bound, Sketch::total];
    let _: fn(&Sketch<H>) -> u64 = Sketch::updates;
    let _: fn(&Sketch<H>, Key<'_>) -> Result<Bounds> = Sketch::bounds;
    let _: fn(&'a Sketch<H>, usize, Sign) -> HostVec<Ranked<'a>, H> = Sketch::rank;
    let () = sketch.for_each_estimate(|_: Estimated<'a>| ());
    let _: fn(&mut Sketch<H>, f64) -> Result<()> = Sketch::scale;
    let _: fn(&mut Sketch<H>, &Sketch<H>) -> Result<()> = Sketch::subtract;
    let _: fn(&Sketch<H>, &mut [u8]) -> Result<usize> = Sketch::encode_within;
    let _: fn(&mut BufferedSketch<H>, Key<'_>, Op, f64) -> bool = BufferedSketch::note;
    let _: fn(Sketch<H>, usize) -> Result<Union<H>> = Union::with_capacity;

    let _: (usize, bool, Result<Option<Key<'a>>>) = (batch.len(), batch.is_empty(), batch.first_key());
    let _: Result<(), E> = batch.for_each::<E>(&host, |_: Key<'a>, _: Op, _: f64| Ok(()));

    let _: fn(&mut StoredSketch<Mine>, Key<'_>) -> Result<Bounds> = StoredSketch::bounds;
    let _: fn(&mut StoredSketch<Mine>, &H) -> Result<f64> = StoredSketch::total;
    let _: Result<(), E> = stored.for_each::<E>(&host, |_: Entry<'a>| Ok(()));
    let _: Result<(), E> = stored.for_each_estimate::<E>(&host, |_: Estimated<'a>| Ok(()));
    let _: Result<HostVec<Ranked<'a>, H>> = stored.rank::<H>(1_usize, Sign::Any, &host);

    let _: (fn(usize, F, H) -> Sorter<F, H>, fn(&mut Sorter<F, H>, StreamId)) = (Sorter::new_in, Sorter::close);
    let _: fn(&mut Sorter<F, H>, StreamId, i64, Key<'_>, Op, f64) -> Result<()> = Sorter::push;
    let id: StreamId = sorter.open();
    let _: Result<()> = sorter.replay(id, |_: Key<'_>, _: Op, _: f64| Ok(()));
}
