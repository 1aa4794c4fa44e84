//! Frozen files, which catch any change in the format, the algorithm, the hash or the generator.
//!
//! `FREEZE=1 cargo test --test all frozen::` writes the files that are missing. It never replaces one. Where the algorithm
//! of a release builds other bytes than its forerunner, they are frozen beside the old, under the name of the release.

use std::path::Path;

use crate::common::exercise::{exercise_batch, exercise_gauge, exercise_sketch};
use crate::common::timed::*;
use crate::common::*;
use carbonyl4_core::{
    Batch, Encode, FORMAT_VERSION, GAUGE_FORMAT_VERSION, Gauge, KeyType, Op, Params, ShrinkMode, Sketch,
    TOTAL_FORMAT_VERSION,
};

fn regimes(key_type: KeyType) -> Vec<(&'static str, Vec<u8>)> {
    let updates = stream(1, 600, 150);
    let sketch = |params, updates: &[Update]| sketch_of(Params { seed: -7, ..params }, key_type, updates);
    let estimating = sketch(Params::with_capacity(44), &updates);
    let changed = |change: &dyn Fn(&mut Sketch) -> carbonyl4_core::Result<()>| {
        let mut changed = estimating.clone();
        change(&mut changed).unwrap();
        changed
    };
    let chain = sketch(Params { bucket_size: 3, ..Params::paper(30) }, &updates);
    let counted = |weight: f64| {
        let updates: Vec<_> =
            updates.iter().map(|&(key, _, _)| (key, Op::Increment, weight * (key % 9 + 1) as f64)).collect();
        sketch(Params::with_capacity(44), &updates)
    };
    let mut batch = Batch::default();
    for &(number, op, value) in &updates[..20] {
        with_key(key_type, number, |key| batch.push(key, op, value)).unwrap();
    }
    let sketches = [
        ("one", sketch(Params::default(), &updates[..1])),
        ("exact", sketch(Params::default(), &updates[..60])),
        ("united", changed(&|sketch| sketch.unite(&chain))),
        ("resampled", changed(&|sketch| sketch.shrink(ShrinkMode::Resample))),
        ("heuristic", changed(&|sketch| sketch.shrink(ShrinkMode::Heuristic))),
        ("rebuilt", changed(&|sketch| sketch.shrink(ShrinkMode::Rebuild))),
        ("scaled", changed(&|sketch| sketch.scale(-0.1))),
        ("counted", counted(1.0)),
        ("weighted", counted(999.0)),
        (
            "signed",
            sketch(
                Params::with_capacity(44),
                &updates.iter().map(|&(key, _, value)| (key, Op::Increment, value)).collect::<Vec<_>>(),
            ),
        ),
        ("flooded", sketch(Params::with_capacity(44), &flood(1, 44, 600, 150))),
        ("estimating", estimating),
        ("chain", chain),
    ];
    let stored = sketches.into_iter().map(|(regime, sketch)| (regime, sketch.to_bytes().unwrap()));
    stored.chain([("batch", batch.to_bytes().unwrap())]).collect()
}

/// A release that has changed what an input gives has a file of its own for it. The newest is first.
const RELEASES: [&str; 4] = ["-0.5.0", "-0.4.0", "-0.3.0", ""];

fn directory() -> std::path::PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/frozen")
}

#[test]
fn this_build_writes_the_frozen_bytes() {
    let mut files = vec![("empty".to_string(), Sketch::new(Params::default()).unwrap().to_bytes().unwrap())];
    for key_type in KEY_TYPES {
        files.extend(regimes(key_type).into_iter().map(|(regime, bytes)| (format!("{key_type}-{regime}"), bytes)));
    }
    for (name, bytes) in files {
        let is_total = bytes[4..6] == TOTAL_FORMAT_VERSION.to_le_bytes();
        assert_frozen(
            &format!("v{}-{name}", if is_total { TOTAL_FORMAT_VERSION } else { FORMAT_VERSION }),
            ".bin",
            &bytes,
        );
    }
}

fn assert_frozen(stem: &str, ending: &str, bytes: &[u8]) {
    let paths = RELEASES.map(|release| directory().join(format!("{stem}{release}{ending}")));
    let is_frozen = || paths.iter().find_map(|path| std::fs::read(path).ok()).is_some_and(|frozen| frozen == bytes);
    if std::env::var_os("FREEZE").is_some() && !is_frozen() && !paths[0].exists() {
        std::fs::write(&paths[0], bytes).unwrap();
    }
    assert!(is_frozen(), "{stem}{ending} has changed");
}

