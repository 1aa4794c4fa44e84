//! Rankings of sums in which some sketches count only in part.

use carbonyl4_core::{Heap, Key, Op, Params, Portion, Sign, Sketch};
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
            parts.push((sketch, if sign > 0.0 { portion } else { portion.negated() }));
        }
        for row in Portion::rank(&parts, 5, Sign::Any, &Heap::default()).unwrap() {
            let Key::Bigint(key) = row.key else { panic!("the keys are numbers") };
            let own = truth[key as usize];
            assert!(row.bounds.low <= own.min(row.bounds.value) && own.max(row.bounds.value) <= row.bounds.high);
            assert!(!row.certain || truth.iter().filter(|other| other.abs() > own.abs()).count() < 5);
            certain += usize::from(row.certain);
        }
    }
    assert!(certain > 300);
}
