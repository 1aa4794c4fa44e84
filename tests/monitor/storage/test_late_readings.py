"""Readings that come late give the history that they would have given in order, or else bounds that hold it."""

import random

import pytest

from monitor_model import DAY, HOUR, MINUTE, SECOND, Calendar
from monitor_support import check_sketch, close_to, create, entries, flush, history, read, read_sketch, write
from stopped_clock import utc

TOO_LATE = "came too late to correct its history"


@pytest.fixture(params=["pending", "folded"])
def settle(stopped, request):
    return lambda: request.param == "folded" and flush(stopped)


def lookup(db, key, since, until, measure):
    return db.rows("SELECT value, low, high FROM carb_lookup('m', %s::text, %s, %s, %s)", key, since, until, measure)[0]


def test_a_late_reading_corrects_the_periods_up_to_the_next(stopped, settle):
    db = stopped
    create(db, "gauge", period=HOUR)
    write(db, ("a", "set", 10, "2024-05-14 08:30"), ("b", "set", 1, "2024-05-14 11:10"))
    settle()
    write(db, ("a", "set", 70, "2024-05-14 09:30"))
    settle()
    assert [lookup(db, "a", None, f"2024-05-14 {hour}:00", "last") for hour in (9, 10)] == [(10,) * 3, (70,) * 3]
    assert read(db, "2024-05-14 08:00", "2024-05-14 12:00", "mean") == {"a": 55, "b": 0.25}
    write(db, ("a", "set", 40, "2024-05-14 08:45"), ("a", "set", 5, "2024-05-14 08:15"))
    settle()
    assert [values["a"] for _, _, values in history(db)] == [40, 70, 70]
    assert db.take_notices() == []


def draw_readings(rng, start, unit, op):
    """In the order of time, with gaps in which no key has any."""
    rows, moment = [], start
    for _ in range(250):
        moment += unit * rng.choice([0.01, 0.2, 0.2, 1, 3, 20]) * rng.random() + SECOND / 1000
        rows.append((f"k{rng.randrange(8)}", op, rng.choice([0, rng.randrange(-5, 100)]), moment, rng.randrange(2)))
    return rows


SHAPES = [
    (MINUTE, {}),
    (5 * MINUTE, {"expire": 30 * MINUTE}),
    (5 * MINUTE, {"detail": 10 * MINUTE}),
    (HOUR, {"detail": 3 * HOUR, "expire": 10 * HOUR}),
    (HOUR, {"keep": 4 * HOUR}),
    (DAY, {}),
    (10 * SECOND, {}),
]


@pytest.mark.parametrize(("seed", "op"), [(seed, "set") for seed in range(len(SHAPES))] + [(0, "incr"), (2, "incr")])
def test_shuffled_readings_give_the_history_of_those_in_order(stopped, seed, op):
    db, rng, (unit, options) = stopped, random.Random(seed), SHAPES[seed]
    rows, window = draw_readings(rng, utc("2023-12-31") - 100 * unit, unit, op), Calendar(unit).correctable
    db.now, names, columns = rows[-1][3] + unit, ["ordered", "pending", "folded"], "key, op, val, at, group_id"
    for name in names:
        create(db, "gauge", name, period=unit, timezone="Europe/Berlin", group_type="integer", **options)
    write(db, *rows, name="ordered", columns=columns)
    flush(db, "ordered")
    shuffled = sorted(rows, key=lambda row: row[3] + window * rng.choice([0, rng.random(), 1]))
    for first in range(0, len(rows), 10):
        for name in names[1:]:
            write(db, *shuffled[first : first + 10], name=name, columns=columns)
        flush(db, "folded")
        if first in (50, 150):
            flush(db, "pending")
    assert not any(TOO_LATE in notice for notice in db.take_notices())

    def periods(name):
        sql = f"SELECT group_id, period_start, period_end, sketch FROM {name}_history ORDER BY 1, 2"
        return [(*row[:3], entries(db, row[3]), db.describe(f"'{row[3]}'::carbonyl4")["exact"]) for row in db.rows(sql)]

    expected = periods("ordered")
    assert periods("pending") == periods("folded") == expected and all(row[-1] for row in expected)
    edges = sorted({edge for row in expected for edge in row[1:3] if edge < db.now})
    for _ in range(20):
        since, until = (rng.choice(edges), None) if rng.random() < 0.5 else sorted(rng.choices(edges, k=2))
        for measure in ["mean", "change"] if since != until else []:
            truth = read(db, since, until, measure, "ordered")
            for name in names[1:]:
                assert read(db, since, until, measure, name) == close_to(truth)


