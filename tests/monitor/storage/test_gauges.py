"""What gauges do about time: expiry, fast clocks, late rows, the edge of `keep`, and a first period."""

import math

import pytest

from monitor_model import DAY, HOUR, MINUTE, SECOND, TICK
from monitor_support import alter, close_to, create, flush, history, read, write
from stopped_clock import utc


@pytest.fixture(params=["pending", "folded"])
def settle(stopped, request):
    return lambda: request.param == "folded" and flush(stopped)


@pytest.mark.parametrize("period", [None, MINUTE])
def test_an_idle_gauge_empties_with_no_writer(stopped, settle, period):
    db = stopped
    create(db, "gauge", period=period, expire=5 * MINUTE, auto_fold=False)
    write(db, ("a", "set", 1, db.now - MINUTE), ("b", "set", 2, db.now))
    settle()
    db.execute("SET default_transaction_read_only = on")
    for wait, expected in [(4 * MINUTE - TICK, {"a": 1, "b": 2}), (TICK, {"b": 2}), (MINUTE, {})]:
        db.now += wait
        assert read(db) == dict(db.rows("SELECT key, value FROM m")) == expected


def test_a_fast_clock_wins_until_its_time_but_expires_by_the_servers(stopped, settle):
    db = stopped
    create(db, "gauge", expire=MINUTE, auto_fold=False)
    write(db, ("a", "set", 5, db.now + 10 * MINUTE))
    assert read(db) == {"a": 5}
    for wait, expected in [(MINUTE, {}), (4 * MINUTE, {}), (5 * MINUTE, {"a": 7})]:
        db.now += wait
        settle()
        write(db, ("a", "set", 7, db.now))
        assert read(db) == expected


def test_a_gauge_heals_after_a_burst(stopped, settle):
    db, steady = stopped, {str(key): key for key in range(1, 11)}
    create(db, "gauge", capacity=64, period=MINUTE, expire=2 * MINUTE, auto_fold=False)
    write(db, *[(f"burst {key}", "set", 100, db.now) for key in range(1000)])
    assert not db.describe("carb_read('m')")["exact"]
    for _ in range(5):
        db.now += MINUTE
        write(db, *[(key, "set", value, db.now) for key, value in steady.items()])
        settle()
    assert db.describe("carb_read('m')")["exact"] and read(db) == steady
    assert db.describe("carb_read('m', now() - interval '1 minute', measure => 'mean')")["exact"]


@pytest.mark.parametrize("detail", [None, 10 * MINUTE])
def test_the_values_at_the_edge_of_keep_outlive_it(stopped, settle, detail):
    db = stopped
    create(db, "gauge", period=5 * MINUTE, keep=3 * HOUR, detail=detail, auto_fold=False)
    write(db, ("a", "set", 100, db.now))
    for hours, value in [(10, 10), (40, 4)]:
        before = read(db)["a"]
        for _ in range(2):
            db.now += hours * HOUR / 2
            settle()
        write(db, ("a", "set", value, db.now))
        db.now += 40 * MINUTE
        settle()
        assert read(db, None, db.now - 2 * HOUR) == {"a": before}
        assert read(db, db.now - 2 * HOUR, None, "change") == {"a": value - before}
        assert read(db, db.now - 2 * HOUR, None, "mean") == close_to({"a": (2 * before + value) / 3})
        db.now += 20 * MINUTE


def test_a_mean_with_a_daily_cycle_is_the_same_from_roll_ups(stopped):
    db, start = stopped, utc("2024-03-25")
    values = [round(50 - 49 * math.cos(hour % 24 * math.pi / 12)) for hour in range(12 * 24)]
    for name, options in {"single": {"capacity": 8}, "rolled": {}, "thinned": {"detail": 2 * HOUR}}.items():
        create(db, "gauge", name, period=HOUR, **options)
        write(db, *[("a", "set", value, start + hour * HOUR) for hour, value in enumerate(values)], name=name)
        flush(db, name)
        assert read(db, "2024-03-01", "2024-04-01", "mean", name=name) == close_to({"a": sum(values[:24]) / 24})
    assert [row[:2] for row in history(db, "thinned")] == [
        (utc(f"2024-0{m}-01"), utc(f"2024-0{m + 1}-01")) for m in (3, 4)
    ]


def test_a_shorter_expire_leaves_the_past_as_it_was(stopped):
    db, start = stopped, stopped.now
    create(db, "gauge", period=5 * MINUTE, keep=2 * HOUR, expire=DAY)
    write(db, ("a", "set", 6, start - 3 * HOUR), ("a", "set", 12, start - 150 * MINUTE))
    alter(db, expire=MINUTE)
    db.now += HOUR
    flush(db)
    assert read(db) == {} and read(db, start - HOUR, None, "mean") == {"a": 6}
    db.now += 2 * HOUR
    flush(db)
    assert db.rows("SELECT FROM m_groups UNION ALL SELECT FROM m_periods") == []


def test_history_starts_with_the_first_period_and_the_values_that_it_finds(stopped, settle):
    db = stopped
    create(db, "gauge", auto_fold=False)
    write(db, ("a", "set", 100, db.now - DAY), ("b", "set", 1, db.now))
    alter(db, period=HOUR)
    db.now = utc("2024-05-15 12:00") - SECOND
    write(db, ("a", "set", 110, db.now), ("b", "set", 9, db.now - DAY))
    db.now += SECOND
    for keep in (30 * DAY, None):
        settle()
        db.take_notices()
        assert read(db, None, "2024-05-15 09:00") is None
        assert read(db, db.now - 5 * HOUR, None, "change") == {"a": 10}
        assert read(db, db.now - 5 * HOUR, None, "mean") == {"a": 105, "b": 1}
        assert db.take_notices() == ["the range is cut short, as nothing before 2024-05-15 10:00:00+00 is kept"] * 2
        assert [values["a"] for _, _, values in history(db)] == [100, 110]
        alter(db, keep=keep)


def test_an_unused_gauge_that_is_given_a_period_takes_past_readings(stopped):
    create(stopped, "gauge")
    alter(stopped, period=HOUR)
    write(stopped, ("a", "set", 1, stopped.now - DAY))
    assert read(stopped, None, stopped.now - 5 * HOUR) == {"a": 1}
