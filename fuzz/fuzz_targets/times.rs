//! Feeds the decoders of a pending row's times and of a monitor's past offsets, and then uses what they accept.
#![no_main]

use carbonyl4_time::{Calendar, HOUR, Offset, PastOffsets, TimeList, Unit, Zone};

struct Fixed;

impl Zone for Fixed {
    fn offset(&self, _: i64) -> Offset {
        Offset { ahead: HOUR, until: i64::MAX }
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let (times, mut again) = (TimeList::decode(bytes), TimeList::default());
    times.iter().for_each(|time| again.push(*time));
    assert_eq!(TimeList::decode(again.bytes()), times);

    let raw: Vec<_> = bytes.as_chunks().0.iter().map(|bytes| i64::from_le_bytes(*bytes)).collect();
    for (record, rules) in [(&times, Some(Fixed)), (&raw, None)] {
        let calendar =
            Calendar { rules, past: PastOffsets::new(record.chunks_exact(2).map(|pair| (pair[0], pair[1]))) };
        for time in times.iter().take(8) {
            for unit in [Unit::Clock(HOUR), Unit::Day] {
                assert!(unit.period(&calendar, *time).contains(*time));
            }
        }
    }
});
