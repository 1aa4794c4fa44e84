//! Bad input of every kind gets a clear error and changes nothing.

use std::net::IpAddr;

use crate::common::exercise::{exercise_batch, exercise_gauge, exercise_sketch, resealed};
use crate::common::*;
use carbonyl4_core::{
    Batch, Encode, Error, Estimator, Heap, Key, KeyType, Op, Params, Sign, Sketch, StoredBatch, StoredSketch,
};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

/// Where the first entry starts in a sketch of one bucket of 8 slots, in each format.
const OLD_ENTRY: usize = 122 + 4 + 3;
const ENTRY: usize = 134 + 4 + 4;

fn one_bucket(key_type: KeyType) -> Vec<u8> {
    let params = Params { bucket_size: 8, ..Params::with_capacity(8) };
    sketch_of(params, key_type, &[(2, Op::Set, 1.0), (4, Op::Set, 2.5)]).to_bytes().unwrap()
}

/// The same in format 1, with these keys.
fn old_bucket(key_type: KeyType) -> Vec<u8> {
    let key = |number: u8| match key_type {
        KeyType::Bigint => i64::from(number).to_le_bytes().to_vec(),
        KeyType::Text => vec![3, 0, b'a', b'b', b'0' + number],
        KeyType::Uuid => vec![number; 16],
        KeyType::Inet => vec![4, 32, 0, 0, 0, number],
    };
    let bucket = [vec![3, 3, 0], key(2), 1.0_f64.to_le_bytes().into(), key(4), 2.5_f64.to_le_bytes().into()].concat();
    let bytes =
        patched(&[&one_bucket(key_type)[..122], &(bucket.len() as u32).to_le_bytes(), &bucket].concat(), 4, &[1]);
    assert!(exercise_sketch(&bytes));
    bytes
}

fn batch(key_type: KeyType, updates: &[Update]) -> Vec<u8> {
    let mut batch = Batch::default();
    updates
        .iter()
        .for_each(|&(number, op, value)| with_key(key_type, number, |key| batch.push(key, op, value)).unwrap());
    batch.to_bytes().unwrap()
}

fn patched(bytes: &[u8], offset: usize, patch: &[u8]) -> Vec<u8> {
    let mut bytes = bytes.to_vec();
    bytes[offset..offset + patch.len()].copy_from_slice(patch);
    resealed(&bytes)
}

#[track_caller]
fn assert_refused(bytes: &[u8], cause: &str) {
    let error = Sketch::from_bytes(bytes).unwrap_err();
    assert!(matches!(&error, Error::Malformed(message) if message.contains(cause)), "{error:?} lacks {cause:?}");
}

