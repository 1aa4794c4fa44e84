"""The worker serves every way in which rows arrive."""

import contextlib

import pytest
from worker_support import (
    MANY,
    counter,
    fill,
    on_fold,
    rows_sql,
    server_with_extension,
    total,
)

from support import notices_of, pending, wait_for_fold, wait_until

ORDERS = "CREATE TABLE orders (id bigint PRIMARY KEY)"
FOLLOW = "SELECT carbonyl4_follow('{}', 'SELECT id % 10 AS key, 1 AS val FROM orders')"
# A followed table's rows are batched, and so many are folded at once.
MANY_ORDERS = "INSERT INTO {} SELECT generate_series(1, 20000)"


@pytest.mark.parametrize(
    "settings",
    [
        "SET default_transaction_isolation = serializable",
        "SET default_transaction_isolation = 'repeatable read'",
        "SET statement_timeout = '5s'; SET lock_timeout = '1ms'",
        "SET session_replication_role = replica",
    ],
)
def test_any_writers_rows_are_folded_by_another_process(db, settings):
    counter(db)
    on_fold(db, f"ASSERT pg_backend_pid() <> {db.info.backend_pid}")
    with db.another() as watcher:
        notices = notices_of(db)
        db.execute(settings)
        for _ in range(2):
            fill(db)
            wait_for_fold(watcher)
        assert (total(watcher), notices) == (2 * MANY, [])


def test_a_serializable_transaction_does_not_conflict_with_a_fold(db):
    counter(db)
    with db.another() as writer:
        writer.execute("BEGIN ISOLATION LEVEL SERIALIZABLE")
        fill(writer, count=7)
        fill(db)
        wait_for_fold(db)
        fill(writer, count=7)
        assert total(writer) == 14
        writer.execute("COMMIT")
    assert total(db) == MANY + 14


def test_rows_that_are_written_to_a_partition_are_folded(db):
    counter(db)
    db.execute(f"""
        {ORDERS} PARTITION BY RANGE (id); {FOLLOW.format("m")};
        CREATE TABLE later PARTITION OF orders DEFAULT
    """)
    db.execute(MANY_ORDERS.format("later"))
    wait_for_fold(db)
    assert total(db) == 20_000


def test_a_prepared_transactions_rows_are_folded_after_the_next_read(make_cluster):
    with server_with_extension(make_cluster, "max_prepared_transactions=1").connect() as db:
        counter(db)
        db.execute(f"BEGIN; {rows_sql()}; PREPARE TRANSACTION 'p'")
        fill(db)
        wait_for_fold(db)
        db.execute("COMMIT PREPARED 'p'")
        assert total(db) == 2 * MANY
        wait_for_fold(db)
        assert total(db) == 2 * MANY


@pytest.fixture
def subscribe(make_cluster):
    """Runs `setup` in two databases of one server, has the second subscribe to the first, and returns both."""
    server = server_with_extension(make_cluster, "wal_level=logical", "wal_retrieve_retry_interval=100")
    with contextlib.ExitStack() as cleanup:

        def connect(setup, publication):
            with server.connect(dbname="template1") as admin:
                admin.execute("CREATE DATABASE target TEMPLATE postgres")
            source, target = (cleanup.enter_context(server.connect(dbname=name)) for name in ["postgres", "target"])
            for session in source, target:
                setup(session)
            source.execute(f"CREATE PUBLICATION p {publication}")
            source.execute("SELECT pg_create_logical_replication_slot('s', 'pgoutput')")
            address = f"host={server.dir} user=postgres dbname=postgres"
            target.execute(f"CREATE SUBSCRIPTION s CONNECTION '{address}' PUBLICATION p WITH (create_slot = false)")
            wait_until(lambda: target.one("SELECT bool_and(srsubstate IN ('r', 's')) FROM pg_subscription_rel"))
            return source, target

        yield connect


def test_a_subscriber_folds_a_followed_table_and_published_inserts(subscribe):
    def setup(db):
        for name in "m", "followed":
            counter(db, name)
        db.execute(f"{ORDERS}; {FOLLOW.format('followed')}")

    source, target = subscribe(setup, "FOR TABLE orders, m_updates WITH (publish = 'insert')")
    source.execute("INSERT INTO orders SELECT generate_series(1, 20000)")
    fill(source)
    for name, count in [("m", MANY), ("followed", 20_000)]:
        wait_until(lambda name=name: target.one(f"SELECT folded_at FROM {name}_state"))
        wait_for_fold(target, name)
        assert total(target, name) == total(source, name) == count


@pytest.mark.parametrize("publish", ["insert", "insert, update, delete"])
def test_a_subscriber_counts_packed_rows_once(subscribe, publish):
    source, target = subscribe(counter, "FOR ALL TABLES WITH (publish = '" + publish + "')")
    written = 0

    def has_packed():
        nonlocal written
        fill(source, count=200)
        written += 200
        wait_until(lambda: pending(source) < 10)
        return source.one("SELECT count(batch) FROM m_updates")

    wait_until(has_packed)
    source.execute("INSERT INTO m_updates (key, val) VALUES (99, 0.5)")
    wait_until(lambda: target.rows("SELECT FROM m WHERE key = 99"))
    assert total(target) == total(source) == written + 0.5
