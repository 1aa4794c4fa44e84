"""Monitors under concurrent clients, crashes and replication."""

import contextlib
import os
import signal
import threading
from concurrent.futures import ThreadPoolExecutor

import psycopg
import pytest

from support import pending, wait_until

CREATE = "SELECT carbonyl4_create_monitor('m', 'bigint', 1024)"
ISOLATION_LEVELS = ["READ COMMITTED", "REPEATABLE READ", "SERIALIZABLE"]
TOTAL = "SELECT coalesce(sum(value), 0) FROM m"


def add(count):
    return f"INSERT INTO m_updates SELECT i % 100, 'incr', 1 FROM generate_series(1, {count}) i"


def write_with_ledger(session, client, round):
    """One transaction, whose effect on the total is also recorded in a plain table."""
    with session.transaction():
        session.execute(add(100))
        session.execute(f"INSERT INTO m_updates VALUES ({-1 - client}, 'set', {round}), ({-1 - client}, 'incr', 1)")
        session.execute("INSERT INTO ledger VALUES (101)")


BALANCED = f"SELECT ({TOTAL}) = (SELECT coalesce(sum(amount), 0) FROM ledger)"


@pytest.mark.parametrize("isolation", ISOLATION_LEVELS)
def test_writers_flushers_and_readers_agree_exactly(db, isolation):
    db.execute(f"{CREATE}; CREATE TABLE ledger (amount int)")
    done = threading.Event()

    def write(client):
        with db.another() as session:
            session.execute(f"SET default_transaction_isolation = '{isolation}'")
            for round in range(150):
                write_with_ledger(session, client, round)

    def repeat(query, pause):
        with db.another() as session:
            results = [session.one(query)]
            while not done.wait(pause):
                results.append(session.one(query))
            return results

    with ThreadPoolExecutor(6) as pool:
        reads = pool.submit(repeat, BALANCED, 0.001)
        flushes = pool.submit(repeat, "SELECT carbonyl4_flush_monitor('m')", 0.1)
        try:
            list(pool.map(write, range(4)))
        finally:
            done.set()
    assert all(reads.result()) and sum(flushes.result()) > 0
    assert dict(db.rows("SELECT key, value FROM m")) == {key: 150 if key < 0 else 600 for key in range(-4, 100)}


@pytest.mark.parametrize(("isolation", "left"), zip(ISOLATION_LEVELS, [0, 0, 3000], strict=True))
def test_which_isolation_levels_fold(db, isolation, left):
    db.execute(CREATE)
    db.execute(f"BEGIN ISOLATION LEVEL {isolation}; {add(3000)}; COMMIT")
    assert (pending(db), db.one(TOTAL)) == (left, 3000)


@pytest.mark.parametrize("isolation", ISOLATION_LEVELS)
@pytest.mark.parametrize(
    "blocker", [add(3000), "UPDATE m_state SET sketch = sketch", "LOCK m_state"], ids=["fold", "update", "lock"]
)
def test_a_writer_neither_waits_nor_fails_while_the_state_is_busy(db, isolation, blocker):
    db.execute(CREATE)
    with db.another(options="-c statement_timeout=20s") as writer:
        notices = []
        writer.add_notice_handler(notices.append)
        with db.transaction():
            db.execute(blocker)
            writer.execute(f"BEGIN ISOLATION LEVEL {isolation}; {add(3000)}; COMMIT")
        assert (pending(db), notices) == (3000, [])
        writer.execute(add(1))
    assert pending(db) == 0


def test_a_writer_gives_up_on_a_pending_row_that_is_locked(db):
    db.execute(f"{CREATE}; {add(1)}")
    with db.another(options="-c statement_timeout=20s") as writer, db.transaction():
        db.execute("DELETE FROM m_updates")
        writer.execute(add(3000))
    assert (pending(db), db.one(TOTAL)) == (3000, 3000)


def test_a_repeatable_read_writer_leaves_the_fold_when_its_snapshot_is_old(db):
    db.execute(f"{CREATE}; {add(10)}")
    with db.another() as writer:
        writer.execute("BEGIN ISOLATION LEVEL REPEATABLE READ")
        assert writer.one(TOTAL) == 10
        db.execute(add(3000))
        writer.execute(add(3000))
        assert writer.one(TOTAL) == 3010
        writer.execute("COMMIT")
    assert (pending(db), db.one(TOTAL)) == (3000, 6010)