#[test]
fn each_bad_header_field_is_named() {
    let nan = f64::NAN.to_le_bytes();
    let cases: [(usize, &[u8], &str); _] = [
        (0, b"CB4B", "does not start as a sketch"),
        (4, &[0, 0], "no format version 0"),
        (14, &[5], "key type code 5"),
        (14, &[0], "update count"),
        (15, &[1], "bucket_size must be between 2 and 16, not 1"),
        (15, &[4], "capacity must be between"),
        (16, &[2], "search code 2"),
        (18, &[1], "shift 0 is impossible"),
        (19, &[200], "shift 200 is impossible"),
        (20, &[255, 255], "max_steps must be"),
        (22, &[0; 4], "bucket count 0"),
        (22, &[255; 4], "bucket count 4294967295"),
        (22, &[0, 0, 32, 0], "too short for its header"),
        (26, &[1], "there are 2 entries, not the stated 1"),
        (30, &[9], "countdown"),
        (42, &nan, "stop_probability must be"),
        (50, &0.6_f64.to_le_bytes(), "guard must be"),
        (58, &[1], "update count 1"),
        (66, &1.0_f64.to_le_bytes(), "has a variance"),
        (66, &nan, "variance bound NaN"),
        (74, &(-1.0_f64).to_le_bytes(), "running mean"),
        (82, &f64::INFINITY.to_le_bytes(), "cut-off"),
        (90, &[0; 32], "all zeros"),
    ];
    for (offset, patch, cause) in cases {
        assert_refused(&patched(&one_bucket(KeyType::Bigint), offset, patch), cause);
        assert_refused(&patched(&old_bucket(KeyType::Bigint), offset, patch), cause);
    }
    assert_refused(&patched(&old_bucket(KeyType::Bigint), 17, &[2]), "loss flag 2");
    for flags in [2, 4, 16, 17] {
        assert_refused(&patched(&one_bucket(KeyType::Bigint), 17, &[flags]), "are impossible");
    }
    for offset in [122, 130] {
        assert_refused(&patched(&one_bucket(KeyType::Bigint), offset, &[1]), "the total or the bound");
    }
    assert_eq!(Sketch::from_bytes(&patched(&one_bucket(KeyType::Bigint), 4, &[5])).unwrap_err(), Error::NewerFormat(5));
    assert_refused(&patched(&one_bucket(KeyType::Bigint), 4, &[3]), "no format version 3 of a sketch");
    let with_total = patched(&one_bucket(KeyType::Bigint), 4, &[4]);
    for total in [f64::NAN, f64::INFINITY, -0.0] {
        assert_refused(&patched(&with_total, 122, &total.to_le_bytes()), "the total is impossible");
    }
}

#[test]
fn bad_contents_of_format_1_are_named() {
    let cases: [(KeyType, usize, &[u8], &str); _] = [
        (KeyType::Bigint, 122, &[200], "outside the data"),
        (KeyType::Bigint, 122, &[20], "ends too early"),
        (KeyType::Bigint, 126, &[1, 1], "left over"),
        (KeyType::Bigint, 127, &[7], "does not hold"),
        (KeyType::Bigint, 127, &[1], "inexact in a sketch that has lost nothing"),
        (KeyType::Bigint, OLD_ENTRY, &[4], "held twice"),
        (KeyType::Bigint, OLD_ENTRY + 8, &[0; 8], "both numbers are zero"),
        (KeyType::Bigint, OLD_ENTRY + 8, &f64::NAN.to_le_bytes(), "NaN is out of range"),
        (KeyType::Bigint, OLD_ENTRY + 8, &1e121_f64.to_le_bytes(), "1e121 is out of range"),
        (KeyType::Text, OLD_ENTRY, &[255, 255], "ends too early"),
        (KeyType::Text, OLD_ENTRY + 2, &[255], "not UTF-8"),
        (KeyType::Text, OLD_ENTRY + 4, &[0], "NUL"),
        (KeyType::Inet, OLD_ENTRY + 1, &[33], "impossible family or prefix"),
    ];
    for (key_type, offset, patch, cause) in cases {
        assert_refused(&patched(&old_bucket(key_type), offset, patch), cause);
    }
}

