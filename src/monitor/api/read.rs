//! `carb_read` and `carb_read_group`. They check the caller's rights, and then read as the monitor's owner.

use super::site::{Site, range_and_measure};
use crate::monitor::storage::{self, Question};
use crate::pg::{Call, Context, Datum, Field, OwnedField, Result};

#[derive(Default)]
struct Memo {
    reads: storage::Memo,
    answer: Option<(Question, OwnedField)>,
}

/// `group` is NULL for all groups, and the range starts at the argument `first`.
fn read(call: Call<'_>, group: Field<'_>, first: usize) -> Result<Option<Datum>> {
    if call.arg(0).is_none() {
        return Ok(None);
    }
    Site::<Memo>::with(call, |site| {
        let (range, measure) = range_and_measure(call, first)?;
        let question = Question::new(range, measure.as_deref(), &site.monitor.options)?;
        site.check_rights(question)?;
        let group = site.group(group, |memo| {
            memo.reads.change_group();
            memo.answer = None;
        })?;
        let Site { monitor, memo: Memo { reads, answer }, context, .. } = site;
        if let Some((_, known)) = answer.as_ref().filter(|(asked, _)| *asked == question) {
            return Ok(known.leaked().datum());
        }
        let result = monitor.reading(|| {
            reads
                .answer(monitor, group.groups(), question)?
                .map(|value| value.into_datum(Context::current()))
                .transpose()
        })?;
        *answer =
            Some((question, OwnedField::new(Field::of_output(monitor.extension().sketch_type, result), *context)));
        Ok(result)
    })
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
