//! Rankings of stored sketches from their largest entries.

use carbonyl4_core::{Heap, Key, Op, Params, Part, Portion, Sign, Sketch};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

const KEYS: usize = 600;

/// A period in which a few keys burst, and one is never large but always there.
fn period(rng: &mut Xoshiro256PlusPlus, round: usize, truth: &mut [f64], factor: f64) -> Sketch {
    let mut sketch = Sketch::new(Params::with_capacity([256, 1024][round % 2])).unwrap();
    let (bursts, least) = (round / 2 % 3 * 30, [1, -3][round / 6 % 2]);
    let mut updates: Vec<_> = (0..1500)
        .map(|_| ((KEYS as f64 * rng.random::<f64>().powi(6)) as usize, rng.random_range(least..10)))
        .collect();
    updates.extend((0..bursts).map(|_| (rng.random_range(..KEYS), rng.random_range(200..220))));
    for (key, value) in updates.into_iter().chain([(KEYS - 1, 190)]) {
        sketch.update(Key::Bigint(key as i64), Op::Increment, value.into()).unwrap();
        truth[key] += factor * f64::from(value);
    }
    sketch
}

#[test]
fn leaders_give_the_ranking_of_all_entries_or_none() {
    let (mut rng, mut answers) = (Xoshiro256PlusPlus::seed_from_u64(1), 0);
    for round in 0..360 {
        let (mut truth, k) = ([0.0; KEYS], 1 + round % 7);
        let sign = [Sign::Descending, Sign::Any, Sign::Positive, Sign::Any, Sign::Negative][round % 5];
        let portion = |number| if round % 5 > 2 && number > 1 { Portion::WHOLE.negated() } else { Portion::WHOLE };
        let part = |portion: Portion| Part {
            sketch: period(&mut rng, round, &mut truth, portion.factor),
            negatives: None,
            portion,
        };
        let parts: Vec<_> = (0..8).map(portion).map(part).collect();
        let bytes: Vec<_> = parts[1..].iter().map(|part| part.sketch.to_bytes().unwrap()).collect();
        let stored: Vec<_> = parts[1..].iter().zip(&bytes).map(|(part, bytes)| (part.portion, &bytes[..])).collect();
        let Some(rows) = Part::rank_with_stored(&parts[..1], &stored, k, sign, &Heap::default()).unwrap() else {
            continue;
        };
        assert_eq!(rows, Part::rank(&parts, k, sign, &Heap::default()).unwrap(), "round {round}");
        for row in rows {
            let Key::Bigint(key) = row.key else { panic!("the keys are numbers") };
            assert!((row.bounds.low..=row.bounds.high).contains(&truth[key as usize]));
        }
        answers += 1;
    }
    assert!((150..360).contains(&answers), "{answers}");
}

#[test]
fn leaders_give_no_answer_if_a_key_that_never_leads_may_win() {
    let bytes = [1000, 2000].map(|first| {
        let mut sketch = Sketch::new(Params::default()).unwrap();
        (first..first + 100).for_each(|key| sketch.update(Key::Bigint(key), Op::Increment, 10.0).unwrap());
        sketch.update(Key::Bigint(0), Op::Increment, 9.0).unwrap();
        sketch.to_bytes().unwrap()
    });
    let stored = bytes.each_ref().map(|bytes| (Portion::WHOLE, &bytes[..]));
    assert!(Part::rank_with_stored(&[], &stored, 1, Sign::Descending, &Heap::default()).unwrap().is_none());
}
