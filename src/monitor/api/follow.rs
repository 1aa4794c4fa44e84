//! `carbonyl4_follow`, `carbonyl4_unfollow` and `carbonyl4_refresh_monitor`.

use carbonyl4_time::Span;
use pgrx::PgSqlErrorCode;

use super::owner::{as_owner, check_is_no_copy, owned_monitor};
use crate::monitor::definition::{Monitor, Objects};
use crate::monitor::following::{self, FollowedQuery, Follower, Loading, Sparing, TableNames, settle_moves};
use crate::monitor::managing::{protect, quietly};
use crate::monitor::watching::keep_meanings;
use crate::pg::{self, Call, CatalogObject, Datum, Relation, Result, SqlError, View};

fn remove_query(query: &FollowedQuery) -> Result<()> {
    pg::lock_all(|| Ok(query.tables()))?;
    settle_moves(query).map(|()| query.remove())
}

fn follow(call: Call<'_>, monitor: &Monitor) -> Result<i64> {
    let (objects, analyzed) = (&monitor.objects, following::analyze(monitor, &call.text(1))?);
    let (schema, earlier) = (&objects.updates.schema_name, FollowedQuery::of_monitor(objects));
    let lapses = monitor.reading(|| monitor.lapses(View::Latest))?;
    let old_table = earlier.as_ref().and_then(|query| query.table().ok());
    let is_on_same_table = old_table.as_ref().map(|table| table.oid) == analyzed.table.as_ref().map(|table| table.oid);
    if let Some(table) =
        old_table.as_ref().filter(|_| lapses.is_empty() && !is_on_same_table && analyzed.table.is_some())
    {
        return Err(SqlError::not_ready(format!("this monitor follows {} already", table.shown()))
            .with_hint("A monitor follows one table. To follow another in its place, call carbonyl4_unfollow first."));
    } else if earlier.as_ref().is_some_and(FollowedQuery::is_at_work) {
        let message = "cannot replace a query from within a write of the table that it follows";
        return Err(SqlError::new(PgSqlErrorCode::ERRCODE_OBJECT_IN_USE, message));
    }
    let deletes = earlier.as_ref().map(FollowedQuery::deletes).or(lapses.iter().find_map(|lapse| lapse.deletes));
    let loading = Loading { backfills: call.boolean(3), replaces: earlier.is_some() || !lapses.is_empty() };
    // As far as it can be told yet, this comes before the table is locked, as it may have to wait.
    let calls = analyzed.tree.calls().into_iter().map(CatalogObject::function);
    keep_meanings(&earlier.iter().flat_map(FollowedQuery::needs).chain(calls).collect::<Vec<_>>());
    earlier.map(|query| quietly(schema, || remove_query(&query))).transpose()?;
    let asked = call.field(2).boolean()?;
    pg::unwatched(|| following::create_query(monitor, &analyzed, asked, deletes));
    keep_meanings(&FollowedQuery::required(monitor)?.needs());
    let (count, has_revoked) = quietly(schema, || {
        let follower = following::prepare(monitor)?;
        if !is_on_same_table || !lapses.is_empty() {
            TableNames::of(objects).forget();
        }
        TableNames::of(objects).remember(&follower.table);
        let has_revoked = protect(monitor, follower.query.tables().iter().any(Relation::has_row_security))?;
        Ok((pg::as_role(monitor.owner(), || following::start(&follower, loading))?, has_revoked))
    })?;
    if has_revoked {
        let message =
            format!("other roles can no longer read monitor {}, as its table has row security", objects.shown());
        SqlError::new(PgSqlErrorCode::ERRCODE_SUCCESSFUL_COMPLETION, message)
            .with_hint("The monitor holds the keys of all rows. Grant it again to those who may see them all.")
            .notify();
    }
    Ok(count)
}

sql_function! {
    fn carbonyl4_follow(call) {
        // Waiting for another such call must hold up nothing that its transaction goes on to do.
        let objects = Objects::of_arg(call)?;
        objects.check_ownership().map(|()| pg::claim_name(&objects.updates.oid.to_u32().to_string()))?;
        let monitor = owned_monitor(call, &["query", "", "backfill"])?;
        pg::catch(|| follow(call, &monitor)).map(Datum::from).map_err(SqlError::without_context)
    }
}

sql_function! {
    fn carbonyl4_unfollow(call) {
        let monitor = owned_monitor(call, &[])?;
        quietly(&monitor.objects.updates.schema_name, || {
            // A monitor that has lost its query is out of step until its owner accepts that.
            let is_in_step = monitor.reading(|| monitor.lapses(View::Latest))?.is_empty();
            match FollowedQuery::required(&monitor) {
                Ok(query) => remove_query(&query)?,
                Err(error) if is_in_step => return Err(error),
                Err(_) => {}
            }
            TableNames::of(&monitor.objects).forget();
            pg::wait_for_turn(monitor.objects.updates.oid);
            pg::see_own_writes();
            pg::as_role(monitor.owner(), || monitor.delete_entries(&monitor.find_entries(View::Latest, |_| true)?))?;
            Ok(Datum::null())
        })
    }
}

sql_function! {
    fn carbonyl4_refresh_monitor(call) {
        as_owner(owned_monitor(call, &[])?.objects, |monitor| {
            let follower = Follower::new(FollowedQuery::required(monitor)?, monitor.extension().clone())?;
            check_is_no_copy(monitor)?;
            let [since, until] = [call.field(1).timestamp()?, call.field(2).timestamp()?];
            let span = Span { start: since.unwrap_or(i64::MIN), end: until.unwrap_or(i64::MAX) };
            let sparing = if span.start == i64::MIN { Sparing::History } else { Sparing::Nothing };
            following::refresh(&follower, span, sparing).map(Datum::from)
        })
    }
}