@pytest.mark.parametrize(("fold_between", "expected"), [(False, 2), (True, 1)])
def test_the_order_of_a_late_commit(db, fold_between, expected):
    db.execute(CREATE)
    with db.another() as late, late.transaction():
        late.execute("INSERT INTO m_updates VALUES (1, 'set', 1)")
        db.execute("INSERT INTO m_updates VALUES (1, 'set', 2)")
        if fold_between:
            assert db.one("SELECT carbonyl4_flush_monitor('m')") == 1
    assert db.one(TOTAL) == expected


@pytest.fixture
def server(make_cluster):
    cluster = make_cluster()("init")("start")
    with cluster.connect() as session:
        session.execute(f"CREATE EXTENSION carbonyl4; {CREATE}; CREATE TABLE ledger (amount int)")
    return cluster


@pytest.mark.parametrize("kill", [signal.SIGTERM, signal.SIGKILL])
def test_killing_a_backend_in_the_middle_of_a_fold(server, kill):
    admin, victim = server.connect(), server.connect()
    admin.execute(f"""
        {add(1000)};
        CREATE FUNCTION stall() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_sleep(600); RETURN NEW; END';
        CREATE TRIGGER stall AFTER UPDATE ON m_state FOR EACH ROW EXECUTE FUNCTION stall()
    """)
    pid = victim.info.backend_pid
    with ThreadPoolExecutor() as pool:
        insert = pool.submit(victim.execute, add(3000))
        wait_until(lambda: admin.one(f"SELECT wait_event = 'PgSleep' FROM pg_stat_activity WHERE pid = {pid}"))
        admin.execute(add(500))
        os.kill(pid, kill)
        assert isinstance(insert.exception(), psycopg.OperationalError)

    def recover():
        with server.connect() as session:
            session.execute("DROP TRIGGER IF EXISTS stall ON m_state")
            return session.one(TOTAL), session.one("SELECT carbonyl4_flush_monitor('m')"), session.one(TOTAL)

    assert wait_until(recover) == (1500, 1500, 1500)


def test_an_immediate_stop_under_load(server):
    def write(client):
        committed = 0
        with contextlib.suppress(psycopg.OperationalError), server.connect() as session:
            while True:
                write_with_ledger(session, client, committed)
                committed += 1
        return committed

    with ThreadPoolExecutor(4) as pool, contextlib.closing(server.connect()) as watcher:
        writers = [pool.submit(write, client) for client in range(4)]
        try:
            wait_until(lambda: watcher.one("SELECT folded_seq > 50000 FROM m_state"))
        finally:
            server("stop", "immediate")
    with server("start").connect() as session:
        assert session.one(BALANCED)
        assert session.one("SELECT count(*) FROM ledger") >= sum(writer.result() for writer in writers) > 400


def test_reads_on_a_hot_standby(server, make_cluster):
    standby = make_cluster()
    server("run", "pg_basebackup", "--pgdata", standby.dir, "--checkpoint", "fast")
    standby("run", "touch", "standby.signal")
    (standby.dir / ".s.PGSQL.5432.lock").unlink()  # copied from the primary, whose socket is in its directory
    # Not by --write-recovery-conf, whose client library may be newer than the server's and name unknown options.
    standby("start", f"primary_conninfo=host={server.dir} user=postgres")
    with server.connect() as primary, standby.connect() as replica:
        primary.execute(add(3000))
        primary.execute(add(7))
        wait_until(lambda: replica.one(TOTAL) == 3007)
        assert replica.one("SELECT pg_is_in_recovery()") and pending(replica) == 7
        assert replica.one("SELECT carb_point(sketch, 1) FROM m_sketch") == 31

        primary.execute("""
            SELECT carbonyl4_create_monitor('d', period => '1000 days', carry => 0.5);
            INSERT INTO d_updates (key, op, val, at) SELECT 'a', 'incr', 8, now() - age * interval '1000 days'
            FROM unnest('{3,2}'::int[]) AS age
        """)
        wait_until(lambda: replica.one("SELECT count(*) FROM carbonyl4_monitors") == 2)
        assert replica.rows("SELECT carb_total(sketch) FROM d_history ORDER BY 1") == [(8,), (12,)]
        assert replica.one("SELECT value FROM d") == 3
