"""Large tables: accuracy past the capacity, bounded memory, and cancelling."""

from concurrent.futures import ThreadPoolExecutor

import psycopg
import pytest
from follow_support import PLAIN, SIZES, followed, info, values

from monitor_support import create
from support import wait_until

pytestmark = pytest.mark.heavy

ROWS = 1_000_000
# Keys of 96 bytes, so that keeping each row would pass the limit. They come in no order of time.
LOG = f"""
    SELECT lpad(i::text, 96, 'x') AS key, 1 AS val,
        timestamptz '2024-01-01' + (hashint4(i) & 63) * interval '1 day' AS at
    FROM (SELECT generate_series(1, {ROWS}) AS i) AS numbers
"""
LIMIT_KB = 64 * 1024
QUEUE_KB = ROWS * 16 // 1024


def test_the_largest_of_200000_files_are_exact_and_certain(db):
    size = "floor(1000 / power(1 - random(), 1 / 1.1))"
    db.execute(
        f"{PLAIN}; SELECT setseed(0.25); INSERT INTO files SELECT i, {size} FROM generate_series(1, 200000) AS i"
    )
    followed(db, "gauge", SIZES, key_type="bigint")
    for _ in range(5):
        db.execute(f"UPDATE files SET size = {size} WHERE random() < 0.05; DELETE FROM files WHERE random() < 0.02")
    largest = db.rows("SELECT id::text, size, size, size, true FROM files ORDER BY size DESC, files.id LIMIT 100")
    assert db.rows("SELECT key, value, low, high, certain FROM carb_rank(carb_read('m'), 100)") == largest


def growth_kb(db, statement):
    """Of a new backend's peak, which counts no shared memory as that is mapped from the start."""
    with db.another(options="-c jit=off") as session:
        session.execute("SELECT carb_read('m')")
        before = session.memory_kb("VmPeak")
        session.execute(statement)
        return session.memory_kb("VmPeak") - before


def total(db):
    return db.one("SELECT carb_total(carb_read('m'))")


def test_a_statement_a_backfill_and_a_refresh_take_bounded_memory(db):
    db.execute(f"CREATE TABLE log AS {LOG} WITH NO DATA")
    followed(db, "counter", "SELECT * FROM log", deletes=True, period="1 day")
    assert growth_kb(db, f"INSERT INTO log {LOG}") < LIMIT_KB + QUEUE_KB
    assert total(db) == pytest.approx(ROWS)
    assert growth_kb(db, "SELECT carbonyl4_refresh_monitor('m', '-infinity')") < LIMIT_KB
    assert total(db) == pytest.approx(ROWS)
    db.execute("SELECT carbonyl4_drop_monitor('m'), carbonyl4_create_gauge('m', period => '1 day')")
    assert growth_kb(db, "SELECT carbonyl4_follow('m', 'SELECT * FROM log')") < LIMIT_KB
    assert db.one("SELECT count(*) FROM m_history") == 64


def test_a_stream_takes_bounded_memory(db):
    db.execute("CREATE VIEW log AS SELECT NULL::text AS key, 1 AS val, NULL::timestamptz AS at LIMIT 0")
    followed(db, "counter", "SELECT key, val FROM log")
    assert growth_kb(db, f"INSERT INTO log {LOG}") < LIMIT_KB
    assert total(db) == pytest.approx(ROWS)


@pytest.mark.parametrize("job", ["write", "backfill", "refresh", "truncate"])
def test_a_job_that_would_take_hours_can_be_cancelled(db, job):
    """Each row gives a million updates, so the job ends only if it is interrupted."""
    fill = "INSERT INTO t SELECT 1000000, '2024-01-01' FROM generate_series(1, 100000)"
    query = "SELECT key, at FROM t, generate_series(1, n) AS key"
    db.execute(f"CREATE TABLE t (n int, at timestamptz); {fill if job != 'write' else ''}")
    create(db, "counter", key_type="bigint")
    if job != "backfill":
        db.execute("SELECT carbonyl4_follow('m', %s, deletes => true, backfill => false)", [query])
    statement = {
        "write": fill,
        "backfill": f"SELECT carbonyl4_follow('m', '{query}')",
        "refresh": "SELECT carbonyl4_refresh_monitor('m', '-infinity')",
        "truncate": "TRUNCATE t",
    }[job]
    running = "SELECT state = 'active' AND now() - query_start > '0.3 s' FROM pg_stat_activity WHERE pid = %s"
    with db.another() as watcher, ThreadPoolExecutor() as pool:
        working = pool.submit(db.execute, statement)
        wait_until(lambda: watcher.one(running, db.info.backend_pid) or working.done())
        watcher.execute("SELECT pg_cancel_backend(%s)", [db.info.backend_pid])
        assert isinstance(working.exception(timeout=30), psycopg.errors.QueryCanceled)
    assert info(db)["following"] == (job == "write")
    if job != "backfill":
        db.execute("SELECT carbonyl4_unfollow('m')")
    assert values(db) == {}
