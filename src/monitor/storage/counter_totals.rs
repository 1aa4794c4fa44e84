//! A counter's totals for many spans at once. They are in the headers of its sketches, so no entry is read.

use carbonyl4_core::{Bounds, Host, Portion};
use carbonyl4_time::{MOST_LEVELS, Run, Span};

use super::periods::PERIOD_COLUMNS;
use super::reader::Reader;
use super::tables::BY_TIME;
use super::{Groups, Head, Segment};
use crate::monitor::pending::PendingRow;
use crate::pg::{self, Field, Result, View};

/// A total, and the magnitude of the negative updates in it. Only a cut period needs that.
#[derive(Clone, Copy)]
pub struct Amount([Bounds; 2]);

impl Amount {
    pub const ZERO: Self = Self([Bounds::ZERO; 2]);

    pub fn add(&mut self, other: Self) {
        self.0 = [0, 1].map(|index| Portion::WHOLE.add(self.0[index], other.0[index]));
    }
}

/// Spans of whole periods that do not overlap, in order, each with whether it is a period that a range cuts.
pub struct Slices {
    pub spans: Vec<(Span, bool)>,
    /// For each level, the runs that make them up, in order, each with the index of its span.
    runs: [Vec<(Span, usize)>; MOST_LEVELS],
}

fn holding<T>(sorted: &[(Span, T)], time: i64) -> Option<usize> {
    Some(sorted.partition_point(|(span, _)| span.end <= time))
        .filter(|index| sorted.get(*index).is_some_and(|(span, _)| span.contains(time)))
}

impl Slices {
    /// The fewest of which each piece is made.
    pub fn of(reader: &Reader<'_>, pieces: impl Iterator<Item = (Span, Portion)>) -> Self {
        // Each edge, with what it does to the numbers of pieces and of cut ones that are open.
        let edges_of = |(span, portion): (Span, Portion)| {
            let is_cut = i64::from(!portion.is_whole());
            [(span.start, 1, is_cut), (span.end, -1, -is_cut)]
        };
        let (mut edges, mut open, mut cut): (Vec<_>, _, _) = (pieces.flat_map(edges_of).collect(), 0, 0);
        edges.sort_unstable();
        let (ladder, mut slices) = (reader.store.ladder(), Self { spans: Vec::new(), runs: Default::default() });
        for pair in edges.windows(2) {
            reader.store.context.check_interrupts();
            let span = Span { start: pair[0].0, end: pair[1].0 };
            (open, cut) = (open + pair[0].1, cut + pair[0].2);
            if open > 0 && !span.is_empty() {
                for Run { level, starts } in ladder.cover(span, i64::MAX, ladder.top()) {
                    slices.runs[level].push((starts, slices.spans.len()));
                }
                slices.spans.push((span, cut > 0));
            }
        }
        slices
    }

    /// The sum of some of the pieces, given an amount for each slice.
    pub fn total(&self, amounts: &[Amount], pieces: &[(Span, Portion)]) -> Bounds {
        let first_from = |time| self.spans.partition_point(|(span, _)| span.start < time);
        pieces.iter().fold(Bounds::ZERO, |sum, (span, portion)| {
            amounts[first_from(span.start)..first_from(span.end)].iter().fold(sum, |sum, Amount([total, negatives])| {
                portion.add(sum, if portion.is_whole() { *total } else { total.with_negatives(*negatives) })
            })
        })
    }

    fn index_at(&self, level: usize, start: i64) -> Option<usize> {
        holding(&self.runs[level], start).map(|run| self.runs[level][run].1)
    }

    /// Runs that hold all of them. Where a level has many, one query for the lot is quicker than one for each.
    fn queries(&self) -> Vec<Run> {
        let of_level = |(level, runs): (usize, &Vec<(Span, usize)>)| {
            let (mut joined, is_many) = (Vec::<Span>::new(), runs.len() > 4);
            for (starts, _) in runs {
                match joined.last_mut().filter(|last| is_many || last.end == starts.start) {
                    Some(last) => last.end = starts.end,
                    None => joined.push(*starts),
                }
            }
            joined.into_iter().map(move |starts| Run { level, starts })
        };
        self.runs.iter().enumerate().flat_map(of_level).collect()
    }
}

