//! From a plain sketch to a gauge.

use super::{Clock, FOREVER, Gauge, Marks, NEVER, Timeline, Times};
use crate::merging::Guard;
use crate::model::{Host, Result, Stamp};
use crate::state::Sketch;
use crate::storage::{ANY_WIDTH, Tally};

impl<H: Host> Gauge<H> {
    /// A gauge that has the values and bounds of a sketch as of `time`, and whose keys never expire. A sketch does not
    /// know when its keys were set, so every later update counts, whatever time it was sent with.
    pub fn from_sketch(mut sketch: Sketch<H>, time: i64) -> Result<Self> {
        let newest = Stamp::TIME.check(time).map(|time| sketch.key_type.map_or(NEVER, |_| time))?;
        let mut timeline = Timeline::new(&sketch, Clock { newest, newest_set: NEVER, expire: FOREVER });
        for bucket in 0..sketch.table.buckets() {
            sketch.table.host().check_interrupts();
            for at in sketch.table.positions_in(bucket) {
                let tally = sketch.table.get::<ANY_WIDTH>(at).tally;
                // Where a sketch has a guess, a gauge has an entry in doubt.
                let flags = if tally.is_guess() { Times::IN_DOUBT } else { 0 };
                sketch.table.set_tally::<ANY_WIDTH>(at, Tally { value: tally.value + 0.0, ..tally });
                timeline.set(at, Times { set: NEVER, last: newest, flags });
            }
        }
        if !sketch.is_exact() {
            // Any key that is not held may have been dropped.
            timeline.past.marks = Marks::new(sketch.table.slots(), sketch.table.host());
            timeline.past.marks.0.iter_mut().for_each(|mark| (mark.newest, mark.others) = (newest, newest));
            timeline.past.younger_last = newest;
        }
        (sketch.guard, sketch.has_uncovered_guesses) = (Guard::STALE, false);
        Ok(Self { sketch, timeline })
    }
}
