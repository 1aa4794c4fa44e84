"""A standby is out of step when its primary is, and repairs the monitors once it is promoted."""

import contextlib

from copies_support import (
    FEBRUARY,
    WITH_DELETES,
    assert_hold,
    assert_repaired,
    exact,
    fill,
    held,
    make_log,
    problems,
    rows_sql,
)

from support import wait_until


def test_a_standby_refuses_until_a_repair_arrives_or_it_is_promoted(make_cluster):
    server, standby = make_cluster()("init")("start"), make_cluster()
    server("run", "pg_basebackup", "--pgdata", standby.dir, "--checkpoint", "fast", "--no-sync")
    standby("run", "touch", "standby.signal")
    (standby.dir / ".s.PGSQL.5432.lock").unlink()
    standby("start", f"primary_conninfo=host={server.dir} user=postgres")
    with server.connect() as primary, standby.connect() as replica:

        def catch_up():
            position = primary.one("SELECT pg_current_wal_lsn()")
            wait_until(lambda: replica.one("SELECT pg_last_wal_replay_lsn() >= %s", position))

        @contextlib.contextmanager
        def out_of_step():
            """A lock keeps the primary's worker from its repair."""
            with primary.another() as blocker, blocker.transaction():
                blocker.execute("LOCK current_groups, net_groups IN SHARE MODE")
                primary.execute("TRUNCATE log_1")
                catch_up()
                assert_hold(replica, None, WITH_DELETES)
                assert all("log_1 was truncated" in problems(replica)[name] for name in WITH_DELETES)
                assert replica.one(FEBRUARY) == sum(exact(replica).values())
                yield

        primary.execute("CREATE EXTENSION carbonyl4")
        make_log(primary)
        fill(primary)
        history = exact(primary)
        with out_of_step():
            assert_hold(replica, history, ["history", "tally"])
        assert_repaired(replica, exact(primary), WITH_DELETES)

        primary.execute(rows_sql(31, 40))
        history = held(primary, "history")
        with out_of_step():
            assert replica.one("SELECT pg_promote()")
        # A write is enough to start the repair, as a read is.
        replica.execute("INSERT INTO log SELECT i, '/new', 1, '2024-01-05Z' FROM generate_series(1, 3000) AS i")
        wait_until(lambda: not replica.rows("SELECT FROM net_lapses"))
        assert_repaired(replica, exact(replica), WITH_DELETES)
        assert_hold(replica, history | {"/new": 3000}, ["history", "tally"])
