//! `carbonyl4_upgrade_monitors`, and all else that knows what earlier releases stored. Nothing imports from here.
//!
//! An **older monitor** is one that `carbonyl4_create_monitor` made, up to 0.4.0. Its newest sketch is in `NAME_state`,
//! its periods are all of one length, and each starts with a share of the one before, its `carry`.

mod attachments;
mod converting;
mod declarations;
mod offsets;
mod older;
mod outdated;
mod replay;
mod timeline;

use older::OlderMonitor;
use outdated::update_layout;

use crate::monitor::definition::{Objects, Options, Part};
use crate::monitor::following::FollowedQuery;
use crate::monitor::managing::quietly;
use crate::pg::{self, Datum, Extension, Field, Result, Rows, Scratch, View};

#[derive(PartialEq)]
enum Age {
    Older,
    /// A counter or gauge of an earlier release.
    Outdated,
    /// Today's, an archive, or no longer a monitor.
    Settled,
}

fn age_of(objects: &Objects) -> Age {
    let Some(state) = objects.part(Part::State) else { return Age::Settled };
    let options = Options::json_in(state.constraint(c"options", View::Latest).as_ref(), &objects.extension);
    if options["layout"] == Options::LAYOUT || options["kind"] == Options::ARCHIVE {
        Age::Settled
    } else if state.column_type(c"horizons").is_some() {
        Age::Outdated
    } else {
        Age::Older
    }
}

/// Keeps others out of all that an upgrade changes.
fn lock(monitors: &[Objects]) -> Result<()> {
    let changed = |objects: &Objects| {
        let followed = FollowedQuery::of_monitor(objects).map(|query| pg::with_fixed_settings(&[], || query.tables()));
        [followed.unwrap_or_default(), objects.parts()].concat()
    };
    pg::lock_all(|| Ok(monitors.iter().flat_map(changed).collect()))
}

/// What the monitor has become, if it needed an upgrade.
fn upgrade(objects: &Objects) -> Result<Option<&'static str>> {
    lock(std::slice::from_ref(objects))?;
    // Another call may have come first.
    let objects = Objects::of_table(objects.updates.oid, objects.extension.clone())?;
    objects.check_ownership()?;
    match age_of(&objects) {
        Age::Older => OlderMonitor::open(objects)?.upgrade().map(Some),
        Age::Outdated => update_layout(objects).map(Some),
        Age::Settled => Ok(None),
    }
}

sql_function! {
    fn carbonyl4_upgrade_monitors(call) {
        let (mut rows, mut scratch) = (Rows::begin(call)?, Scratch::new());
        let mut all = pg::with_fixed_settings(&[], || Objects::all(&Extension::of(call)));
        all.retain(|objects| objects.updates.may_be_altered() && !objects.updates.is_of_another_session());
        all.retain(|objects| age_of(objects) != Age::Settled);
        // Waiting for one monitor while holding others could deadlock with an application's transaction. If they cannot
        // all be had, as after a `lock_timeout`, each gets its own chance.
        if let Err(error) = pg::in_subtransaction(|| lock(&all)) && error.is_cancel() {
            return Err(error);
        }
        for objects in &all {
            let attempt = || pg::outside_extension(|| quietly(&objects.updates.schema_name, || upgrade(objects)));
            match scratch.run(|| pg::in_subtransaction(attempt)) {
                Ok(None) => {}
                Ok(Some(became)) => rows.push(|| {
                    let view = objects.part(Part::Entries).map(|view| view.oid.into());
                    let name = Field::of_output(pgrx::pg_sys::REGCLASSOID, view).shown().unwrap_or(objects.shown());
                    [&name, became].map(|text| Field::of_text(text).datum())
                }),
                Err(error) if error.is_cancel() => return Err(error),
                // One owner's monitor must not keep the others, or the extension, from being updated.
                Err(error) => error.warn(
                    &format!("could not upgrade monitor {}: ", objects.shown()),
                    "It is as it was. Mend the cause, and run SELECT * FROM carbonyl4_upgrade_monitors().",
                ),
            }
        }
        Ok(None::<Datum>)
    }
}
