"""Periods and roll-ups of local calendars, against PostgreSQL's own dates."""

import pytest

from monitor_model import DAY, HOUR, MINUTE
from monitor_support import create, finest_period, flush, history, read, write
from stopped_clock import utc

# Days on which a zone's clock was changed: by half or a quarter of an hour, by two, at midnight, or by a whole day.
CHANGES = [
    ("Europe/Berlin", "2023-03-26"),
    ("Europe/Madrid", "2023-10-29"),
    ("Australia/Lord_Howe", "2023-04-02"),
    ("Australia/Lord_Howe", "2023-10-01"),
    ("Asia/Kathmandu", "1986-01-01"),
    ("America/Sao_Paulo", "2017-10-15"),
    ("America/Sao_Paulo", "2018-02-18"),
    ("America/Havana", "2023-03-12"),
    ("America/Havana", "2023-11-05"),
    ("Pacific/Apia", "2011-12-30"),
    ("America/St_Johns", "2023-11-05"),
    ("Antarctica/Troll", "2023-10-29"),
    ("Asia/Pyongyang", "2018-05-05"),
    ("Asia/Kolkata", "2023-01-01"),
]
# Every day starts at a multiple of the rows' step, so its first row is its start.
EXACT = """
    SELECT min(at), max(at) + %s, json_build_object('a', sum(val)) FROM raw
    GROUP BY date_trunc(%s, at AT TIME ZONE %s) ORDER BY 1
"""


def fill(db, start, days, step, names):
    rows = "SELECT at, n AS val FROM generate_series(%s, %s, %s) WITH ORDINALITY AS times (at, n)"
    db.execute("CREATE TABLE raw (at timestamptz, val bigint)")
    db.execute(f"INSERT INTO raw {rows}", [start, start + days * DAY, step])
    for name in names:
        db.execute(f"INSERT INTO {name}_updates (key, val, at) SELECT 'a', val, at FROM raw")


@pytest.mark.parametrize(("zone", "day"), CHANGES)
def test_days_are_local_whatever_they_are_made_of(stopped, zone, day):
    db, step, periods = stopped, 15 * MINUTE, {"days": DAY, "hours": HOUR, "thirds": 20 * MINUTE}
    for name, period in periods.items():
        create(db, "counter", name, period=period, timezone=zone, auto_fold=False)
    fill(db, utc(day) - 3 * DAY, 6, step, periods)
    days = db.rows(EXACT, step, "day", zone)[1:-1]
    assert (
        zone == "Asia/Kolkata" or len(days) == 4 or any(end - start != DAY for start, end, _ in days) or "Apia" in zone
    )
    for _ in range(2):
        assert history(db, "days")[1:-1] == days
        for name in periods:
            assert [read(db, start, end, name=name) for start, end, _ in days] == [total for _, _, total in days]
            flush(db, name)
    for start, end, _ in days:
        # Havana had two midnights on that day, and date_trunc gives the second.
        is_twice = (zone, start) == ("America/Havana", utc("2023-11-05 04:00"))
        assert db.one("SELECT date_trunc('day', %s, %s)", end - HOUR, zone) == start + is_twice * HOUR


@pytest.mark.parametrize("zone", ["UTC", "Europe/Berlin", "America/Sao_Paulo"])
@pytest.mark.parametrize("unit", ["week", "month"])
def test_weeks_and_months(stopped, zone, unit):
    db = stopped
    create(db, "counter", period=f"1 {unit}", timezone=zone)
    create(db, "counter", "days", period=DAY, timezone=zone)
    fill(db, utc("2015-09-20"), 200, HOUR, ["m", "days"])
    periods = db.rows(EXACT, HOUR, unit, zone)[1:-1]
    assert len(periods) >= 6 and history(db)[1:-1] == periods
    flush(db, "days")
    assert all(read(db, start, end, name=name) == total for start, end, total in periods for name in ["m", "days"])


def test_a_mean_weighs_days_by_their_length(stopped):
    create(stopped, "gauge", period=DAY, timezone="Europe/Berlin")
    write(stopped, ("a", "set", 47, "2024-03-30 12:00+01"), ("a", "set", 0, "2024-03-31 12:00+02"))
    assert read(stopped, "2024-03-30 00:00+01", "2024-04-01 00:00+02", "mean") == {"a": 24}


def test_a_readers_or_writers_zone_changes_nothing(stopped):
    db = stopped
    db.execute("SET timezone = 'Pacific/Chatham'")
    create(db, "counter", period=DAY, keep="1 month", timezone="UTC")
    write(db, ("old", "incr", 1, utc("2024-04-14 23:59")), ("kept", "incr", 1, utc("2024-04-15")))
    assert history(db) == [(utc("2024-04-15"), utc("2024-04-16"), {"kept": 1})]
    assert finest_period(db, "counter", utc("2024-04-15 09:00"))[1] == utc("2024-04-16")
