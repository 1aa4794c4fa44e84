//! The core's speed beside that of DataSketches. They take a stream in turns, which keeps the machine's drift out of the ratios.

use anyhow::Result;
use carbonyl4_core::{BufferedSketch, Params, Sketch};
use datasketches::frequencies::FrequentItemsSketch;

use crate::Scale;
use crate::measures::{median, timed};
use crate::report::Target::AtLeast;
use crate::report::{Report, figure, grouped, progress, row};
use crate::streams::{Update, Values};

const PEER_MAP: usize = 32_768;
/// The entries that such a map works with.
const PEER_ENTRIES: usize = PEER_MAP / 4 * 3;
const PARTS: usize = 200;

fn feed(ours: &mut BufferedSketch, updates: &[Update]) -> Result<()> {
    Ok(updates.iter().try_for_each(|it| ours.update(it.key.into(), it.op, it.value))?)
}

fn feed_peer(peer: &mut FrequentItemsSketch<i64>, updates: &[Update]) {
    updates.iter().for_each(|it| peer.update_with_weight(it.key, it.value as u64));
}

/// Our seconds and the peer's. With `unites`, each part gets a sketch of its own, which is then added to the whole.
fn round(updates: &[Update], params: Params, unites: bool) -> Result<[f64; 2]> {
    let (new, new_peer) = (|| Sketch::new(params).map(BufferedSketch::new), || FrequentItemsSketch::new(PEER_MAP));
    let (mut ours, mut peer, mut seconds) = (new()?, new_peer()?, [0.0; 2]);
    for part in updates.chunks(updates.len() / PARTS) {
        let (time, outcome) = timed(|| {
            if !unites {
                return feed(&mut ours, part);
            }
            let mut own = new()?;
            feed(&mut own, part)?;
            Ok(ours.flush().unite(&own.finish())?)
        });
        let (peer_time, peer_outcome) = timed(|| {
            if !unites {
                feed_peer(&mut peer, part);
                return Ok(());
            }
            new_peer().map(|mut own| {
                feed_peer(&mut own, part);
                peer.merge(&own);
            })
        });
        outcome.and(Ok(peer_outcome?))?;
        seconds = [seconds[0] + time, seconds[1] + peer_time];
    }
    std::hint::black_box((ours.finish(), peer));
    Ok(seconds)
}

pub fn peer_speed(scale: Scale, report: &mut Report) -> Result<()> {
    let mut rows =
        vec![row!["Stream", "Job", "Capacity", "ns an update", "DataSketches", "Speed-up", "Required", "Goal"]];
    let default = Params::default().capacity;
    for stream in [Values::Count, Values::Bytes].map(|values| scale.recipe(values).stream()) {
        for (job, capacity, unites, least) in [
            ("One pass", PEER_ENTRIES, false, 1.25),
            ("One pass", default, false, 1.25),
            ("200 parts, united", default, true, 1.0),
        ] {
            progress(format!("{}: {job}", stream.name));
            let of_seed = |seed| round(&stream.updates, Params { capacity, seed, ..Params::default() }, unites);
            let rounds = (0..5).map(of_seed).collect::<Result<Vec<_>>>()?;
            let [ours, peer] = [0, 1]
                .map(|side| figure(median(rounds.iter().map(|round| round[side])) * 1e9 / stream.updates.len() as f64));
            let gain = median(rounds.iter().map(|[ours, peer]| peer / ours));
            let [required, goal] = [least, 2.0].map(|target| AtLeast(target).verdict(gain));
            rows.push(row![stream.name, job, grouped(capacity), ours, peer, figure(gain), required, goal]);
        }
    }
    report.table("peer-speed", "Updates and unions beside DataSketches, with a map of 32,768", &rows)
}
