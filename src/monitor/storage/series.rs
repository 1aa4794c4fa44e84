//! The stored sums of one counter's group, for questions that each start where the last one ended.

use std::collections::BTreeMap;

use carbonyl4_time::{MOST_LEVELS, Run, Span};

use super::Store;
use crate::pg::{Context, Field, Result};
use crate::sketches::Value;

/// Starting a query takes about as long as a lookup, so one query serves this many rows.
const ROWS_AHEAD: u64 = 64;
/// The pieces of a single range follow each other too.
const LEAST_STREAK: usize = 2;

/// The periods of one level that have been read ahead.
#[derive(Default)]
struct Window {
    /// Every stored period that starts within this is in `sums`.
    starts: Span,
    sums: BTreeMap<i64, [Option<Value>; 2]>,
    last_end: i64,
    /// How many runs on end have started where the one before ended.
    streak: usize,
}

#[derive(Default)]
pub struct Series([Window; MOST_LEVELS]);

impl Series {
    /// Visits the sum and the negatives of each period of a run. What is read ahead is kept in `context`.
    pub fn each_of_run(
        &mut self,
        store: &Store<'_>,
        group: Field<'_>,
        run: Run,
        context: Context,
        mut visit: impl FnMut(Option<Value>, Option<Value>) -> Result<()>,
    ) -> Result<()> {
        let (window, Span { start, end }) = (&mut self.0[run.level], run.starts);
        window.streak = if std::mem::replace(&mut window.last_end, end) == start { window.streak + 1 } else { 0 };
        let holds_run = |window: &Window| window.starts.start <= start && end <= window.starts.end;
        if window.streak > LEAST_STREAK && !holds_run(window) {
            window.read(store, group, Run { starts: Span { start, end: i64::MAX }, ..run }, context);
        }
        if holds_run(window) {
            return window.sums.range(start..end).try_for_each(|(_, [sum, negatives])| {
                visit(sum.as_ref().map(Value::copy), negatives.as_ref().map(Value::copy))
            });
        }
        store.each_of_run_unordered(group, run, |_, segment| visit(segment.sum.value, segment.negatives.value));
        Ok(())
    }
}

impl Window {
    fn read(&mut self, store: &Store<'_>, group: Field<'_>, run: Run, context: Context) {
        let (mut sums, mut last) = (BTreeMap::new(), run.starts.start);
        let has_more = store.each_of_rows(group, run, Some(ROWS_AHEAD), |start, segment| {
            let kept = |value: Option<Value>| value.map(|value| value.copy_in(context)).transpose();
            sums.insert(start, [kept(segment.sum.value)?, kept(segment.negatives.value)?]);
            last = start;
            Ok(())
        });
        // The last one is left out, as it shows only where the others end.
        (self.starts, self.sums) = (Span { end: if has_more { last } else { run.starts.end }, ..run.starts }, sums);
    }
}
