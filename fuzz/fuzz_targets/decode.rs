//! Feeds every decoder, and then updates, shrinks and unites whatever it accepts.
#![no_main]

#[path = "../../crates/carbonyl4-core/tests/all/common/exercise.rs"]
mod exercise;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let bytes = exercise::resealed(bytes);
    exercise::exercise_sketch(&bytes);
    exercise::exercise_batch(&bytes);
    exercise::exercise_gauge(&bytes);
});
