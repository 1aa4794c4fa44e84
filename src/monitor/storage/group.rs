//! One group during a fold: its head takes updates, and each period that closes climbs the ladder.

use carbonyl4_time::{Kept, MOST_LEVELS, Run, Span};

use super::pruning::earlier;
use super::{Calendar, Counts, Head, Readings, Segment, Store};
use crate::pg::{Field, OwnedField, Result};
use crate::sketches::Value;

#[expect(clippy::large_enum_variant, reason = "a fold has one at a time")]
enum Contents {
    /// The rows of a counter come in the order of time. Those from before its head gather apart, a period at a time.
    Counter {
        head: Option<Counts>,
        late: Option<Counts>,
    },
    Gauge(Readings),
}

pub enum Target<'a> {
    Counter(&'a mut Counts),
    Gauge(&'a mut Readings),
}

/// What the time of a row has led to.
#[derive(Default)]
pub struct Step {
    pub entered: Option<Span>,
    pub is_too_late: bool,
}

pub struct Group<'s> {
    contents: Contents,
    tiers: Tiers<'s>,
    is_new: bool,
}

/// A group's stored periods, of which it has one of each level at hand.
struct Tiers<'s> {
    store: &'s Store<'s>,
    group: OwnedField,
    at_hand: [Option<(Span, Segment)>; MOST_LEVELS],
    /// The start of the head's period.
    head: i64,
    due: Option<i64>,
}

impl<'s> Group<'s> {
    pub fn open(store: &'s Store<'s>, group: Field<'_>) -> Result<Self> {
        let stored = store.head(group);
        let (is_new, due) = (stored.is_none(), stored.as_ref().and_then(|head| head.due));
        let head = stored.as_ref().and_then(|head| head.period).map_or(i64::MIN, |period| period.start);
        let contents = if store.is_gauge() {
            Contents::Gauge(Readings::new(store, stored)?)
        } else {
            let head = match stored {
                Some(head @ Head { period: Some(period), .. }) => Some(Counts::new(store, period, Some(head))?),
                _ => None,
            };
            Contents::Counter { head, late: None }
        };
        let group = OwnedField::new(group, store.context);
        Ok(Self { contents, tiers: Tiers { store, group, at_hand: Default::default(), head, due }, is_new })
    }

    #[inline]
    pub fn is(&self, group: Field<'_>) -> bool {
        self.tiers.group.equals(group)
    }

    /// Gets ready for updates that count at this time.
    #[inline]
    pub fn reach(&mut self, time: i64) -> Result<Step> {
        let (store, tiers) = (self.tiers.store, &mut self.tiers);
        let (head, late) = match &mut self.contents {
            Contents::Counter { head, late } => (head, late),
            Contents::Gauge(readings) => {
                let is_too_late = readings.period.is_some_and(|period| time < period.start - period.length());
                let entered = readings.next_period(store, time);
                if let Some(next) = entered {
                    let closed = readings.move_to(store, next)?;
                    tiers.move_head(next, closed)?;
                }
                return Ok(Step { entered, is_too_late });
            }
        };
        if late.as_ref().or(head.as_ref()).is_some_and(|counts| counts.period.contains(time)) {
            return Ok(Step::default());
        }
        late.take().map(|late| tiers.add_late(late.finish(store)?)).transpose()?;
        let newest = head.as_ref().map(|head| head.period);
        let period = tiers.kept().ladder.period(0, time);
        if Some(period) == newest {
            return Ok(Step::default());
        }
        let fresh = Counts::new(store, period, None)?;
        if Some(period) < newest {
            *late = Some(fresh);
        } else {
            tiers.move_head(period, head.replace(fresh).map(|closed| closed.finish(store)).transpose()?)?;
        }
        Ok(Step { entered: Some(period), is_too_late: false })
    }

