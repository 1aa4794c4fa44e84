"""What `keep` and `detail` let go is deleted, and nothing else."""

import pytest

from monitor_model import DAY, HOUR, MINUTE
from monitor_support import alter, create, flush, history, read, write
from stopped_clock import utc


def stored(db, level):
    return [start for (start,) in db.rows("SELECT period_start FROM m_periods WHERE level = %s ORDER BY 1", level)]


def test_each_level_keeps_as_many_lengths_as_detail_holds_periods(stopped):
    db = stopped
    create(db, "counter", keep="2 years", detail=2 * DAY)
    edges = [utc(edge) for edge in ("2022-05-01", "2022-10-01", "2024-04-21", "2024-05-13 10:00")]
    write(db, *[("a", "incr", 1, at) for edge in edges for at in (edge - MINUTE, edge)])
    lengths = [31 * DAY, 30 * DAY, DAY, DAY, HOUR, HOUR, 5 * MINUTE]
    for _ in range(2):
        assert [(end - start, values) for start, end, values in history(db)] == [(n, {"a": 1}) for n in lengths]
        flush(db)


@pytest.mark.parametrize("kind", ["counter", "gauge"])
def test_idle_groups_are_thinned_and_then_leave_nothing(stopped, kind):
    db, start = stopped, stopped.now
    create(db, kind, group_type="integer", keep=3 * DAY, detail=HOUR, period=5 * MINUTE)
    if kind == "gauge":
        alter(db, expire=HOUR)
    rows = [("a", "incr", 1, start - n * 5 * MINUTE, group) for n in range(12, -1, -1) for group in range(5)]
    write(db, *rows, columns="key, op, val, at, group_id")
    flush(db)
    assert len(stored(db, 0)) == (60 if kind == "gauge" else 5)
    db.now += 3 * HOUR
    # Until the monitor has moved on, a gauge keeps what a late reading could correct.
    write(db, ("a", "incr", 1, db.now, 9), columns="key, op, val, at, group_id")
    flush(db)
    db.now += HOUR
    flush(db)
    assert stored(db, 0) == [] and read(db, None, start + 40 * MINUTE, group=3) == {"a": 13}
    db.now += 4 * DAY
    flush(db)
    assert db.rows("SELECT FROM m_groups UNION ALL SELECT FROM m_periods UNION ALL SELECT FROM m_sketch") == []


def test_periods_give_way_though_older_ones_stay_under_a_cut_roll_up(stopped):
    db = stopped
    create(db, "counter", keep=5 * HOUR)
    write(db, *[("a", "incr", 1, f"2024-05-15 {time}") for time in ("01:00", "05:55", "09:00", "10:20")])
    alter(db, detail=30 * MINUTE)
    db.now += 15 * MINUTE
    flush(db)
    assert stored(db, 0) == [utc("2024-05-15 05:55")] and read(db) == {"a": 3}


def test_a_period_under_a_cut_roll_up_goes_when_it_expires(stopped):
    db = stopped
    create(db, "counter", keep=5 * HOUR)
    write(db, *[("a", "incr", 1, f"2024-05-15 {time}") for time in ("01:00", "05:25", "10:20")])
    alter(db, detail=30 * MINUTE)
    db.now += 10 * MINUTE
    flush(db)
    assert stored(db, 0) == [] and read(db) == {"a": 1}


def test_an_open_roll_up_goes_when_it_closes_after_its_time(stopped):
    db = stopped
    create(db, "counter", detail=10 * MINUTE)
    write(db, ("a", "incr", 1, db.now - 5 * MINUTE), ("a", "incr", 1, db.now))
    db.now += DAY
    alter(db, detail=None)
    assert stored(db, 1) == [utc("2024-05-15 10:00")]
    write(db, ("a", "incr", 1, db.now))
    flush(db)
    assert stored(db, 1) == [] and read(db) == {"a": 3}


@pytest.mark.parametrize("is_lost", [False, True])
def test_a_longer_keep_takes_late_rows_only_where_nothing_was_lost(stopped, is_lost):
    db = stopped
    create(db, "counter", keep=2 * HOUR)
    write(db, *[("a", "incr", 1, db.now - n * MINUTE) for n in (0, 30, 100, *[200] * is_lost)])
    alter(db, keep=400 * DAY)
    write(db, ("late", "incr", 1, db.now - 5 * HOUR))
    for _ in range(2):
        assert read(db, "2024-01-01") == ({"a": 3} if is_lost else {"a": 3, "late": 1})
        assert len(db.take_notices()) == is_lost
        flush(db)
        db.now += 40 * DAY
        write(db, ("a", "incr", 0, db.now))
