//! What the functions that read have in common.

use std::rc::Rc;

use carbonyl4_time::Range;

use super::group_argument::GroupArgument;
use crate::monitor::definition::{Monitor, Objects, Part};
use crate::monitor::storage::Question;
use crate::pg::{Call, Context, Datum, Field, Moment, OwnedField, Result, View};

/// What a call site has found out under one snapshot. A series asks many questions of one group, and a join asks one
/// question many times.
pub struct Site<T> {
    moment: Option<Moment>,
    view: Option<Datum>,
    pub monitor: Monitor,
    pub memo: T,
    pub context: Context,
    /// As the caller gave it, and what that selects.
    group: Option<(OwnedField, Rc<GroupArgument>)>,
    /// Whether the caller is known to have the right to the history.
    may_read_all: bool,
}

impl<T: Default + 'static> Site<T> {
    /// After an error, nothing is remembered.
    pub fn with<R>(call: Call<'_>, work: impl FnOnce(&mut Self) -> Result<R>) -> Result<R> {
        let (context, slot) = call.site(|context| Ok((context, context.own(None::<Self>))))?;
        let (moment, view) = (Moment::present(), call.arg(0));
        let mut site = match slot.take().filter(|site| moment.is_some() && (site.moment, site.view) == (moment, view)) {
            Some(site) => site,
            None => {
                let monitor = Monitor::as_seen(Objects::of_locked_arg(call)?, View::Caller)?;
                Self { moment, view, memo: T::default(), monitor, context: *context, group: None, may_read_all: false }
            }
        };
        let result = work(&mut site)?;
        **slot = Some(site);
        Ok(result)
    }

    /// Refuses a caller who could not read the answer from a view.
    pub fn check_rights(&mut self, question: Question) -> Result<()> {
        let Monitor { objects, options, .. } = &self.monitor;
        let is_plain = question == Question::new(Range::default(), None, options)?;
        if !self.may_read_all {
            objects.check_reading(if is_plain { &[Part::Sketch, Part::History] } else { &[Part::History] })?;
            self.may_read_all = !is_plain;
        }
        Ok(())
    }

    /// The groups that the caller selects. `forget` is called if the argument is another than before.
    pub fn group(&mut self, given: Field<'_>, forget: impl FnOnce(&mut T)) -> Result<Rc<GroupArgument>> {
        if let Some((_, selected)) = self.group.as_ref().filter(|(known, _)| known.is_identical(given)) {
            return Ok(selected.clone());
        }
        let selected = Rc::new(GroupArgument::new(&self.monitor, given, self.context)?);
        self.group = Some((OwnedField::new(given, self.context), selected.clone()));
        forget(&mut self.memo);
        Ok(selected)
    }
}

/// The arguments `since`, `until` and `measure`, from `first` on.
pub fn range_and_measure(call: Call<'_>, first: usize) -> Result<(Range, Option<String>)> {
    let range = Range { since: call.field(first).timestamp()?, until: call.field(first + 1).timestamp()? };
    Ok((range, call.field(first + 2).text()?))
}

/// A `group_id` that is left out is a NULL of the type `void`, or of none in a function that lacks it.
pub fn is_given_as_null(argument: Field<'_>) -> bool {
    argument.is_null() && ![pgrx::pg_sys::VOIDOID, pgrx::pg_sys::InvalidOid].contains(&argument.type_oid())
}
