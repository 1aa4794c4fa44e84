"""Stored periods are facts, whatever the time zone's rules say later.

Almaty went from UTC+6 to UTC+5 on 1 March 2024. Putting it in the place of UTC+6 in a dump is a late update of tzdata.
"""

import itertools

import pytest

from monitor_support import create, flush, history, read
from stopped_clock import utc
from support import psql, run

FEBRUARY, MARCH, APRIL = "2024-02-01 00:00+06", "2024-03-01 00:00+06", "2024-04-01 00:00+06"
DUMPED, ENDED = 924, 1548
OPTIONS = {
    "plain": {},
    "groups": {"group_type": "integer"},
    "daily": {"period": "1 day"},
    "weekly": {"period": "1 week"},
    "thinned": {"period": "1 hour", "detail": "3 hours"},
    "thinned days in groups": {"period": "1 day", "detail": "2 days", "group_type": "integer"},
}


def write_hours(db, first, last, groups):
    """A row for each of these hours from February on, and the clock to the last of them."""
    moment = f"timestamptz '{FEBRUARY}' + (i - 1) * interval '1 hour'"
    db.now = max(db.now, db.one(f"SELECT {moment} FROM (VALUES ({last})) AS hours (i)"))
    db.execute(f"""
        INSERT INTO m_updates (key, op, val, at {", group_id" * groups})
        SELECT 'a', 'incr', 1, {moment} {", i % 3" * groups} FROM generate_series({first}, {last}) i
    """)


def restored(make_stopped_database, kind, options, old_zone, new_zone, before=""):
    db, copy = make_stopped_database(), make_stopped_database()
    db.now = utc("2024-01-31 00:00")
    create(db, kind, timezone=old_zone, **{"period": "5 minutes", **options})
    db.execute(before)
    write_hours(db, 1, DUMPED, "group_type" in options)
    flush(db)
    dump = run("pg_dump", "-h", db.info.host, db.info.dbname)
    assert old_zone in dump
    psql(copy, input=dump.replace(old_zone, new_zone))
    return copy


@pytest.mark.parametrize("options", OPTIONS)
def test_a_counter_loses_and_doubles_nothing(make_stopped_database, options):
    db = restored(make_stopped_database, "counter", OPTIONS[options], "Etc/GMT-6", "Asia/Almaty")
    groups = "group_type" in OPTIONS[options]
    assert read(db) == {"a": DUMPED}
    write_hours(db, DUMPED + 1, ENDED, groups)
    for _ in "pending", "folded":
        halves = read(db, None, MARCH)["a"] + read(db, MARCH)["a"]
        assert read(db)["a"] == halves == sum(values["a"] for *_, values in history(db)) == ENDED
        assert options == "weekly" or read(db, FEBRUARY, MARCH)["a"] in (696, 697)
        flush(db)
    # Late rows, into the periods of both calendars.
    write_hours(db, 650, 1049, groups)
    flush(db)
    assert read(db)["a"] == sum(values["a"] for *_, values in history(db)) == ENDED + 400
    assert groups or all(a[1] <= b[0] for a, b in itertools.pairwise(history(db)))


@pytest.mark.parametrize("period", ["5 minutes", "1 day"])
def test_groups_that_were_idle_hide_the_change_from_no_other(make_stopped_database, period):
    idle = "INSERT INTO m_updates (group_id, key) VALUES (-1, 'idle'), (9, 'idle')"
    options = {"period": period, "group_type": "integer"}
    db = restored(make_stopped_database, "counter", options, "Etc/GMT-6", "Asia/Almaty", before=idle)
    write_hours(db, DUMPED + 1, ENDED, groups=True)
    flush(db)
    assert read(db) == {"a": ENDED, "idle": 2} and read(db, FEBRUARY, MARCH)["a"] in (696, 697)


@pytest.mark.parametrize("options", ["plain", "thinned days in groups"])
def test_the_rules_may_change_the_other_way(make_stopped_database, options):
    db = restored(make_stopped_database, "counter", OPTIONS[options], "Asia/Almaty", "Etc/GMT-6")
    write_hours(db, DUMPED + 1, ENDED, "groups" in options)
    flush(db)
    assert read(db)["a"] == sum(values["a"] for *_, values in history(db)) == ENDED
    assert read(db, FEBRUARY, MARCH)["a"] in (696, 697)


@pytest.mark.parametrize("options", ["plain", "daily", "thinned days in groups"])
def test_a_gauge_keeps_its_past(make_stopped_database, options):
    db = restored(make_stopped_database, "gauge", OPTIONS[options], "Etc/GMT-6", "Asia/Almaty")
    write_hours(db, DUMPED + 1, ENDED, "groups" in options)
    flush(db)
    assert read(db) == {"a": ENDED}
    assert read(db, None, MARCH, "last")["a"] in (696, 697)
    assert read(db, MARCH, APRIL, "change")["a"] in (743, 744, 745)
    # It rises by 1 an hour, and a period's end stands for all of the period.
    lead = 0 if options == "plain" else 11.5
    assert read(db, FEBRUARY, MARCH, "mean")["a"] == pytest.approx(348.5 + lead, abs=1.5)
    assert read(db, MARCH, APRIL, "mean")["a"] == pytest.approx(1068.5 + lead, abs=1.5)


@pytest.mark.parametrize("kind", ["counter", "gauge"])
def test_a_zone_that_has_no_name_here_gives_a_warning_and_still_reads(make_stopped_database, kind):
    db = restored(make_stopped_database, kind, {}, "Etc/GMT-6", "Mars/Olympus")
    assert read(db) == {"a": DUMPED} and any("Mars/Olympus" in notice for notice in db.take_notices())
    assert db.one("SELECT value FROM m") == len(history(db)) == DUMPED
    assert read(db, FEBRUARY, MARCH, "total" if kind == "counter" else "last") == {"a": 696}


@pytest.mark.parametrize("zone", ["America/New_York", "Asia/Tokyo", "UTC"])
def test_the_zero_time_of_go_counts(db, zone):
    for name, period in [("day", "1 day"), ("week", "1 week"), ("month", "1 month"), ("hour", "1 hour")]:
        create(db, "counter", name, period=period, timezone=zone)
        db.execute(f"INSERT INTO {name}_updates (key, val, at) VALUES ('a', 5, '0001-01-01 00:00+00')")
        db.execute(f"INSERT INTO {name}_updates (key) VALUES ('a')")
        for _ in "as written", "folded":
            assert read(db, name=name) == read(db, "-infinity", name=name) == {"a": 6}
            assert db.one(f"SELECT sum(carb_total(sketch)) FROM {name}_history") == 6
            flush(db, name)
