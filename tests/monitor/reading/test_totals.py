"""`carb_totals`: its steps in a monitor's calendar, its rows for a gauge, and totals that nobody has kept."""

import pytest

from monitor_model import DAY, HOUR, MINUTE
from monitor_support import create, flush, write
from stopped_clock import utc

STEPS = "SELECT to_char(bucket, 'MM-DD HH24:MI'), value FROM carb_totals('m', %s, %s, %s)"


@pytest.fixture
def hourly(stopped):
    """One update in each hour of two years in Berlin."""
    stopped.execute("SET TimeZone = 'Europe/Berlin'")
    create(stopped, "counter", period=HOUR)
    stopped.execute(
        """INSERT INTO m_updates (key, at)
        SELECT 'a', generate_series(timestamptz '2022-01-01', '2023-12-31 23:00', '1 hour')"""
    )
    flush(stopped)
    return stopped


def test_steps_follow_the_monitors_calendar_whatever_the_sessions_zone(hourly):
    for since, until, step, expected in [
        ("03-25 12:00", "03-27 06:00", "1 day", [("03-25 00:00", 12), ("03-26 00:00", 23), ("03-27 00:00", 6)]),
        ("10-29 00:00", "10-30 00:00", "24 hours", [("10-29 00:00", 25)]),
        ("10-29 01:00", "10-29 04:00", "1 hour", [(f"10-29 0{hour}:00", 1) for hour in (1, 2, 2, 3)]),
        ("10-29 01:00", "10-29 13:00", "6 hours", [("10-29 00:00", 6), ("10-29 06:00", 6), ("10-29 12:00", 1)]),
        ("03-26 00:00", "03-26 06:00", "2 hours", [("03-26 00:00", 2), ("03-26 03:00", 1), ("03-26 04:00", 2)]),
        ("05-03 00:00", "05-09 00:00", "1 week", [("05-01 00:00", 120), ("05-08 00:00", 24)]),
        ("05-03 00:00", "05-07 00:00", "3 days", [("05-03 00:00", 72), ("05-06 00:00", 24)]),
        ("02-28 00:00", "04-01 00:00", "1 month", [("02-01 00:00", 24), ("03-01 00:00", 743)]),
        ("06-30 00:00", "07-02 00:00", "3 months", [("04-01 00:00", 24), ("07-01 00:00", 24)]),
        ("12-31 00:00", "12-31 02:00", "1 year", [("01-01 00:00", 2)]),
        ("05-03 01:00", "05-03 10:00", "7 hours", [("05-03 01:00", 7), ("05-03 08:00", 2)]),
        ("05-03 01:00", "05-03 02:00", "30 minutes", [("05-03 01:00", 0.5), ("05-03 01:30", 0.5)]),
    ]:
        assert hourly.rows(STEPS, f"2023-{since}", f"2023-{until}", step) == expected, step
    hourly.execute("SET TimeZone = 'Asia/Tokyo'")
    assert hourly.rows(STEPS, "2023-03-26 00:00+01", "2023-03-27 00:00+02", "1 day") == [("03-26 08:00", 23)]


def test_idle_steps_have_zeros_and_the_future_has_no_rows(hourly):
    months = hourly.rows(STEPS, "2023-12-01", "2030-01-01", "1 month")
    assert months == [("12-01 00:00", 744), *((f"0{month}-01 00:00", 0) for month in range(1, 6))]
    assert hourly.rows(STEPS, "2030-01-01", None, "1 day") == hourly.rows(STEPS, "2030-01-01", None, None) == []
    whole = "SELECT bucket IS NULL, value, low, high, upper(covers) = now() FROM carb_totals('m')"
    assert hourly.rows(whole) == [(True, 17520, 17520, 17520, True)]


def test_a_step_that_means_nothing_is_refused(hourly):
    for since in [None, "-infinity"]:
        hourly.fails("22023", "needs a since", STEPS, since, None, "1 year")
    for step in ["0", "-1 day", "1 month 1 day", "5000 years"]:
        hourly.fails("22023", "step must be", STEPS, "2023-01-01", None, step)
    count = "SELECT count(*) FROM carb_totals('m', '2023-01-01', timestamptz '2023-01-01' + %s, '1 minute')"
    assert hourly.one(count, 100_000 * MINUTE) == 100_000
    hourly.fails("22023", "over 100000 steps", count, 100_001 * MINUTE)
    hourly.fails("22023", "over 100000 steps", STEPS, "0001-01-02", None, "1 microsecond")


