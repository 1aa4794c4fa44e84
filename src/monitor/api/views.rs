//! What the views of a counter or gauge call.

use crate::monitor::definition::{Monitor, Objects, Part};
use crate::pg::{self, Call, Context, Datum, Extension, Field, Result, Rows, SqlError, View};

sql_function! {
    fn carbonyl4_monitor_pass(call) {
        let refusal = || SqlError::not_allowed("only the column tableoid of a table gives a pass for it");
        call.scanned_table().map(|table| Datum::from(pg::read_proof(table))).ok_or_else(refusal)
    }
}

/// The monitor and the view that the first three arguments name, if the caller may read that.
fn opened(call: Call<'_>) -> Result<(Monitor, Part)> {
    let objects = Objects::of_table(call.field(0).oid()?.unwrap_or_default(), Extension::of(call))?;
    let monitor = Monitor::as_seen(objects, View::Caller)?;
    let is_history = call.field(2).text()?.is_some_and(|view| view == "history");
    let views = if is_history { &[Part::History][..] } else { &[Part::Sketch, Part::Entries] };
    if call.field(1).bigint()? != Some(pg::read_proof(monitor.state.oid)) {
        // The state has no row to give a proof between a restore of the schema alone and the first fold.
        let has_row = monitor.reading(|| Ok(monitor.has_state()))?;
        monitor.objects.check_reading(&views[..if has_row { 1 } else { views.len() }])?;
    }
    Ok((monitor, views[0]))
}

sql_function! {
    /// The rows of a view for one group, which is spelled as a key.
    fn carbonyl4_monitor_rows(call) {
        let ((monitor, view), mut rows) = (opened(call)?, Rows::begin(call)?);
        if monitor.group.0.is_some() == call.arg(3).is_none() {
            return Ok(None::<Datum>);
        }
        monitor.reading(|| {
            let group = monitor.group.0.map_or(Ok(Field::of_boolean(true)), |column| column.coerced(call.field(3)))?;
            monitor.each_row(view, group, |period, sketch| {
                let sketch = sketch.into_datum(Context::current())?;
                rows.push(|| [period.map(|period| period.start.into()), period.map(|period| period.end.into()), Some(sketch)]);
                Ok(())
            })
        })?;
        Ok(None)
    }
}

sql_function! {
    fn carbonyl4_monitor_groups(call) {
        let (monitor, _) = opened(call)?;
        let mut rows = Rows::of_caller(call, monitor.group.required()?.type_oid)?;
        monitor.reading(|| monitor.each_hidden_group(|group| {
            rows.push(|| [group.datum()]);
            Ok(())
        }))?;
        Ok(None::<Datum>)
    }
}
