"""Writes that cross the boundaries of periods, on the real clock, against exact answers."""

from concurrent.futures import ThreadPoolExecutor

import pytest

from monitor_model import HOUR
from monitor_support import create, flush, history, write
from stopped_clock import utc
from support import pending

INSERT = "INSERT INTO m_updates (key, op, val, at)"


@pytest.mark.parametrize("kind", ["counter", "gauge"])
@pytest.mark.parametrize(("role", "ahead"), [("origin", "now() + '10 minutes'"), ("replica", "'2262-01-01'")])
def test_a_row_from_a_fast_clock_counts_in_the_present_period(stopped, kind, role, ahead):
    db = stopped
    create(db, kind, key_type="bigint", period="1 minute")
    db.execute(f"SET session_replication_role = {role}; INSERT INTO m_updates VALUES (1, 'incr', 8)")
    db.execute(f"{INSERT} VALUES (2, 'incr', 1, {ahead}), (3, 'incr', 100, DEFAULT)")
    for _ in range(2):
        assert dict(db.rows("SELECT key, value FROM m")) == {1: 8, 2: 1, 3: 100}
        assert db.rows("SELECT now() <@ tstzrange(period_start, period_end) FROM m_history") == [(True,)]
        flush(db)


def test_a_time_that_no_period_could_have_is_refused(db):
    create(db, "counter", period="1 day")
    for at in "now() + '25 hours'", "'infinity'", "'-infinity'":
        db.fails("22023", "at must not be", f"{INSERT} VALUES (3, 'incr', 1, {at})")
    db.fails("22004", "at must not be", f"{INSERT} VALUES (3, 'incr', 1, NULL)")


def test_weeks_start_on_monday(db):
    create(db, "gauge", period="1 week", timezone="UTC")
    write(db, ("a", "set", 1, utc("1999-12-31")))
    assert history(db) == [(utc("1999-12-27"), utc("2000-01-03"), {"a": 1})]


def test_a_gap_of_any_length_is_one_step(db):
    create(db, "gauge", period="1 second")
    write(db, ("a", "set", 1, utc("0001-01-02")), ("b", "set", 1, utc("2001-01-01")))
    assert db.rows("SELECT carb_total(sketch) FROM m_history ORDER BY period_start") == [(1,), (2,)]


@pytest.mark.parametrize("kind", ["counter", "gauge"])
def test_a_year_in_one_copy(db, kind):
    create(db, kind, period="1 hour", capacity=256)
    write(db, *[(n % 5, "incr", 1, utc("2023-01-01") + n * HOUR / 3) for n in range(3 * 8760)])
    flush(db)
    exact = f"""
        SELECT timestamptz '2023-01-01Z' + hour * interval '1 hour', key::text,
            {"n" if kind == "counter" else "sum(n) OVER (PARTITION BY key ORDER BY hour)"}::float8 AS value
        FROM generate_series(0, 8759) AS hour, generate_series(0, 4) AS key,
            LATERAL (SELECT ((key - 3 * hour % 5 + 5) % 5 < 3)::int) AS rows (n)
    """
    stored = db.rows("SELECT period_start, key, value FROM m_history, carb_entries(sketch)")
    assert (pending(db), sorted(stored)) == (0, sorted(row for row in db.rows(exact) if row[2]))


@pytest.mark.parametrize(("kind", "expected"), [("counter", [3, 4]), ("gauge", [3, 7])])
def test_a_transaction_that_commits_after_its_period_has_closed(db, kind, expected):
    create(db, kind, period="1 day")
    insert = INSERT + " VALUES (1, 'incr', {}, '2024-01-0{}')"
    db.execute(insert.format(1, 1))
    with db.another() as late, late.transaction():
        late.execute(insert.format(2, 1))
        db.execute(insert.format(4, 2))
        flush(db)
    assert [values["1"] for *_, values in history(db)] == expected


@pytest.mark.parametrize("kind", ["counter", "gauge"])
def test_concurrent_writers_across_boundaries(db, kind):
    create(db, kind, key_type="bigint", period="1 second", capacity=256)
    db.execute("CREATE TABLE ledger (at timestamptz DEFAULT now())")
    arrays = "array_agg(i), array_agg(1), array_agg('incr'::text)"

    def write_for_four_periods(client):
        with db.another() as session:
            while session.one("SELECT count(DISTINCT date_trunc('second', at)) < 4 FROM ledger"):
                with session.transaction():
                    session.execute(f"{INSERT} VALUES ({client}, 'incr', 1, now()); SELECT pg_sleep(0.003)")
                    session.execute(f"SELECT carb_write('m', {arrays}, now()) FROM generate_series(1, 99) i")
                    session.execute("INSERT INTO ledger DEFAULT VALUES")

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(write_for_four_periods, range(4)))
    totals = db.rows("SELECT period_start, carb_total(sketch) FROM m_history ORDER BY 1")
    exact = db.rows("SELECT date_trunc('second', at), 100 * count(*) FROM ledger GROUP BY 1 ORDER BY 1")
    assert totals == exact if kind == "counter" else totals[-1][1] == sum(count for _, count in exact)
