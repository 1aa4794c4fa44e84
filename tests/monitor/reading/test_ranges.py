"""What a range covers, what is refused, and what the result is like."""

import re

import pytest

from monitor_model import DAY, HOUR, MINUTE, SECOND, TICK, combined
from monitor_support import create, entries, flush, history, read, read_sketch, write
from stopped_clock import utc

KINDS = ["counter", "gauge"]
READ = "SELECT carb_read('m', %s, %s, %s)"


def today(time):
    return time and utc(f"2024-05-15 {time}")


def hinted_times(error):
    return re.findall("'(.*?)'", error.message_hint)


@pytest.fixture(params=KINDS)
def hourly(stopped, request):
    """Adds 1 to the key h in each hour h up to 10, of which it keeps those from 4 on. Returns the measure of that."""
    create(stopped, request.param, period=HOUR, keep=6 * HOUR)
    write(stopped, *[(hour, "incr", 1, today(f"{hour:02}:10")) for hour in range(9)])
    flush(stopped)
    write(stopped, (9, "incr", 1, today("09:10")), (10, "incr", 1, today("10:10")))
    return "change" if request.param == "gauge" else "total"


@pytest.mark.parametrize("hourly", ["gauge"], indirect=True)
def test_a_period_counts_whole_if_its_middle_is_in_the_range(stopped, hourly):
    for since, until, hours in [
        ("05:30", "07:30", [5, 6]),
        ("05:30:00.000001", "07:30:00.000001", [6, 7]),
        ("05:06", "06:00", [5]),
        ("06:00", "06:00", []),
        (None, "05:31", [4, 5]),
        ("09:00", None, [9, 10]),
        ("10:00", None, [10]),
        ("10:00", "10:10", []),
        ("10:00", "10:10:01", [10]),
        ("10:10", "11:10", [10]),
        ("10:11", "11:11", []),
    ]:
        assert read(stopped, today(since), today(until), hourly) == dict.fromkeys(map(str, hours), 1), (since, until)
    assert stopped.take_notices() == []


@pytest.mark.parametrize("hourly", ["gauge"], indirect=True)
def test_a_short_range_is_refused_with_one_that_can_be_read(stopped, hourly):
    for since, until, hours in [
        ("05:06:01", "06:00", [5]),
        ("05:00", "05:53", [5]),
        ("05:50", "06:10", [5, 6]),
        ("06:10", "06:10", [6]),
        ("09:50", None, [9, 10]),
        ("10:15", None, [10]),
        ("03:50", "04:10", [4]),
    ]:
        error = stopped.fails("22023", "shorter than a period", READ, today(since), today(until), hourly)
        assert read(stopped, *hinted_times(error), hourly) == dict.fromkeys(map(str, hours), 1), (since, until)
    assert stopped.fails("22023", "before since", READ, today("07:00"), today("06:00"), hourly).message_hint


def test_the_future_and_what_is_past_keep_are_null_and_a_cut_is_noticed(stopped, hourly):
    for since, until in [(stopped.now + TICK, None), (None, today("04:00")), ("infinity", None), (None, "-infinity")]:
        assert read(stopped, since, until, hourly) is None
    assert stopped.take_notices() == []
    for since in ["-infinity", today("03:00"), "4713-01-01 BC"]:
        assert read(stopped, since, "infinity", hourly) == dict.fromkeys(map(str, range(4, 11)), 1)
        assert stopped.take_notices() == ["the range is cut short, as nothing before 2024-05-15 04:00:00+00 is kept"]
    assert stopped.one("SELECT carb_read(NULL)") is None


@pytest.mark.parametrize(
    ("kind", "options", "fitting"),
    [
        ("counter", {}, ["total"]),
        ("gauge", {"period": HOUR}, ["last", "mean", "change"]),
        ("gauge", {}, ["last"]),
    ],
)
def test_a_measure_that_does_not_fit_is_refused_with_those_that_do(stopped, kind, options, fitting):
    db = stopped
    create(db, kind, **options)
    assert [read(db, None, None, measure) for measure in [None, *fitting]] == [{}] * (1 + len(fitting))
    write(db, ("a", "incr", 5), columns="key, op, val")
    assert [read(db, None, None, measure) for measure in [None, *fitting]] == [{"a": 5}] * (1 + len(fitting))
    for measure in {"total", "last", "mean", "change", "peak", ""} - set(fitting):
        assert hinted_times(db.fails("22023", "does not fit", READ, None, None, measure)) == fitting
    if fitting == ["last"]:
        for ends in [(db.now, None), (None, db.now)]:
            db.fails("22023", "need a monitor with a period", READ, *ends, "last")
    elif fitting != ["total"]:
        assert hinted_times(db.fails("22023", "needs a measure", READ, db.now - DAY, None, None)) == fitting


