//! The benchmarks. `make bench` runs them against a throwaway server; `docs/benchmarks.md` gives the method.

mod contenders;
mod experiments;
mod headlines;
mod measures;
mod plot;
mod report;
mod sql;
mod streams;

use std::path::PathBuf;

use anyhow::{Result, ensure};
use clap::{Parser, ValueEnum};

use report::Report;
use streams::{Recipe, Values};

/// Measures the accuracy and the speed of carbonyl4.
#[derive(Parser)]
struct Options {
    /// What to measure [default: everything]
    sections: Vec<Section>,
    /// Use the paper's stream sizes, and more repetitions
    #[arg(long)]
    full: bool,
    /// Where to write the report and the plots
    #[arg(long, value_name = "DIR", default_value = "target/bench")]
    out: PathBuf,
    /// Also replace the tables and plots under docs/ with the new ones
    #[arg(long, requires = "full")]
    publish: bool,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
enum Section {
    /// The accuracy that every build must reach; a miss is an error
    Required,
    /// Errors and recall against memory, beside the baselines
    Accuracy,
    /// Errors and bounds beside Apache DataSketches
    Peer,
    /// Updates and unions beside Apache DataSketches
    PeerSpeed,
    /// Updates and queries a second
    Throughput,
    /// M, p, d, the share of SETs and the skew
    Sweeps,
    /// The three shrinks
    Shrink,
    /// The aggregates beside plain SQL
    Aggregates,
    /// Point queries on stored sketches
    Lookups,
    /// Backend memory, and the delay of a cancel
    Limits,
    /// `carb_write` to counters and gauges
    Arrays,
    /// The slowest writes, and lookups, while the worker folds
    Latency,
    /// Whether the worker keeps up, and how it folds a large backlog
    Backlogs,
    /// The WAL of new rows and of corrections
    Wal,
    /// A year of a counter beside an exact table
    Dashboard,
    /// The analytics of many sites from one counter, beside an exact roll-up
    Sites,
    /// What following costs a writer
    Writers,
    /// A gauge beside an exact upsert table
    Fleet,
    /// Writes to a followed table, beside a trigger that keeps an exact roll-up
    Following,
    /// Following a table that has a year of rows
    Backfill,
    /// A month of full periods, beside exact tables
    Asking,
}

/// How much work a run does.
#[derive(Clone, Copy, PartialEq)]
pub enum Scale {
    Quick,
    Full,
}

impl Scale {
    pub fn pick<T>(self, quick: T, full: T) -> T {
        if self == Self::Full { full } else { quick }
    }

    /// A standard stream, at a tenth of its size in a quick run.
    pub fn recipe(self, values: Values) -> Recipe {
        Recipe::standard(values, self.pick(10, 1))
    }
}

fn run(section: Section, scale: Scale, report: &mut Report) -> Result<()> {
    match section {
        Section::Required => experiments::required(scale, report),
        Section::Accuracy => experiments::accuracy(scale, report),
        Section::Peer => experiments::peer(scale, report),
        Section::PeerSpeed => experiments::peer_speed(scale, report),
        Section::Throughput => experiments::throughput(scale, report),
        Section::Sweeps => experiments::sweeps(scale, report),
        Section::Shrink => experiments::shrink(scale, report),
        Section::Aggregates => sql::aggregates(scale, report),
        Section::Lookups => sql::lookups(scale, report),
        Section::Limits => sql::limits(scale, report),
        Section::Arrays => sql::arrays(scale, report),
        Section::Latency => sql::latency(scale, report),
        Section::Backlogs => sql::backlogs(scale, report),
        Section::Wal => sql::wal(report),
        Section::Dashboard => sql::dashboard(scale, report),
        Section::Sites => sql::sites(scale, report),
        Section::Writers => sql::writers(scale, report),
        Section::Fleet => sql::fleet(scale, report),
        Section::Following => sql::following(scale, report),
        Section::Backfill => sql::backfill(scale, report),
        Section::Asking => sql::asking(scale, report),
    }
}

fn measure(options: &Options) -> Result<()> {
    let mut report = Report::new(&options.out)?;
    let scale = if options.full { Scale::Full } else { Scale::Quick };
    let sections = if options.sections.is_empty() { Section::value_variants() } else { &options.sections };
    for (index, section) in sections.iter().enumerate() {
        eprintln!("[{}/{}] {section:?}", index + 1, sections.len());
        let (seconds, outcome) = measures::timed(|| run(*section, scale, &mut report));
        outcome?;
        eprintln!("{section:?} took {seconds:.0} seconds");
    }
    if options.publish {
        ensure!(std::path::Path::new("docs").is_dir(), "publish from the top of the project");
        report.publish("docs".as_ref())?;
    }
    let misses = report.required_misses;
    report.finish()?;
    ensure!(misses == 0, "{misses} required figures were missed");
    Ok(())
}

fn main() {
    if let Err(error) = measure(&Options::parse()) {
        eprintln!("error: {error:#}");
        std::process::exit(1);
    }
}
