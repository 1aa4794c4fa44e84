//! `carb_top_keys`, `carb_lookup` and `carb_top_groups`.

use std::collections::HashMap;

use carbonyl4_core::{Bounds, Part, Sign, decimal_sum};

use super::site::{Site, is_given_as_null, range_and_measure};
use crate::keys::KeyText;
use crate::monitor::storage::{Covers, Lookups, Measure, Memo, Question};
use crate::pg::{self, Call, Context, Datum, Encoding, Field, Output, OwnedField, Result, Rows, key_to_text};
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
        ask(call, &[0, 1, 6], |site: &mut Site<Memo>, question| {
            let (k, encoding) = (k_of_arg(call, 1)?, Encoding::of_database());
            let sign = call.arg(5).map_or(Ok(usual_sign(question)), |_| call.text(5).parse())?;
            let group = site.group(call.field(6), Memo::change_group)?;
            let found = site.monitor.reading(|| site.monitor.portions(&site.memo, group, question))?;
            let Some((span, parts)) = found else { return Ok(()) };
            let total = parts.iter().map(|part| part.sketch.total() * part.portion.factor).fold(0.0, decimal_sum);
            for (rank, row) in (1..).zip(Part::rank(&parts, k, sign, &Context::current())?) {
                let ([value, low, high], share) = (columns(row.bounds), share(row.bounds.value, total, question));
                let (rank, certain) = (Some(pg::bigint(rank)), Some(pg::boolean(row.certain)));
                rows.push(|| [rank, Some(key_to_text(row.key, encoding)), value, low, high, certain, share, covers(span)]);
            }
            Ok(())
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
            if let Some((span, bounds)) = memo.answer(monitor, group, question, key, *context)? {
                let [value, low, high] = columns(bounds);
                rows.push(|| [value, low, high, covers(span)]);
            }
            Ok(())
        })
    }
}

/// Equal groups can be spelled in two ways, if their type is a user's and has a collation that ignores case or the like.
struct FirstSpellings(HashMap<u32, Vec<OwnedField>>, Context);

impl FirstSpellings {
    fn new() -> Self {
        Self(HashMap::new(), Context::current())
    }

    fn of<'a>(&'a mut self, group: Field<'a>) -> Field<'a> {
        if group.type_oid().to_u32() < pgrx::pg_sys::FirstNormalObjectId {
            return group;
        }
        let alike = self.0.entry(group.hash()).or_default();
        match alike.iter().position(|first| first.equals(group)) {
            Some(index) => alike[index].get(),
            None => alike.push_mut(OwnedField::new(group, self.1)).get(),
        }
    }
}

sql_function! {
    fn carb_top_groups(call) {
        let mut rows = Rows::begin(call)?;
        ask(call, &[0], |site: &mut Site<Memo>, question| {
            let (monitor, k) = (&site.monitor, call.arg(1).map_or(Ok(usize::MAX), |_| k_of_arg(call, 1))?);
            monitor.group.required()?;
            // Each group by its text, with the number that breaks ties before the text does.
            let mut totals = HashMap::<Vec<u8>, (f64, Option<i64>)>::new();
            let (mut spelling, mut firsts) = (KeyText::new(Context::current()), FirstSpellings::new());
            let span = monitor.reading(|| {
                monitor.each_total(&site.memo, question, |group, part| {
                    let Some(group) = firsts.of(group).typed()? else { return Ok(()) };
                    let text = spelling.of(group)?;
                    match totals.get_mut(text) {
                        Some((total, _)) => *total = decimal_sum(*total, part),
                        None => _ = totals.insert(text.into(), (part, group.integer())),
                    }
                    Ok(())
                })
            })?;
            let mut ranking: Vec<_> = totals.into_iter().filter(|(_, (total, _))| *total != 0.0).collect();
            let score = |total: &f64| if usual_sign(question) == Sign::Any { total.abs() } else { *total };
            ranking.sort_unstable_by(|(a, (x, m)), (b, (y, n))| score(y).total_cmp(&score(x)).then((m, a).cmp(&(n, b))));
            let all = ranking.iter().map(|(_, (total, _))| *total).fold(0.0, decimal_sum);
            for (rank, (group, (total, _))) in (1..).zip(ranking.into_iter().take(k)) {
                let (rank, value, share) = (Some(pg::bigint(rank)), Some(pg::float(total)), share(total, all, question));
                rows.push(|| [rank, Some(Output::copied(&group)), value, share, span.and_then(covers)]);
            }
            Ok(())
        })
    }
}
