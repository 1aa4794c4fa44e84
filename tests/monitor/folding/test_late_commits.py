"""Rows can turn up behind those that have been folded.

Each case leaves a SET of key 99 to 1 behind the folds of others. If a fold missed it, it would stay pending, and be
applied after the SET to 2 that follows.
"""

import contextlib
from concurrent.futures import ThreadPoolExecutor

import pytest

from support import FILL, Cluster, pending, wait_for_event, wait_until

ROUND = FILL.format("m_updates") + "; SELECT carbonyl4_flush_monitor('m')"
CREATES = {
    "gauge": """
        SELECT carbonyl4_create_gauge('m', 'bigint', 64, auto_fold => false);
        ALTER TABLE m_updates ALTER at SET DEFAULT '2024-05-15'
    """,
    "groups": """
        SELECT carbonyl4_create_gauge('m', 'bigint', 64, group_type => 'integer', auto_fold => false);
        ALTER TABLE m_updates ALTER at SET DEFAULT '2024-05-15', ALTER group_id SET DEFAULT 1
    """,
}
FIRST = "INSERT INTO m_updates VALUES (99, 'set', 1)"


@pytest.fixture(scope="module")
def cluster():
    with contextlib.closing(Cluster()("init")("start", "max_prepared_transactions=2", "autovacuum=off")) as cluster:
        yield cluster


@pytest.fixture(params=CREATES)
def gauge(cluster, request):
    with cluster.connect() as db:
        db.execute("DROP EXTENSION IF EXISTS carbonyl4 CASCADE; DROP SCHEMA public CASCADE; CREATE SCHEMA public")
        db.execute(f"CREATE EXTENSION carbonyl4; {CREATES[request.param]}")
        fold(db, 1)
        yield db


def fold(db, rounds=2):
    for _ in range(rounds):
        db.execute(ROUND)
    assert pending(db) == 0


def check_order(db):
    assert db.one("SELECT value FROM m WHERE key = 99") == 1
    db.execute("INSERT INTO m_updates VALUES (99, 'set', 2)")
    fold(db, 1)
    assert db.one("SELECT value FROM m WHERE key = 99") == 2


def test_a_transaction_that_commits_after_later_rows_were_folded(gauge):
    for begin, write in [
        ("BEGIN", FIRST),
        ("BEGIN ISOLATION LEVEL SERIALIZABLE", FIRST),
        ("BEGIN", f"SAVEPOINT s; {FIRST}; RELEASE s; SAVEPOINT t; {FIRST}; ROLLBACK TO t"),
        ("BEGIN", "INSERT INTO m_updates (op, batch) SELECT NULL, carb_batch(99, 'set', 1)"),
        ("BEGIN; SET LOCAL session_replication_role = replica", FIRST),
    ]:
        with gauge.another() as late:
            late.execute(f"{begin}; {write}")
            fold(gauge)
            late.execute("COMMIT")
        check_order(gauge)


def test_a_fold_that_is_undone(gauge):
    for undone in [
        f"BEGIN; {ROUND}; {ROUND}; ROLLBACK",
        f"BEGIN; SAVEPOINT s; {ROUND}; ROLLBACK TO s; COMMIT",
        f"BEGIN; SAVEPOINT s; SAVEPOINT t; {ROUND}; RELEASE t; ROLLBACK TO s; {ROUND}; COMMIT",
        f"DO $$ BEGIN {ROUND.replace('; SELECT', '; PERFORM')}; RAISE 'no'; EXCEPTION WHEN raise_exception THEN END $$",
        "BEGIN; SELECT carbonyl4_flush_monitor('m'); ROLLBACK",
        f"BEGIN; {ROUND}; PREPARE TRANSACTION 'fold'",
    ]:
        gauge.execute(FIRST)
        gauge.execute(undone)
        if "PREPARE" in undone:
            gauge.execute("ROLLBACK PREPARED 'fold'")
        check_order(gauge)


def test_a_fold_whose_connection_is_lost(gauge):
    gauge.execute(FIRST)
    with contextlib.closing(gauge.another()) as lost:
        lost.execute(f"BEGIN; {ROUND}")
        pid = lost.info.backend_pid
        assert pending(lost) == 0
    wait_until(lambda: not gauge.rows("SELECT 1 FROM pg_stat_activity WHERE pid = %s", pid))
    check_order(gauge)


def test_a_prepared_transaction(gauge):
    with gauge.another() as late:
        late.execute(f"BEGIN; {FIRST}; PREPARE TRANSACTION 'late'")
    try:
        fold(gauge)
    finally:
        gauge.execute("COMMIT PREPARED 'late'")
    check_order(gauge)


def test_a_prepared_transaction_that_commits_during_a_fold(gauge):
    gauge.execute("""
        CREATE FUNCTION pause() RETURNS trigger LANGUAGE plpgsql
            AS 'BEGIN PERFORM pg_advisory_xact_lock(1); RETURN NULL; END';
        CREATE TRIGGER pause AFTER DELETE ON m_updates EXECUTE FUNCTION pause()
    """)
    with ThreadPoolExecutor(1) as pool, gauge.another() as folder, gauge.another() as late:
        late.execute(f"BEGIN; {FIRST}; PREPARE TRANSACTION 'late'")
        late.execute("INSERT INTO m_updates VALUES (1, 'incr', 1); SELECT pg_advisory_lock(1)")
        folding = pool.submit(folder.execute, "SELECT carbonyl4_flush_monitor('m')")
        wait_for_event(gauge, folder.info.backend_pid, "advisory")
        late.execute("COMMIT PREPARED 'late'")
        late.execute("SELECT pg_advisory_unlock(1)")
        folding.result()
    check_order(gauge)


def test_a_transaction_that_was_prepared_before_a_restart(make_cluster):
    cluster = make_cluster()("init")("start", "max_prepared_transactions=1")
    with cluster.connect() as db:
        db.execute(f"CREATE EXTENSION carbonyl4; {CREATES['gauge']}")
        fold(db, 1)
        db.execute(f"BEGIN; {FIRST}; PREPARE TRANSACTION 'late'")
    with cluster("stop")("start", "max_prepared_transactions=1").connect() as db:
        fold(db)
        db.execute("COMMIT PREPARED 'late'")
        check_order(db)
