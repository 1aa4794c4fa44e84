//! `carbonyl4_flush_monitor`.

use crate::monitor::backlog::Backlog;
use crate::monitor::definition::{Monitor, Objects};
use crate::monitor::folding::Extent;
use crate::pg::{self, Datum, SqlError};

sql_function! {
    fn carbonyl4_flush_monitor(call) {
        let objects = Objects::of_arg_after(call, |objects| { pg::lock_for_reading(objects.updates.oid); Ok(()) })?;
        // A superuser who flushes every monitor must not lend its rights to their triggers.
        let acts_as_owner = objects.updates.may_be_altered() || objects.updates.may_be_emptied();
        let owner = acts_as_owner.then_some(objects.updates.owner);
        let flush = || pg::with_fixed_settings(&[], || {
            let monitor = Monitor::locked(objects, "")?;
            let folded = if monitor.is_copy() { 0 } else { monitor.fold(Extent::Flush)? };
            Backlog::of(monitor.objects.updates.oid).forget_failures();
            Ok(folded)
        });
        let folded = pg::catch(|| if let Some(owner) = owner { pg::as_role(owner, flush) } else { flush() });
        folded.map(Datum::from).map_err(SqlError::without_context)
    }
}
