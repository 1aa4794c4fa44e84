"""A month in the life of a log with a partition for each day, of which a week is kept."""

import random
from collections import Counter
from datetime import timedelta

from ddl_support import answer, followed

from monitor_support import flush
from stopped_clock import utc

DAY = timedelta(days=1)
FIRST = utc("2024-05-15 00:00")
# The days for which nobody has made a partition in time.
FORGOTTEN = {3, 4, 11, 20, 26}


def bounds(day):
    return f"FOR VALUES FROM ('{FIRST + day * DAY}') TO ('{FIRST + (day + 1) * DAY}')"


def move_out_of_default(db, day):
    rows = f"FROM rest WHERE ts >= '{FIRST + day * DAY}' AND ts < '{FIRST + (day + 1) * DAY}'"
    db.execute(f"""
        BEGIN;
        CREATE TEMP TABLE moved ON COMMIT DROP AS SELECT * {rows}; DELETE {rows};
        CREATE TABLE day_{day} PARTITION OF log {bounds(day)}; INSERT INTO log TABLE moved;
        COMMIT
    """)


def purge(db, day):
    detach = f"ALTER TABLE log DETACH PARTITION day_{day}"
    ways = ["", detach, f"TRUNCATE day_{day}", f"DELETE FROM log WHERE ts < '{FIRST + (day + 1) * DAY}'"]
    db.execute(f"{ways[day % len(ways)]}; DROP TABLE day_{day}")


def test_its_counter_stays_right_and_is_never_out_of_step(stopped):
    def check():
        assert db.rows("TABLE m_lapses") == []
        assert answer(db) == sum(truth, Counter())
        some_day = rng.randrange(len(truth))
        assert answer(db, "m", FIRST + some_day * DAY, FIRST + (some_day + 1) * DAY) == truth[some_day]

    db, rng, truth = stopped, random.Random(1), []
    db.execute(f"""
        CREATE TABLE log (path text, bytes int, ts timestamptz) PARTITION BY RANGE (ts);
        CREATE TABLE rest PARTITION OF log DEFAULT;
        CREATE TABLE day_0 PARTITION OF log {bounds(0)}; CREATE TABLE day_1 PARTITION OF log {bounds(1)}
    """)
    followed(db, "counter", "SELECT path AS key, bytes AS val, ts AS at FROM log", period="1 hour", auto_fold=False)
    for day in range(31):
        truth.append(Counter())
        for hour in (11, 23):
            db.now = FIRST + day * DAY + timedelta(hours=hour)
            ages = [timedelta(minutes=rng.randrange(1, 600)) for _ in range(20)]
            rows = [(f"/{rng.randrange(12)}", rng.randint(1, 3), db.now - age) for age in ages]
            # A log has identical rows.
            db.load("log", rows * 2, "path, bytes, ts")
            for path, size, _ in rows * 2:
                truth[day][path] += size
            if rng.random() < 0.5:
                flush(db)
        if day + 2 not in FORGOTTEN:
            attach = f"(LIKE log); ALTER TABLE log ATTACH PARTITION day_{day + 2}" if day % 2 else "PARTITION OF log"
            db.execute(f"CREATE TABLE day_{day + 2} {attach} {bounds(day + 2)}")
        if day - 1 in FORGOTTEN:
            check()
            move_out_of_default(db, day - 1)
        if day >= 7:
            purge(db, day - 7)
        check()
    assert db.one("SELECT count(*) FROM log") == 7 * 80 and db.rows("TABLE rest") == []
    db.rows("SELECT carbonyl4_refresh_monitor('m')")
    check()