pub trait AddAmount: FnMut(Field<'_>, usize, Amount) -> Result<()> {}
impl<F: FnMut(Field<'_>, usize, Amount) -> Result<()>> AddAmount for F {}

fn pending_amount(row: &PendingRow<'_>) -> Result<Amount> {
    let mut amount = Amount([row.loaded_total()?.unwrap_or(Bounds::ZERO), Bounds::ZERO]);
    if let Some(negatives) = row.sketch()?.map(|sketch| sketch.negatives()).transpose()?.flatten() {
        amount.0[1] = negatives.total_bounds();
    }
    row.each_update(|_, _, value| {
        row.negative_part(value).map(|part| amount.add(Amount([value, part].map(Bounds::exactly))))
    })?;
    Ok(amount)
}

impl Reader<'_> {
    fn amount_of(&self, Segment { sum, negatives, total_error, .. }: Segment, is_cut: bool) -> Result<Amount> {
        let (context, Some(sum)) = (self.store.context, sum.value) else { return Ok(Amount::ZERO) };
        let total = sum.counted_total(context)?;
        let negatives = match negatives.value {
            _ if !is_cut => None,
            Some(negatives) => Some(negatives.into_sketch(context)?),
            // Earlier releases did not keep them apart.
            None => sum.into_sketch(context)?.negatives()?,
        };
        let total = Bounds { low: total.low - total_error, high: total.high + total_error, ..total };
        Ok(Amount([total, negatives.map_or(Bounds::ZERO, |negatives| negatives.total_bounds())]))
    }

    /// Visits the parts of each group's amount in each slice, in no order.
    pub fn each_amount(&self, groups: Groups<'_>, slices: &Slices, mut add: impl AddAmount) -> Result<()> {
        let (store, queries) = (&self.store, slices.queries());
        let Some(whole) = slices.spans.iter().map(|(span, _)| *span).reduce(Span::joined) else { return Ok(()) };
        let mut add_stored = |group: Field<'_>, index: Option<usize>, segment| {
            index.map_or(Ok(()), |index| add(group, index, self.amount_of(segment, slices.spans[index].1)?))
        };
        // Where a roll-up holds a group's head, it is open. It lacks the head, and the open roll-ups below it.
        let run_of = |head: i64| (0..MOST_LEVELS).find_map(|level| Some((level, slices.index_at(level, head)?)));
        let head_segment = |Head { value, negatives, total_error, .. }: Head| {
            let mut segment = Segment { total_error, ..store.segment(Span::default(), Some(value), None) };
            segment.negatives.value = negatives;
            segment
        };
        for group in groups.queries() {
            let Some(group) = group else {
                self.each_of_all_groups(&queries, |group, level, start, segment| {
                    add_stored(group, slices.index_at(level, start), segment)
                });
                let sql = format!(
                    "SELECT {}, group_id FROM {} WHERE period_start >= $1 AND period_start < $2",
                    store.head_sql(),
                    store.groups
                );
                pg::query(
                    View::Caller,
                    &sql,
                    &[whole.start, whole.end].map(|time| Field::of_timestamp(Some(time))),
                    |row| {
                        let head = store.head_of(&row)?;
                        add_stored(
                            row.get(9),
                            head.period.and_then(|own| run_of(own.start)).map(|(_, index)| index),
                            head_segment(head),
                        )
                    },
                );
                for open in 1..MOST_LEVELS {
                    for run in queries.iter().filter(|run| run.level > open) {
                        self.each_open_rollup(open, run.starts, |group, head, segment| {
                            add_stored(group, slices.index_at(run.level, head), segment)
                        });
                    }
                }
                continue;
            };
            let Some(head @ Head { period: Some(newest), .. }) = store.head(group) else { continue };
            for run in queries.iter().filter(|run| run.starts.start < newest.start) {
                store.each_of_run_unordered(group, *run, |start, segment| {
                    add_stored(group, slices.index_at(run.level, start), segment)
                });
            }
            let Some((level, index)) = run_of(newest.start) else { continue };
            add_stored(group, Some(index), head_segment(head))?;
            for level in 1..level {
                let open = Run { level, starts: store.ladder().period(level, newest.start) };
                store.each_of_run_unordered(group, open, |_, segment| add_stored(group, Some(index), segment));
            }
        }
        self.each_pending(groups, whole, "", |row| {
            holding(&slices.spans, row.stamp()?.counted)
                .map_or(Ok(()), |index| add(row.group(), index, pending_amount(&row)?))
        })
    }

    /// Visits the periods of some runs, each with its group, level and start.
    fn each_of_all_groups(&self, runs: &[Run], mut visit: impl FnMut(Field<'_>, usize, i64, Segment) -> Result<()>) {
        let store = &self.store;
        let sql = format!(
            "SELECT {}, group_id FROM {} WHERE level = $2 AND {BY_TIME} AND period_end > $3 AND period_start < $4",
            store.period_sql(),
            store.periods
        );
        for run in runs {
            pg::query(View::Caller, &sql, &store.run_sql(Field::of_boolean(true), *run).0, |row| {
                store.each_of_row(&row, run.starts, |start, segment| {
                    visit(row.get(PERIOD_COLUMNS), run.level, start, segment)
                })
            });
        }
    }

    /// Visits the open roll-up of a level, with its group and head, for each group whose head is within a span.
    fn each_open_rollup(
        &self,
        level: usize,
        heads: Span,
        mut visit: impl FnMut(Field<'_>, i64, Segment) -> Result<()>,
    ) {
        let store = &self.store;
        let sql = format!(
            "SELECT newest.*, head.group_id, head.period_start FROM {} AS head, LATERAL (
                SELECT {} FROM {} AS periods WHERE {} AND level = $2 ORDER BY period_start DESC LIMIT 1
            ) AS newest WHERE head.period_start >= $3 AND head.period_start < $4",
            store.groups,
            store.period_sql(),
            store.periods,
            store.monitor.group.equals_sql("periods.group_id", "head.group_id")
        );
        pg::query(View::Caller, &sql, &store.run_sql(Field::of_boolean(true), Run { level, starts: heads }).0, |row| {
            let head = row.get(PERIOD_COLUMNS + 1).timestamp()?.unwrap_or_default();
            let open = store.ladder().period(level, carbonyl4_time::tamed(head));
            store.each_of_row(&row, open, |_, segment| visit(row.get(PERIOD_COLUMNS), head, segment))
        });
    }
}