    /// What takes the updates of the time that has been reached.
    #[inline(always)]
    pub fn target(&mut self) -> Target<'_> {
        match &mut self.contents {
            Contents::Counter { late: Some(counts), .. } | Contents::Counter { head: Some(counts), .. } => {
                Target::Counter(counts)
            }
            Contents::Counter { .. } => unreachable!("a period is reached first"),
            Contents::Gauge(readings) => Target::Gauge(readings),
        }
    }

    /// Gives the head the monitor's `capacity` and `expire`. What is past stays as it was under the old `expire`.
    /// A gauge that gets its first period is taken to come from the period `before_first`.
    pub fn take_on_options(&mut self, before_first: Option<Span>) -> Result<()> {
        let (store, options) = (self.tiers.store, &self.tiers.store.monitor.options);
        if let Contents::Gauge(readings) = &mut self.contents
            && (before_first.is_some() || readings.gauge.expire() != options.expiry())
        {
            readings.period = before_first.or(readings.period);
            self.reach(store.now)?;
        }
        self.tiers.due = Some(store.now);
        let capacity = options.params.capacity;
        match &mut self.contents {
            Contents::Counter { head: None, .. } => {}
            Contents::Counter { head: Some(counts), .. } => {
                let sketch = counts.sum.sketch()?;
                if sketch.params().capacity != capacity {
                    sketch.resize(capacity)?;
                }
            }
            Contents::Gauge(Readings { gauge, .. }) => {
                if gauge.expire() != options.expiry() {
                    gauge.set_expire(store.now, options.expiry());
                }
                if gauge.params().capacity != capacity {
                    gauge.resize(capacity)?;
                }
            }
        }
        Ok(())
    }

    pub fn save(self) -> Result<()> {
        let Self { contents, mut tiers, is_new } = self;
        let mut head = match contents {
            Contents::Gauge(readings) => {
                Head { period: readings.period, value: readings.finish()?, due: None, surplus: 0, negatives: None }
            }
            Contents::Counter { head, late } => {
                late.map(|late| tiers.add_late(late.finish(tiers.store)?)).transpose()?;
                let Some(head) = head else { return Ok(()) };
                let Segment { written, sum, surplus, negatives, .. } = head.finish(tiers.store)?;
                let value = sum.value.expect("a counter's period has a sum");
                Head { period: Some(written), value, due: None, surplus, negatives: negatives.value }
            }
        };
        (0..MOST_LEVELS).try_for_each(|level| tiers.put_away(level).map(drop))?;
        head.due = earlier(tiers.due, tiers.store.head_due(head.period, &head.value));
        tiers.store.write_head(tiers.group.get(), &head, is_new)
    }
}

impl<'s> Tiers<'s> {
    fn kept(&self) -> &'s Kept<Calendar> {
        self.store.kept.as_ref().expect("only a monitor with periods closes one")
    }

    /// Stores the period at hand, if it is needed, and returns it.
    fn put_away(&mut self, level: usize) -> Result<Option<Segment>> {
        let Some((period, segment)) = self.at_hand[level].take() else { return Ok(None) };
        let kept = self.kept();
        // The values in force at the edge of `keep` outlive it.
        let is_edge = level == 0 && self.store.is_gauge() && (period.end..=self.head).contains(&kept.start());
        if is_edge || kept.needs(level, period, self.head) {
            self.store.write_period(self.group.get(), level, period, &segment)?;
            self.due = earlier(self.due, kept.due(level, period, self.head));
        } else if level > 0 {
            // It may have been stored while it was open.
            self.due = earlier(self.due, Some(self.store.now));
        }
        Ok(Some(segment))
    }

    /// A stored period, or a new one whose updates start at `start`.
    fn fetch(&mut self, level: usize, period: Span, start: i64) -> Result<&mut Segment> {
        if self.at_hand[level].as_ref().is_none_or(|(at_hand, _)| *at_hand != period) {
            self.put_away(level)?;
            let mut segment = self.store.segment(Span { start, end: start }, None, None);
            self.store.each_of_run(self.group.get(), Run { level, starts: period }, |stored| {
                segment = stored;
                Ok(())
            });
            self.at_hand[level] = Some((period, segment));
        }
        Ok(&mut self.at_hand[level].as_mut().expect("it has just been fetched").1)
    }

    /// Stores the period that the head leaves, and adds it to the roll-up above. If that is over too, it goes on up.
    fn move_head(&mut self, next: Span, closed: Option<Segment>) -> Result<()> {
        self.put_away(0)?;
        let Some(closed) = closed else {
            self.head = next.start;
            return Ok(());
        };
        let (kept, time) = (self.kept(), closed.written.start);
        (self.head, self.at_hand[0]) = (next.start, Some((closed.written, closed)));
        for level in 0..=kept.ladder.top() {
            let Some(part) = self.put_away(level)?.filter(|_| level < kept.ladder.top()) else { break };
            let parent = kept.ladder.period(level + 1, time);
            if parent.start < kept.start() {
                break;
            }
            self.fetch(level + 1, parent, part.written.start)?.append(part, &kept.ladder)?;
            if parent.contains(next.start) {
                break;
            }
        }
        Ok(())
    }

    /// Adds the late rows of a counter's period to every level that stands for it.
    fn add_late(&mut self, late: Segment) -> Result<()> {
        let (kept, period) = (self.kept(), late.written);
        for level in 0..=kept.ladder.top() {
            let stored = kept.ladder.period(level, period.start);
            if kept.needs(level, stored, self.head) && kept.ladder.holds(level, period.start, self.head) {
                let segment = self.fetch(level, stored, period.start)?;
                for (total, part) in [(&mut segment.sum, &late.sum), (&mut segment.negatives, &late.negatives)] {
                    part.value.as_ref().map(Value::copy).map(|part| total.add(part)).transpose()?;
                }
                segment.surplus += late.surplus;
            }
        }
        Ok(())
    }
}
