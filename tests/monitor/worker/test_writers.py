"""No write folds, stalls or fails for a monitor's sake."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from worker_support import (
    MANY,
    close_gate,
    counter,
    fill,
    on_fold,
    open_gate,
    stalled,
    total,
    worker_at_gate,
)

from monitor_support import create
from support import notices_of, pending, wait_for_event, wait_for_fold, wait_until

ORDERS = """
    CREATE TABLE {0} (id serial PRIMARY KEY, amount float8 DEFAULT 1, at timestamptz DEFAULT now());
    INSERT INTO {0} (at) SELECT now() - i * interval '4 hours' FROM generate_series(1, 2000) i;
    SELECT carbonyl4_create_counter('{1}', 'bigint');
    SELECT carbonyl4_follow('{1}', 'SELECT id % 10 AS key, amount AS val, at FROM {0}', deletes => true)
"""
# Any wait for a lock would fail.
IMPATIENT = "SET lock_timeout = '1ms'"
FOLD_WORK = """
    SELECT sum(n_tup_del + CASE WHEN relname = 'm_updates' THEN 0 ELSE n_tup_ins + n_tup_upd END)
    FROM pg_stat_xact_user_tables WHERE relname ~ '^m_'
"""
# Over four million updates are far behind.
BATCH = "SELECT carb_batch(i % 10, 'incr', 1) AS batch FROM generate_series(1, 100000) i"


def write_batches(db, count):
    db.execute(
        f"INSERT INTO m_updates (op, val, batch) SELECT NULL, NULL, batch FROM ready, generate_series(1, {count})"
    )


def test_writers_only_append_and_corrections_to_old_rows_are_folded_together(db):
    db.execute(ORDERS.format("orders", "m"))
    db.execute("CREATE TABLE folds (pid int)")
    on_fold(db, "INSERT INTO public.folds VALUES (pg_backend_pid())")
    with db.another(options="-c statement_timeout=20s") as writer:
        changes = [f"UPDATE orders SET amount = 3 WHERE id = {number * 9}" for number in range(1, 201)]
        for change in ["UPDATE orders SET amount = 2", "INSERT INTO orders DEFAULT VALUES", *changes]:
            with writer.transaction():
                writer.execute(change)
                assert writer.one(FOLD_WORK) == 0
        wait_for_fold(db)
        assert total(db) == db.one("SELECT sum(amount) FROM orders") == 4201
        [(folds, by_writer)] = db.rows("SELECT count(*), bool_or(pid = %s) FROM folds", writer.info.backend_pid)
    assert folds < 20 and not by_writer


@pytest.mark.parametrize(
    "holding",
    [
        "SELECT carbonyl4_refresh_monitor('m', '-infinity', date_trunc('year', now(), 'UTC'))",
        "SELECT carbonyl4_flush_monitor('m')",
        "SELECT carbonyl4_alter_monitor('m', capacity => 512)",
        "SELECT FROM m_updates FOR SHARE",
    ],
)
def test_a_write_waits_for_nobody_who_is_working_on_the_monitor(db, holding):
    db.execute(ORDERS.format("orders", "m"))
    db.execute("UPDATE orders SET amount = 2")
    with db.another() as holder, holder.transaction(), db.another() as writer:
        holder.execute(holding)
        notices = notices_of(writer)
        writer.execute(IMPATIENT)
        for count in 1, 20_000, 1:
            writer.execute(f"INSERT INTO orders (amount) SELECT 1 FROM generate_series(1, {count})")
        writer.execute(f"COPY m_updates (key) FROM PROGRAM 'seq {MANY}; sleep 0.3; seq {MANY}'")
    assert notices == [] and db.one("SELECT carb_total(sketch) FROM m_sketch") == 24_002 + 2 * MANY


def test_a_write_waits_for_no_fold(db):
    stalled(db)
    db.execute(IMPATIENT)
    for count in 1, MANY, 1:
        fill(db, count=count)
    assert total(db) == pending(db) == 2 * MANY + 2


def test_vacuum_does_not_lock_writers_out_to_cut_the_table_short(db):
    counter(db)
    fill(db, count=10 * MANY)
    wait_for_fold(db)
    size = "SELECT pg_relation_size('m_updates')"
    before = db.one(size)
    is_clean = "SELECT relallvisible = relpages FROM pg_class WHERE relname = 'm_updates'"
    wait_until(lambda: db.execute("VACUUM m_updates") and db.one(is_clean))
    assert db.one(size) == before > 0


@pytest.mark.parametrize("zone", ["UTC", "Europe/Berlin"])
def test_altering_every_monitor_does_not_deadlock_with_a_writer_of_two(db, zone):
    db.execute(f"SET TimeZone = '{zone}'")
    for table, name in [("orders", "m"), ("returns", "n")]:
        db.execute(ORDERS.format(table, name))
    with db.another() as writer, writer.transaction():
        writer.execute(f"{IMPATIENT}; INSERT INTO returns DEFAULT VALUES")
        with db.transaction():
            db.execute("SET LOCAL lock_timeout = '20s'")
            db.execute("SELECT carbonyl4_alter_monitor(monitor, keep => '9 years') FROM carbonyl4_monitors")
            writer.execute("INSERT INTO orders DEFAULT VALUES")
    assert total(db) == total(db, "n") == 2001


def test_far_behind_only_large_statements_wait_and_never_until_a_timeout(db):
    create(db, "counter", key_type="bigint", capacity=64, period="1 month", auto_fold=True)
    close_gate(db)
    db.execute(f"CREATE TABLE ready AS {BATCH}")
    write_batches(db, 45)
    worker_at_gate(db)
    with db.another() as writer, ThreadPoolExecutor(1) as pool:

        def commit_after(seconds, count):
            with writer.transaction():
                writer.execute(f"SELECT pg_sleep({seconds})")
                fill(writer, count=count)

        large = pool.submit(commit_after, 0.3, 1000)
        wait_for_event(db, writer.info.backend_pid, "Extension")
        large.result()
        small = pool.submit(commit_after, 0.3, 999)
        waits = "SELECT wait_event_type FROM pg_stat_activity WHERE pid = %s"
        while not small.done():
            assert db.one(waits, writer.info.backend_pid) != "Extension"
        small.result()
        writer.execute("SET statement_timeout = '900ms'; SET lock_timeout = '1ms'")
        fill(writer, count=1000)
        writer.execute(
            "DO $$ BEGIN FOR i IN 1..3 LOOP PERFORM carb_write('m', array_fill(1, '{1000}'), "
            "array_fill(1, '{1000}')); COMMIT; END LOOP; END $$"
        )
    open_gate(db)
    wait_for_fold(db)
    assert total(db) == 4_500_000 + 5999


@pytest.mark.heavy
def test_the_backlog_stays_bounded_under_writers_that_are_faster_than_the_worker(db):
    """Copying a batch takes far less than folding it. Each round of a writer adds half a million updates."""
    counter(db)
    db.execute(f"CREATE TABLE ready AS {BATCH}")
    on_fold(db, "PERFORM pg_sleep(0.05)")

    def write(_):
        with db.another() as session:
            return max(write_batches(session, 5) or pending(session) for _ in range(30))

    with ThreadPoolExecutor(2) as pool:
        most = max(pool.map(write, range(2)))
    wait_for_fold(db)
    assert most < 120 and total(db) == 300 * 100_000


@pytest.mark.parametrize("rows", [200_000, pytest.param(2_000_000, marks=pytest.mark.heavy)])
def test_a_large_backlog_is_folded_in_short_transactions_and_little_memory(db, rows):
    counter(db)
    db.execute("CREATE TABLE folds (id serial, total float8, memory text)")
    status = "substring(pg_read_file('/proc/self/status') FROM 'RssAnon:\\s+(\\d+)')"
    stored = "(SELECT sum(public.carb_total(sum)) FROM public.m_groups)"
    on_fold(db, f"INSERT INTO public.folds (total, memory) VALUES ({stored}, {status})")
    fill(db, count=rows)
    wait_until(lambda: db.one("SELECT max(total) FROM folds") == rows)
    [(most_rows, most_kb)] = db.rows("""
        SELECT max(taken), max(memory::int)
        FROM (SELECT total - lag(total, 1, 0::float8) OVER (ORDER BY id) AS taken, memory FROM folds) AS folds
    """)
    assert most_rows <= 65_536 and most_kb < 64_000 and (pending(db), total(db)) == (0, rows)
