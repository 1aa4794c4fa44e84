"""In a large table, a writer's fold skips what earlier folds have cleared. Rows can still turn up there.

Each case leaves a SET of key 99 to 1 behind the folds of others. If a fold missed it, it would stay pending, and be
applied after the SET to 2 that follows.
"""

import contextlib
from concurrent.futures import ThreadPoolExecutor

import pytest

from support import FILL, Cluster, pending, wait_for_event, wait_until

ROUND = FILL.format("m_updates")
CREATES = {
    "gauge": """
        SELECT carbonyl4_create_gauge('m', 'bigint', 64);
        ALTER TABLE m_updates ALTER at SET DEFAULT '2024-05-15'
    """,
    "groups": """
        SELECT carbonyl4_create_gauge('m', 'bigint', 64, group_type => 'integer');
        ALTER TABLE m_updates ALTER at SET DEFAULT '2024-05-15', ALTER group_id SET DEFAULT 1
    """,
}
FIRST = "INSERT INTO m_updates VALUES (99, 'set', 1)"


@pytest.fixture(scope="module")
def cluster():
    with contextlib.closing(Cluster()("init")("start", "max_prepared_transactions=2", "autovacuum=off")) as cluster:
        yield cluster


@pytest.fixture(params=CREATES)
def large(cluster, request):
    with cluster.connect() as db:
        db.execute("DROP EXTENSION IF EXISTS carbonyl4 CASCADE; DROP SCHEMA public CASCADE; CREATE SCHEMA public")
        db.execute(f"CREATE EXTENSION carbonyl4; {CREATES[request.param]}")
        db.execute("ALTER TABLE m_updates SET (fillfactor = 10)")
        fold(db, 3)
        db.execute("ALTER TABLE m_updates RESET (fillfactor)")
        assert db.one("SELECT pg_relation_size('m_updates') / 8192") > 512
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


def test_a_transaction_that_commits_after_later_rows_were_folded(large):
    for begin, write in [
        ("BEGIN", FIRST),
        ("BEGIN ISOLATION LEVEL SERIALIZABLE", FIRST),
        ("BEGIN", f"SAVEPOINT s; {FIRST}; RELEASE s; SAVEPOINT t; {FIRST}; ROLLBACK TO t"),
        ("BEGIN", "INSERT INTO m_updates (op, batch) SELECT NULL, carb_batch(99, 'set', 1)"),
        ("BEGIN; SET LOCAL session_replication_role = replica", FIRST),
    ]:
        with large.another() as late:
            late.execute(f"{begin}; {write}")
            fold(large)
            late.execute("COMMIT")
        check_order(large)


def test_a_fold_that_is_undone(large):
    for undone in [
        f"BEGIN; {ROUND}; {ROUND}; ROLLBACK",
        f"BEGIN; SAVEPOINT s; {ROUND}; ROLLBACK TO s; COMMIT",
        f"BEGIN; SAVEPOINT s; SAVEPOINT t; {ROUND}; RELEASE t; ROLLBACK TO s; {ROUND}; COMMIT",
        f"DO $$ BEGIN {ROUND}; RAISE 'no'; EXCEPTION WHEN raise_exception THEN END $$",
        "BEGIN; SELECT carbonyl4_flush_monitor('m'); ROLLBACK",
        f"BEGIN; {ROUND}; PREPARE TRANSACTION 'fold'",
    ]:
        large.execute(FIRST)
        large.execute(undone)
        if "PREPARE" in undone:
            large.execute("ROLLBACK PREPARED 'fold'")
        check_order(large)


def test_a_fold_whose_connection_is_lost(large):
    large.execute(FIRST)
    with contextlib.closing(large.another()) as lost:
        lost.execute(f"BEGIN; {ROUND}")
        pid = lost.info.backend_pid
        assert pending(lost) == 0
    wait_until(lambda: not large.rows("SELECT 1 FROM pg_stat_activity WHERE pid = %s", pid))
    check_order(large)


def test_a_prepared_transaction(large):
    with large.another() as late:
        late.execute(f"BEGIN; {FIRST}; PREPARE TRANSACTION 'late'")
    try:
        fold(large)
    finally:
        large.execute("COMMIT PREPARED 'late'")
    check_order(large)


def test_a_prepared_transaction_that_commits_during_a_fold(large):
    large.execute("""
        CREATE FUNCTION pause() RETURNS trigger LANGUAGE plpgsql
            AS 'BEGIN PERFORM pg_advisory_xact_lock(1); RETURN NULL; END';
        CREATE TRIGGER pause AFTER DELETE ON m_updates EXECUTE FUNCTION pause()
    """)
    with ThreadPoolExecutor(1) as pool, large.another() as folder, large.another() as late:
        late.execute(f"BEGIN; {FIRST}; PREPARE TRANSACTION 'late'")
        late.execute("INSERT INTO m_updates VALUES (1, 'incr', 1); SELECT pg_advisory_lock(1)")
        folding = pool.submit(folder.execute, "SELECT carbonyl4_flush_monitor('m')")
        wait_for_event(large, folder.info.backend_pid, "advisory")
        late.execute("COMMIT PREPARED 'late'")
        late.execute("SELECT pg_advisory_unlock(1)")
        folding.result()
    check_order(large)


def test_a_transaction_that_was_prepared_before_a_restart(make_cluster):
    cluster = make_cluster()("init")("start", "max_prepared_transactions=1")
    with cluster.connect() as db:
        db.execute(f"CREATE EXTENSION carbonyl4; {CREATES['gauge']}")
        db.execute("ALTER TABLE m_updates SET (fillfactor = 10, autovacuum_enabled = off)")
        fold(db, 3)
        db.execute(f"BEGIN; {FIRST}; PREPARE TRANSACTION 'late'")
    with cluster("stop")("start", "max_prepared_transactions=1").connect() as db:
        fold(db)
        db.execute("COMMIT PREPARED 'late'")
        check_order(db)