#[test]
fn bad_contents_under_a_correct_checksum_are_named() {
    let cases: [(KeyType, usize, &[u8], &str); _] = [
        (KeyType::Bigint, 134, &[200], "outside the data"),
        (KeyType::Bigint, 134, &[7], "ends too early"),
        (KeyType::Bigint, 138, &[1, 0, 0, 0], "left over"),
        (KeyType::Bigint, 139, &[4], "does not hold"),
        (KeyType::Bigint, 140, &[1], "inexact in a sketch that has lost nothing"),
        (KeyType::Bigint, ENTRY, &[8 << 1 | 1], "held twice"),
        (KeyType::Bigint, ENTRY + 1, &[1], "both numbers are zero"),
        (KeyType::Bigint, ENTRY + 3, &f64::NAN.to_le_bytes(), "NaN is out of range"),
        (KeyType::Bigint, ENTRY + 3, &1e121_f64.to_le_bytes(), "1e121 is out of range"),
        (KeyType::Text, ENTRY, &[2, 255], "ends too early"),
        (KeyType::Text, ENTRY + 1, &[255], "not UTF-8"),
        (KeyType::Text, ENTRY + 3, &[0], "NUL"),
        (KeyType::Inet, ENTRY + 1, &[33], "impossible family or prefix"),
    ];
    for (key_type, offset, patch, cause) in cases {
        assert_refused(&patched(&one_bucket(key_type), offset, patch), cause);
    }
    // The same entries, with a whole number unpacked, and with a key in two bytes.
    let whole =
        patched(&patched(&one_bucket(KeyType::Bigint), ENTRY + 3, &2.0_f64.to_le_bytes()), 122, &3.0_f64.to_le_bytes());
    assert_refused(&whole, "not packed");
    let mut padded = patched(&one_bucket(KeyType::Bigint), 134, &[16]);
    padded.splice(ENTRY..=ENTRY, [4 << 2 | 2, 0]);
    assert_refused(&resealed(&padded), "not packed");
    assert_refused(&resealed(&[one_bucket(KeyType::Uuid), vec![0]].concat()), "left over");

    let many_buckets = sketch_of(Params::default(), KeyType::Bigint, &stream(1, 200, 200)).to_bytes().unwrap();
    assert_refused(&patched(&many_buckets, 34, &[1]), "belongs in other buckets");
}

#[test]
fn bad_batches_are_named() {
    let good = batch(KeyType::Text, &[(2, Op::Set, 1.5)]);
    let cases: [(usize, &[u8], &str); _] = [
        (0, b"CB4S", "does not start as a batch"),
        (14, &[0], "does not agree"),
        (15, &[255; 4], "ends too early"),
        (20, &[255], "not UTF-8"),
        (good.len() - 9, &[7 << 1 | 1], "not packed"),
        (good.len() - 8, &1.0_f64.to_le_bytes(), "not packed"),
        (good.len() - 8, &1e101_f64.to_le_bytes(), "1e101 is out of range"),
    ];
    for (offset, patch, cause) in cases {
        let error = StoredBatch::validate(&patched(&good, offset, patch), &Heap::default()).unwrap_err();
        assert!(matches!(&error, Error::Malformed(message) if message.contains(cause)), "{error:?} lacks {cause:?}");
    }
}

#[test]
fn a_bad_op_in_format_1_is_named() {
    let bytes = patched(include_bytes!("../frozen/v1-text-batch.bin"), 19, &[2]);
    assert!(StoredBatch::validate(&bytes, &Heap::default()).unwrap_err().to_string().contains("op code 2"));
}

#[test]
fn every_truncation_and_every_flipped_bit_is_caught() {
    let updates = stream(1, 60, 40);
    let sketch = sketch_of(Params::with_capacity(16), KeyType::Inet, &updates).to_bytes().unwrap();
    for (bytes, accepts) in
        [(sketch, exercise_sketch as fn(&[u8]) -> bool), (batch(KeyType::Inet, &updates), exercise_batch)]
    {
        assert!(accepts(&bytes));
        assert!((0..bytes.len()).all(|len| !accepts(&bytes[..len]) && !accepts(&resealed(&bytes[..len]))));
        for bit in 0..bytes.len() * 8 {
            let mut damaged = bytes.clone();
            damaged[bit / 8] ^= 1 << (bit % 8);
            assert!(!accepts(&damaged), "bit {bit}");
        }
    }
}

#[test]
fn a_view_of_unchecked_bytes_lists_no_more_than_it_should() {
    const ENTRY_COUNT: usize = 26;
    let infinite = patched(&old_bucket(KeyType::Bigint), OLD_ENTRY + 8, &f64::INFINITY.to_le_bytes());
    for (bytes, k, expected) in
        [(infinite.clone(), 1, 1), (infinite.clone(), 0, 0), (patched(&infinite, ENTRY_COUNT, &[0]), 3, 0)]
    {
        let (view, heap) = (StoredSketch::open(&bytes[..]).unwrap(), Heap::default());
        assert_eq!(view.top_k(k, Estimator::Value, &heap).unwrap().len(), expected);
        assert_eq!(view.rank(k, Sign::Any, &heap).unwrap().len(), expected);
    }
}

