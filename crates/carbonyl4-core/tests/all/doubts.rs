//! Bounds that allow for readings which came too late to be put in their place.

use carbonyl4_core::{Doubt, Key, Op, Params, Sketch};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

fn sketch_of(values: &[f64], capacity: usize) -> Sketch {
    let mut sketch = Sketch::new(Params::with_capacity(capacity)).unwrap();
    (0..).zip(values).for_each(|(key, value)| sketch.update(Key::Bigint(key), Op::Set, *value).unwrap());
    sketch
}

#[test]
fn a_doubt_allows_for_the_late_value_and_the_one_that_it_replaces() {
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(1);
    for round in 0..240 {
        let mut draw = |share: f64| -> Vec<f64> {
            (0..80).map(|_| f64::from(rng.random_bool(share)) * f64::from(rng.random_range(-300..900))).collect()
        };
        let (stored, late) = (draw(0.8), draw([0.05, 0.5][round % 2]));
        let [capacity, late_capacity] = [round / 2, round / 4].map(|turn| [16, 256][turn % 2]);
        let magnitudes: Vec<_> = late.iter().map(|value| value.abs()).collect();
        let mut sketch = sketch_of(&stored, capacity);
        let (before, doubt) =
            (sketch.clone(), Doubt { late: sketch_of(&magnitudes, late_capacity), replaced: Some(sketch.clone()) });
        doubt.widen(&mut sketch).unwrap();
        let (sketch, mut change) = (Sketch::from_bytes(&sketch.to_bytes().unwrap()).unwrap(), 0.0);
        for (key, (stored, late)) in (0..).map(Key::Bigint).zip(stored.into_iter().zip(late)) {
            let (bounds, truth) = (sketch.bounds(key).unwrap(), if late == 0.0 { stored } else { late });
            assert!([stored, truth].iter().all(|own| (bounds.low..=bounds.high).contains(own)), "{truth} {bounds:?}");
            if late == 0.0 && before.is_exact() && doubt.late.is_exact() && stored != 0.0 {
                assert_eq!([bounds.low, bounds.high], [stored; 2]);
            }
            change += (truth - stored).abs();
        }
        assert!(change <= doubt.of_total());
    }
}