def test_a_last_value_needs_a_kept_boundary_nearby(stopped):
    db = stopped
    create(db, "gauge", period=5 * MINUTE, detail=HOUR)
    write(db, *[("a", "set", minute, today("06:00") + minute * MINUTE) for minute in range(1, 200)])
    assert [read(db, None, today(until)) for until in ("07:05", "07:55")] == [{"a": 59}, {"a": 119}]
    error = db.fails("22023", "no values are kept", READ, None, today("07:06"), None)
    assert [read(db, None, until) for until in hinted_times(error)] == [{"a": 59}, {"a": 119}]


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("is_folded", [False, True])
def test_a_series_at_any_offset_adds_up_to_its_whole_range(stopped, kind, is_folded):
    db, measure = stopped, "change" if kind == "gauge" else "total"
    create(db, kind, period=5 * MINUTE, auto_fold=False, detail=2 * HOUR)
    rows = [(f"k{i % 3}", "incr", i, db.now - 7 * MINUTE * i) for i in range(90, 0, -1) if not 30 < i < 50]
    write(db, *rows)
    if is_folded:
        flush(db)
    db.now += 77 * SECOND
    for step, offset in [(60, 0), (60, 30), (55, 2.5), (97, 11)]:
        series = "SELECT carb_read('m', t, t + %s, %s) FROM generate_series(%s, now(), %s) t"
        points = db.rows(series, step * MINUTE, measure, utc("2024-05-14 22:00") + offset * MINUTE, step * MINUTE)
        points = [entries(db, sketch) for (sketch,) in points]
        whole = combined((1, {row[0]: row[2]}) for row in rows)
        assert combined((1, point) for point in points) == pytest.approx(whole, rel=1e-12)
        # A counter has thinned the idle time to one hour, and a step that cuts that takes a part of the next.
        assert {} in points or (kind == "counter" and offset > 0)


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("capacity", [64, 32768])
def test_a_result_that_combines_sketches_has_at_least_the_default_capacity(stopped, kind, capacity):
    db = stopped
    create(db, kind, period=HOUR, capacity=capacity)
    for hour in range(5):
        write(db, *[(f"{hour} {key}", "incr", 1, today("04:00") + hour * HOUR) for key in range(20)])
        if kind == "gauge":
            write(db, *[(f"{hour - 1} {key}", "set", 0, today("04:00") + hour * HOUR) for key in range(20)])
    flush(db)
    measure, one_period = ("mean", (None, today("06:00"))) if kind == "gauge" else ("total", map(today, ["05", "06"]))
    whole, single = (
        db.one("SELECT carbonyl4_info(%s::carbonyl4)", read_sketch(db, *question))
        for question in [(None, None, measure), one_period]
    )
    assert (whole["capacity"], single["capacity"]) == (max(capacity, 16384), capacity)
    assert (whole["entries"], whole["exact"], single["entries"]) == (100, True, 20)


@pytest.mark.parametrize("kind", KINDS)
def test_now_is_the_start_of_the_statement_and_at_is_the_clock(stopped, kind):
    db = stopped
    create(db, kind, period=HOUR, keep=HOUR, **({"expire": 2 * HOUR} if kind == "gauge" else {}))
    db.execute(
        "CREATE FUNCTION total() RETURNS float8 LANGUAGE plpgsql AS $$BEGIN RETURN carb_total(carb_read('m')); END$$"
    )
    db.execute("BEGIN ISOLATION LEVEL REPEATABLE READ")
    db.now += HOUR
    db.execute("INSERT INTO m_updates (key, val) VALUES ('a', 1)")
    assert history(db) == [(today("11:00"), today("12:00"), {"a": 1})] and db.one("SELECT total()") == 1
    db.now += 2 * HOUR
    assert db.one("SELECT total()") == 0


@pytest.mark.parametrize("kind", KINDS)
def test_now_is_no_earlier_than_the_newest_row(stopped, kind):
    """As on a standby whose clock is behind."""
    db = stopped
    create(db, kind, period=HOUR, auto_fold=False)
    write(db, ("a", "incr", 1, db.now))
    db.now -= 2 * HOUR
    for _ in range(2):
        assert read(db) == read(db, today("10:00"), None, "change" if kind == "gauge" else None) == {"a": 1}
        flush(db)


@pytest.mark.parametrize("kind", KINDS)
def test_a_statement_sees_what_it_has_written_on_the_real_clock(db, kind):
    create(db, kind, period=SECOND)
    db.execute("""DO $$ BEGIN FOR i IN 1..3 LOOP
        INSERT INTO m_updates (key, op, val) VALUES ('a', 'incr', 1);
        ASSERT carb_point(carb_read('m'), 'a') = i;
        PERFORM carbonyl4_flush_monitor('m');
        ASSERT carb_point(carb_read('m'), 'a') = i;
    END LOOP; END $$""")
    assert read(db) == {"a": 3}
