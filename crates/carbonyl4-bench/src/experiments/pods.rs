//! A gauge on the pods stream: what it gets right, and what a slot costs beside a plain sketch's.

use anyhow::Result;
use carbonyl4_core::{BufferedSketch, Gauge, Key, Op, Params, Sign, Sketch};
use rustc_hash::FxHashMap;

use crate::Scale;
use crate::report::Target::{self, AtLeast, AtMost};
use crate::report::{Report, Row, grouped, progress};
use crate::streams::{NewestReadings, Pods, Reading};

const K: usize = 100;
/// Each has its decimal places.
const MEASURES: [(&str, usize, &[Target]); 8] = [
    ("Of the true top 100, found", 0, &[AtLeast(99.0)]),
    ("Rows that are certain, and rightly", 0, &[AtLeast(90.0)]),
    ("Rows that are certain, and wrongly", 0, &[AtMost(0.0)]),
    ("Entries wrongly called exact", 0, &[AtMost(0.0)]),
    ("Keys outside their bounds", 0, &[AtMost(0.0)]),
    ("Total over the truth", 3, &[AtLeast(0.98), AtMost(1.02)]),
    ("More stored bytes a slot", 1, &[AtMost(10.0)]),
    ("More bytes of memory a slot", 1, &[AtMost(24.0)]),
];

/// A gauge, and a plain sketch of the same readings.
struct Trial {
    has_text_keys: bool,
    gauge: Gauge,
    plain: BufferedSketch,
}

fn with_key<T>(is_text: bool, number: i64, visit: impl FnOnce(Key<'_>) -> T) -> T {
    if !is_text {
        return visit(number.into());
    }
    let mut name = *b"pod-000000";
    name[4..].iter_mut().zip(0..).for_each(|(letter, place)| *letter = b'a' + (number >> (4 * place) & 15) as u8);
    visit(Key::trusted_text(&name).expect("a name is short"))
}

impl Trial {
    fn new(capacity: usize, has_text_keys: bool, seed: u64) -> Result<Self> {
        let params = Params { seed: seed as i64 - 1, ..Params::with_capacity(capacity) };
        let (gauge, plain) = (Gauge::new(params, Some(Pods::EXPIRE))?, BufferedSketch::new(Sketch::new(params)?));
        Ok(Self { has_text_keys, gauge, plain })
    }

    fn take(&mut self, reading: &Reading) -> carbonyl4_core::Result<()> {
        with_key(self.has_text_keys, reading.key, |key| {
            self.gauge.update(key, Op::Set, reading.value, reading.stamp())?;
            self.plain.update(key, Op::Set, reading.value)
        })
    }

    fn measure(self, end: i64, truth: &FxHashMap<i64, f64>, keys: i64) -> Result<[f64; MEASURES.len()]> {
        let (sketch, plain) = (Sketch::from_bytes(&self.gauge.at(end)?.to_bytes()?)?, self.plain.finish());
        let mut values: Vec<_> = truth.values().copied().collect();
        values.sort_unstable_by(|a, b| b.total_cmp(a));
        let (rows, mut counts) = (sketch.rank(K, Sign::Any), [0_u32; 5]);
        for number in 0..keys {
            let value = truth.get(&number).copied().unwrap_or_default();
            with_key(self.has_text_keys, number, |key| -> Result<()> {
                let (bounds, estimate) = (sketch.bounds(key)?, sketch.point(key)?);
                let row = rows.iter().find(|row| estimate.value != 0.0 && row.key == key);
                let (is_leader, is_certain) = (value >= values[K - 1], row.is_some_and(|row| row.certain));
                let marks = [
                    is_leader && row.is_some(),
                    is_certain && is_leader,
                    is_certain && !is_leader,
                    estimate.exact && estimate.value != value,
                    !(bounds.low..=bounds.high).contains(&value),
                ];
                counts.iter_mut().zip(marks).for_each(|(count, mark)| *count += u32::from(mark));
                Ok(())
            })?;
        }
        let more = |gauge: usize, plain: usize| (gauge as f64 - plain as f64) / sketch.params().capacity as f64;
        let [found, rightly, wrongly, inexact, outside] = counts.map(f64::from);
        let total = sketch.total() / values.iter().sum::<f64>();
        let stored = more(self.gauge.to_bytes()?.len(), plain.to_bytes()?.len());
        let memory = more(self.gauge.memory_bytes(), plain.memory_bytes());
        Ok([found, rightly, wrongly, inexact, outside, total, stored, memory])
    }
}

fn run(pods: Pods, kinds: &[(usize, bool)]) -> Result<Vec<[f64; MEASURES.len()]>> {
    progress(format!("pods with {} fast clocks", pods.fast_clocks));
    let trials = kinds.iter().map(|&(capacity, is_text)| Trial::new(capacity, is_text, pods.seed));
    let (mut trials, mut newest, mut keys) = (trials.collect::<Result<Vec<_>>>()?, NewestReadings::default(), 0);
    let mut readings = pods.generate().peekable();
    while readings.peek().is_some() {
        // One trial at a time stays in the cache.
        let stretch: Vec<_> = readings.by_ref().take(1 << 18).collect();
        stretch.iter().for_each(|reading| newest.take(reading));
        keys = stretch.iter().fold(keys, |keys, reading| keys.max(reading.key + 1));
        for trial in &mut trials {
            stretch.iter().try_for_each(|reading| trial.take(reading))?;
        }
    }
    let truth = newest.at(pods.end());
    trials.into_iter().map(|trial| trial.measure(pods.end(), &truth, keys)).collect()
}

/// Returns how many figures missed their targets.
pub fn pods(scale: Scale, report: &mut Report) -> Result<usize> {
    let fleets: [(i64, &[(usize, bool)]); _] =
        [(0, &[(16_384, false), (2048, false), (16_384, true)]), (20, &[(16_384, false), (2048, false)])];
    let (mut header, mut columns) = (vec!["Measure".to_string()], Vec::new());
    for (fast_clocks, kinds) in fleets {
        let runs = (1..=scale.pick(1, 3)).map(|seed| run(Pods { fast_clocks, seed, ..Pods::STANDARD }, kinds));
        let runs = runs.collect::<Result<Vec<_>>>()?;
        for (kind, &(capacity, is_text)) in kinds.iter().enumerate() {
            let note = if fast_clocks > 0 {
                ", fast clocks"
            } else if is_text {
                ", text keys"
            } else {
                ""
            };
            header.push(grouped(capacity) + note);
            columns.push(runs.iter().map(|run| run[kind]).collect::<Vec<_>>());
        }
    }
    header.push("Required".into());
    let (mut rows, mut misses) = (vec![header], 0);
    for (measure, (name, places, targets)) in MEASURES.into_iter().enumerate() {
        let mut row: Row = vec![name.into()];
        for column in &columns {
            let figures = || column.iter().map(|run| run[measure]);
            let [least, most] = [f64::min, f64::max].map(|pick| format!("{:.places$}", figures().fold(f64::NAN, pick)));
            row.push(if least == most { least } else { format!("{least} to {most}") });
        }
        let verdicts = targets.iter().map(|target| {
            let missed = columns.iter().flatten().map(|run| run[measure]).find(|figure| !target.is_met_by(*figure));
            misses += usize::from(missed.is_some());
            target.verdict(missed.unwrap_or(columns[0][0][measure]))
        });
        row.push(verdicts.collect::<Vec<_>>().join(", "));
        rows.push(row);
    }
    let title = scale
        .pick("A gauge at the end of pods, by capacity", "A gauge at the end of pods, by capacity, over three seeds");
    report.table("pods", title, &rows)?;
    Ok(misses)
}
