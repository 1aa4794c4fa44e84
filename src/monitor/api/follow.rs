//! `carbonyl4_follow`, `carbonyl4_unfollow` and `carbonyl4_refresh_monitor`.

use super::owner::{as_owner, check_is_no_copy, owned_monitor};
use crate::monitor::definition::Objects;
use crate::monitor::following::{self, FollowedQuery, Follower};
use crate::monitor::managing::quietly;
use crate::pg::{self, Datum, SqlError};

sql_function! {
    fn carbonyl4_follow(call) {
        // Waiting for another such call must hold up nothing that its transaction goes on to do.
        let objects = Objects::of_arg(call)?;
        objects.check_ownership().map(|()| pg::claim_name(&objects.updates.oid.to_u32().to_string()))?;
        let monitor = owned_monitor(call, &["query", "", "backfill"])?;
        if FollowedQuery::of_monitor(&monitor.objects).is_some() {
            return Err(SqlError::not_ready("this monitor follows a query already").with_hint("Call carbonyl4_unfollow first."));
        }
        pg::catch(|| following::create_query(&monitor, &call.text(1), call.field(2).boolean()?)).map_err(SqlError::without_context)?;
        let (count, notice) = quietly(&monitor.objects.updates.schema_name, || following::start(&monitor, call.boolean(3)))?;
        notice.into_iter().for_each(SqlError::notify);
        Ok(Datum::from(count))
    }
}

sql_function! {
    fn carbonyl4_unfollow(call) {
        let monitor = owned_monitor(call, &[])?;
        quietly(&monitor.objects.updates.schema_name, || {
            let query = FollowedQuery::required(&monitor)?;
            pg::lock_all(|| Ok(query.tables()))?;
            query.remove();
            Ok(Datum::null())
        })
    }
}

sql_function! {
    fn carbonyl4_refresh_monitor(call) {
        as_owner(owned_monitor(call, &[])?.objects, |monitor| {
            let follower = Follower::new(FollowedQuery::required(monitor)?, monitor.extension().clone())?;
            check_is_no_copy(monitor)?;
            following::refresh(&follower, call.field(1).timestamp()?, call.field(2).timestamp()?).map(Datum::from)
        })
    }
}
