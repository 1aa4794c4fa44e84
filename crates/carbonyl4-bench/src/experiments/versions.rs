//! The core beside that of the last release, and beside DataSketches, for speed and for accuracy.
//!
//! Cargo cannot depend on a version that is only in the project's history. So each core runs in a process of its own,
//! and they take a stream in turns, a slice at a time, which keeps the machine's drift out of the ratios.

use std::io::{Read, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, ChildStdin, ChildStdout, Command, Stdio};

use anyhow::{Context, Result, ensure};
use carbonyl4_core::{Op, Sketch};
use datasketches::frequencies::FrequentItemsSketch;

use crate::Scale;
use crate::contenders::Ours;
use crate::measures::{Accuracy, mean, median, timed};
use crate::report::Target::{AtLeast, AtMost};
use crate::report::{Report, figure, grouped, progress, row};
use crate::sql::{RELEASE, released_tree};
use crate::streams::{Recipe, Stream, Update, Values, flights, words};

const SLICE: usize = 100_000;
const SEEDS: i64 = 5;
const PEER_MAP: usize = 32_768;

/// Builds `examples/runner.rs` against the core of a `tree`, and returns the program.
fn build_runner(name: &str, tree: &Path) -> Result<PathBuf> {
    let target = PathBuf::from(std::env::var_os("CARGO_TARGET_DIR").unwrap_or("target".into())).join("runners");
    let (package, core) = (target.join(name), tree.join("crates/carbonyl4-core").canonicalize()?);
    let source = Path::new("crates/carbonyl4-bench/examples/runner.rs").canonicalize()?;
    std::fs::create_dir_all(&package)?;
    std::fs::copy("Cargo.lock", package.join("Cargo.lock"))?;
    let manifest = format!(
        "package = {{ name = '{name}', edition = '2024' }}
        bin = [{{ name = '{name}', path = {source:?} }}]
        dependencies.carbonyl4-core.path = {core:?}
        profile.release = {{ lto = 'fat', codegen-units = 1 }}
        workspace = {{}}"
    );
    std::fs::write(package.join("Cargo.toml"), manifest)?;
    let mut cargo = Command::new("cargo");
    cargo.args(["build", "--quiet", "--release", "--manifest-path"]).arg(package.join("Cargo.toml"));
    ensure!(cargo.arg("--target-dir").arg(&target).status()?.success(), "the runner {name} could not be built");
    Ok(target.join("release").join(name))
}

struct Runner {
    child: Child,
    input: ChildStdin,
    output: ChildStdout,
    seconds: f64,
}

impl Runner {
    fn start(program: &Path, capacity: usize, seed: i64) -> Result<Self> {
        let mut command = Command::new(program);
        command.args([capacity.to_string(), seed.to_string()]).stdin(Stdio::piped()).stdout(Stdio::piped());
        let mut child = command.spawn()?;
        let (input, output) = child.stdin.take().zip(child.stdout.take()).context("a runner has no pipes")?;
        Ok(Self { child, input, output, seconds: 0.0 })
    }

    fn take(&mut self, slice: &[[[u8; 8]; 3]]) -> Result<()> {
        self.input.write_all(&(slice.len() as u64).to_le_bytes())?;
        self.input.write_all(slice.as_flattened().as_flattened())?;
        let mut seconds = [0; 8];
        self.output.read_exact(&mut seconds)?;
        self.seconds += f64::from_le_bytes(seconds);
        Ok(())
    }

    fn finish(mut self, stream: &Stream) -> Result<Outcome> {
        self.input.write_all(&[0; 8])?;
        let mut bytes = Vec::new();
        self.output.read_to_end(&mut bytes)?;
        ensure!(self.child.wait()?.success(), "a runner failed");
        let accuracy = Accuracy::of(&Ours::reading(Sketch::from_bytes(&bytes)?), stream);
        Ok(Outcome { seconds: self.seconds, accuracy })
    }
}

struct Outcome {
    seconds: f64,
    accuracy: Accuracy,
}

struct Round {
    old: Outcome,
    new: Outcome,
    peer_seconds: f64,
}

