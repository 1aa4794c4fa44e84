//! `carb_top_keys`, `carb_lookup`, `carb_top_groups` and `carb_totals`.

use carbonyl4_core::{Bounds, Sign, decimal_sum};
use carbonyl4_time::{Range, Step};

use super::site::{Site, is_given_as_null, range_and_measure};
use crate::keys::KeyText;
use crate::monitor::storage::{Covers, Lookups, Measure, Memo, Question};
use crate::pg::{self, Call, Context, Datum, Encoding, Field, Output, Result, Rows, SqlError, key_to_text};
use crate::reading::k_of_arg;

/// Runs `answer` for the question whose range starts at the argument 2, unless one of the `needed` arguments is NULL.
fn ask<T: Default + 'static>(
    call: Call<'_>,
    needed: &[usize],
    answer: impl FnOnce(&mut Site<T>, Question) -> Result<()>,
) -> Result<Option<Datum>> {
    if needed.iter().any(|index| is_given_as_null(call.field(*index))) {
        return Ok(None);
    }
    Site::with(call, |site| {
        let (range, measure) = range_and_measure(call, 2)?;
        let question = Question::of_rows(range, measure.as_deref(), &site.monitor.options)?;
        site.check_rights(question)?;
        answer(site, question).map(|()| None)
    })
}

/// The argument `k`, of which NULL means all.
fn limit(call: Call<'_>) -> Result<usize> {
    call.arg(1).map_or(Ok(usize::MAX), |_| k_of_arg(call, 1))
}

fn covers(Covers { span, has_end }: Covers) -> Option<Datum> {
    Some(pg::time_range(Some(span.start).filter(|start| *start > i64::MIN), span.end, has_end))
}

fn share(value: f64, total: f64, question: Question) -> Option<Datum> {
    (total != 0.0 && question.measure != Measure::Change).then(|| pg::float(value / total))
}

/// The largest come first, but among changes the biggest movers do.
fn usual_sign(question: Question) -> Sign {
    if question.measure == Measure::Change { Sign::Any } else { Sign::Descending }
}

fn columns(Bounds { value, low, high }: Bounds) -> [Option<Datum>; 3] {
    [value, low, high].map(|number| Some(pg::float(number)))
}

sql_function! {
    fn carb_top_keys(call) {
        let mut rows = Rows::begin(call)?;
        ask(call, &[0, 6], |site: &mut Site<Memo>, question| {
            let (k, encoding) = (limit(call)?, Encoding::of_database());
            let sign = call.arg(5).map_or(Ok(usual_sign(question)), |_| call.text(5).parse())?;
            let group = site.group(call.field(6), Memo::change_group)?;
            let found = site.monitor.reading(|| site.monitor.terms(&site.memo, group.groups(), question, k))?;
            let Some((span, terms)) = found else { return Ok(()) };
            terms.rank(k, sign, |ranking, total| {
                for (rank, row) in (1..).zip(ranking) {
                    let ([value, low, high], share) = (columns(row.bounds), share(row.bounds.value, total, question));
                    let (rank, certain) = (Some(pg::bigint(rank)), Some(pg::boolean(row.certain)));
                    rows.push(|| [rank, Some(key_to_text(row.key, encoding)), value, low, high, certain, share, covers(span)]);
                }
            })
        })
    }
}

sql_function! {
    fn carb_lookup(call) {
        let mut rows = Rows::begin(call)?;
        ask(call, &[0, 1, 5], |site: &mut Site<Lookups>, question| {
            let group = site.group(call.field(5), Lookups::change_group)?;
            let (Site { monitor, memo, context, .. }, mut given) = (site, call.field(1));
            if let Some(parsed) = monitor.key.plainly_parsed(given)? {
                given = parsed;
            } else if !monitor.key.takes_as_is(given.type_oid()) {
                given = monitor.objects.as_no_more_than_owner(|| monitor.key.coerced(given))?;
            }
            let mut spelling = KeyText::new(Context::current());
            let key = monitor.key.held_key(given, &mut spelling, Encoding::of_database())?;
            if let Some((span, bounds)) = memo.answer(monitor, group.groups(), question, key, *context)? {
                let [value, low, high] = columns(bounds);
                rows.push(|| [value, low, high, covers(span)]);
            }
            Ok(())
        })
    }
}

