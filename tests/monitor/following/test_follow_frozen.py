"""A frozen row keeps the number of the transaction that wrote it, which says nothing about its age."""

import contextlib

from follow_support import OWNERS, exact, followed, make_files, refresh, values

from support import Cluster

# Over two billion, so the first transactions seem to come after it. It starts a page of the commit log.
LATE_TRANSACTION = "2199912448"


def test_a_refresh_at_repeatable_read_takes_frozen_rows_for_old():
    with contextlib.closing(Cluster()("init")("start", "autovacuum=off")) as cluster:
        with cluster.connect() as db:
            db.execute("CREATE EXTENSION carbonyl4")
            make_files(db)
            followed(db, "gauge", OWNERS)
            db.execute("VACUUM FREEZE")
        cluster("stop")("run", "pg_resetwal", "-x", LATE_TRANSACTION, "-u", LATE_TRANSACTION, ".")
        with cluster("start", "autovacuum=off").connect() as db:
            db.execute("BEGIN ISOLATION LEVEL REPEATABLE READ")
            assert refresh(db) == 2 and values(db) == exact(db, OWNERS)
