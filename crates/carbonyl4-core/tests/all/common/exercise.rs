//! What the fuzzer and the seeded mutation test do with arbitrary bytes. Any panic is a fault.

use carbonyl4_core::{
    Batch, Encode, Error, Estimator, FORMAT_VERSION, Gauge, Heap, Key, KeyType, Op, Params, ShrinkMode, Sign, Sketch,
    Stamp, StoredBatch, StoredSketch, Union,
};

/// Corrects the checksum, so that the checks behind it are reached.
pub fn resealed(bytes: &[u8]) -> Vec<u8> {
    let mut bytes = bytes.to_vec();
    if bytes.starts_with(b"CB4G") && inner_sketch(&bytes).starts_with(b"CB4S") {
        let inner = resealed(inner_sketch(&bytes));
        bytes[18..][..inner.len()].copy_from_slice(&inner);
    }
    if let Some((preamble, contents)) = bytes.split_at_mut_checked(14) {
        preamble[6..].copy_from_slice(&xxhash_rust::xxh3::xxh3_64(contents).to_le_bytes());
    }
    bytes
}

/// The sketch within a gauge, or nothing if the bytes are too few.
fn inner_sketch(bytes: &[u8]) -> &[u8] {
    let len = bytes.get(14..18).map_or(0, |len| u32::from_le_bytes(len.try_into().unwrap()) as usize);
    bytes.get(18..18 + len).unwrap_or_default()
}

fn is_newest(bytes: &[u8]) -> bool {
    u16::from_le_bytes([bytes[4], bytes[5]]) >= FORMAT_VERSION
}

/// Whatever can be stored must be restorable.
fn assert_restorable(sketch: &Sketch) {
    match sketch.to_bytes() {
        Ok(bytes) => assert_eq!(Sketch::from_bytes(&bytes).unwrap().to_bytes().unwrap(), bytes),
        Err(error) => assert!(matches!(error, Error::SumOutOfRange(_)), "{error}"),
    }
}

