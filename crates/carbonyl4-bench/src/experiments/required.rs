//! The accuracy that every build must reach, and the check of our reading of the paper against its authors' figures.

use anyhow::Result;
use carbonyl4_core::Params;

use crate::Scale;
use crate::contenders::{Contender, Ours};
use crate::measures::{Accuracy, mean};
use crate::report::Target::{self, AtLeast, AtMost, Near};
use crate::report::{Report, figure, grouped, progress, row};
use crate::streams::{Recipe, Stream, Values, flights, words};

type Measure = (&'static str, fn(&Accuracy) -> f64);
type Check = (Measure, Target);

const VALUE_MSE: Measure = ("MSE of `value`", |accuracy| accuracy.point.mse);
const UNBIASED_MSE: Measure = ("MSE of `unbiased`", |accuracy| accuracy.addend.mse);
const RECALL: Measure = ("recall", |accuracy| accuracy.recall);

pub fn required(scale: Scale, report: &mut Report) -> Result<()> {
    let [synthetic, heavy, count, bytes] = [Values::Synthetic, Values::Heavy, Values::Count, Values::Bytes]
        .map(|values| Recipe::standard(values, 1).stream());
    let (flights, words) = (flights()?, words()?);
    let mut misses = super::bounds::bounds([&count, &bytes, &heavy, &synthetic, &flights], report)?;
    let loaded = [(&count, 16_384), (&heavy, 16_384), (&synthetic, 16_384), (&flights, 1024)];
    misses += super::margins::margins(&loaded, report)?;
    misses += super::pods::pods(scale, report)?;
    let cases: [(&Stream, usize, &[Check]); _] = [
        (&synthetic, 997_664, &[(VALUE_MSE, AtMost(0.0))]),
        (&synthetic, 748_248, &[(UNBIASED_MSE, AtMost(4.1)), (VALUE_MSE, AtMost(1.8))]),
        (&synthetic, 299_296, &[(VALUE_MSE, AtMost(90.0)), (RECALL, AtLeast(0.96))]),
        (&synthetic, 16_384, &[(RECALL, AtLeast(0.70))]),
        (&heavy, 16_384, &[(RECALL, AtLeast(0.955))]),
        (&count, 16_384, &[(RECALL, AtLeast(0.99))]),
        (&flights, 1024, &[(RECALL, AtLeast(0.93))]),
        (&words, 16_384, &[(RECALL, AtLeast(0.90))]),
    ];
    let seeds = scale.pick(1, 5);
    let mut rows = vec![row!["Stream", "Capacity", "Measure", "Paper's settings", "carbonyl4", "Required"]];
    for (stream, capacity, checks) in cases {
        progress(format!("{} at {capacity}", stream.name));
        let accuracies = |params: Params| -> Vec<_> {
            (0..seeds)
                .map(|seed| Accuracy::of(&Ours::new(Params { seed, ..params }, &stream.updates), stream))
                .collect()
        };
        let (paper, ours) = (accuracies(Params::paper(capacity)), accuracies(Params::with_capacity(capacity)));
        for ((name, measure), target) in checks {
            let name = if *name == RECALL.0 { format!("top-{} recall", stream.k) } else { name.to_string() };
            let (paper, ours) = (mean(paper.iter().map(measure)), mean(ours.iter().map(measure)));
            misses += usize::from(!target.is_met_by(ours));
            rows.push(row![stream.name, grouped(capacity), name, figure(paper), figure(ours), target.verdict(ours)]);
        }
    }
    report.table(
        "required",
        scale.pick("Accuracy with the default seed", "Accuracy, as the mean over five seeds"),
        &rows,
    )?;

    let mut rows = vec![row!["Algorithm", "Entries", "MSE here", "Authors' MSE"]];
    for (contender, entries, published) in [
        (Contender::Paper, 748_248, 4.87),
        (Contender::Paper, 299_296, 296.0),
        (Contender::Cuckoo, 748_248, 49.0),
        (Contender::Coco, 748_248, 27.0),
        (Contender::Elastic, 748_248, 31.0),
        // The authors' entries take 12 bytes, so a bucket's 8-byte vote counter costs a seventh of them.
        (Contender::Elastic, 748_248 * 6 / 7, 40.0),
    ] {
        progress(format!("{} at {entries}", contender.name()));
        let mse = Accuracy::of(&*contender.summarize(entries, &synthetic.updates), &synthetic).point.mse;
        misses += usize::from(!Near(published).is_met_by(mse));
        rows.push(row![contender.name(), grouped(entries), figure(mse), Near(published).verdict(mse)]);
    }
    report.table(
        "reproduction",
        "The paper's algorithm and baselines on synthetic, beside its authors' figures",
        &rows,
    )?;
    report.required_misses += misses;
    Ok(())
}
