//! Rankings of sums in which some sketches count only in part.

use carbonyl4_core::{Heap, Key, Op, Params, Part, Portion, Sign, Sketch};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

#[test]
fn bounds_hold_whatever_share_of_a_cut_sketch_is_inside() {
    let (mut rng, mut certain) = (Xoshiro256PlusPlus::seed_from_u64(1), 0);
    for round in 0..300 {
        let (mut truth, mut parts) = ([0.0_f64; 60], Vec::new());
        for (is_cut, sign) in [(true, 1.0), (false, 1.0), (true, -1.0), (false, -1.0)].into_iter().take(1 + round % 4) {
            let mut sketch = Sketch::new(Params { capacity: [16, 128][round / 4 % 2], ..Params::default() }).unwrap();
            let inside = if is_cut { [0.0, 0.3, 1.0][rng.random_range(..3_usize)] } else { 1.0 };
            for _ in 0..if is_cut { 100 } else { 2000 } {
                let key = (60.0 * rng.random::<f64>().powi(if sign > 0.0 { 5 } else { 2 })) as usize;
                sketch.update(Key::Bigint(key as i64), Op::Increment, 1.0).unwrap();
                truth[key] += sign * f64::from(rng.random_bool(inside));
            }
            let portion = if is_cut { Portion::about(0.5) } else { Portion::WHOLE };
            parts.push(Part { sketch, negatives: None, portion: if sign > 0.0 { portion } else { portion.negated() } });
        }
        for row in Part::rank(&parts, 5, Sign::Any, &Heap::default()).unwrap() {
            let Key::Bigint(key) = row.key else { panic!("the keys are numbers") };
            let own = truth[key as usize];
            assert!(row.bounds.low <= own.min(row.bounds.value) && own.max(row.bounds.value) <= row.bounds.high);
            assert!(!row.certain || truth.iter().filter(|other| other.abs() > own.abs()).count() < 5);
            certain += usize::from(row.certain);
        }
    }
    assert!(certain > 300);
}

/// A cut period with updates of both signs, of which some are inside the range. Returns it, and the truth.
fn signed_part(rng: &mut Xoshiro256PlusPlus, capacity: usize) -> (Part, [f64; 60]) {
    let [mut sketch, mut negatives] = [(); 2].map(|()| Sketch::new(Params::with_capacity(capacity)).unwrap());
    let (mut truth, inside) = ([0.0; 60], [[1.0, 0.0], [0.0, 1.0], [0.5, 0.5]][rng.random_range(..3_usize)]);
    for _ in 0..300 {
        let (key, value) = ((60.0 * rng.random::<f64>().powi(3)) as usize, f64::from(rng.random_range(-9..12)));
        sketch.update(Key::Bigint(key as i64), Op::Increment, value).unwrap();
        negatives.update(Key::Bigint(key as i64), Op::Increment, (-value).max(0.0)).unwrap();
        truth[key] += value * f64::from(rng.random_bool(inside[usize::from(value < 0.0)]));
    }
    (Part { sketch, negatives: Some(negatives), portion: Portion::about(0.4) }, truth)
}

#[test]
fn a_cut_period_allows_for_both_signs() {
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(2);
    for capacity in [16, 128].repeat(30) {
        let (part, truth) = signed_part(&mut rng, capacity);
        for row in Part::rank(std::slice::from_ref(&part), 60, Sign::Descending, &Heap::default()).unwrap() {
            let Key::Bigint(key) = row.key else { panic!("the keys are numbers") };
            assert!((row.bounds.low..=row.bounds.high).contains(&truth[key as usize]));
        }
        let mut sketch = Sketch::from_bytes(&part.into_sketch().unwrap().to_bytes().unwrap()).unwrap();
        sketch.resize(8).unwrap();
        for (key, own) in (0..).zip(truth) {
            let bounds = sketch.bounds(Key::Bigint(key)).unwrap();
            assert!((bounds.low..=bounds.high).contains(&own), "{own} is not within {bounds:?}");
        }
    }
}