@pytest.mark.parametrize("folds", [False, True])
def test_a_gauge_has_its_measures_for_each_step(stopped, folds):
    db, start = stopped, utc("2024-05-10")
    create(db, "gauge", period=HOUR, group_type="integer")
    rows = [("a", 0.1, start - HOUR, 1), ("b", 0.2, start - HOUR, 2), ("a", 48.1, start + 36 * HOUR, 1)]
    write(db, *rows, columns="key, val, at, group_id")
    if folds:
        flush(db)
    sql = "SELECT value, high - low FROM carb_totals('m', %s, %s, '1 day', %s)"
    for measure, values in [(None, [0.3, 48.3, 48.3]), ("mean", [0.3, 24.3, 48.3]), ("change", [0, 48, 0])]:
        assert db.rows(sql, start, start + 3 * DAY, measure) == [(pytest.approx(value), 0) for value in values]
    assert db.rows(sql, start - 3 * DAY, start - DAY, "mean") == [(0, 0)] * 2
    assert db.rows("SELECT value, bucket = now() FROM carb_totals('m', group_id => ARRAY[2, 7])") == [(0.2, True)]
    # A range is rounded to whole periods before it is cut into steps.
    assert len(db.rows(sql, start - 10 * MINUTE, None, "mean")) == 6


def test_a_gauges_steps_need_not_line_up_with_its_periods(db):
    db.execute("SET TimeZone = 'UTC'")
    create(db, "gauge", period="1 week")
    db.execute("""
        INSERT INTO m_updates (key, val, at)
        SELECT 'a', i, timestamptz '2026-01-01' + i * interval '1 day' FROM generate_series(1, 200) AS i
    """)
    rows = db.rows("""
        SELECT extract(month FROM bucket), value, upper(covers)::date - date '2026-01-02', lower(covers), upper(covers)
        FROM carb_totals('m', '2026-01-01', '2026-07-01', '1 month')
    """)
    assert [month for month, *_ in rows] == [1, 2, 3, 4, 5, 6]
    assert all(value == last_day for _, value, last_day, *_ in rows)
    assert [row[3] for row in rows[1:]] == [row[4] for row in rows[:-1]]
    db.fails("22023", "step is shorter", STEPS, "2026-02-01", "2026-03-01", "1 day")


def test_a_gauge_of_readings_has_true_bounds_past_its_capacity_and_for_rows_too_late(stopped):
    db, start = stopped, utc("2024-05-10")
    create(db, "gauge", period=HOUR, capacity=16)
    write(db, ("a", "set", 5, start), *[(key % 70, "set", key, start + 2 * DAY) for key in range(140)])
    write(db, ("a", "set", 9, start + HOUR))
    for _ in range(2):
        [(low, high)] = db.rows("SELECT low, high FROM carb_totals('m')")
        assert low <= sum(range(70, 140)) + 9 <= high and low < high
        [(value, low, high)] = db.rows("SELECT value, low, high FROM carb_totals('m', until => %s)", start + DAY)
        assert value == 5 and low > -10 and 9 <= high < 20
        flush(db)


def test_the_total_of_a_loaded_sketch_is_exact_only_if_it_was_kept(stopped):
    db = stopped
    create(db, "counter", capacity=16, period=HOUR)
    load = (
        """SELECT carbonyl4_load_sketch('m', carb_agg(i %% 70 || '', %s, i, 16), %s) FROM generate_series(0, 139) i"""
    )
    db.execute(load, ["incr", utc("2024-03-01")])
    db.execute(load, ["set", utc("2024-04-01")])
    for _ in range(3):
        kept, estimated = db.rows("SELECT low, high FROM carb_totals('m', '2024-03-01', '2024-05-01', '1 month')")
        assert kept == (sum(range(140)),) * 2
        assert estimated[0] <= sum(range(70, 140)) <= estimated[1] and estimated[0] < estimated[1]
        flush(db)
        write(db, ("a", "incr", 1, db.now))
