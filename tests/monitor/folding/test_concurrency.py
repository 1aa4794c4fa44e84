"""Monitors under concurrent clients, crashes and replication."""

import contextlib
import os
import signal
import threading
from concurrent.futures import ThreadPoolExecutor

import psycopg
import pytest

from monitor_support import flush
from support import AUTO_FOLD, KINDS, STALL, pending, wait_for_event, wait_for_fold, wait_until

CREATE = KINDS["no period"]
ISOLATION_LEVELS = ["READ COMMITTED", "REPEATABLE READ", "SERIALIZABLE"]
TOTAL = "SELECT coalesce(sum(value), 0) FROM m"


def add(count):
    return f"INSERT INTO m_updates SELECT i % 100, 'incr', 1 FROM generate_series(1, {count}) i"


def write_with_ledger(session, kind, client, round):
    """One transaction, whose effect on the total is also recorded in a plain table."""
    first = f"'set', {round}" if kind in ("no period", "gauge") else "'incr', 0"
    with session.transaction():
        session.execute(add(100))
        session.execute(f"INSERT INTO m_updates VALUES ({-1 - client}, {first}), ({-1 - client}, 'incr', 1)")
        session.execute("INSERT INTO ledger VALUES (101)")


BALANCED = f"SELECT ({TOTAL}) = (SELECT coalesce(sum(amount), 0) FROM ledger)"


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("isolation", ISOLATION_LEVELS)
def test_writers_flushers_and_readers_agree_exactly(db, isolation, kind):
    db.execute(f"{KINDS[kind]}; {AUTO_FOLD}; CREATE TABLE ledger (amount int)")
    done = threading.Event()

    def write(client):
        with db.another() as session:
            session.execute(f"SET default_transaction_isolation = '{isolation}'")
            for round in range(100):
                write_with_ledger(session, kind, client, round)

    def repeat(query, pause):
        with db.another() as session:
            results = [session.one(query)]
            while not done.wait(pause):
                results.append(session.one(query))
            return results

    with ThreadPoolExecutor(6) as pool:
        reads = pool.submit(repeat, BALANCED, 0.001)
        flushes = pool.submit(repeat, "SELECT carbonyl4_flush_monitor('m')", 0.02)
        try:
            list(pool.map(write, range(4)))
        finally:
            done.set()
    assert all(reads.result()) and sum(flushes.result()) > 0
    assert db.values_of("carb_read('m')") == {str(key): 100 if key < 0 else 400 for key in range(-4, 100)}


@pytest.mark.parametrize("isolation", ISOLATION_LEVELS)
@pytest.mark.parametrize(
    "blocker",
    ["SELECT carbonyl4_flush_monitor('m')", "UPDATE m_state SET folded_seq = 0", "LOCK m_state"],
    ids=["fold", "update", "lock"],
)
def test_a_writer_neither_waits_nor_fails_while_the_state_is_busy(db, isolation, blocker):
    db.execute(KINDS["gauge"].replace("1 second", "1 month"))
    db.execute(AUTO_FOLD)
    with db.another(options="-c statement_timeout=20s") as writer:
        notices = []
        writer.add_notice_handler(notices.append)
        with db.transaction():
            db.execute(blocker)
            writer.execute(f"BEGIN ISOLATION LEVEL {isolation}; {add(3000)}; COMMIT")
        assert (pending(db), notices) == (3000, [])
    wait_for_fold(db)
    assert db.one(TOTAL) == 3000


@pytest.mark.parametrize(("fold_between", "expected"), [(False, 2), (True, 1)])
def test_the_order_of_a_late_commit_with_the_same_time(db, fold_between, expected):
    db.execute(f"{CREATE}; ALTER TABLE m_updates ALTER at SET DEFAULT '2024-05-15'")
    with db.another() as late, late.transaction():
        late.execute("INSERT INTO m_updates VALUES (1, 'set', 1)")
        db.execute("INSERT INTO m_updates VALUES (1, 'set', 2)")
        if fold_between:
            assert db.one("SELECT carbonyl4_flush_monitor('m')") == 1
    assert db.one(TOTAL) == expected


@pytest.fixture
def server(make_cluster, kind):
    cluster = make_cluster()("init")("start")
    with cluster.connect() as session:
        session.execute(f"CREATE EXTENSION carbonyl4; {KINDS[kind]}; CREATE TABLE ledger (amount int)")
    return cluster


@pytest.mark.parametrize(
    ("kind", "kill"),
    [
        ("no period", signal.SIGTERM),
        ("no period", signal.SIGKILL),
        ("gauge", signal.SIGKILL),
        ("groups", signal.SIGTERM),
    ],
)
def test_killing_a_backend_in_the_middle_of_a_fold(server, kind, kill):
    """Where there are roll-ups, it has stored a period, and is writing the roll-up above."""
    admin, victim = server.connect(), server.connect()
    table = "m_state" if kind == "no period" else "m_periods"
    if kind == "no period":
        admin.execute(f"{add(1000)}; {STALL.format(table)}")
    else:
        admin.execute(f"""
            INSERT INTO m_updates (key, op, val, at) SELECT i % 100, 'incr', 1, now() - interval '1 hour'
            FROM generate_series(1, 1000) i;
            {STALL.format(table).replace("ROW", "ROW WHEN (NEW.level = 1)")};
            ALTER TABLE m_periods ENABLE ALWAYS TRIGGER stall
        """)
    pid = victim.info.backend_pid
    with ThreadPoolExecutor() as pool:
        insert = pool.submit(victim.execute, f"{add(3000)}; SELECT carbonyl4_flush_monitor('m')")
        wait_for_event(admin, pid, "PgSleep")
        admin.execute(add(500))
        os.kill(pid, kill)
        assert isinstance(insert.exception(), psycopg.OperationalError)

    def recover():
        with server.connect() as session:
            session.execute(f"DROP TRIGGER IF EXISTS stall ON {table}")
            return session.one(TOTAL), session.one("SELECT carbonyl4_flush_monitor('m')"), session.one(TOTAL)

    assert wait_until(recover) == (1500, 1500, 1500)


