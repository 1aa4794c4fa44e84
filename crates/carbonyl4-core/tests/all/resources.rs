//! Memory, stored size, allocation and interrupts.

use std::alloc::Layout;
use std::cell::Cell;
use std::ops::Range;
use std::ptr::NonNull;

use crate::common::*;
use allocator_api2::alloc::{AllocError, Allocator, Global};
use carbonyl4_core::{
    BufferedSketch, Gauge, Host, Key, KeyType, Op, Params, ShrinkMode, Sketch, Source, Stamp, StoredSketch,
};

#[derive(Default)]
struct Counters {
    allocations: Cell<usize>,
    checks: Cell<usize>,
}

#[derive(Clone, Copy)]
struct Counting<'a>(&'a Counters);

// SAFETY: all memory comes from the global allocator, and goes back to it.
unsafe impl Allocator for Counting<'_> {
    fn allocate(&self, layout: Layout) -> Result<NonNull<[u8]>, AllocError> {
        self.0.allocations.update(|count| count + 1);
        Global.allocate(layout)
    }

    unsafe fn deallocate(&self, chunk: NonNull<u8>, layout: Layout) {
        // SAFETY: the chunk came from `allocate`.
        unsafe { Global.deallocate(chunk, layout) }
    }
}

impl Host for Counting<'_> {
    fn check_interrupts(&self) {
        self.0.checks.update(|count| count + 1);
    }
}

#[test]
fn a_full_sketch_takes_updates_without_allocating() {
    for key_type in [KeyType::Bigint, KeyType::Uuid] {
        let counters = Counters::default();
        let mut sketch = BufferedSketch::new(Sketch::new_in(Params::with_capacity(1000), Counting(&counters)).unwrap());
        let mut feed = |keys: Range<i64>| {
            keys.for_each(|number| with_key(key_type, number, |key| sketch.update(key, Op::Set, 1.0)).unwrap());
            counters.allocations.get()
        };
        assert_eq!(feed(0..20_000), feed(20_000..200_000));
    }
}

#[test]
fn the_space_of_evicted_keys_is_reclaimed_whatever_their_length() {
    let mut sketch = Sketch::new(Params::with_capacity(64)).unwrap();
    let mut most = 0;
    for number in 0..100_000 {
        let key = format!("{number:0>width$}", width = number / 50 % 300);
        sketch.update(Key::text(&key).unwrap(), Op::Set, number as f64).unwrap();
        most = most.max(sketch.memory_bytes());
    }
    assert!(most < 8 * 64 * 300, "{most} bytes");
    Sketch::from_bytes(&sketch.to_bytes().unwrap()).unwrap();
}

#[test]
fn three_keys_take_under_400_bytes_at_any_capacity() {
    for key_type in KEY_TYPES {
        for (capacity, bucket_size) in [(8, 2), (16_384, 4), (1 << 24, 4), (1 << 24, 16)] {
            let params = Params { capacity, bucket_size, ..Params::default() };
            let sketch = sketch_of(params, key_type, &[0, 1, 2].map(|key| (key, Op::Set, 1.0)));
            assert!(sketch.to_bytes().unwrap().len() < 400);
        }
    }
}

#[test]
fn a_bigint_slot_takes_25_bytes_of_memory_and_33_once_something_is_lost() {
    for bucket_size in 2..=16 {
        let mut sketch = Sketch::new(Params { bucket_size, ..Params::with_capacity(10_000) }).unwrap();
        for (keys, limit) in [(0..7000, 25), (7000..50_000, 33)] {
            let updates: Vec<_> =
                keys.map(|key: i64| (key.wrapping_mul(0x5851_F42D_4C95_7F2D), Op::Increment, 0.1)).collect();
            feed(&mut sketch, KeyType::Bigint, &updates);
            assert_eq!(sketch.is_exact(), limit == 25);
            assert!(sketch.memory_bytes() <= 1000 + limit * sketch.params().capacity, "{bucket_size}");
            assert!(sketch.to_bytes().unwrap().len() <= sketch.max_encoded_len());
        }
    }
}

