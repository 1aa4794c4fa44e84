//! The sorter gives each stream back as a stable sort would, at any budget.

use std::cell::RefCell;

use crate::common::*;
use carbonyl4_core::{Heap, Key, KeyType, Op, Sorter, TempFile};
use proptest::prelude::*;
use proptest::sample::select;
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

struct Memory<'a>(&'a RefCell<Vec<u8>>);

impl TempFile for Memory<'_> {
    fn write(&mut self, offset: u64, bytes: &[u8]) {
        assert_eq!(offset as usize, self.0.borrow().len());
        self.0.borrow_mut().extend(bytes);
    }

    fn read(&mut self, offset: u64, bytes: &mut [u8]) {
        bytes.copy_from_slice(&self.0.borrow()[offset as usize..][..bytes.len()]);
    }

    fn clear(&mut self) {
        self.0.borrow_mut().clear();
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 200, ..seeded() })]

    #[test]
    fn streams_come_back_stably_sorted(
        seed: u64, key_type in select(&KEY_TYPES), count in 1..6000_i64, streams in select(&[1, 2, 50_usize]),
        budget in select(&[0, 4000, 100_000, 1 << 22_usize]), disorder in 0..5_usize,
    ) {
        let (file, mut rng) = (RefCell::default(), Xoshiro256PlusPlus::seed_from_u64(seed));
        let mut sorter = Sorter::new_in(budget, Memory(&file), Heap::default());
        let mut streams: Vec<_> = (0..streams).map(|_| (sorter.open(), Vec::new())).collect();
        let describe = |key: Key<'_>, op: Op, value: f64| format!("{key:?} {op:?} {value}");
        // Streams go on after they are read, and some are closed and replaced.
        for round in 0..2 {
            for (arrival, (number, op, value)) in (0..count).zip(stream(seed, count as usize, 1000)) {
                let positions = [arrival, arrival + rng.random_range(-20..20), -arrival / 3, rng.random_range(0..9), rng.random()];
                let index = rng.random_range(0..streams.len());
                let (id, expected) = &mut streams[index];
                with_key(key_type, number, |key| {
                    if arrival % 2 == 0 || !sorter.note(*id, positions[disorder], key, op, value) {
                        sorter.push(*id, positions[disorder], key, op, value).unwrap();
                    }
                    expected.push((positions[disorder], describe(key, op, value)));
                });
            }
            for (index, (id, expected)) in streams.iter_mut().enumerate() {
                let mut replayed = Vec::new();
                sorter.replay(*id, |key, op, value| {
                    replayed.push(describe(key, op, value));
                    Ok(())
                }).unwrap();
                expected.sort_by_key(|(position, _)| *position);
                prop_assert!(replayed.iter().eq(expected.iter().map(|(_, update)| update)));
                if round == 1 || index % 3 == 1 {
                    sorter.close(*id);
                    (*id, *expected) = (sorter.open(), Vec::new());
                }
            }
        }
        prop_assert!(file.borrow().is_empty());
    }
}

#[test]
fn a_stream_in_order_is_written_once_at_any_budget() {
    let file = RefCell::default();
    let mut sorter = Sorter::new_in(4000, Memory(&file), Heap::default());
    let id = sorter.open();
    (0..100_000).for_each(|position| sorter.push(id, position, 1.into(), Op::Increment, 1.0).unwrap());
    assert!(with_key(KeyType::Text, 1, |key| sorter.push(id, 0, key, Op::Set, 1.0)).is_err());
    assert!(!with_key(KeyType::Text, 1, |key| sorter.note(id, 0, key, Op::Set, 1.0)));
    assert!(!sorter.note(id, 0, 1.into(), Op::Set, f64::NAN));
    sorter.replay(id, |_, _, _| Ok(())).unwrap();
    assert!((300_000..301_000).contains(&file.borrow().len()));
}