sql_function! {
    fn carb_top_groups(call) {
        let mut rows = Rows::begin(call)?;
        ask(call, &[0, 5], |site: &mut Site<Memo>, question| {
            let k = limit(call)?;
            site.monitor.group.required()?;
            let group = site.group(call.field(5), Memo::change_group)?;
            let found = site.monitor.reading(|| site.monitor.totals_of_groups(&site.memo, group.groups(), question))?;
            let Some((span, mut totals)) = found else { return Ok(()) };
            let score = |total: f64| if usual_sign(question) == Sign::Any { total.abs() } else { total };
            totals.retain(|(_, total)| *total != 0.0);
            totals.sort_unstable_by(|(_, a), (_, b)| score(*b).total_cmp(&score(*a)));
            let all = totals.iter().map(|(_, total)| *total).fold(0.0, decimal_sum);
            // Ties go by a group's number, or else its text, which is spelled only for those that may be listed.
            let (mut spelling, mut ranking) = (KeyText::new(Context::current()), Vec::new());
            for tie in totals.chunk_by(|(_, a), (_, b)| score(*a) == score(*b)) {
                let first = ranking.len();
                if first >= k {
                    break;
                }
                for (group, total) in tie {
                    let Some(group) = group.get().typed()? else { continue };
                    ranking.push(((group.integer(), spelling.of(group)?.to_vec()), *total));
                }
                ranking[first..].sort_unstable_by(|(a, _), (b, _)| a.cmp(b));
            }
            for (rank, ((_, group), total)) in (1..).zip(ranking.into_iter().take(k)) {
                let (rank, value, share) = (Some(pg::bigint(rank)), Some(pg::float(total)), share(total, all, question));
                rows.push(|| [rank, Some(Output::copied(&group)), value, share, covers(span)]);
            }
            Ok(())
        })
    }
}

fn step_of(given: Field<'_>) -> Result<Option<Step>> {
    let refusal = || {
        SqlError::invalid_parameter(
            "step must be more than 0 and at most 1000 years, and be either whole months or have none",
        )
        .with_hint("Write a length such as '15 minutes', '1 day' or '3 months'.")
    };
    given.interval()?.map(|interval| pg::length_of(interval).and_then(Step::of).ok_or_else(refusal)).transpose()
}

sql_function! {
    fn carb_totals(call) {
        let mut rows = Rows::begin(call)?;
        if [0, 5].into_iter().any(|index| is_given_as_null(call.field(index))) {
            return Ok(None);
        }
        Site::with(call, |site: &mut Site<Memo>| {
            let (range, step) = (Range { since: call.field(1).timestamp()?, until: call.field(2).timestamp()? }, step_of(call.field(3))?);
            if step.is_some() && range.since.is_none() {
                return Err(Question::step_needs_since());
            }
            let measure = call.field(4).text()?.or(site.monitor.options.is_gauge().then(|| "last".into()));
            let question = Question::of_rows(range, measure.as_deref(), &site.monitor.options)?;
            site.check_rights(question)?;
            let group = site.group(call.field(5), Memo::change_group)?;
            for row in site.monitor.reading(|| site.monitor.totals(&site.memo, group.groups(), question, step))? {
                let [value, low, high] = columns(row.total);
                let bucket = (row.bucket > i64::MIN).then(|| row.bucket.into());
                rows.push(|| [bucket, value, low, high, covers(row.covers)]);
            }
            Ok(None::<Datum>)
        })
    }
}