#[test]
fn mutated_bytes_are_refused_or_fully_usable() {
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(1);
    let (mut accepted, mut refused) = (0, 0);
    for key_type in KEY_TYPES {
        for params in variants(36) {
            let updates = stream(2, rng.random_range(1..200), 90);
            for original in [sketch_of(params, key_type, &updates).to_bytes().unwrap(), batch(key_type, &updates)] {
                for _ in 0..400 {
                    let mut bytes = original.clone();
                    for _ in 0..rng.random_range(1..4) {
                        let reach = if rng.random() { bytes.len() } else { bytes.len().min(140) };
                        bytes[rng.random_range(0..reach)] = [0, 1, 0x7F, 0xFF, rng.random()][rng.random_range(0..5)];
                    }
                    let bytes = resealed(&bytes);
                    *(if exercise_sketch(&bytes) || exercise_batch(&bytes) { &mut accepted } else { &mut refused }) +=
                        1;
                }
            }
        }
    }
    assert!(accepted > 1000 && refused > 1000, "{accepted} accepted and {refused} refused");
}

#[test]
fn mutated_gauges_are_refused_or_fully_usable() {
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(1);
    let (mut accepted, mut refused) = (0, 0);
    for (seed, key_type) in (0..12).zip(KEY_TYPES.into_iter().cycle()) {
        let updates = timed::timed_stream(seed, rng.random_range(1..300), 60);
        let original = timed::gauge_of(Params::with_capacity(20), Some(90), key_type, &updates).to_bytes().unwrap();
        assert!((0..original.len()).all(|len| !exercise_gauge(&resealed(&original[..len]))));
        assert!(!exercise_gauge(&resealed(&[&original[..], &[1]].concat())) && !exercise_sketch(&original));
        for _ in 0..400 {
            let mut bytes = original.clone();
            bytes[rng.random_range(0..original.len())] = [0, 1, 0x7F, 0xFF, rng.random()][rng.random_range(0..5)];
            assert!(bytes == original || !exercise_gauge(&bytes), "the checksum covers every byte");
            *(if exercise_gauge(&resealed(&bytes)) { &mut accepted } else { &mut refused }) += 1;
        }
    }
    assert!(accepted > 500 && refused > 500, "{accepted} accepted and {refused} refused");
}

#[test]
fn a_refused_update_changes_nothing() {
    let mut sketch = Sketch::new(Params::default()).unwrap();
    for value in [f64::NAN, f64::INFINITY, -1.1e100] {
        assert!(matches!(sketch.update(Key::Uuid([0; 16]), Op::Set, value), Err(Error::ValueOutOfRange(_))));
    }
    assert_eq!(sketch.key_type(), None);
    sketch.update(1.into(), Op::Set, -1e100).unwrap();
    let before = sketch.to_bytes();
    assert!(matches!(sketch.update(Key::Uuid([0; 16]), Op::Set, 1.0), Err(Error::KeyTypeMismatch { .. })));
    assert_eq!(sketch.to_bytes(), before);
}

#[test]
fn impossible_keys_cannot_be_made() {
    assert!(Key::text(&"x".repeat(65_535)).is_ok());
    assert_eq!(Key::text(&"x".repeat(65_536)), Err(Error::KeyTooLong(65_536)));
    assert!(matches!(Key::text("a\0b"), Err(Error::InvalidKey(_))));
    assert!(matches!(Key::inet(IpAddr::from([10, 0, 0, 1]), 33), Err(Error::InvalidKey(_))));
}