#[test]
fn a_lookup_reads_a_few_hundred_bytes_at_any_size() {
    struct Metered<'a>(&'a [u8], &'a Cell<usize>);
    impl Source for Metered<'_> {
        fn size(&self) -> usize {
            self.0.len()
        }
        fn read(&mut self, range: Range<usize>) -> &[u8] {
            self.1.update(|bytes| bytes + range.len());
            &self.0[range]
        }
    }
    let bytes =
        sketch_of(Params::with_capacity(100_000), KeyType::Bigint, &stream(1, 300_000, 200_000)).to_bytes().unwrap();
    for key in 0..100 {
        let read = Cell::new(0);
        StoredSketch::open(Metered(&bytes, &read)).unwrap().point(key.into()).unwrap();
        assert!(read.replace(0) < 1200 && bytes.len() > 1_000_000);
        StoredSketch::open(Metered(&bytes, &read)).unwrap().bounds((-key).into()).unwrap();
        assert!(read.get() < 1800);
    }
}

#[test]
fn every_pass_over_a_sketch_checks_for_interrupts() {
    type Operation = fn(&mut Sketch<Counting<'_>>);
    let counters = Counters::default();
    let bytes =
        sketch_of(Params::with_capacity(200_000), KeyType::Bigint, &stream(1, 600_000, 900_000)).to_bytes().unwrap();
    let operations: [(&str, Operation); _] = [
        ("encode", |sketch| drop(sketch.to_bytes())),
        ("top_k", |sketch| drop(sketch.top_k(usize::MAX, carbonyl4_core::Estimator::Value))),
        ("resample", |sketch| sketch.shrink(ShrinkMode::Resample).unwrap()),
        ("heuristic", |sketch| sketch.shrink(ShrinkMode::Heuristic).unwrap()),
        ("rank", |sketch| drop(sketch.rank(9, carbonyl4_core::Sign::Any))),
        ("estimates", |sketch| sketch.for_each_estimate(|_| ())),
        ("scale", |sketch| sketch.scale(0.5).unwrap()),
        ("resize", |sketch| sketch.resize(1000).unwrap()),
        ("unite", |sketch| sketch.unite(&sketch.clone()).unwrap()),
    ];
    for (name, operation) in operations {
        counters.checks.set(0);
        let mut sketch = Sketch::from_bytes_in(&bytes, Counting(&counters)).unwrap();
        assert!(counters.checks.replace(0) > 50, "decode");
        operation(&mut sketch);
        assert!(counters.checks.get() > 50, "{name}");
    }
}

#[test]
fn a_small_gauge_is_tiny() {
    let updates = [0, 1, 2].map(|key| (key, Op::Set, 1.0, Stamp::at((1 << 50) + (key << 24))));
    let gauge = timed::gauge_of(Params::with_capacity(128), Some(1 << 28), KeyType::Bigint, &updates);
    assert!(gauge.to_bytes().unwrap().len() <= 200 && gauge.memory_bytes() <= 800);
}

#[test]
fn every_pass_over_a_gauge_checks_for_interrupts() {
    type Operation = fn(&mut Gauge<Counting<'_>>);
    let counters = Counters::default();
    let updates = timed::timed_stream(1, 300_000, 900_000);
    let bytes = timed::gauge_of(Params::with_capacity(100_000), None, KeyType::Bigint, &updates).to_bytes().unwrap();
    let operations: [(&str, Operation); _] = [
        ("encode", |gauge| drop(gauge.to_bytes())),
        ("at", |gauge| drop(gauge.at(0))),
        ("len", |gauge| assert!(gauge.len() > 1)),
        ("set_expire", |gauge| gauge.set_expire(0, Some(1))),
        ("resize", |gauge| gauge.resize(1000).unwrap()),
        ("update", |gauge| (0..20_000).for_each(|key| gauge.update(key.into(), Op::Set, 1.0, Stamp::at(0)).unwrap())),
    ];
    for (name, operation) in operations {
        counters.checks.set(0);
        let mut gauge = Gauge::from_trusted_bytes_in(&bytes, Counting(&counters)).unwrap();
        assert!(counters.checks.replace(0) > 50, "decode");
        operation(&mut gauge);
        assert!(counters.checks.get() > 50, "{name}");
    }
}