@pytest.mark.parametrize("kind", ["no period", "gauge", "groups"])
def test_an_immediate_stop_under_load(server, kind):
    def write(client):
        committed = 0
        with contextlib.suppress(psycopg.OperationalError), server.connect() as session:
            while True:
                write_with_ledger(session, kind, client, committed)
                committed += 1
        return committed

    with ThreadPoolExecutor(4) as pool, contextlib.closing(server.connect()) as watcher:
        watcher.execute(AUTO_FOLD)
        writers = [pool.submit(write, client) for client in range(4)]
        try:
            wait_until(lambda: watcher.one("SELECT folded_seq > 50000 AND folded_at IS NOT NULL FROM m_state"))
        finally:
            server("stop", "immediate")
    with server("start").connect() as session:
        assert session.one(BALANCED)
        assert session.one("SELECT count(*) FROM ledger") >= sum(writer.result() for writer in writers) > 400


@pytest.mark.parametrize("kind", ["no period"])
def test_reads_on_a_hot_standby(server, make_cluster):
    standby = make_cluster()
    server("run", "pg_basebackup", "--pgdata", standby.dir, "--checkpoint", "fast")
    standby("run", "touch", "standby.signal")
    (standby.dir / ".s.PGSQL.5432.lock").unlink()  # copied from the primary, whose socket is in its directory
    # Not by --write-recovery-conf, whose client library may be newer than the server's and name unknown options.
    standby("start", f"primary_conninfo=host={server.dir} user=postgres")
    with server.connect() as primary, standby.connect() as replica:
        primary.execute(add(3000))
        flush(primary)
        primary.execute(add(7))
        wait_until(lambda: replica.one(TOTAL) == 3007)
        assert replica.one("SELECT pg_is_in_recovery()") and pending(replica) == 7
        assert replica.one("SELECT carb_point(sketch, 1) FROM m_sketch") == 31

        primary.execute("""
            SELECT carbonyl4_create_gauge('d', period => '1 day');
            INSERT INTO d_updates (key, op, val, at) SELECT 'a', 'incr', 8, now() - age * interval '1000 days'
            FROM unnest('{3,2}'::int[]) AS age
        """)
        wait_until(lambda: replica.one("SELECT count(*) FROM carbonyl4_monitors") == 2)
        assert replica.rows("SELECT carb_total(sketch) FROM d_history ORDER BY period_start") == [(8,), (16,)]
        assert replica.one("SELECT value FROM d") == replica.one("SELECT carb_total(carb_read('d'))") == 16

        primary.execute("""
            SELECT carbonyl4_create_counter('c', group_type => 'integer'),
                carbonyl4_create_gauge('g', period => '1 minute', expire => '1 hour');
            SELECT carb_write_group('c', i % 2, '{a}', '{1}', at => now() - i * interval '1 day')
            FROM generate_series(100, 1, -1) i;
            SELECT carb_write_group('c', 1, '{a}', '{1}', at => now() - interval '9 days');
            SELECT carb_write('g', '{old}', '{1}', at => now() - interval '2 hours'), carb_write('g', '{new}', '{2}')
        """)
        wait_until(lambda: replica.one("SELECT count(*) FROM carbonyl4_monitors") == 4)
        assert replica.one("SELECT carb_total(carb_read_group('c', 1, now() - interval '1 year'))") == 51
        assert replica.rows("SELECT group_id, value FROM c ORDER BY 1") == [(0, 50), (1, 51)]
        assert replica.rows("SELECT key, value FROM g") == [("new", 2)]
        assert replica.rows("TABLE g_history") == primary.rows("TABLE g_history")


@pytest.mark.parametrize("isolation", ["READ COMMITTED", "REPEATABLE READ"])
def test_a_gauge_that_a_trigger_feeds_equals_its_table(db, isolation):
    db.execute(f"""
        {KINDS["gauge"]}; {AUTO_FOLD};
        CREATE TABLE files AS SELECT id, 0 AS size FROM generate_series(1, 60) id;
        CREATE FUNCTION report() RETURNS trigger LANGUAGE plpgsql
            AS 'BEGIN INSERT INTO m_updates (key, val) VALUES (NEW.id, NEW.size); RETURN NULL; END';
        CREATE TRIGGER report AFTER UPDATE ON files FOR EACH ROW EXECUTE FUNCTION report()
    """)
    differences = "SELECT count(*) FROM files FULL JOIN m ON key = id WHERE size IS DISTINCT FROM coalesce(value, 0)"

    def write(client):
        with db.another() as session:
            session.execute(f"SET default_transaction_isolation = '{isolation}'")
            for round in range(100):
                with contextlib.suppress(psycopg.errors.SerializationFailure):
                    session.execute(f"""
                        SELECT FROM files WHERE id % 3 = {round % 3} ORDER BY id FOR UPDATE;
                        UPDATE files SET size = (size * 31 + id + {client}) % 7 WHERE id % 3 = {round % 3}
                    """)
                assert session.one(differences) == 0

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(write, range(4)))
    wait_for_fold(db)
    assert db.one(differences) == 0