@pytest.mark.parametrize("capacity", [8, 1024])
@pytest.mark.parametrize("op", ["set", "incr"])
def test_readings_that_come_in_any_order_leave_true_bounds(stopped, settle, capacity, op):
    db, rng = stopped, random.Random(capacity)
    rows = [row[:4] for row in draw_readings(rng, utc("2024-01-30"), HOUR, op)]
    rows = [(f"{key} {rng.randrange(3)}", *rest) for key, *rest in rows]
    create(db, "gauge", "ordered", period=HOUR)
    create(db, "gauge", period=HOUR, capacity=capacity)
    write(db, *rows, name="ordered")
    shuffled = sorted(rows, key=lambda row: row[3] + 9 * DAY * (rng.random() < 0.1) * rng.random())
    for first in range(0, len(rows), 25):
        write(db, *shuffled[first : first + 25])
        settle()
    keys, edges = {row[0] for row in rows}, [end for _, end, _ in history(db, "ordered")]
    for _ in range(20):
        since, until = sorted(rng.sample(edges, 2))
        for measure in ["last", "mean", "change"]:
            truth = read(db, since, until, measure, "ordered")
            check_sketch(db, read_sketch(db, since, until, measure), truth, keys, fits=False)


def test_a_reading_that_is_too_late_widens_only_its_key_and_its_times(stopped, settle):
    db = stopped
    create(db, "gauge", period=HOUR)
    write(db, *[(key, "set", 10, utc("2024-05-01") + hour * HOUR) for hour in range(0, 96, 2) for key in "ab"])
    flush(db)
    write(db, ("a", "set", 0, "2024-05-02 03:30"))
    is_folded = settle()
    assert [TOO_LATE in notice for notice in db.take_notices()] == [True] * bool(is_folded)
    value, low, high = lookup(db, "a", None, "2024-05-02 04:00", "last")
    assert value == 10 and -1 < low <= 0 and high < 21
    for key, until in [("b", "2024-05-02 04:00"), ("a", "2024-05-02 03:00"), ("a", "2024-05-04 12:00")]:
        assert lookup(db, key, None, until, "last") == (10, 10, 10)
    # Only the doubted hours of a long range count against it.
    value, low, high = lookup(db, "a", "2024-05-01", "2024-05-15", "mean")
    assert value == 10 and 8 < low <= 10 - 10 / (14 * 24)
    db.execute("SELECT carbonyl4_forget_key('m', 'a')")
    assert lookup(db, "a", None, "2024-05-02 04:00", "last") == (0, 0, 0)


def test_one_statement_may_bring_a_followed_table_its_readings_in_any_order(stopped):
    db = stopped
    db.execute("CREATE TABLE readings (name text, level int, at timestamptz)")
    create(db, "gauge", period=HOUR)
    db.execute("SELECT carbonyl4_follow('m', 'SELECT name AS key, level AS val, at FROM readings')")
    db.execute(
        """INSERT INTO readings SELECT 'a', i, timestamptz '2024-05-01' + i * interval '1 hour'
        FROM generate_series(100, 1, -1) AS i"""
    )
    assert [values["a"] for _, _, values in history(db)] == list(range(1, 101))
    assert lookup(db, "a", None, "2024-05-01 03:00", "last") == (2, 2, 2)


def test_times_take_8_bytes_a_slot_and_only_while_they_can_serve(stopped):
    db = stopped
    create(db, "gauge", period=HOUR, capacity=1024, key_type="bigint", group_type="integer")
    sizes = """SELECT count(timed), max(pg_column_size(timed)) - max(pg_column_size(last))
        FROM m_periods WHERE group_id = 1 AND level = 0"""

    def live(hours, group):
        for _ in range(hours):
            db.now += HOUR
            db.execute(
                f"""INSERT INTO m_updates (key, val, at, group_id)
                SELECT i, i, now() - i * interval '1.234567 s', {group} FROM generate_series(1, 900) AS i"""
            )
            flush(db)

    live(20, group=1)
    [(timed, growth)] = db.rows(sizes)
    assert timed == 12 and 0 < growth <= 8 * 1024
    assert db.one("SELECT count(timed) FROM m_periods WHERE level > 0") == 0
    live(26, group=2)
    assert db.rows(sizes) == [(0, None)]


def test_a_gauge_that_equals_its_table_keeps_no_times(stopped):
    db = stopped
    db.execute("CREATE TABLE files (owner text, size int)")
    create(db, "gauge", period=HOUR)
    db.execute("SELECT carbonyl4_follow('m', 'SELECT owner AS key, size AS val FROM files')")
    for _ in range(3):
        db.execute("INSERT INTO files VALUES ('ada', 5)")
        db.now += HOUR
        flush(db)
    assert db.rows("SELECT count(last), count(timed) FROM m_periods WHERE level = 0") == [(2, 0)]
