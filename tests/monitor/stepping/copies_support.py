"""A partitioned log with a monitor of each sort, for the tests that take it to another database."""

import psycopg

from monitor_support import create
from support import wait_until

LOG = """
    CREATE TABLE log (id int, page text, bytes int, ts timestamptz, PRIMARY KEY (id, ts)) PARTITION BY RANGE (ts);
    CREATE TABLE log_1 PARTITION OF log FOR VALUES FROM ('2024-01-01Z') TO ('2024-02-01Z');
    CREATE TABLE log_2 PARTITION OF log FOR VALUES FROM ('2024-02-01Z') TO ('2024-03-01Z')
"""
DATED = "SELECT page AS key, bytes AS val, ts AS at FROM log"
UNDATED = "SELECT page AS key, bytes AS val FROM log"
# A dump lists two of these before the log, and two after it. No refresh can mend `tally`.
MONITORS = {
    "current": ("gauge", UNDATED, True),
    "history": ("counter", DATED, False),
    "net": ("counter", DATED, True),
    "tally": ("counter", UNDATED, False),
}
WITH_DELETES = ["current", "net"]
REFRESHABLE = ["current", "history", "net"]
FEBRUARY = "SELECT sum(value) FROM carb_top_keys('net', 10, '2024-02-01Z', '2024-03-01Z')"


def make_log(db, auto_fold=True):
    db.execute(LOG)
    for name, (kind, query, deletes) in MONITORS.items():
        options = {"period": "1 month", "timezone": "UTC"} if kind == "counter" else {}
        create(db, kind, name, auto_fold=auto_fold, capacity=64, **options)
        db.execute("SELECT carbonyl4_follow(%s, %s, %s)", [name, query, deletes])


def rows_sql(first, last):
    """Even ids are in January, and odd ones in February."""
    return f"""
        INSERT INTO log SELECT i, '/' || i % 5, i, timestamptz '2024-01-10Z' + i % 2 * interval '31 days'
        FROM generate_series({first}, {last}) AS i
    """


def fill(db):
    """Leaves updates both folded and pending."""
    db.execute(rows_sql(1, 20))
    db.execute("SELECT carbonyl4_flush_monitor(monitor) FROM carbonyl4_monitors")
    db.execute(rows_sql(21, 30))


def exact(db):
    return dict(db.rows("SELECT page, sum(bytes) FROM log GROUP BY 1"))


def held(db, name):
    """None while the monitor is out of step."""
    try:
        return dict(db.rows(f"SELECT key, value FROM {name}"))
    except psycopg.errors.ObjectNotInPrerequisiteState as error:
        assert "out of step" in str(error)
        return None


def assert_hold(db, expected, names=MONITORS):
    assert {name: held(db, name) for name in names} == dict.fromkeys(names, expected)


def assert_repaired(db, expected, names):
    """The first answer that each monitor gives is the right one."""
    for name in names:
        assert wait_until(lambda name=name: [values for values in [held(db, name)] if values is not None]) == [expected]


def problems(db):
    return dict(db.rows("SELECT monitor::text, problem FROM carbonyl4_monitors WHERE problem IS NOT NULL"))


def assert_goes_on(db, names=MONITORS):
    """Writes are counted, and DDL is noticed."""
    db.execute(rows_sql(901, 910))
    assert_hold(db, exact(db), names)
    for change in ["TRUNCATE log_1", "DROP TABLE log_2"]:
        with db.transaction(force_rollback=True):
            db.execute(change)
            assert held(db, "current") is None, change