#[test]
fn this_build_writes_the_frozen_gauges_and_their_snapshots() {
    let freeze = |name: &str, gauge: &Gauge| {
        assert_frozen(&format!("v{GAUGE_FORMAT_VERSION}-{name}"), ".gauge", &gauge.to_bytes().unwrap());
        assert_frozen(&format!("v{FORMAT_VERSION}-{name}"), "-snapshot.bin", &gauge.at(0).unwrap().to_bytes().unwrap());
    };
    freeze("empty", &Gauge::new(Params::default(), Some(1)).unwrap());
    for (seed, key_type) in (1..).zip(KEY_TYPES) {
        let updates = timed_stream(seed, 600, 150);
        let params = Params { seed: -7, ..Params::with_capacity(44) };
        freeze(&format!("{key_type}-exact"), &gauge_of(params, Some(40), key_type, &updates[..40]));
        freeze(&format!("{key_type}-lasting"), &gauge_of(params, None, key_type, &updates));
        freeze(&format!("{key_type}-expiring"), &gauge_of(params, Some(200), key_type, &updates));
    }
}

#[test]
fn this_build_reads_every_frozen_file() {
    let mut count = 0;
    for file in directory().read_dir().unwrap() {
        let path = file.unwrap().path();
        let bytes = std::fs::read(&path).unwrap();
        assert!(exercise_sketch(&bytes) || exercise_batch(&bytes) || exercise_gauge(&bytes), "{}", path.display());
        count += 1;
    }
    assert!(count >= 135 + 35);
}

/// This build no longer writes them all, so nothing else would notice if one were changed or lost.
#[test]
fn the_files_of_earlier_releases_are_as_they_were() {
    let names = directory().read_dir().unwrap().map(|file| file.unwrap().file_name().into_string().unwrap());
    let mut names: Vec<_> = names.filter(|name| !name.contains("-0.5.0") && !name.starts_with("v4-")).collect();
    names.sort();
    let contents = |name: &String| [name.as_bytes(), &std::fs::read(directory().join(name)).unwrap()].concat();
    let digest = xxhash_rust::xxh3::xxh3_64(&names.iter().flat_map(contents).collect::<Vec<_>>());
    let gauges = names.iter().filter(|name| name.starts_with("v3-")).count();
    assert_eq!((names.len(), gauges, digest), (170, 21, 17_406_036_990_904_123_743));
}

fn format_1(key_type: KeyType, regime: &str) -> Sketch {
    Sketch::from_bytes(&std::fs::read(directory().join(format!("v1-{key_type}-{regime}.bin"))).unwrap()).unwrap()
}

#[test]
fn format_1_has_true_bounds_whatever_is_done_to_it() {
    let (updates, more) = (stream(1, 600, 150), stream(2, 200, 150));
    for key_type in KEY_TYPES {
        for (regime, taken) in [("exact", 60), ("estimating", 600), ("chain", 600), ("resampled", 600)] {
            let mut sketch = format_1(key_type, regime);
            assert_eq!(sketch.absent_bound(), if regime == "exact" { 0.0 } else { f64::INFINITY });
            assert_bounded(&sketch, key_type, &exact_answer(&updates[..taken]));

            feed(&mut sketch, key_type, &more);
            sketch.shrink(ShrinkMode::Heuristic).unwrap();
            sketch.unite(&format_1(key_type, "estimating")).unwrap();
            let truth = summed_answer(&[[&updates[..taken], &more].concat(), updates.clone()]);
            assert_bounded(&Sketch::from_bytes(&sketch.to_bytes().unwrap()).unwrap(), key_type, &truth);
        }
    }
}

#[test]
fn an_exact_sketch_of_format_1_goes_on_as_one_of_today() {
    let updates = stream(1, 600, 150);
    let mut sketch = format_1(KeyType::Text, "exact");
    feed(&mut sketch, KeyType::Text, &updates[60..]);
    assert_eq!(
        sketch.to_bytes(),
        sketch_of(Params { seed: -7, ..Params::default() }, KeyType::Text, &updates).to_bytes()
    );
}
