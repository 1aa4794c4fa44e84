"""A partitioned table with a monitor of each kind, and ways to tell a right answer from a refusal."""

import contextlib

import psycopg

from monitor_support import create
from support import wait_until

TABLES = """
    CREATE TYPE color AS ENUM ('red', 'blue');
    CREATE FUNCTION weight(n bigint) RETURNS bigint IMMUTABLE LANGUAGE sql AS 'SELECT n';
    CREATE TABLE t (k varchar(100), n int, ts timestamptz, hue color DEFAULT 'red', spare int) PARTITION BY RANGE (ts);
    CREATE TABLE jan PARTITION OF t FOR VALUES FROM ('2024-01-01 00:00+00') TO ('2024-02-01 00:00+00');
    CREATE TABLE feb PARTITION OF t FOR VALUES FROM ('2024-02-01 00:00+00') TO ('2024-03-01 00:00+00');
    CREATE TABLE mar (LIKE t INCLUDING DEFAULTS);
    INSERT INTO mar VALUES ('c', 1000, '2024-03-10 12:00+00')
"""
ROWS = "INSERT INTO t VALUES ('a', 900, '2024-01-10 12:00+00'), ('b', 7, '2024-02-10 12:00+00')"
SCHEMA = f"{TABLES}; {ROWS}"
MARCH = "FOR VALUES FROM ('2024-03-01 00:00+00') TO ('2024-04-01 00:00+00')"
ONE_MORE = "INSERT INTO t VALUES ('d', 5, '2024-02-11 12:00+00')"
SUMS = "SELECT k AS key, weight(n) AS val FROM t"
DATED = "SELECT k AS key, weight(n) AS val, ts AS at FROM t"
# Each monitor's kind and query, and whether deletes count. No refresh can mend `undated`.
MONITORS = {
    "gauge": ("gauge", SUMS, True),
    "mirror": ("counter", DATED, True),
    "history": ("counter", DATED, False),
    "undated": ("counter", SUMS, True),
}
ALL = set(MONITORS)
REPAIRABLE = ALL - {"undated"}


def follow(db, query, name="m", deletes=None, backfill=True):
    db.rows("SELECT carbonyl4_follow(%s, %s, deletes => %s, backfill => %s)", name, query, deletes, backfill)


def followed(db, kind, query, name="m", deletes=None, **options):
    create(db, kind, name, **{"auto_fold": True, "period": "1 day" if kind == "counter" else None, **options})
    follow(db, query, name, deletes)


def follow_all(db, **options):
    db.execute(TABLES)
    for name, (kind, query, deletes) in MONITORS.items():
        followed(db, kind, query, name, deletes, **options)
    db.execute(ROWS)


def answer(db, name="m", since=None, until=None):
    """None if the monitor refuses, as it is out of step."""
    is_in_transaction = db.info.transaction_status != psycopg.pq.TransactionStatus.IDLE
    try:
        with db.transaction() if is_in_transaction else contextlib.nullcontext():
            query = "SELECT key, value FROM carb_entries(carb_read(%s, %s, %s)) WHERE value <> 0"
            return dict(db.rows(query, name, since, until))
    except psycopg.errors.ObjectNotInPrerequisiteState as error:
        assert "is out of step, as " in str(error) and "SELECT carbonyl4_" in error.diag.message_hint, str(error)
        return None


def refusing(db):
    return {name for name in MONITORS if answer(db, name) is None}


def sums_sql(query):
    return f"SELECT key::text, sum(val)::float8 FROM ({query}) AS q GROUP BY 1 HAVING sum(val) <> 0"


def exact(db, query=SUMS):
    return dict(db.rows(sums_sql(query)))


def wait_for_repair(db, *names):
    """Reading a monitor would ask for its repair, and reading its table does not."""
    for name in names or ["m"]:
        wait_until(lambda name=name: not db.rows(f"SELECT FROM {name}_lapses"))


def assert_right(db, names=MONITORS, truth=None):
    answers, truth = {name: answer(db, name) for name in names}, truth or exact(db)
    assert answers == dict.fromkeys(names, truth), (answers, truth)