fn update_with_new_keys(key_type: Option<KeyType>, mut update: impl FnMut(Key<'_>, Op, f64)) {
    for number in 0..40_u8 {
        let text = number.to_string();
        let key = match key_type {
            Some(KeyType::Bigint) | None => Key::Bigint(number.into()),
            Some(KeyType::Text) => Key::text(&text).unwrap(),
            Some(KeyType::Uuid) => Key::Uuid([number; 16]),
            Some(KeyType::Inet) => Key::inet([number; 4].into(), 32).unwrap(),
        };
        update(key, if number % 3 == 0 { Op::Set } else { Op::Increment }, f64::from(number) - 9.0);
    }
}

/// Returns whether the bytes were a sketch.
pub fn exercise_sketch(bytes: &[u8]) -> bool {
    // The view does not check everything, but must not panic on anything.
    if let Ok(mut view) = StoredSketch::open(bytes) {
        let _ = (view.point(Key::Bigint(1)), view.point(Key::text("1").unwrap()));
        let _ = (view.bounds(Key::Bigint(1)), view.bounds(Key::text("1").unwrap()), view.total(&Heap::default()));
        let _ = (view.top_k(3, Estimator::Value, &Heap::default()), view.rank(3, Sign::Any, &Heap::default()));
        let _ = view.for_each_estimate(&Heap::default(), |_| Ok::<_, Error>(()));
    }
    let Ok(sketch) = Sketch::from_bytes(bytes) else { return false };
    assert!(!is_newest(bytes) || sketch.to_bytes().unwrap() == bytes, "each sketch has one stored form");
    assert_restorable(&sketch);
    let mut view = StoredSketch::open(bytes).unwrap();
    for entry in sketch.entries() {
        assert_eq!(view.point(entry.key).unwrap(), entry.estimate);
        assert_eq!(view.bounds(entry.key), sketch.bounds(entry.key));
    }
    for factor in [0.0, -0.3, 1e-320, 1e200] {
        let mut scaled = sketch.clone();
        let _ = scaled.scale(factor);
        assert_restorable(&scaled);
        scaled.subtract(&sketch).unwrap();
        assert_restorable(&scaled);
    }

    let mut updated = sketch.clone();
    update_with_new_keys(sketch.key_type(), |key, op, value| updated.update(key, op, value).unwrap());
    assert_restorable(&updated);
    for mode in [ShrinkMode::Resample, ShrinkMode::Heuristic, ShrinkMode::Rebuild] {
        let mut shrunk = sketch.clone();
        while shrunk.shrink(mode).is_ok() {
            assert_restorable(&shrunk);
        }
        shrunk.unite(&updated).unwrap();
        assert_restorable(&shrunk);
    }
    let mut union = Union::new(updated);
    union.add(&Union::new(sketch)).unwrap();
    union.with_result(assert_restorable).unwrap();
    true
}

/// Returns whether the bytes were a batch.
pub fn exercise_batch(bytes: &[u8]) -> bool {
    let Ok(stored) = StoredBatch::validate(bytes, &Heap::default()) else { return false };
    let mut copy = Batch::default();
    stored.for_each(&Heap::default(), |key, op, value| copy.push(key, op, value)).unwrap();
    assert!(!is_newest(bytes) || copy.to_bytes().unwrap() == bytes, "each batch has one stored form");

    let mut sketch = Sketch::new(Params::with_capacity(16)).unwrap();
    stored.apply_to(&mut sketch).unwrap();
    assert!(exercise_sketch(&sketch.to_bytes().unwrap()));
    true
}

/// Whatever can be stored must be restorable, and so must its snapshots.
fn assert_gauge_restorable(gauge: &Gauge) {
    let bytes = gauge.to_bytes().unwrap();
    assert!(bytes.len() <= gauge.max_encoded_len());
    assert_eq!(Gauge::from_bytes(&bytes).unwrap().to_bytes().unwrap(), bytes);
    let snapshot = gauge.at(i64::MIN).unwrap();
    assert_eq!(gauge.is_exact(), snapshot.is_exact());
    assert_restorable(&snapshot);
    assert_restorable(&gauge.weighted(|end| if end > 0 { 0.3 } else { 1e-320 }).unwrap());
}

/// Returns whether the bytes were a gauge.
pub fn exercise_gauge(bytes: &[u8]) -> bool {
    let Ok(mut gauge) = Gauge::from_bytes(bytes) else { return false };
    assert!(gauge.to_bytes().unwrap() == bytes, "each gauge has one stored form");
    assert!(exercise_sketch(&gauge.at(i64::MIN).unwrap().to_bytes().unwrap()));
    // Merging values that no stream of updates reaches could take a sum out of range.
    if Sketch::from_trusted_bytes_in(inner_sketch(bytes), Heap::default()).unwrap().entries().any(is_huge) {
        return true;
    }
    let (mut now, step) = (gauge.newest().unwrap_or(0), gauge.expire().unwrap_or(90) / 9 + 1);
    for capacity in [8, 100, 24] {
        assert_gauge_restorable(&gauge);
        update_with_new_keys(gauge.key_type(), |key, op, value| {
            now = (now + value as i64 % 2 * step).clamp(Stamp::TIME.min, Stamp::TIME.max);
            gauge.update(key, op, value, Stamp::at(now)).unwrap();
            if value == 7.0 {
                gauge.forget(key).unwrap();
            }
        });
        assert_gauge_restorable(&gauge);
        gauge.resize(capacity).unwrap();
        gauge.set_expire(now, (capacity > 8).then_some(step));
    }
    true
}

fn is_huge(entry: carbonyl4_core::Entry<'_>) -> bool {
    entry.estimate.unbiased.abs().max(entry.estimate.value.abs()) > 1e110
}
