"""Seeded histories from several clients, held to exact SQL while the worker folds and packs."""

import os
import random
from concurrent.futures import ThreadPoolExecutor

import pytest
from worker_support import fill, total

from monitor_support import create
from support import pending, wait_for_fold, wait_until

SEEDS = range(max(1, int(os.environ.get("HISTORIES", 0)) // 20))
CLIENTS, KEYS = 2, 40
PERIOD = "date_bin('10 minutes', at, '2000-01-01 00:00Z')"
HISTORY = "SELECT {} period_start, key::bigint, value FROM {}_history, carb_entries(sketch) WHERE value <> 0"
SUMS = "SELECT {0}, sum(val) FROM {1} GROUP BY {0} HAVING sum(val) <> 0"


def differences(db, pairs):
    """One statement, and so one snapshot, sees both the monitors and the truth."""
    parts = [
        f"SELECT '{name}', row::text FROM ((({one}) EXCEPT ALL ({other}))) AS row"
        for name, pair in pairs.items()
        for one, other in (pair, pair[::-1])
    ]
    return db.rows(" UNION ALL ".join(parts) + " LIMIT 10")


def run_round(db, seed, step, pairs):
    def client(number):
        rng = random.Random(f"{seed} {number}")
        with db.another() as session:
            session.execute("SELECT setseed(%s)", [rng.random()])
            for _ in range(6):
                with session.transaction(force_rollback=rng.random() < 0.15):
                    step(session, rng, number)
                assert differences(session, pairs) == []

    with ThreadPoolExecutor(CLIENTS) as pool:
        list(pool.map(client, range(CLIENTS)))


@pytest.mark.parametrize("seed", SEEDS)
def test_counters_agree_with_their_rows(db, seed):
    db.execute("CREATE TABLE log (client int, g int, key bigint, val float8, at timestamptz)")
    db.execute("CREATE TABLE orders (LIKE log)")
    for name, groups in [("m", None), ("grouped", "integer"), ("followed", None)]:
        create(
            db, "counter", name, key_type="bigint", capacity=256, period="10 minutes", group_type=groups, auto_fold=True
        )
    db.execute("SELECT carbonyl4_follow('followed', 'SELECT key, val, at FROM orders', deletes => true)")
    pairs = {
        "m": (HISTORY.format("", "m"), SUMS.format(f"{PERIOD}, key", "log")),
        "grouped": (HISTORY.format("group_id,", "grouped"), SUMS.format(f"g, {PERIOD}, key", "log")),
        "followed": (HISTORY.format("", "followed"), SUMS.format(f"{PERIOD}, key", "orders")),
        "lookup": ("SELECT value FROM carb_lookup('m', 3)", "SELECT coalesce(sum(val), 0) FROM log WHERE key = 3"),
    }

    def write(session, client, count, is_batch=False, minutes=30):
        singly = "INSERT INTO m_updates (key, val, at) SELECT key, val, at FROM new"
        batched = """INSERT INTO m_updates (op, val, batch, at)
            SELECT NULL, NULL, carb_batch(key, 'incr', val), max(at) FROM new GROUP BY """
        session.execute(f"""
            WITH new AS (
                INSERT INTO log SELECT {client}, random() * 3, random() * {KEYS}, round(random() * 40 - 10) / 4,
                    now() - random() * interval '{minutes} minutes' FROM generate_series(1, {count}) RETURNING *
            ), a AS (INSERT INTO grouped_updates (group_id, key, val, at) SELECT g, key, val, at FROM new),
            b AS (INSERT INTO orders TABLE new)
            {batched + PERIOD if is_batch else singly}
        """)

    def step(session, rng, client):
        write(session, client, rng.choice([1, 5, 150, 150, 2500]), rng.random() < 0.3)
        mine = f"client = {client} AND key = {rng.randrange(KEYS)}"
        change = rng.choice(["DELETE FROM orders", "UPDATE orders SET val = val + 1, at = at - interval '7 minutes'"])
        session.execute(f"{change} WHERE {mine}")

    packs = 0
    for round in range(3):
        run_round(db, f"{seed} {round}", step, pairs)
        write(db, -1, 6000)
        for name in "m", "grouped":
            wait_for_fold(db, name)
        write(db, -1, 200, minutes=0)
        wait_until(lambda: pending(db) <= 1)
        packs += db.one("SELECT count(batch) FROM m_updates")
        assert differences(db, pairs) == []
    assert packs > 0 and wait_until(lambda: db.one("SELECT folded_at FROM followed_state"))


@pytest.mark.parametrize("seed", SEEDS)
def test_gauges_agree_with_their_rows(db, seed):
    db.execute("""
        CREATE TABLE log (id bigserial, g int, key bigint, op text, val float8);
        CREATE TABLE files (id bigint PRIMARY KEY, size float8)
    """)
    for name, groups, capacity in [("m", None, 256), ("grouped", "integer", 256), ("followed", None, 4096)]:
        create(db, "gauge", name, key_type="bigint", capacity=capacity, group_type=groups, auto_fold=True)
    db.execute("SELECT carbonyl4_follow('followed', 'SELECT id AS key, size AS val FROM files')")

    def since_last_set(key):
        rows = f"SELECT *, max(id) FILTER (WHERE op = 'set') OVER (PARTITION BY {key}) AS last FROM log"
        return SUMS.format(key, f"({rows}) AS rows WHERE id >= coalesce(last, 0)")

    pairs = {
        "m": ("SELECT key, value FROM m WHERE value <> 0", since_last_set("key")),
        "grouped": ("SELECT group_id, key, value FROM grouped WHERE value <> 0", since_last_set("g, key")),
        "followed": ("SELECT key, value FROM followed WHERE value <> 0", "SELECT * FROM files WHERE size <> 0"),
    }

    def write(session, client, count):
        """Each client has keys of its own, so their order is that of the log."""
        session.execute(f"""
            WITH new AS (
                INSERT INTO log (g, key, op, val) SELECT random() * 3, floor(random() * {KEYS}) * {CLIENTS} + {client},
                    CASE WHEN random() < 0.1 THEN 'set' ELSE 'incr' END, round(random() * 40 - 10) / 4
                FROM generate_series(1, {count}) RETURNING *
            ), a AS (INSERT INTO grouped_updates (group_id, key, op, val) SELECT g, key, op, val FROM new ORDER BY id)
            INSERT INTO m_updates (key, op, val) SELECT key, op, val FROM new ORDER BY id
        """)

    def step(session, rng, client):
        write(session, client, rng.choice([1, 5, 150, 1200]))
        session.execute(f"""
            INSERT INTO files SELECT i * {CLIENTS} + {client}, round(random() * 99)
            FROM generate_series(1, {rng.choice([3, 500])}) i ON CONFLICT (id) DO UPDATE SET size = excluded.size;
            DELETE FROM files WHERE id % {CLIENTS} = {client} AND random() < 0.1
        """)

    for round in range(2):
        run_round(db, f"{seed} {round}", step, pairs)
        write(db, 0, 2500)
        for name in "m", "grouped":
            wait_for_fold(db, name)
    wait_for_fold(db, "followed")
    assert differences(db, pairs) == [] and db.one("SELECT count(*) FROM followed") > 0


def test_a_gauges_direct_and_followed_rows_keep_their_order(db):
    """Each reading of the followed table replaces the value, and each direct row then adds to it."""
    create(db, "gauge", key_type="bigint", capacity=64, auto_fold=True)
    db.execute("CREATE TABLE files (id bigint PRIMARY KEY, size float8); INSERT INTO files VALUES (99, 0)")
    db.execute("SELECT carbonyl4_follow('m', 'SELECT id AS key, size AS val FROM files')")
    with db.another() as other:
        for size in range(10, 70, 10):
            (db, other)[size % 20 == 0].execute(f"UPDATE files SET size = {size}")
            db.execute("INSERT INTO m_updates (key, op, val) VALUES (99, 'incr', 1)")
            if size % 30 == 0:
                fill(db)
                wait_for_fold(db)
            assert db.one("SELECT value FROM m WHERE key = 99") == size + 1


def test_lastval_stays_the_applications(db):
    db.execute("CREATE TABLE orders (id serial PRIMARY KEY, val float8)")
    for kind in "counter", "gauge":
        create(db, kind, kind, key_type="bigint", auto_fold=True)
        db.execute(f"SELECT carbonyl4_follow('{kind}', 'SELECT id AS key, val FROM orders')")
    for _ in range(3):
        with db.another() as session:
            for _ in range(3):
                assert session.one("INSERT INTO orders (val) VALUES (1) RETURNING id") == session.one(
                    "SELECT lastval()"
                )
    assert total(db, "counter") == total(db, "gauge") == 9


def test_a_restart_of_the_sequence_that_is_rolled_back_reuses_no_number(db):
    create(db, "counter", key_type="bigint", auto_fold=False)
    db.execute("CREATE TABLE orders (id int); SELECT carbonyl4_follow('m', 'SELECT id AS key, 1 AS val FROM orders')")
    write = "INSERT INTO orders VALUES (1)"
    for statement in [write] * 3 + [f"BEGIN; TRUNCATE m_updates RESTART IDENTITY; {write}; ROLLBACK"] + [write] * 3:
        db.execute(statement)
    assert total(db) == 6