fn round([old, new]: &[PathBuf; 2], stream: &Stream, capacity: usize, seed: i64, has_peer: bool) -> Result<Round> {
    let (mut old, mut new) = (Runner::start(old, capacity, seed)?, Runner::start(new, capacity, seed)?);
    let (mut peer, mut peer_seconds) = (FrequentItemsSketch::new(PEER_MAP)?, 0.0);
    let encode = |it: &Update| [it.key as u64, u64::from(it.op == Op::Set), it.value.to_bits()].map(u64::to_le_bytes);
    for updates in stream.updates.chunks(SLICE) {
        let slice: Vec<_> = updates.iter().map(encode).collect();
        if has_peer {
            peer_seconds += timed(|| updates.iter().for_each(|it| peer.update_with_weight(it.key, it.value as u64))).0;
        }
        old.take(&slice)?;
        new.take(&slice)?;
    }
    std::hint::black_box(peer);
    Ok(Round { old: old.finish(stream)?, new: new.finish(stream)?, peer_seconds })
}

pub fn versions(scale: Scale, report: &mut Report) -> Result<()> {
    /// With room for noise.
    const NO_SLOWER: f64 = 0.95;
    progress("building both cores");
    let programs = [build_runner("released", &released_tree()?)?, build_runner("current", Path::new("."))?];
    let [synthetic, heavy, count, bytes] =
        [Values::Synthetic, Values::Heavy, Values::Count, Values::Bytes].map(|values| scale.recipe(values).stream());
    let few_keys = Recipe { universe: 10_000, ..Recipe::standard(Values::Synthetic, 10) }.stream();
    let (words, flights, few_keys) = (words()?, flights()?, Stream { name: "10,000 keys".into(), ..few_keys });
    // A stream, a capacity, and the least speed-up over DataSketches.
    let cases = [
        (&synthetic, 16_384, None),
        (&heavy, 16_384, None),
        (&count, 16_384, Some(1.0)),
        (&bytes, 16_384, Some(1.0)),
        (&words, 16_384, None),
        (&flights, 16_384, None),
        (&flights, 1024, None),
        (&few_keys, 16_384, None),
    ];
    let mut speeds = vec![row!["Stream", "Capacity", "ns an update", "Against", "ns an update", "Speed-up", "Target"]];
    let mut accuracies = vec![row![
        "Stream",
        "Capacity",
        format!("Recall, {RELEASE}"),
        "Recall, now",
        "Fall in recall",
        format!("MSE of `unbiased`, × {RELEASE}"),
        "Target"
    ]];
    for (stream, capacity, least_over_peer) in cases {
        progress(format!("{} at {capacity}", stream.name));
        let rounds = (0..SEEDS).map(|seed| round(&programs, stream, capacity, seed, least_over_peer.is_some()));
        let rounds = rounds.collect::<Result<Vec<_>>>()?;
        let mut add_speed = |rival: &str, least: f64, theirs: fn(&Round) -> f64| {
            let nanoseconds = |seconds: fn(&Round) -> f64| {
                figure(median(rounds.iter().map(seconds)) * 1e9 / stream.updates.len() as f64)
            };
            let gain = median(rounds.iter().map(|round| theirs(round) / round.new.seconds));
            let (ours, theirs) = (nanoseconds(|round| round.new.seconds), nanoseconds(theirs));
            let verdict = AtLeast(least).verdict(gain);
            speeds.push(row![stream.name, grouped(capacity), ours, rival, theirs, figure(gain), verdict]);
        };
        add_speed(RELEASE, NO_SLOWER, |round| round.old.seconds);
        if let Some(least) = least_over_peer {
            add_speed("DataSketches", least, |round| round.peer_seconds);
        }

        let means = |measure: fn(&Accuracy) -> f64| {
            let of = |side: fn(&Round) -> &Outcome| mean(rounds.iter().map(|round| measure(&side(round).accuracy)));
            [of(|round| &round.old), of(|round| &round.new)]
        };
        let ([old_recall, new_recall], [old_mse, new_mse]) = (means(|it| it.recall), means(|it| it.addend.mse));
        if old_mse > 0.0 || new_mse > 0.0 {
            accuracies.push(row![
                stream.name,
                grouped(capacity),
                format!("{old_recall:.4}"),
                format!("{new_recall:.4}"),
                AtMost(0.005).verdict(old_recall - new_recall),
                figure(new_mse / old_mse),
                AtMost(1.1).verdict(new_mse / old_mse)
            ]);
        }
    }
    report.table("versions", &format!("The core's updates beside those of {RELEASE} and DataSketches"), &speeds)?;
    report.table("versions-accuracy", &format!("Accuracy beside {RELEASE}, as the mean over five seeds"), &accuracies)
}
