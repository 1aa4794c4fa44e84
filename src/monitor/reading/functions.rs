//! `carb_read` and `carb_read_group`. They check the caller's rights, and then read as the monitor's owner.

use std::cell::OnceCell;

use carbonyl4_time::Range;

use super::reader::{Overview, Reader};
use super::{Measure, Question};
use crate::monitor::carrying;
use crate::monitor::catalog::{Monitor, Objects, Part};
use crate::monitor::storage::Store;
use crate::pg::{self, Call, Context, Datum, Field, Moment, OwnedField, Result, SqlError, View};

pub fn as_owner<T>(monitor: &Monitor, read: impl FnOnce() -> Result<T>) -> Result<T> {
    let planning = if monitor.options.kind.is_carrying() { &[] } else { Store::planning() };
    pg::catch(|| pg::as_role(monitor.owner(), || pg::with_fixed_settings(planning, read)))
        .map_err(SqlError::without_context)
}

/// Refuses a caller who may read none of these views. The first is the one to ask for.
pub fn check_reading(objects: &Objects, views: &[Part]) -> Result<()> {
    let may_read = |view: &Part| objects.part(*view).is_some_and(|view| view.may_be_read());
    let refusal = || {
        SqlError::not_allowed(format!("permission denied for monitor {}", objects.name(Part::Entries)))
            .with_hint(format!("This needs SELECT on {}.", objects.updates.shown_beside(&objects.name(views[0]))))
    };
    (objects.updates.may_be_altered() || views.iter().any(may_read)).then_some(()).ok_or_else(refusal)
}

/// What a call site has found out under one snapshot. A series asks many questions of one group, and a join asks one
/// question many times.
struct Site {
    moment: Option<Moment>,
    view: Option<Datum>,
    monitor: Monitor,
    /// The group as the caller gave it.
    overview: Option<(OwnedField, Overview)>,
    first_period: OnceCell<i64>,
    answer: Option<(Question, OwnedField)>,
}

impl Site {
    fn answer(&mut self, given: Field<'_>, question: Question, context: Context) -> Result<Option<Datum>> {
        let Self { monitor, overview, first_period, answer, .. } = self;
        if overview.as_ref().is_some_and(|(known, _)| !known.is_identical(given)) {
            (*overview, *answer) = (None, None);
        }
        if let Some((_, known)) = answer.as_ref().filter(|(asked, _)| *asked == question) {
            return Ok(known.leaked().datum());
        }
        let (is_plain, has_history) =
            (question.range == Range::default(), monitor.options.parts().any(|part| part == Part::History));
        let is_in_sketch_view = is_plain
            && [Measure::Last, Measure::Total][..if monitor.options.kind.is_carrying() { 1 } else { 2 }]
                .contains(&question.measure);
        let views = [is_in_sketch_view.then_some(Part::Sketch), has_history.then_some(Part::History)];
        check_reading(&monitor.objects, &views.into_iter().flatten().collect::<Vec<_>>())?;

        let group = match monitor.group.0 {
            _ if !given.is_null() => {
                Some(monitor.objects.as_no_more_than_owner(|| monitor.group.required()?.coerced(given))?)
            }
            Some(_) => None,
            None => Some(Field::of_boolean(true)),
        };
        let result = as_owner(monitor, || {
            let value = if monitor.options.kind.is_carrying() {
                carrying::answer(monitor, question)?
            } else {
                let (_, overview) =
                    overview.get_or_insert_with(|| (OwnedField::new(given, context), Overview::of(monitor, group)));
                Reader::new(monitor, *overview, first_period)?.answer(group, question)?
            };
            value.map(|value| value.into_datum(Context::current())).transpose()
        })?;
        *answer = Some((question, OwnedField::new(Field::of_output(monitor.extension().sketch_type, result), context)));
        Ok(result)
    }
}

/// `group` is NULL for all groups, and the range starts at the argument `first`.
fn read(call: Call<'_>, group: Field<'_>, first: usize) -> Result<Option<Datum>> {
    if call.arg(0).is_none() {
        return Ok(None);
    }
    let (context, slot) = call.site(|context| Ok((context, context.own(None::<Site>))))?;
    let (moment, view) = (Moment::present(), call.arg(0));
    let mut site = match slot.take().filter(|site| moment.is_some() && (site.moment, site.view) == (moment, view)) {
        Some(site) => site,
        None => Site {
            moment,
            view,
            monitor: Monitor::as_seen(Objects::of_arg(call)?, View::Caller)?,
            overview: None,
            first_period: OnceCell::new(),
            answer: None,
        },
    };
    let range = Range { since: call.field(first).timestamp()?, until: call.field(first + 1).timestamp()? };
    let question = Question::new(range, call.field(first + 2).text()?.as_deref(), &site.monitor.options)?;
    if !group.is_null() {
        site.monitor.group.required()?;
    }
    let answer = site.answer(group, question, *context)?;
    **slot = Some(site);
    Ok(answer)
}

sql_function! {
    fn carb_read(call) {
        read(call, Field::of_bigint(None), 1)
    }
}

sql_function! {
    fn carb_read_group(call) {
        if call.arg(1).is_none() { Ok(None) } else { read(call, call.field(1), 2) }
    }
}
