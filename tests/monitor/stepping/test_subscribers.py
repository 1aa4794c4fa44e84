"""A subscriber has a copy of a monitor, or a monitor of its own that follows a subscribed table."""

import contextlib
import uuid

import pytest
from copies_support import (
    FEBRUARY,
    LOG,
    REFRESHABLE,
    WITH_DELETES,
    assert_goes_on,
    assert_hold,
    assert_repaired,
    exact,
    fill,
    make_log,
    problems,
    rows_sql,
)

from support import Cluster, wait_until

MOVE = "UPDATE log SET ts = '2024-02-20Z' WHERE id IN (2, 4, 22)"


@pytest.fixture(scope="module")
def server():
    settings = ["wal_level=logical", "wal_retrieve_retry_interval=10", "max_sync_workers_per_subscription=6"]
    settings += ["max_logical_replication_workers=20", "max_replication_slots=30", "max_wal_senders=30"]
    with contextlib.closing(Cluster()("init")("start", *settings)) as cluster, cluster.connect() as admin:
        yield admin


class Pair:
    """Two databases of one server."""

    def __init__(self, server, cleanup):
        self.name = f"s_{uuid.uuid4().hex}"
        self.source, self.target = (self.open(server, cleanup, side) for side in ["source", "target"])

    def open(self, server, cleanup, side):
        server.execute(f"CREATE DATABASE {self.name}_{side}")
        session = cleanup.enter_context(server.another(dbname=f"{self.name}_{side}"))
        session.execute("CREATE EXTENSION carbonyl4; CREATE TABLE marks (id serial PRIMARY KEY)")
        return session

    def subscribe(self, publication):
        self.source.execute(f"CREATE PUBLICATION p {publication}")
        self.source.execute("SELECT pg_create_logical_replication_slot(%s, 'pgoutput')", [self.name])
        address = f"host={self.source.info.host} user=postgres dbname={self.source.info.dbname}"
        self.target.execute(
            f"CREATE SUBSCRIPTION {self.name} CONNECTION '{address}' PUBLICATION p WITH (create_slot = false)"
        )
        wait_until(lambda: self.target.one("SELECT bool_and(srsubstate IN ('r', 's')) FROM pg_subscription_rel"))

    def replicate(self, statement):
        self.source.execute(statement)
        mark = self.source.one("INSERT INTO marks DEFAULT VALUES RETURNING id")
        wait_until(lambda: self.target.rows("SELECT FROM marks WHERE id = %s", mark))


@pytest.fixture
def pair(server):
    with contextlib.ExitStack() as cleanup:
        yield Pair(server, cleanup)


@pytest.mark.heavy
def test_a_copy_is_out_of_step_with_its_publisher_and_repairs_itself_once_it_takes_over(pair):
    source, target = pair.source, pair.target
    make_log(source, auto_fold=False)
    make_log(target)
    fill(source)
    pair.subscribe("FOR ALL TABLES")
    pair.replicate(MOVE)
    history = exact(source)
    assert_hold(target, history)

    pair.replicate("TRUNCATE log_1")
    assert problems(target) == problems(source) and sorted(problems(target)) == WITH_DELETES
    assert_hold(target, None, WITH_DELETES)
    assert target.one(FEBRUARY) == sum(exact(source).values())
    pair.replicate("SELECT carbonyl4_refresh_monitor('current'), carbonyl4_refresh_monitor('net')")
    assert_hold(target, exact(source), WITH_DELETES)

    # Each side drops the partition for itself, and only the publisher's lapse can be mended.
    pair.replicate("DROP TABLE log_1")
    target.execute("DROP TABLE log_1")
    assert target.rows("TABLE net_lapses") == source.rows("TABLE net_lapses") != []
    pair.replicate("TRUNCATE log_2")
    target.execute(f"DROP SUBSCRIPTION {pair.name}")
    assert_repaired(target, {}, WITH_DELETES)
    assert_hold(target, history, ["history", "tally"])


@pytest.mark.parametrize("by_root", [False, pytest.param(True, marks=pytest.mark.heavy)])
def test_a_subscribers_own_monitors_follow_moves_and_truncations(pair, by_root):
    source, target = pair.source, pair.target
    source.execute(f"{LOG}; {rows_sql(1, 30)}")
    make_log(target)
    pair.subscribe(f"FOR TABLE log, marks WITH (publish_via_partition_root = {by_root})")
    for statement in [MOVE, "UPDATE log SET ts = '2024-01-20Z', page = '/moved', bytes = 1 WHERE id = 3"]:
        pair.replicate(statement)
        assert_hold(target, exact(source))
        assert target.one(FEBRUARY) == source.one("SELECT sum(bytes) FROM log_2")

    history = exact(source)
    # By its root, a publication leaves out the truncation of a partition.
    for statement in ["DELETE FROM log WHERE id < 9", "TRUNCATE log_1", "TRUNCATE log"]:
        pair.replicate(statement)
        assert_repaired(target, exact(target), WITH_DELETES)
        assert_hold(target, history, ["history", "tally"])
    assert exact(target) == {}


@pytest.mark.heavy
def test_a_subscribers_disabled_triggers_fire_again_for_the_rows_that_it_applies(pair):
    source, target = pair.source, pair.target
    source.execute(LOG)
    make_log(target)
    pair.subscribe("FOR TABLE log, marks")
    target.execute("ALTER TABLE log_1 DISABLE TRIGGER ALL")
    pair.replicate(rows_sql(1, 10))
    assert_hold(target, None)
    target.execute("ALTER TABLE log_1 ENABLE TRIGGER ALL")
    assert_repaired(target, exact(source), REFRESHABLE)
    pair.replicate(rows_sql(11, 20))
    assert_hold(target, exact(source), REFRESHABLE)
    assert_goes_on(target, REFRESHABLE)
