//! `carb_read` and `carb_read_group`. They check the caller's rights, and then read as the monitor's owner.

use carbonyl4_time::Range;

use crate::monitor::definition::{Monitor, Objects, Part};
use crate::monitor::engines::{Question, Reads};
use crate::pg::{Call, Context, Datum, Field, Moment, OwnedField, Result, View};

/// What a call site has found out under one snapshot. A series asks many questions of one group, and a join asks one
/// question many times.
struct Site {
    moment: Option<Moment>,
    view: Option<Datum>,
    monitor: Monitor,
    reads: Box<dyn Reads>,
    /// As the caller gave it.
    group: Option<OwnedField>,
    answer: Option<(Question, OwnedField)>,
}

/// Refuses a caller who could not read the answer from a view.
pub fn check_rights(monitor: &Monitor, question: Question) -> Result<()> {
    let is_plain =
        question == Question { range: Range::default(), measure: monitor.engine().plain_measure(&monitor.options) };
    let views = [is_plain.then_some(Part::Sketch), monitor.parts.contains(&Part::History).then_some(Part::History)];
    monitor.objects.check_reading(&views.into_iter().flatten().collect::<Vec<_>>())
}

/// The group that a caller names, or else the only one, or `None` for all.
pub fn group_of(monitor: &Monitor, given: Field<'_>) -> Result<Option<Field<'static>>> {
    if given.is_null() {
        return Ok(monitor.group.0.is_none().then(|| Field::of_boolean(true)));
    }
    monitor.objects.as_no_more_than_owner(|| monitor.group.required()?.coerced(given)).map(Some)
}

impl Site {
    fn answer(&mut self, given: Field<'_>, question: Question, context: Context) -> Result<Option<Datum>> {
        let Self { monitor, reads, answer, .. } = self;
        if !self.group.as_ref().is_some_and(|known| known.is_identical(given)) {
            (self.group, *answer) = (Some(OwnedField::new(given, context)), None);
            reads.change_group();
        }
        if let Some((_, known)) = answer.as_ref().filter(|(asked, _)| *asked == question) {
            return Ok(known.leaked().datum());
        }
        check_rights(monitor, question)?;
        let group = group_of(monitor, given)?;
        let result = monitor.reading(|| {
            reads.answer(monitor, group, question)?.map(|value| value.into_datum(Context::current())).transpose()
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
        None => {
            let monitor = Monitor::as_seen(Objects::of_arg(call)?, View::Caller)?;
            Site { moment, view, reads: monitor.engine().reads(), monitor, group: None, answer: None }
        }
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
