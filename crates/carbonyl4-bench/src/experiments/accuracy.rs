//! Every measure of every contender against memory, at equal entries and at equal bytes.

use anyhow::Result;

use super::{POINT_LOAD, TOP_K_LOAD, capacity_at};
use crate::Scale;
use crate::contenders::Contender;
use crate::measures::{Accuracy, mean};
use crate::plot::{self, Axis, Line};
use crate::report::{Report, Row, figure, grouped, progress, row, size};
use crate::streams::{Stream, Values, flights, words};

const LOADS: [f64; 6] = [150.0, 50.0, 12.0, TOP_K_LOAD, POINT_LOAD, 0.9];

#[derive(Clone, Copy, PartialEq)]
enum Equal {
    Entries,
    Bytes,
}

impl Equal {
    fn name(self) -> &'static str {
        if self == Self::Entries { "entries" } else { "bytes" }
    }

    /// What `contender` gets when our sketch has `capacity`.
    fn entries(self, contender: Contender, capacity: usize) -> usize {
        if self == Self::Entries { capacity } else { our_bytes(capacity) / contender.bytes_per_entry() }
    }
}

fn our_bytes(capacity: usize) -> usize {
    capacity * Contender::Default.bytes_per_entry()
}

/// The results for one stream and one notion of equality.
struct Grid<'a> {
    stream: &'a Stream,
    equal: Equal,
    capacities: Vec<usize>,
    /// For each contender, a result for each capacity.
    results: Vec<(Contender, Vec<Accuracy>)>,
}

pub fn accuracy(scale: Scale, report: &mut Report) -> Result<()> {
    let generated = [Values::Synthetic, Values::Heavy, Values::Count].map(|values| scale.recipe(values).stream());
    let mut words = words()?;
    if scale == Scale::Quick {
        words = Stream::new(&words.name, words.updates[..1_000_000].into(), words.k);
    }
    let streams: Vec<_> = generated.into_iter().chain([flights()?, words]).collect();

    let mut overview = vec![row!["Stream", "Updates", "Keys", "k", "Sum of values", "MSE of answering 0"]];
    for stream in &streams {
        let values = stream.truth.iter().map(|(_, value)| *value);
        let (sum, mse) = (figure(values.clone().sum()), figure(mean(values.map(|value| value * value))));
        overview.push(row![
            stream.name,
            grouped(stream.updates.len()),
            grouped(stream.truth.len()),
            stream.k,
            sum,
            mse
        ]);
    }
    report.table("streams", "The streams", &overview)?;

    let mut everything = csv::Writer::from_writer(Vec::new());
    let header = "stream equal algorithm entries bytes point_are point_aae point_mse subset_are subset_aae subset_mse \
        top_are top_aae top_mse recall";
    everything.write_record(header.split(' '))?;
    for stream in &streams {
        for equal in [Equal::Entries, Equal::Bytes] {
            let grid = Grid::measure(stream, equal);
            grid.records().try_for_each(|record| everything.write_record(record))?;
            grid.show("recall", &format!("top-{} recall", stream.k), |accuracy| accuracy.recall, report)?;
            grid.show("point", "point MSE", |accuracy| accuracy.point.mse, report)?;
            grid.show("subset", "subset MSE", |accuracy| accuracy.subset.mse, report)?;
        }
    }
    report.file("accuracy.csv", &String::from_utf8(everything.into_inner()?)?)
}

impl<'a> Grid<'a> {
    fn measure(stream: &'a Stream, equal: Equal) -> Self {
        let mut capacities = LOADS.map(|load| capacity_at(load, stream)).to_vec();
        capacities.dedup();
        let measure = |contender: Contender| {
            progress(format!("{} on {}, at equal {}", contender.name(), stream.name, equal.name()));
            let summaries = capacities
                .iter()
                .map(|capacity| contender.summarize(equal.entries(contender, *capacity), &stream.updates));
            (contender, summaries.map(|summary| Accuracy::of(&*summary, stream)).collect())
        };
        let results = Contender::ALL.map(measure).into();
        Self { stream, equal, capacities, results }
    }

    fn records(&self) -> impl Iterator<Item = Row> {
        self.results.iter().flat_map(move |(contender, results)| {
            self.capacities.iter().zip(results).map(move |(capacity, accuracy)| {
                let entries = self.equal.entries(*contender, *capacity);
                let mut record = row![
                    self.stream.name,
                    self.equal.name(),
                    contender.name(),
                    entries,
                    entries * contender.bytes_per_entry()
                ];
                let errors =
                    [accuracy.point, accuracy.subset, accuracy.top].map(|errors| [errors.are, errors.aae, errors.mse]);
                record.extend(errors.into_iter().flatten().chain([accuracy.recall]).map(figure));
                record
            })
        })
    }

    fn show(&self, id: &str, name: &str, measure: fn(&Accuracy) -> f64, report: &mut Report) -> Result<()> {
        let title = format!("{}: {name} at equal {}", self.stream.name, self.equal.name());
        let heading = |capacity: &usize| match self.equal {
            Equal::Entries => grouped(*capacity),
            Equal::Bytes => size(our_bytes(*capacity) as f64),
        };
        let mut rows = vec![[row!["Algorithm"], self.capacities.iter().map(heading).collect()].concat()];
        for (contender, results) in &self.results {
            rows.push([row![contender.name()], results.iter().map(measure).map(figure).collect()].concat());
        }
        report.table(&format!("{}-{id}-{}", self.stream.name, self.equal.name()), &title, &rows)?;
        if self.equal == Equal::Entries {
            return Ok(());
        }

        let line = |(contender, results): &(Contender, Vec<Accuracy>)| {
            let memory = self.capacities.iter().map(|capacity| our_bytes(*capacity) as f64);
            Line { name: contender.name(), points: memory.zip(results.iter().map(measure)).collect() }
        };
        let y = match id {
            "recall" => {
                Axis { title: "recall (higher is better)", logarithmic: false, label: |recall| format!("{recall:.1}") }
            }
            _ => Axis { title: "MSE (lower is better)", logarithmic: true, label: |mse| format!("{mse:e}") },
        };
        let x = Axis { title: "memory", logarithmic: true, label: size };
        let svg = plot::lines(&title, &x, &y, &self.results.iter().map(line).collect::<Vec<_>>())?;
        report.file(&format!("{}-{id}.svg", self.stream.name), &svg)
    }
}
