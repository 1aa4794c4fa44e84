"""The manual's recipes for logical replication, with a real subscriber on loopback."""

import contextlib
import socket

import pytest

from support import BATCH, FILL, KINDS, pending, wait_for_fold, wait_until

TOTAL = "SELECT coalesce(sum(value), 0) FROM m"
OLD_ROWS = """
    INSERT INTO m_updates (key, op, val, at) SELECT i, 'incr', 1, now() - i * interval '1000 days'
    FROM generate_series(1, 5) i
"""


@pytest.fixture
def replicate(make_cluster):
    """Makes one monitor on two servers, runs `before` on the first, publishes, and returns both sessions."""
    with contextlib.ExitStack() as cleanup:

        def connect(create, publication, before=""):
            with socket.create_server(("127.0.0.1", 0)) as probe:
                port = probe.getsockname()[1]
            clusters = [make_cluster()("init") for _ in range(2)]
            clusters[0]("start", "wal_level=logical", "listen_addresses=127.0.0.1", f"port={port}")
            source = cleanup.enter_context(clusters[0].connect(port=port))
            target = cleanup.enter_context(clusters[1]("start", "wal_retrieve_retry_interval=100").connect())
            for session in source, target:
                session.execute(f"CREATE EXTENSION carbonyl4; {create}")
            source.execute(f"ALTER ROLE postgres PASSWORD 'secret'; {before}; CREATE PUBLICATION p {publication}")
            address = f"host=127.0.0.1 port={port} user=postgres password=secret dbname=postgres"
            target.execute(f"CREATE SUBSCRIPTION s CONNECTION '{address}' PUBLICATION p")
            wait_until(lambda: target.one("SELECT bool_and(srsubstate IN ('r', 's')) FROM pg_subscription_rel"))
            return source, target

        yield connect


@pytest.mark.parametrize(("kind", "period"), [("gauge", "NULL"), ("counter", "'1 month'")])
def test_a_copy_follows_folds_and_takes_over_in_order(replicate, kind, period):
    create = f"SELECT carbonyl4_create_{kind}('m', 'bigint', 64, {period})"
    source, target = replicate(create, "FOR ALL TABLES", FILL.format("m_updates"))
    source.execute(OLD_ROWS if kind == "counter" else "")
    for _ in range(3):
        source.execute(f"{BATCH} carb_batch(i % 10, 'incr', 1) FROM generate_series(1, 900) i")
        source.execute(FILL.format("m_updates"))
    wait_for_fold(source)
    source.execute("INSERT INTO m_updates (key, val) VALUES (99, 1)")
    total = 14_706 if kind == "counter" else 14_701
    wait_until(lambda: target.one(TOTAL) == total)
    for view in ["m_sketch", "m_history ORDER BY 1"][: 1 + (kind == "counter")]:
        assert target.rows(f"TABLE {view}") == source.rows(f"TABLE {view}")

    # Without an index, each deleted row would be a scan of the table.
    target.execute("DROP SUBSCRIPTION s")
    assert wait_until(
        lambda: target.one("SELECT idx_scan >= 9000 FROM pg_stat_user_tables WHERE relname = 'm_updates'")
    )
    target.execute("INSERT INTO m_updates (key, val) VALUES (99, %s)", [1 if kind == "counter" else 2])
    assert target.one("SELECT value FROM m WHERE key = 99") == 2
    target.execute(FILL.format("m_updates"))
    wait_until(lambda: target.one(TOTAL) == total + 3001 and pending(target) == 0)


def test_a_subscriber_to_the_inserts_alone_folds_for_itself(replicate):
    source, target = replicate(KINDS["no period"], "FOR TABLE m_updates WITH (publish = 'insert')")
    for done in range(1500, 4501, 1500):
        source.execute(FILL.format("m_updates").replace("3000", "1500"))
        wait_until(lambda done=done: target.one(TOTAL) == done)
        assert target.one("SELECT carbonyl4_flush_monitor('m')") == 1500
    assert pending(source) == 4500


def wait_for_copy(source, target, view):
    rows = f"SELECT md5(v::text) FROM {view} AS v ORDER BY 1"
    wait_until(lambda: target.rows(rows) == source.rows(rows) != [])


@pytest.mark.parametrize("kind", ["gauge", "groups"])
def test_a_copy_of_a_gauge_or_counter_follows_rollups_alters_and_forgetting(replicate, kind):
    source, target = replicate(KINDS[kind], "FOR ALL TABLES", OLD_ROWS.replace("1, 5", "5, 1, -1"))
    source.execute(FILL.format("m_updates"))
    for session in target, source:
        session.execute("SELECT carbonyl4_alter_monitor('m', capacity => 256, detail => '2 minutes')")
    target.fails("55000", "on the publisher", "SELECT carbonyl4_forget_key('m', 3)")
    source.execute("SELECT carbonyl4_forget_key('m', 3); INSERT INTO m_updates VALUES (99, 'incr', 1)")
    wait_for_copy(source, target, "m_history")
    assert target.one("SELECT carbonyl4_flush_monitor('m')") == 0
    total = source.one(TOTAL)
    target.execute("DROP SUBSCRIPTION s")
    target.execute(FILL.format("m_updates") + "; SELECT carbonyl4_flush_monitor('m')")
    assert (target.one(TOTAL), pending(target)) == (total + 3000, 0)


def test_altering_both_sides_leaves_the_subscription_running(replicate):
    create = "SELECT carbonyl4_create_gauge('m', 'bigint', 64, '1 month')"
    source, target = replicate(create, "FOR ALL TABLES", FILL.format("m_updates"))
    for change in ["keep => '9 years'", "expire => '1 day'", "capacity => 128", "reset => '{keep,expire}'"]:
        for session in target, source:
            session.execute(f"SELECT carbonyl4_alter_monitor('m', {change})")
        source.execute("INSERT INTO m_updates VALUES (1, 'incr', 1)")
        wait_for_copy(source, target, "m_history")
    assert target.one(TOTAL) == 3004


def test_a_copy_follows_loaded_sketches_and_forgotten_ranges(replicate):
    source, target = replicate(KINDS["counter"], "FOR ALL TABLES", OLD_ROWS)
    forget = "SELECT carbonyl4_forget_range('m', '-infinity', date_trunc('year', now() - interval '2600 days', 'UTC'))"
    target.fails("55000", "on the publisher", forget)
    source.execute(f"{forget}; SELECT carbonyl4_load_sketch('m', carb_incr(NULL, 9, 40), now())")
    wait_for_copy(source, target, "m_history")
    assert target.one(TOTAL) == 42
