"""A partitioned log, a counter of it, and the exact answers that the counter must give."""

import psycopg

from monitor_support import create, named
from support import wait_until

LOG = """
    SET timezone = 'UTC';
    CREATE TABLE log (site int DEFAULT 1, url text, n numeric DEFAULT 1, ts timestamptz, id int)
        PARTITION BY RANGE (ts);
    CREATE TABLE jan PARTITION OF log FOR VALUES FROM ('2024-01-01') TO ('2024-02-01');
    CREATE TABLE feb PARTITION OF log FOR VALUES FROM ('2024-02-01') TO ('2024-03-01');
    CREATE TABLE rest PARTITION OF log DEFAULT;
    INSERT INTO log SELECT site, url, site, day + interval '12 hours'
    FROM generate_series(1, 2) site, unnest('{a, b, b}'::text[]) url,
        unnest('{2024-01-10, 2024-01-11, 2024-02-10, 2024-02-11, 2024-02-12, 2024-03-10}'::timestamptz[]) day
"""
MARCH = "CREATE TABLE mar PARTITION OF log FOR VALUES FROM ('2024-03-01') TO ('2024-04-01')"
HITS = "SELECT site AS group_id, url AS key, n AS val, ts AS at FROM log"
# Each day with rows, and then ranges that roll-ups answer.
RANGES = """
    SELECT day, day + interval '1 day'
    FROM unnest('{2024-01-10, 2024-01-11, 2024-02-10, 2024-02-11, 2024-02-12, 2024-03-10}'::timestamptz[]) day
    UNION ALL SELECT month, month + interval '1 month'
    FROM generate_series(timestamptz '2024-01-01', '2024-03-01', '1 month') month
    UNION ALL VALUES (timestamptz '2024-01-01', timestamptz '2025-01-01'), ('2020-01-01', 'infinity')
"""


def follow(db, query, name="m", **options):
    return db.one(f"SELECT carbonyl4_follow(%s, %s {named(options)})", name, query, *options.values())


def refresh(db, *bounds, name="m"):
    return db.one(f"SELECT carbonyl4_refresh_monitor(%s {', %s' * len(bounds)})", name, *bounds)


def count_log(db, query=HITS, deletes=None, backfill=True, **options):
    """Makes the log, and the counter m of it."""
    db.execute(LOG)
    create(db, "counter", **{"period": "1 day", "group_type": "int", **options})
    return follow(db, query, deletes=deletes, backfill=backfill)


def assert_counts(db, query=HITS, ranges=RANGES):
    """The counter m equals a query, in each group and range."""
    each = f"({ranges}) AS ranges (since, until)"
    held = db.rows(f"""
        SELECT since::text, until::text, site, key, value FROM {each}, generate_series(1, 3) site,
            carb_entries(carb_read_group('m', site, since, until)) WHERE value <> 0 ORDER BY 1, 2, 3, 4
    """)
    exact = db.rows(f"""
        SELECT since::text, until::text, group_id, key::text, sum(val)::float8 FROM {each}, ({query}) AS updates
        WHERE at >= since AND at < until GROUP BY 1, 2, 3, 4 HAVING sum(val) <> 0 ORDER BY 1, 2, 3, 4
    """)
    assert held == exact != []


def totals(db, name="m", since=None):
    return dict(db.rows("SELECT key, value FROM carb_top_keys(%s, 1000, %s) WHERE value <> 0", name, since))


def refusal(db, query="SELECT * FROM carb_top_keys('m')"):
    return db.fails("55000", "is out of step", query)


def is_in_step(db, name="m"):
    try:
        db.rows(f"SELECT FROM {name}")
    except psycopg.errors.ObjectNotInPrerequisiteState:
        return False
    return True


def wait_for_repair(db, name="m"):
    wait_until(lambda: is_in_step(db, name))


def unseen(statements, table="log"):
    """SQL for changes that the monitor's triggers miss."""
    return f"ALTER TABLE {table} DISABLE TRIGGER ALL; {statements}; ALTER TABLE {table} ENABLE TRIGGER ALL"
